#include "camera.h"

#include "host_settings.h"
#include "identity.h"
#include "text.h"
#include "unit_record.h"
#include "values.h"

#include <algorithm>

namespace camtune {
namespace {

QString listOfBauds(const Description& description) {
    std::vector<Baud> bauds = description.protocol.bauds;
    std::ranges::sort(bauds);
    QStringList texts;
    for (const Baud baud : bauds)
        texts << QString::number(bitsPerSecond(baud));
    return texts.join(", ");
}

Result<> requireOwnBaud(const Description& description, Baud baud) {
    if (std::ranges::find(description.protocol.bauds, baud) != description.protocol.bauds.end())
        return {};
    return badInput(Text::tr("The %1 cannot run at %2 baud. Its rates are: %3.")
                        .arg(description.name, QString::number(bitsPerSecond(baud)), listOfBauds(description)));
}

} // namespace

Camera::Camera(DescriptionPtr description, std::unique_ptr<Link> link, ConnectOptions options)
    : description_(std::move(description)), access_(options.access),
      channel_(std::move(link), options.stop, std::move(options.observer)),
      protocol_(makeProtocol(description_->protocol, channel_)), port_(options.port), simulated_(options.simulated),
      journal_(*description_, port_) {}

Camera::~Camera() {
    // A second try after a failure would only double the wait for a silent camera.
    if (!restFailed_) {
        [[maybe_unused]] const Result<> rested = rest();
    }
}

Result<> Camera::rest() {
    Result<> rested = protocol_->rest();
    restFailed_ = !rested;
    return rested;
}

Result<std::unique_ptr<Camera>> Camera::connect(DescriptionPtr description, std::unique_ptr<Link> link,
                                                ConnectOptions options) {
    const std::optional<Baud> baud = options.baud;
    // A camera whose rate CamTune cannot set may have been given any rate by other means.
    if (baud && description->protocol.kind == ProtocolKind::Sentech)
        RETURN_ON_ERROR(requireOwnBaud(*description, *baud));
    LET_OR_RETURN(hostSettings, loadHostSettings(*description));
    LET_OR_RETURN(conventions, loadConventions(*description));
    std::unique_ptr<Camera> camera(new Camera(std::move(description), std::move(link), std::move(options)));
    camera->known_ = hostSettings;
    camera->conventions_ = conventions;
    RETURN_ON_ERROR(camera->protocol_->open(baud));
    RETURN_ON_ERROR(checkIdentity(*camera));
    if (camera->journal_.portHasFiles())
        RETURN_ON_ERROR(camera->openJournal());
    if (camera->access_ == Access::ReadWrite)
        RETURN_ON_ERROR(camera->protocol_->secure());
    return camera;
}

Result<QString> Camera::serialNumber() {
    if (!serialNumber_) {
        LET_OR_RETURN(facts, protocol_->identify());
        serialNumber_ = facts.empty() ? QString() : facts.front().second;
    }
    return *serialNumber_;
}

Result<> requireWritable(Access access) {
    if (access == Access::ReadOnly)
        return badInput(Text::tr("The camera is connected read-only, so nothing was changed."));
    return {};
}

Addresses Camera::readableAddresses() const {
    return description_->addressesWith({RegisterRole::Setting, RegisterRole::Calibration, RegisterRole::Link,
                                        RegisterRole::Action, RegisterRole::Status, RegisterRole::Host});
}

Result<Registers> Camera::read(const Addresses& addresses) {
    Addresses onCamera = addresses;
    std::erase_if(onCamera, [](Address address) { return address.device == hostDevice; });
    LET_OR_RETURN(fresh, protocol_->read(onCamera, Page::Live, overlaid(known_, unconfirmed_)));
    bool lostInThisJob = false;
    for (const auto& [address, word] : fresh) {
        const auto before = known_.find(address);
        if (before != known_.end() && before->second != word && description_->registers.at(address).holdsState()) {
            lost_.insert(*before);
            lostInThisJob |= continuity_.reliesOn(address);
        }
        known_[address] = word;
        unconfirmed_.erase(address);
    }
    if (lostInThisJob)
        return fail(continuity_.noteLoss());
    continuity_.relyOn(onCamera);
    continuity_.noteReading();
    return restricted(known_, addresses);
}

Result<Registers> Camera::recall(const Addresses& addresses) {
    Addresses unknown = addresses;
    std::erase_if(unknown, [this](Address address) { return known_.contains(address); });
    RETURN_ON_ERROR(read(unknown));
    return restricted(known_, addresses);
}

Result<> Camera::readUnknown() {
    RETURN_ON_ERROR(recall(readableAddresses()));
    return {};
}

Result<> Camera::setConventions(const Conventions& conventions) {
    RETURN_ON_ERROR(saveConventions(*description_, conventions));
    conventions_ = conventions;
    return {};
}

void Camera::forgetSettings() {
    std::erase_if(known_, [](const auto& entry) { return entry.first.device != hostDevice; });
    unconfirmed_.clear();
}

Result<Change> Camera::set(std::span<const Assignment> assignments, Adjust adjust) {
    RETURN_ON_ERROR(precheck(assignments));
    if (!std::ranges::all_of(assignments, [](const Assignment& assignment) { return assignment.feature->host; }))
        RETURN_ON_ERROR(requireWritable());
    return confirmedValue(*this, [&]() -> Result<Change> {
        LET_OR_RETURN(current, read(inputsOf(*description_, assignments)));
        LET_OR_RETURN(change, resolveChange(*description_, current, assignments, adjust));
        return carryOut(current, change).map([&] { return change; });
    });
}

Result<Change> Camera::setRegisters(const Registers& words) {
    RETURN_ON_ERROR(requireWritable());
    return confirmedValue(*this, [&]() -> Result<Change> {
        const Addresses addresses = addressesOf(restricted(words, readableAddresses()));
        LET_OR_RETURN(current, read(withTiedRegisters(*description_, addresses)));
        LET_OR_RETURN(change, resolveRegisters(*description_, current, words));
        return carryOut(current, change).map([&] { return change; });
    });
}

Result<> Camera::carryOut(const Registers& current, const Change& change) {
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
        RETURN_ON_ERROR(noteTraces(tracesOf(current, change.target, writes)));
        RETURN_ON_ERROR(write(current, change, writes));
        if (record)
            record->noteReached({restricted(known_, description_->stateAddresses()), {}});
        return {};
    }));
    if (purpose_ == Purpose::ToStay)
        settle(change.assigned);
    return {};
}

