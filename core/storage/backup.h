#pragma once

#include "core/camera/camera.h"
#include "core/imaging/frame.h"

namespace camtune {

/// Format 2 adds `simulated`, format 3 user sets, and format 4 the flat field. A backup is written in the oldest format
/// that can hold it.
constexpr int backupFormat = 4;

Result<> writeBackup(const Description& description, const Backup& backup, const QString& path);
QString describeSaved(const Backup& backup, const QString& path);
/// A file with any mistake is refused whole, with the line.
Result<Backup> readBackup(const Description& description, const QString& path);

enum class Replacement { NoBackup, SimulatorsBackup };
/// Why the file at `path` is too valuable to be replaced by that unasked, if it is.
std::optional<QString> whyNotReplace(const QString& path, Replacement replacement);

/// Saves a backup in the user's data folder before anything permanent is written.
class SafetyBackup final : public BackupKeeper {
public:
    /// `announce` is told the file's path.
    explicit SafetyBackup(std::function<void(const QString&)> announce) : announce_(std::move(announce)) {}

    /// A copy that gives its backups that label, and keeps that picture with what has been stored.
    SafetyBackup forUnit(const QString& label, const FramePtr& picture) const;

    /// It succeeds once the file has been read back.
    Result<QString> keep(const Description& description, const Backup& backup) const override;
    Result<> replace(const QString& path, const Description& description, const Backup& backup) const override;
    Result<> keepStored(const Description& description, const Backup& backup) const override;
    Result<QString> keepFile(const Description& description, bool simulated, const QString& name,
                             const QByteArray& bytes) const override;

    /// Saves the table as a defect list, and then removes entries from it.
    Result<> removeDefects(Camera& camera, std::span<const SensorPoint> points) const;

private:
    Backup labelled(Backup backup) const;

    std::function<void(const QString&)> announce_;
    QString label_;
    FramePtr picture_;
};

} // namespace camtune
