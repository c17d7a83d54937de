#pragma once

#include "defect_table.h"

#include <QDateTime>

namespace camtune {

constexpr int backupFormat = 1;

/// Everything about one unit.
struct Backup {
    QString label; ///< The user's name for the unit.
    QString created;
    QString serialNumber; ///< Where the camera has one.
    Registers live;
    Registers powerOn;                          ///< Empty where it cannot be read.
    std::optional<std::vector<Defect>> defects; ///< Without them, a restore leaves the defect table alone.
};

/// Reads everything at least twice. With no `defects` it leaves the defect table out.
Result<Backup> takeBackup(Camera& camera, DefectTable* defects, const QString& label, const Progress& progress = {});

Result<> writeBackup(const Description& description, const Backup& backup, const QString& path);
/// A file with any mistake is refused whole, with the line.
Result<Backup> readBackup(const Description& description, const QString& path);

/// Saves a backup in the user's data folder before anything permanent is first written over a connection.
class SafetyBackup {
public:
    /// `announce` is told the file's path.
    explicit SafetyBackup(std::function<void(const QString&)> announce) : announce_(std::move(announce)) {}

    /// Reading the defect table takes seconds, so pass it only where it is about to be saved.
    Result<> ensure(Camera& camera, DefectTable* defects, const Progress& progress = {});

    /// Saves the table as a defect list, and then removes entries from it.
    Result<> removeDefects(Camera& camera, DefectTable& defects, std::span<const SensorPoint> points);

private:
    std::function<void(const QString&)> announce_;
    bool hasRegisters_ = false;
    bool hasDefects_ = false;
};

/// Why the backup may be another unit's, if there are signs of that.
Result<std::optional<QString>> suspectOtherUnit(Camera& camera, DefectTable* defects, const Backup& backup,
                                                const Progress& progress = {});

struct RestoreReport {
    std::size_t storedBytes = 0;
    bool defectsSaved = false;
};

QString describe(const RestoreReport& report);

/// Leaves the baud rate alone, and saves the defect table if it changed it.
Result<RestoreReport> restoreBackup(Camera& camera, DefectTable* defects, const Backup& backup, SafetyBackup& safety,
                                    const Progress& progress = {});

} // namespace camtune
