#include "core/rig/catalog.h"
#include "core/rig/devices.h"
#include "core/sim/port_server.h"
#include "tests/support/bench.h"

#include <QProcess>
#include <QTcpServer>

namespace camtune::test {
namespace {

/// A simulated camera behind ser2net.
class BehindSer2net {
public:
    /// `mode` goes before "tcp" in ser2net's accepter. The server's port starts at 9600 baud.
    BehindSer2net(const QString& mode, const QString& model, const sim::Options& options = freeRunning())
        : simulator(must(sim::Simulator::create(model, options))), terminal_(must(sim::PortServer::start(simulator))) {
        QTcpServer finder;
        finder.listen(QHostAddress::LocalHost);
        const QString port = QString::number(finder.serverPort());
        finder.close();
        const QString config = "connection: &camera\n  accepter: " + mode + "tcp(nodelay),127.0.0.1," + port +
                               "\n  connector: serialdev," + terminal_->path() +
                               ",9600n81,local,nobreak\n  options:\n    chardelay: false\n    mdns: false\n";
        server.start("/usr/sbin/ser2net", {"-n", "-u", "-c", scratchFile("ser2net.yaml", config.toUtf8())});
        auto link = openPort("tcp:127.0.0.1:" + port);
        for (int tries = 0; !link && tries < 3000 && !server.waitForFinished(20); ++tries)
            link = openPort("tcp:127.0.0.1:" + port);
        camera = must(connectCamera(must(findRegisterMap(model)), must(std::move(link)), {}));
    }

    ~BehindSer2net() {
        camera.reset();
        server.kill();
        server.waitForFinished();
    }

    void set(const QString& text) const { must(camera->set(assignmentsOf(camera->description(), text), Adjust::No)); }

    std::shared_ptr<sim::Simulator> simulator;
    QProcess server;
    std::unique_ptr<Camera> camera;

private:
    std::unique_ptr<sim::PortServer> terminal_;
};

class Ser2netMode : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Modes, Ser2netMode, testing::Values("", "telnet,", "telnet(rfc2217),"));

TEST_P(Ser2netMode, BytesThatTelnetTreatsApartReachTheCameraAndComeBack) {
    const BehindSer2net bench(GetParam(), "mt9v012");
    for (const int rows : {0x00FF, 0x0D00, 0x0D0A, 0x1113, 0xFFFB, 0xFFFF}) {
        bench.set(QString("ShutterWidth=%1").arg(rows));
        EXPECT_EQ(bench.simulator->peek("live", 0x09), rows);
    }
    EXPECT_EQ(bench.simulator->withDevice([](const sim::Device& device) { return device.conduct.reservedWrites; }), 0);
}

TEST(Ser2net, WithoutRfc2217TheRateStaysAndTheServersEndIsNoticed) {
    for (const char* mode : {"", "telnet,"}) {
        BehindSer2net bench(mode, mono);
        bench.set("Gain=6 ExposureTime=770");
        EXPECT_EQ(bench.simulator->peek("live", 0x30), 60);
        EXPECT_EQ(bench.simulator->peek("live", 0x21), 3);
        EXPECT_THAT(bench.camera->serialLine()->changeBaud(Baud{115200}), IsRefused("cannot follow"));
        bench.server.kill();
        bench.server.waitForFinished();
        EXPECT_THAT(bench.camera->readAll(Ask::Again), FailsWith(ErrorKind::Link, "has closed"));
    }
}

TEST(Ser2net, WithRfc2217TheRateIsFoundAndChanged) {
    sim::Options options = freeRunning();
    options.baud = 57600;
    const BehindSer2net bench("telnet(rfc2217),", mono, options);
    EXPECT_EQ(bench.camera->serialLine()->baud(), Baud{57600});
    must(bench.camera->serialLine()->changeBaud(Baud{115200}));
    EXPECT_EQ(bench.simulator->withDevice([](const sim::Device& device) { return device.baud(); }), Baud{115200});
    bench.set("Gain=6");
    EXPECT_EQ(bench.simulator->peek("live", 0x30), 60);
}

} // namespace
} // namespace camtune::test
