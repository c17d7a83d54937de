#include "continuity.h"

#include "camera.h"
#include "text.h"

namespace camtune {

Continuity::Scope::Scope(Continuity& continuity) : continuity_(continuity) {
    if (continuity.scopes_++ > 0)
        return;
    continuity.relied_.clear();
    continuity.written_.clear();
    continuity.mark_.clear();
    continuity.confirmedAt_ = continuity.camera_.channel().interruptions();
    continuity.began_ = {continuity.began_.scope + 1, continuity.confirmedAt_};
}

Continuity::Moment Continuity::now() {
    return {began_.scope, camera_.channel().interruptions()};
}

bool Continuity::wasInterruptedSince(Moment moment) {
    return now().interruptions != std::max(moment.interruptions, began_.interruptions);
}

Error Continuity::noteLoss() {
    ++losses_;
    relied_.clear();
    written_.clear();
    mark_.clear();
    return {ErrorKind::Mismatch,
            Text::tr("The camera lost its settings in the middle of this job, as after a power cycle. All that was not "
                     "stored is gone. Check its power, and set it up again.")};
}

void Continuity::noteReading() {
    if (firstReading_ || !std::ranges::includes(addressesOf(camera_.known()), camera_.description().stateAddresses()))
        return;
    firstReading_ = now();
    silentBeforeFirstReading_ = scopes_ > 0 && camera_.channel().unanswered() > 0;
}

Result<bool> Continuity::mayHaveLostAll() {
    if (!wasSilentBeforeFirstReading())
        return false;
    // Without a power-on page, a witness may be no more than a register whose default is not known.
    if (!camera_.description().hasPowerOnPage())
        return true;
    return witnessesAmong(camera_.description().stateAddresses()).map([](const Addresses& found) {
        return found.empty();
    });
}

void Continuity::relyOn(const Addresses& addresses) {
    if (scopes_ > 0)
        relied_.insert(addresses.begin(), addresses.end());
}

void Continuity::noteWrite(const Addresses& addresses) {
    relyOn(addresses);
    written_.push_back(*addresses.begin());
}

Result<> Continuity::confirmIfInterrupted() {
    return confirmedAt_ == camera_.channel().interruptions() ? Result<>() : confirm();
}

Result<> Continuity::confirm() {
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

Result<Addresses> Continuity::witnessesAmong(const Addresses& addresses) {
    const Description& description = camera_.description();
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

Result<> Continuity::mark() {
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

Result<bool> Continuity::checkMark() {
    LET_OR_RETURN(held, camera_.protocol().read(addressesOf(mark_), Page::Live, mark_));
    if (held != mark_)
        mark_.clear();
    return !mark_.empty();
}

Result<> Continuity::confirmMark() {
    LET_OR_RETURN(holds, checkMark());
    return holds ? Result<>() : fail(noteLoss());
}

} // namespace camtune
