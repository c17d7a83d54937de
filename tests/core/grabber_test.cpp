#include "core/base/vendor_library.h"
#include "core/grabber/gentl_source.h"
#include "core/grabber/grabber_profile.h"
#include "core/imaging/display_renderer.h"
#include "core/imaging/histogram.h"
#include "core/link/clser_link.h"
#include "core/procedures/procedure.h"
#include "core/rig/catalog.h"
#include "core/rig/devices.h"
#include "tests/support/bench.h"
#include "tests/support/system.h"

#include <QDir>

namespace camtune::test {
namespace {

const QString binFolder = QFileInfo(CAMTUNE_BIN_DIR).canonicalFilePath();
const QString fullGrabber = binFolder + "/camtune-sim.cti";
const QString bareGrabber = binFolder + "/bare-grabber.cti";

/// The mono STC on the simulated grabber: settings through clser:, frames through gentl:.
class Grabber : public testing::Test {
protected:
    void TearDown() override {
        source.reset();
        camera.reset();
        // The simulated grabber refuses to start again after any call out of order, or anything left open.
        qputenv("CAMTUNE_SIM_GRABBER", "");
        must(openGenTlSource(library + "#1"));
    }

    void open(const char* switches, const QString& path = fullGrabber) {
        library = path;
        qputenv("CAMTUNE_SIM_GRABBER", switches);
        camera = must(connectCamera(must(findRegisterMap(mono)), must(openPort("clser:" + path + "#1")), {}));
        source = must(openGenTlSource(path + "#1"));
    }

    QStringList set(const QString& text) {
        must(camera->set(assignmentsOf(camera->description(), text), Adjust::Yes));
        must(camera->readAll(Ask::IfUnknown));
        return must(source->configure(camera->settings().output()));
    }

