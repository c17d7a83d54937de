#include "core/protocol/sentech_protocol.h"

#include "core/base/text.h"
#include "core/protocol/sentech_framing.h"

#include <algorithm>

namespace camtune {
namespace {

constexpr Duration eepromTimePerByte = 5ms;
/// Saving the defect table takes 5 to 10 s.
constexpr Duration longestSave = 12s;

/// Errors after which no further attempt can succeed.
bool endsTheJob(const Result<>& result) {
    return !result && (result.error().kind == ErrorKind::Link || result.error().kind == ErrorKind::Cancelled);
}

} // namespace

Result<> SentechProtocol::probe(Duration patience) {
    bank_.reset();
    RETURN_ON_ERROR(readFrame(settings().probe, Page::Live, patience));
    return {};
}

Result<Word> SentechProtocol::readFrame(Address address, Page page, Duration patience) {
    Word word = 0;
    const Result<> result =
        channel().exchange({Intent::Kind::Read, page, {address, {}}, {}}, [&](Intent& intent) -> Result<> {
            RETURN_ON_ERROR(channel().send(sentech::readRequest(address, page), sentech::replySize, patience));
            LET_OR_RETURN(value, channel().receive(sentech::replySize).and_then(sentech::parseReadReply));
            word = value;
            intent.run.words = {value};
            return {};
        });
    if (result)
        return word;
    bank_.reset();
    return fail(result.error());
}

Result<> SentechProtocol::writeFrame(const RegisterRun& run, Page page, Duration patience) {
    Result<> result = channel().exchange({Intent::Kind::Write, page, run, {}}, [&](Intent&) -> Result<> {
        RETURN_ON_ERROR(channel().send(sentech::writeRequest(run, page), sentech::replySize, patience));
        return channel().receive(sentech::replySize).and_then(sentech::parseWriteReply);
    });
    if (!result)
        bank_.reset();
    return result;
}

Result<std::uint8_t> SentechProtocol::readBank(std::optional<std::uint8_t> expected) {
    Word last = expected.value_or(0);
    int seen = expected ? 1 : 0;
    for (int reading = 0; reading < 8; ++reading) {
        LET_OR_RETURN(word, readFrame(*settings().bankSelector, Page::Live));
        seen = word == last ? seen + 1 : 1;
        last = word;
        if (seen >= channel().agreementsNeeded())
            return static_cast<std::uint8_t>(word);
    }
    return garbledReply();
}

Result<> SentechProtocol::enterBank(std::uint8_t bank) {
    // A power cycle during a pause has put the camera back into bank 0.
    if (const std::size_t count = channel().interruptions(); std::exchange(bankSeenAt_, count) != count && bank_ != 0)
        bank_.reset();
    if (!settings().bankSelector || bank_ == bank)
        return {};
    if (!bank_) {
        LET_OR_RETURN(found, readBank(std::nullopt));
        bank_ = found;
    }
    if (bank_ != bank) {
        mayHaveLeftBankZero_ = true;
        RETURN_ON_ERROR(writeFrame({*settings().bankSelector, {bank}}, Page::Live));
        bank_.reset();
        LET_OR_RETURN(reached, readBank(bank));
        if (reached != bank) {
            channel().countFault();
            return fail(ErrorKind::Refused, Text::tr("The camera does not switch to register bank %1.").arg(bank));
        }
        bank_ = bank;
    }
    mayHaveLeftBankZero_ = bank != 0;
    return {};
}

Result<> SentechProtocol::enterBankOf(Address address) {
    return channel().retrying([&] { return enterBank(address.bank); });
}

Result<Registers> SentechProtocol::readOnce(const Addresses& addresses, Page page) {
    Registers values;
    for (const Address address : addresses) {
        RETURN_ON_ERROR(channel().retrying([&]() -> Result<> {
            // The selector answers in every bank. Reading it must not write it, since it vets an unknown device.
            if (address != settings().bankSelector)
                RETURN_ON_ERROR(enterBank(address.bank));
            return readFrame(address, page).map([&](Word word) { values[address] = word; });
        }));
    }
    return values;
}

Result<bool> SentechProtocol::refuses(Address address, Page page) {
    // One refusal may be chance.
    constexpr int refusalsNeeded = 3;
    int refusals = 0;
    RETURN_ON_ERROR(channel().retrying([&]() -> Result<> {
        RETURN_ON_ERROR(enterBank(address.bank));
        const std::size_t faults = channel().faults();
        for (refusals = 0; refusals < refusalsNeeded; ++refusals)
            if (const Result<Word> word = readFrame(address, page); word || word.error().kind != ErrorKind::Refused)
                return word.map([](Word) {});
        channel().forgiveFaultsSince(faults);
        return {};
    }));
    return refusals == refusalsNeeded;
}

Result<> SentechProtocol::write(const RegisterRun& run) {
    // One refusal may be chance. Two, from a camera that has never taken a run, mean that it takes single bytes.
    if (run.words.size() > 1 && runs_ == RunSupport::Untried) {
        const std::size_t faults = channel().faults();
        for (int attempt = 0; attempt < 2; ++attempt) {
            RETURN_ON_ERROR(enterBankOf(run.first));
            Result<> result = writeFrame(run, Page::Live);
            if (result)
                runs_ = RunSupport::Accepted;
            if (result || endsTheJob(result))
                return result;
        }
        runs_ = RunSupport::Refused;
        if (channel().faults() == faults + 2)
            channel().forgiveFaultsSince(faults);
    }
    if (run.words.size() > 1 && runs_ == RunSupport::Refused) {
        for (const auto& [address, word] : run.registers())
            RETURN_ON_ERROR(write({address, {word}}));
        return {};
    }
    return channel().retrying([&]() -> Result<> {
        RETURN_ON_ERROR(enterBank(run.first.bank));
        return writeFrame(run, Page::Live);
    });
}

Result<> SentechProtocol::command(Address address, Word word) {
    RETURN_ON_ERROR(enterBankOf(address));
    return writeFrame({address, {word}}, Page::Live);
}

std::size_t SentechProtocol::frameOverhead() const {
    return runs_ == RunSupport::Refused ? 0 : sentech::writeOverhead;
}

Result<> SentechProtocol::unlock(std::uint8_t bank) {
    Address address = *settings().unlock;
    address.bank = bank;
    unlockedIn_.insert(bank);
    return write({address, {1}});
}

Result<> SentechProtocol::lock() {
    const Line::Unstoppable unstoppable(channel());
    while (!unlockedIn_.empty()) {
        Address address = *settings().unlock;
        address.bank = *unlockedIn_.rbegin();
        for (int attempt = 0;; ++attempt) {
            LET_OR_RETURN(held, read({address}, Page::Live, {{address, 0}}));
            if (held.at(address) == 0)
                break;
            if (attempt == 4)
                return fail(ErrorKind::Mismatch,
                            Text::tr("The camera's EEPROM stays unlocked. Switch the camera off and on."));
            RETURN_ON_ERROR(write({address, {0}}));
        }
        unlockedIn_.erase(address.bank);
    }
    return {};
}

Result<> SentechProtocol::storeOnce(const RegisterRun& run) {
    bank_.reset();
    RETURN_ON_ERROR(unlock(unlockSurvivesBankSwitch_ ? 0 : run.first.bank));
    RETURN_ON_ERROR(enterBankOf(run.first));
    const Duration busy = eepromTimePerByte * std::ssize(run.words);
    Result<> result = writeFrame(run, Page::PowerOn, Channel::lateness + busy);
    if (!endsTheJob(result))
        RETURN_ON_ERROR(channel().pause(busy + eepromTimePerByte));
    return result;
}

Result<> SentechProtocol::store(const RegisterRun& run) {
    if (!settings().unlock)
        return Protocol::store(run);
    constexpr int mostAttempts = 8;
    const Registers wanted = run.registers();
    int cleanFailures = 0;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        if (run.words.size() > 1 && (runs_ == RunSupport::Refused || attempt == 2)) {
            for (const auto& [address, word] : wanted)
                RETURN_ON_ERROR(store({address, {word}}));
            return {};
        }
        const std::size_t faults = channel().faults();
        Result<> sent = storeOnce(run);
        if (endsTheJob(sent))
            return sent;
        // The page is the judge: a lost acknowledgement may hide a write that went through.
        LET_OR_RETURN(held, read(keysOf(wanted), Page::PowerOn, wanted));
        if (held == wanted)
            return {};

        const std::size_t ownRefusals = !sent && sent.error().kind == ErrorKind::Refused ? 1 : 0;
        cleanFailures = channel().faults() - faults == ownRefusals ? cleanFailures + 1 : 0;
        if (run.first.bank != 0 && run.words.size() == 1 && cleanFailures == 3 && unlockSurvivesBankSwitch_) {
            unlockSurvivesBankSwitch_ = false;
            RETURN_ON_ERROR(lock());
        }
    }
    return fail(ErrorKind::Mismatch,
                Text::tr("The camera's EEPROM does not keep what is written at %1H.").arg(hex(run.first.offset)));
}

