#include "core/camera/loading.h"

#include "core/base/document.h"
#include "core/camera/recovery.h"
#include "core/camera/unit.h"
#include "core/camera/user_sets.h"

namespace camtune {
namespace {

/// Gives what must be written afterwards, since a reset spares it.
Result<RawValues> loadFactorySet(Unit& unit) {
    const Description& description = unit.description();
    if (unit.parts().memories.empty() || unit.parts().memories.front()->facts.factory.isEmpty())
        return badInput(Text::tr("The %1 has no set of defaults to load.").arg(description.name));
    SetMemory& memory = *unit.parts().memories.front();
    UserSets sets(unit, memory);
    LET_OR_RETURN(live, unit.readWhole(Reading::Quick, {}));
    RawValues spared =
        overlaid(description.calibrationIn(live), valuesOfKind(unit.writablePart(live), KeyKind::Defects));

    std::optional<QString> powerOn;
    if (memory.facts.choice == SetMemory::Choice::ByLoading) {
        LET_OR_RETURN(told, memory.powerOnSet());
        LET_OR_RETURN(found, told ? UserSets::Survey{{}, *told, {}} : sets.survey({}, live));
        powerOn = found.powerOn.isEmpty() ? std::nullopt : std::optional(found.powerOn);
        if (!told)
            unit.warn(powerOn
                          ? Text::tr("The camera does not tell which set it starts with. CamTune takes it to be %1.")
                                .arg(*powerOn)
                          : Text::tr("The camera now starts with the factory's set. Store to change that."));
    }
    const Line::Unstoppable unstoppable(unit.line());
    LET_OR_RETURN(factory, sets.loadForGood(memory.facts.factory, live));
    if (unit.lut && !description.tableReadable)
        unit.lut->invalidate();
    if (powerOn)
        spared[memory.facts.choiceKey] = quoted(*powerOn);
    return overlaid(factory, spared);
}

} // namespace

Result<> reset(Unit& unit) {
    RETURN_ON_ERROR(requireWritable(unit.options.access));
    RETURN_ON_ERROR(rollBackLoads(unit, {Task::Store, Task::Reset}));
    return unit.transactions.run(Task::Reset, [&]() -> Result<> {
        const bool loads = unit.description().resetLoadsSet;
        LET_OR_RETURN(loaded, loads ? loadFactorySet(unit) : RawValues());
        LET_OR_RETURN(first, unit.write(loaded));
        LET_OR_RETURN(defaults, unit.driver().defaults());
        LET_OR_RETURN(second, unit.write(defaults));
        unit.transactions.decide({overlaid(first.decided, second.decided)});
        return {};
    });
}

Result<> loadBank(Unit& unit, int number) {
    SetMemory& memory = *unit.parts().memories.front();
    return unit.transactions.run(Task::Settings, [&]() -> Result<> {
        LET_OR_RETURN(state, unit.readWhole(Reading::Quick, {}));
        const RawValues before = unit.writablePart(state);
        RETURN_ON_ERROR(unit.guard.confirm());
        RETURN_ON_ERROR(unit.transactions.beforeWrite(before, {}));
        unit.transactions.invalidateKeys(keysOf(before));
        RETURN_ON_ERROR(memory.load(QString::number(number)));
        unit.transactions.decide({wholly(keysOf(before))});
        return {};
    });
}

Result<UserSetContents> readUserSet(Unit& unit, const QString& name, const Progress& progress) {
    RETURN_ON_ERROR(requireWritable(unit.options.access));
    RETURN_ON_ERROR(rollBackLoads(unit, {Task::Store}));
    UserSetContents contents;
    RETURN_ON_ERROR(unit.transactions.run(Task::Store, [&]() -> Result<> {
        UserSets sets(unit, *unit.parts().memories.front());
        LET_OR_RETURN(set, sets.resolve(name));
        LET_OR_RETURN(live, unit.readWhole(Reading::Quick, progress));
        // No backup is made for a look, so only the journal can bring the live state back after a kill.
        RETURN_ON_ERROR(unit.transactions.addToJournal({.before = valuesOfKind(live, KeyKind::Setting)}));
        LET_OR_RETURN(found, unit.journal.isSaved() ? sets.survey({set}, live) : sets.assume(live));
        contents = {set, set == found.powerOn, lookUp(found.sets, set), sets.partIn(unit.driver().steadyPart(live))};
        return {};
    }));
    return contents;
}

} // namespace camtune
