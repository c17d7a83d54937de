#include "core/camera/user_sets.h"

#include "core/base/diagnostics.h"
#include "core/base/document.h"
#include "core/camera/unit.h"

namespace camtune {
namespace {

/// The same table with one step or one entry changed.
QString slightlyOther(const Description& description, const QString& key, const QString& value) {
    if (key == defectsKey) {
        DefectEntries entries = defectsIn(value).value_or(DefectEntries());
        entries.empty() ? entries.push_back({0, {1, 1}}) : entries.pop_back();
        return rawOf(entries);
    }
    if (key == flatKey) {
        // The lowest bit of the last gain.
        std::vector<int> words = flatWordsIn(value, *description.flatScheme->table).value();
        const FlatTableShape& shape = *description.flatScheme->table;
        const std::vector<WordForm> forms = shape.formsOf(words);
        words.back() ^= !forms.empty() && forms.front().lowByteFirst ? 0x100 : 1;
        return rawOfFlat(words);
    }
    GammaTable table = tableIn(value, *description.tableShape).value_or(GammaTable::linear(*description.tableShape));
    int& step = table.steps[table.steps.size() / 2];
    step += step > 0 ? -1 : 1;
    return rawOf(table);
}

/// Numbers whose change for a moment does the least harm come first.
Features canariesOf(const Description& description, int attempt) {
    Features features{description.find(Known::blackLevel), description.find(Known::gain)};
    features.insert(features.end(), description.listed.begin(), description.listed.end());
    std::set<const Feature*> seen;
    std::erase_if(features, [&](const Feature* feature) {
        return !feature || !feature->isNumber() || !feature->belongsInPreset() || feature->calibration ||
               !seen.insert(feature).second;
    });
    // The set may happen to hold the very value, or may not hold that feature, so each attempt starts with another.
    if (const auto usual = std::min<std::ptrdiff_t>(std::ssize(features), 3); usual > 0)
        std::rotate(features.begin(), features.begin() + attempt % usual, features.begin() + usual);
    return features;
}

} // namespace

RawValues UserSets::partIn(const RawValues& state) const {
    const bool tableIsApart = unit_.parts().memories.size() > 1;
    RawValues part = withoutKind(unit_.writablePart(state), KeyKind::PowerOnChoice);
    std::erase_if(part, [&](const auto& entry) {
        const bool isTable = kindOfKey(entry.first) == KeyKind::GammaTable;
        if (entry.first == flatKey || memory_.facts.choiceKey == powerOnFlatKey)
            return entry.first != flatKey || memory_.facts.choiceKey != powerOnFlatKey;
        return holdsOnlyTable() ? !isTable : unit_.hasCommit(entry.first) || (isTable && tableIsApart);
    });
    return part;
}

Result<QString> UserSets::resolve(const QString& name) {
    const QStringList& sets = memory_.facts.sets;
    LET_OR_RETURN(present, name.isEmpty() ? likelyPowerOnSet() : std::nullopt);
    for (const QString& set : sets)
        if (set == present || sameName(set, name) || sameName(set, "UserSet" + name))
            return set;
    return name.isEmpty() ? Result<QString>(sets.front())
                          : badInput(Text::tr("%1 must be one of: %2.").arg("--set", sets.join(", ")));
}

bool UserSets::mayLoad() const {
    return holdsOnlyTable() || (memory_.facts.loading != SetMemory::Loading::OnlyIfAsked &&
                                !unit_.record.hasUnreadableChanges() && memory_.canPutBack());
}

Result<std::optional<QString>> UserSets::likelyPowerOnSet() {
    LET_OR_RETURN(told, memory_.powerOnSet());
    const std::optional<QString> chosen = lookUp(unit_.record.stored(), memory_.facts.choiceKey);
    return told || !chosen ? told : unquoted(*chosen);
}

Result<RawValues> UserSets::replacedByLoading(const RawValues& live) {
    LET_OR_RETURN(state, memory_.readSurroundings());
    state = overlaid(state, unit_.writablePart(live));
    LET_OR_RETURN(powerOn, memory_.facts.choice == SetMemory::Choice::ByLoading ? likelyPowerOnSet() : std::nullopt);
    if (powerOn)
        state[memory_.facts.choiceKey] = quoted(*powerOn);
    return state;
}

Result<> UserSets::temporarily(const RawValues& live, const Work& work) {
    LET_OR_RETURN(state, replacedByLoading(live));
    RETURN_ON_ERROR(unit_.guard.confirm());
    Transactions& transactions = unit_.transactions;
    return memory_.whileStopped([&] {
        return transactions.runAndPutBack(Task::Store, state,
                                          [&] { return transactions.beforeWrite(state, {}).and_then(work); });
    });
}

Result<RawValues> UserSets::readPart(const RawKeys& known) {
    RawValues tables;
    for (const QString& channel :
         unit_.parts().gamma&& unit_.description().tableReadable ? unit_.lut->channels() : QStringList())
        tables[tableKey(channel)] = {};
    if (unit_.defects)
        tables[defectsKey] = {};
    tables[flatKey] = {};
    LET_OR_RETURN(values, holdsOnlyTable() ? RawValues() : unit_.driver().readState({}));
    LET_OR_RETURN(read, unit_.read(keysOf(without(partIn(tables), known))));
    return without(partIn(overlaid(values, read)), known);
}

Result<RawValues> UserSets::plantCanary(int attempt) {
    const Description& description = unit_.description();
    if (holdsOnlyTable()) {
        LET_OR_RETURN(before, readPart());
        for (const auto& [key, value] : before)
            RETURN_ON_ERROR(unit_.write({{key, slightlyOther(description, key, value)}}));
        return before;
    }
    for (const Feature* candidate : canariesOf(description, attempt)) {
        const Feature& feature = *candidate;
        RETURN_ON_ERROR(unit_.driver().readFeatures(std::array{&feature}));
        const FeatureState state = unit_.settings()[feature];
        if (!state.value || state.whyLocked || state.whyUnavailable)
            continue;
        const int direction = state.neighbour(*state.value, 1) > *state.value ? 1 : -1;
        double value = *state.value;
        for (int step = 0; step <= attempt; ++step)
            value = state.neighbour(value, direction);
        const RawValues before = unit_.settings().raw;
        const Result<Change> change =
            unit_.driver().write(std::array{Assignment{&feature, value}}, Adjust::No, Origin::Typed);
        if (change && unit_.settings()[feature].value != state.value)
            return restricted(before, keysOf(change->decided));
        if (!change && change.error().kind != ErrorKind::BadInput && change.error().kind != ErrorKind::Refused)
            return fail(change.error());
    }
    return RawValues();
}

Result<> UserSets::loadProvably(const QString& set) {
    constexpr int mostAttempts = 5;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        // A memory bank's load is answered with its values.
        LET_OR_RETURN(replaced,
                      memory_.facts.loading == SetMemory::Loading::OnlyIfAsked ? RawValues() : plantCanary(attempt));
        LET_OR_RETURN(canary, unit_.recall(keysOf(replaced)));
        RETURN_ON_ERROR(unit_.guard.confirm());
        qCDebug(storeLog) << "load" << set << "attempt" << attempt;

        // A load may also bring back a table that is saved by a command of its own.
        const auto mayHold = [this](const QString& key) {
            return !partIn({{key, {}}}).empty() || (!holdsOnlyTable() && unit_.hasCommit(key));
        };
        unit_.guard.invalidate(mayHold);
        if (unit_.lut && mayHold(tableKey()))
            unit_.lut->doubt();
        if (unit_.defects && mayHold(defectsKey))
            unit_.defects->doubt();
        if (mayHold(flatKey))
            unit_.flat->doubt();
        RETURN_ON_ERROR(memory_.load(set));

        LET_OR_RETURN(present, unit_.read(keysOf(canary)));
        LET_OR_RETURN(powerOn, memory_.facts.choice == SetMemory::Choice::ByLoading ? memory_.powerOnSet() : set);
        hadCanary_ = !canary.empty();
        const bool hasLoaded = !hadCanary_ || present != canary;
        if (hasLoaded && powerOn.value_or(set) == set)
            return {};
        if (!hasLoaded)
            RETURN_ON_ERROR(unit_.write(replaced));
    }
    return fail(ErrorKind::Refused, Text::tr("The camera acknowledges loading %1, but does not do it.").arg(set));
}

