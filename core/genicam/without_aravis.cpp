#include "core/genicam/node_map.h"

namespace camtune {

Result<std::unique_ptr<NodeMap>> NodeMap::create(const GenicamXml& /*xml*/,
                                                 Port /*port*/, // NOLINT(performance-unnecessary-value-param)
                                                 Checks /*checks*/) {
    return aravisIsMissing();
}

} // namespace camtune
