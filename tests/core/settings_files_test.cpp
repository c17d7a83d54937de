#include "core/sim/own_description.h"
#include "tests/core/field_case.h"

// The settings files of other tools, and the form in which GenICam's own library wants ours.
namespace camtune::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const QByteArray bagHead = "# {05D8C294-F295-4dfb-9D01-096BD04049F4}\n";

class SettingsFiles : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_DATA();
        camera.emplace(FieldCase::file("settings-camera.xml"));
    }

    void expectAppliesWhole(const QString& path) {
        EXPECT_THAT(must(camera->apply(path)).skipped, IsEmpty());
        EXPECT_THAT(camera->diff(path), IsEmpty());
    }

    std::optional<FieldCase> camera;
};

TEST_F(SettingsFiles, ThoseOfDahengAndVimbaApply) {
    for (const char* name : {"daheng-export.txt", "allied-vision-settings.xml"}) {
        must(camera->set("ExposureTime=50 Gain[AnalogAll]=0 Gain[DigitalAll]=0 Width=64 ReverseX=0"));
        EXPECT_EQ(camera->diff(FieldCase::file(name)).size(), 5);
        expectAppliesWhole(FieldCase::file(name));
        QStringList values;
        for (const char* feature : {"ExposureTime", "Gain[AnalogAll]", "Gain[DigitalAll]", "Width", "ReverseX"})
            values << camera->shown(feature);
        EXPECT_EQ(values.join(' '), "10000 3 1.5 640 true") << name;
    }
    const QByteArray cut = contentOf(FieldCase::file("allied-vision-settings.xml")).chopped(60);
    EXPECT_THAT(camera->read(scratchFile("cut.xml", cut)), IsRefused("Vimba settings file is cut off"));
}

TEST_F(SettingsFiles, AnExposureIsSetOnceItsControlIsOffInEitherOrder) {
    for (const QString& path : {FieldCase::file("exposure-before-auto.pfs"),
                                scratchFile("other.pfs", bagHead + "ExposureAuto\tOff\nExposureTime\t3100\n")}) {
        must(camera->set("ExposureTime=2967 ExposureAuto=Continuous"));
        expectAppliesWhole(path);
        EXPECT_EQ(camera->trueValue("ExposureTime"), "3100");
    }
}

TEST_F(SettingsFiles, ANumberCountsToItsLastDigit) {
    expectAppliesWhole(FieldCase::file("rounded.pfs"));
    EXPECT_EQ(camera->trueValue("BalanceRatioReg") + ' ' + camera->trueValue("AutoGainUpperLimitReg"), "7500 256");
    must(camera->set("Gain=3.4 ExposureTime=10400"));
    EXPECT_THAT(
        camera->diff(scratchFile("off.pfs", bagHead + "BalanceRatio\t1.83107\nGain\t3\nExposureTime\t1e+004\n")),
        ElementsAre("BalanceRatio", "Gain", "ExposureTime"));
    EXPECT_THAT(must(camera->apply(scratchFile("high.pfs", bagHead + "AutoGainUpperLimit\t17.9989\n"))).skipped,
                ElementsAre(Says("its range is")));
}

TEST_F(SettingsFiles, ATableMayEndInSpareWordsAndOneThatDoesNotFitStaysOff) {
    const QByteArray longer =
        contentOf(FieldCase::file("padded-table.pfs")).replace("ffffffffffffffff\n", "0100000002000000\n");
    EXPECT_THAT(must(camera->apply(scratchFile("longer.pfs", longer))).skipped,
                ElementsAre(Says("another shape"), Says("stays as it is")));
    EXPECT_EQ(camera->trueValue("LUTEnable"), "0");

    expectAppliesWhole(FieldCase::file("padded-table.pfs"));
    for (int step = 0; step < 16; ++step) {
        camera->put("LUTIndex", QString::number(step));
        EXPECT_EQ(camera->trueValue("LUTValue").toInt(), 17 * step);
    }
}

TEST(SettingsFileKinds, OfSeveralBagsTheLiveOneIsApplied) {
    FieldCase camera("genicam");
    const QByteArray head = "# {4709CB3C-7322-4460-84C3-DA11DDA09939}\n# GenApi CFeatureBagger persistence file\n";
    const QByteArray set = "[UserSet.UserSet1]\n" + bagHead + "BlackLevel\t9\n";
    const Change change =
        must(camera.apply(scratchFile("bags.txt", head + "[All]\n" + bagHead + "BlackLevel\t5\n" + set)));
    EXPECT_EQ(camera.trueValue("BlackLevel"), "5");
    EXPECT_THAT(change.skipped, IsEmpty());
    EXPECT_THAT(change.warnings, ElementsAre(Says("not these sets: UserSet.UserSet1")));
    EXPECT_THAT(camera.read(scratchFile("sets.txt", head + set)), IsRefused("no live settings"));
}

