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

} // namespace

UnstoredWork::UnstoredWork(CameraSession& session, const DefectModel& defects, const LostSettings& lost)
    : session_(session), defects_(defects), lost_(lost) {
    connect(&session, &CameraSession::descriptionChanged, this, [this] {
        beforeEdits_.clear();
        edited_ = inPreset_ = curveSent_ = false;
        work_.reset();
        lastDefects_.reset();
        previous_.reset();
        present_.reset();
        Q_EMIT changed();
    });
    connect(&session, &CameraSession::stateChanged, this, &UnstoredWork::remember);
    connect(&session, &CameraSession::jobFinished, this, &UnstoredWork::takeUp);
    connect(&lost, &LostSettings::changed, this, &UnstoredWork::followLoss);
    connect(&lost, &LostSettings::anotherUnit, this, [this] {
        beforeEdits_.clear();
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
    if (!work_ || (!work_->complete && !edited_))
        work_ = state.settings;
    Q_EMIT changed();
}

void UnstoredWork::takeUp(const JobReport& report) {
    // Such a table is known only once it has been sent, so there is no earlier value to differ from.
    const bool sentBlind = report.changedTable && present_ && present_->table && !present_->description->tableReadable;
    if (report.after.isEmpty() && !sentBlind)
        return;
    curveSent_ |= sentBlind;
    edited_ = true;
    inPreset_ = false;
    beforeEdits_ = overlaid(report.before.values, beforeEdits_);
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

void UnstoredWork::notePreset(UnitData included) {
    inPreset_ = (included.calibration || !isRecalibrated()) && (included.defects || !defects_.hasUnstoredChanges());
}

bool UnstoredWork::isRecalibrated() const {
    const Settings& settings = *work_;
    const auto differsFrom = [&](const RawValues& other) {
        return !differing(settings.description->calibrationIn(other), settings.raw).empty();
    };
    // The work may be older than the reading of the power-on state, and than the last store.
    return differsFrom(overlaid(beforeEdits_, present_->rawAtPowerOn)) || differsFrom(present_->raw);
}

void UnstoredWork::noteStored() {
    // Until the new power-on state has been read, only calibration may have been left out of it.
    if (const std::optional<Settings>& now = session_.state().settings; present_ && now)
        present_->rawAtPowerOn = overlaid(now->description->calibrationIn(present_->rawAtPowerOn), now->rawAtPowerOn);
    curveSent_ = false;
    beforeEdits_.clear();
    Q_EMIT changed();
}

StateItems UnstoredWork::changedSettings() const {
    const RawValues atStart = overlaid(beforeEdits_, present_->rawAtPowerOn);
    const RawValues changed = differing(restricted(present_->raw, keysOf(atStart)), atStart);
    // This runs whenever something has been read, and mostly nothing is changed.
    StateItems items = changed.empty()
                           ? StateItems()
                           : present_->description->differences(changed, atStart, present_->raw, Naming::AsShown);
    if (curveSent_)
        addOnce(items, {Text::tr("the gamma curve")});
    return items;
}

std::size_t UnstoredWork::count() const {
    return present_ ? changedSettings().size() + (defects_.hasUnstoredChanges() ? 1 : 0) : 0;
}

std::vector<Difference> UnstoredWork::changes(const Features& order) const {
    if (!present_)
        return {};
    const Settings& now = *present_;
    StateItems changed = changedSettings();
    std::ranges::stable_sort(changed, {}, [&](const StateItem& item) { return placeIn(order, item); });
    const StateItems stored = now.description->differences(
        differing(restricted(now.rawAtPowerOn, keysOf(now.raw)), now.raw), now.raw, now.raw, Naming::AsShown);

    std::vector<Difference> found;
    for (const StateItem& item : changed) {
        const auto before = std::ranges::find_if(
            stored, [&](const StateItem& other) { return other.feature == item.feature && other.name == item.name; });
        const bool hasValue = item.feature || !item.value.isEmpty();
        found.push_back({item.feature ? item.name : capitalised(item.name),
                         before == stored.end() ? tr("not known")
                         : hasValue             ? before->value
                                                : tr("as stored"),
                         hasValue ? item.value : tr("as changed")});
    }
    if (defects_.hasUnstoredChanges())
        found.push_back(
            {tr("The defect table"), tr("as stored"), tr("marked pixels: %1").arg(defects_.markers().size())});
    return found;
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
