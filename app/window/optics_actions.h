#pragma once

#include "app/window/window_context.h"
#include "widgets/optics/colour_panel.h"
#include "widgets/optics/edge_panel.h"
#include "widgets/optics/focus_overlay.h"
#include "widgets/optics/ruler_tool.h"

namespace camtune {

/// The tools for focus, length and colour, and what they ask of the camera.
class OpticsActions : public QObject {
    Q_OBJECT

public:
    OpticsActions(const WindowContext& context, const MeasureTool& measure);

    void usePanels(EdgePanel& edgePanel, ColourPanel& colourPanel);
    /// A small window with the focus ring of the simulator's lens.
    void showLens();

    FocusOverlay focus;
    EdgeTool edge;
    RulerTool ruler;
    ChartTool chart;

private:
    void followSettings();
    void forgetReadings();
    void showLength();
    void askForLength();
    ColourPanel::Offer offer() const;
    void updateColourPanel();
    /// Without `parts` it only measures.
    void runOnChart(std::optional<ColourParts> parts);
    void askToSaveMatrix();

    const WindowContext& context_;
    EdgePanel* edgePanel_ = nullptr;
    ColourPanel* colourPanel_ = nullptr;
    RawValues settingsSeen_;
    std::optional<GammaTable> tableSeen_;
};

} // namespace camtune
