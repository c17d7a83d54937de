#include "core/base/files.h"
#include "core/procedures/auto_adjust.h"
#include "core/procedures/camera_check.h"
#include "core/procedures/defect_proof.h"
#include "core/procedures/defect_search.h"
#include "core/sim/sim_source.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "core/storage/restore.h"
#include "tests/support/bench.h"
#include "tests/support/system.h"

#include <QDir>
#include <QRegularExpression>
#include <iostream>

namespace camtune::test {
namespace {

bool hasDefect(const RawValues& state, SensorPoint point) {
    return std::ranges::count(must(defectsIn(state.at(defectsKey))), TablePoint{point.x, point.y},
                              &DefectEntry::point) == 1;
}

/// One run of the program, and what its success promises.
struct SoakCommand {
    std::string name;
    Work work;
    /// `before` is from when the camera first answered. A power cycle before that came before the command.
    std::function<bool(const Holdings& before, const Holdings& after)> isSo;

    bool isProcedure() const {
        return std::set<std::string>{"auto exposure", "defects detect", "defects verify", "check"}.contains(name);
    }
};

enum class Mishap { None, PowerCycle, Kill, FailingWrite };

/// Whole commands, each on a new connection over a line with faults, to a camera that ignores some writes. Most also
/// meet a power cycle or a kill at some request, or a full disk. Each is judged by the simulator's live and stored
/// state. After some commands the unit is restored from the first backup that CamTune made of it, compared with its
/// factory state, and replaced.
class CommandSoak : public testing::TestWithParam<QString> {
protected:
    static constexpr int commandsPerUnit = 60;

    Camera& camera() { return bench->camera(); }
    const Description& description() const { return bench->features ? *bench->features : *bench->ownDescription; }
    bool hasMemory() const { return description().powerOnMemory != PowerOnMemory::None; }
    bool hasTable() const { return description().tableShape && description().tableReadable; }
    bool hasDefects() const { return description().defectSlots > 0 && description().defectsWritable; }
    bool setsHoldDefects() const { return bench->features && !description().userSets.empty(); }
    bool has(const QString& feature) const { return description().require(feature).has_value(); }
    std::size_t below(std::size_t limit) { return random() % limit; }
    Holdings holdings() const { return bench->holdings(); }

    void replaceUnit() {
        sim::Options options = freeRunning();
        // The factory's defects move with the number, and must stay on the sensor.
        options.unit = 1 + units++ % 400;
        options.factoryDefects = static_cast<int>(below(3) * 4);
        options.multiByteWrites = below(4) != 0;
        options.unlockSurvivesBankSwitch = below(4) != 0;
        options.silentWhileBusy = below(2) != 0;
        options.defectSaveAcknowledgedLast = below(2) != 0;
        options.rs232 = below(2) != 0;
        options.echoWrites = below(2) != 0;
        options.otherReplies = options.echoWrites;
        options.saveTime = 100ms * below(25);
        options.loadsReloadDefects = below(2) != 0;
        options.faults.seed = static_cast<unsigned>(random());
        capture.reset();
        bench.emplace(GetParam(), options);
        must(bench->command([] { return Result<>(); }));
        factory = holdings();
        backup.reset();
        isSaveInDoubt = false;
        const double chance = std::array{0.0, 0.005, 0.05}.at(below(3));
        faults = sim::Faults::mixed(chance, 0);
        faults.ignored = chance / 4;
        faults.failed = 2 * chance;
        for (const char* folder : {"backups", "units"})
            QDir(userDataFolder(folder)).removeRecursively();
    }

    Assignment someGenicamAssignment() {
        const RawValues settings = valuesOfKind(factory.live, KeyKind::Setting);
        const Feature& feature = *must(description().require(
            std::next(settings.begin(), static_cast<std::ptrdiff_t>(below(settings.size())))->first));
        if (!feature.isNumber())
            return {&feature, static_cast<double>(below(std::max<std::size_t>(2, feature.choices.size())))};
        // Multiples of 8 are on every grid that the simulator's description shows.
        const bool isLength = feature.name.contains(QRegularExpression("Width|Height|Offset|Exposure|Delay"));
        return {&feature,
                static_cast<double>(isLength ? 8 * below(100) : 1 + below(feature.name.contains("Binning") ? 2 : 4))};
    }

