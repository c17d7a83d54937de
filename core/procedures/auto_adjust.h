#pragma once

#include "core/procedures/procedure.h"

#include <QRect>
#include <optional>

namespace camtune {

struct Adjusted {
    bool reached = false;
    int frames = 0; ///< That were measured.
    QString text;
    QStringList warnings{};              ///< What it has cost, or has left different.
    std::map<QString, double> figures{}; ///< By their keys in JSON.
};

/// What must be set before the exposure time has any effect, if the exposure is off or automatic.
Assignments timingOfExposure(const Settings& settings);

/// The mean level, as a share of full scale, that leaves room for highlights.
constexpr double defaultExposureTarget = 0.4;

/// Sets ExposureTime so that the mean of the box, or of the whole frame, is at `target` before the gamma table.
Result<Adjusted> autoExpose(const ProcedureContext& context, std::optional<QRect> box,
                            double target = defaultExposureTarget);

bool canBalance(const Description& description);
/// Sets the colour gains so that the box, or the whole frame, is neutral on average. Green stays as it is, unless the
/// range of red or blue runs out.
Result<Adjusted> autoBalance(const ProcedureContext& context, std::optional<QRect> box);

/// Sets the exposure, and the red and blue gains, so that each colour's mean in the box is within 1 % of that of
/// `reference`. It compares what the cameras put out, so the gamma table stays as it is.
Result<Adjusted> autoMatch(const ProcedureContext& context, std::optional<QRect> box, const Frame& reference);

} // namespace camtune
