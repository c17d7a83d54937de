#include "tests/widgets/window_fixture.h"
#include "widgets/gamma/curve_plot.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>

namespace camtune::test {
namespace {

TEST_F(Window, AllThreeUsesOverThePseudoTerminal) {
    start(mono);
    LiveView& view = window->view();
    ASSERT_TRUE(eventually([&] { return view.frame() != nullptr; }));
    EXPECT_EQ(view.frame()->layout.size, QSize(4095, 2160));

    // A click marks a hot pixel, while the table is still being read at 9600 baud.
    const QPoint hot = simulator->withDevice([](const sim::Device& device) { return device.badPixels(); })[0].at;
    press("Mark defects");
    QTest::mouseClick(&view, Qt::LeftButton, {}, positionOf(hot) + QPoint(2, -2));
    ASSERT_TRUE(bench->defects.reading().has_value());
    EXPECT_THAT(bench->defects.markers(),
                testing::ElementsAre(testing::FieldsAre(SensorPoint{hot.x(), hot.y()}, DefectMarker::State::Adding,
                                                        std::nullopt, false, false, testing::Gt(0.1F))));

    // A setting goes ahead of that long read, and the picture follows: half the exposure halves what is above black.
    const QPoint background(2048, 1260);
    const int bright = qGray(shownAt(background));
    type("ExposureTime", "10 ms");
    EXPECT_EQ(bench->features.statusOf(part<FeatureRow>("ExposureTime").feature()), ValueStatus::Pending);
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(0x20) | live(0x21) << 8, 10000);
    EXPECT_EQ(controlOf<QLineEdit>("ExposureTime").text(), "10000 µs");
    const int dim = 10 + (bright - 10) / 2;
    EXPECT_TRUE(eventually([&] { return std::abs(qGray(shownAt(background)) - dim) <= 2; }));

    // Each move of the curve reaches the camera while the button is still down.
    auto& plot = part<CurvePlot>();
    QTest::mousePress(&plot, Qt::LeftButton, {}, plot.positionOf(5, 121).toPoint());
    for (const int value : {140, 160, 180, 200}) {
        dragTo(plot, plot.positionOf(5, value));
        EXPECT_TRUE(eventually([&] { return std::abs(live(firstStep + 5) - value) <= 1; })) << value;
    }
    // The table is on, so the level is now that between the two steps around the input.
    const double expected = std::lerp(live(firstStep + dim / 8 - 1), live(firstStep + dim / 8), (dim % 8 + 0.5) / 8);
    EXPECT_TRUE(eventually([&] { return std::abs(qGray(shownAt(background)) - expected) <= 6; }));
    EXPECT_GT(expected, dim + 80);
    QTest::mouseRelease(&plot, Qt::LeftButton);
    ASSERT_TRUE(settled());
    for (int step = 0; step < 32; ++step) {
        EXPECT_EQ(live(firstStep + step), bench->gamma.wanted().steps.at(step));
        EXPECT_EQ(bench->gamma.statusOf(step), ValueStatus::Confirmed);
    }

    // The mark reaches the first free slot, and the pixel on screen becomes like its neighbours.
    ASSERT_TRUE(eventually([&] { return bench->defects.markers().at(0).state == DefectMarker::State::InTable; }));
    EXPECT_EQ(QPoint(simulator->peek("defects", 0), simulator->peek("defects", 1)), hot);
    bench->gamma.setEnabled(false);
    view.showPixel(FramePoint(hot));
    const auto excess = [&] { return qGray(shownAt(hot)) - qGray(shownAt(hot + QPoint(0, 3))); };
    const auto zoomedIn = [&] { return bench->feed.displayed().picture->region.width() < 200; };
    EXPECT_TRUE(eventually([&] { return zoomedIn() && std::abs(excess()) < 10; }));

