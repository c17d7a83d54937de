#include "core/base/files.h"
#include "core/imaging/histogram.h"
#include "core/measurement/figure_table.h"
#include "core/measurement/series_capture.h"
#include "core/measurement/series_descriptor.h"
#include "core/procedures/auto_adjust.h"
#include "core/sim/sim_source.h"
#include "tests/support/streaming_bench.h"

#include <QDir>
#include <cmath>

namespace camtune::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

MATCHER_P2(IsWithinPercent, percent, expected, "") {
    return arg && std::abs(*arg / expected - 1) <= percent / 100.0;
}

QStringList faultsOf(const SensorAnalysis& analysis) {
    QStringList ids;
    for (const SeriesFault& fault : analysis.faults)
        ids << fault.id();
    return ids;
}

TEST(EmvaAnalysis, AgreesWithTheReferenceCodeOnARealCcd) {
    SKIP_WITHOUT_DATA();
    const SensorAnalysis analysis = must(analyseSeries(dataPath("emva-001/EMVA1288_Data.txt")));
    const SensorFigures& figures = analysis.channels.at(0).figures;
    EXPECT_THAT(figures.systemGain, IsWithinPercent(1, 0.2801));
    EXPECT_THAT(figures.quantumEfficiency, IsWithinPercent(1, 45.25));
    EXPECT_THAT(figures.darkNoise, IsWithinPercent(1, 10.92));
    EXPECT_THAT(figures.saturationCapacity, IsWithinPercent(1, 14008));
    EXPECT_THAT(figures.snrMaxDb, IsWithinPercent(0.1, 41.46));
    EXPECT_THAT(figures.dynamicRangeDb, IsWithinPercent(0.1, 61.73));
    EXPECT_NEAR(figures.linearityErrorMin.value(), -0.62, 0.01);
    EXPECT_NEAR(figures.linearityErrorMax.value(), 0.48, 0.01);
    EXPECT_NEAR(figures.dsnu.value(), 0.55, 0.01);
    EXPECT_THAT(faultsOf(analysis), IsEmpty());
}

/// 8 bits, 0.025 DN/e- and 50 %, so that each step of 400 photons adds 5 DN and 0.125 DN². The 48th is the last before
/// saturation.
std::vector<SeriesStep> idealEightBitSteps(double darkVariance) {
    std::vector<SeriesStep> steps;
    for (int i = 1; i <= 54; ++i) {
        const double dark = darkVariance + 0.001 * i;
        steps.push_back({1000.0 * i,
                         400.0 * i,
                         {10 + 5.0 * std::min(i, 49), i <= 48 ? dark + 0.125 * i : 0.01 * (i % 3), 1e6},
                         {10, dark, 1e6}});
    }
    return steps;
}

TEST(EmvaAnalysis, FollowsTheFitRangesAndTheQuantisationTerms) {
    std::vector<SeriesStep> steps = idealEightBitSteps(0.4);
    // Below 5 % and above 95 % for the linearity, and above 70 % for the gain. The spike is not the saturation.
    steps[0].bright.mean += 0.5;
    steps[46].bright.mean -= 4;
    steps[36].bright.variance *= 1.5;
    const SensorFigures figures = fitLinearModel(steps, {}, true).figures;
    EXPECT_THAT(figures.systemGain, IsWithinPercent(0.01, 0.025));
    EXPECT_THAT(figures.quantumEfficiency, IsWithinPercent(0.01, 50));
    EXPECT_THAT(figures.darkNoise, IsWithinPercent(0.01, 22.509)) << "sqrt(0.4 - 1/12) / 0.025";
    EXPECT_THAT(figures.saturationCapacity, IsWithinPercent(0.01, 9600));
    EXPECT_THAT(figures.snrMaxDb, IsWithinPercent(0.01, 39.823));
    EXPECT_THAT(figures.dynamicRangeDb, IsWithinPercent(0.01, 51.412)) << "9600 / (sqrt(640.25) + 0.5)";
    EXPECT_NEAR(figures.linearityErrorMin.value(), 0, 1e-6);
    EXPECT_NEAR(figures.linearityErrorMax.value(), 0, 1e-6);
    EXPECT_FALSE(figures.dsnu || figures.prnu);

    const LinearModel quiet = fitLinearModel(idealEightBitSteps(0.1), {}, false);
    EXPECT_THAT(quiet.figures.darkNoise, IsWithinPercent(0.01, 15.832)) << "sqrt(0.24 - 1/12) / 0.025";
    EXPECT_EQ(quiet.figures.quantumEfficiency, std::nullopt);
    EXPECT_THAT(findSeriesFaults({quiet}, {"Mono"}).at(0).text, Says("only an upper limit"));
}

