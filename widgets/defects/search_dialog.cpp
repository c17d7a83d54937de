#include "widgets/defects/search_dialog.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLayout>
#include <QTreeWidgetItem>
#include <QVBoxLayout>
#include <cmath>

namespace camtune {
namespace {

constexpr double positionsPerSigmaDoubling = 50;
/// A list of more is of no use to anybody, and would slow the slider down.
constexpr std::size_t mostListedCandidates = 500;

int sliderPositionOf(double sigmas) {
    return qRound(positionsPerSigmaDoubling * std::log2(sigmas));
}

} // namespace

SearchDialog::SearchDialog(QWidget* parent, DefectModel& model, bool simulated)
    : QDialog(parent), model_(model), simulated_(simulated), instructions_(wrappedLabel()), frames_(new QSpinBox),
      start_(new QPushButton), plot_(new Plot(1, 1)), threshold_(new QSlider(Qt::Horizontal)), list_(new QTreeWidget),
      summary_(wrappedLabel()), remarks_(wrappedLabel({}, "warning")) {
    auto* choices = new QHBoxLayout;
    kinds_ = addChoiceButtons(*choices, {{tr("Hot pixels"), {}}, {tr("Dead pixels"), {}}});
    kinds_->button(0)->setChecked(true);
    frames_->setRange(1, FrameAverager::mostFrames);
    frames_->setValue(defaultSearchFrames);
    frames_->setAccessibleName(tr("Frames to average"));
    frames_->setToolTip(frames_->accessibleName());
    choices->addStretch();
    choices->addWidget(plainLabel(tr("Frames")));
    choices->addWidget(frames_);
    choices->addWidget(start_);

    auto* column = new QVBoxLayout;
    column->addLayout(choices);
    column->addWidget(instructions_);
    column->addWidget(results_ = makeResults(), 1);
    column->addWidget(remarks_);
    column->addStrut(440);
    QDialogButtonBox* buttons = setUpDialog(*this, tr("Find defect pixels"), column);
    layout()->setSizeConstraint(QLayout::SetFixedSize);
    mark_ = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    for (QWidget* part : std::initializer_list<QWidget*>{results_, remarks_, mark_})
        part->hide();

    connect(kinds_, &QButtonGroup::idClicked, this, &SearchDialog::showInstructions);
    connect(start_, &QPushButton::clicked, this, [this] {
        if (searching_)
            return Q_EMIT cancelWanted();
        setSearching(true);
        Q_EMIT searchWanted(kind(), frames_->value());
    });
    connect(this, &QDialog::accepted, this, [this] { Q_EMIT markingWanted(toMark_); });
    connect(this, &QDialog::finished, this, [this] { Q_EMIT candidatesChanged({}); });
    connect(&model, &DefectModel::changed, this, &SearchDialog::showFindings);
    showInstructions();
    setSearching(false);
    start_->setDefault(true);
}

QWidget* SearchDialog::makeResults() {
    plot_->setFixedHeight(130);
    plot_->setAccessibleName(tr("Histogram of deviations"));
    plot_->setRange(
        QRectF(QPointF(sliderPositionOf(Deviations::histogramStart), 0), QPointF(sliderPositionOf(mostThreshold), 7)));
    // As wide as the plot, so that the handle stands under the line.
    threshold_->setRange(sliderPositionOf(Deviations::histogramStart), sliderPositionOf(mostThreshold));
    threshold_->setValue(sliderPositionOf(defaultThreshold));
    threshold_->setAccessibleName(tr("Threshold"));
    setUpList(*list_);
    list_->setAccessibleName(tr("Candidates"));
    list_->setHeaderLabels({tr("Position"), tr("Deviation"), tr("Strength"), tr("Note")});
    list_->setFixedHeight(150);
    connect(threshold_, &QSlider::valueChanged, this, [this](int position) {
        position < sliderPositionOf(leastThreshold) ? threshold_->setValue(sliderPositionOf(leastThreshold))
                                                    : showFindings();
    });
    connect(list_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item)
            Q_EMIT candidateChosen(listed_.at(list_->indexOfTopLevelItem(item)));
    });

    auto* results = new QWidget;
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{plot_, threshold_, list_, summary_})
        column->addWidget(part);
    return results;
}

DefectKind SearchDialog::kind() const {
    return kinds_->checkedId() == 0 ? DefectKind::Hot : DefectKind::Dead;
}

