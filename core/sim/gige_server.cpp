#include "core/sim/gige_server.h"

#include "core/base/text.h"
#include "core/platform/network.h"
#include "core/platform/outcome.h"
#include "core/sim/gige_device.h"

#include <QNetworkInterface>

namespace camtune::sim {
namespace {

using platform::DatagramSocket;

constexpr std::uint16_t commandPort = 3956;

struct Host {
    int adapter = 0;
    std::uint64_t mac = 0;
    IpSetting ip;
};

std::optional<Host> hostOf(std::uint32_t address) {
    for (const QNetworkInterface& adapter : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : adapter.addressEntries()) {
            // Loopback has every address of its subnet.
            const std::uint32_t mask = entry.netmask().toIPv4Address();
            const std::uint32_t compared = adapter.flags().testFlag(QNetworkInterface::IsLoopBack) ? mask : ~0U;
            if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol &&
                ((entry.ip().toIPv4Address() ^ address) & compared) == 0)
                return Host{adapter.index(),
                            adapter.hardwareAddress().remove(':').toULongLong(nullptr, 16),
                            {address, mask, 0}};
        }
    }
    return std::nullopt;
}

class RunningGigeServer final : public GigeServer {
public:
    RunningGigeServer(Host host, std::function<TimePoint()> cameraClock)
        : host_(host), cameraClock_(std::move(cameraClock)) {}
    ~RunningGigeServer() override {
        thread_ = {};
        device_.reset();
        dropAddedAddress();
    }

    bool open(const std::shared_ptr<Simulator>& simulator) {
        if (!moveTo(host_.ip))
            return false;
        // The adapter answers for the camera on the wire, so the first unit has the adapter's MAC address.
        const unsigned unit = simulator->withDevice([](const Device& device) { return device.options.unit; });
        device_.emplace(simulator,
                        GigeMemory((host_.mac != 0 ? host_.mac : 0x02CA'7000'0001) + unit - 1, host_.ip, streamPort_),
                        [this](Peer to, ByteView header, ByteView data) { sockets()->stream.send(to, header, data); });
        thread_ = std::jthread([this](const std::stop_token& stop) { serve(stop); });
        return true;
    }

    bool isControlled() const override { return isControlled_; }

private:
    struct Sockets {
        DatagramSocket commands;
        DatagramSocket stream;
        DatagramSocket toAll;
        DatagramSocket toSubnet;
    };

    std::shared_ptr<Sockets> sockets() {
        const std::scoped_lock lock(mutex_);
        return sockets_;
    }

    void dropAddedAddress() {
        if (std::exchange(hasAddedAddress_, false))
            platform::dropTemporaryAddress(host_.adapter);
    }

    /// After a failure it is deaf to all but broadcasts, as a camera at an address that nobody can reach.
    bool moveTo(IpSetting ip) {
        ip_ = ip;
        std::unique_lock lock(mutex_);
        sockets_ = std::make_shared<Sockets>();
        lock.unlock();
        dropAddedAddress();
        hasAddedAddress_ = !hostOf(ip.address) && platform::addTemporaryAddress(host_.adapter, ip.address, ip.mask);
        sockets_->toAll.hearBroadcasts({~0U, commandPort}, host_.adapter);
        sockets_->toSubnet.hearBroadcasts({ip.address | ~ip.mask, commandPort}, host_.adapter);
        sockets_->stream.bindTo({ip.address, streamPort_});
        streamPort_ = sockets_->stream.port();
        isBound_ = sockets_->commands.bindTo({ip.address, commandPort});
        return isBound_;
    }

    void hear(const DatagramSocket& socket) {
        std::array<std::uint8_t, 1024> buffer{};
        const auto [sender, bytes] = socket.receive(buffer);
        GigeDevice::Answer answer = device_->hear(bytes, sender, cameraClock_());
        if (!answer.bytes.empty())
            due_.emplace(
                Clock::now() + answer.delay,
                std::pair(Peer{answer.isBroadcast ? ~0U : sender.address, sender.port}, std::move(answer.bytes)));
    }

    void serve(const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            const std::array<const DatagramSocket*, 3> listening{&sockets_->commands, &sockets_->toAll,
                                                                 &sockets_->toSubnet};
            for (const DatagramSocket* socket : DatagramSocket::awaitAny(listening, 10ms))
                hear(*socket);
            isControlled_ = device_->isControlled();
            // A forced address is acknowledged from the new one.
            if (device_->ip() != ip_)
                moveTo(device_->ip());
            for (; !due_.empty() && due_.begin()->first <= Clock::now(); due_.erase(due_.begin()))
                if (isBound_)
                    sockets_->commands.send(due_.begin()->second.first, due_.begin()->second.second);
            device_->passTime();
        }
    }

    Host host_;
    std::function<TimePoint()> cameraClock_;
    IpSetting ip_;
    std::uint16_t streamPort_ = 0;
    bool hasAddedAddress_ = false;
    bool isBound_ = false;
    std::atomic<bool> isControlled_ = false;
    std::mutex mutex_; ///< Guards the next against the stream's thread.
    std::shared_ptr<Sockets> sockets_;
    std::multimap<TimePoint, std::pair<Peer, Bytes>> due_;
    std::optional<GigeDevice> device_;
    std::jthread thread_;
};

} // namespace

Result<std::unique_ptr<GigeServer>> GigeServer::start(const std::shared_ptr<Simulator>& simulator,
                                                      const QString& address,
                                                      const std::function<TimePoint()>& cameraClock) {
    if (!simulator->withDevice([](Device& device) { return dynamic_cast<GencpDevice*>(&device) != nullptr; }))
        return badInput(Text::tr("Only a GenICam camera can be simulated on the network. Use --camera genicam."));
    const QHostAddress number(address);
    const std::optional<Host> host = number.protocol() == QAbstractSocket::IPv4Protocol && number.toString() == address
                                         ? hostOf(number.toIPv4Address())
                                         : std::nullopt;
    if (!host)
        return badInput(Text::tr("\"%1\" is no IPv4 address of this computer. Try 127.0.0.1.").arg(address));
    auto server = std::make_unique<RunningGigeServer>(*host, cameraClock);
    if (!server->open(simulator))
        return fail(ErrorKind::Link,
                    Text::tr("Cannot serve at %1: %2.").arg(address, platform::asCause(qt_error_string())));
    return server;
}

} // namespace camtune::sim
