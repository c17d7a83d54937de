#include "core/platform/usb_access.h"
#include "tests/support/testing.h"

#include <QFile>
#include <unistd.h>

namespace camtune::test {
namespace {

TEST(UsbCameras, OneThatTheUserMayNotOpenIsNamedWithItsRemedy) {
    const auto plugIn = [](int number, const QByteArray& subclass, bool permitted) {
        const QString folder = QString("root/sys/bus/usb/devices/2-%1/").arg(number);
        const QString interface = folder + QString("2-%1:1.0/").arg(number);
        for (const auto& [path, text] : std::map<QString, QByteArray>{{folder + "busnum", "2"},
                                                                      {folder + "devnum", QByteArray::number(number)},
                                                                      {folder + "manufacturer", "Maker"},
                                                                      {folder + "product", "Eye"},
                                                                      {interface + "bInterfaceClass", "ef"},
                                                                      {interface + "bInterfaceSubClass", subclass}})
            scratchFile(path, text + '\n');
        QFile::setPermissions(scratchFile(QString("root/dev/bus/usb/002/00%1").arg(number), ""),
                              permitted ? QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther
                                        : QFile::ReadOwner | QFile::ReadOther);
    };
    plugIn(3, "05", true);
    plugIn(4, "04", false); // A network adapter.
    plugIn(5, "05", false);
    // Root may open anything, so it runs in a child that has given root up.
    const auto lookAsUser = [] {
        constexpr uid_t nobody = 65534;
        if (chdir(qPrintable(scratchPath("root"))) == 0 && (geteuid() != 0 || setuid(nobody) == 0))
            fprintf(stderr, "%zu: %s", platform::forbiddenUsbCameras("/proc/self/cwd").size(),
                    qPrintable(platform::explainMissingUsbCamera("usb:1", "/proc/self/cwd")));
        std::_Exit(0);
    };
    EXPECT_EXIT(lookAsUser(), testing::ExitedWithCode(0),
                "^1: You have no permission to use the USB camera Maker Eye .+/002/005.+60-camtune.rules.+plugdev");
}

} // namespace
} // namespace camtune::test
