#include "core/camera/defect_list.h"

#include "core/camera/recovery.h"
#include "core/camera/unit.h"

namespace camtune {
namespace {

std::vector<int> numbersOf(const DefectMap& map) {
    std::vector<int> numbers;
    for (int slot = 0; slot < map.capacity(); ++slot)
        numbers.insert(numbers.end(), {map.at(slot).x, map.at(slot).y});
    return numbers;
}

std::set<TablePoint> inTable(const DefectMap& map, std::span<const SensorPoint> points) {
    std::set<TablePoint> entries;
    for (const SensorPoint point : points)
        entries.insert(map.toTable(point));
    return entries;
}

/// The last entries move into the gaps.
DefectEntries withoutGaps(DefectEntries entries) {
    for (std::size_t slot = 0; slot < entries.size(); ++slot) {
        if (std::cmp_equal(entries[slot].slot, slot))
            continue;
        entries.back().slot = static_cast<int>(slot);
        std::rotate(entries.begin() + static_cast<std::ptrdiff_t>(slot), entries.end() - 1, entries.end());
    }
    return entries;
}

} // namespace

DefectList::DefectList(Unit& unit)
    : unit_(unit), port_(*unit.parts().defects),
      table_(port_, unit.line(), 2 * static_cast<std::size_t>(unit.description().defectSlots), 2) {}

int DefectList::slotsRead() const {
    return static_cast<int>(std::ranges::find(table_.confirmed(), std::optional<int>()) - table_.confirmed().begin()) /
           2;
}

void DefectList::invalidate() {
    doubt();
    table_.invalidate();
    unit_.guard.invalidate([](const QString& key) { return key == defectsKey; });
}

void DefectList::doubt() {
    table_.doubt();
    hasQuickLooks_ = isThorough_ = false;
}

DefectMap DefectList::mapBy(DefectRule rule) const {
    std::vector<TablePoint> slots(static_cast<std::size_t>(slotsRead()));
    for (std::size_t slot = 0; slot < slots.size(); ++slot)
        slots[slot] = {*table_.confirmed()[2 * slot], *table_.confirmed()[2 * slot + 1]};
    return {unit_.description().sensorSize, slots, rule, port_.freeValue()};
}

DefectMap DefectList::map() const {
    // The settings are worked out only where the rule depends on them.
    return mapBy(unit_.assumptions.defectsFollowFlips ? unit_.settings().defectRule() : unit_.assumptions.defectRule());
}

DefectEntries DefectList::entries() const {
    DefectEntries entries = mapBy({}).entries();
    if (hasOwnSlots()) {
        std::ranges::sort(entries, {}, &DefectEntry::point);
        for (int slot = 0; DefectEntry & entry : entries)
            entry.slot = slot++;
    }
    return entries;
}

std::optional<DefectEntries> DefectList::stored() const {
    const std::optional<QString> noted = lookUp(unit_.record.stored(), defectsKey);
    if (isRead() && (noted ? noted == raw() : !unit_.awaitsSignsRecord()))
        return mapBy({}).entries();
    return noted ? std::optional(defectsIn(*noted).value_or(DefectEntries())) : std::nullopt;
}

Result<> DefectList::readMissing(const Progress& progress, Reading reading) {
    if (unit_.assumptions.defectsFollowFlips)
        RETURN_ON_ERROR(unit_.driver().readAll(Ask::IfUnknown, Extent::Picture));
    const bool isFresh = isThorough_ && unit_.guard.reliesOn(defectsKey);
    if ((hasQuickLooks_ && unit_.line().faults() > 0) || (reading == Reading::Thorough && !isFresh))
        doubt();
    if (isRead())
        return {};
    LET_OR_RETURN(stayedOn, table_.confirmWhole(reading, progress));
    if (!stayedOn)
        return fail(unit_.guard.declareLoss());
    isThorough_ = reading == Reading::Thorough;
    hasQuickLooks_ = !isThorough_ && unit_.line().faults() == 0;
    return {};
}

Result<> DefectList::readRest(const Progress& progress, Reading reading) {
    RETURN_ON_ERROR(readMissing(progress, reading));
    return unit_.transactions.afterRead({{defectsKey, raw()}});
}

Result<bool> DefectList::readAhead() {
    if (hasQuickLooks_ && unit_.line().faults() > 0)
        doubt();
    if (isRead())
        return false;
    hasQuickLooks_ = unit_.line().faults() == 0;
    LET_OR_RETURN(finished, table_.confirm(20ms, Reading::Quick));
    return finished ? unit_.transactions.afterRead({{defectsKey, raw()}}).map([] { return true; }) : true;
}

Result<bool> DefectList::isUnchanged(Effort effort) {
    const std::optional<QString> believed = lookUp(unit_.guard.held(), defectsKey);
    // A list has no fixed places to sample, and is mostly short.
    if (!isRead() || (hasOwnSlots() && effort == Effort::Full)) {
        doubt();
        return table_.confirm({}, Reading::Quick).map([&](bool) { return !believed || believed == raw(); });
    }
    // Only what is stored tells which slot would show a power cycle.
    if (unit_.awaitsSignsRecord() && unit_.guard.reliesOn(defectsKey))
        RETURN_ON_ERROR(unit_.signsRecord());
    const DefectMap map = mapBy({});
    const DefectEntries held = map.entries();
    const DefectEntries saved = stored().value_or(held);
    const auto firstMissing = [](const DefectEntries& entries, const std::set<TablePoint>& others) {
        return std::ranges::find_if(entries, [&](const DefectEntry& entry) { return !others.contains(entry.point); });
    };
    const int end = held.empty() ? 0 : held.back().slot + 1;
    std::set<int> slots{std::max(end - 1, 0), std::min(end, map.capacity() - 1)};
    if (const auto marked = firstMissing(held, pointsOf(saved)); marked != held.end())
        slots = {marked->slot};
    else if (const auto unmarked = firstMissing(saved, pointsOf(held)); unmarked != saved.end() && !hasOwnSlots())
        slots = {unmarked->slot};
    std::set<std::size_t> places;
    for (const int slot : slots)
        places.insert(2 * static_cast<std::size_t>(slot));
    return table_.stillHolds(places);
}

Result<> DefectList::refresh() {
    // What an earlier job has read may have been lost since.
    if (isRead() && !unit_.guard.reliesOn(defectsKey))
        RETURN_ON_ERROR(isUnchanged(Effort::Full));
    return readMissing({}, Reading::Quick);
}

Result<QString> DefectList::present() {
    return refresh().and_then([this] { return readRest(); }).map([this] { return raw(); });
}

DefectMap DefectList::soundMap() const {
    const DefectMap present = map();
    return present.holding(withoutTornEntries(unit_.journal.unfinished(), present.entries()));
}

Result<> DefectList::edit(const Plan& plan) {
    constexpr int mostAttempts = 8;
    RETURN_ON_ERROR(unit_.transactions.confirmIfInterrupted());
    RETURN_ON_ERROR(refresh());
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        LET_OR_RETURN(entries, plan(soundMap()));
        const DefectMap present = mapBy({});
        DefectMap wanted = present.holding(entries);
        std::set<std::size_t> places;
        for (int slot = 0; slot < wanted.capacity(); ++slot) {
            // Free slots need not all hold the same.
            if (present.isFree(slot) && std::ranges::find(entries, slot, &DefectEntry::slot) == entries.end())
                wanted.put(slot, present.at(slot));
            if (wanted.at(slot) != present.at(slot))
                places.insert(2 * static_cast<std::size_t>(slot));
        }
        if (places.empty() || (hasOwnSlots() && haveSamePoints(entries, present.entries())))
            return readRest();
        RETURN_ON_ERROR(requireWritableDefects(unit_.description()));

        // Another program may have filled a slot that the plan takes for free.
        LET_OR_RETURN(isAsThought, hasOwnSlots() ? true : table_.stillHolds(places));
        RETURN_ON_ERROR(readRest());
        RETURN_ON_ERROR(unit_.transactions.confirmIfInterrupted());
        if (isAsThought && numbersOf(mapBy({})) == numbersOf(present))
            return writeSlots(wanted);
    }
    return fail(ErrorKind::Mismatch,
                Text::tr("The defect table keeps changing. Close any other program that uses the camera."));
}

