#include "core/platform/libraries.h"

#include "core/platform/windows/win32.h"

#include <QDir>
#include <QFile>
#include <array>

namespace camtune::platform {
namespace {

/// `view` is the registry of 64-bit or of 32-bit programs.
QString registeredCameraLinkFolder(DWORD view) {
    std::array<wchar_t, 4096> folder{};
    DWORD bytes = sizeof folder;
    const LSTATUS status = RegGetValueW(HKEY_LOCAL_MACHINE, LR"(SOFTWARE\cameralink)", L"CLSERIALPATH",
                                        RRF_RT_REG_SZ | view, nullptr, folder.data(), &bytes);
    return status == ERROR_SUCCESS ? QString::fromWCharArray(folder.data()).remove('"') : QString();
}

QString systemFolder() {
    std::array<wchar_t, MAX_PATH> folder{};
    GetSystemDirectoryW(folder.data(), MAX_PATH);
    return QString::fromWCharArray(folder.data());
}

/// For the neighbours that a library loads only later, by their bare names.
void appendToPath(const QString& folder) {
    const QString folders = qEnvironmentVariable("PATH");
    if (!folders.split(';').contains(folder))
        _wputenv_s(L"PATH", wide(folders + ';' + folder));
}

template <class Header>
bool readAt(QFile& file, qint64 place, Header& header) {
    return file.seek(place) && file.read(reinterpret_cast<char*>(&header), sizeof header) == sizeof header;
}

} // namespace

Outcome<Library> Library::load(const QString& path) {
    // QLibrary does not look beside the library for those that it needs. The newer LOAD_LIBRARY_SEARCH flags do, but
    // they skip PATH, on which drivers rely.
    const QString native = QDir::toNativeSeparators(path);
    if (LoadLibraryExW(wide(native), nullptr, QDir::isAbsolutePath(path) ? LOAD_WITH_ALTERED_SEARCH_PATH : 0)) {
        if (QDir::isAbsolutePath(path))
            appendToPath(native.section('\\', 0, -2));
        return Library(native);
    }
    switch (GetLastError()) {
    case ERROR_MOD_NOT_FOUND:
        return tl::unexpected(System::tr("A DLL that it needs is neither beside it nor in a folder of PATH."));
    case ERROR_BAD_EXE_FORMAT:
        return tl::unexpected(System::tr("It is no DLL for 64-bit Windows, or one that it needs is none."));
    default: return tl::unexpected(lastFailure() + '.');
    }
}

QFunctionPointer Library::find(const char* name) const {
    HMODULE module = GetModuleHandleW(wide(path_));
    return module ? reinterpret_cast<QFunctionPointer>(GetProcAddress(module, name)) : nullptr;
}

bool is32BitLibrary(const QString& path) {
    QFile file(path);
    IMAGE_DOS_HEADER start{};
    IMAGE_NT_HEADERS32 headers{};
    return file.open(QIODevice::ReadOnly) && readAt(file, 0, start) && start.e_magic == IMAGE_DOS_SIGNATURE &&
           start.e_lfanew > 0 && readAt(file, start.e_lfanew, headers) && headers.Signature == IMAGE_NT_SIGNATURE &&
           headers.OptionalHeader.Magic == IMAGE_NT_OPTIONAL_HDR32_MAGIC;
}

QStringList cameraLinkFolders() {
    // Libraries from before version 1.1 of the standard lie in the system folder.
    QStringList folders{registeredCameraLinkFolder(RRF_SUBKEY_WOW6464KEY), systemFolder(),
                        registeredCameraLinkFolder(RRF_SUBKEY_WOW6432KEY)};
    folders.removeAll(QString());
    return folders;
}

} // namespace camtune::platform
