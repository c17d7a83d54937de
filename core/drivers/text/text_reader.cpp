#include "core/drivers/text/text_reader.h"

#include "core/base/text.h"
#include "core/drivers/described/description_reader.h"
#include "core/drivers/text/dialogue_reader.h"

#include <cmath>

namespace camtune {
namespace {

constexpr int mostValuesOfACommand = 16;

class TextReader {
public:
    TextReader(TextDescription& description, const Node& root)
        : description_(description), root_(root), dialogues_(description, root) {}

    void read() {
        if (root_.at("identity").type() == Node::Type::Table)
            root_.at("identity").reject(Text::tr("Write [[identity]], with two brackets."));
        for (const Node& node : root_.at("identity").items()) {
            const Node* whole = node.find("is");
            if ((whole != nullptr) == (node.find("contains") != nullptr))
                node.reject(Text::tr("Give either %1 or %2.").arg("is", "contains"));
            const Node& expected = whole ? *whole : node.at("contains");
            if (expected.asTyped().trimmed().isEmpty())
                expected.reject(Text::tr("The text must not be empty."));
            description_.identity.push_back({dialogues_.read(node, "read"), expected.asTyped(), whole != nullptr});
            if (!NumberForm().parse(expected.asTyped()))
                requireWholeValue(node, description_.identity.back().read);
        }
        if (description_.identity.empty())
            root_.at("identity").reject(Text::tr("The list must not be empty."));
        readFeaturesAndRules(description_, root_,
                             [this](RegisterFeature& feature, const Node& node) { place(feature, node); });
        for (const RegisterFeature& feature : description_.features)
            relate(feature, root_.at("features").at(feature.name));
        for (TextCommand& command : description_.commands)
            command.read.numbers.ignoresMore = !command.write;
        if (const Node* node = root_.find("user_sets"))
            readSets(*node);
        if (const Node* node = root_.find("gamma_table"))
            readTable(*node);
        if (const Node* node = root_.find("defect_table"))
            readDefects(*node);
        if (const Node* node = readFlatField(description_, root_); node && node->find("table"))
            readFlatTable(*node);
        if (const Node* node = root_.find("baud_change"))
            readBaudChange(*node);
    }

private:
    static void requireWholeValue(const Node& node, const Dialogue& read) {
        if (read.replies.front().has(Hole::LastNumber))
            node.reject(Text::tr("This reads a text, so it needs a read_reply of its own, with {value}."));
    }

    TextCommand* commandNamed(const Node& name) const {
        const auto found = std::ranges::find_if(
            description_.commands, [&](const TextCommand& own) { return sameName(own.name, name.text()); });
        return found == description_.commands.end() ? nullptr : &*found;
    }

    TextCommand& addCommand(const Node& name, const Dialogue& read) {
        const Address first = TextDescription::addressOfCommand(description_.commands.size());
        description_.registers[first].role = RegisterRole::Status;
        return description_.commands.emplace_back(TextCommand{name.text(), first, 1, read, {}});
    }

    TextCommand& commandOf(const RegisterFeature& feature, const Node& node) {
        const Node& name = node.at("command");
        TextCommand* command = commandNamed(name);
        for (const char* key : {"read", "read_reply", "places"})
            if (command && node.find(key))
                node.at(key).reject(
                    Text::tr("Only the first feature of the command %1 can have this key.").arg(name.text()));
        if (command && !node.find("position") && !node.find("bits") && !feature.view &&
            feature.type != FeatureType::Choice)
            name.reject(Text::tr("Another feature has the command %1 too. Give each its position or its bits.")
                            .arg(name.text()));
        if (!command) {
            command = &addCommand(name, dialogues_.read(node, "read"));
            if (const Node* places = node.find("places"))
                command->read.numbers.places = static_cast<int>(places->integer(0, 6));
        }
        if (!command->write && !feature.readOnly) {
            command->write = dialogues_.write(node, "write", {Hole::Value});
            command->write->numbers = command->read.numbers;
        }
        return *command;
    }

