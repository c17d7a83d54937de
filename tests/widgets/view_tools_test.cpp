#include "tests/widgets/window_fixture.h"

#include <QAction>
#include <QCoreApplication>
#include <QDockWidget>
#include <QLabel>
#include <QTest>
#include <QWheelEvent>

namespace camtune::test {
namespace {

TEST_F(Window, ADraggedRectangleBecomesTheRegionAndOneClickTakesItBack) {
    start(mono, quick());
    LiveView& view = window->view();
    ASSERT_TRUE(eventually([&] { return view.frame() != nullptr; }));
    part<QAction>("region").trigger();
    QTest::mousePress(&view, Qt::LeftButton, {}, positionOf({1000, 500}));
    dragTo(view, positionOf({3000, 1500}));
    QTest::mouseRelease(&view, Qt::LeftButton, {}, positionOf({3000, 1500}));
    ASSERT_TRUE(settled());
    const QRect region = simulator->withDevice([](const sim::Device& device) { return device.readout().region; });
    EXPECT_LT((region.topLeft() - QPoint(1000, 500)).manhattanLength() +
                  (region.bottomRight() - QPoint(3000, 1500)).manhattanLength(),
              30);
    EXPECT_EQ(bench->history.stack().count(), 1);

    // The handle in the middle of the right edge widens it.
    ASSERT_TRUE(eventually([&] { return view.frame() && view.frame()->layout.size == region.size(); }));
    const QPoint handle = positionOf({region.width(), region.height() / 2});
    const QPoint further = positionOf({region.width() + 60, region.height() / 2});
    QTest::mousePress(&view, Qt::LeftButton, {}, handle);
    dragTo(view, further);
    QTest::mouseRelease(&view, Qt::LeftButton, {}, further);
    ASSERT_TRUE(settled());
    const QRect wider = simulator->withDevice([](const sim::Device& device) { return device.readout().region; });
    EXPECT_NEAR(wider.width(), region.width() + 60, 6);
    EXPECT_EQ(wider.topLeft(), region.topLeft());
    EXPECT_EQ(wider.height(), region.height());
    press("Whole sensor");
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(0xC0) | live(0xC1) << 8, 4095);
    EXPECT_EQ(live(0x90) | live(0x91) | live(0xB0) | live(0xB1), 0);
}

TEST_F(Window, ABoxIsMeasured) {
    start(mono, quick());
    LiveView& view = window->view();
    ASSERT_TRUE(eventually([&] { return view.frame() != nullptr; }));
    part<QAction>("measure").trigger();
    QCoreApplication::processEvents();
    QTest::mousePress(&view, Qt::LeftButton, {}, positionOf({1000, 200}));
    dragTo(view, positionOf({2000, 1900}));
    QTest::mouseRelease(&view, Qt::LeftButton);
    ASSERT_TRUE(eventually([&] { return !bench->defects.reading(); }));
    choose("TestPattern", "White");
    EXPECT_TRUE(eventually([&] { return part<QLabel>("boxStatistics").text().contains("255.0"); }));
}

TEST_F(Window, TheInsetPansAndFullScreenComesBackToTheSamePanels) {
    start("fv-g200b1");
    LiveView& view = window->view();
    ASSERT_TRUE(eventually([&] { return view.frame() != nullptr; }));
    view.zoomTo(8);
    ASSERT_TRUE(eventually([&] { return !view.picture().overview.isNull(); }));
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.rect().bottomRight() - QPoint(13, 13));
    EXPECT_TRUE(view.transform().visiblePixels().contains(1623, 1235));

    part<QAction>("fullScreen").trigger();
    EXPECT_FALSE(part<QWidget>("settings").isVisible());
    part<QAction>("fullScreen").trigger();
    EXPECT_TRUE(part<QWidget>("settings").isVisible());
    EXPECT_FALSE(part<QDockWidget>("log").isVisible());
}

TEST_F(Window, ThePixelUnderThePointerStaysThereThroughEveryNotchOfTheWheel) {
    start(mono, quick());
    LiveView& view = window->view();
    ASSERT_TRUE(eventually([&] { return view.frame() != nullptr; }));
    // At Fit there is room above and below the picture, and none at its sides.
    for (const QPoint aim : {QPoint(700, 300), QPoint(3900, 2100), QPoint(20, 1080), QPoint(2048, 12)}) {
        view.fit();
        const QPointF pointer = positionOf(aim);
        const QPoint pixel = view.transform().pixelAt(pointer);
        for (int notch = 1; notch <= 16; ++notch) {
            QWheelEvent wheel(pointer, pointer, {}, {0, 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(&view, &wheel);
            // The picture lies on whole screen pixels.
            EXPECT_LE(QLineF(positionOf(pixel), pointer).length(), 2 + view.transform().pixelSize()) << notch;
        }
        EXPECT_GE(view.transform().scale(), 32);
        EXPECT_EQ(QPoint(view.transform().pixelAt(pointer)), pixel);
    }
}

} // namespace

} // namespace camtune::test
