#pragma once

#include "core/sim/readout.h"
#include "core/sim/scene.h"

#include <random>

namespace camtune::sim {

/// Makes frames: light, noise, bad pixels, gain, flat-field and defect correction, the tone table, and then the
/// output's order and depth.
class Sensor {
public:
    Sensor(Scene scene, std::vector<BadPixel> badPixels);

    /// `seconds` places what moves.
    void capture(const Readout& readout, double seconds, Frame& frame);
    Scene& scene() { return scene_; }

private:
    /// Converter counts of one row of the region, in the sensor's order.
    void readSensorRow(const Readout& readout, int plane, int y, double seconds);
    std::span<const Sample> gatherLight(const Readout& readout, Scene::Filter filter, int y, double seconds);
    void addDarkStripes(const Readout& readout, int plane);
    void correctFlatField(const Readout& readout, int plane, int y);
    void mendAndHighlight(const Readout& readout, int y);
    void drawPattern(const Readout& readout, const FrameLayout& layout, int plane, int y);

    Scene scene_;
    std::vector<BadPixel> badPixels_;
    std::vector<float> noise_;
    std::minstd_rand random_;
    std::vector<Sample> moving_;
    std::vector<Sample> binned_;
    std::vector<Sample> counts_;
    std::map<int, std::vector<int>> darkStripes_; ///< By plane and column.
};

Scene::Filter filterOf(const Readout& readout, int plane);

/// What a pixel in full light reads after an exposure of 1 µs, in converter counts.
constexpr double countsPerMicrosecond = 3800 / goodExposure;

} // namespace camtune::sim