    QString library = fullGrabber;
    std::unique_ptr<Camera> camera;
    SourcePtr source;
};

class OddGrabber : public Grabber, public testing::WithParamInterface<const char*> {};

INSTANTIATE_TEST_SUITE_P(
    Switches, OddGrabber,
    testing::Values("", "padding=13 image-offset=40", "failing-info=yes short-reads=yes",
                    "zipped-xml=yes no-frame-ids=yes", "xml-in-file=yes overstated-height=yes padding=6",
                    "multi-part=yes image-offset=64 padding=2", "stream-payload-size=yes",
                    "unstated-alignment=yes wide-counts=yes", "xml-in-one-read=yes short-format-codes=yes",
                    "xml-in-pieces=yes single-frame=yes", "device-geometry=yes xml-in-one-read=yes", "bare"));

TEST_P(OddGrabber, ARegisterWrittenThroughTheSerialLibraryChangesTheFrames) {
    GetParam() == QString("bare") ? open("", bareGrabber) : open(GetParam());
    EXPECT_THAT(set("Width=642 Height=48 TestPattern=White"), testing::IsEmpty());
    must(source->start());
    const Frame white = nextFrame(*source);
    EXPECT_EQ(white.layout.size, QSize(642, 48));
    EXPECT_EQ(histogramOf(white).statistics(0).clipped, 642U * 48);

    // The grabber follows while it runs. The ramp's value is its column, so any shear or offset shows.
    EXPECT_THAT(set("PixelFormat=Mono12 Width=1000 Height=20 TestPattern=Ramp"), testing::IsEmpty());
    const Frame ramp = nextFrame(*source);
    ASSERT_EQ(ramp.layout.size, QSize(1000, 20));
    EXPECT_EQ(ramp.format().name(), "Mono12");
    for (const QPoint pixel : {QPoint(0, 0), QPoint(999, 0), QPoint(517, 11), QPoint(999, 19)})
        EXPECT_EQ(ramp.pixel(pixel.x(), pixel.y())[0], pixel.x());
    EXPECT_GT(ramp.number, white.number);
}

TEST_F(Grabber, IncompleteBuffersAreDroppedAndLeaveAGapEvenWithoutFrameIds) {
    open("incomplete-every=3 no-frame-ids=yes");
    set("Width=300 Height=20");
    must(source->start());
    for (const std::uint64_t number : {1, 2, 4, 5, 7})
        EXPECT_EQ(nextFrame(*source).number, number);
}

TEST_F(Grabber, WhatTheGrabberDoesNotTakeIsLeftForTheUser) {
    open("fixed-geometry=yes");
    EXPECT_THAT(set("PixelFormat=Mono10 Width=2000 Height=2160"),
                testing::ElementsAre("SimulatedTaps = 2", "PixelFormat = Mono10", "Width = 2000"));
    must(source->start());
    Frame frame;
    EXPECT_EQ(source->grab(frame, 60s), Grab::Incomplete);
}

TEST_F(Grabber, AWidthThatItsDescriptionForbidsIsNotWritten) {
    open("most-width=2048");
    EXPECT_THAT(set("Width=1000 Height=20"), testing::IsEmpty());
    EXPECT_THAT(set("Width=1002"), testing::ElementsAre("Width = 1002 (it goes in steps of 4 from 4)"));
    EXPECT_THAT(set("Width=3000"), testing::ElementsAre("Width = 3000 (its range is 4 to 2048)"));
    must(source->start());
    EXPECT_EQ(nextFrame(*source).width(), 1000);
}

TEST_F(Grabber, OneThatWasLeftInSingleFrameKeepsSending) {
    open("single-frame=yes");
    set("Width=300 Height=20");
    must(source->start());
    const std::uint64_t first = nextFrame(*source).number;
    EXPECT_GT(nextFrame(*source).number, first);
}

TEST_F(Grabber, ADescriptionThatCannotBeReadIsReported) {
    open("device-geometry=yes xml-refused=yes");
    must(camera->readAll(Ask::IfUnknown));
    const CameraOutput output = camera->settings().output();
    EXPECT_THAT(source->configure(output), FailsWith(ErrorKind::Source, "(GCReadPort, code -1005)"));
    source.reset();
    source = must(openGenTlSource(library + "#1", sourcePath("resources/grabbers/active-silicon.toml")));
    EXPECT_THAT(must(source->configure(output)), testing::Contains(Says("does not give its GenICam description")));
}

TEST_F(Grabber, ABufferThatCannotBeReadIsRefusedByName) {
    for (const auto& [switches, name] : {std::pair{"format-code=020C001E", "YUV411_8_UYYVYY (020C001EH)"},
                                         {"format-code=81080001", "format 81080001H"},
                                         {"big-endian=yes", "Mono12 (big-endian)"},
                                         {"payload-type=5", "JPEG"},
                                         {"payload-type=10", "Multi-part"}}) {
        source.reset();
        camera.reset();
        open(switches);
        set("PixelFormat=Mono12 Width=300 Height=20");
        must(source->start());
        Frame frame;
        EXPECT_THAT(source->grab(frame, 60s), FailsWith(ErrorKind::Source, name));
    }
}

TEST_F(Grabber, ABuffersOwnFormatGoesBeforeThatOfTheFeatures) {
    // As YUV, the words 0FFFH are a Y of 255 with a U and V of 15.
    open("format-code=02100032");
    set("PixelFormat=Mono12 Width=300 Height=20 TestPattern=White");
    must(source->start());
    const Frame frame = nextFrame(*source);
    EXPECT_EQ(frame.format().name(), "YUV422_8");
    EXPECT_THAT(frame.pixel(299, 19), testing::ElementsAre(97, 255, 55));
}

TEST_F(Grabber, TheProfilesTriggerFiresOneFrame) {
    open("start=factory");
    set("Width=300 Height=20");
    must(source->start());
    Frame frame;
    EXPECT_EQ(source->grab(frame, 100ms), Grab::NothingYet);
    ASSERT_TRUE(source->canTrigger());
    must(source->trigger());
    EXPECT_EQ(source->grab(frame, 60s), Grab::Delivered);
}

TEST_F(Grabber, OnlyALibraryThatCanFollowChangesTheBaudRate) {
    open("");
    must(camera->serialLine()->changeBaud(Baud{115200}));
    EXPECT_EQ(camera->serialLine()->baud(), Baud{115200});
    source.reset();
    camera.reset();
    QDir(scratchPath("data")).removeRecursively();
    open("", bareGrabber);
    EXPECT_THAT(camera->serialLine()->changeBaud(Baud{115200}), IsRefused("cannot follow"));
}

TEST_F(Grabber, EachFailureToOpenNamesItsCause) {
    open("");
    EXPECT_THAT(openPort("clser:" + fullGrabber + "#1"), FailsWith(ErrorKind::Link, "is in use"));
    EXPECT_THAT(openPort("clser:" + fullGrabber + "#14"), FailsWith(ErrorKind::Link, "no port #14"));
    EXPECT_THAT(openPort("clser:" + someSystemLibrary()),
                FailsWith(ErrorKind::Link, "not a Camera Link serial library"));
    EXPECT_THAT(openPort("clser:x.so#one"), IsRefused("does not name a library"));
    EXPECT_THAT(openGenTlSource(fullGrabber + "#1"), FailsWith(ErrorKind::Source, "in use"));
    source.reset();
    EXPECT_THAT(openGenTlSource(fullGrabber + "#14"), FailsWith(ErrorKind::Source, "no device #14. It finds 14"));
    EXPECT_THAT(openGenTlSource(someSystemLibrary()), FailsWith(ErrorKind::Source, "not a GenTL producer"));
    EXPECT_THAT(openGenTlSource(scratchPath("none.cti")), FailsWith(ErrorKind::Source, "was not found"));
    EXPECT_THAT(openGenTlSource(scratchFile("text.cti", "text")), FailsWith(ErrorKind::Source, "cannot be loaded"));
}

TEST_F(Grabber, TwoCamerasShareAProducerAndEitherMayLeaveFirst) {
    open("");
    set("Width=96 Height=64 TriggerMode=Off ExposureTime=1000");
    SourcePtr second = must(openGenTlSource(fullGrabber + "#9"));
    must(second->configure({{1024, 1024}, {Colours::Mono, 12}, 0, {}}));
    must(second->start().and_then([&] { return source->start(); }));
    EXPECT_EQ(nextFrame(*source).width(), 96);
    EXPECT_EQ(nextFrame(*second).width(), 1024);
    EXPECT_THAT(openGenTlSource(fullGrabber + "#9"), FailsWith(ErrorKind::Source, "in use"));
    source.reset();
    EXPECT_EQ(nextFrame(*second).width(), 1024);
}

TEST_F(Grabber, EachOfItsPortsHasOneName) {
    const QString first = canonicalName("clser:" + fullGrabber);
    for (const QString& spelling : {QString("camtune-sim.cti"), fullGrabber + "#0",
                                    QDir::toNativeSeparators(binFolder + "/../bin/camtune-sim.cti")}) {
        qputenv("CLSERIALPATH", fullGrabber.toUtf8());
        EXPECT_EQ(canonicalName("CLSER:" + spelling), first);
        qunsetenv("CLSERIALPATH");
    }
    EXPECT_EQ(canonicalName("clser:" + fullGrabber + "#1"), first + "#1");
    EXPECT_EQ(canonicalName("gentl:" + fullGrabber + "#00"), "gentl" + first.mid(5));
}

TEST_F(Grabber, AProducerIsFoundOnTheGenICamPath) {
    qputenv("GENICAM_GENTL64_PATH", ("/nowhere" + QString(QDir::listSeparator()) + binFolder).toUtf8());
    EXPECT_THAT(listSources(),
                testing::Contains(testing::Field(&SourceInfo::name, testing::Field(&SourceName::detail, bareGrabber))));
    must(openGenTlSource("bare-grabber.cti"));
    qunsetenv("GENICAM_GENTL64_PATH");
}

TEST(GrabberProfiles, TheSampleLoadsAndMistakesNameTheirLine) {
    const GrabberProfile sample = must(readGrabberProfile(sourcePath("tests/samples/format-1/grabber-profile.toml")));
    const CameraOutput sent{{4096, 2160}, {Colours::BayerRG, 12}, 2, {}};
    ASSERT_EQ(sample.settings.size(), 4U);
    EXPECT_EQ(sample.settings[0].valueFor(sent), "Geometry_1X2_1Y");
    EXPECT_EQ(sample.settings[1].valueFor(sent), "Mono12");
    EXPECT_EQ(sample.settings[3].valueFor({{4096, 1}, {}, 0, {}}), std::nullopt) << "a line-scan camera has no height";
    EXPECT_EQ(sample.trigger->module, GrabberModule::Device);
    EXPECT_THAT(readGrabberProfile(scratchFile(
                    "a.toml", "format = 1\n[[settings]]\nmodule = 'remote'\nfeature = 'A'\nvalue = '{Wide}'")),
                IsRefused("a.toml:5: Unknown placeholder"));
    EXPECT_EQ(must(loadGrabberProfiles()).size(), 3U);
}

TEST(PixelFormats, EveryCodeOfTheNamingConventionIsKnown) {
    const std::map<QString, std::array<std::uint32_t, 5>> table{
        {"8", {0x01080001, 0x01080008, 0x01080009, 0x0108000A, 0x0108000B}},
        {"10", {0x01100003, 0x0110000C, 0x0110000D, 0x0110000E, 0x0110000F}},
        {"12", {0x01100005, 0x01100010, 0x01100011, 0x01100012, 0x01100013}},
        {"14", {0x01100025, 0x01100109, 0x0110010A, 0x0110010B, 0x0110010C}},
        {"16", {0x01100007, 0x0110002E, 0x0110002F, 0x01100030, 0x01100031}},
        {"10Packed", {0x010C0004, 0x010C0026, 0x010C0027, 0x010C0028, 0x010C0029}},
        {"12Packed", {0x010C0006, 0x010C002A, 0x010C002B, 0x010C002C, 0x010C002D}},
        {"10p", {0x010A0046, 0x010A0056, 0x010A0058, 0x010A0054, 0x010A0052}},
        {"12p", {0x010C0047, 0x010C0057, 0x010C0059, 0x010C0055, 0x010C0053}}};
    const QStringList columns{"Mono", "BayerGR", "BayerRG", "BayerGB", "BayerBG"};
    for (const auto& [depth, codes] : table)
        for (int column = 0; column < 5; ++column)
            EXPECT_EQ(must(PixelFormat::fromPfnc(codes.at(column))).name(), columns[column] + depth);
    for (const auto& [code, name] : {std::pair{0x02180014, "RGB8"},
                                     {0x02180015, "BGR8"},
                                     {0x02300018, "RGB10"},
                                     {0x0230001A, "RGB12"},
                                     {0x0230005E, "RGB14"},
                                     {0x02300033, "RGB16"},
                                     {0x02300019, "BGR10"},
                                     {0x0230001B, "BGR12"},
                                     {0x0230004A, "BGR14"},
                                     {0x0230004B, "BGR16"},
                                     {0x02200016, "RGBa8"},
                                     {0x02200017, "BGRa8"},
                                     {0x02100032, "YUV422_8"},
                                     {0x0210001F, "YUV422_8_UYVY"},
                                     {0x0210003B, "YUV422_8"},
                                     {0x02100043, "YUV422_8_UYVY"}})
        EXPECT_EQ(must(PixelFormat::fromPfnc(code)).name(), name);
    EXPECT_THAT(PixelFormat::fromPfnc(0), FailsWith(ErrorKind::Source, "00000000H"));
    EXPECT_THAT(PixelFormat::fromPfnc(0x81080001, "PolarMono8"),
                FailsWith(ErrorKind::Source, "PolarMono8 (81080001H)"));
}

TEST(PixelFormats, AlphaAndYuvUnpackToRedGreenAndBlue) {
    const auto pixelsOf = [](const QString& format, int width, const QString& bytes) {
        const Frame frame{{{width, 1}, must(PixelFormat::parse(format)), 0}, bytesOf(bytes), 0, {}};
        const QImage shown = renderWhole(frame);
        std::vector<std::vector<Sample>> pixels;
        for (int x = 0; x < width; ++x) {
            pixels.push_back(frame.pixel(x, 0));
            EXPECT_EQ(shown.pixel(x, 0), qRgb(pixels[x][0], pixels[x][1], pixels[x][2]));
        }
        return pixels;
    };
    using Pixels = std::vector<std::vector<Sample>>;
    EXPECT_EQ(pixelsOf("BGRa8", 2, "01 02 03 FF 04 05 06 00"), (Pixels{{3, 2, 1}, {6, 5, 4}}));
    EXPECT_EQ(pixelsOf("RGBA8Packed", 2, "01 02 03 FF 04 05 06 00"), (Pixels{{1, 2, 3}, {4, 5, 6}}));
    // A U of 108 and a V of 168 add 56.08 to red, -21.68 to green and -35.44 to blue.
    const Pixels colours{{0, 0, 0}, {255, 255, 255}, {156, 78, 65}, {255, 228, 215}, {106, 28, 15}};
    EXPECT_EQ(pixelsOf("YUV422_8", 5, "00 80 FF 80  64 6C FA A8  32 6C"), colours);
    EXPECT_EQ(pixelsOf("YUV422Packed", 5, "80 00 80 FF  6C 64 A8 FA  6C 32"), colours);
}

TEST(BayerOrders, ARedSceneStaysRedInEveryOrderFlipAndRegion) {
    const FramePtr red = flatScene(200, 0, 0);
    // The frame gets the order that the host works out, in place of the simulator's own word for it.
    const auto expectRed = [&](Bench& bench, const QString& settings) {
        must(bench.set(settings, Adjust::Yes));
        must(bench.camera().readAll(Ask::IfUnknown));
        Frame frame = bench.picture(red);
        frame.layout.format.colours = bench.camera().settings().output().format.colours;
        const QRgb shown = renderWhole(frame).pixel(9, 9);
        EXPECT_GT(qRed(shown), 2 * std::max(qGreen(shown), qBlue(shown))) << settings.toStdString();
    };
    for (int variant = 0; variant < 4; ++variant) {
        sim::Options options = freeRunning();
        options.bayerOrder = shifted(Colours::BayerRG, variant, variant / 2);
        options.flipsShiftBayer = variant != 1;
        options.regionAfterFlip = variant == 2;
        Bench bench(colour, options);
        must(bench.camera().setAssumptions({options.bayerOrder, options.flipsShiftBayer, options.regionAfterFlip}));
        for (int bits = 0; bits < 8; ++bits)
            expectRed(bench, QString("ReverseX=%1 ReverseY=%2 Width=%3 Height=24 OffsetX=6 OffsetY=8")
                                 .arg(bits & 1)
                                 .arg(bits >> 1 & 1)
                                 .arg(bits < 4 ? 24 : 27));
    }
    Bench sensor("mt9v012");
    Bench ricoh("fv-g200-color");
    for (int bits = 0; bits < 4; ++bits) {
        expectRed(sensor, QString("ReverseX=%1 ReverseY=%2").arg(bits & 1).arg(bits >> 1));
        expectRed(ricoh, QString("Width=40 Height=40 OffsetX=%1 OffsetY=%2").arg(bits & 1).arg(bits >> 1));
    }
}

} // namespace

} // namespace camtune::test
