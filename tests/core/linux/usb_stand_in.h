#pragma once

#include "core/sim/simulator.h"

namespace camtune::test {

/// While it exists, Aravis finds this simulated GenICam camera on USB. The test program has its own functions in place
/// of libusb's, so no test can reach a real device.
class PluggedUsbCamera {
public:
    static inline const QString source = "aravis:usb:STANDIN";

    /// `longestCommand` is in bytes. Replies may have 1024, as the logs of real cameras show for both.
    explicit PluggedUsbCamera(std::shared_ptr<sim::Simulator> simulator, std::uint32_t longestCommand = 1024);
    ~PluggedUsbCamera();
    PluggedUsbCamera(const PluggedUsbCamera&) = delete;
    PluggedUsbCamera& operator=(const PluggedUsbCamera&) = delete;
};

} // namespace camtune::test
