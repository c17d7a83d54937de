#include "core/platform/network.h"

#include "core/platform/outcome.h"

#include <QDir>
#include <QFile>
#include <arpa/inet.h>
#include <net/if.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace camtune::platform {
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

QString adapterName(int index) {
    std::array<char, IF_NAMESIZE> name{};
    if_indextoname(index, name.data());
    return name.data();
}

bool hasOwnNetwork() {
    return QFileInfo("/proc/thread-self/ns/net").symLinkTarget().section('/', -1) !=
           QFileInfo("/proc/1/ns/net").symLinkTarget().section('/', -1);
}

/// The temporary address has the adapter's name with ":s" as its label.
bool changeTemporaryAddress(int adapterIndex, unsigned long request, std::uint32_t value) {
    const QByteArray label = adapterName(adapterIndex).toUtf8() + ":s";
    ifreq change{};
    qstrncpy(change.ifr_name, label.data(), sizeof change.ifr_name);
    if (value != 0)
        *reinterpret_cast<sockaddr_in*>(&change.ifr_addr) = {AF_INET, 0, {htonl(value)}, {}};
    const int descriptor = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0);
    const bool isChanged = label.size() < IFNAMSIZ && ioctl(descriptor, request, &change) == 0;
    close(descriptor);
    return isChanged;
}

} // namespace

std::optional<PathFilter> pathFilterOn(int adapterIndex) {
    const auto modeOf = [](const QString& key) {
        return systemText("/proc/sys/net/ipv4/conf/" + key + "/rp_filter").toInt();
    };
    QString name = adapterName(adapterIndex);
    const int mode = std::max(modeOf("all"), modeOf(name));
    if (mode == 0 || name == "lo")
        return std::nullopt;
    // In this form of a key, the adapter's name may hold dots.
    return PathFilter{mode == 1, QString("sudo sysctl net.ipv4.conf.all.rp_filter=0 'net/ipv4/conf/%1/rp_filter=0'")
                                     .arg(name.replace('\'', R"('\'')"))};
}

std::optional<int> linkSpeedOf(int adapterIndex) {
    const int speed = systemText("/sys/class/net/" + adapterName(adapterIndex) + "/speed").toInt();
    return speed > 0 ? std::optional(speed) : std::nullopt;
}

std::vector<Neighbour> neighboursOn(int adapterIndex) {
    constexpr unsigned complete = 2;
    const QString name = adapterName(adapterIndex);
    std::vector<Neighbour> neighbours;
    for (const QStringList& row : networkTable("arp")) {
        const QByteArray mac = QByteArray::fromHex(row.value(3).toLatin1());
        if (mac.size() == 6 && (row[2].toUInt(nullptr, 0) & complete) != 0 && row.back() == name) {
            neighbours.push_back({inet_network(row.front().toLatin1().data())});
            std::ranges::copy(mac, neighbours.back().mac.begin());
        }
    }
    return neighbours;
}

std::optional<BufferLimit> socketBufferLimit() {
    const qint64 limit = systemText("/proc/sys/net/core/rmem_max").toLongLong();
    return limit > 0 ? std::optional(BufferLimit{limit, "sudo sysctl net.core.rmem_max=%1"}) : std::nullopt;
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

std::optional<std::uint64_t> datagramsDroppedAt(quint16 port) {
    for (const QStringList& row : networkTable("udp"))
        if (row.value(1).section(':', 1).toUShort(nullptr, 16) == port)
            return row.back().toULongLong();
    return std::nullopt;
}

QString firewallRemedy(const QString& address) {
    return System::tr("Let it pass UDP from %1, as with: %2").arg(address, "sudo ufw allow proto udp from " + address);
}

bool addTemporaryAddress(int adapterIndex, std::uint32_t address, std::uint32_t mask) {
    if (!hasOwnNetwork() || !changeTemporaryAddress(adapterIndex, SIOCSIFADDR, address))
        return false;
    changeTemporaryAddress(adapterIndex, SIOCSIFNETMASK, mask);
    return true;
}

void dropTemporaryAddress(int adapterIndex) {
    // Taking its label down removes it.
    changeTemporaryAddress(adapterIndex, SIOCSIFFLAGS, 0);
}

} // namespace camtune::platform
