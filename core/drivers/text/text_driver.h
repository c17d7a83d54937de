#pragma once

#include "core/drivers/described/register_change.h"
#include "core/drivers/text/text_connection.h"
#include "core/drivers/text/text_defects.h"
#include "core/drivers/text/text_flat.h"
#include "core/drivers/text/text_gamma.h"
#include "core/drivers/text/text_sets.h"

namespace camtune {

/// A camera that takes commands as lines of text or in frames. All that it knows of them is in its description.
class TextDriver final : public Driver, private CommandPort {
public:
    /// Changes no setting. It fails unless the camera says that it is the model.
    static Result<std::unique_ptr<Driver>> open(const DescriptionPtr& description, std::unique_ptr<Link> link,
                                                const ConnectOptions& options);

    const TextDescription& description() const override { return *description_; }
    Channel& line() override { return channel_; }
    Result<Identity> identify() override { return identity_; }

    Settings& settings(const RawValues& atPowerOn, const Assumptions& assumptions) override {
        return values_.settings(atPowerOn, assumptions);
    }
    Result<> readFeatures(std::span<const Feature* const> features) override;
    Result<> readAll(Ask ask, Extent extent) override;
    Result<RawValues> read(const RawKeys& keys) override;
    Result<RawValues> readState(const Progress& progress) override;
    RawValues steadyPart(const RawValues& state) const override;
    void invalidate() override { values_.invalidateAll(); }

    Result<Assignments> preview(std::span<const Assignment> assignments) override;
    Result<Change> write(std::span<const Assignment> assignments, Adjust adjust, Origin origin) override;
    Result<Change> write(const RawValues& values) override;
    Result<RawValues> defaults() override;

    Result<bool> readAhead(Extent extent) override;
    Result<> poll() override;
    Result<> rest() override { return gamma_ ? gamma_->rest() : Result<>(); }
    Result<QStringList> restoreSelection(const Selection& home) override {
        return gamma_ ? gamma_->restoreIndex(home) : QStringList();
    }
    Result<QStringList> doubts() override;

private:
    TextDriver(TextDescriptionPtr description, std::unique_ptr<Link> link, const ConnectOptions& options);

    Effect effectOf(const Feature& /*command*/) const override { return Effect::Unknown; }
    Result<> execute(const Feature& command) override;
    Effect effectOfTyped(const QString& command) const override;
    Result<QString> sendTyped(const QString& command) override;

    /// The codes for those of the assignments that cannot be read.
    Result<Registers> encodeUnreadable(std::span<const Assignment> assignments);
    Result<Registers> readForChange(std::span<const Assignment> assignments);
    Result<Change> writeChange(const Registers& current, const RegisterChange& change, const Registers& unreadable);

    TextDescriptionPtr description_;
    SettingsCache cache_{*description_};
    Channel channel_;
    TextLine line_{*description_, channel_};
    TextValues values_{*this, *description_, line_, cache_};
    TextConnection connection_;
    std::optional<TextGamma> gamma_;
    std::optional<TextDefects> defects_;
    std::optional<TextSetMemory> sets_;
    std::optional<TextSetMemory> savedTables_;
    std::optional<TextFlat> flat_;
    std::optional<TextSetMemory> flatBanks_;
    Identity identity_;
    std::size_t pollTurn_ = 0;
};

} // namespace camtune
