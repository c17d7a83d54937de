#include "core/base/maps.h"
#include "core/storage/backup_history.h"
#include "core/storage/replacement.h"
#include "tests/core/contract.h"

namespace camtune::test {
namespace {

TEST_P(Contract, ASpareStartsWithItsPredecessorsSettingsAndItsOwnCalibrationAndDefects) {
    setUpForAJob();
    QStringList leftOut;
    const Preset wanted = must(capturePreset(camera(), {}, leftOut));
    QString path = scratchPath("backup.toml");
    if (hasMemory()) {
        must(store({.defects = true}));
        const std::vector<KeptBackup> history = readBackupHistory(&description()).entries;
        ASSERT_EQ(history.size(), 2U);
        EXPECT_EQ(history[0].moment, KeptBackup::Moment::After);
        EXPECT_EQ(history[1].path, bench.backupPaths.back());
        path = history[0].path;
    } else {
        must(writeBackup(description(), must(camera().backUp()), path));
    }
    bench.disconnect();

    Bench spare(GetParam(), unit(2));
    const auto ownData = [&] {
        const RawValues live = spare.holdings().live;
        return overlaid(spare.camera().description().calibrationIn(live), valuesOfKind(live, KeyKind::Defects));
    };
    spare.camera();
    const RawValues before = ownData();
    const Change change = must(giveSettings(spare.camera(), path));
    EXPECT_THAT(change.skipped, testing::IsEmpty());
    if (hasMemory()) {
        must(storeSettings(spare.camera(), {.defects = true}, spare.safety));
        spare.disconnect();
        spare.simulator->switchOn();
        spare.now += 1min;
    }
    const Settings settings = readAfresh(spare);
    EXPECT_EQ(inAnySlots(ownData()), inAnySlots(before));
    for (const Assignment& own : wanted.features) {
        const FeatureState& state = settings[*must(settings.description->require(own.feature->name))];
        // A gain in dB is as near as this unit's calibration lets it be.
        if (state.value && !state.whyUnavailable && !own.feature->host &&
            !settings.description->movesByItself(own.feature->name, settings.raw)) {
            EXPECT_NEAR(
                *state.value,
                std::clamp(own.value, std::min(state.range.min, *state.value), std::max(state.range.max, *state.value)),
                own.feature->unit == "dB" ? 0.041 : 0)
                << own.feature->name.toStdString();
        }
    }
    if (hasReadableTable()) {
        EXPECT_EQ(must(spare.camera().lut()->read()), curve(0.7));
    }
}

TEST_P(Contract, AnotherUnitIsToldFromTheSameOneAfterAPowerCycle) {
    const UnitSigns before = must(signsOf(camera()));
    SKIP_UNLESS(!before.serialNumber.isEmpty() || !before.calibration.empty());
    bench.disconnect();
    bench.simulator->switchOn();
    bench.now += 1min;
    EXPECT_TRUE(requireSameUnit(camera(), before));
    bench.disconnect();
    Bench other(GetParam(), unit(2));
    EXPECT_THAT(requireSameUnit(other.camera(), before), FailsWith(ErrorKind::Link, "Another unit"));
}

TEST_P(Contract, AJobOfSeveralPartsIsTakenBackWholeUnlessItIsKept) {
    camera();
    const RawValues before = bench.holdings().live;
    const auto part = [&](const Work& work) { return command([&] { return camera().asPartOf(Task::Recipe, work); }); };
    must(part([&] { return setTwo(); }));
    must(part([&] {
        EXPECT_EQ(must(camera().findUnfinishedJob()), std::nullopt);
        return hasWritableDefects() ? camera().defects()->add(std::array{SensorPoint{7, 8}}) : Result<>();
    }));
    killAt(4);
    std::ignore = part([&] { return setThird(); });
    must(command([&] {
        EXPECT_EQ(must(camera().findUnfinishedJob()).value_or(UnfinishedJob()).task, Task::Recipe);
        return camera().rollBackUnfinishedJob();
    }));
    EXPECT_EQ(inAnySlots(bench.holdings().live), inAnySlots(before));

    must(part([&] { return setTwo(); }));
    must(command([&] { return camera().keepUnfinishedJob(); }));
    must(command([&] { return camera().rollBackUnfinishedJob(); }));
    EXPECT_NE(bench.holdings().live, before);
}

} // namespace
} // namespace camtune::test
