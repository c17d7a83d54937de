#include "defect_overlay.h"

#include "outlier.h"

#include <QGuiApplication>
#include <QPainter>

namespace camtune {
namespace {

/// In widget pixels: the least radius of a marker, and how far a click reaches.
constexpr double markerRadius = 8;

} // namespace

DefectOverlay::DefectOverlay(DefectModel& defects, RegisterModel& registers, LiveView& view)
    : defects_(defects), registers_(registers), view_(view) {
    view.addOverlay(*this);
    connect(&defects, &DefectModel::changed, this, &DefectOverlay::correctOnDisplay);
    connect(&registers, &RegisterModel::changed, this, &DefectOverlay::correctOnDisplay);
    connect(&view, &LiveView::viewChanged, this, &DefectOverlay::correctOnDisplay);
}

void DefectOverlay::setMarking(bool marking) {
    marking_ = marking;
    view_.update();
}

std::optional<SensorGeometry> DefectOverlay::geometry() const {
    return view_.frame() ? registers_.geometryFor(view_.frame()->layout.size) : std::nullopt;
}

QPointF DefectOverlay::centreOf(QPoint pixel) const {
    return view_.transform().toWidget(QPointF(pixel) + QPointF(0.5, 0.5));
}

bool DefectOverlay::showPoint(SensorPoint point) {
    const auto placed = geometry();
    const auto pixel = placed ? placed->toFrame(point) : std::nullopt;
    if (pixel)
        view_.showPixel(*pixel);
    return pixel.has_value();
}

void DefectOverlay::correctOnDisplay() {
    std::vector<QPoint> pixels;
    if (const auto placed = geometry(); placed && defects_.actsOnDisplay())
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
    const auto ring = [&](QPoint pixel, const QColor& colour, Qt::PenStyle style) {
        // The dark rim keeps it visible on any picture.
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 150), 4), QPen(colour, 2, style, Qt::FlatCap)}) {
            painter.setPen(pen);
            painter.drawEllipse(centreOf(pixel), radius, radius);
        }
    };
    for (const DefectMarker& marker : defects_.markers()) {
        const bool pending = marker.state != DefectMarker::State::InTable;
        if (const auto pixel = placed->toFrame(marker.point))
            ring(*pixel, pending ? QColor(255, 190, 70) : QColor(80, 225, 150), pending ? Qt::DotLine : Qt::SolidLine);
    }
    if (const auto mouse = view_.mousePosition(); marking_ && mouse) {
        if (const auto target = targetAt(*mouse, QGuiApplication::keyboardModifiers(), *placed)) {
            const double half = std::max(3.0, view_.transform().pixelSize() / 2);
            painter.setPen(QPen(QColor(88, 160, 255), 1.5));
            painter.drawRect(QRectF(centreOf(*target) - QPointF(half, half), QSizeF(2 * half, 2 * half)));
        }
    }
}

std::optional<QPoint> DefectOverlay::targetAt(QPointF position, Qt::KeyboardModifiers modifiers,
                                              const SensorGeometry& placed) const {
    const QPoint exact = view_.transform().pixelAt(position);
    if (!QRect({}, placed.frameSize()).contains(exact))
        return std::nullopt;
    if (modifiers.testFlag(Qt::ShiftModifier))
        return exact;
    std::optional<QPoint> nearest;
    double nearestDistance = markerRadius;
    for (const DefectMarker& marker : defects_.markers()) {
        const auto pixel = placed.toFrame(marker.point);
        const double distance = !pixel           ? markerRadius
                                : pixel == exact ? 0
                                                 : QLineF(centreOf(*pixel), position).length();
        if (distance < nearestDistance) {
            nearest = pixel;
            nearestDistance = distance;
        }
    }
    if (nearest)
        return nearest;
    constexpr int farthestSnap = 64;
    const int reach = std::min(static_cast<int>(markerRadius / view_.transform().pixelSize()), farthestSnap);
    return outlierNear(*view_.frame(), exact, reach).value_or(exact);
}

bool DefectOverlay::click(QPointF position, Qt::KeyboardModifiers modifiers) {
    if (!marking_)
        return false;
    const auto placed = geometry();
    if (!defects_.canEdit())
        Q_EMIT refused(
            tr("The camera is not connected, or is connected read-only, so its defect table cannot be changed."));
    else if (!placed)
        Q_EMIT refused(tr("The picture does not have the size that the camera is set to, so its pixels cannot be "
                          "placed on the sensor."));
    else if (placed->binningY > 1)
        Q_EMIT binningInTheWay();
    else if (const auto target = targetAt(position, modifiers, *placed))
        defects_.toggle(placed->toSensor(*target));
    return true;
}

std::optional<Qt::CursorShape> DefectOverlay::cursorAt(QPointF /*position*/) {
    return marking_ ? std::optional(Qt::CrossCursor) : std::nullopt;
}

} // namespace camtune
