#include "app/common/operator_input.h"

#include "core/base/text.h"

#include <poll.h>
#include <termios.h>
#include <unistd.h>

namespace camtune {

Result<> awaitEnterKey(const std::function<bool()>& isStopped) {
    // A key that was pressed before the instruction appeared does not confirm it.
    if (isatty(STDIN_FILENO) != 0)
        tcflush(STDIN_FILENO, TCIFLUSH);
    for (char letter = 0; letter != '\n';) {
        if (isStopped())
            return stopped();
        pollfd input{STDIN_FILENO, POLLIN, 0};
        if (poll(&input, 1, 100) > 0 && read(STDIN_FILENO, &letter, 1) != 1)
            return fail(ErrorKind::Cancelled,
                        Text::tr("Nobody can confirm that, since the input has ended. A recipe takes --yes for that."));
    }
    return {};
}

} // namespace camtune
