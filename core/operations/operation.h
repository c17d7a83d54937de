#pragma once

#include "core/measurement/series_analysis.h"
#include "core/procedures/camera_check.h"
#include "core/procedures/colour_calibration.h"
#include "core/procedures/defect_proof.h"
#include "core/procedures/flat_calibration.h"
#include "core/rig/rig.h"
#include "core/storage/backup.h"
#include "core/storage/preset.h"

#include <QJsonArray>
#include <QJsonObject>

namespace camtune {

class OperationContext;
struct Report;

/// One use case with its arguments. It runs on the thread that owns the camera.
using Operation = std::function<Result<Report>(OperationContext&)>;

/// The rest of an operation that has several parts. Between them the camera is free.
struct Sequel {
    Operation run{};
    QString instruction{};             ///< For the operator, who must confirm it first.
    std::function<void()> meanwhile{}; ///< What is done to a simulated camera first, in the operator's place.
    /// Takes the place of `run` if that cannot be started. It needs no camera.
    std::function<Result<Report>(const Error&)> abandon{};

    bool mayRestart() const { return !instruction.isEmpty() || meanwhile; }
};

/// What has come of an operation.
struct Report {
    enum class Verdict {
        Passed,
        Found,  ///< A comparison or check has found something.
        CutOff, ///< It has not come to its end, and reports what it has done.
    };

    QJsonValue figures = QJsonObject(); ///< What --json prints, and what a recipe sets limits on.
    QStringList lines{};                ///< The same for a terminal.
    Verdict verdict = Verdict::Passed;
    QString summary{};      ///< For a window, where the lines are no sentence. With Found, what was found.
    QStringList warnings{}; ///< Filled in by OperationContext::perform().
    std::optional<Sequel> sequel{};

    QString sentence() const { return summary.isEmpty() ? lines.join(' ') : summary; }
};

constexpr Report::Verdict foundIf(bool found) {
    return found ? Report::Verdict::Found : Report::Verdict::Passed;
}

/// What a power test has seen.
struct PowerTest {
    Preset settings;  ///< From before the power cycle.
    QStringList lost; ///< Those of them that the camera had lost after it.
};

/// What operations have learnt of the connected unit, for those that follow.
struct UnitNotes {
    QString label{}; ///< The user's name for it.
    FramePtr picture{};
    CheckReport check{};
    CameraOutput checkedOutput{}; ///< What the camera sent at that check.
    MeantPixels marked{};
    std::optional<PowerTest> powerTest{};
    std::optional<SensorAnalysis> sensor{};
    std::optional<Evenness> evenness{};       ///< The last that was measured.
    std::optional<FlatOutcome> calibration{}; ///< The last of the flat field, if no measurement has followed it.
    std::optional<ColourFit> colour{};
    std::optional<ColourFit> colourProof{}; ///< Of the new picture, if `colour` has been written.
};

/// What an operation works with. A part may be opened only when it is first asked for, so an operation checks its
/// arguments first. That is also how a recipe is checked: with a context that has nothing but the description.
class OperationContext {
public:
    virtual ~OperationContext() = default;

    /// Runs one part of an operation.
    Result<Report> perform(const Operation& operation);

    virtual const RigOptions& options() const = 0;
    /// Of the chosen camera. It connects only to one that describes itself.
    virtual Result<DescriptionPtr> description() = 0;
    virtual Result<const Rig*> rig() = 0;
    virtual Result<Camera*> camera() = 0;
    /// Refuses at once under --read-only.
    Result<Camera*> cameraToChange();
    enum class CameraUse { Required, IfThereIsOne, IfItMakesTheFrames };
    /// The camera and the source, for work on pictures.
    Result<ProcedureContext> procedureContext(CameraUse use);
    /// For work that changes the camera by what its own frames show.
    Result<ProcedureContext> picturesToAdjustBy();
    /// Null unless the frames are those of the built-in simulator.
    sim::Simulator* simulatedScene();
    SafetyBackup safety() const { return keeper().forUnit(notes.label, notes.picture); }

    /// For a long job: connects, and raises the baud rate until the connection ends, unless the options forbid that.
    virtual Result<> raiseBaud() { return withoutValue(camera()); }
    /// The same, if the camera's gamma table takes long to send.
    Result<> raiseBaudForTable();
    /// Returns to the user's own rate, which an earlier step of a recipe may have raised.
    virtual Result<> lowerBaud() { return {}; }
    /// Changes the options, unless the camera has been opened already.
    virtual void prefer(const std::function<void(RigOptions&)>& /*change*/) {}

    virtual bool stopRequested() const = 0;
    /// An operation that acts without the camera or the source calls this first.
    Result<> requireRunning() const;
    /// `text` takes the steps done and their total.
    virtual Progress progressOf(const QString& text) const = 0;
    Progress defectProgress() const;

    /// What is going on.
    void tell(const QString& text) const { say(text); }
    /// What the user might wrongly take to have been done too. It goes into the report's warnings.
    void caution(const QString& text);
    /// The same, and a terminal calls it a warning.
    void warn(const QString& text);
    void warn(const QStringList& texts);

    /// Shows the camera's own warnings, and gives them.
    QStringList passOnWarningsOf(Camera& camera) const;

    UnitNotes notes;
    /// Set by an operation that deals with an unfinished job itself. Otherwise connecting names one.
    bool seesToUnfinishedJob = false;

protected:
    /// Null without a source. The rig has been opened.
    virtual std::shared_ptr<Capture> capture() = 0;
    /// As in ProcedureContext.
    virtual std::function<void()> triggerSwitchedOff() const { return {}; }
    virtual const SafetyBackup& keeper() const = 0;
    virtual void say(const QString& text) const = 0;

private:
    QStringList warnings_;
};

/// Rows of cells, padded into columns.
QStringList inColumns(const std::vector<QStringList>& rows);
/// "100,200,640x480". Nothing for no text.
Result<std::optional<QRect>> parseBox(const QString& text);
/// Refuses early what would be refused after a long job. The suffix also keeps a slip from replacing another file.
Result<> requirePdfPath(const QString& path);

} // namespace camtune
