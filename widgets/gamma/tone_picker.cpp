#include "widgets/gamma/tone_picker.h"

#include "core/tone/input_recovery.h"

#include <algorithm>

namespace camtune {

TonePicker::TonePicker(GammaModel& model, LiveView& view) : model_(model), view_(view) {
    view.addOverlay(*this);
}

double TonePicker::inputOf(double code) const {
    const double level = (code + 0.5) / (view_.frame()->format().top() + 1);
    return model_.actsOnFrames() ? inputFor(level, model_.response()) : level;
}

std::optional<double> TonePicker::hoveredInput() const {
    const auto pixel = view_.hoveredPixel();
    if (!pixel)
        return std::nullopt;
    const std::vector<Sample> samples = view_.frame()->pixel(pixel->x(), pixel->y());
    return inputOf(samples[samples.size() / 2]);
}

bool TonePicker::click(QPointF position, Qt::KeyboardModifiers /*modifiers*/) {
    if (!active_)
        return false;
    const Histogram around =
        histogramOf(*view_.frame(), QRect(view_.transform().pixelAt(position) - QPoint(3, 3), QSize(6, 6)));
    std::vector<double> inputs;
    for (std::size_t channel = 0; channel < around.channels.size(); ++channel)
        if (const ChannelStatistics statistics = around.statistics(channel); statistics.count > 0)
            inputs.push_back(inputOf(statistics.mean));
    if (!inputs.empty())
        Q_EMIT picked(std::ranges::min(inputs), std::ranges::max(inputs));
    return true;
}

std::optional<Qt::CursorShape> TonePicker::cursorAt(QPointF /*position*/) {
    return active_ ? std::optional(Qt::CrossCursor) : std::nullopt;
}

} // namespace camtune
