#include "core/drivers/text/text_gamma.h"

namespace camtune {
namespace {

/// The selector's name in the journal.
const QString indexSelector = "LUTIndex";

} // namespace

Result<std::size_t> TextGamma::rowSize(Direction direction, std::size_t /*count*/, std::optional<Duration> /*budget*/) {
    if (layout_.select && access_ == Access::ReadOnly)
        return badInput(Text::tr("To read the gamma table, CamTune must move the camera's index. It cannot while the "
                                 "camera is connected read-only."));
    return direction == Direction::Write && table_.begin ? layout_.size : layout_.block;
}

Duration TextGamma::timeToSend() const {
    constexpr Duration turnaround = 2ms;
    const Dialogue& write = *layout_.columns.front().write;
    const Fields typical{{Hole::Index, "100"}, {Hole::Value, write.numbers.format(Numbers(layout_.block, 1000))}};
    const auto bytes = static_cast<std::size_t>((write.request.fill(typical) + write.replies.front().fill({})).size());
    return static_cast<int>(layout_.size / layout_.block * (layout_.select ? 2 : 1)) *
           (wireTime(bytes + 2, channel_.baud()) + turnaround);
}

Request TextGamma::requestFor(const Dialogue& dialogue, std::size_t first, Intent (*intent)(const QString&)) const {
    const QString steps =
        QString::number(first + 1) + (layout_.block > 1 ? "–" + QString::number(first + layout_.block) : QString());
    return {dialogue,
            {{Hole::Index, QString::number(first + layout_.firstIndex)}},
            intent(Text::tr("gamma step %1").arg(steps))};
}

Request TextGamma::writeRequest(std::size_t first, std::span<const int> row) const {
    Request request = requestFor(*layout_.columns.front().write, first, writing);
    request.fields[Hole::Value] = request.dialogue.numbers.format(Numbers(row.begin(), row.end()));
    return request;
}

Result<Numbers> TextGamma::readIndex(const std::optional<Numbers>& expected) {
    return line_.ask({*layout_.selected, {}, reading(Text::tr("the index"))}, 1, expected);
}

Result<> TextGamma::select(const Request& request) {
    if (!layout_.select)
        return {};
    if (!home_) {
        LET_OR_RETURN(own, readIndex());
        home_ = own;
        driver_.observer().beforeSelecting({{indexSelector, QString::number(own.front())}});
    }
    return line_.tell({*layout_.select, request.fields, writing(Text::tr("the index"))});
}

Result<> TextGamma::rest() {
    constexpr int mostAttempts = 5;
    for (int attempt = 0; home_ && attempt < mostAttempts; ++attempt) {
        const Line::Unstoppable unstoppable(channel_);
        RETURN_ON_ERROR(select({*layout_.select, {{Hole::Index, QString::number(home_->front())}}}));
        LET_OR_RETURN(held, readIndex(home_));
        if (held == home_)
            home_.reset();
    }
    return home_ ? fail(ErrorKind::Mismatch, Text::tr("A selector of the camera may not be where it was."))
                 : Result<>();
}

Result<QStringList> TextGamma::restoreIndex(const Selection& home) {
    const Numbers wanted{home.front().second.toInt()};
    LET_OR_RETURN(held, layout_.select ? readIndex(wanted) : wanted);
    if (held == wanted)
        return QStringList();
    home_ = wanted;
    return rest().map([] {
        return QStringList{
            Text::tr("A command was cut off, and had left the index of the gamma table moved. It is put back.")};
    });
}

Result<std::vector<int>> TextGamma::read(std::size_t first, std::span<const std::optional<int>> expected,
                                         Reading /*reading*/) {
    const Request request = requestFor(*layout_.columns.front().read, first, reading);
    // Each reading selects again, since the index may have arrived wrong.
    const auto once = [&] { return select(request).and_then([&] { return line_.askOnce(request, layout_.block); }); };
    LET_OR_RETURN(numbers, line_.agreed<Numbers>(once, numbersIfKnown(expected)));
    return std::vector<int>(numbers.begin(), numbers.end());
}

Result<> TextGamma::streamOnce(std::span<const int> steps, const Progress& progress) {
    const Request begin{*table_.begin, {}, writing(Text::tr("the start of the gamma table"))};
    const Request end{*table_.end, {}, writing(Text::tr("the end of the gamma table"))};
    // An upload that is cut off stays open, and the camera then refuses to begin another. To end it is an error too.
    const auto abandon = [&] {
        const Line::Unstoppable unstoppable(channel_);
        return line_.attempt(end);
    };
    if (Result<> begun = line_.tell(begin); !begun) {
        if (begun.error().kind != ErrorKind::Refused)
            return begun;
        RETURN_ON_ERROR(abandon().and_then([&] { return line_.tell(begin); }));
    }
    for (std::size_t first = 0; first < steps.size(); first += layout_.block) {
        if (Result<> sent = line_.tell(writeRequest(first, steps.subspan(first, layout_.block)),
                                       TextLine::Repeat::IfRefused, TextLine::Verdict::Skip);
            !sent) {
            if (sent.error().kind == ErrorKind::Cancelled)
                std::ignore = abandon();
            return sent;
        }
        if (progress && (first + layout_.block) % 32 == 0)
            progress(static_cast<int>(first + layout_.block), static_cast<int>(steps.size()));
    }
    const Line::Unstoppable unstoppable(channel_);
    return line_.tell(end, TextLine::Repeat::IfRefused);
}

Result<> TextGamma::write(std::size_t first, std::span<const int> row, const PartlyKnown& /*held*/,
                          const Progress& progress) {
    if (!table_.begin) {
        const Line::Unstoppable unstoppable(channel_);
        const Request request = writeRequest(first, row);
        return select(request).and_then([&] { return line_.tell(request); });
    }
    // After a reply is lost, it is not known whether the camera has counted the step. So the stream starts again.
    constexpr int mostAttempts = 3;
    for (int attempt = 1;; ++attempt) {
        Result<> sent = streamOnce(row, progress);
        if (sent || attempt == mostAttempts || sent.error().kind == ErrorKind::Cancelled ||
            sent.error().kind == ErrorKind::Link)
            return sent;
    }
}

} // namespace camtune
