#include "widgets/gamma/level_sliders.h"

#include "core/base/text.h"
#include "core/base/typed_number.h"
#include "widgets/style/controls.h"
#include "widgets/style/keyboard.h"

#include <QGridLayout>
#include <QGuiApplication>
#include <cmath>

namespace camtune {
namespace {

/// The gamma slider is logarithmic, from 1/4 to 4.
constexpr double positionsPerDoubling = 100;

} // namespace

LevelSliders::LevelSliders(GammaModel& model) : model_(model) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    addRow(tr("Gamma"), {&Levels::gamma, 1, leastGamma, mostGamma, 3});
    addRow(tr("Black point"), {&Levels::black, 255, 0, 247});
    addRow(tr("White point"), {&Levels::white, 255, 8, 255});
    addRow(tr("Contrast"), {&Levels::contrast, 100, -100, 100});
    connect(&model, &GammaModel::changed, this, &LevelSliders::follow);
    follow();
}

void LevelSliders::addRow(const QString& label, Row row) {
    const bool isGamma = row.member == &Levels::gamma;
    row.slider = new Wheelless<QSlider>(Qt::Horizontal);
    row.slider->setRange(qRound(isGamma ? -2 * positionsPerDoubling : row.least),
                         qRound(isGamma ? 2 * positionsPerDoubling : row.most));
    row.slider->setSingleStep(isGamma ? 4 : 1);
    row.slider->setAccessibleName(label);
    row.field = new QLineEdit;
    row.field->setObjectName(label);
    row.field->setAccessibleName(label);
    row.field->setAlignment(Qt::AlignRight);
    row.field->setStyleSheet("padding: 0 6px");
    row.field->setPlaceholderText("–");
    row.field->setFixedWidth(fontMetrics().horizontalAdvance("00.000") + 14);
    auto* grid = qobject_cast<QGridLayout*>(layout());
    for (int column = 0; QWidget * widget : std::initializer_list<QWidget*>{plainLabel(label), row.slider, row.field})
        grid->addWidget(widget, static_cast<int>(rows_.size()), column++);
    rows_.push_back(row);
    giveKeyboardBack(*row.field);

    connect(row.slider, &QSlider::actionTriggered, this, [this, row, isGamma] {
        const int position = row.slider->sliderPosition();
        change(row, isGamma ? std::round(100 * std::exp2(position / positionsPerDoubling)) / 100 : position);
        if (!row.slider->isSliderDown() && QGuiApplication::mouseButtons() == Qt::NoButton)
            model_.release();
    });
    connect(row.slider, &QSlider::sliderReleased, &model_, &GammaModel::release);
    connect(row.field, &QLineEdit::editingFinished, this, [this, row] { type(row); });
}

void LevelSliders::change(const Row& row, double shown) {
    levels_.*row.member = shown / row.unit;
    if (row.member == &Levels::black)
        levels_.white = std::max(levels_.white, levels_.black + Levels::leastSpan);
    levels_.black = std::min(levels_.black, levels_.white - Levels::leastSpan);
    model_.drag(levels_);
}

void LevelSliders::type(const Row& row) {
    if (!row.field->isModified())
        return;
    row.field->setModified(false);
    const Result<QString> clear = withDecimalPoint(row.field->text());
    if (const auto number = parseNumber(clear.value_or(QString()));
        number && *number >= row.least && *number <= row.most) {
        change(row, *number);
        model_.release();
        return;
    }
    follow();
    Q_EMIT refused(clear ? tr("%1 takes a number from %2 to %3.")
                               .arg(row.field->accessibleName(), shownNumber(row.least), shownNumber(row.most))
                         : clear.error().message);
}

void LevelSliders::setLevels(const Levels& levels) {
    levels_ = levels;
    model_.drag(levels_);
    model_.release();
}

void LevelSliders::follow() {
    if (const std::optional<Levels> own = model_.designs().levelsOf(model_.wanted()))
        levels_ = *own;
    else if (table() != model_.wanted())
        levels_ = Levels::ofPower(model_.wanted()).value_or(Levels());
    const bool described = table() == model_.wanted();
    for (const Row& row : rows_) {
        const bool isGamma = row.member == &Levels::gamma;
        const double shown = levels_.*row.member * row.unit;
        if (!row.field->isModified())
            row.field->setText(described ? shownNumber(shown, row.decimals) : QString());
        if (!row.slider->isSliderDown())
            row.slider->setValue(qRound(isGamma ? std::log2(shown) * positionsPerDoubling : shown));
    }
}

} // namespace camtune
