#include "core/imaging/image_file.h"
#include "tests/widgets/window_fixture.h"
#include "widgets/gamma/gamma_panel.h"

#include <QAction>
#include <QApplication>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QSpinBox>
#include <QTest>
#include <QTimer>
#include <QUrl>
#include <numeric>
#include <set>

namespace camtune::test {
namespace {

class Gamma : public Window {
protected:
    GammaTable inCamera() const {
        GammaTable table{registerTableShape};
        for (int step = 0; step < 32; ++step)
            table.steps.at(step) = live(firstStep + step);
        return table;
    }

    /// On a small region, so that frames are quick.
    void startSmall() {
        start(mono, quick());
        bench->features.editTogether(
            assignmentsOf(*bench->session.description(), "Width=1500 Height=600 OffsetX=1200 OffsetY=100"), "test");
        ASSERT_TRUE(eventually([&] { return window->view().frame() && window->view().frame()->height() == 600; }));
    }

    const std::vector<ControlPoints::Point>& points() const { return part<CurvePlot>().controlPoints().points(); }

    void dragCurve(std::size_t step, int by) const {
        auto& plot = part<CurvePlot>();
        const int from = bench->gamma.wanted().steps.at(step);
        QTest::mousePress(&plot, Qt::LeftButton, {}, plot.positionOf(step, from).toPoint());
        dragTo(plot, plot.positionOf(step, from + by / 2));
        dragTo(plot, plot.positionOf(step, from + by));
        QTest::mouseRelease(&plot, Qt::LeftButton);
        ASSERT_TRUE(settled());
    }

    /// Points that no fit would find, since one of them is needless: it has only been put on the line.
    void drawOwnCurve() {
        run("ready0");
        dragCurve(15, 40);
        QTest::mouseClick(&part<CurvePlot>(), Qt::LeftButton, {}, part<CurvePlot>().positionOf(27, 240).toPoint());
        dragCurve(15, -10);
        ASSERT_EQ(points().size(), 4U);
        ASSERT_NE(points(), ControlPoints::fitting(inCamera()).points());
    }

    /// As a change of language does.
    void rebuildWindow() {
        window.reset();
        window = std::make_unique<MainWindow>(*bench, *preferences);
        window->resize(1366, 768);
        window->show();
    }

