#include "widgets/view/live_view.h"

#include "widgets/style/theme.h"

#include <QApplication>
#include <QPainter>
#include <QWheelEvent>
#include <cmath>

namespace camtune {
namespace {

/// From 1 on the steps are whole numbers, so that every frame pixel is drawn the same size.
constexpr std::array zoomSteps{1 / 16.0, 1 / 12.0, 1 / 8.0, 1 / 6.0, 1 / 4.0, 1 / 3.0, 1 / 2.0, 2 / 3.0, 1.0,  2.0,
                               3.0,      4.0,      6.0,     8.0,     12.0,    16.0,    24.0,    32.0,    48.0, 64.0};
constexpr double gridFromPixelSize = 12;

} // namespace

LiveView::LiveView(LiveFeed& feed) : feed_(feed) {
    setAccessibleName(tr("Live picture"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 200);
    connect(&feed, &LiveFeed::displayedChanged, this, &LiveView::showShot);
    showShot();
}

void LiveView::showShot() {
    empty_->setVisible(!frame());
    if (frame() && frame()->layout.size != transform_.frameSize()) {
        transform_.setFrameSize(frame()->layout.size);
        applyTransform();
    }
    update();
}

std::optional<FramePoint> LiveView::hoveredPixel() const {
    if (!mouse_ || !frame() || !QRect({}, frame()->layout.size).contains(transform_.pixelAt(*mouse_)))
        return std::nullopt;
    return transform_.pixelAt(*mouse_);
}

void LiveView::changeRequest(const std::function<void(DisplayRequest&)>& change) {
    change(request_);
    feed_.setRequest(request_);
}

void LiveView::applyTransform() {
    changeRequest([this](DisplayRequest& request) {
        request.region = transform_.isFitted() ? std::nullopt : std::optional(transform_.visiblePixels());
        request.overview = !transform_.isFitted();
        // Before the first frame its size is not known. A small picture of it is quick, and is redone at once.
        request.scale = transform_.frameSize().isEmpty() ? 0.25 : transform_.scale();
    });
    update();
    Q_EMIT viewChanged();
}

void LiveView::continueFrom(const LiveView& other) {
    transform_ = other.transform_;
    request_ = other.request_;
    transform_.setViewport(size(), devicePixelRatioF());
    applyTransform();
}

void LiveView::setMargin(int margin) {
    transform_.setMargin(margin);
    applyTransform();
}

void LiveView::fit() {
    transform_.fit();
    applyTransform();
}

void LiveView::zoomTo(double scale) {
    transform_.zoomTo(scale, QRectF(rect()).center());
    applyTransform();
}

void LiveView::zoomBy(int steps) {
    zoomBy(steps, QRectF(rect()).center());
}

void LiveView::zoomBy(int steps, QPointF anchor) {
    const auto* next = steps > 0 ? std::ranges::upper_bound(zoomSteps, transform_.scale() * 1.01) - 1
                                 : std::ranges::lower_bound(zoomSteps, transform_.scale() * 0.99);
    const std::ptrdiff_t index = next - zoomSteps.begin() + steps;
    transform_.zoomTo(index < 0 ? 0 : zoomSteps.at(std::min<std::size_t>(index, zoomSteps.size() - 1)), anchor);
    applyTransform();
}

void LiveView::showPixel(FramePoint pixel) {
    constexpr double closeEnough = 12;
    transform_.zoomTo(std::max(transform_.scale(), closeEnough), {});
    centreOn(QPointF(pixel) + QPointF(0.5, 0.5));
}

void LiveView::centreOn(QPointF framePoint) {
    transform_.centreOn(framePoint);
    applyTransform();
}

void LiveView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QRect covered =
        frame() ? transform_.toWidget(QRectF(picture().region)).toRect().adjusted(2, 2, -2, -2) : QRect();
    for (const QRect& bare : QRegion(rect()) - covered)
        painter.fillRect(bare, theme().canvas);
    if (!frame())
        return;
    paintPicture(painter);
    if (transform_.pixelSize() >= gridFromPixelSize)
        paintPixelValues(painter);
    for (Overlay* overlay : overlays_) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        overlay->paint(painter);
        painter.restore();
    }
}

void LiveView::paintPicture(QPainter& painter) {
    const DisplayPicture& picture = *feed_.displayed().picture;
    QRectF target = transform_.toWidget(QRectF(picture.region));
    const QSizeF ownSize = QSizeF(picture.image.size()) / devicePixelRatioF();
    const bool fits =
        std::abs(target.width() - ownSize.width()) < 1 && std::abs(target.height() - ownSize.height()) < 1;
    if (fits)
        target.setSize(ownSize);
    // With this hint Qt leaves its fast ways even where nothing is scaled. A picture that was made for another scale is
    // about to be replaced, and is not worth smoothing.
    painter.setRenderHint(QPainter::SmoothPixmapTransform,
                          !fits && transform_.scale() < 1 && picture.scale == transform_.scale());
    painter.drawImage(target, picture.image);
}

