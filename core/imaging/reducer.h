#pragma once

#include "core/imaging/frame.h"
#include "core/imaging/row_kernels.h"

#include <QImage>
#include <array>

namespace camtune {

/// Shrinks rows into a picture as they pass. Each output pixel averages the area that it covers, so nothing aliases.
/// A Bayer cell counts as one pixel of colour.
class Reducer {
public:
    /// `input` is even both ways for Bayer, and `output` is no larger than it, in cells. It must be RGB32.
    void begin(QSize input, Colours colours, QImage& output);
    /// The rows come in order. `shift` brings their samples to 16 bits.
    void add(std::span<const Sample> row, int shift);

private:
    /// The sums for one output row: of the even input rows and of the odd ones for Bayer, else of all in the first.
    using Sums = std::array<std::vector<Sample>, 2>;

    void clear(Sums& sums) const;
    void emitRow();

    Colours colours_ = Colours::Mono;
    QImage* output_ = nullptr;
    int rowsPerCell_ = 1;
    std::int64_t cellRows_ = 0;
    std::size_t samplesPerRow_ = 0;
    bool halving_ = false;
    int inputRow_ = 0;
    int outputRow_ = 0;
    Sums current_;
    Sums next_;
    std::vector<kernels::Pixel> pixels_;
    kernels::RowFilter filter_;
};

} // namespace camtune
