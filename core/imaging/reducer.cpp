#include "core/imaging/reducer.h"

#include <algorithm>

namespace camtune {

void Reducer::begin(QSize input, Colours colours, QImage& output) {
    const PixelFormat format{colours};
    colours_ = colours;
    output_ = &output;
    rowsPerCell_ = format.colourPeriod();
    cellRows_ = input.height() / rowsPerCell_;
    samplesPerRow_ = static_cast<std::size_t>(input.width()) * format.samplesPerPixel();
    halving_ = colours == Colours::Mono && input.width() % 2 == 0 && input.width() >= 2 * output.width();
    inputRow_ = 0;
    outputRow_ = 0;
    clear(current_);
    clear(next_);

    const auto cells = static_cast<std::size_t>(format.isBayer() || halving_ ? input.width() / 2 : input.width());
    if (pixels_.size() != cells || std::ssize(filter_.first) != output.width())
        filter_ = kernels::RowFilter::area(cells, output.width());
    pixels_.resize(cells);
}

void Reducer::clear(Sums& sums) const {
    // Each share is rounded down. Starting from their number makes a flat area come out at exactly its level.
    const auto shares = static_cast<Sample>(std::min<std::int64_t>(cellRows_ / output_->height() + 2, 255));
    for (int parity = 0; parity < rowsPerCell_; ++parity) {
        sums[parity].resize(samplesPerRow_);
        kernels::fill(shares, sums[parity]);
    }
}

void Reducer::add(std::span<const Sample> row, int shift) {
    // Positions count in 1 / outputs of a cell row, so that they are whole.
    const std::int64_t outputs = output_->height();
    const int parity = inputRow_ % rowsPerCell_;
    const std::int64_t begin = inputRow_++ / rowsPerCell_ * outputs - outputRow_ * cellRows_;
    const std::int64_t end = begin + outputs;
    const auto weightOf = [&](std::int64_t from, std::int64_t to) {
        return static_cast<Sample>(std::min<std::int64_t>(to * 65536 / cellRows_ - from * 65536 / cellRows_, 65535));
    };
    kernels::accumulate(row, shift, weightOf(begin, std::min(end, cellRows_)), current_[parity]);
    if (end > cellRows_)
        kernels::accumulate(row, shift, weightOf(0, end - cellRows_), next_[parity]);
    if (end >= cellRows_ && parity == rowsPerCell_ - 1)
        emitRow();
}

void Reducer::emitRow() {
    const std::span line(reinterpret_cast<kernels::Pixel*>(output_->scanLine(outputRow_++)), output_->width());
    const bool filtering = line.size() != pixels_.size();
    const std::span<kernels::Pixel> cells = filtering ? pixels_ : line;
    if (rowsPerCell_ == 2) {
        const int redRow = colours_ == Colours::BayerRG || colours_ == Colours::BayerGR ? 0 : 1;
        kernels::bayerCellPixels(current_[redRow], current_[1 - redRow],
                                 shifted(colours_, 0, redRow) == Colours::BayerRG, cells);
    } else if (colours_ != Colours::Mono) {
        kernels::colourPixels(current_[0], colours_ == Colours::Rgb, cells);
    } else if (halving_) {
        kernels::greyPixelsHalved(current_[0], cells);
    } else {
        kernels::greyPixels(current_[0], cells);
    }
    if (filtering)
        kernels::filterRow(cells, filter_, line);
    std::swap(current_, next_);
    clear(next_);
}

} // namespace camtune
