#pragma once

#include "core/control/defect_table.h"

namespace camtune {

/// Format 2 adds `simulated`. A real unit's backup is written as format 1, which every release reads.
constexpr int backupFormat = 2;

/// Everything about one unit.
struct Backup {
    QString label; ///< The user's name for the unit.
    QString created;
    QString serialNumber; ///< Where the camera has one.
    Registers live;
    Registers powerOn;                          ///< Empty where it cannot be read.
    std::optional<std::vector<Defect>> defects; ///< Without them, a restore leaves the defect table alone.
    bool simulated = false;

    bool operator==(const Backup&) const = default;
};

/// Reads everything at least twice. With no `defects` it leaves the defect table out.
Result<Backup> takeBackup(Camera& camera, DefectTable* defects, const QString& label, const Progress& progress = {});

Result<> writeBackup(const Description& description, const Backup& backup, const QString& path);
QString describeSaved(const Backup& backup, const QString& path);
/// A file with any mistake is refused whole, with the line.
Result<Backup> readBackup(const Description& description, const QString& path);

enum class Replacement { NoBackup, SimulatorsBackup };
/// Why the file at `path` is too valuable to be replaced by that unasked, if it is.
std::optional<QString> whyNotReplace(const QString& path, Replacement replacement);

/// Saves a backup in the user's data folder before anything permanent is written.
class SafetyBackup {
public:
    /// `announce` is told the file's path.
    explicit SafetyBackup(std::function<void(const QString&)> announce) : announce_(std::move(announce)) {}

    /// Restoring it brings back what the camera has stored now. So for the defect table and for a memory bank it holds
    /// what UnitRecord knows as stored, not what is live. It succeeds once the file has been read back.
    Result<> make(Camera& camera, DefectTable* defects, const Progress& progress = {}) const;

    /// Saves the table as a defect list, and then removes entries from it.
    Result<> removeDefects(Camera& camera, DefectTable& defects, std::span<const SensorPoint> points) const;

private:
    std::function<void(const QString&)> announce_;
};

} // namespace camtune
