#include "widgets/style/notice_area.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace camtune {
namespace {

constexpr int widestBanner = 820;

QLabel* makeNoticeText(const QString& text, const char* role = nullptr) {
    QLabel* label = wrappedLabel(text, role);
    label->setObjectName("noticeText");
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setFocusPolicy(Qt::NoFocus);
    return label;
}

/// `extra` stands beside the cross. The remedies go under the text unless there is `room` beside it.
QWidget* makeCard(NoticeBoard& board, const NoticeBoard::Entry& entry, int room, QWidget* extra = nullptr) {
    const Notice& notice = entry.notice;
    auto* card = new QFrame;
    card->setProperty("role", "notice");
    card->setProperty("severity", notice.severity == Notice::Severity::Error     ? "error"
                                  : notice.severity == Notice::Severity::Warning ? "warning"
                                                                                 : "");
    const auto runOn = [&](QAbstractButton* button, const std::function<void()>& run, bool closes) {
        // The keyboard stays where it was, so that the next shortcut works.
        button->setFocusPolicy(Qt::TabFocus);
        QObject::connect(button, &QAbstractButton::clicked, &board, [&board, topic = entry.topic, run, closes] {
            if (closes)
                board.dismiss(topic);
            if (run)
                run();
        });
    };
    auto* grid = new QGridLayout(card);
    grid->setContentsMargins(12, 6, 4, 6);
    grid->addWidget(makeNoticeText(notice.text), 0, 0);
    grid->setColumnStretch(0, 1);

    auto* remedies = new QHBoxLayout;
    int needed = 0;
    for (const Notice::Remedy& remedy : notice.remedies) {
        auto* button = new QPushButton(remedy.label, card);
        // A remedy may fail, and the condition then still stands.
        runOn(button, remedy.run, notice.span == Notice::Span::Outcome);
        remedies->addWidget(button);
        needed += button->sizeHint().width();
    }
    if (room - needed > card->fontMetrics().averageCharWidth() * 54)
        grid->addLayout(remedies, 0, 1);
    else
        grid->addLayout(remedies, 1, 0, 1, 4, Qt::AlignLeft);
    if (extra)
        grid->addWidget(extra, 0, 2);
    auto* close = new QToolButton;
    close->setObjectName("dismiss");
    close->setIcon(themedIcon("close"));
    close->setAccessibleName(NoticeArea::tr("Dismiss"));
    runOn(close, notice.declined, true);
    grid->addWidget(close, 0, 3);
    return card;
}

} // namespace

NoticeArea::NoticeArea(NoticeBoard& board, QWidget* over) : QWidget(over), board_(board) {
    (new QVBoxLayout(this))->setContentsMargins({});
    setCursor(Qt::ArrowCursor);
    // A click on a notice must not mark the pixel beneath it.
    setAttribute(Qt::WA_NoMousePropagation);
    over->installEventFilter(this);
    connect(&board, &NoticeBoard::changed, this, &NoticeArea::refresh);
    refresh();
}

void NoticeArea::setMuted(bool muted) {
    isMuted_ = muted;
    refresh();
}

void NoticeArea::refresh() {
    const NoticeBoard::Entry* entry = isMuted_ ? nullptr : board_.mostUrgent();
    if (const int number = entry ? entry->number : 0;
        (std::exchange(shownNumber_, number) != number || !entry) && card_) {
        layout()->removeWidget(card_);
        card_->hide();
        std::exchange(card_, nullptr)->deleteLater();
    }
    setVisible(entry != nullptr);
    if (!entry)
        return;
    if (!card_) {
        auto* more = new QToolButton;
        more->setObjectName("moreNotices");
        more->setIcon(themedIcon("history"));
        more->setToolTip(tr("Show all messages"));
        more->setAccessibleName(more->toolTip());
        more->setFocusPolicy(Qt::TabFocus);
        connect(more, &QToolButton::clicked, this, &NoticeArea::historyWanted);
        roomOfCard_ = parentWidget()->width();
        card_ = makeCard(board_, *entry, std::min(roomOfCard_, widestBanner), more);
        layout()->addWidget(card_);
        card_->show();
    }
    card_->findChild<QLabel*>("noticeText")->setText(entry->notice.text);
    const auto others = std::ranges::count(board_.entries(), true, &NoticeBoard::Entry::standing) - 1;
    auto& more = *card_->findChild<QToolButton*>("moreNotices");
    more.setText('+' + QString::number(others));
    more.setToolButtonStyle(others > 0 ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    place();
}

bool NoticeArea::event(QEvent* event) {
    // A button that has grown leaves the text less room, and so more lines.
    if (event->type() == QEvent::LayoutRequest)
        place();
    return QWidget::event(event);
}

bool NoticeArea::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::Resize)
        return false;
    // With much more or less room, the buttons may belong elsewhere.
    if (std::abs(parentWidget()->width() - roomOfCard_) > roomOfCard_ / 8)
        shownNumber_ = 0;
    refresh();
    return false;
}

void NoticeArea::place() {
    constexpr int margin = 10;

    const int width = std::min(parentWidget()->width() - 2 * margin, widestBanner);
    setGeometry((parentWidget()->width() - width) / 2, margin, width,
                std::max(0, layout()->totalHeightForWidth(width)));
    raise();
}

NoticeHistory::NoticeHistory(NoticeBoard& board) : board_(board) {
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Messages"));
    // Queued, because a button of the list may be what has changed it.
    connect(&board, &NoticeBoard::changed, this, &NoticeHistory::refresh, Qt::QueuedConnection);
}

void NoticeHistory::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void NoticeHistory::refresh() {
    if (!isVisible())
        return;
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(12, 6, 12, 8);
    grid->setColumnStretch(1, 1);
    int row = 0;
    for (const bool standing : {true, false}) {
        for (const NoticeBoard::Entry& entry : board_.entries()) {
            if (entry.standing != standing)
                continue;
            grid->addWidget(plainLabel(entry.time.toString("HH:mm:ss"), "dim"), row, 0);
            grid->addWidget(standing ? makeCard(board_, entry, width()) : makeNoticeText(entry.notice.text, "dim"), row,
                            1);
            ++row;
        }
    }
    if (row == 0)
        grid->addWidget(wrappedLabel(tr("There has been no message so far."), "dim"), row++, 0, 1, 2);
    grid->setRowStretch(row, 1);
    // A remedy may be running a dialog from one of its buttons.
    if (QWidget* old = takeWidget()) {
        old->setParent(this);
        old->deleteLater();
    }
    setWidget(page);
}

} // namespace camtune
