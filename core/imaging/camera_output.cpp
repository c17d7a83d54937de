#include "core/imaging/camera_output.h"

#include "core/base/text.h"

namespace camtune {

QString CameraOutput::toText() const {
    QStringList parts{isLineScan() ? Text::tr("%1 pixels a line").arg(size.width())
                                   : QString("%1 × %2").arg(size.width()).arg(size.height()),
                      format.name()};
    if (taps > 0)
        parts << Text::tr("%1 taps").arg(taps);
    return parts.join(", ");
}

} // namespace camtune
