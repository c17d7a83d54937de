#include "tests/support/system.h"

#include "core/gige/adapters.h"
#include "core/platform/windows/win32.h"
#include "tests/support/gige_camera.h"
#include "tests/support/windows/imports.h"

namespace camtune::test {
namespace {

LONGLONG mostFileBytes = 0;

BOOL WINAPI writeUpToTheLimit(HANDLE file, const void* bytes, DWORD count, DWORD* written, OVERLAPPED* overlapped) {
    LARGE_INTEGER place{};
    if (GetFileType(file) == FILE_TYPE_DISK && SetFilePointerEx(file, {}, &place, FILE_CURRENT) != 0 &&
        place.QuadPart + count > mostFileBytes) {
        SetLastError(ERROR_DISK_FULL);
        return FALSE;
    }
    return WriteFile(file, bytes, count, written, overlapped);
}

} // namespace

// Windows has no such limit, so Qt's writes are caught on their way to it.
FileSizeLimit::FileSizeLimit(std::size_t bytes) {
    mostFileBytes = static_cast<LONGLONG>(bytes);
    redirectImport("Qt6Core", "WriteFile", reinterpret_cast<void*>(writeUpToTheLimit));
}

FileSizeLimit::~FileSizeLimit() {
    restoreImport("Qt6Core", "WriteFile");
}

QString FileSizeLimit::cause() {
    SetLastError(ERROR_DISK_FULL);
    return platform::lastFailure();
}

QString someSystemLibrary() {
    return "version.dll";
}

int largestSocketBuffer() {
    int largest = 0;
    for (SOCKET socket = 4; socket < 4096; socket += 4) {
        int size = 0;
        int length = sizeof size;
        if (getsockopt(socket, SOL_SOCKET, SO_RCVBUF, reinterpret_cast<char*>(&size), &length) == 0)
            largest = std::max(largest, size);
    }
    return largest;
}

bool isolateNetwork() {
    return listAdapters().size() == 1;
}

bool dropCapabilities() {
    return true;
}

} // namespace camtune::test
