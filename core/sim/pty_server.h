#pragma once

#include "core/sim/simulator.h"

#include <thread>

namespace camtune::sim {

/// Serves a simulator on a pseudo-terminal, on a thread of its own. Destroying it is like pulling the adapter.
class PtyServer {
public:
    /// Fails on a system that has no pseudo-terminals.
    static Result<std::unique_ptr<PtyServer>> start(std::shared_ptr<Simulator> simulator);
    ~PtyServer();

    const QString& path() const { return path_; }

private:
    PtyServer() = default;
    void serve(const std::stop_token& stop, Simulator& simulator) const;

    QString path_;
    int master_ = -1;
    int slave_ = -1; ///< Held open, so that the master sees no hang-up between clients.
    std::jthread thread_;
};

} // namespace camtune::sim
