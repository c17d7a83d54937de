#include "tests/widgets/window_fixture.h"

#include <QDockWidget>
#include <QImage>
#include <QTreeView>

namespace camtune::test {
namespace {

TEST(StyleSheet, ItsArrowsAndTicksCanBeRead) {
    EXPECT_FALSE(QImage(":/icons/tick.svg").isNull()) << "Qt's SVG image plugin is missing";
}

TEST_F(Window, ThePictureFollowsADragOfTheEdgeAndThePanelsWhenItPauses) {
    start("mt9v012", quick());
    const auto& cover = part<QWidget>("resizeCover");
    const auto& side = part<QDockWidget>("side");
    const QSize besidePicture = window->size() - window->view().size();
    const int belowPanel = window->height() - side.geometry().bottom();
    for (int step = 1; step <= 8; ++step)
        window->resize(1366 + 20 * step, 768 + 10 * step);
    EXPECT_TRUE(cover.isVisible());
    EXPECT_GT(window->height() - side.geometry().bottom(), belowPanel + 10);
    EXPECT_EQ(window->view().size(), window->size() - besidePicture);
    const QRect top(side.pos(), QSize(side.width(), 30));
    const QImage standIn = window->grab(top).toImage();

    ASSERT_TRUE(eventually([&] { return !cover.isVisible(); }));
    EXPECT_EQ(window->height() - side.geometry().bottom(), belowPanel);
    EXPECT_EQ(window->view().size(), window->size() - besidePicture);
    EXPECT_TRUE(window->grab(top).toImage() == standIn) << "the panel's top stood elsewhere during the drag";
}

TEST_F(Window, TheSerialLogCatchesUpWhenItsTabComesToTheFront) {
    start("mt9v012", quick());
    auto& log = part<QDockWidget>("log");
    auto& list = *log.findChild<QTreeView*>();
    log.show();
    part<QDockWidget>("registers").show();
    part<QDockWidget>("registers").raise();
    ASSERT_TRUE(eventually([&] { return list.visibleRegion().isEmpty(); }));
    const int before = list.model()->rowCount();
    type("ShutterWidth", "100");
    ASSERT_TRUE(eventually([&] { return list.model()->rowCount() > before && settled(); }));

    log.raise();
    EXPECT_TRUE(eventually([&] {
        const QRect last = list.visualRect(list.model()->index(list.model()->rowCount() - 1, 0));
        return last.intersects(list.viewport()->rect());
    }));
}

} // namespace
} // namespace camtune::test
