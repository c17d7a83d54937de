#include "core/drivers/described/register_camera.h"

#include "core/base/text.h"
#include "core/drivers/described/exchange_text.h"
#include "core/drivers/described/host_settings.h"
#include "core/drivers/described/identity.h"

#include <algorithm>

namespace camtune {

RegisterCamera::RegisterCamera(RegisterMapPtr description, std::unique_ptr<Link> link, const ConnectOptions& options,
                               Assumptions assumptions)
    : Camera(options, assumptions), description_(std::move(description)),
      channel_(std::move(link), options.stop,
               options.log ? [this](const Exchange& exchange) { log(exchange); } : ExchangeObserver()),
      protocol_(makeProtocol(description_->protocol, channel_)), journal_(*description_, options.port) {
    if (description_->defectTable)
        defects_.emplace(*this);
}

void RegisterCamera::log(const Exchange& exchange) const {
    options().log({exchange.sent, exchange.received, exchange.error, exchange.intent.kind == Intent::Kind::Write,
                   [map = description_, state = settings_.confirmed(), exchange] {
                       return describeExchange(*map, *state, exchange);
                   }});
}

RegisterCamera::~RegisterCamera() {
    // A second try after a failure would only double the wait for a silent camera.
    if (!restFailed_) {
        [[maybe_unused]] const Result<> rested = rest();
    }
}

Result<> RegisterCamera::rest() {
    Result<> rested = protocol_->rest();
    restFailed_ = !rested;
    return rested;
}

Result<std::unique_ptr<RegisterCamera>> RegisterCamera::connect(RegisterMapPtr description, std::unique_ptr<Link> link,
                                                                const ConnectOptions& options) {
    const std::optional<Baud> baud = options.baud;
    // A camera whose rate CamTune cannot set may have been given any rate by other means.
    if (baud && description->protocol.kind == ProtocolKind::Sentech)
        RETURN_ON_ERROR(requireOwnBaud(*description, *baud));
    LET_OR_RETURN(hostSettings, loadHostSettings(*description));
    LET_OR_RETURN(assumptions, loadAssumptions(*description));
    std::unique_ptr<RegisterCamera> camera(
        new RegisterCamera(std::move(description), std::move(link), options, assumptions));
    camera->known_ = hostSettings;

    RETURN_ON_ERROR(camera->protocol_->open(baud));
    RETURN_ON_ERROR(checkIdentity(*camera));
    if (camera->journal_.portHasFiles())
        RETURN_ON_ERROR(camera->openJournal());
    if (camera->requireWritable())
        RETURN_ON_ERROR(camera->protocol_->secure());
    if (camera->options().oneJob)
        camera->oneJob_.emplace(camera->guard_);
    return camera;
}

Result<QString> RegisterCamera::serialNumber() {
    if (!serialNumber_) {
        LET_OR_RETURN(facts, protocol_->identify());
        serialNumber_ = facts.empty() ? QString() : facts.front().second;
    }
    return *serialNumber_;
}

Addresses RegisterCamera::readableAddresses() const {
    return description_->addressesWith({RegisterRole::Setting, RegisterRole::Calibration, RegisterRole::Link,
                                        RegisterRole::Action, RegisterRole::Status, RegisterRole::Host});
}

Result<Registers> RegisterCamera::read(const Addresses& addresses) {
    Addresses onCamera = addresses;
    std::erase_if(onCamera, [](Address address) { return address.device == hostDevice; });
    LET_OR_RETURN(fresh, protocol_->read(onCamera, Page::Live, overlaid(known_, unconfirmed_)));
    bool lostInThisJob = false;
    for (const auto& [address, word] : fresh) {
        const auto before = known_.find(address);
        if (before != known_.end() && before->second != word && description_->registers.at(address).holdsState()) {
            lost_.insert(*before);
            lostInThisJob |= guard_.reliesOn(address);
        }
        known_[address] = word;
        unconfirmed_.erase(address);
    }
    if (lostInThisJob)
        return fail(guard_.noteLoss());
    guard_.relyOn(onCamera);
    guard_.noteReading();
    return restricted(known_, addresses);
}

Result<Registers> RegisterCamera::recall(const Addresses& addresses) {
    Addresses unknown = addresses;
    std::erase_if(unknown, [this](Address address) { return known_.contains(address); });
    RETURN_ON_ERROR(read(unknown));
    return restricted(known_, addresses);
}

const Settings& RegisterCamera::settings() {
    return settings_.update(known_, unconfirmed_, description_->memoryBanks && stored_ ? stored_->registers : powerOn_,
                            assumptions());
}

Result<> RegisterCamera::readFeatures(std::span<const Feature* const> features) {
    Addresses addresses;
    for (const Feature* feature : features)
        if (const RegisterFeature& own = asRegisters(*feature); !own.knownIn(known_))
            addresses.insert(own.inputs.begin(), own.inputs.end());
    return withoutValue(read(addresses));
}

Result<> RegisterCamera::readAll(Ask ask, Extent /*extent*/) {
    return withoutValue(ask == Ask::Again ? read(readableAddresses()) : recall(readableAddresses()));
}

void RegisterCamera::forgetSettings() {
    std::erase_if(known_, [](const auto& entry) { return entry.first.device != hostDevice; });
    unconfirmed_.clear();
}

Result<Change> RegisterCamera::set(std::span<const Assignment> assignments, Adjust adjust,
                                   const std::optional<GammaTable>& table) {
    RETURN_ON_ERROR(description_->precheck(assignments));
    if (table ||
        !std::ranges::all_of(assignments, [](const Assignment& assignment) { return assignment.feature->host; }))
        RETURN_ON_ERROR(requireWritable());
    const Registers steps = table ? asRun(*description_, *table).registers() : Registers();
    return confirmedValue(*this, [&]() -> Result<Change> {
        Addresses addresses = inputsOf(*description_, assignments);
        addresses.merge(keysOf(steps));
        LET_OR_RETURN(current, read(addresses));
        LET_OR_RETURN(change, resolveChange(*description_, current, assignments, adjust));
        change.target = overlaid(change.target, steps);
        change.assigned.merge(wholeRegisters(keysOf(steps)));
        return carryOut(current, change).map([&] { return change.outcome; });
    });
}

Result<Assignments> RegisterCamera::preview(std::span<const Assignment> assignments) {
    LET_OR_RETURN(current, read(inputsOf(*description_, assignments)));
    LET_OR_RETURN(change, resolveChange(*description_, current, assignments, Adjust::Yes));
    return effectsOf(*description_, current, assignments, change);
}

Result<Change> RegisterCamera::setRegisters(const Registers& words) {
    RETURN_ON_ERROR(requireWritable());
    return confirmedValue(*this, [&]() -> Result<Change> {
        const Addresses addresses = keysOf(restricted(words, readableAddresses()));
        LET_OR_RETURN(current, read(withTiedRegisters(*description_, addresses)));
        LET_OR_RETURN(change, resolveRegisters(*description_, current, words));
        return carryOut(current, change).map([&] { return change.outcome; });
    });
}

Result<> RegisterCamera::carryOut(const Registers& current, const RegisterChange& change) {
    const Addresses hosted = description_->addressesWith({RegisterRole::Host});
    const Registers hostChanges = restricted(differing(change.target, current), hosted);
    LET_OR_RETURN(writes, planWrites(*description_, overlaid(current, hostChanges), change));
    if (!writes.empty())
        RETURN_ON_ERROR(requireWritable());
    if (!hostChanges.empty()) {
        RETURN_ON_ERROR(saveHostSettings(*description_, overlaid(known_, hostChanges)));
        known_ = overlaid(known_, hostChanges);
    }
    RETURN_ON_ERROR(run(Task::Settings, [&]() -> Result<> {
        // A memory bank cannot be read, so the live settings are the only sign of what it holds.
        std::optional<UnitRecord> record;
        if (description_->memoryBanks && !writes.empty()) {
            LET_OR_RETURN(found, UnitRecord::of(*this, {}));
            record = found;
            RETURN_ON_ERROR(record->noteComing(
                {overlaid(found.present().registers, restricted(change.target, description_->stateAddresses())), {}}));
        }
        RETURN_ON_ERROR(noteInJournal(journalEntryFor(current, change.target, writes)));
        RETURN_ON_ERROR(write(current, change, writes));
        if (record)
            record->noteReached({restricted(known_, description_->stateAddresses()), {}});
        return {};
    }));
    if (purpose_ == Purpose::ToStay)
        settle(change.assigned);
    return {};
}

Result<> RegisterCamera::write(const Registers& current, const RegisterChange& change,
                               const std::vector<PlannedWrite>& writes) {
    const int losses = guard_.losses();
    for (const PlannedWrite& write : writes) {
        // The plan is for the state that was read. After a power cycle it could lead through a forbidden one.
        Result<> written = guard_.confirmIfInterrupted().and_then([&] { return writeVerified(write); });
        if (written)
            continue;
        if (guard_.losses() != losses || purpose_ == Purpose::ForTheWhile)
            return written;
        return fail(explainFailure(written.error(), current, change.target));
    }
    return {};
}

Result<> RegisterCamera::writeVerified(const PlannedWrite& write) {
    constexpr int mostAttempts = 5;
    const Addresses addresses = keysOf(write.effect);
    // A value of several bytes is never left half written by a stop.
    RETURN_ON_ERROR(channel_.requireRunning());
    const Channel::Unstoppable unstoppable(channel_);
    for (const Address address : addresses)
        known_.erase(address);

    std::vector<RegisterRun> runs{write.run};
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        for (const RegisterRun& run : runs)
            RETURN_ON_ERROR(protocol_->write(run));
        LET_OR_RETURN(held, protocol_->read(addresses, Page::Live, write.effect));
        const Registers wrong = differing(write.effect, held);
        if (wrong.empty()) {
            known_ = overlaid(known_, held);
            guard_.noteWrite(addresses);
            return {};
        }
        channel_.noteFault();
        // Single bytes also serve a camera that acknowledges a run but takes only its first.
        if (write.effect.contains(write.run.first)) {
            runs.clear();
            for (const auto& [address, word] : wrong)
                runs.push_back({address, {word}});
        }
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera does not keep what is written to the register %1.")
                                         .arg(description_->nameOf(write.run.first)));
}

