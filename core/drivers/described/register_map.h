#pragma once

#include "core/device/raw_access.h"
#include "core/drivers/described/register_feature.h"
#include "core/protocol/protocol.h"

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
    Expression condition;                     ///< For a limit, the limit itself.
    const RegisterFeature* limited = nullptr; ///< The feature that a limit belongs to.
    QString message;
    std::vector<const RegisterFeature*> remedies; ///< What may be changed to meet it, the most harmless first.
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

struct DefectTableLayout {
    int capacity = 0;
    Address command;
    Address index;
    Field writeX, writeY, readX, readY;
    Word setCode = 0, loadCode = 0, saveCode = 0;
};

/// The space of the registers that CamTune itself keeps.
constexpr std::uint8_t hostDevice = 0xFF;

/// A camera model whose settings are registers, as a TOML file describes it.
struct RegisterMap final : Description, RawAccess {
    QStringList notes;

    ProtocolSettings protocol;
    std::vector<IdentityCheck> identity;
    std::vector<Lookalike> lookalikes;

    std::map<QString, Address> spaces;
    std::map<Address, RegisterInfo> registers; ///< Any other address is reserved.
    std::deque<RegisterFeature> features;
    std::vector<Rule> rules;

    std::optional<Address> gammaTable; ///< The first of its steps.
    std::optional<DefectTableLayout> defectTable;

    /// In any letter case. Null if there is none.
    const RegisterFeature* featureNamed(const QString& featureName) const;

    Addresses addressesWith(std::initializer_list<RegisterRole> roles) const;
    Addresses stateAddresses() const { return addressesWith({RegisterRole::Setting, RegisterRole::Calibration}); }
    Addresses gammaAddresses() const;
    /// The registers that have a documented default.
    Registers factoryState() const;
    /// The same, with 0 wherever there is none. It stands in for registers that have not been read.
    Registers nominalState() const;
    /// Whether it can be read what the camera will load at power-on.
    bool hasPowerOnPage() const { return protocol.unlock.has_value(); }

    /// As in the file: "12", or "gamma:50".
    QString nameOf(Address address) const;
    QString nameOf(const Field& field) const;
    Result<Address> parseAddress(const QString& text) const;
    /// The features that own bits of a register.
    std::vector<const RegisterFeature*> featuresAt(Address address) const;

    RawValues toRaw(const Registers& words) const;
    /// Those that name no register of this map are left out.
    Registers fromRaw(const RawValues& values) const;

    const RawAccess* rawAccess() const override { return this; }
    Settings defaults(const RawValues& present = {}) const override;
    Result<Settings> foresee(const Settings& present, std::span<const Assignment> assignments,
                             Adjust adjust) const override;
    Result<> precheck(std::span<const Assignment> assignments) const override;
    QStringList describe(const RawValues& values, const RawValues& other, const RawValues& present,
                         Naming naming) const override;
    RawValues calibrationIn(const RawValues& values) const override;
    RawValues readRawValues(const Node& table) const override;
    QString referencePage() const override;
    std::vector<RegisterRow> rows(const Settings& settings) const override;
    Result<RawValues> parse(const QString& registerName, const QString& text) const override;
};

using RegisterMapPtr = std::shared_ptr<const RegisterMap>;

/// The differences between two states in words, such as "Gain = 6 dB": the values are those of `state`.
QStringList describeDifferences(const RegisterMap& description, const Registers& state, const Addresses& addresses,
                                const Registers& other, Naming naming = Naming::AsTyped);

/// Of every gamma table in registers. Step i is the 8-bit output for the input (i + 1) / 32.
constexpr TableShape registerTableShape{32, 255, 1.0 / 32};

} // namespace camtune
