#include "widgets/gamma/curve_histogram.h"

#include "core/tone/input_recovery.h"

#include <QTimer>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace camtune {
namespace {

constexpr std::size_t plottedBins = 128;
/// One for each code at 8 bits, which is as fine as the table is.
constexpr std::size_t recoveredBins = 256;

template <class Count>
std::vector<double> rebinned(const std::vector<Count>& counts, std::size_t bins) {
    std::vector<double> result(bins);
    for (std::size_t i = 0; i < counts.size(); ++i)
        result[i * bins / counts.size()] += counts[i];
    return result;
}

std::vector<double> throughCurve(const std::vector<double>& input, const ToneResponse& response) {
    constexpr int samplesPerBin = 16;
    std::vector<double> output(plottedBins);
    for (int i = 0; i < std::ssize(input) * samplesPerBin; ++i)
        output[std::min(
            static_cast<std::size_t>(response.output((i + 0.5) / samplesPerBin / static_cast<double>(input.size())) *
                                     plottedBins),
            plottedBins - 1)] += input[i / samplesPerBin] / samplesPerBin;
    return output;
}

} // namespace

CurveHistogram::CurveHistogram(GammaModel& model, LiveFeed& feed, CurvePlot& plot)
    : QObject(&plot), model_(model), feed_(feed), plot_(plot), response_(model.response()) {
    connect(&feed, &LiveFeed::displayedChanged, this, [this] { stale_ = true; });
    connect(&model, &GammaModel::changed, this, [this] {
        if (const ToneResponse now = model_.response(); std::exchange(response_, now) != now) {
            stale_ = stale_ || !model_.actsOnFrames();
            changedAt_ = Clock::now();
            framesAtChange_ = feed_.counts().received;
        }
    });
    // A chart costs more to draw than the picture, and nobody reads it twenty times a second.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &CurveHistogram::refresh);
    timer->start(125ms);
}

void CurveHistogram::setLogarithmic(bool logarithmic) {
    logarithmic_ = logarithmic;
    draw();
}

void CurveHistogram::refresh() {
    const DisplayedFrame& displayed = feed_.displayed();
    if (!stale_ || !plot_.isVisible())
        return;
    if (!displayed.frame) {
        counts_ = {};
        Q_EMIT clippingChanged(NAN, NAN);
        return draw();
    }
    // A frame does not say which table made it. The first to arrive after a change may have been read out before it.
    constexpr Duration readOut = 150ms;
    const bool unsure = !model_.isSettled() || displayed.frame->time < changedAt_ + readOut ||
                        (feed_.mode() == LiveFeed::Mode::Live && feed_.counts().received == framesAtChange_ + 1);
    if (model_.actsOnFrames() && !counts_.input.empty() && unsure)
        return;
    measure(displayed.picture->histogram);
    draw();
}

void CurveHistogram::measure(const Histogram& histogram) {
    const bool bayer = histogram.format.isBayer();
    std::vector colours(std::min<std::size_t>(histogram.channels.size(), 3), std::vector<double>(recoveredBins));
    std::vector<double> all(recoveredBins);
    double black = 0;
    double white = 0;
    for (std::size_t channel = 0; channel < histogram.channels.size(); ++channel) {
        const int colour = histogram.format.colourOf(static_cast<int>(channel));
        const std::vector<double> bins = rebinned(histogram.channels[channel], recoveredBins);
        for (std::size_t bin = 0; bin < recoveredBins; ++bin) {
            colours[colour][bin] += bins[bin] * (bayer && colour == 1 ? 0.5 : 1);
            all[bin] += bins[bin];
        }
        black += histogram.channels[channel].front();
        white += histogram.channels[channel].back();
    }
    const double percent = 100 / std::accumulate(all.begin(), all.end(), 0.0);
    Q_EMIT clippingChanged(black * percent, white * percent);

    const bool afterCurve = response_.enabled && model_.actsOnFrames();
    counts_ = {{},
               afterCurve          ? rebinned(all, plottedBins)
               : response_.enabled ? throughCurve(all, response_)
                                   : std::vector<double>(),
               {}};
    for (const std::vector<double>& colour : colours) {
        const RecoveredInput input = afterCurve ? recoverInput(colour, response_) : RecoveredInput{colour, {}};
        counts_.input.push_back(rebinned(input.counts, plottedBins));
        counts_.unknown = input.unknown;
    }
}

void CurveHistogram::draw() {
    stale_ = false;
    CurvePlot::Histograms heights = counts_;
    const auto scale = [this](std::span<std::vector<double>> bands) {
        double peak = 1;
        for (const std::vector<double>& band : bands)
            peak = std::accumulate(band.begin(), band.end(), peak, std::ranges::max);
        // The logarithmic scale spans four decades below the peak.
        for (std::vector<double>& band : bands)
            for (double& height : band)
                height = 0.92 * (logarithmic_ ? std::log1p(1e4 * height / peak) / std::log1p(1e4) : height / peak);
    };
    scale(heights.input);
    scale({&heights.output, 1});
    plot_.showHistograms(std::move(heights));
}

} // namespace camtune
