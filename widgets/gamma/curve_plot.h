#pragma once

#include "gamma_model.h"

#include <QWidget>

namespace camtune {

/// The gamma curve over the histogram. It is the only class that knows Qt Charts.
class CurvePlot : public QWidget {
    Q_OBJECT

public:
    /// From 0 to 1 across, each bin with a height from 0 to 1.
    struct Band {
        QColor colour;
        std::vector<double> heights;
    };
    using Statuses = std::array<ValueStatus, GammaTable::size>;

    CurvePlot();

    void showHistogram(const std::vector<Band>& bands);
    /// `response` is drawn too, where it is not simply the table.
    void showCurve(const GammaTable& table, const Statuses& statuses, const ToneResponse& response);

    /// Where a step with this value is drawn.
    QPointF positionOf(std::size_t step, int value) const;
    QSize sizeHint() const override { return {320, 280}; }

Q_SIGNALS:
    void dragged(const camtune::GammaTable& table);
    void released();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    class Chart;

    std::size_t stepAt(QPointF position) const;
    void moveStep(const GammaTable& from, int value, Qt::KeyboardModifiers modifiers);
    void select(std::optional<std::size_t> step);
    void paintHandles(QPainter& painter) const;

    Chart* chart_;
    GammaTable table_ = GammaTable::linear();
    Statuses statuses_{};
    bool enabled_ = false;
    std::optional<std::size_t> selected_;
    /// A drag bends the curve as it was at the press, so that going back undoes it exactly.
    std::optional<GammaTable> atPress_;
    double pressedY_ = 0;
};

} // namespace camtune
