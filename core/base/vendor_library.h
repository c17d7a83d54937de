#pragma once

#include "core/base/result.h"
#include "core/platform/libraries.h"

namespace camtune {

/// "PATH" or "PATH#INDEX": a grabber's library, and one of its ports or devices.
struct LibraryAddress {
    QString path;
    unsigned index = 0;

    static Result<LibraryAddress> parse(const QString& text);
    /// The one text for all spellings of that address. A bare name is looked for among `known`.
    static QString canonical(const QString& text, const QStringList& known);
};

/// The folders and files that an environment variable lists.
QStringList placesInVariable(const char* variable);
/// The files that match `patterns` in those folders, those of `places` that are files, and the simulated grabber.
QStringList librariesIn(const QStringList& places, const QStringList& patterns);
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
        function = reinterpret_cast<Function*>(library_.find(name));
        return function != nullptr;
    }

    const QString& path() const { return path_; }

private:
    VendorLibrary(QString path, platform::Library library) : path_(std::move(path)), library_(std::move(library)) {}

    QString path_;
    platform::Library library_;
};

} // namespace camtune
