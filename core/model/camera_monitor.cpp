#include "core/model/camera_monitor.h"

#include "core/base/maps.h"

namespace camtune {

std::optional<DefectEntries> defectEntriesOf(Camera& camera) {
    const DefectList* list = camera.defects();
    return list && list->isRead() ? std::optional(list->map().entries()) : std::nullopt;
}

Result<> CameraMonitor::readAtConnection(Camera& camera, const std::function<void()>& connected) {
    const RawValues before = state_.settings ? overlaid(edits_, state_.settings->raw) : RawValues();
    const RawValues storedBefore = storedValues();
    const QString numberBefore = serialNumber();
    LET_OR_RETURN(identity, camera.identify());
    const bool sameNumber = identity.empty() || identity.front().second == numberBefore;
    if (state_.settings && !(sameNumber && camera.settings().description == state_.settings->description))
        edits_.clear();
    // The rest is read between jobs, unless there are earlier values to compare it with.
    RETURN_ON_ERROR(camera.readAll(Ask::Again, before.empty() ? Extent::Picture : Extent::Listed));
    LET_OR_RETURN(lost, withLostEdits(camera, restricted(before, keysOf(camera.settings().raw))));
    RETURN_ON_ERROR(findUnfinishedJob(camera));
    state_.identity = identity;
    reconnected_ = state_.settings.has_value();
    publish(camera);
    connected();
    report(camera, {lost, {}}, numberBefore, storedBefore);
    return {};
}

Result<bool> CameraMonitor::readAhead(Camera& camera) {
    const int losses = camera.losses();
    LET_OR_RETURN(readSome, camera.readAhead());
    // At once, since further reading would replace what the edits were.
    if (camera.losses() != losses)
        RETURN_ON_ERROR(noticeLosses(camera, camera.drainLostValues(), true));
    if (readSome) {
        compareDefects(camera);
        publish(camera);
    }
    return readSome;
}

void CameraMonitor::compareDefects(Camera& camera) {
    const std::optional<DefectEntries> entries = defectEntriesOf(camera);
    if (!entries)
        return;
    if (lastDefects_ && !haveSamePoints(*lastDefects_, *entries))
        report(camera, {{}, lastDefects_}, serialNumber());
    lastDefects_ = entries;
    reconnected_ = false;
}

Result<> CameraMonitor::poll(Camera& camera) {
    const int losses = camera.losses();
    RETURN_ON_ERROR(camera.poll());
    publish(camera);
    return noticeLosses(camera, camera.drainLostValues(), camera.losses() != losses);
}

void CameraMonitor::dropUnknownEdits(Camera& camera) {
    edits_ = restricted(camera.settings().raw, editedKeys_);
}

Result<RawValues> CameraMonitor::withLostEdits(Camera& camera, RawValues lost) {
    RawValues unseen = edits_;
    std::erase_if(unseen, [&known = camera.settings().raw](const auto& edit) { return known.contains(edit.first); });
    const Result<RawValues> read = unseen.empty() ? RawValues() : camera.readValues(keysOf(unseen));
    RETURN_ON_ERROR(onlyIfLost(withoutValue(read)));
    const RawValues present = overlaid(camera.settings().raw, read.value_or(RawValues()));
    lost.merge(restricted(unseen, keysOf(present)));
    lost = differing(lost, present);
    // What cannot be read is taken to have gone with the rest.
    if (!lost.empty())
        lost.merge(differing(unseen, present));
    return lost;
}

Result<> CameraMonitor::afterJob(Camera& camera, bool reachable) {
    if (const std::optional<DefectEntries> entries = defectEntriesOf(camera); entries && !reconnected_) {
        // A table that the job was the first to read again may have fallen back to the stored one before.
        const bool unseen = !state_.defects && lastDefects_ && lastStoredDefects_;
        lastDefects_ =
            unseen ? withEdit(*lastDefects_, *lastStoredDefects_, *entries, camera.description().defectSlots) : entries;
    }
    // After a reconnect, it may be another unit's.
    compareDefects(camera);
    Result<> looked = reachable ? findUnfinishedJob(camera) : Result<>();
    publish(camera);
    return looked;
}

Result<> CameraMonitor::noticeLosses(Camera& camera, RawValues lost, bool restarted) {
    if (lost.empty() && !restarted)
        return {};
    const RawValues storedBefore = storedValues();
    RETURN_ON_ERROR(camera.readAll(Ask::Again));
    lost.merge(camera.drainLostValues());
    LET_OR_RETURN(allLost, withLostEdits(camera, lost));
    if (DefectList* list = camera.defects())
        list->invalidate();
    RETURN_ON_ERROR(findUnfinishedJob(camera));
    publish(camera);
    report(camera, {allLost, {}}, serialNumber(), storedBefore);
    return {};
}

void CameraMonitor::report(Camera& camera, const SavedState& lost, const QString& numberBefore,
                           const RawValues& storedBefore) {
    std::erase_if(edits_, [&](const auto& edit) { return lost.values.contains(edit.first); });
    const Description& description = camera.description();
    const UnitSigns present{serialNumber(), description.calibrationIn(camera.settings().raw), defectEntriesOf(camera)};
    // A power cycle brings the stored table and calibration back.
    const auto explained = [&](const UnitSigns& signs) {
        return signs.defects
                   ? !reconnected_ || present.defects == lastStoredDefects_
                   : differing(restricted(present.calibration, keysOf(signs.calibration)), storedBefore).empty();
    };
    SavedState missed = lost;
    std::erase_if(missed.values, [&, before = overlaid(camera.settings().raw, lost.values)](const auto& entry) {
        return description.movesByItself(entry.first, before);
    });
    const Loss loss{missed, doubtsAboutUnit({numberBefore, description.calibrationIn(lost.values), lost.defects},
                                            present, explained)};
    if (!missed.isEmpty() || !loss.doubts.empty())
        listener_.valuesLost(loss);
}

Result<> CameraMonitor::findUnfinishedJob(Camera& camera) {
    return camera.findUnfinishedJob(Naming::AsShown).map([this](const auto& job) { state_.unfinished = job; });
}

void CameraMonitor::publish(Camera& camera) {
    for (const QString& warning : camera.drainWarnings())
        listener_.warned(warning);
    state_.settings = camera.settings();
    edits_ = overlaid(std::move(edits_), restricted(state_.settings->raw, editedKeys_));
    if (const DefectList* list = camera.defects()) {
        state_.defectSlotsRead = list->slotsRead();
        state_.defects = list->isRead() ? std::optional(list->map()) : std::nullopt;
        state_.storedDefects = list->stored();
        if (state_.storedDefects)
            lastStoredDefects_ = state_.storedDefects;
    }
    if (const SerialLine* line = camera.serialLine())
        state_.baud = line->baud();
    listener_.stateRead(state_);
}

} // namespace camtune