/// An 8-bit sensor of 0.05 DN/e- and 16 e- of dark noise, whose series has 600 photons more at each step.
struct MadeSeries {
    int side = 48;
    int steps = 18;
    int stackImages = 0;
    double black = 12;
    double flicker = 0;
    double shading = 0;
    double leak = 0;
    double dsnu = 0; ///< Electrons, up and down like a chessboard.
    double prnu = 0;
    double hotPixel = 0;                                  ///< Electrons, in one pixel.
    std::array<double, 4> efficiency{0.5, 0.5, 0.5, 0.5}; ///< In each cell of 2 by 2.

    QString save() const {
        std::mt19937 random(7);
        QByteArray text = "v 4.0\nn 8 " + QByteArray::number(side) + ' ' + QByteArray::number(side) + '\n';
        int files = 0;
        const auto addPoint = [&](int step, int images) {
            for (const bool dark : {false, true}) {
                text += (dark ? QString("d %1\n").arg(step) : QString("b %1 %2\n").arg(step).arg(600 * step)).toUtf8();
                for (int image = 0; image < images; ++image) {
                    const QString name = QString("made%1.pgm").arg(files++);
                    // Not by scratchFile(), which waits for the disk.
                    QFile file(scratchPath(name));
                    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
                    file.write(picture(600 * step * (dark ? leak : 1 + flicker * image), random));
                    text += "i " + name.toUtf8() + '\n';
                }
            }
        };
        for (int step = 1; step <= steps; ++step)
            addPoint(step, 2);
        if (stackImages > 0)
            addPoint(8, stackImages);
        return scratchFile("made.txt", text);
    }

    QByteArray picture(double photons, std::mt19937& random) const {
        std::normal_distribution<double> normal;
        QByteArray bytes = QString("P5 %1 %1 255\n").arg(side).toUtf8();
        for (int i = 0; i < side * side; ++i) {
            const int x = i % side;
            const int y = i / side;
            const double sign = (x + y) % 2 == 0 ? 1 : -1;
            const double electrons =
                photons * efficiency.at(y % 2 * 2 + x % 2) * (1 + prnu * sign) * (1 - shading * x / side);
            const double level = black + 0.05 * (electrons + dsnu * sign + (i == 99 ? hotPixel : 0) +
                                                 std::sqrt(electrons + 256) * normal(random));
            bytes += static_cast<char>(std::clamp<long>(std::lround(level), 0, 255));
        }
        return bytes;
    }
};

TEST(EmvaAnalysis, FindsTheFiguresOfEightBitImagesAndTheirNonuniformity) {
    const SensorAnalysis analysis =
        must(analyseSeries(MadeSeries{.side = 160, .stackImages = 6, .dsnu = 20, .prnu = 0.01}.save()));
    const SensorFigures& figures = analysis.channels.at(0).figures;
    EXPECT_THAT(figures.systemGain, IsWithinPercent(1, 0.05));
    EXPECT_THAT(figures.quantumEfficiency, IsWithinPercent(1, 50));
    EXPECT_THAT(figures.darkNoise, IsWithinPercent(1, 16));
    EXPECT_THAT(figures.saturationCapacity, IsWithinPercent(1, 4500)) << "the next step is cut off at 4860 e-";
    EXPECT_THAT(figures.dsnu, IsWithinPercent(2, 20));
    // The two chessboards add up: sqrt((24 + 20)² - 20²) of 2400 e-.
    EXPECT_THAT(figures.prnu, IsWithinPercent(2, 1.633));
    EXPECT_THAT(faultsOf(analysis), IsEmpty());
}

