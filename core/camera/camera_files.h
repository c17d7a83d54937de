#pragma once

#include "core/camera/camera.h"

namespace camtune {

// Each is as the method of Camera that has its name.

Result<std::vector<CameraFile>> listFiles(Unit& unit);
Result<FileContents> getFile(Unit& unit, const QString& name, const Progress& progress);
Result<FileContents> putFile(Unit& unit, const FileContents& file, const BackupKeeper& keeper,
                             const Progress& progress);

} // namespace camtune
