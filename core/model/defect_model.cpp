#include "core/model/defect_model.h"

#include <algorithm>

namespace camtune {

DefectModel::DefectModel(CameraSession& session) : session_(session) {
    connect(&session, &CameraSession::descriptionChanged, this, &DefectModel::forgetUnit);
    connect(&session, &CameraSession::connectionLost, this, [this] { reconnected_ = true; });
    connect(&session, &CameraSession::statusChanged, this, [this] {
        update();
        Q_EMIT changed();
    });
    connect(&session, &CameraSession::stateChanged, this, &DefectModel::update);
}

bool DefectModel::actsOnDisplay() const {
    return !session_.description() || !session_.description()->defectTable;
}

int DefectModel::capacity() const {
    return actsOnDisplay() ? 0 : session_.description()->defectTable->capacity;
}

std::optional<int> DefectModel::reading() const {
    return actsOnDisplay() || session_.state().defects ? std::nullopt : std::optional(session_.state().defectSlotsRead);
}

bool DefectModel::hasUnstoredChanges() const {
    return !actsOnDisplay() && (!requests_.empty() || (stored_ && *stored_ != entries_));
}

bool DefectModel::isMarked(SensorPoint point) const {
    return std::ranges::find(markers_, point, &DefectMarker::point) != markers_.end();
}

bool DefectModel::isAsIn(const std::optional<std::vector<Defect>>& earlier, int slot) const {
    const auto now = std::ranges::find(entries_, slot, &Defect::slot);
    return earlier && now != entries_.end() && std::ranges::find(*earlier, *now) != earlier->end();
}

void DefectModel::removeFound(SensorPoint point) {
    session_.submit({.work =
                         [point](JobContext& context) {
                             return context.safety.removeDefects(context.camera, *context.defects, {&point, 1});
                         },
                     .label = tr("Unmark %1").arg(toText(point))});
}

void DefectModel::addAll(const std::vector<SensorPoint>& points, const std::function<void(const Result<>&)>& done) {
    std::ranges::copy_if(points, std::inserter(asked_, asked_.end()),
                         [this](SensorPoint point) { return !isMarked(point); });
    if (!actsOnDisplay())
        return session_.submit({.work =
                                    [points](JobContext& context) {
                                        return context.defects->readRest(context.progress).and_then([&] {
                                            return context.defects->add(points);
                                        });
                                    },
                                .done = done,
                                .kind = Job::Kind::Long,
                                .label = tr("Mark pixels")});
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
    session_.submit({.work = [assumptions, meant = meant_](JobContext& context) -> Result<> {
                         Camera& camera = context.camera;
                         RETURN_ON_ERROR(camera.setAssumptions(assumptions));
                         if (meant.empty())
                             return {};
                         RETURN_ON_ERROR(context.defects->readRest());
                         std::vector<Defect> entries = context.defects->map().defects();
                         for (Defect& entry : entries)
                             if (const auto own = meant.find(entry.slot);
                                 own != meant.end() && own->second.first == entry.point)
                                 entry.point = camera.facts().defectRule().toTable(own->second.second,
                                                                                   camera.description().sensorSize);
                         RETURN_ON_ERROR(context.defects->replace(entries));
                         return {};
                     },
                     .done = done});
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
    reconnected_ = false;
}

void DefectModel::takeUp(const DefectMap& map) {
    const std::vector<Defect> entries = map.defects();
    if (std::exchange(reconnected_, false) && found_ && entries != entries_ && entries != stored_) {
        forgetUnit();
        Q_EMIT anotherUnitSuspected();
    }
    table_ = map.pixels();
    entries_ = entries;
    if (!found_)
        found_ = stored_ = entries_;
    if (const auto& stored = session_.state().stored; stored && stored_ != stored->defects) {
        stored_ = stored->defects;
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
    const auto entry = std::ranges::find(table_, point, &Defect::point);
    if (actsOnDisplay()) {
        if (entry == table_.end())
            table_.push_back({0, point});
        else
            table_.erase(entry);
    } else if (entry != table_.end() && isAsIn(found_, entry->slot)) {
        Q_EMIT consentNeeded(point);
    } else if (const auto request = requests_.find(point); request == requests_.end()) {
        requests_[point] = {entry == table_.end() ? Wish::Add : Wish::Remove};
    } else if (request->second.sent) {
        request->second = {request->second.wish == Wish::Add ? Wish::Remove : Wish::Add};
    } else {
        requests_.erase(request);
    }
    update();
}

void DefectModel::send(SensorPoint point, Wish wish) {
    if (wish == Wish::Add)
        asked_.insert(point);
    session_.submit({.work = [point, wish](JobContext& context) -> Result<> {
                         DefectTable& table = *context.defects;
                         if (wish == Wish::Add)
                             return table.add({&point, 1});
                         RETURN_ON_ERROR(table.readRest());
                         return table.map().slotOf(point) ? table.remove({&point, 1}) : Result<>();
                     },
                     .done =
                         [this, point, wish](const Result<>& result) {
                             if (const auto request = requests_.find(point);
                                 request != requests_.end() && request->second.wish == wish)
                                 requests_.erase(request);
                             if (!result)
                                 Q_EMIT session_.failed(result.error());
                             update();
                         },
                     .label = (wish == Wish::Add ? tr("Mark %1") : tr("Unmark %1")).arg(toText(point))});
}

void DefectModel::update() {
    if (const auto& map = session_.state().defects; map && session_.status() == CameraSession::Status::Connected) {
        takeUp(*map);
        for (auto& [point, request] : requests_)
            if (!std::exchange(request.sent, true))
                send(point, request.wish);
    }
    std::vector<DefectMarker> markers;
    for (const Defect& defect : table_) {
        const auto request = requests_.find(defect.point);
        const bool removing = request != requests_.end() && request->second.wish == Wish::Remove;
        markers.push_back({defect.point, removing ? DefectMarker::State::Removing : DefectMarker::State::InTable,
                           actsOnDisplay() ? std::nullopt : std::optional(defect.slot), isAsIn(stored_, defect.slot),
                           isAsIn(found_, defect.slot)});
    }
    for (const auto& [point, request] : requests_)
        if (request.wish == Wish::Add && std::ranges::find(table_, point, &Defect::point) == table_.end())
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
