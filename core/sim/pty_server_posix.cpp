#include "core/sim/pty_server.h"

#include "core/base/text.h"

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <termios.h>
#include <unistd.h>

namespace camtune::sim {
namespace {

constexpr std::array<std::pair<speed_t, int>, 8> terminalSpeeds{{{B9600, 9600},
                                                                 {B19200, 19200},
                                                                 {B38400, 38400},
                                                                 {B57600, 57600},
                                                                 {B115200, 115200},
                                                                 {B230400, 230400},
                                                                 {B460800, 460800},
                                                                 {B921600, 921600}}};

/// The rate that the client has set. Any other than the listed ones is as wrong as the next.
Baud clientBaud(int master) {
    termios settings{};
    tcgetattr(master, &settings);
    const auto* found = std::ranges::find(terminalSpeeds, cfgetospeed(&settings), &std::pair<speed_t, int>::first);
    return static_cast<Baud>(found == terminalSpeeds.end() ? 4800 : found->second);
}

} // namespace

Result<std::unique_ptr<PtyServer>> PtyServer::start(std::shared_ptr<Simulator> simulator) {
    std::unique_ptr<PtyServer> server(new PtyServer);
    std::array<char, 128> name{};
    server->master_ = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
    if (server->master_ >= 0 && grantpt(server->master_) == 0 && unlockpt(server->master_) == 0 &&
        ptsname_r(server->master_, name.data(), name.size()) == 0)
        server->slave_ = open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    if (server->slave_ < 0)
        return fail(ErrorKind::Link, Text::tr("Cannot create a pseudo-terminal: %1.").arg(qt_error_string()));

    termios settings{};
    tcgetattr(server->slave_, &settings);
    cfmakeraw(&settings);
    const int baud = bitsPerSecond(simulator->withDevice([](const Device& device) { return device.baud(); }));
    cfsetspeed(&settings, std::ranges::find(terminalSpeeds, baud, &std::pair<speed_t, int>::second)->first);
    tcsetattr(server->slave_, TCSANOW, &settings);

    server->path_ = name.data();
    server->thread_ = std::jthread(
        [self = server.get(), own = std::move(simulator)](const std::stop_token& stop) { self->serve(stop, *own); });
    return server;
}

PtyServer::~PtyServer() {
    thread_ = {};
    for (const int descriptor : {slave_, master_})
        if (descriptor >= 0)
            close(descriptor);
}

void PtyServer::serve(const std::stop_token& stop, Simulator& simulator) const {
    // A byte takes 87 µs at 115200 baud, and the kernel would otherwise stretch each wait by 50 µs.
    prctl(PR_SET_TIMERSLACK, 1000UL);
    constexpr Duration longestWait = 20ms;
    std::array<std::uint8_t, 512> buffer{};
    while (!stop.stop_requested()) {
        const Duration wait = std::clamp<Duration>(
            simulator.nextEvent().value_or(Clock::now() + longestWait) - Clock::now(), 0ms, longestWait);
        const timespec timeout{0, std::chrono::nanoseconds(wait).count()};
        pollfd request{master_, POLLIN, 0};
        ppoll(&request, 1, &timeout, nullptr);
        // The rate is read after the bytes. If this thread is held up in between, it may then miss a request that the
        // client has given up on, but never one that it has just sent at a new rate.
        const ssize_t count = read(master_, buffer.data(), buffer.size());
        const Baud baud = clientBaud(master_);
        if (count > 0)
            simulator.transmit(std::span(buffer).first(count), baud, Clock::now());
        // What does not fit is lost, as with a client that does not read its port.
        if (const Bytes due = simulator.collect(baud, Clock::now()); !due.empty()) {
            [[maybe_unused]] const ssize_t written = write(master_, due.data(), due.size());
        }
    }
}

} // namespace camtune::sim

#else

namespace camtune::sim {

Result<std::unique_ptr<PtyServer>> PtyServer::start(std::shared_ptr<Simulator> /*simulator*/) {
    return fail(ErrorKind::Link, Text::tr("This system has no pseudo-terminals."));
}

PtyServer::~PtyServer() = default;

} // namespace camtune::sim

#endif
