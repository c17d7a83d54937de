#include "core/base/files.h"
#include "core/procedures/defect_search.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"
#include "tests/support/streaming_bench.h"

#include <QRegularExpression>
#include <filesystem>

namespace camtune::test {
namespace {

/// Runs `work` as one command again and again from the same state, each time with the power cut at a later request.
/// `isSo` must hold after every success. It gives the number of runs that named the power cycle.
int cyclePowerThroughout(Bench& bench, std::size_t step, const std::function<Result<>()>& work,
                         const std::function<bool()>& isSo) {
    bench.disconnect();
    const QJsonObject prepared = bench.simulator->saveState();
    // CamTune's records go back with the camera, or they would know of a store that the camera has not had.
    const std::filesystem::path records = userDataFolder("units").toStdString();
    const std::filesystem::path preparedRecords = scratchPath("records").toStdString();
    const auto copy = [](const std::filesystem::path& from, const std::filesystem::path& to) {
        std::filesystem::remove_all(to);
        std::filesystem::create_directories(from);
        std::filesystem::copy(from, to, std::filesystem::copy_options::recursive);
    };
    copy(records, preparedRecords);
    int named = 0;
    // The first request only finds the camera, so a power cycle there comes before the command.
    for (std::size_t request = 1;; request += step) {
        bench.simulator->restoreState(prepared);
        copy(preparedRecords, records);
        bench.cyclePowerAfter(request);
        const Result<> result = bench.command(work, {.baud = {}, .log = {}, .port = QString::number(request)});
        EXPECT_TRUE(!result || isSo()) << "a false success, with the power cut at request " << request;
        EXPECT_EQ(bench.conduct().reservedWrites, 0);
        named += !result && result.error().message.contains(QRegularExpression("power cycle|switched off")) ? 1 : 0;
        if (!bench.struck || testing::Test::HasFailure()) {
            must(result);
            return named;
        }
    }
}

std::vector<SensorPoint> sixPixels() {
    return {{1, 1}, {2, 2}, {3, 3}, {4, 4}, {5, 5}, {6, 6}};
}

TEST(PowerCycle, TheBridgesGreetingIsNotTakenForAReply) {
    Bench bench("mt9v012");
    bench.camera();
    bench.beforeSending = [&](ByteView) {
        if (!std::exchange(bench.struck, true))
            bench.simulator->switchOn();
        return Result<>();
    };
    EXPECT_EQ(must(bench.driver().values().read({{0, 0, 3}, {0, 0, 4}})),
              (Registers{{{0, 0, 3}, 480}, {{0, 0, 4}, 640}}));
}

TEST(PowerCycle, InAPresetOrAGammaTableNothingIsLeftHalfWritten) {
    Bench bench(mono);
    const auto isLinear = [&] { return bench.live(firstStep) == 8 && bench.live(firstStep + 30) == 248; };
    const QJsonObject factory = bench.simulator->saveState();
    EXPECT_GT(cyclePowerThroughout(
                  bench, 1, [&] { return writeGammaTable(bench.camera(), GammaTable::linear(registerTableShape)); },
                  [&] { return isLinear() && bench.live(0x12) == 0x41; }),
              10);

    bench.simulator->restoreState(factory);
    const Preset preset{assignmentsOf(*bench.description, "Gain=6 Height=100"),
                        GammaTable::linear(registerTableShape),
                        sixPixels(),
                        {},
                        false,
                        {},
                        {}};
    EXPECT_GT(cyclePowerThroughout(
                  bench, 13, [&] { return applyPreset(bench.camera(), preset, Adjust::No).map([](const Change&) {}); },
                  [&] {
                      return isLinear() && bench.live(0x30) == 60 && bench.liveNumber(0xA0, 2) == 100 &&
                             bench.trueDefects().size() == 6;
                  }),
              10);
}

TEST(PowerCycle, BetweenTheIndexAndTheCommandItOverwritesNoOtherSlot) {
    sim::Options options = freeRunning();
    options.factoryDefects = 1;
    Bench bench(mono, options);
    const DefectEntry factory = bench.trueDefects().at(0);
    must(bench.defects()->readRest());
    // The index has been read back by then. After the restart it is 0, as the last byte of the position is meant to be.
    bench.beforeSending = [&](ByteView frame) {
        if (!bench.simulator->isOn())
            bench.simulator->switchOn();
        if (Bytes(frame.begin(), frame.end()) == bytesOf("02 00 D5 01 00 03") && !std::exchange(bench.struck, true))
            bench.simulator->switchOff();
        return Result<>();
    };
    must(bench.defects()->add(std::array{SensorPoint{7, 8}}));
    EXPECT_TRUE(bench.struck);
    EXPECT_THAT(bench.trueDefects(), testing::ElementsAre(factory, DefectEntry{1, {7, 8}}));
}

TEST(PowerCycle, AStoreNeverPassesTheOldStateForTheNew) {
    Bench bench(mono);
    must(bench.defects()->add(std::array{SensorPoint{7, 8}}));
    const auto storeTable = [&] { return bench.camera().storeDefects(bench.safety); };
    const auto tableIsStored = [&] { return bench.trueDefects(Page::PowerOn) == std::vector{DefectEntry{0, {7, 8}}}; };
    EXPECT_GT(cyclePowerThroughout(bench, 37, storeTable, tableIsStored), 30);

    Bench onlyDefects(colour);
    must(onlyDefects.defects()->add(std::array{SensorPoint{7, 8}}));
    const auto storeAll = [&] {
        return storeSettings(onlyDefects.camera(), {.defects = true}, onlyDefects.safety).map([](const StoreReport&) {
        });
    };
    EXPECT_GT(cyclePowerThroughout(onlyDefects, 67, storeAll,
                                   [&] { return onlyDefects.trueDefects(Page::PowerOn).size() == 1; }),
              20);

    Bench ricoh("fv-g200b1");
    must(ricoh.set("AutoWeight9=7"));
    const Registers wanted = ricoh.truth();
    EXPECT_GT(cyclePowerThroughout(
                  ricoh, 5,
                  [&] { return storeSettings(ricoh.camera(), {}, ricoh.safety).map([](const StoreReport&) {}); },
                  [&] { return ricoh.truth(Page::PowerOn) == wanted; }),
              30);
}

TEST(PowerCycle, AtTheSaveOfTheTableItIsNamedAndTheNextStoreWarns) {
    Bench bench(mono);
    must(bench.defects()->add(std::array{SensorPoint{1, 1}}));
    bench.beforeSending = [&](ByteView frame) {
        if (!bench.simulator->isOn())
            bench.simulator->switchOn();
        if (Bytes(frame.begin(), frame.end()) == bytesOf("02 02 D0 01 20 03") && !std::exchange(bench.struck, true))
            bench.simulator->switchOff();
        return Result<>();
    };
    EXPECT_THAT(bench.camera().storeDefects(bench.safety), FailsWith(ErrorKind::Mismatch, "power cycle"));
    must(bench.connect());
    must(bench.camera().storeDefects(bench.safety));
    EXPECT_THAT(bench.camera().drainWarnings(), testing::ElementsAre(Says("no longer has some changes")));
}

TEST(PowerCycle, ARestoreIsNotCalledVerifiedWithAnEmptyTable) {
    Bench bench(mono);
    const QJsonObject factory = bench.simulator->saveState();
    must(bench.set("Gain=6"));
    must(bench.defects()->add(sixPixels()));
    const Backup backup = must(bench.camera().backUp());
    bench.simulator->restoreState(factory);
    EXPECT_GT(cyclePowerThroughout(
                  bench, 29,
                  [&] { return bench.camera().restore(backup, bench.safety).map([](const RestoreReport&) {}); },
                  [&] {
                      return bench.live(0x30) == 60 && bench.trueDefects() == *backup.defects &&
                             bench.trueDefects(Page::PowerOn) == *backup.defects;
                  }),
              0);
}

TEST(PowerCycle, WhileAProcedureWaitsForFramesItFailsAndPutsEverythingBack) {
    StreamingBench bench(mono, "Width=96 Height=64 ExposureTime=2000 Gain=6 BlackLevel=9 LUTEnable=on");
    bench.context.progress = [&](int done, int /*total*/) {
        if (done != 1)
            return;
        bench.now += 1500ms;
        bench.simulator->switchOn();
    };
    // The frames after it have another size, which is a failure too, but not its cause.
    EXPECT_THAT(searchDefects(bench.context, DefectKind::Hot, 2), FailsWith(ErrorKind::Mismatch, "has put them back"));
    EXPECT_TRUE(bench.isAsBefore());
    EXPECT_EQ(must(bench.camera().findUnfinishedJob()), std::nullopt);
}

TEST(PowerCycle, DuringAPauseInBankOneItCausesNoReservedWrite) {
    Bench bench(mono);
    must(bench.camera().lut()->stream(GammaTable::linear(registerTableShape)));
    bench.now += 400ms;
    bench.simulator->switchOn();
    must(bench.camera().lut()->stream(*GammaTable::power(registerTableShape, 2)));
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
}

TEST(PowerCycle, AResetThatCostsNoReplyIsNoticedToo) {
    Bench bench(mono);
    bench.beforeSending = [&](ByteView frame) {
        if (Bytes(frame.begin(), frame.end()) == bytesOf("02 02 30 01 3C 03"))
            bench.simulator->switchOn();
        return Result<>();
    };
    EXPECT_THAT(bench.set("ExposureTime=5000 Gain=6"), FailsWith(ErrorKind::Mismatch, "power cycle"));
}

} // namespace
} // namespace camtune::test
