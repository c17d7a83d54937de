#include "tests/support/windows/imports.h"

#include "core/platform/windows/win32.h"

#include <string_view>

namespace camtune::test {

void redirectImport(const char* module, const char* function, void* replacement) {
    auto* base = reinterpret_cast<char*>(GetModuleHandleA(module));
    const auto* headers =
        reinterpret_cast<IMAGE_NT_HEADERS*>(base + reinterpret_cast<IMAGE_DOS_HEADER*>(base)->e_lfanew);
    const DWORD imports = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    for (auto* from = reinterpret_cast<IMAGE_IMPORT_DESCRIPTOR*>(base + imports); from->Name != 0; ++from) {
        auto** address = reinterpret_cast<void**>(base + from->FirstThunk);
        for (auto* name = reinterpret_cast<ULONG_PTR*>(base + from->OriginalFirstThunk); *name != 0;
             ++name, ++address) {
            // Two bytes of a hint stand before the name.
            if (IMAGE_SNAP_BY_ORDINAL(*name) || std::string_view(base + *name + 2) != function)
                continue;
            DWORD protection = 0;
            VirtualProtect(static_cast<void*>(address), sizeof *address, PAGE_READWRITE, &protection);
            *address = replacement;
            return;
        }
    }
    qFatal("The module does not import %s.", function);
}

void restoreImport(const char* module, const char* function) {
    redirectImport(module, function, reinterpret_cast<void*>(GetProcAddress(GetModuleHandleA("kernel32"), function)));
}

} // namespace camtune::test
