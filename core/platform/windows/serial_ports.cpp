#include "core/platform/serial_ports.h"

#include <QDir>
#include <QRegularExpression>

namespace camtune::platform {

QString canonicalPortName(const QString& name) {
    // Qt puts the prefix back that ports above COM9 need, but only before a name in capitals.
    static const QRegularExpression numbered(R"(^(?://[.?]/)?(COM[0-9]+):?$)");
    const QString capitals = QDir::fromNativeSeparators(name.trimmed()).toUpper();
    if (const QRegularExpressionMatch match = numbered.match(capitals); match.hasMatch())
        return match.captured(1);
    return capitals.startsWith("//./") ? QDir::toNativeSeparators(capitals) : name;
}

QString shortPortName(const QString& name) {
    return QDir::fromNativeSeparators(canonicalPortName(name)).section('/', -1);
}

// Only an administrator can change FTDI's latency timer, in the Device Manager.
void requestLowLatency(const QSerialPort& /*port*/) {}

// Qt reports an adapter that was pulled as an error here.
bool hasHungUp(const QSerialPort& /*port*/) {
    return false;
}

} // namespace camtune::platform
