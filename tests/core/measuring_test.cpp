#include "core/device/region.h"
#include "core/imaging/display_aids.h"
#include "core/imaging/display_renderer.h"
#include "core/imaging/measurements.h"
#include "tests/support/bench.h"

#include <QImage>
#include <QScopeGuard>
#include <hwy/targets.h>
#include <random>

namespace camtune::test {
namespace {

TEST(PackedRows, EveryInstructionSetAgreesWithBitByBitUnpackingAtOddWidths) {
    std::mt19937 random(1);
    const auto resetting = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        for (const char* name : {"Mono10Packed", "Mono12Packed", "Mono10p", "Mono12p"}) {
            for (const int width : {1, 2, 131, 641}) {
                Frame frame;
                frame.reshape({{width, 5}, must(PixelFormat::parse(name)), 0});
                std::ranges::generate(frame.data, [&] { return static_cast<std::uint8_t>(random()); });
                const int depth = frame.format().depth;
                const auto bits = [&](int first, int count) {
                    int value = 0;
                    for (int bit = 0; bit < count; ++bit)
                        value |= (frame.data.at((first + bit) / 8) >> (first + bit) % 8 & 1) << bit;
                    return value;
                };
                std::vector<Sample> row(width);
                for (int i = 0; i < width * 5; ++i) {
                    if (i % width == 0)
                        frame.readRow(i / width, 0, row);
                    const int expected = frame.format().packing == Packing::Bits
                                             ? bits(i * depth, depth)
                                             : bits(i / 2 * 24 + i % 2 * 16, 8) << (depth - 8) |
                                                   bits(i / 2 * 24 + 8 + i % 2 * 4, depth - 8);
                    ASSERT_EQ(row[i % width], expected) << name << ' ' << width << ' ' << i;
                }
            }
        }
    }
}

DisplayPicture rendered(const Frame& frame, const std::function<void(DisplayRequest&)>& ask) {
    DisplayRequest request;
    ask(request);
    DisplayPicture picture;
    DisplayRenderer().render(frame, request, picture);
    return picture;
}

TEST(DisplayAids, OneClippedPixelIsMarkedInAReducedPicture) {
    const Frame frame = makeFrame({{800, 400}, {Colours::BayerRG, 12}, 0}, [](int x, int y, int) {
        return x == 401 && y == 205 ? 4095 : x == 16 && y == 8 ? 0 : 2048;
    });
    const QImage image = rendered(frame, [](DisplayRequest& request) {
                             request.scale = 0.125;
                             request.clipping = true;
                         }).image;
    EXPECT_EQ(image.pixel(50, 25), ClippingMarks::highlight);
    EXPECT_EQ(image.pixel(2, 1), ClippingMarks::shadow);
    EXPECT_EQ(image.pixel(51, 25), qRgb(128, 128, 128));
}

TEST(DisplayAids, AStretchSpreadsADarkFrameAndLeavesTheHistogram) {
    const Frame frame =
        makeFrame({{300, 10}, {Colours::Mono, 12}, 0}, [](int x, int, int) { return 100 + x / 100 * 200; });
    const DisplayPicture picture = rendered(frame, [](DisplayRequest& request) { request.stretch = true; });
    EXPECT_EQ(picture.stretched, std::pair(100, 500));
    EXPECT_THAT((std::array{qGray(picture.image.pixel(0, 0)), qGray(picture.image.pixel(150, 0)),
                            qGray(picture.image.pixel(299, 0))}),
                testing::ElementsAre(0, 128, 255));
    EXPECT_EQ(picture.histogram.statistics(0).mean, 300);
}

TEST(DisplayAids, TheOverviewShowsWhatIsOutOfView) {
    const Frame frame = makeFrame({{960, 480}, {Colours::BayerGR, 8}, 0},
                                  [](int x, int y, int) { return y > 240 && x % 2 == 1 && y % 2 == 0 ? 200 : 10; });
    const QImage overview = rendered(frame, [](DisplayRequest& request) {
                                request.region = QRect(0, 0, 20, 20);
                                request.overview = true;
                            }).overview;
    ASSERT_EQ(overview.size(), QSize(240, 120));
    EXPECT_EQ(overview.pixel(239, 119), qRgb(200, 10, 10));
    EXPECT_EQ(overview.pixel(100, 30), qRgb(10, 10, 10));
}

TEST(Measurements, AThinnedProfileKeepsItsPeakAndChannels) {
    const Frame frame = makeFrame({{4000, 6}, {Colours::BayerRG, 12}, 0},
                                  [](int x, int y, int) { return x == 1235 && y == 3 ? 4000 : 100 + y; });
    const auto row = profilesOf(frame, {0, 0, 4000, 6}, {0, 3}, Qt::Horizontal, 100);
    ASSERT_EQ(row.size(), 2U);
    EXPECT_EQ(row[1].channel, 3) << "blue";
    EXPECT_LE(row[1].points.size(), 100);
    EXPECT_THAT(row[1].points, testing::Contains(QPointF(1235, 4000)));
    EXPECT_THAT(profilesOf(frame, {0, 1, 9, 4}, {2, 0}, Qt::Vertical, 100)[0].points,
                testing::ElementsAre(QPointF(2, 102), QPointF(4, 104)));
}

TEST(Regions, ARectangleSnapsToTheGridAndGivesItsFrameRate) {
    Bench bench(colour);
    must(bench.camera().readAll(Ask::IfUnknown));
    const RegionChoice choice = chooseRegion(bench.camera().settings(), {803, 401, 1000, 1081});
    EXPECT_EQ(choice.onSensor, QRect(804, 400, 999, 1080));
    EXPECT_NEAR(choice.frameRate.value(), 1e6 / (21.73 * (1080 + 70)), 0.01);
    EXPECT_EQ(chooseRegion(bench.camera().settings(), {0, 0, 4096, 2160}).onSensor, QRect(0, 0, 4095, 2160));
    EXPECT_EQ(chooseRegion(bench.camera().settings(), {4095, 2159, 1, 1}).onSensor, QRect(4086, 2152, 9, 8));
}

} // namespace

} // namespace camtune::test
