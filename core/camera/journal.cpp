#include "core/camera/journal.h"

#include "core/base/diagnostics.h"
#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/device/raw_access.h"

#include <QCryptographicHash>
#include <QDir>

namespace camtune {
namespace {

/// Of the port and of the unit, in the name of a file. The first format of text and GenICam cameras had one for both.
constexpr qsizetype journalDigits = 12;

FirstFormatRest readFirstFormat(const Description& description, const Node& root, JournalEntry& entry) {
    for (const auto& [key, text] : root.namedTextsOf("before"))
        entry.before[key] = quoted(key == powerOnSetKey ? "UserSet" + text : text);
    if (entry.before.contains(defectsKey))
        entry.after[defectsKey] = {};
    const RawAccess* registers = description.rawAccess();
    if (!registers)
        return {};

    const auto valueIn = [&](const Node& node, const char* part) {
        return node.accept(registers->parse(node.key(), hex(static_cast<unsigned>(node.at(part).integer(0, 0xFFFF)))));
    };
    FirstFormatRest rest;
    for (const Node& node : root.entriesOf("registers")) {
        const RawValues before = valueIn(node, "before");
        entry.before.insert(*before.begin());
        entry.after.merge(valueIn(node, "after"));
        if (const auto setSince = static_cast<std::uint32_t>(0xFFFF ^ node.at("bits").integer(0, 0xFFFF)))
            rest.setSince[before.begin()->first] = setSince;
    }
    for (const Node& node : root.entriesOf("power_on")) {
        entry.storedBefore.merge(valueIn(node, "before"));
        entry.storedAfter.merge(valueIn(node, "after"));
    }
    for (const Node& node : root.itemsOf("slots")) {
        const auto point = [&](const char* key) { return node.accept(parseTablePoint(node.at(key).text())); };
        rest.slots.push_back({static_cast<int>(node.at("slot").integer(0, description.defectSlots - 1)),
                              point("before"), point("after")});
    }
    return rest;
}

} // namespace

QString digestOf(const QString& text, qsizetype digits) {
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).toHex().left(digits);
}

bool hasJournalUnder(const QString& port) {
    // A file of the first format does not show its port.
    return !QDir(userDataFolder("journal"))
                .entryList({"*_" + digestOf(port, journalDigits) + "_*.toml",
                            "*_" + QString("[0-9a-f]").repeated(2 * journalDigits) + ".toml"},
                           QDir::Files)
                .empty();
}

void JournalEntry::add(const JournalEntry& later) {
    if (later.isEmpty())
        return;
    // A store that was cut off is rolled back unasked, which must not take a later job with it.
    if (isEmpty() || task == Task::Store)
        task = later.task;
    std::optional<std::set<TablePoint>> touched = touchedPixels();
    std::optional<std::set<TablePoint>> touchedLater = later.touchedPixels();
    before.insert(later.before.begin(), later.before.end());
    after = overlaid(after, later.after);
    if (touched && touchedLater)
        touched->merge(*touchedLater);
    if (before.contains(defectsKey))
        after[defectsKey] = touched && touchedLater ? rawOf(entriesOf(*touched)) : QString();
    storedBefore = overlaid(later.storedBefore, storedBefore);
    storedAfter = overlaid(storedAfter, later.storedAfter);
}

bool JournalEntry::covers(const JournalEntry& later) const {
    return task == later.task && later.storedBefore.empty() && !later.before.contains(defectsKey) &&
           restricted(before, keysOf(later.before)).size() == later.before.size() &&
           differing(later.after, after).empty();
}

void JournalEntry::drop(const RawKeys& keys) {
    before = without(before, keys);
    after = without(after, keys);
}

std::optional<std::set<TablePoint>> JournalEntry::touchedPixels() const {
    const QString pixels = lookUp(after, defectsKey).value_or(quoted({}));
    return pixels.isEmpty() ? std::nullopt : std::optional(pointsOf(defectsIn(pixels).value_or(DefectEntries())));
}

QString Journal::pathOf(const QString& unit) const {
    return userDataFolder("journal") + '/' + description_.id + '_' + digestOf(port_, journalDigits) + '_' +
           digestOf(unit, journalDigits) + ".toml";
}

bool Journal::portHasFiles() const {
    const QString start = description_.id + '_';
    return !QDir(userDataFolder("journal"))
                .entryList({start + digestOf(port_, journalDigits) + "_*.toml",
                            start + QString(2 * journalDigits, '?') + ".toml"},
                           QDir::Files)
                .empty();
}

