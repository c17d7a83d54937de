#pragma once

#include "core/grabber/aravis/glib_handles.h"
#include "core/grabber/node_map.h"

namespace camtune {

/// The features of a device that Aravis has a description of. Left to itself, Aravis checks nothing. Even with its
/// checks on it writes a locked or unavailable feature, a value between two steps, and 0 for text that is no number.
class AravisFeatures : public NodeMap {
public:
    /// The device must outlive it.
    explicit AravisFeatures(ArvDevice* device);

    bool has(const QString& feature) const override { return nodeOf(feature) != nullptr; }
    std::optional<QString> get(const QString& feature) const override;
    Result<> set(const QString& feature, const QString& value) override;
    Result<> execute(const QString& feature) override;

private:
    ArvGcFeatureNode* nodeOf(const QString& feature) const;

    ArvDevice* device_;
};

} // namespace camtune
