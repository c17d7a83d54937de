#pragma once

#include "core/base/document.h"
#include "core/drivers/registers/register_map.h"

namespace camtune {

/// It throws Mistake.
std::shared_ptr<Description> readRegisterMap(const Node& root);

} // namespace camtune
