#include "core/grabber/aravis_source.h"
#include "core/imaging/histogram.h"
#include "core/platform/network.h"
#include "core/rig/rig.h"
#include "tests/support/bench.h"
#include "tests/support/gige_camera.h"
#include "tests/support/system.h"

#include <arv.h>

namespace camtune::test {
namespace {

/// Aravis's fake camera, as an ordinary user would meet it.
class GigE : public testing::Test {
protected:
    void SetUp() override {
        // It listens on the broadcast address too, which must not be a real one.
        SKIP_WITHOUT_OWN_NETWORK();
        ASSERT_TRUE(dropCapabilities());
        fake = arv_gv_fake_camera_new("127.0.0.1", "TEST");
        ASSERT_TRUE(arv_gv_fake_camera_is_running(fake));
    }

    void TearDown() override { g_clear_object(&fake); }

    ArvFakeCamera* registers() const { return arv_gv_fake_camera_get_fake_camera(fake); }

    static Result<Grab> firstFailure(FrameSource& source) {
        Frame frame;
        Result<Grab> grabbed;
        for (const TimePoint giveUpAt = Clock::now() + 60s; grabbed && Clock::now() < giveUpAt;)
            grabbed = source.grab(frame, 50ms);
        return grabbed;
    }

    ArvGvFakeCamera* fake = nullptr;
};

TEST_F(GigE, ItStreamsAndItsLossIsNoticed) {
    const SourcePtr source = must(openAravisSource("127.0.0.1"));
    must(source->start());
    const Frame first = nextFrame(*source);
    EXPECT_EQ(first.layout, (FrameLayout{{512, 512}, {Colours::Mono, 8}, 0}));
    // Its picture is a diagonal ramp.
    EXPECT_EQ(first.pixel(100, 7), first.pixel(7, 100));
    EXPECT_GT(histogramOf(first).statistics(0).deviation, 30);

    // As when the region is changed over the serial link.
    arv_fake_camera_write_register(registers(), ARV_FAKE_CAMERA_REGISTER_PIXEL_FORMAT, ARV_PIXEL_FORMAT_BAYER_GR_8);
    must(source->configure({}));
    Frame later = nextFrame(*source);
    for (int tries = 0; tries < 5 && !later.format().isBayer(); ++tries)
        later = nextFrame(*source);
    EXPECT_EQ(later.format().name(), "BayerGR8");
    EXPECT_GT(later.number, first.number);

    g_clear_object(&fake);
    EXPECT_THAT(firstFailure(*source), FailsWith(ErrorKind::Source, "has gone"));
}

TEST_F(GigE, SettingsAndStreamShareTheConnection) {
    const Rig rig = must(Rig::prepare(
        {.camera = "genicam", .port = {}, .source = "aravis:127.0.0.1", .scene = {}, .baud = {}, .hints = {}}));
    const std::unique_ptr<Camera> camera = must(rig.connect(nullptr));
    const SourcePtr source = must(rig.sourcePlan()->open());
    must(source->start());
    EXPECT_EQ(nextFrame(*source).layout.size, QSize(512, 512));

    must(camera->set(assignmentsOf(camera->description(), "Width=256 Height=128 ExposureTimeAbs=4000"), Adjust::No));
    guint32 exposure = 0;
    arv_fake_camera_read_register(registers(), ARV_FAKE_CAMERA_REGISTER_EXPOSURE_TIME_US, &exposure);
    EXPECT_EQ(exposure, 4000U);
    EXPECT_EQ(nextFrame(*source).layout.size, QSize(256, 128));
    EXPECT_THAT(camera->set(assignmentsOf(camera->description(), "Width=99999"), Adjust::No),
                IsRefused("its range is"));
    EXPECT_EQ(nextFrame(*source).layout.size, QSize(256, 128));
    source->stop();
}

TEST_F(GigE, TwoMegapixelsArriveWholeFromACameraLeftInSingleFrame) {
    if (const auto limit = platform::socketBufferLimit(); limit && limit->bytes < qint64{1628} * 1236)
        GTEST_SKIP() << "net.core.rmem_max is less than a frame";
    constexpr guint32 continuous = 1;
    constexpr guint32 singleFrame = 2;
    arv_fake_camera_write_register(registers(), ARV_FAKE_CAMERA_REGISTER_WIDTH, 1628);
    arv_fake_camera_write_register(registers(), ARV_FAKE_CAMERA_REGISTER_HEIGHT, 1236);
    arv_fake_camera_write_register(registers(), ARV_FAKE_CAMERA_REGISTER_ACQUISITION_MODE, singleFrame);
    const SourcePtr source = must(openAravisSource("127.0.0.1"));
    must(source->start());
    guint32 mode = 0;
    arv_fake_camera_read_register(registers(), ARV_FAKE_CAMERA_REGISTER_ACQUISITION_MODE, &mode);
    EXPECT_EQ(mode, continuous);
    for (int count = 0; count < 10; ++count) {
        const Frame frame = nextFrame(*source);
        ASSERT_EQ(frame.layout.size, QSize(1628, 1236));
        EXPECT_EQ(frame.pixel(1235, 3), frame.pixel(3, 1235));
    }
    // Whether a small socket loses packets depends on the load, so its size is looked at too.
    EXPECT_GE(largestSocketBuffer(), 1628 * 1236);
    source->stop();
    arv_fake_camera_read_register(registers(), ARV_FAKE_CAMERA_REGISTER_ACQUISITION_MODE, &mode);
    EXPECT_EQ(mode, singleFrame);
}

TEST_F(GigE, ASearchFindsItAlthoughItTellsNeitherItsMacAddressNorItsMask) {
    const std::vector<GigeCamera> cameras = must(searchForGigeCameras()).cameras;
    ASSERT_EQ(cameras.size(), 1U);
    EXPECT_EQ(cameras.front().label(), "Aravis Fake, TEST");
    EXPECT_EQ(sourceOf(cameras.front()).toText(), "aravis:127.0.0.1");
    EXPECT_EQ(cameras.front().whyUnreachable, "");
}

TEST_F(GigE, AFailureToOpenGivesAravissReason) {
    g_clear_object(&fake);
    const auto opened = openAravisSource("127.0.0.1");
    ASSERT_THAT(opened, FailsWith(ErrorKind::Source, "No camera answers at 127.0.0.1 ("));
    EXPECT_THAT(opened.error().message, testing::Not(Says("()")));
}

TEST(Aravis, ANameIsRefusedSinceLookingItUpWouldBroadcast) {
    EXPECT_THAT(openAravisSource("my-camera"), IsRefused("not a camera's address"));
}

} // namespace

} // namespace camtune::test
