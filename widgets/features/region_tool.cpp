#include "widgets/features/region_tool.h"

#include "core/base/text.h"
#include "widgets/view/overlay_painting.h"

#include <QApplication>
#include <QRegion>

namespace camtune {
namespace {

/// In widget pixels.
constexpr int regionMargin = 56;
constexpr double handleRadius = 4;
constexpr double handleReach = 11;

constexpr Qt::Edges allEdges = Qt::LeftEdge | Qt::RightEdge | Qt::TopEdge | Qt::BottomEdge;
constexpr std::array<Qt::Edges, 9> regionHandles{Qt::LeftEdge | Qt::TopEdge,
                                                 Qt::RightEdge | Qt::TopEdge,
                                                 Qt::LeftEdge | Qt::BottomEdge,
                                                 Qt::RightEdge | Qt::BottomEdge,
                                                 Qt::LeftEdge,
                                                 Qt::RightEdge,
                                                 Qt::TopEdge,
                                                 Qt::BottomEdge,
                                                 allEdges};

QPointF placeOfHandle(const QRectF& area, Qt::Edges edges) {
    const auto side = [edges](Qt::Edge low, Qt::Edge high) {
        return (edges.testFlag(high) - edges.testFlag(low)) / 2.0;
    };
    return area.center() +
           QPointF(side(Qt::LeftEdge, Qt::RightEdge) * area.width(), side(Qt::TopEdge, Qt::BottomEdge) * area.height());
}

/// The first and the last pixel along one axis of the sensor, after one or both of them have moved by `distance`.
std::pair<int, int> movedEnds(int first, int last, bool movesFirst, bool movesLast, int distance, int whole) {
    const int least = movesFirst ? -first : first - last;
    const int most = movesLast ? whole - 1 - last : last - first;
    const int moved = std::clamp(distance, least, std::max(least, most));
    return {first + (movesFirst ? moved : 0), last + (movesLast ? moved : 0)};
}

} // namespace

void RegionTool::setActive(bool active) {
    BoxTool::setActive(active);
    grip_.reset();
    view.setMargin(active ? regionMargin : 0);
}

bool RegionTool::isUsable() const {
    return model_.session().canEdit() && hasRegion(*model_.session().description());
}

std::optional<SensorGeometry> RegionTool::geometry() const {
    return isUsable() && view.frame() ? model_.geometryFor(view.frame()->layout.size) : std::nullopt;
}

RegionChoice RegionTool::wholeSensor() const {
    return chooseRegion(*model_.settings(), {{}, model_.session().description()->sensorSize});
}

bool RegionTool::readsWholeSensor() const {
    // Less than a step may be left over, as with 4095 columns at three taps.
    const QSize spare = model_.session().description()->sensorSize - model_.settings()->geometry().region.size();
    const auto step = [this](FeatureName name) {
        return model_.stateOf(*model_.session().description()->find(name)).step;
    };
    return spare.width() < step(Known::width) && spare.height() < step(Known::height);
}

void RegionTool::chooseWholeSensor() {
    model_.editTogether(wholeSensor().assignments, tr("Whole sensor"));
    view.fit();
}

std::optional<RegionChoice> RegionTool::choiceFor(std::optional<QRect> box) const {
    const auto placed = geometry();
    if (!box || !placed)
        return std::nullopt;
    const SensorPoint first = placed->toSensor(FramePoint(box->topLeft()));
    const SensorPoint last = placed->toSensor(FramePoint(box->bottomRight()));
    return chooseRegion(*model_.settings(), QRect::span({first.x, first.y}, {last.x, last.y}));
}

std::optional<RegionChoice> RegionTool::choiceFor(const Grip& grip) const {
    const auto placed = geometry();
    if (!placed || grip.stroke.length() < QApplication::startDragDistance())
        return std::nullopt;
    const QRect region = placed->region;
    const QSize sensor = model_.session().description()->sensorSize;
    const QPointF distance(grip.stroke.dx() * region.width() / outline().width(),
                           grip.stroke.dy() * region.height() / outline().height());
    // A flipped picture has the sensor's last column at its left.
    const auto along = [&](int first, int last, Qt::Edge low, Qt::Edge high, bool isReversed, double moved, int whole) {
        return movedEnds(first, last, grip.edges.testFlag(isReversed ? high : low),
                         grip.edges.testFlag(isReversed ? low : high), qRound(isReversed ? -moved : moved), whole);
    };
    const auto [left, right] = along(region.left(), region.right(), Qt::LeftEdge, Qt::RightEdge, placed->reverseX,
                                     distance.x(), sensor.width());
    const auto [top, bottom] = along(region.top(), region.bottom(), Qt::TopEdge, Qt::BottomEdge, placed->reverseY,
                                     distance.y(), sensor.height());
    return chooseRegion(*model_.settings(), QRect(QPoint(left, top), QPoint(right, bottom)));
}

std::optional<RegionChoice> RegionTool::pending() const {
    return grip_ ? choiceFor(*grip_) : choiceFor(dragged());
}

QRectF RegionTool::outline() const {
    return view.transform().toWidget(QRectF({}, QSizeF(view.transform().frameSize())));
}

std::optional<Qt::Edges> RegionTool::handleAt(QPointF position) const {
    for (const Qt::Edges edges : regionHandles)
        if (isActive() && geometry() && QLineF(placeOfHandle(outline(), edges), position).length() <= handleReach &&
            (edges != allEdges || !readsWholeSensor()))
            return edges;
    return std::nullopt;
}

bool RegionTool::press(QPointF position) {
    if (const std::optional<Qt::Edges> edges = handleAt(position))
        grip_ = Grip{*edges, {position, position}};
    return grip_ || BoxTool::press(position);
}

void RegionTool::drag(QPointF position) {
    grip_ ? grip_->stroke.setP2(position) : BoxTool::drag(position);
}

void RegionTool::release() {
    if (const std::optional<Grip> grip = std::exchange(grip_, std::nullopt))
        choose(choiceFor(*grip));
    BoxTool::release();
}

std::optional<Qt::CursorShape> RegionTool::cursorAt(QPointF position) {
    // In the order of the handles.
    constexpr std::array cursors{Qt::SizeFDiagCursor, Qt::SizeBDiagCursor, Qt::SizeBDiagCursor,
                                 Qt::SizeFDiagCursor, Qt::SizeHorCursor,   Qt::SizeHorCursor,
                                 Qt::SizeVerCursor,   Qt::SizeVerCursor,   Qt::SizeAllCursor};
    const std::optional<Qt::Edges> edges = grip_ ? grip_->edges : handleAt(position);
    return edges ? cursors.at(std::ranges::find(regionHandles, *edges) - regionHandles.begin())
                 : BoxTool::cursorAt(position);
}

void RegionTool::paintHandles(QPainter& painter, const QRectF& area) const {
    painter.setPen(QPen(Qt::black, 1));
    painter.setBrush(overlayBlue);
    for (const Qt::Edges edges : regionHandles) {
        if (const QPointF place = placeOfHandle(area, edges); edges != allEdges)
            painter.drawRect(QRectF(place, place).adjusted(-handleRadius, -handleRadius, handleRadius, handleRadius));
        else if (!readsWholeSensor())
            painter.drawEllipse(place, 1.5 * handleRadius, 1.5 * handleRadius);
    }
}

void RegionTool::paint(QPainter& painter) {
    const auto placed = isActive() ? geometry() : std::nullopt;
    if (!placed)
        return;
    const auto inWidget = [&](const QRect& onSensor) {
        return view.transform().toWidget(placed->areaInFrame(onSensor));
    };
    const std::optional<RegionChoice> choice = pending();
    const QRect region = choice ? choice->onSensor : placed->region;
    const QRectF area = choice ? inWidget(region) : outline();
    for (const QRect& outside : choice ? QRegion(view.rect()) - area.toRect() : QRegion())
        painter.fillRect(outside, QColor(0, 0, 0, 110));
    painter.setPen(QPen(Qt::gray, 1, Qt::DashLine));
    painter.drawRect(inWidget({{}, model_.session().description()->sensorSize}));
    withRim(painter, QPen(overlayBlue, 1.5), [&] { painter.drawRect(area); });
    paintHandles(painter, area);

    const std::optional<double> rate =
        choice ? choice->frameRate : model_.settings()->valueOf(Known::acquisitionResultingFrameRate);
    QStringList facts{
        tr("%1 × %2 at %3").arg(region.width()).arg(region.height()).arg(toText(SensorPoint{region.x(), region.y()}))};
    if (rate)
        facts << tr("%1 fps").arg(shownNumber(*rate, 1));
    paintTag(painter, area.bottomLeft() + QPointF(0, 10), view.rect(), facts.join("  ·  "));
}

void RegionTool::boxChosen(QRect box) {
    choose(choiceFor(box));
}

void RegionTool::choose(const std::optional<RegionChoice>& choice) {
    if (!choice)
        return;
    model_.editTogether(choice->assignments, tr("Region"));
    view.fit();
}

} // namespace camtune
