#include "core/camera/transactions.h"

#include "core/base/diagnostics.h"
#include "core/camera/recovery.h"
#include "core/camera/unit.h"

#include <QScopeGuard>

namespace camtune {
namespace {

bool isRefusal(const Error& error) {
    return error.kind == ErrorKind::BadInput || error.kind == ErrorKind::Refused || error.kind == ErrorKind::Mismatch;
}

QString listed(const QStringList& texts) {
    constexpr qsizetype mostListed = 12;
    return shortened(texts, mostListed).join(", ");
}

} // namespace

void Decisions::add(const Decisions& later) {
    for (const auto& [key, mask] : later.bits)
        bits[key] |= mask;
    for (const TablePoint point : later.marked) {
        marked.insert(point);
        unmarked.erase(point);
    }
    for (const TablePoint point : later.unmarked) {
        unmarked.insert(point);
        marked.erase(point);
    }
}

Error withoutRecord(const Error& error) {
    return {ErrorKind::BadInput, error.message + ' ' +
                                     Text::tr("CamTune must first note what the camera has stored, so that it can be "
                                              "restored. Free some space, or set XDG_DATA_HOME to a writable folder.")};
}

Result<> Transactions::confirmed(const Work& work) {
    PowerCycleGuard& guard = unit_.guard;
    const PowerCycleGuard::Job job(guard);
    const int losses = guard.losses();
    Result<> result = work();
    // A step whose failure the work passed over may have met the loss.
    if (result)
        return guard.losses() == losses ? guard.confirm() : fail(guard.declareLoss());
    if (!isOutOfReach(result.error()))
        std::ignore = unit_.driver().rest();
    return result;
}

Result<> Transactions::run(Task task, const Work& work, Confirm confirm) {
    const PowerCycleGuard::Job job(unit_.guard);
    const bool isOutermost = savepoints_.empty();
    if (isOutermost) {
        qCDebug(transactionLog) << "begin" << commandOf(task);
        task_ = task;
        job_ = {};
        // The unit's name is read now, so that it does not come between the job's reads and writes in another bank.
        if (unit_.options.access == Access::ReadWrite)
            RETURN_ON_ERROR(unit_.driver().claim().and_then([this] { return openJournal(unit_); }));
    }
    Savepoint& own = savepoints_.emplace_back(Savepoint{.isTemporary = !isOutermost && savepoints_.back().isTemporary});
    const auto end = qScopeGuard([this] { savepoints_.pop_back(); });
    const int losses = unit_.guard.losses();

    Result<JournalEntry> unfinished = JournalEntry();
    const Work wholeJob = [&]() -> Result<> {
        RETURN_ON_ERROR(work());
        if (isOutermost)
            unfinished = unfinishedAfter(unit_, task, own.decisions);
        return withoutValue(unfinished);
    };
    Result<> result = confirm == Confirm::Yes ? confirmed(wholeJob) : wholeJob();
    if (!result && isRefusal(result.error()) && unit_.guard.losses() == losses && !job_.keepsChanges &&
        !own.before.empty())
        result = fail(rollBack(result.error()));
    if (isOutermost)
        return result ? commit(*unfinished) : fail(leaveUnfinished(result.error(), losses));

    Savepoint& outer = savepoints_[savepoints_.size() - 2];
    outer.before.merge(own.before);
    if (result)
        outer.decisions.add(own.decisions);
    return result;
}

Result<> Transactions::putBack(const RawValues& values) {
    LET_OR_RETURN(change, unit_.write(values));
    RETURN_ON_ERROR(unit_.guard.confirm());
    for (const QString& sentence : change.skipped)
        warn(sentence);
    unit_.record.observe(values);
    savepoints_.back().before = without(savepoints_.back().before, keysOf(values));
    return {};
}

Error Transactions::rollBack(const Error& cause) {
    qCDebug(transactionLog) << "roll back after:" << cause.message;
    const Line::Unstoppable unstoppable(unit_.line());
    const int losses = unit_.guard.losses();
    // A refusal may be all that shows of a power cycle.
    const Result<> back =
        unit_.guard.confirm().and_then([this] { return putBack(RawValues(savepoints_.back().before)); });
    if (unit_.guard.losses() != losses)
        return back.error();
    job_.wasRolledBack |= back.has_value();
    job_.keepsChanges |= !back;
    if (back || back.error().message == cause.message)
        return cause;
    return {cause.kind,
            cause.message + ' ' +
                Text::tr("What had been changed could not all be taken back: %1").arg(back.error().message)};
}

Result<> Transactions::commit(const JournalEntry& unfinished) {
    qCDebug(transactionLog) << "commit" << commandOf(task_);
    unit_.record.endJob(true);
    const Result<> closed = unit_.journal.close(unfinished);
    // An outdated journal would let `recover` undo what the user has just decided.
    if (!closed && !unfinished.isEmpty())
        return closed.map_error(afterWriting);
    unit_.warnOf(closed);
    return {};
}

Error Transactions::leaveUnfinished(const Error& cause, int losses) {
    RawValues& before = savepoints_.back().before;
    const QString leftovers =
        before.empty() || job_.isExplained || unit_.guard.losses() != losses ? QString() : describeLeftovers(cause);
    before = differing(before, unit_.guard.held());

    JournalEntry left = unit_.journal.running();
    // A value that is as before stays in the journal with the others, since putting those back may move it.
    left.drop(
        keysOf(before.empty() ? left.before : without(withoutKind(left.before, KeyKind::Setting), keysOf(before))));
    qCDebug(transactionLog) << "fail" << commandOf(task_) << "with" << left.before.size()
                            << "values left:" << cause.message;
    JournalEntry unfinished = unit_.journal.unfinished();
    unfinished.add(left);
    unit_.warnOf(unit_.journal.close(unfinished));
    unit_.record.endJob(before.empty());

    const bool isUnchanged = left.isEmpty() && before.empty() && !job_.wroteForGood;
    const QString more = isUnchanged && job_.wasRolledBack ? Text::tr("Nothing has changed.") : leftovers;
    return {isUnchanged ? cause.kind : afterWriting(cause).kind, (cause.message + ' ' + more).trimmed()};
}

QString Transactions::describeLeftovers(const Error& cause) {
    const Description& description = unit_.description();
    const RawValues& before = savepoints_.back().before;
    const Line::Unstoppable unstoppable(unit_.line());
    // After a stop there is no time to read more.
    const RawKeys settings =
        cause.kind == ErrorKind::Cancelled ? RawKeys() : keysOf(valuesOfKind(before, KeyKind::Setting));
    const Result<RawValues> read = isOutOfReach(cause) ? fail(cause) : unit_.recall(settings);
    const RawValues present = overlaid(restricted(unit_.guard.held(), keysOf(before)), read.value_or(RawValues()));
    const RawValues context = overlaid(before, unit_.settings().raw);

    QStringList sentences;
    const QStringList changed = description.describe(present, before, context, Naming::AsTyped);
    if (!changed.empty())
        sentences << (read ? Text::tr("The camera now holds: %1.") : Text::tr("Before that, it had confirmed: %1."))
                         .arg(listed(changed));
    QStringList unsure;
    for (const StateItem& item : description.itemsIn(without(before, keysOf(present)), context, Naming::AsTyped))
        unsure << item.name;
    if (!unsure.empty())
        sentences << Text::tr("Not known, and to be read again: %1.").arg(listed(unsure));
    sentences << (!read ? Text::tr("If the camera was switched off meanwhile, it has lost all that was not stored.")
                  : sentences.empty()
                      ? Text::tr("No setting has changed.")
                      : Text::tr("The other settings are as they were. Repeat the change to finish it."));
    return sentences.join(' ');
}

Result<> Transactions::runAndPutBack(Task task, const RawValues& state, const Work& work) {
    constexpr int mostAttempts = 3;
    return run(task, [&]() -> Result<> {
        PowerCycleGuard& guard = unit_.guard;
        const int losses = guard.losses();
        savepoints_.back().isTemporary = true;
        Result<> result = work();

        const Line::Unstoppable unstoppable(unit_.line());
        RawValues values = state.contains(defectsKey) ? savepoints_.back().before
                                                      : withoutKind(savepoints_.back().before, KeyKind::Defects);
        const QStringList earlier = unit_.description().describe(values, unit_.settings().raw, state, Naming::AsTyped);
        Result<> restored;
        for (int attempt = 0, seen = -1; attempt < mostAttempts && seen != guard.losses(); ++attempt) {
            seen = guard.losses();
            if (seen != losses) {
                // The journal must hold the values from before the job, not those that the power cycle has brought.
                values = overlaid(values, withoutKind(state, KeyKind::PowerOnChoice));
                savepoints_.back().before.insert(values.begin(), values.end());
                std::ignore = addToJournal({.before = values});
            }
            restored = guard.confirm().and_then([&] { return putBack(values); });
        }
        if (!restored) {
            job_.keepsChanges = job_.isExplained = true;
            return fail(afterWriting(restored.error()).kind,
                        earlier.empty() ? restored.error().message
                                        : Text::tr("%1 The settings could not be put back. They were: %2.")
                                              .arg(restored.error().message, listed(earlier)));
        }
        if (guard.losses() != losses)
            return fail(ErrorKind::Mismatch,
                        Text::tr("The camera lost its settings in the middle of this job, as after a power cycle. "
                                 "CamTune has put them back. Check the camera's power, and repeat the job.") +
                            (unit_.defects && !state.contains(defectsKey)
                                 ? ' ' + Text::tr("Defect pixels that were not stored must be marked again.")
                                 : QString()));
        if (!result && result.error().kind == ErrorKind::Cancelled)
            return fail(ErrorKind::Cancelled, Text::tr("Stopped. The settings are as they were before."));
        return result;
    });
}

void Transactions::decide(const Decisions& decisions) {
    CAMTUNE_ASSERT(!savepoints_.empty());
    if (!savepoints_.back().isTemporary)
        savepoints_.back().decisions.add(decisions);
}

Result<> Transactions::addToJournal(JournalEntry changes) {
    CAMTUNE_ASSERT(!savepoints_.empty());
    Journal& journal = unit_.journal;
    changes.task = task_;
    if (journal.running().covers(changes))
        return {};
    JournalEntry running = journal.running();
    running.add(changes);
    Result<> saved = journal.setRunning(running);
    if (!saved && !journal.unfinished().isEmpty())
        return saved;
    if (!saved)
        warn(saved.error().message + ' ' +
             Text::tr("If this job is cut off, CamTune will not be able to take it back."));
    return {};
}

Result<> Transactions::amendBefore(const QString& key, const QString& value) {
    savepoints_.back().before[key] = value;
    JournalEntry running = unit_.journal.running();
    running.before.erase(key);
    std::ignore = unit_.journal.setRunning(running);
    return addToJournal({.before = {{key, value}}});
}

void Transactions::keep(const QString& key) {
    CAMTUNE_ASSERT(savepoints_.size() > 1);
    savepoints_[savepoints_.size() - 2].before.insert(savepoints_.back().before.extract(key));
}

Result<> Transactions::afterRead(const RawValues& values) {
    // The guard goes first, since it needs the stored values that the record drops once they have come back.
    Result<> kept = unit_.guard.afterRead(values);
    unit_.record.observe(values);
    return kept;
}

Result<> Transactions::beforeWrite(const RawValues& before, const RawValues& after) {
    CAMTUNE_ASSERT(!savepoints_.empty());
    RETURN_ON_ERROR(requireWritable(unit_.options.access));
    if (const Result<> recorded = unit_.record.beforeWrite(before).map_error(withoutRecord); !recorded) {
        if (unit_.needsRecordOf(keysOf(before)))
            return recorded;
        warn(
            Text::tr("CamTune could not note what the camera has stored, so it may not show this change as unstored."));
    }
    // A selector that is being set no longer belongs where it was.
    if (std::ranges::any_of(unit_.journal.home(),
                            [&](const auto& selector) { return before.contains(selector.first); }))
        std::ignore = unit_.journal.setHome({});

    RawValues known = before;
    const bool hasUnknown = std::erase_if(known, [](const auto& entry) { return entry.second.isEmpty(); }) > 0;
    JournalEntry changes{.before = known,
                         .after = valuesOfKind(differing(restricted(after, keysOf(known)), known), KeyKind::Setting)};
    if (savepoints_.back().isTemporary)
        changes.after.clear();
    if (known.contains(defectsKey))
        changes.after[defectsKey] = lookUp(after, defectsKey).value_or(QString());
    RETURN_ON_ERROR(addToJournal(changes));
    savepoints_.back().before.merge(known);
    job_.wroteForGood |= hasUnknown;
    return {};
}

void Transactions::invalidate(const std::function<bool(const QString&)>& moves) {
    unit_.guard.invalidate(moves);
}

void Transactions::afterWrite(const RawValues& values) {
    unit_.guard.afterWrite(values);
    unit_.record.observe(values);
}

void Transactions::beforeSelecting(const Selection& home) {
    // Reading must work without the file, and the selectors are put back unless CamTune is killed.
    if (unit_.options.access == Access::ReadWrite && openJournal(unit_))
        std::ignore = unit_.journal.setHome(home);
}

Result<> Transactions::confirmIfInterrupted() {
    return unit_.guard.confirmIfInterrupted();
}

void Transactions::warn(const QString& message) {
    unit_.warn(message);
}

} // namespace camtune