Result<RawValues> UserSets::load(const QString& set) {
    constexpr int mostLoads = 5;
    std::optional<RawValues> earlier;
    for (int loads = 0; loads < mostLoads; ++loads) {
        RETURN_ON_ERROR(loadProvably(set));
        LET_OR_RETURN(values, readPart());
        RETURN_ON_ERROR(unit_.guard.confirm());
        // A fault may have changed the number of the set, and a power cycle brings another set.
        const RawValues steady = unit_.driver().steadyPart(values);
        if (unit_.line().faults() == 0 || earlier == steady)
            return values;
        earlier = steady;
    }
    return fail(ErrorKind::Garbled, Text::tr("The camera gives a different value at every read. Check the cable."));
}

Result<RawValues> UserSets::loadForGood(const QString& set, const RawValues& live) {
    LET_OR_RETURN(state, replacedByLoading(live));
    RETURN_ON_ERROR(unit_.transactions.beforeWrite(state, {}));
    return valueThrough([this](const Work& work) { return memory_.whileStopped(work); }, [&] { return load(set); });
}

Result<RawValues> UserSets::chooseByLoading(const QString& set, const RawKeys& known) {
    LET_OR_RETURN(present, memory_.powerOnSet());
    if (present == set)
        return RawValues();
    LET_OR_RETURN(replaced, readPart(known));
    RETURN_ON_ERROR(unit_.transactions.beforeWrite(replaced, {}));
    // Only a camera that tells its choice shows at once that the right number has arrived.
    RETURN_ON_ERROR(unit_.line().faults() == 0 ? loadProvably(set) : withoutValue(load(set)));
    return replaced;
}