    void place(RegisterFeature& feature, const Node& node) {
        TextDetail& detail = description_.details[&feature];
        if (const Node* settle = node.find("settle"))
            detail.settle = readMilliseconds(*settle);
        if (feature.type == FeatureType::Text || feature.type == FeatureType::Command)
            return placeWithoutValue(feature, detail, node);
        if (!node.find("command") && node.find("value"))
            return;

        TextCommand& command = commandOf(feature, node);
        const Node* position = node.find("position");
        const auto offset = static_cast<std::size_t>(position ? position->integer(1, mostValuesOfACommand) - 1 : 0);
        command.values = std::max(command.values, offset + 1);
        for (const Address address : command.addresses())
            description_.registers[address].role = command.write ? RegisterRole::Setting : RegisterRole::Status;
        feature.codesPerUnit = static_cast<int>(std::lround(std::pow(10, command.read.numbers.places)));
        feature.field = readBits(command.first.plus(offset), node.find("bits"));
        if (feature.isNumber() && !feature.readOnly && feature.field.isSigned)
            node.at("range");
        if (const Node* given = node.find("default")) {
            std::optional<Word>& factory = description_.registers[command.first.plus(offset)].factory;
            Registers words{{command.first.plus(offset), factory.value_or(0)}};
            feature.field.write(words,
                                given->type() == Node::Type::Boolean
                                    ? static_cast<Raw>(given->boolean())
                                    : readCode(feature, *given, feature.field.smallest(), feature.field.largest()));
            factory = words.begin()->second;
        }
    }

    void placeWithoutValue(RegisterFeature& feature, TextDetail& detail, const Node& node) {
        feature.copied = false;
        if (feature.type == FeatureType::Text) {
            feature.readOnly = true;
            detail.own = dialogues_.read(node, "read");
            requireWholeValue(node, *detail.own);
            detail.sample = node.textOr("default");
        } else {
            detail.own = dialogues_.write(node, "run");
            detail.own->settle = detail.settle;
            feature.danger = node.textOr("danger");
        }
        feature.registers = node.textOr("command", detail.own->request.head());
    }

    static Field readBits(Address address, const Node* bits) {
        if (!bits)
            return {{{address, 0, 32}}, true};
        static const QRegularExpression pattern(R"(^(\d{1,2})(?::(\d{1,2}))?$)");
        const QRegularExpressionMatch found = pattern.match(bits->asTyped());
        const int high = found.captured(1).toInt();
        const int low = found.captured(found.lastCapturedIndex()).toInt();
        if (!found.hasMatch() || high < low || high > 30)
            bits->reject(Text::tr("Write one bit as 5, and several as \"7:6\". The highest is 30."));
        return {{{address, low, high - low + 1}}};
    }

    /// For what names other features, or needs their commands to be complete.
    void relate(const RegisterFeature& feature, const Node& node) {
        if (feature.host)
            node.at("host_default").reject(Text::tr("This camera's protocol has no %1.").arg("host_default"));
        if (feature.field.parts.empty())
            return;
        TextDetail& detail = description_.details[&feature];
        own(feature).registers = description_.nameOf(feature.field);
        for (const Node& name : node.itemsOf("affects")) {
            const RegisterFeature* other = description_.featureNamed(name.text());
            if (!other)
                name.reject(Text::tr("Unknown feature \"%1\".").arg(name.text()));
            detail.affects.insert(other->inputs.begin(), other->inputs.end());
        }
        for (const RegisterFeature& other : description_.features)
            if (const auto used = other.automatic ? other.automatic->features() : std::vector<const RegisterFeature*>();
                std::ranges::find(used, &feature) != used.end())
                detail.affects.merge(other.field.addresses());
        for (const auto& [key, limit] : {std::pair{"min_query", &detail.least}, {"max_query", &detail.most}}) {
            const Node* name = node.find(key);
            if (!name)
                continue;
            Dialogue read = dialogues_.readOf(*name);
            read.numbers = description_.commandAt(feature.field.parts.front().address).read.numbers;
            *limit = (commandNamed(*name) ? *commandNamed(*name) : addCommand(*name, read)).first;
        }
    }

    RegisterFeature& own(const RegisterFeature& feature) const {
        return *std::ranges::find(description_.features, feature.name, &Feature::name);
    }

    static void requireBoth(const Node& node, const char* one, const char* other) {
        if (node.find(one) || node.find(other)) {
            node.at(one);
            node.at(other);
        }
    }

