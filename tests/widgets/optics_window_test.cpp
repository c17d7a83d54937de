#include "tests/widgets/clipping.h"
#include "tests/widgets/window_fixture.h"

#include <QAction>
#include <QInputDialog>
#include <QMessageBox>
#include <QSlider>

namespace camtune::test {
namespace {

class OpticsWindow : public Window {
protected:
    void SetUp() override {
        show();
        RigOptions options;
        options.camera = "genicam";
        connectTo(options);
        ASSERT_TRUE(eventually([&] { return window->view().frame() && bench->session.canEdit() && settled(); }));
    }

    void use(Action tool) const {
        window->action(tool)->trigger();
        QCoreApplication::processEvents();
    }
    void clickAt(QPoint pixel) const { QTest::mouseClick(&window->view(), Qt::LeftButton, {}, positionOf(pixel)); }
    void dragOver(QPoint from, QPoint to) const {
        QTest::mousePress(&window->view(), Qt::LeftButton, {}, positionOf(from));
        dragTo(window->view(), positionOf(to));
        QTest::mouseRelease(&window->view(), Qt::LeftButton, {}, positionOf(to));
    }
    QString held(const QString& name) const { return bench->features.settings()->raw.at(name); }
};

TEST_F(OpticsWindow, TheFocusPeakHoldsWhileTheLensTurnsAndGoesWithAChangeOfSettings) {
    use(Action::Focus);
    use(Action::Lens);
    const FocusOverlay& focus = window->optics().focus;
    const auto figure = [&] { return focus.latest().zones[0].sharpness.value_or(0); };
    ASSERT_TRUE(eventually([&] { return figure() > 20; }));
    const double sharp = figure();
    const std::uint64_t before = bench->feed.counts().received;
    ASSERT_TRUE(eventually([&] { return bench->feed.counts().received > before + 50; }));
    part<QSlider>("focusRing").setValue(-70);
    ASSERT_TRUE(eventually([&] { return figure() < sharp / 2; }));
    EXPECT_NEAR(focus.peak(), sharp, 0.05 * sharp);
    keepPicture(*window, "focus");
    type("ExposureTime", "10000");
    EXPECT_TRUE(eventually([&] { return focus.peak() > 0 && focus.peak() < sharp / 2; }));

    use(Action::FullScreen);
    part<QSlider>("focusRing").setValue(0);
    EXPECT_TRUE(eventually([&] { return std::abs(figure() / sharp - 1) < 0.03; })) << "at half the exposure";
    keepPicture(*window, "focus-full");
}

TEST_F(OpticsWindow, AClickOnAnEdgeGivesItsMtf50OnlyInLinearValues) {
    use(Action::Edge);
    clickAt({1152, 460});
    const QLabel& figure = part<QLabel>("mtf50");
    EXPECT_TRUE(eventually([&] { return std::abs(figure.text().toDouble() - 0.1874 / 0.8) < 0.007; }));
    EXPECT_THAT(clippedTextsIn(*window), testing::IsEmpty());
    bench->features.edit(*bench->session.description()->find(Known::lutEnable), 1);
    ASSERT_TRUE(eventually([&] { return figure.text() == "–"; }));
    press("Switch the curve off");
    EXPECT_TRUE(eventually([&] { return figure.text().toDouble() > 0; }));
    keepPicture(*window, "edge");
    dragOver({900, 20}, {1000, 100});
    EXPECT_TRUE(eventually([&] { return part<QLabel>("edgeDetails").text().contains("No single edge"); }));
    pressIn(part<EdgePanel>(), "Close");
    EXPECT_FALSE(window->action(Action::Edge)->isChecked());
}

TEST_F(OpticsWindow, TheRulerTakesItsScaleFromAKnownLength) {
    use(Action::Ruler);
    dragOver({100, 600}, {900, 600});
    press("Set the scale…");
    part<QInputDialog>().setDoubleValue(40);
    part<QInputDialog>().accept();
    EXPECT_THAT(notice("ruler"), testing::AllOf(Says("40 mm"), Says(" 0.0°")));
    dragOver({100, 700}, {400, 300});
    EXPECT_NEAR(notice("ruler").section(' ', 0, 0).toDouble(), 25, 0.2);
    keepPicture(*window, "ruler");
}

TEST_F(OpticsWindow, FourClicksMeasureTheChartAndItsCorrectionIsOneStepOfUndo) {
    use(Action::Colour);
    for (const QPoint corner : {QPoint(122, 190), QPoint(646, 190), QPoint(646, 483), QPoint(122, 483)})
        clickAt(corner);
    const QLabel& figures = part<QLabel>("colourFigures");
    ASSERT_TRUE(eventually([&] { return figures.isVisible() && window->isIdle(); }));
    const QRect box = window->optics().chart.boxes()->at(8);
    dragOver(box.center(), box.center() + QPoint(52, 0));
    EXPECT_TRUE(eventually([&] { return textsOf(*window).contains("cover an edge or glare: 9") && window->isIdle(); }));
    dragOver(box.center() + QPoint(52, 0), box.center());
    EXPECT_EQ(bench->history.stack().count(), 0);

    press("Write the gains and the matrix");
    ASSERT_TRUE(eventually([&] { return figures.text().contains("in the new picture") && window->isIdle(); }));
    EXPECT_THAT(clippedTextsIn(*window), testing::IsEmpty());
    keepPicture(*window, "colour");
    EXPECT_EQ(bench->history.stack().count(), 1);
    const auto readout = [&] { return bench->simulator()->withDevice([](sim::Device& own) { return own.readout(); }); };
    EXPECT_GT(readout().colourMix[0], 0.95);
    use(Action::Undo);
    EXPECT_TRUE(eventually([&] { return readout().colourMix[0] == 0.8 && readout().gain[0] == 1; }));
    ASSERT_TRUE(settled());
    EXPECT_EQ(held("ColorTransformationValue[Gain11]"), "\"1\"");
    EXPECT_EQ(bench->unstored.count(), 0U);
    EXPECT_FALSE(figures.isVisible());
}

TEST_F(OpticsWindow, AutoExposureHasATargetAndOffersToSwitchToTimed) {
    use(Action::ExposureTarget);
    part<QInputDialog>().setIntValue(20);
    part<QInputDialog>().accept();
    choose("ExposureAuto", "Continuous");
    ASSERT_TRUE(settled());
    use(Action::AutoExposure);
    EXPECT_THAT(question(), Says("Switch it to timed"));
    press("Switch to timed");
    EXPECT_TRUE(eventually([&] { return notice("done").contains(QRegularExpression("gives (19\\.|20)")); }));
    EXPECT_EQ(held("ExposureAuto"), "\"Off\"");
}

} // namespace
} // namespace camtune::test
