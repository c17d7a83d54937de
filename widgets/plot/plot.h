#pragma once

#include "widgets/plot/plot_frame.h"
#include "widgets/plot/stroke_painter.h"

#include <QPainter>
#include <QPixmap>
#include <QTimer>
#include <QWidget>

namespace camtune {

/// Lines and filled areas between labelled axes.
class Plot : public QWidget {
    Q_OBJECT

public:
    /// Areas lie under lines, and each kind in the order of its index.
    Plot(std::size_t areas, std::size_t lines, PlotFrame::Shape shape = PlotFrame::Shape::Free);

    void setShape(PlotFrame::Shape shape);
    void setAxes(const PlotAxis& x, const PlotAxis& y);
    void setLegend(const std::vector<LegendEntry>& legend);
    /// No points hide it.
    void setArea(std::size_t index, const QList<QPointF>& outline, const QColor& fill);
    void setLine(std::size_t index, const QList<QPointF>& points, const QPen& pen);
    /// In the top left corner.
    void setCaption(const QString& text);

    const PlotFrame& frame() const { return frame_; }
    QRectF plotArea() const { return frame_.area(); }
    QPointF toWidget(QPointF value) const;
    QPointF toValue(QPointF position) const;

protected:
    /// For what changes at every move of the mouse.
    virtual void paintOver(QPainter& /*painter*/) const {}
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void layOut();
    void redrawChart();
    void drawPicture();

    std::size_t areaCount_;
    std::vector<Stroke> strokes_; ///< The areas, and then the lines.
    StrokePainter paintStrokes_ = makeStrokePainter();
    /// It is drawn only when the data changes, since that takes longer than the whole live view.
    QPixmap picture_;
    bool isStale_ = true;
    QTimer resizing_; ///< While it runs, the last picture is stretched.
    PlotFrame frame_;
    QString caption_;
};

} // namespace camtune
