#include "core/platform/datagram_socket.h"

#include "core/platform/windows/win32.h"

#include <algorithm>
#include <array>
#include <ws2tcpip.h>

namespace camtune::platform {
namespace {

sockaddr_in socketAddressOf(Endpoint endpoint) {
    sockaddr_in address{AF_INET, htons(endpoint.port), {}, {}};
    address.sin_addr.s_addr = htonl(endpoint.address);
    return address;
}

} // namespace

DatagramSocket::DatagramSocket() : handle_(0) {
    WSADATA version{};
    WSAStartup(MAKEWORD(2, 2), &version);
    handle_ = static_cast<std::intptr_t>(
        WSASocketW(AF_INET, SOCK_DGRAM, 0, nullptr, 0, WSA_FLAG_OVERLAPPED | WSA_FLAG_NO_HANDLE_INHERIT));
    const DWORD on = 1;
    for (const auto& [level, option] : {std::pair<int, int>{SOL_SOCKET, SO_BROADCAST}, {IPPROTO_IP, IP_DONTFRAGMENT}})
        setsockopt(handle_, level, option, reinterpret_cast<const char*>(&on), sizeof on);
}

DatagramSocket::~DatagramSocket() {
    closesocket(handle_);
    WSACleanup();
}

bool DatagramSocket::bindTo(Endpoint own) const {
    const sockaddr_in address = socketAddressOf(own);
    return bind(handle_, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0;
}

void DatagramSocket::hearBroadcasts(Endpoint /*broadcast*/, int /*adapterIndex*/) const {}

std::uint16_t DatagramSocket::port() const {
    sockaddr_in address{};
    int size = sizeof address;
    getsockname(handle_, reinterpret_cast<sockaddr*>(&address), &size);
    return ntohs(address.sin_port);
}

void DatagramSocket::send(Endpoint to, std::span<const std::uint8_t> header, std::span<const std::uint8_t> data) const {
    const sockaddr_in address = socketAddressOf(to);
    const auto part = [](std::span<const std::uint8_t> bytes) {
        // NOLINTNEXTLINE(*-const-cast): the call only reads them.
        return WSABUF{static_cast<ULONG>(bytes.size()),
                      reinterpret_cast<char*>(const_cast<std::uint8_t*>(bytes.data()))};
    };
    std::array parts{part(header), part(data)};
    DWORD sent = 0;
    WSASendTo(handle_, parts.data(), parts.size(), &sent, 0, reinterpret_cast<const sockaddr*>(&address),
              sizeof address, nullptr, nullptr);
}

std::vector<const DatagramSocket*> DatagramSocket::awaitAny(std::span<const DatagramSocket* const> sockets,
                                                            std::chrono::milliseconds patience) {
    std::vector<WSAPOLLFD> requests;
    for (const DatagramSocket* socket : sockets)
        requests.push_back({static_cast<SOCKET>(socket->handle_), POLLRDNORM, 0});
    WSAPoll(requests.data(), static_cast<ULONG>(requests.size()), static_cast<int>(patience.count()));
    std::vector<const DatagramSocket*> ready;
    for (std::size_t i = 0; i < requests.size(); ++i)
        if (requests[i].revents != 0)
            ready.push_back(sockets[i]);
    return ready;
}

DatagramSocket::Datagram DatagramSocket::receive(std::span<std::uint8_t> buffer) const {
    sockaddr_in from{};
    int size = sizeof from;
    const int count = recvfrom(handle_, reinterpret_cast<char*>(buffer.data()), static_cast<int>(buffer.size()), 0,
                               reinterpret_cast<sockaddr*>(&from), &size);
    return {{ntohl(from.sin_addr.s_addr), ntohs(from.sin_port)}, buffer.first(std::max(count, 0))};
}

} // namespace camtune::platform
