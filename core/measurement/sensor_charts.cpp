#include "core/measurement/sensor_charts.h"

#include "core/base/text.h"

#include <cmath>

namespace camtune {
namespace {

void addTransferTraces(Chart& chart, const LinearModel& model, std::optional<int> colour) {
    QList<QPointF> measured;
    // Beyond saturation there is less noise than in the dark, which is not worth a stretch of the axis.
    for (const SeriesStep& step : model.steps)
        measured.emplace_back(step.signal(), std::max(0.0, step.shotVariance()));
    const double end = gainFitEnd * model.steps[model.peak].signal();
    chart.traces.push_back({TraceLook::Line, colour, {{0, 0}, {end, end * *model.figures.systemGain}}});
    chart.traces.push_back({TraceLook::Dots, colour, measured});
}

void addLinearityTraces(Chart& chart, const LinearModel& model, std::optional<int> colour, double unit) {
    QList<QPointF> errors = model.linearityErrors;
    for (QPointF& error : errors)
        error.rx() /= unit;
    chart.traces.push_back({TraceLook::Dots, colour, errors});
}

void addSnrTraces(Chart& chart, const LinearModel& model, std::optional<int> colour) {
    const double gain = *model.figures.systemGain;
    const auto at = [](double electrons, double variance) {
        return QPointF(electrons, 20 * std::log10(electrons / std::sqrt(variance)));
    };
    QList<QPointF> measured;
    for (const SeriesStep& step : std::span(model.steps).first(model.peak + 1))
        if (step.signal() >= gain && step.bright.variance > 0)
            measured << at(step.signal() / gain, step.bright.variance / (gain * gain));
    const double dark = model.darkVariance / (gain * gain);
    const double first = std::sqrt(dark + 0.25) + 0.5;
    const double last = model.steps[model.peak].signal() / gain;
    constexpr int pieces = 40;
    QList<QPointF> modelled;
    for (int i = 0; i <= pieces; ++i) {
        const double electrons = first * std::pow(last / first, static_cast<double>(i) / pieces);
        modelled << at(electrons, dark + electrons);
    }
    if (chart.traces.empty())
        chart.traces.push_back({TraceLook::Dashes, colour, {at(1, 1), at(last, last)}});
    chart.traces.push_back({TraceLook::Line, colour, modelled});
    chart.traces.push_back({TraceLook::Dots, colour, measured});
}

} // namespace

std::array<Chart, 3> sensorCharts(const SensorAnalysis& analysis) {
    Chart transfer{
        Text::tr("Photon transfer"),
        {{TraceLook::Dots, Text::tr("Measured")}, {TraceLook::Line, Text::tr("Fit up to 70 % of saturation")}},
        {Text::tr("Mean above dark (DN)")},
        {Text::tr("Variance above dark (DN²)")}};
    Chart linearity{Text::tr("Linearity"),
                    {{TraceLook::Dots, Text::tr("From 5 to 95 % of saturation")}},
                    {analysis.calibrated ? Text::tr("Light (photons per pixel)") : Text::tr("Exposure time (ms)")},
                    {Text::tr("Deviation from the fit (%)"), false, 0.5}};
    Chart snr{Text::tr("Signal-to-noise ratio"),
              {{TraceLook::Dots, Text::tr("Measured")},
               {TraceLook::Line, Text::tr("Linear model")},
               {TraceLook::Dashes, Text::tr("Ideal sensor")}},
              {Text::tr("Signal (e⁻)"), true},
              {"SNR (dB)"}};
    for (int channel = 0; channel < std::ssize(analysis.channels); ++channel) {
        const LinearModel& model = analysis.channels[channel];
        if (!model.figures.systemGain)
            continue;
        const auto colour =
            analysis.channels.size() > 1 ? std::optional(analysis.format.colourOf(channel)) : std::nullopt;
        addTransferTraces(transfer, model, colour);
        addLinearityTraces(linearity, model, colour, analysis.calibrated ? 1 : 1e6);
        addSnrTraces(snr, model, colour);
    }
    return {transfer, linearity, snr};
}

} // namespace camtune
