#include "widgets/features/difference_dialog.h"

#include "widgets/style/controls.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace camtune {

DifferenceDialog::DifferenceDialog(QWidget* parent, const Texts& texts, const std::vector<Difference>& differences,
                                   bool canAccept)
    : QDialog(parent), column_(new QVBoxLayout), heading_(wrappedLabel(texts.heading)), list_(new QTreeWidget) {
    column_->addWidget(heading_);
    for (const QString& warning : texts.warnings)
        column_->addWidget(wrappedLabel(warning, "warning"));
    setUpList(*list_);
    list_->setAccessibleName(texts.title);
    list_->setSelectionMode(QAbstractItemView::NoSelection);
    setColumns(tr("Now"), tr("Afterwards"));
    column_->addWidget(list_, 1);

    QDialogButtonBox* buttons = setUpDialog(*this, texts.title, column_, texts.accept);
    accept_ = acceptButtonOf(*buttons);
    buttons->setFocus();
    setDifferences(texts.heading, differences, canAccept);
}

QComboBox* DifferenceDialog::addChooser(const QString& label, const QStringList& choices, const QString& chosen) {
    auto* chooser = new QComboBox;
    chooser->addItems(choices);
    chooser->setCurrentText(chosen);
    chooser->setAccessibleName(label);
    auto* row = new QFormLayout;
    row->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    row->addRow(label, chooser);
    column_->insertLayout(0, row);
    return chooser;
}

void DifferenceDialog::setColumns(const QString& before, const QString& after) {
    list_->setHeaderLabels({tr("Setting"), before, after});
}

void DifferenceDialog::setDifferences(const QString& heading, const std::vector<Difference>& differences,
                                      bool canAccept) {
    heading_->setText(heading);
    list_->clear();
    for (const Difference& difference : differences)
        new QTreeWidgetItem(list_, {difference.name, difference.inCamera, difference.wanted});
    const int letter = fontMetrics().averageCharWidth();
    for (const int place : {0, 1}) {
        list_->resizeColumnToContents(place);
        list_->setColumnWidth(place, std::clamp(list_->columnWidth(place) + 2 * letter, 22 * letter, 44 * letter));
    }
    // A dialog that is open does not shrink under the pointer.
    list_->setHidden(differences.empty() && !(isVisible() && list_->isVisible()));
    accept_->setEnabled(canAccept);
    const QSize needed(list_->columnWidth(0) + list_->columnWidth(1) + 36 * letter, differences.empty() ? 0 : 360);
    resize(isVisible() ? needed.expandedTo(size()) : needed);
}

} // namespace camtune
