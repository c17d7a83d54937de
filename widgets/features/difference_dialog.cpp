#include "widgets/features/difference_dialog.h"

#include "widgets/style/controls.h"

#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace camtune {

DifferenceDialog::DifferenceDialog(QWidget* parent, const Texts& texts, const std::vector<Difference>& differences,
                                   bool canAccept)
    : QDialog(parent) {
    auto* column = new QVBoxLayout;
    column->addWidget(wrappedLabel(texts.heading));
    for (const QString& warning : texts.warnings)
        column->addWidget(wrappedLabel(warning, "warning"));
    auto* list = new QTreeWidget;
    setUpList(*list);
    list->setAccessibleName(texts.title);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setHeaderLabels({tr("Setting"), tr("Now"), tr("Afterwards")});
    for (const Difference& difference : differences)
        new QTreeWidgetItem(list, {difference.name, difference.inCamera, difference.wanted});
    const int letter = fontMetrics().averageCharWidth();
    for (const int place : {0, 1}) {
        list->resizeColumnToContents(place);
        list->setColumnWidth(place, std::clamp(list->columnWidth(place) + 2 * letter, 22 * letter, 44 * letter));
    }
    column->addWidget(list, 1);
    if (differences.empty())
        list->hide();

    QDialogButtonBox* buttons = setUpDialog(*this, texts.title, column, texts.accept);
    for (QAbstractButton* button : buttons->buttons())
        button->setEnabled(canAccept || buttons->buttonRole(button) != QDialogButtonBox::AcceptRole);
    buttons->setFocus();
    resize(list->columnWidth(0) + list->columnWidth(1) + 36 * letter, differences.empty() ? 0 : 360);
}

} // namespace camtune
