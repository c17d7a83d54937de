#pragma once

#include "core/genicam/node_map.h"

namespace camtune::sim {

/// Fills the empty registers behind `map` so that they make a camera that works. A description holds almost no values,
/// so this goes by general rules: all is implemented, available and within limits. `map` must write unchecked.
void seed(const GenicamXml& xml, NodeMap& map, const QString& serialNumber);

} // namespace camtune::sim
