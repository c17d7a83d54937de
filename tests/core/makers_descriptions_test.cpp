#include "core/base/files.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"
#include "tests/support/bench.h"

#include <QDir>

namespace camtune::test {
namespace {

struct MakersCamera {
    const char* file;
    bool hasTable;
    bool hasDefectList;
};

/// The simulator carries a real description, and CamTune meets it over GenCP.
class Makers : public testing::TestWithParam<MakersCamera> {};
// What each has is from the notes on the descriptions.
INSTANTIATE_TEST_SUITE_P(Descriptions, Makers,
                         testing::Values(MakersCamera{"Adimec", true, true},
                                         MakersCamera{"AlliedVision_Alvium", true, false},
                                         MakersCamera{"AlliedVision_Goldeye", true, false},
                                         MakersCamera{"AlliedVision_Manta", true, false},
                                         MakersCamera{"Basler_a2A", true, false},
                                         MakersCamera{"Basler_acA", true, false}, MakersCamera{"Baumer", true, true},
                                         MakersCamera{"FLIR", true, true}, MakersCamera{"Huaray", false, false},
                                         MakersCamera{"IDS", false, false}, MakersCamera{"ImagingSource", false, false},
                                         MakersCamera{"JAI", false, false}, MakersCamera{"Mikrotron", false, false},
                                         MakersCamera{"PCO", false, false}, MakersCamera{"SVS", false, true},
                                         MakersCamera{"Teledyne", false, false}, MakersCamera{"Vieworks", true, false}),
                         [](const auto& given) { return std::string(given.param.file); });

TEST_P(Makers, ItIsReadCopiedAndGivenATableAndDefects) {
    SKIP_WITHOUT_DATA();
    sim::Options options;
    options.factoryDefects = 2;
    Bench bench(makersFile(GetParam().file), options);
    Camera& camera = bench.camera();
    const Description& description = camera.description();
    const QString untouched = bench.liveState();
    must(camera.readAll(Ask::IfUnknown));
    const auto hasValue = [&](const Feature* feature) { return camera.settings()[*feature].value.has_value(); };
    // The others wait for a mode, as those of one camera that measures parcels do.
    EXPECT_GT(std::ranges::count_if(description.listed, hasValue), std::ssize(description.listed) * 2 / 5);
    QStringList leftOut;
    const Preset preset = must(capturePreset(camera, {}, leftOut));
    EXPECT_GT(preset.features.size(), 5U);
    EXPECT_TRUE(bench.liveState() == untouched);

    // Each round changes some numbers, and the saved file must bring them back.
    for (const char* name : {"p.toml", "p.pfs"}) {
        must(writePreset(description, preset, scratchPath(name)));
        const Preset read = must(readPreset(description, scratchPath(name)));
        EXPECT_THAT(read.unfit, testing::IsEmpty());
        int changed = 0;
        for (const Assignment& saved : preset.features) {
            const Assignment other{saved.feature, camera.settings()[*saved.feature].neighbour(saved.value, 1)};
            if (changed < 8 && saved.feature->isNumber() && other.value != saved.value)
                changed += camera.set({&other, 1}, Adjust::No) ? 1 : 0;
        }
        EXPECT_FALSE(must(comparePreset(camera, read)).empty());
        EXPECT_THAT(must(applyPreset(camera, read, Adjust::No)).skipped, testing::IsEmpty());
        for (const Difference& left : must(comparePreset(camera, read)))
            ADD_FAILURE() << (left.name + ' ' + left.inCamera.left(40) + ' ' + left.wanted.left(40)).toStdString();
    }

    ASSERT_EQ(camera.lut() != nullptr, GetParam().hasTable);
    if (camera.lut()) {
        must(writeGammaTable(camera, *GammaTable::power(*description.tableShape, 0.5)));
        // The square root of a quarter.
        EXPECT_NEAR(bench.readout().tone.at(1024), 2048, 8);
    }
    ASSERT_EQ(camera.defects() != nullptr, GetParam().hasDefectList);
    if (camera.defects()) {
        must(camera.defects()->add(std::array{SensorPoint{7, 8}, SensorPoint{9, 10}}));
        must(camera.defects()->remove(std::array{SensorPoint{7, 8}}));
        must(camera.storeDefects(bench.safety));
        bench.disconnect();
        bench.simulator->switchOn();
        EXPECT_THAT(bench.withRegisters([](sim::GenicamRegisters& own) { return own.defects(); }),
                    testing::UnorderedElementsAre(QPoint(20, 12), QPoint(30, 12), QPoint(9, 10)));
    }
}

TEST_P(Makers, ItIsBackedUpStoredAndRestoredAndReadingChangesNothing) {
    SKIP_WITHOUT_DATA();
    Bench bench(makersFile(GetParam().file));
    const QString untouched = bench.liveState();
    const Description& description = bench.camera().description();
    must(writeBackup(description, must(bench.camera().backUp()), scratchPath("unit.toml")));
    EXPECT_TRUE(bench.liveState() == untouched);

    // The first number that can be moved by a step.
    QString name;
    QString before;
    ASSERT_TRUE(std::ranges::any_of(description.listed, [&](const Feature* feature) {
        if (!feature->isNumber() || !feature->belongsInPreset() || !feature->selectors.empty())
            return false;
        must(bench.camera().readFeatures({&feature, 1}));
        const FeatureState state = bench.camera().settings()[*feature];
        before = bench.trueValue(name = feature->name);
        return state.value &&
               bench.camera().set(std::array{Assignment{feature, state.neighbour(*state.value, 1)}}, Adjust::No) &&
               bench.trueValue(name) != before;
    }));
    const QString changed = bench.trueValue(name);
    const auto afterPowerCycle = [&] {
        bench.disconnect();
        bench.simulator->switchOn();
        return bench.trueValue(name);
    };
    const DescriptionPtr kept = description.shared_from_this();
    if (description.userSets.empty()) {
        EXPECT_THAT(storeSettings(bench.camera(), {}, bench.safety), IsRefused("preset"));
    } else {
        EXPECT_TRUE(must(storeSettings(bench.camera(), {}, bench.safety)).verified);
        EXPECT_EQ(afterPowerCycle(), changed);
    }
    const Backup backup = must(readBackup(*kept, scratchPath("unit.toml")));
    EXPECT_THAT(must(bench.camera().restore(backup, bench.safety)).notRestored, testing::IsEmpty());
    EXPECT_EQ(bench.trueValue(name), before);
    EXPECT_EQ(afterPowerCycle(), before);
    EXPECT_EQ(bench.conduct().forbiddenStates, 0);
}

TEST(MakersUnits, AnExposureTimeWithoutOneTakesMilliseconds) {
    SKIP_WITHOUT_DATA();
    Bench bench(makersFile("AlliedVision_Manta"));
    EXPECT_EQ(assignmentsOf(bench.camera().description(), "ExposureTimeAbs=5ms").front().value, 5000);
}

TEST(MakersSelectors, AValueUnderAnotherSelectionCanBeReadAgainAndIsThenKnown) {
    SKIP_WITHOUT_DATA();
    Bench bench(makersFile("Basler_acA"));
    Camera& camera = bench.camera();
    const QString key = "TriggerMode[AcquisitionStart]";
    must(camera.set(assignmentsOf(camera.description(), key + "=On"), Adjust::No));
    must(camera.readAll(Ask::Again));
    ASSERT_FALSE(camera.settings().raw.contains(key));
    EXPECT_EQ(must(camera.readValues({key})), (RawValues{{key, "\"On\""}}));
    EXPECT_EQ(camera.settings().raw.at(key), "\"On\"");
}

TEST(MakersSettings, AllFourFilesParseAndOneAppliesToTheAceAsFarAsItFits) {
    SKIP_WITHOUT_DATA();
    Bench bench(makersFile("Basler_acA"));
    Camera& camera = bench.camera();
    const QFileInfoList files = QDir(dataPath("genicam/settings")).entryInfoList(QDir::Files);
    EXPECT_EQ(files.size(), 4);
    for (const QFileInfo& file : files)
        EXPECT_GT(must(readPreset(camera.description(), file.filePath())).features.size(), 10U)
            << file.fileName().toStdString();

    const Preset preset =
        must(readPreset(camera.description(), dataPath("genicam/settings/Basler_ace_GigE_v3.1.0.pfs")));
    const Change change = must(applyPreset(camera, preset, Adjust::No));
    EXPECT_EQ(bench.trueValue("Height") + ' ' + bench.trueValue("BlackLevelRaw"), "290 8");
    // All that still differs has been named.
    const std::vector<Difference> left = must(comparePreset(camera, preset));
    EXPECT_LT(left.size(), preset.features.size() / 2);
    for (const Difference& difference : left)
        EXPECT_THAT(change.skipped.join('\n'), Says(difference.name.section('[', 0, 0)));
}

} // namespace
} // namespace camtune::test
