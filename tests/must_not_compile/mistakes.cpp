// Each mistake is switched on by its macro, and must then stop the compiler. tests/CMakeLists.txt has the messages.

#include "core/camera/camera.h"

namespace camtune {

SensorPoint makeMistakes(Camera& camera, const SensorGeometry& geometry) {
#ifdef IGNORED_RESULT
    camera.reset();
#endif
#ifdef FEATURE_BY_STRING
    camera.description().find("ExposureTime");
#endif
#ifdef WIDGET_POINT_AS_FRAME_POINT
    geometry.toSensor(QPoint(1, 2));
#endif
#ifdef TABLE_POINT_AS_SENSOR_POINT
    geometry.toFrame(TablePoint{1, 2});
#endif
    return camera.reset() ? geometry.toSensor(FramePoint(1, 2)) : SensorPoint();
}

} // namespace camtune
