#pragma once

#include "widgets/features/feature_editor.h"

class QLabel;

namespace camtune {

/// A feature's label and control, a dot for its status, and a line that says what is wrong or in the way.
class FeatureRow : public QWidget {
    Q_OBJECT

public:
    FeatureRow(FeatureModel& model, const Feature& feature, int labelWidth);

    const Feature& feature() const { return feature_; }
    void refresh();

Q_SIGNALS:
    /// The mouse has come over it.
    void pointedAt();

protected:
    void paintEvent(QPaintEvent* event) override;
    void enterEvent(QEnterEvent* event) override;

private:
    FeatureModel& model_;
    const Feature& feature_;
    QLabel* label_;
    FeatureEditor* editor_;
    QLabel* detail_;
    QLabel* note_;
};

} // namespace camtune
