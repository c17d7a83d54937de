#include "core/measurement/linear_model.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace camtune {
namespace {

constexpr double quantisationVariance = 1.0 / 12;
/// In DN². The standard takes this for any dark variance below it, which the quantisation makes meaningless.
constexpr double leastDarkVariance = 0.24;
constexpr int fewestFitSteps = 3;

/// Weighted least squares.
class StraightFit {
public:
    void add(double x, double y, double weight = 1) {
        ++count_;
        weights_ += weight;
        x_ += weight * x;
        y_ += weight * y;
        xx_ += weight * x * x;
        xy_ += weight * x * y;
    }

    int count() const { return count_; }
    bool hasSlope() const { return weights_ * xx_ - x_ * x_ > 1e-12 * weights_ * xx_; }
    double slopeThroughZero() const { return xx_ > 0 ? xy_ / xx_ : 0; }
    double slope() const { return (weights_ * xy_ - x_ * y_) / (weights_ * xx_ - x_ * x_); }
    double at(double x) const { return (y_ - slope() * x_) / weights_ + slope() * x; }

private:
    int count_ = 0;
    double weights_ = 0;
    double x_ = 0;
    double y_ = 0;
    double xx_ = 0;
    double xy_ = 0;
};

double highestSignalOf(const std::vector<SeriesStep>& steps) {
    return std::ranges::max(steps, {}, &SeriesStep::signal).signal();
}

/// From the right, the first step whose variance exceeds that of the two before it. So a spike further down does not
/// count.
std::size_t variancePeakOf(const std::vector<SeriesStep>& steps) {
    // Nor does a ripple in what little noise is left beyond saturation.
    const double least = stepNearest(steps, highestSignalOf(steps) / 2).bright.variance;
    for (std::size_t i = steps.size() - 1; i >= 2; --i)
        if (const double own = steps[i].bright.variance;
            own >= least && own > steps[i - 1].bright.variance && own > steps[i - 2].bright.variance)
            return i;
    return std::ranges::max_element(steps, {}, [](const SeriesStep& step) { return step.bright.variance; }) -
           steps.begin();
}

/// The variance falls after its peak by more than chance would have it, or pixels reach the top code.
bool saturatesAt(const std::vector<SeriesStep>& steps, std::size_t peak) {
    const ChannelLevels& atPeak = steps[peak].bright;
    const double fall = std::clamp(6 * std::sqrt(2 / atPeak.pixels), 0.02, 0.5);
    return std::ranges::any_of(std::span(steps).subspan(peak), [&](const SeriesStep& step) {
        return step.bright.variance < (1 - fall) * atPeak.variance || step.bright.atTop - step.dark.atTop >= 0.001;
    });
}

/// Dark current adds to the variance, so it is taken back to an exposure of 0.
double darkVarianceOf(const std::vector<SeriesStep>& steps) {
    std::map<double, double> byExposure;
    for (const SeriesStep& step : steps)
        byExposure[step.nanoseconds] = step.dark.variance;
    StraightFit fit;
    for (const auto& [nanoseconds, variance] : byExposure)
        fit.add(nanoseconds, variance);
    return fit.count() >= fewestFitSteps && fit.hasSlope() ? fit.at(0) : byExposure.begin()->second;
}

/// From 5 to 95 % of saturation. The weights make it a fit of the relative deviations.
void fitLinearity(LinearModel& model) {
    const double saturation = model.steps[model.peak].signal();
    std::vector<QPointF> within;
    StraightFit fit;
    for (const SeriesStep& step : std::span(model.steps).first(model.peak)) {
        if (step.signal() >= 0.05 * saturation && step.signal() <= 0.95 * saturation) {
            within.emplace_back(step.light, step.signal());
            fit.add(step.light, step.signal(), 1 / (step.signal() * step.signal()));
        }
    }
    if (fit.count() < fewestFitSteps || !fit.hasSlope() || fit.slope() <= 0 || fit.at(within.front().x()) <= 0)
        return;
    for (const QPointF point : within)
        model.linearityErrors.emplace_back(point.x(), 100 * (point.y() / fit.at(point.x()) - 1));
    const auto [least, most] = std::ranges::minmax(model.linearityErrors, {}, &QPointF::y);
    model.figures.linearityErrorMin = least.y();
    model.figures.linearityErrorMax = most.y();
}

/// A nonuniformity that is lost in the noise of the stack can have a variance below 0, and then counts as none.
void addNonuniformity(LinearModel& model, const SeriesStep& stack) {
    SensorFigures& figures = model.figures;
    const SpatialVariance& dark = *stack.dark.spatial;
    figures.dsnu = std::sqrt(std::max(0.0, dark.whole)) / *figures.systemGain;
    model.hotPixels = dark.hotPixels;
    model.dsnuWithoutHot = std::sqrt(std::max(0.0, dark.withoutHot)) / *figures.systemGain;
    if (stack.signal() > 0)
        figures.prnu = 100 * std::sqrt(std::max(0.0, stack.bright.spatial->fine - dark.fine)) / stack.signal();
}

} // namespace

