#include "core/imaging/image_file.h"
#include "tests/widgets/clipping.h"
#include "tests/widgets/window_fixture.h"
#include "widgets/line_scan/line_rate_dialog.h"

#include <QAction>
#include <QDockWidget>
#include <QMessageBox>

namespace camtune::test {
namespace {

class FlatWindow : public Window {
protected:
    /// On the built-in simulator, which takes the cap and the target by itself.
    void open(const QString& model) {
        if (!window)
            show();
        RigOptions options;
        options.camera = model;
        connectTo(options);
        ASSERT_TRUE(eventually([&] { return window->view().frame() && bench->session.canEdit(); }));
    }

    [[nodiscard]] bool says(const QString& text) const {
        return eventually([&] { return notice("done").contains(text) && window->isIdle(); });
    }

    sim::Correction correction() const {
        return bench->simulator()->withDevice([](sim::Device& device) { return device.readout().correction; });
    }
};

TEST_F(FlatWindow, ACalibrationShowsBeforeAndAfterAndCanBeUndone) {
    open("genicam");
    window->action(Action::FlatField)->trigger();
    EXPECT_FALSE(part<QWidget>("gamma").isVisible());
    press("Measure evenness");
    ASSERT_TRUE(says("Specks of dust: 2"));
    EXPECT_EQ(window->flat().overlay().dust().size(), 2U);
    keepPicture(*window, "flat-measured");

    press("Calibrate white");
    ASSERT_TRUE(says("before, and by 0.0"));
    EXPECT_THAT(part<QLabel>("evenness").text(), testing::AllOf(Says("Before"), Says("After")));
    EXPECT_THAT(clippedTextsIn(*window), testing::IsEmpty());
    keepPicture(*window, "flat-calibrated");
    const std::vector<float> gains = correction().gains;
    ASSERT_FALSE(gains.empty());
    window->action(Action::Undo)->trigger();
    EXPECT_TRUE(eventually([&] { return correction().isEmpty() && window->isIdle(); }));
    EXPECT_FALSE(part<QLabel>("evenness").isVisible());
    window->action(Action::Redo)->trigger();
    EXPECT_TRUE(eventually([&] { return correction().gains == gains && settled(); }));

    press("Store flat field…");
    pressIn(part<QMessageBox>(), "Store");
    ASSERT_TRUE(says("is stored"));
    bench->simulator()->switchOn();
    EXPECT_EQ(correction().gains, gains);
    pressIn(part<FlatPanel>(), "Close");
    EXPECT_TRUE(part<QWidget>("gamma").isVisible());
    EXPECT_THAT(window->flat().overlay().dust(), testing::IsEmpty());
}

TEST_F(FlatWindow, AJaiIsNotCalibratedUntilTheUserKnowsThatItIsPermanent) {
    open("jai-sw-4000m");
    press("Flat field…");
    press("Calibrate white");
    EXPECT_THAT(question(), Says("stored calibration"));
    pressIn(part<QMessageBox>(), "Cancel");
    ASSERT_TRUE(settled());
    EXPECT_TRUE(bench->simulator()->withDevice([](sim::Device& device) { return device.flat.empty(); }));
    press("Calibrate white");
    question();
    pressIn(part<QMessageBox>(), "Calibrate");
    EXPECT_TRUE(says("has stored the calibration"));
    keepPicture(*window, "flat-line");
}

TEST_F(FlatWindow, ThePreviewIsMarkedAndLeavesFramesRaw) {
    // From 1000 at the left edge to 2020 at the right, of 4096.
    must(writeFrameFile(scratchPath("white.png"), makeFrame({{256, 128}, *PixelFormat::parse("Mono12"), 0},
                                                            [](int x, int, int) { return 1000 + 4 * x; })));
    show();
    RigOptions options;
    options.source = "file:" + scratchPath("white.png");
    bench->open(options);
    ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    window->action(Action::FlatField)->trigger();
    press("Take white");
    ASSERT_TRUE(says("display only"));
    EXPECT_TRUE(eventually([&] { return qGray(shownAt({5, 20})) == 94 && qGray(shownAt({250, 20})) == 94; }));
    EXPECT_EQ(window->flat().overlay().previewMark(), "Flat field: display only");
    EXPECT_EQ(window->view().frame()->pixel(5, 20).front(), 1020);
    keepPicture(*window, "flat-preview");
    part<FlatPanel>().preview().click();
    EXPECT_TRUE(eventually([&] { return qGray(shownAt({5, 20})) == 63; }));
    EXPECT_EQ(window->flat().overlay().previewMark(), "");
}

TEST_F(FlatWindow, TheProfileOfALineScanCameraIsItsMainPicture) {
    open("e2v-eliixa-plus");
    ProfilePlot& plot = part<LineScanView>().plot();
    ASSERT_TRUE(eventually([&] { return plot.profile() && plot.profile()->lines == 16; }));
    EXPECT_TRUE(eventually([&] { return plot.plotArea().width() > 900 && plot.plotArea().height() > 300; }));
    EXPECT_TRUE(eventually([&] { return textsOf(*window).contains("lines/s received"); }));
    EXPECT_THAT(textsOf(*window), testing::AllOf(testing::Not(Says("Display only")), Says("up to 5000 lines/s")));
    EXPECT_FALSE(window->action(Action::Mark)->isVisible());
    EXPECT_THAT(clippedTextsIn(*window), testing::IsEmpty());
    keepPicture(*window, "line-scan");

    const ViewTransform& waterfall = window->view().transform();
    EXPECT_NEAR(waterfall.toWidget(QRectF({}, QSizeF(waterfall.frameSize()))).width(), plot.plotArea().width(), 2);
    // The column under the pointer stays there, in the profile and in the waterfall.
    const QPointF pointer = plot.toWidget({2000, 100});
    QWheelEvent turn(pointer, plot.mapToGlobal(pointer), {}, {0, 7 * 120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&plot, &turn);
    EXPECT_LT(plot.frame().x.most - plot.frame().x.least, 1000);
    EXPECT_NEAR(plot.toValue(pointer).x(), 2000, 15);
    EXPECT_NEAR(window->view().transform().toFrame(window->view().mapFromGlobal(plot.mapToGlobal(pointer))).x(), 2000,
                15);

    EXPECT_EQ(window->view().transform().visiblePixels().bottom(), 1023) << "the newest line";

    for (const char* box : {"Hold", "Min/max", "Magnify"})
        press(box);
    keepPicture(*window, "line-scan-zoomed");
    press("Export…");
    answerFileDialog(scratchPath("profile.csv"));
    ASSERT_TRUE(says("Saved"));
    const QByteArray csv = contentOf(scratchPath("profile.csv"));
    EXPECT_TRUE(csv.startsWith("pixel,mean,min,max,reference\n"));
    EXPECT_EQ(csv.count('\n'), 8193);

    open(mono);
    EXPECT_FALSE(plot.isVisible());
    EXPECT_TRUE(part<QWidget>("gamma").isVisible());
}

TEST_F(FlatWindow, TheLineRateForSquarePixelsIsWorkedOutAndSet) {
    open("jai-sw-4000m");
    press("Line rate…");
    part<QLineEdit>("webSpeed").setText("30");
    part<QLineEdit>("fieldOfView").setText("409,6");
    EXPECT_EQ(part<QLabel>("squareRate").text(), "5000 Hz gives square pixels of 0.1 mm. A line takes 200 µs.");
    keepPicture(part<LineRateDialog>(), "line-rate");
    press("Set this rate");
    EXPECT_TRUE(eventually([&] { return bench->features.settings()->valueOf(Known::acquisitionLineRate) == 5000; }));
}

TEST_F(FlatWindow, ALineRateForWhichTheExposureIsTooLongShortensIt) {
    open("e2v-eliixa-plus");
    press("Line rate…");
    part<QLineEdit>("webSpeed").setText("120");
    part<QLineEdit>("fieldOfView").setText("819.2");
    EXPECT_THAT(textsOf(part<LineRateDialog>()), Says("will be shortened"));
    press("Set this rate");
    EXPECT_TRUE(
        eventually([&] { return bench->features.settings()->valueOf(Known::acquisitionResultingLineRate) == 20'000; }));
}

TEST_F(FlatWindow, APreviewEndsWhenThePictureIsFlipped) {
    open("mt9v012");
    window->action(Action::FlatField)->trigger();
    press("Take white");
    ASSERT_TRUE(says("display only"));
    bench->features.edit(*bench->session.description()->find(Known::reverseX), 1);
    EXPECT_TRUE(eventually([&] { return !window->view().request().flat; }));
}

TEST_F(FlatWindow, ALineRateThatAnExposureHasCutIsExplainedAndUndone) {
    open("jai-sw-4000m");
    type("ExposureTime", "150");
    ASSERT_TRUE(eventually([&] { return !notice("adjusted").isEmpty(); }));
    EXPECT_EQ(notice("adjusted"), "Line rate has changed too, from 10000 Hz to 6535.9 Hz. The exposure must end 3 µs "
                                  "before the line period does.");
    pressIn(part<NoticeArea>(), "Undo");
    EXPECT_TRUE(eventually([&] { return bench->features.settings()->valueOf(Known::acquisitionLineRate) == 10'000; }));
    EXPECT_EQ(bench->features.settings()->valueOf(Known::exposureTime), 97);
}

} // namespace
} // namespace camtune::test
