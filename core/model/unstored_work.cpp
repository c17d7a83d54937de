#include "core/model/unstored_work.h"

#include "core/base/maps.h"

#include <algorithm>

namespace camtune {
namespace {

/// Description::describe() gives "Gain = 6 dB" for a feature, and words such as "the gamma curve" for the rest.
std::pair<QString, QString> nameAndValue(const QString& words) {
    const QString name = words.section(" = ", 0, 0);
    return {words.contains(" = ") ? name : name.left(1).toUpper() + name.mid(1), words.section(" = ", 1)};
}

} // namespace

UnstoredWork::UnstoredWork(CameraSession& session, const DefectModel& defects, const LostSettings& lost)
    : session_(session), defects_(defects), lost_(lost) {
    connect(&session, &CameraSession::descriptionChanged, this, [this] {
        beforeEdits_.clear();
        edited_ = inPreset_ = false;
        work_ = {};
        previous_.reset();
        present_.reset();
        Q_EMIT changed();
    });
    connect(&session, &CameraSession::stateChanged, this, &UnstoredWork::remember);
    connect(&session, &CameraSession::jobFinished, this, &UnstoredWork::takeUp);
    connect(&lost, &LostSettings::changed, this, &UnstoredWork::followLoss);
    connect(&lost, &LostSettings::anotherUnit, this, [this] {
        beforeEdits_.clear();
        followLoss();
    });
    connect(&defects, &DefectModel::changed, this, &UnstoredWork::changed);
}

void UnstoredWork::remember() {
    const CameraState& state = session_.state();
    if (!work_.defects)
        work_.defects = state.defects;
    if (present_ && present_->revision == state.settings->revision && present_->table == state.settings->table) {
        previous_.reset();
        return;
    }
    previous_ = std::exchange(present_, state.settings);
    if (!work_.settings || (!work_.settings->complete && !edited_))
        work_.settings = state.settings;
    Q_EMIT changed();
}

void UnstoredWork::takeUp(const JobReport& report) {
    if (report.after.isEmpty())
        return;
    edited_ = true;
    inPreset_ = false;
    beforeEdits_ = overlaid(report.before.values, beforeEdits_);
    if (session_.state().defects && (report.after.defects || !lost_.any()))
        work_.defects = session_.state().defects;
    if (!lost_.any()) {
        work_.settings = present_;
    } else if (previous_) {
        // The work is what was lost, with this change on top.
        for (const auto& [feature, state] : present_->states)
            if (state.value != (*previous_)[*feature].value || state.text != (*previous_)[*feature].text)
                work_.settings->states[feature] = state;
        if (report.changedTable)
            work_.settings->table = present_->table;
    }
    Q_EMIT changed();
}

void UnstoredWork::followLoss() {
    if (!lost_.any() && present_)
        work_ = session_.state();
}

void UnstoredWork::noteStored() {
    beforeEdits_.clear();
    Q_EMIT changed();
}

std::vector<Difference> UnstoredWork::changes(const Features& order) const {
    if (!present_)
        return {};
    const Settings& now = *present_;
    const Description& camera = *now.description;
    std::vector<Difference> found;
    const auto compareWith = [&](const RawValues& earlier, bool isPowerOn) {
        const RawValues changed = differing(restricted(now.raw, keysOf(earlier)), earlier);
        if (changed.empty())
            return;
        std::map<QString, QString> before;
        for (const QString& words :
             camera.describe(restricted(earlier, keysOf(changed)), changed, now.raw, Naming::AsShown))
            before.insert(nameAndValue(words));
        for (const QString& words : camera.describe(changed, earlier, now.raw, Naming::AsShown)) {
            const auto [name, value] = nameAndValue(words);
            found.push_back({name,
                             !isPowerOn        ? tr("not known")
                             : value.isEmpty() ? tr("as stored")
                                               : before[name],
                             value.isEmpty() ? tr("as changed") : value});
        }
    };
    compareWith(now.rawAtPowerOn, true);
    if (camera.powerOnMemory != PowerOnMemory::Readable)
        compareWith(differing(beforeEdits_, restricted(beforeEdits_, keysOf(now.rawAtPowerOn))), false);

    const auto place = [&](const Difference& change) {
        return std::ranges::find_if(order,
                                    [&](const Feature* feature) {
                                        // A selection follows the label in brackets.
                                        const QString name = change.name.section(" [", 0, 0);
                                        const QString label = translated(feature->label);
                                        return name == label ||
                                               (name.endsWith(label) && name == labelOf(camera, *feature));
                                    }) -
               order.begin();
    };
    std::ranges::stable_sort(found, {}, place);
    if (defects_.hasUnstoredChanges())
        found.push_back({tr("The defect table"), tr("as stored"), tr("as changed")});
    return found;
}

Preset UnstoredWork::asPreset(QStringList& leftOut) const {
    const Settings& settings = *work_.settings;
    const RawValues calibration = settings.description->calibrationIn(beforeEdits_);
    Preset preset = presetOf(settings, !differing(calibration, settings.raw).empty(), leftOut);
    // The last change may not have been read back, but it is what the user wants.
    if (settings.table && settings.description->tableChannels.empty())
        preset.table = settings.table;
    if (work_.defects && (defects_.hasBeenEdited() || lost_.includesDefects()))
        preset.defects = pointsOnSensor(*work_.defects, *settings.description);
    return preset;
}

} // namespace camtune
