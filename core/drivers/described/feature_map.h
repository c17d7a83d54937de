#pragma once

#include "core/device/settings.h"
#include "core/drivers/described/register_feature.h"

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
    bool addedLater = false; ///< Backups from before the description listed it lack it.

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

/// The space of the registers that CamTune itself keeps.
constexpr std::uint8_t hostDevice = 0xFF;

/// The features and rules of a description file, over numbers that the camera holds. Each number is called a register,
/// also where it is the value of a text command.
struct FeatureMap : Description {
    QStringList notes;
    std::map<Address, RegisterInfo> registers; ///< Any other address is reserved.
    std::deque<RegisterFeature> features;
    std::vector<Rule> rules;

    /// In any letter case. Null if there is none.
    const RegisterFeature* featureNamed(const QString& featureName) const;
    /// The features that own bits of a register.
    std::vector<const RegisterFeature*> featuresAt(Address address) const;

    Addresses addressesWith(std::initializer_list<RegisterRole> roles) const;
    Addresses stateAddresses() const { return addressesWith({RegisterRole::Setting, RegisterRole::Calibration}); }
    /// Empty unless the steps of the gamma table are registers.
    virtual Addresses gammaAddresses() const { return {}; }
    /// The registers that have a documented default.
    Registers factoryState() const;
    /// The same, with a stand-in wherever there is none. It serves for registers that have not been read.
    Registers nominalState() const;

    virtual int wordBits() const = 0;
    virtual QString nameOf(Address address) const = 0;
    QString nameOf(const Field& field) const;
    virtual RawValues toRaw(const Registers& words) const = 0;
    /// Those that name no register of this map are left out.
    virtual Registers fromRaw(const RawValues& values) const = 0;
    Addresses addressesOf(const RawKeys& keys) const;

    Settings defaults(const RawValues& present = {}) const override;
    std::optional<Settings> decode(const RawValues& state) const override;
    Result<Settings> foresee(const Settings& present, std::span<const Assignment> assignments,
                             Adjust adjust) const override;
    Result<> precheck(std::span<const Assignment> assignments) const override;
    /// The values are those of `state`.
    StateItems differencesAt(const Registers& state, const Addresses& addresses, const Registers& other,
                             Naming naming) const;
    RawValues withEdit(const RawValues& state, const RawValues& before, const RawValues& after) const override;
    RawKeys calibrationKeys() const override;
    RawValues settingsIn(const RawValues& values) const override;
    QString blend(const QString& key, const QString& base, const QString& top, std::uint32_t bits) const override;
    Result<> precheckValues(const RawValues& present, const RawValues& values) const override;
    QString referencePage() const override;

protected:
    StateItems settingDifferences(const RawValues& values, const RawValues& other, const RawValues& present,
                                  Naming naming) const override;
    RawValues unlike(const RawValues& values) const override;

    /// What the reference page says of the protocol, in English.
    struct Overview {
        QString place; ///< The heading for where a feature is kept.
        QString placeNote;
        std::vector<std::pair<QString, QString>> facts;
    };
    virtual Overview overview() const = 0;
};

/// FeatureMap::differencesAt() in words.
QStringList describeDifferences(const FeatureMap& description, const Registers& state, const Addresses& addresses,
                                const Registers& other, Naming naming = Naming::AsTyped);

} // namespace camtune
