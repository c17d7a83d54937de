#pragma once

#include "core/operations/operation.h"

/// The operations that the window or another operation calls too. All others are reached through their Commands.
namespace camtune::operations {

// Settings and their files.

/// Tells of the further changes and warnings, and gives the values as `get` does.
Result<Report> reportChange(OperationContext& context, std::span<const Assignment> asked, const Change& change);
Result<Report> savePreset(OperationContext& context, const QString& path, UnitData include,
                          const CurveDesigns& designs = {});
/// If the preset has a table that takes long to send.
Result<> raiseBaudFor(OperationContext& context, const Preset& preset);
Result<Report> applyPreset(OperationContext& context, const Preset& preset, Adjust adjust);
Result<Report> resetSettings(OperationContext& context);

// Permanent memory.

/// It stores a changed defect table too.
Result<Report> store(OperationContext& context, StoreExtras extras);
Result<Report> storeDefectTable(OperationContext& context);
Result<Report> backUp(OperationContext& context, const QString& path, FlatInBackup flat = FlatInBackup::IfAtHand);
Result<Report> restore(OperationContext& context, const Backup& backup);
/// Gives any unit of the model the settings and curve of a backup or a preset, and stores nothing. Calibration and
/// defects stay the unit's own.
Result<Report> takeOverSettings(OperationContext& context, const QString& path);
Result<Report> loadBank(OperationContext& context, int number);
Result<Report> saveBank(OperationContext& context, int number);

// Pictures. An adjustment that misses its aim is a failure.

/// What to do about an exposure that is off or automatic.
enum class Untimed { Refuse, Switch };

Result<Report> check(OperationContext& context);
Result<Report> expose(OperationContext& context, std::optional<QRect> box, double target,
                      Untimed untimed = Untimed::Refuse);
Result<Report> balance(OperationContext& context, std::optional<QRect> box);
Result<Report> match(OperationContext& context, std::optional<QRect> box, const Frame& reference,
                     Untimed untimed = Untimed::Refuse);
Result<Report> measureColour(OperationContext& context, const ChartMeasurement& chart);
Result<Report> calibrateColour(OperationContext& context, const ChartMeasurement& chart, ColourParts parts);

// The flat field.

Result<Report> measureFlat(OperationContext& context, std::optional<QRect> box, std::optional<int> frames = {});
/// A picture that has not become flatter is no success.
Result<Report> calibrateFlat(OperationContext& context, FlatStep step, bool mayBePermanent);
Result<Report> storeFlat(OperationContext& context, const FlatStoreRequest& request);
Result<Report> useFlatBank(OperationContext& context, const QString& bank);
Result<Report> saveFlat(OperationContext& context, const QString& path);
Result<Report> loadFlat(OperationContext& context, const QString& path);
/// For a correction on the computer. It refuses a light that would not serve.
Result<EvenPicture> takeFlatPicture(OperationContext& context, FlatStep step);

// Evidence.

/// Has the operator switch the camera off and on, and compares its settings with those from before.
Result<Report> testPowerCycle(OperationContext& context);
Result<Report> writeReport(OperationContext& context, const QString& path, const QString& remarks);
/// The last picture that an operation has measured, or else a new one. Null if none is to be had soon.
FramePtr pictureOf(OperationContext& context);

} // namespace camtune::operations
