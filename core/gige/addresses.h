#pragma once

#include <QString>
#include <array>
#include <cstdint>
#include <optional>

namespace camtune {

/// The first of its four numbers is the highest byte.
enum class Ipv4 : std::uint32_t { None = 0 };

constexpr std::uint32_t bitsOf(Ipv4 address) {
    return static_cast<std::uint32_t>(address);
}

/// Four decimal numbers. Unlike the system, it does not take "010" for 8.
std::optional<Ipv4> parseIpv4(const QString& text);
QString toText(Ipv4 address);

/// An address, and the mask that says which others share its subnet.
struct HostAddress {
    Ipv4 address = Ipv4::None;
    Ipv4 mask = Ipv4::None;

    /// As "192.0.2.7/24" or "192.0.2.7/255.255.255.0".
    static std::optional<HostAddress> parse(const QString& text);
    QString toText() const;
    bool reaches(Ipv4 other) const { return ((bitsOf(address) ^ bitsOf(other)) & bitsOf(mask)) == 0; }
    /// The lowest and the highest address of a subnet belong to no host.
    Ipv4 lowest() const { return Ipv4{bitsOf(address) & bitsOf(mask)}; }
    Ipv4 highest() const { return Ipv4{bitsOf(address) | ~bitsOf(mask)}; }

    bool operator==(const HostAddress&) const = default;
};

struct MacAddress {
    std::array<std::uint8_t, 6> bytes{};

    /// Twelve hexadecimal digits, with or without colons, hyphens or dots between them.
    static std::optional<MacAddress> parse(const QString& text);
    QString toText() const;

    auto operator<=>(const MacAddress&) const = default;
};

} // namespace camtune
