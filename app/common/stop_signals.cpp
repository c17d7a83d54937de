#include "app/common/stop_signals.h"

#include <csignal>

namespace camtune {
namespace {

StopFlag signalled{Stop::No};

void noteSignal(int /*number*/) {
    signalled = Stop::AfterExchange;
}

} // namespace

const StopFlag& stopOnSignals() {
    std::signal(SIGINT, noteSignal);
    std::signal(SIGTERM, noteSignal);
#ifdef SIGPIPE
    std::signal(SIGHUP, noteSignal);
    // The write that raises one of these then fails, and is reported.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    return signalled;
}

} // namespace camtune
