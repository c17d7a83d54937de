#include "app/common/output.h"

#include "core/base/text.h"

#include <iostream>

namespace camtune {

void printLine(const QString& line) {
    std::cout << line.toStdString() << '\n' << std::flush;
}

void printMessage(const QString& message) {
    std::cerr << message.toStdString() << '\n';
}

ExitStatus report(const Error& error) {
    printMessage(error.message);
    return error.kind == ErrorKind::BadInput || error.kind == ErrorKind::Ambiguous ? ExitStatus::BadInput
                                                                                   : ExitStatus::Failed;
}

int exitCodeFor(ExitStatus status) {
    if (!std::cout.flush() && status != ExitStatus::BadInput)
        status = report({ErrorKind::Link, Text::tr("The result could not be written to standard output.")});
    return static_cast<int>(status);
}

} // namespace camtune
