#pragma once

#include "core/defects/frame_averager.h"
#include "core/imaging/frame_point.h"

#include <QPoint>
#include <array>
#include <vector>

namespace camtune {

enum class DefectKind { Hot, Dead };

QString toText(DefectKind kind);

// Thresholds count in deviations of the noise around a pixel.
/// Noise passes it in about one of 700 searches of 8.9 million pixels.
constexpr double defaultThreshold = 6.3;
constexpr double leastThreshold = 4;
constexpr double mostThreshold = 512;

struct Candidate {
    FramePoint pixel;
    float sigmas = 0;
    float share = 0;        ///< Its distance from its neighbours, as a share of full scale. Negative if it is darker.
    bool clustered = false; ///< A neighbour from which it would be mended is bad too.
};

/// What lies above a threshold.
struct Findings {
    std::vector<Candidate> pixels; ///< The worst first, without those in bad lines.
    std::vector<int> badColumns;
    std::vector<int> badRows;
};

/// How far the pixels of an averaged frame stand out from the median of their eight neighbours of the same colour.
struct Deviations {
    static constexpr std::size_t mostCandidates = 100'000;
    /// The histogram's bins are evenly spaced in the logarithm, from here to mostThreshold.
    static constexpr double histogramStart = 2;

    FrameLayout layout;
    double meanLevel = 0;              ///< From 0 to 1.
    std::vector<Candidate> candidates; ///< Above leastThreshold, the worst first.
    std::array<std::uint32_t, 96> histogram{};

    Findings above(double threshold) const;
};

/// The noise is estimated tile by tile and colour by colour, so that vignetting does not matter.
Result<Deviations> measureDeviations(const FrameAverager& frames, DefectKind kind);

} // namespace camtune
