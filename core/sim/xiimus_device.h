#pragma once

#include "core/sim/device.h"

#include <deque>

namespace camtune::sim {

/// The TVI Vision XIIMUS 4096CT. Its scene passes it as a web would.
class XiimusDevice final : public Device {
public:
    explicit XiimusDevice(const Options& startOptions);

    Bytes powerOn() override;
    Baud baud() const override { return Baud{9600}; }
    Reply hear(std::uint8_t byte, TimePoint at) override;
    void dropCommand() override { address_.reset(); }
    Memories memories() override { return {{"live", live_}, {"banks", banks_}}; }
    QSize sensorSize() const override { return {4096, 2160}; }
    Readout readout() const override;
    std::vector<BadPixel> badPixels() const override { return {}; }

private:
    static constexpr std::size_t registerCount = 64;

    Reply execute(int address, std::uint8_t data);
    Reply startLongReply(const Bytes& bytes);
    Reply receiveEcho(std::uint8_t byte);
    Bytes dump() const;
    Reply useTable(std::uint8_t action);
    Reply receiveTableByte(std::uint8_t byte);
    /// The bytes of "live" or "stored".
    std::vector<int> table(const QString& name) const;
    Correction correction() const;
    std::span<std::uint16_t> bank(std::size_t number) {
        return std::span(banks_).subspan(number * registerCount, registerCount);
    }
    int reg(int address) const { return live_.at(address - 192); }

    std::array<std::uint16_t, registerCount> live_{};
    std::array<std::uint16_t, 64 * registerCount> banks_{};
    std::optional<int> address_;
    std::deque<std::uint8_t> unechoed_; ///< The rest of a long reply. The first has been sent.
    double shareOfByte_ = 1;            ///< Of that reply.
    TimePoint lastHeard_;
};

} // namespace camtune::sim
