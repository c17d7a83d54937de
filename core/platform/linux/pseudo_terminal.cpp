#include "core/platform/pseudo_terminal.h"

#include <array>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <unistd.h>

// Only the kernel's own structure tells a rate that was set as a number, as Wine sets it. This header clashes with
// <termios.h>, so this file is compiled alone.
#include <asm/termbits.h>

namespace camtune::platform {
namespace {

class LinuxTerminal final : public PseudoTerminal {
public:
    LinuxTerminal() = default;
    LinuxTerminal(const LinuxTerminal&) = delete;
    LinuxTerminal& operator=(const LinuxTerminal&) = delete;
    ~LinuxTerminal() override {
        for (const int descriptor : {slave_, master_})
            if (descriptor >= 0)
                close(descriptor);
    }

    bool create(int bitsPerSecond) {
        master_ = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
        if (master_ >= 0 && grantpt(master_) == 0 && unlockpt(master_) == 0 &&
            ptsname_r(master_, name_.data(), name_.size()) == 0)
            slave_ = ::open(name_.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        // Raw bytes of 8 bits.
        termios2 settings{};
        settings.c_cflag = CS8 | CREAD | BOTHER;
        settings.c_ispeed = settings.c_ospeed = bitsPerSecond;
        settings.c_cc[VMIN] = 1;
        return slave_ >= 0 && ioctl(slave_, TCSETS2, &settings) == 0;
    }

    QString path() const override { return name_.data(); }

    int bitsPerSecond() const override {
        termios2 settings{};
        ioctl(master_, TCGETS2, &settings);
        return static_cast<int>(settings.c_ospeed);
    }

    std::vector<std::uint8_t> read(std::chrono::nanoseconds patience) override {
        // A byte takes 87 µs at 115200 baud, and the kernel would otherwise stretch each wait by 50 µs.
        [[maybe_unused]] thread_local const int slack = prctl(PR_SET_TIMERSLACK, 1000UL);
        const timespec timeout{patience / std::chrono::seconds(1), (patience % std::chrono::seconds(1)).count()};
        pollfd request{master_, POLLIN, 0};
        ppoll(&request, 1, &timeout, nullptr);
        std::array<std::uint8_t, 512> buffer{};
        const ssize_t count = ::read(master_, buffer.data(), buffer.size());
        return {buffer.begin(), buffer.begin() + std::max<ssize_t>(count, 0)};
    }

    void write(std::span<const std::uint8_t> bytes) override {
        [[maybe_unused]] const ssize_t written = ::write(master_, bytes.data(), bytes.size());
    }

private:
    std::array<char, 128> name_{};
    int master_ = -1;
    int slave_ = -1; ///< Held open, so that the master sees no hang-up between clients.
};

} // namespace

Outcome<std::unique_ptr<PseudoTerminal>> PseudoTerminal::open(int bitsPerSecond) {
    auto terminal = std::make_unique<LinuxTerminal>();
    if (!terminal->create(bitsPerSecond))
        return tl::unexpected(System::tr("Cannot create a pseudo-terminal: %1.").arg(qt_error_string()));
    return terminal;
}

} // namespace camtune::platform