TEST(EmvaAnalysis, SaysWhenAHotPixelMakesTheDsnu) {
    MadeSeries series{.stackImages = 16, .dsnu = 10};
    EXPECT_THAT(notesOnFigures(must(analyseSeries(series.save()))), IsEmpty());
    series.hotPixel = 30.0 * series.side;
    const SensorAnalysis analysis = must(analyseSeries(series.save()));
    EXPECT_THAT(analysis.channels.at(0).figures.dsnu, IsWithinPercent(3, std::hypot(30, 10)));
    EXPECT_NEAR(analysis.channels.at(0).dsnuWithoutHot, 10, 0.5);
    EXPECT_THAT(notesOnFigures(analysis), testing::ElementsAre(Says("Their number is 1")));
}

TEST(EmvaAnalysis, TakesEachBayerChannelApart) {
    const QString path = MadeSeries{.side = 96, .efficiency = {0.5, 0.25, 0, 0.5}}.save();
    const QJsonObject json = figureJson(must(analyseSeries(path, {{}, Colours::BayerGR})));
    const QJsonValue channels = json["channels"];
    EXPECT_NEAR(channels["Gr"]["quantum_efficiency"].toDouble(), 50, 2);
    EXPECT_NEAR(channels["Gb"]["quantum_efficiency"].toDouble(), 50, 2);
    EXPECT_NEAR(channels["R"]["quantum_efficiency"].toDouble(), 25, 1);
    EXPECT_TRUE(channels["R"]["saturation_capacity"].isNull());
    EXPECT_TRUE(channels["B"]["system_gain"].isNull());
    EXPECT_EQ(json["system_gain"], channels["Gr"]["system_gain"]);
    EXPECT_THAT(json["warnings"][0]["text"].toString(), Says("B: The light is too weak"));
    EXPECT_THAT(json["warnings"][1]["text"].toString(), Says("R: The sweep never saturates"));
}