Result<UserSets::Survey> UserSets::assume(const RawValues& live) {
    LET_OR_RETURN(powerOn, likelyPowerOnSet());
    Survey found{{}, powerOn.value_or(QString()), partIn(live)};
    for (auto& [key, value] : found.start)
        if (const QString stored = lookUp(unit_.record.stored(), key).value_or(QString()); !stored.isEmpty())
            value = stored;
    found.sets[powerOn.value_or(memory_.facts.choiceKey)] = found.start;
    return found;
}

Result<RawValues> UserSets::readSet(const QString& set, const RawValues& start) {
    // A load leaves a table alone if the set does not hold it. A probe tells that from a set that holds the live one.
    LET_OR_RETURN(tables, unit_.recall(keysOf(holdsOnlyTable() ? RawValues() : withoutKind(start, KeyKind::Setting))));
    RawValues probes = differing(tables, start);
    for (auto& [key, value] : probes)
        value = key == defectsKey ? start.at(key) : slightlyOther(unit_.description(), key, value);
    RETURN_ON_ERROR(unit_.write(probes));
    LET_OR_RETURN(values, load(set));
    return overlaid(values, restricted(start, keysOf(without(probes, keysOf(differing(probes, values))))));
}

Result<UserSets::Survey> UserSets::readSets(const QStringList& sets, const Survey& assumed, Search search) {
    const SetMemory::Facts& facts = memory_.facts;
    // The likely power-on set is read last, so that it stays the one to start with on a camera that chooses by loading.
    QStringList order = sets;
    order.removeAll(assumed.powerOn);
    order << (assumed.powerOn.isEmpty() && sets.empty() ? facts.sets.value(0) : assumed.powerOn);
    order.removeAll(QString());
    const qsizetype needed = order.size();
    if (search == Search::Nearest && facts.choice != SetMemory::Choice::Fixed)
        order << facts.sets << facts.factory;
    order.removeAll(QString());
    order.removeDuplicates();

    Survey found{{}, assumed.powerOn, assumed.start};
    std::optional<std::pair<std::size_t, bool>> nearest;
    for (qsizetype turn = 0; turn < order.size() && (turn < needed || !found.isCertain); ++turn) {
        const QString& set = order[turn];
        const Result<RawValues> values = readSet(set, assumed.start);
        if (!values && values.error().kind != ErrorKind::Refused)
            return fail(values.error());
        if (!values)
            continue;
        found.sets[set] = *values;
        const RawValues start = overlaid(assumed.start, *values);
        const std::pair distance{differing(unit_.driver().steadyPart(assumed.start), start).size(),
                                 set != assumed.powerOn};
        if (search == Search::None ? set != assumed.powerOn : nearest && distance >= nearest)
            continue;
        nearest = distance;
        found = {found.sets, set, start, search == Search::None || distance.first == 0};
    }
    std::erase_if(found.sets,
                  [&](const auto& entry) { return entry.first != found.powerOn && !sets.contains(entry.first); });
    if (nearest)
        found.sets[found.powerOn] = found.start;
    return found;
}

