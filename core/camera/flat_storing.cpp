#include "core/camera/flat_storing.h"

#include "core/base/document.h"
#include "core/camera/storing.h"
#include "core/camera/unit.h"

namespace camtune {
namespace {

/// The only bank of a BlindFlatPort.
const QString blindBank = "Stored";

Result<QString> resolveBank(Unit& unit, const QString& name) {
    if (!unit.parts().flatBanks)
        return name.isEmpty() || name == blindBank
                   ? Result<QString>(blindBank)
                   : badInput(Text::tr("The %1 has no flat-field banks.").arg(unit.description().name));
    const QStringList& banks = unit.parts().flatBanks->facts.sets;
    return UserSets(unit, *unit.parts().flatBanks)
        .resolve(banks.contains("Bank" + name) ? "Bank" + name : name)
        .map_error([&](const Error& error) {
            return error.kind == ErrorKind::BadInput
                       ? Error{error.kind, Text::tr("The flat-field bank must be one of: %1.").arg(banks.join(", "))}
                       : error;
        });
}

} // namespace

Result<> requireStorableFlat(const Unit& unit) {
    RETURN_ON_ERROR(requireFlatField(unit.description()));
    const FlatScheme& scheme = *unit.description().flatScheme;
    if (scheme.isPermanent || unit.parts().flatBanks || unit.parts().blindFlat ||
        (!scheme.table && !scheme.save.isEmpty()))
        return {};
    return badInput(Text::tr("CamTune knows no way to store the flat-field correction of the %1 that spares the "
                             "factory's data. Calibrate it after each power-on.")
                        .arg(unit.description().name));
}

QStringList banksIn(const FlatBackup& backup) {
    const RawKeys names = keysOf(backup.banks);
    return names.empty() ? QStringList{QString()} : QStringList(names.begin(), names.end());
}

Result<> FlatStoring::survey(const QStringList& banks, Unread unread) {
    FlatField& flat = *unit_.flat;
    for (const QString& name : banks) {
        LET_OR_RETURN(bank, resolveBank(unit_, name));
        targets_ << bank;
    }
    LET_OR_RETURN(stored, flat.blind() ? flat.blind()->stored(Reading::Thorough, flat.progress) : QString());
    LET_OR_RETURN(live, flat.present(Reading::Quick));
    live_ = live;
    if (flat.blind())
        survey_ = {{{blindBank, {{flatKey, stored}}}}, blindBank, {{flatKey, stored}}};
    if (!unit_.parts().flatBanks)
        return {};
    LET_OR_RETURN(found, UserSets(unit_, *unit_.parts().flatBanks).survey(targets_, live_));
    survey_ = found;
    for (const QString& bank : targets_) {
        if (survey_.sets.contains(bank))
            continue;
        if (unread == Unread::Refuse)
            return fail(ErrorKind::Mismatch,
                        Text::tr("The flat-field bank %1 could not be read for a backup, so nothing was stored. \"flat "
                                 "store --force\" overwrites it all the same.")
                            .arg(bank));
        unit_.warn(Text::tr("%1 could not be read, so the backup does not hold what was in it.").arg(bank));
    }
    return {};
}

std::optional<FlatBackup> FlatStoring::backup() const {
    if (!unit_.description().flatScheme->table)
        return std::nullopt;
    const bool isTable = flatWordsIn(live_.at(flatKey), *unit_.description().flatScheme->table).has_value();
    FlatBackup backup{(isTable ? live_ : survey_.start).at(flatKey), {}, survey_.powerOn};
    for (const auto& [bank, values] : survey_.sets)
        if (unit_.flat->blind() || unit_.parts().flatBanks->facts.sets.contains(bank))
            backup.banks[bank] = values.at(flatKey);
    return backup;
}

Result<> FlatStoring::put(const QString& bank, const QString& value) {
    const RawValues values{{flatKey, value}};
    const bool isThere = lookUp(survey_.sets, bank) == values;
    if (BlindFlatState* blind = unit_.flat->blind())
        return isThere ? Result<>() : blind->writeStored(value, unit_.flat->progress);
    if (isThere && bank == survey_.powerOn)
        return {};
    RETURN_ON_ERROR(unit_.write(values));
    return storeInto(unit_, *unit_.parts().flatBanks, bank, values, survey_).map([&](const UserSets::Saved&) {
        survey_.powerOn = bank;
    });
}

Result<> FlatStoring::saveBlindly() {
    const FlatScheme& scheme = unit_.flat->scheme();
    LET_OR_RETURN(save, unit_.description().requireEvenHidden(scheme.save));
    RETURN_ON_ERROR(unit_.guard.confirm());
    const Line::Unstoppable unstoppable(unit_.line());
    const std::size_t unanswered = unit_.line().unanswered();
    unit_.transactions.beforePermanentWrite();
    RETURN_ON_ERROR(unit_.parts().commands->execute(*save));
    for (const FlatScheme::Run& run : scheme.runsOf(FlatStep::White))
        RETURN_ON_ERROR(unit_.flat->awaitEnd(run));
    RETURN_ON_ERROR(unit_.guard.confirm());
    if (unit_.line().unanswered() != unanswered)
        return fail(ErrorKind::Mismatch, Text::tr("The camera fell silent for a moment. It may have been switched off "
                                                  "and lost your changes. Check them, and store again."));
    unit_.flat->opaque()->afterSaving();
    return {};
}

Result<QString> FlatStoring::store() {
    if (unit_.flat->scheme().isPermanent)
        return Text::tr("The camera stored its flat-field correction when it was calibrated.");
    if (unit_.flat->opaque())
        return saveBlindly().map([] {
            return Text::tr("The camera acknowledged saving the flat-field correction. It cannot be read back.");
        });
    const QString bank = targets_.front();
    const QString value = backup()->live;
    // A camera that has restarted unseen gets the table in use too.
    RETURN_ON_ERROR(put(bank, value).and_then([&] { return withoutValue(unit_.write({{flatKey, value}})); }));
    return unit_.flat->blind() || unit_.parts().flatBanks->facts.sets.size() == 1
               ? Text::tr("The flat-field table is stored, and was verified by reading it back.")
               : Text::tr("The flat-field table is stored in %1, and was verified by loading it.").arg(bank);
}

Result<> FlatStoring::restore(const FlatBackup& backup) {
    if (!requireStorableFlat(unit_))
        return withoutValue(unit_.write({{flatKey, backup.live}}));
    for (const QString& bank : targets_)
        RETURN_ON_ERROR(put(bank, lookUp(backup.banks, bank).value_or(backup.live)));
    if (SetMemory* banks = unit_.parts().flatBanks; banks && !backup.startsWith.isEmpty()) {
        RETURN_ON_ERROR(UserSets(unit_, *banks).startWith(backup.startsWith));
        if (const std::optional<QString> start = lookUp(backup.banks, backup.startsWith))
            unit_.record.setStored({{flatKey, *start}}, {});
    }
    return withoutValue(unit_.write({{flatKey, backup.live}}));
}

Result<QString> useFlatBank(Unit& unit, const QString& bank) {
    RETURN_ON_ERROR(requireWritable(unit.options.access));
    SetMemory* banks = unit.parts().flatBanks;
    if (!banks || banks->facts.sets.size() < 2)
        return badInput(Text::tr("The %1 has no flat-field banks.").arg(unit.description().name));
    const auto inTransaction = [&](const Work& work) { return unit.transactions.run(Task::FlatField, work); };
    return valueThrough(inTransaction, [&]() -> Result<QString> {
        LET_OR_RETURN(name, resolveBank(unit, bank));
        LET_OR_RETURN(live, unit.flat->present(Reading::Quick));
        if (unit.knownStoredValue(flatKey).value_or(live.at(flatKey)) != live.at(flatKey))
            unit.warn(Text::tr("The flat-field table that was in use had not been stored, and is replaced."));
        LET_OR_RETURN(loaded, UserSets(unit, *banks).loadForGood(name, live));
        unit.record.setStored(loaded, loaded);
        unit.transactions.decide({wholly({flatKey, powerOnFlatKey})});
        return name;
    });
}

} // namespace camtune
