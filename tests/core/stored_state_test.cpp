#include "core/base/files.h"
#include "core/rig/catalog.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"
#include "tests/support/bench.h"
#include "tests/support/system.h"

#include <QDir>

namespace camtune::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const QString xiimus = "xiimus-4096ct";
constexpr std::array sevenEight{SensorPoint{7, 8}};

/// The STC's calibration is 3 x unit mod 7, so units 1 and 8 share theirs.
sim::Options unitWith(unsigned unit, int factoryDefects) {
    sim::Options options = freeRunning();
    options.unit = unit;
    options.factoryDefects = factoryDefects;
    return options;
}

/// Each of these is a connection of its own, as on the command line.
Backup backUp(Bench& bench) {
    must(bench.connect());
    return must(bench.camera().backUp());
}

StoreReport storeAnew(Bench& bench, const StoreExtras& extras = {}) {
    must(bench.connect());
    return must(storeSettings(bench.camera(), extras, bench.safety));
}

void storeTableAnew(Bench& bench) {
    must(bench.connect());
    must(bench.camera().storeDefects(bench.safety));
}

RestorePreview previewOn(Bench& bench, const Backup& backup, const QString& port = {}) {
    must(bench.connect({.baud = {}, .log = {}, .port = port}));
    return must(previewRestore(bench.camera(), backup));
}

void restoreUnforced(Bench& bench, const Backup& backup) {
    EXPECT_THAT(previewOn(bench, backup).objections, IsEmpty());
    must(bench.camera().restore(backup, bench.safety));
}

Backup firstSafetyBackup(const Bench& bench) {
    return must(readBackup(*bench.description, bench.backupPaths.filter(".toml").at(0)));
}

TEST(StoredTable, ARestoreSavesItEvenIfTheLiveOneMatches) {
    Bench bench(mono);
    must(bench.defects()->add(sevenEight));
    storeTableAnew(bench);
    const Backup backup = backUp(bench);
    must(bench.defects()->remove(sevenEight));
    storeTableAnew(bench);
    must(bench.defects()->add(sevenEight));
    restoreUnforced(bench, backup);
    EXPECT_THAT(bench.trueDefects(Page::PowerOn), ElementsAre(DefectEntry{0, {7, 8}}));
}

TEST(StoredTable, ARestoreThatWasCutOffBeforeTheSaveIsFinishedByRepeatingIt) {
    Bench bench(mono, unitWith(1, 3));
    const Backup backup = backUp(bench);
    must(bench.defects()->replace({}));
    storeTableAnew(bench);
    bench.beforeSending = [](ByteView frame) {
        return Bytes(frame.begin(), frame.end()) == bytesOf("02 02 D0 01 20 03") ? fail(ErrorKind::Link, "cut")
                                                                                 : Result<>();
    };
    EXPECT_THAT(bench.camera().restore(backup, bench.safety), FailsWith(ErrorKind::Link, "cut"));
    ASSERT_THAT(bench.trueDefects(Page::PowerOn), IsEmpty());
    bench.beforeSending = nullptr;
    restoreUnforced(bench, backup);
    EXPECT_EQ(bench.trueDefects(Page::PowerOn).size(), 3U);
}

TEST(SafetyBackups, TheFirstBringsBackTheFactorysTableWhicheverCommandMadeIt) {
    for (const bool settingsFirst : {false, true}) {
        Bench bench(mono, unitWith(settingsFirst ? 2 : 3, 3));
        const DefectEntries factory = bench.trueDefects();
        const std::vector<std::uint16_t> eeprom = bench.memory("eeprom");
        must(bench.defects()->remove(std::array{SensorPoint{factory[1].point.x, factory[1].point.y}}));
        must(bench.connect());
        must(bench.defects()->add(std::array{SensorPoint{7, 8}, SensorPoint{9, 9}}));
        must(bench.set("Gain=6 DigitalGain=9"));
        if (settingsFirst) {
            EXPECT_THAT(storeAnew(bench, {.calibration = true}).warnings, ElementsAre(Says("defects store")));
        }
        storeTableAnew(bench);
        storeAnew(bench, {.calibration = true});
        bench.simulator->switchOn();
        ASSERT_EQ(bench.trueDefects().size(), 4U);

        restoreUnforced(bench, firstSafetyBackup(bench));
        EXPECT_EQ(bench.trueDefects(Page::PowerOn), factory);
        EXPECT_EQ(bench.memory("eeprom"), eeprom);
    }
}

