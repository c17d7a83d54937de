#pragma once

#include "core/drivers/genicam/genicam_description.h"

namespace camtune {

/// A flat-field table in two registers, as a GenicamFlatScheme says, and the one place in which the camera stores it.
class GenicamFlat final : public FlatPort, public SetMemory {
public:
    GenicamFlat(Driver& driver, const GenicamDescription& description, CameraNodes& nodes, Transport& transport);

    Result<std::size_t> rowSize(Direction direction, std::size_t count, std::optional<Duration> budget) override;
    Result<std::vector<int>> read(std::size_t first, std::span<const std::optional<int>> expected,
                                  Reading reading) override;
    Result<> write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                   const Progress& progress) override;
    Result<> whileReachable(const Work& work) override;
    bool interruptsFrames() const override { return !scheme_.meanwhile.empty(); }

    Result<std::optional<QString>> powerOnSet() override { return facts.sets.front(); }
    Result<> save(const QString& set) override;
    Result<> load(const QString& set) override;
    Result<> whileStopped(const Work& work) override { return whileReachable(work); }

private:
    /// Selects the table, and gives the address of a word.
    Result<std::uint64_t> addressOf(std::size_t place);

    Driver& driver_;
    const GenicamFlatScheme& scheme_;
    std::size_t columns_;
    CameraNodes& nodes_;
    Transport& transport_;
};

/// Finds the first scheme whose features the camera has, and asks it for the shape of its table. `has` tells whether
/// it has all of some features.
Result<std::optional<GenicamFlatScheme>> findFlatScheme(CameraNodes& nodes, int columns,
                                                        const std::function<Result<bool>(const QStringList&)>& has);

} // namespace camtune
