#include "core/camera/unit.h"

#include "core/base/document.h"
#include "core/camera/user_sets.h"

namespace camtune {

Unit::Unit(std::unique_ptr<Driver> driver, ConnectOptions given, const Assumptions& assumed)
    : driver_(std::move(driver)), options(std::move(given)), assumptions(assumed),
      journal(description(), options.port) {
    driver_->setObserver(transactions);
    if (description().tableShape)
        lut.emplace(*this);
    if (parts().defects)
        defects.emplace(*this);
    if (description().flatScheme)
        flat.emplace(*this);
    if (description().startsWithDefaults)
        defaults_ = description().defaults().raw;
    if (description().identityNames.empty())
        serialNumber_.emplace();
}

void Unit::warn(const QString& message) {
    if (!warnings.contains(message))
        warnings << message;
}

void Unit::warnOf(const Result<>& result) {
    if (!result)
        warn(result.error().message);
}

Result<QString> Unit::serialNumber() {
    if (!serialNumber_) {
        LET_OR_RETURN(identity, driver_->identify());
        serialNumber_ = identity.empty() ? QString() : identity.front().second;
    }
    return *serialNumber_;
}

const Settings& Unit::settings() {
    static const RawValues none;
    Settings& shown =
        driver_->settings(description().powerOnMemory == PowerOnMemory::None ? none : record.stored(), assumptions);
    if (shown.rawAtPowerOn != record.stored()) {
        shown.rawAtPowerOn = record.stored();
        ++shown.revision;
    }
    if (lut)
        lut->show(shown);
    if (flat)
        flat->show(shown);
    return shown;
}

void Unit::invalidate() {
    driver_->invalidate();
    if (lut)
        lut->invalidate();
    if (defects)
        defects->invalidate();
    if (parts().flat)
        flat->doubt();
}

void Unit::invalidateSettings() {
    guard.invalidate([](const QString& key) { return kindOfKey(key) == KeyKind::Setting; });
    driver_->invalidate();
}

Result<RawValues> Unit::read(const RawKeys& keys) {
    LET_OR_RETURN(values, driver_->read(keysOf(valuesOfKind(unknownValues(keys), KeyKind::Setting))));
    for (const QString& key : keys) {
        if (kindOfKey(key) == KeyKind::GammaTable && parts().gamma) {
            LET_OR_RETURN(table, lut->present(channelOf(key), Reading::Quick));
            if (table)
                values[key] = rawOf(*table);
        } else if (key == defectsKey && defects) {
            LET_OR_RETURN(entries, defects->present());
            values[key] = entries;
        } else if (key == flatKey && flat) {
            LET_OR_RETURN(correction, flat->present(Reading::Quick));
            values.merge(correction);
        }
    }
    for (SetMemory* memory : parts().allMemories()) {
        LET_OR_RETURN(set, keys.contains(memory->facts.choiceKey) ? memory->powerOnSet() : std::nullopt);
        if (set)
            values[memory->facts.choiceKey] = quoted(*set);
    }
    return values;
}

Result<RawValues> Unit::recall(const RawKeys& keys) {
    const RawValues held = restricted(guard.held(), keys);
    const RawKeys others = keysOf(without(unknownValues(keys), keysOf(held)));
    return others.empty() ? held : read(others).map([&](const RawValues& values) { return overlaid(held, values); });
}

Result<RawValues> Unit::readWhole(Reading reading, const Progress& progress) {
    LET_OR_RETURN(values, driver_->readState(progress));
    for (const QString& channel : parts().gamma&& description().tableReadable ? lut->channels() : QStringList()) {
        LET_OR_RETURN(table, lut->present(channel, reading));
        values[tableKey(channel)] = rawOf(*table);
    }
    if (defects) {
        RETURN_ON_ERROR(defects->readRest(progress, reading));
        values[defectsKey] = defects->raw();
    }
    return values;
}

RawValues Unit::writablePart(const RawValues& state) const {
    const RawValues values = description().settingsIn(state);
    return description().defectsWritable ? values : withoutKind(values, KeyKind::Defects);
}

Result<Change> Unit::write(RawValues values) {
    std::erase_if(values, [](const auto& entry) { return entry.second.isEmpty(); });
    const RawBits decided = wholly(keysOf(values));
    // To choose a set loads it, so that comes before the values, and what it replaces is written with them.
    for (SetMemory* memory : parts().allMemories()) {
        if (const std::optional<QString> set = lookUp(values, memory->facts.choiceKey); set && set != unknownChoice) {
            LET_OR_RETURN(replaced, UserSets(*this, *memory).chooseByLoading(unquoted(*set), keysOf(values)));
            values.merge(replaced);
        }
    }

    const RawValues settings = valuesOfKind(values, KeyKind::Setting);
    LET_OR_RETURN(change, settings.empty() ? Change() : driver_->write(settings));
    for (const auto& [key, value] : valuesOfKind(values, KeyKind::GammaTable)) {
        RETURN_ON_ERROR(requireGammaTable(description()));
        LET_OR_RETURN(table, tableIn(value, *description().tableShape));
        RETURN_ON_ERROR(lut->write(channelOf(key), table));
    }
    if (const std::optional<QString> text = lookUp(values, defectsKey)) {
        RETURN_ON_ERROR(requireDefectTable(description()));
        LET_OR_RETURN(entries, defectsIn(*text));
        RETURN_ON_ERROR(defects->write(entries));
    }
    if (const std::optional<QString> correction = lookUp(values, flatKey)) {
        RETURN_ON_ERROR(requireFlatField(description()));
        LET_OR_RETURN(skipped, flat->write(*correction));
        change.skipped << skipped;
    }
    change.decided = decided;
    return change;
}

std::optional<QString> Unit::knownStoredValue(const QString& key) const {
    if (const std::optional<QString> standard = lookUp(defaults_, key))
        return standard;
    const std::optional<QString> stored = lookUp(record.stored(), key);
    return record.isInDoubt(key) || stored == QString() ? std::nullopt : stored;
}

Result<RawValues> Unit::readPage(const RawKeys& keys, Ask ask) {
    RawKeys open = keys;
    std::erase_if(open, [&](const QString& key) { return ask == Ask::IfUnknown && record.isPinned(key); });
    // Most values are stored as they are live, so a reading that agrees with that needs no second one.
    LET_OR_RETURN(values, parts().page->read(open, ask == Ask::IfUnknown ? guard.held() : RawValues()));
    record.pin(values);
    return restricted(record.stored(), keys);
}

bool Unit::hasCommit(const QString& key) const {
    const TablePort* port = nullptr;
    if (key == defectsKey)
        port = parts().defects;
    else if (kindOfKey(key) == KeyKind::GammaTable)
        port = parts().gamma;
    return port && port->hasCommit();
}

bool Unit::needsRecordOf(const RawKeys& keys) const {
    return (keys.contains(defectsKey) && hasCommit(defectsKey)) || (keys.contains(flatKey) && !parts().flat) ||
           std::ranges::any_of(parts().memories, [](const SetMemory* memory) {
               return memory->facts.loading != SetMemory::Loading::Harmless;
           });
}

bool Unit::isKnownBySigns() const {
    return serialNumber_ == QString() && (parts().page || hasCommit(defectsKey));
}

Result<SignsRecord*> Unit::signsRecord(const Progress& progress) {
    if (!isKnownBySigns())
        return nullptr;
    LET_OR_RETURN(calibration, parts().page ? readPage(description().calibrationKeys(), Ask::IfUnknown) : RawValues());
    UnitSigns present{.calibration = calibration, .defects = DefectEntries()};
    if (defects) {
        RETURN_ON_ERROR(defects->readRest(progress));
        present.defects = defects->entries();
    }
    if (!signsRecord_ || !signsRecord_->hasSigns(present))
        signsRecord_ = SignsRecord::find(description(), options, present, transactions);
    if (defects)
        record.pin({{defectsKey, rawOf(signsRecord_->storedDefects())}});
    return &*signsRecord_;
}

} // namespace camtune
