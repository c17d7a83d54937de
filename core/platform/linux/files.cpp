#include "core/platform/files.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStandardPaths>
#include <unistd.h>

namespace camtune::platform {

Outcome<> replaceFile(const QString& path, const std::function<bool(QFileDevice&)>& write) {
    // The commit() of Qt 6.4 ignores a failure of its own flush and sync, so nothing is left for those to do.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || !write(file))
        return tl::unexpected(file.errorString());
    // A network or full disk may report its failure only now. EINVAL is from a file system with nothing to wait for.
    if (fsync(file.handle()) != 0 && errno != EINVAL)
        return tl::unexpected(qt_error_string());
    return file.commit() ? Outcome<>() : tl::unexpected(file.errorString());
}

Outcome<> deleteFile(const QString& path) {
    QFile file(path);
    return file.remove() || !file.exists() ? Outcome<>() : tl::unexpected(file.errorString());
}

bool isOtherThanAFile(const QString& path) {
    const QFileInfo info(path);
    return info.exists() && !info.isFile();
}

QString dataHome() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
}

} // namespace camtune::platform
