#include "core/drivers/described/exchange_text.h"

#include "core/base/text.h"

namespace camtune {
namespace {

QString describeRun(const FeatureMap& description, const Registers& state, const Intent& intent) {
    const Registers carried = intent.run.registers();
    const Registers after = overlaid(state, carried);
    const Address first = intent.run.first;
    if (description.gammaAddresses().contains(first)) {
        const int step = first.offset - description.gammaAddresses().begin()->offset + 1;
        if (carried.size() > 1)
            return Text::tr("gamma steps %1 to %2").arg(step).arg(step + carried.size() - 1);
        return Text::tr("gamma step %1").arg(step) +
               (carried.empty() ? QString() : " = " + QString::number(intent.run.words[0]));
    }
    QStringList whole;
    QStringList changed;
    QStringList partial;
    for (const RegisterFeature& feature : description.features) {
        const Addresses own = feature.field.addresses();
        if (feature.view || (restricted(carried, own).empty() && !own.contains(first)))
            continue;
        if (restricted(carried, own).size() < own.size() || !feature.knownIn(after)) {
            partial << feature.name;
            continue;
        }
        whole << feature.name + " = " + formatWithUnit(feature, feature.value(after));
        if (feature.knownIn(state) && feature.value(state) != feature.value(after))
            changed << whole.back();
    }
    // Of a register that holds several features, a write names those that it changes.
    if (!whole.empty() && partial.empty())
        return (intent.kind == Intent::Kind::Write && !changed.empty() ? changed : whole).join(", ");
    if (!partial.empty() && carried.empty() && description.wordBits() > 16)
        return partial.join(", ");
    const auto info = description.registers.find(first);
    const QString owner = !partial.empty()                      ? partial.join(", ")
                          : info == description.registers.end() ? QString()
                                                                : translated(info->second.label);
    QStringList words;
    for (const Word word : intent.run.words)
        words << hex(word) + 'H';
    return (owner + " (" + description.nameOf(first) + ')' + (words.empty() ? QString() : " = " + words.join(' ')))
        .trimmed();
}

QString describeOutcome(const Exchange& exchange) {
    if (!exchange.error)
        return exchange.intent.kind != Intent::Kind::Write ? QString()
               : exchange.received.empty()                 ? Text::tr("sent")
                                                           : "ACK";
    switch (exchange.error->kind) {
    case ErrorKind::NoAnswer: return Text::tr("no answer");
    case ErrorKind::Garbled: return Text::tr("garbled");
    default: return exchange.error->message;
    }
}

} // namespace

QString describeExchange(const FeatureMap& description, const Registers& state, const Exchange& exchange) {
    const Intent& intent = exchange.intent;
    const bool stored = intent.page == Page::PowerOn;
    const QString verb = intent.kind == Intent::Kind::Write
                             ? (stored ? Text::tr("store %1") : Text::tr("write %1"))
                             : (stored ? Text::tr("read stored %1") : Text::tr("read %1"));
    QStringList parts{intent.kind == Intent::Kind::Other || !intent.label.isEmpty()
                          ? intent.label
                          : verb.arg(describeRun(description, state, intent)),
                      describeOutcome(exchange), Text::tr("%1 ms").arg(wholeMilliseconds(exchange.took))};
    parts.removeAll(QString());
    return parts.join(", ");
}

ExchangeObserver logWithMeanings(const Logger& log, const std::shared_ptr<const FeatureMap>& description,
                                 const SettingsCache& settings, Shown shown) {
    if (!log)
        return {};
    return [log, description, &settings, shown](const Exchange& exchange) {
        const auto meaning = [description, state = settings.confirmed(), exchange] {
            return describeExchange(*description, *state, exchange);
        };
        log({exchange.sent, exchange.received, exchange.error, exchange.intent.kind == Intent::Kind::Write, meaning,
             shown == Shown::AsText});
    };
}

} // namespace camtune
