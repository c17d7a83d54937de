#include "core/imaging/display_renderer.h"

#include "core/imaging/display_aids.h"
#include "core/imaging/histogram_counter.h"
#include "core/imaging/reducer.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <opencv2/imgproc.hpp>
#include <thread>

namespace camtune {
namespace {

/// Up to this scale a Bayer cell is shown as one pixel. It is then enlarged a little, which the eye does not see.
constexpr double largestCellScale = 0.6;
/// For fewer, starting a thread and adding up its counts take much of what it saves.
constexpr std::size_t leastSamplesPerThread = 1'000'000;

/// Grown to whole cells, with one more around them for the demosaic, and cut to the frame.
QRect alignedRegion(const Frame& frame, const DisplayRequest& request) {
    const QRect whole({}, frame.layout.size);
    const QRect wanted = request.region.value_or(whole) & whole;
    if (wanted.isEmpty())
        return {};
    return QRect(QPoint((wanted.left() & ~1) - 2, (wanted.top() & ~1) - 2),
                 QPoint((wanted.right() | 1) + 2, (wanted.bottom() | 1) + 2)) &
           whole;
}

void correctDefects(std::span<Sample> row, int y, const DisplayRequest& request, const PixelFormat& format) {
    const std::ptrdiff_t samples = format.samplesPerPixel();
    const std::ptrdiff_t reach = format.isBayer() ? 2 : samples;
    for (const QPoint defect : request.defects) {
        for (std::ptrdiff_t i = defect.x() * samples; defect.y() == y && i < (defect.x() + 1) * samples; ++i) {
            const std::ptrdiff_t left = i >= reach ? i - reach : i + reach;
            const std::ptrdiff_t right = i + reach < std::ssize(row) ? i + reach : left;
            if (i < std::ssize(row) && std::max(left, right) < std::ssize(row))
                row[i] = static_cast<Sample>((row[left] + row[right]) / 2);
        }
    }
}

std::pair<int, int> stretchFor(const Histogram& histogram) {
    // At most 16 times, so that the noise of a dark frame does not drown its hot pixels.
    const int top = histogram.format.top();
    const int leastSpan = top / 16;
    const int black = std::min(qRound(histogram.percentile(0.001) * top), top - leastSpan);
    return {black, std::max(qRound(histogram.percentile(0.999) * top), black + leastSpan)};
}

/// The frame's memory from about the start of a row to the next, even where rows begin in mid-byte.
std::span<const std::uint8_t> memoryOfRow(const Frame& frame, int y) {
    const std::size_t length = frame.data.size() / frame.height();
    return y < frame.height() ? std::span(frame.data).subspan(y * length, length) : std::span<const std::uint8_t>();
}

/// The row in the frame's own memory if it needs no unpacking, else a copy in `buffer`.
std::span<const Sample> samplesOfRow(const Frame& frame, int y, std::span<Sample> buffer) {
    const PixelFormat& format = frame.format();
    if (format.packing == Packing::None && format.depth > 8 && frame.layout.stride % alignof(Sample) == 0) {
        const std::span own(reinterpret_cast<const Sample*>(frame.row(y)), buffer.size());
        if (kernels::largest(own) <= format.top())
            return own;
    }
    frame.readRow(y, 0, buffer);
    return buffer;
}

} // namespace

class DisplayRenderer::Pass {
public:
    explicit Pass(int threads) : workers_(std::max(1, threads)) {}

    void render(const Frame& frame, const DisplayRequest& request, DisplayPicture& picture);

private:
    /// What each thread has to itself.
    struct alignas(64) Worker {
        HistogramCounter counter;
        Reducer reducer;
        std::vector<Sample> row;
    };

    void prepareTone(const DisplayRequest& request, const PixelFormat& format,
                     const std::optional<std::pair<int, int>>& stretched);
    void shareOut(std::span<Worker> workers, const Frame& frame, const DisplayRequest& request);
    void renderStripe(Worker& worker, const Frame& frame, const DisplayRequest& request, int top, int end);
    void demosaic(Colours colours, QSize size, QImage& image);

