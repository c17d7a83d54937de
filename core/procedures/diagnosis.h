#pragma once

#include "core/capture/capture.h"
#include "core/device/settings.h"
#include "core/imaging/histogram.h"

#include <optional>
#include <vector>

namespace camtune {

/// What can be seen of a picture that may be missing or useless.
struct Observation {
    const Settings* camera = nullptr; ///< Null unless a connected camera makes the frames.
    CaptureStatus status;
    Duration silence{};       ///< Since the last frame.
    Duration longestPeriod{}; ///< That the camera has been set to in that time.
    const Frame* frame = nullptr;
    const Histogram* histogram = nullptr;
};

struct Diagnosis {
    enum class Cause {
        Trigger,
        Stalled,
        Grabber,
        PacketLoss,
        PacketSize,
        TestPattern,
        GammaTable,
        DarkChannel,
        Dark,
        Saturated
    };
    enum class Cure { SetFeatures, SendPulse, RestartSource, AutoExposure, TuneLink };

    struct Remedy {
        QString label;
        Cure cure = Cure::SetFeatures;
        Assignments settings{};
    };

    Cause cause = Cause::Stalled;
    QString text;
    std::vector<Remedy> remedies{};
};

/// The likeliest cause, if anything is wrong.
std::optional<Diagnosis> diagnose(const Observation& seen);

} // namespace camtune
