#pragma once

#include "core/device/driver.h"
#include "core/drivers/described/register_settings.h"
#include "core/drivers/text/text_line.h"

namespace camtune {

/// Reads the values of a text camera's commands, keeps what it has seen, and tells the driver's observer.
class TextValues {
public:
    TextValues(Driver& driver, const TextDescription& description, TextLine& line, SettingsCache& cache)
        : driver_(driver), description_(description), line_(line), cache_(cache) {}

    const Registers& known() const { return known_; }
    /// Those that are neither known nor refused.
    Addresses unread(Addresses addresses) const;
    bool hasText(const Feature& feature) const { return texts_.contains(&feature); }
    /// Why the camera refuses a command, by its first address.
    const std::map<Address, QString>& failures() const { return failures_; }
    /// The known settings that lie outside the range in the description, so that they cannot be written.
    std::vector<const RegisterFeature*> outOfRange() const;
    Settings& settings(const RawValues& atPowerOn, const Assumptions& assumptions);

    /// Comes before a write, since the log names what that changes by the values from before it.
    void showInLog() { cache_.setConfirmed(known_); }

    /// Asks the camera, and gives all the values of those commands. One that it refuses is left out.
    Result<Registers> read(const Addresses& addresses);
    /// Refuses if one of `needed` is left out.
    Result<Registers> readRequiring(const Addresses& addresses, const Addresses& needed);
    /// A refusal gives an empty text.
    Result<QString> readText(const Feature& feature);
    /// Tells the observer of values that are known already.
    Result<> report(const Addresses& addresses);

    /// For values that are about to change by CamTune's doing.
    void invalidate(const Addresses& addresses);
    void invalidateAll();
    void invalidateTexts() { texts_.clear(); }
    void setWritten(const Registers& words);
    /// Settings that cannot be read, as this connection has last written them.
    const Registers& accepted() const { return accepted_; }
    void setAccepted(Address address, std::optional<Word> word);

private:
    Result<> readCommand(const TextCommand& command);
    bool varies(const TextCommand& command) const;

    Driver& driver_;
    const TextDescription& description_;
    TextLine& line_;
    SettingsCache& cache_;
    Registers known_;
    Registers accepted_;
    std::map<Address, QString> failures_;
    std::map<const Feature*, Result<QString>> texts_;
    Settings shown_;
    std::array<std::size_t, 3> shownFrom_{}; ///< What changes whenever `shown_` must.
};

} // namespace camtune
