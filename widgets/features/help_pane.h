#pragma once

#include "core/model/feature_model.h"

#include <QScrollArea>

class QLabel;

namespace camtune {

/// What a feature means, its range, step, default and register, and what of that is assumed.
class HelpPane : public QScrollArea {
    Q_OBJECT

public:
    explicit HelpPane(FeatureModel& model);

    /// With none, it explains the panel.
    void explain(const Feature* feature);
    /// The same as the markup of a tool tip.
    static QString toolTipOf(const FeatureModel& model, const Feature& feature);

private:
    static QString factsOf(const FeatureModel& model, const Feature& feature);
    static QString assumptionOf(const Feature& feature);

    FeatureModel& model_;
    QLabel* title_;
    QLabel* meaning_;
    QLabel* facts_;
    QLabel* assumption_;
};

} // namespace camtune
