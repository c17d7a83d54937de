#include "core/base/files.h"
#include "core/camera/fast_line.h"
#include "tests/core/contract.h"

#include <QDir>

// What every camera must do about a job that is disturbed or cut off.
namespace camtune::test {

TEST_P(Contract, APowerCycleInAJobIsNeverASuccessThatIsNotSo) {
    int named = 0;
    for (const Job& job : liveJobs()) {
        SCOPED_TRACE(job.name);
        throughout(
            job.work, [&](std::size_t request) { bench.cyclePowerAfter(request); },
            [&](const Result<>& result, const Holdings& undisturbed) {
                named +=
                    !result && result.error().message.contains(QRegularExpression("power cycle|switched off")) ? 1 : 0;
                EXPECT_TRUE(!result || bench.holdings().live == undisturbed.live);
            });
    }
    EXPECT_GT(named, 0);
}

TEST_P(Contract, APowerCycleThatTakesAnEarlierMarkFailsTheNextOne) {
    SKIP_UNLESS(hasWritableDefects());
    // The mark fills a gap, so the end of the table looks the same without it.
    const TablePoint factory = defectsIn(bench.holdings().live.at(defectsKey))->front().point;
    must(command([&] {
        return camera().defects()->remove(std::array{SensorPoint{factory.x, factory.y}}).and_then([&] {
            return camera().defects()->add(std::array{SensorPoint{5, 6}});
        });
    }));
    EXPECT_FALSE(command([&]() -> Result<> {
        RETURN_ON_ERROR(camera().defects()->readRest());
        bench.simulator->switchOn();
        bench.now += 1500ms;
        return camera().confirm();
    }));
}

TEST_P(Contract, AKilledJobIsNamedStopsAStoreAndIsRolledBack) {
    int named = 0;
    for (const Job& job : liveJobs()) {
        SCOPED_TRACE(job.name);
        const Holdings before = bench.holdings();
        throughout(
            job.work, [&](std::size_t request) { killAt(request); },
            [&](const Result<>& result, const Holdings& undisturbed) {
                const RawValues left = bench.holdings().live;
                must(command([&]() -> Result<> {
                    LET_OR_RETURN(unfinished, camera().findUnfinishedJob());
                    EXPECT_TRUE(unfinished || left == before.live || left == undisturbed.live);
                    if (result || !unfinished)
                        return {};
                    ++named;
                    if (hasMemory()) {
                        EXPECT_THAT(store(), IsRefused("not finished"));
                    }
                    return camera().rollBackUnfinishedJob().map([&] { EXPECT_EQ(bench.holdings().live, before.live); });
                }));
                EXPECT_EQ(bench.holdings().stored, before.stored);
                EXPECT_THAT(QDir(userDataFolder("journal")).entryList(QDir::Files), testing::IsEmpty());
            });
    }
    EXPECT_GT(named, 0);
}

TEST_P(Contract, AChangeThatIsGoneAfterASilenceIsNamedByAProcedureWhateverElseIsUnstored) {
    // Where the stored settings can be read, no value can seem unstored by mistake.
    SKIP_UNLESS(description().powerOnMemory != PowerOnMemory::Readable);
    must(command([&] { return setTwo(); }));
    QStringList said;
    const Result<> result = command([&]() -> Result<> {
        bench.cyclePowerAfter(1);
        RETURN_ON_ERROR(setThird());
        return camera().runAndPutBack(Task::Check, [] { return Result<>(); }).map([&] {
            said = camera().drainWarnings();
        });
    });
    EXPECT_THAT(result ? said.join(' ') : result.error().message, Says("switched off"));
}

TEST_P(Contract, AKilledJobIsFinishedByRepeatingIt) {
    for (const Job& job : liveJobs()) {
        SCOPED_TRACE(job.name);
        throughout(
            job.work, [&](std::size_t request) { killAt(request); },
            [&](const Result<>& result, const Holdings& undisturbed) {
                // A removal that had got to its end has nothing left to remove.
                if (!result && !command(job.work)) {
                    EXPECT_EQ(job.name, "defects remove");
                }
                must(command([&] {
                    return camera().findUnfinishedJob().map(
                        [](const auto& unfinished) { EXPECT_EQ(unfinished, std::nullopt); });
                }));
                EXPECT_EQ(inAnySlots(bench.holdings().live), inAnySlots(undisturbed.live));
            });
    }
}

TEST_P(Contract, WhatIsSetOrMarkedAfterAKillOutlastsTheRecovery) {
    const auto goOn = [&] {
        return setThird().and_then([&] {
            return hasWritableDefects() ? camera().defects()->add(std::array{SensorPoint{90, 91}}) : Result<>();
        });
    };
    const QJsonObject start = bench.simulator->saveState();
    must(command(goOn));
    const RawValues expected = inAnySlots(bench.holdings().live);
    bench.simulator->restoreState(start);

    int recovered = 0;
    for (const Job& job : liveJobs()) {
        SCOPED_TRACE(job.name);
        throughout(
            job.work, [&](std::size_t request) { killAt(request); },
            [&](const Result<>& /*result*/, const Holdings& /*undisturbed*/) {
                bool isUnfinished = false;
                must(command([&] {
                    return camera().findUnfinishedJob().map(
                        [&](const auto& unfinished) { isUnfinished = unfinished.has_value(); });
                }));
                if (!isUnfinished)
                    return;
                must(command(goOn));
                must(command([&] { return camera().rollBackUnfinishedJob(); }));
                EXPECT_EQ(inAnySlots(bench.holdings().live), expected);
                ++recovered;
            });
    }
    EXPECT_GT(recovered, 0);
}

TEST_P(Contract, WhatAKilledReadingHasMovedIsPutBackByTheNextConnection) {
    must(command([&] { return setTwo(); }));
    const Holdings before = bench.holdings();
    throughout([&] { return withoutValue(camera().backUp()); }, [&](std::size_t request) { killAt(request); },
               [&](const Result<>& /*result*/, const Holdings& /*undisturbed*/) {
                   must(command([] { return Result<>(); }));
                   EXPECT_EQ(bench.holdings().selectors, before.selectors);
                   EXPECT_EQ(bench.holdings().live, before.live);
               });
}

TEST_P(Contract, AProcedurePutsAllBackAfterAPowerCycleAndFails) {
    must(command([&] { return setTwo(); }));
    const RawValues before = bench.holdings().live;
    const Work waitForFrames = [&] {
        bench.now += 1500ms;
        bench.simulator->switchOn();
        return Result<>();
    };
    const auto procedure = [&] {
        return camera().runAndPutBack(Task::Search, [&] { return setThird().and_then(waitForFrames); });
    };
    EXPECT_THAT(command(procedure), FailsWith(ErrorKind::Mismatch, "has put them back"));
    EXPECT_EQ(bench.holdings().live, before);
    EXPECT_THAT(QDir(userDataFolder("journal")).entryList(QDir::Files), testing::IsEmpty());
}

TEST_P(Contract, AWriteThatIsAcknowledgedAndIgnoredIsNoSuccess) {
    const Holdings before = bench.holdings();
    const std::vector<Job> jobs = liveJobs();
    bench.setFaults({.ignored = 1});
    for (const Job& job : jobs)
        EXPECT_FALSE(command(job.work)) << job.name;
    EXPECT_EQ(bench.holdings().live, before.live);
}

TEST_P(Contract, OnALineTooPoorToConfirmAJobFails) {
    const Result<> result = command([&] {
        return setTwo().map([&] {
            // From now on every request comes after a pause in which the camera could have restarted.
            bench.now += 400ms;
            bench.beforeSending = [&](ByteView) {
                bench.now += 400ms;
                camera().driver().line().interruptions();
                return Result<>();
            };
        });
    });
    EXPECT_THAT(result, FailsWith(ErrorKind::Garbled, ""));
}

TEST_P(Contract, APowerCycleWhileTheBaudRateIsPutBackIsNoSuccess) {
    const Work work = [&] {
        FastLine line;
        return line.raise(camera()).and_then([&] { return setTwo(); }).and_then([&] { return line.finish(camera()); });
    };
    throughout(
        work, [&](std::size_t request) { bench.cyclePowerAfter(request); },
        [&](const Result<>& result, const Holdings& undisturbed) {
            EXPECT_TRUE(!result || bench.holdings().live == undisturbed.live);
        });
}

TEST_P(Contract, AnIgnoredChoiceOfASlotNeverCostsAnotherEntry) {
    SKIP_UNLESS(hasWritableDefects());
    const auto pointsHeld = [&] { return pointsOf(must(defectsIn(bench.holdings().live.at(defectsKey)))); };
    const std::set<TablePoint> factory = pointsHeld();
    must(camera().defects()->readRest());
    bench.setFaults({.ignored = 0.3});
    // Judging every request takes too long for the STC, whose slots the soak covers.
    const bool judgesEachRequest = !description().userSets.empty();
    bench.beforeSending = [&](ByteView) {
        EXPECT_TRUE(!judgesEachRequest || HasFailure() || std::ranges::includes(pointsHeld(), factory));
        return Result<>();
    };
    for (int x = 1; x <= 6; ++x)
        std::ignore = camera().defects()->add(std::array{SensorPoint{x, 5}});
    EXPECT_TRUE(std::ranges::includes(pointsHeld(), factory));
    bench.beforeSending = nullptr;
    EXPECT_GT(pointsHeld().size(), factory.size());
}

TEST_P(Contract, AnEntryThatMovesIntoAGapIsInTheCameraAtEveryMoment) {
    SKIP_UNLESS(hasWritableDefects() && hasUserSets());
    const auto pointsHeld = [&] { return pointsOf(must(defectsIn(bench.holdings().live.at(defectsKey)))); };
    for (int x = 1; x <= 6; ++x)
        must(camera().defects()->add(std::array{SensorPoint{x, 10 + x}}));
    std::set<TablePoint> staying = pointsHeld();
    bench.setFaults({.ignored = 0.3});
    bench.beforeSending = [&](ByteView) {
        EXPECT_TRUE(HasFailure() || std::ranges::includes(pointsHeld(), staying));
        return Result<>();
    };
    for (int x = 1; x <= 3; ++x) {
        staying.erase(camera().defects()->map().toTable({x, 10 + x}));
        std::ignore = camera().defects()->remove(std::array{SensorPoint{x, 10 + x}});
    }
    bench.beforeSending = nullptr;
    EXPECT_LT(pointsHeld().size(), staying.size() + 3);
}

TEST_P(Contract, AJobThatIsRefusedHalfWayIsRolledBack) {
    const Holdings before = bench.holdings();
    const auto refusedAtTheEnd = [&]() -> Result<> {
        for (const Job& job : liveJobs())
            RETURN_ON_ERROR(job.work());
        return badInput("No.");
    };
    EXPECT_THAT(command([&] { return camera().transaction(Task::Preset, refusedAtTheEnd); }),
                IsRefused("No. Nothing has changed."));
    EXPECT_EQ(bench.holdings().live, before.live);
}

TEST_P(Contract, APresetWithDefectsThatTheCameraCannotTakeChangesNothing) {
    SKIP_UNLESS(description().defectSlots > 0);
    Preset preset{assignmentsOf(description(), "BlackLevel=9"), {}, std::vector<SensorPoint>(), {}, false, {}, {}};
    for (int x = 1; x <= (description().defectsWritable ? description().defectSlots : 1); ++x)
        preset.defects->push_back({x, 1});
    const Holdings before = bench.holdings();
    EXPECT_THAT(applyPreset(camera(), preset, Adjust::No), IsRefused("defect table"));
    EXPECT_EQ(bench.holdings().live, before.live);
}

TEST_P(Contract, AJournalThatCannotBeWrittenGivesAWarning) {
    must(makeFolder(userDataFolder({})));
    must(writeFile(userDataFolder("journal"), "in the way"));
    must(setTwo());
    EXPECT_THAT(camera().drainWarnings(), testing::Contains(Says("will not be able to take it back")));
}

} // namespace camtune::test
