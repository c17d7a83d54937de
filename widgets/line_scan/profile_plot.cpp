#include "widgets/line_scan/profile_plot.h"

#include "core/base/text.h"
#include "widgets/style/theme.h"
#include "widgets/view/overlay_painting.h"

#include <QApplication>
#include <QWheelEvent>
#include <cmath>
#include <limits>

namespace camtune {
namespace {

using Trace = LineProfile::Trace;

constexpr std::size_t mostLineChannels = 4;
/// For each channel, from the bottom: the held reference, the minimum, the maximum and the mean.
constexpr std::size_t tracesOfChannel = 4;

} // namespace

ProfilePlot::ProfilePlot(LiveView& view) : Plot(0, mostLineChannels * tracesOfChannel), view_(view) {
    setAccessibleName(tr("Line profile"));
    setToolTip(tr("The wheel zooms, a drag pans, and a double click shows the whole line."));
    setMouseTracking(true);
    setMinimumHeight(150);
    setAxes({tr("Pixel"), 0, 1, {{0, "0"}}}, {tr("Pixel value"), 0, 1, {{0, "0"}}});
    connect(&view, &LiveView::viewChanged, this, &ProfilePlot::redraw);
}

void ProfilePlot::setProfile(ProfilePtr profile) {
    profile_ = std::move(profile);
    redraw();
}

void ProfilePlot::setHeld(ProfilePtr held) {
    held_ = std::move(held);
    redraw();
}

void ProfilePlot::setLook(Look look) {
    look_ = look;
    redraw();
}

PlotAxis ProfilePlot::levelAxis(Range shown) const {
    const int top = profile_->format.top();
    if (!look_.fillsHeight || shown.min > shown.max)
        return {tr("Pixel value"), 0, top + 1.0, quarterTicks(top + 1.0, top)};
    // Round ends keep noise from shaking the scale.
    const double step = roundTickStep(std::max(1.0, (shown.max - shown.min) / 4));
    return {tr("Pixel value"), std::floor(shown.min / step) * step, std::floor(shown.max / step + 1) * step};
}

void ProfilePlot::redraw() {
    if (!profile_ || !isVisible())
        return;
    const ViewTransform& transform = view_.transform();
    const double left = transform.isFitted() ? 0 : transform.toFrame({0, 0}).x();
    const double right = transform.isFitted() ? profile_->width : transform.toFrame(QPointF(view_.width(), 0)).x();
    const auto pointsIn = [&](const ProfilePtr& of, std::size_t channel, Trace trace) {
        if (!of || channel >= of->channels.size())
            return QList<QPointF>();
        QList<QPointF> points = pointsOf(of->within(channel, qFloor(left) - 2, qCeil(right) + 1), trace, width());
        // A reference stays true when the pixel format changes.
        for (QPointF& point : points)
            point.ry() *= (profile_->format.top() + 1.0) / (of->format.top() + 1);
        return points;
    };
    const bool isMono = profile_->channels.size() == 1;
    const ProfilePtr extremes = look_.withExtremes ? profile_ : nullptr;
    constexpr double infinity = std::numeric_limits<double>::infinity();
    Range shown{infinity, -infinity};
    Range ofMean = shown;
    std::vector<LegendEntry> legend;
    for (std::size_t channel = 0; channel < mostLineChannels; ++channel) {
        const bool exists = channel < profile_->channels.size();
        const QColor colour =
            isMono || !exists ? theme().text : channelColour(profile_->format.colourOf(static_cast<int>(channel)));
        const QColor pale(colour.red(), colour.green(), colour.blue(), 90);
        const std::array<std::pair<QList<QPointF>, QColor>, tracesOfChannel> traces{
            {{pointsIn(held_, channel, Trace::Mean), theme().warning},
             {pointsIn(extremes, channel, Trace::Least), pale},
             {pointsIn(extremes, channel, Trace::Most), pale},
             {pointsIn(profile_, channel, Trace::Mean), colour}}};
        for (std::size_t trace = 0; trace < traces.size(); ++trace) {
            setLine(trace * mostLineChannels + channel, traces[trace].first, QPen(traces[trace].second, 0));
            for (const QPointF& point : traces[trace].first)
                shown = {std::min(shown.min, point.y()), std::max(shown.max, point.y())};
        }
        for (const QPointF& point : traces.back().first)
            ofMean = {std::min(ofMean.min, point.y()), std::max(ofMean.max, point.y())};
        if (exists)
            legend.push_back({TraceLook::Line,
                              {colour},
                              isMono ? tr("Mean") : profile_->format.channelNames().at(static_cast<int>(channel))});
    }
    if (extremes)
        legend.push_back({TraceLook::Line, {theme().faint}, tr("Minimum and maximum")});
    if (held_)
        legend.push_back({TraceLook::Line, {theme().warning}, tr("Reference")});
    setLegend(legend);
    setAxes({tr("Pixel"), left, std::max(right, left + 1)}, levelAxis(shown));
    setCaption(ofMean.min > ofMean.max ? QString()
                                       : tr("From %1 to %2").arg(shownFixed(ofMean.min, 1), shownFixed(ofMean.max, 1)));
    Q_EMIT redrawn();
}

void ProfilePlot::paintOver(QPainter& painter) const {
    if (!mouse_ || !profile_ || !plotArea().contains(*mouse_))
        return;
    const int x = qFloor(toValue(*mouse_).x());
    QStringList values;
    for (std::size_t channel = 0; channel < profile_->channels.size(); ++channel)
        for (const LineProfile::Column& column : profile_->within(channel, x, x))
            values << shownFixed(column.mean, 1);
    if (values.empty())
        return;
    const double at = toWidget({x + 0.5, 0}).x();
    painter.setPen(theme().dim);
    painter.drawLine(QLineF(at, plotArea().top(), at, plotArea().bottom()));
    paintTag(painter, {at + 10, mouse_->y() + 10}, plotArea(), tr("Pixel %1: %2").arg(x).arg(values.join("  ")));
}

void ProfilePlot::wheelEvent(QWheelEvent* event) {
    // The view lies right under the traces, so it zooms about the same column.
    const QPointF inView(view_.mapFromGlobal(event->globalPosition()).x(), view_.height() / 2.0);
    QWheelEvent passed(inView, view_.mapToGlobal(inView), event->pixelDelta(), event->angleDelta(), event->buttons(),
                       event->modifiers(), event->phase(), event->inverted());
    QApplication::sendEvent(&view_, &passed);
}

void ProfilePlot::mousePressEvent(QMouseEvent* event) {
    mouse_ = event->position();
}

void ProfilePlot::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<QPointF> before = std::exchange(mouse_, event->position());
    if (before && event->buttons().testFlag(Qt::LeftButton))
        view_.centreOn(
            view_.transform().toFrame(QRectF(view_.rect()).center() - QPointF(mouse_->x() - before->x(), 0)));
    update();
}

void ProfilePlot::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    view_.fit();
}

void ProfilePlot::leaveEvent(QEvent* /*event*/) {
    mouse_.reset();
    update();
}

} // namespace camtune
