#pragma once

#include "core/camera/camera.h"

namespace camtune {

// The jobs that load a set and write nothing permanent. Each is as the method of Camera that has its name.

Result<> reset(Unit& unit);
Result<> loadBank(Unit& unit, int number);
Result<UserSetContents> readUserSet(Unit& unit, const QString& name, const Progress& progress);

} // namespace camtune
