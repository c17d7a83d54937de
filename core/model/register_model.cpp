#include "register_model.h"

#include "values.h"

namespace camtune {

RegisterModel::RegisterModel(CameraSession& session) : session_(session) {
    connect(&session, &CameraSession::descriptionChanged, this, [this] { edits_.clear(); });
    connect(&session, &CameraSession::statusChanged, this, [this] {
        std::erase_if(edits_, [](const auto& entry) { return !entry.second.failure.isEmpty(); });
        Q_EMIT changed();
    });
    connect(&session, &CameraSession::stateChanged, this, [this] {
        const CameraState& state = session_.state();
        if (state.confirmed == lastConfirmed_ && state.powerOn == lastPowerOn_)
            return;
        lastConfirmed_ = state.confirmed;
        lastPowerOn_ = state.powerOn;
        Q_EMIT changed();
    });
}

std::optional<double> RegisterModel::shownValue(const Feature& feature) const {
    if (statusOf(feature) == ValueStatus::Pending)
        return edits_.at(&feature).value;
    return feature.knownIn(confirmed()) ? std::optional(feature.value(confirmed())) : std::nullopt;
}

ValueStatus RegisterModel::statusOf(const Feature& feature) const {
    const auto edit = edits_.find(&feature);
    return edit == edits_.end()             ? ValueStatus::Confirmed
           : edit->second.failure.isEmpty() ? ValueStatus::Pending
                                            : ValueStatus::Failed;
}

QString RegisterModel::failureOf(const Feature& feature) const {
    return edits_.contains(&feature) ? edits_.at(&feature).failure : QString();
}

std::optional<double> RegisterModel::differentAtPowerOn(const Feature& feature) const {
    const Registers atPowerOn = overlaid(confirmed(), session_.state().powerOn);
    if (!feature.writable() || !feature.knownIn(confirmed()) ||
        feature.field.read(atPowerOn) == feature.field.read(confirmed()))
        return std::nullopt;
    return feature.value(atPowerOn);
}

QStringList RegisterModel::unstored() const {
    const CameraState& state = session_.state();
    if (!session_.description())
        return {};
    return describeDifferences(*session_.description(), overlaid(state.confirmed, state.unconfirmed),
                               addressesOf(state.powerOn), state.powerOn);
}

void RegisterModel::edit(const Feature& feature, double value, Gesture gesture) {
    const int number = ++editCount_;
    // A failure has been seen by now, and the value beside it is the camera's.
    std::erase_if(edits_, [](const auto& entry) { return !entry.second.failure.isEmpty(); });
    edits_[&feature] = {value, number, {}};
    Q_EMIT changed();
    const auto change = std::make_shared<Change>();
    session_.submit({.work =
                         [assignment = Assignment{&feature, value}, change](Workspace& workspace) {
                             return workspace.camera.set({&assignment, 1}, Adjust::Yes).map([&](const Change& made) {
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
                     .label = translated(feature.label),
                     .gesture = gesture});
}

void RegisterModel::editText(const Feature& feature, const QString& text) {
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

void RegisterModel::editRegister(Address address, Word word) {
    const auto change = std::make_shared<Change>();
    session_.submit({.work =
                         [address, word, change](Workspace& workspace) {
                             return workspace.camera.setRegisters({{address, word}}).map([&](const Change& made) {
                                 *change = made;
                             });
                         },
                     .done =
                         [this, change](const Result<>& result) {
                             if (!result)
                                 Q_EMIT session_.failed(result.error());
                             report(*change);
                         },
                     .label = tr("Register %1").arg(session_.description()->nameOf(address))});
}

void RegisterModel::report(const Change& change) {
    QStringList others;
    for (const auto& [feature, value] : change.adjustments)
        others << translated(feature->label) + " = " + shownAs(*feature, value);
    if (!others.empty())
        Q_EMIT adjusted(tr("Also set %1. %2").arg(others.join(", "), change.reasons.join(' ')));
    if (!change.warnings.empty())
        Q_EMIT warned(change.warnings.join(' '));
}

std::optional<SensorGeometry> RegisterModel::geometryFor(QSize frameSize) const {
    const DescriptionPtr& description = session_.description();
    if (!description || description->lineScan)
        return SensorGeometry{{{}, frameSize}};
    const auto number = [&](const char* name, int fallback) {
        return static_cast<int>(description->valueOf(name, confirmed()).value_or(fallback));
    };
    const SensorGeometry geometry{{number("OffsetX", 0), number("OffsetY", 0),
                                   number("Width", description->sensorSize.width()),
                                   number("Height", description->sensorSize.height())},
                                  number("ReverseX", 0) != 0,
                                  number("ReverseY", 0) != 0,
                                  std::max(1, number("BinningVertical", 1)),
                                  number("Decimation", 0) != 0 ? 2 : 1};
    return !confirmed().empty() && geometry.frameSize() == frameSize ? std::optional(geometry) : std::nullopt;
}

} // namespace camtune