Result<> Camera::write(const Registers& current, const Change& change, const std::vector<PlannedWrite>& writes) {
    const int losses = continuity_.losses();
    for (const PlannedWrite& write : writes) {
        // The plan is for the state that was read. After a power cycle it could lead through a forbidden one.
        Result<> written = continuity_.confirmIfInterrupted().and_then([&] { return writeVerified(write); });
        if (written)
            continue;
        if (continuity_.losses() != losses || purpose_ == Purpose::ForTheWhile)
            return written;
        return fail(explainFailure(written.error(), current, change.target));
    }
    return {};
}

Result<> Camera::writeVerified(const PlannedWrite& write) {
    constexpr int mostAttempts = 5;
    const Addresses addresses = addressesOf(write.effect);
    // A value of several bytes is never left half written by a stop.
    RETURN_ON_ERROR(channel_.requireRunning());
    const Channel::Shield shield(channel_);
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
            continuity_.noteWrite(addresses);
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

Error Camera::explainFailure(Error cause, const Registers& before, const Registers& target) {
    const Addresses concerned = addressesOf(target);
    const bool reachable = cause.kind != ErrorKind::Link && cause.kind != ErrorKind::NoAnswer;
    const Channel::Shield shield(channel_);
    Addresses unknown = concerned;
    std::erase_if(unknown, [&](Address address) { return known_.contains(address); });
    const int losses = continuity_.losses();
    const Result<> checked =
        reachable ? read(unknown).and_then([this](const Registers&) { return continuity_.confirm(); }) : fail(cause);
    if (continuity_.losses() != losses)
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
        for (const Feature* feature : description_->featuresAt(address))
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

Result<> Camera::writeWorking(const Registers& words) {
    constexpr int mostAttempts = 8;
    Registers wrong = words;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        for (const RegisterRun& run : runsOf(wrong))
            RETURN_ON_ERROR(protocol_->write(run));
        LET_OR_RETURN(held, protocol_->read(addressesOf(wrong), Page::Live, words));
        wrong = differing(wrong, held);
        if (wrong.empty())
            return {};
        channel_.noteFault();
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera does not keep what is written to the register %1.")
                                         .arg(description_->nameOf(wrong.begin()->first)));
}

Result<> Camera::stream(const RegisterRun& run) {
    RETURN_ON_ERROR(requireWritable());
    const Registers held = restricted(overlaid(known_, unconfirmed_), addressesOf(run.registers()));
    const std::vector<RegisterRun> parts = cheapestRuns(run, held, protocol_->frameOverhead());
    // One frame arrives whole or not at all, so most steps of a drag need not wait for the disk.
    if (parts.size() > 1 || (!parts.empty() && !protocol_->writesRunsWhole()))
        RETURN_ON_ERROR(noteTraces(Traces::of(held, run.registers(), Task::GammaTable)));
    for (const RegisterRun& part : parts) {
        for (const auto& entry : part.registers()) {
            known_.erase(entry.first);
            unconfirmed_.erase(entry.first);
        }
        if (Result<> written = protocol_->write(part); !written) {
            warnOf(journal_.close(Traces(journal_.running())));
            return written;
        }
        unconfirmed_ = overlaid(unconfirmed_, part.registers());
    }
    warnOf(journal_.close({}));
    settle(wholeRegisters(addressesOf(run.registers())));
    return {};
}

Result<> Camera::changeBaud(Baud baud) {
    RETURN_ON_ERROR(requireWritable());
    RETURN_ON_ERROR(requireOwnBaud(*description_, baud));
    if (baud == channel_.baud())
        return {};
    if (!description_->protocol.baudRegister)
        return badInput(Text::tr("CamTune cannot change the baud rate of the %1.").arg(description_->name));
    if (!channel_.supports(baud))
        return badInput(Text::tr("This link cannot follow the camera to %1 baud, so the rate was left alone.")
                            .arg(bitsPerSecond(baud)));
    RETURN_ON_ERROR(protocol_->changeBaud(baud));
    RETURN_ON_ERROR(read({*description_->protocol.baudRegister}));
    return {};
}

QStringList describeDifferences(const Description& description, const Registers& state, const Addresses& addresses,
                                const Registers& other, Naming naming) {
    QStringList texts;
    const Registers compared = overlaid(state, restricted(other, addresses));
    for (const auto& [address, word] : differing(restricted(state, addresses), compared)) {
        const qsizetype before = texts.size();
        for (const Feature* feature : description.featuresAt(address))
            if (feature->knownIn(state) && feature->field.read(state) != feature->field.read(compared))
                texts << (naming == Naming::AsShown
                              ? labelOf(description, *feature) + " = " + shownAs(*feature, feature->value(state))
                              : feature->name + " = " + formatWithUnit(*feature, feature->value(state)));
        if (texts.size() > before)
            continue;
        texts << (description.gammaAddresses().contains(address)
                      ? Text::tr("the gamma table")
                      : Text::tr("register %1 = %2H").arg(description.nameOf(address), hex(word)));
    }
    texts.removeDuplicates();
    return texts;
}

} // namespace camtune
