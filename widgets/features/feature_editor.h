#pragma once

#include "core/model/feature_model.h"

#include <QWidget>

namespace camtune {

/// The control for one feature. It sends only what the user does, so showing a value never writes it back.
class FeatureEditor : public QWidget {
public:
    static FeatureEditor* create(FeatureModel& model, const Feature& feature);

    /// Nothing while the value is not known.
    virtual void showValue(std::optional<double> value) = 0;

protected:
    FeatureEditor(FeatureModel& features, const Feature& edited) : model(features), feature(edited) {}
    /// Lays the controls out in a row. The last one takes the focus.
    void arrange(std::initializer_list<QWidget*> controls);

    FeatureModel& model;
    const Feature& feature;
};

} // namespace camtune
