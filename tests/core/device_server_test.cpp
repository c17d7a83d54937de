#include "core/link/telnet_codec.h"
#include "core/rig/catalog.h"
#include "core/rig/devices.h"
#include "core/sim/pty_server.h"
#include "tests/support/bench.h"

#include <QProcess>
#include <QTcpServer>
#include <QTcpSocket>
#include <future>

namespace camtune::test {
namespace {

/// A simulated camera behind ser2net.
class BehindSer2net {
public:
    /// `mode` goes before "tcp" in ser2net's accepter. The server's port starts at 9600 baud.
    BehindSer2net(const QString& mode, const QString& model, const sim::Options& options = freeRunning())
        : simulator(must(sim::Simulator::create(model, options))), terminal_(must(sim::PtyServer::start(simulator))) {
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
    std::unique_ptr<sim::PtyServer> terminal_;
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

/// A server that sends each answer when what it has heard holds the cue, one after another. Both are in hexadecimal.
class ScriptedServer {
public:
    explicit ScriptedServer(std::initializer_list<std::pair<QString, QString>> steps) {
        std::promise<quint16> listening;
        auto port = listening.get_future();
        heard_ = std::async(std::launch::async, [script = std::vector(steps), told = std::move(listening)]() mutable {
            QTcpServer server;
            server.listen(QHostAddress::LocalHost);
            told.set_value(server.serverPort());
            QByteArray heard;
            qsizetype answered = 0;
            QTcpSocket* client = server.waitForNewConnection(60'000) ? server.nextPendingConnection() : nullptr;
            for (auto step = script.begin(); client; heard += client->readAll()) {
                for (; step != script.end(); ++step) {
                    const QByteArray cue = QByteArray::fromHex(step->first.toLatin1());
                    if (heard.indexOf(cue, answered) < 0)
                        break;
                    answered = heard.indexOf(cue, answered) + cue.size();
                    client->write(QByteArray::fromHex(step->second.toLatin1()));
                }
                if (!client->waitForReadyRead(60'000))
                    break;
            }
            return QString(heard.toHex(' ').toUpper());
        });
        address = "127.0.0.1:" + QString::number(port.get());
    }

    /// Waits for the client to close.
    QString heard() { return heard_.get(); }

    QString address;

private:
    std::future<QString> heard_;
};

Bytes awaitBytes(Link& link, std::size_t count) {
    Bytes bytes;
    for (const TimePoint giveUpAt = Clock::now() + 60s; bytes.size() < count && Clock::now() < giveUpAt;)
        std::ranges::copy(must(link.read(50ms)), std::back_inserter(bytes));
    return bytes;
}

const QString agreesToBinaryAlone = "FF FD 00  FF FB 00  FF FE 2C";

TEST(DeviceServers, ARawOneGetsNoByteButTheRequestsAndItsFFhIsData) {
    ScriptedServer server({{"52", "F0"}, {"FF", "FF FB 01"}});
    auto link = must(openPort("tcp:" + server.address));
    must(link->write(bytesOf("52")));
    EXPECT_EQ(awaitBytes(*link, 1), bytesOf("F0"));
    must(link->write(bytesOf("FF")));
    EXPECT_EQ(awaitBytes(*link, 3), bytesOf("FF FB 01"));
    link.reset();
    EXPECT_EQ(server.heard(), "52 FF");
}

TEST(DeviceServers, AGreetingThatComesAfterTheFirstRequestStillCounts) {
    ScriptedServer server({{"52", "FF FB 01  FF FD 18  F0 FF FF"}, {"FF FB 2C", agreesToBinaryAlone}});
    auto link = must(openPort("tcp:" + server.address));
    must(link->write(bytesOf("52")));
    EXPECT_EQ(awaitBytes(*link, 2), bytesOf("F0 FF"));
    must(link->write(bytesOf("01 FF 02")));
    link.reset();
    // Its offer to echo and its wish for a terminal type are declined, and no agreement is answered again.
    EXPECT_EQ(server.heard(), "52 FF FB 00 FF FD 00 FF FB 2C FF FE 01 FF FC 18 01 FF FF 02");
}

TEST(DeviceServers, OneThatWaitsToBeSpokenToIsReachedByTelnet) {
    ScriptedServer server({{"FF FB 2C", agreesToBinaryAlone}});
    auto link = must(openPort("telnet:" + server.address));
    must(link->write(bytesOf("FF")));
    link.reset();
    EXPECT_EQ(server.heard(), "FF FB 00 FF FD 00 FF FB 2C FF FF");
}

TEST(DeviceServers, OnlyTheRatesThatTheServerConfirmsAreOffered) {
    // It holds 19200 (4B00H), takes 9600 (2580H) and 38400 (9600H), and stays there when asked for more.
    const auto step = [](const QString& asked, const QString& held) {
        return std::pair("FF FA 2C " + asked + " FF F0", "FF FA 2C " + held + " FF F0");
    };
    ScriptedServer server({{"FF FB 2C", "FF FD 00  FF FB 00  FF FD 2C"},
                           step("01 00 00 00 00", "65 00 00 4B 00"),
                           // 8 data bits, no parity, 1 stop bit, no flow control.
                           step("02 08", "66 08"),
                           step("03 01", "67 01"),
                           step("04 01", "68 01"),
                           step("05 01", "69 01"),
                           step("01 00 00 25 80", "65 00 00 25 80"),
                           step("01 00 00 4B 00", "65 00 00 4B 00"),
                           step("01 00 00 96 00", "65 00 00 96 00"),
                           step("01 00 00 E1 00", "65 00 00 96 00"),
                           step("01 00 01 C2 00", "65 00 00 96 00"),
                           step("01 00 00 4B 00", "65 00 00 4B 00"),
                           step("01 00 00 25 80", "65 00 00 4B 00")});
    auto link = must(openPort("telnet:" + server.address));
    EXPECT_TRUE(link->supports(Baud{38400}));
    EXPECT_FALSE(link->supports(Baud{115200}));
    EXPECT_THAT(link->setBaud(Baud{9600}), FailsWith(ErrorKind::Link, "does not confirm 9600 baud"));
}

TEST(DeviceServers, EachFailureToOpenNamesItsCause) {
    ScriptedServer server({{"FF FB 2C", "FF FE 00  FF FC 00  FF FE 2C"}});
    EXPECT_THAT(openPort("telnet:" + server.address), FailsWith(ErrorKind::Link, "refuses telnet's binary mode"));
    server.heard();
    EXPECT_THAT(openPort("tcp:" + server.address), FailsWith(ErrorKind::Link, "Cannot connect to 127.0.0.1"));
    EXPECT_THAT(openPort("tcp:127.0.0.1"), IsRefused("not a server's address"));
}

TEST(Telnet, AStreamIsUnderstoodWhereverItIsCut) {
    using namespace telnet;
    const Bytes stream = bytesOf("01 FF FF  FF F1  FF FB 03  0D 00  FF FA 2C 65 FF FF F0 FF F0  FF FE FF  02");
    for (std::size_t cut = 0; cut <= stream.size(); ++cut) {
        Decoder decoder;
        Bytes data;
        std::vector<Command> commands = decoder.feed(std::span(stream).first(cut), data);
        std::ranges::copy(decoder.feed(std::span(stream).subspan(cut), data), std::back_inserter(commands));
        EXPECT_EQ(data, bytesOf("01 FF 0D 00 02"));
        EXPECT_EQ(commands, (std::vector<Command>{{Verb::Will, Option::SuppressGoAhead},
                                                  {Verb::Subnegotiation, Option::ComPort, bytesOf("65 FF F0")},
                                                  {Verb::Dont, Option{0xFF}}}));
    }
}

} // namespace
} // namespace camtune::test
