#include "core/drivers/registers/register_reader.h"

#include "core/base/text.h"
#include "core/drivers/described/description_reader.h"
#include "core/drivers/registers/register_flat.h"

#include <QRegularExpression>
#include <bit>

namespace camtune {
namespace {

Word readWord(const RegisterMap& description, const Node& node) {
    return static_cast<Word>(node.integer(0, (1 << description.protocol.wordBits()) - 1));
}

/// "50" or "gamma:50-6F".
std::vector<Address> readSpan(const RegisterMap& description, const Node& node, const QString& text) {
    const Address first = node.accept(description.parseAddress(text.section('-', 0, 0)));
    const Address last = text.contains('-') ? node.accept(description.parseAddress(text.section('-', 1))) : first;
    if (last.offset < first.offset)
        node.reject(Text::tr("The addresses \"%1\" must run upwards.").arg(text));
    std::vector<Address> span;
    for (int i = 0; i <= last.offset - first.offset; ++i)
        span.push_back(first.plus(i));
    return span;
}

void requireDeclared(const RegisterMap& description, const Node& node, Address address) {
    if (!description.registers.contains(address))
        node.reject(Text::tr("The register %1 is not listed under [registers].").arg(description.nameOf(address)));
}

Address readRegisterAddress(const RegisterMap& description, const Node& node) {
    const Address address = node.accept(description.parseAddress(node.text()));
    requireDeclared(description, node, address);
    return address;
}

Field readField(const RegisterMap& description, const Node& node) {
    static const QRegularExpression pattern(R"(^([^\[]+)(?:\[(\d{1,2})(?::(\d{1,2}))?\])?$)");
    const int wordBits = description.protocol.wordBits();
    Field field;
    for (const Node& part : node.type() == Node::Type::List ? std::span(node.items()) : std::span(&node, 1)) {
        const auto match = pattern.match(part.text().trimmed());
        const bool whole = match.captured(2).isEmpty();
        const int high = whole ? wordBits - 1 : match.captured(2).toInt();
        const int low = whole ? 0 : match.captured(match.captured(3).isEmpty() ? 2 : 3).toInt();
        if (!match.hasMatch() || high < low || high >= wordBits)
            part.reject(Text::tr("\"%1\" names no bits of a %2-bit register. Write as in 12, 12[5] or 12[7:6].")
                            .arg(part.text(), QString::number(wordBits)));
        for (const Address address : readSpan(description, part, match.captured(1))) {
            requireDeclared(description, part, address);
            const BitRange range{address, low, high - low + 1};
            if (field.overlaps({{range}}))
                part.reject(Text::tr("%1 is given twice.").arg(part.text()));
            field.parts.push_back(range);
        }
    }
    if (field.parts.empty() || field.width() > 32)
        node.reject(Text::tr("A field has 1 to 32 bits."));
    return field;
}

void readRegisters(RegisterMap& description, const Node& root) {
    for (const Node& space : root.entriesOf("spaces")) {
        Address& address = description.spaces[space.key().toLower()];
        if (const Node* bank = space.find("bank"))
            address.bank = static_cast<std::uint8_t>(bank->integer(0, 255));
        if (const Node* device = space.find("device"))
            address.device = static_cast<std::uint8_t>(device->integer(0, 63));
    }
    for (const Node& node : root.at("registers").entries()) {
        const std::vector<Address> span = readSpan(description, node, node.key());
        RegisterInfo info;
        info.label = node.textOr("label");
        if (const Node* role = node.find("role"))
            info.role = role->oneOf<RegisterRole>({{"setting", RegisterRole::Setting},
                                                   {"calibration", RegisterRole::Calibration},
                                                   {"link", RegisterRole::Link},
                                                   {"working", RegisterRole::Working},
                                                   {"action", RegisterRole::Action},
                                                   {"status", RegisterRole::Status}});
        info.addedLater = node.flag("added_later");
        if (const Node* zero = node.find("zero"))
            info.alwaysZero = readWord(description, *zero);
        const Node* factory = node.find("default");
        const bool listed = factory && factory->type() == Node::Type::List;
        if (listed && factory->items().size() != span.size())
            factory->reject(Text::tr("The list must have one default for each of the %1 registers.").arg(span.size()));
        for (std::size_t i = 0; i < span.size(); ++i) {
            if (factory)
                info.factory = readWord(description, listed ? factory->items()[i] : *factory);
            if ((info.factory.value_or(0) & info.alwaysZero) != 0)
                node.reject(Text::tr("The default sets a bit that is always zero."));
            if (!description.registers.emplace(span[i], info).second)
                node.reject(Text::tr("%1 is given twice.").arg(description.nameOf(span[i])));
        }
    }
}

void readLink(RegisterMap& description, const Node& link) {
    ProtocolSettings& protocol = description.protocol;
    protocol.bauds = readBauds(description, link);

    if (protocol.kind == ProtocolKind::Sc18im)
        protocol.busAddress = static_cast<std::uint8_t>(link.at("bus_address").integer(0, 254));
    if (protocol.kind == ProtocolKind::Sentech) {
        protocol.probe = readRegisterAddress(description, link.at("probe"));
        if (protocol.probe.offset >= 128 || protocol.probe.bank != 0)
            link.at("probe").reject(Text::tr("The probe must be in bank 0 and below 80H, where a read cannot harm "
                                             "a camera of another make."));
        for (const auto& [key, address] :
             {std::pair{"bank_selector", &protocol.bankSelector}, std::pair{"unlock", &protocol.unlock},
              std::pair{"baud_register", &protocol.baudRegister}}) {
            if (const Node* node = link.find(key)) {
                *address = readRegisterAddress(description, *node);
                description.registers[**address].role =
                    address == &protocol.baudRegister ? RegisterRole::Link : RegisterRole::Working;
            }
        }
    }
    if (protocol.baudRegister) {
        const Node& codes = link.at("baud_codes");
        if (codes.items().size() != protocol.bauds.size())
            codes.reject(Text::tr("The list must have one code for each baud rate."));
        for (std::size_t i = 0; i < protocol.bauds.size(); ++i)
            protocol.baudCodes[protocol.bauds[i]] = readWord(description, codes.items()[i]);
    }
    for (const auto& entry : description.registers)
        if (entry.first.bank != 0 && !protocol.bankSelector)
            link.reject(Text::tr("The key \"%1\" is missing.").arg("bank_selector"));

    for (const Node& check : link.itemsOf("identity")) {
        const Node* mask = check.find("mask");
        description.identity.push_back({readRegisterAddress(description, check.at("register")),
                                        mask ? readWord(description, *mask) : Word{0xFFFF},
                                        readWord(description, check.at("value")), check.flag("decisive")});
    }
    // These may name reserved registers, which are only read.
    for (const Node& sign : link.itemsOf("lookalikes")) {
        Lookalike lookalike{
            sign.textOr("model"), {}, readWord(description, sign.at("least")), readWord(description, sign.at("most"))};
        for (const Node& span : sign.at("registers").items())
            for (const Address address : readSpan(description, span, span.text()))
                lookalike.addresses.insert(address);
        if (lookalike.addresses.empty())
            sign.reject(Text::tr("The list must not be empty."));
        if (!description.hasPowerOnPage())
            sign.reject(Text::tr("The key \"%1\" is missing.").arg("unlock"));
        description.lookalikes.push_back(lookalike);
    }
}

void readTables(RegisterMap& description, const Node& root) {
    const auto requireProtocol = [&](const Node& node, ProtocolKind kind) {
        if (description.protocol.kind != kind)
            node.reject(Text::tr("This camera's protocol has no %1.").arg(node.key()));
    };
    if (const Node* table = root.find("gamma_table")) {
        description.gammaTable = readRegisterAddress(description, table->at("first"));
        for (const Address address : description.gammaAddresses())
            requireDeclared(description, *table, address);
    }
    if (const Node* table = root.find("defect_table")) {
        requireProtocol(*table, ProtocolKind::Sentech);
        description.defectTable = DefectTableLayout{static_cast<int>(table->at("capacity").integer(1, 256)),
                                                    readRegisterAddress(description, table->at("command")),
                                                    readRegisterAddress(description, table->at("index")),
                                                    readField(description, table->at("write_x")),
                                                    readField(description, table->at("write_y")),
                                                    readField(description, table->at("read_x")),
                                                    readField(description, table->at("read_y")),
                                                    readWord(description, table->at("set")),
                                                    readWord(description, table->at("load")),
                                                    readWord(description, table->at("save"))};
    }
    if (const Node* banks = root.find("memory_banks")) {
        requireProtocol(*banks, ProtocolKind::Xiimus);
        const auto number = [&](const char* key) { return static_cast<int>(banks->at(key).integer(0, 255)); };
        description.memoryBanks =
            MemoryBanks{number("last_writable"), number("last"), number("power_on"), number("factory")};
    }
}

void readRegisterFlatField(RegisterMap& description, const Node& root) {
    const Node* node = readFlatField(description, root);
    if (!node)
        return;
    if (description.protocol.kind != ProtocolKind::Xiimus)
        node->reject(Text::tr("This camera's protocol has no %1.").arg(node->key()));
    const Node& table = node->at("table");
    FlatTableShape& shape = *description.flatScheme->table;
    shape.isLiveReadable = false;
    const int offsetBits = std::popcount(static_cast<unsigned>(shape.offsets.most));
    if (shape.offsets.least != 0 || shape.gains.least != 0 || shape.offsets.most + 1 != 1 << offsetBits ||
        shape.gains.most + 1 != 1 << RegisterFlat::bitsPerEntry >> offsetBits)
        table.reject(
            Text::tr("The two ranges must start at 0, and together fill %1 bits.").arg(RegisterFlat::bitsPerEntry));
}

void placeInRegisters(const RegisterMap& description, RegisterFeature& feature, const Node& node) {
    if (feature.type == FeatureType::Text || feature.type == FeatureType::Command || node.find("automatic"))
        node.reject(Text::tr("Texts, commands and automatic values need protocol = \"text\"."));
    if (!node.find("bits") && node.find("value"))
        return;
    const Node& bits = node.at("bits");
    feature.field = readField(description, bits);
    feature.registers = description.nameOf(feature.field);
    for (const BitRange& part : feature.field.parts) {
        const RegisterInfo& info = description.registers.at(part.address);
        if ((part.mask() & info.alwaysZero) != 0)
            bits.reject(Text::tr("%1 takes bits that are always zero.").arg(feature.name));
        if (info.role == RegisterRole::Action || info.role == RegisterRole::Working)
            bits.reject(Text::tr("The register %1 holds no setting.").arg(description.nameOf(part.address)));
        feature.calibration |= info.role == RegisterRole::Calibration;
        feature.readOnly |= !info.holdsState();
    }
    if (const Node* broadcast = node.find("broadcast")) {
        if (feature.field.parts.size() != 1)
            broadcast->reject(Text::tr("A broadcast needs a field within one register."));
        feature.broadcast = {readRegisterAddress(description, broadcast->at("through")), {}};
        for (const Node& target : broadcast->at("sets").items())
            feature.broadcast->sets.insert(readRegisterAddress(description, target));
    }
}

void deriveAbilities(RegisterMap& description) {
    description.identityNames = identityNames(description.protocol.kind);
    description.resetLoadsSet = description.memoryBanks.has_value();
    description.backupCountsValues = false;
    description.hasLookalikes = !description.lookalikes.empty();

    description.changesBaud = description.protocol.baudRegister.has_value();
    if (description.gammaTable)
        description.tableShape = registerTableShape;
    description.defectSlots = description.defectTable ? description.defectTable->capacity : 0;
    description.powerOnMemory = description.hasPowerOnPage() ? PowerOnMemory::Readable
                                : description.memoryBanks    ? PowerOnMemory::Unreadable
                                                             : PowerOnMemory::None;
    description.startsWithDefaults = description.powerOnMemory == PowerOnMemory::None;
}

} // namespace

std::shared_ptr<Description> readRegisterMap(const Node& root) {
    auto description = std::make_shared<RegisterMap>();
    readHead(*description, root);
    description->protocol.kind = root.at("link")
                                     .at("protocol")
                                     .oneOf<ProtocolKind>({{"sentech", ProtocolKind::Sentech},
                                                           {"xiimus", ProtocolKind::Xiimus},
                                                           {"sc18im", ProtocolKind::Sc18im}});

    readRegisters(*description, root);
    readLink(*description, root.at("link"));
    readTables(*description, root);
    readFeaturesAndRules(*description, root, [&](RegisterFeature& feature, const Node& node) {
        placeInRegisters(*description, feature, node);
    });
    readRegisterFlatField(*description, root);
    root.rejectUnknownKeys();
    deriveAbilities(*description);
    return description;
}

} // namespace camtune