TEST(SafetyBackups, TwoUnitsThatLookAlikeEachKeepTheirEmptyTable) {
    Bench first(mono);
    Bench second(mono, unitWith(8, 0));
    must(first.defects()->add(sevenEight));
    must(second.defects()->add(std::array{SensorPoint{1, 2}}));
    for (Bench* bench : {&first, &second}) {
        storeTableAnew(*bench);
        EXPECT_THAT(*firstSafetyBackup(*bench).defects, IsEmpty());
    }
}

TEST(SafetyBackups, OneThatCannotBeWrittenWholeStopsTheStore) {
    Bench bench(mono);
    must(bench.set("DigitalGain=9"));
    const Result<StoreReport> stored = [&] {
        const FileSizeLimit limit(1024);
        return storeSettings(bench.camera(), {.calibration = true}, bench.safety);
    }();
    EXPECT_THAT(stored, IsRefused(FileSizeLimit::cause() + ". Without a backup"));
    EXPECT_EQ(bench.conduct().eepromBytes, 0);
    EXPECT_THAT(QDir(userDataFolder("backups")).entryList(QDir::Files | QDir::Hidden), IsEmpty());
}

TEST(SafetyBackups, ATableIsNotEditedUnlessItsStoredStateCanBeNoted) {
    Bench bench(mono);
    must(makeFolder(userDataFolder({})));
    must(writeFile(userDataFolder("units"), "in the way"));
    EXPECT_THAT(bench.defects()->add(sevenEight), IsRefused("must first note"));
    EXPECT_THAT(bench.trueDefects(), IsEmpty());
}

TEST(FailedWrites, TheOldFileStaysWholeAtAnySize) {
    const QString path = scratchFile("file", "old");
    // Below Qt's buffer of 16 KiB a failure shows only when the file is flushed.
    for (const qsizetype size : {1025, 16'000, 100'000}) {
        const Result<> written = [&] {
            const FileSizeLimit limit(1024);
            return writeFile(path, QByteArray(size, 'x'));
        }();
        EXPECT_THAT(written, IsRefused(FileSizeLimit::cause()));
        EXPECT_EQ(contentOf(path), "old");
        EXPECT_THAT(QDir(scratchPath("")).entryList(QDir::Files | QDir::Hidden), ElementsAre("file"));
    }
}

TEST(AnotherUnit, EitherSignAloneIsAnObjectionThatSaysWhatWouldBeLost) {
    Bench first(mono);
    const Backup backup = backUp(first);

    Bench sameCalibration(mono, unitWith(8, 3));
    const RestorePreview defects = previewOn(sameCalibration, backup);
    EXPECT_THAT(defects.objections, ElementsAre(Says("defect table differs")));
    EXPECT_THAT(defects.replacements,
                ElementsAre(Says("removed (3): " + toText(sameCalibration.trueDefects()[0].point))));

    Bench sameTable(mono, unitWith(2, 0));
    must(sameTable.set("DigitalGain=0.3")); // Only the live value agrees.
    const RestorePreview calibration = previewOn(sameTable, backup);
    EXPECT_THAT(calibration.objections, ElementsAre(Says("calibration differs")));
    EXPECT_THAT(calibration.replacements,
                ElementsAre(Says("DigitalGain = 0.6 dB. The backup has: DigitalGain = 0.3 dB.")));
}

TEST(AnotherUnit, OurOwnChangeToOneUnitExcusesNoOther) {
    Bench first(mono, unitWith(1, 0));
    const Backup empty = backUp(first);
    must(first.defects()->add(sevenEight));
    storeTableAnew(first);
    const Backup marked = backUp(first);
    EXPECT_THAT(previewOn(first, empty).objections, IsEmpty());

    Bench second(mono, unitWith(8, 0));
    EXPECT_THAT(previewOn(second, marked).objections, ElementsAre(Says("defect table differs")));
    first.simulator->poke("defects", 20, 5);
    first.simulator->poke("defects", 21, 5);
    EXPECT_THAT(previewOn(first, empty).objections, ElementsAre(Says("defect table differs")));
}

