#include "core/capture/capture.h"
#include "tests/support/testing.h"

#include <QSemaphore>
#include <cstdlib>

namespace camtune::test {
namespace {

constexpr int codeOfProgram = 3;
constexpr int codeOfCleanUp = 9;

/// Ends the process as main() does, after a capture whose source has or has not come back from opening.
[[noreturn]] void endAfterCapture(bool hangs) {
    std::ignore = std::atexit([] { std::_Exit(codeOfCleanUp); });
    QSemaphore entered;
    QSemaphore gate(hangs ? 0 : 1);
    const auto open = [&]() -> Result<SourcePtr> {
        entered.release();
        gate.acquire();
        return fail(ErrorKind::Source, "gone");
    };
    {
        Capture capture({open, hangs});
        capture.setMode(CaptureMode::Live);
        entered.acquire();
    }
    std::exit(exitPastHungSources(codeOfProgram));
}

TEST(CaptureDeathTest, TheCleanUpAtExitIsSkippedOnlyUnderADriverThatStillRuns) {
    EXPECT_EXIT(endAfterCapture(true), testing::ExitedWithCode(codeOfProgram), "");
    EXPECT_EXIT(endAfterCapture(false), testing::ExitedWithCode(codeOfCleanUp), "");
}

} // namespace

} // namespace camtune::test
