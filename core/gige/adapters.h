#pragma once

#include "core/gige/addresses.h"

#include <map>
#include <vector>

namespace camtune {

/// One of the computer's network connections.
struct Adapter {
    QString name;
    int index = 0;
    std::vector<HostAddress> addresses;
    int largestPacket = 0; ///< Its MTU, in bytes. 0 if that is not known.

    /// Its own address in the subnet that holds the other.
    std::optional<HostAddress> addressBeside(Ipv4 other) const;
};

/// Those that are up and can broadcast, and loopback.
std::vector<Adapter> listAdapters();
std::optional<Adapter> adapterWith(Ipv4 own);
/// The address from which the system would send there. Nothing without a route. Asking sends nothing.
std::optional<Ipv4> ownAddressTowards(Ipv4 other);

/// Says how the reverse-path filter hides cameras in other subnets on that adapter, and how to stop it. Empty if it
/// hides none.
QString explainPathFilter(const Adapter& adapter);
/// The hosts that have answered on that adapter of late.
std::map<Ipv4, MacAddress> neighboursOn(const Adapter& adapter);

} // namespace camtune
