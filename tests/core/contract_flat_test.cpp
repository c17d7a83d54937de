#include "tests/core/contract.h"
#include "tests/support/flat_bench.h"

// What every camera with a flat-field correction of its own must do.
namespace camtune::test {
namespace {

bool hasFlatTable(const Description& description) {
    return description.flatScheme && description.flatScheme->table;
}

} // namespace

TEST_P(Contract, AFlatFieldCalibrationEvensTheColumnsAndSurvivesAPowerCycleOnceStored) {
    SKIP_UNLESS(description().flatScheme && GetParam() != overGige);
    const FlatBench frames(bench);
    const auto calibrate = [&](FlatStep step) {
        return command([&] {
            return frames.calibrate(step).map([](const FlatOutcome& outcome) { EXPECT_TRUE(outcome.isFlatter); });
        });
    };
    EXPECT_GT(frames.columnDeviation(), 2);
    const Holdings before = bench.holdings();
    if (!description().flatScheme->runsOf(FlatStep::Dark).empty())
        must(calibrate(FlatStep::Dark));
    must(calibrate(FlatStep::White));
    EXPECT_LT(frames.columnDeviation(), 0.5);
    // Only the correction's own switches have changed, which are three at most.
    EXPECT_LE(differing(bench.holdings().live, before.live).size(), 3U);
    EXPECT_EQ(bench.holdings().stored, before.stored);

    must(command([&] { return setThird(); }));
    const RawKeys unrelated = keysOf(differing(bench.holdings().live, bench.holdings().stored));
    must(command([&] { return withoutValue(camera().storeFlat({}, bench.safety)); }));
    EXPECT_FALSE(bench.backupPaths.empty());
    EXPECT_THAT(differing(bench.holdings().live, bench.holdings().stored),
                testing::SizeIs(testing::AllOf(testing::Ge(1U), testing::Le(unrelated.size()))))
        << "another setting was stored too";
    bench.simulator->switchOn();
    EXPECT_LT(frames.columnDeviation(), 0.5);
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
}

TEST_P(Contract, AFlatFieldCalibrationUnderTheWrongLightChangesNothing) {
    SKIP_UNLESS(description().flatScheme && GetParam() != overGige);
    const FlatBench frames(bench);
    const Holdings before = bench.holdings();
    const auto tried = [&](FlatStep step, sim::Light light) {
        return command([&] { return withoutValue(frames.calibrate(step, light)); });
    };
    EXPECT_THAT(tried(FlatStep::White, sim::Light::Capped), IsRefused("too dark"));
    EXPECT_THAT(tried(FlatStep::White, sim::Light::Scene), IsRefused("textured"));
    if (!description().flatScheme->runsOf(FlatStep::Dark).empty()) {
        EXPECT_THAT(tried(FlatStep::Dark, sim::Light::Even), IsRefused("not dark"));
    }
    EXPECT_EQ(bench.holdings().live, before.live);
    EXPECT_THAT(gainsInEffect(bench), testing::IsEmpty());
    EXPECT_EQ(bench.conduct().eepromBytes, 0);
}

TEST_P(Contract, AFlatFieldTableThatIsCutOffIsFinishedByRepeatingAndNeverStaysHalf) {
    SKIP_UNLESS(hasFlatTable(description()));
    const FlatTableShape shape = *description().flatScheme->table;
    const FlatFile table = someFlatTable(shape, 1);
    const Work load = [&] { return writeCoefficients(camera(), table); };
    int failures = 0;
    throughout(
        load, [&](std::size_t request) { request % 2 == 0 ? bench.cyclePowerAfter(request) : killAt(request); },
        [&](const Result<>& result, const Holdings&) {
            if (!result) {
                ++failures;
                must(command([&] { return camera().rollBackUnfinishedJob(); }));
                const std::vector<float> left = gainsInEffect(bench);
                EXPECT_TRUE(left.empty() || left == gainsOf(shape, table));
                must(command(load));
            }
            EXPECT_TRUE(gainsInEffect(bench) == gainsOf(shape, table));
            EXPECT_THAT(gainsInEffect(bench, Page::PowerOn), testing::IsEmpty());
        });
    EXPECT_GT(failures, 0);
}

TEST_P(Contract, TheBackupBeforeAFlatFieldStoreBringsBackTheStoredTable) {
    SKIP_UNLESS(hasFlatTable(description()));
    const FlatTableShape shape = *description().flatScheme->table;
    for (const unsigned seed : {1, 2}) {
        must(command([&] { return writeCoefficients(camera(), someFlatTable(shape, seed)); }));
        bench.backupPaths.clear();
        must(command([&] { return withoutValue(camera().storeFlat({}, bench.safety)); }));
        EXPECT_TRUE(gainsInEffect(bench, Page::PowerOn) == gainsOf(shape, someFlatTable(shape, seed)));
    }
    const Backup backup = must(readBackup(description(), bench.backupPaths.at(0)));
    must(command([&] { return withoutValue(camera().restore(backup, bench.safety)); }));
    EXPECT_TRUE(gainsInEffect(bench, Page::PowerOn) == gainsOf(shape, someFlatTable(shape, 1)));
}

TEST_P(Contract, AFlatFieldTableGoesThroughAFileUnchanged) {
    SKIP_UNLESS(hasFlatTable(description()));
    const FlatFile table = someFlatTable(*description().flatScheme->table, 3);
    must(command([&] { return writeCoefficients(camera(), table); }));
    must(command([&] {
        return readCoefficients(camera()).and_then(
            [&](const FlatFile& read) { return writeFlatFile(description(), read, scratchPath("flat.csv")); });
    }));
    EXPECT_TRUE(must(readFlatFile(description(), scratchPath("flat.csv"))).codes == table.codes);
    must(bench.connect({.baud = {}, .access = Access::ReadOnly, .log = {}}));
    EXPECT_THAT(writeCoefficients(camera(), table), IsRefused("read-only"));
    EXPECT_THAT(camera().storeFlat({}, bench.safety), IsRefused("read-only"));
}

} // namespace camtune::test
