#pragma once

#include "app/window/window_context.h"
#include "widgets/flat/flat_overlay.h"
#include "widgets/flat/flat_panel.h"
#include "widgets/measure/measure_tool.h"

namespace camtune {

/// What the flat-field panel asks for, with the questions that go with it.
class FlatActions : public QObject {
    Q_OBJECT

public:
    FlatActions(const WindowContext& context, const MeasureTool& measure);

    void usePanel(FlatPanel& panel);
    /// Dust is marked while the panel is in view.
    void setShown(bool shown);
    const FlatOverlay& overlay() const { return overlay_; }
    void continueFrom(const FlatActions& other);

private:
    /// Null if the correction is the display's.
    const FlatScheme* scheme() const;
    void updatePanel();
    void forgetFigures();
    void run(const QString& label, OperationRunner::Kind kind, const Operation& operation);
    void measure();
    void askToCalibrate(FlatStep step);
    void calibrate(FlatStep step);
    /// Reads the table in a job of its own, so that the next one has something for Undo to put back.
    void withPresentTable(const QString& label, const std::function<void()>& then);
    void take(FlatStep step);
    void updatePreview();
    void askToStore();
    void askForBank(const QString& title, const QString& question, const std::function<void(const QString&)>& use);
    void askForFile(bool toSave);

    const WindowContext& context_;
    const MeasureTool& measure_;
    FlatOverlay overlay_;
    FlatPanel* panel_ = nullptr;
    bool isShown_ = false;
    std::array<std::shared_ptr<const FrameAverager>, 2> taken_; ///< By FlatStep, for the display's correction.
    std::shared_ptr<const FlatMap> map_;
    std::optional<SensorGeometry> geometry_;
    std::array<bool, 2> calibrated_{}; ///< By FlatStep.
};

} // namespace camtune
