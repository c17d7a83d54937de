#include "core/platform/process.h"

#include "core/platform/windows/win32.h"

#include <QSettings>
#include <atomic>
#include <timeapi.h>

namespace camtune::platform {
namespace {

std::atomic<void (*)()> stopHandler;

/// Windows calls it on a thread of its own.
BOOL WINAPI onConsoleEvent(DWORD event) {
    stopHandler.load()();
    // After any other event the process ends as soon as this returns. So it waits for main() to end it.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    return TRUE;
}

} // namespace

void prepareProcess() {
    // Without this, the shortest wait takes 15.6 ms.
    timeBeginPeriod(1);
    // A missing DLL or an empty drive must give an error, and no dialog that stops a script.
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOOPENFILEERRORBOX);
    // Qt would send the diagnostic log to a debugger, although standard error leads to a file.
    if (GetStdHandle(STD_ERROR_HANDLE) != nullptr)
        qputenv("QT_FORCE_STDERR_LOGGING", "1");
    // A file can be copied to another computer, which the registry's keys cannot so easily.
    QSettings::setDefaultFormat(QSettings::IniFormat);
    if (const QString folder = qEnvironmentVariable("XDG_CONFIG_HOME"); !folder.isEmpty())
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder);
}

void onStopRequest(void (*handler)()) {
    if (stopHandler.exchange(handler) == nullptr)
        SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

bool hasDisplay() {
    return true;
}

void drawWithoutDisplay() {
    // Qt's offscreen platform finds no fonts here, and this one needs no screen.
    qputenv("QT_QPA_PLATFORM", "windows");
}

void yieldThisThreadToTheWindow() {
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
}

// Windows gives large pages only to an account with a special right.
void preferLargePages(void* /*memory*/, std::size_t /*bytes*/) {}

} // namespace camtune::platform
