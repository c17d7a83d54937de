#include "core/defects/detection.h"

#include "core/base/text.h"
#include "core/defects/detection_kernels.h"

#include <QSet>
#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <numeric>

namespace camtune {
namespace {

/// In pixels of one colour. It gives the noise to about 2 %.
constexpr int tileSide = 48;

/// At an edge the neighbourhood moves inwards, so that a pixel there has eight different neighbours too.
int neighbourOf(int position, int offset, int length) {
    return position + offset >= 0 && position + offset < length ? position + offset : position - 2 * offset;
}

/// Works through the frame in bands one tile high.
class DeviationMeter {
public:
    DeviationMeter(const FrameAverager& frames, DefectKind kind)
        : frames_(frames), format_(frames.layout().format), sign_(kind == DefectKind::Hot ? 1 : -1),
          length_(static_cast<int>(frames.layout().samplesPerRow())), down_(format_.colourPeriod()),
          across_(down_ * format_.samplesPerPixel()) {}

    Deviations measure() {
        const int height = frames_.layout().size.height();
        result_.layout = frames_.layout();
        const int bands = std::max(1, height / (tileSide * down_));
        const int tiles = std::max(1, length_ / (tileSide * across_));
        for (int band = 0; band < bands; ++band) {
            top_ = band * height / bands;
            bottom_ = (band + 1) * height / bands;
            computeResiduals();
            for (int tile = 0; tile < tiles; ++tile)
                for (int phase = 0; phase < across_ * down_; ++phase)
                    examine({tile * length_ / tiles + phase % across_, (tile + 1) * length_ / tiles,
                             top_ + phase / across_});
            if (result_.candidates.size() > 2 * Deviations::mostCandidates)
                keepWorst();
        }
        keepWorst();
        result_.meanLevel /= static_cast<double>(length_) * height * frames_.count() * format_.top();
        return std::move(result_);
    }

private:
    /// The samples of one colour in one tile.
    struct Patch {
        int first;
        int end;
        int top;
    };

    const float* paddedRow(int y) {
        auto& [held, padded] = rows_.at(y % rows_.size());
        if (padded.empty() || held != y) {
            const std::span sums = frames_.row(y);
            padded.resize(length_ + 2 * across_);
            std::ranges::transform(sums, padded.begin() + across_, [](std::uint32_t sum) {
                return static_cast<float>(static_cast<std::int32_t>(sum));
            });
            for (int i = 0; i < across_; ++i) {
                padded[i] = padded[i + 3 * across_];
                padded[length_ + across_ + i] = padded[length_ - 2 * across_ + i];
            }
            held = y;
        }
        return padded.data() + across_;
    }

    void computeResiduals() {
        const int height = frames_.layout().size.height();
        residuals_.resize(static_cast<std::size_t>(length_) * (bottom_ - top_));
        for (int y = top_; y < bottom_; ++y) {
            result_.meanLevel +=
                static_cast<double>(std::reduce(frames_.row(y).begin(), frames_.row(y).end(), std::uint64_t{0}));
            kernels::medianResiduals(
                {paddedRow(neighbourOf(y, -down_, height)), paddedRow(y), paddedRow(neighbourOf(y, down_, height))},
                across_, sign_, std::span(residuals_).subspan(static_cast<std::size_t>(y - top_) * length_, length_));
        }
    }

    template <class Visit>
    void forEach(Patch patch, const Visit& visit) const {
        for (int y = patch.top; y < bottom_; y += down_) {
            const float* row = residuals_.data() + static_cast<std::size_t>(y - top_) * length_;
            for (int i = patch.first; i < patch.end; i += across_)
                visit(row[i], i, y);
        }
    }

