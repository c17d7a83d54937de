#include "core/link/serial_link.h"

#include "core/base/text.h"
#include "core/platform/outcome.h"
#include "core/platform/port_claim.h"
#include "core/platform/serial_ports.h"

#include <QSerialPort>
#include <QSerialPortInfo>

namespace camtune {
namespace {

class SerialLink final : public Link {
public:
    SerialLink(QString path, std::unique_ptr<platform::PortClaim> claim)
        : path_(std::move(path)), claim_(std::move(claim)), port_(claim_->device()) {}

    Result<> open() {
        if (!port_.open(QIODevice::ReadWrite))
            return fail(ErrorKind::Link, claim_->explainFailure(port_));
        platform::requestLowLatency(port_);
        return {};
    }

    Result<> write(ByteView bytes) override {
        if (!port_.isOpen() || port_.write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes)) < 0)
            return lost();
        constexpr int patienceMs = 1000;
        while (port_.bytesToWrite() > 0)
            if (!port_.waitForBytesWritten(patienceMs))
                return lost();
        return {};
    }

    Result<Bytes> read(Duration timeout) override {
        if (!port_.isOpen())
            return lost();
        if (port_.bytesAvailable() == 0 && !port_.waitForReadyRead(wholeMilliseconds(timeout))) {
            if (port_.error() != QSerialPort::TimeoutError && port_.error() != QSerialPort::NoError)
                return lost();
            port_.clearError();
        }
        const QByteArray bytes = port_.readAll();
        if (bytes.isEmpty() && platform::hasHungUp(port_))
            return lost();
        return Bytes(bytes.begin(), bytes.end());
    }

    bool supports(Baud /*baud*/) const override { return true; }

    Result<> setBaud(Baud baud) override {
        if (!port_.setBaudRate(bitsPerSecond(baud)))
            return fail(ErrorKind::Link,
                        Text::tr("%1 cannot be set to %2 baud: %3.")
                            .arg(path_, QString::number(bitsPerSecond(baud)), platform::asCause(port_.errorString())));
        return {};
    }

private:
    /// A port that has hung up reports errors without end, so it is closed at the first.
    tl::unexpected<Error> lost() {
        if (port_.isOpen())
            port_.close();
        claim_.reset();
        return fail(ErrorKind::Link, Text::tr("The port %1 has gone. Check its cable or USB adapter.").arg(path_));
    }

    QString path_;
    std::unique_ptr<platform::PortClaim> claim_;
    QSerialPort port_;
};

} // namespace

std::vector<PortInfo> listSerialPorts() {
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts())
        ports.push_back({platform::canonicalPortName(port.systemLocation()),
                         (port.manufacturer() + ' ' + port.description()).trimmed()});
    return ports;
}

Result<std::unique_ptr<Link>> openSerialLink(const QString& path) {
    auto claim = platform::PortClaim::take(path);
    if (!claim)
        return fail(ErrorKind::Link, claim.error());
    auto link = std::make_unique<SerialLink>(path, std::move(*claim));
    RETURN_ON_ERROR(link->open());
    return link;
}

} // namespace camtune