Result<> SentechProtocol::awaitAnswer(Duration patience) {
    const TimePoint giveUpAt = channel().now() + patience;
    const std::size_t faults = channel().faults();
    while (true) {
        Result<> result = probe(Channel::lateness);
        channel().forgiveFaultsSince(faults);
        if (result || endsTheJob(result) || channel().now() >= giveUpAt)
            return result;
        RETURN_ON_ERROR(channel().pause(200ms));
    }
}

Result<> SentechProtocol::commandToSave(Address address, Word word) {
    const Line::Unstoppable unstoppable(channel());
    if (settings().unlock) {
        // Whether the save needs the unlock is not known, and it cannot be read back, so the unlock is made sure of.
        bank_.reset();
        const Registers open{{*settings().unlock, 1}};
        RETURN_ON_ERROR(channel().retrying([&]() -> Result<> {
            RETURN_ON_ERROR(unlock(0));
            LET_OR_RETURN(held, read(keysOf(open), Page::Live, open));
            if (held != open)
                return fail(ErrorKind::Refused, Text::tr("The camera's EEPROM does not unlock."));
            return {};
        }));
    }
    RETURN_ON_ERROR(enterBankOf(address));
    // The acknowledgement comes either before the save or after it.
    Result<> sent = writeFrame({address, {word}}, Page::Live, longestSave);
    if (endsTheJob(sent))
        return sent;
    const bool waitedItOut = !sent && sent.error().kind == ErrorKind::NoAnswer;
    RETURN_ON_ERROR(awaitAnswer(waitedItOut ? 2s : longestSave));
    RETURN_ON_ERROR(lock());
    return sent;
}

