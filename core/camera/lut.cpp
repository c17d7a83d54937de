#include "core/camera/lut.h"

#include "core/base/document.h"
#include "core/camera/unit.h"

#include <QScopeGuard>

namespace camtune {
namespace {

/// How long one step of a drag, or of reading between jobs, may keep the link.
constexpr Duration tableSlice = 40ms;

} // namespace

QStringList Lut::channels() const {
    const QStringList& several = unit_.description().tableChannels;
    return several.empty() ? QStringList{QString()} : several;
}

Table& Lut::steps() {
    GammaPort& port = *unit_.parts().gamma;
    return tables_.try_emplace(port.channel(), port, unit_.line(), unit_.description().tableShape->size).first->second;
}

QString Lut::key() const {
    return tableKey(unit_.parts().gamma->channel());
}

std::optional<GammaTable> Lut::held() {
    std::vector<int> numbers = steps().held();
    return numbers.empty() ? std::nullopt
                           : std::optional(GammaTable{*unit_.description().tableShape, std::move(numbers)});
}

RawValues Lut::valuesOf(const GammaTable& table) const {
    const GammaRegisters* registers = unit_.parts().gammaRegisters;
    return registers ? registers->valuesOf(table) : RawValues{{key(), rawOf(table)}};
}

Result<> Lut::withChannel(const QString& channel, const Work& work) {
    const QStringList& several = unit_.description().tableChannels;
    if (channel.isEmpty() || several.empty())
        return work();
    const auto found = std::ranges::find_if(several, [&](const QString& own) { return sameName(own, channel); });
    if (found == several.end())
        return badInput(Text::tr("%1 must be one of: %2.").arg("LUTSelector", several.join(", ")));
    GammaPort& port = *unit_.parts().gamma;
    const auto back = qScopeGuard([&port, before = port.channel()] { port.useChannel(before); });
    port.useChannel(*found);
    return work();
}

Result<> Lut::reportRead() {
    return unit_.transactions.afterRead({{key(), rawOf(*held())}});
}

Result<std::optional<GammaTable>> Lut::present(const QString& channel, Reading reading) {
    const auto inChannel = [&](const Work& work) { return withChannel(channel, work); };
    return valueThrough(inChannel, [&]() -> Result<std::optional<GammaTable>> {
        if (!unit_.description().tableReadable)
            return held();
        if (reading == Reading::Thorough)
            steps().doubt();
        else if (steps().isConfirmed())
            RETURN_ON_ERROR(isUnchanged({}, Effort::Full));
        LET_OR_RETURN(stayedOn, steps().confirmWhole(reading, progress));
        if (!stayedOn)
            return fail(unit_.guard.declareLoss());
        return reportRead().map([this] { return held(); });
    });
}

Result<GammaTable> Lut::read() {
    RETURN_ON_ERROR(requireReadableTable(unit_.description()));
    const auto confirmed = [this](const Work& work) { return unit_.transactions.confirmed(work); };
    return valueThrough(confirmed, [this]() -> Result<GammaTable> {
        if (unit_.parts().gamma)
            return present({}, Reading::Thorough).map([](const auto& table) { return *table; });
        RETURN_ON_ERROR(unit_.read(keysOf(valuesOf(GammaTable::linear(*unit_.description().tableShape)))));
        return *unit_.settings().table;
    });
}

Result<bool> Lut::isUnchanged(const QString& channel, Effort effort) {
    const auto inChannel = [&](const Work& work) { return withChannel(channel, work); };
    return valueThrough(inChannel, [&]() -> Result<bool> {
        const std::optional<GammaTable> table = held();
        if (!table)
            return true;
        // Nothing can tell whether a camera that fell silent still has such a table, so it is sent again.
        if (!unit_.description().tableReadable)
            return unit_.line().unanswered() == unansweredAtWrite_ ? true : sendBlind(*table).map([] { return true; });

        std::set<std::size_t> places;
        const GammaTable stored =
            tableIn(unit_.knownStoredValue(key()).value_or(quoted({})), table->shape).value_or(*table);
        if (const auto other = std::ranges::mismatch(table->steps, stored.steps).in1; other != table->steps.end())
            places.insert(static_cast<std::size_t>(other - table->steps.begin()));
        const std::size_t samples = effort == Effort::Full ? 4 : 1 - places.size();
        for (std::size_t sample = 0; sample < samples; ++sample)
            places.insert((2 * sample + 1) * table->steps.size() / (2 * samples));
        return steps().stillHolds(places);
    });
}

Result<> Lut::sendBlind(const GammaTable& table) {
    steps().invalidate();
    return steps().send(table.steps, {}, progress).map([this] { unansweredAtWrite_ = unit_.line().unanswered(); });
}

Result<> Lut::writeVerified(const GammaTable& table) {
    LET_OR_RETURN(outcome, steps().write(
                               table.steps, [&] { return held() == table; }, progress));
    if (outcome == Table::Outcome::Restarted)
        return fail(unit_.guard.declareLoss());
    if (outcome == Table::Outcome::NotKept)
        return fail(ErrorKind::Mismatch, Text::tr("The camera does not keep the gamma table as it was written."));
    return {};
}

Result<> Lut::write(const QString& channel, const GammaTable& table) {
    return withChannel(channel, [&]() -> Result<> {
        Transactions& transactions = unit_.transactions;
        const bool readable = unit_.description().tableReadable;
        RETURN_ON_ERROR(transactions.confirmIfInterrupted());
        LET_OR_RETURN(before, readable ? present({}, Reading::Quick) : std::nullopt);
        if (before == table)
            return {};
        RETURN_ON_ERROR(transactions.beforeWrite({{key(), before ? rawOf(*before) : QString()}}, {}));
        transactions.invalidateKeys({key()});
        RETURN_ON_ERROR(readable ? writeVerified(table) : sendBlind(table));
        transactions.afterWrite(valuesOf(table));
        if (const QString warning = unit_.parts().gamma->warning(); !warning.isEmpty())
            unit_.warn(warning);
        if (!readable)
            unit_.warn(
                Text::tr("The camera has accepted the gamma table. It cannot be read back, so it is not verified."));
        return {};
    });
}

Result<> Lut::stream(const GammaTable& table) {
    RETURN_ON_ERROR(requireWritable(unit_.options.access));
    Transactions& transactions = unit_.transactions;
    const auto send = [&]() -> Result<> {
        if (GammaRegisters* registers = unit_.parts().gammaRegisters)
            return registers->stream(table);
        if (!unit_.description().tableReadable)
            return write({}, table);
        LET_OR_RETURN(before, held() ? held() : present({}, Reading::Quick));
        RETURN_ON_ERROR(transactions.beforeWrite(valuesOf(*before), {}));
        transactions.invalidateKeys({key()});
        if (const QString warning = unit_.parts().gamma->warning(); !warning.isEmpty())
            unit_.warn(warning);
        return steps().send(table.steps, tableSlice);
    };
    const auto decide = [&] { transactions.decide({wholly(keysOf(valuesOf(table)))}); };
    // To confirm would rest the camera, and so double the time that each step of a drag takes.
    return transactions.run(
        Task::GammaTable, [&] { return send().map(decide); }, Transactions::Confirm::No);
}

Result<bool> Lut::confirmSome() {
    if (GammaRegisters* registers = unit_.parts().gammaRegisters)
        return registers->confirmSome();
    const auto confirmed = [this](const Work& work) { return unit_.transactions.confirmed(work); };
    RETURN_ON_ERROR(valueThrough(confirmed, [this] { return readAhead(); }));
    return !unit_.description().tableReadable || steps().isConfirmed();
}

Result<bool> Lut::readAhead() {
    if (!unit_.parts().gamma || !unit_.description().tableReadable || steps().isConfirmed())
        return false;
    LET_OR_RETURN(finished, steps().confirm(tableSlice, Reading::Quick));
    return finished ? reportRead().map([] { return true; }) : true;
}

void Lut::invalidate() {
    for (auto& entry : tables_)
        entry.second.invalidate();
}

void Lut::doubt() {
    for (auto& entry : tables_)
        entry.second.doubt();
}

void Lut::show(Settings& settings) {
    const GammaPort* port = unit_.parts().gamma;
    if (!port)
        return;
    if (shown_.channel != port->channel() || shown_.revision != steps().revision()) {
        const std::optional<GammaTable> table = held();
        shown_ = {port->channel(), steps().revision(), table,
                  table == shown_.table ? shown_.raw
                  : table               ? rawOf(*table)
                                        : QString()};
        ++settings.revision;
    }
    settings.tableChannel = shown_.channel;
    settings.tableTime = port->timeToSend();
    settings.confirmedSteps = steps().confirmed();
    settings.table = shown_.table;
    if (shown_.table)
        settings.raw[key()] = shown_.raw;
    else
        settings.raw.erase(key());
}

} // namespace camtune
