#pragma once

#include "core/genicam/aravis/glib_handles.h"
#include "core/genicam/node_map.h"

namespace camtune {

/// A port and its description, as a device whose features Aravis works out.
class DescribedPort {
public:
    DescribedPort(const QByteArray& xml, NodeMap::Port port);
    DescribedPort(const DescribedPort&) = delete;
    DescribedPort& operator=(const DescribedPort&) = delete;
    ~DescribedPort() = default;

    /// Null if the XML cannot be read.
    ArvGc* features() const { return features_.get(); }
    /// The first failure of the port since the last call. Aravis passes over some, and rewords the others.
    std::optional<Error> drainFailure() { return std::exchange(failure_, std::nullopt); }

private:
    NodeMap::Port port_;
    std::optional<Error> failure_;
    Owned<ArvDevice> device_;
    Owned<ArvGc> features_;
};

} // namespace camtune
