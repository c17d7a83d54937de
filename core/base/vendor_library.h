#pragma once

#include "core/base/result.h"

#include <QLibrary>

namespace camtune {

/// "PATH" or "PATH#INDEX": a grabber's library, and one of its ports or devices.
struct LibraryAddress {
    QString path;
    unsigned index = 0;

    static Result<LibraryAddress> parse(const QString& text);
};

/// The files that match `patterns` in the folders that an environment variable lists, and the files that it lists.
QStringList librariesOnPath(const char* variable, const QStringList& patterns);
/// The simulator as a grabber. Empty if it is not installed.
QString simulatedGrabberPath();

/// It is never unloaded, since vendors' libraries leave threads running.
class VendorLibrary {
public:
    /// A bare name is looked for among `known`, and then by the system.
    static Result<VendorLibrary> load(const QString& path, const QStringList& known, ErrorKind failure);

    /// Leaves null where the library lacks the call.
    template <class Function>
    bool resolve(Function*& function, const char* name) const {
        function = reinterpret_cast<Function*>(QLibrary::resolve(path_, name));
        return function != nullptr;
    }

    const QString& path() const { return path_; }

private:
    QString path_;
};

} // namespace camtune
