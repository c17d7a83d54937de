#include "core/capture/video_source.h"

#include <QFileInfo>

namespace camtune {

bool isVideoFileName(const QString& path) {
    return QStringList{"avi", "mp4", "m4v", "mkv", "mov", "webm", "mpg", "mpeg", "wmv"}.contains(
        QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

} // namespace camtune