    Assignments someAssignments(std::size_t count) {
        Assignments assignments;
        while (assignments.size() < count) {
            Assignment assignment;
            if (!bench->features) {
                assignment = someGenicamAssignment();
            } else if (const RegisterFeature& feature =
                           bench->features->features.at(below(bench->features->features.size()));
                       feature.writable() && feature.type != FeatureType::Command && !feature.host && !feature.view &&
                       !feature.broadcast) {
                assignment = randomAssignment(feature, withHostDefaults(*bench->features, bench->truth()), random);
            }
            if (assignment.feature && std::ranges::count(assignments, assignment.feature, &Assignment::feature) == 0)
                assignments.push_back(assignment);
        }
        return assignments;
    }

    std::vector<SensorPoint> somePixels() {
        std::vector<SensorPoint> points(1 + below(6));
        for (SensorPoint& point : points)
            point = {1 + static_cast<int>(below(5)), 1 + static_cast<int>(below(5))};
        return points;
    }

    GammaTable someTable() {
        return *GammaTable::power(*description().tableShape, 0.3 + static_cast<double>(below(200)) / 100);
    }

    /// Whether the camera holds the values, to the step that the feature has.
    bool holdsValues(const Assignments& assignments, const RawValues& live) const {
        return std::ranges::all_of(assignments, [&](const Assignment& asked) {
            if (!bench->features) {
                const QString& name = asked.feature->name;
                const std::optional<QString> held = lookUp(live, name == "Gain" ? "Gain[All]" : name);
                const double wanted = name == "TriggerDelay" ? 35 * std::round(asked.value / 35) : asked.value;
                return held ? parseValue(*asked.feature, unquoted(*held)) == wanted
                            : live.at("BalanceWhiteAuto") == "\"Continuous\"";
            }
            const Registers state = withHostDefaults(*bench->features, bench->features->fromRaw(live));
            const auto& automatic = asRegisters(*asked.feature).automatic;
            return holdsNearest(asked, state) || (automatic && automatic->evaluate(state) != 0);
        });
    }

    /// The holdings of a GenICam camera lack such values already.
    RawKeys automaticKeys(const RawValues& live) const {
        RawKeys keys;
        if (!bench->features)
            return keys;
        const Registers state = withHostDefaults(*bench->features, bench->features->fromRaw(live));
        for (const RegisterFeature& feature : bench->features->features)
            if (feature.automatic && feature.automatic->evaluate(state) != 0)
                keys.merge(keysOfFeature(feature));
        return keys;
    }

    bool holdsTable(const GammaTable& table, const RawValues& live) const {
        return live.contains(tableKey()) ? live.at(tableKey()) == rawOf(table) : bench->trueTable() == table;
    }

    SoakCommand set(const Assignments& assignments) {
        return {"set", [=, this] { return withoutValue(camera().set(assignments, Adjust::Yes)); },
                [=, this](const Holdings&, const Holdings& after) { return holdsValues(assignments, after.live); }};
    }

    SoakCommand apply() {
        Preset preset;
        preset.features = someAssignments(4);
        if (hasTable())
            preset.table = someTable();
        if (hasDefects() && below(2) == 0)
            preset.defects = somePixels();
        return {"apply", [=, this] { return withoutValue(applyPreset(camera(), preset, Adjust::Yes)); },
                [=, this](const Holdings&, const Holdings& after) {
                    return holdsValues(preset.features, after.live) &&
                           (!preset.table || holdsTable(*preset.table, after.live)) &&
                           std::ranges::all_of(preset.defects.value_or(std::vector<SensorPoint>()),
                                               [&](SensorPoint point) { return hasDefect(after.live, point); });
                }};
    }

    SoakCommand writeTable() {
        const GammaTable table = someTable();
        const Assignments on = has("LUTEnable") ? assignmentsOf(description(), "LUTEnable=1") : Assignments();
        return {"lut", [=, this] { return writeGammaTable(camera(), table); },
                [=, this](const Holdings&, const Holdings& after) {
                    return holdsTable(table, after.live) && holdsValues(on, after.live);
                }};
    }

