#include "core/platform/console.h"

#include <cstdio>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

namespace camtune::platform {

bool writeTo(Stream stream, const QString& text) {
    std::FILE* file = stream == Stream::Output ? stdout : stderr;
    const std::string bytes = text.toStdString();
    return std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() && std::fflush(file) == 0;
}

bool canShowProgress() {
    return isatty(STDERR_FILENO) != 0;
}

// The shell has split the arguments.
QString faultInCommandLine() {
    return {};
}

void discardTypedKeys() {
    if (isatty(STDIN_FILENO) != 0)
        tcflush(STDIN_FILENO, TCIFLUSH);
}

Input awaitLine(std::chrono::milliseconds patience) {
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (poll(&input, 1, static_cast<int>(patience.count())) <= 0)
        return Input::NothingYet;
    char letter = 0;
    if (read(STDIN_FILENO, &letter, 1) != 1)
        return Input::Ended;
    return letter == '\n' ? Input::Line : Input::NothingYet;
}

} // namespace camtune::platform
