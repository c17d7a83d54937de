#pragma once

#include "app/common/rig_arguments.h"
#include "core/camera/fast_line.h"
#include "core/operations/commands.h"

namespace camtune::cli {

/// Runs one operation for the command line. Each part is opened when it is first asked for, so that bad input is
/// refused before the port is touched.
class Context final : public OperationContext {
public:
    struct Manner {
        bool json = false;
        bool confirmsAll = false; ///< No instruction is waited for.
    };

    Context(RigOptions options, Manner manner);

    /// Runs all its parts, leaves the camera in order, and then prints the outcome.
    ExitStatus run(const Operation& operation);

    const RigOptions& options() const override { return options_; }
    Result<DescriptionPtr> description() override;
    Result<const Rig*> rig() override;
    Result<Camera*> camera() override;
    Result<> raiseBaud() override;
    Result<> lowerBaud() override;
    void prefer(const std::function<void(RigOptions&)>& change) override;
    bool stopRequested() const override { return stop_ != Stop::No; }
    /// It shows only on a terminal.
    Progress progressOf(const QString& text) const override;

private:
    std::shared_ptr<Capture> capture() override;
    const SafetyBackup& keeper() const override { return safety_; }
    void say(const QString& text) const override { printMessage(text); }

    Result<> pauseFor(const Sequel& sequel);
    /// Leaves the camera in order, after confirming what was done if that has succeeded. Gives all that has failed.
    std::vector<Error> disconnect(bool hasSucceeded);

    RigOptions options_;
    Manner manner_;
    const StopFlag& stop_;
    DescriptionPtr description_;
    std::optional<Rig> rig_;
    std::unique_ptr<Camera> camera_;
    std::unique_ptr<PowerCycleGuard::Job> job_;
    SafetyBackup safety_;
    FastLine fastLine_;
    bool baudIsRaised_ = false;
    bool hasPaused_ = false;
};

void addRecipeCommands(Command app, operations::Commands& commands, bool& confirmsAll);

} // namespace camtune::cli
