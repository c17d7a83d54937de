#pragma once

#include "core/protocol/protocol.h"

namespace camtune {

/// The protocol of the Sentech STC and Ricoh FV cameras, with their banks and EEPROM.
class SentechProtocol final : public Protocol {
public:
    using Protocol::Protocol;

    Result<Registers> readOnce(const Addresses& addresses, Page page) override;
    Result<bool> refuses(Address address, Page page) override;
    Result<> write(const RegisterRun& run) override;
    Result<> command(Address address, Word word) override;
    std::size_t frameOverhead() const override;
    bool writesRunsWhole() const override { return runs_ == RunSupport::Accepted; }
    Result<> store(const RegisterRun& run) override;
    Result<> commandToSave(Address address, Word word) override;
    Result<> changeBaud(Baud baud) override;
    Result<> secure() override;
    Result<> rest() override;

private:
    enum class RunSupport { Untried, Accepted, Refused };

    Result<> probe(Duration patience) override;

    // Single frames, with no retry and no regard for the bank.
    Result<Word> readFrame(Address address, Page page, Duration patience = Channel::lateness);
    Result<> writeFrame(const RegisterRun& run, Page page, Duration patience = Channel::lateness);

    /// Makes sure of the bank, by reading it back: the same address can be reserved in another.
    Result<> enterBank(std::uint8_t bank);
    Result<std::uint8_t> readBank(std::optional<std::uint8_t> expected);
    Result<> enterBankOf(Address address);

    Result<> unlock(std::uint8_t bank);
    Result<> lock();
    Result<> storeOnce(const RegisterRun& run);
    Result<> awaitAnswer(Duration patience);

    std::optional<std::uint8_t> bank_; ///< Unknown after any failure.
    std::size_t bankSeenAt_ = 0;       ///< The channel's count of interruptions.
    bool mayHaveLeftBankZero_ = false;
    std::set<std::uint8_t> unlockedIn_; ///< The banks in which the EEPROM may be unlocked.
    bool unlockSurvivesBankSwitch_ = true;
    RunSupport runs_ = RunSupport::Untried;
};

} // namespace camtune
