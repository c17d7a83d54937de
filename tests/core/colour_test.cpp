#include "core/base/table_file.h"
#include "core/imaging/image_file.h"
#include "core/procedures/colour_calibration.h"
#include "tests/support/streaming_bench.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace camtune::test {
namespace {

using Stage = ColourFit::Stage;
using FaultKind = ColourFit::Fault::Kind;

std::vector<FaultKind> faultsOf(const ColourFit& fit) {
    std::vector<FaultKind> kinds;
    std::ranges::transform(fit.faults, std::back_inserter(kinds), &ColourFit::Fault::kind);
    return kinds;
}

TEST(ColourChart, TheReferencesAreThoseOfColourScience) {
    SKIP_WITHOUT_DATA();
    const QList<QByteArray> lines = contentOf(dataPath("calibration/charts/colorchecker24.csv")).split('\n');
    for (int patch = 0; patch < ColourChecker::patches; ++patch)
        for (int colour = 0; colour < 3; ++colour)
            EXPECT_NEAR(ColourChecker::colours().at(patch).at(colour),
                        lines.at(patch + 1).split(',').at(5 + colour).toDouble(), 1e-3);
}

TEST(ColourChart, RealChartsHaveTheFiguresOfColourScience) {
    SKIP_WITHOUT_DATA();
    for (const auto& [name, format] : {std::pair{"lightbox-bayerBG12", "BayerBG12"}, {"yard-bayerGR8", "BayerGR8"}}) {
        SCOPED_TRACE(name);
        const QString path = dataPath("calibration/charts/") + name;
        const QJsonDocument reference = QJsonDocument::fromJson(contentOf(path + ".json"));
        FrameHints hints;
        hints.format = must(PixelFormat::parse(format));
        const FramePtr frame = std::make_shared<Frame>(must(readFrameFile(path + ".png", hints)));
        ChartCorners corners;
        for (int corner = 0; const QJsonValue given : reference["corner_patch_centres_1_6_24_19"].toArray())
            corners.at(corner++) = {given[0].toDouble(), given[1].toDouble()};
        const double black = reference["black_level"].toDouble();
        const auto fitAt = [&](const ChartCorners& at) {
            return fitColours(must(readChart({&frame, 1}, must(boxesOfChart(at)))), {black, black, black},
                              frame->format().top());
        };
        const ColourFit fit = must(fitAt(corners));
        EXPECT_NEAR(fit.gainRed / reference["gain_red"].toDouble(), 1, 0.005);
        EXPECT_NEAR(fit.gainBlue / reference["gain_blue"].toDouble(), 1, 0.005);
        EXPECT_NEAR(fit.deltaE(Stage::Balanced), reference["dE2000_mean_max"]["white_balance_only"][0].toDouble(), 0.1);
        EXPECT_NEAR(fit.deltaE(Stage::Corrected), reference["dE2000_mean_max"]["matrix_rows_sum_to_1"][0].toDouble(),
                    0.1);
        for (int place = 0; place < 9; ++place)
            EXPECT_NEAR(fit.matrix.at(place), reference["matrix_rows_sum_to_1"][place / 3][place % 3].toDouble(), 0.02);
        EXPECT_EQ(faultsOf(fit), black == 0 ? std::vector{FaultKind::UnevenLight} : std::vector<FaultKind>());

        for (const Colours wrong : {Colours::BayerRG, Colours::BayerGR, Colours::BayerGB, Colours::BayerBG}) {
            const auto misread = std::make_shared<Frame>(*frame);
            if (std::exchange(misread->layout.format.colours, wrong) != wrong) {
                EXPECT_FALSE(fitColours(must(readChart(std::array<FramePtr, 1>{misread}, must(boxesOfChart(corners)))),
                                        {black, black, black}, frame->format().top()));
            }
        }
        const ColourFit turned = must(fitAt({corners[2], corners[3], corners[0], corners[1]}));
        EXPECT_THAT(turned.faults.at(0).text, Says("upside down"));
        EXPECT_NEAR(turned.gainRed, fit.gainRed, 0.002);
        EXPECT_THAT(fitAt({corners[1], corners[2], corners[3], corners[0]}), IsRefused("No ColorChecker"));
        EXPECT_THAT(boxesOfChart({corners[0], corners[1], corners[3], corners[2]}), IsRefused("round the chart"));
    }
}

TEST(ColourChart, ClippingGlareAndUnevenLightAreNamed) {
    const auto faultsUnder = [](const std::function<double(int patch, double light)>& seen) {
        ChartReading chart;
        for (int patch = 0; PatchReading & reading : chart) {
            for (int colour = 0; colour < 3; ++colour)
                reading.mean.at(colour) =
                    std::clamp(3000 * seen(patch, ColourChecker::colours().at(patch).at(colour)), 0.0, 4095.0);
            reading.clipped = std::ranges::count(reading.mean, 4095) > 0 ? 1 : 0;
            ++patch;
        }
        return faultsOf(must(fitColours(chart, {}, 4095)));
    };
    using testing::ElementsAre;
    EXPECT_THAT(faultsUnder([](int, double light) { return light; }), ElementsAre());
    EXPECT_THAT(faultsUnder([](int, double light) { return 1.8 * light; }), ElementsAre(FaultKind::Clipped));
    EXPECT_THAT(faultsUnder([](int, double light) { return light + 0.03; }), ElementsAre(FaultKind::Glare));
    EXPECT_THAT(faultsUnder([](int patch, double light) { return light + (patch == 9 ? 0.15 : 0); }),
                ElementsAre(FaultKind::Glare));
    EXPECT_THAT(faultsUnder([](int patch, double light) { return light * (0.7 + 0.08 * (patch % 6)); }),
                ElementsAre(FaultKind::UnevenLight));
    EXPECT_THAT(faultsUnder([](int patch, double light) { return light * (1 - 0.13 * std::floor(patch / 6.0)); }),
                ElementsAre(FaultKind::UnevenLight));
}

/// Where the simulator's scene has its chart.
ChartMeasurement chartOnSimulator(QSize sensor) {
    const auto at = [sensor](double x, double y) { return QPointF(x * sensor.width(), y * sensor.height()); };
    return {must(boxesOfChart({at(0.0955, 0.1975), at(0.5045, 0.1975), at(0.5045, 0.503), at(0.0955, 0.503)}))};
}

TEST(ColourCalibration, ItBringsTheGenicamCameraUnderTwoAndChangesNothingElse) {
    StreamingBench bench("genicam", "BalanceRatio[Red]=0.7 BlackLevel=120 LUTEnable=1");
    const Holdings before = bench.holdings();
    const ChartMeasurement chart = chartOnSimulator({1280, 960});
    EXPECT_GT(must(measureColours(bench.context, chart)).deltaE(Stage::Balanced), 3);
    EXPECT_EQ(bench.holdings().live, before.live);
    const ColourCalibration done = must(calibrateColours(bench.context, chart, ColourParts::GainsAndMatrix));
    EXPECT_LT(done.proof.deltaE(Stage::AsSeen), 2);
    // The simulated sensor sees 0.98 of red.
    EXPECT_NEAR(bench.trueValue("BalanceRatio").toDouble(), 1 / 0.98, 0.03);
    for (const auto& [key, value] : differing(bench.holdings().live, before.live))
        EXPECT_TRUE(key.startsWith("ColorTransformation") || key.startsWith("BalanceRatio")) << key.toStdString();
    EXPECT_EQ(bench.holdings().selectors, before.selectors);
    EXPECT_LT(must(measureColours(bench.context, chart)).deltaE(Stage::AsSeen), 2);
}

TEST(ColourCalibration, OneThatThePictureDoesNotBearOutLeavesTheCameraAsItWas) {
    sim::Options options = freeRunning();
    options.matrixOnBayer = false;
    StreamingBench bench("genicam", "BalanceRatio[Red]=0.7", options);
    const ChartMeasurement chart = chartOnSimulator({1280, 960});
    const auto leavesItAlone = [&](const auto& matcher) {
        const Holdings before = bench.holdings();
        EXPECT_THAT(calibrateColours(bench.context, chart, ColourParts::GainsAndMatrix), matcher);
        EXPECT_EQ(bench.holdings().live, before.live);
    };
    leavesItAlone(FailsWith(ErrorKind::Mismatch, "matrix has no effect"));
    must(bench.set("Gain=6"));
    leavesItAlone(IsRefused("clipped"));
    must(bench.set("BalanceWhiteAuto=Continuous"));
    EXPECT_THAT(calibrateColours(bench.context, chart, ColourParts::GainsAlone), IsRefused("BalanceWhiteAuto"));
}

TEST(ColourCalibration, TheMatrixOfEachMakersDescriptionIsFound) {
    SKIP_WITHOUT_DATA();
    for (const QString maker : {"AlliedVision_Alvium", "AlliedVision_Manta", "Basler_acA", "FLIR", "IDS"})
        EXPECT_EQ(hasColourMatrix(Bench(makersFile(maker)).camera().description()), maker != "IDS")
            << maker.toStdString();
}

} // namespace
} // namespace camtune::test
