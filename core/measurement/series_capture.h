#pragma once

#include "core/measurement/series_analysis.h"

#include <QRect>

namespace camtune {

enum class Lens { Covered, Uncovered };

/// How to take a series.
struct SeriesPlan {
    static constexpr int fewestSteps = 10;
    static constexpr int mostSteps = 100;
    /// It is enough for every figure, and keeps a series below 100 MB.
    static constexpr QSize usualBox{640, 480};

    QString folder;
    std::optional<QRect> box{}; ///< The part of the frame that is saved. Without one, usualBox in the middle.
    int steps = 50;
    int stackImages = 16;
    bool keepFormat = false; ///< Otherwise it takes the most bits that camera and grabber give, as the standard asks.
    std::optional<double> photonsPerMillisecond{}; ///< On each pixel, from a calibrated light.

    /// Has the user, or a shutter, do that. It need not wait: the frames show when it is done.
    std::function<void(Lens)> ask{};
    /// Called once the frames have shown it.
    std::function<void()> seen{};
    Duration settling = 2s; ///< So long they must show it, so that the hand is gone.
    Duration patience = 120s;
};

/// For SeriesPlan::photonsPerMillisecond. `field` names what was typed into.
Result<double> parsePhotons(const QString& text, const QString& field);

/// What Lens asks of the user.
QString instructionFor(Lens lens);

/// Refuses a folder that holds a series already.
Result<> requireRoomForSeries(const QString& folder);

/// Takes an EMVA 1288 series by varying the exposure under a steady light, saves it, and analyses it. Every setting is
/// put back, and a series that is not finished leaves no file.
Result<SensorAnalysis> measureSensor(const ProcedureContext& context, const SeriesPlan& plan);

} // namespace camtune
