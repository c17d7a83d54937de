#include "core/drivers/described/defect_table.h"

#include "core/base/text.h"
#include "core/drivers/described/register_camera.h"

#include <algorithm>

namespace camtune {
namespace {

constexpr int mostSlotAttempts = 8;

Registers zeroed(const Field& x, const Field& y) {
    Registers registers;
    for (const Field* field : {&x, &y})
        for (const Address address : field->addresses())
            registers[address] = 0;
    return registers;
}

Registers holding(const Field& x, const Field& y, TablePoint point) {
    Registers registers = zeroed(x, y);
    x.write(registers, point.x);
    y.write(registers, point.y);
    return registers;
}

/// A power cycle clears the registers that were read back before it, so only an undisturbed pass counts.
Result<> prepareCommand(RegisterCamera& camera, const Registers& working) {
    constexpr int mostPasses = 30;
    for (int pass = 0; pass < mostPasses; ++pass) {
        const std::size_t interruptions = camera.channel().interruptions();
        RETURN_ON_ERROR(camera.writeWorking(working));
        if (camera.channel().interruptions() == interruptions)
            return {};
    }
    return fail(ErrorKind::Garbled,
                Text::tr("The link fails too often to confirm what the camera holds. Check the cable."));
}

} // namespace

DefectTable::DefectTable(RegisterCamera& camera) : camera_(camera), layout_(*camera.description().defectTable) {}

Result<> DefectTable::load(int slot) {
    // The command register lies below the index, so a merged frame would act on the previous slot.
    // Loading changes nothing, and so it may be repeated.
    RETURN_ON_ERROR(camera_.protocol().write({layout_.index, {static_cast<Word>(slot)}}));
    return camera_.protocol().write({layout_.command, {layout_.loadCode}});
}

Result<TablePoint> DefectTable::readSlot(int slot, std::optional<TablePoint> expected) {
    // The index or the command may arrive wrong too, so it is the whole load that must agree with itself.
    const Addresses addresses = keysOf(zeroed(layout_.readX, layout_.readY));
    int seen = expected ? 1 : 0;
    for (int reading = 0; reading < 2 * mostSlotAttempts; ++reading) {
        RETURN_ON_ERROR(load(slot));
        LET_OR_RETURN(words, camera_.protocol().readOnce(addresses, Page::Live));
        const TablePoint point{static_cast<int>(layout_.readX.read(words)),
                               static_cast<int>(layout_.readY.read(words))};
        if (point != expected && reading > 0)
            camera_.channel().noteFault();
        seen = point == expected ? seen + 1 : 1;
        expected = point;
        if (seen >= camera_.channel().agreementsNeeded())
            return point;
    }
    return fail(ErrorKind::Garbled, Text::tr("The camera gives a different value at every read. Check the cable."));
}

DefectMap DefectTable::map() const {
    // The settings are worked out only where the rule depends on them.
    const Assumptions& assumed = camera_.assumptions();
    return {camera_.description().sensorSize, slots_,
            assumed.defectsFollowFlips ? camera_.settings().defectRule() : assumed.defectRule()};
}

std::optional<DefectEntries> DefectTable::stored() const {
    return camera_.stored() ? std::optional(camera_.stored()->defects) : std::nullopt;
}

void DefectTable::forget() {
    camera_.noteStored({});
    slots_.clear();
    fewestReads_.reset();
}

Result<> DefectTable::readNextSlot(Reading how) {
    const bool lineIsClean = camera_.channel().faults() == 0;
    const int reads = how == Reading::Quick ? 1 : 2;
    if (fewestReads_ && (!lineIsClean || *fewestReads_ < reads))
        forget();
    if (isRead())
        return {};
    const int slot = slotsRead();
    if (slot == 0)
        trustedAt_ = comparedAt_ = camera_.guard().now();
    const DefectMap seen = map();
    const TablePoint filler = seen.freeValue();
    const bool fillerSeen = std::ranges::find(slots_, filler) != slots_.end();
    if (lineIsClean && fillerSeen && filler.x > 2 * camera_.description().sensorSize.width()) {
        // Where free slots lie far off the sensor, the top byte of X is enough to tell one.
        const Address top = layout_.readX.parts.back().address;
        bool looksFree = true;
        for (int read = 0; read < reads && looksFree; ++read) {
            RETURN_ON_ERROR(load(slot));
            LET_OR_RETURN(words, camera_.protocol().readOnce({top}, Page::Live));
            looksFree = words.at(top) == holding(layout_.readX, layout_.readY, filler).at(top);
        }
        if (looksFree) {
            slots_.push_back(filler);
            fewestReads_ = std::min(reads, fewestReads_.value_or(reads));
            return {};
        }
    }
    const bool expectFiller = fillerSeen && how == Reading::Quick;
    LET_OR_RETURN(point, readSlot(slot, expectFiller ? std::optional(filler) : std::nullopt));
    slots_.push_back(point);
    return {};
}

Result<> DefectTable::readMissing(const Progress& progress, Reading how) {
    if (camera_.assumptions().defectsFollowFlips)
        RETURN_ON_ERROR(camera_.readAll(Ask::IfUnknown));
    std::vector<TablePoint> earlier;
    do {
        // After a fault the reading starts over, and must then find the entries that it found before.
        if (fewestReads_ && camera_.channel().faults() > 0)
            earlier = slots_;
        RETURN_ON_ERROR(readNextSlot(how));
        if (progress)
            progress(slotsRead(), layout_.capacity);
    } while (!isRead() || (fewestReads_ && camera_.channel().faults() > 0));
    for (const DefectEntry& entry : DefectMap(camera_.description().sensorSize, earlier).entries()) {
        if (slots_.at(entry.slot) != entry.point) {
            forget();
            return fail(camera_.guard().noteLoss());
        }
    }
    return {};
}

Result<> DefectTable::readAgain(const Progress& progress, Reading how) {
    const auto believed = isRead() ? std::optional(map().entries()) : std::nullopt;
    forget();
    RETURN_ON_ERROR(readMissing(progress, how));
    if (!believed || map().entries() == *believed)
        return {};
    forget();
    return fail(camera_.guard().noteLoss());
}

Result<> DefectTable::readRest(const Progress& progress, Reading how) {
    PowerCycleGuard& guard = camera_.guard();
    const PowerCycleGuard::Scope scope(guard);
    RETURN_ON_ERROR(readMissing(progress, how));
    // Under a mark, the next confirmation shows more quickly that nothing was lost.
    if (guard.hasMark() || !guard.wasInterruptedSince(comparedAt_))
        return {};
    return readAgain(progress, how).map([&] { comparedAt_ = guard.now(); });
}

Result<> DefectTable::readUnderMark(const Progress& progress, Reading how) {
    PowerCycleGuard& guard = camera_.guard();
    if (guard.hasMark())
        return {};
    RETURN_ON_ERROR(guard.mark());
    const bool trusted = guard.isInThisScope(trustedAt_) && !guard.wasInterruptedSince(trustedAt_);
    Result<> read =
        (trusted ? readMissing(progress, how) : readAgain(progress, how)).and_then([&] { return guard.confirmMark(); });
    trustedAt_ = comparedAt_ = guard.now();
    if (!read)
        forget();
    return read;
}

Result<TablePoint> DefectTable::look(int slot) {
    return slot < slotsRead() ? slots_.at(slot) : readSlot(slot);
}

Result<> DefectTable::writeSlot(const DefectEntry& entry) {
    RETURN_ON_ERROR(camera_.channel().requireRunning());
    const Channel::Unstoppable unstoppable(camera_.channel());
    Registers working = holding(layout_.writeX, layout_.writeY, entry.point);
    working[layout_.index] = static_cast<Word>(entry.slot);
    for (int attempt = 0; attempt < mostSlotAttempts; ++attempt) {
        // The index is read back before the command, which would otherwise overwrite some other slot.
        RETURN_ON_ERROR(prepareCommand(camera_, working));
        Result<> sent = camera_.protocol().command(layout_.command, layout_.setCode);
        if (!sent && sent.error().kind == ErrorKind::Link)
            return sent;
        LET_OR_RETURN(held, readSlot(entry.slot, entry.point));
        slots_.at(entry.slot) = held;
        if (held == entry.point) {
            lastWrite_ = entry;
            return {};
        }
        camera_.channel().noteFault();
    }
    return fail(ErrorKind::Mismatch,
                Text::tr("The defect slot %1 holds %2 in place of %3.")
                    .arg(QString::number(entry.slot), toText(slots_.at(entry.slot)), toText(entry.point)));
}

Result<> DefectTable::carryOut(const std::function<Result<DefectEntries>(const DefectMap&)>& plan) {
    RETURN_ON_ERROR(camera_.requireWritable());
    return camera_.run(Task::Defects, [&]() -> Result<> {
        RETURN_ON_ERROR(checkLastWrite());
        for (int attempt = 0; attempt < mostSlotAttempts; ++attempt) {
            RETURN_ON_ERROR(readRest());
            RETURN_ON_ERROR(camera_.guard().confirmIfInterrupted());
            LET_OR_RETURN(writes, plan(map()));
            bool asThought = true;
            for (const DefectEntry& entry : writes) {
                LET_OR_RETURN(held, readSlot(entry.slot, slots_.at(entry.slot)));
                const bool bothFree =
                    map().isFree(entry.slot) && DefectMap(camera_.description().sensorSize, {held}).isFree(0);
                asThought &= held == slots_.at(entry.slot) || bothFree;
            }
            if (asThought)
                return write(writes);
            if (camera_.guard().wasInterruptedSince(trustedAt_))
                RETURN_ON_ERROR(readAgain({}, Reading::Quick));
            forget(); // The camera was switched off before this job, or someone else has written to it.
        }
        return fail(ErrorKind::Mismatch,
                    Text::tr("The defect table keeps changing. Close any other program that uses the camera."));
    });
}

Result<> DefectTable::write(const DefectEntries& writes) {
    std::optional<UnitRecord> record;
    if (!writes.empty()) {
        LET_OR_RETURN(found, UnitRecord::of(camera_, map().entries()));
        record = found;
        DefectMap wanted = map();
        JournalEntry changes;
        for (const DefectEntry& entry : writes) {
            changes.slots[entry.slot] = {wanted.at(entry.slot), entry.point};
            wanted.put(entry.slot, entry.point);
        }
        RETURN_ON_ERROR(record->noteComing({found.present().registers, wanted.entries()}));
        RETURN_ON_ERROR(camera_.noteInJournal(changes));
        camera_.guard().dropMark();
    }
    for (std::size_t done = 0; done < writes.size(); ++done) {
        if (const Result<> written = writeSlot(writes[done]); !written) {
            // After a silence the slots that were written before are in doubt too.
            slots_.resize(written.error().kind == ErrorKind::Cancelled ? writes[done].slot : 0);
            return fail(written.error().kind,
                        Text::tr("%1 Slots written and verified: %2 of %3. Repeat the change to finish it.")
                            .arg(written.error().message)
                            .arg(done)
                            .arg(writes.size()));
        }
    }
    // A reset too quick to cost a reply takes back the first of several writes.
    if (writes.size() > 1) {
        LET_OR_RETURN(first, readSlot(writes[0].slot, writes[0].point));
        if (first != writes[0].point) {
            forget();
            return fail(camera_.guard().noteLoss());
        }
    }
    if (camera_.guard().wasInterruptedSince(trustedAt_))
        RETURN_ON_ERROR(readUnderMark());
    if (record)
        record->noteReached({record->present().registers, map().entries()});
    return {};
}

void DefectTable::settle() {
    JournalEntry unfinished = camera_.journal().unfinished();
    unfinished.slots.clear();
    camera_.warnOf(camera_.journal().setUnfinished(unfinished));
}

Result<> DefectTable::takeBack(const std::map<int, SlotChange>& changes) {
    return carryOut([&](const DefectMap& map) -> Result<DefectEntries> {
        DefectEntries writes;
        for (const auto& [slot, change] : changes)
            if (map.at(slot) == change.after)
                writes.push_back({slot, change.before});
        return writes;
    });
}

Result<> DefectTable::add(std::span<const SensorPoint> points) {
    RETURN_ON_ERROR(carryOut([&](const DefectMap& map) { return map.planAdding(points); }));
    // Adding the same pixels again finishes a job that was cut off.
    std::set<TablePoint> entries;
    for (const SensorPoint point : points)
        entries.insert(map().toTable(point));
    if (std::ranges::all_of(camera_.journal().unfinished().slots,
                            [&](const auto& change) { return entries.contains(change.second.after); }))
        settle();
    return {};
}

Result<> DefectTable::remove(std::span<const SensorPoint> points) {
    return carryOut([&](const DefectMap& map) { return map.planRemoving(points); });
}

Result<> DefectTable::replace(std::span<const DefectEntry> defects) {

    RETURN_ON_ERROR(carryOut([&](const DefectMap& map) -> Result<DefectEntries> {
        DefectEntries writes;
        for (int slot = 0; slot < map.capacity(); ++slot) {
            const auto wanted = std::ranges::find(defects, slot, &DefectEntry::slot);
            if (wanted != defects.end() ? map.at(slot) != wanted->point : !map.isFree(slot))
                writes.push_back({slot, wanted != defects.end() ? wanted->point : map.freeValue()});
        }

        return writes;
    }));
    settle();
    return {};
}

Result<> DefectTable::checkLastWrite() {
    if (!lastWrite_)
        return {};
    LET_OR_RETURN(held, readSlot(lastWrite_->slot, lastWrite_->point));
    if (held != lastWrite_->point) {
        lastWrite_.reset();
        forget();
    }
    return {};
}

Result<> DefectTable::save(const Progress& progress) {
    RETURN_ON_ERROR(camera_.requireWritable());
    const Result<> saved = camera_.protocol().commandToSave(layout_.command, layout_.saveCode);
    // A save may use the scratch register itself. If the camera has restarted instead, it now holds what it has saved.
    PowerCycleGuard& guard = camera_.guard();
    const int losses = guard.losses();
    Result<> kept = !guard.hasMark() ? Result<>() : guard.checkMark().and_then([&](bool marked) {
        return marked ? Result<>() : readUnderMark(progress);
    });
    if (saved || guard.losses() != losses)
        return kept;
    return fail(saved.error().kind,
                Text::tr("%1 The camera did not acknowledge that it saved the defect table. Store it again.")
                    .arg(saved.error().message));
}

} // namespace camtune
