#include "core/model/unstored_work.h"

#include "core/base/maps.h"
#include "core/base/text.h"

#include <algorithm>

namespace camtune {
namespace {

QString capitalised(const QString& name) {
    return name.left(1).toUpper() + name.mid(1);
}

/// A value under a selector has the place of its feature. What is no feature comes last.
std::ptrdiff_t placeIn(const Features& order, const StateItem& item) {
    const auto isIts = [&](const Feature* listed) {
        return item.feature && listed->name == item.feature->name.section('[', 0, 0);
    };
    return std::ranges::find_if(order, isIts) - order.begin();
}

StateItems changedItems(const Description& description, const RawValues& stored, const RawValues& live) {
    const RawValues changed = differing(restricted(live, keysOf(stored)), stored);
    // This runs whenever something has been read, and mostly nothing is changed.
    return changed.empty() ? StateItems() : description.differences(changed, stored, live, Naming::AsShown);
}

std::vector<Difference> listChanges(const Description& description, const RawValues& stored, const RawValues& live,
                                    const Features& order) {
    StateItems changed = changedItems(description, stored, live);
    std::ranges::stable_sort(changed, {}, [&](const StateItem& item) { return placeIn(order, item); });
    const StateItems earlier =
        description.differences(differing(restricted(stored, keysOf(live)), live), live, live, Naming::AsShown);

    std::vector<Difference> found;
    for (const StateItem& item : changed) {
        const auto before = std::ranges::find_if(
            earlier, [&](const StateItem& other) { return other.feature == item.feature && other.name == item.name; });
        const bool hasValue = item.feature || !item.value.isEmpty();
        found.push_back({item.feature ? item.name : capitalised(item.name),
                         before == earlier.end() ? UnstoredWork::tr("not known")
                         : hasValue              ? before->value
                                                 : UnstoredWork::tr("as stored"),
                         hasValue ? item.value : UnstoredWork::tr("changed"), hasValue});
    }
    return found;
}

} // namespace

UnstoredWork::UnstoredWork(CameraSession& session, const DefectModel& defects, const LostSettings& lost)
    : session_(session), defects_(defects), lost_(lost) {
    connect(&session, &CameraSession::descriptionChanged, this, [this] {
        edited_ = inPreset_ = false;
        work_.reset();
        lastDefects_.reset();
        previous_.reset();
        present_.reset();
        Q_EMIT changed();
    });
    connect(&session, &CameraSession::stateChanged, this, &UnstoredWork::remember);
    connect(&session, &CameraSession::jobFinished, this, &UnstoredWork::applyReport);
    connect(&lost, &LostSettings::changed, this, &UnstoredWork::followLoss);
    connect(&lost, &LostSettings::anotherUnit, this, [this] {
        lastDefects_.reset();
        followLoss();
    });
    connect(&defects, &DefectModel::changed, this, &UnstoredWork::changed);
}

void UnstoredWork::remember() {
    const CameraState& state = session_.state();
    if (state.defects)
        lastDefects_ = state.defects;
    if (present_ && present_->revision == state.settings->revision && present_->table == state.settings->table) {
        previous_.reset();
        return;
    }
    previous_ = std::exchange(present_, state.settings);
    // A driver forgets what it is unsure of, as after a failed exchange, which must not make the work look stored.
    if (previous_ && !present_->complete)
        present_->raw = overlaid(previous_->raw, present_->raw);
    if (previous_ && present_->description->powerOnMemory == PowerOnMemory::Readable)
        present_->rawAtPowerOn = overlaid(previous_->rawAtPowerOn, present_->rawAtPowerOn);
    // Without a permanent memory no file keeps the first values, so they must outlast a reconnect here.
    if (previous_ && present_->description->powerOnMemory == PowerOnMemory::None)
        present_->rawAtPowerOn = overlaid(present_->rawAtPowerOn, previous_->rawAtPowerOn);
    if (!work_ || (!work_->complete && !edited_))
        work_ = state.settings;
    Q_EMIT changed();
}

void UnstoredWork::applyReport(const JobReport& report) {
    // Such a table is known only once it has been sent, so there is no earlier value to differ from.
    const bool sentBlind = report.changedTable && present_ && present_->table && !present_->description->tableReadable;
    if (report.after.isEmpty() && !sentBlind)
        return;
    edited_ = true;
    inPreset_ = false;
    if (!lost_.any()) {
        work_ = present_;
    } else if (previous_) {
        // The work is what was lost, with this change on top.
        for (const auto& [feature, state] : present_->states)
            if (state.value != (*previous_)[*feature].value || state.text != (*previous_)[*feature].text)
                work_->states[feature] = state;
        work_->raw = overlaid(work_->raw, report.after.values);
        if (report.changedTable)
            work_->table = present_->table;
    }
    Q_EMIT changed();
}

void UnstoredWork::followLoss() {
    if (!lost_.any() && present_)
        work_ = session_.state().settings;
}

void UnstoredWork::markSavedAsPreset(UnitData included) {
    inPreset_ = (included.calibration || !isRecalibrated()) && (included.defects || !defects_.hasUnstoredChanges());
}

bool UnstoredWork::isRecalibrated() const {
    const Settings& settings = *work_;
    const auto differsFrom = [&](const RawValues& other) {
        return !differing(settings.description->calibrationIn(other), settings.raw).empty();
    };
    // The work may be older than the reading of the power-on state, and than the last store.
    return differsFrom(present_->rawAtPowerOn) || differsFrom(present_->raw);
}

std::size_t UnstoredWork::count() const {
    if (!present_)
        return 0;
    return changedItems(*present_->description, present_->rawAtPowerOn, present_->raw).size() +
           (defects_.hasUnstoredChanges() ? 1 : 0);
}

std::vector<Difference> UnstoredWork::withDefectChanges(std::vector<Difference> changes) const {
    if (defects_.hasUnstoredChanges())
        changes.push_back(
            {tr("The defect table"), tr("as stored"), tr("marked pixels: %1").arg(defects_.markers().size())});
    return changes;
}

std::vector<Difference> UnstoredWork::changes(const Features& order) const {
    return present_
               ? withDefectChanges(listChanges(*present_->description, present_->rawAtPowerOn, present_->raw, order))
               : std::vector<Difference>();
}

std::vector<Difference> UnstoredWork::changesTo(const UserSetContents& set, const Features& order) const {
    // What the set does not hold is as it is stored elsewhere.
    const RawValues stored = overlaid(withoutKind(present_->rawAtPowerOn, KeyKind::Setting), *set.held);
    const RawValues live = overlaid(withoutKind(present_->raw, KeyKind::Setting), set.live);
    std::vector<Difference> changes = listChanges(*present_->description, stored, live, order);
    return set.held->contains(defectsKey) ? changes : withDefectChanges(changes);
}

UnitData UnstoredWork::unitData() const {
    return {isRecalibrated(), defects_.hasUnstoredChanges() || lost_.defects()};
}

Preset UnstoredWork::asPreset(QStringList& leftOut) const {
    const Settings& settings = *work_;
    Preset preset = presetOf(settings, unitData().calibration, leftOut);
    // A bare name means whichever value its selector has, which may be another when the preset is applied.
    SelectedValues selected = settings.description->selectedIn(settings.raw);
    std::erase_if(preset.features, [](const Assignment& own) { return !own.feature->selectors.empty(); });
    preset.features.insert(preset.features.end(), selected.features.begin(), selected.features.end());
    preset.channels = std::move(selected.tables);
    // The last change may not have been read back, but it is what the user wants.
    preset.table = settings.description->tableChannels.empty() ? settings.table : std::nullopt;
    if (unitData().defects)
        preset.defects = markedPixels();
    return preset;
}

std::vector<SensorPoint> UnstoredWork::markedPixels() const {
    std::vector<SensorPoint> points;
    if (lastDefects_)
        points = pointsOnSensor(lost_.defects() ? lastDefects_->holding(*lost_.defects()) : *lastDefects_,
                                *work_->description);
    // Clicks that have not reached the camera.
    for (const DefectMarker& marker : defects_.markers()) {
        if (marker.state != DefectMarker::State::InTable)
            std::erase(points, marker.point);
        if (marker.state == DefectMarker::State::Adding)
            points.push_back(marker.point);
    }
    return points;
}

} // namespace camtune
