#include "core/model/feature_model.h"

#include "core/base/text.h"
#include "core/base/typed_number.h"
#include "core/model/plain_words.h"

namespace camtune {

FeatureModel::FeatureModel(CameraSession& session) : session_(session) {
    connect(&session, &CameraSession::descriptionChanged, this, [this] {
        edits_.clear();
        unread_.reset();
        if (const DescriptionPtr& description = session_.description())
            for (auto& entry : unread_.emplace(description->defaults()).states)
                entry.second.value.reset();
    });
    connect(&session, &CameraSession::statusChanged, this, [this] {
        std::erase_if(edits_, [](const auto& entry) { return !entry.second.failure.isEmpty(); });
        Q_EMIT changed();
    });
    connect(&session, &CameraSession::stateChanged, this, [this] {
        if (std::exchange(revision_, settings()->revision) != settings()->revision)
            Q_EMIT changed();
    });
}

std::optional<double> FeatureModel::shownValue(const Feature& feature) const {
    if (statusOf(feature) == ValueStatus::Pending)
        return edits_.at(&feature).value;
    return stateOf(feature).value;
}

ValueStatus FeatureModel::statusOf(const Feature& feature) const {
    const auto edit = edits_.find(&feature);
    return edit == edits_.end()             ? ValueStatus::Confirmed
           : edit->second.failure.isEmpty() ? ValueStatus::Pending
                                            : ValueStatus::Failed;
}

QString FeatureModel::failureOf(const Feature& feature) const {
    return edits_.contains(&feature) ? edits_.at(&feature).failure : QString();
}

void FeatureModel::edit(const Feature& feature, double value, Gesture gesture) {
    submitEdit({&feature, value}, gesture);
}

void FeatureModel::execute(const Feature& command) {
    session_.submit({}, [&command](JobContext& job) { return job.camera.execute(command); });
}

void FeatureModel::watch(const Features& features) {
    if (session_.status() != CameraSession::Status::Connected || !session_.description()->readsOnDemand)
        return;
    session_.submit(
        {.key = "on screen"},
        [features](JobContext& job) {
            job.camera.prefer(features);
            return Result<>();
        },
        [](const Result<>&) {});
}

void FeatureModel::submitEdit(const Assignment& assignment, Gesture gesture) {
    const Feature& feature = *assignment.feature;
    const int number = ++editCount_;
    // A failure has been seen by now, and the value beside it is the camera's.
    std::erase_if(edits_, [](const auto& entry) { return !entry.second.failure.isEmpty(); });
    edits_[&feature] = {assignment.value, number, {}};
    Q_EMIT changed();
    session_.submit(
        {.key = feature.name, .label = labelOf(*session_.description(), feature), .gesture = gesture},
        [assignment](JobContext& job) {
            return job.camera.set({&assignment, 1}, Adjust::Yes);
        },
        [this, &feature, number, before = settings()](const Result<Change>& change) {
            if (const auto edit = edits_.find(&feature); edit != edits_.end() && edit->second.number == number) {
                if (change)
                    edits_.erase(edit);
                else
                    edit->second.failure = withLabels(*session_.description(), change.error().message);
            }
            report(change.value_or(Change()), before);
            Q_EMIT changed();
        });
}

void FeatureModel::editText(const Feature& feature, const QString& text) {
    if (const Result<Assignment> exact = parseAssignment(feature, text);
        exact && (feature.type == FeatureType::Text || !exact->text.isEmpty()))
        return submitEdit(*exact, Gesture::None);
    const FeatureState& state = stateOf(feature);
    const Result<double> value =
        withDecimalPoint(text).and_then(std::bind_front(parseValue, std::cref(feature))).and_then([&](double typed) {
            return requireInRange(feature, typed, state.range).map([typed] { return typed; });
        });
    if (!value) {
        edits_[&feature] = {0, ++editCount_, withLabels(*session_.description(), value.error().message)};
        Q_EMIT changed();
        return;
    }
    // Typing a width should not change the taps under the grabber.
    const double onGrid = state.roundsTyped ? state.nearest(*value) : *value;
    if (onGrid != *value)
        Q_EMIT adjusted(
            tr("%1 goes in steps of %2, so it is set to %3.")
                .arg(labelOf(*session_.description(), feature), shownNumber(state.step), shownAs(feature, onGrid)));
    edit(feature, onGrid);
}

void FeatureModel::editTogether(const Assignments& assignments, const QString& label) {
    session_.submit(
        {.label = label}, [assignments](JobContext& job) { return job.camera.set(assignments, Adjust::Yes); },
        [this, before = settings()](const Result<Change>& change) { finishChange(change, before); });
}

void FeatureModel::editRegister(const QString& name, const QString& text) {
    const Result<RawValues> values = session_.description()->rawAccess()->parse(name, text);
    if (!values)
        return finishChange(fail(values.error()), {});
    session_.submit(
        {.label = tr("Register %1").arg(name)}, [values](JobContext& job) { return job.camera.setRaw(*values); },
        [this, before = settings()](const Result<Change>& change) { finishChange(change, before); });
}

void FeatureModel::finishChange(const Result<Change>& change, const std::optional<Settings>& before) {
    if (change)
        report(*change, before);
    else
        Q_EMIT session_.failed(change.error());
}

void FeatureModel::report(const Change& change, const std::optional<Settings>& before) {
    QStringList sentences;
    for (const auto& other : change.adjustments) {
        const QString label = labelOf(*session_.description(), *other.feature);
        const QString now = shownAs(*other.feature, other.value);
        const std::optional<double> old = before ? (*before)[*other.feature].value : std::nullopt;
        sentences << (old && old != other.value
                          ? tr("%1 has changed too, from %2 to %3.").arg(label, shownAs(*other.feature, *old), now)
                          : tr("%1 has changed too, to %2.").arg(label, now));
    }
    if (!sentences.empty())
        Q_EMIT othersChanged((shortened(sentences, 5) + change.reasons).join(' '));
    if (!change.skipped.empty())
        Q_EMIT warned(tr("Not applied: %1").arg(shortened(change.skipped, 5).join(' ')));
    if (!change.warnings.empty())
        Q_EMIT warned(change.warnings.join(' '));
}

std::optional<SensorGeometry> FeatureModel::geometryFor(QSize frameSize) const {
    const DescriptionPtr& description = session_.description();
    if (!description || description->lineScan)
        return SensorGeometry{{{}, frameSize}};
    const std::optional<Settings>& known = settings();
    return known && known->geometry().frameSize() == frameSize ? std::optional(known->geometry()) : std::nullopt;
}

} // namespace camtune
