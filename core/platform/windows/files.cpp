#include "core/platform/files.h"

#include "core/platform/windows/win32.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QStandardPaths>
#include <QTemporaryFile>
#include <io.h>
#include <vector>

namespace camtune::platform {
namespace {

/// As Windows understands it: without dots and spaces at its end, and a device's name as \\.\NAME.
QString fullPathOf(const QString& path) {
    std::vector<wchar_t> full(GetFullPathNameW(wide(path), 0, nullptr, nullptr) + 1);
    GetFullPathNameW(wide(path), static_cast<DWORD>(full.size()), full.data(), nullptr);
    return QString::fromWCharArray(full.data());
}

/// In the form that may be longer than 260 characters.
QString longPathOf(const QString& path) {
    QString native = fullPathOf(path);
    if (native.startsWith(R"(\\?\)"))
        return native;
    return native.startsWith(R"(\\)") ? R"(\\?\UNC)" + native.mid(1) : R"(\\?\)" + native;
}

Outcome<> repeatWhileHeld(const std::function<bool()>& attempt) {
    for (const QDeadlineTimer patience(2000); !attempt(); Sleep(20)) {
        const DWORD cause = GetLastError();
        // A file that is open cannot be replaced, and Windows calls that a lack of access.
        if (cause != ERROR_SHARING_VIOLATION && cause != ERROR_LOCK_VIOLATION && cause != ERROR_ACCESS_DENIED)
            return tl::unexpected(lastFailure());
        if (patience.hasExpired())
            return tl::unexpected(System::tr("another program has it open, or you may not change it"));
    }
    return {};
}

/// Gives the name of the new file, which is closed.
Outcome<QString> writeBeside(const QString& path, const std::function<bool(QFileDevice&)>& write) {
    QTemporaryFile file(path + ".XXXXXX");
    if (!file.open() || !write(file) || !file.flush())
        return tl::unexpected(asCause(file.errorString()));
    if (const Outcome<> synced = syncToDisk(file); !synced)
        return tl::unexpected(synced.error());
    file.setAutoRemove(false);
    return file.fileName();
}

} // namespace

bool openFile(QFile& file, QIODevice::OpenMode mode) {
    // Qt does not tell the cause, so Windows is asked in the same way.
    const auto isHeld = [&] {
        HANDLE probe = CreateFileW(wide(longPathOf(file.fileName())),
                                   mode.testFlag(QIODevice::ReadOnly) ? GENERIC_READ : GENERIC_WRITE,
                                   FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0, nullptr);
        if (probe == INVALID_HANDLE_VALUE)
            return GetLastError() == ERROR_SHARING_VIOLATION;
        CloseHandle(probe);
        return false;
    };
    if (file.open(mode))
        return true;
    std::ignore = repeatWhileHeld([&] { return !isHeld(); });
    return file.open(mode);
}

Outcome<> syncToDisk(QFileDevice& file) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the C runtime gives a handle as a number.
    auto* handle = reinterpret_cast<HANDLE>(_get_osfhandle(file.handle()));
    return FlushFileBuffers(handle) != 0 ? Outcome<>() : tl::unexpected(lastFailure());
}

// QSaveFile gives up at the first refusal, and does not wait until the disk has the new name.
Outcome<> replaceFile(const QString& path, const std::function<bool(QFileDevice&)>& write) {
    const QFileInfo given(fullPathOf(path));
    if (given.exists() && !given.isWritable())
        return tl::unexpected(System::tr("it is read-only"));
    const QString target = given.isSymbolicLink() ? given.symLinkTarget() : given.absoluteFilePath();
    return writeBeside(target, write).and_then([&](const QString& draft) {
        const QString from = longPathOf(draft);
        const QString to = longPathOf(target);
        Outcome<> moved = repeatWhileHeld(
            [&] { return MoveFileExW(wide(from), wide(to), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0; });
        if (!moved)
            std::ignore = deleteFile(draft);
        return moved;
    });
}

Outcome<> deleteFile(const QString& path) {
    if (!QFileInfo::exists(path))
        return {};
    const QString name = longPathOf(path);
    return repeatWhileHeld([&] { return DeleteFileW(wide(name)) != 0 || GetLastError() == ERROR_FILE_NOT_FOUND; });
}

bool isOtherThanAFile(const QString& path) {
    // A colon after the drive's names a hidden stream within a file. One at the start names a resource of Qt's.
    const bool isStream = !path.startsWith(':') && longPathOf(path).lastIndexOf(':') > 5;
    return isStream || fullPathOf(path).startsWith(R"(\\.\)") || QFileInfo(path).isDir();
}

QString identityOfFile(const QString& path) {
    return QFileInfo(path).canonicalFilePath().toLower();
}

QString dataHome() {
    const QString chosen = qEnvironmentVariable("XDG_DATA_HOME");
    return !chosen.isEmpty() && QDir::isAbsolutePath(chosen)
               ? QDir::fromNativeSeparators(chosen)
               : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
}

} // namespace camtune::platform
