#include "core/drivers/described/power_cycle_guard.h"

#include "core/base/text.h"
#include "core/drivers/described/register_camera.h"

namespace camtune {

PowerCycleGuard::Scope::Scope(PowerCycleGuard& guard) : guard_(guard) {
    if (guard.scopes_++ > 0)
        return;
    guard.relied_.clear();
    guard.written_.clear();
    guard.mark_.clear();
    guard.confirmedAt_ = guard.camera_.channel().interruptions();
    guard.began_ = {guard.began_.scope + 1, guard.confirmedAt_};
}

PowerCycleGuard::Moment PowerCycleGuard::now() {
    return {began_.scope, camera_.channel().interruptions()};
}

bool PowerCycleGuard::wasInterruptedSince(Moment moment) {
    return now().interruptions != std::max(moment.interruptions, began_.interruptions);
}

Error PowerCycleGuard::noteLoss() {
    ++losses_;
    relied_.clear();
    written_.clear();
    mark_.clear();
    return {ErrorKind::Mismatch,
            Text::tr("The camera lost its settings in the middle of this job, as after a power cycle. All that was not "
                     "stored is gone. Check its power, and set it up again.")};
}

void PowerCycleGuard::noteReading() {
    if (firstReading_ || !std::ranges::includes(keysOf(camera_.known()), camera_.description().stateAddresses()))
        return;
    firstReading_ = now();
    silentBeforeFirstReading_ = scopes_ > 0 && camera_.channel().unanswered() > 0;
}

Result<bool> PowerCycleGuard::mayHaveLostAll() {
    if (!wasSilentBeforeFirstReading())
        return false;
    // Without a power-on page, a witness may be no more than a register whose default is not known.
    if (!camera_.description().hasPowerOnPage())
        return true;
    return witnessesAmong(camera_.description().stateAddresses()).map([](const Addresses& found) {
        return found.empty();
    });
}

void PowerCycleGuard::relyOn(const Addresses& addresses) {
    if (scopes_ > 0)
        relied_.insert(addresses.begin(), addresses.end());
}

void PowerCycleGuard::noteWrite(const Addresses& addresses) {
    relyOn(addresses);
    written_.push_back(*addresses.begin());
}

Result<> PowerCycleGuard::confirmIfInterrupted() {
    return confirmedAt_ == camera_.channel().interruptions() ? Result<>() : confirm();
}

Result<> PowerCycleGuard::confirm() {
    constexpr int mostPasses = 20;
    Channel& channel = camera_.channel();
    // A reset too quick to cost a reply takes back the first of several writes.
    if (const std::vector<Address> written = std::exchange(written_, {}); written.size() > 1)
        RETURN_ON_ERROR(camera_.read({written.front()}));
    RETURN_ON_ERROR(camera_.rest());

    Addresses open = relied_;
    for (int pass = 0; confirmedAt_ != channel.interruptions(); ++pass) {
        if (pass == mostPasses)
            return fail(ErrorKind::Garbled,
                        Text::tr("The link fails too often to confirm what the camera holds. Check the cable."));
        // On a poor line a long pass is never undisturbed. After one, a single value shows that no power cycle
        // followed.
        if (pass == 1 && mark_.empty()) {
            LET_OR_RETURN(witnesses, witnessesAmong(open));
            open = witnesses;
        }
        confirmedAt_ = channel.interruptions();
        RETURN_ON_ERROR(mark_.empty() ? camera_.read(open).map([](const Registers&) {}) : confirmMark());
        RETURN_ON_ERROR(camera_.rest());
    }
    return {};
}

Result<Addresses> PowerCycleGuard::witnessesAmong(const Addresses& addresses) {
    const RegisterMap& description = camera_.description();
    Addresses possible;
    for (const auto& [address, word] : restricted(camera_.known(), addresses)) {
        const RegisterInfo& info = description.registers.at(address);
        if (!info.holdsState())
            continue;
        if (description.memoryBanks || (!description.hasPowerOnPage() && !info.factory)) {
            possible.insert(address);
            continue;
        }
        LET_OR_RETURN(atPowerOn, description.hasPowerOnPage()
                                     ? camera_.protocol().read({address}, Page::PowerOn, {{address, word}})
                                     : Registers{{address, *info.factory}});
        if (atPowerOn.at(address) != word)
            return Addresses{address};
    }
    return possible;
}

Result<> PowerCycleGuard::mark() {
    const Address scratch = camera_.description().defectTable->writeX.parts.front().address;
    LET_OR_RETURN(stored, camera_.description().hasPowerOnPage() ? camera_.protocol().read({scratch}, Page::PowerOn)
                                                                 : Registers{{scratch, 0}});
    const Registers wanted{{scratch, static_cast<Word>(stored.at(scratch) == 0xA5 ? 0x5A : 0xA5)}};
    mark_.clear();
    RETURN_ON_ERROR(camera_.writeWorking(wanted));
    silentBeforeMark_ = camera_.channel().unanswered() > 0;
    // The mark says nothing of the time before it.
    RETURN_ON_ERROR(confirm());
    mark_ = wanted;
    return {};
}

Result<bool> PowerCycleGuard::checkMark() {
    LET_OR_RETURN(held, camera_.protocol().read(keysOf(mark_), Page::Live, mark_));
    if (held != mark_)
        mark_.clear();
    return !mark_.empty();
}

Result<> PowerCycleGuard::confirmMark() {
    LET_OR_RETURN(holds, checkMark());
    return holds ? Result<>() : fail(noteLoss());
}

} // namespace camtune
