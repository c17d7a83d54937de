#pragma once

#include "core/camera/camera.h"
#include "core/camera/user_sets.h"

namespace camtune {

// Each of the first three is as the method of Camera that has its name.

Result<Backup> backUp(Unit& unit, const Progress& progress, FlatInBackup flat);
/// For the end of a store, which has read all that this needs.
Result<Backup> backupOfWhatIsStored(Unit& unit, const RawValues& live);
Result<UnitHistory> readHistory(Unit& unit, const Progress& progress);
Result<RestoreReport> restore(Unit& unit, const Backup& backup, const BackupKeeper& keeper, const Progress& progress);

/// Whether the job that a backup precedes replaces the live state too.
enum class LiveState { Stays, IsReplaced };

/// Keeps a backup of what the camera has stored, and gives what it has found in each memory. `targets` names for each
/// memory the sets that are about to be overwritten. It needs a transaction.
Result<std::vector<UserSets::Survey>> backUpStoredState(Unit& unit, const RawValues& live,
                                                        std::vector<QStringList> targets, LiveState liveState,
                                                        const std::optional<FlatBackup>& flat,
                                                        const BackupKeeper& keeper, const Progress& progress);

} // namespace camtune
