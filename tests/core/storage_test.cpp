#include "core/base/files.h"
#include "core/rig/catalog.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"
#include "tests/support/bench.h"

#include <QDir>
#include <QStringEncoder>
#include <rapidcheck/gtest.h>

namespace camtune::test {
namespace {

using testing::ElementsAre;

sim::Options otherUnit() {
    sim::Options options = freeRunning();
    options.unit = 2;
    options.factoryDefects = 2;
    return options;
}

void setUpForAJob(Bench& bench) {
    must(bench.set("ExposureTime=5000 Gain=3.5 PixelFormat=Mono12 OffsetX=100 ReverseY=on", Adjust::Yes));
    must(writeGammaTable(bench.camera(),
                         withStepMoved(*GammaTable::power(registerTableShape, 0.45), 1, 80, Slope::Rising)));
}

TEST(Store, FollowsTheManualsSequenceAndWritesOnlyWhatDiffers) {
    Bench bench(mono, {});
    must(bench.set("ExposureTime=463 DigitalGain=9 TestPattern=Off"));
    must(bench.camera().serialLine()->changeBaud(Baud{115200}));
    bench.sent.clear();
    const StoreReport report = must(storeSettings(bench.camera(), {}, bench.safety));
    QStringList writes = bench.writes();
    // Bank switches, and reading the defect table for the backup.
    writes.removeIf([](const QString& frame) {
        return frame.startsWith("02 02 0F") || frame.startsWith("02 02 D1") || frame == "02 02 D0 01 40 03";
    });
    EXPECT_THAT(writes, ElementsAre("02 02 80 01 01 03", "02 03 20 02 CF 01 03"));
    EXPECT_THAT(report.warnings, ElementsAre(Says("calibration")));
    EXPECT_EQ(must(storeSettings(bench.camera(), {}, bench.safety)).bytes, 0U);

    must(bench.set("TestPattern=Ramp DefectHighlight=on"));
    EXPECT_THAT(must(storeSettings(bench.camera(), {true, true}, bench.safety)).warnings,
                ElementsAre(Says("TestPattern"), Says("DefectHighlight")));
    EXPECT_EQ(bench.eeprom(0x14), 3);
    EXPECT_EQ(bench.eeprom(0x31), 90);
    ASSERT_EQ(bench.backupPaths.size(), 2) << "one for each store that wrote";
    EXPECT_EQ(must(readBackup(*bench.description, bench.backupPaths[0])).powerOn.at("20"), "0x00");
}

TEST(Store, SurvivesAPowerCycleWhicheverWayTheCameraBehaves) {
    for (int variant = 0; variant < 8; ++variant) {
        sim::Options options = freeRunning();
        options.unlockSurvivesBankSwitch = (variant & 1) != 0;
        options.multiByteWrites = (variant & 2) != 0;
        options.silentWhileBusy = (variant & 4) != 0;
        Bench bench(mono, options);
        setUpForAJob(bench);
        must(writeGammaTable(bench.camera(), GammaTable::linear(registerTableShape)));
        must(storeSettings(bench.camera(), {}, bench.safety));
        const Registers live = bench.truth();
        bench.simulator->switchOn();
        EXPECT_EQ(bench.truth(), live) << variant;
        EXPECT_EQ(bench.live(0x0F) + bench.live(0x80), 0);
        EXPECT_EQ(bench.conduct().reservedWrites, 0);
    }
}

TEST(RepeatedJob, GoesOnFromAValueThatWasOnlyAStepOnTheWay) {
    // Three taps need a width in threes and two taps an even one, so it goes from 4095 by 4092 to 4096.
    Bench bench(mono, freeRunning());
    must(bench.set("DeviceTapGeometry=Geometry_1X3_1Y Width=4095", Adjust::Yes));
    const auto deepen = [&] { return withoutValue(bench.set("PixelFormat=Mono12", Adjust::Yes)); };
    bench.killWhen([&] { return bench.live(0xC0) == 0xFC; });
    EXPECT_FALSE(bench.command(deepen));
    must(bench.command(deepen));
    EXPECT_EQ(bench.get("Width"), 4096);
    EXPECT_EQ(must(bench.camera().findUnfinishedJob()), std::nullopt);
}

class CutStore : public testing::TestWithParam<std::tuple<bool, bool>> {};
INSTANTIATE_TEST_SUITE_P(UndoneOrRepeatedWithAndWithoutPowerLoss, CutStore,
                         testing::Combine(testing::Bool(), testing::Bool()));

TEST_P(CutStore, AtEveryFrameItCanBeRepeatedOrUndone) {
    const auto [undo, powerLost] = GetParam();
    Bench bench(mono);
    // With a table of one slot, since reading the rest would only add frames before the first write.
    bench.description = must(findRegisterMap(
        scratchFile("one-slot.toml",
                    "format = 1\nid = \"one-slot\"\nextends = \"stc-spb881pcl.toml\"\n[defect_table]\ncapacity = 1")));
    const std::vector<std::uint16_t> old = bench.memory("eeprom");
    setUpForAJob(bench);
    bench.disconnect();
    const QJsonObject prepared = bench.simulator->saveState();
    const std::vector<std::uint16_t> wanted = bench.memory("live");
    QStringList steps;
    const Preset job = must(capturePreset(bench.camera(), {}, steps));

    int cutsInTheMidst = 0;
    for (std::size_t cutAt = 0;; ++cutAt) {
        bench.disconnect();
        bench.simulator->restoreState(prepared);
        bench.camera();
        bench.sent.clear();
        bench.beforeSending = [&](ByteView) {
            return bench.sent.size() < cutAt ? Result<>() : fail(ErrorKind::Link, "cut");
        };
        QString backup;
        SafetyBackup safety([&](const QString& path) { backup = path; });

        if (storeSettings(bench.camera(), {}, safety))
            break;
        bench.disconnect();
        bench.beforeSending = nullptr;
        bench.now += 1s;
        if (bench.memory("eeprom") == old && bench.live(0x80) == 0)
            continue;
        ++cutsInTheMidst;
        if (powerLost)
            bench.simulator->switchOn();
        if (undo) {
            must(bench.camera().restore(must(readBackup(*bench.description, backup)), bench.safety));
        } else {
            must(applyPreset(bench.camera(), job, Adjust::No));
            must(storeSettings(bench.camera(), {}, bench.safety));
        }
        bench.disconnect();
        ASSERT_EQ(bench.memory("eeprom"), undo ? old : wanted) << cutAt;
        // The defect table's working registers are no settings.
        for (int working = 0xD1; working <= 0xD9; ++working)
            bench.simulator->poke("live", working, 0);
        ASSERT_EQ(bench.memory("live"), wanted) << cutAt;
    }
    EXPECT_GT(cutsInTheMidst, 30);
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
}

TEST(Backups, ARestoreLeavesTheBaudRateAndAlwaysSavesTheDefectTable) {
    Bench bench(mono, otherUnit());
    const Backup backup = must(bench.camera().backUp());
    must(bench.defects()->replace(std::array{DefectEntry{0, {9, 9}}, DefectEntry{200, {8, 8}}}));
    must(bench.camera().storeDefects(bench.safety));
    must(bench.camera().serialLine()->changeBaud(Baud{115200}));
    EXPECT_THAT(must(previewRestore(bench.camera(), backup)).objections, testing::IsEmpty());
    must(bench.camera().restore(backup, bench.safety));
    EXPECT_EQ(bench.memory("saved defects"), Bench(mono, otherUnit()).memory("defects"));
    EXPECT_EQ(bench.memory("eeprom"), Bench(mono, otherUnit()).memory("eeprom"));
    EXPECT_EQ(bench.live(0x14), 3);
    EXPECT_TRUE(must(bench.camera().restore(backup, bench.safety)).defectsSaved)
        << "the saved table cannot be read, so a live one that matches proves nothing";
}

TEST(Backups, ActionsAreKeptButNeverReplayed) {
    Bench bench("fv-g200b1");
    const Backup backup = must(bench.camera().backUp());
    EXPECT_EQ(backup.live.at("16"), "0x80");
    bench.simulator->poke("live", 0x16, 0x81);
    bench.simulator->poke("live", 0x10, 0x01);
    must(bench.camera().restore(backup, bench.safety));
    EXPECT_THAT(bench.writes(), ElementsAre("02 02 10 01 89 03"));
}

const QString presetHead = "format = 1\ncamera = \"stc-spb881pcl\"\n[features]\nGain = 6\n";

TEST(Presets, OneTypedInNotepadLoads) {
    const QString text = "FORMAT = 1\r\nCamera = \"STC-SPB881PCL\" # Prüfplatz\r\n[Features]\r\nexposuretime = \"5 "
                         "ms\"\r\nTRIGGERMODE = \"on\"\r\n"
                         "reversex = 1\r\n[LUT]\r\nGamma = 1\r\n";
    for (const QByteArray& bytes :
         {text.toUtf8(), "\xEF\xBB\xBF" + text.toUtf8(), text.toLatin1(),
          QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom).encode(text)),
          QByteArray(QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom).encode(text))}) {
        Bench bench(mono);
        must(applyPreset(bench.camera(), must(readPreset(*bench.description, scratchFile("p.toml", bytes))),
                         Adjust::No));
        EXPECT_EQ((std::array{bench.liveNumber(0x20, 3), bench.live(0x11), bench.live(0x12), bench.live(firstStep)}),
                  (std::array{5000, 0, 0x43, 8}));
    }
}

