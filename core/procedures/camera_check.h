#pragma once

#include "core/procedures/procedure.h"

#include <vector>

namespace camtune {

struct CheckItem {
    enum class Verdict {
        Passed,
        Corrected, ///< An assumption was wrong, and the right answer is now remembered.
        Failed,
        Inconclusive,
    };

    QString id; ///< It never changes, for scripts.
    QString title;
    Verdict verdict = Verdict::Inconclusive;
    QString detail;
};

QString toText(CheckItem::Verdict verdict);

using CheckReport = std::vector<CheckItem>;

/// Tests the link, the data bits, the order of the taps, odd against even pixels, the Bayer order and the defect
/// table's coordinates, as far as the camera has them. Every setting is put back.
Result<CheckReport> checkCamera(const ProcedureContext& context);

} // namespace camtune
