#include "core/drivers/registers/defect_slots.h"

namespace camtune {
namespace {

Registers holding(const Field& x, const Field& y, TablePoint point) {
    Registers registers;
    for (const Field* field : {&x, &y})
        for (const Address address : field->addresses())
            registers[address] = 0;
    x.write(registers, point.x);
    y.write(registers, point.y);
    return registers;
}

} // namespace

Result<Registers> DefectSlots::look(int slot, const Addresses& addresses) {
    // The command register lies below the index, so a merged frame would act on the previous slot.
    RETURN_ON_ERROR(protocol_.write({layout_.index, {static_cast<Word>(slot)}}));
    RETURN_ON_ERROR(protocol_.write({layout_.command, {layout_.loadCode}}));
    return protocol_.readOnce(addresses, Page::Live);
}

Result<TablePoint> DefectSlots::readSlot(int slot, std::optional<TablePoint> expected) {
    constexpr int mostReadings = 16;
    // The index or the command may arrive wrong too, so it is the whole look that must agree with itself.
    int seen = expected ? 1 : 0;
    for (int reading = 0; reading < mostReadings; ++reading) {
        LET_OR_RETURN(words, look(slot, keysOf(holding(layout_.readX, layout_.readY, {}))));
        const TablePoint point{static_cast<int>(layout_.readX.read(words)),
                               static_cast<int>(layout_.readY.read(words))};
        if (point != expected && reading > 0)
            channel_.countFault();
        seen = point == expected ? seen + 1 : 1;
        expected = point;
        if (seen >= channel_.agreementsNeeded())
            return point;
    }
    return fail(ErrorKind::Garbled, Text::tr("The camera gives a different value at every read. Check the cable."));
}

Result<std::vector<int>> DefectSlots::read(std::size_t first, std::span<const std::optional<int>> expected,
                                           Reading reading) {
    const auto slot = static_cast<int>(first / 2);
    std::optional<TablePoint> likely = reading == Reading::Quick ? filler_ : std::nullopt;
    if (expected[0] && expected[1])
        likely = {*expected[0], *expected[1]};

    // Where free slots lie far off the sensor, the top byte of X is enough to tell one.
    if (channel_.faults() == 0 && filler_ && filler_->x > 2 * sensor_.width() && likely.value_or(*filler_) == filler_) {
        const Address top = layout_.readX.parts.back().address;
        bool looksFree = true;
        for (int looks = likely ? 1 : 0; looks < 2 && looksFree; ++looks) {
            LET_OR_RETURN(words, look(slot, {top}));
            looksFree = words.at(top) == holding(layout_.readX, layout_.readY, *filler_).at(top);
        }
        if (looksFree)
            return std::vector{filler_->x, filler_->y};
    }
    LET_OR_RETURN(point, readSlot(slot, likely));
    if (DefectMap(sensor_, {point, last_.value_or(noDefect)}).isFree(0))
        filler_ = point;
    last_ = point;
    return std::vector{point.x, point.y};
}

Result<> DefectSlots::write(std::size_t first, std::span<const int> row, const PartlyKnown& /*held*/,
                            const Progress& /*progress*/) {
    constexpr int mostPasses = 30;
    const Line::Unstoppable unstoppable(channel_);
    Registers working = holding(layout_.writeX, layout_.writeY, {row[0], row[1]});
    working[layout_.index] = static_cast<Word>(first / 2);
    for (int pass = 0; pass < mostPasses; ++pass) {
        // With a wrong index the command would overwrite some other slot. A power cycle clears the registers that were
        // read back before it, so only an undisturbed pass counts.
        const std::size_t interruptions = channel_.interruptions();
        RETURN_ON_ERROR(values_.writeWorking(working));
        if (channel_.interruptions() != interruptions)
            continue;
        // The command is never repeated blindly. Reading the slot tells whether it has arrived.
        const Result<> sent = protocol_.command(layout_.command, layout_.setCode);
        return !sent && sent.error().kind == ErrorKind::Link ? sent : Result<>();
    }
    return fail(ErrorKind::Garbled,
                Text::tr("The link fails too often to confirm what the camera holds. Check the cable."));
}

} // namespace camtune