    SoakCommand editDefects(const std::vector<SensorPoint>& points, bool adding) {
        const auto printed = std::make_shared<QString>();
        return {adding ? "defects import" : "defects remove",
                [=, this]() -> Result<> {
                    DefectList& table = *camera().defects();
                    RETURN_ON_ERROR(adding ? table.add(points) : bench->safety.removeDefects(camera(), points));
                    return table.readRest().map([&] { *printed = table.raw(); });
                },
                [=](const Holdings&, const Holdings& after) {
                    return (printed->isEmpty() || *printed == after.live.at(defectsKey)) &&
                           std::ranges::all_of(
                               points, [&](SensorPoint point) { return hasDefect(after.live, point) == adding; });
                }};
    }

    SoakCommand editDefects() {
        const DefectEntries present = must(defectsIn(holdings().live.at(defectsKey)));
        if (present.empty() || below(5) < 3)
            return editDefects(somePixels(), true);
        return editDefects({DefectRule().toSensor(present[below(present.size())].point, {})}, false);
    }

    SoakCommand storeTable() {
        return {"defects store", [this] { return camera().storeDefects(bench->safety); },
                [](const Holdings& before, const Holdings& after) {
                    return after.stored.at(defectsKey) == before.live.at(defectsKey) &&
                           after.live.at(defectsKey) == before.live.at(defectsKey);
                }};
    }

    SoakCommand store() {
        const StoreExtras extras{.calibration = below(3) == 0,
                                 .defects = below(2) == 0,
                                 .userSet = description()
                                                .userSets.first(std::min<qsizetype>(2, description().userSets.size()))
                                                .value(static_cast<qsizetype>(below(6)))};
        return {"store", [=, this] { return withoutValue(storeSettings(camera(), extras, bench->safety)); },
                [=, this](const Holdings& before, const Holdings& after) {
                    RawKeys spared = extras.calibration ? RawKeys() : description().calibrationKeys();
                    if (!extras.defects && !setsHoldDefects())
                        spared.insert(defectsKey);
                    return after.stored == overlaid(before.live, restricted(before.stored, spared)) &&
                           after.live == before.live;
                }};
    }

    /// What the backup says of the live state, in the terms of Holdings.
    RawValues liveIn(const Backup& file) const {
        RawValues values = description().settingsIn(file.live);
        if (hasDefects())
            values[defectsKey] = rawOf(*file.defects);
        return values;
    }

    bool holdsBackup(const Backup& file, const Holdings& state) const {
        // An automatic control owns its value.
        const auto isOn = [&](const QString& control) { return lookUp(file.live, control) == "\"Continuous\""; };
        RawKeys automatic = isOn("ExposureAuto") ? RawKeys{"ExposureTime"} : RawKeys();
        if (isOn("BalanceWhiteAuto"))
            automatic.insert({"BalanceRatio[Red]", "BalanceRatio[Blue]"});
        return without(state.live, automatic) == without(liveIn(file), automatic) &&
               (file.powerOn.empty() ||
                withoutKind(state.stored, KeyKind::Defects) == description().settingsIn(file.powerOn));
    }

    SoakCommand backUp() {
        const QString path = scratchPath(QString("unit %1.toml").arg(units % 2));
        if (!backup)
            QFile::remove(path);
        backupPath = path;
        return {"backup",
                [=, this] {
                    return camera().backUp().and_then(
                        [&](const Backup& taken) { return writeBackup(description(), taken, path); });
                },
                [=, this](const Holdings& before, const Holdings& after) {
                    const Result<Backup> file = readBackup(description(), path);
                    return file && (holdsBackup(*file, before) || holdsBackup(*file, after));
                }};
    }

    SoakCommand restore(const Backup& file) {
        const auto work = [=, this]() -> Result<> {
            LET_OR_RETURN(report, camera().restore(file, bench->safety));
            return report.notRestored.empty() ? Result<>() : fail(ErrorKind::Mismatch, describe(report));
        };
        return {"restore", work, [=, this](const Holdings&, const Holdings& after) {
                    return holdsBackup(file, after) &&
                           lookUp(after.stored, defectsKey) == lookUp(after.live, defectsKey) &&
                           (description().powerOnMemory != PowerOnMemory::Unreadable || after.stored == after.live);
                }};
    }

