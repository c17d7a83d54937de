#pragma once

#include "core/model/gamma_model.h"

#include <QDialog>
#include <QWidget>
#include <functional>

namespace camtune {

/// The 32 steps as numbers to read and type. It deletes itself.
class StepTable : public QDialog {
    Q_OBJECT

public:
    StepTable(QWidget* parent, GammaModel& model, const std::function<Slope()>& slope);
};

} // namespace camtune
