#pragma once

#include "core/measurement/image_stack.h"

#include <QList>
#include <QPointF>

namespace camtune {

/// One exposure of one channel, with light and without.
struct SeriesStep {
    double nanoseconds = 0;
    double light = 0; ///< Photons for each pixel, or anything that is in proportion to them.
    ChannelLevels bright;
    ChannelLevels dark;

    double signal() const { return bright.mean - dark.mean; }
    double shotVariance() const { return bright.variance - dark.variance; }
};

/// Each is missing where the series cannot tell it.
struct SensorFigures {
    std::optional<double> systemGain;         ///< DN/e-.
    std::optional<double> quantumEfficiency;  ///< %.
    std::optional<double> darkNoise;          ///< e-.
    std::optional<double> saturationCapacity; ///< e-, where the noise is greatest.
    std::optional<double> fullWell;           ///< e-, where the signal ends. It is no figure of the standard.
    std::optional<double> snrMaxDb;
    std::optional<double> dynamicRangeDb;
    std::optional<double> linearityErrorMin; ///< %.
    std::optional<double> linearityErrorMax; ///< %.
    std::optional<double> dsnu;              ///< e-.
    std::optional<double> prnu;              ///< %.
};

/// The linear camera model of EMVA 1288, release 4.0, for one channel.
struct LinearModel {
    std::vector<SeriesStep> steps; ///< By rising light.
    SensorFigures figures;
    std::size_t peak = 0;             ///< The step of saturation, or the last if there is none.
    double darkVariance = 0;          ///< DN², at no exposure.
    bool darkNoiseUnresolved = false; ///< The converter's steps hide it, so its figure is an upper limit.
    int hotPixels = 0;                ///< In the dark stack.
    double dsnuWithoutHot = 0;        ///< e-. It is no figure of the standard.
    QList<QPointF> linearityErrors;   ///< Light and %, within the range of the fit.
};

/// The system gain is fitted up to this share of the saturation signal.
constexpr double gainFitEnd = 0.7;

/// `pairs` give all but the nonuniformity, which comes from the one of `stacks` that is nearest to half of saturation.
/// It has no figures if the noise does not grow with the signal.
LinearModel fitLinearModel(std::vector<SeriesStep> pairs, const std::vector<SeriesStep>& stacks, bool calibrated);

/// The one whose signal is nearest to `signal`. There must be one.
const SeriesStep& stepNearest(const std::vector<SeriesStep>& steps, double signal);

} // namespace camtune
