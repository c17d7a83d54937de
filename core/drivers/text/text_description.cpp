#include "core/drivers/text/text_description.h"

#include "core/base/document.h"
#include "core/base/text.h"

#include <ranges>

namespace camtune {
namespace {

/// Keeps the addresses clear of hostDevice.
constexpr std::size_t commandsInABank = 128;
constexpr qsizetype longestRequest = 4096;

/// Whether the request begins as the template does. Cameras differ in the spaces and letter case that they forgive.
bool beginsLike(const QString& request, const Dialogue& dialogue) {
    const QString head = dialogue.request.head().remove(' ');
    return !head.isEmpty() && QString(request).remove(' ').startsWith(head, Qt::CaseInsensitive);
}

QString abridged(const QString& text) {
    constexpr qsizetype longest = 80;
    return text.left(longest) + (text.size() > longest ? "…" : "");
}

QString inBackticks(const TextLink& link, const Template& form) {
    return '`' +
           withControlsShown(link.prefix + form.fill({{Hole::Command, "NAME"}, {Hole::Value, "value"}}) +
                             link.terminator) +
           '`';
}

} // namespace

QString TextLink::shown(const QString& bytes) const {
    return abridged(isBinary ? shownAsBytes(bytes) : withControlsShown(bytes));
}

Result<> TextLink::judge(const QString& request, const std::optional<QString>& code) const {
    if (!code)
        return fail(ErrorKind::Refused, Text::tr("The camera did not understand \"%1\".").arg(shown(request)));
    if (successCodes.contains(*code))
        return {};
    const auto meaning = errors.find(*code);
    return fail(ErrorKind::Refused, Text::tr("The camera refused \"%1\" with the code %2.").arg(shown(request), *code) +
                                        (meaning == errors.end() ? QString() : ' ' + translated(meaning->second)));
}

Error TextLink::misunderstood(const QString& request, const QString& reply, const QString& expected) const {
    return {ErrorKind::Garbled, Text::tr("The reply to \"%1\" was \"%2\", which is not of the expected form. Check the "
                                         "cable, the camera model and its description.")
                                        .arg(shown(request), shown(reply)) +
                                    ' ' + Text::tr("Expected: %1.").arg(expected)};
}

Fields Step::fieldsFor(int set) const {
    Fields fields{{Hole::Set, QString::number(set)}};
    if (value) {
        const QString text = value->fill(fields);
        bool isNumber = false;
        const Raw code = text.toLongLong(&isNumber);
        fields[Hole::Value] = isNumber ? write.numbers.format(code) : text;
    }
    return fields;
}

Numbers numbersIn(const RegisterRun& run) {
    Numbers numbers;
    std::ranges::transform(run.words, std::back_inserter(numbers), numberIn);
    return numbers;
}

QString nameOfSet(int number) {
    return "UserSet" + QString::number(number);
}

Address TextDescription::addressOfCommand(std::size_t number) {
    return {static_cast<std::uint8_t>(number / commandsInABank), static_cast<std::uint8_t>(number % commandsInABank),
            0};
}

const TextCommand& TextDescription::commandAt(Address address) const {
    return commands.at(address.bank * commandsInABank + address.device);
}

std::vector<const TextCommand*> TextDescription::commandsAt(const Addresses& addresses) const {
    std::vector<const TextCommand*> found;
    for (const Address address : addresses)
        if (found.empty() || found.back() != &commandAt(address))
            found.push_back(&commandAt(address));
    return found;
}

Addresses TextDescription::unreadableAddresses() const {
    Addresses addresses;
    for (const TextCommand& command : commands)
        if (!command.isReadable)
            addresses.merge(command.addresses());
    return addresses;
}

QString TextDescription::featuresOf(const TextCommand& command) const {
    QStringList names;
    for (const Address address : command.addresses())
        for (const RegisterFeature* feature : featuresAt(address))
            names << feature->name;
    return names.empty() ? command.name : names.join(", ");
}

bool TextDescription::isAutomatic(Address address, const Registers& state) const {
    return std::ranges::any_of(features, [&](const RegisterFeature& feature) {
        return feature.automatic && feature.field.addresses().contains(address) && feature.automatic->knownIn(state) &&
               feature.automatic->evaluate(state) != 0;
    });
}

Result<> TextDescription::requireOneRequest(const QString& text) const {
    if (text.isEmpty() || text.size() > longestRequest)
        return badInput(Text::tr("A command has 1 to %1 characters.").arg(longestRequest));
    for (const QChar letter : text)
        if (letter < ' ' || letter > '~' || link.terminator.contains(letter) || link.prefix == letter)
            return badInput(Text::tr("A command cannot hold the character %1. Send one command at a time, in plain "
                                     "ASCII.")
                                .arg(withControlsShown(letter)));
    return {};
}

QString TextDescription::requestIn(const QString& typed) const {
    const QString text = typed.trimmed();
    return text.startsWith(link.prefix) ? text.mid(link.prefix.size()) : text;
}

bool TextDescription::isQuery(const QString& request) const {
    return std::ranges::any_of(queries, [&](const Template& query) { return query.match(request).has_value(); });
}

bool TextDescription::usesSets(const QString& request) const {
    std::vector<std::optional<Dialogue>> dialogues;
    for (const std::optional<TextSets>& own : {sets, flatTable ? flatTable->banks : std::nullopt})
        for (const Steps& steps : own ? std::vector{own->save, own->load, own->choose} : std::vector<Steps>())
            std::ranges::transform(steps, std::back_inserter(dialogues), &Step::write);
    for (const TextCommand& command : commands)
        if (command.store && command.store->request.match(request))
            return true;
    if (table)
        dialogues.insert(dialogues.end(), {table->save, table->load});
    return !isQuery(request) &&
           std::ranges::any_of(dialogues, [&](const auto& own) { return own && beginsLike(request, *own); });
}

bool TextDescription::writesSetting(const QString& request) const {
    return std::ranges::any_of(
        commands, [&](const TextCommand& command) { return command.write && command.write->request.match(request); });
}

Result<QString> TextDescription::dangerOfTyped(const QString& command, bool readOnly) const {
    const QString request = requestIn(command);
    RETURN_ON_ERROR(requireOneRequest(request));
    QString danger;
    if (usesSets(request))
        danger = Text::tr("This saves or loads a stored set, and no backup is made. Store does it safely.");
    if (baudChange && !isQuery(request) && beginsLike(request, baudChange->write))
        danger = Text::tr("This changes the baud rate, so CamTune will lose the camera for a while.");
    for (const RegisterFeature& feature : features)
        if (!feature.danger.isEmpty() && beginsLike(request, *details.at(&feature).own))
            danger = translated(feature.danger);
    for (const auto& [pattern, message] : forbidden | std::views::reverse)
        if (pattern.match(request.simplified()).hasMatch())
            danger = translated(message);
    if (readOnly && (!danger.isEmpty() || !isQuery(request)))
        return badInput(Text::tr("The camera is connected read-only, so only queries are sent."));
    return danger;
}

QString TextDescription::nameOf(Address address) const {
    const TextCommand& command = commandAt(address);
    return command.values == 1 ? command.name : command.name + '.' + QString::number(address.offset + 1);
}

RawValues TextDescription::toRaw(const Registers& words) const {
    RawValues values;
    for (const auto& [address, word] : words)
        values[nameOf(address)] = '"' + QString::number(numberIn(word)) + '"';
    return values;
}

Registers TextDescription::fromRaw(const RawValues& values) const {
    Registers words;
    for (const auto& entry : registers)
        if (const auto value = values.find(nameOf(entry.first)); value != values.end())
            words[entry.first] = static_cast<Word>(unquoted(value->second).toInt());
    return words;
}

std::pair<QString, QString> TextDescription::readSetting(const Node& entry) const {
    const Addresses settings = stateAddresses();
    const auto address =
        std::ranges::find_if(settings, [&](Address own) { return sameName(nameOf(own), entry.key()); });
    if (address == settings.end())
        entry.reject(Text::tr("The %1 has no setting \"%2\".").arg(name, entry.key()));
    const std::optional<Numbers> numbers = NumberForm().parse(entry.asTyped());
    if (!numbers || numbers->size() != 1 || entry.asTyped().contains('.'))
        entry.reject(Text::tr("%1 takes a number, not \"%2\".").arg(entry.key(), entry.asTyped().left(20)));
    return *toRaw({{*address, static_cast<Word>(numbers->front())}}).begin();
}

Settings TextDescription::defaults(const RawValues& present) const {
    Settings settings = FeatureMap::defaults(present);
    if (tableShape && tableReadable) {
        settings.table = GammaTable::linear(*tableShape);
        settings.confirmedSteps.assign(settings.table->steps.begin(), settings.table->steps.end());
    }
    return settings;
}

FeatureMap::Overview TextDescription::overview() const {
    QStringList rates;
    for (const Baud baud : link.bauds)
        rates << QString::number(bitsPerSecond(baud));
    Overview own{"Command", "A number after a dot is the place among a command's values.", {}};
    own.facts.emplace_back("Protocol", link.framing ? QString(link.isBinary ? "binary frames" : "frames of text")
                                                    : "text: " + inBackticks(link, link.anyWrite.request) + " and " +
                                                          inBackticks(link, link.anyRead.request));
    own.facts.emplace_back("Baud", rates.join(", ") + (rates.size() > 1 ? " (the first at power-on)" : ""));
    own.facts.emplace_back("Gamma table", !tableShape ? QString("none")
                                                      : QString("%1 steps of 0 to %2%3")
                                                            .arg(tableShape->size)
                                                            .arg(tableShape->top)
                                                            .arg(tableReadable ? "" : "; it cannot be read back"));
    own.facts.emplace_back("Defect table", defectSlots == 0  ? QString("none")
                                           : defectsWritable ? QString("%1 slots").arg(defectSlots)
                                                             : QString("it can only be read"));
    own.facts.emplace_back("User sets",
                           userSets.empty() ? (sets ? "one, which cannot be read" : "none") : userSets.join(", "));
    for (const auto& [pattern, message] : forbidden)
        own.facts.emplace_back("The console asks before `" + pattern.pattern() + '`', message);
    return own;
}

} // namespace camtune
