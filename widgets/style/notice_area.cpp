#include "widgets/style/notice_area.h"

#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>

namespace camtune {

NoticeArea::NoticeArea(QWidget* over) : QWidget(over), layout_(new QVBoxLayout(this)) {
    layout_->setContentsMargins({});
    layout_->setSpacing(6);
    setCursor(Qt::ArrowCursor);
    // A click on a notice must not mark the pixel beneath it.
    setAttribute(Qt::WA_NoMousePropagation);
    over->installEventFilter(this);
    hide();
}

void NoticeArea::post(const QString& topic, const Notice& notice) {
    dismiss(topic);
    auto* card = new QFrame;
    card->setProperty("role", "notice");
    card->setProperty("severity", notice.severity == Notice::Severity::Error     ? "error"
                                  : notice.severity == Notice::Severity::Warning ? "warning"
                                                                                 : "");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(12, 6, 4, 6);
    QLabel* label = wrappedLabel(notice.text);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    row->addWidget(label, 1);
    for (const Notice::Remedy& remedy : notice.remedies) {
        auto* button = new QPushButton(remedy.label);
        connect(button, &QPushButton::clicked, this, [this, topic, run = remedy.run] {
            dismiss(topic);
            run();
        });
        row->addWidget(button);
    }
    auto* close = new QToolButton;
    close->setIcon(themedIcon("close"));
    close->setAccessibleName(tr("Dismiss"));
    connect(close, &QToolButton::clicked, this, [this, topic] { dismiss(topic); });
    row->addWidget(close);
    if (notice.severity == Notice::Severity::Done) {
        QTimer::singleShot(std::chrono::seconds(9), card, [this, topic, card] {
            if (card->parent() == this && !card->isHidden())
                dismiss(topic);
        });
    }
    layout_->addWidget(card);
    card->show();
    cards_[topic] = card;
    place();
}

void NoticeArea::setText(const QString& topic, const QString& text) {
    if (cards_.contains(topic))
        cards_.at(topic)->findChild<QLabel*>()->setText(text);
    place();
}

void NoticeArea::dismiss(const QString& topic) {
    if (const auto card = cards_.extract(topic)) {
        layout_->removeWidget(card.mapped());
        card.mapped()->hide();
        card.mapped()->deleteLater();
        place();
    }
}

void NoticeArea::dismissAll() {
    while (!cards_.empty())
        dismiss(QString(cards_.begin()->first));
}

QString NoticeArea::textOn(const QString& topic) const {
    return cards_.contains(topic) ? cards_.at(topic)->findChild<QLabel*>()->text() : QString();
}

bool NoticeArea::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void NoticeArea::place() {
    constexpr int margin = 10;
    constexpr int widest = 820;
    const int width = std::min(parentWidget()->width() - 2 * margin, widest);
    setGeometry((parentWidget()->width() - width) / 2, margin, width, std::max(0, layout_->totalHeightForWidth(width)));
    setVisible(!cards_.empty());
}

} // namespace camtune
