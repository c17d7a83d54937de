#pragma once

#include "core/drivers/described/register_change.h"
#include "core/drivers/text/text_values.h"

namespace camtune {

/// Writes one change to a text camera. The description orders it, and the camera's own limits may order it again.
class TextWriter {
public:
    TextWriter(DriverObserver& observer, const TextDescription& description, TextLine& line, Channel& channel,
               TextValues& values)
        : observer_(observer), description_(description), line_(line), channel_(channel), values_(values) {}

    /// `current` is what the change was resolved against.
    Result<Change> write(const Registers& current, const RegisterChange& change);

    /// For settings that cannot be read, and so cannot be put back. It gives a sentence that says so, if there are any.
    Result<QStringList> writeBlindly(const Registers& words);

private:
    Result<> askStatus(const TextCommand& command, const Request& write);
    Result<> writeInPasses(std::vector<Registers> steps);
    Result<> writeStep(const Registers& step);
    Result<> requireWithinLimits(const TextCommand& command, const Registers& words);

    DriverObserver& observer_;
    const TextDescription& description_;
    TextLine& line_;
    Channel& channel_;
    TextValues& values_;
    Addresses refused_;
};

} // namespace camtune