Result<> SentechProtocol::changeBaud(Baud baud) {
    if (!settings().baudRegister)
        return Protocol::changeBaud(baud);
    const Line::Unstoppable unstoppable(channel());
    for (int attempt = 0; attempt < 4 && channel().baud() != baud; ++attempt) {
        // The reply comes at the old rate, at the new one, or not at all: only a read at the new rate tells.
        const std::size_t faults = channel().faults();
        RETURN_ON_ERROR(enterBankOf(*settings().baudRegister));
        Result<> sent = writeFrame({*settings().baudRegister, {settings().baudCodes.at(baud)}}, Page::Live);
        if (endsTheJob(sent))
            return sent;
        channel().forgiveFaultsSince(faults);
        if (!sent)
            RETURN_ON_ERROR(channel().pause(sent.error().kind == ErrorKind::NoAnswer ? 0ms : Channel::lateness));

        std::vector<Baud> rates = settings().bauds;
        std::ranges::stable_partition(rates, [&](Baud rate) { return rate == baud; });
        RETURN_ON_ERROR(channel().findBaud(rates, [this](Duration patience) { return probe(patience); }));
    }
    if (channel().baud() != baud)
        return fail(ErrorKind::Mismatch, Text::tr("The camera stays at %1 baud.").arg(bitsPerSecond(channel().baud())));
    return {};
}

Result<> SentechProtocol::secure() {
    if (!settings().unlock)
        return {};
    LET_OR_RETURN(held, read({*settings().unlock}, Page::Live, {{*settings().unlock, 0}}));
    if ((held.begin()->second & 1) != 0)
        unlockedIn_.insert(0);
    return lock();
}

Result<> SentechProtocol::rest() {
    const Line::Unstoppable unstoppable(channel());
    RETURN_ON_ERROR(lock());
    return mayHaveLeftBankZero_ ? enterBankOf({}) : Result<>();
}

} // namespace camtune
