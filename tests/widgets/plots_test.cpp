#include "tests/widgets/window_fixture.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/gamma/gamma_panel.h"
#include "widgets/measure/measure_panel.h"
#include "widgets/style/theme.h"

#include <QAction>

namespace camtune::test {
namespace {

QString labelsOf(const Plot& plot, Qt::Orientation axis) {
    QStringList labels;
    for (const PlotAxis::Tick& tick : plot.frame().ticksShown(axis))
        labels << tick.label;
    return labels.join(' ');
}

QString legendOf(const Plot& plot) {
    QStringList texts;
    for (const LegendEntry& entry : plot.frame().legend)
        texts << entry.text;
    return texts.join(", ");
}

TEST(Strokes, BothPaintersPutThemWhereTheValuesSay) {
    // A unit is 20 pixels in x and 10 in y, with 10 at the left edge and -5 at the bottom.
    const QRectF range(QPointF(10, -5), QPointF(20, 5));
    const std::vector<Stroke> strokes{{TraceLook::Area, QColor(Qt::blue), {{11, -1}, {13, -1}, {15, 3}}},
                                      {TraceLook::Line, QPen(Qt::red, 4), {{10, 4}, {18, 4}, {18, 50}}},
                                      {TraceLook::Line, QPen(Qt::green, 4), {}}};
    for (const StrokePainter& paint : {makeStrokePainter(), StrokePainter(drawStrokes)}) {
        QImage picture(200, 100, QImage::Format_RGB32);
        picture.fill(Qt::white);
        QPainter painter(&picture);
        paint(painter, picture.rect(), range, strokes);
        for (const QPoint inArea : {QPoint(23, 63), QPoint(23, 97), QPoint(97, 97), QPoint(97, 28)})
            EXPECT_EQ(picture.pixelColor(inArea), Qt::blue) << inArea.x() << ", " << inArea.y();
        for (const QPoint onLine : {QPoint(2, 10), QPoint(158, 10), QPoint(160, 1)})
            EXPECT_EQ(picture.pixelColor(onLine), Qt::red) << onLine.x() << ", " << onLine.y();
        for (const QPoint free : {QPoint(17, 97), QPoint(23, 57), QPoint(103, 97), QPoint(80, 35), QPoint(166, 10)})
            EXPECT_EQ(picture.pixelColor(free), Qt::white) << free.x() << ", " << free.y();
    }
}

TEST_F(Window, TheCurveIsSquareAndLabelledAtEverySize) {
    start(mono, quick());
    enter(Workspace::Tone);
    const auto& plot = part<CurvePlot>();
    for (const QSize size : {QSize(1366, 768), QSize(1920, 1080)}) {
        for (const char* mode : {"Sliders", "Points"}) {
            window->resize(size);
            ASSERT_TRUE(eventually([&] { return !part<QWidget>("resizeCover").isVisible(); }));
            press(mode);
            QCoreApplication::processEvents();
            EXPECT_EQ(window->size(), size);
            EXPECT_EQ(plot.plotArea().width(), plot.plotArea().height());
            EXPECT_GE(plot.plotArea().width(), 140);
        }
        EXPECT_GE(plot.plotArea().width(), 256) << "a screen pixel for each count";
        EXPECT_EQ(labelsOf(plot, Qt::Horizontal), "0 64 128 192 255");
        EXPECT_EQ(labelsOf(plot, Qt::Vertical), "0 64 128 192 255");
    }
    EXPECT_EQ(plot.frame().x.title + ' ' + plot.frame().y.title, "Input Output");
    EXPECT_EQ(legendOf(plot), "Curve, In effect, Input, Output");
}

TEST_F(Window, TheSidePanelFitsASmallScreenWithAllItsNotesAndTheSearch) {
    start("mt9v012", quick());
    enter(Workspace::Tone);
    press("Sliders");
    QCoreApplication::processEvents();
    ASSERT_THAT(textsOf(part<GammaPanel>()), Says("Display only"));
    EXPECT_LE(window->minimumSizeHint().height(), 700);
    enter(Workspace::Defects);
    press("Find…");
    QCoreApplication::processEvents();
    EXPECT_LE(window->minimumSizeHint().height(), 700) << "768, less a title bar and a panel";
}

TEST(CurvePlots, ALongTableHasDotsOnlyWhereItIsNotConfirmed) {
    CurvePlot plot;
    plot.resize(330, 330);
    const GammaTable table = GammaTable::linear({4096, 4095, 0});
    CurvePlot::Statuses statuses(4096, ValueStatus::Confirmed);
    const auto shows = [&](const QColor& colour) {
        plot.showCurve(table, {}, statuses, {table, true});
        const QImage image = plot.grab().copy(plot.frame().area()).toImage();
        for (int i = 0; i < image.width() * image.height(); ++i)
            if (image.pixelColor(i % image.width(), i / image.width()) == colour)
                return true;
        return false;
    };
    EXPECT_FALSE(shows(theme().accent) || shows(theme().error));
    statuses[2001] = ValueStatus::Failed;
    EXPECT_TRUE(shows(theme().error));
}

TEST_F(Window, TheProfilesNameTheirAxesAndColours) {
    start(colour, quick());
    part<QAction>("measure").trigger();
    const Plot& row = *part<MeasurePanel>().findChildren<Plot*>().at(0);
    ASSERT_TRUE(eventually([&] { return !row.frame().legend.empty(); }));
    EXPECT_EQ(row.frame().x.title, "x in row 1079");
    EXPECT_EQ(legendOf(row), "Gb, B") << "an odd row of BayerRG";
    EXPECT_THAT(labelsOf(row, Qt::Horizontal), testing::AllOf(Says("0 "), Says(" 2000 "), Says(" 4000")));
    EXPECT_EQ(labelsOf(row, Qt::Vertical), "0 64 128 192 255");
}

TEST_F(Window, APanelWithoutAPictureHasTheButtonThatBringsOne) {
    show();
    const auto cureIn = [&](const QWidget& panel) {
        return panel.findChild<EmptyState*>()->findChild<QAbstractButton*>();
    };
    part<QAction>("measure").trigger();
    EXPECT_TRUE(cureIn(part<GammaPanel>())->isVisible());
    QTest::mouseClick(cureIn(part<MeasurePanel>()), Qt::LeftButton);
    part<ConnectDialog>().reject();

    connectTo({"mt9v012", "sim", {}, {}, {}, Access::ReadWrite, {}});
    ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    EXPECT_FALSE(part<GammaPanel>().findChild<EmptyState*>()->isVisible());
    press("Stop");
    bench->feed.forgetFrame();
    pressIn(part<GammaPanel>(), "Start the live picture");
    EXPECT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
}

} // namespace

} // namespace camtune::test
