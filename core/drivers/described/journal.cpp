#include "core/drivers/described/journal.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/drivers/described/register_change.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>

namespace camtune {
namespace {

QString digestOf(const QString& text) {
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex().left(12);
}

JournalEntry readJournalEntry(const RegisterMap& description, const Node& root) {
    root.requireFormat(journalFormat);
    JournalEntry changes;
    changes.task = taskOf(root.at("job").text());
    for (const Node& node : root.entriesOf("registers")) {
        const Address address = node.accept(description.parseAddress(node.key()));
        if (!description.stateAddresses().contains(address))
            node.reject(Text::tr("The register %1 holds no setting.").arg(node.key()));
        changes.before[address] = static_cast<Word>(node.at("before").integer(0, 0xFFFF));
        changes.after[address] = static_cast<Word>(node.at("after").integer(0, 0xFFFF));
        changes.bits[address] = static_cast<Word>(node.at("bits").integer(0, 0xFFFF));
    }
    for (const Node& node : root.entriesOf("power_on")) {
        const Address address = node.accept(description.parseAddress(node.key()));
        if (!description.registers.contains(address) || !description.hasPowerOnPage())
            node.reject(Text::tr("The register %1 holds no setting.").arg(node.key()));
        changes.storedBefore[address] = static_cast<Word>(node.at("before").integer(0, 0xFFFF));
        changes.storedAfter[address] = static_cast<Word>(node.at("after").integer(0, 0xFFFF));
    }
    const int capacity = description.defectTable ? description.defectTable->capacity : 0;
    for (const Node& node : root.itemsOf("slots")) {
        const auto point = [&](const char* key) { return node.accept(parseTablePoint(node.at(key).text())); };
        changes.slots[static_cast<int>(node.at("slot").integer(0, capacity - 1))] = {point("before"), point("after")};
    }
    return changes;
}

} // namespace

JournalEntry JournalEntry::of(const Registers& before, const Registers& after, Task task) {
    const Addresses addresses = keysOf(before);
    return {task, before, restricted(overlaid(before, after), addresses), wholeRegisters(addresses), {}};
}

void JournalEntry::add(const JournalEntry& later) {
    if (isEmpty())
        task = later.task;
    for (const auto& [address, word] : later.before) {
        const Word own = bits[address];
        before[address] = static_cast<Word>((before[address] & own) | (word & ~own));
        after[address] = static_cast<Word>((after[address] & own) | (later.after.at(address) & ~own));
        bits[address] |= later.bits.at(address);
    }
    for (const auto& [slot, change] : later.slots)
        slots.try_emplace(slot, change);
    storedBefore = overlaid(later.storedBefore, storedBefore);
    storedAfter = overlaid(storedAfter, later.storedAfter);
}

void JournalEntry::dropBits(const Registers& settled) {
    for (const auto& [address, mask] : restricted(settled, keysOf(bits)))
        bits[address] &= static_cast<Word>(~mask);
    std::erase_if(bits, [](const auto& entry) { return entry.second == 0; });
    before = restricted(before, keysOf(bits));
    after = restricted(after, keysOf(bits));
}

void JournalEntry::dropIfAs(const Registers& state, const Registers& present) {
    if (std::ranges::all_of(bits, [&](const auto& entry) {
            const auto& [address, mask] = entry;
            return present.contains(address) && ((present.at(address) ^ state.at(address)) & mask) == 0;
        }))
        dropBits(Registers(bits));
}

Registers JournalEntry::takenBack(const Registers& present) const {
    Registers words;
    for (const auto& [address, mask] : bits)
        words[address] = static_cast<Word>((before.at(address) & mask) | (present.at(address) & ~mask));
    return words;
}

Journal::Journal(const RegisterMap& description, const QString& port)
    : description_(description), port_(port), stem_(description.id + '_' + digestOf(port) + '_') {}

QString Journal::pathOf(const QString& unit) const {
    return userDataFolder("journal") + '/' + stem_ + digestOf(unit) + ".toml";
}

bool Journal::portHasFiles() const {
    return !QDir(userDataFolder("journal")).entryList({stem_ + "*.toml"}, QDir::Files).empty();
}

Result<> Journal::rename(const QString& unit) {
    const QString old = std::exchange(path_, pathOf(unit));
    return old == path_ ? Result<>() : save().and_then([&] { return removeFile(old); });
}

Result<> Journal::open(const QString& unit) {
    path_ = pathOf(unit);
    if (!QFileInfo::exists(path_))
        return {};
    return readDocument(path_)
        .and_then([&](const Node& root) { return catchMistakes([&] { return readJournalEntry(description_, root); }); })
        .map([&](const JournalEntry& changes) { unfinished_ = changes; })
        .map_error([](const Error& error) -> Error {
            return {error.kind, error.message + ' ' +
                                    Text::tr("This file records a job on the camera that was not finished. Delete "
                                             "it, and check the camera's settings before you store them.")};
        });
}

Result<> Journal::setUnfinished(const JournalEntry& changes) {
    return std::exchange(unfinished_, changes) == changes ? Result<>() : save();
}

Result<> Journal::note(const JournalEntry& changes) {
    if (changes.isEmpty())
        return {};
    const JournalEntry noted = running_;
    running_.add(changes);
    return running_ == noted ? Result<>() : save();
}

Result<> Journal::close(const JournalEntry& left) {
    unfinished_.add(left);
    return std::exchange(running_, {}).isEmpty() && left.isEmpty() ? Result<>() : save();
}

Result<> Journal::save() const {
    JournalEntry all = unfinished_;
    all.add(running_);
    if (all.isEmpty())
        return removeFile(path_);
    QStringList lines{QString("format = %1").arg(journalFormat), "port = " + quoted(port_),
                      "job = " + quoted(commandOf(all.task)), "slots = ["};
    for (const auto& [slot, change] : all.slots)
        lines << QString(R"(  { slot = %1, before = "%2", after = "%3" },)")
                     .arg(QString::number(slot), toText(change.before), toText(change.after));
    lines << "]\n\n[registers]";
    for (const auto& [address, word] : all.before)
        lines << QString("%1 = { before = 0x%2, after = 0x%3, bits = 0x%4 }")
                     .arg(quoted(description_.nameOf(address)), hex(word), hex(all.after.at(address)),
                          hex(all.bits.at(address)));
    lines << "\n[power_on]";
    for (const auto& [address, word] : all.storedBefore)
        lines << QString("%1 = { before = 0x%2, after = 0x%3 }")
                     .arg(quoted(description_.nameOf(address)), hex(word), hex(all.storedAfter.at(address)));
    RETURN_ON_ERROR(makeFolder(QFileInfo(path_).path()));
    return writeFile(path_, (lines.join('\n') + '\n').toUtf8());
}

} // namespace camtune