Result<UserSets::Survey> UserSets::survey(const QStringList& sets, const RawValues& live) {
    LET_OR_RETURN(assumed, assume(live));
    if (!mayLoad())
        return assumed;
    LET_OR_RETURN(told, memory_.powerOnSet());
    const QString& choiceKey = memory_.facts.choiceKey;
    const bool choosesByLoading = memory_.facts.choice == SetMemory::Choice::ByLoading;

    // Each load changes the choice, so a job that is cut off before the end must not leave a guess in the journal.
    Transactions& transactions = unit_.transactions;
    const bool hasNoGuess = choosesByLoading && assumed.powerOn.isEmpty();
    if (hasNoGuess)
        RETURN_ON_ERROR(transactions.amendBefore(choiceKey, unknownChoice));
    Survey found;
    const auto hasFoundChoice = [&] { return choosesByLoading && found.sets.contains(found.powerOn); };
    RETURN_ON_ERROR(temporarily(live, [&]() -> Result<> {
        LET_OR_RETURN(read, readSets(sets, assumed, told ? Search::None : Search::Nearest));
        found = read;
        return hasFoundChoice() ? transactions.amendBefore(choiceKey, quoted(found.powerOn)) : Result<>();
    }));
    if (hasNoGuess)
        transactions.dropBefore(choiceKey);

    qCDebug(storeLog) << "it starts with" << found.powerOn << (told ? "as it tells" : "by comparison");
    if (hasFoundChoice() && !told)
        unit_.record.setStored({{choiceKey, quoted(found.powerOn)}}, {});
    found.isGuessed = !told && !found.isCertain && hasFoundChoice();
    if (found.isGuessed)
        unit_.warn(Text::tr("The camera does not tell which set it starts with, and none is as expected. CamTune has "
                            "taken the nearest, %1. Settings that it does not list are now those of that set.")
                       .arg(found.powerOn));
    if (found.isCertain)
        unit_.record.setStored(restricted(found.start, keysOf(unit_.driver().steadyPart(assumed.start))), live);
    return found;
}

bool UserSets::isKept(const RawValues& missing) const {
    return (holdsOnlyTable() ? missing : valuesOfKind(missing, KeyKind::Setting)).empty();
}

Result<> UserSets::sendSave(const QString& set) {
    constexpr int mostAttempts = 5;
    Result<> sent;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        // It is sent again only once the camera has shown that it still holds what is to be saved.
        RETURN_ON_ERROR(unit_.guard.confirm());
        qCDebug(storeLog) << "save" << set << "attempt" << attempt;
        sent = memory_.save(set);
        if (sent || (sent.error().kind != ErrorKind::NoAnswer && sent.error().kind != ErrorKind::Garbled))
            break;
        // Without a witness, nothing would show that a power cycle has taken what cannot be read.
        LET_OR_RETURN(wouldShow, mayLoad() ? true : unit_.guard.hasWitness());
        if (!wouldShow)
            return fail(sent.error().kind,
                        Text::tr("The camera fell silent while it saved %1. It may have been switched off and lost "
                                 "what cannot be read back, such as the gamma curve. Set that again, and store again.")
                            .arg(set));
    }
    return sent.and_then([this] { return unit_.guard.confirm(); });
}

