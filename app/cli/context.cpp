#include "app/cli/context.h"

#include "app/common/stop_signals.h"
#include "core/base/text.h"
#include "core/rig/catalog.h"

#include <QJsonDocument>
#include <iostream>

#ifdef Q_OS_UNIX
#include "core/genicam/xml_file.h"
#include <unistd.h>
#endif

namespace camtune::cli {

Context::Context(RigOptions options, bool json)
    : options_(std::move(options)), json_(json), stop_(stopOnSignals()),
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

void Context::assumeGenicam() {
    if (options_.camera.isEmpty() && options_.port.isEmpty())
        options_.camera = genicamName;
}

Result<Rig*> Context::rig() {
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
            prepared->connect(&stop_, {}, progressOf(Text::tr("Fetching the camera's description: %1 of %2 bytes"))));
        camera_ = std::move(connected);
        // The whole command relies on what it has read, not only each of its steps.
        job_ = camera_->beginJob();
        if (camera_->lut())
            camera_->lut()->progress = progressOf(Text::tr("Gamma table: step %1 of %2"));
        LET_OR_RETURN(unfinished, camera_->findUnfinishedJob());
        if (unfinished && namesUnfinishedJob)
            printMessage(Text::tr("Warning: %1 Its command was \"%2\". Run \"recover\" to put that back, or "
                                  "\"recover --keep\" to keep it.")
                             .arg(describe(*unfinished), commandOf(unfinished->task)));
    }
    return camera_.get();
}

Result<Camera*> Context::cameraToChange() {
    RETURN_ON_ERROR(requireWritable(options_.access));
    return camera();
}

Result<> Context::raiseBaud() {
    LET_OR_RETURN(connected, camera());
    return options_.mayRaiseBaud() && !std::exchange(baudIsRaised_, true) ? fastLine_.raise(*connected) : Result<>();
}

Result<> Context::raiseBaudForTable() {
    return camera().and_then(
        [this](Camera* own) { return own->settings().tableTime >= 500ms ? raiseBaud() : Result<>(); });
}

void Context::print(const QJsonValue& json, const QStringList& lines) {
    if (json_)
        output_ << (json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject()))
                       .toJson(QJsonDocument::Compact);
    else
        output_ << lines;
}

Progress Context::progressOf([[maybe_unused]] const QString& text) {
#ifdef Q_OS_UNIX
    if (isatty(STDERR_FILENO) != 0)
        return [text](int done, int total) {
            std::cerr << (done < total ? text.arg(done).arg(total).toStdString() : "\033[K") << '\r';
        };
#endif
    return [](int /*done*/, int /*total*/) {};
}

Progress Context::defectProgress() {
    return progressOf(Text::tr("Reading the defect table: %1 of %2"));
}

Result<ProcedureContext> Context::procedureContext(CameraUse use) {
    LET_OR_RETURN(prepared, rig());
    ProcedureContext made;
    if (const auto plan = prepared->sourcePlan())
        made.capture = std::make_shared<Capture>(withBayerOrder(*plan, options_.bayerOrder));
    const bool ofUse = made.capture && (use == CameraUse::IfThereIsOne || prepared->sourceKind() != SourceKind::File);
    if (use == CameraUse::Required || (prepared->description() && ofUse)) {
        LET_OR_RETURN(connected, camera());
        made.camera = connected;
    }
    made.progress = progressOf(Text::tr("Step %1 of %2"));
    made.cancelled = [this] { return stopRequested(); };
    return made;
}

ExitStatus Context::finish(Result<> result) {
    Result<> rested;
    Result<> slowed;
    if (camera_) {
        if (result)
            result = fastLine_.finish(*camera_);
        slowed = fastLine_.putBack(*camera_);
        rested = camera_->rest().map_error([this](const Error& error) {
            return Error{error.kind, camera_->description().riskWithoutRest()};
        });
        for (const QString& warning : camera_->drainWarnings())
            printMessage(Text::tr("Warning: %1").arg(warning));
    }

    job_.reset();
    camera_.reset();
    if (result && rig_ && rig_->simulator())
        result = rig_->simulator()->keepState();

    if (!result)
        status = report(result.error());
    if (!slowed)
        status = report(slowed.error());
    if (!rested)
        return report(rested.error());
    if (result && slowed && !output_.empty())
        printLine(output_.join('\n'));
    return status;
}

QStringList inColumns(const std::vector<QStringList>& rows) {
    std::map<qsizetype, qsizetype> widths;
    for (const QStringList& row : rows)
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    QStringList lines;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].leftJustified(widths[column] + 2);
        lines << line.trimmed();
    }
    return lines;
}

Command Commands::add(Command parent, const QString& name, const QString& help, Action action) {
    const Command command = parent.addCommand(name, help);
    if (action)
        actions_.emplace_back(command, std::move(action));
    else
        command.requireCommand();
    return command;
}

const Commands::Action* Commands::chosen() const {
    for (const auto& [command, action] : actions_)
        if (command.wasGiven())
            return &action;
    return nullptr;
}

} // namespace camtune::cli
