#include "core/capture/frame_source.h"

#include <algorithm>

namespace camtune {
namespace {

class BayerOrderFilter final : public SourceFilter {
public:
    BayerOrderFilter(SourcePtr source, Colours order) : SourceFilter(std::move(source)), order_(order) {}

    Result<QStringList> configure(const CameraOutput& output) override {
        shift_ = output.bayerShift;
        return SourceFilter::configure(output);
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        Result<Grab> grabbed = SourceFilter::grab(frame, timeout);
        if (grabbed == Grab::Delivered && frame.format().samplesPerPixel() == 1)
            frame.layout.format.colours = shifted(order_, shift_.x(), shift_.y());
        return grabbed;
    }

private:
    Colours order_;
    QPoint shift_;
};

} // namespace

Result<PacketTuning> FrameSource::tunePackets(const PacketRequest& /*request*/) {
    return onlyForGige();
}

SourcePtr withBayerOrder(SourcePtr source, Colours order) {
    return std::make_shared<BayerOrderFilter>(std::move(source), order);
}

Result<Grab> copyIntoFrame(std::span<const std::uint8_t> data, const FrameLayout& layout, Frame& frame) {
    if (const Result<> valid = layout.validate(); !valid)
        return fail(ErrorKind::Source, valid.error().message);
    // The last row need not have its padding.
    if (data.size() < layout.bytes() - (layout.stride != 0 ? layout.stride - layout.rowBytes() : 0))
        return Grab::Incomplete;
    frame.reshape(layout);
    std::copy_n(data.begin(), std::min(data.size(), frame.data.size()), frame.data.begin());
    frame.time = Clock::now();
    return Grab::Delivered;
}

} // namespace camtune