    std::vector<Worker> workers_;
    QRect region_;
    RowMap rows_;
    bool demosaicing_ = false;
    ClippingMarks clipping_;
    Overview overview_;
    std::vector<Sample> tone_;
    std::vector<std::uint8_t> mosaic_;
    std::vector<std::uint8_t> fullSize_;
};

void DisplayRenderer::Pass::prepareTone(const DisplayRequest& request, const PixelFormat& format,
                                        const std::optional<std::pair<int, int>>& stretched) {
    tone_.resize(request.tone || stretched ? format.top() + 1 : 0);
    const auto [black, white] = stretched.value_or(std::pair(0, format.top() + 1));
    for (int code = 0; code < std::ssize(tone_); ++code) {
        const double level = static_cast<double>(code - black) / (white - black);
        tone_[code] =
            static_cast<Sample>(std::clamp((request.tone ? request.tone->output(level) : level) * 65536, 0.0, 65535.0));
    }
}

void DisplayRenderer::Pass::render(const Frame& frame, const DisplayRequest& request, DisplayPicture& picture) {
    const PixelFormat& format = frame.format();
    QRect region = alignedRegion(frame, request);
    const bool mosaic = format.isBayer() && request.demosaic && region.width() > 2 && region.height() > 2;
    const bool byCells = mosaic && request.scale <= largestCellScale;
    if (byCells)
        region.setSize({region.width() & ~1, region.height() & ~1});
    const double scale = std::min(request.scale, byCells ? 0.5 : 1.0);
    const QSize size = region.isEmpty() ? QSize(0, 0) : (QSizeF(region.size()) * scale).toSize().expandedTo({1, 1});
    if (picture.image.size() != size)
        picture.image = QImage(size, QImage::Format_RGB32);
    picture.region = region;
    picture.scale = request.scale;

    region_ = region;
    rows_ = {byCells ? 2 : 1, region.height() / (byCells ? 2 : 1), size.height()};
    demosaicing_ = mosaic && !byCells;
    if (demosaicing_)
        mosaic_.resize(static_cast<std::size_t>(region.width()) * region.height());
    const std::span workers = std::span(workers_).first(std::clamp<std::size_t>(
        frame.layout.samplesPerRow() * frame.height() / leastSamplesPerThread, 1, workers_.size()));
    for (Worker& worker : workers) {
        worker.counter.begin(format);
        worker.row.resize(frame.layout.samplesPerRow());
        if (!demosaicing_ && !region.isEmpty())
            worker.reducer.begin(region.width(), rows_, format.isBayer() && !mosaic ? Colours::Mono : format.colours,
                                 picture.image);
    }
    picture.stretched = request.stretch ? std::optional(stretchFor(histogramOf(frame))) : std::nullopt;
    prepareTone(request, format, picture.stretched);
    if (request.clipping)
        clipping_.begin(region.size(), size, format);
    if (request.overview)
        overview_.begin(frame.layout, picture.overview);
    else
        picture.overview = QImage();

    shareOut(workers, frame, request);
    for (const Worker& helper : workers.subspan(1))
        workers.front().counter.add(helper.counter);
    workers.front().counter.finish(picture.histogram);
    if (demosaicing_)
        demosaic(format.colours, region.size(), picture.image);
    if (request.clipping)
        clipping_.paint(picture.image);
}

void DisplayRenderer::Pass::shareOut(std::span<Worker> workers, const Frame& frame, const DisplayRequest& request) {
    // Threads take stripes as they get free. The stripes shrink, so that there are few, and all threads end together.
    const auto endOfStripe = [height = frame.height(), threads = static_cast<int>(workers.size())](int top) {
        constexpr int leastRows = 16;
        // Even, so that no stripe begins in the middle of a cell.
        return threads == 1 ? height : std::min(height, top + std::max(leastRows, (height - top) / (3 * threads) & ~1));
    };
    std::atomic<int> next = 0;
    const auto work = [&](Worker& worker) {
        for (int top = next; top < frame.height(); top = next)
            if (next.compare_exchange_strong(top, endOfStripe(top)))
                renderStripe(worker, frame, request, top, endOfStripe(top));
    };
    // New threads cost little, and have the caller's priority, which those of a pool would not.
    std::vector<std::jthread> helpers;
    for (Worker& worker : workers.subspan(1))
        helpers.emplace_back(work, std::ref(worker));
    work(workers.front());
}

/// A stripe counts its own rows, and draws the rows of the picture that begin in it. To finish the last of those, it
/// reads on into the next stripe.
void DisplayRenderer::Pass::renderStripe(Worker& worker, const Frame& frame, const DisplayRequest& request, int top,
                                         int end) {
    const PixelFormat& format = frame.format();
    const auto samples = static_cast<std::size_t>(format.samplesPerPixel());
    const auto visiblePartOf = [&](auto row) { return row.subspan(region_.x() * samples, region_.width() * samples); };
    const bool changesRows = !tone_.empty() || !request.defects.empty();
    const FlatMap* flat = request.flat && request.flat->fits(frame.layout) ? request.flat.get() : nullptr;
    const int shift = tone_.empty() ? 16 - format.depth : 0;
    const int firstLine = rows_.firstLineFrom(top - region_.top());
    const int endLine = rows_.firstLineFrom(end - region_.top());
    const bool draws = firstLine < endLine;
    const int drawFrom = draws ? region_.top() + rows_.firstRowOf(firstLine) : 0;
    const int drawEnd = draws ? region_.top() + rows_.endRowOf(endLine - 1) : 0;
    if (draws && !demosaicing_)
        worker.reducer.seek(firstLine);

    for (int y = top; y < std::max(end, drawEnd); ++y) {
        if (changesRows)
            frame.readRow(y, 0, worker.row);
        const std::span<const Sample> whole = changesRows ? worker.row : samplesOfRow(frame, y, worker.row);
        if (y < end) {
            worker.counter.count(whole, y, memoryOfRow(frame, y + 1));
            if (request.overview)
                overview_.add(whole, y);
        }
        if (y < region_.top() || y > region_.bottom())
            continue;
        const int row = y - region_.top();
        std::span<const Sample> visible = visiblePartOf(whole);
        if (flat) {
            const std::size_t first =
                ((flat->rows == 1 ? 0 : y) * static_cast<std::size_t>(flat->width) + region_.x()) * samples;
            const std::span corrected = visiblePartOf(std::span(worker.row));
            kernels::flatten(visible, format.depth, &flat->darks[first], flat->darkShift, &flat->gains[first],
                             corrected.data());
            visible = corrected;
        }
        correctDefects(worker.row, y, request, format);
        if (request.clipping && clipping_.lineOf(row) >= firstLine && clipping_.lineOf(row) < endLine)
            clipping_.add(visible, row);
        if (!tone_.empty())
            kernels::lookUp(tone_.data(), visiblePartOf(std::span(worker.row)));
        if (demosaicing_ && y < end)
            kernels::narrowToBytes(visible, 8 - shift, mosaic_.data() + row * visible.size());
        else if (!demosaicing_ && y >= drawFrom && y < drawEnd)
            worker.reducer.add(visible, shift);
    }
}

void DisplayRenderer::Pass::demosaic(Colours colours, QSize size, QImage& image) {
    // OpenCV's two-letter Bayer names are shifted by a cell, so only the four-letter ones are used.
    const int conversion = colours == Colours::BayerRG   ? cv::COLOR_BayerRGGB2BGRA
                           : colours == Colours::BayerGR ? cv::COLOR_BayerGRBG2BGRA
                           : colours == Colours::BayerGB ? cv::COLOR_BayerGBRG2BGRA
                                                         : cv::COLOR_BayerBGGR2BGRA;
    const cv::Mat source(size.height(), size.width(), CV_8UC1, mosaic_.data());
    cv::Mat target(image.height(), image.width(), CV_8UC4, image.bits(), image.bytesPerLine());
    if (size == image.size()) {
        cv::cvtColor(source, target, conversion);
        return;
    }
    // Demosaicing has smoothed the picture, and it shrinks by less than half, so bilinear does not alias.
    fullSize_.resize(mosaic_.size() * 4);
    cv::Mat full(source.size(), CV_8UC4, fullSize_.data());
    cv::cvtColor(source, full, conversion);
    cv::resize(full, target, target.size(), 0, 0, cv::INTER_LINEAR);
}

DisplayRenderer::DisplayRenderer(int threads) : pass_(std::make_unique<Pass>(threads)) {}

DisplayRenderer::~DisplayRenderer() = default;

void DisplayRenderer::render(const Frame& frame, const DisplayRequest& request, DisplayPicture& picture) {
    pass_->render(frame, request, picture);
}

int DisplayRenderer::usefulThreads() {
    // One core is left to the window, which otherwise stalls for longer. On a large computer the rest are left to the
    // grabber, and to whatever runs beside CamTune.
    return std::clamp(static_cast<int>(std::thread::hardware_concurrency()) - 1, 1, 4);
}

QImage renderWhole(const Frame& frame) {
    DisplayPicture picture;
    DisplayRenderer().render(frame, {}, picture);
    return picture.image;
}

} // namespace camtune
