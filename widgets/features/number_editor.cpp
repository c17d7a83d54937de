#include "widgets/features/number_editor.h"

#include "widgets/style/controls.h"
#include "widgets/style/keyboard.h"
#include "widgets/style/theme.h"

#include <QLineEdit>
#include <QMenu>
#include <cmath>

namespace camtune {
namespace {

constexpr int sliderPositions = 1000;
/// The field's width lies between theirs. A wider one takes its room from the slider.
const QString usualText = "0000000 µs";
const QString longestText = "0000000,00 µs";

/// Where a logarithmic scale starts. A range that begins at 0 has that at its very end.
double lowestOnLogScale(const FeatureState& state) {
    return state.range.min > 0 ? state.range.min : std::max(state.step, 1e-6);
}

} // namespace

NumberEditor::NumberEditor(FeatureModel& features, const Feature& edited)
    : FeatureEditor(features, edited), slider_(new Wheelless<QSlider>(Qt::Horizontal)), field_(new QLineEdit) {
    slider_->setRange(0, sliderPositions);
    slider_->setFocusPolicy(Qt::ClickFocus);
    slider_->setMinimumWidth(48);
    QSizePolicy keepingItsPlace = slider_->sizePolicy();
    keepingItsPlace.setRetainSizeWhenHidden(true);
    slider_->setSizePolicy(keepingItsPlace);
    field_->setAlignment(Qt::AlignRight);
    field_->setFixedWidth(widthFor(usualText));
    for (QWidget* control : std::initializer_list<QWidget*>{slider_, field_})
        control->installEventFilter(this);
    arrange({slider_, field_});
    giveKeyboardBack(*field_, [this] { return model.statusOf(feature) != ValueStatus::Failed; });

    // A click on the groove moves the handle before the press is signalled, so a drag begins at its first move.
    connect(slider_, &QSlider::actionTriggered, this, [this] { slide(slider_->sliderPosition()); });
    connect(slider_, &QSlider::sliderReleased, this, [this] {
        gesture_ = Gesture::None;
        showValue(value_);
    });
    connect(field_, &QLineEdit::editingFinished, this, &NumberEditor::commitText);
    if (feature.hasSuggestions)
        connect(field_->addAction(themedIcon("expanded"), QLineEdit::TrailingPosition), &QAction::triggered, this,
                &NumberEditor::offerSuggestions);
}

int NumberEditor::widthFor(const QString& text) const {
    return fontMetrics().horizontalAdvance(text) + 16;
}

double NumberEditor::shareOf(double value) const {
    const Range range = state().range;
    const double low = lowestOnLogScale(state());
    const double share = feature.logarithmic ? std::log(std::max(value, low) / low) / std::log(range.max / low)
                                             : (value - range.min) / (range.max - range.min);
    return std::isfinite(share) ? std::clamp(share, 0.0, 1.0) : 0;
}

double NumberEditor::valueAt(double share) const {
    const Range range = state().range;
    if (!feature.logarithmic || share == 0 || share == 1)
        return std::lerp(range.min, range.max, share);
    const double low = lowestOnLogScale(state());
    // The slider resolves no more than three digits, and round figures are easier to read.
    return QString::number(low * std::pow(range.max / low, share), 'g', 3).toDouble();
}

void NumberEditor::slide(int position) {
    if (!value_ || !state().value)
        return;
    if (gesture_ == Gesture::None)
        gesture_ = model.session().newGesture();
    if (const double value = state().nearest(valueAt(static_cast<double>(position) / sliderPositions)); value != value_)
        model.edit(feature, value, gesture_);
}

void NumberEditor::commitText() {
    if (!field_->isModified())
        return;
    field_->setModified(false);
    model.editText(feature, field_->text());
}

void NumberEditor::offerSuggestions() {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Suggestion& suggestion : state().suggestions)
        if (value_)
            menu->addAction(suggestion.label + '\t' + shownAs(feature, suggestion.value), this,
                            [this, value = suggestion.value] { model.edit(feature, value); });
    menu->popup(field_->mapToGlobal(field_->rect().bottomLeft()));
}

void NumberEditor::showValue(std::optional<double> value) {
    value_ = value;
    if (const QString text = value ? shownAs(feature, *value) : QString();
        !field_->isModified() && text != field_->text()) {
        field_->setText(text);
        field_->setFixedWidth(std::clamp(widthFor(text + ' '), widthFor(usualText), widthFor(longestText)));
        // If it is too long still, the unit is cut off and not the first digit.
        field_->hasFocus() ? field_->selectAll() : field_->home(false);
    }
    // A description that states no limits leaves nothing to slide between.
    constexpr double widestRange = 2e9;
    slider_->setVisible(state().range.max - state().range.min < widestRange);
    if (value && !slider_->isSliderDown() && state().value)
        slider_->setValue(qRound(shareOf(*value) * sliderPositions));
}

bool NumberEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn && watched == field_)
        QMetaObject::invokeMethod(field_, &QLineEdit::selectAll, Qt::QueuedConnection);
    if (event->type() == QEvent::FocusOut && watched == field_)
        field_->home(false);
    if (event->type() != QEvent::KeyPress || !value_ || !state().value)
        return false;
    const auto& press = *static_cast<QKeyEvent*>(event);
    const int key = press.key();
    const bool onSlider = watched == slider_;
    const int direction = (key == Qt::Key_Up || (onSlider && key == Qt::Key_Right)) -
                          (key == Qt::Key_Down || (onSlider && key == Qt::Key_Left));
    if (direction == 0)
        return onSlider &&
               (key == Qt::Key_Home || key == Qt::Key_End || key == Qt::Key_PageUp || key == Qt::Key_PageDown);
    field_->setModified(false);
    model.edit(feature, state().neighbour(*value_, direction));
    return true;
}

} // namespace camtune
