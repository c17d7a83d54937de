#include "core/imaging/histogram.h"
#include "core/procedures/auto_adjust.h"
#include "core/procedures/camera_check.h"
#include "core/procedures/diagnosis.h"
#include "core/tone/ready_curves.h"
#include "tests/support/streaming_bench.h"

namespace camtune::test {
namespace {

using Verdict = CheckItem::Verdict;

const QString smallRegion = "Width=600 Height=200 OffsetX=1700 OffsetY=300 ";

TEST(AutoExposure, SettlesWithinThreePercentInSixFramesFromAnyStart) {
    for (const char* start : {"ExposureTime=0 TriggerMode=On", "ExposureTime=300", "ExposureTime=20000 LUTEnable=on",
                              "ExposureTime=400000 Gain=18", "ExposureTime=900000 Gain=18 DigitalGain=6",
                              "ExposureTime=77 BlackLevel=200 PixelFormat=Bayer12"}) {
        StreamingBench bench(colour, smallRegion + start);
        const std::vector<std::uint16_t> before = bench.memory("live");
        const Adjusted adjusted = must(autoExpose(bench.context, std::nullopt));
        EXPECT_TRUE(adjusted.reached) << start << adjusted.text.toStdString();
        EXPECT_LE(adjusted.frames, 6);
        for (const int untouched : {0x11, 0x12, 0x30})
            EXPECT_EQ(bench.live(untouched), before.at(untouched));
        must(bench.set("LUTEnable=off"));
        Frame frame = bench.picture();
        frame.layout.format.colours = Colours::Mono;
        EXPECT_NEAR(histogramOf(frame).statistics(0).mean / frame.format().top(), 0.4, 0.03 * 0.4) << start;
    }
}

TEST(AutoExposure, ABoxIsMeasuredAloneAndDarknessIsOwnedUp) {
    StreamingBench bench("mt9v012", "Gain=1");
    const QRect background(300, 275, 30, 10);
    EXPECT_TRUE(must(autoExpose(bench.context, background, 0.6)).reached);
    Frame frame = bench.picture();
    frame.layout.format.colours = Colours::Mono;
    EXPECT_NEAR(histogramOf(frame, background).statistics(0).mean / 1023, 0.6, 0.03 * 0.6);
    EXPECT_THAT(autoExpose(bench.context, QRect(700, 0, 9, 9)), IsRefused("The box must cover"));

    StreamingBench capped(mono, smallRegion, freeRunning(), flatScene(0, 0, 0));
    EXPECT_THAT(must(autoExpose(capped.context, std::nullopt)).text, Says("too dark"));
}

TEST(WhiteBalance, GreyUnderWarmLightComesOutNeutralWithinOnePercent) {
    const FramePtr warm = flatScene(210, 170, 120);
    StreamingBench bench(colour, smallRegion + "LUTEnable=on BalanceRatioRed=0 BalanceRatioBlue=3", freeRunning(),
                         warm);
    EXPECT_TRUE(must(autoBalance(bench.context, std::nullopt)).reached);
    EXPECT_EQ(bench.get("ExposureTime"), 20000);
    const Histogram histogram = histogramOf(bench.picture(warm));
    for (const std::size_t channel : {0, 3})
        EXPECT_NEAR(histogram.statistics(channel).mean / histogram.statistics(1).mean, 1, 0.01);

    StreamingBench saturated(colour, smallRegion + "Gain=18", freeRunning(), warm);
    EXPECT_THAT(autoBalance(saturated.context, std::nullopt), IsRefused("saturated"));
    EXPECT_TRUE(saturated.isAsBefore());
}

TEST(WhiteBalance, GainsThatCannotGoBelowOneAreSwitchedOnAndGreenIsRaised) {
    // As light, red is (210 / 170) ^ 2.2 = 1.6 times green.
    const FramePtr warm = flatScene(210, 170, 140);
    for (const QString format : {"Bayer12", "RGB8"}) {
        StreamingBench bench("fv-g200-color", "Width=200 Height=100 ExposureTime=30000 PixelFormat=" + format,
                             freeRunning(), warm);
        const Adjusted adjusted = must(autoBalance(bench.context, std::nullopt));
        EXPECT_TRUE(adjusted.reached) << adjusted.text.toStdString();
        EXPECT_EQ(bench.live(secondSpace + 0x40), 1);
        EXPECT_LE(bench.live(secondSpace + 0x41), 1);
        EXPECT_NEAR(1 + bench.live(secondSpace + 0x42) / 64.0, 1.6, 0.05);
        EXPECT_EQ(bench.live(secondSpace + 0x44), bench.live(secondSpace + 0x42));
        const Histogram histogram = histogramOf(bench.picture(warm));
        for (const std::size_t channel : {std::size_t{0}, histogram.channels.size() - 1})
            EXPECT_NEAR(histogram.statistics(channel).mean / histogram.statistics(1).mean, 1, 0.01);
        EXPECT_EQ(bench.conduct().reservedWrites + bench.conduct().alwaysZeroBitsSet, 0);
    }
}

TEST(WhiteBalance, WithoutAnExposureTimeBlackIsSeenInResetAndBothOutputsOfAColourMoveAlike) {
    const FramePtr warm = flatScene(190, 170, 140);
    StreamingBench bench("xiimus-4096ct", "PreamplifierGainRedEven=32 ExposureControlSource=Individual", freeRunning(),
                         warm);
    const std::vector<std::uint16_t> before = bench.memory("live");
    must(autoBalance(bench.context, std::nullopt));
    // With the sensor's response, red is 2.0 dB above green and blue 4.0 dB below it, and a step is 12 / 63 dB.
    std::vector<std::uint16_t> after = bench.memory("live");
    EXPECT_NEAR(after.at(211 - 192), 31 - 10, 1);
    EXPECT_EQ(after.at(212 - 192), after.at(211 - 192) + 1);
    EXPECT_NEAR(after.at(215 - 192), 31 + 21, 1);
    EXPECT_EQ(after.at(216 - 192), after.at(215 - 192));
    for (const int moved : {211, 212, 215, 216})
        after.at(moved - 192) = before.at(moved - 192);
    EXPECT_EQ(after, before);
    const Histogram histogram = histogramOf(bench.picture(warm));
    for (const std::size_t channel : {0, 2})
        EXPECT_NEAR(histogram.statistics(channel).mean / histogram.statistics(1).mean, 1, 0.012) << "half a step";
    EXPECT_THAT(autoExpose(bench.context, std::nullopt), IsRefused("The frame grabber sets its exposure"));
}

std::map<QString, CheckItem> checked(StreamingBench& bench) {
    const auto defects = bench.description->defectTable ? bench.memory("defects") : std::vector<std::uint16_t>();
    std::map<QString, CheckItem> items;
    for (const CheckItem& item : must(checkCamera(bench.context)))
        items[item.id] = item;
    EXPECT_TRUE(bench.isAsBefore());
    EXPECT_TRUE(defects.empty() || defects == bench.memory("defects"));
    return items;
}

MATCHER_P2(Is, verdict, part, "") {
    *result_listener << toText(arg.verdict).toStdString() << ": " << arg.detail.toStdString();
    return arg.verdict == verdict && arg.detail.contains(part);
}

TEST(CameraCheck, ASoundCameraPassesEverything) {
    StreamingBench bench(colour, smallRegion + "ReverseX=on TriggerMode=On LUTEnable=on");
    const auto items = checked(bench);
    ASSERT_EQ(items.size(), 5U);
    for (const auto& [id, item] : items)
        EXPECT_THAT(item, Is(Verdict::Passed, ""));
    // Six bytes out and four back, at 9600 baud.
    EXPECT_THAT(items.at("link").detail, Says("0 of 200 reads had an error. A round trip takes 10.4 ms"));
}

TEST(CameraCheck, StuckBitsAndSwappedTapsAreFoundAndTeachNothing) {
    for (const auto& [cable, settings, id, says] :
         {std::tuple{sim::CableFaults{0, true, false}, "", "data-bits", "Bit 0 of tap 1 is always 1."},
          {sim::CableFaults{11, false, false}, "PixelFormat=Bayer12", "data-bits", "Bit 11 of tap 1 is always 0."},
          {sim::CableFaults{{}, false, true}, "", "tap-order", "swapped"},
          {sim::CableFaults{{}, false, true}, "DeviceTapGeometry=Geometry_1X2_1Y", "tap-order", "swapped"}}) {
        sim::Options options = freeRunning();
        options.cable = cable;
        StreamingBench bench(colour, smallRegion + settings, options);
        EXPECT_THAT(checked(bench).at(id), Is(Verdict::Failed, says));
        EXPECT_EQ(bench.camera().assumptions(), defaultAssumptions(*bench.description));
    }
}

TEST(CameraCheck, OpenQuestionsAreSettledAndRemembered) {
    sim::Options options = freeRunning();
    options.bayerOrder = Colours::BayerGB;
    options.flipsShiftBayer = false;
    options.regionAfterFlip = true;
    options.defectOrigin = 1;
    options.patternsRunDown = true;
    StreamingBench bench(colour, "Width=600 Height=200 OffsetX=1700 OffsetY=960", options);
    const auto items = checked(bench);
    EXPECT_THAT(items.at("tap-order"), Is(Verdict::Inconclusive, "does not change"));
    EXPECT_THAT(items.at("bayer-order"), Is(Verdict::Corrected, "BayerOrder = GBRG, FlipsShiftBayer = false"));
    EXPECT_THAT(items.at("defect-coordinates"),
                Is(Verdict::Corrected, "RegionAfterFlip = true, DefectsFromOne = true"));
    EXPECT_EQ(Bench(colour).camera().assumptions(), (Assumptions{Colours::BayerGB, false, true, true}));
}

TEST(CameraCheck, ABadLinkFailsAndWhatCannotBeToldIsInconclusive) {
    StreamingBench ricoh("fv-g200-color", "Width=200 Height=100");
    ricoh.setFaults({.garbled = 0.05});
    const auto items = checked(ricoh);
    EXPECT_THAT(items.at("link"), Is(Verdict::Failed, "Check the cable"));
    EXPECT_THAT(items.at("bayer-order"), Is(Verdict::Inconclusive, "no test pattern"));

    StreamingBench lineScan("xiimus-4096ct", "DigitalGainRed=1");
    EXPECT_THAT(checked(lineScan).at("data-bits"), Is(Verdict::Passed, "All 8 bits"));
    lineScan.context.capture.reset();
    EXPECT_THAT(checked(lineScan).at("data-bits"), Is(Verdict::Inconclusive, "needs a source"));
}

std::optional<Diagnosis> diagnosisOf(Bench& bench, Duration silence = 0s) {
    must(bench.camera().readAll(Ask::IfUnknown));
    const Settings facts = bench.camera().settings();
    const Frame frame = bench.picture();
    const Histogram histogram = histogramOf(frame);
    return diagnose(
        {&facts, {.mode = CaptureMode::Live, .running = true}, silence, facts.framePeriod(), &frame, &histogram});
}

TEST(Diagnoses, EachCauseIsNamedAndItsRemedyCuresIt) {
    for (const auto& [model, settings, says] : {std::tuple{colour, "TestPattern=Black", "test pattern"},
                                                {colour, "LUTEnable=on LUTLevel=0", "level is 0"},
                                                {colour, "BalanceRatioBlue=0", "held dark"},
                                                {QString("xiimus-4096ct"), "ExposureControlGreen=Dark", "held dark"},
                                                {mono, "TriggerMode=On", "waits for a trigger"}}) {
        Bench bench(model);
        must(bench.set((model.startsWith("stc") ? smallRegion : "") + settings));
        const Diagnosis diagnosis = diagnosisOf(bench, 2s).value();
        EXPECT_THAT(diagnosis.text, Says(says));
        must(bench.camera().set(diagnosis.remedies.at(0).settings, Adjust::No));
        EXPECT_FALSE(diagnosisOf(bench).has_value()) << settings;
    }
    Bench bench(mono);
    must(bench.set(smallRegion + "ExposureTime=0 LUTEnable=on"));
    EXPECT_THAT(diagnosisOf(bench).value().text, Says("only 1 µs"));
    must(bench.set("ExposureTime=16000000"));
    EXPECT_THAT(diagnosisOf(bench, 17s).value().text, Says("saturated")) << "a 16 s exposure is no stall";
    EXPECT_THAT(diagnosisOf(bench, 40s).value().text, Says("stalled"));
    must(bench.set("ExposureTime=20000"));
    must(writeGammaTable(bench.camera(), tableOf(Levels{.white = 0.04}.curve())));
    EXPECT_THAT(diagnosisOf(bench).value().text, Says("The gamma curve turns"));
    must(bench.camera().set({}, Adjust::No, GammaTable{registerTableShape}));
    EXPECT_THAT(diagnosisOf(bench).value().text, Says("flat"));
}

} // namespace

} // namespace camtune::test
