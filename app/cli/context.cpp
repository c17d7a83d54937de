#include "app/cli/context.h"

#include "app/common/operator_input.h"
#include "app/common/stop_signals.h"
#include "core/base/text.h"
#include "core/platform/console.h"
#include "core/rig/catalog.h"

#include <QJsonDocument>

namespace camtune::cli {

Context::Context(RigOptions options, Manner manner)
    : options_(std::move(options)), manner_(manner), stop_(stopOnSignals()),
      safety_([](const QString& path) { printMessage(Text::tr("Saved a backup first: %1").arg(path)); }) {}

Result<DescriptionPtr> Context::description() {
    if (!description_) {
        const QString camera = options_.withDefaults().camera;
        if (camera.isEmpty())
            return badInput(Text::tr("Say which camera it is, with --camera. \"camtune-cli cameras\" lists them."));
        LET_OR_RETURN(found, findCamera(camera));
        description_ = found;
    }
    return description_->comesFromCamera
               ? camera().map([](Camera* own) { return own->description().shared_from_this(); })
               : description_;
}

void Context::prefer(const std::function<void(RigOptions&)>& change) {
    if (!rig_ && !description_)
        change(options_);
}

Result<const Rig*> Context::rig() {
    if (!rig_) {
        LET_OR_RETURN(prepared, Rig::prepare(options_, description_));
        rig_ = std::move(prepared);
        description_ = rig_->description() ? rig_->description() : description_;
        if (rig_->simulator() && options_.port.isEmpty())
            printMessage(Text::tr("No --port was given, so this is the simulated %1.").arg(description_->name));
    }
    return &*rig_;
}

Result<Camera*> Context::camera() {
    if (!camera_) {
        LET_OR_RETURN(prepared, rig());
        LET_OR_RETURN(
            connected,
            (hasPaused_ ? prepared->withoutBaud() : *prepared)
                .connect(&stop_, {}, progressOf(Text::tr("Fetching the camera's description: %1 of %2 bytes"))));
        camera_ = std::move(connected);
        // The whole command relies on what it has read, not only each of its steps.
        job_ = camera_->beginJob();
        if (camera_->flat())
            camera_->flat()->progress = progressOf(Text::tr("Flat-field table: %1 of %2"));
        if (camera_->lut())
            camera_->lut()->progress = progressOf(Text::tr("Gamma table: step %1 of %2"));
        LET_OR_RETURN(unfinished, camera_->findUnfinishedJob());
        if (unfinished && !seesToUnfinishedJob)
            printMessage(Text::tr("Warning: %1 Its command was \"%2\". Run \"recover\" to put that back, or "
                                  "\"recover --keep\" to keep it.")
                             .arg(describe(*unfinished), commandOf(unfinished->task)));
    }
    return camera_.get();
}

Result<> Context::raiseBaud() {
    LET_OR_RETURN(connected, camera());
    return options_.mayRaiseBaud() && !std::exchange(baudIsRaised_, true) ? fastLine_.raise(*connected) : Result<>();
}

Result<> Context::lowerBaud() {
    return std::exchange(baudIsRaised_, false) ? fastLine_.putBack(*camera_) : Result<>();
}

Progress Context::progressOf(const QString& text) const {
    if (platform::canShowProgress())
        return [text](int done, int total) {
            platform::writeTo(platform::Stream::Error, (done < total ? text.arg(done).arg(total) : "\033[K") + '\r');
        };
    return [](int /*done*/, int /*total*/) {};
}

std::shared_ptr<Capture> Context::capture() {
    const std::optional<SourcePlan> plan = rig_->sourcePlan();
    return plan ? std::make_shared<Capture>(withBayerOrder(*plan, options_.bayerOrder)) : nullptr;
}

std::vector<Error> Context::disconnect(bool hasSucceeded) {
    if (!camera_)
        return {};
    const Result<> confirmed = hasSucceeded ? fastLine_.finish(*camera_) : Result<>();
    const Result<> slowed = fastLine_.putBack(*camera_);
    const Result<> rested = camera_->rest().map_error([this](const Error& error) {
        return Error{error.kind, camera_->description().riskWithoutRest()};
    });
    passOnWarningsOf(*camera_);
    job_.reset();
    camera_.reset();
    baudIsRaised_ = false;
    std::vector<Error> errors;
    for (const Result<>& result : {confirmed, slowed, rested})
        if (!result)
            errors.push_back(result.error());
    return errors;
}

Result<> Context::pauseFor(const Sequel& sequel) {
    if (!sequel.mayRestart())
        return {};
    hasPaused_ = true;
    if (const std::vector<Error> errors = disconnect(true); !errors.empty())
        return fail(errors.front());
    if (sequel.meanwhile)
        sequel.meanwhile();
    if (sequel.instruction.isEmpty())
        return {};
    printMessage(withControlsShown(sequel.instruction.simplified()) +
                 (manner_.confirmsAll ? QString() : ' ' + Text::tr("Then press Enter.")));
    return manner_.confirmsAll ? Result<>() : awaitEnterKey([this] { return stopRequested(); });
}

ExitStatus Context::run(const Operation& operation) {
    Result<Report> made = perform(operation);
    while (made && made->sequel) {
        const Sequel sequel = *made->sequel;
        const Result<> paused = pauseFor(sequel);
        made = paused ? perform(sequel.run) : sequel.abandon ? sequel.abandon(paused.error()) : fail(paused.error());
    }
    const bool isCutOff = made && made->verdict == Report::Verdict::CutOff;
    std::vector<Error> errors = disconnect(made && !isCutOff);
    if (const Result<> kept = made && rig_ && rig_->simulator() ? rig_->simulator()->keepState() : Result<>(); !kept)
        errors.push_back(kept.error());
    if (!made)
        errors.insert(errors.begin(), made.error());
    ExitStatus status = ExitStatus::Done;
    for (const Error& error : errors)
        status = report(error);
    if (!errors.empty() && !isCutOff)
        return status;
    const QJsonValue& json = made->figures;
    if (manner_.json)
        printLine((json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject()))
                      .toJson(QJsonDocument::Compact));
    else if (!made->lines.empty())
        printLine(made->lines.join('\n'));
    return isCutOff                                  ? ExitStatus::Failed
           : made->verdict == Report::Verdict::Found ? ExitStatus::Found
                                                     : ExitStatus::Done;
}

} // namespace camtune::cli
