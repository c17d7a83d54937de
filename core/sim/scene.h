#pragma once

#include "core/imaging/frame.h"
#include "core/optics/colour_fit.h"
#include "core/sim/sim_options.h"

#include <QPoint>
#include <map>

namespace camtune::sim {

struct BadPixel {
    enum class Kind { Hot, Dead };
    QPoint at;
    Kind kind = Kind::Hot;
};

/// The same for the same unit. The first `count` of an endless series, none within 8 pixels of an edge.
std::vector<BadPixel> badPixelsOf(unsigned unit, QSize sensor, int count);

/// How a column of a unit differs from the others. Its deviation is 1. Each `kind` has its own pattern.
float stripeOf(unsigned unit, int kind, int column);

struct Speck {
    QPoint at;
    double radius = 0; ///< The deviation of its bell, in pixels.
    double depth = 0;  ///< As a share.
};

std::vector<Speck> specksOf(const Flaws& flaws, QSize sensor);

/// The light that falls on a sensor: the test chart, or a picture that covers the sensor and is cut to its shape.
class Scene {
public:
    /// Full light.
    static constexpr Sample white = 65535;

    /// What one pixel lets through: the sensor's own layout, or one colour of three.
    struct Filter {
        Colours colours = Colours::Mono;
        int channel = 0;
        Light light = Light::Scene;
        bool lineScan = false; ///< Its rows are moments, so the lens and the dust are the same in each.
        Flaws flaws{};
        double defocus = 0;
        ColourMatrix colourMix = identityMatrix;

        auto operator<=>(const Filter&) const = default;
    };

    explicit Scene(QSize size, FramePtr picture = nullptr) : size_(size), picture_(std::move(picture)) {}

    /// Linear light. It is one row and column larger than the sensor, and is worked out at the first call.
    std::span<const Sample> row(Filter filter, int y);
    /// Draws what moves into a copy of a row. Returns false, and copies nothing, for a row that it does not touch.
    bool rowWithMotion(Filter filter, int y, double seconds, std::vector<Sample>& copy);

    QSize size() const { return size_; }

private:
    std::vector<Sample> develop(Filter filter) const;

    QSize size_;
    FramePtr picture_;
    std::map<Filter, std::vector<Sample>> planes_;
};

} // namespace camtune::sim
