#pragma once

#include "core/procedures/auto_adjust.h"

namespace camtune {

constexpr int mostMeasuredFrames = 6;
/// In µs. A longer one is for the user to choose, since every try takes several frames.
constexpr double longestAutoExposure = 1e6;

/// What keeps the light out: the shortest exposure, or else a sensor that is held in reset. Empty if nothing does.
Assignments darkening(const Description& description);

/// Refuses while one of those automatic controls is on.
Result<> requireManual(const Settings& settings, const OptionalSettings& off);

/// Changes features and looks at the result.
struct Trial {
    const ProcedureContext& context;
    FrameReader reader;
    std::optional<QRect> box;
    int frames = 0;
    int mostFrames = mostMeasuredFrames;
    /// In µs. On a line-scan camera a longer exposure would lower the line rate, and so stretch the picture.
    std::optional<double> linePeriod{};
    Features kept{}; ///< Their last values stay when all else is put back.

    /// The nearest exposure that a trial may set.
    double exposureNear(const Feature& exposure, double wanted) const;
    /// Why the exposure cannot be longer. Empty if it can.
    QString whyNoLonger(const Feature& exposure) const;
    double valueOf(const Feature& feature) const { return *context.camera->settings()[feature].value; }
    Result<> set(const Feature& feature, double value) const { return set({{&feature, value}}); }
    /// As one change, since each change costs a slow link several reads.
    Result<> set(Assignments values) const;
    Result<FramePtr> look();
    /// Shows the black level, whatever the camera's setting for it means.
    Result<FramePtr> lookAtBlack();
};

enum class TrialPicture { Plain, AsPutOut };

/// Runs `find`, puts everything back, and then sets just what was found.
Result<Adjusted> adjustByTrial(const ProcedureContext& context, std::optional<QRect> box, const Features& features,
                               const std::function<Result<Adjusted>(Trial&)>& find,
                               TrialPicture picture = TrialPicture::Plain);

} // namespace camtune
