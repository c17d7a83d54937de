#include "core/sim/direct_link.h"

#include <thread>

namespace camtune::sim {

Result<> DirectLink::write(ByteView bytes) {
    simulator_->transmit(bytes, baud_, now());
    return {};
}

Result<Bytes> DirectLink::read(Duration timeout) {
    const TimePoint until = now() + timeout;
    while (true) {
        Bytes bytes = simulator_->collect(baud_, now());
        if (!bytes.empty() || now() >= until)
            return bytes;
        waitUntil(std::min(until, simulator_->nextEvent().value_or(until)));
    }
}

Result<> DirectLink::setBaud(Baud baud) {
    baud_ = baud;
    return {};
}

void DirectLink::waitUntil(TimePoint time) {
    std::this_thread::sleep_until(time);
}

} // namespace camtune::sim
