#pragma once

#include "app/window/window_context.h"
#include "core/measurement/series_capture.h"
#include "widgets/measure/measure_tool.h"

#include <QPointer>

namespace camtune {

class SensorDialog;

/// The commands that measure a sensor after EMVA 1288.
class SensorActions : public QObject {
    Q_OBJECT

public:
    SensorActions(const WindowContext& context, const MeasureTool& measure);

    void showPanel();
    /// Takes over its results.
    void continueFrom(const SensorActions& other);
    /// Shows a saved series in the panel.
    void openSeries(const QString& descriptor);
    /// Of what the panel shows.
    void saveReport(const QString& path);
    /// The last measurement of the connected camera, and never that of a series that was opened.
    const std::optional<SensorAnalysis>& ofCamera() const { return ofCamera_; }

    /// How long the picture must stay dark, or lit, before the measurement goes on.
    Duration settling = SeriesPlan().settling;

Q_SIGNALS:
    void connectDialogWanted();

private:
    void showCamera();
    void measure(SeriesPlan plan);
    void showResult(const Result<SensorAnalysis>& result);

    const WindowContext& context_;
    const MeasureTool& measure_;
    QPointer<SensorDialog> dialog_;
    std::optional<SensorAnalysis> shown_;
    std::optional<SensorAnalysis> ofCamera_;
};

} // namespace camtune
