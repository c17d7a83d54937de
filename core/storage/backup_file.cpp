#include "core/storage/backup.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/storage/preset.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace camtune {
namespace {

DefectEntries readDefects(const Description& description, const Node& table) {
    table.check(requireDefectTable(description));
    DefectEntries defects;
    for (const Node& entry : table.at("entries").items()) {
        const auto number = [&](const char* key, int most) { return static_cast<int>(entry.at(key).integer(0, most)); };
        const DefectEntry defect{number("slot", description.defectSlots - 1),
                                 {number("x", INT_MAX), number("y", INT_MAX)}};
        if (std::ranges::find(defects, defect.slot, &DefectEntry::slot) != defects.end())
            entry.reject(Text::tr("%1 is given twice.").arg("slot " + QString::number(defect.slot)));
        defects.push_back(defect);
    }
    return defects;
}

QStringList flatLines(const FlatBackup& flat) {
    QStringList lines{"", "[flat_field]", "starts_with = " + quoted(flat.startsWith), "live = " + flat.live};
    for (const auto& [bank, value] : flat.banks)
        lines << "banks." + quoted(bank) + " = " + (value == flat.live ? quoted("live") : value);
    return lines;
}

FlatBackup readFlatBackup(const Description& description, const Node& table) {
    table.check(requireFlatTable(description));
    const auto valueOf = [&](const Node& node) {
        return rawOfFlat(node.accept(flatWordsIn(quoted(node.text()), *description.flatScheme->table)));
    };
    FlatBackup flat{valueOf(table.at("live")), {}, table.textOr("starts_with")};
    for (const Node& bank : table.entriesOf("banks"))
        flat.banks[bank.key()] = bank.text() == "live" ? flat.live : valueOf(bank);
    return flat;
}

QStringList pageLines(const Description& description, const QString& name, RawValues values) {
    if (description.backupCountsValues)
        values.emplace(Description::countKey, quoted(QString::number(values.size())));
    QStringList lines{"", '[' + name + ']'};
    for (const auto& [key, value] : values)
        lines << quoted(key) + " = " + value;
    return lines;
}

} // namespace

Result<> writeBackup(const Description& description, const Backup& backup, const QString& path) {
    const bool hasSets = !backup.sets.empty() || !backup.startsWith.empty();
    QStringList lines{QString("format = %1")
                          .arg(backup.flat        ? 4
                               : hasSets          ? 3
                               : backup.simulated ? 2
                                                  : 1),
                      "camera = " + quoted(description.id), "label = " + quoted(backup.label),
                      "created = " + quoted(backup.created)};
    if (backup.simulated)
        lines << "simulated = true";
    if (!backup.serialNumber.isEmpty())
        lines << "serial_number = " + quoted(backup.serialNumber);
    // The pages come last, since only there does a missing line show.
    if (backup.defects) {
        lines << ""
              << "[defects]"
              << "entries = [";
        for (const DefectEntry& defect : *backup.defects)
            lines
                << QString("  { slot = %1, x = %2, y = %3 },").arg(defect.slot).arg(defect.point.x).arg(defect.point.y);
        lines << "]";
    }
    if (backup.flat)
        lines << flatLines(*backup.flat);
    if (!backup.startsWith.empty())
        lines << ""
              << "[starts_with]";
    for (const auto& [key, set] : backup.startsWith)
        lines << quoted(key) + " = " + set;
    for (const auto& [name, values] : backup.sets) {
        const QString table = "sets." + quoted(name);
        lines << (values == backup.live ? QStringList{"", '[' + table + ']', "as_live = true"}
                                        : pageLines(description, table, values));
    }
    if (!backup.powerOn.empty())
        lines << pageLines(description, "power_on", backup.powerOn);
    lines << pageLines(description, "live", backup.live);
    return writeFile(path, (lines.join('\n') + '\n').toUtf8());
}

QString describeSaved(const Backup& backup, const QString& path) {
    return (backup.simulated ? Text::tr("Saved %1. It is a backup of the simulator, not of a real camera.")
                             : Text::tr("Saved %1."))
        .arg(path);
}

Result<Backup> readBackup(const Description& description, const QString& path) {
    LET_OR_RETURN(root, readDocument(path));
    return catchMistakes([&] {
        root.requireFormat(backupFormat);
        requireModel(description, root);
        if (const Node* features = root.find("features"))
            features->reject(Text::tr("This is a preset, not a backup. Apply it instead."));
        Backup backup{root.textOr("label"),
                      root.textOr("created"),
                      root.textOr("serial_number"),
                      description.readRawValues(root.at("live")),
                      {},
                      {},
                      root.flag("simulated")};
        if (description.powerOnMemory == PowerOnMemory::Readable)
            backup.powerOn = description.readRawValues(root.at("power_on"));
        if (const Node* defects = root.find("defects"))
            backup.defects = readDefects(description, *defects);
        if (const Node* flat = root.find("flat_field"))
            backup.flat = readFlatBackup(description, *flat);
        for (const Node& set : root.entriesOf("sets"))
            backup.sets[set.key()] = set.flag("as_live") ? backup.live : description.readRawValues(set);
        for (const QString& key : {powerOnSetKey, powerOnTableKey})
            if (const Node* choices = root.find("starts_with"); choices && choices->find(key))
                backup.startsWith[key] = quoted(choices->at(key).text());
        root.rejectUnknownKeys();
        return backup;
    });
}

std::optional<QString> whyNotReplace(const QString& path, Replacement replacement) {
    // No backup is as large as the limit.
    const QFileInfo file(path);
    const Result<QString> content = file.isFile() && file.size() <= mebibyte ? readTextFile(path, mebibyte) : QString();
    if (!content)
        return content.error().message + ' ' + Text::tr("It may be a camera's backup, which would be lost.");
    // By its lines, so that a damaged backup, or one of another model, is known too.
    const auto hasLine = [&text = *content](const QString& pattern) {
        return text.contains(QRegularExpression("^\\s*" + pattern, QRegularExpression::MultilineOption |
                                                                       QRegularExpression::CaseInsensitiveOption));
    };
    if (!hasLine(R"(\[\s*(live|power_on)\s*\])"))
        return std::nullopt;
    if (replacement == Replacement::NoBackup)
        return Text::tr("%1 is a camera's backup, which would be lost.").arg(path);
    if (hasLine(R"(simulated\s*=\s*true)"))
        return std::nullopt;
    return Text::tr("%1 is the backup of a real camera, which the simulator's would replace.").arg(path);
}

} // namespace camtune
