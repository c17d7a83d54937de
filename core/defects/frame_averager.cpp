#include "core/defects/frame_averager.h"

#include "core/base/text.h"
#include "core/defects/detection_kernels.h"

#include <bit>
#include <numeric>

namespace camtune {

Result<> FrameAverager::add(const Frame& frame) {
    if (count_ == 0) {
        layout_ = frame.layout;
        sums_.assign(layout_.samplesPerRow() * frame.height(), 0);
    }
    if (frame.layout.size != layout_.size || frame.format() != layout_.format)
        return fail(ErrorKind::Source, Text::tr("The frames differ in size or format, so they cannot be averaged."));
    std::vector<Sample> samples(layout_.samplesPerRow());
    for (int y = 0; y < frame.height(); ++y) {
        frame.readRow(y, 0, samples);
        kernels::addSamples(samples, sums_.data() + y * samples.size());
        if (count_ == 0 && (bitsSeen_ & 1) == 0)
            bitsSeen_ = std::accumulate(samples.begin(), samples.end(), bitsSeen_, std::bit_or());
    }
    ++count_;
    return {};
}

int FrameAverager::codeStep() const {
    return 1 << std::min(std::countr_zero(bitsSeen_), layout_.format.depth - 8);
}

} // namespace camtune