TEST(AnotherUnit, AForcedRestoreCanBeUndoneAndDoesNotOpenTheFirstUnitToTheSecondsBackup) {
    Bench first(mono, unitWith(1, 2));
    Bench second(mono, unitWith(2, 3));
    const Backup ofFirst = backUp(first);
    const Backup ofSecond = backUp(second);
    EXPECT_EQ(previewOn(second, ofFirst, "right").objections.size(), 2);
    must(second.camera().restore(ofFirst, second.safety));
    EXPECT_EQ(previewOn(first, ofSecond, "left").objections.size(), 2);
    EXPECT_THAT(previewOn(second, ofSecond, "right").objections, IsEmpty());
}

TEST(AnotherUnit, TheSimulatorsBackupSaysSoAndIsNoRealCameras) {
    Bench bench(mono);
    must(bench.connect({.baud = {}, .log = {}, .simulated = true}));
    const QString path = scratchPath("b.toml");
    must(writeBackup(*bench.description, must(bench.camera().backUp()), path));
    EXPECT_THAT(must(previewRestore(bench.camera(), must(readBackup(*bench.description, path)))).objections, IsEmpty());
    for (const QString& file : {path, sourcePath("tests/samples/format-2/backup.toml")}) {
        EXPECT_THAT(previewOn(bench, must(readBackup(*bench.description, file))).objections,
                    ElementsAre(Says("of the simulator")));
        EXPECT_EQ(whyNotReplace(file, Replacement::SimulatorsBackup), std::nullopt);
        EXPECT_NE(whyNotReplace(file, Replacement::NoBackup), std::nullopt);
    }
    EXPECT_NE(whyNotReplace(sourcePath("tests/samples/format-1/backup.toml"), Replacement::SimulatorsBackup),
              std::nullopt);
    EXPECT_EQ(whyNotReplace(sourcePath("tests/samples/format-1/preset.toml"), Replacement::NoBackup), std::nullopt);
}

TEST(MemoryBank, APlainStoreSparesTheCalibrationAndSaysSo) {
    Bench bench(xiimus);
    must(bench.set("DigitalGainRed=4 OffsetRed=200"));
    EXPECT_THAT(storeAnew(bench).warnings, ElementsAre(Says("calibration has been changed")));
    // 200 is 50 in the top eight bits, and the factory's 112 is 28.
    EXPECT_EQ((std::array<int, 3>{bench.simulator->peek("banks", 205 - 192), bench.simulator->peek("banks", 223 - 192),
                                  bench.live(223 - 192)}),
              (std::array{2, 28, 50}));
    EXPECT_THAT(bench.sent, testing::Not(testing::Contains(Bytes{190, 0}))) << "a load can switch the port";

    EXPECT_THAT(storeAnew(bench, {.calibration = true}).warnings, IsEmpty());
    EXPECT_EQ(bench.simulator->peek("banks", 223 - 192), 50);
}

TEST(MemoryBank, TheFirstBackupBringsTheOldValuesBackForGood) {
    Bench bench(xiimus);
    const Registers factory = bench.truth();
    must(bench.set("OffsetRed=200"));
    must(bench.connect());
    must(loadMemoryBank(bench.camera(), 7));
    must(bench.set("DigitalGainRed=4 OffsetBlue=8"));
    storeAnew(bench, {.calibration = true});
    restoreUnforced(bench, firstSafetyBackup(bench));
    bench.simulator->switchOn();
    EXPECT_EQ(bench.truth(), factory);
}

TEST(MemoryBank, AfterASaveThatWasNotConfirmedAPlainStoreDoesNotGuessTheCalibration) {
    Bench bench(xiimus);
    must(bench.set("OffsetRed=200"));
    bench.killWhen([&] { return bench.simulator->peek("banks", 223 - 192) == 50; });
    ASSERT_FALSE(bench.command([&] { return saveMemoryBank(bench.camera(), 0, bench.safety); }));
    EXPECT_THAT(storeSettings(bench.camera(), {}, bench.safety), IsRefused("was not confirmed"));
    must(saveMemoryBank(bench.camera(), 0, bench.safety));
    EXPECT_THAT(bench.camera().drainWarnings(), ElementsAre(Says("calibration is saved too")));
    EXPECT_THAT(storeAnew(bench).warnings, IsEmpty());
}

