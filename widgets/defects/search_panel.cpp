#include "widgets/defects/search_panel.h"

#include "core/base/text.h"
#include "widgets/plot/plot.h"
#include "widgets/style/controls.h"
#include "widgets/style/keyboard.h"
#include "widgets/style/theme.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>
#include <cmath>

namespace camtune {
namespace {

constexpr double positionsPerSigmaDoubling = 50;
/// A list of more is of no use to anybody, and would slow the slider down.
constexpr std::size_t mostListedCandidates = 500;
/// The histogram's heights are 1 + the logarithm of the count, so that a single pixel shows.
constexpr double histogramTop = 7.5;

int sliderPositionOf(double sigmas) {
    return qRound(positionsPerSigmaDoubling * std::log2(sigmas));
}

} // namespace

SearchPanel::SearchPanel(SearchModel& search, DefectModel& defects, DefectOverlay& overlay, EmptyState* noPicture)
    : search_(search), defects_(defects), overlay_(overlay), frames_(new QSpinBox),
      wholeSensor_(new QCheckBox(tr("Search the whole sensor"))), area_(wrappedLabel({}, "warning")),
      instructions_(wrappedLabel()), plot_(new Plot(1, 1)), threshold_(new QSlider(Qt::Horizontal)),
      list_(new QTreeWidget), summary_(wrappedLabel()), remarks_(wrappedLabel({}, "warning")), start_(new QPushButton),
      mark_(new QPushButton) {
    results_ = makeResults();
    wholeSensor_->setToolTip(tr("The region is widened for the search, and put back afterwards."));
    auto* rows = new QVBoxLayout;
    rows->setSpacing(5);
    rows->addLayout(makeChoices());
    for (QWidget* part :
         std::initializer_list<QWidget*>{area_, wholeSensor_, instructions_, noPicture, summary_, remarks_})
        rows->addWidget(part);
    rows->addWidget(results_, 1);
    rows->addStretch();
    scrollAbove(*this, rows, makeButtons());
    setFocusProxy(start_);

    connect(kinds_, &QButtonGroup::idClicked, this, &SearchPanel::updatePlan);
    giveKeyboardBack(*frames_);
    connect(frames_, &QSpinBox::valueChanged, this, &SearchPanel::updatePlan);
    connect(wholeSensor_, &QCheckBox::clicked, this, &SearchPanel::updatePlan);
    connect(&search, &SearchModel::changed, this, &SearchPanel::showOutcome);
    connect(&defects, &DefectModel::changed, this, &SearchPanel::showOutcome);
    showOutcome();
}

QLayout* SearchPanel::makeChoices() {
    auto* row = new QHBoxLayout;
    row->setSpacing(1);
    // In the order of DefectKind.
    kinds_ = addChoiceButtons(*row, {{tr("Hot pixels"), tr("Pixels that are too bright in the dark")},
                                     {tr("Dead pixels"), tr("Pixels that are too dark in even light")}});
    frames_->setRange(1, FrameAverager::mostFrames);
    frames_->setKeyboardTracking(false);
    frames_->setAccessibleName(tr("Frames to average"));
    frames_->setToolTip(frames_->accessibleName());
    frames_->setAlignment(Qt::AlignRight);
    frames_->setFixedWidth(fontMetrics().horizontalAdvance("0000") + 14);
    row->addStretch();
    row->addWidget(plainLabel(tr("Frames")));
    row->addSpacing(5);
    row->addWidget(frames_);
    return row;
}

QWidget* SearchPanel::makeResults() {
    plot_->setMinimumHeight(108);
    plot_->setMaximumHeight(190);
    plot_->setAccessibleName(tr("Histogram of deviations"));
    PlotAxis deviation{tr("Deviation from the neighbours (σ)"),
                       static_cast<double>(sliderPositionOf(Deviations::histogramStart)),
                       static_cast<double>(sliderPositionOf(mostThreshold))};
    for (const int sigmas : {2, 8, 32, 128, 512})
        deviation.ticks.push_back({static_cast<double>(sliderPositionOf(sigmas)), QString::number(sigmas)});
    plot_->setAxes(deviation, {tr("Pixels"), 0, histogramTop, {{1, "1"}, {4, "10³"}, {7, "10⁶"}}});
    threshold_->setRange(sliderPositionOf(leastThreshold), sliderPositionOf(mostThreshold));
    threshold_->setAccessibleName(tr("Threshold"));
    setUpList(*list_);
    list_->setAccessibleName(tr("Candidates"));
    list_->setHeaderLabels({tr("Position"), "σ", tr("Strength"), tr("Note")});
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->setMinimumHeight(68);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(threshold_, &QSlider::valueChanged, this,
            [this](int position) { search_.setThreshold(std::exp2(position / positionsPerSigmaDoubling)); });
    connect(list_, &QTreeWidget::itemSelectionChanged, this, [this] {
        for (QTreeWidgetItem* item : list_->selectedItems())
            Q_EMIT candidateChosen(listed_.at(list_->indexOfTopLevelItem(item)));
    });

    auto* slider = new QHBoxLayout;
    slider->setSpacing(8);
    slider->addWidget(plainLabel(tr("Threshold")));
    slider->addWidget(threshold_, 1);
    auto* results = new QWidget;
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(plot_, 1);
    column->addLayout(slider);
    column->addWidget(list_, 2);
    return results;
}

QWidget* SearchPanel::makeButtons() {
    auto* close = new QPushButton(tr("Close"));
    connect(close, &QPushButton::clicked, &search_, &SearchModel::close);
    connect(mark_, &QPushButton::clicked, this, [this] { Q_EMIT markingWanted(std::vector(toMark_)); });
    connect(start_, &QPushButton::clicked, this, [this] {
        if (search_.state() == SearchModel::State::Running)
            return search_.stop();
        frames_->interpretText();
        Q_EMIT searchWanted();
    });
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(start_);
    row->addWidget(mark_);
    row->addStretch();
    row->addWidget(close);
    return buttons;
}

void SearchPanel::setCircumstances(const Circumstances& now) {
    simulated_ = now.simulated;
    canSearch_ = now.canSearch;
    // A search of the whole sensor has another region in the camera for a while.
    if (search_.state() != SearchModel::State::Running)
        partialRegion_ =
            now.camera && regionLeavesPixelsOut(*now.camera)
                ? describeSearchedRegion(now.camera->geometry().region.size(), now.camera->description->sensorSize)
                : QString();
    showPlan();
}

void SearchPanel::updatePlan() {
    search_.setPlan({static_cast<DefectKind>(kinds_->checkedId()), frames_->value(),
                     wholeSensor_->isChecked() ? SearchArea::WholeSensor : SearchArea::Region});
}

void SearchPanel::showPlan() {
    const SearchPlan& plan = search_.plan();
    const DefectSearch* found = search_.found();
    const bool running = search_.state() == SearchModel::State::Running;
    const QSignalBlocker quiet(frames_);
    kinds_->button(static_cast<int>(plan.kind))->setChecked(true);
    if (frames_->value() != plan.frames)
        frames_->setValue(plan.frames);
    wholeSensor_->setChecked(plan.area == SearchArea::WholeSensor);
    for (QWidget* choice : std::initializer_list<QWidget*>{kinds_->button(0), kinds_->button(1), frames_, wholeSensor_})
        choice->setEnabled(!running);

    // A result is described by the region that it was found in.
    area_->setText(partialRegion_);
    area_->setVisible(!found && !partialRegion_.isEmpty() && plan.area == SearchArea::Region);
    wholeSensor_->setVisible(!partialRegion_.isEmpty());

    QStringList text{plan.kind == DefectKind::Hot
                         ? tr("Cap the lens. Keep the exposure and gain that the camera will work with.")
                         : tr("Show the camera an even, defocused surface, exposed to about half of full scale.")};
    if (simulated_)
        text << tr("With the simulator, you need not prepare the lens or the light.");
    text << tr("Correction and gamma are off during the search, and every setting is put back.");
    instructions_->setText(text.join("\n\n"));
    instructions_->setVisible(!found);

    start_->setText(running ? tr("Stop") : tr("Search"));
    start_->setEnabled(running || canSearch_);
    start_->setDefault(!found && !running);
    mark_->setDefault(found != nullptr);
}

void SearchPanel::showOutcome() {
    showPlan();
    const DefectSearch* found = search_.found();
    for (QWidget* part : std::initializer_list<QWidget*>{results_, summary_, mark_})
        part->setVisible(found != nullptr);
    QStringList remarks;
    if (found) {
        const Findings findings = found->deviations.above(search_.threshold());
        showHistogram(found->deviations);
        listCandidates(*found, findings);
        QStringList summary{tr("Found: %1. Frames averaged: %2.").arg(findings.pixels.size()).arg(found->frames)};
        if (!defects_.actsOnDisplay())
            summary << (defects_.reading() ? tr("The camera's table is still being read.")
                                           : tr("Free slots: %1.").arg(defects_.freeSlots()));
        summary_->setText(summary.join(' '));
        if (const QSize size = found->geometry.region.size(); found->partial)
            remarks << tr("Only the region of %1 × %2 pixels was searched.").arg(size.width()).arg(size.height());
        std::vector<SensorPoint> marked;
        std::ranges::transform(defects_.markers(), std::back_inserter(marked), &DefectMarker::point);
        remarks << found->warning << found->remarksOn(findings) << describeUnconfirmed(found->unconfirmed(marked));
        mark_->setText(tr("Mark %1").arg(toMark_.size()));
        mark_->setEnabled(!toMark_.empty() && defects_.canEdit() && !defects_.reading());
    } else if (!std::exchange(listed_, {}).empty()) {
        const QSignalBlocker quiet(list_);
        list_->clear();
        overlay_.showCandidates({});
    }
    if (const Error* failure = search_.failure())
        remarks << failure->message;
    remarks_->setText(remarks.join(' ').simplified());
    remarks_->setVisible(!remarks_->text().isEmpty());
}

void SearchPanel::showHistogram(const Deviations& deviations) {
    const PlotAxis& axis = plot_->frame().x;
    const auto& bins = deviations.histogram;
    const double width = (axis.most - axis.least) / static_cast<double>(bins.size());
    QList<QPointF> outline;
    for (std::size_t bin = 0; bin < bins.size(); ++bin)
        for (const double edge : {0.0, 1.0})
            outline.append({axis.least + width * (static_cast<double>(bin) + edge),
                            bins[bin] == 0 ? 0 : std::min(histogramTop, 1 + std::log10(bins[bin]))});
    const int threshold = sliderPositionOf(search_.threshold());
    plot_->setArea(0, outline, theme().accent);
    plot_->setLine(0, {QPointF(threshold, 0), QPointF(threshold, histogramTop)}, QPen(theme().warning, 1.5));
    plot_->setLegend(
        {{TraceLook::Area, {theme().accent}, tr("Pixels")},
         {TraceLook::Line, {theme().warning}, tr("Threshold %1 σ").arg(shownNumber(search_.threshold(), 1))}});
    const QSignalBlocker quiet(threshold_);
    threshold_->setValue(threshold);
}

void SearchPanel::listCandidates(const DefectSearch& found, const Findings& findings) {
    listed_.clear();
    toMark_.clear();
    const QSignalBlocker quiet(list_);
    list_->clear();
    const int room = defects_.actsOnDisplay() ? static_cast<int>(mostListedCandidates) : defects_.freeSlots();
    QList<QTreeWidgetItem*> items;
    for (const Candidate& candidate :
         std::span(findings.pixels).first(std::min(findings.pixels.size(), mostListedCandidates))) {
        const SensorPoint point = listed_.emplace_back(found.geometry.toSensor(candidate.pixel));
        defects_.setStrength(point, candidate.share);
        const bool marked = defects_.isMarked(point);
        const bool fits = !marked && std::ssize(toMark_) < room;
        if (fits)
            toMark_.push_back(point);
        const QString note = marked                ? tr("Already marked")
                             : !fits               ? tr("No free slot")
                             : candidate.clustered ? tr("In a cluster")
                                                   : QString();
        items << new QTreeWidgetItem({QString("%1, %2").arg(point.x).arg(point.y), shownNumber(candidate.sigmas, 0),
                                      shownSignedPercent(candidate.share, 1), note});
    }
    list_->addTopLevelItems(items);
    overlay_.showCandidates(listed_);
}

void SearchPanel::changeEvent(QEvent* event) {
    if (const DefectSearch* found = search_.found(); found && event->type() == QEvent::StyleChange)
        showHistogram(found->deviations);
}

} // namespace camtune