double SearchDialog::threshold() const {
    return std::exp2(threshold_->value() / positionsPerSigmaDoubling);
}

void SearchDialog::showInstructions() {
    QStringList text{kind() == DefectKind::Hot
                         ? tr("Cap the lens. Keep the exposure and gain that the camera will work with.")
                         : tr("Show the camera an even, defocused surface, exposed to about half of full scale.")};
    if (simulated_)
        text << tr("The simulator sees to its lens and light by itself.");
    instructions_->setText(
        (text << tr("Correction and gamma are off during the search, and every setting is put back.")).join(' '));
}

void SearchDialog::setSearching(bool searching) {
    searching_ = searching;
    start_->setText(searching ? tr("Stop") : tr("Search"));
    results_->setEnabled(!searching);
    mark_->setEnabled(!searching && !toMark_.empty());
}

void SearchDialog::reject() {
    if (searching_)
        Q_EMIT cancelWanted();
    QDialog::reject();
}

void SearchDialog::showResult(const Result<DefectSearch>& result) {
    setSearching(false);
    search_ = result ? std::optional(*result) : std::nullopt;
    results_->setVisible(result.has_value());
    mark_->setVisible(result.has_value());
    if (!result) {
        remarks_->setText(result.error().message);
        remarks_->show();
        Q_EMIT candidatesChanged({});
        return;
    }
    const auto& bins = search_->deviations.histogram;
    const double width = (threshold_->maximum() - threshold_->minimum()) / static_cast<double>(bins.size());
    QList<QPointF> outline;
    for (std::size_t bin = 0; bin < bins.size(); ++bin)
        for (const double edge : {0.0, 1.0})
            outline.append({threshold_->minimum() + width * (static_cast<double>(bin) + edge),
                            bins[bin] == 0 ? 0 : std::min(7.0, 1 + std::log10(bins[bin]))});
    plot_->setArea(0, outline, theme().accent);
    mark_->setDefault(true);
    showFindings();
}

void SearchDialog::showFindings() {
    if (!search_)
        return;
    const Findings findings = search_->deviations.above(threshold());
    plot_->setLine(0, {QPointF(threshold_->value(), 0), QPointF(threshold_->value(), 7)}, QPen(theme().warning, 1.5));
    plot_->setCaptions({}, tr("Pixels by deviation, 2 to 512 σ") + '\n' +
                               tr("Threshold %1 σ").arg(formatNumber(threshold(), 1)));

    listed_.clear();
    toMark_.clear();
    const QSignalBlocker quiet(list_);
    list_->clear();
    const int room = model_.actsOnDisplay() ? static_cast<int>(mostListedCandidates) : model_.freeSlots();
    for (const Candidate& candidate :
         std::span(findings.pixels).first(std::min(findings.pixels.size(), mostListedCandidates))) {
        const SensorPoint point = listed_.emplace_back(search_->geometry.toSensor(candidate.pixel));
        model_.noteStrength(point, candidate.share);
        const bool marked = model_.isMarked(point);
        const bool fits = !marked && std::ssize(toMark_) < room;
        if (fits)
            toMark_.push_back(point);
        new QTreeWidgetItem(list_,
                            {QString("%1, %2").arg(point.x).arg(point.y), formatNumber(candidate.sigmas, 1) + " σ",
                             QString::asprintf("%+.1f %%", 100 * candidate.share),
                             marked                ? tr("Already marked")
                             : !fits               ? tr("No free slot")
                             : candidate.clustered ? tr("In a cluster")
                                                   : QString()});
    }

    QStringList summary{tr("Found: %1. Frames averaged: %2.").arg(findings.pixels.size()).arg(search_->frames)};
    if (!model_.actsOnDisplay())
        summary << (model_.reading() ? tr("The camera's table is still being read.") : tr("Free slots: %1.").arg(room));
    summary_->setText(summary.join(' '));
    remarks_->setText((QStringList{search_->warning} + search_->remarksOn(findings)).join(' ').trimmed());
    remarks_->setVisible(!remarks_->text().isEmpty());
    mark_->setText(tr("Mark %1").arg(toMark_.size()));
    mark_->setEnabled(!searching_ && !toMark_.empty() && model_.canEdit() && !model_.reading());
    Q_EMIT candidatesChanged(listed_);
}

} // namespace camtune