    // Another click takes it out again.
    QTest::mouseClick(&view, Qt::LeftButton, {}, positionOf(hot));
    EXPECT_TRUE(eventually([&] { return bench->defects.markers().empty() && excess() > 100; }));
    EXPECT_EQ(simulator->peek("defects", 0), 0xFFFF);
    EXPECT_TRUE(eventually([&] { return live(0x0F) == 0; }));
}

TEST_F(Window, AClickInARegionStoresSensorCoordinates) {
    start(colour, quick());
    type("OffsetX", "800");
    type("OffsetY", "400");
    ASSERT_TRUE(
        eventually([&] { return window->view().frame() && window->view().frame()->layout.size == QSize(3294, 1760); }));
    ASSERT_TRUE(settled());
    window->view().showPixel({200, 200});
    press("Mark defects");
    QTest::mouseClick(&window->view(), Qt::LeftButton, Qt::ShiftModifier, positionOf({200, 200}));
    EXPECT_TRUE(
        eventually([&] { return simulator->peek("defects", 0) == 1000 && simulator->peek("defects", 1) == 600; }));
    dragTo(window->view(), positionOf({200, 200}));
    EXPECT_THAT(part<QLabel>("readout").text(), Says("Pixel 200, 200  ·  sensor 1000, 600  ·  R = "));
}

TEST_F(Window, StopSingleAndLive) {
    start("mt9v012");
    ASSERT_TRUE(eventually([&] { return bench->feed.counts().received > 2; }));
    press("Stop");
    const std::uint64_t stoppedAt = bench->feed.counts().received;
    press("Single");
    ASSERT_TRUE(eventually([&] { return bench->feed.mode() == LiveFeed::Mode::Stopped; }));
    EXPECT_EQ(bench->feed.counts().received, stoppedAt + 1);
    press("Live");
    EXPECT_TRUE(eventually([&] { return bench->feed.counts().received > stoppedAt + 3; }));
}

TEST_F(Window, ACameraThatWaitsForATriggerSaysSoAndTakesPulses) {
    sim::Options factory;
    factory.baud = 115200;
    start(mono, factory);
    ASSERT_TRUE(eventually([&] { return notice("trigger").contains("waits for a trigger"); }));
    EXPECT_EQ(window->view().frame(), nullptr);
    press("Trigger");
    EXPECT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    EXPECT_EQ(bench->feed.counts().received, 1U);
    press("Switch to free-run");
    EXPECT_TRUE(eventually([&] { return bench->feed.counts().received > 3; }));
    EXPECT_EQ(live(0x11), 0x08);
}

TEST_F(Window, WithoutTablesInTheCameraTheToolsWorkOnTheDisplayAndSaySo) {
    start("mt9v012");
    ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    for (const Workspace workspace : {Workspace::Defects, Workspace::SetUp}) {
        enter(workspace);
        EXPECT_EQ(textsOf(*window).count("Display only"), 1);
    }
    const QPoint background(320, 280);
    const int before = qGreen(shownAt(background));
    part<QAction>("ready1").trigger();
    EXPECT_TRUE(
        eventually([&] { return std::abs(qGreen(shownAt(background)) - 256 * std::pow(before / 256.0, 0.45)) < 8; }));

    const QPoint hot = simulator->withDevice([](const sim::Device& device) { return device.badPixels(); })[0].at;
    part<QAction>("ready0").trigger();
    part<QAction>("raw").trigger();
    window->view().showPixel(FramePoint(hot));
    const auto excess = [&] { return qGray(shownAt(hot)) - qGray(shownAt(hot + QPoint(2, 0))); };
    ASSERT_TRUE(eventually([&] { return excess() > 50; }));
    press("Mark defects");
    QTest::mouseClick(&window->view(), Qt::LeftButton, {}, positionOf(hot));
    EXPECT_TRUE(eventually([&] { return std::abs(excess()) < 15; }));
    EXPECT_EQ(simulator->withDevice([](const sim::Device& device) { return device.conduct.writeFrames; }), 0);
}

TEST_F(Window, MeteringZonesAreDraggedOnThePicture) {
    start("fv-g200b1");
    LiveView& view = window->view();
    ASSERT_TRUE(eventually([&] { return view.frame() != nullptr; }));
    part<QAction>("zones").trigger();
    QTest::mousePress(&view, Qt::LeftButton, {}, positionOf({577, 600}));
    for (const int x : {650, 700, 1500})
        dragTo(view, positionOf({x, 600}));
    QTest::mouseRelease(&view, Qt::LeftButton);
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(secondSpace + 0x3A) | live(secondSpace + 0x3B) << 8, 1047 - 16)
        << "it stops short of the next boundary";
    EXPECT_EQ(bench->history.stack().count(), 1);

    QTest::mouseClick(&view, Qt::LeftButton, {}, positionOf({1300, 1000}));
    view.findChild<QMenu*>()->actions().at(7)->trigger();
    EXPECT_TRUE(eventually([&] { return live(secondSpace + 0x2D) == 7; }));
}

TEST(ViewTransforms, AClickPicksThePixelThatIsDrawnThereAtEveryDesktopScale) {
    // Each pixel's colour is its own place, and the picture is drawn as the view draws it.
    QImage picture(200, 100, QImage::Format_RGB32);
    for (int i = 0; i < 200 * 100; ++i)
        picture.setPixel(i % 200, i / 200, qRgb(i % 200, i / 200, 0));
    for (const double ratio : {1.0, 1.25, 1.5, 2.0}) {
        for (const double scale : {3.0, 8.0, 64.0}) {
            ViewTransform transform;
            transform.setViewport({160, 120}, ratio);
            transform.setFrameSize(picture.size());
            transform.zoomTo(scale, {37, 91});
            transform.pan({-13.4, 7});
            QImage screen(QSize(160, 120) * ratio, QImage::Format_RGB32);
            screen.setDevicePixelRatio(ratio);
            const QRect visible = transform.visiblePixels();
            QPainter(&screen).drawImage(transform.toWidget(QRectF(visible)), picture.copy(visible));
            for (int x = 0; x < screen.width(); ++x) {
                const QRgb drawn = screen.pixel(x, x / 2);
                ASSERT_EQ(transform.pixelAt(QPointF(QPoint(x, x / 2)) / ratio), QPoint(qRed(drawn), qGreen(drawn)))
                    << ratio << ' ' << scale;
            }
        }
    }
}

} // namespace
} // namespace camtune::test
