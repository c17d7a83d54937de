#include "core/device/raw_values.h"

#include "core/base/document.h"
#include "core/base/text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace camtune {

RawBits wholly(const RawKeys& keys) {
    RawBits bits;
    for (const QString& key : keys)
        bits[key] = allBits;
    return bits;
}

QString tableKey(const QString& channel) {
    return channel.isEmpty() ? "lut" : "lut[" + channel + ']';
}

QString channelOf(const QString& tableKey) {
    return tableKey.section('[', 1).section(']', 0, 0);
}

QString unquoted(const QString& value) {
    if (value.isEmpty())
        return {};
    // TOML and JSON escape alike.
    return value.contains('\\') ? QJsonDocument::fromJson('[' + value.toUtf8() + ']').array().at(0).toString()
                                : value.mid(1, value.size() - 2);
}

KeyKind kindOfKey(const QString& key) {
    if (key == u"lut" || key.startsWith(u"lut["))
        return KeyKind::GammaTable;
    if (key == powerOnSetKey || key == powerOnTableKey || key == powerOnFlatKey)
        return KeyKind::PowerOnChoice;
    if (key == flatKey)
        return KeyKind::FlatField;
    return key == defectsKey ? KeyKind::Defects : KeyKind::Setting;
}

RawValues valuesOfKind(RawValues values, KeyKind kind) {
    std::erase_if(values, [kind](const auto& entry) { return kindOfKey(entry.first) != kind; });
    return values;
}

RawValues withoutKind(RawValues values, KeyKind kind) {
    std::erase_if(values, [kind](const auto& entry) { return kindOfKey(entry.first) == kind; });
    return values;
}

RawValues unknownValues(const RawKeys& keys) {
    RawValues values;
    for (const QString& key : keys)
        values[key] = {};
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

QString rawOf(const DefectEntries& entries) {
    QStringList slots;
    for (const DefectEntry& entry : entries) {
        while (slots.size() <= entry.slot)
            slots << toText(noDefect);
        slots[entry.slot] = toText(entry.point);
    }
    return quoted(slots.join(' '));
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
