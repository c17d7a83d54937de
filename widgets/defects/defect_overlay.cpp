#include "widgets/defects/defect_overlay.h"

#include "core/imaging/outlier.h"
#include "widgets/defects/loupe.h"
#include "widgets/view/overlay_painting.h"

#include <QGuiApplication>
#include <QPainter>

namespace camtune {
namespace {

/// In widget pixels: the least radius of a marker, and how far a click reaches.
constexpr double markerRadius = 8;

} // namespace

DefectOverlay::DefectOverlay(DefectModel& defects, FeatureModel& features, LiveView& view)
    : defects_(defects), features_(features), view_(view) {
    view.addOverlay(*this);
    connect(&defects, &DefectModel::changed, this, &DefectOverlay::correctOnDisplay);
    connect(&features, &FeatureModel::changed, this, &DefectOverlay::correctOnDisplay);
    connect(&view, &LiveView::viewChanged, this, &DefectOverlay::correctOnDisplay);
    connect(&view, &LiveView::hoverChanged, this, [this] { nudged_.reset(); });
    correctOnDisplay();
}

void DefectOverlay::setMarking(bool marking) {
    marking_ = marking;
    nudged_.reset();
    if (marking) {
        defects_.setMarkersShown(true);
        view_.setFocus();
    } else {
        Q_EMIT objectionsEnded();
    }
    view_.update();
}

void DefectOverlay::showCandidates(const std::vector<SensorPoint>& points) {
    candidates_ = points;
    view_.update();
}

std::optional<SensorGeometry> DefectOverlay::geometry() const {
    return view_.frame() ? features_.geometryFor(view_.frame()->layout.size) : std::nullopt;
}

QPointF DefectOverlay::centreOf(FramePoint pixel) const {
    return view_.transform().toWidget(QPointF(pixel) + QPointF(0.5, 0.5));
}

bool DefectOverlay::showPoint(SensorPoint point) {
    const auto placed = geometry();
    const auto pixel = placed ? placed->toFrame(point) : std::nullopt;
    if (pixel)
        view_.showPixel(*pixel);
    nudged_ = pixel;
    return pixel.has_value();
}

void DefectOverlay::correctOnDisplay() {
    std::vector<QPoint> pixels;
    if (const auto placed = geometry(); placed && defects_.actsOnDisplay() && defects_.corrects())
        for (const DefectMarker& marker : defects_.markers())
            if (const auto pixel = placed->toFrame(marker.point))
                pixels.push_back(*pixel);
    if (std::exchange(correctedOnDisplay_, pixels) != pixels)
        view_.changeRequest([&](DisplayRequest& request) { request.defects = pixels; });
    view_.update();
}

void DefectOverlay::paint(QPainter& painter) {
    const auto placed = geometry();
    if (!placed)
        return;
    const double radius = std::max(markerRadius, view_.transform().pixelSize() * 0.9);
    const auto inView = [&](SensorPoint point) {
        const auto pixel = placed->toFrame(point);
        return pixel && view_.rect().contains(centreOf(*pixel).toPoint()) ? std::optional(centreOf(*pixel))
                                                                          : std::nullopt;
    };
    for (const SensorPoint point : candidates_)
        if (const auto centre = inView(point); centre && !defects_.isMarked(point))
            withRim(painter, QPen(overlayAmber, 1.5), [&] {
                painter.drawRect(QRectF(*centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
            });
    for (const DefectMarker& marker : defects_.markers()) {
        const bool pending = marker.state != DefectMarker::State::InTable;
        if (const auto centre = inView(marker.point); centre && defects_.showsMarkers())
            withRim(painter,
                    QPen(pending ? overlayAmber : QColor(80, 225, 150), 2, pending ? Qt::DotLine : Qt::SolidLine,
                         Qt::FlatCap),
                    [&] { painter.drawEllipse(*centre, radius, radius); });
    }
    if (marking_)
        paintTarget(painter, *placed);
}

void DefectOverlay::paintTarget(QPainter& painter, const SensorGeometry& placed) const {
    const auto aim = target(view_.mousePosition(), QGuiApplication::keyboardModifiers());
    if (!aim)
        return;
    const FramePoint pixel = aim->pixel;
    const double half = std::max(3.0, view_.transform().pixelSize() / 2);
    withRim(painter, QPen(overlayBlue, 1.5),
            [&] { painter.drawRect(QRectF(centreOf(pixel) - QPointF(half, half), QSizeF(2 * half, 2 * half))); });
    constexpr double plainWithoutLoupe = 11;
    const SensorPoint point = placed.toSensor(pixel);
    if (view_.transform().pixelSize() < plainWithoutLoupe)
        paintLoupe(painter, *view_.frame(), pixel, view_.mousePosition().value_or(centreOf(pixel)), view_.rect(),
                   !aim->meant                ? tr("Nothing stands out here")
                   : defects_.isMarked(point) ? tr("Unmark %1").arg(toText(point))
                                              : tr("Mark pixel %1").arg(toText(point)));
}

std::optional<DefectOverlay::Target> DefectOverlay::target(std::optional<QPointF> mouse,
                                                           Qt::KeyboardModifiers modifiers) const {
    const auto placed = geometry();
    if (placed && nudged_ && QRect({}, placed->frameSize()).contains(*nudged_))
        return Target{*nudged_};
    return placed && mouse ? targetAt(*mouse, modifiers, *placed) : std::nullopt;
}

std::optional<DefectOverlay::Target> DefectOverlay::targetAt(QPointF position, Qt::KeyboardModifiers modifiers,
                                                             const SensorGeometry& placed) const {
    const FramePoint exact = view_.transform().pixelAt(position);
    if (!QRect({}, placed.frameSize()).contains(exact))
        return std::nullopt;
    const auto isMarked = [&](FramePoint pixel) { return defects_.isMarked(placed.toSensor(pixel)); };
    if (modifiers.testFlag(Qt::ShiftModifier) || isMarked(exact))
        return Target{exact};

    const auto distanceTo = [&](FramePoint pixel) { return QLineF(centreOf(pixel), position).length(); };
    constexpr int farthestSnap = 64;
    const int reach = std::min(static_cast<int>(markerRadius / view_.transform().pixelSize()), farthestSnap);
    std::optional<FramePoint> best = outlierNear(*view_.frame(), exact, reach, isMarked);
    // A hand misses by this much, and a mark that is lost unnoticed is worse than one too many.
    constexpr double unsteadiness = 3;
    double toBeat = best ? std::min(markerRadius, distanceTo(*best) - unsteadiness) : markerRadius;
    for (const DefectMarker& marker : defects_.markers()) {
        if (const auto pixel = placed.toFrame(marker.point);
            pixel && defects_.showsMarkers() && distanceTo(*pixel) < toBeat) {
            best = pixel;
            toBeat = distanceTo(*pixel);
        }
    }
    return Target{best.value_or(exact), best.has_value()};
}

bool DefectOverlay::click(QPointF position, Qt::KeyboardModifiers modifiers) {
    if (marking_)
        mark(target(position, modifiers));
    return marking_;
}

bool DefectOverlay::key(int key) {
    const QPoint step((key == Qt::Key_Right) - (key == Qt::Key_Left), (key == Qt::Key_Down) - (key == Qt::Key_Up));
    if (!marking_ || (step.isNull() && key != Qt::Key_Return && key != Qt::Key_Enter))
        return false;
    const QRect visible = view_.transform().visiblePixels();
    const FramePoint pixel(target(view_.mousePosition(), {}).value_or(Target{FramePoint(visible.center())}).pixel +
                           step);
    if (!QRect({}, view_.frame()->layout.size).contains(pixel))
        return true;
    nudged_ = pixel;
    if (!visible.contains(pixel))
        view_.centreOn(pixel);
    if (step.isNull())
        mark(Target{pixel});
    return true;
}

void DefectOverlay::mark(std::optional<Target> aim) {
    const auto placed = geometry();
    // The model itself says why a table can only be read.
    if (!defects_.canEdit() && defects_.isWritable())
        Q_EMIT refused(
            tr("The camera is not connected, or is connected read-only, so its defect table cannot be changed."));
    else if (!placed)
        Q_EMIT refused(tr("The picture does not have the size that the camera is set to, so its pixels cannot be "
                          "placed on the sensor."));
    else if (placed->binningY > 1 || placed->binningX > 1)
        Q_EMIT binningInTheWay();
    else if (aim && !aim->meant)
        Q_EMIT refused(tr("No pixel stands out near %1, so nothing was marked. To mark that very pixel anyway, hold "
                          "Shift and click.")
                           .arg(toText(placed->toSensor(aim->pixel))));
    else if (aim) {
        const SensorPoint point = placed->toSensor(aim->pixel);
        // The noise of a healthy pixel would make it "hot" or "dead".
        if (!defects_.isMarked(point) && outlierNear(*view_.frame(), aim->pixel, 0))
            defects_.setStrength(point, deviationAt(*view_.frame(), aim->pixel));
        Q_EMIT objectionsEnded();
        defects_.setMarkersShown(true);
        defects_.toggle(point);
    }
}

std::optional<Qt::CursorShape> DefectOverlay::cursorAt(QPointF /*position*/) {
    return marking_ ? std::optional(Qt::CrossCursor) : std::nullopt;
}

} // namespace camtune
