#pragma once

#include "core/drivers/text/text_description.h"
#include "core/protocol/channel.h"

// One request and its reply, as lines of text or as frames. These run within Channel::exchange().
namespace camtune {

struct Request {
    const Dialogue& dialogue;
    Fields fields{};
    Intent intent{};

    /// A whole frame, or a line without its prefix and its terminator.
    QString text(const TextLink& link) const;
};

QString latin1Of(ByteView bytes);
/// A reply as it would be from a camera that does not echo.
QString withoutEcho(const TextLink& link, const QString& reply, const QString& request);

Result<> sendLine(Channel& channel, const TextDescription& description, const QString& text, Duration patience);
/// Gives the value in the reply. It fails if that is the reply of an error.
Result<QString> receiveLine(Channel& channel, const TextDescription& description, const QString& request,
                            const Dialogue& dialogue);
/// Both of those, or the same for frames with their handshake.
Result<QString> sendAndReceive(Channel& channel, const TextDescription& description, const Request& request,
                               Duration patience);

} // namespace camtune
