#include "core/base/files.h"
#include "core/sim/port_server.h"
#include "tests/end_to_end/programs.h"
#include "tests/support/bench.h"

#include <QFile>
#include <csignal>

namespace camtune::test {
namespace {

/// `script` calls the program as "cli".
Outcome inShell(const QString& script) {
    QProcess process;
    process.setWorkingDirectory(scratchPath(""));
    process.start("bash", {"-c", "cli() { \"$0\" \"$@\"; }; " + script, CAMTUNE_BIN_DIR "/camtune-cli"});
    return finish(process);
}

/// A simulated camera in this process, which the program takes for a real one.
class OnAPort : public testing::Test {
protected:
    void plugIn(const QString& model, int factoryDefects = 0) {
        sim::Options options = freeRunning();
        options.baud = 115200;
        options.factoryDefects = factoryDefects;
        options.defectSaveTime = 100ms;
        options.multiByteWrites = false;
        simulator = must(sim::Simulator::create(model, options));
        server = must(sim::PortServer::start(simulator));
        port = "--camera " + model + " --baud 115200 --port " + server->path() + ' ';
    }

    /// Starts the command, and returns once the camera holds `word` there.
    void runUntil(QProcess& process, const QString& command, std::size_t index, int word) const {
        launch(process, "camtune-cli", port + command);
        while (simulator->peek("live", index) != word)
            ASSERT_FALSE(process.waitForFinished(0)) << process.readAllStandardError().toStdString();
    }

    std::shared_ptr<sim::Simulator> simulator;
    std::unique_ptr<sim::PortServer> server;
    QString port;
};

TEST_F(OnAPort, AWriteThatFailsIsReportedAndLeavesTheOldFile) {
    plugIn(mono, 40);
    for (const QString command : {"backup u.toml", "save p.toml", "lut save c.cube", "defects export d.csv"}) {
        // The limit leaves room for the port's lock file.
        const QString file = scratchFile(command.section(' ', -1), "old");
        EXPECT_THAT(inShell("prlimit --fsize=200 \"$0\" " + port + command), Exits(2, "File too large"));
        EXPECT_EQ(contentOf(file), "old");
    }
    jsonOf(port + "set DigitalGain=9");
    EXPECT_THAT(inShell("ulimit -f 1; cli " + port + "store --with-calibration"), Exits(2, "Without a backup"));
    EXPECT_EQ(simulator->peek("eeprom", 0x31), 3);
}

TEST(ExitStatus, AResultThatIsNotDeliveredIsAFailure) {
    for (const QString script :
         {"cli cameras >/dev/full", "cli --help >/dev/full", "cli --camera mt9v012 get Gain >&-"})
        EXPECT_THAT(inShell(script), Exits(3, "standard output")) << script.toStdString();
    EXPECT_THAT(inShell("ulimit -f 1; cli set Gain=6"), Exits(3, "has not kept"));
    EXPECT_EQ(jsonOf("get Gain")["Gain"], 0);
}

TEST_F(OnAPort, TheSimulatorReplacesNoRealBackupAndIsRestoredToNoRealCamera) {
    plugIn("fv-g200b1");
    jsonOf(port + "backup real.toml");
    const QByteArray real = contentOf(scratchPath("real.toml"));
    EXPECT_THAT(cli("--camera fv-g200b1 backup real.toml"), Exits(2, "--force"));
    EXPECT_THAT(cli(port + "save real.toml"), Exits(2, "--force"));
    EXPECT_THAT(cli("defects export real.toml"), Exits(2, "would be lost"));
    EXPECT_EQ(contentOf(scratchPath("real.toml")), real);

    EXPECT_THAT(cli("--camera fv-g200b1 backup real.toml --force").out, Says("backup of the simulator"));
    jsonOf("--camera fv-g200b1 backup real.toml");
    EXPECT_THAT(cli(port + "restore real.toml"), Exits(2, "of the simulator"));
    jsonOf(port + "restore real.toml --force");
    jsonOf("--camera fv-g200b1 set AutoWeight9=7");
    jsonOf("--camera fv-g200b1 save real.toml --force");
    EXPECT_EQ(jsonOf(port + "apply real.toml")["AutoWeight9"], 7);
}

TEST_F(OnAPort, APowerCycleInMidCommandFailsItAndPrintsNoResult) {
    plugIn(mono);
    QProcess process;
    // Late replies stretch the command, so that it is surely still running when the power goes.
    simulator->withDevice([](sim::Device& device) { device.options.faults = {.late = 1, .lateBy = 30ms}; });
    runUntil(process, "set ExposureTime=5000 Gain=6 BlackLevel=9 Height=100 Width=96 LUTLevel=3", 0x30, 60);
    simulator->switchOff();
    simulator->switchOn();
    EXPECT_THAT(finish(process), Exits(3, "power cycle"));
}

TEST_F(OnAPort, AKilledSearchIsNamedByTheNextCommandAndRecovered) {
    plugIn(mono);
    jsonOf(port + "set TriggerMode=On LUTEnable=on Width=96 Height=64");
    // The simulated grabber's own camera waits for a trigger, so the search waits for frames until it is killed.
    const QString search = "--source gentl:camtune-sim.cti#1 defects detect --mode hot";
    QProcess killed;
    runUntil(killed, search, 0xDE, 0);
    killed.kill();
    killed.waitForFinished(patienceMs);

    ASSERT_TRUE(QFile::link(server->path(), scratchPath("link")));
    EXPECT_THAT(cli(QString(port).replace(server->path(), scratchPath("link")) + "get Gain"),
                Exits(0, "Its command was \"defects detect\". Run \"recover\""));
    EXPECT_THAT(cli(port + "store"), Exits(2, "TriggerMode = Off"));
    EXPECT_EQ(jsonOf(port + "recover").object(), (QJsonObject{{"job", "defects detect"}, {"put_back", true}}));
    const QJsonObject before{{"TriggerMode", "On"}, {"LUTEnable", true}, {"DefectCorrection", true}};
    EXPECT_EQ(jsonOf(port + "get TriggerMode LUTEnable DefectCorrection").object(), before);
    EXPECT_EQ(jsonOf(port + "recover")["job"], QJsonValue::Null);

    QProcess stopped;
    runUntil(stopped, search, 0x11, 0x08);
    kill(static_cast<pid_t>(stopped.processId()), SIGINT);
    EXPECT_THAT(finish(stopped), Exits(3, "Stopped. The settings are as they were before."));
    EXPECT_EQ(jsonOf(port + "get TriggerMode LUTEnable DefectCorrection").object(), before);
}

} // namespace
} // namespace camtune::test
