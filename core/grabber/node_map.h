#pragma once

#include "core/base/result.h"

#include <functional>
#include <memory>
#include <optional>
#include <span>

namespace camtune {

/// The GenICam features of a camera, or of one module of a grabber, as its XML describes them.
class NodeMap {
public:
    /// The module's registers. Each returns whether it succeeded.
    struct Port {
        std::function<bool(std::uint64_t address, std::span<std::uint8_t>)> read;
        std::function<bool(std::uint64_t address, std::span<const std::uint8_t>)> write;
    };

    /// `file` is XML or a zip that holds it, and may be padded with NULs.
    static Result<std::unique_ptr<NodeMap>> create(const QByteArray& file, Port port);
    virtual ~NodeMap() = default;

    virtual bool has(const QString& feature) const = 0;
    /// A number, or the name of a choice. Nothing for a feature that is not available.
    virtual std::optional<QString> get(const QString& feature) const = 0;
    /// Writes only what the description allows. Errors of these two are phrases, such as "it is locked".
    virtual Result<> set(const QString& feature, const QString& value) = 0;
    virtual Result<> execute(const QString& feature) = 0;
};

/// Sets AcquisitionMode, where there is one: a camera that was left in SingleFrame would send one frame and stall.
Result<> acquireContinuously(NodeMap& camera);
Result<> fireTrigger(NodeMap& features, const QString& command);

} // namespace camtune
