#include "tests/core/contract.h"

// What every camera must do on a line that is sound, or only has faults.
namespace camtune::test {

TEST_P(Contract, ItHasTheAbilitiesThatItsDescriptionNames) {
    EXPECT_EQ(camera().lut() != nullptr, description().tableShape.has_value());
    EXPECT_EQ(camera().defects() != nullptr, description().defectSlots > 0);
    EXPECT_EQ(std::ssize(must(camera().identify())), description().identityNames.size());
}

TEST_P(Contract, WhatIsSetIsWhatANewConnectionGets) {
    std::size_t taken = 0;
    for (const Feature* feature : settable()) {
        SCOPED_TRACE(feature->name.toStdString());
        must(camera().readAll(Ask::IfUnknown));
        const Assignment asked = someValue(*feature, camera().settings());
        const QString before = bench.liveState();
        if (const Result<Change> change = camera().set({&asked, 1}, Adjust::Yes); !change) {
            EXPECT_EQ(change.error().kind, ErrorKind::BadInput);
            EXPECT_EQ(bench.liveState(), before);
            continue;
        }
        ++taken;
        EXPECT_TRUE(camera().settings().holds(asked));
        must(bench.connect());
        must(camera().readFeatures({&feature, 1}));
        EXPECT_EQ(camera().settings()[*feature].value, asked.value);
    }
    EXPECT_GT(taken, settable().size() * 3 / 4);
}

TEST_P(Contract, ARefusedChangeWritesNothing) {
    must(camera().readAll(Ask::IfUnknown));
    const Settings settings = camera().settings();
    const QString before = bench.liveState();
    for (const Feature* feature : settable()) {
        const Assignment sound = someValue(*settable().at(feature == settable().front() ? 1 : 0), settings);
        const Assignment beyond{feature, feature->isNumber() ? 2 * std::abs(settings[*feature].range.max) + 1 : -7};
        EXPECT_THAT(camera().set(std::array{sound, beyond}, Adjust::Yes), IsRefused(feature->name));
    }
    const Assignment sound = someValue(*settable().front(), settings);
    EXPECT_THAT(camera().set(std::array{sound, sound}, Adjust::Yes), IsRefused("twice"));
    EXPECT_EQ(bench.liveState(), before);
}

TEST_P(Contract, ReadOnlyRefusesEveryKindOfChange) {
    const Backup backup = must(camera().backUp());
    setUpForAJob();
    const QString before = bench.liveState() + bench.storedState();
    must(bench.connect({.baud = {}, .access = Access::ReadOnly, .log = {}}));
    must(camera().readAll(Ask::Again));
    const int writes = bench.conduct().writeFrames;
    const auto refused = IsRefused("read-only");
    EXPECT_THAT(camera().set(std::array{someValue(*settable().front(), camera().settings())}, Adjust::Yes), refused);
    EXPECT_THAT(camera().setRaw(camera().settings().raw), refused);
    EXPECT_THAT(camera().reset(), refused);
    EXPECT_THAT(camera().restore(backup, bench.safety), refused);
    if (hasMemory()) {
        EXPECT_THAT(storeSettings(camera(), {}, bench.safety), refused);
    }
    if (camera().lut()) {
        EXPECT_THAT(camera().lut()->stream(GammaTable::linear(*description().tableShape)), refused);
        EXPECT_THAT(writeGammaTable(camera(), GammaTable::linear(*description().tableShape)), refused);
    }
    if (camera().defects()) {
        EXPECT_THAT(camera().defects()->add(std::array{SensorPoint{1, 2}}), refused);
        EXPECT_THAT(camera().storeDefects(bench.safety), refused);
    }
    EXPECT_EQ(bench.conduct().writeFrames, writes);
    EXPECT_EQ(bench.liveState() + bench.storedState(), before);
}

TEST_P(Contract, ReadingChangesNothing) {
    setUpForAJob();
    const QString before = bench.liveState() + bench.storedState();
    EXPECT_TRUE(readAfresh(bench).complete);
    must(camera().identify());
    while (must(camera().readAhead()))
        must(camera().poll());
    must(camera().backUp());
    must(camera().readHistory());
    QStringList leftOut;
    must(comparePreset(camera(), defaultsOf(camera().settings())));
    must(capturePreset(camera(), {true, true}, leftOut));
    EXPECT_THAT(camera().drainLostValues(), testing::IsEmpty());
    bench.disconnect();
    EXPECT_EQ(bench.liveState() + bench.storedState(), before);
}

TEST_P(Contract, APresetCarriesTheSetUpToAnotherUnitButNotItsCalibration) {
    setUpForAJob(false);
    QStringList leftOut;
    const QString path = scratchPath("Prüfung 検査/a b.toml");
    must(writePreset(description(), must(capturePreset(camera(), {}, leftOut)), path));
    EXPECT_THAT(leftOut, testing::IsEmpty());

    Bench other(GetParam(), unit(2));
    other.features = bench.features;
    other.description = bench.description;
    other.ownDescription = bench.ownDescription;
    const RawValues calibration = description().calibrationIn(readAfresh(other).raw);
    const Preset preset = must(readPreset(description(), path));
    EXPECT_GE(must(comparePreset(other.camera(), preset)).size(), 2U);
    must(applyPreset(other.camera(), preset, Adjust::No));
    EXPECT_THAT(must(comparePreset(other.camera(), preset)), testing::IsEmpty());

    const Settings from = readAfresh(bench);
    const Settings to = readAfresh(other);
    // A gain in dB can depend on the calibration, and then goes to the nearest step of the other unit.
    for (const Feature* feature : settable(true)) {
        // Such a camera takes no value for what it has locked.
        if (!bench.features && from[*feature].whyLocked)
            continue;
        if (description().movesByItself(feature->name, from.raw))
            continue;
        EXPECT_NEAR(*to[*feature].value, *from[*feature].value, feature->name == "Gain" ? 0.041 : 0)
            << feature->name.toStdString();
    }
    EXPECT_EQ(to.table, from.table);
    EXPECT_EQ(description().calibrationIn(to.raw), calibration);

    must(other.camera().reset());
    sim::Options untouched = unit(2);
    untouched.start = sim::Options::Start::Factory;
    EXPECT_EQ(other.liveState(), Bench(GetParam(), untouched).liveState());
}

TEST_P(Contract, WhatIsStoredComesBackAtPowerOn) {
    setUpForAJob();
    const QString live = bench.liveState();
    const Result<StoreReport> stored = storeSettings(camera(), {.defects = true}, bench.safety);
    if (!hasMemory()) {
        EXPECT_THAT(stored, IsRefused("no memory"));
        return;
    }
    must(stored);
    EXPECT_EQ(bench.backupPaths.size(), 1);
    EXPECT_EQ(bench.liveState(), live);
    bench.disconnect();
    bench.simulator->switchOn();
    EXPECT_EQ(bench.liveState(), live);
}

TEST_P(Contract, ABackupBringsBackTheWholeUnit) {
    const QString before = bench.liveState() + bench.storedState();
    Backup taken = must(camera().backUp());
    taken.label = "Line 3 \"left\" \\ <b>検査</b>\n";
    must(writeBackup(description(), taken, scratchPath("unit.toml")));
    setUpForAJob();
    if (hasMemory())
        must(storeSettings(camera(), {.defects = true}, bench.safety));

    const Backup backup = must(readBackup(description(), scratchPath("unit.toml")));
    EXPECT_EQ(backup, taken);
    EXPECT_THAT(must(previewRestore(camera(), backup)).objections, testing::IsEmpty());
    must(camera().restore(backup, bench.safety));
    EXPECT_EQ(bench.liveState() + bench.storedState(), before);

    Bench another(GetParam(), unit(2));
    EXPECT_EQ(must(previewRestore(another.camera(), backup)).objections.empty(),
              QStringList({"mt9v012", "hitachi-kp-f500pcl", "imperx-c1921"}).contains(GetParam()))
        << "these have no serial number, no calibration and no defects";
}

TEST_P(Contract, AStopEndsAJobWithinASecond) {
    const Backup backup = must(camera().backUp());
    setUpForAJob();
    StopFlag stop;
    int stopped = 0;
    for (const std::size_t request : {1, 7, 20}) {
        for (const bool writing : {false, true}) {
            stop = Stop::No;
            bench.beforeSending = nullptr;
            must(bench.connect({.baud = {}, .stop = &stop, .log = {}}));
            bench.sent.clear();
            TimePoint askedAt;
            bench.beforeSending = [&](ByteView) {
                if (bench.sent.size() == request) {
                    stop = Stop::AfterExchange;
                    askedAt = bench.now;
                }
                return Result<>();
            };
            const Result<> result =
                writing
                    ? withoutValue(camera().setRaw(!description().userSets.empty()
                                                       ? backup.live
                                                       : restricted(backup.live, keysOf(description().defaults().raw))))
                    : withoutValue(camera().backUp());
            if (stop == Stop::No)
                continue;
            EXPECT_LT(toSeconds(bench.now - askedAt), 1) << request;
            stopped += !result && result.error().kind == ErrorKind::Cancelled ? 1 : 0;
        }
    }
    bench.beforeSending = nullptr;
    bench.disconnect();
    EXPECT_GE(stopped, 2);
}

TEST_P(Contract, NoSuccessIsFalseOnAFaultyLine) {
    int successes = 0;
    constexpr unsigned rounds = 25;
    for (unsigned round = 1; round <= rounds; ++round) {
        const Feature* feature = settable().at(random() % settable().size());
        const Assignment asked = someValue(*feature, readAfresh(bench));
        const QString before = bench.liveState();
        bench.setFaults(sim::Faults::mixed(0.1, round));
        const Result<Change> change = camera().set({&asked, 1}, Adjust::Yes);
        bench.setFaults({});
        bench.disconnect();
        bench.ask({}, 9600, 15s); // Whatever was on its way arrives.
        successes += change ? 1 : 0;
        if (change) {
            EXPECT_TRUE(readAfresh(bench).holds(asked)) << feature->name.toStdString();
        } else if (change.error().kind == ErrorKind::BadInput) {
            EXPECT_EQ(bench.liveState(), before);
        }
    }
    EXPECT_GT(successes, rounds / 2);
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
}

} // namespace camtune::test
