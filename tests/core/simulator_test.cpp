#include "core/capture/line_scroller.h"
#include "core/defects/sensor_geometry.h"
#include "core/imaging/display_renderer.h"
#include "core/sim/sim_source.h"
#include "tests/support/bench.h"

namespace camtune::test {
namespace {

const Bytes ack = bytesOf("02 00 01 03");

TEST(SimulatedWire, BytesTakeTheirTimeAndAWrongRateIsNotHeard) {
    Bench bench(mono);
    // Ten bytes of ten bits at 9600 baud take 10.42 ms.
    EXPECT_EQ(bench.ask("02 00 38 01 00 03", 9600, 10'300us), bytesOf("02 01 28"));
    EXPECT_EQ(bench.ask("", 9600, 200us), bytesOf("03"));
    EXPECT_EQ(bench.ask("02 02 38 01 00 03", 115200), Bytes());
    EXPECT_EQ(bench.live(0x38), 40);
    EXPECT_EQ(bench.ask("02 00 38 01 00 04"), bytesOf("02 00 11 03"));
}

TEST(SimulatedWire, TheEepromNeedsTheUnlockLocksAgainAndIsBusy) {
    Bench bench(mono, {});
    EXPECT_EQ(bench.ask("02 03 38 01 10 03"), ack);
    EXPECT_EQ(bench.eeprom(0x38), 40);
    EXPECT_EQ(bench.ask("02 02 80 01 01 03"), ack);
    // Three bytes keep it busy for 15 ms, and the next command is whole after 6.3 ms.
    EXPECT_EQ(bench.ask("02 03 20 03 01 02 03 03  02 00 38 01 00 03"), bytesOf("02 00 01 03  02 00 10 03"));
    EXPECT_EQ(bench.ask("02 00 80 01 00 03"), bytesOf("02 01 00 03"));
    EXPECT_EQ(bench.liveNumber(0x20, 3), 0);
    bench.simulator->switchOn();
    EXPECT_EQ(bench.liveNumber(0x20, 3), 0x030201);
}

TEST(SimulatedWire, ItNoticesWhatAHostMustNotDo) {
    Bench bench(mono, {});
    bench.ask("02 02 50 01 00 03");
    EXPECT_EQ(bench.conduct().reservedWrites, 1);
    bench.ask("02 02 11 01 01 03");
    EXPECT_EQ(bench.conduct().alwaysZeroBitsSet, 1);
    bench.ask("02 02 12 01 80 03");
    EXPECT_EQ(bench.conduct().forbiddenStates, 1);
}

/// A patch in the middle of the sensor, where the lens takes nothing off, under even light.
class SimulatedPicture : public testing::Test {
protected:
    static constexpr auto patch =
        "DeviceTapGeometry=Geometry_1X2_1Y Width=64 Height=64 OffsetX=2016 OffsetY=1048 DigitalGain=0 ";

    double meanAfter(Bench& bench, const QString& values, std::size_t channel = 0) {
        must(bench.set(values));
        return histogramOf(bench.picture(white)).statistics(channel).mean;
    }

    FramePtr white = flatScene(255, 255, 255);
};

TEST_F(SimulatedPicture, FollowsExposureGainsBlackLevelDepthAndBinning) {
    Bench bench(mono);
    EXPECT_NEAR(meanAfter(bench, patch + QString("PixelFormat=Mono12 ExposureTime=0")), 160, 1);
    const double signal = meanAfter(bench, "ExposureTime=4000") - 160;
    ASSERT_GT(signal, 500);
    EXPECT_NEAR(meanAfter(bench, "ExposureTime=8000"), 160 + 2 * signal, 4);
    EXPECT_NEAR(meanAfter(bench, "ExposureTime=4000 Gain=6 DigitalGain=6"), 160 + 3.981 * signal, 8);
    EXPECT_NEAR(meanAfter(bench, "Gain=0 DigitalGain=0 BlackLevel=100"), 400 + signal, 2);
    EXPECT_NEAR(meanAfter(bench, "PixelFormat=Mono10"), (400 + signal) / 4, 1);
    EXPECT_NEAR(meanAfter(bench, "PixelFormat=Mono8"), (400 + signal) / 16, 1);
    EXPECT_NEAR(meanAfter(bench, "PixelFormat=Mono12 BinningVertical=2"), 400 + 2 * signal, 4);
    EXPECT_EQ(bench.picture(white).layout.size, QSize(64, 32));
    EXPECT_NEAR(meanAfter(bench, "BinningVertical=1 TriggerMode=On ExposureMode=TriggerWidth"),
                400 + signal * 10'013.73 / 4000, 5);
    const double noise = histogramOf(bench.picture(white)).statistics(0).deviation;
    EXPECT_THAT(noise, testing::AllOf(testing::Gt(4), testing::Lt(48)));
}

TEST_F(SimulatedPicture, EachWhiteBalanceRatioActsOnItsChannelAboveTheBlackLevel) {
    Bench bench(colour);
    must(bench.set(patch + QString("PixelFormat=Bayer12 ExposureTime=4000")));
    const QStringList names{"Red", "GreenR", "GreenB", "Blue"};
    for (qsizetype channel = 0; channel < 4; ++channel) {
        const double signal = meanAfter(bench, "", channel) - 160;
        EXPECT_NEAR(meanAfter(bench, "BalanceRatio" + names[channel] + "=2", channel), 160 + 2 * signal, 6);
        EXPECT_LT(signal, 800) << "the ratios before must not have touched it";
    }
}

TEST_F(SimulatedPicture, TheGammaTableActsWithItsLevelAndInterpolation) {
    Bench bench(mono);
    // With no light and a black level of 240 the input is 960, half-way from step 7 (129) to step 8 (137).
    EXPECT_NEAR(meanAfter(bench, patch + QString("PixelFormat=Mono12 ExposureTime=0 BlackLevel=240 LUTEnable=on")),
                133 * 16, 2);
    EXPECT_NEAR(meanAfter(bench, "LUTLevel=5"), 133 * 16 / 3.0, 2);
    EXPECT_EQ(meanAfter(bench, "LUTLevel=15 LUTInterpolation=off"), 137 * 16);
    EXPECT_EQ(meanAfter(bench, "LUTLevel=0"), 0);

    must(bench.set("LUTLevel=11 LUTInterpolation=on"));
    must(bench.camera().readAll(Ask::Again));
    const ToneResponse drawn = *bench.camera().settings().toneResponse();
    const std::vector<Sample> real = bench.readout().tone;
    for (int input = 0; input < 4096; ++input)
        ASSERT_NEAR(drawn.output(input / 4096.0) * 256, real[input] / 16.0, 1) << input;
}

TEST_F(SimulatedPicture, TestPatternsReplaceTheScene) {
    Bench bench(colour);
    must(bench.set(patch + QString("PixelFormat=Bayer12")));
    EXPECT_EQ(meanAfter(bench, "TestPattern=White"), 4095);
    EXPECT_EQ(meanAfter(bench, "TestPattern=Black"), 0);
    must(bench.set("TestPattern=Ramp"));
    EXPECT_EQ(bench.picture(white).pixel(37, 5)[0], 37);
    must(bench.set("TestPattern=GreyScale"));
    EXPECT_EQ(bench.picture(white).pixel(63, 5)[0], 4095);
    must(bench.set("TestPattern=ColorBar"));
    EXPECT_EQ(renderWhole(bench.picture(white)).pixel(44, 10), qRgb(255, 0, 0));
}

TEST_F(SimulatedPicture, BadPixelsShowUntilTheTableCorrectsThem) {
    Bench bench(mono);
    must(bench.set("ExposureTime=8000"));
    const auto bad = bench.simulator->withDevice([](const sim::Device& device) { return device.badPixels(); });
    const auto excess = [&](QPoint at) {
        const Frame frame = bench.picture(white);
        return frame.pixel(at.x(), at.y())[0] - frame.pixel(at.x() + 3, at.y())[0];
    };
    EXPECT_GT(excess(bad[0].at), 100);
    EXPECT_LT(excess(bad[3].at), -60);
    must(bench.defects()->add(
        std::array{SensorPoint{bad[0].at.x(), bad[0].at.y()}, SensorPoint{bad[3].at.x(), bad[3].at.y()}}));
    EXPECT_NEAR(excess(bad[0].at), 0, 10);
    EXPECT_NEAR(excess(bad[3].at), 0, 10);
    must(bench.set("DefectCorrection=off"));
    EXPECT_LT(excess(bad[3].at), -60);
    must(bench.set("DefectHighlight=on"));
    EXPECT_GT(excess(bad[3].at), 100);
}

TEST_F(SimulatedPicture, AMarkedPixelLiesWhereTheHostExpectsItInEveryGeometry) {
    Bench bench(mono);
    const SensorPoint point{1000, 600};
    must(bench.defects()->add({&point, 1}));
    for (int variant = 0; variant < 12; ++variant) {
        const bool decimated = variant / 4 == 2;
        const SensorGeometry geometry{decimated ? QRect(0, 0, 4095, 2160) : QRect(800, 400, 300, 240),
                                      (variant & 1) != 0, (variant & 2) != 0, variant / 4 == 1 ? 2 : 1,
                                      decimated ? 2 : 1};
        const QRect region = geometry.region;
        must(bench.set(QString("ExposureTime=0 DefectHighlight=on OffsetX=%1 OffsetY=%2 Width=%3 Height=%4 ReverseX=%5 "
                               "ReverseY=%6 BinningVertical=%7 Decimation=%8")
                           .arg(region.x())
                           .arg(region.y())
                           .arg(region.width())
                           .arg(region.height())
                           .arg(variant & 1)
                           .arg(variant >> 1 & 1)
                           .arg(geometry.binningY)
                           .arg(geometry.decimation - 1)));
        const Frame frame = bench.picture(white);
        const FramePoint pixel = *geometry.toFrame(point);
        ASSERT_EQ(frame.layout.size, geometry.frameSize());
        EXPECT_EQ(frame.pixel(pixel.x(), pixel.y())[0], 255) << variant;
        EXPECT_EQ(geometry.toSensor(pixel), point);
    }
    EXPECT_EQ((SensorGeometry{{800, 400, 300, 240}}.toFrame(point)), QPoint(200, 200));
}

TEST_F(SimulatedPicture, ARedSceneStaysRedInEveryFlipRegionAndFormat) {
    const FramePtr red = flatScene(255, 0, 0);
    for (const auto& [model, cases] : std::map<QString, QStringList>{
             {colour, {"Width=63 Height=64 OffsetX=2", "ReverseX=on", "ReverseY=on", "Width=66"}},
             {"fv-g200-color",
              {"Width=63 Height=63 OffsetX=1", "OffsetY=1 PixelFormat=Bayer12Packed", "PixelFormat=Bayer10Packed",
               "PixelFormat=RGB8"}},
             {"mt9v012", {"ReverseX=on", "ReverseY=on", "Width=601 OffsetX=1"}},
             {"xiimus-4096ct", {""}}}) {
        Bench bench(model);
        for (const QString& values : cases) {
            must(bench.set(values));
            const QRgb shown = renderWhole(bench.picture(red)).pixel(11, 11);
            EXPECT_TRUE(qRed(shown) > 120 && qGreen(shown) < 25 && qBlue(shown) < 25)
                << model.toStdString() << ' ' << values.toStdString();
        }
    }
}

TEST_F(SimulatedPicture, TheOtherCamerasFollowTheirRegisters) {
    Bench line("xiimus-4096ct");
    white = flatScene(100, 100, 100);
    const double signal = meanAfter(line, "") - 6.5;
    EXPECT_NEAR(meanAfter(line, "DigitalGainRed=4"), 6.5 + 4 * signal, 2);
    EXPECT_NEAR(meanAfter(line, "ExposureControlGreen=Dark OffsetGreen=328", 1), 20, 0.6);
    EXPECT_EQ(meanAfter(line, "TestPatternBlue=Ones", 2), 255);
    must(line.set("TestPatternRed=Ramp TestPatternGreen=Zeros"));
    EXPECT_EQ(line.live(210 - 192), 0b01'10'11'00);

    Bench sensor("mt9v012");
    const double red = meanAfter(sensor, "") - 42;
    EXPECT_NEAR(meanAfter(sensor, "GainRed=4"), 42 + 4 * red, 3);
    EXPECT_NEAR(meanAfter(sensor, "ShutterWidth=127 RowNoiseConstant=100"), 100 + red, 3);
    must(sensor.set("ReverseX=on ReverseY=on"));
    EXPECT_EQ(sensor.picture(white).format().name(), "BayerGR10");
}

TEST(SimulatedAutoExposure, ConvergesByWeightTargetAndLimits) {
    // The left half has a quarter of the light of the right: sRGB 137 is 0.25.
    const auto scene =
        std::make_shared<Frame>(makeFrame({{1624, 1236}, {}, 0}, [](int x, int, int) { return x < 812 ? 137 : 255; }));
    Bench bench("fv-g200b1");
    const auto meanIn = [&](const QString& values, QRect box) {
        must(bench.set(values));
        return histogramOf(bench.picture(scene, 60), box).statistics(0).mean;
    };
    const QRect left(36, 444, 541, 348);
    const QRect right(1047, 444, 541, 348);
    must(bench.set("PixelFormat=Mono8 AutoWeight1=0 AutoWeight2=0 AutoWeight3=0 AutoWeight5=0 AutoWeight7=0 "
                   "AutoWeight8=0 AutoWeight9=0"));
    EXPECT_NEAR(meanIn("ExposureAuto=Continuous AutoWeight4=0 AutoWeight6=15", right), 128, 2);
    EXPECT_NEAR(meanIn("AutoTargetBrightness=50", right), 50, 2);
    EXPECT_NEAR(meanIn("AutoWeight4=15 AutoWeight6=0", left), 50, 2);
    EXPECT_LT(meanIn("AutoExposureTimeUpperLimit=20000", left), 30);
    EXPECT_NEAR(meanIn("GainAuto=Continuous", left), 50, 2);
    EXPECT_LT(meanIn("AutoGainUpperLimit=10", left), 32);
    EXPECT_GT(meanIn("AutoExposureTimeUpperLimit=200000 AutoExposureTimeLowerLimit=150000", left), 100);
    EXPECT_NEAR(meanIn("IrisAuto=Continuous", left), 50, 2);
}

TEST(SimulatedGrabber, NoFrameComesWithoutAPulseAndOneWithEach) {
    Bench bench(mono, {});
    must(bench.set("Width=300 Height=100"));
    const auto source = sim::openSimSource(bench.simulator);
    must(source->start());
    Frame frame;
    EXPECT_EQ(source->grab(frame, 100ms), Grab::NothingYet);
    must(source->trigger());
    EXPECT_EQ(source->grab(frame, 10s), Grab::Delivered);
    EXPECT_EQ(source->grab(frame, 100ms), Grab::NothingYet);
}

TEST(SimulatedGrabber, SomethingMovesInTheChart) {
    sim::Scene scene({640, 480});
    std::vector<Sample> early;
    std::vector<Sample> later;
    ASSERT_TRUE(scene.rowWithMotion({}, 432, 0, early));
    ASSERT_TRUE(scene.rowWithMotion({}, 432, 1, later));
    EXPECT_NE(early, later);
}

TEST(SimulatedGrabber, LinesScrollUpwards) {
    const Bench bench("xiimus-4096ct");
    const auto source = sim::openSimSource(bench.simulator);
    LineScroller scroller(sim::firstBlockLines);
    must(source->start());
    const Frame first = *scroller.add(std::make_shared<Frame>(nextFrame(*source)));
    const Frame second = *scroller.add(std::make_shared<Frame>(nextFrame(*source)));
    EXPECT_EQ(second.layout.size, QSize(4096, 1024));
    EXPECT_TRUE(std::equal(first.row(16), first.row(1024), second.row(0)));
}

} // namespace
} // namespace camtune::test
