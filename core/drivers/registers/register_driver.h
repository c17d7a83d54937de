#pragma once

#include "core/drivers/described/register_settings.h"
#include "core/drivers/registers/defect_slots.h"
#include "core/drivers/registers/register_flat.h"
#include "core/drivers/registers/register_line.h"
#include "core/drivers/registers/register_memories.h"

namespace camtune {

/// A camera whose settings are registers.
class RegisterDriver final : public Driver, private GammaRegisters {
public:
    /// Changes no setting. It fails if the registers are not plausible for the model.
    static Result<std::unique_ptr<Driver>> open(const DescriptionPtr& description, std::unique_ptr<Link> link,
                                                const ConnectOptions& options);

    const RegisterMap& description() const override { return *description_; }
    Channel& line() override { return channel_; }
    Result<Identity> identify() override { return protocol_->identify(); }

    Settings& settings(const RawValues& atPowerOn, const Assumptions& assumptions) override;
    Result<> readFeatures(std::span<const Feature* const> features) override;
    Result<> readAll(Ask ask, Extent extent) override;
    Result<RawValues> read(const RawKeys& keys) override;
    Result<RawValues> readState(const Progress& progress) override;
    void invalidate() override { values_.invalidate(); }

    Result<Assignments> preview(std::span<const Assignment> assignments) override;
    Result<Change> write(std::span<const Assignment> assignments, Adjust adjust, Origin origin) override;
    Result<Change> write(const RawValues& values) override;
    Result<RawValues> defaults() override;

    Result<bool> readAhead(Extent extent) override;
    Result<> poll() override;
    /// Bank 0, with the EEPROM locked.
    Result<> rest() override { return protocol_->rest(); }

    Protocol& protocol() { return *protocol_; }
    RegisterValues& values() { return values_; }

private:
    RegisterDriver(RegisterMapPtr description, std::unique_ptr<Link> link, const ConnectOptions& options,
                   Registers hostSettings);

    RawValues valuesOf(const GammaTable& table) const override;
    Result<> stream(const GammaTable& table) override;
    Result<bool> confirmSome() override;

    RegisterMapPtr description_;
    SettingsCache settings_{*description_};
    Channel channel_;
    std::unique_ptr<Protocol> protocol_;
    RegisterValues values_;
    RegisterLine serialLine_;
    std::optional<DefectSlots> defects_;
    std::optional<EepromPage> page_;
    std::optional<BankMemory> banks_;
    std::optional<RegisterFlat> flat_;
    std::size_t pollTurn_ = 0;
};

} // namespace camtune
