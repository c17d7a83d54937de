#pragma once

#include "core/sim/simulator.h"

#include <thread>

namespace camtune::sim {

/// Serves a simulator's serial port to other programs, on a thread of its own. Destroying it is like pulling the
/// adapter.
class PortServer {
public:
    /// On a pseudo-terminal. Where the system has none, on a free TCP port.
    static Result<std::unique_ptr<PortServer>> start(std::shared_ptr<Simulator> simulator);
    /// On 127.0.0.1, as a device server that keeps the camera's present rate and has one client at a time. 0 takes a
    /// free port.
    static Result<std::unique_ptr<PortServer>> startOnTcp(std::shared_ptr<Simulator> simulator, std::uint16_t port);

    /// As --port takes it.
    const QString& path() const { return path_; }

private:
    PortServer() = default;

    QString path_;
    std::jthread thread_;
};

} // namespace camtune::sim
