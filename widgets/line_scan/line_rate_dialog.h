#pragma once

#include "core/model/feature_model.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>

namespace camtune {

/// Works out the line rate for square pixels, and sets it where the camera has one.
class LineRateDialog : public QDialog {
    Q_OBJECT

public:
    /// `pixels` is the width of the picture.
    LineRateDialog(QWidget* parent, FeatureModel& features, int pixels);

private:
    void workOut();
    void apply();
    bool isExposureTooLong() const;
    /// Empty if the camera can take that rate.
    QString obstacleTo(double rate) const;

    FeatureModel& features_;
    int pixels_;
    const Feature* feature_;
    QLineEdit* speed_ = new QLineEdit;
    QComboBox* speedUnit_ = new QComboBox;
    QLineEdit* view_ = new QLineEdit;
    QLabel* result_;
    QLabel* obstacle_;
    QWidget* set_ = nullptr;
    double rate_ = 0;
};

} // namespace camtune
