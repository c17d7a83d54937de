#include "core/base/files.h"
#include "core/procedures/camera_check.h"
#include "core/procedures/defect_search.h"
#include "core/storage/power_on.h"
#include "tests/support/streaming_bench.h"

#include <QDir>

namespace camtune::test {
namespace {

using testing::Contains;

const QString smallAndTriggered = "Width=96 Height=64 ExposureTime=2000 TriggerMode=On LUTEnable=on";

std::optional<UnfinishedJob> unfinishedOn(Bench& bench, const QString& port = {}) {
    must(bench.connect({.baud = {}, .log = {}, .port = port}));
    return must(bench.camera().findUnfinishedJob());
}

void killWhen(Bench& bench, const std::function<bool()>& condition, const std::function<Result<>()>& work) {
    bench.disconnect();
    bench.killWhen(condition);
    ASSERT_THAT(bench.command(work), FailsWith(ErrorKind::Cancelled, "killed"));
}

ProcedureContext contextOf(StreamingBench& bench) {
    return {&bench.camera(), bench.context.capture};
}

TEST(KilledJobs, ASearchIsNamedStopsEveryStoreAndIsPutBack) {
    StreamingBench bench(mono, smallAndTriggered);
    killWhen(
        bench, [&] { return bench.live(0xDE) == 0; },
        [&] { return searchDefects(contextOf(bench), DefectKind::Hot, 2).map([](const DefectSearch&) {}); });
    EXPECT_EQ(unfinishedOn(bench, "another port"), std::nullopt);

    // A change of another bit in the same register settles nothing, and is kept.
    must(bench.connect());
    must(bench.set("ReverseX=on"));
    const auto job = unfinishedOn(bench);
    ASSERT_TRUE(job);
    EXPECT_EQ(job->task, Task::Search);
    EXPECT_THAT(job->leftBehind,
                testing::UnorderedElementsAre("TriggerMode = Off", "LUTEnable = false", "DefectCorrection = false"));
    EXPECT_THAT(storeSettings(bench.camera(), {}, bench.safety), IsRefused("searching for defect pixels"));
    EXPECT_THAT(bench.camera().storeDefects(bench.safety), IsRefused("not finished"));
    EXPECT_EQ(bench.conduct().eepromBytes + bench.conduct().defectSaves, 0);

    must(bench.camera().rollBackUnfinishedJob());
    EXPECT_EQ((std::array{bench.live(0x11), bench.live(0x12), bench.live(0xDE)}), (std::array{0, 0x43, 1}));
    EXPECT_EQ(unfinishedOn(bench), std::nullopt);
    EXPECT_TRUE(QDir(userDataFolder("journal")).isEmpty());
}

TEST(KilledJobs, TheChecksPatternAndItsProbeArePutBack) {
    StreamingBench bench(mono, smallAndTriggered);
    const std::array<std::function<bool()>, 2> moments{[&] { return bench.live(0x78) != 0; },
                                                       [&] { return bench.live(0xDE) == 3; }};
    for (const auto& moment : moments) {
        killWhen(bench, moment, [&] { return checkCamera(contextOf(bench)).map([](const CheckReport&) {}); });
        const bool probing = bench.live(0xDE) == 3;
        EXPECT_EQ(bench.trueDefects().size(), probing ? 1U : 0U);
        const auto job = unfinishedOn(bench);
        ASSERT_TRUE(job);
        EXPECT_EQ(job->task, Task::Check);
        EXPECT_THAT(job->leftBehind, Contains(Says(probing ? "defect slots" : "TestPattern")));
        must(bench.camera().rollBackUnfinishedJob());
        EXPECT_TRUE(bench.isAsBefore());
        EXPECT_THAT(bench.trueDefects(), testing::IsEmpty());
    }
}

class HalfATable : public testing::Test {
protected:
    static sim::Options singleBytes() {
        sim::Options options;
        options.multiByteWrites = false;
        return options;
    }

    void SetUp() override {
        killWhen(
            bench, [this] { return bench.live(firstStep + 10) == 88; },
            [this] { return writeGammaTable(bench.camera(), GammaTable::linear(registerTableShape)); });
        ASSERT_EQ(bench.live(firstStep + 20), 212);
        ASSERT_EQ(unfinishedOn(bench), (UnfinishedJob{Task::GammaTable, {"the gamma curve"}}));
    }

