#include "core/storage/power_on.h"
#include "tests/support/bench.h"

namespace camtune::test {
namespace {

/// Gives the camera these faults for the next frame that begins with `start`, and for no other.
void strikeOnce(Bench& bench, const QString& start, const sim::Faults& faults) {
    bench.beforeSending = [&bench, prefix = bytesOf(start), faults, struck = false](ByteView frame) mutable {
        const bool hit =
            !struck && frame.size() >= prefix.size() && std::ranges::equal(frame.first(prefix.size()), prefix);
        struck |= hit;
        bench.setFaults(hit ? faults : sim::Faults());
        return Result<>();
    };
}

TEST(LinkFaults, EachKindIsSurvivedOnAReadAWriteAndABankSwitch) {
    for (const sim::Faults& fault : std::vector<sim::Faults>{{.unheard = 1},
                                                             {.lost = 1},
                                                             {.cut = 1},
                                                             {.split = 1},
                                                             {.late = 1},
                                                             {.garbled = 1},
                                                             {.refused = 1},
                                                             {.corrupt = 1}}) {
        for (const QString frame : {"02 00 12", "02 02 12", "02 02 0F 01 01", "02 02 50"}) {
            Bench bench(mono);
            strikeOnce(bench, frame, fault);
            must(writeGammaTable(bench.camera(), GammaTable::linear(registerTableShape)));
            EXPECT_EQ(bench.live(0x12), 0x41);
            for (int step = 0; step < 31; ++step)
                EXPECT_EQ(bench.live(firstStep + step), 8 * (step + 1));
            EXPECT_EQ(bench.conduct().reservedWrites, 0);
        }
    }
}

TEST(LinkFaults, ALateReplyIsNeverTakenForTheNextAnswer) {
    for (const Duration lateBy : {100ms, 999ms, 1000ms}) {
        Bench bench(mono);
        strikeOnce(bench, "02 00 38", {.late = 1, .lateBy = lateBy});
        EXPECT_EQ(bench.driver().protocol().readOnce({{0, 0, 0x38}, {0, 0, 0x4F}}, Page::Live),
                  (Registers{{{0, 0, 0x38}, 40}, {{0, 0, 0x4F}, 15}}));
    }
}

TEST(LinkFaults, ACameraThatIsAlwaysASecondLateIsFoundAndUsed) {
    sim::Options options;
    options.baud = 57600;
    options.faults.late = 1;
    Bench bench(mono, options);
    must(bench.set("Gain=6"));
    EXPECT_EQ(bench.live(0x30), 60);
    EXPECT_EQ(bench.get("BlackLevel"), 40);
}

TEST(LinkFaults, AWriteThatNeverArrivesRightSaysWhatTheCameraHolds) {
    Bench bench(mono);
    bench.beforeSending = [&](ByteView frame) {
        bench.setFaults({.corrupt = frame[2] == 0x38 ? 1.0 : 0.0});
        return Result<>();
    };
    const auto result = bench.set("Gain=6 BlackLevel=77");
    EXPECT_THAT(result, FailsWith(ErrorKind::Mismatch, QString("now holds: BlackLevel = %1.").arg(bench.live(0x38))));
    EXPECT_EQ(bench.live(0x30), 0) << "the gain is rolled back";
}

TEST(LinkFaults, AOneShotCommandIsNotRepeatedWhenOnlyItsReplyIsLost) {
    Bench bench(mono);
    strikeOnce(bench, "02 02 D0 01 80", {.lost = 1});
    must(bench.defects()->add(std::array{SensorPoint{5, 6}}));
    EXPECT_EQ(bench.writes().count("02 02 D0 01 80 03"), 1);

    strikeOnce(bench, "02 02 D0 01 20", {.lost = 1});
    EXPECT_THAT(bench.camera().storeDefects(bench.safety), FailsWith(ErrorKind::NoAnswer, "did not acknowledge"));
    EXPECT_EQ(bench.conduct().defectSaves, 1);
    EXPECT_EQ(bench.live(0x80), 0);
}

class Silence : public testing::TestWithParam<QString> {};
INSTANTIATE_TEST_SUITE_P(Cameras, Silence, testing::ValuesIn(registerModels()), nameOfModel);

TEST_P(Silence, FailsACommandWithinFiveSecondsOfTheLinksClock) {
    Bench bench(GetParam());
    must(bench.driver().values().read(bench.description->readableAddresses()));
    bench.simulator->switchOff();
    TimePoint start = bench.now;
    EXPECT_THAT(bench.driver().values().read(bench.description->stateAddresses()),
                FailsWith(ErrorKind::NoAnswer, "does not answer"));
    bench.disconnect();
    EXPECT_LT(bench.now - start, 5s);
    start = bench.now;
    EXPECT_THAT(bench.connect(), FailsWith(ErrorKind::NoAnswer, "Check its power and cable"));
    EXPECT_LT(bench.now - start, 5s);
}

TEST(LinkFaults, AStopAtAnyFrameLeavesBankZeroTheEepromLockedAndNoValueHalfWritten) {
    for (std::size_t stopAt = 0;; stopAt += 3) {
        sim::Options options = freeRunning();
        options.multiByteWrites = false;
        Bench bench(mono, options);
        StopFlag stop{Stop::No};
        must(bench.connect({.baud = {}, .stop = &stop, .log = {}}));
        bench.sent.clear();
        bench.beforeSending = [&](ByteView) {
            stop = bench.sent.size() >= stopAt ? Stop::AfterExchange : Stop::No;
            return Result<>();
        };
        const Result<> result = bench.set("ExposureTime=70000").and_then([&](const Change&) {
            return bench.driver().parts().page->write({{"38", "0x01"}, {"gamma:50", "0x02"}});
        });
        bench.disconnect();
        ASSERT_EQ(bench.live(0x0F), 0) << stopAt;
        ASSERT_EQ(bench.live(0x80), 0) << stopAt;
        ASSERT_THAT(bench.liveNumber(0x20, 3), testing::AnyOf(20000, 70000));
        if (result)
            break;
        ASSERT_EQ(result.error().kind, ErrorKind::Cancelled);
    }
}

TEST(LinkFaults, ReadOnlyAlsoRefusesTheDriversOwnWrites) {
    Bench bench(mono);
    must(bench.connect({.baud = {}, .access = Access::ReadOnly, .log = {}}));

    for (const Result<>& result :
         {bench.camera().serialLine()->changeBaud(Baud{115200}), bench.camera().storeDefects(bench.safety),
          withoutValue(bench.camera().store({}, bench.safety))})
        EXPECT_THAT(result, IsRefused("read-only"));
    EXPECT_THAT(bench.writes(), testing::IsEmpty());
}

} // namespace
} // namespace camtune::test
