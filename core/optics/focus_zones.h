#pragma once

#include "core/imaging/frame.h"

#include <QRect>
#include <array>

namespace camtune {

/// The sharpness of the middle and of each corner, as sharpnessOf() gives it. A tilted sensor or lens has them peak at
/// different settings.
struct FocusZones {
    static constexpr std::array names{"centre", "top_left", "top_right", "bottom_left", "bottom_right"};

    struct Zone {
        QRect box;
        std::optional<double> sharpness;
        bool isClipped = false; ///< Clipping makes a blurred edge look sharper.
    };

    std::array<Zone, names.size()> zones;
};

/// `centre` takes the place of the middle zone.
FocusZones focusZonesOf(const Frame& frame, std::optional<QRect> centre = {});

} // namespace camtune
