#include "core/sim/genicam_commands.h"

#include "core/sim/genicam_registers.h"

namespace camtune::sim {
namespace {

bool sharesRegister(const GenicamXml& xml, const QString& command) {
    const QString& kind = xml.valueChain(command).back()->kind;
    return kind == "MaskedIntReg" || kind == "StructEntry";
}

} // namespace

GenicamCommands::GenicamCommands(GenicamRegisters& camera) : camera_(camera) {
    for (const XmlNode& node : camera.xml().nodes()) {
        if (node.kind != "Command")
            continue;
        QStringList selectors;
        if (node.name == "UserSetSave" || node.name == "UserSetLoad")
            selectors = QStringList{"UserSetSelector"};
        else if (node.name == "FileOperationExecute")
            selectors = QStringList{"FileSelector", "FileOperationSelector", "FileOpenMode"};
        selectors.removeIf([&](const QString& name) { return !camera.xml().find(name) || camera.placeOf(name); });
        addTriggers(node, selectors, {});
    }
}

void GenicamCommands::addTriggers(const XmlNode& command, QStringList keptByHost, std::map<QString, QString> selected) {
    if (keptByHost.empty()) {
        const auto [address, code] = camera_.writeOf(command.name);
        if (!code.empty())
            triggers_.emplace(address,
                              Trigger{command.text("pCommandValue").isEmpty() || !selected.empty() ? code : Bytes(),
                                      command.name, selected});
        return;
    }
    const QString selector = keptByHost.takeFirst();
    const QString present = camera_.map().read(selector).value_or(QString());
    for (const QString& choice : camera_.map().availableChoices(selector).value_or(QStringList())) {
        camera_.put(selector, selected[selector] = choice);
        addTriggers(command, keptByHost, selected);
    }
    camera_.put(selector, present);
}

bool GenicamCommands::matches(const Trigger& trigger, std::uint64_t address, ByteView bytes, QString& argument) {
    const bool isShared = sharesRegister(camera_.xml(), trigger.command);
    if (!isShared && !trigger.code.empty())
        return std::ranges::equal(trigger.code, bytes);
    NodeMap& map = camera_.map();
    const auto held = [&] { return map.read(map.xml().find(trigger.command)->text("pValue")).value_or(QString()); };
    camera_.aside([&] {
        camera_.store(address, bytes);
        argument = held();
    });
    return !isShared || (argument == map.commandValue(trigger.command) && argument != held());
}

std::optional<GenicamCommands::Call> GenicamCommands::decode(std::uint64_t address, ByteView bytes) {
    const auto [first, last] = triggers_.equal_range(address);
    for (auto entry = first; entry != last; ++entry) {
        const Trigger& trigger = entry->second;
        Call call{trigger.command, {}};
        if (!matches(trigger, address, bytes, call.argument))
            continue;
        for (const auto& [selector, value] : trigger.selected)
            camera_.put(selector, value);
        if (sharesRegister(camera_.xml(), call.command)) {
            camera_.store(address, bytes);
            // One bit may stand for both the start and the stop.
            if (!call.command.startsWith("Acquisition"))
                camera_.put(camera_.xml().valueChain(call.command).back()->name, "0");
        }
        last_ = {address, Bytes(bytes.begin(), bytes.end())};
        return call;
    }
    return std::nullopt;
}

void GenicamCommands::showBusy(std::uint64_t address, std::span<std::uint8_t> bytes, TimePoint now) const {
    if (isBusy(now) && address == last_.first && bytes.size() == last_.second.size())
        std::ranges::copy(last_.second, bytes.begin());
}

void GenicamCommands::report(const QString& command, bool succeeded) {
    const XmlNode* errors = camera_.xml().find(camera_.xml().find(command)->text("pError"));
    if (!errors)
        return;
    const auto fits = [&](const XmlNode& entry) {
        return succeeded ? entry.text("Value").toLongLong(nullptr, 0) == 0 : entry.name.contains("SaveMemory");
    };
    const auto entry = std::ranges::find_if(errors->entries, fits);
    camera_.put(errors->name, entry == errors->entries.end() ? errors->entries.back().name : entry->name);
}

} // namespace camtune::sim
