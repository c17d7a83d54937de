#include "core/camera/power_cycle_guard.h"

#include "core/base/diagnostics.h"
#include "core/camera/unit.h"

#include <QScopedValueRollback>
#include <ranges>

namespace camtune {
namespace {

constexpr std::size_t sampleSize = 3;

} // namespace

PowerCycleGuard::Job::Job(PowerCycleGuard& guard) : guard_(guard) {
    if (guard.jobs_++ > 0)
        return;
    Line& line = guard.unit_.line();
    guard.confirmedAt_ = line.interruptions();
    // The first job answers for the silences of connecting too.
    guard.unansweredAtStart_ = guard.held_.empty() && guard.losses_ == 0 ? 0 : line.unanswered();
    guard.silentBeforeReading_ = false;
    guard.invalidate([](const QString&) { return false; });
}

PowerCycleGuard::Job::~Job() {
    if (--guard_.jobs_ > 0)
        return;
    guard_.relied_.clear();
    guard_.writes_.clear();
}

bool PowerCycleGuard::showsLoss(const QString& key, const QString& value) const {
    if (!unit_.description().valuesMoveUnseen || written_.contains(key) || kindOfKey(key) != KeyKind::Setting)
        return true;
    return isWitness(key) ? unit_.knownStoredValue(key) == value : isConfirming_;
}

Result<> PowerCycleGuard::afterRead(const RawValues& values) {
    bool spoilsJob = false;
    for (const auto& [key, value] : values) {
        if (const auto earlier = beforeLoss_.extract(key); earlier && earlier.mapped() != value)
            lost_.emplace(key, earlier.mapped());
        const std::optional<QString> earlier = lookUp(held_, key);
        if (!earlier) {
            silentBeforeReading_ |= unit_.line().unanswered() != unansweredAtStart_;
        } else if (earlier != value && showsLoss(key, value)) {
            qCDebug(guardLog) << key << "was" << earlier->left(40) << "and is" << value.left(40);
            spoilsJob |= relied_.contains(key);
            written_.erase(key);
            // The window compares defect tables itself, since another one may also mean another unit.
            if (key != defectsKey)
                lost_.emplace(key, *earlier);
        }
        held_[key] = value;
        if (jobs_ > 0)
            relied_.insert(key);
    }
    return spoilsJob ? fail(declareLoss()) : Result<>();
}

void PowerCycleGuard::afterWrite(const RawValues& values) {
    for (const auto& [key, value] : values) {
        held_[key] = value;
        lost_.erase(key);
        written_.insert(key);
        if (jobs_ > 0)
            relied_.insert(key);
    }
    if (jobs_ > 0 && !values.empty())
        writes_ << values.begin()->first;
}

void PowerCycleGuard::invalidate(const std::function<bool(const QString&)>& moves) {
    const auto mayMove = [&](const QString& key) {
        return moves(key) || (unit_.description().valuesMoveUnseen && kindOfKey(key) == KeyKind::Setting &&
                              !written_.contains(key) && !isWitness(key));
    };
    QStringList moved;
    for (const RawValues* values : {&beforeLoss_, &held_})
        std::ranges::copy_if(*values | std::views::keys, std::back_inserter(moved), mayMove);
    for (const QString& key : moved) {
        held_.erase(key);
        beforeLoss_.erase(key);
        written_.erase(key);
        relied_.erase(key);
    }
}

void PowerCycleGuard::relyOnAllHeld() {
    CAMTUNE_ASSERT(jobs_ > 0);
    relied_ = keysOf(held_);
}

Error PowerCycleGuard::declareLoss() {
    qCDebug(guardLog) << "the camera has lost its live settings";
    ++losses_;
    held_.erase(defectsKey);
    lost_.merge(restricted(held_, written_));
    beforeLoss_ = overlaid(beforeLoss_, valuesOfKind(std::exchange(held_, {}), KeyKind::Setting));
    written_.clear();
    relied_.clear();
    writes_.clear();
    unit_.invalidate();
    if (unit_.flat)
        unit_.flat->afterPowerCycle();
    return {ErrorKind::Mismatch,
            Text::tr("The camera lost its settings in the middle of this job, as after a power cycle. All that was not "
                     "stored is gone. Check its power, and set it up again.")};
}

bool PowerCycleGuard::isWitness(const QString& key) const {
    const std::optional<QString> stored = unit_.knownStoredValue(key);
    const std::optional<QString> held = lookUp(held_, key);
    return stored && held && stored != held && (key != flatKey || unit_.flat->canWitness());
}

Result<RawKeys> PowerCycleGuard::findWitnesses() {
    // A value that is only assumed to be stored may be wrong, so one is not enough.
    const std::size_t enough = unit_.parts().page ? 1 : sampleSize;
    RawKeys found;
    for (const QString& key : RawKeys(relied_)) {
        if (unit_.parts().page && kindOfKey(key) == KeyKind::Setting)
            RETURN_ON_ERROR(unit_.readPage({key}, Ask::IfUnknown));
        if (isWitness(key))
            found.insert(key);
        if (found.size() == enough)
            break;
    }
    return found;
}

Result<bool> PowerCycleGuard::hasWitness() {
    return findWitnesses().map([](const RawKeys& found) { return !found.empty(); });
}

Result<RawKeys> PowerCycleGuard::chooseSample() {
    LET_OR_RETURN(sample, findWitnesses());
    if (sample.empty()) {
        std::vector<QString> keys(relied_.begin(), relied_.end());
        std::erase_if(keys,
                      [this](const QString& key) { return unit_.parts().page && kindOfKey(key) == KeyKind::Setting; });
        std::ranges::stable_partition(keys, [this](const QString& key) { return written_.contains(key); });
        keys.resize(std::min(keys.size(), sampleSize));
        sample.insert(keys.begin(), keys.end());
    }
    // Nothing can stand for a table that cannot be read.
    if (!unit_.description().tableReadable && reliesOn(tableKey()))
        sample.insert(tableKey());
    if (unit_.parts().blindFlat && reliesOn(flatKey))
        sample.insert(flatKey);
    return sample;
}

Result<> PowerCycleGuard::readAgain(const RawKeys& keys, Effort effort) {
    const QScopedValueRollback confirming(isConfirming_, true);
    const RawKeys settings = keysOf(valuesOfKind(restricted(held_, keys), KeyKind::Setting));
    // The driver keeps quiet about a value that has become locked or automatic, which a power cycle may cause too.
    LET_OR_RETURN(present, unit_.driver().read(settings));
    RETURN_ON_ERROR(afterRead(present));
    for (const QString& key : keys) {
        Result<bool> unchanged = !settings.contains(key) || present.contains(key) || !written_.contains(key);
        if (key == defectsKey)
            unchanged = unit_.defects->isUnchanged(effort);
        else if (key == flatKey)
            unchanged = unit_.flat->isUnchanged(effort);
        else if (kindOfKey(key) == KeyKind::GammaTable)
            unchanged = unit_.lut->isUnchanged(channelOf(key), effort);
        if (unchanged != true)
            return fail(unchanged ? declareLoss() : unchanged.error());
    }
    return {};
}

Result<> PowerCycleGuard::confirmIfInterrupted() {
    return confirmedAt_ == unit_.line().interruptions() ? Result<>() : confirm();
}

Result<> PowerCycleGuard::confirm() {
    constexpr int mostPasses = 20;
    // A restart too quick to cost a reply takes back the first of several writes.
    if (const QStringList writes = std::exchange(writes_, {}); writes.size() > 1 && reliesOn(writes.front()))
        RETURN_ON_ERROR(readAgain({writes.front()}, Effort::Brief));
    RETURN_ON_ERROR(unit_.driver().rest());

    RawKeys keys = relied_;
    std::size_t interruptions = confirmedAt_;
    for (int pass = 0; !keys.empty() && interruptions != unit_.line().interruptions(); ++pass) {
        if (pass == mostPasses)
            return fail(ErrorKind::Garbled,
                        Text::tr("The link fails too often to confirm what the camera holds. Check the cable."));
        // On a poor line a long pass is never undisturbed. After one, a few values show that no power cycle followed.
        if (pass == 1) {
            LET_OR_RETURN(sample, chooseSample());
            keys = sample;
        }
        qCDebug(guardLog) << "after an interruption, pass" << pass << "reads" << keys.size() << "values again";
        interruptions = unit_.line().interruptions();
        RETURN_ON_ERROR(readAgain(keys, pass == 0 ? Effort::Full : Effort::Brief));
        RETURN_ON_ERROR(unit_.driver().rest());
    }
    confirmedAt_ = unit_.line().interruptions();
    return {};
}

Result<> PowerCycleGuard::poll() {
    std::vector<QString> witnesses;
    for (const auto& entry : held_)
        if (isWitness(entry.first))
            witnesses.push_back(entry.first);
    if (!witnesses.empty())
        RETURN_ON_ERROR(readAgain({witnesses[pollTurn_++ % witnesses.size()]}, Effort::Brief));
    return lost_.empty() ? Result<>() : fail(declareLoss());
}

} // namespace camtune
