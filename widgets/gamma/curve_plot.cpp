#include "widgets/gamma/curve_plot.h"

#include "widgets/style/theme.h"

#include <algorithm>
#include <cmath>
#include <span>

namespace camtune {
namespace {

constexpr std::size_t mostBands = 3;

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QColor bandColour(std::size_t band, std::size_t bands) {
    return bands > 1 ? channelColour(static_cast<int>(band)) : theme().dim;
}

} // namespace

CurvePlot::CurvePlot() : Plot(mostBands, 0, PlotFrame::Shape::Square) {
    setAccessibleName(tr("Gamma curve"));
    setMinimumHeight(120);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
}

void CurvePlot::showHistograms(Histograms histograms) {
    histograms_ = std::move(histograms);
    const auto& bands = histograms_.input;
    for (std::size_t i = 0; i < mostBands; ++i) {
        QList<QPointF> outline;
        for (std::size_t bin = 0; i < bands.size() && bin < bands[i].size(); ++bin)
            outline.append({static_cast<double>(bin) / static_cast<double>(bands[i].size() - 1), bands[i][bin]});
        setArea(i, outline, withAlpha(bandColour(i, bands.size()), bands.size() == 1 ? 90 : 66));
    }
    showLegend();
}

void CurvePlot::showLegend() {
    QList<QColor> bands;
    for (std::size_t band = 0; band < std::max<std::size_t>(1, histograms_.input.size()); ++band)
        bands << withAlpha(bandColour(band, histograms_.input.size()), 150);
    setLegend({{TraceLook::Line, {response_.enabled ? theme().text : theme().dim}, tr("Curve")},
               {TraceLook::Line, {theme().warning}, tr("In effect")},
               {TraceLook::Area, bands, tr("Input")},
               {TraceLook::Area, {withAlpha(theme().accent, 150)}, tr("Output")}});
}

void CurvePlot::showCurve(const GammaTable& table, const std::optional<ControlPoints>& points, const Statuses& statuses,
                          const ToneResponse& response) {
    if (table.shape != shape()) {
        selected_.reset();
        grip_.reset();
    }
    const bool moved = std::exchange(table_, table) != table;
    if (!grip_ && (points || moved || !pointsAreFitted_)) {
        pointsAreFitted_ = !points;
        const ControlPoints shown = points ? *points : ControlPoints::fitting(table);
        if (std::exchange(points_, shown) != shown && handles_ == Handles::Points)
            selected_.reset();
    }
    const auto ticks = quarterTicks(1, shape().top);
    setAxes({tr("Input"), 0, 1, ticks}, {tr("Output"), 0, 1, ticks});
    statuses_ = statuses;
    response_ = response;
    showLegend();
    showCaption();
}

void CurvePlot::paintCurves(QPainter& painter) const {
    // Piece by piece: Qt hands one long smooth path to its thread pool, and then waits for a free core.
    const auto draw = [&](const QPen& pen, const std::function<double(double)>& output) {
        painter.setPen(pen);
        QPointF last = toWidget({0, 0});
        for (std::size_t step = 0; step < shape().size; ++step) {
            const double end = shape().inputOf(step);
            for (const double input : {end - shape().spacing() + 1e-9, end - 1e-9})
                if (const QPointF next = toWidget({input, output(input)}); (next - last).manhattanLength() > 0.1)
                    painter.drawLine(std::exchange(last, next), next);
        }
    };
    if (response_.enabled && response_ != ToneResponse{table_, true})
        draw(QPen(theme().warning, 1.3), [this](double input) { return response_.output(input); });
    draw(QPen(response_.enabled ? theme().text : theme().dim, 1.6),
         [wanted = ToneResponse{table_, true}](double input) { return wanted.output(input); });
}

void CurvePlot::showCaption() {
    const Point point = selected_ ? handleAt(*selected_) : Point();
    const auto inOut = [this](double input, double output) {
        return QString("%1 → %2").arg(shape().valueFor(input)).arg(shape().valueFor(output));
    };
    setCaption(marked_                      ? inOut(*marked_, response_.output(*marked_))
               : !selected_                 ? QString()
               : handles_ == Handles::Steps ? tr("Step %1: %2").arg(*selected_ + 1).arg(table_.steps.at(*selected_))
                                            : inOut(point.input, point.output));
}

void CurvePlot::markInput(std::optional<double> input) {
    if (std::exchange(marked_, input) != input)
        showCaption();
}

void CurvePlot::setHandles(Handles handles) {
    handles_ = handles;
    select(std::nullopt);
}

void CurvePlot::paintHistogramExtras(QPainter& painter) const {
    const QRectF area = plotArea();
    const std::vector<bool>& unknown = histograms_.unknown;
    const double binWidth = area.width() / static_cast<double>(std::max<std::size_t>(1, unknown.size()));
    for (auto first = std::find(unknown.begin(), unknown.end(), true); first != unknown.end();) {
        const auto end = std::find(first, unknown.end(), false);
        painter.fillRect(QRectF(area.left() + binWidth * static_cast<double>(first - unknown.begin()), area.top(),
                                binWidth * static_cast<double>(end - first), area.height()),
                         QBrush(theme().faint, Qt::BDiagPattern));
        first = std::find(end, unknown.end(), true);
    }

    // The output lies along the output's axis, at the left.
    const QColor fill = withAlpha(theme().accent, 80);
    const auto edgeOf = [&](std::size_t bin) {
        return qRound(area.bottom() -
                      area.height() * static_cast<double>(bin) / static_cast<double>(histograms_.output.size()));
    };
    for (std::size_t bin = 0; bin < histograms_.output.size(); ++bin)
        painter.fillRect(qRound(area.left()), edgeOf(bin + 1), qRound(0.16 * area.width() * histograms_.output[bin]),
                         edgeOf(bin) - edgeOf(bin + 1), fill);
}

void CurvePlot::paintSteps(QPainter& painter) const {
    // Where the steps lie too close for a dot each, one dot stands for the worst of a stretch. It is left out if all
    // of them are confirmed, since the line says as much.
    constexpr double leastApart = 5;
    constexpr double stretchWidth = 10;
    const double apart = plotArea().width() * shape().spacing();
    const auto stride = static_cast<std::size_t>(apart >= leastApart ? 1 : std::ceil(stretchWidth / apart));
    const auto paintDot = [&](std::size_t step, ValueStatus status, double radius) {
        const QColor settled = response_.enabled ? theme().accent : theme().dim;
        const QColor colour = status == ValueStatus::Confirmed ? settled
                              : status == ValueStatus::Pending ? theme().warning
                                                               : theme().error;
        painter.setPen(QPen(colour, 1.2));
        painter.setBrush(status == ValueStatus::Pending ? theme().field : colour);
        painter.drawEllipse(positionOf(step, table_.steps[step]), radius, radius);
    };
    for (std::size_t first = 0; first < shape().size; first += stride) {
        const auto stretch = std::span(statuses_).subspan(first, std::min(stride, shape().size - first));
        if (const ValueStatus worst = std::ranges::max(stretch); stride == 1 || worst != ValueStatus::Confirmed)
            paintDot(first + stretch.size() / 2, worst, handles_ == Handles::Steps && stride == 1 ? 2.6 : 1.8);
    }
    if (handles_ == Handles::Steps && selected_)
        paintDot(*selected_, statuses_.at(*selected_), 5);
}

void CurvePlot::paintOver(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintHistogramExtras(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().faint, 0, Qt::DotLine));
    painter.drawLine(plotArea().bottomLeft(), plotArea().topRight());
    paintCurves(painter);
    paintSteps(painter);
    for (std::size_t i = 0; handles_ == Handles::Points && i < handleCount(); ++i) {
        painter.setPen(QPen(theme().text, 1.5));
        painter.setBrush(i == selected_ ? theme().accent : theme().field);
        painter.drawEllipse(placeOf(handleAt(i)), 4.5, 4.5);
    }
    if (marked_) {
        const QPointF at = toWidget({*marked_, response_.output(*marked_)});
        painter.setPen(QPen(theme().good, 1.2));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolyline(QPolygonF{{at.x(), plotArea().bottom()}, at, {plotArea().left(), at.y()}});
        painter.drawEllipse(at, 6, 6);
    }
}

