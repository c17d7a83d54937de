#pragma once

#include "core/imaging/frame_hints.h"
#include "core/measurement/series_faults.h"
#include "core/procedures/procedure.h"

namespace camtune {

/// What an EMVA 1288 series says of a sensor.
struct SensorAnalysis {
    QString descriptor; ///< Its path.
    QString origin;     ///< The camera and the time, if the images tell them.
    PixelFormat format;
    int bits = 0;
    QSize size;
    bool calibrated = false;
    std::vector<LinearModel> channels; ///< In the order of format.channelNames().
    std::vector<SeriesFault> faults;
    std::optional<double> gainSetting{}; ///< The camera's Gain, if the images tell it.

    /// The one that stands for the sensor: the first green, unless another has figures that it lacks.
    std::size_t mainChannel() const;
};

/// What the user says of images that do not say it themselves.
struct SeriesHints {
    FrameHints file{};
    std::optional<Colours> bayerOrder{};
};

/// It holds one image and one sum at a time. Of `context` it uses only the progress and the stop.
Result<SensorAnalysis> analyseSeries(const QString& descriptorPath, const SeriesHints& hints = {},
                                     const ProcedureContext& context = {});

} // namespace camtune