    /// Frames take real time, so the camera is first made quick.
    bool makeFramesQuick() {
        QStringList settings{"Decimation=off",
                             "Width=96",
                             "Height=64",
                             "OffsetX=0",
                             "OffsetY=0",
                             "LinePeriodExtension=0",
                             "ExposureAuto=Off",
                             "ExposureTime=2000",
                             "HorizontalBlankingA=244",
                             "HorizontalBlankingB=244",
                             "VerticalBlankingA=29",
                             "VerticalBlankingB=29"};
        if (!description().userSets.empty())
            settings << (bench->features ? QStringList{"AcquisitionFrameRate=100", "GainAuto=Off"}
                                         : QStringList{"AcquisitionFrameRateEnable=0"});
        settings.removeIf([this](const QString& setting) { return !has(setting.section('=', 0, 0)); });
        return bench->command([&] { return withoutValue(bench->set(settings.join(' '), Adjust::Yes)); }).has_value();
    }

    SoakCommand procedure() {
        capture = std::make_shared<Capture>(
            SourcePlan{[own = bench->simulator]() -> Result<SourcePtr> { return sim::openSimSource(own); }, false});
        const std::size_t kind = makeFramesQuick() ? below(4) : 0;
        const bool adjusts = kind == 1 && has("ExposureTime");
        const bool searches = kind == 2 && !description().lineScan;
        const bool proves = kind == 3 && hasDefects();
        const auto reached = std::make_shared<Assignments>();
        const auto warned = std::make_shared<bool>(false);
        const auto run = [=, this]() -> Result<> {
            // A camera that has restarted may wait for a trigger, which the user would not sit out.
            const auto cancelled = [this, waits = 0]() mutable {
                if (restartAtFrame && (*restartAtFrame)-- == 0) {
                    restartAtFrame.reset();
                    bench->struck = true;
                    bench->now += 1500ms;
                    bench->simulator->switchOn();
                }
                return bench->struck && ++waits > 12;
            };
            const ProcedureContext context{&camera(), capture, {}, cancelled};
            if (adjusts)
                return autoExpose(context, std::nullopt).map([&](const Adjusted&) {
                    *reached = {
                        {description().find(Known::exposureTime), *camera().settings().valueOf(Known::exposureTime)}};
                });
            return searches ? withoutValue(searchDefects(context, DefectKind::Hot, 2))
                   : proves ? withoutValue(verifyDefects(context))
                            : withoutValue(checkCamera(context));
        };
        const auto work = [=, this] {
            return run().map([&] { *warned = !camera().drainWarnings().filter("fell silent").empty(); });
        };
        return {adjusts    ? "auto exposure"
                : searches ? "defects detect"
                : proves   ? "defects verify"
                           : "check",
                work, [=, this](const Holdings& before, const Holdings& after) {
                    RawKeys own = adjusts ? keysOfFeature(*description().find(Known::exposureTime)) : RawKeys();
                    // If the power went before the settings were read, it can only warn, or find the table empty.
                    const bool lostUnseen =
                        cycled && (*warned || (proves && after.live.at(defectsKey) == rawOf(DefectEntries())));
                    // A procedure says nothing of tables that it did not read, but it must leave no entry of its own.
                    for (const QString& table : {defectsKey, tableKey()})
                        if (cycled && lookUp(after.live, table) == lookUp(before.stored, table))
                            own.insert(table);
                    // The power-on settings may have an automatic control on, which the frames then drive.
                    own.merge(cycled ? automaticKeys(after.live) : RawKeys());
                    const RawValues atPowerOn = hasMemory() ? before.stored : factory.live;
                    return holdsValues(*reached, after.live) &&
                           (without(after.live, own) == without(before.live, own) ||
                            (lostUnseen && without(after.live, own) == without(atPowerOn, own)));
                }};
    }

    RawKeys keysOfFeature(const Feature& feature) const {
        if (!bench->features)
            return {feature.name};
        RawKeys keys;
        for (const Address address : asRegisters(feature).field.addresses())
            keys.insert(bench->features->nameOf(address));
        return keys;
    }

