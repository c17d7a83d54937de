#pragma once

#include "widgets/plot/plot_frame.h"

#include <QPainter>
#include <QTimer>
#include <QWidget>
#include <memory>

namespace camtune {

/// Lines and filled areas between labelled axes. It is the only class that knows Qt Charts.
class Plot : public QWidget {
    Q_OBJECT

public:
    /// Areas lie under lines, and each kind in the order of its index.
    Plot(std::size_t areas, std::size_t lines, PlotFrame::Shape shape = PlotFrame::Shape::Free);
    ~Plot() override;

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
    class Chart;

    void layOut();
    void redrawChart();

    std::unique_ptr<Chart> chart_;
    QTimer resizing_; ///< While it runs, the last picture is stretched.
    PlotFrame frame_;
    QString caption_;
};

} // namespace camtune