    void run(const QString& action) {
        part<QAction>(action).trigger();
        ASSERT_TRUE(eventually([&] { return !bench->runner.isRunning(); }) && settled());
    }
};

TEST_F(Gamma, ADragAt9600BaudArrivesOnTheWayAndEndsEqual) {
    start(mono);
    auto& plot = part<CurvePlot>();
    int bankWrites = 0;
    QObject::connect(&bench->session, &CameraSession::logged, &plot, [&](const LogEntry& exchange) {
        bankWrites += exchange.sent == bytesOf("02 02 0F 01 01 03") ? 1 : 0;
    });
    bench->gamma.setEnabled(true);
    ASSERT_TRUE(eventually([&] { return bench->defects.reading() > 0; }) && settled());
    bankWrites = 0;

    std::set<std::vector<int>> arrived;
    QTest::mousePress(&plot, Qt::LeftButton, {}, plot.positionOf(12, 171).toPoint());
    int moves = 0;
    int pauses = 0;
    TimePoint movedAt = Clock::now();
    QTimer hand;
    QObject::connect(&hand, &QTimer::timeout, [&] {
        // The link takes a pause for the end of the drag, and a busy machine can make one.
        const TimePoint before = std::exchange(movedAt, Clock::now());
        pauses += movedAt - before > 150ms ? 1 : 0;
        // Down to 91, and then to and fro for as long as it takes.
        ++moves;
        dragTo(plot, plot.positionOf(12, moves <= 80 ? 171 - moves : 91 - (moves % 40)));
        arrived.insert(inCamera().steps);
    });
    hand.start(25);
    ASSERT_TRUE(eventually([&] { return moves >= 80 && arrived.size() >= 5; }));
    hand.stop();
    EXPECT_THAT(bankWrites, testing::AllOf(testing::Ge(1), testing::Le(1 + pauses)));
    QTest::mouseRelease(&plot, Qt::LeftButton);
    ASSERT_TRUE(settled());
    EXPECT_EQ(inCamera(), bench->gamma.wanted());
    EXPECT_EQ(inCamera(), plot.controlPoints().table(registerTableShape));
    EXPECT_LT(inCamera().steps[12], 100);
    EXPECT_TRUE(eventually([&] { return live(0x0F) == 0; }));
}

TEST_F(Gamma, SlidersStepsAndNumbersShapeTheTable) {
    startSmall();
    enter(Workspace::Tone);
    press("Sliders");
    auto& field = part<QLineEdit>("Gamma");
    EXPECT_EQ(field.text(), "0.45");
    field.selectAll();
    QTest::keyClicks(&field, "2,0\r");
    ASSERT_TRUE(settled());
    EXPECT_EQ(inCamera().steps[15], 64);

    press("Steps");
    QTest::keyClick(&part<CurvePlot>(), Qt::Key_Up, Qt::ShiftModifier);
    ASSERT_TRUE(settled());
    EXPECT_EQ(inCamera().steps[16], 72 + 8);

    part<QAction>("stepTable").trigger();
    QSpinBox* tenth = window->findChildren<QSpinBox*>().at(9);
    tenth->setValue(70);
    ASSERT_TRUE(settled());
    EXPECT_EQ(inCamera().steps[15], 70) << "pushed up, to keep the curve rising";
    part<QAction>("keepRising").trigger();
    tenth->setValue(200);
    ASSERT_TRUE(settled());
    EXPECT_THAT(std::vector({inCamera().steps[9], inCamera().steps[10]}), testing::ElementsAre(200, 70));
}

TEST_F(Gamma, AutoLevelsTwiceChangesNothingAndTheHistogramStaysTheInputs) {
    startSmall();
    type("ExposureTime", "9000");
    ASSERT_TRUE(settled());
    run("autoLevels");
    const GammaTable first = inCamera();
    EXPECT_EQ(first.steps[0], 0) << "below the black level of 10";
    EXPECT_EQ(first.steps[16], 255) << "the chart's white is at about 110";
    run("autoLevels");
    EXPECT_EQ(inCamera(), first);
    EXPECT_EQ(live(0x12) & 1, 1);

    const auto meanInput = [&] {
        double sum = 0;
        double count = 0;
        for (int bin = 0; const double height : part<CurveHistogram>().counts().input.at(0)) {
            sum += height * 2 * bin++;
            count += height;
        }
        return sum / count;
    };
    const auto& counts = part<CurveHistogram>().counts();
    bench->gamma.setEnabled(false);
    // Without the table nothing is white but a few hot pixels, of 900,000 pixels.
    ASSERT_TRUE(settled() && eventually([&] {
                    return !counts.input.empty() && counts.output.empty() &&
                           counts.input[0].back() < 1e-4 * std::reduce(counts.input[0].begin(), counts.input[0].end());
                }));
    const double plain = meanInput();
    run("ready1");
    ASSERT_TRUE(eventually([&] { return !counts.output.empty(); }));
    EXPECT_NEAR(meanInput(), plain, 1);
    EXPECT_GT(window->view().picture().histogram.statistics(0).mean, plain + 30);
}

TEST_F(Gamma, HoldingAKeyComparesAndTwoCurvesAreKept) {
    startSmall();
    run("ready2");
    const int steps = bench->history.stack().count();
    QTest::keyPress(&window->view(), Qt::Key_C);
    EXPECT_TRUE(eventually([&] { return (live(0x12) & 1) == 0; }));
    // As a key repeats.
    QTest::keyRelease(&window->view(), Qt::Key_C);
    QTest::keyPress(&window->view(), Qt::Key_C);
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(0x12) & 1, 0);
    QTest::keyRelease(&window->view(), Qt::Key_C);
    ASSERT_TRUE(eventually([&] { return (live(0x12) & 1) == 1; }) && settled());
    EXPECT_EQ(bench->history.stack().count(), steps);

    press("B");
    run("ready6");
    press("A");
    ASSERT_TRUE(settled());
    EXPECT_EQ(inCamera().steps[15], 188);
    press("B");
    ASSERT_TRUE(settled());
    EXPECT_EQ(inCamera().steps[0], 248);