TEST(Presets, OneBadLineRefusesTheWholeFileWithThatLine) {
    for (const auto& [text, message] : std::vector<std::array<QString, 2>>{
             {presetHead + "BlackLevel = 256", ":5: BlackLevel = 256 is out of range: 0 to 255"},
             {presetHead + "Gian = 1", ":5: The STC-SPB881PCL has no feature"},
             {presetHead + "GAIN = 1", ":5: GAIN is given twice"},
             {presetHead + "Height = 101", ":5: Height must be a multiple of 4"},
             {presetHead + "PixelFormat = \"Mono12\"", ":5: Three taps"},
             {presetHead + "TriggerMode = Off", ":5: Not valid TOML"},
             {presetHead + "[lut]\nsteps = [1, 2]", ":6: The table needs 32 steps"},
             {presetHead + "[lut]\ngamma = 0", ":6: Gamma 0 is out of range"},
             {presetHead + "[feature]\nGain = 1", ":5: Unknown key"},
             {presetHead + "[defects]\npixels = [\"5000,1\"]", ":6: The pixel 5000,1 is off the sensor"},
             {presetHead + "[lut]\ngamma = 1\npoints = [[0, 0]]", ":7: Give at least two points"},
             {presetHead + "[lut]\ngamma = 1\npoints = [0, 1]", ":7: Give at least two points"},
             {presetHead + "[lut]\ngamma = 1\npoints = [[0, 0], [255, 255]]", ":7: Give at least two points"},
             {presetHead + "[lut]\ngamma = 1\npoints = [[0, 0], [0, 1]]", ":7: Give at least two points"},
             {presetHead + "[lut]\ngamma = 1\npoints = [[0, 0], [1, nan]]", ":7: "},
             {presetHead + "[lut]\npoints = [[0, 0], [1, 1]]", ":5: Give either gamma or steps"},
             {"format = 3\ncamera = \"stc-spb881pcl\"", ":1: The file has format 3"},
             {"format = 1\ncamera = \"stc-spc881pcl\"", ":2: The file is for the camera \"stc-spc881pcl\""},
             {"", ":1: The key \"format\" is missing"}}) {
        Bench bench(mono);
        EXPECT_THAT(
            readPreset(*bench.description, scratchFile("p.toml", text.toUtf8())).and_then([&](const Preset& preset) {
                return applyPreset(bench.camera(), preset, Adjust::No);
            }),
            IsRefused("p.toml" + message));
        EXPECT_EQ(bench.conduct().writeFrames, 0);
    }
}

