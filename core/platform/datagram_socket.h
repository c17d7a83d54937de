#pragma once

#include <chrono>
#include <cstdint>
#include <span>
#include <vector>

namespace camtune::platform {

/// In the host's byte order.
struct Endpoint {
    std::uint32_t address = 0;
    std::uint16_t port = 0;

    bool operator==(const Endpoint&) const = default;
};

/// A simulated camera's UDP socket. Unlike QUdpSocket it serves any thread, and never splits a packet that is too
/// large.
class DatagramSocket {
public:
    struct Datagram {
        Endpoint sender;
        std::span<std::uint8_t> bytes;
    };

    DatagramSocket();
    ~DatagramSocket();
    DatagramSocket(const DatagramSocket&) = delete;
    DatagramSocket& operator=(const DatagramSocket&) = delete;

    bool bindTo(Endpoint own) const;
    /// On Windows it does nothing: there a socket that is bound to an adapter's address hears its broadcasts too.
    void hearBroadcasts(Endpoint broadcast, int adapterIndex) const;
    std::uint16_t port() const;

    /// What the system does not take is lost.
    void send(Endpoint to, std::span<const std::uint8_t> header, std::span<const std::uint8_t> data = {}) const;
    /// Those that have something to receive.
    static std::vector<const DatagramSocket*> awaitAny(std::span<const DatagramSocket* const> sockets,
                                                       std::chrono::milliseconds patience);
    /// Only after awaitAny() has named this socket. Its bytes lie in `buffer`, and are none after a failure.
    Datagram receive(std::span<std::uint8_t> buffer) const;

private:
    std::intptr_t handle_;
};

} // namespace camtune::platform
