#include "aravis_source.h"
#include "bench.h"
#include "catalog.h"
#include "devices.h"
#include "histogram.h"
#include "pty_server.h"

#include <QHostAddress>
#include <QProcess>
#include <QTcpServer>
#include <arv.h>
#include <net/if.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace camtune::test {
namespace {

/// Gives this thread, and those it starts, a network that has loopback alone. Aravis's fake camera listens on the
/// broadcast address too, which must not be a real one.
bool isolateNetwork() {
    if (unshare(CLONE_NEWNET) != 0)
        return false;
    ifreq request{};
    std::ranges::copy(std::string("lo"), request.ifr_name);
    request.ifr_flags = IFF_UP | IFF_RUNNING;
    const int control = socket(AF_INET, SOCK_DGRAM, 0);
    const bool up = ioctl(control, SIOCSIFFLAGS, &request) == 0;
    close(control);
    return up;
}

TEST(Aravis, ItsFakeCameraStreamsAndItsLossIsNoticed) {
    if (!isolateNetwork())
        GTEST_SKIP() << "a network namespace needs root";
    ArvGvFakeCamera* fake = arv_gv_fake_camera_new("127.0.0.1", "TEST");
    ASSERT_TRUE(arv_gv_fake_camera_is_running(fake));
    const SourcePtr source = must(openAravisSource("127.0.0.1"));
    must(source->start());
    const Frame first = nextFrame(*source);
    EXPECT_EQ(first.layout, (FrameLayout{{512, 512}, {Colours::Mono, 8}, 0}));
    // Its picture is a diagonal ramp.
    EXPECT_EQ(first.pixel(100, 7), first.pixel(7, 100));
    EXPECT_GT(histogramOf(first).statistics(0).deviation, 30);

    // As when the region is changed over the serial link.
    arv_fake_camera_write_register(arv_gv_fake_camera_get_fake_camera(fake), ARV_FAKE_CAMERA_REGISTER_PIXEL_FORMAT,
                                   ARV_PIXEL_FORMAT_BAYER_GR_8);
    must(source->configure({}));
    Frame later = nextFrame(*source);
    for (int tries = 0; tries < 5 && !later.format().isBayer(); ++tries)
        later = nextFrame(*source);
    EXPECT_EQ(later.format().name(), "BayerGR8");
    EXPECT_GT(later.number, first.number);

    g_object_unref(fake);
    Result<Grab> grabbed;
    for (const TimePoint giveUpAt = Clock::now() + 60s; grabbed && Clock::now() < giveUpAt;)
        grabbed = source->grab(later, 50ms);
    EXPECT_THAT(grabbed, FailsWith(ErrorKind::Source, "has gone"));
}

TEST(Aravis, ANameIsRefusedSinceLookingItUpWouldBroadcast) {
    EXPECT_THAT(openAravisSource("my-camera"), IsRefused("not a camera's address"));
}

TEST(Tcp, ACameraIsSetThroughSer2netAndTheServersEndIsNoticed) {
    const auto simulator = must(sim::Simulator::create(mono, freeRunning()));
    const auto terminal = must(sim::PtyServer::start(simulator));
    QTcpServer finder;
    ASSERT_TRUE(finder.listen(QHostAddress::LocalHost));
    const QString port = QString::number(finder.serverPort());
    finder.close();
    const QString address = "tcp:127.0.0.1:" + port;
    EXPECT_THAT(openPort(address), FailsWith(ErrorKind::Link, "Cannot connect to 127.0.0.1"));
    EXPECT_THAT(openPort("tcp:127.0.0.1"), IsRefused("not a server's address"));

    const QString config = "connection: &camera\n  accepter: tcp(nodelay),127.0.0.1," + port +
                           "\n  connector: serialdev," + terminal->path() +
                           ",9600n81,local,nobreak\n  options:\n    chardelay: false\n    mdns: false\n";
    QProcess server;
    server.start("/usr/sbin/ser2net", {"-n", "-u", "-c", scratchFile("ser2net.yaml", config.toUtf8())});
    ASSERT_TRUE(server.waitForStarted());
    auto link = openPort(address);
    for (int tries = 0; !link && tries < 3000 && !server.waitForFinished(20); ++tries)
        link = openPort(address);

    const auto camera = must(Camera::connect(must(findCamera(mono)), must(std::move(link)), {}));
    must(camera->set(assignmentsOf(camera->description(), "Gain=6 ExposureTime=770"), Adjust::No));
    EXPECT_EQ(simulator->peek("live", 0x30), 60);
    EXPECT_EQ(simulator->peek("live", 0x21), 3);
    EXPECT_THAT(camera->changeBaud(Baud{115200}), IsRefused("cannot follow"));
    server.kill();
    server.waitForFinished();
    EXPECT_THAT(camera->read(camera->readableAddresses()), FailsWith(ErrorKind::Link, "has closed"));
}

} // namespace

} // namespace camtune::test
