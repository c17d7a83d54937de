#pragma once

#include "core/sim/device.h"
#include "core/sim/genicam_registers.h"

namespace camtune::sim {

/// A GenICam camera on a serial line: GenCP, its bootstrap registers, and the description in its memory.
class GencpDevice final : public Device {
public:
    /// `file` is a description, plain or zipped.
    static Result<std::unique_ptr<GencpDevice>> create(const QByteArray& file, const Options& startOptions);

    Bytes powerOn() override;
    Baud baud() const override;
    Reply hear(std::uint8_t byte, TimePoint at) override;
    void dropCommand() override { packet_.clear(); }
    void passTime(TimePoint now) override;
    Memories memories() override { return {}; }
    QJsonObject state() override;
    bool restore(const QJsonObject& saved) override;
    QSize sensorSize() const override { return registers_->sensorSize(); }
    Readout readout() const override { return registers_->readout(); }
    void adapt(Scene& scene) override;

    GenicamRegisters& registers() { return *registers_; }
    /// With the description and the bootstrap registers.
    void read(std::uint64_t address, std::span<std::uint8_t> bytes) const;
    std::size_t fileSize() const { return static_cast<std::size_t>(file_.size()); }
    /// Of the zipped description. It needs all 64 bits.
    static constexpr std::uint64_t fileAddress = 0x7000'0000'0000;

private:
    using Device::Device;
    Reply answer(const Bytes& request, TimePoint at);
    /// Gives the status.
    std::uint16_t write(std::uint64_t address, ByteView bytes, TimePoint at);

    std::unique_ptr<GenicamRegisters> registers_;
    QByteArray file_;
    SparseMemory bootstrap_;
    Bytes packet_;
    std::uint16_t lastId_ = 0;
    Reply lastReply_;
    int rate_ = 0; ///< The number of its bit.
    int formerRate_ = 0;
    std::optional<TimePoint> confirmBy_; ///< While a new rate has not been written a second time.
};

} // namespace camtune::sim
