#include "widgets/optics/focus_overlay.h"

#include "core/base/text.h"
#include "widgets/view/overlay_painting.h"

namespace camtune {
namespace {

constexpr Duration focusMemory = 10s;
const QColor atPeak(90, 230, 120);
const QColor focusPlate(0, 0, 0, 190);

QString focusText(std::optional<double> figure, int decimals) {
    return figure ? shownFixed(*figure, decimals) : QString("–");
}

/// As large as fits.
void drawLargeText(QPainter& painter, const QRectF& area, Qt::Alignment side, const QString& text,
                   const QColor& colour) {
    QFont font = painter.font();
    font.setWeight(QFont::DemiBold);
    font.setPixelSize(std::max(9, qRound(area.height() * 0.95)));
    const double width = QFontMetricsF(font).horizontalAdvance(text);
    font.setPixelSize(std::max(9, qFloor(font.pixelSize() * std::min(1.0, area.width() / std::max(width, 1.0)))));
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(area, static_cast<int>(side) | Qt::AlignVCenter | Qt::TextDontClip, text);
}

} // namespace

FocusOverlay::FocusOverlay(LiveView& view, const MeasureTool& measure)
    : view_(view), meter_(
                       view, [this] { return isShown_; }, 30ms,
                       [&measure](const FramePtr& frame) {
                           return [frame, box = measure.box()] { return focusZonesOf(*frame, box); };
                       },
                       std::bind_front(&FocusOverlay::take, this)) {
    view.addOverlay(*this);
}

void FocusOverlay::setShown(bool shown) {
    isShown_ = shown;
    resetPeaks();
    peaksFrom_ = {};
}

void FocusOverlay::resetPeaks() {
    peaks_ = {};
    hasFallen_ = {};
    history_.clear();
    peaksFrom_ = Clock::now() + 700ms;
    meter_.refresh();
    view_.update();
}

QColor FocusOverlay::colourOf(std::size_t zone) const {
    const std::optional<double> figure = latest_.zones.at(zone).sharpness;
    return !figure || !hasFallen_.at(zone)     ? QColor(Qt::white)
           : *figure >= 0.97 * peaks_.at(zone) ? atPeak
                                               : overlayAmber;
}

void FocusOverlay::take(const FocusZones& reading) {
    const TimePoint now = Clock::now();
    for (std::size_t zone = 0; zone < peaks_.size(); ++zone) {
        const bool holds = now > peaksFrom_ && reading.zones.at(zone).box == latest_.zones.at(zone).box;
        peaks_.at(zone) = std::max(reading.zones.at(zone).sharpness.value_or(0), holds ? peaks_.at(zone) : 0);
        hasFallen_.at(zone) =
            holds && (hasFallen_.at(zone) || reading.zones.at(zone).sharpness < 0.93 * peaks_.at(zone));
    }
    latest_ = reading;
    history_.emplace_back(now, reading.zones.front().sharpness.value_or(0));
    while (history_.front().first < now - focusMemory)
        history_.pop_front();
    view_.update();
}

FocusOverlay::Trend FocusOverlay::trend() const {
    if (history_.empty())
        return Trend::Steady;
    const auto& [now, figure] = history_.back();
    const double earlier =
        std::ranges::lower_bound(history_, now - 700ms, {}, &std::pair<TimePoint, double>::first)->second;
    const double noticeable = 0.2 + 0.02 * figure;
    return figure > earlier + noticeable   ? Trend::Rising
           : figure < earlier - noticeable ? Trend::Falling
                                           : Trend::Steady;
}

QRectF FocusOverlay::plate() const {
    // It must leave room for the corners' figures, also in a picture that is narrower than the view.
    const double picture = view_.transform().toWidget(QRectF({}, QSizeF(view_.transform().frameSize()))).width();
    const double width =
        std::min(0.36 * std::clamp<double>(picture, view_.width() / 3.0, view_.width()), 0.62 * view_.height());
    return {(view_.width() - width) / 2, view_.height() - 0.72 * width - 8, width, 0.72 * width};
}

void FocusOverlay::paintZone(QPainter& painter, std::size_t zone) const {
    const auto& [box, figure, isClipped] = latest_.zones.at(zone);
    const QRectF area = view_.transform().toWidget(QRectF(box)) & QRectF(view_.rect()).adjusted(-4, -4, 4, 4);
    if (area.isEmpty())
        return;
    const QColor colour = colourOf(zone);
    painter.setFont(view_.font());
    withRim(painter, QPen(colour, 2), [&] { painter.drawRect(area); });
    if (isClipped)
        paintTag(painter, area.topLeft() + QPointF(4, 4), view_.rect(), tr("Clipped: shorten the exposure"),
                 overlayAmber);
    if (zone == 0)
        return;
    QRectF tag(0, 0, 0.5 * plate().width(), 0.28 * plate().width());
    tag.moveCenter(area.center());
    painter.fillRect(tag, focusPlate);
    const QRectF bar(tag.left(), tag.bottom() - tag.height() / 8, tag.width(), tag.height() / 8);
    drawLargeText(painter, QRectF(tag.topLeft(), bar.topRight()).adjusted(4, 4, -4, -4), Qt::AlignHCenter,
                  focusText(figure, 1), colour);
    if (peaks_.at(zone) > 0)
        painter.fillRect(
            QRectF(bar.topLeft(), QSizeF(bar.width() * figure.value_or(0) / peaks_.at(zone), bar.height())), colour);
}

void FocusOverlay::paintHistory(QPainter& painter, const QRectF& area) const {
    if (history_.empty() || peak() <= 0)
        return;
    QPolygonF line;
    for (const auto& [time, figure] : history_)
        line << QPointF(area.right() - area.width() * toSeconds(history_.back().first - time) / toSeconds(focusMemory),
                        area.bottom() - area.height() * std::min(1.0, figure / peak()));
    painter.setPen(QPen(Qt::gray, 1, Qt::DashLine));
    painter.drawLine(area.topLeft(), area.topRight());
    painter.setPen(QPen(Qt::white, std::max(2.0, area.height() / 20)));
    painter.drawPolyline(line);
}

void FocusOverlay::paintFigure(QPainter& painter) const {
    const QRectF whole = plate();
    painter.setPen(Qt::NoPen);
    painter.setBrush(focusPlate);
    painter.drawRoundedRect(whole, 8, 8);
    // In shares of the plate.
    const auto part = [&](double x, double y, double width, double height) {
        return QRectF(whole.left() + x * whole.width(), whole.top() + y * whole.height(), width * whole.width(),
                      height * whole.height());
    };
    const std::optional<double> figure = latest_.zones.front().sharpness;
    const QColor colour = colourOf(0);
    drawLargeText(painter, part(0.04, 0.03, 0.74, 0.44), Qt::AlignRight, focusText(figure, figure < 99.95 ? 1 : 0),
                  colour);
    drawLargeText(painter, part(0.8, 0.26, 0.17, 0.18), Qt::AlignHCenter, "%", colour);
    if (trend() != Trend::Steady)
        drawLargeText(painter, part(0.8, 0.05, 0.17, 0.2), Qt::AlignHCenter, trend() == Trend::Rising ? "▲" : "▼",
                      Qt::white);
    drawLargeText(painter, part(0.04, 0.49, 0.92, 0.15), Qt::AlignHCenter,
                  figure || peak() > 0 ? tr("Peak %1").arg(focusText(peak(), 1)) : tr("No detail"), Qt::white);
    paintHistory(painter, part(0.04, 0.68, 0.92, 0.19));
    drawLargeText(painter, part(0.04, 0.9, 0.92, 0.07), Qt::AlignHCenter, tr("Click here to reset the peak"),
                  Qt::lightGray);
}

void FocusOverlay::paint(QPainter& painter) {
    if (!isShown_)
        return;
    for (std::size_t zone = 0; zone < peaks_.size(); ++zone)
        paintZone(painter, zone);
    paintFigure(painter);
}

bool FocusOverlay::click(QPointF position, Qt::KeyboardModifiers /*modifiers*/) {
    return plate().contains(position) && key(Qt::Key_Backspace);
}

bool FocusOverlay::key(int key) {
    if (isShown_ && key == Qt::Key_Backspace)
        setShown(true);
    return isShown_ && key == Qt::Key_Backspace;
}

} // namespace camtune
