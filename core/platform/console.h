#pragma once

#include <QString>
#include <chrono>

namespace camtune::platform {

enum class Stream { Output, Error };

/// A console shows any script. A file or pipe gets UTF-8, with the line ends as they are. False if it did not arrive.
bool writeTo(Stream stream, const QString& text);
/// Whether standard error is a terminal that understands escape sequences.
bool canShowProgress();

/// Why the program's arguments are not what the user meant. Empty if nothing shows that.
QString faultInCommandLine();

enum class Input { Line, NothingYet, Ended };

/// Forgets the keys that were pressed on a terminal. What a file or pipe holds stays.
void discardTypedKeys();
/// Reads standard input up to the next line's end at most.
Input awaitLine(std::chrono::milliseconds patience);

} // namespace camtune::platform