    Bench bench{mono, singleBytes()};
};

TEST_F(HalfATable, IsPutBack) {
    must(bench.camera().rollBackUnfinishedJob());
    EXPECT_EQ(gammaTableIn(*bench.description, bench.truth()), *GammaTable::power(registerTableShape, 0.45));
}

TEST_F(HalfATable, IsSettledByWritingAnyWholeTable) {
    must(writeGammaTable(bench.camera(), *GammaTable::power(registerTableShape, 0.7)));
    EXPECT_EQ(unfinishedOn(bench), std::nullopt);
}

TEST_F(HalfATable, IsForgottenOnceAPowerCycleHasUndoneIt) {
    bench.simulator->switchOn();
    EXPECT_EQ(unfinishedOn(bench), std::nullopt);
}

TEST_F(HalfATable, CanBeKeptAndThenStored) {
    must(bench.camera().keepUnfinishedJob());
    must(storeSettings(bench.camera(), {}, bench.safety));
    EXPECT_EQ(bench.eeprom(firstStep), 8);
}

TEST(KilledJobs, HalfADraggedTableIsNamedToo) {
    sim::Options options;
    options.multiByteWrites = false;
    Bench bench(mono, options);
    killWhen(
        bench, [&] { return bench.live(firstStep) == 8; },
        [&] {
            return bench.camera().readAll(Ask::IfUnknown).and_then([&] {
                return bench.camera().lut()->stream(GammaTable::linear(registerTableShape));
            });
        });
    EXPECT_EQ(unfinishedOn(bench), (UnfinishedJob{Task::GammaTable, {"the gamma curve"}}));
}

TEST(KilledJobs, NoMemoryBankIsSavedMeanwhile) {
    Bench bench("xiimus-4096ct");
    killWhen(
        bench, [&] { return bench.live(205 - 192) == 1; },
        [&] { return bench.set("DigitalGainRed=2 DigitalGainBlue=2").map([](const Change&) {}); });
    EXPECT_THAT(saveMemoryBank(bench.camera(), 3, bench.safety), IsRefused("DigitalGainRed = 2"));
}

TEST(KilledJobs, AnotherUnitOnThePortIsNotGivenTheFirstOnesValues) {
    sim::Options options = freeRunning();
    options.factoryDefects = 2;
    Bench first(mono, options);
    const SensorPoint factory = DefectRule().toSensor(first.trueDefects().at(1).point, {});
    killWhen(
        first, [&] { return first.trueDefects().size() == 1; },
        [&] { return first.defects()->remove(std::array{factory}); });
    options.unit = 2;
    Bench otherCalibration(mono, options);
    EXPECT_EQ(unfinishedOn(otherCalibration), std::nullopt);
    must(otherCalibration.set("Gain=1"));
    EXPECT_EQ(unfinishedOn(first), (UnfinishedJob{Task::Defects, {"changed defect slots (1 of 1)"}}));

    options.unit = 8;
    options.factoryDefects = 1;
    Bench sameCalibration(mono, options);
    EXPECT_EQ(unfinishedOn(sameCalibration), std::nullopt);
}

TEST(KilledJobs, HalfAStoreIsNamedAndCanBeFinishedOrTakenBack) {
    for (const bool finish : {false, true}) {
        Bench bench(mono);
        const Registers factory = bench.truth(Page::PowerOn);
        must(bench.set("DeviceTapGeometry=Geometry_1X2_1Y Width=4096"));
        const auto store = [&] {
            return storeSettings(bench.camera(), {}, bench.safety).map([](const StoreReport&) {});
        };
        killWhen(
            bench, [&] { return bench.eeprom(0xC1) == 0x10; }, store);
        EXPECT_EQ(unfinishedOn(bench),
                  (UnfinishedJob{Task::Store, {"power-on settings that are half old and half new"}}));
        must(finish ? store() : bench.camera().rollBackUnfinishedJob());
        EXPECT_EQ(bench.truth(Page::PowerOn), finish ? bench.truth() : factory);
        EXPECT_EQ(unfinishedOn(bench), std::nullopt);
    }
}

TEST(StoppedJobs, TheMessageSaysThatTheSettingsAreBackWhereverTheStopComes) {
    StreamingBench bench(mono, smallAndTriggered);
    StopFlag stop{Stop::No};
    for (const QString frame : {"02 02 11", "02 02 DE"}) {
        stop = Stop::No;
        bench.beforeSending = [&, start = bytesOf(frame)](ByteView sent) {
            if (std::ranges::equal(sent.first(3), start))
                stop = Stop::AfterExchange;
            return Result<>();
        };
        must(bench.connect({.baud = {}, .stop = &stop, .log = {}}));
        ProcedureContext context = contextOf(bench);
        context.cancelled = [&] { return stop != Stop::No; };
        const Result<DefectSearch> search = searchDefects(context, DefectKind::Hot, 2);
        ASSERT_FALSE(search);
        EXPECT_EQ(search.error().message, "Stopped. The settings are as they were before.");
        EXPECT_TRUE(bench.isAsBefore());
        EXPECT_TRUE(QDir(userDataFolder("journal")).isEmpty());
    }
    bench.beforeSending = nullptr;
    bench.disconnect();
}

TEST(Journals, OneThatCannotBeWrittenWarnsAndOneThatIsDamagedIsNamed) {
    Bench bench(mono);
    must(makeFolder(userDataFolder({})));
    must(writeFile(userDataFolder("journal"), "in the way"));
    must(bench.set("Gain=6"));
    EXPECT_THAT(bench.camera().drainWarnings(), Contains(Says("will not be able to take it back")));

    must(removeFile(userDataFolder("journal")));
    killWhen(
        bench, [&] { return bench.live(0x30) == 0; }, [&] { return bench.set("Gain=0").map([](const Change&) {}); });
    const QString path = QDir(userDataFolder("journal")).entryInfoList(QDir::Files).at(0).filePath();
    must(writeFile(path, contentOf(sourcePath("tests/samples/format-1/journal.toml"))));
    EXPECT_EQ(unfinishedOn(bench), (UnfinishedJob{Task::Check, {"TriggerMode = Off"}}));
    must(writeFile(path, "format = 1\njob ="));
    EXPECT_THAT(bench.connect(), IsRefused(path + ":2"));
}

} // namespace
} // namespace camtune::test
