#pragma once

#include <QAction>
#include <QMenu>
#include <QWidget>
#include <functional>
#include <map>
#include <vector>

namespace camtune {

Q_NAMESPACE

/// The window's own actions. The name of each object is the same, with a small first letter.
enum class Action {
    ApplyPreset,
    SavePreset,
    SaveUnitPreset,
    BackUp,
    Restore,
    History,
    Replace,
    Snapshot,
    SavePicture,
    CopyPicture,
    Record,
    Quit,
    Undo,
    Redo,
    Find,
    Connect,
    SearchCameras,
    AddCamera,
    Disconnect,

    Live,
    Stop,
    Single,
    Trigger,
    Store,
    StoreDefects,
    LoadBank,
    SaveBank,
    Reset,
    IoLines,
    CameraFiles,
    NetworkLink,
    PowerCycle,
    Lens,
    AutoExposure,
    ExposureTarget,
    WhiteBalance,
    MatchSnapshot,
    Measure,
    Focus,
    Edge,
    Ruler,
    Colour,
    Region,
    WholeSensor,
    Mark,
    FindDefects,
    VerifyDefects,
    NextDefect,
    PreviousDefect,
    ImportDefects,
    ExportDefects,
    FlatField,
    LineRate,
    Check,
    Assumptions,
    MeasureSensor,
    PowerTest,
    Report,
    MakeRecipe,
    RunRecipe,
    SetUpSpace,
    ToneSpace,
    DefectsSpace,
    CalibrateSpace,
    MeasureSpace,
    Fit,
    ActualSize,
    ZoomIn,
    ZoomOut,
    FullScreen,
    Clipping,
    Stretch,
    Crosshair,
    Grid,
    Zones,
    Raw,
    Light,
    Manual,
    About
};
Q_ENUM_NS(Action)

/// The window's actions. Each may have a condition under which it is of use.
class ActionSet {
public:
    using Condition = std::function<bool()>;

    explicit ActionSet(QWidget& window) : window_(window) {}

    QAction* add(QMenu& menu, Action name, const QString& text, const QKeySequence& shortcut,
                 const std::function<void()>& run, const Condition& usable = {});
    /// One that is on or off.
    QAction* addSwitch(QMenu& menu, Action name, const QString& text, const QKeySequence& shortcut,
                       const std::function<void(bool)>& set, const Condition& usable = {});
    QAction* operator[](Action name) const { return actions_.at(name); }
    /// While locked, only Quit is of use.
    void updateConditions(bool isLocked) const;
    /// Sets each switch as the other set has it.
    void copySwitches(const ActionSet& other) const;

private:
    QWidget& window_;
    std::map<Action, QAction*> actions_;
    std::vector<std::pair<QAction*, Condition>> conditions_;
};

} // namespace camtune
