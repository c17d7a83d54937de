#include "core/optics/colour_checker.h"

#include <algorithm>
#include <cmath>
#include <lcms2.h>
#include <opencv2/core.hpp>

namespace camtune {
namespace {

/// With Bradford's adaptation from D65.
const cv::Matx33d srgbToXyzD50(0.4360747, 0.3850649, 0.1430804, 0.2225045, 0.7168786, 0.0606169, 0.0139322, 0.0971045,
                               0.7141733);

cmsCIELab labOf(const LinearRgb& colour) {
    const cv::Vec3d own = srgbToXyzD50 * cv::Vec3d(colour.data());
    const cmsCIEXYZ xyz{own[0], own[1], own[2]};
    cmsCIELab lab{};
    cmsXYZ2Lab(cmsD50_XYZ(), &lab, &xyz);
    return lab;
}

} // namespace

const std::array<LinearRgb, ColourChecker::patches>& ColourChecker::colours() {
    static const auto all = [] {
        constexpr std::array<cmsCIELab, patches> published{
            {{37.54, 14.37, 14.92},  {64.66, 19.27, 17.50},   {49.32, -3.82, -22.54}, {43.46, -12.74, 22.72},
             {54.94, 9.61, -24.79},  {70.48, -32.26, -0.37},  {62.73, 35.83, 56.50},  {39.43, 10.75, -45.17},
             {50.57, 48.64, 16.67},  {30.10, 22.54, -20.87},  {71.77, -24.13, 58.19}, {71.51, 18.24, 67.37},
             {28.37, 15.42, -49.80}, {54.38, -39.72, 32.27},  {42.43, 51.05, 28.62},  {81.80, 2.67, 80.41},
             {50.63, 51.28, -14.12}, {49.57, -29.71, -28.32}, {95.19, -1.03, 2.93},   {81.29, -0.57, 0.44},
             {66.89, -0.75, -0.06},  {50.76, -0.13, 0.14},    {35.63, -0.46, -0.48},  {20.64, 0.07, -0.46}}};
        std::array<LinearRgb, patches> linear{};
        std::ranges::transform(published, linear.begin(), [](const cmsCIELab& lab) {
            cmsCIEXYZ xyz{};
            cmsLab2XYZ(cmsD50_XYZ(), &xyz, &lab);
            const cv::Vec3d rgb = srgbToXyzD50.inv() * cv::Vec3d(xyz.X, xyz.Y, xyz.Z);
            return LinearRgb{rgb[0], rgb[1], rgb[2]};
        });
        return linear;
    }();
    return all;
}

double deltaE2000(const LinearRgb& one, const LinearRgb& other) {
    const cmsCIELab first = labOf(one);
    const cmsCIELab second = labOf(other);
    return cmsCIE2000DeltaE(&first, &second, 1, 1, 1);
}

int encodedAsSrgb(double linear) {
    const double share = std::clamp(linear, 0.0, 1.0);
    return cvRound(255 * (share <= 0.0031308 ? 12.92 * share : 1.055 * std::pow(share, 1 / 2.4) - 0.055));
}

} // namespace camtune
