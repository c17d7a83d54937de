#include "core/imaging/display_renderer.h"
#include "core/imaging/image_file.h"
#include "core/optics/evenness.h"
#include "core/optics/flat_correction.h"
#include "core/optics/line_profile.h"
#include "core/optics/sharpness.h"
#include "tests/support/bench.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace camtune::test {
namespace {

FrameAverager meanOf(const Frame& frame) {
    FrameAverager frames;
    must(frames.add(frame));
    return frames;
}

Evenness evennessOf(const Frame& frame, SensorLayout sensor = {}) {
    return must(measureEvenness(meanOf(frame), {{}, frame.layout.size}, sensor));
}

Frame mono12(QSize size, const std::function<int(int, int)>& value) {
    return makeFrame({size, *PixelFormat::parse("Mono12"), 0}, [&](int x, int y, int) { return value(x, y); });
}

Frame realFlat(const QString& name) {
    return must(readFrameFile(dataPath("calibration/flats/" + name + ".png")));
}

QJsonObject flatReference(const QString& name) {
    return QJsonDocument::fromJson(contentOf(dataPath("calibration/flats/" + name + ".json"))).object();
}

void expectAsReference(const Frame& frame, const QJsonValue& reference) {
    const ChannelEvenness own = evennessOf(frame).channels.at(0);
    for (const auto& [key, figure] : {std::pair{"mean", own.mean},
                                      {"std_percent", own.deviation},
                                      {"column_std_percent", own.columnDeviation},
                                      {"darkest_to_brightest_of_8x8_blocks", 1 - own.shading / 100}})
        EXPECT_NEAR(figure / reference[key].toDouble(), 1, key[0] == 'd' ? 3e-4 : 0.03) << key;
}

TEST(Evenness, ARealSensorsFiguresAndItsCorrectionAreThoseOfCcdproc) {
    SKIP_WITHOUT_DATA();
    const QJsonObject reference = flatReference("ccd");
    const Frame dark = realFlat("ccd-dark");
    const Frame check = realFlat("ccd-check");
    // The reference's figures are of the pictures less the dark one.
    expectAsReference(
        makeFrame(check.layout, [&](int x, int y, int) { return check.pixel(x, y)[0] - dark.pixel(x, y)[0]; }),
        reference["check_before"]);
    const FrameAverager darks = meanOf(dark);
    const Frame corrected =
        must(must(FlatCorrection::make(meanOf(realFlat("ccd-white")), &darks, FlatCorrection::By::Pixel)).apply(check));
    expectAsReference(corrected, reference["check_after"]);
    for (const QJsonValue pixel : reference["corrected_x_y_value"].toArray())
        EXPECT_NEAR(corrected.pixel(pixel[0].toInt(), pixel[1].toInt())[0], pixel[2].toDouble(), 0.6);
    EXPECT_THAT(evennessOf(check).blemishes, testing::IsEmpty());
}

TEST(Evenness, TheSpeckAndTheSmudgeOnARealSlideAreFound) {
    SKIP_WITHOUT_DATA();
    const Frame slide = realFlat("slide-dust");
    expectAsReference(slide, flatReference("slide-dust")["white"]);
    const std::vector<Blemish> found = evennessOf(slide).blemishes;
    ASSERT_EQ(found.size(), 2U);
    EXPECT_LE((found[0].at - QPoint(171, 296)).manhattanLength(), 2);
    EXPECT_LE((found[1].at - QPoint(232, 157)).manhattanLength(), 8);
}

TEST(Evenness, OddColumnsAndAStepBetweenTapsHaveTheirFigures) {
    const ChannelEvenness striped =
        evennessOf(mono12({256, 32}, [](int x, int) { return x % 2 ? 1240 : 1000; })).channels[0];
    EXPECT_NEAR(striped.oddEven, 24, 0.01);
    // 120 of 1120.
    EXPECT_NEAR(striped.columnDeviation, 10.714, 0.01);
    const ChannelEvenness stepped =
        evennessOf(mono12({256, 32}, [](int x, int) { return x < 128 ? 980 : 1020; }), {false, 2}).channels[0];
    EXPECT_NEAR(stepped.tapStep, 4, 0.05);
    EXPECT_NEAR(stepped.oddEven, 0, 0.05);
    EXPECT_NEAR(stepped.shading, 100 * 40 / 1020.0, 0.01);
}

TEST(Evenness, ThePreviewShowsWhatTheCorrectionGivesAndLeavesTheHistogram) {
    const Frame white = mono12({128, 64}, [](int x, int y) { return 100 + 1000 + 10 * x + y; });
    const FrameAverager dark = meanOf(mono12({128, 64}, [](int, int) { return 100; }));
    const FlatCorrection correction = must(FlatCorrection::make(meanOf(white), &dark, FlatCorrection::By::Pixel));
    DisplayRenderer renderer;
    DisplayPicture plain;
    DisplayPicture previewed;
    DisplayRequest request;
    renderer.render(white, request, plain);
    request.flat = std::make_shared<FlatMap>(correction.forDisplay());
    renderer.render(white, request, previewed);
    // The mean above the dark level is 1000 + 635 + 31.5, of 4096.
    for (const QPoint pixel : {QPoint(0, 0), QPoint(127, 63), QPoint(60, 7)})
        EXPECT_NEAR(qGray(previewed.image.pixel(pixel)), 104, 1);
    EXPECT_EQ(previewed.histogram.channels, plain.histogram.channels);
    EXPECT_THAT(correction.apply(mono12({64, 64}, [](int, int) { return 0; })), IsRefused("64"));
}

TEST(LineProfiles, TheLastLinesGiveMeanAndExtremesAndThinningKeepsAPeak) {
    const Frame frame = mono12({4096, 4}, [](int x, int y) { return x == 1234 ? 3000 : 100 * y; });
    const LineProfile profile = lineProfileOf(frame, 2);
    EXPECT_THAT(asCsv(profile, nullptr), Says("pixel,mean,min,max\n0,250,200,300\n1,250,"));
    const LineProfile held = lineProfileOf(frame, 1);
    EXPECT_THAT(asCsv(profile, &held), Says("max,reference\n0,250,200,300,300\n"));
    const QList<QPointF> points = pointsOf(profile.within(0, 0, 4095), LineProfile::Trace::Mean, 200);
    EXPECT_LE(points.size(), 200);
    EXPECT_THAT(points, testing::Contains(QPointF(1234.5, 3000)));
    // 60 m/min over 409.6 mm: pixels of 0.1 mm, at 1000 mm/s.
    EXPECT_DOUBLE_EQ(squarePixelRate(1000, 409.6, 4096), 10'000);
}

} // namespace
} // namespace camtune::test
