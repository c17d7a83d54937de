#include "core/link/telnet_codec.h"
#include "core/rig/catalog.h"
#include "core/rig/devices.h"
#include "core/sim/port_server.h"
#include "tests/support/bench.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <future>

namespace camtune::test {
namespace {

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

TEST(SimulatorOnTcp, ItServesOneClientAtATimeAndItsEndIsNoticed) {
    const auto simulator = must(sim::Simulator::create(mono, freeRunning()));
    auto server = must(sim::PortServer::startOnTcp(simulator, 0));
    const QString port = server->path();
    const auto connect = [&] {
        return openPort(port).and_then(
            [](std::unique_ptr<Link> link) { return connectCamera(must(findCamera(mono)), std::move(link), {}); });
    };
    const auto setGain = [](Camera& camera, const QString& gain) {
        return camera.set(assignmentsOf(camera.description(), "DigitalGain=" + gain), Adjust::No);
    };
    must(setGain(*must(connect()), "9"));
    const std::unique_ptr<Camera> camera = must(connect());
    EXPECT_THAT(connect(), FailsWith(ErrorKind::Link, "has closed"));
    must(setGain(*camera, "11"));
    EXPECT_THAT(sim::PortServer::startOnTcp(simulator, port.section(':', -1).toUShort()),
                FailsWith(ErrorKind::Link, "Cannot serve at 127.0.0.1:"));
    server.reset();
    EXPECT_THAT(setGain(*camera, "12"), FailsWith(ErrorKind::Link, "has closed"));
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
