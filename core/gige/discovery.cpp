#include "core/gige/discovery.h"

#include "core/base/text.h"
#include "core/base/timing.h"
#include "core/platform/outcome.h"

#include <QNetworkDatagram>
#include <QRandomGenerator>
#include <QUdpSocket>
#include <algorithm>
#include <map>

namespace camtune {
namespace {

constexpr std::size_t mostGigeCameras = 1024;
/// A question is sent this often, since a datagram may be lost.
constexpr Duration askingInterval = 350ms;

/// Asks by broadcast, and gathers the cameras that answer.
class Caller {
public:
    explicit Caller(std::vector<Adapter> adapters) : adapters_(std::move(adapters)) {}

    /// An answer by broadcast reaches only a socket that is bound to no address. On Windows, the sure way to choose
    /// the adapter of a broadcast is a socket that is bound to its address. So there are both kinds, on one port.
    Result<> open() {
        QUdpSocket& any = sockets_[Ipv4::None];
        if (!any.bind(QHostAddress::AnyIPv4, 0, QUdpSocket::ShareAddress | QUdpSocket::ReuseAddressHint))
            return fail(ErrorKind::Link,
                        Text::tr("Cannot search the network: %1.").arg(platform::asCause(any.errorString())));
        for (const Adapter& adapter : adapters_)
            for (const HostAddress own : adapter.addresses)
                if (!sockets_.contains(own.address) &&
                    !sockets_[own.address].bind(QHostAddress(bitsOf(own.address)), any.localPort(),
                                                QUdpSocket::ShareAddress | QUdpSocket::ReuseAddressHint))
                    sockets_.erase(own.address);
        return {};
    }

    std::uint16_t nextId() { return ++id_; }

    /// From each address of each adapter, so that a camera in any of their subnets can answer directly.
    void broadcast(const QByteArray& command) {
        for (const Adapter& adapter : adapters_) {
            for (const HostAddress own : adapter.addresses.empty() ? std::vector{HostAddress()} : adapter.addresses) {
                QNetworkDatagram datagram(command, QHostAddress::Broadcast, gigeControlPort);
                datagram.setInterfaceIndex(adapter.index);
                datagram.setSender(QHostAddress(bitsOf(own.address)));
                QUdpSocket& socket = sockets_.at(sockets_.contains(own.address) ? own.address : Ipv4::None);
                if (socket.writeDatagram(datagram) < 0)
                    unsent[adapter.name] = platform::asCause(socket.errorString());
            }
        }
    }

    /// Ends early once an answer is `wanted`.
    void search(Duration patience, const std::function<bool(const GigeIdentity&)>& wanted = {}) {
        broadcast(discoveryCommand(nextId()));
        for (const TimePoint until = Clock::now() + patience; Clock::now() < until;) {
            const auto ready =
                std::ranges::find_if(sockets_, [](const auto& own) { return own.second.hasPendingDatagrams(); });
            if (ready == sockets_.end()) {
                sockets_.at(Ipv4::None).waitForReadyRead(5);
                continue;
            }
            const QNetworkDatagram datagram = ready->second.receiveDatagram(576);
            const std::optional<GigeIdentity> identity = parseDiscoveryAnswer(datagram.data());
            const auto adapter =
                std::ranges::find(adapters_, static_cast<int>(datagram.interfaceIndex()), &Adapter::index);
            if (!identity || adapter == adapters_.end())
                continue;
            isFull |= heard.size() == mostGigeCameras;
            if (!isFull)
                heard[{identity->mac, identity->serial, adapter->index}] = {*identity, *adapter, {}};
            if (wanted && wanted(*identity))
                return;
        }
    }

