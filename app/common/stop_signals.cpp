#include "app/common/stop_signals.h"

#include "core/platform/process.h"

namespace camtune {

const StopFlag& stopOnSignals() {
    static StopFlag signalled{Stop::No};
    platform::onStopRequest([] { signalled = Stop::AfterExchange; });
    return signalled;
}

} // namespace camtune