TEST(MemoryBank, WithoutARecordTheStoreSaysThatItTakesTheCalibration) {
    Bench bench(xiimus);
    EXPECT_THAT(storeAnew(bench).warnings, ElementsAre(Says("takes the calibration as it is now")));
}

TEST(StoredFormats, TheSampleOfAUnitsRecordGivesItsStoredTable) {
    Bench bench(mono);
    bench.simulator->poke("defects", 0, 7);
    bench.simulator->poke("defects", 1, 8);
    must(makeFolder(userDataFolder("units/" + mono)));
    must(writeFile(userDataFolder("units/" + mono) + "/1_a.toml",
                   contentOf(sourcePath("tests/samples/format-1/unit.toml"))));
    storeTableAnew(bench);
    EXPECT_THAT(*firstSafetyBackup(bench).defects, ElementsAre(DefectEntry{0, {1000, 600}}));
}

TEST(StoredFormats, ABackupFromBeforeARegisterWasDescribedRestoresAndLeavesThatAlone) {
    Bench bench("fv-g200-color");
    Backup old = backUp(bench);
    for (RawValues* page : {&old.live, &old.powerOn})
        ASSERT_EQ(std::erase_if(*page, [](const auto& entry) { return entry.first.startsWith("auto:4"); }), 5U);
    must(writeBackup(*bench.description, old, scratchPath("old.toml")));
    must(bench.set("BlackLevel=20 BalanceWhiteEnable=On"));
    storeAnew(bench);
    restoreUnforced(bench, must(readBackup(*bench.description, scratchPath("old.toml"))));
    EXPECT_EQ((std::array{bench.live(0x38), bench.eeprom(0x38), bench.live(secondSpace + 0x40),
                          bench.eeprom(secondSpace + 0x40)}),
              (std::array{9, 9, 1, 1}));
}

class WrongModel : public testing::TestWithParam<std::array<QString, 3>> {};
INSTANTIATE_TEST_SUITE_P(Pairs, WrongModel,
                         testing::Values(std::array<QString, 3>{colour, mono, "those of the stc-spc881pcl"},
                                         std::array<QString, 3>{mono, colour, "those of the stc-spb881pcl"},
                                         std::array<QString, 3>{mono, "fv-g200b1", "does not look like"},
                                         std::array<QString, 3>{colour, "fv-g200-color", "does not look like"},
                                         std::array<QString, 3>{"fv-g200b1", mono, "does not look like"}));

TEST_P(WrongModel, IsToldByReadsAloneWhicheverWayTheCameraTakesThem) {
    const auto& [real, chosen, message] = GetParam();
    for (int variant = 0; variant < 4; ++variant) {
        sim::Options options;
        options.baud = 115200;
        options.ignoresDeviceCode = (variant & 1) != 0;
        options.refusesReservedReads = (variant & 2) != 0;
        Bench bench(real, options);
        const Result<> connected = bench.connect({}, must(findRegisterMap(chosen)));
        ASSERT_FALSE(connected) << variant;
        // A camera that refuses even the first read is not found at all.
        EXPECT_THAT(connected.error().message, testing::AnyOf(Says(message), Says("not as this camera would")));
        EXPECT_EQ(bench.conduct().writeFrames, 0);
        must(bench.connect());
        EXPECT_EQ(bench.driver().line().faults(), 0U);
    }
}

TEST(WrongModels, AMonoUnitThatHoldsAWhiteBalanceCanBeUsedOnTheUsersWord) {
    Bench bench(mono);
    for (const int address : {0xEA, 0xEB, 0xEC, 0xED})
        bench.simulator->poke("eeprom", address, 16);
    EXPECT_THAT(bench.connect(), FailsWith(ErrorKind::Mismatch, "assume RegistersTellModel=false"));
    Assumptions assumptions = defaultAssumptions(*bench.description);
    must(setAssumption(*bench.description, assumptions, "RegistersTellModel", "false"));
    must(saveAssumptions(*bench.description, assumptions));
    EXPECT_EQ(bench.get("BlackLevel"), 40);
}

} // namespace
} // namespace camtune::test