    SoakCommand choose() {
        while (true) {
            const std::size_t dice = below(100);
            if (dice < 35)
                return set(someAssignments(1 + below(3)));
            if (dice < 47)
                return apply();
            if (dice >= 47 && dice < 55 && description().tableShape)
                return writeTable();
            if (dice >= 55 && dice < 69 && hasDefects())
                return editDefects();
            if (dice >= 69 && dice < 75 && hasDefects())
                return storeTable();
            if (dice >= 75 && dice < 87 && hasMemory())
                return store();
            if (dice >= 87 && dice < 91)
                return backUp();
            if (dice >= 91 && dice < 98 && backup)
                return restore(*backup);
            if (dice >= 98)
                return procedure();
        }
    }

    /// A request of the command, as far as its last run tells. Half fall near the end, where the writes are.
    std::size_t someRequest(const std::string& name) {
        const std::size_t count = requestsOf.try_emplace(name, 60).first->second + 1;
        return below(2) == 0 ? below(count) : count - 1 - below(std::min<std::size_t>(count, 80));
    }

    /// A save that cannot be read back looks the same if it is ignored, and on the XIIMUS if it is lost. CamTune
    /// reports no more than that, so it is spared. So is a table that cannot be read, in which nothing can tell a wrong
    /// step.
    void setFaults(const SoakCommand& command) {
        if (command.name == "lut" && !hasTable())
            return;
        bench->beforeSending = [this, others = bench->beforeSending](ByteView request) {
            sim::Faults now = faults;
            if (bench->savesBlindly(request)) {
                now.ignored = 0;
                if (description().memoryBanks)
                    now.unheard = now.lost = now.late = now.cut = 0;
            }
            bench->setFaults(now);
            return others ? others(request) : Result<>();
        };
    }

    void runOne() {
        // While frames flow, an automatic control moves its value whatever the command does.
        capture.reset();
        const SoakCommand command = choose();
        const auto mishap = static_cast<Mishap>(below(4));
        SCOPED_TRACE(command.name + ", mishap " + std::to_string(static_cast<int>(mishap)));
        bench->struck = false;
        restartAtFrame.reset();
        if (mishap == Mishap::PowerCycle && command.isProcedure() && below(2) == 0)
            restartAtFrame = below(12);
        else if (mishap == Mishap::PowerCycle)
            bench->cyclePowerAfter(someRequest(command.name), 300ms * (1 + below(8)));
        if (mishap == Mishap::Kill)
            bench->killWhen([this, request = someRequest(command.name)] { return bench->sent.size() >= request; });
        setFaults(command);

        const Holdings atStart = holdings();
        std::optional<Holdings> before;
        std::optional<Holdings> beforeCut;
        const Logger observer = [&](const LogEntry& exchange) {
            if (!before && !exchange.error)
                before = bench->struck ? holdings() : atStart;
            // The XIIMUS and the Hitachi do not answer the byte with which the host ends a reply. A cut there, if it is
            // the last request, comes after the command.
            const bool endsUnanswered =
                description().memoryBanks ? exchange.sent.size() > 2 : GetParam().startsWith("hitachi");
            const bool cutAtTheEnd = endsUnanswered && !exchange.error && !bench->simulator->isOn();
            beforeCut = cutAtTheEnd ? std::optional(holdings()) : std::nullopt;
        };
        bench->sent.clear();
        const qsizetype backups = bench->backupPaths.size();
        std::optional<FileSizeLimit> fullDisk;
        if (mishap == Mishap::FailingWrite)
            fullDisk.emplace(std::array<std::size_t, 3>{0, 200, 1024}.at(below(3)));
        // A GenICam camera often stays at the rate that a power cycle gives, so that the job can go on after one.
        const Result<> result = bench->command(command.work, {.baud = {}, .log = observer, .keepBaud = below(4) != 0});
        fullDisk.reset();
        bench->setFaults({});

        cycled = mishap == Mishap::PowerCycle && bench->struck;
        const bool killed = mishap == Mishap::Kill && bench->struck;
        const Holdings after = holdings();
        ++tally[cycled ? "power cycles" : killed ? "kills" : mishap == Mishap::FailingWrite ? "full disks" : "plain"];
        ++tally[result ? "successes" : result.error().kind == ErrorKind::BadInput ? "refusals" : "failures"];
        SCOPED_TRACE(result ? "success" : result.error().message.toStdString());
        if (result) {
            ++successesOf[command.name];
            EXPECT_TRUE(command.isSo(*before, beforeCut.value_or(after)))
                << "a false success: " << changes(*before, after);
            EXPECT_TRUE(cycled || after.selectors == atStart.selectors) << "a selector is left moved";
        } else if (result.error().kind == ErrorKind::BadInput) {
            EXPECT_TRUE(after.stored == atStart.stored && (cycled || after.live == atStart.live))
                << "a refusal that wrote: " << changes(atStart, after);
        } else if (!cycled && !killed && mishap != Mishap::FailingWrite) {
            ++tally["given up on the link alone"];
        }
        if (result && !bench->struck)
            requestsOf[command.name] = bench->sent.size();
        const bool hasStored = after.stored != atStart.stored;
        EXPECT_TRUE(!hasStored || bench->backupPaths.size() > backups) << "stored with no backup";
        EXPECT_EQ(bench->conduct().reservedWrites, 0);
        EXPECT_TRUE(bench->features || bench->conduct().forbiddenStates == 0) << "a command came during a save";
        if (command.name == "backup" && (backup || QFile::exists(backupPath)))
            backup = must(readBackup(description(), backupPath));

        const bool undoesStore = result && hasStored && !isSaveInDoubt && below(5) == 0;
        isSaveInDoubt |= !result && hasStored;
        if (undoesStore)
            restoreStored(bench->backupPaths.at(backups), atStart.stored);
        if (!result)
            recover(command, atStart, killed);
    }

