#include "core/drivers/text/text_values.h"

namespace camtune {
namespace {

/// A value in the terms of the feature, with the camera's own limit in place of its code.
double valueAtLimit(const RegisterFeature& feature, std::optional<Address> limit, Raw fallback,
                    const Registers& known) {
    const bool isKnown = limit && known.contains(*limit);
    return feature.valueAt(isKnown ? numberIn(known.at(*limit)) : fallback, known);
}

} // namespace

Settings& TextValues::settings(const RawValues& atPowerOn, const Assumptions& assumptions) {
    const Settings& cached = cache_.update(known_, {}, atPowerOn, assumptions);
    const std::array from{static_cast<std::size_t>(cached.revision), texts_.size(), failures_.size()};
    if (from == shownFrom_)
        return shown_;
    shownFrom_ = from;

    const int revision = shown_.revision + 1;
    shown_ = cached;
    shown_.revision = revision;
    shown_.complete = unread(description_.stateAddresses()).empty();
    for (const auto& [feature, text] : texts_) {
        FeatureState& state = shown_.states[feature];
        (text ? state.text : state.failure) = text ? *text : text.error().message;
        state.value = text ? std::optional(0) : std::nullopt;
    }
    for (const RegisterFeature& feature : description_.features) {
        FeatureState& state = shown_.states[&feature];
        if (feature.type == FeatureType::Text && !texts_.contains(&feature))
            state.value.reset();
        for (const TextCommand* command : description_.commandsAt(feature.inputs))
            if (const auto failure = failures_.find(command->first); failure != failures_.end())
                state.failure = failure->second;
        if (feature.writeOnly) {
            const Registers all = overlaid(known_, accepted_);
            state.value = feature.knownIn(all) ? std::optional(feature.value(all)) : std::nullopt;
            state.failure = state.value ? QString() : Text::tr("The camera does not tell this setting.");
        }
        if (const TextDetail& detail = description_.details.at(&feature);
            state.value && (detail.least || detail.most)) {
            const Range own = state.allowed.value_or(state.range);
            const double first = valueAtLimit(feature, detail.least, feature.rawMin, known_);
            const double last = valueAtLimit(feature, detail.most, feature.rawMax, known_);
            state.allowed = Range{std::max(own.min, std::min(first, last)), std::min(own.max, std::max(first, last))};
        }
    }
    return shown_;
}

Addresses TextValues::unread(Addresses addresses) const {
    std::erase_if(addresses, [this](Address address) {
        const TextCommand& command = description_.commandAt(address);
        return known_.contains(address) || failures_.contains(command.first) || !command.isReadable;
    });
    return addresses;
}

std::vector<const RegisterFeature*> TextValues::outOfRange() const {
    std::vector<const RegisterFeature*> features;
    for (const RegisterFeature& feature : description_.features)
        if (feature.writable() && feature.isNumber() && feature.knownIn(known_) &&
            (feature.field.read(known_) < feature.rawMin || feature.field.read(known_) > feature.rawMax))
            features.push_back(&feature);
    return features;
}

bool TextValues::varies(const TextCommand& command) const {
    return !command.write || std::ranges::any_of(command.addresses(), [this](Address address) {
        return description_.isAutomatic(address, known_);
    });
}

Result<> TextValues::report(const Addresses& addresses) {
    Registers steady = restricted(known_, addresses);
    std::erase_if(steady, [this](const auto& entry) { return varies(description_.commandAt(entry.first)); });
    return driver_.observer().afterRead(description_.toRaw(steady));
}

Result<> TextValues::readCommand(const TextCommand& command) {
    if (!command.isReadable)
        return {};
    const Addresses addresses = command.addresses();
    std::optional<Numbers> expected;
    if (const Registers before = restricted(known_, addresses); before.size() == addresses.size())
        std::ranges::transform(before, std::back_inserter(expected.emplace()),
                               [](const auto& entry) { return numberIn(entry.second); });
    const Intent intent = description_.featuresAt(command.first).empty()
                              ? reading(command.name)
                              : Intent{.kind = Intent::Kind::Read, .run = {command.first, {}}, .label = {}};
    const auto once = [&] { return line_.askOnce({command.read, {}, intent}, command.values); };
    const Result<Numbers> numbers = line_.agreed<Numbers>(once, expected, varies(command));
    if (!numbers && numbers.error().kind != ErrorKind::Refused)
        return fail(numbers.error());
    if (!numbers || varies(command))
        invalidate(addresses);
    if (!numbers) {
        failures_[command.first] = numbers.error().message;
        return {};
    }
    failures_.erase(command.first);
    known_ = overlaid(std::move(known_), RegisterRun{command.first, {numbers->begin(), numbers->end()}}.registers());
    return report(addresses);
}

Result<Registers> TextValues::read(const Addresses& addresses) {
    // Whether a value is automatic must be known before it is read.
    Addresses switches;
    for (const RegisterFeature& feature : description_.features)
        if (feature.automatic && !feature.field.parts.empty() &&
            addresses.contains(feature.field.parts.front().address))
            for (const RegisterFeature* used : feature.automatic->features())
                switches.insert(used->inputs.begin(), used->inputs.end());
    Addresses others = addresses;
    std::erase_if(others, [&](Address address) { return switches.contains(address); });
    Addresses whole;
    for (const Addresses* part : {&switches, &others}) {
        for (const TextCommand* command : description_.commandsAt(*part)) {
            RETURN_ON_ERROR(readCommand(*command));
            whole.merge(command->addresses());
        }
    }
    return restricted(known_, whole);
}

Result<Registers> TextValues::readRequiring(const Addresses& addresses, const Addresses& needed) {
    LET_OR_RETURN(words, read(addresses));
    for (const TextCommand* command : description_.commandsAt(needed))
        if (const auto failure = failures_.find(command->first); failure != failures_.end())
            return fail(ErrorKind::Refused, failure->second);
    return words;
}

Result<QString> TextValues::readText(const Feature& feature) {
    Result<QString> text = line_.askText({*description_.details.at(&feature).own, {}, reading(feature.name)});
    if (!text && text.error().kind != ErrorKind::Refused)
        return text;
    texts_.insert_or_assign(&feature, text);
    return text.value_or(QString());
}

void TextValues::invalidate(const Addresses& addresses) {
    known_ = without(std::move(known_), addresses);
    RawKeys keys;
    for (const Address address : addresses)
        if (description_.commandAt(address).write)
            keys.insert(description_.nameOf(address));
    if (!keys.empty())
        driver_.observer().invalidateKeys(keys);
}

void TextValues::invalidateAll() {
    known_.clear();
    failures_.clear();
    accepted_.clear();
    shownFrom_ = {};
}

void TextValues::setAccepted(Address address, std::optional<Word> word) {
    accepted_.erase(address);
    if (word)
        accepted_[address] = *word;
    shownFrom_ = {};
}

void TextValues::setWritten(const Registers& words) {
    known_ = overlaid(std::move(known_), words);
    driver_.observer().afterWrite(description_.toRaw(words));
}

} // namespace camtune
