#pragma once

#include "core/imaging/frame.h"

#include <optional>
#include <vector>

namespace camtune {

// No manual says exactly what a test pattern shows, so each of these can answer that it cannot tell.

struct StuckBit {
    int lane = 0;
    int bit = 0;
    bool high = false;
    bool operator==(const StuckBit&) const = default;
};

/// Notes which data bits have been seen at both levels. A lane is a tap, or a colour of an RGB camera.
class BitWatch {
public:
    explicit BitWatch(int lanes) : everHigh_(lanes), everLow_(lanes) {}

    void add(const Frame& frame);
    std::vector<StuckBit> stuckBits() const;

private:
    int depth_ = 0;
    std::vector<unsigned> everHigh_;
    std::vector<unsigned> everLow_;
};

/// Whether a ramp runs the same way between every two neighbouring taps. Nothing if it does not change between some.
std::optional<bool> tapsAreInOrder(const Frame& ramp, int taps);

/// The Bayer order of a frame with the usual eight bars, from white to black in any of the four directions.
std::optional<Colours> bayerOrderOfBars(const Frame& bars);

} // namespace camtune
