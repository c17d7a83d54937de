#include "core/imaging/image_file.h"
#include "core/sim/own_description.h"
#include "tests/end_to_end/programs.h"

namespace camtune::test {
namespace {

const QString onSerialLine = "--camera genicam --port sim ";
const QString overProducer = "--camera genicam --source gentl:" CAMTUNE_BIN_DIR "/camtune-sim.cti#6 ";

TEST(GenicamCommands, SettingsCommandsAndUnits) {
    EXPECT_EQ(jsonOf(onSerialLine + "set Gain[Red]=2.9 DeviceUserID=left").object(),
              (QJsonObject{{"Gain[Red]", 2.9}, {"DeviceUserID", "left"}}));
    EXPECT_EQ(cli(onSerialLine + "get Gain[Red] Gain").out, "Gain[Red] = 2.9 dB\nGain = 0 dB\n");
    EXPECT_THAT(cli(onSerialLine + "set Width=800 OffsetX=600"), Exits(2, "Nothing has changed"));
    EXPECT_THAT(cli(onSerialLine + "run TriggerSoftware"), Exits(2, "not available"));
    EXPECT_THAT(cli(onSerialLine + "run DeviceReset"), Exits(2, "--force"));
    EXPECT_EQ(jsonOf(onSerialLine + "lut get")["steps"].toArray().size(), 1024);

    EXPECT_THAT(cli(onSerialLine + "backup unit.toml"), Exits(0, ""));
    EXPECT_THAT(cli(onSerialLine + "save p.pfs"), Exits(0, ""));
    EXPECT_THAT(cli("--camera genicam --port sim#1 restore unit.toml"),
                Exits(2, "unit SIM00001, and this is SIM00002"));
    EXPECT_EQ(cli("--camera genicam --port sim#1 diff p.pfs").out, "Gain[Red]: the camera has 0, the file 2.9\n");
    EXPECT_EQ(jsonOf(onSerialLine + "store --set UserSet2")["set"], "UserSet2");
    EXPECT_THAT(cli(onSerialLine + "simulator power-cycle"), Exits(0, ""));
    EXPECT_EQ(jsonOf(onSerialLine + "get Gain[Red]")["Gain[Red]"], 2.9);
}

TEST(GenicamCommands, AFileIsReplacedOnlyByForceAndFirmwareNever) {
    scratchFile("first.bin", "first");
    scratchFile("second.bin", "the second");
    EXPECT_THAT(cli(onSerialLine + "file put UserData first.bin"), Exits(2, "--force"));
    EXPECT_THAT(cli(onSerialLine + "file put UserData first.bin --force"), Exits(0, ""));
    EXPECT_THAT(cli(onSerialLine + "file put userdata second.bin --force"), Exits(0, "Saved a backup first"));
    EXPECT_TRUE(jsonOf(onSerialLine + "file list").array().contains(QJsonObject{{"name", "UserData"}, {"size", 10}}));
    EXPECT_EQ(jsonOf(onSerialLine + "file get UserData copy.bin").object(),
              (QJsonObject{{"name", "UserData"}, {"bytes", 10}, {"verified", true}}));
    EXPECT_EQ(contentOf(scratchPath("copy.bin")), "the second");
    EXPECT_THAT(cli(onSerialLine + "file put Firmware first.bin --force"), Exits(2, "never writes"));
    EXPECT_THAT(cli(onSerialLine + "backup unit.toml"), Exits(0, ""));
    EXPECT_THAT(cli(onSerialLine + "file get UserData unit.toml"), Exits(2, "backup, which would be lost"));
    EXPECT_THAT(cli("file list"), Exits(2, "offers no files"));
}

TEST(GenicamCommands, TheAutomaticSettingsKnowTheOlderNames) {
    const QString older = "--port sim --camera " +
                          scratchFile("older.xml", sim::ownDescription()
                                                       .replace("ExposureTime", "ExposureTimeAbs")
                                                       .replace("'BalanceRatio'", "'BalanceRatioAbs'")
                                                       .replace(">BalanceRatio<", ">BalanceRatioAbs<")) +
                          ' ';
    EXPECT_THAT(cli(older + "set ExposureTimeAbs=2000 BalanceRatioAbs[Red]=2"), Exits(0, ""));
    EXPECT_THAT(cli(older + "auto exposure"), Exits(0, ""));
    EXPECT_THAT(cli(older + "auto white-balance --box 520,640,100x60"), Exits(0, ""));
    const QJsonDocument found = jsonOf(older + "get ExposureTimeAbs BalanceRatioAbs[Red]");
    EXPECT_GT(found["ExposureTimeAbs"].toDouble(), 10'000);
    EXPECT_NEAR(found["BalanceRatioAbs[Red]"].toDouble(), 1, 0.05);
}

TEST(GenicamCommands, ThePictureObeysThroughAGenTlProducer) {
    EXPECT_THAT(cli(overProducer + "set Width=640 Height=480 PixelFormat=BayerRG8 ExposureTime=2ms"), Exits(0, ""));
    EXPECT_THAT(cli(overProducer + "auto exposure"), Exits(0, ""));
    EXPECT_GT(jsonOf(overProducer + "get ExposureTime")["ExposureTime"].toDouble(), 10'000);
    EXPECT_THAT(cli(overProducer + "snap a.png"), Exits(0, ""));
    EXPECT_EQ(must(readFrameFile(scratchPath("a.png"), {})).layout.size, QSize(640, 480));
}

} // namespace
} // namespace camtune::test
