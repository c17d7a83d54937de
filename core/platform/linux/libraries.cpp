#include "core/platform/libraries.h"

#include <QFile>
#include <QLibrary>
#include <elf.h>

namespace camtune::platform {

Outcome<Library> Library::load(const QString& path) {
    QLibrary library(path);
    return library.load() ? Outcome<Library>(Library(path)) : tl::unexpected(library.errorString());
}

QFunctionPointer Library::find(const char* name) const {
    return QLibrary::resolve(path_, name);
}

bool is32BitLibrary(const QString& path) {
    QFile file(path);
    return sizeof(void*) > 4 && file.open(QIODevice::ReadOnly) &&
           file.read(EI_CLASS + 1) == QByteArray(ELFMAG).append(ELFCLASS32);
}

// The standard names no folder for Linux.
QStringList cameraLinkFolders() {
    return {};
}

} // namespace camtune::platform