Error RegisterCamera::explainFailure(Error cause, const Registers& before, const Registers& target) {
    const Addresses concerned = keysOf(target);
    const bool reachable = cause.kind != ErrorKind::Link && cause.kind != ErrorKind::NoAnswer;
    const Channel::Unstoppable unstoppable(channel_);
    Addresses unknown = concerned;
    std::erase_if(unknown, [&](Address address) { return known_.contains(address); });
    const int losses = guard_.losses();
    const Result<> checked =
        reachable ? read(unknown).and_then([this](const Registers&) { return guard_.confirm(); }) : fail(cause);
    if (guard_.losses() != losses)
        return checked.error();
    std::erase_if(unknown, [&](Address address) { return known_.contains(address); });

    const Registers now = overlaid(before, known_);
    Addresses settled = concerned;
    std::erase_if(settled, [&](Address address) { return unknown.contains(address); });
    QStringList sentences{cause.message};
    const QStringList changed = describeDifferences(*description_, now, settled, before);
    if (!changed.empty())
        sentences << (checked ? Text::tr("The camera now holds: %1.") : Text::tr("Before that, it had confirmed: %1."))
                         .arg(changed.join(", "));
    QStringList unsure;
    for (const Address address : unknown) {
        for (const RegisterFeature* feature : description_->featuresAt(address))
            unsure << feature->name;
        if (description_->featuresAt(address).empty())
            unsure << translated(description_->registers.at(address).label);
    }
    unsure.removeDuplicates();
    if (!unsure.empty())
        sentences << Text::tr("Not known, and to be read again: %1.").arg(unsure.join(", "));
    sentences << (!checked ? Text::tr("If the camera was switched off meanwhile, it has lost all that was not stored.")
                  : changed.empty() ? Text::tr("No setting has changed.")
                                    : Text::tr("The other settings are as they were. Repeat the change to finish it."));
    cause.message = sentences.join(' ');
    return cause;
}

