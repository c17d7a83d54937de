#include "widgets/features/difference_dialog.h"

#include "widgets/style/controls.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QTreeWidget>

namespace camtune {

DifferenceDialog::DifferenceDialog(QWidget* parent, const QString& heading, const std::vector<Difference>& differences,
                                   bool canApply)
    : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Changes to make"));
    auto* list = new QTreeWidget;
    setUpList(*list);
    list->setHeaderLabels({tr("Setting"), tr("Now"), tr("Afterwards")});
    for (const Difference& difference : differences)
        new QTreeWidgetItem(list, {difference.name, difference.inCamera, difference.wanted});
    list->setColumnWidth(0, fontMetrics().averageCharWidth() * 32);
    list->setColumnWidth(1, fontMetrics().averageCharWidth() * 25);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* apply = buttons->addButton(tr("Apply"), QDialogButtonBox::AcceptRole);
    apply->setEnabled(canApply);
    apply->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->addWidget(wrappedLabel(heading));
    column->addWidget(list);
    column->addWidget(buttons);
    resize(fontMetrics().averageCharWidth() * 88, 360);
}

} // namespace camtune
