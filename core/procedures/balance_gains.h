#pragma once

#include "core/procedures/trial.h"

#include <array>

namespace camtune {

/// The gains of red, green and blue. A colour may have several, such as one for each output, and green may have none.
struct BalanceGains {
    std::array<Features, 3> ofColour;
    Assignments enabling; ///< Without these the gains have no effect.

    const Features& red() const { return ofColour.front(); }
    const Features& blue() const { return ofColour.back(); }
    bool exist() const { return !red().empty() && !blue().empty(); }

    Features all() const;
    Result<> enable(const Trial& trial) const;
    /// Divides each colour by its ratio to green. Green moves only as far as red or blue would otherwise leave its
    /// range.
    Result<> evenOut(const Trial& trial, const std::array<double, 3>& ratios) const;
};

/// By how much a gain of that value amplifies. A gain is in dB, or in proportion to that.
double factorOf(const Feature& gain, double value);
/// The value that amplifies `factor` times as much.
double scaled(const Feature& gain, double value, double factor);

BalanceGains balanceGains(const Description& description);

} // namespace camtune
