#include "core/defects/defect_list_file.h"
#include "core/defects/detection_kernels.h"
#include "core/imaging/image_file.h"
#include "core/procedures/defect_proof.h"
#include "core/procedures/defect_search.h"
#include "tests/support/streaming_bench.h"

#include <QSet>
#include <hwy/targets.h>
#include <random>
#include <rapidcheck/gtest.h>

namespace camtune::test {
namespace {

using testing::ElementsAre;

QSet<QPoint> pixelsOf(const Findings& findings) {
    QSet<QPoint> pixels;
    for (const Candidate& candidate : findings.pixels)
        pixels.insert(candidate.pixel);
    return pixels;
}

/// Even light that falls to half in the corners, with shot noise. Each planted pixel is off by 10 deviations of the
/// averaged frame.
Findings searchPlanted(Colours colours, QSize size, DefectKind kind, const QSet<QPoint>& planted, int frames) {
    std::mt19937 random(7);
    std::normal_distribution<float> normal;
    const PixelFormat format{colours, 12};
    std::vector<std::int8_t> signs(static_cast<std::size_t>(size.width()) * size.height());
    for (const QPoint pixel : planted)
        signs[pixel.y() * size.width() + pixel.x()] = kind == DefectKind::Hot ? 1 : -1;
    FrameAverager averager;
    while (averager.count() < frames)
        must(averager.add(makeFrame({size, format, 0}, [&](int x, int y, int) {
            const double across = 2.0 * x / size.width() - 1;
            const double down = 2.0 * y / size.height() - 1;
            const double level =
                (format.channelAt(x, y) % 3 == 0 ? 1200 : 2600) * (1 - 0.25 * (across * across + down * down));
            return qRound(level + std::sqrt(16 + level) *
                                      (normal(random) + signs[y * size.width() + x] * 10 / std::sqrt(frames)));
        })));
    return must(measureDeviations(averager, kind)).above(defaultThreshold);
}

TEST(Detection, NinetyNinePercentOfTenSigmaDefectsAreFoundAtEdgesAndInPairs) {
    const QSize size(1001, 750);
    for (const Colours colours : {Colours::Mono, Colours::BayerGB}) {
        const int reach = colours == Colours::Mono ? 1 : 2;
        QSet<QPoint> planted;
        for (int y = 0; y < size.height(); y += 107)
            for (int x = 0; x < size.width(); x += 20)
                planted << QPoint(x, y)
                        << QPoint(x + (x % 60 == 20 ? reach : 0), y + (x % 60 == 0 && y < 749 ? reach : 0));
        ASSERT_TRUE(planted.contains({{0, 0}, {1000, 0}, {0, 749}, {1000, 749}}));
        for (const DefectKind kind : {DefectKind::Hot, DefectKind::Dead}) {
            const QSet<QPoint> found = pixelsOf(searchPlanted(colours, size, kind, planted, 4));
            EXPECT_GE(100 * (found & planted).size(), 99 * planted.size());
            EXPECT_EQ((found - planted).size(), 0);
            RecordProperty((PixelFormat{colours}.name() + toText(kind)).toStdString(),
                           QString("%1 of %2").arg(found.size()).arg(planted.size()).toStdString());
        }
    }
}

TEST(Detection, ACleanSensorOfNineMegapixelsGivesAtMostOneFalseAlarm) {
    EXPECT_LE(searchPlanted(Colours::BayerRG, {4096, 2160}, DefectKind::Hot, {}, 1).pixels.size(), 1U);
}

TEST(Detection, TheRealDarkFramesGiveNoFalseAlarm) {
    SKIP_WITHOUT_DATA();
    FrameAverager averager;
    for (int number = 0; number < 8; ++number) {
        must(averager.add(must(readFrameFile(dataPath(QString("frames/ccd-dark/dark_%1.png").arg(number))))));
        for (const DefectKind kind : {DefectKind::Hot, DefectKind::Dead}) {
            const Findings findings = must(measureDeviations(averager, kind)).above(defaultThreshold);
            EXPECT_EQ(findings.pixels.size() + findings.badColumns.size() + findings.badRows.size(), 0U) << number;
        }
    }
}

TEST(Detection, CandidatesAreRankedAndClustersAndColumnsPointedOut) {
    std::mt19937 random(1);
    FrameAverager averager;
    must(averager.add(makeFrame({{200, 200}, {Colours::Mono, 12}, 0}, [&](int x, int y, int) {
        return 100 + static_cast<int>(random() % 8) +
               (x == 77                   ? 300
                : x == 10 && y == 10      ? 500
                : x == 150 && y / 2 == 20 ? 900 + y % 2 * 99
                                          : 0);
    })));
    const Findings findings = must(measureDeviations(averager, DefectKind::Hot)).above(defaultThreshold);
    EXPECT_THAT(findings.badColumns, ElementsAre(77));
    const auto is = [](QPoint pixel, bool clustered) {
        return testing::AllOf(testing::Field(&Candidate::pixel, pixel),
                              testing::Field(&Candidate::clustered, clustered));
    };
    ASSERT_THAT(findings.pixels, ElementsAre(is({150, 41}, true), is({150, 40}, true), is({10, 10}, false)));
    EXPECT_NEAR(findings.pixels[2].share, 500.0 / 4095, 0.002);
}

TEST(Detection, TheMedianKernelAgreesWithSortingOnEveryInstructionSet) {
    std::mt19937 random(1);
    std::vector<float> values(std::size_t{3} * 75);
    std::ranges::generate(values, [&] { return static_cast<float>(random() % 50); });
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        std::vector<float> residuals(71);
        kernels::medianResiduals({&values[2], &values[77], &values[152]}, 2, -1, residuals);
        for (std::size_t i = 0; i < residuals.size(); ++i) {
            std::array around{values[i],      values[i + 2],   values[i + 4],   values[i + 75],
                              values[i + 79], values[i + 150], values[i + 152], values[i + 154]};
            std::ranges::sort(around);
            EXPECT_EQ(residuals[i], (around[3] + around[4]) / 2 - values[i + 77]);
        }
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST(DefectCoordinates, RoundTripThroughEveryGeometryAgainstTheSimulatorsPicture) {
    sim::Sensor sensor(sim::Scene({4096, 2160}), {});
    EXPECT_TRUE(rc::check([&] {
        const auto below = [](int limit) { return *rc::gen::resize(100, rc::gen::inRange(0, limit)); };
        sim::Options options = freeRunning();
        options.regionAfterFlip = below(2) != 0;
        options.defectOrigin = below(2);
        options.defectsFollowFlips = below(2) != 0;
        const bool isMono = below(2) != 0;
        options.flipsShiftBayer = isMono || below(2) != 0;
        Bench bench(isMono ? mono : colour, options);
        must(bench.camera().setAssumptions({isMono ? Colours::Mono : Colours::BayerRG, options.flipsShiftBayer,
                                            options.regionAfterFlip, options.defectOrigin == 1, false, false,
                                            options.defectsFollowFlips}));
        const int mode = isMono ? below(12) : 0;
        const QString geometry = mode == 11 ? "Decimation=on"
                                            : QString("Width=%1 Height=%2 OffsetX=%3 OffsetY=%4")
                                                      .arg(6 + 3 * below(30))
                                                      .arg(4 + 4 * below(20))
                                                      .arg(2 + 2 * below(1900))
                                                      .arg(4 + 4 * below(500)) +
                                                  (mode > 6 ? " BinningVertical=2" : "");
        must(bench.set(
            QString("ExposureTime=1 DefectHighlight=on ReverseX=%1 ReverseY=%2 ").arg(below(2)).arg(below(2)) +
            geometry));
        must(bench.camera().readAll(Ask::IfUnknown));

        const SensorGeometry placed = bench.camera().settings().geometry();
        const FramePoint clicked(below(placed.frameSize().width()), below(placed.frameSize().height()));
        const SensorPoint point = placed.toSensor(clicked);
        const TablePoint entry = bench.camera().settings().defectRule().toTable(point, {4096, 2160});
        bench.simulator->poke("defects", 0, static_cast<std::uint16_t>(entry.x));
        bench.simulator->poke("defects", 1, static_cast<std::uint16_t>(entry.y));
        Frame frame;
        sensor.capture(bench.readout(), 0, frame);
        RC_ASSERT(placed.toFrame(point) == clicked);
        RC_ASSERT(std::ranges::count(frame.data, 255) == 1);
        RC_ASSERT(frame.pixel(clicked.x(), clicked.y())[0] == 255);
    }));
}

/// A region of 300 by 200 with the first hot pixel in it.
QString aroundFirstHotPixel() {
    const QPoint hot = sim::badPixelsOf(1, {4096, 2160}, 1)[0].at;
    return QString("Width=300 Height=200 OffsetX=%1 OffsetY=%2 ")
        .arg(std::clamp(hot.x() / 2 * 2 - 40, 0, 3796))
        .arg(std::clamp(hot.y() / 4 * 4 - 40, 0, 1960));
}

TEST(DefectSearches, SensorCoordinatesComeBackAndSoDoesEverySettingEvenWhenCancelled) {
    StreamingBench bench(mono, aroundFirstHotPixel() +
                                   "ReverseX=on ReverseY=on BinningVertical=2 LUTEnable=on TriggerMode=On");
    const QPoint hot = sim::badPixelsOf(1, {4096, 2160}, 1)[0].at;
    must(bench.defects()->add(std::array{SensorPoint{hot.x(), hot.y()}}));
    const sim::LightChange light(bench.simulator.get(), sim::Light::Capped);
    const DefectSearch search = must(searchDefects(bench.context, DefectKind::Hot, 4));
    const Findings findings = search.deviations.above(defaultThreshold);
    ASSERT_EQ(findings.pixels.size(), 1U) << "although the camera corrects it";
    EXPECT_EQ(search.geometry.toSensor(findings.pixels[0].pixel), (SensorPoint{hot.x(), hot.y()}));
    EXPECT_EQ(search.warning, "");
    EXPECT_TRUE(bench.isAsBefore());

    bench.context.cancelled = [&] { return (bench.live(0xDE) & 1) == 0; };
    EXPECT_THAT(searchDefects(bench.context, DefectKind::Hot, 4), FailsWith(ErrorKind::Cancelled, ""));
    EXPECT_TRUE(bench.isAsBefore());
}

TEST(DefectSearches, TheWholeSensorIsSearchedAndTheRegionComesBackHoweverItEnds) {
    StreamingBench bench(mono, aroundFirstHotPixel() + "BinningVertical=2");
    const sim::LightChange light(bench.simulator.get(), sim::Light::Capped);
    EXPECT_TRUE(must(searchDefects(bench.context, DefectKind::Hot, 2)).partial);
    const DefectSearch search = must(searchDefects(bench.context, DefectKind::Hot, 2, SearchArea::WholeSensor));
    EXPECT_FALSE(search.partial);
    EXPECT_EQ(search.geometry.region, QRect(0, 0, 4095, 2160)) << "three taps take a multiple of 3";
    EXPECT_TRUE(bench.isAsBefore());

    const auto isWide = [&] { return bench.liveNumber(0xC0, 2) == 4095; };
    bench.context.cancelled = isWide;
    EXPECT_THAT(searchDefects(bench.context, DefectKind::Hot, 2, SearchArea::WholeSensor),
                FailsWith(ErrorKind::Cancelled, ""));
    EXPECT_TRUE(bench.isAsBefore());

    bool wasWide = false;
    bench.context.cancelled = [&] {
        wasWide = wasWide || isWide();
        return false;
    };
    bench.context.capture = std::make_shared<Capture>(
        SourcePlan{[]() -> Result<SourcePtr> { return fail(ErrorKind::Source, "no grabber"); }, false},
        Capture::Listener{});
    EXPECT_THAT(searchDefects(bench.context, DefectKind::Hot, 2, SearchArea::WholeSensor),
                FailsWith(ErrorKind::Source, "no grabber"));
    EXPECT_TRUE(wasWide);
    EXPECT_TRUE(bench.isAsBefore());
}

TEST(DefectProofs, AnOffsetOrMirrorIsToldAndTheFittingRuleThenProves) {
    using Outcome = DefectProof::Outcome;
    sim::Options options = freeRunning();
    options.defectOrigin = 1;
    options.defectsFollowFlips = true;
    StreamingBench bench(colour, "Width=396 Height=200 OffsetX=1850 OffsetY=980", options);
    EXPECT_EQ(must(verifyDefects(bench.context)).outcome, Outcome::Inconclusive);
    must(bench.defects()->add(std::array{SensorPoint{1900, 1000}, SensorPoint{2100, 1111}, SensorPoint{5, 5}}));
    const DefectProof proof = must(verifyDefects(bench.context));
    EXPECT_EQ(proof.outcome, Outcome::OtherRuleFits);
    EXPECT_THAT(differingAssumptions(*bench.description, proof.fitting, bench.camera().assumptions()),
                ElementsAre("DefectsFromOne = true", "DefectsFollowFlips = true"));
    EXPECT_TRUE(bench.isAsBefore());

    must(bench.camera().setAssumptions(proof.fitting));
    EXPECT_THAT(must(verifyDefects(bench.context)).text,
                Says("exactly the marked pixels. Seen in the picture: 2 of 3"));
    EXPECT_EQ(bench.defects()->map().pixels()[0].point, (SensorPoint{1899, 999}));
    bench.simulator->poke("defects", 0, 1950);
    EXPECT_EQ(must(verifyDefects(bench.context)).outcome, Outcome::NoRuleFits);
}

Result<LoadedDefects> listFrom(const QByteArray& text) {
    return readDefectList(scratchFile("list.csv", text), {4096, 2160});
}

TEST(DefectLists, AllFourCornersSurviveAndTheFileStatesItsOrigin) {
    const std::array corners{Defect{0, {0, 0}}, Defect{1, {4095, 0}}, Defect{2, {0, 2159}}, Defect{9, {4095, 2159}}};
    for (const char* name : {"Prüfung 検査/a b.csv", ".badpixels"}) {
        must(writeDefectList(scratchPath(name), corners, {4096, 2160}, "a,=1+1\""));
        EXPECT_THAT(must(readDefectList(scratchPath(name), {4096, 2160})).points,
                    ElementsAre(corners[0].point, corners[1].point, corners[2].point, corners[3].point));
        EXPECT_THAT(QString(contentOf(scratchPath(name))), Says("origin: 0 at the top left"));
        EXPECT_THAT(readDefectList(scratchPath(name), {8192, 4320}), IsRefused("for a sensor of 4096x2160"));
    }
    EXPECT_THAT(QString(contentOf(scratchPath("Prüfung 検査/a b.csv"))), Says("\n\"# camera: a,=1+1\"\"\"\n"))
        << "one cell of text";
}

TEST(DefectLists, ColumnsAreFoundByTheirHeaders) {
    for (const QByteArray& text : std::initializer_list<QByteArray>{
             contentOf(sourcePath("tests/samples/format-1/defects.csv")),
             "Line 3, unit 7\r\n\r\nNo;Y;Note;X\r\n1;600;\"a;b\";1000\r\n2;2159;;4095\r\n;;;\r\n",
             "Row\tColumn\n600\t1000\n2159,0\t4 095\n600\t1000", "1000,600\n4095,2159",
             "x,y,note\npx,px,\n1000,600,\"two\n7,7 lines\"\n4095,2159,5\" wide", "# y x\n600 1000\n2159 4095",
             "1000 600 0\n4095 2159 1028350000", "# CamTune\n# origin: 1\nx,y\n1001,601\n4096,2160"})
        EXPECT_THAT(must(listFrom(text)).points, ElementsAre(SensorPoint{1000, 600}, SensorPoint{4095, 2159}))
            << text.toStdString();
    EXPECT_THAT(listFrom("x,y\n1,2\n4096,5"), IsRefused("list.csv:3: The pixel 4096,5 is off the sensor"));
    EXPECT_THAT(listFrom("x;y\n1.000;600"), IsRefused(":2: \"1.000\" is not a coordinate"));
    must(writeDefectList(scratchPath("empty.csv"), {}, {4096, 2160}, {}));
    EXPECT_THAT(must(readDefectList(scratchPath("empty.csv"), {4096, 2160})).points, testing::IsEmpty());
    EXPECT_THAT(listFrom("1 1000 600\n2 5 5"), IsRefused("Head them x and y"));
    EXPECT_THAT(listFrom("1,1000,600\n2,5,5"), IsRefused("Head them x and y"));
    EXPECT_TRUE(rc::check([] {
        const auto list = listFrom(QByteArray::fromStdString(
            *rc::gen::container<std::string>(rc::gen::elementOf(std::string("0159xy.,; \t\n\n\"#-")))));
        RC_ASSERT((list || list.error().message.contains("list.csv")));
    }));
}

TEST(DefectLists, TheRealDcrawListHasNineteenDistinctPixels) {
    SKIP_WITHOUT_DATA();
    EXPECT_EQ(must(readDefectList(dataPath("defects/canon-g2.badpixels"), {4096, 2160})).points.size(), 19U);
}

TEST(Assumptions, TheSampleOfFormatOneOpens) {
    scratchFile("data/camtune/assumptions/" + colour + ".toml",
                contentOf(sourcePath("tests/samples/format-1/assumptions.toml")));
    EXPECT_EQ(Bench(colour).camera().assumptions(),
              (Assumptions{Colours::BayerGR, false, true, true, false, true, false}));
}

} // namespace

} // namespace camtune::test
