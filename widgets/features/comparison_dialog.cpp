#include "widgets/features/comparison_dialog.h"

#include "core/base/text.h"
#include "core/model/plain_words.h"
#include "widgets/style/controls.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QPointer>
#include <QPushButton>
#include <QTreeWidget>

namespace camtune {

ComparisonDialog::ComparisonDialog(QWidget* parent, std::vector<Choice> cameras, int from, int to)
    : QDialog(parent), cameras_(std::move(cameras)), from_(new QComboBox), to_(new QComboBox),
      showAll_(new QCheckBox(tr("Show all settings"))), list_(new QTreeWidget), status_(wrappedLabel()) {
    for (const Choice& camera : cameras_)
        for (QComboBox* box : {from_, to_})
            box->addItem(camera.name);
    from_->setCurrentIndex(from);
    to_->setCurrentIndex(to);
    setUpList(*list_);
    list_->setAccessibleName(tr("Compare cameras"));
    list_->setColumnCount(3);
    list_->header()->setSectionResizeMode(QHeaderView::Stretch);

    auto* grid = new QGridLayout;
    addLabelledRow(*grid, tr("Copy from"), from_);
    addLabelledRow(*grid, tr("Copy to"), to_);
    grid->addWidget(list_, grid->rowCount(), 0, 1, -1);
    for (QWidget* line : std::initializer_list<QWidget*>{
             showAll_, wrappedLabel(tr("Calibration and defects are never copied."), "dim"),
             wrappedLabel(tr("A grey row cannot be copied. Point at it to see why."), "dim"), status_})
        grid->addWidget(line, grid->rowCount(), 0, 1, -1);
    copy_ = setUpDialog(*this, tr("Compare cameras"), grid)->addButton(tr("Copy"), QDialogButtonBox::ActionRole);
    resize(fontMetrics().averageCharWidth() * 96, 520);

    for (QComboBox* box : {from_, to_}) {
        connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
            // With two cameras, choosing the other swaps them.
            QComboBox* other = box == from_ ? to_ : from_;
            if (other->currentIndex() == box->currentIndex())
                return other->setCurrentIndex((box->currentIndex() + 1) % box->count());
            say({}, "dim");
            read();
        });
    }
    connect(showAll_, &QCheckBox::toggled, this, &ComparisonDialog::showRows);
    connect(list_, &QTreeWidget::itemChanged, this, &ComparisonDialog::showCount);
    connect(copy_, &QPushButton::clicked, this, &ComparisonDialog::copy);
    read();
}

CameraSession& ComparisonDialog::sessionOf(const QComboBox* box) const {
    return *cameras_.at(box->currentIndex()).session;
}

void ComparisonDialog::say(const QString& text, const char* role) {
    status_->setText(text);
    setRole(*status_, role);
}

void ComparisonDialog::read() {
    setUps_ = {};
    rows_.clear();
    showRows();
    const int reading = ++reading_;
    for (std::size_t side = 0; side < setUps_.size(); ++side) {
        const QComboBox* box = side == 0 ? from_ : to_;
        sessionOf(box).submit(
            {.kind = JobKind::Long, .label = tr("Compare")}, [](JobContext& job) { return readSetUp(job.camera); },
            [this, alive = QPointer(this), reading, side, name = box->currentText()](const Result<CameraSetUp>& setUp) {
                if (!alive || reading != reading_)
                    return;
                if (!setUp)
                    return say(name + ": " + setUp.error().message, "error");
                setUps_.at(side) = *setUp;
                if (setUps_[0] && setUps_[1])
                    rows_ = compareSetUps(*setUps_[0], *setUps_[1]);
                showRows();
            });
    }
}

void ComparisonDialog::showRows() {
    const QSignalBlocker quiet(list_);
    list_->clear();
    list_->setHeaderLabels({tr("Setting"), from_->currentText(), to_->currentText()});
    for (int index = 0; const ComparedSetting& row : rows_) {
        auto* item = new QTreeWidgetItem(list_, {row.label, row.from, row.to.isEmpty() ? "–" : row.to});
        item->setData(0, Qt::UserRole, index++);
        item->setHidden(!row.differs && !showAll_->isChecked());
        item->setDisabled(!row.whyNot.isEmpty());
        for (int column = 0; column < list_->columnCount(); ++column)
            item->setToolTip(column, row.whyNot.toHtmlEscaped());
        if (row.differs && row.whyNot.isEmpty())
            item->setCheckState(0, Qt::Checked);
    }
    if (std::ranges::none_of(rows_, &ComparedSetting::differs) && !showAll_->isChecked())
        (new QTreeWidgetItem(list_, {rows_.empty() ? tr("Reading both cameras…") : tr("The two are set alike.")}))
            ->setFirstColumnSpanned(true);
    showCount();
}

std::vector<ComparedSetting> ComparisonDialog::ticked() const {
    std::vector<ComparedSetting> chosen;
    for (int row = 0; row < list_->topLevelItemCount(); ++row)
        if (const QTreeWidgetItem* item = list_->topLevelItem(row); item->checkState(0) == Qt::Checked)
            chosen.push_back(rows_.at(item->data(0, Qt::UserRole).toUInt()));
    return chosen;
}

void ComparisonDialog::showCount() {
    copy_->setEnabled(!ticked().empty() && sessionOf(to_).canEdit());
}

void ComparisonDialog::copy() {
    copy_->setEnabled(false);
    sessionOf(to_).submit(
        {.kind = JobKind::Long, .label = tr("Copy settings")},
        [preset = presetToCopy(ticked()), model = setUps_[1]->description](JobContext& job) -> Result<Change> {
            if (model.get() != &job.camera.description())
                return badInput(tr("Another camera has been connected since. Nothing was copied."));
            return applyPreset(job.camera, preset, Adjust::Yes);
        },
        [this, alive = QPointer(this), session = &sessionOf(to_),
         model = setUps_[1]->description](const Result<Change>& change) {
            if (!alive) {
                if (!change)
                    Q_EMIT session->failed(change.error());
                return;
            }
            if (!change)
                say(withLabels(*model, change.error().message), "error");
            else if (change->adjustments.empty())
                say(tr("Copied. Undo takes it back."), "dim");
            else
                say(withLabels(*model,
                               Text::tr("Also set %1. %2").arg(toText(change->adjustments), change->reasons.join(' '))),
                    "warning");
            read();
        });
}

} // namespace camtune
