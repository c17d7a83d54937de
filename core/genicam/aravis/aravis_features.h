#pragma once

#include "core/genicam/aravis/glib_handles.h"
#include "core/genicam/node_map.h"

namespace camtune {

/// The features of a device that Aravis has a description of. Left to itself, Aravis checks nothing. Even with its
/// checks on it writes a locked or unavailable feature, a value between two steps, and 0 for text that is no number.
class AravisFeatures : public NodeMap {
public:
    /// The device must outlive it.
    explicit AravisFeatures(ArvDevice* device, Checks checks = Checks::On);

    Result<bool> implements(const QString& feature) const override;
    Result<NodeAccess> access(const QString& feature) const override;
    Result<QString> read(const QString& feature) const override;
    Result<NodeLimits> limits(const QString& feature) const override;
    Result<QStringList> availableChoices(const QString& feature) const override;
    Result<NodePlace> place(const QString& registerName) const override;
    Result<> check(const QString& feature, const QString& value) const override;
    Result<> set(const QString& feature, const QString& value) override;
    Result<> execute(const QString& feature) override;

protected:
    /// The first failure of the port since the last call. Aravis passes over some, and rewords the others.
    virtual std::optional<Error> drainPortError() const { return std::nullopt; }

private:
    /// Runs `use` on the node, and fails if there is none, or if Aravis or the port has reported an error.
    template <class Use>
    auto withNode(const QString& feature, Use&& use) const -> decltype(use(nullptr, std::declval<CallError&>()));

    ArvDevice* device_;
    Checks checks_;
};

} // namespace camtune
