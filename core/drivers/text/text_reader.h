#pragma once

#include "core/base/document.h"
#include "core/drivers/text/text_description.h"

namespace camtune {

/// A description with protocol = "text". It throws Mistake.
std::shared_ptr<Description> readTextDescription(const Node& root);
/// The same with protocol = "frames".
std::shared_ptr<Description> readFramesDescription(const Node& root);

} // namespace camtune
