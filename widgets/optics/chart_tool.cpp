#include "widgets/optics/chart_tool.h"

#include "widgets/view/overlay_painting.h"

namespace camtune {

void ChartTool::setActive(bool active) {
    isActive_ = active;
    view_.update();
}

void ChartTool::clear() {
    corners_.clear();
    shifts_ = {};
    release();
}

void ChartTool::setBoxShare(double share) {
    share_ = share;
    view_.update();
}

Result<ChartBoxes> ChartTool::boxes() const {
    const std::array next{tr("Click the brown patch in the chart's corner, which is called dark skin."),
                          tr("Click the bluish green patch at the other end of that row."),
                          tr("Click the black patch."), tr("Click the white patch.")};
    if (corners_.size() < next.size())
        return badInput(next.at(corners_.size()));
    return boxesOfChart({corners_[0], corners_[1], corners_[2], corners_[3]}, share_).map([this](ChartBoxes all) {
        for (std::size_t patch = 0; patch < all.size(); ++patch)
            all.at(patch).translate(shifts_.at(patch).toPoint());
        return all;
    });
}

void ChartTool::paint(QPainter& painter) {
    if (!isActive_)
        return;
    const Result<ChartBoxes> all = boxes();
    withRim(painter, QPen(Qt::white, 1.5), [&] {
        for (std::size_t patch = 0; all && patch < all->size(); ++patch)
            painter.drawRect(view_.transform().toWidget(QRectF(all->at(patch))));
    });
    withRim(painter, QPen(overlayAmber, 2), [&] {
        for (const QPointF corner : corners_)
            painter.drawEllipse(view_.transform().toWidget(corner), 3, 3);
    });
}

std::optional<int> ChartTool::patchAt(QPointF position) const {
    const Result<ChartBoxes> all = boxes();
    for (int patch = 0; isActive_ && all && patch < ColourChecker::patches; ++patch)
        if (view_.transform().toWidget(QRectF(all->at(patch))).adjusted(-3, -3, 3, 3).contains(position))
            return patch;
    return std::nullopt;
}

bool ChartTool::press(QPointF position) {
    const std::optional<int> patch = patchAt(position);
    dragged_ = patch.value_or(0);
    draggedFrom_ = view_.transform().toFrame(position);
    return patch.has_value();
}

void ChartTool::drag(QPointF position) {
    constexpr std::array cornerPatches{0, ColourChecker::columns - 1, ColourChecker::black, ColourChecker::white};
    const QPointF now = view_.transform().toFrame(position);
    const auto corner = static_cast<std::size_t>(std::ranges::find(cornerPatches, dragged_) - cornerPatches.begin());
    (corner < corners_.size() ? corners_[corner] : shifts_.at(dragged_)) += now - std::exchange(draggedFrom_, now);
}

void ChartTool::release() {
    view_.update();
    Q_EMIT changed();
}

bool ChartTool::click(QPointF position, Qt::KeyboardModifiers /*modifiers*/) {
    if (!isActive_ || boxes())
        return false;
    // Four that make no chart are given up.
    corners_.resize(corners_.size() % std::tuple_size_v<ChartCorners>);
    corners_.push_back(view_.transform().toFrame(position));
    release();
    return true;
}

std::optional<Qt::CursorShape> ChartTool::cursorAt(QPointF position) {
    return isActive_ && !boxes() ? std::optional(Qt::CrossCursor)
           : patchAt(position)   ? std::optional(Qt::SizeAllCursor)
                                 : std::nullopt;
}

} // namespace camtune
