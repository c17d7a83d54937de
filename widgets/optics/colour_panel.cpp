#include "widgets/optics/colour_panel.h"

#include "core/base/table_file.h"
#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QPainter>

namespace camtune {

/// For each patch three stripes, and two figures under them.
class PatchGrid final : public QWidget {
public:
    struct Patch {
        LinearRgb before;
        LinearRgb after;
    };

    PatchGrid() { setFixedHeight(ColourChecker::rows * (swatchHeight + 2 * fontMetrics().height() + 4)); }

    void setPatches(std::vector<Patch> patches) {
        patches_ = std::move(patches);
        setVisible(!patches_.empty());
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        const int pitch = (width() + 4) / ColourChecker::columns;
        for (int place = 0; const Patch& patch : patches_) {
            const LinearRgb& known = ColourChecker::colours().at(place);
            QRect area(place % ColourChecker::columns * pitch,
                       place / ColourChecker::columns * height() / ColourChecker::rows, pitch - 4, swatchHeight);
            for (int stripe = 0; const LinearRgb& colour : {patch.before, known, patch.after})
                painter.fillRect(area.adjusted(area.width() * stripe++ / 3, 0, 0, 0),
                                 QColor(encodedAsSrgb(colour[0]), encodedAsSrgb(colour[1]), encodedAsSrgb(colour[2])));
            painter.setPen(known[1] > 0.2 ? Qt::black : Qt::white);
            painter.drawText(area, Qt::AlignCenter, QString::number(place + 1));
            for (const auto& [colour, pen] : {std::pair{patch.before, theme().dim}, {patch.after, theme().text}}) {
                area = {area.left(), area.bottom() + 1, area.width(), fontMetrics().height()};
                painter.setPen(pen);
                painter.drawText(area, Qt::AlignCenter, shownFixed(deltaE2000(colour, known), 1));
            }
            ++place;
        }
    }

private:
    static constexpr int swatchHeight = 30;

    std::vector<Patch> patches_;
};

ColourPanel::ColourPanel(ChartTool& tool)
    : tool_(tool), patches_(new PatchGrid), instruction_(wrappedLabel()),
      legend_(wrappedLabel(tr("Each patch: before, reference, after. Under it, ΔE2000 before and after."), "dim")),
      figures_(wrappedLabel({}, "strong")), faults_(wrappedLabel({}, "warning")) {
    figures_->setObjectName("colourFigures");
    patches_->setAccessibleName(tr("Patches beside their references"));
    auto* size = new QSlider(Qt::Horizontal);
    size->setRange(15, 70);
    size->setValue(qRound(100 * usualBoxShare));
    size->setAccessibleName(tr("Size of the boxes"));
    black_->setAccessibleName(tr("Black level"));
    black_->setToolTip(tr("The black level in counts. A camera's is measured if not given"));
    black_->setFixedWidth(fontMetrics().horizontalAdvance('0') * 10);
    connect(black_, &QLineEdit::returnPressed, measure_, &QPushButton::click);
    auto* again = new QPushButton(tr("New corners"));
    // They are disabled while a job runs, and would hand the keyboard on to another.
    for (QPushButton* button : {measure_, write_})
        button->setFocusPolicy(Qt::TabFocus);
    auto* close = new QPushButton(tr("Close"));
    auto* rows = new QVBoxLayout;
    rows->setSpacing(6);
    for (QWidget* part : std::initializer_list<QWidget*>{
             instruction_, plainLabel(size->accessibleName()), inRow({size, again}),
             inRow({plainLabel(black_->accessibleName()), black_}), write_, figures_, patches_, legend_, faults_})
        rows->addWidget(part);
    rows->addStretch();
    scrollAbove(*this, rows, inRow({measure_, save_, close}));

    connect(size, &QSlider::valueChanged, &tool, [&tool](int percent) { tool.setBoxShare(percent / 100.0); });
    connect(again, &QPushButton::clicked, &tool, &ChartTool::clear);
    connect(measure_, &QPushButton::clicked, this, &ColourPanel::measurementWanted);
    connect(write_, &QPushButton::clicked, this, &ColourPanel::writingWanted);
    connect(save_, &QPushButton::clicked, this, &ColourPanel::savingWanted);
    connect(close, &QPushButton::clicked, this, &ColourPanel::closingWanted);
    connect(&tool, &ChartTool::changed, this, &ColourPanel::updateButtons);
    showFit(nullptr, nullptr);
}

void ColourPanel::setOffer(Offer offer, bool canLook) {
    canLook_ = canLook;
    write_->setText(offer == Offer::Gains ? tr("Write the gains alone") : tr("Write the gains and the matrix"));
    write_->setToolTip(offer == Offer::Gains ? tr("This camera has no colour matrix.") : QString());
    write_->setVisible(offer != Offer::Nothing);
    updateButtons();
}

std::optional<double> ColourPanel::blackLevel() const {
    const std::optional<double> level = numberInCell(black_->text().trimmed());
    return level >= 0 ? level : std::nullopt;
}

void ColourPanel::updateButtons() {
    const Result<ChartBoxes> boxes = tool_.boxes();
    instruction_->setText(boxes ? tr("Drag a box that is not on its patch.") : boxes.error().message);
    setRole(*instruction_, boxes ? "dim" : "request");
    for (QPushButton* button : {measure_, write_})
        button->setEnabled(canLook_ && boxes);
}

void ColourPanel::showFit(const ColourFit* fit, const ColourFit* proof) {
    using Stage = ColourFit::Stage;
    std::vector<PatchGrid::Patch> patches;
    QStringList faults;
    if (fit) {
        const ColourFit& after = proof ? *proof : *fit;
        const Stage stage = proof ? Stage::AsSeen : Stage::Corrected;
        for (int patch = 0; patch < ColourChecker::patches; ++patch)
            patches.push_back({fit->colourOf(patch, Stage::Balanced), after.colourOf(patch, stage)});
        std::ranges::transform(fit->faults, std::back_inserter(faults), &ColourFit::Fault::text);
        figures_->setText((proof ? tr("Mean ΔE2000: %1 with the white balance alone, and %2 in the new picture.")
                                 : tr("Mean ΔE2000: %1 with the white balance alone, and %2 with the matrix too."))
                              .arg(shownFixed(fit->deltaE(Stage::Balanced), 1), shownFixed(after.deltaE(stage), 1)));
    }
    patches_->setPatches(patches);
    faults_->setText(faults.join(' '));
    faults_->setVisible(!faults.empty());
    for (QLabel* label : {figures_, legend_})
        label->setVisible(fit);
    save_->setEnabled(fit &&
                      std::ranges::count(fit->faults, ColourFit::Fault::Kind::Clipped, &ColourFit::Fault::kind) == 0);
}

} // namespace camtune