    QTest::keyPress(&window->view(), Qt::Key_C);
    window->closeAtOnce();
    ASSERT_TRUE(eventually([&] { return bench->isClosed(); }));
    EXPECT_EQ(live(0x12) & 1, 1) << "leaving ends the comparison";
}

TEST_F(Gamma, UndoRedoPutBackAndANewWindowKeepTheUsersPoints) {
    startSmall();
    drawOwnCurve();
    const auto first = points();
    const GammaTable firstTable = inCamera();
    dragCurve(6, 20);
    const auto second = points();
    const GammaTable secondTable = inCamera();
    ASSERT_EQ(second.size(), 5U);

    bench->history.undo();
    ASSERT_TRUE(eventually([&] { return bench->gamma.wanted() == firstTable; }));
    EXPECT_EQ(points(), first);
    bench->history.redo();
    ASSERT_TRUE(eventually([&] { return bench->gamma.wanted() == secondTable; }));
    EXPECT_EQ(points(), second);

    simulator->switchOn();
    ASSERT_TRUE(eventually([&] { return !notice("lost").isEmpty() && bench->gamma.wanted() != secondTable; }));
    EXPECT_NE(points(), second);
    press("Put back");
    ASSERT_TRUE(eventually([&] { return bench->gamma.wanted() == secondTable; }));
    EXPECT_EQ(points(), second);

    rebuildWindow();
    EXPECT_EQ(points(), second);
}

TEST_F(Gamma, APresetCarriesThePointsToAnotherRun) {
    startSmall();
    drawOwnCurve();
    const auto own = points();
    const GammaTable table = inCamera();
    window->storage().savePreset(scratchPath("own.toml"), {});
    ASSERT_TRUE(eventually([&] { return notice("done").contains("Saved"); }));

    window.reset();
    bench.reset();
    start(mono, quick());
    window->storage().applyPresetFile(scratchPath("own.toml"));
    press("Apply");
    ASSERT_TRUE(eventually([&] { return bench->gamma.wanted() == table; }));
    EXPECT_EQ(points(), own);
}

TEST_F(Gamma, TheDisplaysCurveAndItsSlidersComeBackInANewWindow) {
    show();
    enter(Workspace::Tone);
    press("Sliders");
    part<QLineEdit>("Black point").selectAll();
    QTest::keyClicks(&part<QLineEdit>("Black point"), "40\r");
    rebuildWindow();
    EXPECT_EQ(part<QLineEdit>("Black point").text(), "40");
    EXPECT_EQ(window->view().request().tone.value().table.steps[3], 0) << "its input of 32 is below the black point";
}

TEST_F(Gamma, TheCamerasCurveDoesNotBendTheHistogramOfAFile) {
    must(writeFrameFile(scratchPath("grey.pgm"),
                        makeFrame({{64, 64}, {Colours::Mono, 8}, 0}, [](int, int, int) { return 127; })));
    show();
    connectTo({mono, "sim", "file:" + scratchPath("grey.pgm"), {}, {}, Access::ReadWrite, {}});
    bench->gamma.setTable(*GammaTable::power(registerTableShape, 2));
    const auto& counts = part<CurveHistogram>().counts();
    // A bin is two codes wide, and the square of just under a half is just under a quarter.
    ASSERT_TRUE(settled() && eventually([&] { return !counts.output.empty() && counts.output[31] == 64 * 64; }));
    EXPECT_EQ(counts.input.at(0).at(63), 64 * 64);
    EXPECT_THAT(textsOf(part<GammaPanel>()), Says("The picture comes from a file"));

    part<QAction>("pick-white").trigger();
    QTest::mouseClick(&window->view(), Qt::LeftButton, {}, positionOf({32, 32}));
    EXPECT_EQ(part<QLineEdit>("White point").text(), "127");
}

TEST_F(Gamma, AnUndoThatOvertakesTheReadBackStands) {
    start(mono);
    const GammaTable before = inCamera();
    bench->gamma.setTable(GammaTable::linear(registerTableShape));
    bench->history.undo();
    ASSERT_TRUE(eventually([&] { return bench->history.stack().canRedo(); }) && settled() && settled());
    EXPECT_EQ(inCamera(), before);
    EXPECT_EQ(bench->gamma.wanted(), before);
}

TEST_F(Gamma, ThePickedWhiteIsTheInputBehindThePresentCurve) {
    start(mono, quick());
    ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    const QPoint background(2048, 1260);
    const double input = histogramOf(*window->view().frame(), {background, QSize(9, 9)}).statistics(0).mean;
    run("ready1");
    ASSERT_TRUE(eventually([&] { return qGray(shownAt(background)) > input + 30; }));
    part<QAction>("pick-white").trigger();
    QTest::mouseClick(&window->view(), Qt::LeftButton, {}, positionOf(background));
    EXPECT_NEAR(part<QLineEdit>("White point").text().toDouble(), input, 1.5);
    EXPECT_FALSE(part<QAction>("pick-white").isChecked());
}

TEST_F(Gamma, ADroppedFileIsLoadedAndAnUnclearScaleIsAskedFor) {
    startSmall();
    const QString path = scratchFile("<b>.csv", "0\n300\n800");
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({}, Qt::CopyAction, &data, {}, {});
    QApplication::sendEvent(window.get(), &enter);
    QDropEvent drop({}, Qt::CopyAction, &data, {}, {});
    QApplication::sendEvent(window.get(), &drop);
    EXPECT_THAT(notice("failure"), Says("The scale of <b>.csv is unclear"));
    press("1023");
    ASSERT_TRUE(settled());
    EXPECT_EQ(inCamera().steps[15], 75);
    EXPECT_THAT(Preferences().recentFiles(), testing::ElementsAre(path));
}

} // namespace

} // namespace camtune::test
