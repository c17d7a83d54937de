#include "core/platform/datagram_socket.h"

#include <algorithm>
#include <arpa/inet.h>
#include <array>
#include <poll.h>
#include <unistd.h>

namespace camtune::platform {
namespace {

sockaddr_in socketAddressOf(Endpoint endpoint) {
    return {AF_INET, htons(endpoint.port), {htonl(endpoint.address)}, {}};
}

void setOption(std::intptr_t handle, int level, int option, int value) {
    setsockopt(static_cast<int>(handle), level, option, &value, sizeof value);
}

} // namespace

DatagramSocket::DatagramSocket() : handle_(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0)) {
    setOption(handle_, SOL_SOCKET, SO_BROADCAST, 1);
    setOption(handle_, IPPROTO_IP, IP_MTU_DISCOVER, IP_PMTUDISC_PROBE);
}

DatagramSocket::~DatagramSocket() {
    close(static_cast<int>(handle_));
}

bool DatagramSocket::bindTo(Endpoint own) const {
    const sockaddr_in address = socketAddressOf(own);
    return bind(static_cast<int>(handle_), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

void DatagramSocket::hearBroadcasts(Endpoint broadcast, int adapterIndex) const {
    setOption(handle_, SOL_SOCKET, SO_REUSEADDR, 1);
    setOption(handle_, SOL_SOCKET, SO_BINDTOIFINDEX, adapterIndex);
    bindTo(broadcast);
}

std::uint16_t DatagramSocket::port() const {
    sockaddr_in address{};
    socklen_t size = sizeof address;
    getsockname(static_cast<int>(handle_), reinterpret_cast<sockaddr*>(&address), &size);
    return ntohs(address.sin_port);
}

void DatagramSocket::send(Endpoint to, std::span<const std::uint8_t> header, std::span<const std::uint8_t> data) const {
    sockaddr_in address = socketAddressOf(to);
    // NOLINTNEXTLINE(*-const-cast): the call only reads them.
    const auto part = [](auto bytes) { return iovec{const_cast<std::uint8_t*>(bytes.data()), bytes.size()}; };
    std::array parts{part(header), part(data)};
    const msghdr message{&address, sizeof address, parts.data(), parts.size(), nullptr, 0, 0};
    sendmsg(static_cast<int>(handle_), &message, 0);
}

std::vector<const DatagramSocket*> DatagramSocket::awaitAny(std::span<const DatagramSocket* const> sockets,
                                                            std::chrono::milliseconds patience) {
    std::vector<pollfd> requests;
    for (const DatagramSocket* socket : sockets)
        requests.push_back({static_cast<int>(socket->handle_), POLLIN, 0});
    poll(requests.data(), requests.size(), static_cast<int>(patience.count()));
    std::vector<const DatagramSocket*> ready;
    for (std::size_t i = 0; i < requests.size(); ++i)
        if (requests[i].revents != 0)
            ready.push_back(sockets[i]);
    return ready;
}

DatagramSocket::Datagram DatagramSocket::receive(std::span<std::uint8_t> buffer) const {
    sockaddr_in from{};
    socklen_t size = sizeof from;
    const ssize_t count = recvfrom(static_cast<int>(handle_), buffer.data(), buffer.size(), MSG_DONTWAIT,
                                   reinterpret_cast<sockaddr*>(&from), &size);
    return {{ntohl(from.sin_addr.s_addr), ntohs(from.sin_port)}, buffer.first(std::max<ssize_t>(count, 0))};
}

} // namespace camtune::platform