void LiveView::paintPixelValues(QPainter& painter) {
    const QRect pixels = transform_.visiblePixels();
    const QRectF area = transform_.toWidget(QRectF(pixels));
    // In short pieces: Qt hands a tall translucent rectangle to its thread pool, and then waits for a free core.
    constexpr int piece = 64;
    const QColor grid(128, 128, 128, 70);
    const QRect lined = area.toRect();
    for (int top = lined.top(); top <= lined.bottom(); top += piece)
        for (int x = pixels.left(); x <= pixels.right(); ++x)
            painter.fillRect(qRound(transform_.toWidget(QPointF(x, 0)).x()), top, 1,
                             std::min(piece, lined.bottom() + 1 - top), grid);
    for (int y = pixels.top(); y <= pixels.bottom(); ++y)
        painter.fillRect(lined.left(), qRound(transform_.toWidget(QPointF(0, y)).y()), lined.width(), 1, grid);

    const int lines = frame()->format().samplesPerPixel();
    if (transform_.pixelSize() < std::max(fontMetrics().horizontalAdvance("00000") + 4, lines * fontMetrics().height()))
        return;
    const DisplayPicture& picture = *feed_.displayed().picture;
    for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
        for (int x = pixels.left(); x <= pixels.right(); ++x) {
            QStringList values;
            for (const Sample sample : frame()->pixel(x, y))
                values << QString::number(sample);
            const QPoint inPicture = QPoint(x, y) - picture.region.topLeft();
            painter.setPen(picture.image.valid(inPicture) && qGray(picture.image.pixel(inPicture)) > 140 ? Qt::black
                                                                                                         : Qt::white);
            painter.drawText(transform_.toWidget(QRectF(x, y, 1, 1)), Qt::AlignCenter, values.join('\n'));
        }
    }
}

void LiveView::resizeEvent(QResizeEvent* /*event*/) {
    empty_->resize(size());
    transform_.setViewport(size(), devicePixelRatioF());
    applyTransform();
}

void LiveView::wheelEvent(QWheelEvent* event) {
    // A touchpad sends a notch in many small parts.
    wheelTurn_ += event->angleDelta().y();
    if (const int steps = wheelTurn_ / QWheelEvent::DefaultDeltasPerStep; steps != 0) {
        wheelTurn_ %= QWheelEvent::DefaultDeltasPerStep;
        zoomBy(steps, event->position());
    }
}

void LiveView::mousePressEvent(QMouseEvent* event) {
    mouse_ = pressedAt_ = event->position();
    for (Overlay* overlay : overlays_)
        if (!dragging_ && frame() && event->button() == Qt::LeftButton && overlay->press(event->position()))
            dragging_ = overlay;
}

void LiveView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    if (dragging_) {
        dragging_->drag(position);
    } else if (pressedAt_ &&
               (panning_ || (position - *pressedAt_).manhattanLength() >= QApplication::startDragDistance())) {
        panning_ = true;
        transform_.pan(position - std::exchange(*pressedAt_, position));
        applyTransform();
    }
    mouse_ = position;
    updateCursor();
    update();
    Q_EMIT hoverChanged();
}

void LiveView::mouseReleaseEvent(QMouseEvent* event) {
    if (dragging_)
        dragging_->release();
    else if (pressedAt_ && !panning_ && frame() && event->button() == Qt::LeftButton)
        std::ranges::find_if(overlays_,
                             [&](Overlay* overlay) { return overlay->click(*pressedAt_, event->modifiers()); });
    dragging_ = nullptr;
    panning_ = false;
    pressedAt_.reset();
    updateCursor();
}

void LiveView::updateCursor() {
    std::optional<Qt::CursorShape> shape = panning_ ? std::optional(Qt::ClosedHandCursor) : std::nullopt;
    for (Overlay* overlay : overlays_)
        if (!shape && mouse_ && frame())
            shape = overlay->cursorAt(*mouse_);
    setCursor(shape.value_or(transform_.isFitted() ? Qt::ArrowCursor : Qt::OpenHandCursor));
}

void LiveView::leaveEvent(QEvent* /*event*/) {
    mouse_.reset();
    update();
    Q_EMIT hoverChanged();
}

void LiveView::keyPressEvent(QKeyEvent* event) {
    constexpr double distance = 60;
    const int key = event->key();
    if (frame() && std::ranges::any_of(overlays_, [key](Overlay* overlay) { return overlay->key(key); }))
        return update();
    const QPointF move((key == Qt::Key_Left) - (key == Qt::Key_Right), (key == Qt::Key_Up) - (key == Qt::Key_Down));
    if (move.isNull()) {
        QWidget::keyPressEvent(event);
        return;
    }
    transform_.pan(move * distance);
    applyTransform();
}

} // namespace camtune
