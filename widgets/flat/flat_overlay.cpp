#include "widgets/flat/flat_overlay.h"

#include "core/base/text.h"
#include "widgets/view/overlay_painting.h"

namespace camtune {

void FlatOverlay::showDustOf(const Evenness* evenness) {
    dust_ = evenness ? evenness->blemishes : std::vector<Blemish>();
    lineScan_ = evenness && evenness->lineScan;
    view_.update();
}

QString FlatOverlay::previewMark() const {
    const std::shared_ptr<const FlatMap>& map = view_.request().flat;
    if (!map || !view_.frame())
        return {};
    return map->fits(view_.frame()->layout) ? Text::tr("Flat field: display only")
                                            : Text::tr("The flat-field preview does not fit this picture");
}

void FlatOverlay::paint(QPainter& painter) {
    const ViewTransform& transform = view_.transform();
    for (const Blemish& speck : dust_) {
        const QPointF centre = transform.toWidget(QPointF(speck.at) + QPointF(0.5, 0.5));
        const double radius = std::max(7.0, speck.size * transform.pixelSize());
        // On a line sensor, dust is a streak down the whole picture.
        const double top = std::max(2.0, transform.toWidget(QPointF()).y());
        const QRectF around = lineScan_ ? QRectF(centre.x() - radius, top, 2 * radius, view_.height() - 2 - top)
                                        : QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
        if (around.intersects(view_.rect()))
            withRim(painter, QPen(overlayAmber, 1.5), [&] { painter.drawRoundedRect(around, radius, radius); });
    }
    if (const QString mark = previewMark(); !mark.isEmpty())
        paintTag(painter, QPointF(8, view_.height()), QRectF(view_.rect()).adjusted(8, 8, -8, -8), mark, overlayAmber);
}

} // namespace camtune
