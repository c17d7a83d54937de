#include "app/common/stop_signals.h"

#include <csignal>

namespace camtune {
namespace {

StopFlag signalled{Stop::No};

void onSignal(int /*number*/) {
    signalled = Stop::AfterExchange;
}

} // namespace

const StopFlag& stopOnSignals() {
    std::signal(SIGINT, onSignal);
    std::signal(SIGTERM, onSignal);
#ifdef SIGPIPE
    std::signal(SIGHUP, onSignal);
    // The write that raises one of these then fails, and is reported.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    return signalled;
}

} // namespace camtune
