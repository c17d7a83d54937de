#include "core/camera/flat_field.h"

#include "core/camera/unit.h"

namespace camtune {
namespace {

std::unique_ptr<FlatState> flatStateFor(Unit& unit) {
    if (unit.parts().flat)
        return std::make_unique<ReadFlatState>(unit);
    if (unit.parts().blindFlat)
        return std::make_unique<BlindFlatState>(unit);
    return std::make_unique<OpaqueFlatState>(unit);
}

} // namespace

FlatField::FlatField(Unit& unit) : unit_(unit), state_(flatStateFor(unit)) {}

const FlatScheme& FlatField::scheme() const {
    return *unit_.description().flatScheme;
}

Result<RawValues> FlatField::present(Reading reading) {
    if (scheme().isPermanent)
        return RawValues();
    LET_OR_RETURN(value, state_->present(reading, progress));
    RawValues values{{flatKey, value}};
    return unit_.transactions.afterRead(values).map([&] { return values; });
}

Result<> FlatField::prepare() {
    return unit_.transactions.confirmed([this] { return withoutValue(present(Reading::Quick)); });
}

Result<std::vector<int>> FlatField::read() {
    RETURN_ON_ERROR(requireFlatTable(unit_.description()));
    const auto confirmed = [this](const Work& work) { return unit_.transactions.confirmed(work); };
    return valueThrough(confirmed, [this]() -> Result<std::vector<int>> {
        LET_OR_RETURN(values, present(Reading::Quick));
        // What an upload that was cut off has left is no table.
        if (Result<std::vector<int>> words = flatWordsIn(values.at(flatKey), *scheme().table); words || !blind())
            return words;
        LET_OR_RETURN(stored, blind()->stored(Reading::Quick, progress));
        return flatWordsIn(stored, *scheme().table);
    });
}

Result<QStringList> FlatField::write(const QString& value) {
    Transactions& transactions = unit_.transactions;
    RETURN_ON_ERROR(transactions.confirmIfInterrupted());
    LET_OR_RETURN(before, present(Reading::Quick));
    if (lookUp(before, flatKey).value_or(value) == value && state_->isSure())
        return QStringList();
    if (!state_->canSend(value))
        return QStringList{Text::tr("The camera cannot go back to its other flat-field correction. It has the stored "
                                    "one again after a power cycle.")};
    RETURN_ON_ERROR(transactions.beforeWrite(before, {}));
    transactions.invalidateKeys({flatKey});
    RETURN_ON_ERROR(state_->send(value, progress));
    transactions.afterWrite({{flatKey, value}});
    return QStringList();
}

Result<> FlatField::write(std::span<const int> words) {
    RETURN_ON_ERROR(requireWritable(unit_.options.access));
    const QString value = rawOfFlat(words);
    RETURN_ON_ERROR(requireFlatTable(unit_.description()).and_then([&] {
        return withoutValue(flatWordsIn(value, *scheme().table));
    }));
    return unit_.transactions.run(Task::FlatField, [&] {
        return write(value).map([this](const QStringList&) { unit_.transactions.decide({wholly({flatKey})}); });
    });
}

Result<const Choice*> FlatField::awaitEnd(const FlatScheme::Run& run) {
    if (run.status.isEmpty())
        return nullptr;
    LET_OR_RETURN(status, unit_.description().requireEvenHidden(run.status));
    const TimePoint giveUpAt = unit_.line().now() + scheme().patience;
    while (true) {
        unit_.driver().invalidate();
        // A camera that is at work may be deaf.
        const Result<> read = unit_.driver().readFeatures(std::array{status});
        if (!read && read.error().kind != ErrorKind::NoAnswer)
            return fail(read.error());
        const FeatureState& state = unit_.settings()[*status];
        const Choice* choice = state.value ? status->choiceFor(*state.value) : nullptr;
        if (choice && !run.busy.contains(choice->name, Qt::CaseInsensitive))
            return choice;
        if (unit_.line().now() > giveUpAt)
            return !read ? fail(read.error())
                         : fail(ErrorKind::Mismatch, Text::tr("The camera has not finished %1 within %2 s.")
                                                         .arg(run.command, shownNumber(toSeconds(scheme().patience))));
    }
}

Result<> FlatField::run(const FlatScheme::Run& run) {
    Transactions& transactions = unit_.transactions;
    LET_OR_RETURN(command, unit_.description().requireEvenHidden(run.command));
    LET_OR_RETURN(before, present(Reading::Quick));
    RETURN_ON_ERROR(unit_.guard.confirm().and_then([this] { return unit_.line().requireRunning(); }));
    const Line::Unstoppable unstoppable(unit_.line());
    if (scheme().isPermanent)
        transactions.beforePermanentWrite();
    else
        RETURN_ON_ERROR(transactions.beforeWrite(before, {}));
    transactions.invalidateKeys({flatKey});
    state_->doubt();

    RETURN_ON_ERROR(unit_.parts().commands->execute(*command));
    LET_OR_RETURN(status, awaitEnd(run));
    RETURN_ON_ERROR(unit_.driver().readAll(Ask::IfUnknown, Extent::Picture));
    if (status && !run.done.contains(status->name, Qt::CaseInsensitive))
        return fail(ErrorKind::Mismatch,
                    Text::tr("The camera could not calibrate. It reports: %1.").arg(translated(status->label)));
    return present(Reading::Quick).map([&](const RawValues& values) { transactions.afterWrite(values); });
}

Result<> FlatField::keepThrough(const std::function<Result<>(const Work&)>& putBack, const Work& work) {
    RETURN_ON_ERROR(putBack([&] { return work().map([this] { unit_.transactions.keep(flatKey); }); }));
    unit_.transactions.decide({wholly({flatKey})});
    return {};
}

bool FlatField::canWitness() const {
    return unit_.parts().flat && !unit_.parts().flat->interruptsFrames();
}

bool FlatField::isAtHand() {
    constexpr Duration longestWait = 30s;
    const Driver::Parts& parts = unit_.parts();
    return state_->known() || unit_.record.stored().contains(flatKey) ||
           (parts.flat ? parts.flat->timeToRead() : parts.blindFlat->timeToRead()) < longestWait;
}

void FlatField::show(Settings& settings) {
    const std::optional<QString> value = scheme().isPermanent ? std::nullopt : state_->known();
    if (std::exchange(shown_, value) != value)
        ++settings.revision;
    if (value)
        settings.raw[flatKey] = *value;
    else
        settings.raw.erase(flatKey);
}

} // namespace camtune
