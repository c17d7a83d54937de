#pragma once

#include "core/imaging/frame.h"
#include "core/optics/colour_fit.h"
#include "core/sim/sim_options.h"

#include <QRect>
#include <array>

namespace camtune::sim {

/// The simulated converter has 12 bits, whatever the output.
constexpr int converterBits = 12;
constexpr int converterTop = 4095;
/// The exposure at which the chart's white comes out just short of clipping, in µs.
constexpr double goodExposure = 20'000;

enum class Pattern { Off, GreyScale, Ramp, White, ColourBar, Black };

/// A flat-field correction: (count + offset) × gain. Each part may be empty.
struct Correction {
    static constexpr int blockSide = 128;

    std::vector<float> offsets; ///< These two are by colour plane, and then by column of the sensor.
    std::vector<float> gains;
    std::vector<float> blocks; ///< Further gains, row by row. They are interpolated between the blocks' centres.
    bool keepsBlack = false;   ///< The gains leave the black level as it is.

    bool isEmpty() const { return offsets.empty() && gains.empty() && blocks.empty(); }
};

/// How a camera's registers have its sensor read, in terms that all cameras share.
/// Arrays by channel are R, Gr, Gb, B for a Bayer sensor, R, G, B for colour output, and only the first for mono.
struct Readout {
    QRect region;
    int binningX = 1; ///< It averages, where binningY adds.
    int binningY = 1;
    int decimation = 1;
    bool reverseX = false;
    bool reverseY = false;
    Colours sensorColours = Colours::Mono; ///< Of the whole, unflipped sensor.
    int depth = 8;
    Packing packing = Packing::None;
    int taps = 0; ///< 0 where the camera has no such setting.
    Light light = Light::Scene;
    double flicker = 0;
    double defocus = 0;
    /// What each colour of the output takes of the light's red, green and blue: the filters' overlap and the camera's
    /// matrix together. The noise does not pass through it.
    ColourMatrix colourMix = identityMatrix;
    Flaws flaws;
    PixelPhysics pixel;
    CableFaults cable;

    std::array<double, 4> exposure{}; ///< µs.
    std::array<double, 4> gain{1, 1, 1, 1};
    std::array<double, 4> oddColumnGain{1, 1, 1, 1};
    std::array<double, 4> black{}; ///< Converter counts.
    double rowNoise = 0;           ///< Converter counts.
    std::array<Pattern, 4> pattern{};
    bool patternsRunDown = false;

    Correction correction;
    std::vector<Sample> tone; ///< For each converter code. Empty while the table is off.
    std::vector<QPoint> corrected;
    std::vector<QPoint> highlighted;

    Duration period{};
    bool triggered = false;
    Duration triggerDelay{};
    bool lineScan = false;

    FrameLayout layout() const;
    /// Moves the region by a pixel where a flip would otherwise change the colour of the first pixel.
    void keepBayerOrderWhenFlipped();
};

} // namespace camtune::sim