Result<RawValues> UserSets::saveAndCompare(const QString& set, const RawValues& live, const RawValues& earlier) {
    const Description& description = unit_.description();
    const RawValues wanted = unit_.driver().steadyPart(partIn(live));
    // A load leaves a table alone if the set does not hold it, which shows only if the live one is another.
    RawValues probes;
    for (const auto& [key, value] : holdsOnlyTable() ? RawValues() : withoutKind(wanted, KeyKind::Setting)) {
        const bool isPlain = key == defectsKey || value == rawOf(GammaTable::linear(*description.tableShape));
        if (!isPlain || lookUp(earlier, key).value_or(value) != value ||
            lookUp(unit_.record.stored(), key).value_or(value) != value)
            probes[key] = slightlyOther(description, key, value);
    }
    RawValues notKept;
    RETURN_ON_ERROR(temporarily(live, [&]() -> Result<> {
        RETURN_ON_ERROR(sendSave(set));
        RETURN_ON_ERROR(unit_.write(probes));
        LET_OR_RETURN(loaded, load(set));
        notKept = differing(wanted, loaded);
        if (isKept(notKept))
            unit_.transactions.keep(memory_.facts.choiceKey);
        return {};
    }));
    return notKept;
}

Result<UserSets::Saved> UserSets::save(const QString& set, const RawValues& live, const RawValues& earlier) {
    const Line::Unstoppable unstoppable(unit_.line());
    RETURN_ON_ERROR(unit_.guard.confirm());
    unit_.transactions.beforePermanentWrite();
    QStringList unreadable;
    for (const Feature* feature : unit_.description().listed)
        if (feature->writeOnly && !holdsOnlyTable())
            unreadable << feature->name;
    if (!unreadable.empty())
        unit_.warn(
            Text::tr("CamTune cannot read these, so it does not know whether they are stored, or whether storing "
                     "has changed them: %1.")
                .arg(unreadable.join(", ")));
    if (memory_.facts.loading == SetMemory::Loading::OnlyIfAsked) {
        RETURN_ON_ERROR(memory_.save(set));
        // A camera that is off reports no error either.
        return unit_.driver().readState({}).map([](const RawValues&) { return Saved(); });
    }

    // The save may have been ignored, or its number may have arrived wrong. But the load has then replaced what cannot
    // be read, so that a second save would lose it.
    const int mostAttempts = mayLoad() ? 4 : 1;
    RawValues notKept;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        LET_OR_RETURN(missing, saveAndCompare(set, live, earlier));
        const bool isAsBefore = missing == notKept;
        notKept = missing;
        if (missing.empty() || (isAsBefore && unit_.line().faults() == 0))
            break;
        if (!memory_.facts.numberIsSafe && !isKept(missing))
            unit_.warn(Text::tr("%1 was not saved at the first try. If the line has changed its number, another set "
                                "has been overwritten. Check the other sets.")
                           .arg(set));
    }
    if (isKept(notKept))
        return Saved{notKept, hadCanary_ && unreadable.empty()};
    return fail(
        ErrorKind::Mismatch,
        Text::tr("%1 does not keep: %2. The present settings are as they were.")
            .arg(set, shortened(inWords(unit_.description().itemsIn(notKept, live, Naming::AsTyped)), 12).join(", ")));
}

Result<> UserSets::startWith(const QString& set) {
    const SetMemory::Facts& facts = memory_.facts;
    if (facts.choice == SetMemory::Choice::Fixed)
        return {};
    const RawValues choice{{facts.choiceKey, quoted(set)}};
    LET_OR_RETURN(present, memory_.powerOnSet());
    if (present != set) {
        RETURN_ON_ERROR(unit_.guard.confirm());
        unit_.transactions.beforePermanentWrite();
        RETURN_ON_ERROR(facts.choice == SetMemory::Choice::ByCommand ? memory_.choose(set)
                                                                     : withoutValue(unit_.write(choice)));
        if (facts.choice == SetMemory::Choice::ByCommand && !facts.tellsChoice)
            unit_.warn(
                Text::tr("The camera acknowledged that it is to start with %1. That cannot be read back.").arg(set));
    }
    unit_.record.setStored(choice, {});
    return {};
}

} // namespace camtune
