#pragma once

#include "core/platform/outcome.h"

#include <QStringList>

namespace camtune::platform {

/// A library that stays loaded until the program ends.
class Library {
public:
    /// `path` is absolute, or a bare name that the system looks for. The libraries that it needs may lie beside it.
    static Outcome<Library> load(const QString& path);

    /// Null if the library lacks it.
    QFunctionPointer find(const char* name) const;

private:
    explicit Library(QString path) : path_(std::move(path)) {}

    QString path_;
};

/// Whether the file is a library for 32-bit programs, which this one cannot load.
bool is32BitLibrary(const QString& path);

/// Where the system keeps grabbers' Camera Link serial libraries. The folders of 32-bit ones come last.
QStringList cameraLinkFolders();

} // namespace camtune::platform
