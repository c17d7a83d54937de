#include "core/model/feature_model.h"

#include "core/description/values.h"

namespace camtune {

FeatureModel::FeatureModel(CameraSession& session) : session_(session) {
    connect(&session, &CameraSession::descriptionChanged, this, [this] { edits_.clear(); });
    connect(&session, &CameraSession::statusChanged, this, [this] {
        std::erase_if(edits_, [](const auto& entry) { return !entry.second.failure.isEmpty(); });
        Q_EMIT changed();
    });
    connect(&session, &CameraSession::stateChanged, this, [this] {
        const CameraState& state = session_.state();
        if (state.confirmed == lastConfirmed_ && state.powerOn == lastPowerOn_ && state.assumptions == lastAssumptions_)
            return;
        lastConfirmed_ = state.confirmed;
        lastPowerOn_ = state.powerOn;
        lastAssumptions_ = state.assumptions;
        Q_EMIT changed();
    });
}

std::optional<double> FeatureModel::shownValue(const Feature& feature) const {
    if (statusOf(feature) == ValueStatus::Pending)
        return edits_.at(&feature).value;
    return feature.knownIn(confirmed()) ? std::optional(feature.value(confirmed())) : std::nullopt;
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

std::optional<double> FeatureModel::differentAtPowerOn(const Feature& feature) const {
    const Registers atPowerOn = overlaid(confirmed(), session_.state().powerOn);
    if (!feature.writable() || !feature.knownIn(confirmed()) ||
        feature.field.read(atPowerOn) == feature.field.read(confirmed()))
        return std::nullopt;
    return feature.value(atPowerOn);
}

QStringList FeatureModel::unstored() const {
    const CameraState& state = session_.state();
    if (!session_.description())
        return {};
    return describeDifferences(*session_.description(), overlaid(state.confirmed, state.unconfirmed),
                               addressesOf(state.powerOn), state.powerOn, Naming::AsShown);
}

void FeatureModel::edit(const Feature& feature, double value, Gesture gesture) {
    const int number = ++editCount_;
    // A failure has been seen by now, and the value beside it is the camera's.
    std::erase_if(edits_, [](const auto& entry) { return !entry.second.failure.isEmpty(); });
    edits_[&feature] = {value, number, {}};
    Q_EMIT changed();
    const auto change = std::make_shared<Change>();
    session_.submit({.work =
                         [assignment = Assignment{&feature, value}, change](JobContext& context) {
                             return context.camera.set({&assignment, 1}, Adjust::Yes).map([&](const Change& made) {
                                 *change = made;
                             });
                         },
                     .done =
                         [this, &feature, number, change](const Result<>& result) {
                             if (const auto edit = edits_.find(&feature);
                                 edit != edits_.end() && edit->second.number == number) {
                                 if (result)
                                     edits_.erase(edit);
                                 else
                                     edit->second.failure = result.error().message;
                             }
                             report(*change);
                             Q_EMIT changed();
                         },
                     .key = feature.name,
                     .label = labelOf(*session_.description(), feature),
                     .gesture = gesture});
}

void FeatureModel::editText(const Feature& feature, const QString& text) {
    Result<double> value = parseValue(feature, text);
    if (value && feature.knownIn(confirmed()))
        value = encodeValue(feature, *value, confirmed()).map([&](Raw) { return *value; });
    if (!value) {
        edits_[&feature] = {0, ++editCount_, value.error().message};
        Q_EMIT changed();
        return;
    }
    // Typing a width should not change the taps under the grabber.
    const double onGrid =
        feature.step && feature.knownIn(confirmed()) ? nearestValue(feature, *value, confirmed()) : *value;
    if (onGrid != *value)
        Q_EMIT adjusted(tr("%1 goes in steps of %2, so it is set to %3.")
                            .arg(translated(feature.label), formatValue(feature, stepOf(feature, confirmed())),
                                 formatWithUnit(feature, onGrid)));
    edit(feature, onGrid);
}

void FeatureModel::editTogether(const QStringList& settings, const QString& label) {
    submitChange(label, [settings](Camera& camera) -> Result<Change> {
        std::vector<Assignment> assignments;
        for (const QString& setting : settings) {
            LET_OR_RETURN(assignment, parseAssignment(camera.description(), setting));
            assignments.push_back(assignment);
        }
        return camera.set(assignments, Adjust::Yes);
    });
}

void FeatureModel::editRegister(Address address, Word word) {
    submitChange(tr("Register %1").arg(session_.description()->nameOf(address)), [address, word](Camera& camera) {
        return camera.setRegisters({{address, word}});
    });
}

void FeatureModel::submitChange(const QString& label, const std::function<Result<Change>(Camera&)>& make) {
    const auto change = std::make_shared<Change>();
    session_.submit({.work =
                         [make, change](JobContext& context) {
                             return make(context.camera).map([&](const Change& made) { *change = made; });
                         },
                     .done =
                         [this, change](const Result<>& result) {
                             if (!result)
                                 Q_EMIT session_.failed(result.error());
                             report(*change);
                         },
                     .label = label});
}

void FeatureModel::report(const Change& change) {
    QStringList others;
    for (const auto& [feature, value] : change.adjustments)
        others << labelOf(*session_.description(), *feature) + " = " + shownAs(*feature, value);
    if (!others.empty())
        Q_EMIT adjusted(tr("Also set %1. %2").arg(others.join(", "), change.reasons.join(' ')));
    if (!change.warnings.empty())
        Q_EMIT warned(change.warnings.join(' '));
}

std::optional<SensorGeometry> FeatureModel::geometryFor(QSize frameSize) const {
    const DescriptionPtr& description = session_.description();
    if (!description || description->lineScan)
        return SensorGeometry{{{}, frameSize}};
    const auto known = facts();
    return known && known->geometry().frameSize() == frameSize ? std::optional(known->geometry()) : std::nullopt;
}

std::optional<PictureFacts> FeatureModel::facts() const {
    if (!session_.description() || confirmed().empty())
        return std::nullopt;
    return PictureFacts{*session_.description(), confirmed(), session_.state().assumptions};
}

} // namespace camtune