TEST(SettingsFileKinds, AFileOfAnotherKindIsNamedAsSuch) {
    FieldCase camera("genicam");
    for (const auto& [text, kind] : {std::pair<QByteArray, QString>{"[Versions]\nueye_api.dll=4.96\n", "an INI file"},
                                     {"{\"Gain\": 3}", "a JSON file"},
                                     {"<Settings/>", "an XML file"},
                                     {sim::ownDescription(), "a camera's GenICam description"},
                                     {"\x89PNG\r\n\x1A\n\x01\x02", "a binary file"},
                                     {"Gain, 3\n", "a text file"}})
        EXPECT_THAT(camera.read(scratchFile("settings", text)), IsRefused("is " + kind));
    EXPECT_THAT(camera.read(scratchFile("settings", "format = 1\ncamera = genicam\n")), IsRefused("TOML"));
}

TEST(SettingsFileKinds, OfVeryManyUnknownNamesTheFirstAreNamedAndTheRestCounted) {
    FieldCase camera("genicam");
    QByteArray text = bagHead;
    for (int number = 0; number < 300'000; ++number)
        text += "SomeOtherFeature" + QByteArray::number(number) + "\t1\n";
    const Preset preset = must(camera.read(scratchFile("long.pfs", text + "BlackLevel\t5\n")));
    EXPECT_EQ(toText(preset.features), "BlackLevel=5");
    EXPECT_EQ(preset.unfit.size(), 501);
    EXPECT_THAT(preset.unfit.back(), Says("299500"));
}

// The expected lines are as GenApi 3.4 wrote or verified them.
TEST(SettingsFileForm, AFileWithNothingToApplyIsRefused) {
    FieldCase camera("genicam");
    EXPECT_THAT(camera.read(scratchFile("cut.pfs", "# {05D8C294-F295-4dfb-9D01-096BD04049F4}\n# GenApi\n")),
                IsRefused("holds no settings"));
    EXPECT_THAT(camera.read(scratchFile("empty.pfs", "")), IsRefused("an empty file"));
    EXPECT_THAT(camera.read(sourcePath("docs/pictures/emva-1288.png")), IsRefused("a binary file"));
}

TEST(SettingsFileForm, ValuesAreWrittenAsTheLibraryPrintsThem) {
    FieldCase own("genicam");
    must(own.set("ExposureTime=1000000"));
    EXPECT_THAT(own.save("a.pfs"), Says("\nExposureTime\t1e+06\n"));
    SKIP_WITHOUT_DATA();
    FieldCase basler(makersFile("Basler_a2A"));
    must(basler.set("Gain=24"));
    const QString text = basler.save("a.pfs");
    for (const char* line :
         {"\nExposureTime\t20000.0\n", "\nGain\t23.999\n", "\nLUTValueAll\t0x000000000000000100000002"})
        EXPECT_THAT(text, Says(line));
    EXPECT_THAT(text, testing::Not(Says("LUTIndex")));
    EXPECT_THAT(basler.diff(scratchPath("a.pfs")), IsEmpty());
    EXPECT_THAT(FieldCase(makersFile("IDS")).save("a.pfs"),
                testing::AllOf(Says("\nI2CDeviceAddress\t0x8\n"), Says("\nI2CRegisterAddress\t0\n")));
    EXPECT_THAT(FieldCase(makersFile("PCO")).save("a.pfs"),
                testing::AllOf(Says("\nTriggerMode\t{TriggerSelector="), testing::Not(Says("\nTriggerSelector"))));
    EXPECT_THAT(FieldCase(makersFile("Vieworks")).save("a.pfs"), Says("\n#CamTune\tLUTValue\t{"));
}

TEST(SettingsFileForm, TheCameraIsToldOfASaveAndOfALoadAndLinkSettingsAreANote) {
    SKIP_WITHOUT_DATA();
    FieldCase camera(makersFile("Basler_a2A"));
    // This camera has one register for both starts, and one for both ends.
    const auto startAndEnd = ElementsAre(Says("Start"), Says("End"));
    const QString text = camera.save("a.pfs");
    EXPECT_THAT(camera.commandsRun(), startAndEnd);
    const QString path = scratchFile("b.pfs", text.toUtf8() + "GevSCPSPacketSize\t1500\nGevSCPD\t0\n");
    const Change change = must(camera.apply(path));
    EXPECT_THAT(camera.commandsRun(), startAndEnd);
    EXPECT_THAT(change.skipped, IsEmpty());
    EXPECT_THAT(change.warnings, testing::Contains(Says("GevSCPSPacketSize, GevSCPD")));

    camera.killWhen([&] { return !camera.commandsRun().empty(); });
    ASSERT_FALSE(camera.command([&] { return withoutValue(camera.apply(path)); }));
    must(camera.connect());
    EXPECT_THAT(camera.commandsRun(), ElementsAre(Says("End")));
}

} // namespace
} // namespace camtune::test