    void readSets(const Node& node) {
        TextSets& sets = description_.sets.emplace();
        for (const Node& number : node.at("sets").items()) {
            sets.numbers.push_back(static_cast<int>(number.integer(0, 9999)));
            description_.userSets << nameOfSet(sets.numbers.back());
        }
        if (sets.numbers.empty())
            node.at("sets").reject(Text::tr("The list must not be empty."));
        if (const Node* factory = node.find("factory")) {
            sets.factory = static_cast<int>(factory->integer(0, 9999));
            if (description_.userSets.contains(nameOfSet(*sets.factory)))
                factory->reject(Text::tr("The factory's set must not be one of those that CamTune saves to."));
        }
        sets.save = dialogues_.write(node, "save", {Hole::Set});
        sets.load = dialogues_.write(node, "load", {Hole::Set});
        if (const Node* settle = node.find("settle"))
            sets.save.settle = sets.load.settle = readMilliseconds(*settle);
        sets.choose = dialogues_.findWrite(node, "choose", {Hole::Set});
        sets.current = dialogues_.findRead(node, "current");
        description_.storesOnlyWhileStopped = node.flag("stop_frames");
        description_.powerOnMemory = PowerOnMemory::Unreadable;
    }

    static int firstIndexOf(const Node& node) {
        return node.find("first_index") ? static_cast<int>(node.at("first_index").integer(0, 1'000'000)) : 0;
    }