    /// Some emulators give every camera the MAC address 0, so the serial number counts too.
    std::map<std::tuple<MacAddress, QString, int>, GigeCamera> heard;
    std::map<QString, QString> unsent; ///< The reason, by the adapter's name.
    bool isFull = false;

private:
    std::vector<Adapter> adapters_;
    std::map<Ipv4, QUdpSocket> sockets_; ///< By the address that each is bound to.
    std::uint16_t id_ = static_cast<std::uint16_t>(QRandomGenerator::global()->bounded(1, 0x8000));
};

QString explainUnreachable(const GigeCamera& camera) {
    const HostAddress host = camera.identity.host;
    const Adapter& adapter = camera.adapter;
    const QString name = withControlsShown(adapter.name);
    if (adapter.addresses.empty())
        return Text::tr("The adapter %1 has no IPv4 address. Give it one in the computer's network settings.")
            .arg(name);
    const std::optional<HostAddress> own = adapter.addressBeside(host.address);
    if (!own || !host.reaches(own->address))
        return Text::tr("Its address %1 is in another subnet than that of the adapter %2, %3.")
            .arg(host.toText(), name, own.value_or(adapter.addresses.front()).toText());
    const std::optional<Ipv4> sender = ownAddressTowards(host.address);
    if (host.address == own->lowest() || host.address == own->highest() || !sender)
        return Text::tr("Its address %1 is none that a host can have.").arg(host.toText());
    if (std::ranges::count(adapter.addresses, *sender, &HostAddress::address) == 0)
        return Text::tr("The computer sends to %1 through another adapter than %2. Give each adapter a subnet of its "
                        "own, in the computer's network settings.")
            .arg(toText(host.address), name);
    return {};
}

/// Each once, with the adapter that reaches it if one does.
std::vector<GigeCamera> camerasHeardBy(const Caller& caller) {
    std::vector<GigeCamera> cameras;
    for (auto [key, camera] : caller.heard) {
        camera.whyUnreachable = explainUnreachable(camera);
        if (cameras.empty() || cameras.back().identity.mac != camera.identity.mac ||
            cameras.back().identity.serial != camera.identity.serial)
            cameras.push_back(camera);
        else if (camera.isReachable() || cameras.back().adapter.addresses.empty())
            cameras.back() = camera;
    }
    const auto placeOf = [](const GigeCamera& camera) {
        return std::pair(camera.adapter.name, camera.identity.host.address);
    };
    std::ranges::stable_sort(cameras, {}, placeOf);
    for (GigeCamera& camera : cameras)
        if (camera.isReachable() && std::ranges::equal_range(cameras, placeOf(camera), {}, placeOf).size() > 1)
            camera.whyUnreachable =
                Text::tr("Another camera has the address %1 too.").arg(toText(camera.identity.host.address));
    return cameras;
}

} // namespace

QString GigeCamera::label() const {
    // Many a model's name starts with the maker's.
    const QString kind =
        identity.model.startsWith(identity.maker) ? identity.model : identity.maker + ' ' + identity.model;
    QStringList parts{kind.trimmed(), identity.serial, identity.name};
    parts.removeAll(QString());
    return parts.empty() ? identity.mac.toText() : parts.join(", ");
}

Result<GigeSearch> searchForGigeCameras(const std::vector<Adapter>& adapters) {
    Caller caller(adapters);
    RETURN_ON_ERROR(caller.open());
    for (int question = 0; question < 3; ++question)
        caller.search(askingInterval);
    GigeSearch search{camerasHeardBy(caller), {}};
    for (const auto& [name, reason] : caller.unsent)
        search.warnings << Text::tr("The search could not be sent on %1: %2.").arg(withControlsShown(name), reason);
    for (const Adapter& adapter : adapters)
        search.warnings << explainPathFilter(adapter);
    search.warnings.removeAll(QString());
    if (caller.isFull)
        search.warnings << Text::tr("More than %1 cameras have answered. The rest are left out.").arg(mostGigeCameras);
    return search;
}

QString noGigeCameraAnswered() {
    return Text::tr("No camera answered. Check its power and cable, and that no firewall blocks UDP from port 3956.");
}

Result<std::optional<GigeCamera>> forceAddress(const Adapter& adapter, MacAddress mac, HostAddress host, Ipv4 gateway) {
    Caller caller({adapter});
    RETURN_ON_ERROR(caller.open());
    const auto hasMoved = [&](const GigeIdentity& own) {
        return own.mac == mac && own.host == host && own.gateway == gateway;
    };
    const TimePoint giveUpAt = Clock::now() + 5s;
    std::optional<GigeCamera> there;
    for (int round = 0; Clock::now() < giveUpAt && !(there && hasMoved(there->identity)); ++round) {
        // The command has a camera start its network anew, which the next must not cut short.
        if (round % 6 == 0)
            caller.broadcast(forceIpCommand(caller.nextId(), mac, host, gateway));
        caller.search(askingInterval, hasMoved);
        for (const GigeCamera& camera : camerasHeardBy(caller))
            if (camera.identity.mac == mac && camera.identity.host.address == host.address &&
                !(there && hasMoved(there->identity)))
                there = camera;
    }
    return there;
}

} // namespace camtune
