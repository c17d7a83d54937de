#pragma once

#include "core/gige/addresses.h"

#include <QByteArray>

namespace camtune {

/// The UDP port on which a GigE Vision camera takes commands.
constexpr quint16 gigeControlPort = 3956;

/// The bits of a camera's ways to get an address. It tries them in this order.
enum AddressMethod : std::uint32_t { Persistent = 1, Dhcp = 2, LinkLocal = 4 };

/// What a camera says of itself. Anybody on the network can say it, so each text has its control characters spelt out.
struct GigeIdentity {
    MacAddress mac;
    HostAddress host;
    Ipv4 gateway = Ipv4::None;
    std::uint32_t supportedMethods = 0; ///< Of AddressMethod. Some cameras leave it 0.
    QString maker;
    QString model;
    QString serial;
    QString name; ///< The one that a user has given it.
};

/// It allows an answer by broadcast, which is the only way back for a camera in another subnet. No id may be 0.
QByteArray discoveryCommand(std::uint16_t id);
QByteArray forceIpCommand(std::uint16_t id, MacAddress mac, HostAddress host, Ipv4 gateway);
/// Nothing for any other datagram.
std::optional<GigeIdentity> parseDiscoveryAnswer(QByteArrayView datagram);

} // namespace camtune