    static std::string changes(const Holdings& from, const Holdings& to) {
        QString text;
        for (const auto& [page, earlier, later] :
             {std::tuple{"live ", &from.live, &to.live}, {"stored ", &from.stored, &to.stored}})
            for (const auto& [key, value] : differing(*later, *earlier))
                text += page + key + ": " + lookUp(*earlier, key).value_or("automatic").left(200) + " to " +
                        value.left(200) + '\n';
        return text.toStdString();
    }

    std::optional<UnfinishedJob> findUnfinishedJob() {
        std::optional<UnfinishedJob> found;
        must(bench->command([&] { return camera().findUnfinishedJob().map([&](const auto& job) { found = job; }); }));
        return found;
    }

    /// As the user would, on a sound line. After a kill, some repeat the command or go on working first.
    void recover(const SoakCommand& command, const Holdings& before, bool killed) {
        const std::optional<UnfinishedJob> job = findUnfinishedJob();
        if (!job) {
            EXPECT_TRUE(!killed || holdings().live == before.live || command.isSo(before, holdings()))
                << "a killed job that is not named: " << changes(before, holdings());
            EXPECT_TRUE(!killed || holdings().selectors == before.selectors) << "a selector is left moved";
            return;
        }
        ++tally["unfinished jobs named"];
        const std::size_t way = killed ? below(3) : 0;
        if (way == 1 && !command.isProcedure() && bench->command(command.work)) {
            ++tally["killed commands repeated"];
            EXPECT_TRUE(command.isSo(before, holdings()))
                << "a false success of the repeated command: " << changes(before, holdings());
            const std::optional<UnfinishedJob> left = findUnfinishedJob();
            EXPECT_FALSE(left) << "repeating does not finish it: " << describe(*left).toStdString() << '\n'
                               << changes(before, holdings());
            return;
        }
        RawValues expected = before.live;
        if (way == 2) {
            ++tally["killed commands followed by other work"];
            const Assignments value =
                assignmentsOf(description(), bench->looseSettings().at(bench->description ? 0 : 1));
            must(bench->command(set(value).work));
            expected = overlaid(expected, restricted(holdings().live, keysOfFeature(*value.front().feature)));
        }
        if (const TablePoint pixel{60 + static_cast<int>(below(100)), 70}; way == 2 && hasDefects()) {
            must(bench->command(editDefects({{pixel.x, pixel.y}}, true).work));
            std::set<TablePoint> points = pointsOf(must(defectsIn(expected[defectsKey])));
            points.insert(pixel);
            expected[defectsKey] = rawOf(entriesOf(points));
        }

        must(bench->command([&]() -> Result<> {
            LET_OR_RETURN(still, camera().findUnfinishedJob());
            if (still && hasMemory() && still->task != Task::Store) {
                EXPECT_THAT(storeSettings(camera(), {}, bench->safety), IsRefused("not finished"));
            }
            // After a power cycle the old values may not fit those that the camera has loaded.
            const Result<> back = camera().rollBackUnfinishedJob();
            EXPECT_TRUE(!killed || back) << back.error().message.toStdString();
            return camera().keepUnfinishedJob();
        }));
        const Holdings after = holdings();
        EXPECT_TRUE(!killed || (way == 2 ? inAnySlots(after.live) == inAnySlots(expected) : after.live == expected))
            << "a killed job that is not rolled back: " << changes({expected, before.stored, {}}, after);
        EXPECT_TRUE(!killed || description().powerOnMemory != PowerOnMemory::Readable ||
                    withoutKind(after.stored, KeyKind::Defects) == withoutKind(before.stored, KeyKind::Defects));
    }

