#include "core/drivers/genicam/feature_cache.h"

#include "core/base/document.h"
#include "core/base/maps.h"
#include "core/base/text.h"

namespace camtune {
namespace {

Selection selectionOf(const QStringList& selectors, const QStringList& selected) {
    Selection selection;
    for (qsizetype i = 0; i < selected.size(); ++i)
        selection.emplace_back(selectors[i], selected[i]);
    return selection;
}

} // namespace

FeatureCache::FeatureCache(const GenicamDescription& description, CameraNodes& nodes, Transport& transport)
    : description_(description), nodes_(nodes), transport_(transport), settings_(description.defaults()) {}

void FeatureCache::forget() {
    known_.clear();
    ++settings_.revision;
    settings_.raw.clear();
    settings_.selections.clear();
    std::erase_if(settings_.states,
                  [](const auto& entry) { return !static_cast<const GenicamFeature*>(entry.first)->selected.empty(); });
}

Result<> FeatureCache::select(const GenicamFeature& feature) {
    return nodes_.select(selectionOf(feature.selectors, feature.selected));
}

Result<const GenicamFeature*> FeatureCache::resolve(const GenicamFeature& feature,
                                                    const std::map<QString, QString>& selectors) {
    QStringList selected = feature.selected;
    selected.resize(feature.selectors.size());
    for (qsizetype i = 0; i < selected.size(); ++i) {
        if (!selected[i].isEmpty())
            continue;
        if (const auto given = selectors.find(feature.selectors[i]); given != selectors.end()) {
            selected[i] = given->second;
            continue;
        }
        RETURN_ON_ERROR(nodes_.select(selectionOf(feature.selectors, selected.first(i))));
        // A selector that the camera lacks selects nothing.
        LET_OR_RETURN(access, nodes_.map().access(feature.selectors[i]));
        LET_OR_RETURN(present,
                      access.available && access.readable ? nodes_.map().read(feature.selectors[i]) : QString());
        selected[i] = present;
    }
    return &description_.under(feature, selected);
}

QString FeatureCache::withGates(const GenicamFeature& feature, const QString& sentence) const {
    QStringList labels;
    for (const QString& gate : feature.gatedBy)
        labels << description_.node(gate)->label;
    labels.sort();
    return labels.empty() ? sentence
                          : sentence + ' ' + Text::tr("That depends on: %1.").arg(shortened(labels, 3).join(", "));
}

bool FeatureCache::isLocked(const GenicamFeature& feature, const NodeAccess& access) const {
    // What the stream locks is changed in a pause.
    const bool byStream = feature.pausesStream ||
                          (feature.mayBeLockedByStream && !description_.movesByItself(feature.name, settings_.raw));
    return feature.writable() && (access.locked || !access.writable) && !(byStream && transport_.isStreaming());
}

Result<> FeatureCache::readState(const GenicamFeature& feature, FeatureState& state, std::optional<QString>& value) {
    NodeMap& map = nodes_.map();
    RETURN_ON_ERROR(select(feature));
    LET_OR_RETURN(implemented, map.implements(feature.node));
    LET_OR_RETURN(access, implemented ? map.access(feature.node) : NodeAccess());
    state.implemented = implemented;
    if (!access.available) {
        state.whyUnavailable = implemented ? withGates(feature, Text::tr("Not available at present."))
                                           : Text::tr("This camera does not have it.");
        return {};
    }
    if (isLocked(feature, access))
        state.whyLocked = withGates(feature, Text::tr("Locked at present."));
    if (feature.type == FeatureType::Command) {
        state.value = 0;
        return {};
    }
    if (feature.isNumber() && feature.writable()) {
        LET_OR_RETURN(limits, map.limits(feature.node));
        state.range = {limits.min, std::max(limits.min, limits.max)};
        state.step = limits.step;
        state.roundsTyped = feature.type == FeatureType::Integer && limits.step > 1;
        // Without a stated minimum the grid counts from 0, and a double could not count from there anyway.
        if (const double first = std::abs(limits.min) < 1e15 ? limits.min : 0; limits.step > 0)
            state.round = [first, range = state.range, step = limits.step](double to) {
                const double steps = std::min(std::round((std::clamp(to, range.min, range.max) - first) / step),
                                              std::floor((range.max - first) / step + valueSlack));
                return step == std::round(step) && first == std::round(first) ? first + steps * step
                                                                              : tidied(first + steps * step);
            };
    }
    if (feature.type == FeatureType::Choice && feature.writable()) {
        LET_OR_RETURN(available, map.availableChoices(feature.node));
        for (const Choice& choice : feature.choices)
            if (!available.contains(choice.name))
                state.unavailableChoices << choice.name;
    }
    if (!access.readable)
        return fail(ErrorKind::Source, Text::tr("it can only be written"));
    LET_OR_RETURN(text, map.read(feature.node));
    value = comparable(feature, text);
    setFromNodeValue(feature, *value, state);
    return {};
}

Result<QString> FeatureCache::read(const GenicamFeature& feature) {
    FeatureState state;
    state.range = feature.limits;
    std::optional<QString> value;
    Result<> wasRead = readState(feature, state, value);
    // Without control no selector moves, and the other features can still be read.
    if (!wasRead && wasRead.error().kind == ErrorKind::Taken)
        wasRead = fail(ErrorKind::Refused, Text::tr("another program controls the camera"));
    if (!wasRead && !concernsOneFeature(wasRead.error()))
        return fail(wasRead.error());
    if (!wasRead)
        state.failure = Text::tr("It cannot be read: %1.").arg(wasRead.error().message);
    if (!wasRead && wasRead.error().kind == ErrorKind::Refused && feature.restorable)
        missed_ << feature.name;
    const Result<const GenicamFeature*> full = resolve(feature);
    if (!full && !concernsOneFeature(full.error()))
        return fail(full.error());
    for (qsizetype i = 0; full && i < (*full)->selected.size(); ++i) {
        const std::vector<Choice>& choices = description_.node(feature.selectors[i])->choices;
        const auto choice = std::ranges::find(choices, (*full)->selected[i], &Choice::name);
        state.selection << (choice == choices.end() ? (*full)->selected[i] : choice->label);
    }
    state.selection.removeAll(QString());
    QString key = full && feature.restorable ? (*full)->name : QString();
    if (!key.isEmpty() && value)
        settings_.raw[key] = quoted(*value);
    else
        settings_.raw.erase(key);
    state.whyLocked ? void(locked_.insert(key)) : void(locked_.erase(key));
    const auto shown = [](const FeatureState& of) {
        return std::tie(of.value, of.text, of.failure, of.implemented, of.range.min, of.range.max, of.step,
                        of.whyUnavailable, of.whyLocked, of.unavailableChoices, of.selection);
    };
    settings_.revision += shown(state) == shown(settings_[feature]) ? 0 : 1;
    state.atPowerOn = settings_[feature].atPowerOn;
    settings_.states[&feature] = std::move(state);
    known_.insert(&feature);
    keys_[&feature] = key;
    markedFor_.reset();
    return key;
}

void FeatureCache::markUnstored(const RawValues& atPowerOn) {
    if (markedFor_ == atPowerOn)
        return;
    markedFor_ = atPowerOn;
    for (auto& [feature, state] : settings_.states) {
        FeatureState stored;
        if (const auto raw = lookUp(atPowerOn, lookUp(keys_, feature).value_or(QString())); raw && !raw->isEmpty())
            setFromNodeValue(*feature, unquoted(*raw), stored);
        const std::optional<double> mark = state.value && stored.value != state.value ? stored.value : std::nullopt;
        settings_.revision += std::exchange(state.atPowerOn, mark) == mark ? 0 : 1;
    }
}

Result<std::optional<QString>> FeatureCache::readValue(const GenicamFeature& feature) {
    const auto ask = [&]() -> Result<std::optional<QString>> {
        RETURN_ON_ERROR(select(feature));
        LET_OR_RETURN(access, nodes_.map().access(feature.node));
        isLocked(feature, access) ? void(locked_.insert(feature.name)) : void(locked_.erase(feature.name));
        if (!access.available || !access.readable)
            return std::nullopt;
        LET_OR_RETURN(text, nodes_.map().read(feature.node));
        return comparable(feature, text);
    };
    Result<std::optional<QString>> value = ask();
    if (!value && concernsOneFeature(value.error()))
        value = std::nullopt;
    if (!value || !*value || !feature.restorable || feature.selected.size() != feature.selectors.size())
        return value;
    // What is on show must not contradict it.
    if (const QString raw = quoted(**value); lookUp(settings_.raw, feature.name).value_or(raw) != raw)
        std::erase_if(
            known_, [&](const Feature* own) { return static_cast<const GenicamFeature*>(own)->node == feature.node; });
    settings_.raw[feature.name] = quoted(**value);
    return value;
}

Result<> FeatureCache::readAutomatics(const GenicamFeature& feature) {
    for (const QString& control : feature.automatics)
        if (!description_.isAutomatic(feature.name, settings_.raw).has_value())
            RETURN_ON_ERROR(readSelectionsOf(*description_.node(control)));
    return {};
}

Result<RawValues> FeatureCache::readValues(const RawKeys& keys) {
    RawValues values;
    for (const QString& key : keys) {
        const Result<const GenicamFeature*> feature =
            description_.node(key.section('[', 0, 0)) ? description_.own(key) : badInput({});
        RETURN_ON_ERROR(feature ? readAutomatics(**feature) : Result<>());
        LET_OR_RETURN(value, feature ? readValue(**feature) : std::nullopt);
        if (value)
            values[key] = quoted(*value);
    }
    return values;
}

RawValues FeatureCache::steadyPart(const RawValues& values, Unread unread) const {
    const RawValues state = overlaid(settings_.raw, values);
    RawValues steady = without(values, locked_);
    std::erase_if(steady, [&](const auto& entry) {
        return description_.isAutomatic(entry.first, state).value_or(unread == Unread::MayBeOn);
    });
    return steady;
}

Result<> FeatureCache::refreshAfter(const std::vector<const GenicamFeature*>& written) {
    QSet<QString> touched;
    QSet<QString> changed;
    // Settings under one selection often open or close each other in ways that the description does not show.
    std::set<std::pair<QStringList, QStringList>> neighbours;
    for (const GenicamFeature* feature : written) {
        if (!feature->selectors.empty())
            neighbours.insert({{feature->selectors, feature->selected}, {feature->selectors, {}}});
        touched << feature->node;
        touched += QSet<QString>(feature->affects.begin(), feature->affects.end());
        changed += QSet<QString>(feature->changes.begin(), feature->changes.end());
    }
    std::erase_if(settings_.raw, [&](const auto& entry) { return changed.contains(entry.first.section('[', 0, 0)); });
    std::vector<const GenicamFeature*> stale = written;
    const std::set<const Feature*> isWritten(written.begin(), written.end());
    for (const Feature* feature : std::set(known_)) {
        const auto& own = *static_cast<const GenicamFeature*>(feature);
        const bool isNeighbour = neighbours.contains({own.selectors, own.selected});
        if ((!touched.contains(own.node) && !isNeighbour) || isWritten.contains(feature))
            continue;
        known_.erase(feature);
        // Those under other selections would take long, and are read when they are needed.
        if (own.selected.empty() || isNeighbour ||
            std::ranges::any_of(Known::ofPicture, [&](FeatureName name) { return description_.find(name) == feature; }))
            stale.push_back(&own);
        else
            settings_.states.erase(feature);
    }
    for (const GenicamFeature* feature : stale)
        known_.erase(feature);
    for (const GenicamFeature* feature : stale)
        RETURN_ON_ERROR(read(*feature));
    return {};
}

Result<QStringList> FeatureCache::valuesOf(const GenicamFeature& selector) {
    // Beyond this it is an index into a table, such as that of a flat field, and no list of settings.
    constexpr double mostValues = 256;
    LET_OR_RETURN(access, nodes_.map().access(selector.node));
    if (!access.available || !access.readable)
        return QStringList{QString()};
    if (access.locked || !access.writable)
        return nodes_.map().read(selector.node).map([](const QString& only) { return QStringList{only}; });
    if (selector.type == FeatureType::Choice)
        return nodes_.map().availableChoices(selector.node);
    LET_OR_RETURN(limits, nodes_.map().limits(selector.node));
    QStringList values;
    const double last = (limits.max - limits.min) / limits.step;
    for (int number = 0; last < mostValues && number <= last; ++number)
        values << exactText(limits.min + number * limits.step);
    return values;
}

Result<> FeatureCache::walk(const std::vector<const GenicamFeature*>& group, const QStringList& selected,
                            std::size_t expected, std::vector<const GenicamFeature*>& found) {
    constexpr std::size_t mostSettings = 100'000;
    const QStringList& selectors = group.front()->selectors;
    if (std::max(expected, found.size()) > mostSettings)
        return badInput(Text::tr("With %1 under each of its selections, the camera has more than %2 settings. That is "
                                 "the most that CamTune reads.")
                            .arg(group.front()->name)
                            .arg(mostSettings));
    if (selected.size() == selectors.size()) {
        for (const GenicamFeature* feature : group) {
            found.push_back(&description_.under(*feature, selected));
            RETURN_ON_ERROR(read(*found.back()));
        }
        return {};
    }
    const Result<QStringList> values = nodes_.select(selectionOf(selectors, selected)).and_then([&] {
        return valuesOf(*description_.node(selectors[selected.size()]));
    });
    for (const GenicamFeature* feature : group)
        if (!values && values.error().kind == ErrorKind::Refused)
            missed_ << feature->name + '[' + selected.join(',') + ']';
    if (!values)
        return concernsOneFeature(values.error()) ? Result<>() : withoutValue(values);
    for (const QString& value : *values)
        RETURN_ON_ERROR(walk(group, selected + QStringList{value}, expected * values->size(), found));
    return {};
}

Result<std::vector<const GenicamFeature*>> FeatureCache::readSelectionsOf(const GenicamFeature& feature) {
    std::vector<const GenicamFeature*> found;
    return walk({&feature}, {}, 1, found).map([&] { return found; });
}

Result<std::vector<const GenicamFeature*>> FeatureCache::readSelections(const Progress& progress) {
    // Those with the same selectors go together, so that each selection is made once.
    std::vector<std::vector<const GenicamFeature*>> groups;
    std::map<QStringList, std::size_t> places;
    for (const Feature* listed : description_.listed) {
        const auto* feature = static_cast<const GenicamFeature*>(listed);
        if (!feature->restorable)
            continue;
        const auto [place, isNew] = places.try_emplace(feature->selectors, groups.size());
        (isNew || feature->selectors.empty() ? groups.emplace_back() : groups[place->second]).push_back(feature);
    }
    missed_.clear();
    const std::size_t stuck = nodes_.stuckMoves();
    std::vector<const GenicamFeature*> found;
    for (int done = 0; const auto& group : groups) {
        RETURN_ON_ERROR(walk(group, {}, group.size(), found));
        if (progress)
            progress(++done, static_cast<int>(groups.size()));
    }
    metStuckSelector_ = nodes_.stuckMoves() != stuck;
    settings_.selections.clear();
    // A locked setting has no effect, unless it is the size or the format, locked by another program's stream.
    std::ranges::copy_if(found, std::back_inserter(settings_.selections), [this](const GenicamFeature* feature) {
        return settings_[*feature].value &&
               (!settings_[*feature].whyLocked || description_.rules.geometry.match(feature->node).hasMatch());
    });
    return found;
}

} // namespace camtune
