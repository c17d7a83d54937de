#pragma once

#include "core/sim/grabber/grabber_switches.h"
#include "core/sim/simulator.h"

#include <atomic>
#include <memory>

namespace camtune::sim {

/// A camera on the simulated grabber. Its serial port and its frames share it. Between programs its state lies in the
/// user's data folder, as if it had stayed powered.
class Board {
public:
    /// The first is the colour STC, and the last the GenICam camera.
    static QStringList models();
    /// The same one for as long as anybody holds it.
    static Result<std::shared_ptr<Board>> at(std::size_t index);

    void saveState() const;

    GrabberSwitches switches;
    std::shared_ptr<Simulator> camera;
    std::atomic<bool> portOpen = false;

private:
    QString statePath_;
};

} // namespace camtune::sim
