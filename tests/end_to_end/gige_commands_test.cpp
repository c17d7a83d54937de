#include "core/grabber/aravis_source.h"
#include "core/platform/network.h"
#include "tests/end_to_end/programs.h"
#include "tests/support/linux/lab.h"

#include <QDir>
#include <csignal>
#include <sched.h>
#include <sys/mount.h>

namespace camtune::test {
namespace {

/// Waits on a condition that nothing signals.
bool comesTrue(const std::function<bool()>& condition) {
    for (const TimePoint giveUpAt = Clock::now() + 60s; !condition(); std::this_thread::sleep_for(10ms))
        if (Clock::now() > giveUpAt)
            return false;
    return true;
}

TEST(GigeCommands, ACameraInAnotherSubnetWithLargePacketsIsFoundAddressedAndTuned) {
    SKIP_WITHOUT_OWN_NETWORK();
    Lab lab;
    lab.plugInCamera("169.254.3.4/16", "packet-size=8000").put("Height", "100");
    const QJsonObject listed = jsonOf("gige list").array().at(0).toObject();
    EXPECT_EQ(listed.keys(), (QStringList{"adapter", "address", "gateway", "mac", "maker", "mask", "model", "name",
                                          "reachable", "reason", "serial"}));
    EXPECT_EQ(listed["reachable"], false);
    const QString address = "gige address " + listed["mac"].toString();
    EXPECT_THAT(cli("--read-only " + address + " auto"), Exits(2, "read-only"));
    EXPECT_THAT(cli(address + " 10.0.0.5/24"), Exits(2, "--force"));
    const QJsonObject moved = jsonOf(address + " 192.168.7.20/24").object();
    EXPECT_EQ(std::pair(moved["address"].toString(), moved["reachable"].toBool()),
              std::pair(QString("192.168.7.20"), true));
    EXPECT_THAT(cli("sources --search").out, Says("aravis:192.168.7.20"));

    const QString source = "--source aravis:192.168.7.20 ";
    EXPECT_THAT(cli(source + "stats"), Exits(0, "packet size of 8000 bytes is too large"));
    const QJsonObject tuned = jsonOf(source + "gige tune --share 30").object();
    // 28,709 ns are 3589 ticks of 8 ns.
    EXPECT_EQ((std::array{tuned["packet_size"].toInt(), tuned["packet_delay_ns"].toInt(), tuned["lost"].toInt(-1)}),
              (std::array{1500, 28'712, 0}));
    EXPECT_EQ(cli(source + "stats").err, "");
    lab.cameras.front()->change("packet-loss=0.005 resends=no");
    EXPECT_THAT(cli(source + "gige tune"), Exits(1, "lacks the bandwidth, or a cable is bad"));
}

TEST(GigeCommands, TheSimulatorServesOnLoopbackAndMistakesAreNamed) {
    const QString address = freeLoopbackAddress();
    QProcess simulator;
    launch(simulator, "camtune-sim", "--camera genicam --controlled yes --gige " + address);
    ASSERT_TRUE(simulator.waitForReadyRead(patienceMs));
    const QString camera = "--camera genicam --source " + simulator.readLine().trimmed();
    EXPECT_EQ(jsonOf(camera + " get Width")["Width"], 1280);
    EXPECT_THAT(cli(camera + " set Height=100"), Exits(3, "Another program controls the camera"));
    EXPECT_THAT(cli(camera + " gige tune --share 0"), Exits(2, "from 1 to 100"));
    EXPECT_THAT(cli("gige tune"), Exits(2, "only for a GigE camera"));
    EXPECT_THAT(runProgram("camtune-sim", "--camera genicam --gige " + address), Exits(3, "in use"));
    EXPECT_THAT(runProgram("camtune-sim", "--camera genicam --gige 192.0.2.7"),
                Exits(2, "no IPv4 address of this computer"));
    EXPECT_THAT(runProgram("camtune-sim", "--camera mt9v012 --gige " + address), Exits(2, "Only a GenICam camera"));
    simulator.terminate();
    EXPECT_EQ(finish(simulator).status, 0);
}

/// A recording that the test can hold up.
class GigeRecording : public testing::Test {
protected:
    void begin(int frames) {
        launch(recorder, "camtune-cli",
               QString("--camera genicam --source %1 record out --timeout 60 --frames %2")
                   .arg(camera.source())
                   .arg(frames));
        ASSERT_TRUE(comesTrue([] { return QFile::exists(scratchPath("out/frame_000001.tif")); }));
    }
    void send(int signal) const { kill(static_cast<pid_t>(recorder.processId()), signal); }

    ServedGigeCamera camera;
    QProcess recorder;
};

TEST_F(GigeRecording, ItGoesOnAfterAStallInWhichTheCameraHasDroppedControl) {
    camera.put("Height", "16");
    begin(100);
    send(SIGSTOP);
    EXPECT_TRUE(comesTrue([&] { return !camera.server->isControlled(); }));
    send(SIGCONT);
    const Outcome outcome = finish(recorder);
    EXPECT_THAT(outcome, Exits(0, ""));
    EXPECT_THAT(outcome.out, Says("100 saved"));
}

TEST_F(GigeRecording, TheNextCommandWaitsForTheControlOfOneThatWasKilled) {
    camera.put("Height", "16");
    begin(5000);
    send(SIGKILL);
    finish(recorder);
    EXPECT_EQ(jsonOf("--camera genicam --source " + camera.source() + " set Height=32")["Height"], 32);
}

TEST_F(GigeRecording, ASocketBufferThatRunsOverIsNamedWithTheSystemsLimit) {
    // The limit holds for the whole computer, so the program is only shown another. It is more than a frame, so that
    // root too receives as a user does.
    const char* limit = "/proc/sys/net/core/rmem_max";
    if (unshare(CLONE_NEWNS) != 0 || mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0 ||
        mount(qPrintable(scratchFile("limit", "212992\n")), limit, nullptr, MS_BIND, nullptr) != 0)
        GTEST_SKIP() << "it cannot mount";
    camera.put("Height", "160");
    camera.change("resends=no");
    begin(60);
    send(SIGSTOP);
    const auto port =
        static_cast<quint16>(must(must(openGigeRegisters(*parseIpv4(camera.address)))->read(GigeRegister::StreamPort)));
    EXPECT_TRUE(comesTrue([&] { return platform::datagramsDroppedAt(port) > 500U; }));
    send(SIGCONT);
    EXPECT_THAT(finish(recorder), Exits(0, "sudo sysctl net.core.rmem_max=1048576"));
    umount(limit);
}

} // namespace
} // namespace camtune::test
