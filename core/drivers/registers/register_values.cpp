#include "core/drivers/registers/register_values.h"

#include "core/drivers/registers/host_settings.h"

namespace camtune {

Addresses RegisterValues::unknownAmong(Addresses addresses) const {
    std::erase_if(addresses, [this](Address address) {
        return known_.contains(address) && (address.device == hostDevice || !stale_.contains(address));
    });
    return addresses;
}

void RegisterValues::forget() {
    std::erase_if(known_, [](const auto& entry) { return entry.first.device != hostDevice; });
    unconfirmed_.clear();
}

RawValues RegisterValues::settingsAmong(const Registers& words) const {
    Registers settings = words;
    std::erase_if(settings, [this](const auto& entry) { return !description_.registers.at(entry.first).holdsState(); });
    return description_.toRaw(settings);
}

Result<Registers> RegisterValues::read(const Addresses& addresses) {
    Addresses onCamera = addresses;
    std::erase_if(onCamera, [](Address address) { return address.device == hostDevice; });
    LET_OR_RETURN(fresh, protocol_.read(onCamera, Page::Live, overlaid(known_, unconfirmed_)));
    for (const auto& [address, word] : fresh) {
        known_[address] = word;
        unconfirmed_.erase(address);
        stale_.erase(address);
    }
    return driver_.observer().afterRead(settingsAmong(fresh)).map([&] { return restricted(known_, addresses); });
}

Result<Registers> RegisterValues::recall(const Addresses& addresses) {
    RETURN_ON_ERROR(read(unknownAmong(addresses)));
    Registers words = restricted(known_, addresses);
    return driver_.observer().afterRead(settingsAmong(words)).map([&] { return words; });
}

Result<Change> RegisterValues::write(const Registers& current, const RegisterChange& change) {
    const Registers hostChanges =
        restricted(differing(change.target, current), description_.addressesWith({RegisterRole::Host}));
    LET_OR_RETURN(writes, planWrites(description_, overlaid(current, hostChanges), change));
    Addresses written;
    for (const PlannedWrite& write : writes) {
        for (const auto& entry : write.effect) {
            written.insert(entry.first);
            // A value goes back whole, so that it cannot end up as half of two.
            for (const RegisterFeature* feature : description_.featuresAt(entry.first))
                written.merge(feature->field.addresses());
        }
    }
    if (!writes.empty())
        RETURN_ON_ERROR(driver_.observer().beforeWrite(settingsAmong(restricted(current, written)),
                                                       settingsAmong(restricted(change.target, written))));
    if (!hostChanges.empty()) {
        RETURN_ON_ERROR(saveHostSettings(description_, overlaid(known_, hostChanges)));
        known_ = overlaid(known_, hostChanges);
    }
    for (const PlannedWrite& write : writes) {
        // The plan is for the state that was read. After a power cycle it could lead through a forbidden one.
        RETURN_ON_ERROR(driver_.observer().confirmIfInterrupted());
        RETURN_ON_ERROR(writeVerified(write));
    }
    return outcomeOf(description_, current, change);
}

Error RegisterValues::notKept(Address address) const {
    return {ErrorKind::Mismatch,
            Text::tr("The camera does not keep what is written to the register %1.").arg(description_.nameOf(address))};
}

Result<> RegisterValues::writeVerified(const PlannedWrite& write) {
    constexpr int mostAttempts = 5;
    // A value of several bytes is never left half written by a stop.
    RETURN_ON_ERROR(channel_.requireRunning());
    const Line::Unstoppable unstoppable(channel_);
    const Addresses addresses = keysOf(write.effect);
    const RawValues values = settingsAmong(write.effect);
    driver_.observer().invalidateKeys(keysOf(values));
    known_ = without(std::move(known_), addresses);

    std::vector<RegisterRun> runs{write.run};
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        for (const RegisterRun& run : runs)
            RETURN_ON_ERROR(protocol_.write(run));
        LET_OR_RETURN(held, protocol_.read(addresses, Page::Live, write.effect));
        const Registers wrong = differing(write.effect, held);
        if (wrong.empty()) {
            known_.merge(held);
            driver_.observer().afterWrite(values);
            return {};
        }
        channel_.countFault();
        // Single bytes also serve a camera that acknowledges a run but takes only its first.
        if (write.effect.contains(write.run.first)) {
            runs.clear();
            for (const auto& [address, word] : wrong)
                runs.push_back({address, {word}});
        }
    }
    return fail(notKept(write.run.first));
}

Result<> RegisterValues::writeWorking(const Registers& words) {
    constexpr int mostAttempts = 8;
    Registers wrong = words;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        for (const RegisterRun& run : runsOf(wrong))
            RETURN_ON_ERROR(protocol_.write(run));
        LET_OR_RETURN(held, protocol_.read(keysOf(wrong), Page::Live, words));
        wrong = differing(wrong, held);
        if (wrong.empty())
            return {};
        channel_.countFault();
    }
    return fail(notKept(wrong.begin()->first));
}

Result<> RegisterValues::stream(const RegisterRun& run) {
    const Registers held = restricted(overlaid(known_, unconfirmed_), keysOf(run.registers()));
    const std::vector<RegisterRun> parts = cheapestRuns(run, held, protocol_.frameOverhead());
    // One frame arrives whole or not at all, so most steps of a drag need not wait for the disk.
    if (parts.size() > 1 || (!parts.empty() && !protocol_.writesRunsWhole()))
        RETURN_ON_ERROR(driver_.observer().beforeWrite(settingsAmong(held), settingsAmong(run.registers())));
    for (const RegisterRun& part : parts) {
        const Registers words = part.registers();
        driver_.observer().invalidateKeys(keysOf(settingsAmong(words)));
        known_ = without(std::move(known_), keysOf(words));
        unconfirmed_ = without(std::move(unconfirmed_), keysOf(words));
        RETURN_ON_ERROR(protocol_.write(part));
        unconfirmed_.insert(words.begin(), words.end());
    }
    return {};
}

} // namespace camtune
