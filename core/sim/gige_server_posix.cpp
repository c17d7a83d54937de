#include "core/sim/gige_server.h"

#include "core/base/text.h"

#ifdef Q_OS_LINUX
#include "core/sim/big_endian.h"
#include "core/sim/gige_device.h"

#include <QFileInfo>
#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace camtune::sim {
namespace {

constexpr std::uint16_t commandPort = 3956;

sockaddr_in socketAddressOf(Peer peer) {
    return {AF_INET, htons(peer.port), {htonl(peer.address)}, {}};
}

std::uint32_t numberIn(const sockaddr* address) {
    return ntohl(reinterpret_cast<const sockaddr_in*>(address)->sin_addr.s_addr);
}

class UdpSocket {
public:
    UdpSocket() : descriptor_(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0)) {
        set(SOL_SOCKET, SO_BROADCAST, 1);
        // A camera does not split a packet that is too large.
        set(IPPROTO_IP, IP_MTU_DISCOVER, IP_PMTUDISC_PROBE);
    }
    ~UdpSocket() { close(descriptor_); }
    UdpSocket(const UdpSocket&) = delete;
    UdpSocket& operator=(const UdpSocket&) = delete;

    int descriptor() const { return descriptor_; }
    void set(int level, int option, int value) const { setsockopt(descriptor_, level, option, &value, sizeof value); }
    bool bindTo(Peer own) const {
        const sockaddr_in address = socketAddressOf(own);
        return bind(descriptor_, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
    }
    std::uint16_t port() const {
        sockaddr_in address{};
        socklen_t size = sizeof address;
        getsockname(descriptor_, reinterpret_cast<sockaddr*>(&address), &size);
        return ntohs(address.sin_port);
    }
    /// What the system does not take is lost.
    void send(Peer to, ByteView header, ByteView data = {}) const {
        sockaddr_in address = socketAddressOf(to);
        // NOLINTNEXTLINE(*-const-cast): the call only reads them.
        const auto part = [](ByteView bytes) { return iovec{const_cast<std::uint8_t*>(bytes.data()), bytes.size()}; };
        std::array parts{part(header), part(data)};
        const msghdr message{&address, sizeof address, parts.data(), parts.size(), nullptr, 0, 0};
        sendmsg(descriptor_, &message, 0);
    }
    /// A question to the adapter, or with `address`, a change.
    std::optional<ifreq> control(unsigned long request, const QByteArray& adapter, std::uint32_t address = 0) const {
        ifreq asked{};
        qstrncpy(asked.ifr_name, adapter.data(), sizeof asked.ifr_name);
        if (address != 0)
            *reinterpret_cast<sockaddr_in*>(&asked.ifr_addr) = socketAddressOf({address, 0});
        return ioctl(descriptor_, request, &asked) == 0 ? std::optional(asked) : std::nullopt;
    }

private:
    int descriptor_;
};

struct Host {
    QByteArray adapter;
    IpSetting ip;
};

std::optional<Host> hostOf(std::uint32_t address) {
    std::optional<Host> host;
    ifaddrs* all = nullptr;
    for (const ifaddrs* one = getifaddrs(&all) == 0 ? all : nullptr; one; one = one->ifa_next) {
        if (!one->ifa_addr || one->ifa_addr->sa_family != AF_INET)
            continue;
        // Loopback has every address of its subnet.
        const std::uint32_t mask = numberIn(one->ifa_netmask);
        if (((numberIn(one->ifa_addr) ^ address) & ((one->ifa_flags & IFF_LOOPBACK) != 0 ? mask : ~0U)) == 0)
            host = {QByteArray(one->ifa_name).split(':').front(), {address, mask, 0}};
    }
    freeifaddrs(all);
    return host;
}

bool hasOwnNetwork() {
    return QFileInfo("/proc/thread-self/ns/net").symLinkTarget().section('/', -1) !=
           QFileInfo("/proc/1/ns/net").symLinkTarget().section('/', -1);
}

class PosixGigeServer final : public GigeServer {
public:
    PosixGigeServer(Host host, std::function<TimePoint()> cameraClock)
        : host_(std::move(host)), cameraClock_(std::move(cameraClock)) {}
    ~PosixGigeServer() override {
        thread_ = {};
        device_.reset();
        dropAddedAddress();
    }

    bool open(const std::shared_ptr<Simulator>& simulator) {
        if (!moveTo(host_.ip))
            return false;
        // The adapter answers for the camera on the wire, so the first unit has the adapter's MAC address.
        const ifreq hardware = sockets_->commands.control(SIOCGIFHWADDR, host_.adapter).value_or(ifreq());
        const std::uint64_t first =
            fieldOf({reinterpret_cast<const std::uint8_t*>(hardware.ifr_hwaddr.sa_data), 6}, 0, 6);
        const unsigned unit = simulator->withDevice([](const Device& device) { return device.options.unit; });
        device_.emplace(simulator,
                        GigeMemory((first != 0 ? first : 0x02CA'7000'0001) + unit - 1, host_.ip, streamPort_),
                        [this](Peer to, ByteView header, ByteView data) { sockets()->stream.send(to, header, data); });
        thread_ = std::jthread([this](const std::stop_token& stop) { serve(stop); });
        return true;
    }