TEST(Presets, CalibrationAndDefectsGoAlongWhenAsked) {
    Bench from(mono, otherUnit());
    QStringList leftOut;
    must(writePreset(*from.description, must(capturePreset(from.camera(), {true, true}, leftOut)),
                     scratchPath("p.toml")));
    Bench to(mono);
    must(applyPreset(to.camera(), must(readPreset(*to.description, scratchPath("p.toml"))), Adjust::No));
    EXPECT_EQ(to.live(0x31), from.live(0x31));
    EXPECT_EQ(to.defects()->map().entries().size(), 2U);
}

TEST(StoredFormats, TheSamplesOfFormatOneOpenWhole) {
    Bench bench(mono);
    const QString folder = sourcePath("tests/samples/format-1/");
    must(applyPreset(bench.camera(), must(readPreset(*bench.description, folder + "preset.toml")), Adjust::No));
    EXPECT_EQ((std::array{bench.liveNumber(0x20, 3), bench.live(0x30), bench.live(0x12), bench.live(firstStep)}),
              (std::array{5000, 35, 0x85, 32}));
    EXPECT_THAT(bench.defects()->map().entries(), ElementsAre(DefectEntry{0, {1000, 600}}));

    const Backup backup = must(readBackup(*bench.description, folder + "backup.toml"));
    EXPECT_EQ(backup.label, "Line 3, left");
    EXPECT_EQ(backup.live.at("30"), "0x23");
    EXPECT_EQ(backup.powerOn.at("gamma:50"), "0x36");
    EXPECT_THAT(*backup.defects, ElementsAre(DefectEntry{0, {1000, 600}}));
    EXPECT_EQ(must(findRegisterMap(folder + "description.toml"))->featureNamed("Gain")->rawMax, 180U);

    must(makeFolder(userDataFolder("host-settings")));
    must(writeFile(userDataFolder("host-settings") + "/mt9v012.toml", contentOf(folder + "host-settings.toml")));
    EXPECT_EQ(Bench("mt9v012").get("MasterClock"), 24.576);
}

