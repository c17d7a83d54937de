#include "core/model/defect_model.h"

#include <algorithm>

namespace camtune {

DefectModel::DefectModel(FeatureModel& features) : features_(features), session_(features.session()) {
    connect(&session_, &CameraSession::descriptionChanged, this, &DefectModel::forgetUnit);
    connect(&session_, &CameraSession::valuesLost, this, [this](const Loss& loss) {
        if (loss.doubts.contains(UnitDoubt::Defects) || loss.doubts.contains(UnitDoubt::SerialNumber))
            forgetUnit();
    });
    connect(&session_, &CameraSession::statusChanged, this, [this] {
        update();
        Q_EMIT changed();
    });
    connect(&session_, &CameraSession::stateChanged, this, &DefectModel::update);
}

bool DefectModel::actsOnDisplay() const {
    return !session_.description() || session_.description()->defectSlots == 0;
}

int DefectModel::capacity() const {
    return actsOnDisplay() ? 0 : session_.description()->defectSlots;
}

std::optional<int> DefectModel::reading() const {
    return actsOnDisplay() || session_.state().defects ? std::nullopt : std::optional(session_.state().defectSlotsRead);
}

bool DefectModel::hasUnstoredChanges() const {
    return !actsOnDisplay() && (!requests_.empty() || (stored_ && *stored_ != entries_));
}

const Feature* DefectModel::correctionSwitch() const {
    return actsOnDisplay() ? nullptr : session_.description()->find(Known::defectCorrection);
}

bool DefectModel::corrects() const {
    if (actsOnDisplay())
        return displayCorrects_;
    const Feature* feature = correctionSwitch();
    return !feature || features_.shownValue(*feature).value_or(0) != 0;
}

bool DefectModel::leavesMarksUncorrected() const {
    const Feature* feature = correctionSwitch();
    return !markers_.empty() && !corrects() && (!feature || features_.shownValue(*feature));
}

bool DefectModel::canSwitchCorrection() const {
    return actsOnDisplay() || (session_.canEdit() && correctionSwitch() && correctionSwitch()->writable());
}

void DefectModel::setCorrecting(bool on) {
    if (actsOnDisplay()) {
        displayCorrects_ = on;
        Q_EMIT changed();
    } else if (const Feature* feature = correctionSwitch()) {
        features_.edit(*feature, on ? 1 : 0);
    }
}

void DefectModel::setMarkersShown(bool shown) {
    if (std::exchange(showsMarkers_, shown) != shown)
        Q_EMIT changed();
}

bool DefectModel::isMarked(SensorPoint point) const {
    return std::ranges::find(markers_, point, &DefectMarker::point) != markers_.end();
}

bool DefectModel::isAsIn(const std::optional<DefectEntries>& earlier, int slot) const {
    const auto now = std::ranges::find(entries_, slot, &DefectEntry::slot);
    // By the pixel alone, since some cameras move their entries up when one is removed.
    return earlier && now != entries_.end() &&
           std::ranges::find(*earlier, now->point, &DefectEntry::point) != earlier->end();
}

void DefectModel::removeFound(SensorPoint point) {
    session_.submit({.label = tr("Unmark %1").arg(toText(point))}, [point](JobContext& job) {
        return job.safety.removeDefects(job.camera, {&point, 1});
    });
}

void DefectModel::addAll(const std::vector<SensorPoint>& points, const std::function<void(const Result<>&)>& done) {
    std::ranges::copy_if(points, std::inserter(asked_, asked_.end()),
                         [this](SensorPoint point) { return !isMarked(point); });
    if (!actsOnDisplay())
        return session_.submit(
            {.kind = JobKind::Long, .label = tr("Mark pixels")},
            [points](JobContext& job) {
                DefectList& list = *job.camera.defects();
                return list.readRest(job.progress).and_then([&] { return list.add(points); });
            },
            done);
    constexpr std::size_t mostOnDisplay = 2000;
    if (table_.size() + points.size() > mostOnDisplay)
        return done(badInput(tr("The display corrects at most %1 pixels, so none was added.").arg(mostOnDisplay)));
    for (const SensorPoint point : points)
        if (!isMarked(point))
            table_.push_back({0, point});
    update();
    done({});
}

void DefectModel::adopt(const Assumptions& assumptions, const std::function<void(const Result<>&)>& done) {
    session_.submit(
        {}, [assumptions, meant = meant_](JobContext& job) { return adoptRule(job.camera, assumptions, meant); }, done);
}

void DefectModel::forgetUnit() {
    table_.clear();
    entries_.clear();
    found_.reset();
    stored_.reset();
    strengths_.clear();
    requests_.clear();
    asked_.clear();
    meant_.clear();
}

void DefectModel::setMap(const DefectMap& map) {
    table_ = map.pixels();
    entries_ = map.entries();
    if (!found_)
        found_ = stored_ = entries_;
    if (const auto& stored = session_.state().storedDefects; stored && stored_ != stored) {
        stored_ = stored;
        Q_EMIT changed();
    }
    for (std::size_t i = 0; i < table_.size(); ++i) {
        const auto& [slot, pixel] = table_[i];
        const bool rewritten = meant_.contains(slot) && meant_[slot].second == pixel;
        if ((asked_.erase(pixel) > 0 && !isAsIn(found_, slot)) || rewritten)
            meant_[slot] = {entries_[i].point, pixel};
    }
}

void DefectModel::toggle(SensorPoint point) {
    if (!isWritable())
        return Q_EMIT session_.failed(requireWritableDefects(*session_.description()).error());
    const auto entry = std::ranges::find(table_, point, &Defect::point);
    if (actsOnDisplay()) {
        if (entry == table_.end())
            table_.push_back({0, point});
        else
            table_.erase(entry);
    } else if (entry != table_.end() && isAsIn(found_, entry->slot)) {
        Q_EMIT consentNeeded(point);
    } else if (const auto request = requests_.find(point); request == requests_.end()) {
        requests_[point] = {entry == table_.end() ? Edit::Add : Edit::Remove};
    } else if (request->second.sent) {
        request->second = {request->second.edit == Edit::Add ? Edit::Remove : Edit::Add};
    } else {
        requests_.erase(request);
    }
    update();
}

void DefectModel::send(SensorPoint point, Edit edit) {
    if (edit == Edit::Add)
        asked_.insert(point);
    session_.submit(
        {.label = (edit == Edit::Add ? tr("Mark %1") : tr("Unmark %1")).arg(toText(point))},
        [point, edit](JobContext& job) -> Result<> {
            DefectList& table = *job.camera.defects();
            if (edit == Edit::Add)
                return table.add({&point, 1});
            RETURN_ON_ERROR(table.readRest());
            return table.map().slotOf(point) ? table.remove({&point, 1}) : Result<>();
        },
        [this, point, edit](const Result<>& result) {
            if (const auto request = requests_.find(point); request != requests_.end() && request->second.edit == edit)
                requests_.erase(request);
            if (!result)
                Q_EMIT session_.failed(result.error());
            update();
        });
}

void DefectModel::update() {
    if (const auto& map = session_.state().defects; map && session_.status() == CameraSession::Status::Connected) {
        setMap(*map);
        for (auto& [point, request] : requests_)
            if (!std::exchange(request.sent, true))
                send(point, request.edit);
    }
    std::vector<DefectMarker> markers;
    for (const Defect& defect : table_) {
        const auto request = requests_.find(defect.point);
        const bool removing = request != requests_.end() && request->second.edit == Edit::Remove;
        markers.push_back({defect.point, removing ? DefectMarker::State::Removing : DefectMarker::State::InTable,
                           actsOnDisplay() ? std::nullopt : std::optional(defect.slot), isAsIn(stored_, defect.slot),
                           isAsIn(found_, defect.slot)});
    }
    for (const auto& [point, request] : requests_)
        if (request.edit == Edit::Add && std::ranges::find(table_, point, &Defect::point) == table_.end())
            markers.push_back({point, DefectMarker::State::Adding, std::nullopt, false});

    for (DefectMarker& marker : markers)
        if (strengths_.contains(marker.point))
            marker.share = strengths_.at(marker.point);
    if (markers == markers_ && reading() == lastReading_)
        return;
    markers_ = markers;
    lastReading_ = reading();
    Q_EMIT changed();
}

} // namespace camtune
