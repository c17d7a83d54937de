#include "core/optics/colour_fit.h"

#include "core/base/text.h"

#include <cmath>
#include <opencv2/imgproc.hpp>

namespace camtune {
namespace {

using FitStage = ColourFit::Stage;
using FaultKind = ColourFit::Fault::Kind;

constexpr int patchCount = ColourChecker::patches;

double luminanceOf(const LinearRgb& colour) {
    return 0.213 * colour[0] + 0.715 * colour[1] + 0.072 * colour[2];
}

ChartReading flipped(const ChartReading& chart, bool across, bool down) {
    ChartReading turned;
    for (int patch = 0; patch < patchCount; ++patch) {
        const int column = patch % ColourChecker::columns;
        const int row = patch / ColourChecker::columns;
        turned.at(patch) = chart.at((down ? ColourChecker::rows - 1 - row : row) * ColourChecker::columns +
                                    (across ? ColourChecker::columns - 1 - column : column));
    }
    return turned;
}

/// The correlation of one colour with the references, up to 1. Neither the balance nor the black level moves it.
double likeness(const ChartReading& chart, std::size_t colour) {
    cv::Mat_<float> seen(1, patchCount);
    cv::Mat_<float> known(1, patchCount);
    for (int patch = 0; patch < patchCount; ++patch) {
        seen(patch) = static_cast<float>(chart.at(patch).mean.at(colour));
        known(patch) = static_cast<float>(ColourChecker::colours().at(patch).at(colour));
    }
    cv::Mat_<float> correlation;
    cv::matchTemplate(seen, known, correlation, cv::TM_CCOEFF_NORMED);
    return correlation(0);
}

/// Least squares for two weights of each row. The third makes its sum 1.
ColourMatrix matrixFor(const std::array<LinearRgb, patchCount>& balanced) {
    cv::Mat_<double> inputs(patchCount, 2);
    cv::Mat_<double> outputs(patchCount, 3);
    for (int patch = 0; patch < patchCount; ++patch) {
        const auto [red, green, blue] = balanced.at(patch);
        inputs(patch, 0) = red - green;
        inputs(patch, 1) = blue - green;
        for (int colour = 0; colour < 3; ++colour)
            outputs(patch, colour) = ColourChecker::colours().at(patch).at(colour) - green;
    }
    cv::Mat_<double> weights;
    cv::solve(inputs, outputs, weights, cv::DECOMP_SVD);
    ColourMatrix matrix{};
    for (int row = 0; row < 3; ++row)
        std::ranges::copy(std::array{weights(0, row), 1 - weights(0, row) - weights(1, row), weights(1, row)},
                          matrix.begin() + std::ptrdiff_t{3} * row);
    return matrix;
}

/// "3, 19".
QString patchesWhere(const std::function<bool(int)>& holds) {
    QStringList numbers;
    for (int patch = 0; patch < patchCount; ++patch)
        if (holds(patch))
            numbers << QString::number(patch + 1);
    return numbers.join(", ");
}

/// The light on each patch, as far as it changes evenly from side to side and from top to bottom.
std::vector<double> evenPartOf(const std::function<double(int)>& lightOn) {
    cv::Mat_<double> places(patchCount, 3);
    cv::Mat_<double> light(patchCount, 1);
    for (int patch = 0; patch < patchCount; ++patch) {
        const int row = patch / ColourChecker::columns;
        places(patch, 0) = patch % ColourChecker::columns / (ColourChecker::columns - 1.0);
        places(patch, 1) = row / (ColourChecker::rows - 1.0);
        places(patch, 2) = 1;
        light(patch) = std::log(std::max(lightOn(patch), 1e-3));
    }
    cv::Mat_<double> plane;
    cv::solve(places, light, plane, cv::DECOMP_SVD);
    cv::Mat even;
    cv::exp(places * plane, even);
    return even;
}

void judgeLight(ColourFit& fit) {
    const auto known = [](int patch) { return luminanceOf(ColourChecker::colours().at(patch)); };
    const auto seen = [&](int patch) { return luminanceOf(fit.colourOf(patch, FitStage::Corrected)); };
    const auto lightOn = [&](int patch) { return seen(patch) / known(patch); };
    const std::vector<double> even = evenPartOf(lightOn);
    // A veil adds the same to every patch, and so shows most on the black one.
    const bool isVeiled = lightOn(ColourChecker::black) > 1.35 * lightOn(ColourChecker::black - 2);
    const QString shiny =
        patchesWhere([&](int patch) { return seen(patch) > 1.5 * even.at(patch) * known(patch) + 0.02; });
    if (isVeiled || !shiny.isEmpty())
        return fit.faults.push_back(
            {FaultKind::Glare,
             isVeiled
                 ? Text::tr("The black patch is too bright. That is glare, or a black level that is not taken off.")
                 : Text::tr("There is glare on these patches: %1. Light the chart from the side.").arg(shiny)});
    std::vector<double> greys;
    for (int patch = ColourChecker::white; patch < ColourChecker::black; ++patch)
        greys.push_back(lightOn(patch));
    const auto rangeOf = [](const std::vector<double>& all) {
        return std::ranges::max(all) / std::ranges::min(all) - 1;
    };
    const double spread = std::max(rangeOf(greys), rangeOf(even));
    if (spread > 0.25)
        fit.faults.push_back(
            {FaultKind::UnevenLight,
             Text::tr("The light is uneven by about %1 %, or the picture is not linear.").arg(qRound(100 * spread))});
}

void judgePatches(const ChartReading& chart, int top, ColourFit& fit) {
    const double white = chart.at(ColourChecker::white).mean[1];
    if (const QString clipped = patchesWhere([&](int patch) { return chart.at(patch).clipped > 0.01; });
        !clipped.isEmpty())
        return fit.faults.push_back(
            {FaultKind::Clipped, Text::tr("These patches are clipped: %1. Shorten the exposure.").arg(clipped)});
    if (white < std::min(0.1 * top, 100.0))
        fit.faults.push_back({FaultKind::Dark, Text::tr("The chart is too dark. Lengthen the exposure.")});
    if (const QString mixed = patchesWhere(
            [&](int patch) { return chart.at(patch).spread > 0.25 * chart.at(patch).mean[1] + 0.03 * white; });
        !mixed.isEmpty())
        fit.faults.push_back(
            {FaultKind::Misplaced,
             Text::tr("These boxes cover an edge or glare: %1. Move them onto their patches.").arg(mixed)});
    judgeLight(fit);
}

} // namespace

double ColourFit::deltaE(int patch, Stage stage) const {
    return deltaE2000(colourOf(patch, stage), ColourChecker::colours().at(patch));
}

double ColourFit::deltaE(Stage stage) const {
    double sum = 0;
    for (int patch = 0; patch < patchCount; ++patch)
        sum += deltaE(patch, stage);
    return sum / patchCount;
}

QString ColourFit::asCsv() const {
    QStringList lines{"# CamTune colour matrix, format 1",
                      "# Take off the black level, multiply by the gains, and then by the matrix, for linear sRGB.",
                      "output,red,green,blue"};
    const auto add = [&](const char* name, std::span<const double> numbers) {
        QString line = name;
        for (const double number : numbers)
            line += ',' + QString::number(number, 'f', 4);
        lines << line;
    };
    add("gain", std::array{gainRed, 1.0, gainBlue});
    for (std::size_t row = 0; const char* name : {"red", "green", "blue"})
        add(name, std::span(matrix).subspan(3 * row++, 3));
    return lines.join('\n') + '\n';
}

Result<ColourFit> fitColours(ChartReading chart, const LinearRgb& black, int top) {
    ColourFit fit;
    const std::array turns{chart, flipped(chart, true, true), flipped(chart, true, false), flipped(chart, false, true)};
    const auto* best =
        std::ranges::max_element(turns, {}, [](const ChartReading& turned) { return likeness(turned, 1); });
    chart = *best;
    // So many hide what the chart is.
    if (std::ranges::count_if(chart, [](const PatchReading& patch) { return patch.clipped > 0.5; }) > patchCount / 4)
        return badInput(
            Text::tr("These patches are clipped: %1. Shorten the exposure.").arg(patchesWhere([&](int patch) {
                return chart.at(patch).clipped > 0.01;
            })));
    if (likeness(chart, 1) < 0.8 || chart.at(ColourChecker::white).mean[1] <= chart.at(ColourChecker::black).mean[1])
        return badInput(Text::tr("No ColorChecker is to be seen there.") + ' ' +
                        Text::tr("The corners must go round the chart: dark skin, bluish green, black, white."));
    if (best != turns.begin())
        fit.faults.push_back({FaultKind::Turned,
                              best == &turns[1] ? Text::tr("The chart is upside down. It was read the other way up.")
                                                : Text::tr("The chart is mirrored. It was read the other way round.")});

    // The four middle greys give the balance and the brightness.
    LinearRgb scale{};
    for (std::size_t colour = 0; colour < scale.size(); ++colour) {
        for (PatchReading& patch : chart)
            patch.mean.at(colour) -= black.at(colour);
        double seen = 0;
        double known = 0;
        for (int patch = ColourChecker::white + 1; patch < ColourChecker::black; ++patch) {
            seen += chart.at(patch).mean.at(colour);
            known += ColourChecker::colours().at(patch)[1];
        }
        if (seen < 4)
            return badInput(Text::tr("The grey patches are no brighter than the black level."));
        scale.at(colour) = known / seen;
    }
    fit.gainRed = scale[0] / scale[1];
    fit.gainBlue = scale[2] / scale[1];
    auto& [asSeen, balanced, corrected] = fit.colours;
    for (int patch = 0; patch < patchCount; ++patch) {
        for (std::size_t colour = 0; colour < scale.size(); ++colour) {
            asSeen.at(patch).at(colour) = chart.at(patch).mean.at(colour) * scale[1];
            balanced.at(patch).at(colour) = chart.at(patch).mean.at(colour) * scale.at(colour);
        }
    }
    fit.matrix = matrixFor(balanced);
    std::ranges::transform(balanced, corrected.begin(), [&](const LinearRgb& colour) {
        const cv::Vec3d mixed = cv::Matx33d(fit.matrix.data()) * cv::Vec3d(colour.data());
        return LinearRgb{mixed[0], mixed[1], mixed[2]};
    });
    if (fit.matrix[0] < fit.matrix[2] || fit.matrix[8] < fit.matrix[6] ||
        std::min(likeness(chart, 0), likeness(chart, 2)) < 0.8 || fit.deltaE(FitStage::Corrected) > 12)
        return badInput(Text::tr("The colours are mixed up. The Bayer order is probably wrong."));
    judgePatches(chart, top, fit);
    return fit;
}

} // namespace camtune
