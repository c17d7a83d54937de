#pragma once

#include "core/base/wire.h"
#include "core/genicam/genicam_xml.h"

#include <functional>
#include <map>
#include <optional>

namespace camtune {

/// What a node allows at present.
struct NodeAccess {
    bool available = false;
    bool locked = false;
    bool readable = false;
    bool writable = false; ///< By its access mode, even if it is locked.
};

struct NodeLimits {
    double min = 0;
    double max = 0;
    double step = 0; ///< 0 without a grid.
};

/// Where a register lies at present.
struct NodePlace {
    std::uint64_t address = 0;
    std::uint64_t length = 0;
};

/// The GenICam features of a camera, or of one module of a grabber, as its XML describes them.
/// A failure of the port comes back as it is. Any other is ErrorKind::Source, with a phrase such as "it is locked".
class NodeMap {
public:
    /// The module's registers.
    struct Port {
        std::function<Result<>(std::uint64_t address, std::span<std::uint8_t>)> read;
        std::function<Result<>(std::uint64_t address, ByteView)> write;
    };

    enum class Checks { On, Off };

    /// Without checks it writes whatever it is given, also to a read-only register. That is for a simulator.
    static Result<std::unique_ptr<NodeMap>> create(GenicamXmlPtr xml, Port port, Checks checks = Checks::On);
    NodeMap(const NodeMap&) = delete;
    NodeMap& operator=(const NodeMap&) = delete;
    virtual ~NodeMap() = default;

    const GenicamXml& xml() const { return *xml_; }

    /// Whether the node exists and is implemented.
    virtual Result<bool> implements(const QString& feature) const = 0;
    virtual Result<NodeAccess> access(const QString& feature) const = 0;
    /// A number, 0 or 1, the name of a choice or else its number, a text, or a register's bytes as "0x…".
    virtual Result<QString> read(const QString& feature) const = 0;
    virtual Result<NodeLimits> limits(const QString& feature) const = 0;
    /// The names of the entries of an enumeration that can be chosen at present.
    virtual Result<QStringList> availableChoices(const QString& feature) const = 0;
    virtual Result<NodePlace> place(const QString& registerName) const = 0;
    /// Fails unless set() would write the value.
    virtual Result<> check(const QString& feature, const QString& value) const = 0;
    /// Writes only what the description allows. Through a formula it writes the whole number that comes nearest.
    Result<> set(const QString& feature, const QString& value);
    /// What a number would be after set(), as far as the description tells. It writes nothing.
    Result<QString> nearest(const QString& feature, const QString& value);
    Result<> execute(const QString& command);
    /// What execute() writes.
    Result<QString> commandValue(const QString& command) const;

    bool has(const QString& feature) const { return implements(feature).value_or(false); }
    /// Nothing for a feature that is not available or cannot be read.
    std::optional<QString> get(const QString& feature) const;

protected:
    NodeMap(GenicamXmlPtr xml, Port port, Checks checks)
        : xml_(std::move(xml)), port_(std::move(port)), checks_(checks) {}

    /// The way to the registers, for the implementation.
    Port port();
    /// These two check nothing, and pass over pValueCopy.
    virtual Result<> write(const QString& feature, const QString& value) = 0;
    virtual Result<> run(const QString& command) = 0;

private:
    /// A value for the whole number beneath a feature's formula, and what the feature then is.
    struct Step {
        QString node;
        QString code;
        QString value;
    };

    /// Nothing if the feature has no such number, or if that cannot be read.
    Result<std::optional<Step>> nearestStep(const QString& feature, const QString& value);
    Result<std::optional<Step>> trySteps(const QString& feature, double value, const QString& beneath);
    /// `given` is the number that the first node has been given, if that is known.
    Result<> writeCopies(const QString& feature, std::optional<QString> given);

    GenicamXmlPtr xml_;
    Port port_;
    Checks checks_;
    /// While there is one, writes go here and not to the port.
    std::optional<std::map<std::uint64_t, std::uint8_t>> scratch_;
};

tl::unexpected<Error> aravisIsMissing();

/// As NodeMap::read() gives a number, with every digit that it has.
QString exactText(double number);

/// Sets AcquisitionMode, where there is one: a camera that was left in SingleFrame would send one frame and stall.
Result<> acquireContinuously(NodeMap& camera);
Result<> fireTrigger(NodeMap& features, const QString& command);

} // namespace camtune
