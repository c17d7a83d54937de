#pragma once

#include "core/optics/evenness.h"

#include <opencv2/core.hpp>

namespace camtune {

// Each takes a float picture whose mean is about 1. It may have one row.

/// The deepest first, and at most a hundred.
std::vector<Blemish> findBlemishes(const cv::Mat& light);
/// As Evenness::texture.
double textureOf(const cv::Mat& light);

} // namespace camtune
