#pragma once

#include "core/sim/simulator.h"

namespace camtune::sim {

/// Serves a simulated GenICam camera as a GigE Vision camera, on threads of its own. It hears broadcasts only on the
/// adapter that has its address.
class GigeServer {
public:
    /// `address` must be one of this computer's. The camera can move to any other that the adapter has. In a network
    /// namespace of its own it also adds one to the adapter, for as long as it needs it.
    static Result<std::unique_ptr<GigeServer>> start(const std::shared_ptr<Simulator>& simulator,
                                                     const QString& address,
                                                     const std::function<TimePoint()>& cameraClock = &Clock::now);
    virtual ~GigeServer() = default;

    /// Whether a program has control of the camera.
    virtual bool isControlled() const = 0;
};

} // namespace camtune::sim