const SeriesStep& stepNearest(const std::vector<SeriesStep>& steps, double signal) {
    return *std::ranges::min_element(steps, {},
                                     [&](const SeriesStep& step) { return std::abs(step.signal() - signal); });
}

LinearModel fitLinearModel(std::vector<SeriesStep> pairs, const std::vector<SeriesStep>& stacks, bool calibrated) {
    LinearModel model;
    model.steps = std::move(pairs);
    std::ranges::sort(model.steps, {}, &SeriesStep::light);
    const std::vector<SeriesStep>& steps = model.steps;
    if (steps.empty())
        return model;
    const std::size_t variancePeak = variancePeakOf(steps);
    const bool saturates = saturatesAt(steps, variancePeak);
    model.peak = saturates ? variancePeak : steps.size() - 1;
    const SeriesStep& peak = steps[model.peak];

    StraightFit transfer;
    StraightFit response;
    for (const SeriesStep& step : std::span(steps).first(model.peak)) {
        if (step.signal() <= gainFitEnd * peak.signal()) {
            transfer.add(step.signal(), step.shotVariance());
            response.add(step.light, step.signal());
        }
    }
    const double gain = transfer.slopeThroughZero();
    // A signal within the dark noise is no light at all.
    if (transfer.count() < fewestFitSteps || gain <= 0 || response.slopeThroughZero() <= 0 ||
        peak.signal() <= std::sqrt(peak.dark.variance))
        return model;

    SensorFigures& figures = model.figures;
    figures.systemGain = gain;
    const double electronsPerLight = response.slopeThroughZero() / gain;
    if (calibrated)
        figures.quantumEfficiency = 100 * electronsPerLight;
    const double darkVariance = darkVarianceOf(steps);
    model.darkNoiseUnresolved = darkVariance < leastDarkVariance;
    model.darkVariance = std::max(darkVariance, leastDarkVariance);
    figures.darkNoise = std::sqrt(model.darkVariance - quantisationVariance) / gain;
    if (saturates) {
        const double capacity = electronsPerLight * peak.light;
        // The signal at which the SNR is 1.
        const double threshold = std::sqrt(model.darkVariance / (gain * gain) + 0.25) + 0.5;
        figures.saturationCapacity = capacity;
        figures.snrMaxDb = 10 * std::log10(capacity);
        figures.dynamicRangeDb = 20 * std::log10(capacity / threshold);
        // Only once most of the shot noise is gone has the signal stopped rising.
        if (steps.back().shotVariance() < 0.25 * peak.shotVariance())
            figures.fullWell = highestSignalOf(steps) / gain;
    }
    fitLinearity(model);
    if (!stacks.empty())
        addNonuniformity(model, stepNearest(stacks, peak.signal() / 2));
    return model;
}

} // namespace camtune
