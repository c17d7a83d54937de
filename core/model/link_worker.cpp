#include "core/model/link_worker.h"

#include "core/base/text.h"

#include <algorithm>

namespace camtune {
namespace {

/// A pause this long ends a drag, and the camera goes back to bank 0.
constexpr Duration idleBeforeRest = 300ms;
constexpr Duration watchInterval = 1s;
constexpr Duration reconnectInterval = 500ms;

/// Other failures concern one job, and the camera is still there.
Result<> onlyIfLost(const Result<>& result) {
    return !result && (result.error().kind == ErrorKind::Link || result.error().kind == ErrorKind::NoAnswer)
               ? result
               : Result<>();
}

std::optional<std::vector<Defect>> entriesOf(const DefectTable* table) {
    return table && table->isRead() ? std::optional(table->map().defects()) : std::nullopt;
}

SavedState settingsOf(const JobContext& context) {
    const Camera& camera = context.camera;
    const Addresses settings =
        camera.description().addressesWith({RegisterRole::Setting, RegisterRole::Calibration, RegisterRole::Host});
    return {restricted(overlaid(camera.known(), camera.unconfirmed()), settings), entriesOf(context.defects)};
}

} // namespace

Result<> putBack(JobContext& context, const SavedState& remembered) {
    return context.camera.run(Task::Settings, [&]() -> Result<> {
        if (!remembered.registers.empty())
            RETURN_ON_ERROR(context.camera.setRegisters(remembered.registers));
        if (remembered.defects)
            RETURN_ON_ERROR(context.defects->replace(*remembered.defects));
        return {};
    });
}

Result<> LinkWorker::run() {
    while (true) {
        auto camera = connect_(everConnected_, &stop, listener_.exchanged);
        Result<> served = camera ? serve(**camera) : fail(camera.error());
        if (queue.isClosed())
            return camera ? leave(**camera) : Result<>();
        if (!everConnected_)
            return served;
        if (std::exchange(online_, false))
            listener_.connectionLost(served.error());
        if (camera)
            camera->reset();
        refuseJobsFor(reconnectInterval);
    }
}

void LinkWorker::refuseJobsFor(Duration duration) {
    for (const TimePoint until = Clock::now() + duration; Clock::now() < until && !queue.isClosed();)
        if (auto job = queue.pop(until - Clock::now()))
            listener_.jobFinished(
                {std::move(*job),
                 fail(ErrorKind::NoAnswer, Text::tr("The camera is not connected, so nothing was changed.")),
                 {},
                 {}});
}

Result<> LinkWorker::serve(Camera& camera) {
    const Description& description = camera.description();
    const auto defects = description.defectTable ? std::make_unique<DefectTable>(camera) : nullptr;
    const SafetyBackup safety(listener_.backupSaved);
    JobContext context{camera, defects.get(), safety, listener_.progress, {}, ownBaud_};

    const Registers before = restricted(overlaid(state_.confirmed, state_.unconfirmed), description.stateAddresses());
    LET_OR_RETURN(identity, camera.protocol().identify());
    state_.identity = identity;
    state_.stored.reset();
    RETURN_ON_ERROR(camera.read(camera.readableAddresses()));
    RETURN_ON_ERROR(consultRecords(context));
    publish(context);
    online_ = everConnected_ = true;
    listener_.connected();
    if (const Registers lost = differing(before, camera.known()); !lost.empty())
        listener_.valuesLost({lost, {}});

    TimePoint lastJobAt;
    TimePoint watchedAt = Clock::now();
    for (bool hasReading = true;;) {
        const bool settling = Clock::now() < lastJobAt + idleBeforeRest;
        if (auto job = queue.pop(settling ? idleBeforeRest : hasReading ? 0ms : 100ms)) {
            RETURN_ON_ERROR(runJob(context, std::move(*job)));
            lastJobAt = Clock::now();
            continue;
        }
        if (queue.isClosed())
            return {};
        if (Clock::now() >= watchedAt + watchInterval) {
            RETURN_ON_ERROR(watch(context));
            watchedAt = Clock::now();
        }
        LET_OR_RETURN(readSome, readOn(context));
        hasReading = readSome;
        if (!hasReading)
            RETURN_ON_ERROR(camera.rest());
    }
}

Result<> LinkWorker::runJob(JobContext& context, Job job) {
    if (job.kind == Job::Kind::Long)
        listener_.longJobStarted(job.label);
    SavedState before = settingsOf(context);
    const int losses = context.camera.guard().losses();
    const Result<> result = job.work(context);
    // A cancel is meant for this job alone.
    if (Stop cancelled = Stop::AfterExchange; !queue.isClosed())
        stop.compare_exchange_strong(cancelled, Stop::No);

    const Registers lost = context.camera.takeLostValues();
    SavedState after = settingsOf(context);
    after.registers = differing(restricted(after.registers, addressesOf(before.registers)), before.registers);
    before.registers = restricted(before.registers, addressesOf(after.registers));
    if (after.defects)
        lastDefects_ = entriesOf(context.defects);
    if (!before.defects || !after.defects || *before.defects == *after.defects) {
        before.defects.reset();
        after.defects.reset();
    }
    // What a power cycle changed is not the job's doing, and so is no step of undo.
    const bool restarted = context.camera.guard().losses() != losses;
    if (restarted)
        before = after = {};
    if (job.kind == Job::Kind::Long)
        state_.stored.reset(); // It may have stored something.
    Result<> reachable = onlyIfLost(result);
    if (reachable)
        reachable = onlyIfLost(consultRecords(context));
    publish(context);
    listener_.jobFinished({std::move(job), result, before, after});
    RETURN_ON_ERROR(reachable);
    return noticeLosses(context, lost, restarted);
}

Result<bool> LinkWorker::readOn(JobContext& context) {
    Camera& camera = context.camera;
    const Description& description = camera.description();
    const auto firstMissing = [](const Addresses& wanted, const Registers& held) {
        const auto found = std::ranges::find_if(wanted, [&](Address address) { return !held.contains(address); });
        return found == wanted.end() ? std::nullopt : std::optional(*found);
    };
    // A job that failed may have left registers unknown.
    if (const auto unknown = firstMissing(description.stateAddresses(), camera.known())) {
        RETURN_ON_ERROR(camera.read({*unknown}));
    } else if (const auto unread = firstMissing(description.stateAddresses(), context.powerOn);
               unread && description.hasPowerOnPage()) {
        LET_OR_RETURN(words, camera.protocol().read({*unread}, Page::PowerOn, camera.known()));
        context.powerOn.merge(words);
    } else if (context.defects && !context.defects->isRead()) {
        RETURN_ON_ERROR(context.defects->readNextSlot());
        const auto entries = entriesOf(context.defects);
        if (entries && lastDefects_ && lastDefects_ != entries)
            listener_.valuesLost({{}, lastDefects_});
        if (entries) {
            lastDefects_ = entries;
            state_.stored.reset();
            RETURN_ON_ERROR(consultRecords(context));
        }
    } else {
        return false;
    }
    publish(context);
    return true;
}

Result<> LinkWorker::watch(JobContext& context) {
    Camera& camera = context.camera;
    const Description& description = camera.description();
    // One register in turn, and one that a power cycle would change.
    std::vector<Address> inTurn;
    std::ranges::copy_if(description.stateAddresses(), std::back_inserter(inTurn),
                         [](Address address) { return address.bank == 0; });
    Addresses watched = description.addressesWith({RegisterRole::Status});
    if (!inTurn.empty())
        watched.insert(inTurn[watchTurn_++ % inTurn.size()]);
    const Registers afterPowerCycle =
        restricted(overlaid(description.factoryState(), context.powerOn), description.stateAddresses());
    if (const Registers telling = differing(afterPowerCycle, camera.known()); !telling.empty())
        watched.insert(telling.begin()->first);
    RETURN_ON_ERROR(camera.read(watched));
    if (context.defects)
        RETURN_ON_ERROR(context.defects->checkLastWrite());
    publish(context);
    return noticeLosses(context, camera.takeLostValues());
}

Result<> LinkWorker::noticeLosses(JobContext& context, Registers lost, bool restarted) {
    if (lost.empty() && !restarted)
        return {};
    RETURN_ON_ERROR(context.camera.read(context.camera.readableAddresses()));
    lost.merge(context.camera.takeLostValues());
    if (context.defects)
        context.defects->forget();
    RETURN_ON_ERROR(consultRecords(context));
    publish(context);
    if (lost = differing(lost, context.camera.known()); !lost.empty())
        listener_.valuesLost({lost, {}});
    return {};
}

Result<> LinkWorker::consultRecords(JobContext& context) {
    Camera& camera = context.camera;
    LET_OR_RETURN(unfinished, findUnfinishedJob(camera, context.defects, Naming::AsShown));
    state_.unfinished = unfinished;
    if (const auto entries = entriesOf(context.defects);
        !state_.stored && (entries || camera.description().memoryBanks)) {
        LET_OR_RETURN(record, UnitRecord::of(camera, entries.value_or(std::vector<Defect>())));
        state_.stored = record.stored();
    }
    return {};
}

void LinkWorker::publish(JobContext& context) {
    Camera& camera = context.camera;
    for (const QString& warning : camera.takeWarnings())
        listener_.warned(warning);
    state_.confirmed = camera.known();
    state_.unconfirmed = camera.unconfirmed();
    state_.assumptions = camera.assumptions();
    state_.powerOn = camera.description().memoryBanks && state_.stored ? state_.stored->registers : context.powerOn;
    state_.defectSlotsRead = context.defects ? context.defects->slotsRead() : 0;
    state_.defects =
        context.defects && context.defects->isRead() ? std::optional(context.defects->map()) : std::nullopt;
    state_.baud = camera.channel().baud();
    state_.fasterBaud.reset();
    for (const auto& code : camera.description().protocol.baudCodes)
        if (code.first > state_.baud && camera.channel().supports(code.first))
            state_.fasterBaud = code.first;
    listener_.stateRead(state_);
}

Result<> LinkWorker::leave(Camera& camera) {
    RETURN_ON_ERROR(camera.rest());
    const Channel::Unstoppable unstoppable(camera.channel());
    return ownBaud_ ? camera.changeBaud(*ownBaud_) : Result<>();
}

} // namespace camtune
