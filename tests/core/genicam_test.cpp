#include "core/base/text.h"
#include "core/drivers/genicam/genicam_description.h"
#include "core/genicam/xml_file.h"
#include "core/sim/own_description.h"
#include "core/sim/zip_archive.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"
#include "tests/support/bench.h"

#include <QDir>

namespace camtune::test {
namespace {

class Genicam : public testing::Test {
protected:
    Camera& camera() { return bench.camera(); }
    const Feature& feature(const QString& name) { return *must(camera().description().require(name)); }
    const FeatureState& state(const QString& name) {
        const Feature* own = &feature(name);
        must(camera().readFeatures({&own, 1}));
        return camera().settings()[*own];
    }

    Bench bench{"genicam"};
};

TEST_F(Genicam, TheRequestOfTheNotesGetsItsReply) {
    // The reply of the notes holds 300 ms. With 100 ms, its whole checksum is 200 more.
    EXPECT_EQ(bench.ask("0100 B7F2 B622 0000 4000 0800 000C 0001 0000 0000 0000 01CC 0000 0004"),
              bytesOf("0100 F7F9 F795 0000 0000 0801 0004 0001 0000 0064"));
    must(bench.connect());
    EXPECT_EQ(bench.sent.at(0), bytesOf("0100 B7F2 B622 0000 4000 0800 000C 0001 0000 0000 0000 01CC 0000 0004"));
}

TEST_F(Genicam, TheRateIsFoundRaisedAndPutBackAndTheDescriptionIsFetchedOnce) {
    sim::Options options;
    options.baud = 57600;
    Bench other("genicam", options);
    const auto rate = [&] { return other.simulator->withDevice([](sim::Device& device) { return device.baud(); }); };
    int fetches = 0;
    const ConnectOptions counting{
        .baud = {}, .log = {}, .progress = [&](int done, int total) { fetches += done == total ? 1 : 0; }};
    must(other.connect(counting));
    EXPECT_EQ(rate(), Baud{921600});
    must(other.connect(counting));
    EXPECT_EQ(fetches, 1);
    other.disconnect();
    EXPECT_EQ(rate(), Baud{57600});
}

TEST(GenicamFormulas, EveryTenthOfADecibelIsHeldAsItWasAskedFor) {
    // Like most, this description leaves the step to its formula.
    Bench bench(scratchFile("camera.xml", sim::ownDescription().replace("<Inc>0.1</Inc>", "")));
    const Feature& gain = *must(bench.camera().description().require("Gain"));
    for (int tenths = 0; tenths <= 240; ++tenths) {
        must(bench.set(QString("Gain=%1.%2").arg(tenths / 10).arg(tenths % 10)));
        ASSERT_EQ(bench.trueValue("GainCode"), QString::number(tenths));
        ASSERT_EQ(bench.camera().settings()[gain].value, tenths / 10.0);
    }
    must(bench.set("Gain=2.97"));
    EXPECT_EQ(bench.trueValue("GainCode"), "30");
    must(bench.set("Gain=2.93"));
    EXPECT_EQ(bench.trueValue("GainCode"), "29");
}

TEST_F(Genicam, AssignmentsWorkInEveryOrder) {
    for (QStringList words :
         {QStringList{"Width=320", "OffsetX=800", "ExposureAuto=Continuous", "ExposureTime=700"},
          QStringList{"Height=400", "BinningVertical=2", "AcquisitionFrameRateEnable=1", "AcquisitionFrameRate=7"}}) {
        words.sort();
        do {
            must(camera().reset());
            must(bench.set(words.join(' ')));
            for (const QString& word : words)
                EXPECT_EQ(bench.trueValue(word.section('=', 0, 0)), word.section('=', 1))
                    << words.join(' ').toStdString();
        } while (std::ranges::next_permutation(words).found);
    }
    must(bench.set("Height=960 BinningVertical=1"));
    EXPECT_EQ(bench.trueValue("Height"), "960");
}

TEST_F(Genicam, WhatIsRefusedNeverReachesTheCameraAndAHalfDoneChangeIsTakenBack) {
    must(bench.set("ExposureAuto=Continuous"));
    const QString before = bench.liveState();
    const int writes = bench.conduct().writeFrames;
    EXPECT_THAT(bench.set("BlackLevel=3 Width=1281"), IsRefused("its range is 64 to 1280"));
    EXPECT_THAT(bench.set("BlackLevel=3 Width=100"), IsRefused("steps of 8 from 64"));
    EXPECT_THAT(bench.set("BlackLevel=3 ExposureTime=500"), IsRefused("it is locked. That depends on: ExposureAuto"));
    EXPECT_EQ(bench.conduct().writeFrames, writes);
    EXPECT_THAT(*state("ExposureTime").whyLocked, Says("Exposure Auto"));

    // Only the camera can tell that these two do not go together.
    EXPECT_THAT(bench.set("BlackLevel=3 Width=800 OffsetX=600"),
                IsRefused("its range is 0 to 480. Nothing has changed."));
    EXPECT_GT(bench.conduct().writeFrames, writes);
    EXPECT_EQ(bench.liveState(), before);
    EXPECT_EQ(must(camera().findUnfinishedJob()), std::nullopt);
}

TEST_F(Genicam, ASelectionIsPutBackAndABareNameMeansThePresentOne) {
    must(bench.set("gain[red]=2.9 Gain[Blue]=1.5"));
    EXPECT_EQ(bench.trueValue("GainSelector"), "All");
    EXPECT_EQ(state("Gain").value, 0);
    EXPECT_EQ(state("Gain[Red]").value, 2.9);
    must(bench.set("Gain=4 GainSelector=Blue"));
    EXPECT_EQ(bench.trueValue("GainSelector") + bench.trueValue("GainCode"), "Blue40");
    EXPECT_EQ(state("Gain[All]").value, 0);
    EXPECT_THAT(bench.set("Gain=1 Gain[Blue]=2"), IsRefused("twice"));
    EXPECT_THAT(camera().description().require("Gain[Green]"), IsRefused("Red"));
    EXPECT_THAT(camera().description().require("Width[Red]"), IsRefused("no selector"));
}

TEST_F(Genicam, WhatTheCameraChangesBesidesIsNamed) {
    EXPECT_EQ(toText(must(bench.set("BinningVertical=2")).adjustments), "Height=480");
}

TEST_F(Genicam, IdentityIsSetByNameButNeverCopied) {
    must(bench.set("DeviceUserID=Prüfung"));
    EXPECT_EQ(bench.trueValue("DeviceUserID"), "Prüfung");
    EXPECT_THAT(bench.set("DeviceUserID=" + QString(65, 'x')), IsRefused("at most"));
    QStringList leftOut;
    must(writePreset(camera().description(), must(capturePreset(camera(), {}, leftOut)), scratchPath("p.toml")));
    const QString text = contentOf(scratchPath("p.toml"));
    EXPECT_THAT(text, Says("\"Gain[Red]\" = 0"));
    for (const char* name :
         {"DeviceUserID", "UserSet", "Selector", "TLParamsLocked", "LUTIndex", "DefectCorrectionPosition"})
        EXPECT_THAT(text, testing::Not(Says(name)));
    EXPECT_THAT(feature("DeviceReset").danger, Says("restarts"));
    EXPECT_EQ(feature("TriggerSoftware").danger, "");
}

TEST_F(Genicam, ADragSendsWhatTheLinkCarriesAndTheReleaseAllOfIt) {
    must(bench.connect({.baud = Baud{9600}, .log = {}}));
    const GammaTable table = *GammaTable::power(*camera().description().tableShape, 0.5);
    must(camera().lut()->read());
    const TimePoint start = bench.now;
    must(camera().lut()->stream(table));
    EXPECT_LT(toSeconds(bench.now - start), 0.5);
    EXPECT_NE(camera().settings().table, table);

    bench.sent.clear();
    must(writeGammaTable(camera(), table));
    EXPECT_LT(bench.sent.size(), 100U) << "the whole-table register is used";
    // The square root of a quarter.
    EXPECT_NEAR(bench.readout().tone.at(1024), 2048, 1);
}

TEST_F(Genicam, StoreTakesThePowerOnSetIfItIsTheUsers) {
    EXPECT_EQ(must(storeSettings(camera(), {}, bench.safety)).userSet, "UserSet1");
    EXPECT_EQ(must(storeSettings(camera(), {.userSet = "userset2"}, bench.safety)).userSet, "UserSet2");
    EXPECT_EQ(must(storeSettings(camera(), {}, bench.safety)).userSet, "UserSet2");
    EXPECT_EQ(bench.trueValue("UserSetDefault"), "UserSet2");
    EXPECT_THAT(storeSettings(camera(), {.userSet = "Default"}, bench.safety), IsRefused("UserSet1, UserSet2"));
}

TEST_F(Genicam, APowerCycleBetweenJobsIsNoticed) {
    must(bench.connect({.baud = Baud{9600}, .log = {}}));
    must(bench.set("Gain=3"));
    bench.simulator->switchOn();
    must(camera().poll());
    EXPECT_EQ(camera().drainLostValues(), (RawValues{{"Gain[All]", "\"3\""}}));
}

TEST_F(Genicam, APowerCycleWhileTheRateIsSoughtFailsAStore) {
    must(bench.set("Gain=3").and_then([&](const Change&) { return camera().serialLine()->changeBaud(Baud{921600}); }));
    bench.disconnect();
    // The eighth request finds the camera, at the last of the rates.
    bench.cyclePowerAfter(8, 2500ms);
    EXPECT_THAT(bench.command([&] { return withoutValue(storeSettings(camera(), {}, bench.safety)); }),
                FailsWith(ErrorKind::Mismatch, "fell silent"));
}

TEST_F(Genicam, BothSyntaxesOfASettingsFileGiveTheSame) {
    const QByteArray head = "# {05D8C294-F295-4dfb-9D01-096BD04049F4}\n# GenApi persistence file (version 3.5.0)\n";
    for (const QByteArray body :
         {"GainSelector\tRed\nGain\t2.0\nGainSelector\tAll\nReverseX\t1\nFoo\t1\nDeviceUserID\tx",
          "Gain\t{GainSelector=Red}\t2\r\nReverseX 1\r\nFoo\t1\r\nDeviceUserID\tx\r\n"}) {
        const Preset preset = must(readPreset(camera().description(), scratchFile("any name", head + body)));
        EXPECT_EQ(toText(preset.features), "Gain[Red]=2, ReverseX=true");
        EXPECT_THAT(preset.unfit, testing::ElementsAre(Says("no feature \"Foo\"")));
        EXPECT_THAT(preset.warnings, testing::ElementsAre(Says("are left as they are: DeviceUserID")));
    }
    EXPECT_THAT(readPreset(camera().description(), scratchFile("bad.pfs", head + "Gain\t{GainSelector=Red\t2")),
                IsRefused("bad.pfs:3"));
}

TEST_F(Genicam, ASettingsFileTouchesNoDefectAndChoosesNoneOfSeveralTables) {
    const QByteArray text =
        "# "
        "{05D8C294-F295-4dfb-9D01-096BD04049F4}\nDefectCorrectionIndex\t0\nDefectCorrectionPositionX\t9\nWidth\t320."
        "5\nLUTSelector\tRed\nLUTValueAll\t0x" +
        QByteArray("00000007").repeated(1024) + "\nLUTSelector\tBlue\nLUTValueAll\t0x" +
        QByteArray("00000008").repeated(1024);
    const Preset preset = must(readPreset(camera().description(), scratchFile("p.pfs", text)));
    EXPECT_THAT(preset.unfit, testing::ElementsAre(Says("Width cannot be 320.5"), Says("several values for LUTValue")));
    EXPECT_THAT(preset.warnings, testing::ElementsAre(Says("DefectCorrectionPositionX")));
    EXPECT_TRUE(preset.features.empty() && !preset.table);
}

TEST_F(Genicam, ARestoreUnlocksAValueByItsOwnSwitch) {
    const Backup backup = must(camera().backUp());
    must(bench.set("AcquisitionFrameRateEnable=1 AcquisitionFrameRate=10"));
    must(bench.set("AcquisitionFrameRateEnable=0"));
    EXPECT_THAT(must(camera().restore(backup, bench.safety)).notRestored, testing::IsEmpty());
    EXPECT_EQ(bench.trueValue("AcquisitionFrameRateCode") + ' ' + bench.trueValue("AcquisitionFrameRateEnable"),
              "250 0");
}

TEST(GenicamTraits, ARestoreNamesAValueThatNoSwitchUnlocks) {
    Bench bench(
        scratchFile("camera.xml", sim::ownDescription().replace("<Formula>A = 0</Formula>", "<Formula>1</Formula>")));
    Backup backup = must(bench.camera().backUp());
    backup.live["AcquisitionFrameRate"] = "\"10\"";
    const RestoreReport report = must(bench.camera().restore(backup, bench.safety));
    EXPECT_THAT(report.notRestored,
                testing::ElementsAre(Says("AcquisitionFrameRate cannot be set to 10: it is locked")));
    EXPECT_THAT(describe(report), testing::Not(Says("verified")));
}

TEST_F(Genicam, AValueThatDidNotMoveIsRoundedOnlyIfTheCameraComesBackToIt) {
    must(bench.set("ExposureTime=5000"));
    // The camera puts its own value into the register after each write.
    std::function<int(int)> made;
    bench.beforeSending = [&](ByteView) {
        bench.withRegisters([&](sim::GenicamRegisters& own) {
            own.put("ExposureTimeCode", QString::number(made(own.value("ExposureTimeCode")->toInt())));
        });
        return Result<>();
    };
    made = [](int /*written*/) { return 5000; };
    EXPECT_THAT(bench.set("ExposureTime=5200"), IsRefused("ignores it, and stays at 5000"));
    made = [last = 5000](int written) mutable { return last = written > 5100 ? last : written; };
    EXPECT_THAT(bench.set("ExposureTime=5200"), IsRefused("ExposureTime cannot be set to 5200"));
    EXPECT_EQ(bench.trueValue("ExposureTimeCode"), "5000");
    made = [](int written) { return (written + 50) / 100 * 100; };
    must(bench.set("ExposureTime=5020"));
    EXPECT_EQ(bench.trueValue("ExposureTimeCode"), "5000");
    bench.beforeSending = nullptr;
}

TEST(GenicamTraits, DecimationDoesNotShrinkTheSensor) {
    // The largest width is then half the sensor's.
    const QByteArray more = "<Integer Name='DecimationHorizontal'><Value>2</Value></Integer><Integer "
                            "Name='WidthMax'><Value>640</Value></Integer><Port ";
    Bench bench(scratchFile("camera.xml", sim::ownDescription().replace("<Port ", more)));
    EXPECT_EQ(bench.camera().description().sensorSize.width(), 1280);
}

TEST_F(Genicam, ASwappedUnitWithoutASerialNumberIsNotGivenTheFirstOnesDefects) {
    const auto nameless = [](Bench& unit, const std::vector<QPoint>& pixels) {
        unit.withRegisters([&](sim::GenicamRegisters& own) {
            own.write(0x144, Bytes(64));
            own.setDefects(pixels);
        });
    };
    const auto pixelsOf = [](Bench& unit) {
        return unit.withRegisters([](sim::GenicamRegisters& own) { return own.defects(); });
    };
    for (const std::vector<QPoint>& others : {std::vector<QPoint>(), {{300, 400}}}) {
        nameless(bench, {{10, 20}, {30, 40}});
        bench.killWhen([&] { return pixelsOf(bench).size() == 3; });
        ASSERT_FALSE(bench.command([&] { return camera().defects()->add(std::array{SensorPoint{5, 6}}); }));

        Bench second("genicam");
        nameless(second, others);
        must(second.camera().rollBackUnfinishedJob());
        EXPECT_EQ(pixelsOf(second), others);
    }
}

TEST_F(Genicam, APresetOfARelatedModelAppliesAsFarAsItFits) {
    const QString path = scratchFile(
        "p.toml", "format = 1\ncamera = 'genicam-other'\n[features]\nSharpness = 3\nWidth = 4000\nBlackLevel = 9\n");
    const Change change = must(applyPreset(camera(), must(readPreset(camera().description(), path)), Adjust::No));
    EXPECT_THAT(change.skipped, testing::ElementsAre(Says("Sharpness"), Says("Width cannot be set to 4000")));
    EXPECT_EQ(bench.trueValue("BlackLevel"), "9");
}

TEST_F(Genicam, TheSamplesOfItsFormatsOpen) {
    must(makeFolder(userDataFolder("defect-schemes")));
    must(writeFile(userDataFolder("defect-schemes") + "/own.toml",
                   contentOf(sourcePath("tests/samples/format-1/defect-scheme.toml"))));
    EXPECT_EQ(dynamic_cast<const GenicamDescription&>(camera().description()).defectScheme->name, "Our own");

    EXPECT_FALSE(camera().transaction(Task::Preset, [&] {
        return bench.set("BlackLevel=1").and_then([](const Change&) { return Result<>(stopped()); });
    }));
    must(writeFile(QDir(userDataFolder("journal")).entryInfoList(QDir::Files).at(0).filePath(),
                   contentOf(sourcePath("tests/samples/format-1/genicam-journal.toml"))));
    must(bench.connect());
    EXPECT_EQ(must(camera().findUnfinishedJob()), (UnfinishedJob{Task::Preset, {"BlackLevel = 1", "Gain[Red] = 0"}}));
    must(camera().rollBackUnfinishedJob());
    EXPECT_EQ(bench.trueValue("BlackLevel"), "40");
}

TEST(GenicamFiles, ADamagedOrOversizedDescriptionIsRefused) {
    const QByteArray zip = sim::zipped("a.xml", sim::ownDescription());
    must(GenicamXml::parse(zip));
    QByteArray spoiled = zip;
    spoiled[zip.size() / 2] = static_cast<char>(~zip[zip.size() / 2]);
    for (const QByteArray& file : {zip.left(zip.size() / 2), spoiled, sim::ownDescription().chopped(30)})
        EXPECT_THAT(GenicamXml::parse(file), IsRefused("damaged"));
    EXPECT_THAT(GenicamXml::parse(sim::zipped("a.xml", QByteArray(largestGenicamXml + 1, ' '))), IsRefused("32 MiB"));
}

} // namespace
} // namespace camtune::test
