#pragma once

#include "core/platform/outcome.h"

#include <QFile>
#include <functional>

namespace camtune::platform {

// An error here is the cause alone. On Windows a virus scanner or an indexer may hold any file for a moment, so
// opening, replacing and deleting try again for two seconds.

/// As QFile::open().
bool openFile(QFile& file, QIODevice::OpenMode mode);
/// Waits until the disk has what was written. A network or full disk may report its failure only now.
Outcome<> syncToDisk(QFileDevice& file);
/// Has `write` fill a new file, waits until the disk has it, and puts it in the place of `path` in one step. If `write`
/// gives false, its file tells the cause.
Outcome<> replaceFile(const QString& path, const std::function<bool(QFileDevice&)>& write);
/// A file that is not there counts as deleted.
Outcome<> deleteFile(const QString& path);

/// Whether the path leads to a folder, a device or a pipe. On Windows, names such as COM3 and NUL do so in every
/// folder.
bool isOtherThanAFile(const QString& path);

/// The same for every path that leads to the file, which must exist.
QString identityOfFile(const QString& path);

/// Where the user's programs keep their data. XDG_DATA_HOME overrides it on every system.
QString dataHome();

} // namespace camtune::platform
