#include "core/base/files.h"
#include "core/camera/journal.h"
#include "core/storage/power_on.h"
#include "core/storage/restore.h"
#include "tests/support/bench.h"

#include <QDir>

// The files that CamTune keeps about a unit open in each of their formats, under the names that each release gave them.
namespace camtune::test {
namespace {

void placeSample(const QString& sample, const QString& folder, const QString& name) {
    must(makeFolder(userDataFolder(folder)));
    must(writeFile(userDataFolder(folder) + '/' + name, contentOf(sourcePath("tests/samples/" + sample))));
}

/// Leaves a journal, and gives its name.
QString stopAfterSetting(Bench& bench, const QString& setting) {
    EXPECT_FALSE(bench.camera().transaction(
        Task::Preset, [&] { return bench.set(setting).and_then([](const Change&) { return Result<>(stopped()); }); }));
    bench.disconnect();
    return QDir(userDataFolder("journal")).entryList(QDir::Files).value(0);
}

TEST(RecordFormats, AJournalOfTheFirstFormatIsFoundUnderItsOldName) {
    Bench bench("genicam");
    const QString unit = must(bench.camera().identify()).front().second;
    must(removeFile(userDataFolder("journal") + '/' + stopAfterSetting(bench, "BlackLevel=1")));
    must(bench.connect({.baud = {}, .log = {}, .port = "here"}));
    const QString name = bench.camera().description().id + '_' + digestOf("here\n" + unit, 24) + ".toml";
    placeSample("format-1/genicam-journal.toml", "journal", name);

    must(bench.connect({.baud = {}, .log = {}, .port = "here"}));
    EXPECT_EQ(must(bench.camera().findUnfinishedJob()),
              (UnfinishedJob{Task::Preset, {"BlackLevel = 1", "Gain[Red] = 0"}}));
    must(bench.camera().rollBackUnfinishedJob());
    EXPECT_EQ(bench.trueValue("BlackLevel"), "40");
    bench.disconnect();
    EXPECT_THAT(QDir(userDataFolder("journal")).entryList(QDir::Files), testing::IsEmpty());
}

TEST(RecordFormats, AJournalOfTheSecondFormatGivesItsValuesAndSelectors) {
    Bench bench("genicam");
    const QString name = stopAfterSetting(bench, "BlackLevel=1");
    placeSample("format-2/journal.toml", "journal", name);
    must(bench.connect());
    EXPECT_THAT(bench.camera().drainWarnings(), testing::Contains(Says("GainSelector")));
    EXPECT_EQ(must(bench.camera().findUnfinishedJob()), (UnfinishedJob{Task::Settings, {"BlackLevel = 1"}}));
    must(bench.camera().rollBackUnfinishedJob());
    EXPECT_EQ(bench.trueValue("BlackLevel"), "7");
}

TEST(RecordFormats, AUnitRecordOfTheSecondFormatGivesTheStoredValue) {
    Bench bench("jai-sw-4000m");
    must(bench.command([&] { return withoutValue(bench.set("Gain=12.04")); }));
    bench.disconnect();
    placeSample("format-2/unit.toml", "units", QDir(userDataFolder("units")).entryList(QDir::Files).value(0));
    must(bench.camera().readAll(Ask::IfUnknown));
    // 200 is twice the unit gain of 100.
    EXPECT_NEAR(*bench.camera().settings()[*bench.features->find(Known::gain)].atPowerOn, 6.02, 0.001);
}

TEST(RecordFormats, AMemoryBanksRecordOfTheFirstFormatGoesIntoTheBackup) {
    Bench bench("xiimus-4096ct");
    must(bench.command([&] { return withoutValue(bench.set("DigitalGainRed=2")); }));
    bench.disconnect();
    QDir(userDataFolder("units")).removeRecursively();
    placeSample("format-1/bank-unit.toml", "units/xiimus-4096ct", "1_a.toml");
    must(storeSettings(bench.camera(), {}, bench.safety));
    EXPECT_EQ(must(readBackup(*bench.features, bench.backupPaths.at(0))).live.at("CD"), "0x02");
}

TEST(RecordFormats, ABackupOfTheThirdFormatBringsBackItsSetsAndThePowerOnOne) {
    Bench bench("adimec-opal-1000m");
    const Backup backup =
        must(readBackup(bench.camera().description(), sourcePath("tests/samples/format-3/backup.toml")));
    must(bench.camera().restore(backup, bench.safety));
    EXPECT_EQ(bench.textValues(Page::PowerOn).at("BL").front(), 40);
    const UserSetContents second = must(bench.camera().readUserSet("2"));
    EXPECT_FALSE(second.isPowerOnSet);
    EXPECT_EQ(second.held->at("BL"), "\"30\"");
}

} // namespace
} // namespace camtune::test