Result<> RegisterCamera::writeWorking(const Registers& words) {
    constexpr int mostAttempts = 8;
    Registers wrong = words;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        for (const RegisterRun& run : runsOf(wrong))
            RETURN_ON_ERROR(protocol_->write(run));
        LET_OR_RETURN(held, protocol_->read(keysOf(wrong), Page::Live, words));
        wrong = differing(wrong, held);
        if (wrong.empty())
            return {};
        channel_.noteFault();
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera does not keep what is written to the register %1.")
                                         .arg(description_->nameOf(wrong.begin()->first)));
}

Result<> RegisterCamera::stream(const RegisterRun& run) {
    RETURN_ON_ERROR(requireWritable());
    const Registers held = restricted(overlaid(known_, unconfirmed_), keysOf(run.registers()));
    const std::vector<RegisterRun> parts = cheapestRuns(run, held, protocol_->frameOverhead());
    // One frame arrives whole or not at all, so most steps of a drag need not wait for the disk.
    if (parts.size() > 1 || (!parts.empty() && !protocol_->writesRunsWhole()))
        RETURN_ON_ERROR(noteInJournal(JournalEntry::of(held, run.registers(), Task::GammaTable)));
    for (const RegisterRun& part : parts) {
        for (const auto& entry : part.registers()) {
            known_.erase(entry.first);
            unconfirmed_.erase(entry.first);
        }
        if (Result<> written = protocol_->write(part); !written) {
            warnOf(journal_.close(JournalEntry(journal_.running())));
            return written;
        }
        unconfirmed_ = overlaid(unconfirmed_, part.registers());
    }
    warnOf(journal_.close({}));
    settle(wholeRegisters(keysOf(run.registers())));
    return {};
}

} // namespace camtune
