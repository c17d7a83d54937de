#include "core/link/serial_link.h"
#include "core/rig/catalog.h"
#include "core/rig/powered_simulator.h"
#include "core/sim/port_server.h"
#include "tests/support/bench.h"

#include <QDir>
#include <QFile>
#include <QProcess>
#include <QSysInfo>
#include <csignal>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <termios.h>
#include <unistd.h>

namespace camtune::test {
namespace {

TEST(SerialPorts, MissingBusyAndForbiddenEachHaveTheirMessage) {
    EXPECT_THAT(openSerialLink(scratchPath("ttyNone")), FailsWith(ErrorKind::Link, "does not exist"));
    EXPECT_THAT(openSerialLink(scratchFile("plain", "x")),
                FailsWith(ErrorKind::Link, "cannot be opened as a serial port"));
    const auto server = must(sim::PortServer::start(must(sim::Simulator::create(mono))));
    {
        const auto first = must(openSerialLink(server->path()));
        EXPECT_THAT(openSerialLink(server->path()), FailsWith(ErrorKind::Link, "is in use"));
    }
    // Root may open anything, so that part runs in a child that has given root up.
    ASSERT_TRUE(QFile::setPermissions(server->path(), {}));
    const auto openAsUser = [&] {
        constexpr uid_t nobody = 65534;
        const auto link = geteuid() != 0 || setuid(nobody) == 0 ? openSerialLink(server->path()) : badInput("setuid");
        std::_Exit(!link && link.error().message.contains("usermod -aG") ? 0 : 1);
    };
    EXPECT_EXIT(openAsUser(), testing::ExitedWithCode(0), "");
}

TEST(SerialPorts, APulledAdapterIsOneErrorNotAWait) {
    auto server = must(sim::PortServer::start(must(sim::Simulator::create(mono))));
    const auto link = must(openSerialLink(server->path()));
    server.reset();
    EXPECT_THAT(link->read(10s), FailsWith(ErrorKind::Link, "has gone"));
    EXPECT_THAT(link->write(Bytes{1}), FailsWith(ErrorKind::Link, "has gone"));
}

/// A pseudo-terminal with a second name, and a descriptor that stands for another program.
class SharedPort : public testing::Test {
protected:
    void SetUp() override {
        master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
        ASSERT_TRUE(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
        device = ptsname(master);
        other = open(qPrintable(device), O_RDWR | O_NOCTTY | O_CLOEXEC);
        ASSERT_TRUE(QFile::link(device, alias));
        lockFile = "/var/lock/LCK..pts_" + device.section('/', -1);
        QFile::remove(lockFile);
    }

    void TearDown() override {
        QFile::remove(lockFile);
        close(other);
        close(master);
    }

    /// As terminal programs write it.
    void writeLockFile(qint64 owner, const QByteArray& moreLines = {}) const {
        QFile file(lockFile);
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(QByteArray::number(owner).rightJustified(10) + '\n' + moreLines);
    }

    static qint64 endedProcess() {
        QProcess process;
        process.start("true", {});
        const qint64 id = process.processId();
        process.waitForFinished(-1);
        return id;
    }

    bool isExclusive() const {
        int exclusive = 0;
        return ioctl(other, TIOCGEXCL, &exclusive) == 0 && exclusive != 0;
    }

    void expectBusyAndUntouched() const {
        termios settings{};
        tcgetattr(other, &settings);
        cfsetspeed(&settings, B57600);
        tcsetattr(other, TCSANOW, &settings);
        for (const QString& name : {device, alias})
            EXPECT_THAT(openSerialLink(name), FailsWith(ErrorKind::Link, name + " is in use"));
        tcgetattr(other, &settings);
        EXPECT_EQ(cfgetospeed(&settings), B57600);
    }

    /// For a child process, which it ends: with 0 if opening fails with these words and not as busy.
    [[noreturn]] void exitByRefusal(const QString& words) const {
        const auto link = openSerialLink(device);
        std::_Exit(!link && link.error().message.contains(words) && !link.error().message.contains("in use") ? 0 : 1);
    }

    int master = -1;
    int other = -1;
    QString device;
    QString alias = scratchPath("camera");
    QString lockFile;
};

TEST_F(SharedPort, AFlockMakesItBusy) {
    for (const int kind : {LOCK_EX, LOCK_SH}) {
        ASSERT_EQ(flock(other, kind), 0);
        expectBusyAndUntouched();
    }
    flock(other, LOCK_UN);
    EXPECT_TRUE(openSerialLink(alias).has_value());
}

TEST_F(SharedPort, ExclusiveModeMakesItBusyEvenForRootAndStaysOn) {
    ASSERT_EQ(ioctl(other, TIOCEXCL), 0);
    expectBusyAndUntouched();
    EXPECT_TRUE(isExclusive());
}

TEST_F(SharedPort, ALockFileMakesItBusyOnlyWhileItsProcessLives) {
    writeLockFile(getppid());
    expectBusyAndUntouched();
    EXPECT_THAT(openSerialLink(alias), FailsWith(ErrorKind::Link, QString("process %1").arg(getppid())));
    EXPECT_TRUE(QFile::exists(lockFile));
    writeLockFile(endedProcess());
    EXPECT_TRUE(openSerialLink(alias).has_value());
}

TEST_F(SharedPort, ACamTunesLockFileIsStaleAlsoWhenItsIdHasGoneToAnotherProcess) {
    writeLockFile(getppid(), "camtune\n" + QSysInfo::machineHostName().toUtf8() + '\n');
    EXPECT_TRUE(openSerialLink(alias).has_value());
}

TEST_F(SharedPort, ItIsHeldInAllThreeWaysUnderAnyNameAndThenLetGo) {
    auto link = must(openSerialLink(alias));
    EXPECT_NE(flock(other, LOCK_SH | LOCK_NB), 0);
    EXPECT_TRUE(isExclusive());
    EXPECT_EQ(contentOf(lockFile).split('\n').first().toInt(), getpid());
    EXPECT_THAT(openSerialLink(device), FailsWith(ErrorKind::Link, "is in use"));
    link.reset();
    EXPECT_FALSE(isExclusive());
    EXPECT_FALSE(QFile::exists(lockFile));
    EXPECT_EQ(flock(other, LOCK_EX | LOCK_NB), 0);
}

TEST_F(SharedPort, AKilledCamTuneLeavesItFreeForAnyUser) {
    const auto openAndDie = [&] {
        const auto link = openSerialLink(device);
        raise(link && isExclusive() ? SIGKILL : SIGTERM);
    };
    EXPECT_EXIT(openAndDie(), testing::KilledBySignal(SIGKILL), "");
    // The watch holds the flock until it has finished.
    ASSERT_EQ(flock(other, LOCK_EX), 0);
    EXPECT_FALSE(isExclusive());
    flock(other, LOCK_UN);

    EXPECT_EXIT(openAndDie(), testing::KilledBySignal(SIGKILL), "");
    EXPECT_TRUE(openSerialLink(device).has_value()) << "also at once";
}

TEST_F(SharedPort, ExclusiveModeThatAKilledProgramLeftIsPassedByRootAndExplainedToOthers) {
    ASSERT_EQ(ioctl(other, TIOCEXCL), 0);
    writeLockFile(endedProcess());
    if (geteuid() != 0) {
        EXPECT_THAT(openSerialLink(device), FailsWith(ErrorKind::Link, "restart the program that provides"));
        GTEST_SKIP() << "the other half needs root";
    }
    EXPECT_TRUE(openSerialLink(device).has_value());
}

TEST_F(SharedPort, ALockFileThatCannotBeWrittenIsNotABusyPort) {
    const auto openOnAFullDisk = [&] {
        signal(SIGXFSZ, SIG_IGN);
        const rlimit none{0, 0};
        setrlimit(RLIMIT_FSIZE, &none);
        exitByRefusal("cannot be written in /var/lock");
    };
    EXPECT_EXIT(openOnAFullDisk(), testing::ExitedWithCode(0), "");
}

TEST_F(SharedPort, AnotherUsersStaleLockFileIsNamed) {
    if (geteuid() != 0)
        GTEST_SKIP() << "becoming another user needs root";
    writeLockFile(endedProcess());
    constexpr uid_t nobody = 65534;
    ASSERT_EQ(chown(qPrintable(device), nobody, nobody), 0);
    const auto openAsNobody = [&] { exitByRefusal(setuid(nobody) == 0 ? lockFile + " is in the way" : "no setuid"); };
    EXPECT_EXIT(openAsNobody(), testing::ExitedWithCode(0), "");
}

TEST(PrivateSimulator, ItOpensNoPortAndSoNeedsNoLockOnOne) {
    const auto powered = must(PoweredSimulator::open(must(findCamera(mono))));
    const std::unique_ptr<Link> link = powered->openLink();
    const QFileInfoList descriptors = QDir("/proc/self/fd").entryInfoList(QDir::Files | QDir::System);
    ASSERT_FALSE(descriptors.empty());
    for (const QFileInfo& descriptor : descriptors)
        EXPECT_THAT(descriptor.symLinkTarget(), testing::Not(testing::AnyOf(Says("ptmx"), Says("LCK.."))));
    must(link->write(bytesOf("02 00 38 01 00 03")));
    EXPECT_FALSE(must(link->read(10s)).empty());
}

sim::Options behindAnEcho() {
    sim::Options options = freeRunning();
    options.adapterEcho = true;
    return options;
}

class EchoingAdapter : public testing::TestWithParam<QString> {};
INSTANTIATE_TEST_SUITE_P(Cameras, EchoingAdapter, testing::ValuesIn(registerModels()), nameOfModel);

TEST_P(EchoingAdapter, TheCameraIsReadAndSetAsWithoutIt) {
    const QString setting = GetParam() == "mt9v012"         ? "ShutterWidth=255"
                            : GetParam() == "xiimus-4096ct" ? "DigitalGainBlue=8"
                                                            : "BlackLevel=27";
    // The switches are the XIIMUS's, which may repeat a write itself.
    for (int variant = 0; variant < 4; ++variant) {
        sim::Options options = freeRunning();
        options.echoWrites = (variant & 1) != 0;
        options.rs232 = (variant & 2) != 0;
        Bench plain(GetParam(), options);
        options.adapterEcho = true;
        Bench echoing(GetParam(), options);
        for (Bench* bench : {&plain, &echoing}) {
            must(bench->set(setting));
            must(bench->camera().readAll(Ask::IfUnknown));
            EXPECT_EQ(bench->driver().line().faults(), 0U);
        }
        EXPECT_EQ(echoing.memory("live"), plain.memory("live"));
        EXPECT_EQ(echoing.driver().values().known(), plain.driver().values().known());
        EXPECT_EQ(echoing.sent, plain.sent);
    }
}

TEST_P(EchoingAdapter, WithNoCameraBehindItTheMessageNamesTheEcho) {
    Bench bench(GetParam(), behindAnEcho());
    bench.simulator->switchOff();
    EXPECT_THAT(bench.connect(), FailsWith(ErrorKind::NoAnswer, "only the echo"));
}

TEST(Adapters, AnEchoIsSurvivedAtAnyRateAndOnAFaultyLine) {
    sim::Options options = behindAnEcho();
    options.baud = 38400;
    Bench bench(mono, options);
    EXPECT_EQ(bench.ask("02 00 38 01 00 03", 38400), bytesOf("02 00 38 01 00 03  02 01 28 03"));
    must(bench.camera().serialLine()->changeBaud(Baud{115200}));
    bench.setFaults(sim::Faults::mixed(0.05, 3));
    for (int level = 0; level < 200; ++level) {
        must(bench.set(QString("BlackLevel=%1").arg(level)));
        ASSERT_EQ(bench.live(0x38), level);
    }
    EXPECT_GT(bench.driver().line().faults(), 10U);
}

// A busy computer holds replies up as such an adapter does.
TEST(Adapters, AHeldUpReplyIsNotCreditedToTheNextRate) {
    for (const int baud : {9600, 115200, 57600, 38400}) {
        for (Duration delay = 0ms; delay < 1s; delay += 20ms) {
            sim::Options options = freeRunning();
            options.baud = baud;
            options.adapterDelay = delay;
            Bench bench(mono, options);
            SCOPED_TRACE(std::to_string(baud) + " baud, " + std::to_string(toSeconds(delay)) + " s");
            ASSERT_TRUE(bench.connect().has_value());
            ASSERT_EQ(bench.driver().line().baud(), Baud{baud});
            ASSERT_EQ(bench.get("BlackLevel"), 40);
        }
    }
}

} // namespace
} // namespace camtune::test
