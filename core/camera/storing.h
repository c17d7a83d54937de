#pragma once

#include "core/camera/camera.h"
#include "core/camera/user_sets.h"

namespace camtune {

// The permanent writes. Each is as the method of Camera that has its name.

Result<StoreReport> store(Unit& unit, const StoreExtras& extras, const BackupKeeper& keeper, const Progress& progress);
Result<> storeDefects(Unit& unit, const BackupKeeper& keeper, const Progress& progress);
Result<StoreReport> storeFlat(Unit& unit, const FlatStoreRequest& request, const BackupKeeper& keeper,
                              const Progress& progress);
Result<> saveBank(Unit& unit, int number, const BackupKeeper& keeper);

// Their steps, which a restore and a recovery share. Each needs a transaction.

/// What tells this unit's journal from others: its serial number, or else its stored calibration.
Result<QString> nameInJournal(Unit& unit);
/// Writes the power-on page, and verifies it.
Result<> writePage(Unit& unit, const RawValues& values);
/// Runs the commands of those tables among `keys` that have one. Success means only that they were acknowledged.
Result<> commitTables(Unit& unit, const RawKeys& keys);
/// Saves the live state into the set, and makes that the power-on set.
Result<UserSets::Saved> storeInto(Unit& unit, SetMemory& memory, const QString& set, const RawValues& live,
                                  const UserSets::Survey& survey);
/// Says what is known of the tables that a set was to keep. Empty if it has kept them.
QStringList describeTablesNotKept(Unit& unit, const QString& set, const RawValues& notKept);

} // namespace camtune
