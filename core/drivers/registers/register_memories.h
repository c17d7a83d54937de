#pragma once

#include "core/drivers/registers/register_values.h"

namespace camtune {

/// A second page of the registers, which the camera loads at power-on.
class EepromPage final : public PowerOnPage {
public:
    EepromPage(const RegisterMap& description, Protocol& protocol) : description_(description), protocol_(protocol) {}

    Result<RawValues> read(const RawKeys& keys, const RawValues& expected) override;
    Result<RawValues> plan(const RawValues& held, const RawValues& wanted, BaudRate rate) const override;
    /// It leaves the EEPROM locked.
    Result<> write(const RawValues& values) override;
    bool holdsBaud() const override { return !description_.addressesWith({RegisterRole::Link}).empty(); }

private:
    const RegisterMap& description_;
    Protocol& protocol_;
};

/// Memory banks, each named by its number.
class BankMemory final : public SetMemory {
public:
    BankMemory(const RegisterMap& description, Protocol& protocol, Channel& channel, RegisterValues& values);

    Result<std::optional<QString>> powerOnSet() override { return QString::number(description_.memoryBanks->powerOn); }
    Result<> save(const QString& set) override { return protocol_.saveMemory(set.toInt()); }
    Result<> load(const QString& set) override;

private:
    Result<> loadOnce(const QString& set);

    const RegisterMap& description_;
    Protocol& protocol_;
    Channel& channel_;
    RegisterValues& values_;
};

} // namespace camtune
