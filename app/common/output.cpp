#include "app/common/output.h"

#include "core/base/text.h"
#include "core/platform/console.h"

namespace camtune {
namespace {

bool outputIsLost = false;

} // namespace

bool printLine(const QString& line) {
    outputIsLost |= !platform::writeTo(platform::Stream::Output, line + '\n');
    return !outputIsLost;
}

void printMessage(const QString& message) {
    platform::writeTo(platform::Stream::Error, message + '\n');
}

ExitStatus report(const Error& error) {
    printMessage(error.message);
    return error.kind == ErrorKind::BadInput || error.kind == ErrorKind::Ambiguous ? ExitStatus::BadInput
                                                                                   : ExitStatus::Failed;
}

int exitCodeFor(ExitStatus status) {
    if (outputIsLost && status != ExitStatus::BadInput)
        status = report({ErrorKind::Link, Text::tr("The result could not be written to standard output.")});
    return static_cast<int>(status);
}

} // namespace camtune
