#include "tests/end_to_end/programs.h"

namespace camtune::test {
namespace {

TEST(FlatCommands, TheSimulatorIsCalibratedStoredAndItsTableCopied) {
    const QString camera = "--camera genicam --port sim#30 ";
    const auto columns = [&] { return jsonOf(camera + "flat measure")["column_deviation"].toDouble(); };
    jsonOf(camera + "set TriggerMode=On");
    const QJsonDocument before = jsonOf(camera + "flat measure --frames 2");
    EXPECT_GT(before["column_deviation"].toDouble(), 2);
    EXPECT_THAT(before["blemishes"][0].toObject().keys(), testing::ElementsAre("depth", "size", "x", "y"));
    EXPECT_THAT(cli(camera + "flat calibrate grey"), Exits(2, "dark, white"));
    EXPECT_THAT(cli(camera + "--read-only flat calibrate white"), Exits(2, "read-only"));
    EXPECT_LT(jsonOf(camera + "flat calibrate white")["after"]["column_deviation"].toDouble(), 0.5);
    jsonOf(camera + "flat save table.csv");
    jsonOf(camera + "simulator power-cycle");
    EXPECT_GT(columns(), 2);
    jsonOf(camera + "flat load table.csv");
    jsonOf(camera + "flat store");
    jsonOf(camera + "simulator power-cycle");
    EXPECT_LT(columns(), 0.5);
}

TEST(FlatCommands, WhatCannotBeUndoneOrDoneIsSaidFirst) {
    EXPECT_THAT(cli("--camera jai-go-5000m flat calibrate white"), Exits(2, "--force"));
    EXPECT_THAT(cli("--camera jai-go-5000m flat save t.csv"), Exits(2, "GO-5000M"));
    EXPECT_THAT(cli("--camera mt9v012 flat calibrate white"), Exits(2, "flat correct"));
}

TEST(FlatCommands, APictureIsCorrectedOnTheComputer) {
    SKIP_WITHOUT_DATA();
    const QString flats = dataPath("calibration/flats/ccd-");
    const QString correct =
        QString("flat correct %1check.png out.png --white %1white.png --dark %1dark.png").arg(flats);
    EXPECT_EQ(jsonOf(correct)["file"], "out.png");
    EXPECT_NEAR(jsonOf("--source file:out.png flat measure")["deviation"].toDouble(), 0.338, 0.01);
    EXPECT_THAT(cli("flat correct out.png o.png --white " + flats + "dark.png"), Exits(2, "too dark"));
    EXPECT_THAT(cli("flat correct out.png out.png --white " + flats + "white.png"), Exits(2, "another name"));
}

} // namespace
} // namespace camtune::test
