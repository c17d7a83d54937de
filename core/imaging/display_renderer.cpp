#include "core/imaging/display_renderer.h"

#include <algorithm>
#include <cmath>
#include <opencv2/imgproc.hpp>

namespace camtune {
namespace {

/// Up to this scale a Bayer cell is shown as one pixel. It is then enlarged a little, which the eye does not see.
constexpr double largestCellScale = 0.6;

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

} // namespace

void DisplayRenderer::prepareTone(const DisplayRequest& request, const PixelFormat& format,
                                  const std::optional<std::pair<int, int>>& stretched) {
    tone_.resize(request.tone || stretched ? format.top() + 1 : 0);
    const auto [black, white] = stretched.value_or(std::pair(0, format.top() + 1));
    for (int code = 0; code < std::ssize(tone_); ++code) {
        const double level = static_cast<double>(code - black) / (white - black);
        tone_[code] =
            static_cast<Sample>(std::clamp((request.tone ? request.tone->output(level) : level) * 65536, 0.0, 65535.0));
    }
}

void DisplayRenderer::render(const Frame& frame, const DisplayRequest& request, DisplayPicture& picture) {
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

    const bool demosaicing = mosaic && !byCells;
    if (demosaicing)
        mosaic_.resize(static_cast<std::size_t>(region.width()) * region.height());
    else if (!region.isEmpty())
        reducer_.begin(region.size(), format.isBayer() && !mosaic ? Colours::Mono : format.colours, picture.image);
    counter_.begin(format);
    picture.stretched = request.stretch ? std::optional(stretchFor(histogramOf(frame))) : std::nullopt;
    prepareTone(request, format, picture.stretched);
    if (request.clipping)
        clipping_.begin(region.size(), size, format);
    if (request.overview)
        overview_.begin(frame.layout, picture.overview);
    else
        picture.overview = QImage();
    row_.resize(frame.layout.samplesPerRow());
    const auto samples = static_cast<std::size_t>(format.samplesPerPixel());
    const std::span visible = std::span(row_).subspan(region.x() * samples, region.width() * samples);
    const int shift = tone_.empty() ? 16 - format.depth : 0;

    for (int y = 0; y < frame.height(); ++y) {
        frame.readRow(y, 0, row_);
        counter_.count(row_, y);
        if (request.overview)
            overview_.add(row_, y);
        if (y < region.top() || y > region.bottom())
            continue;
        correctDefects(row_, y, request, format);
        if (request.clipping)
            clipping_.add(visible, y - region.top());
        if (!tone_.empty())
            kernels::lookUp(tone_.data(), visible);
        if (demosaicing)
            kernels::narrowToBytes(visible, 8 - shift, mosaic_.data() + (y - region.top()) * visible.size());
        else
            reducer_.add(visible, shift);
    }
    counter_.finish(picture.histogram);
    if (demosaicing)
        demosaic(format.colours, region.size(), picture.image);
    if (request.clipping)
        clipping_.paint(picture.image);
}

void DisplayRenderer::demosaic(Colours colours, QSize size, QImage& image) {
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

QImage renderWhole(const Frame& frame) {
    DisplayPicture picture;
    DisplayRenderer().render(frame, {}, picture);
    return picture.image;
}

} // namespace camtune
