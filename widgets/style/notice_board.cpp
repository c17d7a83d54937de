#include "widgets/style/notice_board.h"

#include <QTimer>
#include <algorithm>

namespace camtune {

void NoticeBoard::post(const QString& topic, Notice notice) {
    notice.text = wording_(notice.text);
    // A message that is repeated, as during a drag, is one line of the history.
    std::erase_if(entries_,
                  [&](const Entry& entry) { return entry.topic == topic && entry.notice.text == notice.text; });
    for (Entry& entry : entries_)
        entry.standing &= entry.topic != topic;
    entries_.push_front({++numbers_, topic, notice, QTime::currentTime()});
    if (const auto oldest =
            std::find_if(entries_.rbegin(), entries_.rend(), [](const Entry& entry) { return !entry.standing; });
        entries_.size() > mostKept && oldest != entries_.rend())
        entries_.erase(std::next(oldest).base());
    if (notice.severity == Notice::Severity::Done)
        QTimer::singleShot(std::chrono::seconds(9), this, [this, number = numbers_] {
            dismissIf([number](const Entry& entry) { return entry.number == number; });
        });
    Q_EMIT changed();
}

void NoticeBoard::setText(const QString& topic, const QString& text) {
    for (Entry& entry : entries_)
        if (entry.standing && entry.topic == topic)
            entry.notice.text = wording_(text);
    Q_EMIT changed();
}

void NoticeBoard::dismissIf(const std::function<bool(const Entry&)>& isOver) {
    bool any = false;
    for (Entry& entry : entries_) {
        if (entry.standing && isOver(entry)) {
            entry.standing = false;
            any = true;
        }
    }
    if (any)
        Q_EMIT changed();
}

void NoticeBoard::dismiss(const QString& topic) {
    dismissIf([&](const Entry& entry) { return entry.topic == topic; });
}

void NoticeBoard::dismissOutcomes() {
    // A success may be told before its last job has started, and goes by itself.
    dismissIf([](const Entry& entry) {
        return entry.notice.span == Notice::Span::Outcome && entry.notice.severity != Notice::Severity::Done;
    });
}

void NoticeBoard::dismissAll() {
    dismissIf([](const Entry&) { return true; });
}

void NoticeBoard::continueFrom(const NoticeBoard& other) {
    for (const Entry& entry : other.entries_)
        entries_.push_back({++numbers_, entry.topic, {entry.notice.severity, entry.notice.text}, entry.time, false});
    Q_EMIT changed();
}

QString NoticeBoard::textOn(const QString& topic) const {
    const auto found =
        std::ranges::find_if(entries_, [&](const Entry& entry) { return entry.standing && entry.topic == topic; });
    return found == entries_.end() ? QString() : found->notice.text;
}

const NoticeBoard::Entry* NoticeBoard::mostUrgent() const {
    const Entry* best = nullptr;
    for (const Entry& entry : entries_)
        if (entry.standing && (!best || entry.notice.severity > best->notice.severity))
            best = &entry;
    return best;
}

} // namespace camtune
