#pragma once

#include "core/drivers/text/text_description.h"

#include <functional>

namespace camtune {

/// The camera's side of a description's link: it recognises requests, has them served, and words the replies.
class RequestServer {
public:
    /// Gives the value for the reply, or nothing to refuse.
    using Service = std::function<std::optional<QString>(Fields&)>;

    explicit RequestServer(const TextDescription& description) : description_(description), link_(description.link) {}

    /// Of several that fit a request, the first that takes it serves it.
    void serve(const std::optional<Dialogue>& dialogue, const Service& service);
    void serveAction(const std::optional<Dialogue>& dialogue, const std::function<void(Fields&)>& act);

    /// For a link of frames: whether no more bytes belong to what has been heard. It drops what needs no answer.
    bool isWholeFrame(QString& heard) const;
    QString answer(const QString& request);
    QString refuse();
    /// Whether it is a line that is no query.
    bool isWrittenLine(const QString& line) const;

private:
    QString requestIn(const QString& line) const;
    QString answerLine(const QString& request);
    QString answerFrame(const QString& frame);

    const TextDescription& description_;
    const TextLink& link_;
    std::vector<std::pair<Dialogue, Service>> services_;
    QString verdict_ = link_.successCodes.value(0);
};

/// The value in the reply to a command's read. A report has those of all the commands that share it.
QString valueInReply(const TextDescription& description, const TextCommand& command, const Registers& live);

} // namespace camtune
