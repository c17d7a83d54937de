#include "core/procedures/colour_calibration.h"

#include "core/base/text.h"
#include "core/procedures/balance_gains.h"
#include "core/procedures/linear_frames.h"

namespace camtune {
namespace {

/// Each maker has another switch. Where there are two, both are needed.
Assignments matrixSwitches(const Description& description) {
    return description.resolve({{Known::colourTransformationEnable, Known::on},
                                {Known::colourTransformationMode, Known::manual},
                                {Known::colourTransformationLight, Known::custom},
                                {Known::colourTransformationFactor, 1.0}});
}

/// Looks at a chart within a trial.
class ChartViewer {
public:
    ChartViewer(Trial& trial, const ChartMeasurement& chart) : trial_(trial), chart_(chart) {}

    /// The gains may move the black level, so it is measured each time.
    Result<ColourFit> look() const {
        LinearRgb black{};
        black.fill(chart_.black.value_or(0));
        if (Assignments lit = darkening(trial_.context.camera->description()); !chart_.black && !lit.empty()) {
            for (Assignment& own : lit)
                own.value = trial_.valueOf(*own.feature);
            LET_OR_RETURN(dark, trial_.lookAtBlack());
            LET_OR_RETURN(patches, readChart({&dark, 1}, chart_.boxes));
            black = patches.at(ColourChecker::black).mean;
            RETURN_ON_ERROR(trial_.set(lit));
        }
        LET_OR_RETURN(frames, takeFrames(trial_.context, trial_.reader));
        LET_OR_RETURN(patches, readChart(frames, chart_.boxes));
        return fitColours(patches, black, frames.front()->format().top());
    }

private:
    Trial& trial_;
    const ChartMeasurement& chart_;
};

Result<> writeMatrix(Trial& trial, const ColourMatrix& matrix) {
    Camera& camera = *trial.context.camera;
    const Features features = matrixFeatures(camera.description());
    RETURN_ON_ERROR(camera.readFeatures(features));
    Assignments values;
    for (std::size_t place = 0; place < matrix.size(); ++place) {
        const FeatureState& state = camera.settings()[*features[place]];
        if (!state.value)
            return badInput(features[place]->name + ": " + state.whyUnavailable.value_or(state.failure));
        if (matrix.at(place) < state.range.min || matrix.at(place) > state.range.max)
            return badInput(
                Text::tr("The matrix needs the value %1, but the camera takes only %2 to %3. Nothing was changed.")
                    .arg(shownNumber(matrix.at(place), 2), shownNumber(state.range.min), shownNumber(state.range.max)));
        values.push_back({features[place], matrix.at(place)});
    }
    return trial.set(values);
}

Result<> requireUsable(const ColourFit& fit) {
    using Kind = ColourFit::Fault::Kind;
    for (const ColourFit::Fault& fault : fit.faults)
        if (fault.kind == Kind::Clipped || fault.kind == Kind::Dark || fault.kind == Kind::Misplaced)
            return badInput(fault.text + ' ' + Text::tr("Nothing was calibrated."));
    return {};
}

Result<ColourCalibration> findColours(Trial& trial, const ChartMeasurement& chart, ColourParts parts) {
    const Description& description = trial.context.camera->description();
    const BalanceGains gains = balanceGains(description);
    const bool withMatrix = parts == ColourParts::GainsAndMatrix;
    RETURN_ON_ERROR(prepareCamera(trial.context, linearTone()).and_then([&] { return gains.enable(trial); }));
    for (const Assignment& on : withMatrix ? matrixSwitches(description) : Assignments()) {
        RETURN_ON_ERROR(trial.context.camera->set({&on, 1}, Adjust::No));
        trial.kept.push_back(on.feature);
    }
    if (withMatrix)
        RETURN_ON_ERROR(writeMatrix(trial, identityMatrix));
    const ChartViewer viewer(trial, chart);
    LET_OR_RETURN(fit, viewer.look());
    RETURN_ON_ERROR(requireUsable(fit));
    RETURN_ON_ERROR(gains.evenOut(trial, {1 / fit.gainRed, 1, 1 / fit.gainBlue}));
    if (withMatrix) {
        RETURN_ON_ERROR(writeMatrix(trial, fit.matrix));
        std::ranges::copy(matrixFeatures(description), std::back_inserter(trial.kept));
    }
    LET_OR_RETURN(proof, viewer.look());
    // Through a matrix that stays on, each gain moves the other colours too.
    for (int round = 0;
         !withMatrix && round < 4 && std::max(std::abs(proof.gainRed - 1), std::abs(proof.gainBlue - 1)) > 0.01;
         ++round) {
        RETURN_ON_ERROR(gains.evenOut(trial, {std::pow(proof.gainRed, -0.7), 1, std::pow(proof.gainBlue, -0.7)}));
        LET_OR_RETURN(next, viewer.look());
        proof = next;
    }
    RETURN_ON_ERROR(requireUsable(proof));

    // The camera cuts off what lies outside its gamut, and its gains go in steps.
    const double before = fit.deltaE(ColourFit::Stage::Balanced);
    const double expected = withMatrix ? fit.deltaE(ColourFit::Stage::Corrected) : before;
    const double reached = proof.deltaE(ColourFit::Stage::AsSeen);
    if (reached <= expected + std::clamp((before - expected) / 2, 0.5, 1.0))
        return ColourCalibration{fit, proof};
    const bool isIgnored = withMatrix && std::abs(proof.deltaE(ColourFit::Stage::Balanced) - before) < 0.1 * before;
    return fail(
        ErrorKind::Mismatch,
        Text::tr("A new picture has a mean ΔE2000 of %1, where %2 was expected, so the settings were put back.")
                .arg(shownNumber(reached, 1), shownNumber(expected, 1)) +
            ' ' +
            (isIgnored ? Text::tr("The matrix has no effect. Many cameras apply it only in an RGB or YUV pixel format.")
                       : Text::tr("The range or the steps of the gains allow no better.")));
}

} // namespace

Features matrixFeatures(const Description& description) {
    Features features;
    for (const FeatureName name : Known::colourMatrix)
        features.push_back(description.find(name));
    return std::ranges::all_of(features, [](const Feature* own) { return own && own->writable(); }) ? features
                                                                                                    : Features();
}

bool usesColourMatrix(const Settings& settings) {
    const Assignments switches = matrixSwitches(*settings.description);
    return !switches.empty() && std::ranges::all_of(switches, [&](const Assignment& on) { return settings.holds(on); });
}

Result<ColourFit> measureColours(const ProcedureContext& context, const ChartMeasurement& chart) {
    ColourFit fit;
    const auto canDarken = [&](Camera& camera) {
        return camera.requireWritable() && camera.readAll(Ask::IfUnknown) &&
               std::ranges::all_of(darkening(camera.description()), [&](const Assignment& dark) {
                   const FeatureState& state = camera.settings()[*dark.feature];
                   return state.value && !state.whyUnavailable;
               });
    };
    if (!context.camera || !canDarken(*context.camera)) {
        LET_OR_RETURN(frames, takeLinearFrames(context));
        LET_OR_RETURN(patches, readChart(frames, chart.boxes));
        const double black = chart.black.value_or(0);
        return fitColours(patches, {black, black, black}, frames.front()->format().top());
    }
    return adjustByTrial(context, {}, {},
                         [&](Trial& trial) {
                             return prepareCamera(context, linearTone())
                                 .and_then([&] { return ChartViewer(trial, chart).look(); })
                                 .map([&](const ColourFit& seen) {
                                     fit = seen;
                                     return Adjusted();
                                 });
                         })
        .map([&](const Adjusted&) { return fit; });
}

Result<ColourCalibration> calibrateColours(const ProcedureContext& context, const ChartMeasurement& chart,
                                           ColourParts parts) {
    const Description& description = context.camera->description();
    RETURN_ON_ERROR(context.camera->readAll(Ask::IfUnknown));
    RETURN_ON_ERROR(requireManual(context.camera->settings(), {{Known::balanceWhiteAuto, Known::off}}));
    ColourCalibration calibration;
    return adjustByTrial(context, {}, balanceGains(description).all(),
                         [&](Trial& trial) {
                             return findColours(trial, chart, parts).map([&](const ColourCalibration& found) {
                                 calibration = found;
                                 return Adjusted();
                             });
                         })
        .map([&](const Adjusted&) { return calibration; });
}

} // namespace camtune
