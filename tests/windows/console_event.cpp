// console-event ctrl-c|close|kill FILE PROGRAM ARGUMENT...
//
// Starts the program, waits until FILE exists, and then does to the program what Windows does at that event, which Wine
// cannot be made to send. It exits with the program's status, which is 99 if that was ended by force.
#include <string>
#include <string_view>
#include <windows.h>

int main(int argc, char** argv) {
    constexpr int failed = 98;
    constexpr int ended = 99;
    std::string command;
    for (int i = 3; i < argc; ++i)
        command += '"' + std::string(argv[i]) + "\" ";
    STARTUPINFOA start{};
    start.cb = sizeof start;
    PROCESS_INFORMATION child{};
    if (argc < 4 ||
        CreateProcessA(nullptr, command.data(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start, &child) == 0)
        return failed;
    while (GetFileAttributesA(argv[2]) == INVALID_FILE_ATTRIBUTES)
        if (WaitForSingleObject(child.hProcess, 5) != WAIT_TIMEOUT)
            return failed;

    if (std::string_view(argv[1]) == "kill") {
        TerminateProcess(child.hProcess, ended);
        WaitForSingleObject(child.hProcess, INFINITE);
        return ended;
    }
    // The console starts a thread in the program, at a function that has the same address in every process.
    const bool closes = std::string_view(argv[1]) == "close";
    auto* routine = reinterpret_cast<void (*)()>(GetProcAddress(GetModuleHandleA("kernelbase"), "CtrlRoutine"));
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the event is the thread's argument.
    auto* event = reinterpret_cast<void*>(static_cast<ULONG_PTR>(closes ? CTRL_CLOSE_EVENT : CTRL_C_EVENT));
    HANDLE handler = CreateRemoteThread(child.hProcess, nullptr, 0, reinterpret_cast<LPTHREAD_START_ROUTINE>(routine),
                                        event, 0, nullptr);
    if (!handler)
        return failed;
    // A program whose console was closed is ended when its handler returns, or after five seconds. If it exits by
    // itself, the handler's thread ends first, with the program's status.
    DWORD handled = 0;
    if (closes && (WaitForSingleObject(handler, 5000) == WAIT_TIMEOUT ||
                   (GetExitCodeThread(handler, &handled) != 0 && handled <= TRUE)))
        TerminateProcess(child.hProcess, ended);
    WaitForSingleObject(child.hProcess, INFINITE);
    DWORD status = failed;
    GetExitCodeProcess(child.hProcess, &status);
    return static_cast<int>(status);
}
