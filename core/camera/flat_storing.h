#pragma once

#include "core/camera/camera.h"
#include "core/camera/user_sets.h"

namespace camtune {

/// The flat field's part in a store or a restore. Its calls need a transaction, and come in this order.
class FlatStoring {
public:
    explicit FlatStoring(Unit& unit) : unit_(unit) {}

    /// What to do about a bank that cannot be read, and so has no backup.
    enum class Unread { Refuse, Overwrite };

    /// Reads what those banks hold, and what the camera starts with. An empty name means the bank that it starts with.
    Result<> survey(const QStringList& banks, Unread unread = Unread::Refuse);
    /// Nothing for a correction that cannot be read.
    std::optional<FlatBackup> backup() const;
    /// What the camera starts with. It has the key only for a table.
    const RawValues& start() const { return survey_.start; }
    /// Puts the live correction into the first bank of the survey, and says what is known of that.
    Result<QString> store();
    Result<> restore(const FlatBackup& backup);

private:
    Result<> put(const QString& bank, const QString& value);
    Result<> saveBlindly();

    Unit& unit_;
    RawValues live_;
    QStringList targets_;
    UserSets::Survey survey_;
};

/// Whether the camera has any way to make its correction permanent that CamTune may use.
Result<> requireStorableFlat(const Unit& unit);
/// The banks that a restore of it overwrites.
QStringList banksIn(const FlatBackup& backup);
/// As Camera::useFlatBank().
Result<QString> useFlatBank(Unit& unit, const QString& bank);

} // namespace camtune
