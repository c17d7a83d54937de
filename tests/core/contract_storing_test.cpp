#include "core/base/files.h"
#include "tests/core/contract.h"

#include <QDir>

// What every camera must do about its permanent memory.
namespace camtune::test {

using testing::Contains;

TEST_P(Contract, APowerCycleInAStoreNeverPassesTheOldStateForTheNew) {
    SKIP_UNLESS(hasMemory());
    must(command([&] {
        return setTwo().and_then([&] {
            return hasWritableDefects() ? camera().defects()->add(std::array{SensorPoint{5, 6}}) : Result<>();
        });
    }));
    std::vector<Job> jobs{{"store", [&] { return store({.defects = true}); }}};
    if (hasWritableDefects())
        jobs.push_back({"defects store", [&] { return camera().storeDefects(bench.safety); }});
    for (const Job& job : jobs) {
        SCOPED_TRACE(job.name);
        throughout(
            job.work, [&](std::size_t request) { bench.cyclePowerAfter(request); },
            [&](const Result<>& result, const Holdings& undisturbed) {
                EXPECT_TRUE(!result || bench.holdings().stored == undisturbed.stored);
            });
    }
}

TEST_P(Contract, AMarkThatIsGoneAfterASilenceFailsAStoreWhateverElseIsUnstored) {
    SKIP_UNLESS(hasMemory() && hasWritableDefects());
    must(command([&] { return camera().defects()->add(std::array{SensorPoint{5, 6}}); }));
    const RawValues stored = bench.holdings().stored;
    EXPECT_THAT(command([&] {
                    bench.cyclePowerAfter(1);
                    return setThird().and_then([&] { return camera().storeDefects(bench.safety); });
                }),
                FailsWith(ErrorKind::Mismatch, "switched off"));
    EXPECT_EQ(bench.holdings().stored, stored);
}

TEST_P(Contract, AChangeIsMarkedAsNotStoredOnLaterConnectionsUntilItIsStored) {
    SKIP_UNLESS(hasMemory());
    const QString name = bench.looseSettings().at(2).section('=', 0, 0);
    const auto stateNow = [&] {
        must(bench.connect());
        must(camera().readAll(Ask::IfUnknown).and_then([&] { return camera().readPowerOnState(); }));
        return camera().settings()[*must(camera().description().require(name))];
    };
    const FeatureState first = stateNow();
    EXPECT_EQ(first.atPowerOn, std::nullopt);
    must(command([&] { return setThird(); }));
    EXPECT_EQ(stateNow().atPowerOn, first.value);
    must(command([&] { return store(); }));
    EXPECT_EQ(stateNow().atPowerOn, std::nullopt);
}

TEST_P(Contract, AStoreThatNamesNoSetTakesTheOneThatTheCameraStartsWith) {
    SKIP_UNLESS(description().userSets.size() > 1);
    const QString second = description().userSets.at(1);
    must(command([&] { return setTwo().and_then([&] { return store({.userSet = second}); }); }));
    for (const bool hasRecord : {true, false}) {
        if (!hasRecord)
            QDir(userDataFolder("units")).removeRecursively();
        must(command([&] { return hasRecord ? setThird() : withoutValue(bench.set("Gain=3")); }));
        must(command([&] {
            return camera().store({}, bench.safety).map([&](const StoreReport& report) {
                EXPECT_EQ(report.userSet, second);
            });
        }));
    }
}

TEST_P(Contract, RecoveringAKilledStoreLeavesTheCameraStartingAsBeforeOrAsAsked) {
    SKIP_UNLESS(description().userSets.size() > 2);
    const QStringList sets = description().userSets;
    // Other software has filled the sets, so CamTune has no record of the one that the camera starts with.
    for (const auto& [set, level] : {std::pair{0, 5}, {1, 6}, {2, 7}})
        must(command([&] {
            return bench.set(QString("Gain=%1").arg(level))
                .and_then([&](const Change&) {
                    return hasReadableTable() ? writeGammaTable(camera(), curve(level / 10.0)) : Result<>();
                })
                .and_then([&] { return store({.userSet = sets.at(set)}); });
        }));
    QDir(userDataFolder("units")).removeRecursively();
    must(command([&] { return setThird(); }));
    const Holdings before = bench.holdings();
    throughout([&] { return store({.userSet = sets.at(1)}); }, [&](std::size_t request) { killAt(request); },
               [&](const Result<>& /*result*/, const Holdings& undisturbed) {
                   must(command([&] { return camera().rollBackUnfinishedJob(); }));
                   const Holdings after = bench.holdings();
                   EXPECT_EQ(after.live, before.live);
                   EXPECT_TRUE(after.stored == before.stored || after.stored == undisturbed.stored);
               });
}

TEST_P(Contract, AKilledStoreIsFinishedByStoringAgain) {
    SKIP_UNLESS(hasMemory());
    must(command([&] { return setTwo(); }));
    const Work work = [&] { return store({.userSet = description().userSets.value(1)}); };
    throughout(
        work, [&](std::size_t request) { killAt(request); },
        [&](const Result<>& /*result*/, const Holdings& undisturbed) {
            must(command(work));
            EXPECT_EQ(bench.holdings().live, undisturbed.live);
            EXPECT_EQ(bench.holdings().stored, undisturbed.stored);
        });
}

TEST_P(Contract, TheBackupBeforeAStoreBringsBackWhatWasStored) {
    SKIP_UNLESS(hasMemory());
    must(command([&] { return setThird().and_then([&] { return store(); }); }));
    const RawValues stored = bench.holdings().stored;
    setUpForAJob();
    must(command([&] { return store({.defects = true}); }));
    ASSERT_NE(bench.holdings().stored, stored);

    const Backup automatic = must(readBackup(description(), bench.backupPaths.back()));
    const RestoreReport report = must(camera().restore(automatic, bench.safety));
    EXPECT_EQ(bench.holdings().stored, stored);
    EXPECT_EQ(report.warnings.filter("next power-off").size(), bench.holdings().live == stored ? 0 : 1);
}

TEST_P(Contract, TheBackupHoldsTheTableOfASetAlsoIfTheUnitRecordIsWrongAboutIt) {
    SKIP_UNLESS(hasUserSets() && hasReadableTable());
    must(command([&] { return writeGammaTable(camera(), curve(0.5)).and_then([&] { return store(); }); }));
    const RawValues stored = bench.holdings().stored;
    // The record misses the first change, and so takes its table for the stored one.
    must(command([&] { return writeGammaTable(camera(), curve(0.6)); }));
    QDir(userDataFolder("units")).removeRecursively();
    must(command([&] { return writeGammaTable(camera(), curve(0.7)); }));
    bench.simulator->switchOn();

    must(command([&] { return setTwo().and_then([&] { return store(); }); }));
    must(camera().restore(must(readBackup(description(), bench.backupPaths.back())), bench.safety));
    EXPECT_EQ(bench.holdings().stored, stored);
}

TEST_P(Contract, ARestoreThatMeetsAPowerCycleOrAKillIsNoFalseSuccessAndCanBeRepeated) {
    const Backup first = must(camera().backUp());
    must(command([&] { return setTwo().and_then([&] { return hasMemory() ? store() : Result<>(); }); }));
    expectRepeatable([&] { return withoutValue(camera().restore(first, bench.safety)); });
}

TEST_P(Contract, AResetThatMeetsAPowerCycleOrAKillIsNoFalseSuccessAndCanBeRepeated) {
    must(command([&] { return setThird().and_then([&] { return hasMemory() ? store() : Result<>(); }); }));
    must(command([&] { return setTwo(); }));
    expectRepeatable([&] { return camera().reset(); });
}

TEST_P(Contract, TheBackupBeforeARestoreBringsBackBothStatesAndSaysThatTheyDiffer) {
    SKIP_UNLESS(hasMemory());
    const Backup first = must(camera().backUp());
    must(setThird().and_then([&] { return store(); }).and_then([&] { return setTwo(); }));
    const Holdings before = bench.holdings();
    EXPECT_THAT(must(camera().restore(first, bench.safety)).warnings.filter("next power-off"), testing::IsEmpty());

    const Backup automatic = must(readBackup(description(), bench.backupPaths.back()));
    EXPECT_THAT(must(camera().restore(automatic, bench.safety)).warnings, Contains(Says("next power-off")));
    EXPECT_EQ(bench.holdings().live, before.live);
    EXPECT_EQ(bench.holdings().stored, before.stored);
}

TEST_P(Contract, TheBackupHoldsASetThatOtherSoftwareHasSavedAndThatIsNotInUse) {
    SKIP_UNLESS(hasUserSets());
    must(setThird().and_then([&] { return store({.userSet = "UserSet2"}); }));
    const RawValues second = bench.holdings().stored;
    must(camera().reset().and_then([&] { return setTwo(); }).and_then([&] { return store({.userSet = "UserSet1"}); }));
    const RawValues first = bench.holdings().stored;
    bench.disconnect();
    std::filesystem::remove_all(userDataFolder("units").toStdString());

    must(store({.userSet = "UserSet2"}));
    must(camera().restore(must(readBackup(description(), bench.backupPaths.back())), bench.safety));
    EXPECT_EQ(bench.holdings().stored, first);
    const RawValues held = must(camera().readUserSet("UserSet2")).held.value();
    EXPECT_EQ(restricted(second, keysOf(held)), restricted(held, keysOf(second)));
    EXPECT_EQ(bench.holdings().stored, first) << "a look changes nothing";
}

TEST_P(Contract, ASaveThatIsIgnoredFailsAndLeavesThePowerOnSet) {
    SKIP_UNLESS(hasUserSets());
    must(setThird().and_then([&] { return store({.userSet = "UserSet1"}); }).and_then([&] { return setTwo(); }));
    const Holdings before = bench.holdings();
    for (const bool loadsToo : {false, true}) {
        bench.beforeSending = [&](ByteView request) {
            bench.setFaults({.ignored = bench.savesSet(request) || (loadsToo && bench.loadsSet(request)) ? 1.0 : 0.0});
            return Result<>();
        };
        EXPECT_FALSE(store({.userSet = "UserSet2"}));
        if (!loadsToo) {
            EXPECT_EQ(camera().drainWarnings().filter("Check the other sets").size(), bench.features ? 1 : 0);
        }
        EXPECT_EQ(bench.holdings().live, before.live);
        EXPECT_EQ(bench.holdings().stored, before.stored);
        must(camera().keepUnfinishedJob());
    }
    bench.beforeSending = nullptr;
}

TEST_P(Contract, ASaveIsNotSentAgainToACameraThatHasRestarted) {
    SKIP_UNLESS(hasUserSets());
    must(command([&] {
        return setThird().and_then([&] { return store({.userSet = "UserSet1"}); }).and_then([&] { return setTwo(); });
    }));
    const Holdings before = bench.holdings();
    int saves = 0;
    bench.beforeSending = [&](ByteView request) {
        if (!bench.simulator->isOn())
            bench.simulator->switchOn();
        if (bench.savesSet(request) && ++saves == 1)
            bench.simulator->switchOff();
        return Result<>();
    };
    EXPECT_THAT(command([&] { return store({.userSet = "UserSet2"}); }), FailsWith(ErrorKind::Mismatch, "power cycle"));
    EXPECT_EQ(saves, 1);
    EXPECT_EQ(bench.holdings().live, before.live);
    EXPECT_EQ(bench.holdings().stored, before.stored);
}

TEST_P(Contract, AStoreNamesEachTableThatWillNotComeBack) {
    SKIP_UNLESS(hasMemory() && (hasReadableTable() || hasWritableDefects()));
    sim::Options options = unit(1);
    options.setsKeepTables = false;
    bench.disconnect();
    bench.simulator = Bench(GetParam(), options).simulator;
    must(command([&] { return hasReadableTable() ? writeGammaTable(camera(), curve()) : Result<>(); }));
    must(command([&] {
        return hasWritableDefects() ? camera().defects()->add(std::array{SensorPoint{5, 6}}) : Result<>();
    }));

    const QStringList warnings = must(storeSettings(camera(), {}, bench.safety)).warnings;
    const Holdings after = bench.holdings();
    const RawValues lost = differing(after.live, after.stored);
    EXPECT_EQ(!warnings.filter("gamma curve").empty(), lost.contains(tableKey()));
    EXPECT_EQ(!warnings.filter("defect table").empty(), lost.contains(defectsKey));
    EXPECT_THAT(valuesOfKind(lost, KeyKind::Setting), testing::IsEmpty());
    if (hasWritableDefects()) {
        const Result<> stored = camera().storeDefects(bench.safety);
        EXPECT_EQ(stored.has_value(), bench.holdings().stored.at(defectsKey) == after.live.at(defectsKey));
        EXPECT_TRUE(stored || camera().drainWarnings().filter("have been stored there too").empty());
    }
}

TEST_P(Contract, NothingPermanentIsWrittenWithoutABackup) {
    SKIP_UNLESS(hasMemory());
    const Backup backup = must(camera().backUp());
    must(setTwo());
    must(makeFolder(userDataFolder({})));
    must(writeFile(userDataFolder("backups"), "in the way"));
    const Holdings before = bench.holdings();
    EXPECT_THAT(store(), IsRefused("Without a backup"));
    EXPECT_THAT(camera().restore(backup, bench.safety), IsRefused("Without a backup"));
    EXPECT_EQ(bench.holdings().live, before.live);
    EXPECT_EQ(bench.holdings().stored, before.stored);
}

TEST_P(Contract, AnEntryOffTheSensorIsListedBackedUpAndRestored) {
    SKIP_UNLESS(hasWritableDefects() && !GetParam().startsWith("jai"));
    const TablePoint beyond{description().sensorSize.width() + 620, 7};
    bench.disconnect();
    if (bench.features) {
        bench.simulator->poke("defects", 20, static_cast<std::uint16_t>(beyond.x));
        bench.simulator->poke("defects", 21, static_cast<std::uint16_t>(beyond.y));
    } else {
        bench.withRegisters([&](sim::GenicamRegisters& own) { own.setDefects({{beyond.x, beyond.y}}); });
    }
    const QString before = bench.holdings().live.at(defectsKey);
    must(writeBackup(description(), must(camera().backUp()), scratchPath("unit.toml")));
    const Backup backup = must(readBackup(description(), scratchPath("unit.toml")));
    EXPECT_THAT(pointsOf(*backup.defects), Contains(beyond));
    must(camera().defects()->add(std::array{SensorPoint{5, 6}}));
    must(camera().restore(backup, bench.safety));
    EXPECT_EQ(bench.holdings().stored.at(defectsKey), before);
}

} // namespace camtune::test
