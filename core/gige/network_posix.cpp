#include "core/gige/network_posix.h"

#include "core/base/text.h"

#include <QDir>
#include <QFile>
#include <netinet/in.h>
#include <sys/socket.h>

namespace camtune {
namespace {

QString systemText(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).trimmed() : QString();
}

/// The cells of each line. A network namespace belongs to a thread, and not to its process.
std::vector<QStringList> networkTable(const QString& name) {
    std::vector<QStringList> rows;
    for (const QString& line : systemText("/proc/thread-self/net/" + name).split('\n'))
        rows.push_back(line.simplified().split(' '));
    return rows;
}

int pathFilterOf(const QString& adapter) {
    return systemText("/proc/sys/net/ipv4/conf/" + adapter + "/rp_filter").toInt();
}

} // namespace

QString explainPathFilter(const Adapter& adapter) {
    constexpr int strict = 1;
    const int mode = std::max(pathFilterOf("all"), pathFilterOf(adapter.name));
    // The loose filter passes whatever has a route back. A camera that has found no address takes one of 169.254.x.x.
    if (mode == 0 || adapter.name == "lo" || (mode != strict && ownAddressTowards(*parseIpv4("169.254.0.1"))))
        return {};
    // In this form of a key, the adapter's name may hold dots.
    const QString own = QString("'net/ipv4/conf/%1/rp_filter=0'").arg(QString(adapter.name).replace('\'', R"('\'')"));
    return Text::tr(
               "On %1, Linux's reverse-path filter hides cameras that are in another subnet. To see them until the "
               "computer restarts, run: %2")
        .arg(withControlsShown(adapter.name), "sudo sysctl net.ipv4.conf.all.rp_filter=0 " + withControlsShown(own));
}

std::optional<int> linkSpeedOf(const Adapter& adapter) {
    const int speed = systemText("/sys/class/net/" + adapter.name + "/speed").toInt();
    return speed > 0 ? std::optional(speed) : std::nullopt;
}

std::map<Ipv4, MacAddress> neighboursOn(const Adapter& adapter) {
    constexpr unsigned complete = 2;
    std::map<Ipv4, MacAddress> neighbours;
    for (const QStringList& row : networkTable("arp")) {
        const std::optional<Ipv4> address = parseIpv4(row.front());
        const std::optional<MacAddress> mac = MacAddress::parse(row.value(3));
        if (address && mac && (row[2].toUInt(nullptr, 0) & complete) != 0 && row.back() == adapter.name)
            neighbours[*address] = *mac;
    }
    return neighbours;
}

std::optional<qint64> socketBufferLimit() {
    const qint64 limit = systemText("/proc/sys/net/core/rmem_max").toLongLong();
    return limit > 0 ? std::optional(limit) : std::nullopt;
}

void enlargeSocketBuffer(quint16 port, qint64 bytes) {
    const auto size = static_cast<int>(bytes);
    for (const QString& name : QDir("/proc/self/fd").entryList(QDir::System | QDir::Files, QDir::Unsorted)) {
        sockaddr_in own{};
        socklen_t length = sizeof own;
        if (getsockname(name.toInt(), reinterpret_cast<sockaddr*>(&own), &length) == 0 && own.sin_family == AF_INET &&
            ntohs(own.sin_port) == port)
            setsockopt(name.toInt(), SOL_SOCKET, SO_RCVBUF, &size, sizeof size);
    }
}

QString commandForSocketBuffer(qint64 bytes) {
    return QString("sudo sysctl net.core.rmem_max=%1").arg(bytes);
}

std::optional<std::uint64_t> datagramsDroppedAt(quint16 port) {
    for (const QStringList& row : networkTable("udp"))
        if (row.value(1).endsWith(':' + hex(port, 4)))
            return row.back().toULongLong();
    return std::nullopt;
}

QString commandForFirewall(Ipv4 camera) {
    return "sudo ufw allow proto udp from " + toText(camera);
}

} // namespace camtune
