#include "core/drivers/described/codes.h"
#include "core/imaging/histogram.h"
#include "tests/support/bench.h"

namespace camtune::test {
namespace {

/// Addresses 50H to 6FH of bank 1, as section 13.4.1 lists them.
const GammaTable manualsTable{{32, 255, 1.0 / 32}, {0x36, 0x4A, 0x58, 0x64, 0x6F, 0x79, 0x81, 0x89, 0x91, 0x98, 0x9E,
                                                    0xA5, 0xAB, 0xB0, 0xB6, 0xBB, 0xC1, 0xC6, 0xCA, 0xCF, 0xD4, 0xD8,
                                                    0xDD, 0xE1, 0xE5, 0xE9, 0xED, 0xF1, 0xF5, 0xF9, 0xFC, 0xFF}};

TEST(StcManual, TheFactoryTableIsGammaPoint45) {
    EXPECT_EQ(GammaTable::power(registerTableShape, 0.45), manualsTable);
    Bench bench(mono, {});
    EXPECT_EQ(bench.camera().lut()->read(), manualsTable);
}

TEST(StcManual, FeaturesLandInTheirRegisters) {
    struct Case {
        QString model, values;
        int address, bytes, expected;
    };
    const QString twoTaps = " DeviceTapGeometry=Geometry_1X2_1Y Width=4096";
    for (const Case& example : std::vector<Case>{
             {mono, "ExposureTime=16777215", 0x20, 3, 0xFFFFFF},
             {mono, "ExposureTime=5ms", 0x20, 3, 5000},
             {mono, "Gain=18", 0x30, 1, 180},
             {mono, "Gain=6.04", 0x30, 1, 60},
             {mono, "DigitalGain=24", 0x31, 1, 240},
             {mono, "BlackLevel=255", 0x38, 1, 255},
             {mono, "TriggerMode=Off", 0x11, 1, 0x08},
             {mono, "ExposureMode=TriggerWidth", 0x10, 1, 0x20},
             {mono, "TriggerActivation=FallingEdge", 0x10, 1, 0x40},
             {mono, "TriggerSource=Pin2", 0x12, 1, 0x60},
             {mono, "TriggerOverlap=ReadOut", 0x12, 1, 0x50},
             {mono, "TriggerDelay=510", 0x28, 1, 255},
             {mono, "PixelFormat=Mono10" + twoTaps, 0x12, 1, 0x00},
             {colour, "PixelFormat=Bayer12" + twoTaps, 0x12, 1, 0x80},
             {mono, twoTaps, 0xEE, 1, 1},
             {mono, "LinkClock=Medium", 0x11, 1, 0x20},
             {mono, "LinkClock=Low", 0x11, 1, 0x40},
             {mono, "LinePeriodExtension=2818", 0x76, 2, 2818},
             {mono, "Width=3 OffsetX=4093", 0xB0, 2, 4093},
             {mono, "Height=4 OffsetY=2156", 0x90, 2, 2156},
             {mono, "ReverseX=on", 0x12, 1, 0x42},
             {mono, "ReverseY=1", 0x12, 1, 0x44},
             {mono, "BinningVertical=2", 0x10, 1, 0x10},
             {mono, "Decimation=true", 0x10, 1, 0x08},
             {mono, "TestPattern=ColorBar", 0x78, 1, 4},
             {mono, "TestPattern=black", 0x78, 1, 5},
             {mono, "LUTEnable=true", 0x12, 1, 0x41},
             {mono, "LUTLevel=3 LUTInterpolation=off", 0x4F, 1, 0x83},
             {mono, "DefectCorrection=0 DefectHighlight=1", 0xDE, 1, 2},
             {colour, "BalanceRatioRed=1.0625 BalanceRatioBlue=2 BalanceRatioGreenR=0.5 BalanceRatioGreenB=7.9998",
              0xEA, 4, 0x7F082011},
             {colour, "BalanceRatioRed=1.01 BalanceRatioBlue=1.001 BalanceRatioGreenR=1.02", 0x3A, 3, 0x520429},
             {"fv-g200b1", "PixelFormat=Mono10Packed", 0x19, 1, 2},
             {"fv-g200-color", "PixelFormat=Bayer12", 0x19, 1, 2},
             {"fv-g200-color", "PixelFormat=RGB8", 0x19, 1, 5},
             {"fv-g200b1", "GainAuto=Continuous IrisAuto=Continuous", secondSpace + 0x20, 1, 0x0A},
             {"fv-g200b1", "AutoWeight1=3 AutoWeight2=15", secondSpace + 0x29, 1, 0xF3},
             {"fv-g200b1", "AutoExposureTimeUpperLimit=16777215", secondSpace + 0x23, 3, 0xFFFFFF},
             {"fv-g200b1", "Height=100 OffsetY=1136", secondSpace + 0x50, 4, 0x00640470}}) {
        Bench bench(example.model, {});
        must(bench.set(example.values));
        EXPECT_EQ(bench.liveNumber(example.address, example.bytes), example.expected) << example.values.toStdString();
        EXPECT_EQ(bench.conduct().reservedWrites + bench.conduct().forbiddenStates + bench.conduct().alwaysZeroBitsSet,
                  0);
    }
}

TEST(StcManual, FrameRatesOfHostAndSimulator) {
    struct Case {
        QString values;
        double rate, tolerance;
    };
    const QString two = "DeviceTapGeometry=Geometry_1X2_1Y ";
    // Sections 5.1, 8.3 and 10.2 within their rounding, and 10.1 within 1 %.
    for (const Case& example : std::vector<Case>{{"", 20.6, 0.05},
                                                 {"LinkClock=Medium", 20.6, 0.05},
                                                 {"LinkClock=Low", 12.8, 0.05},
                                                 {two, 18.4, 0.05},
                                                 {two + "LinkClock=Medium", 14.3, 0.05},
                                                 {two + "LinkClock=Low", 8.6, 0.05},
                                                 {"BinningVertical=2", 40.0, 0.05},
                                                 {two + "BinningVertical=2", 35.6, 0.05},
                                                 {"LinePeriodExtension=1468", 10.80, 0.108},
                                                 {two, 18.50, 0.185},
                                                 {two + "LinePeriodExtension=509", 14.42, 0.144},
                                                 {two + "LinePeriodExtension=2818", 7.21, 0.072},
                                                 {"ExposureTime=500ms", 2, 1e-6}}) {
        Bench bench(mono);
        must(bench.set(example.values, Adjust::Yes));
        EXPECT_NEAR(bench.get("AcquisitionResultingFrameRate"), example.rate, example.tolerance)
            << example.values.toStdString();
        EXPECT_NEAR(1 / toSeconds(bench.readout().period), example.rate, example.tolerance)
            << example.values.toStdString();
    }
}

TEST(StcManual, TheLinkClockShowsItsMegahertz) {
    Bench bench(mono);
    const auto megahertz = [&](const QString& values) {
        must(bench.set(values, Adjust::Yes));
        return asRegisters(*bench.description->featureNamed("LinkClock")->detail)
            .value(must(bench.driver().values().read(bench.description->readableAddresses())));
    };
    EXPECT_EQ(megahertz("LinkClock=High"), 66);
    EXPECT_EQ(megahertz("DeviceTapGeometry=Geometry_1X2_1Y"), 84.857);
    EXPECT_EQ(megahertz("LinkClock=Medium"), 66);
    EXPECT_EQ(megahertz("LinkClock=Low"), 39.6);
}

TEST(RicohManual, GainFollowsTheOffsetRegister) {
    Bench bench("fv-g200b1");
    must(bench.set("GainOffset=0 Gain=8.72"));
    EXPECT_EQ(bench.live(0x30), 0);
    must(bench.set("Gain=13.12 GainOffset=10"));
    EXPECT_EQ(bench.live(0x30), 50); // 8.72 + 0.04 x (2 x 50 + 10)
    EXPECT_THAT(bench.set("Gain=9"), IsRefused("9.12 to 29.52 dB"));
    must(bench.set("DigitalGain=1.5"));
    EXPECT_EQ(bench.live(0x31), 64);
}

TEST(RicohManual, TheClampLevelAtEachDepth) {
    Bench bench("fv-g200b1");
    for (const auto& [values, level] : std::map<QString, double>{{"BlackLevel=9 PixelFormat=Mono12", 128},
                                                                 {"BlackLevel=9 PixelFormat=Mono10Packed", 32},
                                                                 {"BlackLevel=9 PixelFormat=Mono8", 8},
                                                                 {"BlackLevel=31 PixelFormat=Mono12Packed", 304}}) {
        must(bench.set(values));
        EXPECT_EQ(
            asRegisters(*bench.description->featureNamed("BlackLevel")->detail).value(bench.driver().values().known()),
            level);
        EXPECT_NEAR(histogramOf(bench.picture(flatScene(0, 0, 0))).statistics(0).mean, level, 0.6)
            << values.toStdString();
    }
    EXPECT_THAT(bench.set("BlackLevel=32"), IsRefused("0 to 31"));
    bench.ask("02 02 38 01 40 03", 115200);
    EXPECT_EQ(bench.live(0x38), 31);
}

TEST(MicronManual, GainEncodingsPreferAnalogueStages) {
    Bench bench("mt9v012");
    for (const auto& [ratio, code] : std::map<QString, int>{{"0.03125", 0x001},
                                                            {"1", 0x020},
                                                            {"2", 0x040},
                                                            {"3.96875", 0x07F},
                                                            {"4", 0x0C0},
                                                            {"8", 0x1C0},
                                                            {"15.875", 0x1FF},
                                                            {"16", 0x3C0},
                                                            {"127", 0xFFF}}) {
        must(bench.set("GainRed=" + ratio));
        EXPECT_EQ(bench.live(0x2D), code) << ratio.toStdString();
    }
    must(bench.set("InitialGainRed=1.5 AnalogGainRed=2 DigitalGainRed=4"));
    EXPECT_EQ(bench.live(0x2D), 0x6B0);
    EXPECT_EQ(bench.get("GainRed"), 12);
    EXPECT_THAT(bench.set("GainRed=1 AnalogGainRed=4"), IsRefused("contradicts"));
}

TEST(MicronManual, TheGlobalGainIsWrittenEvenIfItReadsTheSame) {
    Bench bench("mt9v012");
    ASSERT_EQ(bench.get("Gain"), 1);
    ASSERT_EQ(bench.get("GainBlue"), 2);
    must(bench.set("Gain=1"));
    EXPECT_THAT(bench.sent, testing::Contains(bytesOf("53 BA 03 2F 00 20 50 52 0A 50")));
    EXPECT_EQ(bench.live(0x2C), 0x20);
    must(bench.set("GainRed=1 Gain=3"));
    EXPECT_EQ((std::array{bench.live(0x2B), bench.live(0x2C), bench.live(0x2D), bench.live(0x2E)}),
              (std::array{0x60, 0x60, 0x20, 0x60}));
}

TEST(MicronManual, TimesFollowTheMasterClock) {
    Bench bench("mt9v012");
    EXPECT_NEAR(bench.get("ExposureTime"), 899'730 / 27.0, 1e-6);
    EXPECT_NEAR(bench.get("AcquisitionResultingFrameRate"), 27e6 / 899'912, 1e-9);
    must(bench.set("ExposureTime=10000"));
    EXPECT_EQ(bench.live(0x09), 153); // (10000 x 27 + 182) / 1768 = 152.8
    must(bench.set("ExposureTime=10000 MasterClock=13.5"));
    EXPECT_EQ(bench.live(0x09), 76);
    must(bench.connect());
    EXPECT_EQ(bench.get("MasterClock"), 13.5);
    must(bench.set("HorizontalBlankingContext=A HorizontalBlankingA=360"));
    EXPECT_NEAR(bench.get("ExposureTime"), (76 * 2000 - 182) / 13.5, 1e-6);
}

TEST(MicronManual, RowNoiseKeepsTheBitsThatHaveOtherUses) {
    Bench bench("mt9v012");
    bench.simulator->poke("live", 0x30, 0xAC2A);
    must(bench.set("RowNoiseConstant=100 RowNoiseCorrection=off NextRowReset=off"));
    EXPECT_EQ(bench.live(0x30), 0xA864);
    EXPECT_EQ(bench.live(0x24), 0);
}

class EveryModel : public testing::TestWithParam<QString> {};
INSTANTIATE_TEST_SUITE_P(Cameras, EveryModel, testing::ValuesIn(registerModels()), nameOfModel);

TEST_P(EveryModel, TheDescriptionsDefaultsAreTheSimulatorsFactoryState) {
    Bench bench(GetParam(), {});
    const Registers factory = bench.description->factoryState();
    const Registers held = must(bench.driver().values().read(bench.description->readableAddresses()));
    for (const auto& [address, word] : restricted(factory, keysOf(held)))
        EXPECT_EQ(held.at(address), word) << bench.description->nameOf(address).toStdString();
    EXPECT_EQ(bench.conduct().writeFrames, bench.description->gammaTable ? 1 : 0)
        << "only the bank selector may be written";
}

} // namespace
} // namespace camtune::test
