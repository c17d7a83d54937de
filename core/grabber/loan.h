#pragma once

#include "core/genicam/node_map.h"

#include <mutex>

namespace camtune {

/// The registers that a stream has changed only so that it can run, such as the acquisition mode. They get their
/// values back when it stops, and until then the settings see them as they were. Any thread may call it.
class Loan {
public:
    explicit Loan(NodeMap::Port port) : port_(std::move(port)) {}

    /// Runs `change`, which may write that register.
    Result<> borrow(NodePlace place, const Work& change);
    /// The same for the register that holds a feature, if there is one.
    Result<> borrow(const NodeMap& features, const QString& feature, const Work& change);
    /// A register that something else has changed meanwhile stays so, as after a power cycle.
    void giveBack();
    /// For the settings. The loan must outlive it.
    NodeMap::Port hidingPort();

private:
    struct Borrowed {
        std::uint64_t address = 0;
        Bytes own;
        Bytes meanwhile;
    };

    Result<Bytes> read(NodePlace place) const;

    NodeMap::Port port_;
    std::mutex mutex_;
    std::vector<Borrowed> borrowed_;
};

} // namespace camtune
