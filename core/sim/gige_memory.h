#pragma once

#include "core/sim/gencp_device.h"

namespace camtune::sim {

/// An IPv4 address with its mask and gateway. The first of its four numbers is the highest byte.
struct IpSetting {
    std::uint32_t address = 0;
    std::uint32_t mask = 0;
    std::uint32_t gateway = 0;

    bool operator==(const IpSetting&) const = default;
};

/// The address space of a simulated GigE camera: the standard's registers, and behind them those of its description.
class GigeMemory {
public:
    /// The standard's registers that mean something here.
    enum Word : std::uint32_t {
        Methods = 0x14,
        Address = 0x24,
        Mask = 0x34,
        Gateway = 0x44,
        LastingAddress = 0x64C,
        LastingMask = 0x65C,
        LastingGateway = 0x66C,
        Heartbeat = 0x938,
        Privilege = 0xA00,
        HostPort = 0xD00,
        PacketSize = 0xD04,
        PacketDelay = 0xD08,
        HostAddress = 0xD18,
        SourcePort = 0xD1C,
    };
    enum class Status : std::uint16_t {
        Success = 0,
        NotImplemented = 0x8001,
        InvalidParameter = 0x8002,
        WriteProtected = 0x8004,
        BadAlignment = 0x8005,
        AccessDenied = 0x8006,
        Busy = 0x8007,
    };
    /// The commands for registers carry numbers, and those for memory carry bytes.
    enum class View { Numbers, Bytes };

    /// `found` is the address that it takes if it has no persistent one.
    GigeMemory(std::uint64_t mac, IpSetting found, std::uint16_t sourcePort);

    void powerOn(GencpDevice& camera);
    /// `address` and the size are multiples of 4.
    Bytes read(GencpDevice& camera, std::uint32_t address, std::size_t size, View view) const;
    /// Sets `command` to the one that the write has run.
    Status write(GencpDevice& camera, std::uint32_t address, Bytes bytes, View view, QString& command);

    std::uint32_t& operator[](Word word) { return words_[word]; }
    std::uint64_t mac() const { return mac_; }
    IpSetting ip() const { return {words_.at(Address), words_.at(Mask), words_.at(Gateway)}; }
    /// The address 0 has it choose as at power-on.
    void setIp(IpSetting ip);

private:
    void setText(std::uint32_t address, std::size_t room, const QByteArray& text);
    Status writeWord(std::uint32_t address, std::uint32_t value);

    std::uint64_t mac_;
    IpSetting found_;
    std::map<std::uint32_t, std::uint32_t> words_;
};

/// How often the camera's clock ticks in a second.
constexpr std::int64_t gigeTicksPerSecond = 125'000'000;

} // namespace camtune::sim
