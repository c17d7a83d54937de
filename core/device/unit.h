#pragma once

#include "core/defects/defect_map.h"
#include "core/device/description.h"

#include <set>

namespace camtune {

/// What tells one unit from others of its model. What is not known is left empty.
struct UnitSigns {
    QString serialNumber{};
    RawValues calibration{};
    std::optional<DefectEntries> defects{};
};

enum class UnitDoubt { SerialNumber, Calibration, Defects };

/// Whether this unit is known to have had what the signs give.
using HasHad = std::function<bool(const UnitSigns&)>;

/// The reasons to take `earlier` for another unit than `present`. Serial numbers decide alone. Without them, a
/// difference in either calibration or defects is enough, unless `hasHad` accounts for it.
std::set<UnitDoubt> doubtsAboutUnit(const UnitSigns& earlier, const UnitSigns& present, const HasHad& hasHad = {});

/// What CamTune knows of the connected unit.
struct UnitHistory {
    UnitSigns present;
    UnitSigns stored; ///< What it holds after a power cycle.
    HasHad hasHad;
};

/// Flat-field tables, each as a raw value.
struct FlatBackup {
    QString live;
    std::map<QString, QString> banks{}; ///< Without any, a restore stores `live`.
    QString startsWith{};

    bool operator==(const FlatBackup&) const = default;
};

/// Everything about one unit.
struct Backup {
    QString label; ///< The user's name for the unit.
    QString created;
    QString serialNumber; ///< Where the camera has one.
    RawValues live;
    RawValues powerOn;                    ///< Empty where it cannot be read.
    std::optional<DefectEntries> defects; ///< Without them, a restore leaves the defect table alone.
    bool simulated = false;
    /// What user sets held, by their names. With neither of these, a restore stores `live`.
    std::map<QString, RawValues> sets{};
    RawValues startsWith{};           ///< Values of KeyKind::PowerOnChoice.
    std::optional<FlatBackup> flat{}; ///< Without it, a restore leaves the flat field alone.

    bool operator==(const Backup&) const = default;

    UnitSigns signs(const Description& description) const;
};

/// Takes the backup that must exist before anything permanent is written.
class BackupKeeper {
public:
    virtual ~BackupKeeper() = default;
    /// Gives the path of the file. After a failure, nothing permanent may be written.
    virtual Result<QString> keep(const Description& description, const Backup& backup) const = 0;
    /// Puts a fuller backup in the place of one that keep() has made.
    virtual Result<> replace(const QString& path, const Description& description, const Backup& backup) const = 0;
    /// Keeps what a permanent write has left.
    virtual Result<> keepStored(const Description& description, const Backup& backup) const = 0;
    /// As keep(), for one of the camera's own files.
    virtual Result<QString> keepFile(const Description& description, bool simulated, const QString& name,
                                     const QByteArray& bytes) const = 0;
};

} // namespace camtune