    /// From the side that is searched alone, since the other may be cut off at black or white. Outliers are left out.
    float noiseOf(Patch patch) const {
        float count = 0;
        float sum = 0;
        forEach(patch, [&](float residual, int, int) {
            ++count;
            sum += residual + std::abs(residual);
        });
        // Without the rounding error, an almost noiseless sensor would have every flicker of one code stand out.
        const float rounding = static_cast<float>(frames_.count() * frames_.codeStep() * frames_.codeStep()) / 12;
        const float meanToDeviation = std::sqrt(std::numbers::pi_v<float> / 2);
        float noise = meanToDeviation * sum / count + std::sqrt(rounding);
        for (int round = 0; round < 2; ++round) {
            float squares = 0;
            forEach(patch, [&, limit = 4 * noise](float residual, int, int) {
                const float rise = residual + std::abs(residual);
                squares += residual < limit ? rise * rise : 0;
            });
            noise = std::sqrt(squares / 2 / count + rounding);
        }
        return noise;
    }

    void examine(Patch patch) {
        const float noise = noiseOf(patch);
        const auto binsPerDoubling = static_cast<float>(static_cast<double>(result_.histogram.size()) /
                                                        std::log2(mostThreshold / Deviations::histogramStart));
        forEach(patch, [&, least = static_cast<float>(Deviations::histogramStart) * noise](float residual, int i,
                                                                                           int y) {
            if (residual < least)
                return;
            ++result_.histogram[std::min(static_cast<std::size_t>(binsPerDoubling * std::log2(residual / least)),
                                         result_.histogram.size() - 1)];
            if (residual / noise >= leastThreshold)
                result_.candidates.push_back({{i / format_.samplesPerPixel(), y},
                                              residual / noise,
                                              sign_ * residual / static_cast<float>(frames_.count() * format_.top())});
        });
    }

    void keepWorst() {
        std::ranges::stable_sort(result_.candidates, std::greater(), &Candidate::sigmas);
        result_.candidates.resize(std::min(result_.candidates.size(), Deviations::mostCandidates));
    }

    const FrameAverager& frames_;
    PixelFormat format_;
    float sign_;
    int length_;
    int down_;   ///< Rows to the next pixel of the same colour.
    int across_; ///< Samples to it.
    int top_ = 0;
    int bottom_ = 0;
    std::array<std::pair<int, std::vector<float>>, 7> rows_;
    std::vector<float> residuals_;
    Deviations result_;
};

/// The lines in which more pixels are bad than chance or a cluster would explain.
std::vector<int> badLines(std::span<const Candidate> pixels, int (QPoint::*coordinate)() const, int lineLength) {
    std::map<int, int> counts;
    for (const Candidate& candidate : pixels)
        ++counts[(candidate.pixel.*coordinate)()];
    std::vector<int> lines;
    for (const auto& [line, count] : counts)
        if (count >= std::max(16, lineLength / 8))
            lines.push_back(line);
    return lines;
}

} // namespace

QString toText(DefectKind kind) {
    return kind == DefectKind::Hot ? Text::tr("Hot") : Text::tr("Dead");
}

Findings Deviations::above(double threshold) const {
    const std::span passing(candidates.begin(),
                            std::ranges::partition_point(
                                candidates, [&](const Candidate& candidate) { return candidate.sigmas >= threshold; }));
    Findings found{
        {}, badLines(passing, &QPoint::x, layout.size.height()), badLines(passing, &QPoint::y, layout.size.width())};
    QSet<QPoint> bad;
    for (const Candidate& candidate : passing) {
        // The three colours of an RGB pixel are one defect.
        if (!bad.contains(candidate.pixel) && !std::ranges::binary_search(found.badColumns, candidate.pixel.x()) &&
            !std::ranges::binary_search(found.badRows, candidate.pixel.y()))
            found.pixels.push_back(candidate);
        bad.insert(candidate.pixel);
    }
    const int reach = layout.format.colourPeriod();
    for (Candidate& candidate : found.pixels)
        for (int around = 0; around < 9; ++around)
            candidate.clustered |=
                around != 4 && bad.contains(candidate.pixel + reach * QPoint(around % 3 - 1, around / 3 - 1));
    return found;
}

Result<Deviations> measureDeviations(const FrameAverager& frames, DefectKind kind) {
    constexpr int leastSide = 16;
    if (std::min(frames.layout().size.width(), frames.layout().size.height()) < leastSide)
        return badInput(Text::tr("A search needs frames of at least %1 pixels each way.").arg(leastSide));
    return DeviationMeter(frames, kind).measure();
}

} // namespace camtune
