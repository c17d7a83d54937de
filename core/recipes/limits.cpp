#include "core/recipes/limits.h"

#include "core/base/text.h"

#include <QJsonArray>
#include <cmath>

namespace camtune {
namespace {

void addLimits(const Node& table, const QString& prefix, std::vector<Limit>& limits) {
    for (const Node& entry : table.entries()) {
        const QString key = prefix + entry.key();
        switch (entry.type()) {
        // TOML makes tables of a key with dots that is not in quotes.
        case Node::Type::Table:
            if (entry.isEmpty())
                entry.reject(Text::tr("The limit %1 must be one value, or a range as in [2, 14].").arg(key));
            addLimits(entry, key + '.', limits);
            break;
        case Node::Type::Text: limits.push_back({key, entry.text()}); break;
        case Node::Type::Number: limits.push_back({key, entry.number()}); break;
        case Node::Type::Boolean: limits.push_back({key, entry.boolean()}); break;
        case Node::Type::List:
            const std::vector<Node>& ends = entry.items();
            if (ends.size() != 2 || ends[0].type() != Node::Type::Number || ends[1].type() != Node::Type::Number ||
                ends[0].number() > ends[1].number())
                entry.reject(Text::tr("The limit %1 must be one value, or a range as in [2, 14].").arg(key));
            limits.push_back({key, {}, std::pair(ends[0].number(), ends[1].number())});
        }
    }
}

QJsonValue childOf(const QJsonValue& parent, const QString& name) {
    const QJsonObject object = parent.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry)
        if (sameName(entry.key(), name))
            return entry.value();
    const QJsonArray list = parent.toArray();
    for (qsizetype place = 0; place < list.size(); ++place)
        if (const QJsonValue item = list[place];
            name == QString::number(place) || sameName(item["id"].toString(item["name"].toString()), name))
            return item;
    return QJsonValue::Undefined;
}

QString valueAsText(const QJsonValue& value) {
    return value.isDouble() ? QString::number(value.toDouble(), 'g', 12) : value.toVariant().toString();
}

} // namespace

QString Limit::toText() const {
    return range ? Text::tr("%1 to %2").arg(valueAsText(range->first), valueAsText(range->second)) : valueAsText(value);
}

std::vector<Limit> readLimits(const Node& table) {
    std::vector<Limit> limits;
    addLimits(table, {}, limits);
    return limits;
}

QString JudgedLimit::figureAsText() const {
    // A mean has many decimals, of which a reader needs few. It must not seem to lie within the range that it misses.
    const double rounded = std::round(figure.toDouble() * 1000) / 1000;
    const bool misleads = !limit.range || (!isMet && rounded >= limit.range->first && rounded <= limit.range->second);
    return figure.isUndefined() || figure.isObject() ? "–"
                                                     : valueAsText(figure.isDouble() && !misleads ? rounded : figure);
}

QString JudgedLimit::explain() const {
    return figure.isUndefined() || figure.isObject()
               ? Text::tr("The result has no figure %1.").arg(limit.key)
               : Text::tr("%1 is %2, and must be %3.").arg(limit.key, figureAsText(), limit.toText());
}

QJsonObject JudgedLimit::toJson() const {
    QJsonObject json{{"key", limit.key}, {"value", figure.isUndefined() ? QJsonValue() : figure}, {"met", isMet}};
    if (limit.range) {
        json["min"] = limit.range->first;
        json["max"] = limit.range->second;
    } else {
        json["equals"] = limit.value;
    }
    return json;
}

JudgedLimit judge(const Limit& limit, const QJsonValue& figures) {
    QJsonValue figure = figures;
    for (const QString& name : limit.key.split('.'))
        figure = name.isEmpty() ? QJsonValue::Undefined : childOf(figure, name);
    if (figure.isArray())
        figure = figure.toArray().size();
    if (!figure.isDouble())
        return {limit, figure,
                !limit.range &&
                    (figure.isString() && limit.value.isString() ? sameName(figure.toString(), limit.value.toString())
                                                                 : figure == limit.value)};
    // A value such as 6.1 dB has been worked out, and is a hair beside what is typed.
    const auto [least, most] = limit.range.value_or(std::pair(limit.value.toDouble(NAN), limit.value.toDouble(NAN)));
    const double slack = 1e-12 * std::abs(figure.toDouble());
    return {limit, figure, figure.toDouble() >= least - slack && figure.toDouble() <= most + slack};
}

} // namespace camtune
