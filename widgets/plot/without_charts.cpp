#include "widgets/plot/stroke_painter.h"

namespace camtune {

StrokePainter makeStrokePainter() {
    return drawStrokes;
}

} // namespace camtune
