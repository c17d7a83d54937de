#include "core/camera/camera.h"

#include "core/camera/backups.h"
#include "core/camera/camera_files.h"
#include "core/camera/flat_storing.h"
#include "core/camera/loading.h"
#include "core/camera/recovery.h"
#include "core/camera/storing.h"
#include "core/camera/unit.h"

#include <algorithm>

namespace camtune {

Camera::Camera(std::unique_ptr<Unit> unit) : unit_(std::move(unit)) {}

Result<std::unique_ptr<Camera>> Camera::open(std::unique_ptr<Driver> driver, const ConnectOptions& options) {
    LET_OR_RETURN(assumptions, loadAssumptions(driver->description()));
    std::unique_ptr<Camera> camera(new Camera(std::make_unique<Unit>(std::move(driver), options, assumptions)));
    Unit& unit = *camera->unit_;
    // A power-on page can be read, and so needs no record.
    if (!unit.parts().page && (!unit.description().startsWithDefaults || unit.hasCommit(defectsKey) || unit.flat)) {
        LET_OR_RETURN(serialNumber, unit.serialNumber());
        RETURN_ON_ERROR(unit.record.open(unit.description(), serialNumber, options.port, options.simulated));
    }
    if (options.cutOff != Transfer::None && unit.parts().blindFlat && options.access == Access::ReadWrite)
        RETURN_ON_ERROR(unit.flat->blind()->afterCutOff(options.cutOff));
    if (unit.journal.portHasFiles())
        RETURN_ON_ERROR(openJournal(unit).and_then([&] { return restoreSelection(unit); }));
    return camera;
}

Camera::~Camera() {
    // A second try after a failure would only double the wait for a silent camera.
    if (!restFailed_)
        std::ignore = restDriver();
}

const Description& Camera::description() const {
    return unit_->description();
}

bool Camera::isSimulated() const {
    return unit_->options.simulated;
}

Result<> Camera::requireRunning() const {
    return unit_->line().requireRunning();
}

Result<> Camera::requireWritable() const {
    return camtune::requireWritable(unit_->options.access);
}

Result<Identity> Camera::identify() {
    return driver().identify();
}

Driver& Camera::driver() {
    return unit_->driver();
}

void Camera::warn(const QString& message) {
    unit_->warn(message);
}

void Camera::warnOf(const Result<>& result) {
    unit_->warnOf(result);
}

QStringList Camera::drainWarnings() {
    return std::exchange(unit_->warnings, {});
}

const Assumptions& Camera::assumptions() const {
    return unit_->assumptions;
}

Result<> Camera::setAssumptions(const Assumptions& assumptions) {
    return saveAssumptions(description(), assumptions).map([&] { unit_->assumptions = assumptions; });
}

Lut* Camera::lut() {
    return unit_->lut ? &*unit_->lut : nullptr;
}

DefectList* Camera::defects() {
    return unit_->defects ? &*unit_->defects : nullptr;
}

FlatField* Camera::flat() {
    return unit_->flat ? &*unit_->flat : nullptr;
}

SerialLine* Camera::serialLine() {
    return unit_->parts().serialLine;
}

const Settings& Camera::settings() {
    return unit_->settings();
}

Result<> Camera::readFeatures(std::span<const Feature* const> features) {
    return confirmed([&] { return driver().readFeatures(features); });
}

Result<> Camera::readAll(Ask ask, Extent extent) {
    return confirmed([&]() -> Result<> {
        RETURN_ON_ERROR(driver().readAll(ask, extent));
        for (const QString& channel :
             extent == Extent::Selections && unit_->parts().gamma ? lut()->channels() : QStringList())
            RETURN_ON_ERROR(lut()->present(channel, ask == Ask::Again ? Reading::Thorough : Reading::Quick));
        return {};
    });
}

Result<RawValues> Camera::readValues(const RawKeys& keys) {
    return confirmedValue(*this, [&] { return unit_->read(keys); });
}

Result<> Camera::readPowerOnState() {
    if (!unit_->parts().page)
        return {};
    RETURN_ON_ERROR(readAll(Ask::IfUnknown));
    return withoutValue(unit_->readPage(keysOf(settings().raw), Ask::IfUnknown));
}

Result<Change> Camera::set(std::span<const Assignment> assignments, Adjust adjust,
                           const std::optional<GammaTable>& table) {
    RETURN_ON_ERROR(description().precheck(assignments));
    if (table ||
        !std::ranges::all_of(assignments, [](const Assignment& assignment) { return assignment.feature->host; }))
        RETURN_ON_ERROR(requireWritable());
    if (table && table->shape != description().tableShape)
        return badInput(Text::tr("The table needs %1 steps, not %2.")
                            .arg(description().tableShape.value_or(TableShape()).size)
                            .arg(table->steps.size()));

    Transactions& transactions = unit_->transactions;
    return transactionValue(*this, Task::Settings, [&]() -> Result<Change> {
        const Origin origin = transactions.task() == Task::Preset ? Origin::Preset : Origin::Typed;
        LET_OR_RETURN(change, assignments.empty() ? Change() : driver().write(assignments, adjust, origin));
        LET_OR_RETURN(ofTable, table ? unit_->write(lut()->valuesOf(*table)) : Change());
        transactions.decide({overlaid(change.decided, ofTable.decided)});
        return change;
    });
}

Result<Assignments> Camera::preview(std::span<const Assignment> assignments) {
    RETURN_ON_ERROR(description().precheck(assignments));
    return confirmedValue(*this, [&] { return driver().preview(assignments); });
}

Result<Change> Camera::setRaw(const RawValues& values) {
    RETURN_ON_ERROR(requireWritable());
    return transactionValue(*this, Task::Settings, [&]() -> Result<Change> {
        LET_OR_RETURN(change, unit_->write(values));
        for (const QString& sentence : change.skipped)
            warn(sentence);
        unit_->transactions.decide({change.decided});
        return change;
    });
}

Result<> Camera::runCommand(CommandPort::Effect effect, const Work& work) {
    using Effect = CommandPort::Effect;
    if (effect == Effect::None)
        return confirmed(work);
    return confirmed([&]() -> Result<> {
        UnitRecord& record = unit_->record;
        const bool wasShown = !settings().raw.empty();
        RETURN_ON_ERROR(driver().readAll(Ask::IfUnknown, Extent::Picture));
        RawValues before =
            withoutKind(unit_->writablePart(overlaid(settings().raw, unit_->guard.held())), KeyKind::FlatField);
        if (!description().tableReadable)
            before.erase(tableKey());
        if (effect == Effect::Unknown)
            before[unlistedKey] = {};
        if (const Result<> recorded = record.beforeWrite(before); !recorded && unit_->needsRecordOf(keysOf(before)))
            return fail(withoutRecord(recorded.error()));
        record.endJob(false);
        if (effect == Effect::Stored) {
            RawKeys keys = keysOf(record.stored());
            std::erase_if(keys, [this](const QString& key) { return unit_->hasCommit(key) || key == flatKey; });
            record.forget(keys);
            warnOf(record.flush());
        }

        Result<> result = work();
        unit_->guard.invalidate([](const QString&) { return true; });
        unit_->invalidate();
        unreachable_.clear();
        // The request may have restarted the camera, or changed its rate. It has succeeded all the same.
        if (result && wasShown)
            warnOf(driver().readAll(Ask::IfUnknown, Extent::Picture));
        return result;
    });
}

Result<> Camera::execute(const Feature& command) {
    CommandPort* port = unit_->parts().commands;
    if (command.type != FeatureType::Command || !port)
        return badInput(Text::tr("%1 is no command.").arg(command.name));
    if (!command.writable())
        return badInput(Text::tr("%1 is read-only.").arg(command.name));
    RETURN_ON_ERROR(requireWritable());
    return runCommand(port->effectOf(command), [&] { return port->execute(command); });
}

Result<QString> Camera::sendTyped(const QString& command) {
    if (!description().hasConsole)
        return badInput(Text::tr("The console is for a connected camera that takes text commands."));
    RETURN_ON_ERROR(description().dangerOfTyped(command, !requireWritable()));
    CommandPort& port = *unit_->parts().commands;
    return valueThrough([&](const Work& work) { return runCommand(port.effectOfTyped(command), work); },
                        [&] { return port.sendTyped(command); });
}

Result<> Camera::reset() {
    return camtune::reset(*unit_);
}

Result<StoreReport> Camera::store(const StoreExtras& extras, const BackupKeeper& keeper, const Progress& progress) {
    return camtune::store(*unit_, extras, keeper, progress);
}

Result<> Camera::storeDefects(const BackupKeeper& keeper, const Progress& progress) {
    return camtune::storeDefects(*unit_, keeper, progress);
}

Result<StoreReport> Camera::storeFlat(const FlatStoreRequest& request, const BackupKeeper& keeper,
                                      const Progress& progress) {
    return camtune::storeFlat(*unit_, request, keeper, progress);
}

Result<QString> Camera::useFlatBank(const QString& bank) {
    return camtune::useFlatBank(*unit_, bank);
}

Result<> Camera::loadBank(int number) {
    return camtune::loadBank(*unit_, number);
}

Result<> Camera::saveBank(int number, const BackupKeeper& keeper) {
    return camtune::saveBank(*unit_, number, keeper);
}

Result<UserSetContents> Camera::readUserSet(const QString& name, const Progress& progress) {
    return camtune::readUserSet(*unit_, name, progress);
}

Result<std::vector<CameraFile>> Camera::listFiles() {
    return camtune::listFiles(*unit_);
}

Result<FileContents> Camera::getFile(const QString& name, const Progress& progress) {
    return camtune::getFile(*unit_, name, progress);
}

Result<FileContents> Camera::putFile(const FileContents& file, const BackupKeeper& keeper, const Progress& progress) {
    return camtune::putFile(*unit_, file, keeper, progress);
}

Result<Backup> Camera::backUp(const Progress& progress, FlatInBackup flat) {
    return camtune::backUp(*unit_, progress, flat);
}

Result<RestoreReport> Camera::restore(const Backup& backup, const BackupKeeper& keeper, const Progress& progress) {
    return camtune::restore(*unit_, backup, keeper, progress);
}

Result<UnitHistory> Camera::readHistory(const Progress& progress) {
    return camtune::readHistory(*unit_, progress);
}

std::unique_ptr<PowerCycleGuard::Job> Camera::beginJob() {
    return std::make_unique<PowerCycleGuard::Job>(unit_->guard);
}

Result<> Camera::confirmed(const Work& work) {
    return unit_->transactions.confirmed(work);
}

Result<> Camera::confirm() {
    return unit_->guard.confirm();
}

Result<> Camera::transaction(Task task, const Work& work) {
    return unit_->transactions.run(task, work);
}

void Camera::forgetLinkSettings() {
    unit_->guard.invalidate([this](const QString& key) {
        const Result<const Feature*> feature = description().require(key);
        return feature && !(*feature)->copied;
    });
    driver().invalidate();
}

Result<> Camera::runAndPutBack(Task task, const Work& work) {
    return transaction(task, [&]() -> Result<> {
        PowerCycleGuard& guard = unit_->guard;
        RETURN_ON_ERROR(driver().readAll(Ask::IfUnknown, Extent::Listed));
        // What has been changed under other selections would be lost in a power cycle too.
        RETURN_ON_ERROR(
            unit_->recall(keysOf(valuesOfKind(overlaid(unit_->record.stored(), settings().raw), KeyKind::Setting))));
        guard.relyOnAllHeld();
        LET_OR_RETURN(stayedOn, guard.wasSilentBeforeReading() ? guard.hasWitness() : true);
        // Changes that are gone outweigh a witness, since what is stored may only have been assumed.
        if (!stayedOn || (guard.wasSilentBeforeReading() && unit_->record.hasLostChanges()))
            warn(Text::tr("The camera fell silent before its settings had been read. If it was switched off, "
                          "it has lost those that were not stored."));
        RETURN_ON_ERROR(guard.confirmIfInterrupted());
        return unit_->transactions.runAndPutBack(task, withoutKind(guard.held(), KeyKind::Defects), work);
    });
}

Result<> Camera::asPartOf(Task whole, const Work& work) {
    if (!requireWritable())
        return work();
    RETURN_ON_ERROR(openJournal(*unit_));
    const bool isOutermost = unit_->journal.beginPart(whole);
    Result<> result = work();
    if (isOutermost)
        warnOf(unit_->journal.endPart());
    return result;
}

Result<> Camera::unstoppable(const Work& work) {
    const Line::Unstoppable scope(unit_->line());
    return work();
}

Result<std::optional<UnfinishedJob>> Camera::findUnfinishedJob(Naming naming) {
    return camtune::findUnfinishedJob(*unit_, naming);
}

Result<> Camera::rollBackUnfinishedJob() {
    return camtune::rollBackUnfinishedJob(*unit_);
}

Result<> Camera::keepUnfinishedJob() {
    return unit_->journal.setUnfinished({});
}

Result<bool> Camera::readNextUnknown() {
    // The other program may have changed anything, and what could not be read now can.
    if (std::exchange(wasTaken_, driver().isTaken()) && !wasTaken_) {
        unit_->invalidate();
        unreachable_.clear();
    }
    if (Result<bool> read = driver().readAhead(Extent::Picture); read != false)
        return read;
    if (unit_->parts().page)
        for (const auto& entry : unit_->guard.held())
            if (kindOfKey(entry.first) == KeyKind::Setting && !unit_->record.isPinned(entry.first))
                return unit_->readPage({entry.first}, Ask::IfUnknown).map([](const RawValues&) { return true; });

    for (const KeyKind table : {KeyKind::GammaTable, KeyKind::Defects}) {
        if (unreachable_.contains(table))
            continue;
        Result<bool> read = table == KeyKind::GammaTable ? (lut() ? lut()->readAhead() : false)
                                                         : (defects() ? defects()->readAhead() : false);
        if (!read && (read.error().kind == ErrorKind::Refused || read.error().kind == ErrorKind::BadInput ||
                      read.error().kind == ErrorKind::Taken)) {
            warn(read.error().message);
            unreachable_.insert(table);
            return true;
        }
        if (read != false)
            return read;
    }
    if (defects() && defects()->isRead() && unit_->awaitsSignsRecord())
        return unit_->signsRecord().map([](SignsRecord*) { return true; });
    return driver().readAhead(Extent::Listed);
}

Result<bool> Camera::readAhead() {
    const int earlier = losses();
    Result<bool> read = readNextUnknown();
    if (unit_->guard.hasLostValues() && losses() == earlier && read == true)
        unit_->guard.declareLoss();
    return losses() == earlier ? read : true;
}

void Camera::prefer(const Features& features) {
    driver().prefer(features);
}

Result<> Camera::poll() {
    const int earlier = losses();
    const Result<> polled =
        confirmed([this] { return driver().poll().and_then([this] { return unit_->guard.poll(); }); });
    return losses() == earlier ? polled : Result<>();
}

RawValues Camera::drainLostValues() {
    return unit_->guard.drainLostValues();
}

int Camera::losses() const {
    return unit_->guard.losses();
}

Result<> Camera::restDriver() {
    Result<> rested = driver().rest();
    restFailed_ = !rested;
    // The journal keeps the selectors until now, so that a drag need not write it at every step.
    if (rested && requireWritable())
        warnOf(unit_->journal.setHome({}));
    return rested;
}

Result<> Camera::rest() {
    std::ignore = unit_->record.flush();
    return restDriver();
}

Result<> writeGammaTable(Camera& camera, const GammaTable& table) {
    RETURN_ON_ERROR(requireGammaTable(camera.description()));
    return camera.transaction(Task::GammaTable, [&]() -> Result<> {
        RETURN_ON_ERROR(camera.set({}, Adjust::No, table));
        return withoutValue(camera.set(camera.description().resolve({{Known::lutEnable, Known::on}}), Adjust::No));
    });
}

Result<> setIfNeeded(Camera& camera, const OptionalSettings& settings) {
    Assignments assignments = camera.description().resolve(settings);
    std::set<const Feature*> named;
    std::erase_if(assignments, [&, &present = camera.settings()](const Assignment& asked) {
        const FeatureState& state = present[*asked.feature];
        return !named.insert(asked.feature).second || present.holds(asked) || state.whyLocked ||
               (!state.value && state.whyUnavailable) || !state.implemented;
    });
    for (Assignment& asked : assignments)
        if (const FeatureState& state = camera.settings()[*asked.feature]; asked.feature->isNumber() && state.value)
            asked.value = state.allowed ? state.nearestAllowed(asked.value)
                                        : std::clamp(asked.value, state.range.min, state.range.max);
    return assignments.empty() ? Result<>() : withoutValue(camera.set(assignments, Adjust::Yes));
}

} // namespace camtune
