#include "tests/widgets/clipping.h"

#include "widgets/style/elided_label.h"

#include <QAbstractButton>
#include <QAbstractScrollArea>
#include <QComboBox>
#include <QCoreApplication>
#include <QDockWidget>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QStyleOptionComboBox>
#include <QTabBar>
#include <QToolBar>
#include <QTreeView>

namespace camtune::test {
namespace {

struct Need {
    QString text;
    bool met = true;
};

Need needOfList(const QTreeView& list) {
    const QHeaderView& header = *list.header();
    for (int column = 0; column < header.count() && header.isVisible(); ++column)
        if (!header.isSectionHidden(column) && header.sectionSize(column) < header.sectionSizeHint(column))
            return {list.model()->headerData(column, Qt::Horizontal).toString(), false};
    return {};
}

Need needOf(const QWidget& widget) {
    const auto fits = [&](QSize hint) { return hint.width() <= widget.width() && hint.height() <= widget.height(); };
    // It holds a camera's or a user's text, for which no room is ever enough.
    if (const auto* label = qobject_cast<const ElidedLabel*>(&widget))
        return {label->text(), true};
    if (const auto* label = qobject_cast<const QLabel*>(&widget))
        return {label->text(), label->wordWrap()
                                   ? fits({label->minimumSizeHint().width(), label->heightForWidth(label->width())})
                                   : fits(label->sizeHint())};
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
        if (button->objectName() == "qt_toolbar_ext_button" || button->objectName() == "qt_menubar_ext_button")
            return {"the end of a bar", false};
        return {button->text(), fits(button->sizeHint())};
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget); box && !box->isEditable()) {
        QStyleOptionComboBox option;
        option.initFrom(box);
        const int room =
            box->style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, box).width();
        return {box->currentText(), box->fontMetrics().horizontalAdvance(box->currentText()) <= room};
    }
    if (const auto* field = qobject_cast<const QLineEdit*>(&widget); field && field->text().isEmpty())
        return {field->placeholderText(),
                field->fontMetrics().horizontalAdvance(field->placeholderText()) <= field->width() - 14};
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget); tabs && tabs->count() > 0)
        return {tabs->tabText(0), fits(tabs->sizeHint())};
    if (const auto* list = qobject_cast<const QTreeView*>(&widget))
        return needOfList(*list);
    return {};
}

/// What can be scrolled up and down into view is not cut off.
bool isCutOff(const QWidget& widget) {
    QRect area = widget.rect();
    for (const QWidget* part = &widget; !part->isWindow(); part = part->parentWidget()) {
        const QWidget* holder = part->parentWidget();
        area.translate(part->pos());
        if (const auto* scroll = qobject_cast<QAbstractScrollArea*>(holder->parentWidget());
            scroll && scroll->viewport() == holder)
            area = {area.x(), 0, area.width(), 1};
        if (!holder->rect().contains(area))
            return true;
    }
    return false;
}

/// Qt keeps a panel whose tab is not in front outside the window.
bool isBehindATab(const QWidget& widget) {
    for (const QWidget* part = &widget; part; part = part->parentWidget())
        if (qobject_cast<const QDockWidget*>(part) || qobject_cast<const QTabBar*>(part))
            return part->geometry().right() < 0 || part->geometry().bottom() < 0;
    return false;
}

} // namespace

QStringList clippedTextsIn(const QWidget& window) {
    // A text that a timer has just changed has not been given its room yet. Each layout may ask the one above it.
    for (int turn = 0; turn < 5; ++turn)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QStringList clipped;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &window || isBehindATab(*widget))
            continue;
        if (const Need need = needOf(*widget); !need.text.isEmpty() && (!need.met || isCutOff(*widget)))
            clipped << QString("%1 \"%2\"%3")
                           .arg(widget->metaObject()->className(), need.text, need.met ? " is cut off" : "");
    }
    return clipped;
}

} // namespace camtune::test
