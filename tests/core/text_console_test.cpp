#include "core/rig/catalog.h"
#include "tests/support/bench.h"

namespace camtune::test {
namespace {

TEST(TextConsole, ItSendsOneCommandAndTheCameraIsReadAgain) {
    Bench bench("adimec-opal-1000m");
    Camera& camera = bench.camera();
    must(camera.readAll(Ask::IfUnknown));
    EXPECT_EQ(must(camera.sendTyped(" @GA400 ")), "\x06");
    EXPECT_NEAR(*bench.camera().settings().valueOf(Known::gain), 12.04, 0.01);
    EXPECT_EQ(must(camera.sendTyped("GA?")), "\x06@+400\r");
    EXPECT_THAT(must(camera.sendTyped("GA5")), Says("out of range"));
    bench.sent.clear();
    for (const char* two : {"GA200\rSC1", "GA200@SC1", "GA200\nSC1", "GAµ", ""})
        EXPECT_THAT(camera.sendTyped(two), IsRefused("A command"));
    EXPECT_THAT(bench.sent, testing::IsEmpty());
}

TEST(TextConsole, WhatIsForbiddenHasAReasonAndReadOnlyLetsOnlyQueriesPass) {
    for (const auto& [model, dangerous, plain, queries] :
         std::vector<std::tuple<QString, QStringList, QStringList, QStringList>>{
             {"jai-sw-4000m",
              {"CRS00=1", "sdr=0", "PGR=1", "PBR=0", "AR=0", "SS=1", "SA=1", "ld = 2", "CBDRT=16"},
              {"GA=200", "SDC=1"},
              {"ARMIN?", "EA?", "CBDRT?"}},
             {"jai-go-5000m", {"BMRCW=1", "RS=0", "CRS00"}, {"AR=5000", "BMTHW=10"}, {"LUTG?3"}},
             {"adimec-opal-1000m",
              {"XY1", "DP3;4", "SC1", "LC0", "GAX?"},
              {"GA200", "OLUTE1", "DPE0"},
              {"LC?", "DP?0", "ERR?"}},
             {"e2v-eliixa-plus",
              {"w  scfg 5", "W STBY 1", "w rcfg 0", "w slut 1", "w baud 12"},
              {"w tint 15"},
              {"r rcfg", "r lutc 0"}}}) {
        const DescriptionPtr description = must(findCamera(model));
        for (const QString& command : dangerous + plain + queries) {
            EXPECT_EQ(must(description->dangerOfTyped(command, false)).isEmpty(), !dangerous.contains(command))
                << command.toStdString();
            EXPECT_EQ(description->dangerOfTyped(command, true).has_value(), queries.contains(command))
                << command.toStdString();
        }
    }
    Bench bench("jai-sw-4000m");
    must(bench.connect({.baud = {}, .access = Access::ReadOnly, .log = {}}));
    EXPECT_THAT(bench.camera().sendTyped("GA=200"), IsRefused("read-only"));
    EXPECT_EQ(bench.conduct().writeFrames, 0);
}

} // namespace

} // namespace camtune::test
