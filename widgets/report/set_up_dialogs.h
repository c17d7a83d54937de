#pragma once

#include "core/procedures/camera_check.h"

#include <QDialog>
#include <QWidget>

namespace camtune {

// Each deletes itself.

/// Shows the result of a camera check.
class CheckDialog : public QDialog {
    Q_OBJECT

public:
    CheckDialog(QWidget* parent, const CheckReport& report);
};

/// Asks for what only the user knows of a report.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(QWidget* parent, const QString& unit, const QString& notes, bool checked, bool survivalIsTested);

Q_SIGNALS:
    void filledIn(const QString& unit, const QString& notes);
};

/// Lets the user correct what is assumed about a model's picture.
class AssumptionsDialog : public QDialog {
    Q_OBJECT

public:
    AssumptionsDialog(QWidget* parent, const Description& description, const Assumptions& present);

Q_SIGNALS:
    void chosen(const camtune::Assumptions& assumptions);

private:
    Assumptions assumptions_;
};

} // namespace camtune
