#include "core/platform/console.h"

#include "core/platform/windows/win32.h"

namespace camtune::platform {
namespace {

bool isConsole(HANDLE handle) {
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) != 0;
}

HANDLE handleOf(Stream stream) {
    return GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

bool isGuiProgram() {
    const auto* start = reinterpret_cast<const char*>(GetModuleHandleW(nullptr));
    const LONG headers = reinterpret_cast<const IMAGE_DOS_HEADER*>(start)->e_lfanew;
    return reinterpret_cast<const IMAGE_NT_HEADERS*>(start + headers)->OptionalHeader.Subsystem ==
           IMAGE_SUBSYSTEM_WINDOWS_GUI;
}

Input awaitKey(HANDLE console, DWORD patienceMs) {
    if (WaitForSingleObject(console, patienceMs) == WAIT_TIMEOUT)
        return Input::NothingYet;
    INPUT_RECORD record{};
    DWORD count = 0;
    if (ReadConsoleInputW(console, &record, 1, &count) == 0)
        return Input::Ended;
    const bool isEnter = record.EventType == KEY_EVENT && record.Event.KeyEvent.bKeyDown != 0 &&
                         record.Event.KeyEvent.wVirtualKeyCode == VK_RETURN;
    return isEnter ? Input::Line : Input::NothingYet;
}

} // namespace

bool writeTo(Stream stream, const QString& text) {
    // The window's program has no console of its own. It takes that of the prompt that started it, or else shows a box.
    if (handleOf(stream) == nullptr && isGuiProgram() && AttachConsole(ATTACH_PARENT_PROCESS) == 0)
        return MessageBoxW(nullptr, wide(text), L"CamTune", stream == Stream::Error ? MB_ICONERROR : MB_OK) != 0;
    HANDLE handle = handleOf(stream);
    DWORD written = 0;
    // This needs no change of the console's code page, which would outlast the program.
    if (isConsole(handle))
        return WriteConsoleW(handle, wide(text), static_cast<DWORD>(text.size()), &written, nullptr) != 0;
    const QByteArray bytes = text.toUtf8();
    return WriteFile(handle, bytes.data(), static_cast<DWORD>(bytes.size()), &written, nullptr) != 0 &&
           written == bytes.size();
}

bool canShowProgress() {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(Stream::Error), &mode) != 0 &&
           SetConsoleMode(handleOf(Stream::Error), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

QString faultInCommandLine() {
    // A quote after an odd number of backslashes is a character, so "C:\My Data\" does not end.
    QString line = QString::fromWCharArray(GetCommandLineW()).remove(R"(\\)");
    if (!line.contains(R"(\")") || line.remove(R"(\")").count('"') % 2 == 0)
        return {};
    return System::tr(
        "A backslash before a closing quote keeps Windows from seeing that quote. Leave that backslash out.");
}

void discardTypedKeys() {
    if (HANDLE input = GetStdHandle(STD_INPUT_HANDLE); isConsole(input))
        FlushConsoleInputBuffer(input);
}

Input awaitLine(std::chrono::milliseconds patience) {
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    const auto patienceMs = static_cast<DWORD>(patience.count());
    if (isConsole(input))
        return awaitKey(input, patienceMs);
    // A read of an empty pipe could not be stopped.
    DWORD count = 0;
    if (GetFileType(input) == FILE_TYPE_PIPE && PeekNamedPipe(input, nullptr, 0, nullptr, &count, nullptr) != 0 &&
        count == 0) {
        Sleep(patienceMs);
        return Input::NothingYet;
    }
    char letter = 0;
    if (ReadFile(input, &letter, 1, &count, nullptr) == 0 || count == 0)
        return Input::Ended;
    return letter == '\n' ? Input::Line : Input::NothingYet;
}

} // namespace camtune::platform
