#include "defect_model.h"

#include <algorithm>

namespace camtune {

DefectModel::DefectModel(CameraSession& session) : session_(session) {
    connect(&session, &CameraSession::descriptionChanged, this, [this] {
        table_.clear();
        stored_.reset();
        requests_.clear();
    });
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
    return !actsOnDisplay() && (!requests_.empty() || (stored_ && *stored_ != table_));
}

void DefectModel::noteStored() {
    stored_ = table_;
    update();
    Q_EMIT changed();
}

void DefectModel::toggle(SensorPoint point) {
    const auto entry = std::ranges::find(table_, point, &Defect::point);
    if (actsOnDisplay()) {
        if (entry == table_.end())
            table_.push_back({0, point});
        else
            table_.erase(entry);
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
    session_.submit({.work = [point, wish](Workspace& workspace) -> Result<> {
                         DefectTable& table = *workspace.defects;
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
        table_ = map->pixels();
        if (!stored_)
            stored_ = table_;
        for (auto& [point, request] : requests_)
            if (!std::exchange(request.sent, true))
                send(point, request.wish);
    }
    std::vector<DefectMarker> markers;
    for (const Defect& defect : table_) {
        const auto request = requests_.find(defect.point);
        const bool removing = request != requests_.end() && request->second.wish == Wish::Remove;
        markers.push_back({defect.point, removing ? DefectMarker::State::Removing : DefectMarker::State::InTable,
                           actsOnDisplay() ? std::nullopt : std::optional(defect.slot),
                           stored_ && std::ranges::find(*stored_, defect) != stored_->end()});
    }
    for (const auto& [point, request] : requests_)
        if (request.wish == Wish::Add && std::ranges::find(table_, point, &Defect::point) == table_.end())
            markers.push_back({point, DefectMarker::State::Adding, std::nullopt, false});

    if (markers == markers_ && reading() == lastReading_)
        return;
    markers_ = markers;
    lastReading_ = reading();
    Q_EMIT changed();
}

} // namespace camtune