std::size_t CurvePlot::handleCount() const {
    return handles_ == Handles::Points ? points_.points().size() : shape().size;
}

CurvePlot::Point CurvePlot::handleAt(std::size_t index) const {
    return handles_ == Handles::Points ? points_.points().at(index)
                                       : Point{shape().inputOf(index), shape().outputOf(table_.steps.at(index))};
}

std::optional<std::size_t> CurvePlot::pointNear(QPointF position) const {
    const auto distance = [&](Point point) { return QLineF(placeOf(point), position).length(); };
    const auto nearest = std::ranges::min_element(points_.points(), {}, distance);
    constexpr double reach = 9;
    return distance(*nearest) <= reach ? std::optional<std::size_t>(nearest - points_.points().begin()) : std::nullopt;
}

std::size_t CurvePlot::stepAt(QPointF position) const {
    return shape().stepNear(toValue(position).x());
}

CurvePlot::Point CurvePlot::snapped(QPointF value) const {
    const TableShape& grid = shape();
    return {grid.firstInput + std::round((value.x() - grid.firstInput) / grid.spacing()) * grid.spacing(),
            grid.outputOf(qRound(value.y() * (grid.top + 1)))};
}

void CurvePlot::select(std::optional<std::size_t> index) {
    selected_ = index;
    showCaption();
}

