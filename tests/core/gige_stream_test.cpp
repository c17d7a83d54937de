#include "core/capture/recorder.h"
#include "core/grabber/aravis_source.h"
#include "core/imaging/histogram.h"
#include "core/procedures/link_tuning.h"
#include "core/rig/rig.h"
#include "core/sim/own_description.h"
#include "core/storage/backup.h"
#include "tests/core/field_case.h"
#include "tests/support/gige_camera.h"

// The real Aravis, and the simulated GigE camera on loopback.
namespace camtune::test {
namespace {

class GigeLink : public testing::Test {
protected:
    /// With a small picture, which is quick to make.
    void serve(const QString& switches = {}, const QString& model = "genicam") {
        disconnect();
        served.reset();
        served.emplace(switches, model);
        served->put("Width", "320");
        served->put("Height", "200");
    }
    void connect(Access access = Access::ReadWrite) {
        disconnect();
        const Rig rig = must(Rig::prepare({"genicam", {}, served->source(), {}, {}, access, {}}));
        camera = must(rig.connect(nullptr));
        context = {camera.get(), std::make_shared<Capture>(SourcePlan{rig.sourcePlan()->open, false})};
    }
    void disconnect() {
        context = {};
        camera.reset();
    }
    Result<Change> set(const QString& text) const {
        return camera->set(assignmentsOf(camera->description(), text), Adjust::No);
    }
    QString get(const QString& name) const {
        const Feature* feature = must(camera->description().require(name));
        must(camera->readAll(Ask::Again));
        return formatValue(*feature, camera->settings()[*feature]);
    }
    FrameReader reader(std::size_t queue = 3) const { return must(FrameReader::open(context, queue)); }
    FramePtr frame() const { return must(reader().next(60s)); }
    PacketReport packets() const { return context.capture->status().packets.value(); }
    /// Streams until the report says so.
    PacketReport reportWhen(const std::function<bool(const PacketReport&)>& holds) const {
        FrameReader frames = reader();
        for (const TimePoint giveUpAt = Clock::now() + 60s; Clock::now() < giveUpAt; std::ignore = frames.next(50ms))
            if (const auto report = context.capture->status().packets; report && holds(*report))
                return *report;
        throw std::runtime_error("the report never said so");
    }

