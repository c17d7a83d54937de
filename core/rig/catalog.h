#pragma once

#include "core/device/description.h"

namespace camtune {

struct Catalog {
    std::vector<DescriptionPtr> cameras;
    QStringList mistakes; ///< One for each of the user's files that could not be read.
};

/// The folder for the user's own descriptions.
QString userCameraFolder();

/// Those that CamTune ships, with the GenICam camera last.
std::vector<DescriptionPtr> builtInCameras();
/// The built-in cameras and the user's own, which replace built-in ones of the same id.
Catalog loadCatalog();

/// By id, or by the path of a description file. A GenICam file only names what the simulator is to carry.
Result<DescriptionPtr> findCamera(const QString& idOrPath);

/// Reads a file and those it extends. A mistake is reported with file and line.
Result<DescriptionPtr> readDescription(const QString& path);

} // namespace camtune
