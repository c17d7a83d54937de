#include "core/sim/port_server.h"

#include "core/base/text.h"
#include "core/platform/outcome.h"
#include "core/platform/pseudo_terminal.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <future>

namespace camtune::sim {
namespace {

/// It belongs to the thread that made it.
class TcpTerminal final : public platform::PseudoTerminal {
public:
    explicit TcpTerminal(int bitsPerSecond) : bitsPerSecond_(bitsPerSecond) {}

    Result<QString> listen(std::uint16_t port) {
        server_.setProxy(QNetworkProxy::NoProxy);
        if (server_.listen(QHostAddress::LocalHost, port))
            return path();
        return fail(ErrorKind::Link,
                    Text::tr("Cannot serve at %1: %2.")
                        .arg("127.0.0.1:" + QString::number(port), platform::asCause(server_.errorString())));
    }

    QString path() const override { return "tcp:127.0.0.1:" + QString::number(server_.serverPort()); }
    int bitsPerSecond() const override { return bitsPerSecond_; }

    Bytes read(std::chrono::nanoseconds patience) override {
        const int patienceMs = wholeMilliseconds(std::chrono::ceil<std::chrono::milliseconds>(patience));
        if (!isConnected()) {
            server_.waitForNewConnection(patienceMs);
            client_.reset(server_.nextPendingConnection());
            if (client_)
                client_->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            return {};
        }
        if (client_->bytesAvailable() == 0)
            client_->waitForReadyRead(patienceMs);
        // A second caller is turned away, unless the client proves to have gone.
        if (!server_.hasPendingConnections())
            server_.waitForNewConnection(0);
        if (server_.hasPendingConnections() && !client_->waitForReadyRead(0) && isConnected())
            delete server_.nextPendingConnection();
        const QByteArray bytes = client_->readAll();
        return {bytes.begin(), bytes.end()};
    }

    void write(ByteView bytes) override {
        if (isConnected() && client_->write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)) > 0)
            client_->flush();
    }

private:
    bool isConnected() const { return client_ && client_->state() == QAbstractSocket::ConnectedState; }

    int bitsPerSecond_;
    QTcpServer server_;
    std::unique_ptr<QTcpSocket> client_;
};

int presentRateOf(Simulator& simulator) {
    return bitsPerSecond(simulator.withDevice([](const Device& device) { return device.baud(); }));
}

void serveOn(platform::PseudoTerminal& terminal, Simulator& simulator, const std::stop_token& stop) {
    constexpr Duration longestWait = 20ms;
    while (!stop.stop_requested()) {
        const Bytes heard = terminal.read(std::clamp<Duration>(
            simulator.nextEvent().value_or(Clock::now() + longestWait) - Clock::now(), 0ms, longestWait));
        // The rate is read after the bytes. If this thread is held up in between, it may then miss a request that the
        // client has given up on, but never one that it has just sent at a new rate. A line that has hung up has none.
        const auto baud = static_cast<Baud>(std::max(50, terminal.bitsPerSecond()));
        if (!heard.empty())
            simulator.transmit(heard, baud, Clock::now());
        if (const Bytes due = simulator.collect(baud, Clock::now()); !due.empty())
            terminal.write(due);
    }
}

} // namespace

Result<std::unique_ptr<PortServer>> PortServer::start(std::shared_ptr<Simulator> simulator) {
    auto terminal = platform::PseudoTerminal::open(presentRateOf(*simulator));
    if (!terminal)
        return fail(ErrorKind::Link, terminal.error());
    if (!*terminal)
        return startOnTcp(std::move(simulator), 0);
    std::unique_ptr<PortServer> server(new PortServer);
    server->path_ = (*terminal)->path();
    server->thread_ = std::jthread([own = std::move(*terminal), camera = std::move(simulator)](
                                       const std::stop_token& stop) { serveOn(*own, *camera, stop); });
    return server;
}

Result<std::unique_ptr<PortServer>> PortServer::startOnTcp(std::shared_ptr<Simulator> simulator, std::uint16_t port) {
    std::promise<Result<QString>> listening;
    std::future<Result<QString>> path = listening.get_future();
    std::unique_ptr<PortServer> server(new PortServer);
    server->thread_ = std::jthread(
        [told = std::move(listening), camera = std::move(simulator), port](const std::stop_token& stop) mutable {
            TcpTerminal terminal(presentRateOf(*camera));
            const Result<QString> listens = terminal.listen(port);
            told.set_value(listens);
            if (listens)
                serveOn(terminal, *camera, stop);
        });
    LET_OR_RETURN(served, path.get());
    server->path_ = served;
    return server;
}

} // namespace camtune::sim
