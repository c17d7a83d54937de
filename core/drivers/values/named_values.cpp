#include "core/drivers/values/named_values.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace camtune {

QString tableKey(const QString& channel) {
    return channel.isEmpty() ? "lut" : "lut[" + channel + ']';
}

bool isTableKey(const QString& key) {
    return key.section('[', 0, 0) == "lut";
}

QString channelOf(const QString& tableKey) {
    return tableKey.section('[', 1).section(']', 0, 0);
}

QString unquoted(const QString& value) {
    // TOML and JSON escape alike.
    return value.contains('\\') ? QJsonDocument::fromJson('[' + value.toUtf8() + ']').array().at(0).toString()
                                : value.mid(1, value.size() - 2);
}

QString describeKey(const QString& key) {
    return key == defectsKey ? Text::tr("the defect table") : isTableKey(key) ? Text::tr("the gamma curve") : QString();
}

void requireCount(const Node& table, const RawValues& values) {
    if (const auto count = values.find(countKey);
        count == values.end() || unquoted(count->second).toULongLong() != values.size() - 1)
        table.reject(
            Text::tr("The number of values is not the one that the table gives. The file may have been cut short."));
}

QString fileOfUnit(const QString& folder, const Description& description, const QString& unitName) {
    const QByteArray digest = QCryptographicHash::hash(unitName.toUtf8(), QCryptographicHash::Sha256);
    return userDataFolder(folder) + '/' + description.id + '_' + digest.toHex().left(24) + ".toml";
}

Result<> writeValues(const QString& path, QStringList head, const QString& table, const RawValues& values) {
    head << "" << '[' + table + ']';
    for (const auto& [key, value] : values)
        head << quoted(key) + " = " + value;
    RETURN_ON_ERROR(makeFolder(QFileInfo(path).path()));
    return writeFile(path, (head.join('\n') + '\n').toUtf8());
}

RawValues valuesIn(const Node& table) {
    RawValues values;
    for (const Node& entry : table.entries())
        values[entry.key()] = quoted(entry.text());
    return values;
}

QString rawOf(const GammaTable& table) {
    return '"' + table.toText(" ") + '"';
}

Result<GammaTable> tableIn(const QString& value, const TableShape& shape) {
    GammaTable table{shape, {}};
    for (const QString& word : unquoted(value).split(' ', Qt::SkipEmptyParts)) {
        bool valid = false;
        table.steps.push_back(word.toInt(&valid));
        if (!valid || table.steps.back() < 0 || table.steps.back() > table.shape.top)
            return badInput(Text::tr("%1 takes a number, not \"%2\".").arg("LUTValue", word.left(20)));
    }
    if (table.steps.size() != table.shape.size)
        return badInput(Text::tr("The table needs %1 steps, not %2.").arg(table.shape.size).arg(table.steps.size()));
    return table;
}

QString rawOf(std::span<const TablePoint> slots) {
    while (!slots.empty() && slots.back() == noDefect)
        slots = slots.first(slots.size() - 1);
    QStringList words;
    for (const TablePoint point : slots)
        words << toText(point);
    return quoted(words.join(' '));
}

QString rawOf(const DefectEntries& entries) {
    std::vector<TablePoint> slots;
    for (const DefectEntry& entry : entries) {
        slots.resize(std::max<std::size_t>(slots.size(), entry.slot + 1), noDefect);
        slots[entry.slot] = entry.point;
    }
    return rawOf(slots);
}

Result<DefectEntries> defectsIn(const QString& value) {
    DefectEntries entries;
    for (int slot = 0; const QString& word : unquoted(value).split(' ', Qt::SkipEmptyParts)) {
        LET_OR_RETURN(point, parseTablePoint(word));
        if (point != noDefect)
            entries.push_back({slot, point});
        ++slot;
    }
    return entries;
}

} // namespace camtune
