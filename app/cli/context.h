#pragma once

#include "app/common/rig_arguments.h"
#include "core/camera/fast_line.h"
#include "core/procedures/procedure.h"
#include "core/storage/backup.h"

#include <QJsonArray>
#include <QJsonObject>

namespace camtune::cli {

/// What a command works with. Each part is opened when it is first asked for, so that bad input is refused before
/// the port is touched.
class Context {
public:
    Context(RigOptions options, bool json);

    /// Of the chosen camera. It connects only to one that describes itself.
    Result<DescriptionPtr> description();
    Result<Rig*> rig();
    Result<Camera*> camera();
    /// Refuses at once under --read-only.
    Result<Camera*> cameraToChange();
    /// For a long job: connects, and raises the baud rate until the command ends, unless the options forbid that.
    Result<> raiseBaud();
    /// The same, if the camera's gamma table takes long to send.
    Result<> raiseBaudForTable();
    /// As --read-only. Call it before anything is opened.
    void forbidWrites() { options_.access = Access::ReadOnly; }
    /// Takes the source for a GenICam camera, unless the options name another. Call it before anything is opened.
    void assumeGenicam();
    /// Call it after camera(), for a camera that has them.
    DefectList* defects() { return camera_->defects(); }
    enum class CameraUse { Required, IfThereIsOne, IfItMakesTheFrames };
    /// The camera and the source, for work on pictures.
    Result<ProcedureContext> procedureContext(CameraUse use);
    const SafetyBackup& safety() const { return safety_; }
    const RigOptions& options() const { return options_; }
    bool isSimulated() const { return options_.isSimulated(); }
    bool stopRequested() const { return stop_ != Stop::No; }

    /// The one or the other, by --json. It is held back until finish() has confirmed it.
    void print(const QJsonValue& json, const QStringList& lines);
    /// Shows on a terminal how far a job is. `text` takes the steps done and their total.
    static Progress progressOf(const QString& text);
    static Progress defectProgress();

    /// Set by a command that has found something.
    ExitStatus status = ExitStatus::Done;
    /// Confirms a command that has succeeded, leaves the camera in order, and prints the outcome.
    ExitStatus finish(Result<> result);
    /// For a command that deals with an unfinished job itself. Otherwise connecting names one.
    bool namesUnfinishedJob = true;

private:
    RigOptions options_;
    bool json_;
    const StopFlag& stop_;
    DescriptionPtr description_;
    std::optional<Rig> rig_;
    std::unique_ptr<Camera> camera_;
    std::unique_ptr<PowerCycleGuard::Job> job_;
    SafetyBackup safety_;
    FastLine fastLine_;
    bool baudIsRaised_ = false;
    QStringList output_;
};

/// Rows of cells, padded into columns.
QStringList inColumns(const std::vector<QStringList>& rows);

/// The commands of the program, and what runs each.
class Commands {
public:
    using Action = std::function<Result<>(Context&)>;

    /// A command that only has commands below it takes no action.
    Command add(Command parent, const QString& name, const QString& help, Action action = {});
    /// Storage for a command's argument, which lives as long as the commands.
    template <class T>
    T& argument() {
        const auto value = std::make_shared<T>();
        arguments_.push_back(value);
        return *value;
    }
    /// Of the command that was given.
    const Action* chosen() const;

private:
    std::vector<std::pair<Command, Action>> actions_;
    std::vector<std::shared_ptr<void>> arguments_;
};

void addListCommands(Command app, Commands& commands);
void addSettingCommands(Command app, Commands& commands);
void addStorageCommands(Command app, Commands& commands);
void addFileCommands(Command app, Commands& commands);
void addGigeCommands(Command app, Commands& commands);
void addGammaCommands(Command app, Commands& commands);
void addDefectCommands(Command app, Commands& commands);
void addSetUpCommands(Command app, Commands& commands);
void addProbeCommand(Command app, Commands& commands);
void addPictureCommands(Command app, Commands& commands);
void addMeasureCommands(Command app, Commands& commands);

/// "100,200,640x480". Nothing for no text.
Result<std::optional<QRect>> parseBox(const QString& text);

/// Prints the further changes and warnings as messages, and the values as `get` does.
Result<> printChange(Context& context, std::span<const Assignment> asked, const Change& change);

} // namespace camtune::cli
