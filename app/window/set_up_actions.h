#pragma once

#include "app/window/sensor_actions.h"
#include "app/window/window_context.h"
#include "widgets/measure/measure_tool.h"

#include <QObject>
#include <functional>

namespace camtune {

/// The commands that take a camera from a first picture to a signed-off record.
class SetUpActions : public QObject {
    Q_OBJECT

public:
    SetUpActions(const WindowContext& context, const MeasureTool& measure, const SensorActions& sensor);

    /// These three measure the box that the user has drawn, if there is one.
    void expose();
    void askForExposureTarget();
    void balance();
    void match(const FramePtr& reference);
    void askToMatchSnapshot();
    void check();
    void editAssumptions();
    void testPowerCycle();
    void askForReport();
    /// Takes over what the report would say.
    void continueFrom(const SetUpActions& other);
    void saveReport(const QString& path, const QString& unit, const QString& notes);

private:
    /// Asks first if the exposure must be switched to timed.
    void withTimedExposure(const std::function<void()>& then);
    const WindowContext& context_;
    const MeasureTool& measure_;
    const SensorActions& sensor_;
    QString notes_;
};

} // namespace camtune
