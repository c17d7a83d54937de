#pragma once

#include "core/base/result.h"
#include "core/gige/adapters.h"
#include "core/gige/packets.h"

#include <QStringList>

namespace camtune {

struct GigeCamera {
    GigeIdentity identity;
    Adapter adapter;        ///< On which it has answered.
    QString whyUnreachable; ///< Empty if it can be opened.

    bool isReachable() const { return whyUnreachable.isEmpty(); }
    /// Maker, model, serial number, and the user's name for it.
    QString label() const;
};

struct GigeSearch {
    std::vector<GigeCamera> cameras;
    QStringList warnings; ///< Why there may be more.
};

/// It broadcasts on each adapter and waits a second, so it is only for when the user asks.
Result<GigeSearch> searchForGigeCameras(const std::vector<Adapter>& adapters = listAdapters());
QString noGigeCameraAnswered();
/// Broadcasts an address that lasts until power-off, and gives the camera once it answers a search from there. Nothing
/// if it does not within five seconds.
Result<std::optional<GigeCamera>> forceAddress(const Adapter& adapter, MacAddress mac, HostAddress host, Ipv4 gateway);

} // namespace camtune
