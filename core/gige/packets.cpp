#include "core/gige/packets.h"

#include "core/base/text.h"

#include <QtEndian>
#include <algorithm>

namespace camtune {
namespace {

constexpr qsizetype commandHeaderSize = 8;

QByteArray commandOf(std::uint8_t flags, std::uint16_t code, std::uint16_t id, const QByteArray& payload) {
    QByteArray header(commandHeaderSize, '\x42');
    header[1] = static_cast<char>(flags);
    qToBigEndian(code, header.data() + 2);
    qToBigEndian(static_cast<std::uint16_t>(payload.size()), header.data() + 4);
    qToBigEndian(id, header.data() + 6);
    return header + payload;
}

} // namespace

QByteArray discoveryCommand(std::uint16_t id) {
    return commandOf(0x11, 0x0002, id, {});
}

QByteArray forceIpCommand(std::uint16_t id, MacAddress mac, HostAddress host, Ipv4 gateway) {
    QByteArray payload(56, '\0');
    std::ranges::copy(mac.bytes, payload.begin() + 2);
    qToBigEndian(bitsOf(host.address), payload.data() + 20);
    qToBigEndian(bitsOf(host.mask), payload.data() + 36);
    qToBigEndian(bitsOf(gateway), payload.data() + 52);
    return commandOf(0x01, 0x0004, id, payload);
}

std::optional<GigeIdentity> parseDiscoveryAnswer(QByteArrayView datagram) {
    // The status is 0, and the code 3. The id is not compared, since a late answer is as good as any.
    constexpr qsizetype payloadSize = 248;
    if (datagram.size() < commandHeaderSize + payloadSize || qFromBigEndian<quint32>(datagram.data()) != 3)
        return std::nullopt;
    const QByteArrayView payload = datagram.sliced(commandHeaderSize);
    const auto word = [&](qsizetype offset) { return qFromBigEndian<quint32>(payload.data() + offset); };
    const auto text = [&](qsizetype offset, std::size_t room) {
        const char* start = payload.data() + offset;
        return withControlsShown(QString::fromUtf8(start, static_cast<qsizetype>(qstrnlen(start, room))).trimmed());
    };
    GigeIdentity identity{.mac = {},
                          .host = {Ipv4{word(36)}, Ipv4{word(52)}},
                          .gateway = Ipv4{word(68)},
                          .supportedMethods = word(16),
                          .maker = text(72, 32),
                          .model = text(104, 32),
                          .serial = text(216, 16),
                          .name = text(232, 16)};
    std::ranges::copy(payload.sliced(10, 6), identity.mac.bytes.begin());
    return identity;
}

} // namespace camtune
