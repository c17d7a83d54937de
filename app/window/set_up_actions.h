#pragma once

#include "auto_adjust.h"
#include "camera_check.h"
#include "measure_tool.h"
#include "shell.h"

#include <QObject>
#include <functional>

namespace camtune {

/// The commands that take a camera from a first picture to a signed-off record.
class SetUpActions : public QObject {
    Q_OBJECT

public:
    SetUpActions(const Shell& shell, const MeasureTool& measure);

    /// Both measure the box that the user has drawn, if there is one.
    void expose();
    void balance();
    void check();
    void editAssumptions();
    void askForReport();
    void saveReport(const QString& path, const QString& unit, const QString& notes);

private:
    void adjust(const QString& label, const std::function<Result<Adjusted>(const Stage&)>& procedure);

    const Shell& shell_;
    const MeasureTool& measure_;
    CheckReport lastCheck_;
    QString unit_;
    QString notes_;
};

} // namespace camtune
