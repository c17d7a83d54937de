#include "tests/support/linux/lab.h"

#include <QFile>
#include <QProcess>
#include <fcntl.h>
#include <future>
#include <linux/capability.h>
#include <sched.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace camtune::test {

bool isolateNetwork() {
    if (unshare(CLONE_NEWNET) != 0)
        return false;
    Lab::ip("link set dev lo up");
    // A new network starts with the computer's own filter.
    for (const char* adapter : {"all", "default"})
        Lab::setPathFilter(adapter, 0);
    return true;
}

bool dropCapabilities() {
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    std::array<__user_cap_data_struct, 2> sets{};
    syscall(SYS_capget, &header, sets.data());
    for (__user_cap_data_struct& set : sets)
        set.effective = 0;
    return syscall(SYS_capset, &header, sets.data()) == 0;
}

void Lab::ip(const QString& arguments) {
    QProcess process;
    process.start("/sbin/ip", arguments.split(' '));
    if (!process.waitForFinished(60'000) || process.exitCode() != 0)
        throw std::runtime_error("ip " + arguments.toStdString() + ": " + process.readAllStandardError().toStdString());
}

void Lab::setPathFilter(const QString& adapter, int mode) {
    QFile file("/proc/sys/net/ipv4/conf/" + adapter + "/rp_filter");
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || file.write(QByteArray::number(mode)) < 0)
        throw std::runtime_error("cannot write " + file.fileName().toStdString());
}

Lab::Lab() {
    addAdapter("lab0", "192.168.7.1/24");
}

Lab::~Lab() {
    cameras.clear();
    for (const int network : networks_)
        close(network);
}

void Lab::addAdapter(const QString& name, const QString& address) {
    // A bridge would otherwise change its MAC address as hosts are plugged in.
    ip(QString("link add name %1 address 02:00:00:00:00:%2 up type bridge").arg(name, name.right(1) + '1'));
    if (!address.isEmpty())
        ip("address add " + address + " dev " + name);
}

void Lab::plugIn(const QString& address, const std::function<void()>& inside, const QString& adapter) {
    const QString port = "port" + QString::number(networks_.size());
    const auto onOwnThread = [](const std::function<void()>& work) { std::async(std::launch::async, work).get(); };
    onOwnThread([&] {
        isolateNetwork();
        networks_.push_back(open("/proc/thread-self/ns/net", O_RDONLY | O_CLOEXEC));
    });
    ip(QString("link add name %1 master %2 up type veth peer name own netns /proc/%3/fd/%4")
           .arg(port, adapter)
           .arg(getpid())
           .arg(networks_.back()));
    onOwnThread([&] {
        setns(networks_.back(), CLONE_NEWNET);
        ip("address add " + address + " dev own");
        ip("link set dev own up");
        if (inside)
            inside();
    });
    // The kernel opens the switch's port in its own time.
    for (QProcess link; !link.readAll().contains("state forwarding"); link.waitForFinished())
        link.start("/sbin/ip", {"-details", "link", "show", "dev", port});
}

ServedGigeCamera& Lab::plugInCamera(const QString& address, const QString& switches, const QString& adapter) {
    const QString own = QString("unit=%1 %2").arg(cameras.size() + 1).arg(switches);
    plugIn(
        address,
        [&] { cameras.push_back(std::make_unique<ServedGigeCamera>(own, "genicam", address.section('/', 0, 0))); },
        adapter);
    return *cameras.back();
}

} // namespace camtune::test
