#pragma once

#include "core/base/wire.h"
#include "core/sim/readout.h"

namespace camtune::sim {

class Device;
class GenicamRegisters;

/// The flat-field correction of a simulated GenICam camera, which goes by the names that four makers use. Its
/// coefficients lie apart from the registers, so that no user set holds them.
class GenicamFlatField {
public:
    GenicamFlatField(GenicamRegisters& camera, Device& device);

    void run(const QString& command, TimePoint now);
    void passTime(TimePoint now);
    void powerOn();
    /// These two are false for an address outside the table that the host writes.
    bool read(std::uint64_t address, std::span<std::uint8_t> bytes);
    bool write(std::uint64_t address, ByteView bytes);
    Correction correction() const;

private:
    bool is(const char* feature, const char* value) const;
    /// Between the live coefficients and the stored ones.
    void save();
    void load();
    QString storedName(const QString& name) const;
    void takeWhite(bool withBlocks);
    /// The coefficient at an address, or null.
    int* wordAt(std::uint64_t address);

    GenicamRegisters& camera_;
    Device& device_;
    std::optional<std::uint64_t> gainsAt_;
    std::optional<std::uint64_t> offsetsAt_;
    std::optional<TimePoint> readyAt_;
};

} // namespace camtune::sim
