#pragma once

#include "core/device/raw_access.h"
#include "core/drivers/described/feature_map.h"
#include "core/protocol/protocol.h"

namespace camtune {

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

/// A camera model whose settings are registers, as a TOML file describes it.
struct RegisterMap final : FeatureMap, RawAccess {
    ProtocolSettings protocol;
    std::vector<IdentityCheck> identity;
    std::vector<Lookalike> lookalikes;
    std::map<QString, Address> spaces;
    std::optional<Address> gammaTable; ///< The first of its steps.
    std::optional<DefectTableLayout> defectTable;

    /// Whether it can be read what the camera will load at power-on.
    bool hasPowerOnPage() const { return protocol.unlock.has_value(); }
    /// Every register that can be read without effect.
    Addresses readableAddresses() const;
    Result<Address> parseAddress(const QString& text) const;

    using FeatureMap::nameOf;
    /// As in the file: "12", or "gamma:50".
    QString nameOf(Address address) const override;
    int wordBits() const override { return protocol.wordBits(); }
    Addresses gammaAddresses() const override;
    RawValues toRaw(const Registers& words) const override;
    Registers fromRaw(const RawValues& values) const override;

    const RawAccess* rawAccess() const override { return this; }
    RawValues readRawValues(const Node& table) const override;
    QString riskWithoutRest() const override;
    std::vector<RegisterRow> rows(const Settings& settings) const override;
    Result<RawValues> parse(const QString& registerName, const QString& text) const override;

private:
    std::pair<QString, QString> readSetting(const Node& entry) const override;
    Overview overview() const override;
};

using RegisterMapPtr = std::shared_ptr<const RegisterMap>;

/// Of every gamma table in registers. Step i is the 8-bit output for the input (i + 1) / 32.
constexpr TableShape registerTableShape{32, 255, 1.0 / 32};

} // namespace camtune
