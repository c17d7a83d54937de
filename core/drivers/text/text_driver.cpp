#include "core/drivers/text/text_driver.h"

#include "core/drivers/described/codes.h"
#include "core/drivers/described/exchange_text.h"
#include "core/drivers/text/reply_doubts.h"
#include "core/drivers/text/text_writer.h"

namespace camtune {
namespace {

Assignments readableOnes(std::span<const Assignment> assignments) {
    Assignments readable(assignments.begin(), assignments.end());
    std::erase_if(readable, [](const Assignment& own) { return own.feature->writeOnly; });
    return readable;
}

} // namespace

TextDriver::TextDriver(TextDescriptionPtr description, std::unique_ptr<Link> link, const ConnectOptions& options)
    : description_(std::move(description)),
      channel_(std::move(link), options.stop,
               logWithMeanings(options.log, description_, cache_,
                               description_->link.isBinary ? Shown::AsBytes : Shown::AsText)),
      connection_(*description_, options.access, line_, channel_) {
    if (!description_->link.isBinary)
        channel_.tolerate({'\r', '\n', ' ', 0});
    parts_.serialLine = &connection_;
    parts_.commands = this;
    if (description_->table)
        parts_.gamma = &gamma_.emplace(*this, *description_->table, options.access, line_, channel_);
    if (description_->defectTable)
        parts_.defects = &defects_.emplace(*description_->defectTable, line_, channel_);
    if (description_->flatTable)
        parts_.flat = &flat_.emplace(*description_->flatTable, line_, channel_);
    if (description_->flatTable && description_->flatTable->banks)
        parts_.flatBanks = &flatBanks_.emplace(TextSetMemory::Holds::FlatField, *description_, line_, values_);
    if (description_->sets)
        parts_.memories.push_back(&sets_.emplace(TextSetMemory::Holds::Settings, *description_, line_, values_));
    if (description_->sets && description_->table && description_->table->save)
        parts_.memories.push_back(
            &savedTables_.emplace(TextSetMemory::Holds::GammaTable, *description_, line_, values_));
}

Result<std::unique_ptr<Driver>> TextDriver::open(const DescriptionPtr& description, std::unique_ptr<Link> link,
                                                 const ConnectOptions& options) {
    const auto own = std::static_pointer_cast<const TextDescription>(description);
    // A camera whose rate CamTune cannot set may have been given any rate by other means.
    if (options.baud && own->changesBaud)
        RETURN_ON_ERROR(requireOwnBaud(*own, *options.baud));
    std::unique_ptr<TextDriver> driver(new TextDriver(own, std::move(link), options));
    RETURN_ON_ERROR(driver->connection_.findBaud(options.baud ? std::vector{*options.baud} : own->link.bauds));
    RETURN_ON_ERROR(driver->connection_.requireModel());
    if (const QString doubts =
            (driver->connection_.doubtAboutModel() + ' ' + translated(own->link.connectWarning)).trimmed();
        !doubts.isEmpty())
        driver->observer().warn(doubts);
    if (!own->identityNames.empty()) {
        LET_OR_RETURN(number, driver->values_.readText(*own->find(Known::deviceSerialNumber)));
        driver->identity_ = {{own->identityNames.front(), number}};
    }
    return driver;
}

Result<> TextDriver::readFeatures(std::span<const Feature* const> features) {
    for (const Feature* feature : features) {
        if (feature->type == FeatureType::Text && !values_.hasText(*feature))
            RETURN_ON_ERROR(values_.readText(*feature));
        RETURN_ON_ERROR(values_.read(values_.unread(asRegisters(*feature).inputs)));
    }
    return {};
}

Result<> TextDriver::readAll(Ask ask, Extent extent) {
    const Addresses wanted =
        extent == Extent::Picture ? description_->stateAddresses() : keysOf(description_->registers);
    RETURN_ON_ERROR(values_.read(ask == Ask::Again ? wanted : values_.unread(wanted)));
    RETURN_ON_ERROR(values_.report(wanted));
    return extent == Extent::Picture ? Result<>() : readFeatures(description_->listed);
}

Result<RawValues> TextDriver::read(const RawKeys& keys) {
    const Addresses addresses = description_->addressesOf(keys);
    return values_.read(addresses).map(
        [&](const Registers& words) { return description_->toRaw(restricted(words, addresses)); });
}

Result<RawValues> TextDriver::readState(const Progress& /*progress*/) {
    LET_OR_RETURN(words, values_.read(description_->stateAddresses()));
    for (const auto& [address, failure] : values_.failures())
        if (const TextCommand& command = description_->commandAt(address); command.write)
            observer().warn(Text::tr("%1 cannot be read, and is left out.").arg(command.name) + ' ' + failure);
    for (const RegisterFeature* feature : values_.outOfRange())
        observer().warn(
            Text::tr("The camera holds %1 = %2, which is outside the range in its description. A restore will "
                     "refuse that value.")
                .arg(feature->name, formatWithUnit(*feature, feature->value(values_.known()))));
    return description_->toRaw(words);
}

RawValues TextDriver::steadyPart(const RawValues& state) const {
    const Registers words = description_->fromRaw(state);
    RawValues steady = state;
    for (const auto& entry : words)
        if (description_->isAutomatic(entry.first, words))
            steady.erase(description_->nameOf(entry.first));
    return steady;
}

Result<Registers> TextDriver::readForChange(std::span<const Assignment> assignments) {
    Addresses needed;
    Addresses addresses = inputsOf(*description_, assignments);
    for (const Assignment& assignment : assignments) {
        const RegisterFeature& feature = asRegisters(*assignment.feature);
        needed.insert(feature.inputs.begin(), feature.inputs.end());
        for (const RegisterFeature* used :
             feature.available ? feature.available->features() : std::vector<const RegisterFeature*>())
            addresses.insert(used->inputs.begin(), used->inputs.end());
        // The switch of an automatic control is ordered by what it governs.
        addresses.merge(Addresses(description_->details.at(&feature).affects));
    }
    return values_.readRequiring(addresses, needed);
}

Result<Registers> TextDriver::encodeUnreadable(std::span<const Assignment> assignments) {
    Registers words;
    for (const Assignment& assignment : assignments) {
        const RegisterFeature& feature = asRegisters(*assignment.feature);
        if (!feature.writeOnly)
            continue;
        RETURN_ON_ERROR(values_.read(values_.unread(feature.inputs)));
        Registers state = overlaid(description_->nominalState(), values_.known());
        LET_OR_RETURN(code, encodeValue(feature, assignment.value, state));
        feature.field.write(state, code);
        words = overlaid(words, restricted(state, feature.field.addresses()));
    }
    return words;
}

Result<QStringList> TextDriver::doubts() {
    std::vector<HeardReply> replies;
    for (const TextCommand& command : description_->commands) {
        const Result<Registers> read = values_.read(command.addresses());
        if (!read && read.error().kind != ErrorKind::Garbled && read.error().kind != ErrorKind::NoAnswer)
            return fail(read.error());
        if (read && read->contains(command.first))
            replies.push_back({&command, line_.lastReply(), line_.lastValue()});
    }
    return doubtsAbout(*description_, replies);
}

Result<Assignments> TextDriver::preview(std::span<const Assignment> all) {
    const Assignments assignments = readableOnes(all);
    LET_OR_RETURN(unreadable, encodeUnreadable(all));
    LET_OR_RETURN(current, readForChange(assignments));
    LET_OR_RETURN(change, resolveChange(*description_, current, assignments, Adjust::Yes));
    Assignments effects = effectsOf(*description_, current, assignments, change);
    std::erase_if(effects, [&](const Assignment& effect) {
        const Address address = asRegisters(*effect.feature).field.parts.front().address;
        const TextCommand& command = description_->commandAt(address);
        return description_->isAutomatic(address, change.target) ||
               (command.tolerance > 0 &&
                command.isCloseEnough(numberIn(current.at(address)), numberIn(change.target.at(address))));
    });
    const Registers open = differing(unreadable, values_.accepted());
    std::ranges::copy_if(all, std::back_inserter(effects), [&](const Assignment& own) {
        return !restricted(open, asRegisters(*own.feature).field.addresses()).empty();
    });
    return effects;
}

Result<Change> TextDriver::writeChange(const Registers& current, const RegisterChange& change,
                                       const Registers& unreadable) {
    TextWriter writer(observer(), *description_, line_, channel_, values_);
    LET_OR_RETURN(outcome, writer.write(current, change));
    // These come last, since nothing can put them back.
    LET_OR_RETURN(sentences, writer.writeBlindly(unreadable));
    outcome.warnings << sentences;
    return outcome;
}

Result<Change> TextDriver::write(std::span<const Assignment> all, Adjust adjust, Origin origin) {
    const Assignments assignments = readableOnes(all);
    LET_OR_RETURN(unreadable, encodeUnreadable(all));
    LET_OR_RETURN(current, readForChange(assignments));
    LET_OR_RETURN(change, resolveChange(*description_, current, assignments, adjust));
    for (const Assignment& assignment : origin == Origin::Typed ? assignments : Assignments())
        if (const RegisterFeature& feature = asRegisters(*assignment.feature);
            description_->isAutomatic(feature.field.parts.front().address, change.target))
            return badInput(feature.name + ": " + Text::tr("The camera sets this by itself at present."));
    return writeChange(current, change, unreadable);
}

Result<Change> TextDriver::write(const RawValues& values) {
    const Registers all = description_->fromRaw(values);
    const Registers words = without(all, description_->unreadableAddresses());
    LET_OR_RETURN(current, values_.readRequiring(withTiedRegisters(*description_, keysOf(words)), keysOf(words)));
    LET_OR_RETURN(change, resolveRegisters(*description_, current, words));
    return writeChange(current, change, without(all, keysOf(words)));
}

Result<RawValues> TextDriver::defaults() {
    RawValues values;
    if (!description_->resetLoadsSet) {
        LET_OR_RETURN(present, values_.read(description_->addressesWith({RegisterRole::Setting})));
        const Registers factory = restricted(description_->factoryState(), keysOf(present));
        // Bits without a default stay as they are.
        Registers words = restricted(present, keysOf(factory));
        for (const auto& entry : factory)
            for (const RegisterFeature* feature : description_->featuresAt(entry.first))
                if (feature->defaultValue)
                    feature->field.write(words, feature->field.read(factory));
        values = description_->toRaw(words);
        if (values.empty())
            return badInput(Text::tr("The %1 has no set of defaults to load.").arg(description_->name));
        QStringList names;
        for (const StateItem& item :
             description_->itemsIn(without(description_->toRaw(present), keysOf(values)), {}, Naming::AsTyped))
            names << item.name;
        if (!names.empty())
            observer().warn(
                Text::tr("No default is known for these, so they stay as they are: %1.").arg(names.join(", ")));
    }
    values.merge(description_->toRaw(restricted(description_->factoryState(), description_->unreadableAddresses())));
    if (gamma_ && description_->tableReadable)
        values[tableKey()] = rawOf(GammaTable::linear(*description_->tableShape));
    return values;
}

Result<bool> TextDriver::readAhead(Extent /*extent*/) {
    if (const Addresses unknown = values_.unread(keysOf(description_->registers)); !unknown.empty())
        return values_.read({*unknown.begin()}).map([](const Registers&) { return true; });
    for (const Feature* feature : description_->listed)
        if (feature->type == FeatureType::Text && !values_.hasText(*feature))
            return values_.readText(*feature).map([](const QString&) { return true; });
    return false;
}

Result<> TextDriver::poll() {
    // One value is read in turn, and each that the camera sets by itself.
    const Addresses all = keysOf(without(description_->registers, description_->unreadableAddresses()));
    if (all.empty())
        return connection_.requireModel();
    Addresses watched{*std::next(all.begin(), static_cast<std::ptrdiff_t>(pollTurn_++ % all.size()))};
    std::ranges::copy_if(all, std::inserter(watched, watched.end()),
                         [this](Address address) { return description_->isAutomatic(address, values_.known()); });
    return withoutValue(values_.read(watched));
}

Result<> TextDriver::execute(const Feature& command) {
    values_.invalidateTexts();
    return line_.tell({*description_->details.at(&command).own, {}, writing(command.name)},
                      TextLine::Repeat::IfRefused);
}

CommandPort::Effect TextDriver::effectOfTyped(const QString& command) const {
    const QString request = description_->requestIn(command);
    if (description_->isQuery(request))
        return Effect::None;
    return description_->usesSets(request)        ? Effect::Stored
           : description_->writesSetting(request) ? Effect::Settings
                                                  : Effect::Unknown;
}

Result<QString> TextDriver::sendTyped(const QString& command) {
    const QString request = description_->requestIn(command);
    if (description_->isQuery(request))
        return line_.sendTyped(request);
    values_.invalidateTexts();
    const Line::Unstoppable unstoppable(channel_);
    LET_OR_RETURN(received, line_.sendTyped(request));
    const Result<> verdict = line_.askVerdict(request);
    return verdict ? received : received + '\n' + verdict.error().message;
}

} // namespace camtune