Result<> DefectList::writeVerified(const DefectMap& wanted) {
    const std::vector<int> numbers = numbersOf(wanted);
    const auto isRight = [&] {
        return hasOwnSlots() ? haveSamePoints(entries(), wanted.entries()) : table_.held() == numbers;
    };
    LET_OR_RETURN(outcome, table_.write(numbers, isRight, {}));
    if (outcome == Table::Outcome::Restarted)
        return fail(unit_.guard.declareLoss());
    if (outcome == Table::Outcome::NotKept)
        return fail(ErrorKind::Mismatch, Text::tr("The camera does not keep the defect table as it was written."));
    return {};
}

Result<> DefectList::writeSlots(const DefectMap& wanted) {
    const DefectEntries before = mapBy({}).entries();
    const DefectEntries after = wanted.entries();
    std::set<TablePoint> touched;
    for (const auto& [one, other] : {std::pair{&before, &after}, {&after, &before}})
        for (const DefectEntry& entry : *one)
            if (std::ranges::none_of(*other, [&](const DefectEntry& own) {
                    return hasOwnSlots() ? own.point == entry.point : own == entry;
                }))
                touched.insert(entry.point);
    // To close a gap, the camera or its driver moves the last entries.
    if (hasOwnSlots() && !std::ranges::includes(pointsOf(after), pointsOf(before)))
        touched.insert(before.back().point);

    LET_OR_RETURN(signs, unit_.signsRecord());
    if (signs)
        RETURN_ON_ERROR(signs->beforeChange({.defects = hasOwnSlots() ? entriesOf(pointsOf(after)) : after})
                            .map_error(withoutRecord));
    RETURN_ON_ERROR(unit_.transactions.beforeWrite({{defectsKey, raw()}}, {{defectsKey, rawOf(entriesOf(touched))}}));
    unit_.transactions.invalidateKeys({defectsKey});

    // An entry that moves is verified in its new slot before the old one is cleared.
    if (!hasOwnSlots()) {
        DefectMap filled = mapBy({});
        for (const DefectEntry& entry : after)
            filled.put(entry.slot, entry.point);
        RETURN_ON_ERROR(writeVerified(filled));
    }
    RETURN_ON_ERROR(writeVerified(wanted));
    unit_.transactions.afterWrite({{defectsKey, raw()}});
    if (signs)
        unit_.warnOf(signs->afterChange({.defects = entries()}));
    return {};
}

