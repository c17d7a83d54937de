#pragma once

#include "core/description/feature.h"
#include "core/protocol/protocol.h"

#include <QSize>
#include <deque>

namespace camtune {

enum class RegisterRole {
    Setting,
    Calibration, ///< Adjusted at the factory for each unit.
    Link,        ///< Changes how the camera is reached, so only a baud change may write it.
    Working,     ///< A selector or scratch value that a procedure sets for itself.
    Action,      ///< A write makes something happen, so it is never replayed.
    Status,      ///< Read-only.
    Host,        ///< Kept by CamTune.
};

struct RegisterInfo {
    RegisterRole role = RegisterRole::Setting;
    QString label;
    std::optional<Word> factory;
    Word alwaysZero = 0;

    /// Part of what the camera is set to, and so of a backup.
    bool holdsState() const { return role == RegisterRole::Setting || role == RegisterRole::Calibration; }
};

/// A condition that every state of the camera must meet.
struct Rule {
    enum class Kind { Written, Min, Max, Step };

    Kind kind = Kind::Written;
    Expression condition;             ///< For a limit, the limit itself.
    const Feature* limited = nullptr; ///< The feature that a limit belongs to.
    QString message;
    std::vector<const Feature*> remedies; ///< What may be changed to meet it, the most harmless first.
    Addresses inputs;

    bool holds(const Registers& registers) const;
    QString explain(const Registers& registers) const;
};

/// A sign that the camera is the described model: (register & mask) == value.
struct IdentityCheck {
    Address address;
    Word mask = 0;
    Word value = 0;
    bool decisive = false; ///< Otherwise one check of all may fail.
};

/// A sign that the camera is another model: each of these registers lies in the range, on the power-on page.
struct Lookalike {
    QString model; ///< The id to try, if one is likely.
    Addresses addresses;
    Word least = 0;
    Word most = 0;
};

enum class SensorColour { Mono, BayerRG, BayerGR, BayerGB, BayerBG, Rgb };

struct DefectTableLayout {
    int capacity = 0;
    Address command;
    Address index;
    Field writeX, writeY, readX, readY;
    Word setCode = 0, loadCode = 0, saveCode = 0;
};

struct MemoryBanks {
    int lastWritable = 0;
    int last = 0;
    int powerOn = 0;
    int factory = 0;
};

/// The space of the registers that CamTune itself keeps.
constexpr std::uint8_t hostDevice = 0xFF;

/// A camera model as data. Features point at one another, so it is shared, and never copied.
struct Description {
    Description() = default;
    Description(const Description&) = delete;
    Description& operator=(const Description&) = delete;

    QString id;
    QString name;
    QString vendor;
    QString summary;
    QString simulator; ///< The id of the simulated camera that stands in for it, if any.
    QStringList notes;

    ProtocolSettings protocol;
    std::vector<IdentityCheck> identity;
    std::vector<Lookalike> lookalikes;
    QSize sensorSize;
    SensorColour colour = SensorColour::Mono;
    bool flipsKeepColours = false; ///< A flip moves the region by a pixel, so that the Bayer order stays.
    bool lineScan = false;
    int depth = 8; ///< Bits a sample, unless a BitDepth feature says otherwise.

    std::map<QString, Address> spaces;
    std::map<Address, RegisterInfo> registers; ///< Any other address is reserved.
    std::deque<Feature> features;
    std::map<QString, QString> absent; ///< Features of sister models, and why this one lacks them.
    std::vector<Rule> rules;

    std::optional<Address> gammaTable; ///< The first of its steps.
    std::optional<DefectTableLayout> defectTable;
    std::optional<MemoryBanks> memoryBanks;

    /// In any letter case.
    const Feature* find(const QString& featureName) const;
    /// As find(), with a message for the user.
    Result<const Feature*> require(const QString& featureName) const;
    /// The value of a feature that this camera may lack, or whose registers may be unread.
    std::optional<double> valueOf(const QString& featureName, const Registers& state) const;

    Addresses addressesWith(std::initializer_list<RegisterRole> roles) const;
    Addresses stateAddresses() const { return addressesWith({RegisterRole::Setting, RegisterRole::Calibration}); }
    Addresses gammaAddresses() const;
    /// The registers that have a documented default.
    Registers factoryState() const;
    /// Whether it can be read what the camera will load at power-on.
    bool hasPowerOnPage() const { return protocol.unlock.has_value(); }

    /// As in the file: "12", or "gamma:50".
    QString nameOf(Address address) const;
    QString nameOf(const Field& field) const;
    Result<Address> parseAddress(const QString& text) const;
    /// The features that own bits of a register.
    std::vector<const Feature*> featuresAt(Address address) const;
};

using DescriptionPtr = std::shared_ptr<const Description>;

/// In the order in which the file first names them.
QStringList categoriesOf(const Description& description);
/// The feature's label away from its panel, in the user's language. One that others share, as "Red", gets its category.
QString labelOf(const Description& description, const Feature& feature);
/// Whether the camera takes no frame without a pulse.
bool waitsForTrigger(const Description& description, const Registers& state);

/// Every gamma table here has this many steps of 8 bits.
constexpr std::size_t gammaTableSteps = 32;

} // namespace camtune
