#include "core/optics/focus_zones.h"

#include "core/imaging/histogram.h"
#include "core/optics/sharpness.h"

namespace camtune {

FocusZones focusZonesOf(const Frame& frame, std::optional<QRect> centre) {
    const QSize whole = frame.layout.size;
    const QSize size = whole * 0.3;
    const QSize margin = whole / 40;
    const QSize room = whole - size - margin;
    const std::array<QPoint, FocusZones::names.size()> corners{
        {{(whole - size).width() / 2, (whole - size).height() / 2},
         {margin.width(), margin.height()},
         {room.width(), margin.height()},
         {margin.width(), room.height()},
         {room.width(), room.height()}}};
    FocusZones focus;
    for (std::size_t zone = 0; zone < corners.size(); ++zone) {
        const QRect box = zone == 0 && centre ? *centre & QRect({}, whole) : QRect(corners.at(zone), size);
        focus.zones.at(zone) = {box, sharpnessOf(frame, box),
                                !box.isEmpty() && histogramOf(frame, box).percentile(0.97) >= 0.995};
    }
    return focus;
}

} // namespace camtune