Result<> DefectList::write(const DefectEntries& entries) {
    const int capacity = unit_.description().defectSlots;
    if (std::ssize(entries) > capacity ||
        (!hasOwnSlots() &&
         std::ranges::any_of(entries, [&](const DefectEntry& entry) { return entry.slot >= capacity; })))
        return badInput(Text::tr("The defect table has only %1 slots.").arg(capacity));
    return edit([&](const DefectMap&) { return hasOwnSlots() ? entriesOf(pointsOf(entries)) : entries; });
}

Result<> DefectList::replace(std::span<const DefectEntry> entries) {
    RETURN_ON_ERROR(requireWritable(unit_.options.access));
    return unit_.transactions.run(Task::Defects, [&] {
        return write({entries.begin(), entries.end()}).map([this] {
            unit_.transactions.decide({wholly({defectsKey})});
        });
    });
}

Result<> DefectList::add(std::span<const SensorPoint> points) {
    RETURN_ON_ERROR(requireWritable(unit_.options.access));
    const auto plan = [&](const DefectMap& map) {
        return map.planAdding(points).map([&](DefectEntries entries) {
            std::ranges::copy(map.entries(), std::back_inserter(entries));
            return entries;
        });
    };
    return unit_.transactions.run(Task::Defects, [&] {
        return edit(plan).map([&] { unit_.transactions.decide({.marked = inTable(map(), points)}); });
    });
}

Result<> DefectList::requireListed(std::span<const SensorPoint> points) const {
    // A removal that was cut off is finished by repeating it.
    const std::set<TablePoint> touched = unit_.journal.unfinished().touchedPixels().value_or(std::set<TablePoint>());
    const DefectMap present = map();
    std::vector<SensorPoint> others;
    std::ranges::copy_if(points, std::back_inserter(others),
                         [&](SensorPoint point) { return !touched.contains(present.toTable(point)); });
    return withoutValue(present.planRemoving(others));
}

Result<> DefectList::remove(std::span<const SensorPoint> points) {
    RETURN_ON_ERROR(requireWritable(unit_.options.access));
    RETURN_ON_ERROR(requireWritableDefects(unit_.description()));
    const auto plan = [&](const DefectMap& map) -> Result<DefectEntries> {
        RETURN_ON_ERROR(requireListed(points));
        DefectEntries entries = map.entries();
        std::erase_if(entries,
                      [going = inTable(map, points)](const DefectEntry& entry) { return going.contains(entry.point); });
        return port_.slots() == DefectPort::Slots::Gapless ? withoutGaps(entries) : entries;
    };
    return unit_.transactions.run(Task::Defects, [&] {
        return edit(plan).map([&] { unit_.transactions.decide({.unmarked = inTable(map(), points)}); });
    });
}

} // namespace camtune