    bool isControlled() const override { return isControlled_; }

private:
    struct Sockets {
        UdpSocket commands;
        UdpSocket stream;
        UdpSocket toAll;
        UdpSocket toSubnet;
    };

    std::shared_ptr<Sockets> sockets() {
        const std::scoped_lock lock(mutex_);
        return sockets_;
    }

    void dropAddedAddress() {
        // Taking its label down removes it.
        if (std::exchange(hasAddedAddress_, false))
            UdpSocket().control(SIOCSIFFLAGS, host_.adapter + ":s");
    }

    /// After a failure it is deaf to all but broadcasts, as a camera at an address that nobody can reach.
    bool moveTo(IpSetting ip) {
        ip_ = ip;
        std::unique_lock lock(mutex_);
        sockets_ = std::make_shared<Sockets>();
        lock.unlock();
        dropAddedAddress();
        if (!hostOf(ip.address) && hasOwnNetwork() && host_.adapter.size() + 2 < IFNAMSIZ) {
            hasAddedAddress_ = sockets_->commands.control(SIOCSIFADDR, host_.adapter + ":s", ip.address).has_value();
            sockets_->commands.control(SIOCSIFNETMASK, host_.adapter + ":s", ip.mask);
        }
        for (const auto& [socket, address] :
             {std::pair{&sockets_->toAll, ~0U}, std::pair{&sockets_->toSubnet, ip.address | ~ip.mask}}) {
            socket->set(SOL_SOCKET, SO_REUSEADDR, 1);
            socket->set(SOL_SOCKET, SO_BINDTOIFINDEX, static_cast<int>(if_nametoindex(host_.adapter.data())));
            socket->bindTo({address, commandPort});
        }
        sockets_->stream.bindTo({ip.address, streamPort_});
        streamPort_ = sockets_->stream.port();
        isBound_ = sockets_->commands.bindTo({ip.address, commandPort});
        return isBound_;
    }

    void hear(const UdpSocket& socket) {
        std::array<std::uint8_t, 1024> buffer{};
        sockaddr_in from{};
        socklen_t size = sizeof from;
        const ssize_t count = recvfrom(socket.descriptor(), buffer.data(), buffer.size(), MSG_DONTWAIT,
                                       reinterpret_cast<sockaddr*>(&from), &size);
        const Peer sender{ntohl(from.sin_addr.s_addr), ntohs(from.sin_port)};
        GigeDevice::Answer answer =
            device_->hear(std::span(buffer).first(std::max<ssize_t>(count, 0)), sender, cameraClock_());
        if (!answer.bytes.empty())
            due_.emplace(
                Clock::now() + answer.delay,
                std::pair(Peer{answer.isBroadcast ? ~0U : sender.address, sender.port}, std::move(answer.bytes)));
    }

    void serve(const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            const std::array listening{&sockets_->commands, &sockets_->toAll, &sockets_->toSubnet};
            std::array<pollfd, listening.size()> requests{};
            std::ranges::transform(listening, requests.begin(), [](const UdpSocket* socket) {
                return pollfd{socket->descriptor(), POLLIN, 0};
            });
            poll(requests.data(), requests.size(), 10);
            for (std::size_t i = 0; i < requests.size(); ++i)
                if (requests.at(i).revents != 0)
                    hear(*listening.at(i));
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
    in_addr number{};
    const std::optional<Host> host =
        inet_pton(AF_INET, address.toUtf8().data(), &number) == 1 ? hostOf(ntohl(number.s_addr)) : std::nullopt;
    if (!host)
        return badInput(Text::tr("\"%1\" is no IPv4 address of this computer. Try 127.0.0.1.").arg(address));
    auto server = std::make_unique<PosixGigeServer>(*host, cameraClock);
    if (!server->open(simulator))
        return fail(ErrorKind::Link, Text::tr("Cannot serve at %1: %2.").arg(address, qt_error_string()));
    return server;
}

} // namespace camtune::sim

#else

namespace camtune::sim {

Result<std::unique_ptr<GigeServer>> GigeServer::start(const std::shared_ptr<Simulator>& /*simulator*/,
                                                      const QString& /*address*/,
                                                      const std::function<TimePoint()>& /*cameraClock*/) {
    return fail(ErrorKind::Link, Text::tr("The simulated GigE camera runs only on Linux."));
}

} // namespace camtune::sim

#endif
