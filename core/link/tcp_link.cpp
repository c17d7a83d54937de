#include "core/link/tcp_link.h"

#include "core/base/text.h"
#include "core/platform/outcome.h"

#include <QAbstractSocket>
#include <QNetworkProxy>
#include <QTcpSocket>

namespace camtune {
namespace {

class TcpLink final : public Link {
public:
    explicit TcpLink(QString address) : address_(std::move(address)) {}

    Result<> open(const QString& host, quint16 port) {
        constexpr int patienceMs = 900;
        socket_.setProxy(QNetworkProxy::NoProxy);
        socket_.connectToHost(host, port);
        if (!socket_.waitForConnected(patienceMs))
            return fail(ErrorKind::Link, Text::tr("Cannot connect to %1: %2. Check the address, and that the server's "
                                                  "port is not in use.")
                                             .arg(address_, platform::asCause(socket_.errorString())));
        socket_.setSocketOption(QAbstractSocket::LowDelayOption, 1);
        return {};
    }

    Result<> write(ByteView bytes) override {
        constexpr int patienceMs = 1000;
        if (!isUp() || socket_.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)) < 0)
            return lost();
        while (socket_.bytesToWrite() > 0)
            if (!socket_.waitForBytesWritten(patienceMs))
                return lost();
        return {};
    }

    Result<Bytes> read(Duration timeout) override {
        if (socket_.bytesAvailable() == 0 &&
            (!isUp() || (!socket_.waitForReadyRead(wholeMilliseconds(timeout)) && !isUp())))
            return lost();
        const QByteArray bytes = socket_.readAll();
        return Bytes(bytes.begin(), bytes.end());
    }

    bool supports(Baud /*baud*/) const override { return false; }
    Result<> setBaud(Baud /*baud*/) override { return {}; }

private:
    bool isUp() const { return socket_.state() == QAbstractSocket::ConnectedState; }

    tl::unexpected<Error> lost() const {
        return fail(ErrorKind::Link,
                    Text::tr("The connection to %1 has closed. Check the server and the network.").arg(address_));
    }

    QString address_;
    QTcpSocket socket_;
};

} // namespace

Result<std::unique_ptr<Link>> openTcpLink(const QString& address) {
    const QString host = address.section(':', 0, -2).remove('[').remove(']');
    const quint16 port = address.section(':', -1).toUShort();
    if (host.isEmpty() || port == 0)
        return badInput(
            Text::tr("\"%1\" is not a server's address. Write it as in tcp:192.0.2.7:4001.").arg("tcp:" + address));
    auto link = std::make_unique<TcpLink>(address);
    RETURN_ON_ERROR(link->open(host, port));
    return link;
}

} // namespace camtune
