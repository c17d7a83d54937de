#include "defect_table.h"

#include "text.h"
#include "unit_record.h"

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

Registers holding(const Field& x, const Field& y, SensorPoint point) {
    Registers registers = zeroed(x, y);
    x.write(registers, point.x);
    y.write(registers, point.y);
    return registers;
}

/// A power cycle clears the registers that were read back before it, so only an undisturbed pass counts.
Result<> prepareCommand(Camera& camera, const Registers& working) {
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

Result<> requireDefectTable(const Description& description) {
    if (!description.defectTable)
        return badInput(
            Text::tr("The %1 has no defect table. In the window, marked pixels are corrected on the display alone.")
                .arg(description.name));
    return {};
}

DefectTable::DefectTable(Camera& camera) : camera_(camera), layout_(*camera.description().defectTable) {}

Result<> DefectTable::load(int slot) {
    // The command register lies below the index, so a merged frame would act on the previous slot.
    // Loading changes nothing, and so it may be repeated.
    RETURN_ON_ERROR(camera_.protocol().write({layout_.index, {static_cast<Word>(slot)}}));
    return camera_.protocol().write({layout_.command, {layout_.loadCode}});
}

Result<SensorPoint> DefectTable::readSlot(int slot, std::optional<SensorPoint> expected) {
    // The index or the command may arrive wrong too, so it is the whole load that must agree with itself.
    const Addresses addresses = addressesOf(zeroed(layout_.readX, layout_.readY));
    int seen = expected ? 1 : 0;
    for (int reading = 0; reading < 2 * mostSlotAttempts; ++reading) {
        RETURN_ON_ERROR(load(slot));
        LET_OR_RETURN(words, camera_.protocol().glance(addresses, Page::Live));
        const SensorPoint point{static_cast<int>(layout_.readX.read(words)),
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

void DefectTable::forget() {
    slots_.clear();
    fewestGlances_.reset();
}

Result<> DefectTable::readNextSlot(Care care) {
    const bool lineIsClean = camera_.channel().faults() == 0;
    const int glances = care == Care::Quick ? 1 : 2;
    if (fewestGlances_ && (!lineIsClean || *fewestGlances_ < glances))
        forget();
    if (isRead())
        return {};
    const int slot = slotsRead();
    if (slot == 0)
        trustedAt_ = comparedAt_ = camera_.continuity().now();
    const DefectMap seen = map();
    const SensorPoint filler = seen.freeValue();
    const bool fillerSeen = std::ranges::find(slots_, filler) != slots_.end();
    if (lineIsClean && fillerSeen && filler.x > 2 * camera_.description().sensorSize.width()) {
        // Where free slots lie far off the sensor, the top byte of X is enough to tell one.
        const Address top = layout_.readX.parts.back().address;
        bool looksFree = true;
        for (int glance = 0; glance < glances && looksFree; ++glance) {
            RETURN_ON_ERROR(load(slot));
            LET_OR_RETURN(words, camera_.protocol().glance({top}, Page::Live));
            looksFree = words.at(top) == holding(layout_.readX, layout_.readY, filler).at(top);
        }
        if (looksFree) {
            slots_.push_back(filler);
            fewestGlances_ = std::min(glances, fewestGlances_.value_or(glances));
            return {};
        }
    }
    const bool expectFiller = fillerSeen && care == Care::Quick;
    LET_OR_RETURN(point, readSlot(slot, expectFiller ? std::optional(filler) : std::nullopt));
    slots_.push_back(point);
    return {};
}

Result<> DefectTable::readMissing(const Progress& progress, Care care) {
    if (camera_.conventions().defectsFollowFlips)
        RETURN_ON_ERROR(camera_.readUnknown());
    std::vector<SensorPoint> earlier;
    do {
        // After a fault the reading starts over, and must then find the entries that it found before.
        if (fewestGlances_ && camera_.channel().faults() > 0)
            earlier = slots_;
        RETURN_ON_ERROR(readNextSlot(care));
        if (progress)
            progress(slotsRead(), layout_.capacity);
    } while (!isRead() || (fewestGlances_ && camera_.channel().faults() > 0));
    for (const Defect& entry : DefectMap(camera_.description().sensorSize, earlier).defects()) {
        if (slots_.at(entry.slot) != entry.point) {
            forget();
            return fail(camera_.continuity().noteLoss());
        }
    }
    return {};
}

Result<> DefectTable::readAgain(const Progress& progress, Care care) {
    const auto believed = isRead() ? std::optional(map().defects()) : std::nullopt;
    forget();
    RETURN_ON_ERROR(readMissing(progress, care));
    if (!believed || map().defects() == *believed)
        return {};
    forget();
    return fail(camera_.continuity().noteLoss());
}

Result<> DefectTable::readRest(const Progress& progress, Care care) {
    Continuity& continuity = camera_.continuity();
    const Continuity::Scope scope(continuity);
    RETURN_ON_ERROR(readMissing(progress, care));
    // Under a mark, the next confirmation shows more quickly that nothing was lost.
    if (continuity.hasMark() || !continuity.wasInterruptedSince(comparedAt_))
        return {};
    return readAgain(progress, care).map([&] { comparedAt_ = continuity.now(); });
}

Result<> DefectTable::readUnderMark(const Progress& progress, Care care) {
    Continuity& continuity = camera_.continuity();
    if (continuity.hasMark())
        return {};
    RETURN_ON_ERROR(continuity.mark());
    const bool trusted = continuity.isInThisScope(trustedAt_) && !continuity.wasInterruptedSince(trustedAt_);
    Result<> read = (trusted ? readMissing(progress, care) : readAgain(progress, care)).and_then([&] {
        return continuity.confirmMark();
    });
    trustedAt_ = comparedAt_ = continuity.now();
    if (!read)
        forget();
    return read;
}

Result<SensorPoint> DefectTable::look(int slot) {
    return slot < slotsRead() ? slots_.at(slot) : readSlot(slot);
}

Result<> DefectTable::writeSlot(const Defect& entry) {
    RETURN_ON_ERROR(camera_.channel().requireRunning());
    const Channel::Shield shield(camera_.channel());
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

Result<> DefectTable::carryOut(const std::function<Result<std::vector<Defect>>(const DefectMap&)>& plan) {
    RETURN_ON_ERROR(camera_.requireWritable());
    return camera_.run(Task::Defects, [&]() -> Result<> {
        RETURN_ON_ERROR(checkLastWrite());
        for (int attempt = 0; attempt < mostSlotAttempts; ++attempt) {
            RETURN_ON_ERROR(readRest());
            RETURN_ON_ERROR(camera_.continuity().confirmIfInterrupted());
            LET_OR_RETURN(writes, plan(map()));
            bool asThought = true;
            for (const Defect& entry : writes) {
                LET_OR_RETURN(held, readSlot(entry.slot, slots_.at(entry.slot)));
                const bool bothFree =
                    map().isFree(entry.slot) && DefectMap(camera_.description().sensorSize, {held}).isFree(0);
                asThought &= held == slots_.at(entry.slot) || bothFree;
            }
            if (asThought)
                return write(writes);
            if (camera_.continuity().wasInterruptedSince(trustedAt_))
                RETURN_ON_ERROR(readAgain({}, Care::Quick));
            forget(); // The camera was switched off before this job, or someone else has written to it.
        }
        return fail(ErrorKind::Mismatch,
                    Text::tr("The defect table keeps changing. Close any other program that uses the camera."));
    });
}

Result<> DefectTable::write(const std::vector<Defect>& writes) {
    std::optional<UnitRecord> record;
    if (!writes.empty()) {
        LET_OR_RETURN(found, UnitRecord::of(camera_, map().defects()));
        record = found;
        DefectMap wanted = map();
        Traces traces;
        for (const Defect& entry : writes) {
            traces.slots[entry.slot] = {wanted.at(entry.slot), entry.point};
            wanted.put(entry.slot, entry.point);
        }
        RETURN_ON_ERROR(record->noteComing({found.present().registers, wanted.defects()}));
        RETURN_ON_ERROR(camera_.noteTraces(traces));
        camera_.continuity().dropMark();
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
            return fail(camera_.continuity().noteLoss());
        }
    }
    if (camera_.continuity().wasInterruptedSince(trustedAt_))
        RETURN_ON_ERROR(readUnderMark());
    if (record)
        record->noteReached({record->present().registers, map().defects()});
    return {};
}

void DefectTable::settle() {
    Traces unfinished = camera_.journal().unfinished();
    unfinished.slots.clear();
    camera_.warnOf(camera_.journal().setUnfinished(unfinished));
}

Result<> DefectTable::takeBack(const std::map<int, SlotChange>& changes) {
    return carryOut([&](const DefectMap& map) -> Result<std::vector<Defect>> {
        std::vector<Defect> writes;
        for (const auto& [slot, change] : changes)
            if (map.at(slot) == change.after)
                writes.push_back({slot, change.before});
        return writes;
    });
}

Result<> DefectTable::add(std::span<const SensorPoint> points) {
    RETURN_ON_ERROR(carryOut([&](const DefectMap& map) { return map.planAdding(points); }));
    // Adding the same pixels again finishes a job that was cut off.
    std::set<SensorPoint> entries;
    for (const SensorPoint point : points)
        entries.insert(camera_.facts().defectRule().toTable(point, camera_.description().sensorSize));
    if (std::ranges::all_of(camera_.journal().unfinished().slots,
                            [&](const auto& change) { return entries.contains(change.second.after); }))
        settle();
    return {};
}

Result<> DefectTable::remove(std::span<const SensorPoint> points) {
    return carryOut([&](const DefectMap& map) { return map.planRemoving(points); });
}

Result<bool> DefectTable::replace(std::span<const Defect> defects) {
    bool changed = false;
    RETURN_ON_ERROR(carryOut([&](const DefectMap& map) -> Result<std::vector<Defect>> {
        std::vector<Defect> writes;
        for (int slot = 0; slot < map.capacity(); ++slot) {
            const auto wanted = std::ranges::find(defects, slot, &Defect::slot);
            if (wanted != defects.end() ? map.at(slot) != wanted->point : !map.isFree(slot))
                writes.push_back({slot, wanted != defects.end() ? wanted->point : map.freeValue()});
        }
        changed = !writes.empty();
        return writes;
    }));
    settle();
    return changed;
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
    Continuity& continuity = camera_.continuity();
    const int losses = continuity.losses();
    Result<> kept = !continuity.hasMark() ? Result<>() : continuity.checkMark().and_then([&](bool marked) {
        return marked ? Result<>() : readUnderMark(progress);
    });
    if (saved || continuity.losses() != losses)
        return kept;
    return fail(saved.error().kind,
                Text::tr("%1 The camera did not acknowledge that it saved the defect table. Store it again.")
                    .arg(saved.error().message));
}

} // namespace camtune
