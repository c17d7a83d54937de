#pragma once

#include "core/drivers/text/text_description.h"

namespace camtune {

/// One command's reply, as it came.
struct HeardReply {
    const TextCommand* command = nullptr;
    QString whole;
    QString value; ///< The part that was taken for the value.
};

/// What in those replies could mislead although it fits the description, each in a sentence.
QStringList doubtsAbout(const TextDescription& description, std::span<const HeardReply> replies);

} // namespace camtune
