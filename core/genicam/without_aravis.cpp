#include "core/genicam/node_map.h"

namespace camtune {

Result<std::unique_ptr<NodeMap>> NodeMap::create(GenicamXmlPtr /*xml*/, // NOLINT(performance-unnecessary-value-param)
                                                 Port /*port*/,         // NOLINT(performance-unnecessary-value-param)
                                                 Checks /*checks*/) {
    return aravisIsMissing();
}

} // namespace camtune
