#include "core/platform/network.h"

#include "core/platform/outcome.h"
#include "core/platform/windows/win32.h"

#include <algorithm>
#include <span>
#include <ws2tcpip.h>

// It declares the newer calls only after the header above.
#include <iphlpapi.h>

namespace camtune::platform {

std::optional<PathFilter> pathFilterOn(int /*adapterIndex*/) {
    return std::nullopt;
}

std::optional<int> linkSpeedOf(int adapterIndex) {
    MIB_IF_ROW2 adapter{};
    adapter.InterfaceIndex = adapterIndex;
    if (GetIfEntry2(&adapter) != NO_ERROR || adapter.Type == IF_TYPE_SOFTWARE_LOOPBACK)
        return std::nullopt;
    // An unknown speed is given as the highest number, or as one that is too low for Ethernet.
    const ULONG64 speed = adapter.ReceiveLinkSpeed / 1'000'000;
    return speed >= 10 && speed <= INT_MAX ? std::optional(static_cast<int>(speed)) : std::nullopt;
}

std::vector<Neighbour> neighboursOn(int adapterIndex) {
    MIB_IPNET_TABLE2* table = nullptr;
    if (GetIpNetTable2(AF_INET, &table) != NO_ERROR)
        return {};
    const std::unique_ptr<MIB_IPNET_TABLE2, decltype(&FreeMibTable)> owner(table, FreeMibTable);
    std::vector<Neighbour> neighbours;
    for (const MIB_IPNET_ROW2& row : std::span(&table->Table[0], table->NumEntries)) {
        Neighbour neighbour{ntohl(row.Address.Ipv4.sin_addr.s_addr)};
        std::ranges::copy_n(&row.PhysicalAddress[0], std::ssize(neighbour.mac), neighbour.mac.begin());
        // An address that was asked for in vain is listed with zeros.
        if (std::cmp_equal(row.InterfaceIndex, adapterIndex) && row.State > NlnsIncomplete &&
            neighbour.mac != Neighbour().mac)
            neighbours.push_back(neighbour);
    }
    return neighbours;
}

std::optional<BufferLimit> socketBufferLimit() {
    return std::nullopt;
}

void enlargeSocketBuffer(quint16 port, qint64 bytes) {
    // Windows has no list of a program's sockets. They are handles, which it numbers in steps of 4 from the bottom.
    constexpr DWORD closedOnes = 1024;
    DWORD handles = 0;
    GetProcessHandleCount(GetCurrentProcess(), &handles);
    const auto size = static_cast<int>(bytes);
    for (SOCKET socket = 4; socket <= 4 * SOCKET{handles + closedOnes}; socket += 4) {
        sockaddr_in own{};
        int length = sizeof own;
        if (getsockname(socket, reinterpret_cast<sockaddr*>(&own), &length) == 0 && own.sin_family == AF_INET &&
            ntohs(own.sin_port) == port)
            setsockopt(socket, SOL_SOCKET, SO_RCVBUF, reinterpret_cast<const char*>(&size), sizeof size);
    }
}

std::optional<std::uint64_t> datagramsDroppedAt(quint16 /*port*/) {
    return std::nullopt;
}

QString firewallRemedy(const QString& address) {
    return System::tr("Let it pass UDP from %1. For Windows' own firewall, run this as an administrator: %2")
        .arg(address,
             "netsh advfirewall firewall add rule name=CamTune dir=in action=allow protocol=UDP remoteip=" + address);
}

// Windows has no network namespaces, and the computer's own network is never changed.
bool addTemporaryAddress(int /*adapterIndex*/, std::uint32_t /*address*/, std::uint32_t /*mask*/) {
    return false;
}

void dropTemporaryAddress(int /*adapterIndex*/) {}

} // namespace camtune::platform