    std::optional<ServedGigeCamera> served;
    std::unique_ptr<Camera> camera;
    ProcedureContext context;
};

TEST_F(GigeLink, SettingsAndPictureAreRightInEveryByteOrder) {
    for (const QString order : {"big", "little", "undeclared"}) {
        SCOPED_TRACE(order.toStdString());
        serve("byte-order=" + order);
        connect();
        EXPECT_EQ(get("Width"), "320");
        must(set("Height=100 GevSCPSPacketSize=1000 TestPattern=White"));
        EXPECT_EQ(served->value("Height"), "100");
        const FramePtr white = frame();
        EXPECT_EQ(white->layout.size, QSize(320, 100));
        EXPECT_EQ(histogramOf(*white).statistics(0).min, 255);
        EXPECT_EQ(packets().inUse.size, 1000);
        must(writeGammaTable(*camera, *GammaTable::power(*camera->description().tableShape, 2)));
        served->put("LUTIndex", "512");
        // Half way up, a square is at a quarter.
        EXPECT_NEAR(served->value("LUTValue").toInt(), 1024, 2);
    }
}

TEST_F(GigeLink, TheDescriptionsOfTheFieldCasesWork) {
    SKIP_WITHOUT_DATA();
    for (const auto& [file, switches] : {std::pair{"gige-little-endian.xml", "byte-order=little"},
                                         {"gige-plain.xml", "byte-order=undeclared"},
                                         {"gige-plain.xml", "packet-size=8164 path-mtu=1500 test-packets=no"},
                                         {"gige-test-packet.xml", "packet-size=8164 path-mtu=1500"}}) {
        SCOPED_TRACE(switches);
        serve(switches, FieldCase::file(file));
        connect();
        must(set("Height=100"));
        EXPECT_EQ(served->value("Height"), "100");
        EXPECT_EQ(frame()->layout.size, QSize(320, 100));
    }
    must(set("ChunkModeActive=true"));
    EXPECT_EQ(must(reader().fresh())->layout.size, QSize(320, 100));
}

TEST_F(GigeLink, PixelsThatComeHighByteFirstHaveTheirValues) {
    const auto rampWith = [this](const QString& setting) {
        must(set("PixelFormat=Mono12 " + setting));
        return must(reader().fresh())->data;
    };
    sim::Options options;
    options.isGige = true;
    serve({}, scratchFile("camera.xml", sim::ownDescription(options).replace("InputFilter", "pgrPixelBigEndian")));
    connect();
    must(set("TestPattern=GreyHorizontalRamp"));
    const Bytes ramp = rampWith("GevSCPSBigEndian=false");
    // The ramp rises by one level a column, so the last pixel is 319.
    EXPECT_EQ(Bytes(ramp.end() - 2, ramp.end()), bytesOf("3F 01"));
    EXPECT_EQ(rampWith("GevSCPSBigEndian=true"), ramp);
    EXPECT_EQ(rampWith("GevSCPSBigEndian=false pgrPixelBigEndian=true"), ramp);
}

TEST_F(GigeLink, ARecordingHasTheCamerasTimeAndChunks) {
    for (const QString form : {"bare", "image"}) {
        serve("chunk-form=" + form);
        connect();
        must(set("ChunkModeActive=true ExposureTime=40000 Gain=2.5"));
        FrameReader frames = reader(8);
        must(prepareRecordingFolder(scratchPath(form)));
        EXPECT_EQ(record({scratchPath(form), 2, {}}, [&] { return frames.next(60s); }).saved, 2);
        const QStringList lines = QString(contentOf(scratchPath(form + "/frames.csv"))).split('\n');
        EXPECT_EQ(lines.front(),
                  "file,number,seconds,lost_before,camera_timestamp_ns,ChunkExposureTime,ChunkFrameID,ChunkGain,"
                  "ChunkTimestamp");
        const auto cell = [&](int line, int column) { return lines.at(line).section(',', column, column).toDouble(); };
        EXPECT_EQ(std::pair(cell(1, 5), cell(1, 7)), std::pair(40000.0, 2.5));
        EXPECT_EQ(cell(2, 6) - cell(1, 6), cell(2, 1) - cell(1, 1));
        // The camera's clock ticks every 8 ns, and it takes a frame every 40 ms.
        EXPECT_NEAR(cell(1, 4), 8 * cell(1, 8), 1);
        EXPECT_NEAR(std::remainder(cell(2, 4) - cell(1, 4), 40e6), 0, 16);
        EXPECT_GT(cell(2, 4), cell(1, 4));
    }
}

TEST_F(GigeLink, WhatAStreamNeedsIsOnlyBorrowedAndAReaderHoldsNoControl) {
    for (const Access access : {Access::ReadOnly, Access::ReadWrite}) {
        serve("packet-size=8164 path-mtu=4001");
        served->put("AcquisitionMode", "SingleFrame");
        connect(access);
        EXPECT_EQ(get("GevSCPSPacketSize"), "8164");
        EXPECT_EQ(served->server->isControlled(), access == Access::ReadWrite);
        {
            FrameReader frames = reader();
            for (int count = 0; count < 3; ++count)
                must(frames.next(60s));
            EXPECT_EQ(packets().inUse.size, 4000);
            EXPECT_THAT(packets().whySmaller, Says("8164 bytes is too large"));
            EXPECT_EQ(get("AcquisitionMode") + get("GevSCPSPacketSize"), "SingleFrame8164");
            EXPECT_THAT(camera->drainLostValues(), testing::IsEmpty());
        }
        context = {};
        EXPECT_EQ(served->value("AcquisitionMode"), "SingleFrame");
        EXPECT_EQ(served->server->isControlled(), access == Access::ReadWrite);
        disconnect();
        const auto registers = must(openGigeRegisters(*parseIpv4(served->address)));
        EXPECT_EQ(registers->read(GigeRegister::PacketSize), 8164U);
        EXPECT_EQ(registers->read(GigeRegister::StreamAddress), 0U);
    }
}

TEST_F(GigeLink, AnotherProgramsControlIsNamedAndTakenOverOnceItHasClosed) {
    serve();
    auto other = must(openGigeRegisters(*parseIpv4(served->address)));
    // A connection waits that long for the control of a program that may have been killed.
    must(other->write(GigeRegister::HeartbeatTimeout, 2000));
    connect();
    EXPECT_EQ(get("Height"), "200");
    EXPECT_THAT(set("Height=100"), FailsWith(ErrorKind::Taken, "Another program controls the camera"));
    Preset preset;
    preset.features = assignmentsOf(camera->description(), "Height=100 Gain[Red]=3");
    EXPECT_THAT(applyPreset(*camera, preset, Adjust::No), FailsWith(ErrorKind::Taken, "Another program"));
    EXPECT_EQ(must(camera->findUnfinishedJob()), std::nullopt);
    while (must(camera->readAhead()))
        must(camera->rest());
    EXPECT_THAT(reader().next(60s), FailsWith(ErrorKind::Source, "Another program controls the camera"));

    other.reset();
    must(set("Height=100"));
    EXPECT_EQ(frame()->height(), 100);
}

TEST_F(GigeLink, AfterAPowerCycleThePictureReturnsAndControlIsTakenAgain) {
    serve();
    connect();
    const auto frames = context.capture->subscribe(1);
    const auto awaitWidth = [&](int width) {
        for (FramePtr seen; !seen || seen->width() != width;)
            seen = must(frames->pop(60s));
    };
    awaitWidth(320);
    served->simulator->switchOn();
    awaitWidth(1280);
    EXPECT_EQ(packets().breaks, 1U);
    EXPECT_GE(context.capture->status().lost, 1U);
    must(set("Width=64"));
    awaitWidth(64);
}

TEST_F(GigeLink, ASetIsStoredWhileFramesFlow) {
    serve();
    connect();
    FrameReader frames = reader();
    must(set("Height=100"));
    must(frames.next(60s));
    must(camera->store({}, SafetyBackup([](const QString&) {})));
    served->simulator->switchOn();
    EXPECT_EQ(served->value("Height"), "100");
}

TEST(FrameNumbering, AFrameThatIsLostWhereTheIdsWrapIsCounted) {
    for (const auto& [last, next, step] :
         {std::tuple{65535U, 1U, 1U}, {65535U, 2U, 2U}, {65533U, 1U, 3U}, {500U, 1U, 1U}, {70000U, 1U, 1U}}) {
        FrameNumbering numbering;
        const std::uint64_t before = numbering.numberOf(last);
        EXPECT_EQ(numbering.numberOf(next) - before, step) << last << " to " << next;
    }
}

TEST_F(GigeLink, LostPacketsAreAskedForAgainAndThoseThatStayLostAreCounted) {
    serve("packet-loss=0.02");
    connect();
    reportWhen([](const PacketReport& report) { return report.resentPackets > 10; });

    serve("packet-loss=0.02 resends=no first-block-id=65530");
    connect();
    const PacketReport report = reportWhen([](const PacketReport& own) { return own.lostFrames >= 20; });
    // Of a frame's 46 packets, 2 % are lost: 1.52 for each frame that loses any.
    EXPECT_NEAR(static_cast<double>(report.lostPackets) / static_cast<double>(report.lostFrames), 1.52, 0.5);
    EXPECT_EQ(report.resentPackets, 0U);
    EXPECT_LE(context.capture->status().lost, packets().lostFrames);
}

TEST_F(GigeLink, EachCauseOfAMissingPictureIsNamed) {
    for (const auto& [switches, cause] :
         {std::pair{"path-mtu=1400 test-packets=no", "packet size of 1500 bytes is too large"},
          {"bottleneck-mbits=50 resends=no", "lacks the bandwidth"},
          {"firewall=yes", "firewall probably blocks them"}}) {
        serve(switches);
        served->put("Width", "640");
        connect();
        FrameReader frames = reader();
        reportWhen([](const PacketReport& report) { return report.lostFrames > 3 || !report.whySilent.isEmpty(); });
        EXPECT_THAT(frames.next(300ms), FailsWith(ErrorKind::Source, cause));
    }
}

TEST_F(GigeLink, TuningFindsTheLargestPacketAndItsDelayGetsFramesThroughASlowLink) {
    serve("path-mtu=7002 bottleneck-mbits=200 resends=no");
    connect();
    must(set("Width=1280 TriggerMode=On GevSCPSPacketSize=1000"));
    const LinkTrial trial = must(tuneLink(context, {10}));
    // 8 × 7038 × 9 ns. A frame has 37 packets.
    EXPECT_EQ(trial.packets.now, (PacketSettings{7000, 506'736ns}));
    EXPECT_NEAR(trial.packets.reachableRate, 48.0, 0.05);
    EXPECT_THAT(trial.faults, testing::IsEmpty());
    EXPECT_GE(trial.frames, 3U);
    EXPECT_EQ(served->value("TriggerMode"), "On");
    EXPECT_EQ(get("GevSCPSPacketSize") + ' ' + get("GevSCPD"), "7000 63342");
    EXPECT_THAT(camera->drainLostValues(), testing::IsEmpty());
}

TEST_F(GigeLink, ATuningThatDoesNotHoldIsNoSuccess) {
    serve("obeys-delay=no");
    connect();
    must(set("Width=1280"));
    EXPECT_THAT(must(tuneLink(context, {2})).faults, testing::Contains(Says("does not keep to its share")));

    EXPECT_THAT(tuneLink(context, {50}, [&] { served->simulator->switchOn(); }),
                FailsWith(ErrorKind::Mismatch, "dropped the connection"));

    must(set("GevSCPSPacketSize=1000 GevSCPD=5"));
    served->change("ignored=1");
    EXPECT_FALSE(tuneLink(context, {50}));
    served->change("ignored=0");
    const Result<LinkTrial> blocked = tuneLink(context, {50}, [&] { served->change("firewall=yes"); });
    EXPECT_THAT(blocked, FailsWith(ErrorKind::Source, "packet size and delay are as before"));
    EXPECT_EQ(get("GevSCPSPacketSize") + ' ' + get("GevSCPD"), "1000 5");
}

} // namespace
} // namespace camtune::test