void CurvePlot::proposePoints() {
    // The signals come back as showCurve(), which replaces the member.
    const ControlPoints points = points_;
    if (points.table(shape()) != table_)
        Q_EMIT pointsDragged(points);
    else if (!grip_)
        Q_EMIT pointsRearranged(points);
}

void CurvePlot::moveSelected(Point to) {
    if (handles_ == Handles::Points) {
        if (grip_)
            points_ = grip_->points;
        points_.move(*selected_, to, slope_, shape().spacing());
        proposePoints();
    } else if (const GammaTable table =
                   withStepMoved(grip_ ? grip_->table : table_, *selected_, shape().valueFor(to.output), slope_);
               table != table_) {
        Q_EMIT stepsDragged(table);
    }
    showCaption();
}

void CurvePlot::removeSelected() {
    if (handles_ != Handles::Points || !selected_)
        return;
    points_.remove(*std::exchange(selected_, std::nullopt));
    proposePoints();
    Q_EMIT released();
}

void CurvePlot::mousePressEvent(QMouseEvent* event) {
    if (handles_ == Handles::None || grip_)
        return;
    const std::size_t step = stepAt(event->position());
    const std::optional<std::size_t> near = pointNear(event->position());
    if (event->button() == Qt::RightButton && handles_ == Handles::Points) {
        select(near);
        removeSelected();
    } else if (event->button() == Qt::LeftButton) {
        const ControlPoints before = points_;
        // A press beside the curve takes hold of it there, without making it jump.
        select(handles_ == Handles::Steps ? step : near ? *near : points_.pointAt(shape().inputOf(step)));
        grip_ = {before, points_, table_,
                 QPointF(handleAt(*selected_).input, handleAt(*selected_).output) - toValue(event->position())};
    }
}

void CurvePlot::mouseMoveEvent(QMouseEvent* event) {
    if (grip_)
        return moveSelected(snapped(toValue(event->position()) + grip_->offset));
    setCursor(handles_ == Handles::None      ? Qt::ArrowCursor
              : handles_ == Handles::Steps   ? Qt::SizeVerCursor
              : pointNear(event->position()) ? Qt::SizeAllCursor
                                             : Qt::CrossCursor);
    if (handles_ == Handles::Steps && selected_ != stepAt(event->position()))
        select(stepAt(event->position()));
}

void CurvePlot::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (!grip_)
        return;
    // While the grip lasts, so that the points do not give way to those that the model had before.
    if (handles_ == Handles::Points && points_ != grip_->before)
        Q_EMIT pointsRearranged(points_);
    grip_.reset();
    Q_EMIT released();
}

void CurvePlot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int sideways = (key == Qt::Key_Right) - (key == Qt::Key_Left);
    const int upwards = (key == Qt::Key_Up) - (key == Qt::Key_Down);
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    const std::size_t index = selected_.value_or(handleCount() / 2);
    if (handles_ == Handles::None || grip_)
        return Plot::keyPressEvent(event);

    if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        removeSelected();
    } else if (key == Qt::Key_Insert && handles_ == Handles::Points) {
        // Half-way between two steps counts as the lower.
        const double middle =
            (handleAt(index).input + handleAt(index == 0 ? 1 : index - 1).input - shape().spacing() / 2) / 2;
        select(points_.pointAt(snapped({middle, 0}).input));
        Q_EMIT pointsRearranged(ControlPoints(points_));
    } else if (sideways != 0 && !shift) {
        select(std::min(std::max<std::size_t>(index + 1 + sideways, 1) - 1, handleCount() - 1));
    } else if (sideways != 0 || upwards != 0) {
        select(index);
        const double rise = shift ? 8.0 / 256 : shape().outputOf(1);
        moveSelected(
            snapped({handleAt(index).input + sideways * shape().spacing(), handleAt(index).output + upwards * rise}));
        Q_EMIT released();
    } else {
        Plot::keyPressEvent(event);
    }
}

void CurvePlot::resizeEvent(QResizeEvent* event) {
    Plot::resizeEvent(event);
    // So that the controls follow right below the square.
    setMaximumHeight(std::max(minimumHeight(), frame().mostUsefulHeight()));
}

void CurvePlot::changeEvent(QEvent* event) {
    Plot::changeEvent(event);
    if (event->type() == QEvent::StyleChange)
        showLegend();
    // A widget that is disabled in mid-drag gets no release.
    if (event->type() == QEvent::EnabledChange)
        mouseReleaseEvent(nullptr);
}

} // namespace camtune
