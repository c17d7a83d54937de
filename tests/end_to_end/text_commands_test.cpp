#include "tests/end_to_end/programs.h"

#include <csignal>

namespace camtune::test {
namespace {

TEST(TextCommands, ProbeSaysWhichFeaturesAnswer) {
    const Served camera("e2v-eliixa-plus");
    EXPECT_THAT(cli(camera.options + "probe"), Exits(0, ""));
    scratchFile("own.toml", "format = 2\nid = 'own'\nextends = 'e2v-eliixa-plus.toml'\n"
                            "[features.Gain]\ncommand = 'gian'\n[features.ExposureTime]\nrange = [15, 99]");
    const Outcome outcome = cli(QString(camera.options).replace("e2v-eliixa-plus", "./own.toml") + "probe --json");
    EXPECT_EQ(outcome.status, 1);
    QStringList faults;
    for (const QJsonArray features = outcome.json()["features"].toArray(); const QJsonValue feature : features)
        if (!feature["answers"].toBool())
            faults << feature["name"].toString() + ": " + feature["fault"].toString();
    EXPECT_THAT(faults, testing::ElementsAre(Says("ExposureTime: The description allows only"),
                                             Says("Gain: The camera refused \"r gian\" with the code 16")));
}

TEST(TextCommands, WhatACameraCannotDoIsRefusedByName) {
    const QString opal = "--camera adimec-opal-1000m --port sim ";
    EXPECT_THAT(cli(opal + "lut get"), Exits(2, "cannot be read"));
    EXPECT_THAT(cli(opal + "defects add 1,2"), Exits(2, "can only read"));
    EXPECT_THAT(cli(opal + "baud 9600"), Exits(2, "57600"));
}

TEST(TextCommands, MarkingAndStoringSayIfTheCorrectionIsOff) {
    const Served camera("jai-go-5000m");
    EXPECT_THAT(cli(camera.options + "defects add 1,2"), Exits(0, "does not correct these pixels"));
    EXPECT_THAT(cli(camera.options + "defects store"), Exits(0, "does not correct these pixels"));
    EXPECT_THAT(cli(camera.options + "set DefectCorrection=true"), Exits(0, ""));
    EXPECT_THAT(cli(camera.options + "defects add 3,4").err, testing::Not(Says("does not correct")));
}

TEST(LongJobs, TheRateIsRaisedAndPutBackAlsoAfterARefusalOrCtrlC) {
    // The cable is poor at the fastest rate, so a raise shows as a warning.
    const Served camera("stc-spb881pcl", "--poor-above 57600");
    EXPECT_THAT(cli(camera.options + "defects remove 1,2"), Exits(2, "so it runs at 57600"));
    EXPECT_THAT(cli(camera.options + "--baud 9600 get Gain"), Exits(0, ""));

    const Served sound("stc-spb881pcl");
    QProcess store;
    launch(store, "camtune-cli", sound.options + "defects store");
    store.setReadChannel(QProcess::StandardError);
    ASSERT_TRUE(store.waitForReadyRead(patienceMs));
    EXPECT_THAT(QString(store.readAllStandardError()), Says("Saved a backup first"));
    kill(static_cast<pid_t>(store.processId()), SIGINT);
    EXPECT_THAT(finish(store), Exits(3, "Stopped"));
    EXPECT_THAT(cli(sound.options + "--baud 9600 get Gain"), Exits(0, ""));
}

TEST(LongJobs, ThreeOptionsLeaveTheRateAlone) {
    const Served jai("jai-go-5000m", "--poor-above 9600");
    for (const char* option : {"--keep-baud", "--baud 9600", "--read-only"})
        EXPECT_EQ(cli(jai.options + "lut get " + option).err, "") << option;
}

} // namespace

} // namespace camtune::test
