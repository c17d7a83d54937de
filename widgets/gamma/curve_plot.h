#pragma once

#include "core/model/gamma_model.h"
#include "core/tone/control_points.h"
#include "widgets/plot/plot.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QPoint>
#include <QSize>

#include <optional>
#include <vector>

namespace camtune {

/// The gamma curve over the histogram, shaped with the mouse and the keys.
class CurvePlot : public Plot {
    Q_OBJECT

public:
    enum class Handles { Points, None, Steps };

    /// Each bin has a height from 0 to 1.
    struct Histograms {
        std::vector<std::vector<double>> input; ///< Mono, or red, green and blue.
        std::vector<double> output;             ///< Empty while the curve is off.
        std::vector<bool> unknown;              ///< The bins of the input that cannot be recovered.
    };
    using Statuses = std::vector<ValueStatus>;

    CurvePlot();

    void showHistograms(Histograms histograms);
    /// Without `points` of the user's, some are fitted to the table.
    void showCurve(const GammaTable& table, const std::optional<ControlPoints>& points, const Statuses& statuses,
                   const ToneResponse& response);
    /// The input, from 0 to 1, of the pixel that the user points at.
    void markInput(std::optional<double> input);
    void setHandles(Handles handles);
    void setSlope(Slope slope) { slope_ = slope; }

    /// Where a step with this value is drawn.
    QPointF positionOf(std::size_t step, int value) const {
        return toWidget({shape().inputOf(step), shape().outputOf(value)});
    }
    const ControlPoints& controlPoints() const { return points_; }
    QSize sizeHint() const override { return {320, 280}; }

Q_SIGNALS:
    void stepsDragged(const camtune::GammaTable& table);
    void pointsDragged(const camtune::ControlPoints& points);
    /// They have changed, and the table has not.
    void pointsRearranged(const camtune::ControlPoints& points);
    void released();

protected:
    void paintOver(QPainter& painter) const override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    using Point = ControlPoints::Point;

    const TableShape& shape() const { return table_.shape; }
    /// What is selected is a control point or a step, by the handles.
    std::size_t handleCount() const;
    Point handleAt(std::size_t index) const;
    QPointF placeOf(Point point) const { return toWidget({point.input, point.output}); }
    /// On the grid of the table, with 0 and 1 besides.
    Point snapped(QPointF value) const;
    std::optional<std::size_t> pointNear(QPointF position) const;
    std::size_t stepAt(QPointF position) const;
    void moveSelected(Point to);
    void removeSelected();
    void select(std::optional<std::size_t> index);
    void proposePoints();
    void showLegend();
    void showCaption();
    void paintHistogramExtras(QPainter& painter) const;
    void paintCurves(QPainter& painter) const;
    void paintSteps(QPainter& painter) const;

    Handles handles_ = Handles::Points;
    Slope slope_ = Slope::Rising;
    ControlPoints points_;
    bool pointsAreFitted_ = true;
    GammaTable table_ = GammaTable::linear(displayShape);
    Statuses statuses_ = Statuses(displayShape.size);
    ToneResponse response_;
    Histograms histograms_;
    std::optional<double> marked_;
    std::optional<std::size_t> selected_;

    /// A drag starts each move from the curve as it was at the press, so that going back undoes it exactly.
    struct Grip {
        ControlPoints before; ///< Without the point that the press may have added.
        ControlPoints points;
        GammaTable table;
        QPointF offset; ///< From the mouse to the handle, in the plot's values.
    };
    std::optional<Grip> grip_;
};

} // namespace camtune
