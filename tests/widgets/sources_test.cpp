#include "core/grabber/gentl_source.h"
#include "tests/widgets/window_fixture.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QSemaphore>
#include <atomic>

namespace camtune::test {
namespace {

class OnGrabber : public Window {
protected:
    void connectWith(const char* switches) {
        const QString library = CAMTUNE_BIN_DIR "/camtune-sim.cti";
        // If GenTL cannot work at all, as without Aravis, this stops the test at once and with the reason.
        qunsetenv("CAMTUNE_SIM_GRABBER");
        must(openGenTlSource(library));
        qputenv("CAMTUNE_SIM_GRABBER", QByteArray("baud=115200 ") + switches);
        show();
        connectTo({colour, "clser:" + library, "gentl:" + library, {}, {}, Access::ReadWrite, {}});
    }

    bool shows(QSize size, const QString& format) const {
        return eventually([&] {
            const FramePtr& frame = window->view().frame();
            return frame && frame->layout.size == size && frame->format().name() == format;
        });
    }
};

TEST_F(OnGrabber, TheGrabberFollowsRegionDepthAndFlipsAndTheOrderCanBeOverridden) {
    connectWith("padding=8");
    EXPECT_TRUE(shows({4095, 2160}, "BayerRG8"));
    bench->features.editTogether(
        assignmentsOf(*bench->session.description(), "Width=600 Height=400 PixelFormat=Bayer12 ReverseX=on"), "test");
    EXPECT_TRUE(shows({600, 400}, "BayerGR12"));
    part<QAction>("bayerBGGR").trigger();
    EXPECT_TRUE(shows({600, 400}, "BayerGB12"));
    EXPECT_EQ(notice("picture") + notice("source"), "");
}

TEST_F(OnGrabber, AGrabberThatCannotFollowIsExplained) {
    connectWith("fixed-geometry=yes");
    type("Height", "400");
    EXPECT_TRUE(eventually([&] {
        return notice("picture").contains("Set this on the grabber, which did not take it from CamTune: Height = 400");
    }));
}

TEST_F(OnGrabber, AVanishedSourceIsReportedAndCanBeRestarted) {
    connectWith("vanish-after=3");
    ASSERT_TRUE(eventually([&] { return notice("source").contains("The grabber failed (EventGetData, code -1010)"); }));
    press("Try again");
    EXPECT_TRUE(eventually([&] { return bench->feed.counts().received == 6; }));
}

TEST_F(OnGrabber, AStalledSourceIsReportedAndCanBeRestarted) {
    connectWith("stall-after=3");
    ASSERT_TRUE(eventually([&] { return notice("picture").contains("has stalled"); }));
    press("Restart the source");
    EXPECT_EQ(window->view().frame(), nullptr);
    EXPECT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
}

TEST_F(Window, ASourceThatHangsHoldsUpNeitherTheWindowNorItsEnd) {
    show();
    const auto gate = std::make_shared<QSemaphore>();
    const auto entered = std::make_shared<std::atomic<int>>();
    bench->feed.setSource(SourcePlan{[=]() -> Result<SourcePtr> {
        ++*entered;
        gate->acquire();
        --*entered;
        return fail(ErrorKind::Source, "gone");
    }});
    ASSERT_TRUE(eventually([&] { return *entered == 1; }));
    bench->feed.restart();
    ASSERT_TRUE(eventually([&] { return *entered == 2; }));
    window.reset();
    bench.reset();
    EXPECT_EQ(*entered, 2) << "both threads are still inside the driver";
    gate->release(2);
    EXPECT_TRUE(eventually([&] { return gate.use_count() == 1; }));
}

TEST_F(Window, ARecordingRunsBesideTheViewAndThePictureCanBeCopied) {
    start("mt9v012");
    ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    window->pictures().record(scratchPath("take"), 5);
    ASSERT_TRUE(eventually([&] { return notice("recording").contains("5 saved"); }));
    const Frame saved = must(readFrameFile(scratchPath("take/frame_000005.tif")));
    EXPECT_EQ(saved.format().name(), "BayerGR10");
    EXPECT_EQ(saved.recorded->settings["ShutterWidth"].toInt(), 509);
    part<QAction>("copyPicture").trigger();
    EXPECT_EQ(QGuiApplication::clipboard()->image().size(), QSize(640, 480));
}

} // namespace

} // namespace camtune::test
