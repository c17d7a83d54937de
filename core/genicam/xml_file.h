#pragma once

#include "core/base/files.h"

#include <QByteArray>

namespace camtune {

/// Of a description as the camera gives it, and of the XML in a zip. The largest that we have met has 1.3 MiB.
constexpr qint64 largestGenicamXml = 32 * mebibyte;

/// Stands for any camera that describes itself.
inline const QString genicamName = "genicam";
/// Whether the path ends in .xml or .zip.
bool namesGenicamFile(const QString& path);

/// The bytes of a description's XML, which may be zipped or padded with NULs. A zip is checked against its own
/// checksum.
Result<QByteArray> unpackXml(const QByteArray& file);

} // namespace camtune
