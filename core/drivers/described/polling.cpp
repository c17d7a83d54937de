// What a camera of registers reads between jobs.

#include "core/drivers/described/register_camera.h"

#include <algorithm>

namespace camtune {

Result<bool> RegisterCamera::readAhead() {
    const auto firstMissing = [settings = description_->stateAddresses()](const Registers& held) {
        const auto found = std::ranges::find_if(settings, [&](Address address) { return !held.contains(address); });
        return found == settings.end() ? std::nullopt : std::optional(*found);
    };
    // A job that failed may have left registers unknown.
    if (const auto unknown = firstMissing(known_))
        return read({*unknown}).map([](const Registers&) { return true; });
    if (const auto unread = firstMissing(powerOn_); unread && description_->hasPowerOnPage()) {
        LET_OR_RETURN(words, protocol_->read({*unread}, Page::PowerOn, known_));
        powerOn_.merge(words);
        return true;
    }
    const bool readsSlot = defects_ && !defects_->isRead();
    if (readsSlot)
        RETURN_ON_ERROR(defects_->readNextSlot());
    const bool consultsRecord = !stored_ && (defects_ ? defects_->isRead() : description_->memoryBanks.has_value());
    if (consultsRecord)
        RETURN_ON_ERROR(UnitRecord::of(*this, defects_ ? defects_->map().entries() : DefectEntries()));
    return readsSlot || consultsRecord;
}

Result<> RegisterCamera::poll() {
    // One register in turn, and one that a power cycle would change.
    const Addresses settings = description_->stateAddresses();
    std::vector<Address> inTurn;
    std::ranges::copy_if(settings, std::back_inserter(inTurn), [](Address address) { return address.bank == 0; });
    Addresses watched = description_->addressesWith({RegisterRole::Status});
    if (!inTurn.empty())
        watched.insert(inTurn[pollTurn_++ % inTurn.size()]);
    if (const Registers telling =
            differing(restricted(overlaid(description_->factoryState(), powerOn_), settings), known_);
        !telling.empty())
        watched.insert(telling.begin()->first);
    RETURN_ON_ERROR(read(watched));
    return defects_ ? defects_->checkLastWrite() : Result<>();
}

} // namespace camtune
