#include "core/base/files.h"
#include "core/base/vendor_library.h"
#include "core/link/serial_link.h"
#include "core/platform/serial_ports.h"
#include "core/platform/windows/win32.h"
#include "core/rig/devices.h"
#include "core/storage/backup.h"
#include "tests/support/testing.h"
#include "tests/support/windows/imports.h"

#include <QDir>
#include <QScopeGuard>
#include <QtEndian>

namespace camtune::test {
namespace {

/// Stands for a virus scanner, which lets go of the file when CamTune has waited for it twice.
QFile* scanned = nullptr;
int waitsForTheScanner = 0;

void WINAPI letGoAtTheSecondWait(DWORD /*milliseconds*/) {
    if (++waitsForTheScanner == 2)
        scanned->close();
}

Result<> whileScanned(const QString& path, const std::function<Result<>()>& work) {
    QFile file(path);
    EXPECT_TRUE(file.open(QIODevice::ReadOnly));
    scanned = &file;
    waitsForTheScanner = 0;
    redirectImport(nullptr, "Sleep", reinterpret_cast<void*>(letGoAtTheSecondWait));
    Result<> result = work();
    restoreImport(nullptr, "Sleep");
    EXPECT_EQ(waitsForTheScanner, 2);
    return result;
}

QStringList filesBeside(const QString& path) {
    return QFileInfo(path).dir().entryList(QDir::Files | QDir::Hidden);
}

TEST(WindowsFiles, OneThatIsHeldForAMomentIsReplacedAndDeleted) {
    const QString path = scratchFile("journal.toml", "old");
    must(whileScanned(path, [&] { return writeFile(path, "new"); }));
    EXPECT_EQ(contentOf(path), "new");
    must(whileScanned(path, [&] { return removeFile(path); }));
    EXPECT_THAT(filesBeside(path), testing::IsEmpty());
}

TEST(WindowsFiles, OneThatStaysHeldIsNamedAndStaysWhole) {
    const QString path = scratchFile("preset.toml", "old");
    QFile holder(path);
    ASSERT_TRUE(holder.open(QIODevice::ReadOnly));
    EXPECT_THAT(writeFile(path, "new"), IsRefused("preset.toml: another program has it open"));
    EXPECT_THAT(removeFile(path), IsRefused("preset.toml: another program has it open"));
    EXPECT_EQ(contentOf(path), "old");
    EXPECT_EQ(filesBeside(path), QStringList{"preset.toml"});
}

TEST(WindowsFiles, ABackupThatCannotBeReadIsNotReplacedUnasked) {
    const QString path = scratchFile("backup.toml", "[live]");
    HANDLE holder = CreateFileW(platform::wide(path), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    EXPECT_THAT(whyNotReplace(path, Replacement::NoBackup), testing::Optional(Says("It may be a camera's backup")));
    CloseHandle(holder);
}

TEST(WindowsFiles, ADotAtANamesEndCountsForNothing) {
    must(writeFile(scratchPath("a.toml."), "x"));
    EXPECT_EQ(contentOf(scratchPath("a.toml")), "x");
}

TEST(WindowsFiles, OneThatDoesNotReachTheDiskReplacesNothing) {
    const QString path = scratchFile("backup.toml", "old");
    const auto failToFlush = +[](HANDLE /*file*/) {
        SetLastError(ERROR_NETNAME_DELETED);
        return BOOL{FALSE};
    };
    redirectImport(nullptr, "FlushFileBuffers", reinterpret_cast<void*>(failToFlush));
    const auto restoring = qScopeGuard([] { restoreImport(nullptr, "FlushFileBuffers"); });
    EXPECT_THAT(writeFile(path, "new"), IsRefused("Cannot write"));
    EXPECT_EQ(contentOf(path), "old");
    EXPECT_EQ(filesBeside(path), QStringList{"backup.toml"});
}

TEST(WindowsFiles, ADevicesNameIsNoFile) {
    for (const QString& name :
         {QString("COM3"), QString("nul"), QString(R"(\\.\COM12)"), scratchPath("con"), scratchPath("12:30.toml")}) {
        EXPECT_THAT(requireWritablePath(name), IsRefused("is not a file"));
        EXPECT_THAT(writeFile(name, "x"), IsRefused("is not a file"));
        EXPECT_THAT(readFile(name, 1), IsRefused("is not a file"));
    }
}

TEST(WindowsFiles, APathMayBeLongAndInAnyScript) {
    const QString path =
        QDir::toNativeSeparators(scratchPath(QString("Prüfung 検査 проверка 📷/").repeated(14) + "é.toml"));
    ASSERT_GT(path.size(), MAX_PATH);
    must(writeFile(path, "first"));
    must(writeFile(path, "second"));
    EXPECT_EQ(contentOf(path), "second");
    must(removeFile(path));
    EXPECT_FALSE(QFileInfo::exists(path));
}

TEST(WindowsPorts, EachHasOneName) {
    for (const char* name : {"COM12", "com12", "Com12:", R"(\\.\COM12)", R"(\\.\com12)", "//./COM12", " COM12 "})
        EXPECT_EQ(platform::canonicalPortName(name), "COM12") << name;
    EXPECT_EQ(platform::canonicalPortName(R"(\\.\cnca0)"), R"(\\.\CNCA0)");
    EXPECT_EQ(platform::canonicalPortName("tcp:com1:4001"), "tcp:com1:4001");
    EXPECT_THAT(openSerialLink("com201"), FailsWith(ErrorKind::Link, "The port com201 does not exist"));
}

QString copyOfMakers(const QString& name) {
    return scratchFile("Maker 社/" + name, contentOf(CAMTUNE_BIN_DIR "/maker/" + name));
}

TEST(WindowsLibraries, OneLoadsWithItsNeighbourAndSaysWhenThatIsMissing) {
    const QString path = copyOfMakers("needs-neighbour.dll");
    EXPECT_THAT(VendorLibrary::load(path, {}, ErrorKind::Link), FailsWith(ErrorKind::Link, "A DLL that it needs"));
    scratchFile("Maker 社/later-neighbour.dll", contentOf(copyOfMakers("neighbour.dll")));
    int (*ask)() = nullptr;
    ASSERT_TRUE(must(VendorLibrary::load(path, {}, ErrorKind::Link)).resolve(ask, "askNeighbour"));
    EXPECT_EQ(ask(), 42);
}

TEST(WindowsLibraries, A32BitOneIsNamedAsSuch) {
    // By the PE format: the headers start where offset 3CH says, with the machine at 4 and the magic number at 24.
    QByteArray bytes = contentOf(CAMTUNE_BIN_DIR "/maker/neighbour.dll");
    char* headers = bytes.data() + qFromLittleEndian<quint32>(bytes.data() + 0x3C);
    qToLittleEndian<quint16>(0x014C, headers + 4);
    qToLittleEndian<quint16>(0x010B, headers + 24);
    const QString path = scratchFile("old/maker.cti", bytes);
    EXPECT_THAT(openPort("clser:" + path), FailsWith(ErrorKind::Link, "maker.cti is a 32-bit library"));
    qputenv("GENICAM_GENTL32_PATH", ('"' + QDir::toNativeSeparators(scratchPath("old")) + "\";").toUtf8());
    EXPECT_THAT(listSources(), testing::Contains(testing::Field(&SourceInfo::description, Says("32-bit"))));
    qunsetenv("GENICAM_GENTL32_PATH");
}

} // namespace
} // namespace camtune::test