TEST(EmvaAnalysis, PhotonsThatCannotBeRightAreNamed) {
    const QString path = MadeSeries().save();
    const auto withPhotons = [&, text = QString(contentOf(path))](const QString& photons) {
        must(
            writeFile(path, QString(text).replace(QRegularExpression("(\nb (\\S+)) \\S+"), "\\1 " + photons).toUtf8()));
        return must(analyseSeries(path));
    };
    const SensorFigures right = must(analyseSeries(path)).channels.front().figures;
    const SensorAnalysis same = withPhotons("100");
    EXPECT_THAT(faultsOf(same), ElementsAre("wrong-photons"));
    EXPECT_EQ(same.channels.front().figures.quantumEfficiency, std::nullopt);
    EXPECT_NEAR(*same.channels.front().figures.snrMaxDb, *right.snrMaxDb, 0.01);
    EXPECT_THAT(withPhotons("\\2").faults.at(0).text, Says("above 100 %"));

    SKIP_WITHOUT_DATA();
    const SensorFigures field =
        must(analyseSeries(dataPath("field-genicam/same-photons.txt"))).channels.front().figures;
    EXPECT_NEAR(*field.saturationCapacity, 14'400, 300);
    EXPECT_EQ(field.quantumEfficiency, std::nullopt);
}

TEST(EmvaAnalysis, NamesWhatSpoilsASeries) {
    const auto faults = [](const MadeSeries& series) { return faultsOf(must(analyseSeries(series.save()))); };
    EXPECT_THAT(faults({.flicker = 0.03}), ElementsAre("flicker"));
    EXPECT_THAT(faults({.black = 1}), ElementsAre("clipped-darks"));
    EXPECT_THAT(faults({.leak = 0.03}), ElementsAre("light-leak"));
    EXPECT_THAT(faults({.steps = 10}), ElementsAre("not-saturated"));
    const SensorAnalysis uneven =
        must(analyseSeries(MadeSeries{.steps = 20, .stackImages = 8, .shading = 0.1, .prnu = 0.01}.save()));
    EXPECT_THAT(faultsOf(uneven), ElementsAre("uneven-light"));
    EXPECT_THAT(uneven.channels.at(0).figures.prnu, IsWithinPercent(10, 1)) << "the slope alone would give 3 %";
}

TEST(EmvaAnalysis, NamesAnImageThatIsMissingOrDoesNotFit) {
    const QString path = MadeSeries{.side = 16, .steps = 2}.save();
    EXPECT_THAT(analyseSeries(path), IsRefused("at least three pairs"));
    scratchFile("made5.pgm", "P5 16 17 255\n" + QByteArray(272, 'a'));
    EXPECT_THAT(analyseSeries(path), IsRefused("made5.pgm is 16x17, but the descriptor gives 16x16"));
    scratchFile("made0.pgm", "P5 16 16 65535\n" + QByteArray(512, '\x10'));
    EXPECT_THAT(analyseSeries(path), IsRefused("made0.pgm holds the value 4112"));
    QFile::remove(scratchPath("made7.pgm"));
    EXPECT_THAT(analyseSeries(path), IsRefused("made7.pgm does not exist"));
    EXPECT_THAT(analyseSeries(scratchFile("a.txt", "n 8 16 16\nb 5 1\ni a\ni b\nd 6\ni c\ni d")),
                IsRefused("a.txt:2: No d line has this exposure"));
}

TEST(EmvaDescriptor, IsReadAsPeopleSaveIt) {
    const QString path =
        scratchFile("d.txt", "\xEF\xBB\xBF# note\r\nV 3,1\r\n\r\n N\t12  640 480 \r\nb 4,0e4 961,125\r\n"
                             "i Images\\a b.PNG\r\ni \"images/c.png\"\r\nd;40000\r\ni d\r\ni e");
    const SeriesDescriptor series = must(readSeriesDescriptor(path));
    EXPECT_EQ(series.bits, 12);
    EXPECT_EQ(series.size, QSize(640, 480));
    EXPECT_TRUE(series.calibrated);
    EXPECT_EQ(series.points.at(0).nanoseconds, 40000);
    EXPECT_EQ(series.points.at(0).photons, 961.125);
    EXPECT_THAT(series.points.at(0).images, ElementsAre("Images/a b.PNG", "images/c.png"));
    EXPECT_TRUE(series.points.at(1).dark);
    scratchFile("images/a b.png", "this one");
    EXPECT_EQ(contentOf(must(findSeriesImage(path, "Images/a b.PNG"))), "this one");

    for (const auto& [text, refusal] : {std::pair{"", "no EMVA 1288 descriptor"},
                                        {"n 12 640", "d.txt:1: There must be one n line"},
                                        {"n 12 60000 60000", "beyond the limits"},
                                        {"n 8 9 9\nb 1.000,5 3", "d.txt:2: \"1.000,5\" is not a number"},
                                        {"n 8 9 9\nb 1 000 3", "d.txt:2: A b line gives"},
                                        {"n 8 9 9\ni a.png", "d.txt:2: An i line"},
                                        {"n 8 9 9\nd 1\ni a.png", "d.txt:2: At least two"},
                                        {"n 8 9 9\nd 1\ni a\ni a", "d.txt:4: a is listed twice"},
                                        {"exposure,photons", "d.txt:1: A line of"}})
        EXPECT_THAT(readSeriesDescriptor(scratchFile("d.txt", text)), IsRefused(refusal));
}

TEST(EmvaDescriptor, TheSampleIsReadAndWrittenAlike) {
    const QString sample = sourcePath("tests/samples/format-1/emva-descriptor.txt");
    const SeriesDescriptor series = must(readSeriesDescriptor(sample));
    EXPECT_FALSE(series.calibrated);
    must(writeSeriesDescriptor(scratchPath("again.txt"), series));
    EXPECT_EQ(contentOf(scratchPath("again.txt")), contentOf(sample));
}

void lightSimulator(const Bench& bench, sim::Light light) {
    bench.simulator->withDevice([&](sim::Device& device) { device.options.light = light; });
}

/// With someone who does at once what is asked.
SeriesPlan obeyedPlan(const Bench& bench, std::vector<Lens>& asked) {
    SeriesPlan plan{scratchPath("series")};
    plan.steps = 12;
    plan.stackImages = 3;
    plan.settling = {};
    plan.ask = [&](Lens lens) {
        asked.push_back(lens);
        lightSimulator(bench, lens == Lens::Covered ? sim::Light::Capped : sim::Light::Flat);
    };
    return plan;
}

sim::Options inFlatLight(const sim::PixelPhysics& pixel = {}) {
    sim::Options options = freeRunning();
    options.light = sim::Light::Flat;
    options.pixel = pixel;
    return options;
}

TEST(EmvaMeasurement, FindsWhatTheSimulatorWasGivenAndPutsEverythingBack) {
    // 3000 counts with the gain, so the well fills before the converter does.
    StreamingBench bench(mono,
                         "Width=1600 Height=320 PixelFormat=Mono8 Gain=6 BlackLevel=0 LUTEnable=on TriggerMode=On",
                         inFlatLight({0.025, 80, 60'000}));
    const double gain = std::pow(10.0, (6 + bench.get("DigitalGain")) / 20);
    std::vector<Lens> asked;
    SeriesPlan plan = obeyedPlan(bench, asked);
    // The saturation capacity lies 2.5 % below the full well, so the gain must be certain to 0.1 %.
    plan.box = QRect(0, 0, 1600, 320);
    const SensorAnalysis analysis = must(measureSensor(bench.context, plan));
    const SensorFigures& figures = analysis.channels.at(0).figures;
    EXPECT_THAT(figures.systemGain, IsWithinPercent(3, 0.025 * gain));
    EXPECT_THAT(figures.darkNoise, IsWithinPercent(3, 80));
    EXPECT_THAT(figures.fullWell, IsWithinPercent(3, 60'000));
    EXPECT_THAT(figures.saturationCapacity, IsWithinPercent(3, 60'000));
    EXPECT_EQ(figures.quantumEfficiency, std::nullopt);
    EXPECT_THAT(faultsOf(analysis), IsEmpty());
    EXPECT_EQ(analysis.bits, 12);
    EXPECT_THAT(asked, ElementsAre(Lens::Covered, Lens::Uncovered));
    EXPECT_TRUE(bench.isAsBefore());
    EXPECT_THAT(measureSensor(bench.context, plan), IsRefused("holds a series"));
}

TEST(EmvaMeasurement, OneThatCannotBeFinishedSaysWhyAndLeavesNothing) {
    StreamingBench bench(mono, "Width=64 Height=32 Gain=18 LUTEnable=on", inFlatLight());
    std::vector<Lens> asked;
    SeriesPlan plan = obeyedPlan(bench, asked);
    bench.context.cancelled = [&] { return asked.size() == 2; };
    EXPECT_THAT(measureSensor(bench.context, plan), FailsWith(ErrorKind::Cancelled, "Stopped"));
    EXPECT_FALSE(QDir(plan.folder).exists());

    bench.context.cancelled = {};
    plan.ask = {};
    plan.patience = {};
    EXPECT_THAT(measureSensor(bench.context, plan), FailsWith(ErrorKind::Mismatch, "did not go dark"));
    plan.box = QRect(60, 0, 100, 32);
    EXPECT_THAT(measureSensor(bench.context, plan), IsRefused("at least 256 pixels"));
    EXPECT_TRUE(bench.isAsBefore());
}

TEST(EmvaMeasurement, LowersALineRateThatLimitsTheExposure) {
    Bench bench("jai-sw-4000m", inFlatLight());
    const auto open = [camera = bench.simulator]() -> Result<SourcePtr> { return sim::openSimSource(camera); };
    ProcedureContext context{&bench.camera(), std::make_shared<Capture>(SourcePlan{open, false})};
    const QString before = bench.liveState();
    std::vector<Lens> asked;
    // Within its line period of 100 µs the light gives 42 %. The cover is asked for only once the sensor has saturated.
    context.cancelled = [&] { return !asked.empty(); };
    EXPECT_THAT(measureSensor(context, obeyedPlan(bench, asked)), FailsWith(ErrorKind::Cancelled, "Stopped"));
    EXPECT_THAT(asked, ElementsAre(Lens::Covered));
    EXPECT_EQ(bench.liveState(), before);
}

/// A grabber that is fixed at 8 bits, and gives no other frames.
class EightBitGrabber : public FrameSource {
public:
    explicit EightBitGrabber(std::shared_ptr<sim::Simulator> camera) : source_(sim::openSimSource(std::move(camera))) {}

    Result<> start() override { return source_->start(); }
    Result<Grab> grab(Frame& frame, Duration timeout) override {
        return source_->grab(frame, timeout).map([&](Grab grabbed) {
            frame.layout.format.depth = 8;
            return grabbed;
        });
    }

private:
    std::unique_ptr<FrameSource> source_;
};

TEST(EmvaMeasurement, KeepsTheFormatIfTheGrabberDoesNotFollow) {
    StreamingBench bench(mono, "Width=120 Height=64 Gain=18 PixelFormat=Mono8 DeviceTapGeometry=Geometry_1X3_1Y",
                         inFlatLight());
    bench.context.capture = std::make_shared<Capture>(SourcePlan{
        [camera = bench.simulator]() -> Result<SourcePtr> { return std::make_unique<EightBitGrabber>(camera); },
        false});
    std::vector<Lens> asked;
    SeriesPlan plan = obeyedPlan(bench, asked);
    plan.photonsPerMillisecond = 500;
    const SensorAnalysis analysis = must(measureSensor(bench.context, plan));
    EXPECT_EQ(analysis.bits, 8);
    // Its flat light is half of white, which gives 3800 counts in 20 ms. At 0.38 counts each, that is 251 e-/ms.
    EXPECT_THAT(analysis.channels.at(0).figures.quantumEfficiency, IsWithinPercent(5, 50.3));
    EXPECT_TRUE(bench.isAsBefore());
}

TEST(AutoMatch, BringsEachColourWithinOnePercentOrNamesTheControlThatRanOut) {
    const QString settings = "Width=200 Height=100 OffsetX=1700 OffsetY=300 ";
    const FramePtr warm = flatScene(210, 170, 120);
    StreamingBench model(colour, settings + "LUTEnable=on ExposureTime=9000 BalanceRatioRed=1.2", freeRunning(),
                         flatScene(170, 180, 160));
    const Frame reference = model.picture(flatScene(170, 180, 160));
    StreamingBench bench(colour, settings + "LUTEnable=on ExposureTime=700 BlackLevel=20", freeRunning(), warm);
    const QRect box(20, 10, 100, 60);
    const Adjusted matched = must(autoMatch(bench.context, box, reference));
    EXPECT_TRUE(matched.reached) << matched.text.toStdString();
    const Histogram own = histogramOf(bench.picture(warm), box);
    for (std::size_t channel = 0; channel < 4; ++channel)
        EXPECT_NEAR(own.statistics(channel).mean / histogramOf(reference, box).statistics(channel).mean, 1, 0.01);

    StreamingBench yellow(colour, settings + "LUTEnable=on", freeRunning(), flatScene(200, 200, 30));
    const Adjusted missed = must(autoMatch(yellow.context, box, reference));
    EXPECT_FALSE(missed.reached);
    EXPECT_THAT(missed.text, Says("BalanceRatioBlue has run out"));
    EXPECT_THAT(autoMatch(bench.context, box, *warm), IsRefused("the same size"));
}

} // namespace
} // namespace camtune::test