    void readTable(const Node& node) {
        TextTable& table = description_.table.emplace();
        ArrayLayout& layout = table.layout;
        layout.size = node.at("size").integer(2, 65'536);
        const auto size = static_cast<double>(layout.size);
        description_.tableShape = TableShape{layout.size, static_cast<int>(node.at("top").integer(1, 65'535)), 0,
                                             node.flag("ends_at_white") ? 1 : (size - 1) / size};
        layout.firstIndex = firstIndexOf(node);
        if (const Node* block = node.find("block")) {
            layout.block = block->integer(1, 512);
            if (layout.size % layout.block != 0)
                block->reject(Text::tr("%1 must be a multiple of %2.").arg("size", "block"));
        }
        requireBoth(node, "begin", "end");
        requireBoth(node, "select", "selected");
        requireBoth(node, "save", "load");
        table.begin = dialogues_.findWrite(node, "begin");
        table.end = dialogues_.findWrite(node, "end");
        table.save = dialogues_.findWrite(node, "save", {Hole::Set});
        table.load = dialogues_.findWrite(node, "load", {Hole::Set});
        table.warning = node.textOr("warning");
        layout.select = dialogues_.findWrite(node, "select", {Hole::Index});
        layout.selected = dialogues_.findRead(node, "selected");

        const std::set<Hole> index = layout.select ? std::set<Hole>() : std::set{Hole::Index};
        std::set<Hole> written = table.begin ? std::set<Hole>() : index;
        written.insert(Hole::Value);
        ArrayLayout::Column& column = layout.columns.emplace_back();
        column.write = dialogues_.write(node, "write", written);
        column.read = node.find("read") ? dialogues_.findRead(node, "read", index) : std::nullopt;
        description_.tableReadable = column.read.has_value();
        if (const Node* digits = node.find("hex_digits")) {
            column.write->numbers.hexDigits = static_cast<int>(digits->integer(1, 7));
            if (description_.tableShape->top >> 4 * column.write->numbers.hexDigits != 0)
                digits->reject(Text::tr("So few digits cannot hold the table's top value."));
        }
        if (column.read)
            column.read->numbers = column.write->numbers;
    }

    void readDefects(const Node& node) {
        TextDefectTable& table = description_.defectTable.emplace();
        description_.defectSlots = static_cast<int>(node.at("slots").integer(1, 65'536));
        description_.defectsFromOne = node.find("origin") && node.at("origin").integer(0, 1) == 1;
        table.layout.size = description_.defectSlots;
        table.layout.firstIndex = firstIndexOf(node);
        table.count = dialogues_.findRead(node, "count");
        if (table.count) {
            table.layout.columns.push_back({dialogues_.read(node, "read", {Hole::Index}), {}});
            requireBoth(node, "add", "remove");
            table.add = dialogues_.findWrite(node, "add", {Hole::X, Hole::Y});
            table.remove = dialogues_.findWrite(node, "remove", {Hole::X, Hole::Y});
            description_.defectsWritable = table.add.has_value();
            return;
        }
        const Node& free = node.at("free");
        if (free.items().size() != 2)
            free.reject(Text::tr("Give the x and the y of a free slot, as in [0, 0]."));
        table.free = {static_cast<int>(free.items()[0].integer(-1, 65'535)),
                      static_cast<int>(free.items()[1].integer(-1, 65'535))};
        for (const char* key : {"x", "y"}) {
            const Node& column = node.at(key);
            table.layout.columns.push_back({dialogues_.read(column, "read", {Hole::Index}),
                                            column.find("write")
                                                ? dialogues_.findWrite(column, "write", {Hole::Index, Hole::Value})
                                                : std::nullopt});
            description_.defectsWritable &= column.find("write") != nullptr;
        }
    }

    void readFlatTable(const Node& flatField) {
        const Node& node = flatField.at("table");
        FlatScheme& scheme = *description_.flatScheme;
        FlatTableShape& shape = *scheme.table;
        ArrayLayout& layout = description_.flatTable.emplace().layout;
        layout.size = shape.entries();
        layout.firstIndex = firstIndexOf(node);
        if (const Node* block = node.find("block")) {
            layout.block = block->integer(1, 512);
            if (layout.size % layout.block != 0)
                block->reject(Text::tr("%1 must be a multiple of %2.").arg("width", "block"));
        }
        const Node* digits = node.find("hex_digits");
        shape.wordBits = digits ? 4 * static_cast<int>(digits->integer(2, 7)) : 0;
        for (const FlatTableShape::Codes& codes : {shape.offsets, shape.gains})
            if (digits &&
                std::max(-2 * codes.least - 1, codes.least < 0 ? 2 * codes.most : codes.most) >> shape.wordBits != 0)
                digits->reject(Text::tr("So few digits cannot hold the table's top value."));
        shape.isFormOpen = node.flag("form_is_open");
        // Only what the camera has written itself can show the form.
        for (const std::vector<FlatScheme::Run>& runs : scheme.runs)
            if (shape.isFormOpen &&
                (shape.wordBits != 16 || std::ranges::count(runs, QString(), &FlatScheme::Run::command) > 0))
                node.at("form_is_open")
                    .reject(Text::tr("This needs hex_digits = 4, and a camera that calibrates itself."));
        for (const char* key : {"offsets", "gains"}) {
            ArrayLayout::Column column{dialogues_.read(node.at(key), "read", {Hole::Index}),
                                       dialogues_.write(node.at(key), "write", {Hole::Index, Hole::Value})};
            column.read->numbers.hexDigits = column.write->numbers.hexDigits = shape.wordBits / 4;
            layout.columns.push_back(column);
        }
        if (const Node* banks = flatField.find("banks"))
            scheme.banks = description_.flatTable->banks.emplace(readFlatBanks(*banks)).numbers;
    }

    TextSets readFlatBanks(const Node& node) {
        TextSets banks;
        for (const Node& number : node.itemsOf("sets"))
            banks.numbers.push_back(static_cast<int>(number.integer(0, 9999)));
        const std::set<Hole> holes = banks.numbers.empty() ? std::set<Hole>() : std::set{Hole::Set};
        banks.save = dialogues_.write(node, "save", holes);
        banks.load = dialogues_.write(node, "load", holes);
        banks.current = dialogues_.findRead(node, "current");
        if (banks.numbers.empty())
            banks.numbers = {1};
        return banks;
    }

    void readBaudChange(const Node& node) {
        TextBaudChange& change = description_.baudChange.emplace();
        const std::vector<Baud>& bauds = description_.link.bauds;
        const Node* codes = node.find("codes");
        if (codes && codes->items().size() != bauds.size())
            codes->reject(Text::tr("The list must have one code for each baud rate."));
        for (std::size_t i = 0; i < bauds.size(); ++i)
            change.codes[bauds[i]] = codes ? codes->items()[i].integer(0, INT32_MAX) : bitsPerSecond(bauds[i]);
        change.write = dialogues_.write(node, "write", {Hole::Value});
        change.offered = dialogues_.findRead(node, "offered");
        if (const Node* within = node.find("confirm_within"))
            change.confirmWithin = readMilliseconds(*within);
        description_.changesBaud = true;
    }

    TextDescription& description_;
    const Node& root_;
    DialogueReader dialogues_;
};

} // namespace

std::shared_ptr<Description> readTextDescription(const Node& root) {
    if (const Node& format = root.at("format"); format.number() < 2)
        format.reject(Text::tr("The text protocol needs format = 2."));
    auto description = std::make_shared<TextDescription>();
    readHead(*description, root);
    TextReader(*description, root).read();
    root.rejectUnknownKeys();
    description->hasConsole = true;
    description->resetLoadsSet =
        description->sets && description->sets->factory &&
        !std::ranges::includes(keysOf(description->factoryState()), description->stateAddresses());
    if (const Feature* number = description->find(Known::deviceSerialNumber);
        number && number->type == FeatureType::Text)
        description->identityNames << number->name;
    return description;
}

} // namespace camtune
