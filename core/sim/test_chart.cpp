#include "core/sim/test_chart.h"

#include "core/optics/colour_checker.h"
#include "core/platform/process.h"

#include <array>
#include <numbers>
#include <opencv2/imgproc.hpp>

namespace camtune::sim {
namespace {

/// Draws in shares of the chart's width and height.
class ChartPainter {
public:
    explicit ChartPainter(cv::Mat& chart) : chart_(chart) {}

    cv::Point at(double x, double y) const { return {cvRound(x * chart_.cols), cvRound(y * chart_.rows)}; }

    void box(double x, double y, double width, double height, const cv::Scalar& colour) {
        chart_(cv::Rect(at(x, y), at(x + width, y + height))).setTo(colour);
    }

    void text(double x, double y, double height, const std::string& words, int grey) {
        const double scale = height * chart_.rows / 22;
        cv::putText(chart_, words, at(x, y), cv::FONT_HERSHEY_SIMPLEX, scale, cv::Scalar::all(grey),
                    std::max(1, cvRound(scale * 1.8)), cv::LINE_AA);
    }

    void star(cv::Point centre, int radius) {
        constexpr int spokes = 36;
        cv::circle(chart_, centre, radius, cv::Scalar::all(240), cv::FILLED, cv::LINE_AA);
        const auto rim = [&](int half) {
            const double angle = half * std::numbers::pi / spokes;
            return centre + cv::Point(cvRound(radius * std::cos(angle)), cvRound(radius * std::sin(angle)));
        };
        for (int spoke = 0; spoke < spokes; ++spoke)
            cv::fillConvexPoly(chart_, std::vector{centre, rim(2 * spoke), rim(2 * spoke + 1)}, cv::Scalar::all(40),
                               cv::LINE_AA);
    }

    /// Bars of `pitch` pixels.
    void bars(double x, double y, double width, double height, int pitch) {
        cv::Mat area = chart_(cv::Rect(at(x, y), at(x + width, y + height)));
        area.setTo(cv::Scalar::all(235));
        for (int column = 0; column + pitch <= area.cols; column += 2 * pitch)
            area.colRange(column, column + pitch).setTo(cv::Scalar::all(45));
    }

    /// From a tenth of full light to six tenths, 5° off the vertical.
    void slantedEdge(double x, double y, double width, double height) {
        constexpr double angle = 5 * std::numbers::pi / 180;
        cv::Mat_<cv::Vec3b> area = chart_(cv::Rect(at(x, y), at(x + width, y + height)));
        for (int row = 0; row < area.rows; ++row) {
            for (int column = 0; column < area.cols; ++column) {
                const double distance =
                    (column - area.cols / 2.0) * std::cos(angle) + (row - area.rows / 2.0) * std::sin(angle);
                const double light = 0.35 + 0.25 * std::erf(distance / (edgeBlur * std::numbers::sqrt2));
                area(row, column) = cv::Vec3b::all(static_cast<std::uint8_t>(encodedAsSrgb(light)));
            }
        }
    }

private:
    /// The deviation of the edge in focus, in pixels.
    static constexpr double edgeBlur = 0.8;

    cv::Mat& chart_;
};

} // namespace

cv::Mat drawTestChart(QSize size) {
    cv::Mat chart(size.height(), size.width(), CV_8UC3);
    platform::preferLargePages(chart.data, chart.total() * chart.elemSize());
    chart.setTo(cv::Scalar::all(150));
    ChartPainter paint(chart);
    paint.text(0.05, 0.1, 0.04, "CamTune test chart", 245);

    paint.box(0.05, 0.14, 0.5, 0.42, cv::Scalar::all(60));
    for (int patch = 0; const LinearRgb& colour : ColourChecker::colours()) {
        const int row = patch / ColourChecker::columns;
        paint.box(0.058 + patch++ % ColourChecker::columns * 0.0818, 0.152 + row * 0.1018, 0.075, 0.091,
                  cv::Scalar(encodedAsSrgb(colour[0]), encodedAsSrgb(colour[1]), encodedAsSrgb(colour[2])));
    }
    paint.star(paint.at(0.7, 0.35), std::min(cvRound(0.21 * chart.rows), cvRound(0.125 * chart.cols)));
    for (int group = 0; group < 3; ++group)
        paint.bars(0.85, 0.14 + group * 0.086, 0.1, 0.076, std::max(1, (chart.cols / 128) >> 2 * group));
    paint.slantedEdge(0.85, 0.398, 0.1, 0.162);

    constexpr int greySteps = 16;
    for (int step = 0; step < greySteps; ++step)
        paint.box(0.05 + 0.9 * step / greySteps, 0.61, 0.9 / greySteps, 0.12, cv::Scalar::all(step * 17));
    for (int level = 0; level < 256; ++level)
        paint.box(0.05 + 0.9 * level / 256, 0.745, 0.9 / 256, 0.07, cv::Scalar::all(level));
    paint.box(0.05, trackHeight - 0.045, 0.9, 0.09, cv::Scalar::all(95));
    return chart;
}

} // namespace camtune::sim
