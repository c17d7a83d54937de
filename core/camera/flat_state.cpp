#include "core/camera/flat_state.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/camera/unit.h"

#include <QDateTime>
#include <QFileInfo>

namespace camtune {
namespace {

const QString asStoredMark = "\"as stored\"";

/// A value that no other correction has.
QString newFlatMark() {
    return quoted("changed " + QString::number(QDateTime::currentMSecsSinceEpoch()));
}

const FlatTableShape& flatShapeOf(const Unit& unit) {
    return *unit.description().flatScheme->table;
}

QString transferPath(const Description& description, const QString& port, Transfer transfer) {
    constexpr std::array endings{"", ".reading", ".writing", ".storing"};
    return userDataFolder("journal") + '/' + description.id + '_' + digestOf(port, 12) +
           endings.at(static_cast<std::size_t>(transfer));
}

} // namespace

Transfer transferCutOff(const Description& description, const QString& port) {
    if (!description.flatScheme)
        return Transfer::None;
    for (const Transfer transfer : {Transfer::WritingStored, Transfer::WritingLive, Transfer::Reading})
        if (QFileInfo::exists(transferPath(description, port, transfer)))
            return transfer;
    return Transfer::None;
}

ReadFlatState::ReadFlatState(Unit& unit)
    : unit_(unit), port_(*unit.parts().flat), table_(port_, unit.line(), flatShapeOf(unit).size()) {}

std::optional<QString> ReadFlatState::known() {
    if (std::exchange(knownAt_, table_.revision()) != table_.revision()) {
        const std::vector<int> words = table_.held();
        known_ = words.empty() ? std::nullopt : std::optional(rawOfFlat(words));
    }
    return known_;
}

Result<QString> ReadFlatState::present(Reading reading, const Progress& progress) {
    RETURN_ON_ERROR(port_.whileReachable([&]() -> Result<> {
        if (reading == Reading::Thorough)
            table_.doubt();
        else if (table_.isConfirmed())
            RETURN_ON_ERROR(isUnchanged(Effort::Full, {}));
        LET_OR_RETURN(stayedOn, table_.confirmWhole(reading, progress));
        return stayedOn ? Result<>() : fail(unit_.guard.declareLoss());
    }));
    return *known();
}

Result<> ReadFlatState::send(const QString& value, const Progress& progress) {
    LET_OR_RETURN(words, flatWordsIn(value, flatShapeOf(unit_)));
    return port_.whileReachable([&]() -> Result<> {
        LET_OR_RETURN(outcome, table_.write(
                                   words, [&] { return table_.held() == words; }, progress));
        if (outcome == Table::Outcome::Restarted)
            return fail(unit_.guard.declareLoss());
        if (outcome == Table::Outcome::NotKept)
            return fail(ErrorKind::Mismatch,
                        Text::tr("The camera does not keep the flat-field table as it was written."));
        return {};
    });
}

Result<bool> ReadFlatState::isUnchanged(Effort effort, const Progress& /*progress*/) {
    const std::vector<int> words = table_.held();
    if (words.empty() || (effort == Effort::Brief && port_.interruptsFrames()))
        return true;
    const std::vector<int> stored =
        flatWordsIn(unit_.knownStoredValue(flatKey).value_or(QString()), flatShapeOf(unit_)).value_or(words);
    // The first step that a power cycle would change, and one gain in case what is stored is not known.
    std::set<std::size_t> places{static_cast<std::size_t>(std::ranges::mismatch(words, stored).in1 - words.begin()) %
                                 words.size()};
    if (effort == Effort::Full)
        places.insert(3 * words.size() / 4);
    return valueThrough([this](const Work& work) { return port_.whileReachable(work); },
                        [&] { return table_.stillHolds(places); });
}

std::optional<QString> RememberedFlatState::recall() {
    std::optional<QString> atPowerOn = lookUp(unit.record.stored(), flatKey);
    if (!live && atPowerOn)
        live = unit.record.leftLive(flatKey).value_or(newFlatMark());
    return atPowerOn;
}

Result<QString> RememberedFlatState::present(Reading reading, const Progress& progress) {
    const std::optional<QString> storedBefore = recall();
    if (!live || (reading == Reading::Thorough && live == storedBefore)) {
        LET_OR_RETURN(value, stored(reading, progress));
        live = value;
    }
    return *live;
}

void RememberedFlatState::doubt() {
    live = newFlatMark();
}

void RememberedFlatState::afterPowerCycle() {
    live = lookUp(unit.record.stored(), flatKey);
    if (live)
        unit.record.setStored({{flatKey, *live}}, {{flatKey, *live}});
}

Result<QString> OpaqueFlatState::stored(Reading /*reading*/, const Progress& /*progress*/) {
    return asStoredMark;
}

bool OpaqueFlatState::canSend(const QString& value) const {
    return value == asStoredMark && !unit.description().flatScheme->reload.isEmpty();
}

Result<> OpaqueFlatState::send(const QString& value, const Progress& /*progress*/) {
    LET_OR_RETURN(reload, unit.description().requireEvenHidden(unit.description().flatScheme->reload));
    return unit.parts().commands->execute(*reload).map([&] { live = value; });
}

void OpaqueFlatState::afterSaving() {
    live = asStoredMark;
    unit.record.setStored({{flatKey, *live}}, {{flatKey, *live}});
}

BlindFlatState::BlindFlatState(Unit& own) : RememberedFlatState(own), port_(*own.parts().blindFlat) {
    // To read it takes minutes, so the record keeps it also while it is live.
    unit.record.keepAlways(flatKey);
}

Result<> BlindFlatState::during(Transfer transfer, const Work& work) {
    const QString path = transferPath(unit.description(), unit.options.port, transfer);
    const Result<> marked = makeFolder(userDataFolder("journal")).and_then([&] { return writeFile(path, {}); });
    if (!marked && transfer != Transfer::Reading)
        return fail(withoutRecord(marked.error()));
    Result<> result = work();
    if (result || !isOutOfReach(result.error()))
        unit.warnOf(removeFile(path));
    return result;
}

Result<QString> BlindFlatState::readStored(std::span<const int> expected, const Progress& progress) {
    return valueThrough([this](const Work& work) { return during(Transfer::Reading, work); },
                        [&] { return port_.readStored(expected, progress).map(rawOfFlat); });
}

Result<QString> BlindFlatState::stored(Reading reading, const Progress& progress) {
    const std::optional<QString> before = recall();
    if (before && reading == Reading::Quick)
        return *before;
    const auto expected = flatWordsIn(before.value_or(QString()), flatShapeOf(unit)).value_or(std::vector<int>());
    LET_OR_RETURN(value, readStored(expected, progress));
    if (!live || live == before)
        live = value;
    unit.record.setStored({{flatKey, value}}, {{flatKey, *live}});
    return value;
}

Result<> BlindFlatState::send(const QString& value, const Progress& progress) {
    const std::optional<QString> atPowerOn = unit.knownStoredValue(flatKey);
    // A mark stands for a table that was cut off, of which the stored one is the nearest.
    const Result<std::vector<int>> words = flatWordsIn(value, flatShapeOf(unit));
    doubt();
    sentAt_.reset();
    RETURN_ON_ERROR(!words || value == atPowerOn ? port_.reload() : during(Transfer::WritingLive, [&] {
        return port_.writeLive(*words, progress);
    }));
    live = value;
    sentAt_ = unit.line().unanswered();
    return {};
}

Result<bool> BlindFlatState::isUnchanged(Effort /*effort*/, const Progress& progress) {
    if (!live || !sentAt_ || sentAt_ == unit.line().unanswered() || live == unit.knownStoredValue(flatKey))
        return true;
    return send(QString(*live), progress).map([] { return true; });
}

void BlindFlatState::afterPowerCycle() {
    RememberedFlatState::afterPowerCycle();
    sentAt_.reset();
}

Result<> BlindFlatState::writeStored(const QString& value, const Progress& progress) {
    constexpr int mostAttempts = 3;
    LET_OR_RETURN(words, flatWordsIn(value, flatShapeOf(unit)));
    LET_OR_RETURN(held, present(Reading::Quick, progress));
    LET_OR_RETURN(before, stored(Reading::Quick, progress));
    RETURN_ON_ERROR(
        unit.transactions.addToJournal({.storedBefore = {{flatKey, before}}, .storedAfter = {{flatKey, value}}}));
    RETURN_ON_ERROR(unit.record.beforeStoring({flatKey}).map_error(withoutRecord));
    unit.transactions.beforePermanentWrite();
    const Line::Unstoppable unstoppable(unit.line());
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        RETURN_ON_ERROR(during(Transfer::WritingStored, [&] { return port_.writeStored(words, progress); }));
        LET_OR_RETURN(read, readStored(words, progress));
        if (read != value)
            continue;
        unit.record.setStored({{flatKey, value}}, {{flatKey, held}});
        JournalEntry running = unit.journal.running();
        running.storedBefore.erase(flatKey);
        running.storedAfter.erase(flatKey);
        unit.warnOf(unit.record.flush().and_then([&] { return unit.journal.setRunning(running); }));
        return {};
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera does not keep the flat-field table as it was written."));
}

Result<> BlindFlatState::afterCutOff(Transfer transfer) {
    if (transfer == Transfer::WritingLive) {
        RETURN_ON_ERROR(port_.reload());
        afterPowerCycle();
        unit.warnOf(unit.record.flush());
        unit.warn(Text::tr("The sending of a flat-field table was cut off. CamTune has ended it, and the camera uses "
                           "its stored table again."));
    }
    unit.warnOf(removeFile(transferPath(unit.description(), unit.options.port, transfer)));
    return {};
}

} // namespace camtune
