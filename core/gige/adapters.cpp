#include "core/gige/adapters.h"

#include "core/base/text.h"
#include "core/gige/packets.h"
#include "core/platform/network.h"

#include <QNetworkInterface>
#include <QUdpSocket>
#include <algorithm>

namespace camtune {

std::optional<HostAddress> Adapter::addressBeside(Ipv4 other) const {
    const auto found = std::ranges::find_if(addresses, [other](HostAddress own) { return own.reaches(other); });
    return found == addresses.end() ? std::nullopt : std::optional(*found);
}

std::vector<Adapter> listAdapters() {
    std::vector<Adapter> adapters;
    for (const QNetworkInterface& found : QNetworkInterface::allInterfaces()) {
        if (!found.flags().testFlag(QNetworkInterface::IsUp) ||
            !found.flags().testAnyFlags(QNetworkInterface::CanBroadcast | QNetworkInterface::IsLoopBack))
            continue;
        Adapter adapter{found.humanReadableName(), found.index(), {}, found.maximumTransmissionUnit()};
        for (const QNetworkAddressEntry& entry : found.addressEntries())
            if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol)
                adapter.addresses.push_back({Ipv4{entry.ip().toIPv4Address()}, Ipv4{entry.netmask().toIPv4Address()}});
        adapters.push_back(adapter);
    }
    return adapters;
}

std::optional<Adapter> adapterWith(Ipv4 own) {
    for (const Adapter& adapter : listAdapters())
        if (std::ranges::count(adapter.addresses, own, &HostAddress::address) > 0)
            return adapter;
    return std::nullopt;
}

std::optional<Ipv4> ownAddressTowards(Ipv4 other) {
    QUdpSocket route;
    route.connectToHost(QHostAddress(bitsOf(other)), gigeControlPort);
    return route.waitForConnected(500) ? std::optional(Ipv4{route.localAddress().toIPv4Address()}) : std::nullopt;
}

QString explainPathFilter(const Adapter& adapter) {
    const std::optional<platform::PathFilter> filter = platform::pathFilterOn(adapter.index);
    // The loose filter passes whatever has a route back. A camera that has found no address takes one of 169.254.x.x.
    if (!filter || (!filter->isStrict && ownAddressTowards(*parseIpv4("169.254.0.1"))))
        return {};
    return Text::tr(
               "On %1, Linux's reverse-path filter hides cameras that are in another subnet. To see them until the "
               "computer restarts, run: %2")
        .arg(withControlsShown(adapter.name), withControlsShown(filter->command));
}

std::map<Ipv4, MacAddress> neighboursOn(const Adapter& adapter) {
    std::map<Ipv4, MacAddress> neighbours;
    for (const platform::Neighbour& neighbour : platform::neighboursOn(adapter.index))
        neighbours[Ipv4{neighbour.address}] = {neighbour.mac};
    return neighbours;
}

} // namespace camtune
