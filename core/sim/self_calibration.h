#pragma once

#include "core/sim/device.h"

namespace camtune::sim {

/// What a camera sees when it calibrates itself: its whole sensor, in converter counts above `black`.
struct Sight {
    std::vector<double> columns;
    std::vector<double> blocks; ///< Of Correction::blockSide, row by row.
    double peak = 0;            ///< The brightest column, as a share of full scale.

    /// Through `correction`, and with the black level taken off if that keeps it.
    static Sight of(const Device& device, const Correction& correction);
};

/// A gain of 1 among the coefficients that only the simulator sees.
constexpr int innerUnity = 16'384;

/// Codes of `unity` for a gain of 1 that raise each level to the highest.
std::vector<int> gainsRaising(std::span<const double> levels, int unity = innerUnity);
/// Codes of half a count that bring each level to 0.
std::vector<int> offsetsRemoving(std::span<const double> levels);
/// (code + bias) / unity for each of the device's coefficients of that name.
std::vector<float> scaledCodes(const Device& device, const QString& name, double unity, double bias = 0);
/// Makes the coefficients `to` as those `from`, also where those are missing.
void copyCodes(Device& device, const QString& from, const QString& to);

} // namespace camtune::sim
