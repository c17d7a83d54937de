#include "core/imaging/image_file.h"
#include "core/sim/port_server.h"
#include "tests/end_to_end/programs.h"
#include "tests/support/bench.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <csignal>

namespace camtune::test {
namespace {

TEST(CommandLine, Lists) {
    QStringList ids;
    for (const QJsonValueRef camera : jsonOf("cameras").array())
        ids << camera.toObject()["id"].toString();
    EXPECT_THAT(ids, testing::UnorderedElementsAreArray(sim::Simulator::models() << "genicam"));
    EXPECT_EQ(jsonOf("ports").array().last()["port"], "sim");
    const QJsonValue gain = jsonOf("features --camera stc-spb881pcl")[1];
    EXPECT_EQ(gain["name"], "Gain");
    EXPECT_EQ(gain["max"], 18);
}

TEST(CommandLine, TheSimulatedCameraStaysPoweredBetweenCommands) {
    EXPECT_EQ(jsonOf("--port sim set Gain=6.04 reversex=on").object(),
              (QJsonObject{{"Gain", 6.0}, {"ReverseX", true}}));
    EXPECT_EQ(jsonOf("get Gain ReverseX TriggerMode --port sim").object(),
              (QJsonObject{{"Gain", 6.0}, {"ReverseX", true}, {"TriggerMode", "Off"}}));
    EXPECT_THAT(cli("simulator power-cycle"), Exits(0, "No --port was given"));
    EXPECT_EQ(cli("get Gain").out, "Gain = 0 dB\n");
}

TEST(CommandLine, BadInputExitsWithTwoBeforeThePortIsOpened) {
    const QString nowhere = "--camera stc-spb881pcl --port " + scratchPath("none") + ' ';
    for (const auto& [arguments, message] :
         std::vector<std::array<QString, 2>>{{"", "Usage"},
                                             {"frobnicate", "frobnicate"},
                                             {"lut", "subcommand"},
                                             {"get Nope", "no feature"},
                                             {"set Gain=19", "0 to 18 dB"},
                                             {"set Gain", "NAME=VALUE"},
                                             {"lut gamma x", "takes a number"},
                                             {"lut gamma 0", "out of range"},
                                             {"defects add 4096,0", "off the sensor"},
                                             {"defects add 1", "not a pixel"},
                                             {"snap a.gif", "must end in"},
                                             {"stats", "no source"},
                                             {"stats --source sim", "only with the port"},
                                             {"apply missing.toml", "does not exist"},
                                             {"backup no/such/folder.toml", "Cannot write"},
                                             {"--read-only reset", "read-only"},
                                             {"--baud fast get", "--baud"}})
        EXPECT_THAT(cli(nowhere + arguments), Exits(2, message)) << arguments.toStdString();
    EXPECT_THAT(cli(nowhere + "get"), Exits(3, "does not exist"));
    EXPECT_THAT(cli("--camera nope get"), Exits(2, "stc-spb881pcl"));
    EXPECT_THAT(cli("--port " + scratchPath("none") + " get"), Exits(2, "--camera"));
    EXPECT_THAT(cli("--camera mt9v012 lut get"), Exits(2, "no gamma table"));
}

TEST(CommandLine, AForbiddenResultNamesWhatItNeedsAndAdjustDoesIt) {
    const Served camera(mono, "--baud 115200");
    EXPECT_THAT(cli(camera.options + "set Gain=1 PixelFormat=Mono12"), Exits(2, "DeviceTapGeometry=Geometry_1X2_1Y"));
    EXPECT_EQ(jsonOf(camera.options + "get Gain TriggerMode").object(),
              (QJsonObject{{"Gain", 0}, {"TriggerMode", "On"}}));
    EXPECT_EQ(jsonOf(camera.options + "set PixelFormat=Mono12 --adjust").object(),
              (QJsonObject{{"PixelFormat", "Mono12"}, {"DeviceTapGeometry", "Geometry_1X2_1Y"}, {"Width", 4096}}));
    EXPECT_THAT(cli(camera.options + "--read-only set Gain=1"), Exits(2, "read-only"));
    EXPECT_THAT(cli(camera.options + "--baud 9600 get"), Exits(3, "does not answer (tried 9600 baud)"));
}

TEST(CommandLine, GammaPoint45IsTheFactoryTable) {
    const Served camera(colour, "--baud 115200");
    const QJsonDocument factory = jsonOf(camera.options + "lut get");
    EXPECT_EQ(jsonOf(camera.options + "lut gamma 1")["steps"][3], 32);
    EXPECT_EQ(jsonOf(camera.options + "lut get")["steps"][3], 32);
    EXPECT_EQ(cli(camera.options + "lut gamma 0.45").out,
              "54 74 88 100 111 121 129 137 145 152 158 165 171 176 182 187 193 198 202 207 212 216 221 225 229 233 "
              "237 241 245 249 252 255\n");
    EXPECT_EQ(jsonOf(camera.options + "lut get"), factory);
    EXPECT_EQ(jsonOf(camera.options + "get LUTEnable")["LUTEnable"], true);
}

TEST(CommandLine, DefectsAreAddedRemovedAndStored) {
    jsonOf("baud 115200");
    jsonOf("defects add 1,2 3,4");
    jsonOf("defects remove 1,2");
    const QJsonObject expected{{"capacity", 256},
                               {"defects", QJsonArray{QJsonObject{{"slot", 1}, {"x", 3}, {"y", 4}}}}};
    EXPECT_EQ(jsonOf("defects list").object(), expected);
    EXPECT_THAT(cli("defects store"), Exits(0, "acknowledged"));
    jsonOf("simulator power-cycle");
    jsonOf("baud 115200");
    EXPECT_EQ(jsonOf("defects list").object(), expected);
}

class OverATerminal : public testing::TestWithParam<std::array<QString, 3>> {};
INSTANTIATE_TEST_SUITE_P(
    Cameras, OverATerminal,
    testing::Values(std::array<QString, 3>{mono, "--baud 115200 --multi-byte-writes no --bank 1", "Height"},
                    std::array<QString, 3>{colour, "--baud 115200 --free-slot origin", "TriggerDelay"},
                    std::array<QString, 3>{"fv-g200b1", "", "AutoWeight9"},
                    std::array<QString, 3>{"fv-g200-color", "--faults 0.01", "ExposureTime"},
                    std::array<QString, 3>{"xiimus-4096ct", "", "DigitalGainRed"},
                    std::array<QString, 3>{"xiimus-4096ct", "--rs232 yes --echo-writes yes", "DigitalGainBlue"},
                    std::array<QString, 3>{"mt9v012", "", "GainRed"}));

TEST_P(OverATerminal, SetSaveDiffApplyBackupAndRestore) {
    const auto& [model, switches, name] = GetParam();
    const Served camera(model, switches);
    const auto value = [&, feature = name] { return jsonOf(camera.options + "get " + feature)[feature]; };
    const QJsonValue factory = value();
    jsonOf(camera.options + "backup unit.toml --label bench");
    jsonOf(camera.options + "set " + name + "=8");
    jsonOf(camera.options + "save job.toml");
    EXPECT_THAT(cli(camera.options + "store"),
                model == "mt9v012" ? Exits(2, "no memory") : Exits(0, "Saved a backup first: "));
    jsonOf(camera.options + "restore unit.toml");
    EXPECT_EQ(value(), factory);
    const Outcome differs = cli(camera.options + "diff job.toml");
    EXPECT_EQ(differs.status, 1);
    EXPECT_THAT(differs.out, Says(name));
    jsonOf(camera.options + "apply job.toml");
    EXPECT_EQ(value(), 8);
    EXPECT_THAT(cli(camera.options + "diff job.toml"), Exits(0, ""));
}

TEST(CommandLine, RestoringAnotherUnitWantsForce) {
    const Served first("fv-g200b1");
    const Served second("fv-g200b1", "--unit 2");
    jsonOf(first.options + "backup first.toml");
    EXPECT_THAT(cli(second.options + "restore first.toml"), Exits(2, "--force"));
    jsonOf(second.options + "restore first.toml --force");
    EXPECT_EQ(jsonOf(second.options + "get"), jsonOf(first.options + "get"));
}

TEST(CommandLine, CtrlCLeavesBankZero) {
    const auto simulator = must(sim::Simulator::create(mono));
    const auto server = must(sim::PortServer::start(simulator));
    QProcess process;
    launch(process, "camtune-cli", "--camera stc-spb881pcl lut gamma 2 --port " + server->path());
    while (simulator->peek("live", 0x0F) != 1)
        ASSERT_FALSE(process.waitForFinished(1));
    kill(static_cast<pid_t>(process.processId()), SIGINT);
    EXPECT_THAT(finish(process), Exits(3, "Stopped"));
    EXPECT_EQ(simulator->peek("live", 0x0F), 0);
}

TEST(CommandLine, SnapAndStatsFollowTheCamera) {
    const QString camera = "--camera stc-spb881pcl --port sim ";
    jsonOf(camera + "set PixelFormat=Mono12 Width=100 Height=8 TestPattern=Ramp --adjust");
    EXPECT_EQ(
        jsonOf(camera + "stats").object(),
        (QJsonObject{{"width", 100},
                     {"height", 8},
                     {"format", "Mono12"},
                     {"channels",
                      QJsonObject{{"Mono", QJsonObject{{"min", 0}, {"max", 99}, {"mean", 49.5}, {"clipped", 0}}}}}}));
    jsonOf(camera + "snap frame.raw");
    EXPECT_EQ(contentOf(scratchPath("frame.raw")).size(), 1600);
    EXPECT_EQ(contentOf(scratchPath("frame.raw")).first(6), QByteArray::fromHex("000001000200"));
    jsonOf(camera + "snap shown.png --rendered");
    EXPECT_EQ(QImage(scratchPath("shown.png")).pixel(99, 0), qRgb(6, 6, 6));

    jsonOf(camera + "set TriggerMode=On");
    EXPECT_THAT(cli(camera + "stats"), Exits(3, "waits for a trigger"));
    EXPECT_EQ(jsonOf(camera + "stats --trigger")["width"], 100);
}

QString realBayerFrame() {
    return "--source \"file:" + dataPath("frames/bayer-rg10-1920x1080.raw") + "\" --format BayerRG10 --size 1920x1080 ";
}

TEST(RealInput, TheBayerFrameGivesItsListedMeans) {
    SKIP_WITHOUT_DATA();
    const QJsonValue channels = jsonOf(realBayerFrame() + "stats")["channels"];
    for (const auto& [name, mean] :
         std::map<QString, double>{{"R", 320.33}, {"Gr", 479.79}, {"Gb", 480.78}, {"B", 442.71}})
        EXPECT_NEAR(channels[name]["mean"].toDouble(), mean, 0.005);
    EXPECT_THAT(runProgram("camtune", realBayerFrame() + "--screenshot window.png"), Exits(0, ""));
}

TEST(RealInput, APhotographAsTheSceneKeepsItsColours) {
    SKIP_WITHOUT_DATA();
    jsonOf("lut gamma 0.45");
    jsonOf("snap seen.png --rendered --scene \"" + dataPath("scenes/kodim23.png") + '"');
    // The breast of the red parrot, and that of the yellow one.
    const QImage seen(scratchPath("seen.png"));
    const QColor red = seen.pixelColor(3300, 1000);
    const QColor yellow = seen.pixelColor(1050, 1800);
    EXPECT_GT(red.red(), red.green() + 50);
    EXPECT_GT(yellow.green(), yellow.blue() + 50);
}

TEST(Screenshot, ShowsTheChartWithoutADisplayAndFailsWithoutACamera) {
    ASSERT_THAT(runProgram("camtune", "--screenshot window.png"), Exits(0, ""));
    const QImage window(scratchPath("window.png"));
    int yellow = 0;
    for (int y = 0; y < window.height(); y += 4)
        for (int x = 0; x < window.width(); x += 4)
            yellow +=
                qRed(window.pixel(x, y)) > 150 && qGreen(window.pixel(x, y)) > 100 && qBlue(window.pixel(x, y)) < 30
                    ? 1
                    : 0;
    EXPECT_GT(yellow, 50) << "the chart's yellow patch";
    EXPECT_THAT(runProgram("camtune", "--camera mt9v012 --screenshot window.png --port " + scratchPath("none")),
                Exits(3, "does not exist"));
    EXPECT_THAT(runProgram("camtune", ""), Exits(2, "no display"));
}

} // namespace
} // namespace camtune::test
