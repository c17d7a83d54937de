#pragma once

#include "core/camera/camera.h"
#include "core/link/link.h"

namespace camtune {

/// One protocol that a serial line can carry.
struct DriverFactory {
    QString protocol; ///< As in Description::protocolName, and under [link] in a description file.
    /// Null for a camera that gives its description itself.
    std::shared_ptr<Description> (*read)(const Node& root);
    Result<std::unique_ptr<Driver>> (*open)(const DescriptionPtr& description, std::unique_ptr<Link> link,
                                            const ConnectOptions& options);
};

/// In the order in which an unknown port may be asked, so that no question can be taken for a write by a later one.
std::span<const DriverFactory> driverFactories();
/// Null for an unknown protocol.
const DriverFactory* driverFactoryFor(const QString& protocol);

Result<std::unique_ptr<Camera>> connectCamera(const DescriptionPtr& description, std::unique_ptr<Link> link,
                                              const ConnectOptions& options);

} // namespace camtune
