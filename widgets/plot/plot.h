#pragma once

#include <QPainter>
#include <QTimer>
#include <QWidget>
#include <array>
#include <memory>

namespace camtune {

/// Lines and filled areas over a grid. It is the only class that knows Qt Charts.
class Plot : public QWidget {
    Q_OBJECT

public:
    /// Areas lie under lines, and each kind in the order of its index.
    Plot(std::size_t areas, std::size_t lines);
    ~Plot() override;

    /// The values at the edges. Those of y rise upwards.
    void setRange(const QRectF& range);
    /// No points hide it.
    void setArea(std::size_t index, const QList<QPointF>& outline, const QColor& fill);
    void setLine(std::size_t index, const QList<QPointF>& points, const QPen& pen);
    /// In the top left and top right corner.
    void setCaptions(const QString& left, const QString& right = {});

    QRectF plotArea() const;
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

    void redrawChart();

    std::unique_ptr<Chart> chart_;
    QTimer resizing_; ///< While it runs, the last picture is stretched.
    QRectF range_{0, 0, 1, 1};
    std::array<QString, 2> captions_;
};

} // namespace camtune
