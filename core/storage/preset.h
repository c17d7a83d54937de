#pragma once

#include "core/camera/camera.h"
#include "core/tone/curve_designs.h"

namespace camtune {

/// The newest. A preset without control points is written as format 1, which earlier releases read too.
constexpr int presetFormat = 2;

/// What to copy between cameras of one model. Any part may be left out.
struct Preset {
    Assignments features;
    std::optional<GammaTable> table;
    std::optional<std::vector<SensorPoint>> defects; ///< Added to those in the camera.
    std::map<QString, GammaTable> channels;          ///< In place of `table`, for a camera that has several.
    bool mayNotFit = false;                          ///< It may be of a related model, and applies as far as it fits.
    QStringList unfit;                        ///< What such a file has that this camera lacks, each as a sentence.
    std::map<QString, QString> places;        ///< "file:line: " of each feature, for messages.
    CurveDesigns designs{};                   ///< The file holds the control points that fit its tables.
    QStringList warnings{};                   ///< About what the file has that was passed over.
    std::map<const Feature*, Range> ranges{}; ///< Of the camera that it was taken from, while it has not been saved.
};

/// Whether what belongs to one unit goes into a preset too.
struct UnitData {
    bool calibration = false;
    bool defects = false;
};

/// A TOML file, or a settings file of GenApi or Vimba. One with any mistake is refused whole, with the line.
Result<Preset> readPreset(const Description& description, const QString& path);
/// As a GenApi persistence file if the name ends in .pfs.
Result<> writePreset(const Description& description, const Preset& preset, const QString& path);

/// What other software will miss in that file. Empty if nothing.
QString describeOmission(const Description& description, const Preset& preset, const QString& path);

/// A value that a preset could not set again, such as a code with no name, is left out and named in `leftOut`.
Result<Preset> capturePreset(Camera& camera, UnitData include, QStringList& leftOut);

/// The same from what is known, without asking the camera. A value that is not known is passed over.
Preset presetOf(const Settings& settings, bool withCalibration, QStringList& leftOut);
/// The pixels of a table, without entries that lie outside the sensor.
std::vector<SensorPoint> pointsOnSensor(const DefectMap& map, const Description& description);

/// Empty if nothing was left out.
QString describeLeftOut(const QStringList& leftOut);

struct Difference {
    QString name;
    QString inCamera;
    QString wanted;
    bool hasValues = true; ///< False if the two texts only say that it differs, as for a table.
};

/// A curve for a list of differences, as "73 % at half input".
QString inBrief(const GammaTable& table);

/// What applyPreset() would change, adjustments included.
Result<std::vector<Difference>> comparePreset(Camera& camera, const Preset& preset, Naming naming = Naming::AsTyped);
/// Validates everything before it writes anything.
Result<Change> applyPreset(Camera& camera, const Preset& preset, Adjust adjust);

/// What Camera::reset() sets, as far as it is known beforehand.
Preset defaultsOf(const Settings& present);

/// Rejects a file whose `camera` is another model.
void requireModel(const Description& description, const Node& root);

} // namespace camtune
