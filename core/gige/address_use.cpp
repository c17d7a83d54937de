#include "core/gige/address_use.h"

#include "core/base/text.h"
#include "core/base/timing.h"

#include <QUdpSocket>
#include <algorithm>

namespace camtune {
namespace {

/// Another host than `taker` that has that address. To send there, the system asks by ARP, which no firewall stops.
std::optional<MacAddress> holderOf(Ipv4 address, MacAddress taker, const Adapter& adapter) {
    const auto listed = [&]() -> std::optional<MacAddress> {
        const std::map<Ipv4, MacAddress> neighbours = neighboursOn(adapter);
        return neighbours.contains(address) && neighbours.at(address) != taker ? std::optional(neighbours.at(address))
                                                                               : std::nullopt;
    };
    // The table keeps a host that has gone, such as the camera that is being replaced, until it has been asked in vain.
    const bool wasListed = listed().has_value();
    QUdpSocket socket;
    socket.connectToHost(QHostAddress(bitsOf(address)), gigeControlPort);
    socket.waitForConnected(500);
    socket.write(discoveryCommand(1));
    for (const TimePoint until = Clock::now() + (wasListed ? 10s : 1200ms); Clock::now() < until;) {
        const bool answers = socket.waitForReadyRead(50) || socket.error() == QAbstractSocket::ConnectionRefusedError;
        if (answers || listed().has_value() != wasListed)
            break;
    }
    return listed();
}

bool isOwnAddress(Ipv4 address) {
    return adapterWith(address).has_value();
}

const GigeCamera* otherCameraAt(Ipv4 address, MacAddress taker, std::span<const GigeCamera> cameras) {
    const auto found = std::ranges::find_if(cameras, [&](const GigeCamera& camera) {
        return camera.identity.host.address == address && camera.identity.mac != taker;
    });
    return found == cameras.end() ? nullptr : &*found;
}

bool isHostAddress(HostAddress host) {
    const std::uint32_t first = bitsOf(host.address) >> 24;
    return host.address != host.lowest() && host.address != host.highest() && first != 0 && first < 224;
}

} // namespace

Result<> requireSensibleAddress(HostAddress host, Ipv4 gateway) {
    if (bitsOf(host.mask) < 0xFF00'0000 || bitsOf(host.mask) > 0xFFFF'FFFC)
        return badInput(Text::tr("%1 makes no sense: a subnet has 8 to 30 bits, and mostly 24.").arg(host.toText()));
    if (!isHostAddress(host))
        return badInput(
            Text::tr("No camera can have %1. It is reserved, or the first or last of its subnet.").arg(host.toText()));
    if (gateway != Ipv4::None &&
        (!host.reaches(gateway) || gateway == host.address || !isHostAddress({gateway, host.mask})))
        return badInput(
            Text::tr("The gateway %1 must be another host in the subnet of %2.").arg(toText(gateway), host.toText()));
    return {};
}

Result<> requireFreeAddress(Ipv4 address, MacAddress taker, const Adapter& adapter,
                            std::span<const GigeCamera> cameras) {
    const auto inUse = [address](const QString& holder) {
        return badInput(Text::tr("The address %1 is in use by %2. Choose another.").arg(toText(address), holder));
    };
    if (isOwnAddress(address))
        return inUse(Text::tr("this computer"));
    if (const GigeCamera* camera = otherCameraAt(address, taker, cameras))
        return inUse(camera->label());
    const std::optional<MacAddress> holder =
        adapter.addressBeside(address) ? holderOf(address, taker, adapter) : std::nullopt;
    return holder ? inUse(Text::tr("the device %1").arg(holder->toText())) : Result<>();
}

Result<HostAddress> findFreeAddress(MacAddress taker, const Adapter& adapter, std::span<const GigeCamera> cameras) {
    constexpr int mostAsked = 16;
    const std::map<Ipv4, MacAddress> neighbours = neighboursOn(adapter);
    int asked = 0;
    for (const HostAddress own : adapter.addresses) {
        const std::uint32_t hosts = std::max<std::uint32_t>(~bitsOf(own.mask), 1) - 1;
        // Addresses that people choose, and routers, are mostly low ones.
        const std::uint32_t start = hosts / 2 + (taker.bytes[4] * 256U + taker.bytes[5]) % (hosts / 2 + 1);
        for (std::uint32_t step = 0; step < hosts && asked < mostAsked; ++step) {
            const HostAddress host{Ipv4{bitsOf(own.lowest()) + 1 + (start + step) % hosts}, own.mask};
            if ((neighbours.contains(host.address) && neighbours.at(host.address) != taker) ||
                otherCameraAt(host.address, taker, cameras))
                continue;
            ++asked;
            if (requireFreeAddress(host.address, taker, adapter, cameras))
                return host;
        }
    }
    return badInput(Text::tr("CamTune finds no free address in the subnet of the adapter %1. Give one yourself.")
                        .arg(withControlsShown(adapter.name)));
}

} // namespace camtune
