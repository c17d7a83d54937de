#pragma once

#include <QSize>
#include <opencv2/core.hpp>

namespace camtune::sim {

/// The row along which the moving disc runs, as a share of the height.
constexpr double trackHeight = 0.9;

/// Grey steps, a ColorChecker, a slanted edge and fine detail, as 8-bit sRGB in the order red, green, blue.
cv::Mat drawTestChart(QSize size);

} // namespace camtune::sim
