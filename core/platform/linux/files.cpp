#include "core/platform/files.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>
#include <unistd.h>

namespace camtune::platform {

bool openFile(QFile& file, QIODevice::OpenMode mode) {
    return file.open(mode);
}

Outcome<> syncToDisk(QFileDevice& file) {
    // EINVAL is from a file system that has nothing to wait for.
    return fsync(file.handle()) == 0 || errno == EINVAL ? Outcome<>() : tl::unexpected(qt_error_string());
}

Outcome<> replaceFile(const QString& path, const std::function<bool(QFileDevice&)>& write) {
    // The commit() of Qt 6.4 ignores a failure of its own flush and sync, so nothing is left for those to do.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || !write(file))
        return tl::unexpected(file.errorString());
    return syncToDisk(file).and_then([&] { return file.commit() ? Outcome<>() : tl::unexpected(file.errorString()); });
}

Outcome<> deleteFile(const QString& path) {
    QFile file(path);
    return file.remove() || !file.exists() ? Outcome<>() : tl::unexpected(file.errorString());
}

bool isOtherThanAFile(const QString& path) {
    const QFileInfo info(path);
    return info.exists() && !info.isFile();
}

QString identityOfFile(const QString& path) {
    return QFileInfo(path).canonicalFilePath();
}

QString dataHome() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
}

} // namespace camtune::platform
