#pragma once

#include "widgets/features/feature_editor.h"

class QLineEdit;
class QSlider;

namespace camtune {

/// A slider and a field that takes a number with or without a unit. The arrow keys go by the feature's own steps.
class NumberEditor final : public FeatureEditor {
public:
    NumberEditor(FeatureModel& features, const Feature& edited);

    void showValue(std::optional<double> value) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    const FeatureState& state() const { return model.stateOf(feature); }
    /// From 0 to 1 along the slider, and back.
    int widthFor(const QString& text) const;
    double shareOf(double value) const;
    double valueAt(double share) const;
    void slide(int position);
    void commitText();
    void offerSuggestions();

    QSlider* slider_;
    QLineEdit* field_;
    std::optional<double> value_;
    Gesture gesture_ = Gesture::None;
};

} // namespace camtune
