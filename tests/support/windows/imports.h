#pragma once

namespace camtune::test {

/// From now on a module's calls of that function of Windows go to `replacement`. A null `module` is the program itself.
void redirectImport(const char* module, const char* function, void* replacement);
void restoreImport(const char* module, const char* function);

} // namespace camtune::test
