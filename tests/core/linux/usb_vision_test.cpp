#include "core/grabber/aravis_source.h"
#include "core/rig/rig.h"
#include "tests/core/field_case.h"
#include "tests/core/linux/usb_stand_in.h"

#include <arv.h>

namespace camtune::test {
namespace {

/// The real Aravis, between CamTune and a stand-in for libusb.
class UsbVision : public testing::Test {
protected:
    void plug(const QString& model, std::uint32_t longestCommand = 1024) {
        simulated.emplace(model);
        plugged.emplace(simulated->simulator, longestCommand);
        rig.emplace(must(Rig::prepare({.camera = "genicam",
                                       .port = {},
                                       .source = PluggedUsbCamera::source,
                                       .scene = {},
                                       .baud = {},
                                       .hints = {}})));
        camera = must(rig->connect(nullptr));
    }
    Result<Change> set(const QString& text) {
        return camera->set(assignmentsOf(camera->description(), text), Adjust::No);
    }
    SourcePtr startStream() {
        SourcePtr source = must(rig->sourcePlan()->open());
        must(source->start());
        return source;
    }

    std::optional<FieldCase> simulated;
    std::optional<PluggedUsbCamera> plugged;
    std::optional<Rig> rig;
    std::unique_ptr<Camera> camera;
};

TEST_F(UsbVision, ItIsSetUpWhileItStreamsAndStores) {
    plug("genicam");
    const SourcePtr source = startStream();
    EXPECT_EQ(nextFrame(*source).layout.size, QSize(1280, 960));
    must(set("Width=640 Gain[Red]=2.9"));
    const Frame frame = nextFrame(*source);
    EXPECT_EQ(std::pair(frame.layout.size, frame.layout.format.pfnc()),
              std::pair(QSize(640, 960), ARV_PIXEL_FORMAT_BAYER_RG_8));
    must(storeSettings(*camera, {}, simulated->safety));
    EXPECT_EQ(simulated->holdings().stored.at("Gain[Red]"), "\"2.9\"");
    const QByteArray bytes(3000, 'x');
    EXPECT_EQ(must(camera->putFile({"UserData", bytes}, simulated->safety)).bytes, bytes);
    nextFrame(*source);
}

TEST_F(UsbVision, ATableArrivesWhateverTheLongestCommand) {
    SKIP_WITHOUT_DATA();
    for (const std::uint32_t longest : {1024, 256}) {
        camera.reset();
        plugged.reset();
        plug(makersFile("FLIR"), longest);
        must(writeGammaTable(*camera, *GammaTable::power(*camera->description().tableShape, 0.5)));
        // The square root of a quarter.
        EXPECT_NEAR(simulated->readout().tone.at(1024), 2048, 8) << longest;
    }
}

TEST_F(UsbVision, TheStreamPausesForWhatARegisterLocks) {
    SKIP_WITHOUT_DATA();
    plug(makersFile("Basler_a2A"));
    const SourcePtr source = startStream();
    nextFrame(*source);
    ASSERT_TRUE(simulated->withRegisters([](auto& own) { return own.map().access("BslSensorBitDepthMode")->locked; }));
    const Feature* mode = must(camera->description().require("BslSensorBitDepthMode"));
    must(camera->readFeatures({&mode, 1}));
    EXPECT_EQ(camera->settings()[*mode].whyLocked, std::nullopt);
    const QString other = mode->choices.at(camera->settings()[*mode].value == 0 ? 1 : 0).name;
    must(set("BslSensorBitDepthMode=" + other));
    EXPECT_EQ(simulated->trueValue("BslSensorBitDepthMode"), other);
    nextFrame(*source);
}

TEST_F(UsbVision, ADescriptionThatAravisMisreadsGivesAPicture) {
    SKIP_WITHOUT_DATA();
    for (const char* name : {"nested-expression.xml", "one-latin1-byte.xml"}) {
        camera.reset();
        plugged.reset();
        plug(FieldCase::file(name));
        must(set("Width=64 Height=16"));
        EXPECT_EQ(nextFrame(*startStream()).layout.size, QSize(64, 16)) << name;
    }
}

} // namespace
} // namespace camtune::test