TEST(StoredFormats, APresetOfFormatTwoKeepsItsPointsAndOneWithoutStaysAtFormatOne) {
    Bench bench(mono);
    const QString sample = sourcePath("tests/samples/format-2/preset.toml");
    Preset preset = must(readPreset(*bench.description, sample));
    EXPECT_THAT(preset.designs.pointsOf(*preset.table).value().points(),
                ElementsAre(testing::FieldsAre(0.25, 0), testing::FieldsAre(0.5, 0.25), testing::FieldsAre(0.75, 0.5)));
    must(writePreset(*bench.description, preset, scratchPath("p.toml")));
    EXPECT_EQ(contentOf(scratchPath("p.toml")), contentOf(sample));

    preset.table = GammaTable::linear(registerTableShape);
    must(writePreset(*bench.description, preset, scratchPath("p.toml")));
    EXPECT_THAT(contentOf(scratchPath("p.toml")), testing::AllOf(Says("format = 1"), testing::Not(Says("points"))));
}

TEST(StoredFormats, PointsThatDoNotFitTheirTableArePassedOverWithAWarning) {
    Bench bench(mono);
    const QByteArray edited = contentOf(sourcePath("tests/samples/format-2/preset.toml")).replace(" 64,", " 70,");
    const Preset preset = must(readPreset(*bench.description, scratchFile("p.toml", edited)));
    EXPECT_EQ(preset.designs.pointsOf(*preset.table), std::nullopt);
    EXPECT_THAT(must(applyPreset(bench.camera(), preset, Adjust::No)).warnings,
                ElementsAre(Says("p.toml:9: The points do not match")));
    EXPECT_EQ(bench.live(firstStep + 15), 70);
}

TEST(StoredFormats, ABackupThatIsCutShortAtAnyLineIsRefused) {
    const RegisterMapPtr description = must(findRegisterMap(mono));
    const QByteArray whole = contentOf(sourcePath("tests/samples/format-1/backup.toml"));
    for (qsizetype end = 0; end < whole.size() - 1; end = whole.indexOf('\n', end + 1))
        ASSERT_THAT(readBackup(*description, scratchFile("b.toml", whole.first(end))), IsRefused("b.toml:")) << end;
    EXPECT_THAT(readPreset(*description, sourcePath("tests/samples/format-1/backup.toml")),
                IsRefused("Restore it instead"));
}

RC_GTEST_PROP(StoredFormats, ArbitraryBytesAreReadOrRefusedWithTheFilesName, (const std::string& noise)) {
    static const RegisterMapPtr description = must(findRegisterMap(mono));
    QByteArray text = contentOf(sourcePath(*rc::gen::element<QString>("tests/samples/format-1/backup.toml",
                                                                      "tests/samples/format-1/preset.toml",
                                                                      "tests/samples/format-2/preset.toml")));
    const auto place = rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, text.size()));
    text.replace(*place, *rc::gen::element<qsizetype>(0, 1, 100'000), QByteArray::fromStdString(noise));
    const QString path = scratchFile("noise.toml", text);
    const auto preset = readPreset(*description, path);
    const auto backup = readBackup(*description, path);
    RC_ASSERT(!(preset && backup));
    // RC_ASSERT evaluates both sides of a bare ||.
    RC_ASSERT((preset || preset.error().message.startsWith(path + ':')));
    RC_ASSERT((backup || backup.error().message.startsWith(path + ':')));
}

} // namespace
} // namespace camtune::test