Result<FirstFormatRest> Journal::open(const QString& unit) {
    path_ = pathOf(unit);
    if (!QFileInfo::exists(path_))
        formerPath_ = userDataFolder("journal") + '/' + description_.id + '_' +
                      digestOf(port_ + '\n' + unit, 2 * journalDigits) + ".toml";
    const QString path = formerPath_.isEmpty() ? path_ : formerPath_;
    if (!QFileInfo::exists(path))
        return FirstFormatRest();

    const auto read = [this](const Node& root) {
        root.requireFormat(journalFormat);
        unfinished_.task = taskOf(root.at("job").text());
        if (root.at("format").number() == 1)
            return readFirstFormat(description_, root, unfinished_);
        unfinished_ = {unfinished_.task, root.namedTextsOf("before"), root.namedTextsOf("after"),
                       root.namedTextsOf("stored_before"), root.namedTextsOf("stored_after")};
        for (const QString& text : root.textsOf("selectors"))
            home_.emplace_back(text.section('=', 0, 0), text.section('=', 1));
        return FirstFormatRest();
    };
    return readDocument(path)
        .and_then([&](const Node& root) { return catchMistakes([&] { return read(root); }); })
        .map_error([](const Error& error) -> Error {
            return {error.kind, error.message + ' ' +
                                    Text::tr("This file records a job on the camera that was not finished. Delete it, "
                                             "and check the camera's settings before you store them.")};
        });
}

Result<> Journal::rename(const QString& unit) {
    if (path_ == pathOf(unit))
        return {};
    formerPath_ = std::exchange(path_, pathOf(unit));
    return saveIf(true);
}

Result<> Journal::setUnfinished(const JournalEntry& changes) {
    return saveIf(std::exchange(unfinished_, changes) != changes);
}

Result<> Journal::setRunning(const JournalEntry& changes) {
    return saveIf(std::exchange(running_, changes) != changes);
}

Result<> Journal::close(const JournalEntry& unfinished) {
    const bool changed = !running_.isEmpty() || unfinished_ != unfinished;
    if (parts_) {
        // What a part has stored is for its backup to bring back.
        const Task whole = parts_->task;
        parts_->add({whole, withoutKind(running_.before, KeyKind::PowerOnChoice),
                     withoutKind(running_.after, KeyKind::PowerOnChoice)});
    }
    running_ = {};
    unfinished_ = unfinished;
    return saveIf(changed);
}

bool Journal::beginPart(Task whole) {
    if (parts_)
        return false;
    parts_ = unfinished_.task == whole ? std::exchange(unfinished_, {}) : JournalEntry{whole};
    return true;
}

Result<> Journal::endPart() {
    JournalEntry all = std::exchange(parts_, std::nullopt).value_or(JournalEntry());
    // A part that was cut off gives the job its name, so that it is not taken for one that has come to its end.
    if (!unfinished_.isEmpty())
        all.task = unfinished_.task;
    all.add(unfinished_);
    const bool renamed = !unfinished_.isEmpty() && all != unfinished_;
    unfinished_ = all.isEmpty() ? JournalEntry() : all;
    return saveIf(renamed);
}

Result<> Journal::setHome(const Selection& home) {
    return saveIf(std::exchange(home_, home) != home);
}

Result<> Journal::saveIf(bool changed) {
    if (!changed)
        return {};
    CAMTUNE_ASSERT(isOpen());
    JournalEntry all = parts_.value_or(JournalEntry());
    all.add(unfinished_);
    all.add(running_);
    QStringList selectors;
    for (const auto& [selector, value] : home_)
        selectors << selector + '=' + value;
    qCDebug(recordLog) << "journal:" << all.before.size() << "values," << all.storedBefore.size() << "stored values,"
                       << selectors;

    Result<> saved = all.isEmpty() && home_.empty()
                         ? removeFile(path_)
                         : writeDocument(path_, {journalFormat,
                                                 {{"port", port_}, {"job", commandOf(all.task)}},
                                                 {{"selectors", selectors}},
                                                 {{"before", all.before},
                                                  {"after", all.after},
                                                  {"stored_before", all.storedBefore},
                                                  {"stored_after", all.storedAfter}}});
    if (saved && !formerPath_.isEmpty())
        saved = removeFile(std::exchange(formerPath_, {}));
    isSaved_ = saved.has_value();
    return saved;
}

} // namespace camtune
