#include "app/common/operator_input.h"

#include "core/base/text.h"
#include "core/base/timing.h"
#include "core/platform/console.h"

namespace camtune {

Result<> awaitEnterKey(const std::function<bool()>& isStopped) {
    // A key that was pressed before the instruction appeared does not confirm it.
    platform::discardTypedKeys();
    while (!isStopped()) {
        const platform::Input input = platform::awaitLine(100ms);
        if (input == platform::Input::Line)
            return {};
        if (input == platform::Input::Ended)
            return fail(ErrorKind::Cancelled,
                        Text::tr("Nobody can confirm that, since the input has ended. A recipe takes --yes for that."));
    }
    return stopped();
}

} // namespace camtune
