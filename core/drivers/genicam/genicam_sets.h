#pragma once

#include "core/drivers/genicam/feature_cache.h"

namespace camtune {

/// The sets behind UserSetSelector.
class GenicamSets final : public SetMemory {
public:
    GenicamSets(Driver& driver, const GenicamDescription& description, CameraNodes& nodes, FeatureCache& features,
                Transport& transport);

    Result<std::optional<QString>> powerOnSet() override;
    Result<> save(const QString& set) override;
    Result<> load(const QString& set) override;
    Result<> choose(const QString& set) override;
    Result<RawValues> readSurroundings() override;
    bool canPutBack() const override { return !features_.metStuckSelector(); }
    Result<> whileStopped(const Work& work) override { return transport_.whileStopped(work); }

private:
    Driver& driver_;
    const GenicamDescription& description_;
    CameraNodes& nodes_;
    FeatureCache& features_;
    Transport& transport_;
};

} // namespace camtune
