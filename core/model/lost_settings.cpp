#include "core/model/lost_settings.h"

#include "core/base/maps.h"

namespace camtune {

LostSettings::LostSettings(CameraSession& session) : session_(session) {
    connect(&session, &CameraSession::valuesLost, this, &LostSettings::add);
    connect(&session, &CameraSession::jobFinished, this, &LostSettings::follow);
    connect(&session, &CameraSession::descriptionChanged, this, &LostSettings::giveUp);
}

void LostSettings::add(const Loss& loss) {
    if (!loss.doubts.empty() && loss_.doubts.empty())
        Q_EMIT unitLeft();
    for (const UnitDoubt doubt : {UnitDoubt::Defects, UnitDoubt::SerialNumber}) {
        if (loss.doubts.contains(doubt)) {
            giveUp();
            Q_EMIT anotherUnit(doubt);
            return;
        }
    }
    // The defect table is read after the settings, and adds to an offer that still stands.
    loss_.lost.values = overlaid(loss.lost.values, loss_.lost.values);
    unreadable_ = keysOf(loss_.lost.values);
    std::erase_if(unreadable_, [this](const QString& key) { return session_.state().settings->raw.contains(key); });
    if (!loss_.lost.defects)
        loss_.lost.defects = loss.lost.defects;
    loss_.doubts.insert(loss.doubts.begin(), loss.doubts.end());
    if (inWords().empty())
        loss_ = {};
    Q_EMIT changed();
}

void LostSettings::follow(const JobReport& report) {
    if (!any() || (report.after.isEmpty() && !report.changedTable))
        return;
    const Settings& now = *session_.state().settings;
    auto& [values, defects] = loss_.lost;
    // The user has not asked for what a failed job has left.
    if (report.end.result) {
        // Such a table becomes known only by being sent.
        if (report.changedTable && !now.description->tableReadable)
            values = overlaid(values, restricted(now.raw, unreadable_));
        const RawValues before = overlaid(now.raw, report.before.values);
        values = now.description->withEdit(overlaid(before, values), before, now.raw);
        if (defects && report.after.defects)
            defects = withEdit(*defects, *report.before.defects, *report.after.defects, now.description->defectSlots);
    }
    values = differing(values, now.raw);
    if (defects && report.after.defects && haveSamePoints(*defects, *report.after.defects))
        defects.reset();
    if (inWords().empty())
        loss_ = {};
    Q_EMIT changed();
}

QStringList LostSettings::inWords() const {
    if (!any())
        return {};
    const Settings& now = *session_.state().settings;
    QStringList names = now.description->describe(loss_.lost.values, now.raw, now.raw, Naming::AsShown);
    if (defects())
        names << tr("the defect table");
    return names;
}

QString LostSettings::reservation() const {
    return loss_.doubts.empty()
               ? QString()
               : tr("Its calibration differs, so it may be another unit. Calibration and defects are not put back.");
}

void LostSettings::putBack(const std::function<void()>& then) {
    session_.whenIdle([this, then](const Result<>& reached) { reached ? send(then) : reportFailure(reached.error()); });
}

void LostSettings::reportFailure(const Error& error) {
    Q_EMIT changed();
    Q_EMIT session_.failed(error);
}

void LostSettings::send(const std::function<void()>& then) {
    const SavedState& lost = loss_.lost;
    const SavedState state =
        loss_.doubts.empty()
            ? lost
            : SavedState{differing(lost.values, session_.description()->calibrationIn(lost.values)), {}};
    session_.submit(
        {.kind = JobKind::Long, .label = tr("Put back")},
        [state](JobContext& job) { return camtune::putBack(job.camera, state); },
        [this, then, knewDefects = defects().has_value()](const Result<>& result) {
            if (!result)
                return reportFailure(result.error());
            // The table may have been read, and found wanting, while the job waited.
            if (defects() && !knewDefects) {
                loss_.lost.values.clear();
                Q_EMIT changed();
            } else {
                giveUp();
            }
            if (then)
                then();
        });
}

void LostSettings::giveUp() {
    if (!std::exchange(loss_, {}).lost.isEmpty())
        Q_EMIT changed();
}

} // namespace camtune