    void restoreStored(const QString& path, const RawValues& stored) {
        ++tally["automatic backups restored"];
        const Backup file = must(readBackup(description(), path));
        must(bench->command([&] { return withoutValue(camera().restore(file, bench->safety)); }));
        EXPECT_EQ(changes({{}, stored, {}}, {{}, holdings().stored, {}}), "") << "a stored value is lost";
    }

    static unsigned seed() { return std::max(1, qEnvironmentVariableIntValue("CAMTUNE_SOAK_SEED")); }

    std::mt19937 random;
    unsigned units = 0;
    std::optional<Bench> bench;
    std::shared_ptr<Capture> capture;
    Holdings factory;
    sim::Faults faults;
    std::optional<Backup> backup;
    QString backupPath;
    std::optional<std::size_t> restartAtFrame;
    bool cycled = false;
    /// A command has failed after a permanent write, so a memory that cannot be read may not be as CamTune assumes.
    bool isSaveInDoubt = false;
    std::map<std::string, std::size_t> requestsOf;
    std::map<std::string, int> tally;
    std::map<std::string, int> successesOf;
};

INSTANTIATE_TEST_SUITE_P(Cameras, CommandSoak, testing::ValuesIn(allModels()), nameOfModel);

TEST_P(CommandSoak, NoSuccessIsFalseAndNothingIsLost) {
    const int commands = std::max(commandsPerUnit, qEnvironmentVariableIsSet("CAMTUNE_SOAK")
                                                       ? qEnvironmentVariableIntValue("CAMTUNE_SOAK")
                                                       : 2 * commandsPerUnit);
    for (int done = 0; done < commands && !HasFailure(); ++done) {
        // Each unit has a seed of its own, so that CAMTUNE_SOAK_SEED can start with the one that has failed.
        const unsigned unitSeed = seed() + static_cast<unsigned>(done / commandsPerUnit);
        SCOPED_TRACE(QString("seed %1, command %2").arg(unitSeed).arg(done % commandsPerUnit).toStdString());
        if (done % commandsPerUnit == 0) {
            random.seed(unitSeed);
            units = unitSeed - 1;
            requestsOf.clear();
            replaceUnit();
        }
        runOne();
        if (((done + 1) % commandsPerUnit == 0 || done + 1 == commands) && holdings().stored != factory.stored)
            restoreStored(bench->backupPaths.filter(".toml").at(0), factory.stored);
    }
    std::cout << commands << " commands\n";
    for (const auto& [what, count] : tally)
        std::cout << "  " << what << ": " << count << '\n';
    for (const auto& [name, count] : successesOf)
        std::cout << "  successes of " << name << ": " << count << '\n';
    EXPECT_GT(tally["successes"], commands / 4);
    EXPECT_GT(tally["power cycles"], commands / 10);
    EXPECT_GT(tally["kills"], commands / 10);
}

} // namespace
} // namespace camtune::test
