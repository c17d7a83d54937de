#include "tests/end_to_end/programs.h"

namespace camtune::test {
namespace {

const QString chartOfGenicam = " --corners 122,190,646,190,646,483,122,483";

TEST(OpticsCommands, TheSimulatorsEdgeHasItsKnownBlurWhateverTheCurve) {
    const QString camera = "--camera genicam --port sim#31 ";
    jsonOf(camera + "lut gamma 0.4");
    const QJsonDocument sharp = jsonOf(camera + "measure edge");
    // A Gaussian of 0.8 pixels, and then of √(0.8² + 1.5²).
    EXPECT_NEAR(sharp["mtf50"].toDouble() * 0.8 / 0.1874, 1, 0.03);
    EXPECT_EQ(sharp["channel"], "Green");
    EXPECT_EQ(sharp["curve"][0], QJsonValue(QJsonArray{0, 1}));
    const double focus = jsonOf(camera + "measure focus")["sharpness"].toDouble();
    jsonOf(camera + "simulator defocus 1.5");
    EXPECT_NEAR(jsonOf(camera + "measure edge --box 1110,400,84x120")["mtf50"].toDouble() * 1.7 / 0.1874, 1, 0.03);
    EXPECT_LT(jsonOf(camera + "measure focus")["zones"]["centre"].toDouble(), 0.9 * focus);
    EXPECT_EQ(jsonOf(camera + "get LUTEnable")["LUTEnable"], true);
    EXPECT_THAT(cli(camera + "--read-only measure edge"), Exits(2, "linear"));
    EXPECT_THAT(cli(camera + "measure edge --box 900,20,60x60"), Exits(2, "No single edge"));
}

TEST(OpticsCommands, ARecipeSetsLimitsOnFocusAndColour) {
    scratchFile("r.toml", R"(format = 1
name = "Optics"
[[step]]
do = "measure focus"
limits = { "zones.top_left" = [10, 1000] }
[[step]]
do = "auto colour --corners 122,190,646,190,646,483,122,483 --matrix m.csv"
limits = { delta_e_camera = [0, 2], warnings = 0 }
[[step]]
do = "measure edge"
limits = { mtf50 = [0.3, 0.5] }
)");
    const QJsonDocument run = cli("--camera genicam --port sim#32 recipe run r.toml --yes --json").json();
    EXPECT_EQ(run["steps"][1]["verdict"], "pass");
    EXPECT_EQ(run["steps"][2]["verdict"], "fail");
    EXPECT_THAT(QString(contentOf(scratchPath("m.csv"))), Says("output,red,green,blue\ngain,1.0"));
}

TEST(OpticsCommands, ACameraWithoutAMatrixIsOfferedTheGains) {
    const QString command = "--camera mt9v012 --port sim#33 auto colour --corners 61,95,323,95,323,241,61,241";
    EXPECT_THAT(cli(command), Exits(2, "--gains-only"));
    EXPECT_GT(jsonOf(command + " --gains-only")["delta_e_camera"].toDouble(), 0);
    EXPECT_THAT(cli("--camera genicam measure colour --corners 1,2,3"), Exits(2, "eight numbers"));
    EXPECT_THAT(cli("--camera fv-g200b1 measure colour" + chartOfGenicam), Exits(2, "no colour"));
}

TEST(OpticsCommands, AutomaticResultsNameWhatTheyHaveCost) {
    const QString camera = "--camera genicam --port sim#34 ";
    jsonOf(camera + "snap plain.png");
    const QJsonDocument bright = jsonOf(camera + "auto exposure --target 60");
    EXPECT_GT(bright["clipped"].toDouble(), 1);
    EXPECT_THAT(bright["warnings"][0].toString(), Says("clipped"));
    EXPECT_THAT(bright["warnings"][1].toString(), Says("frame rate has fallen from 50"));
    EXPECT_THAT(jsonOf(camera + "auto match plain.png")["warnings"].toArray(), testing::IsEmpty());
    jsonOf(camera + "lut gamma 0.5");
    EXPECT_THAT(cli(camera + "auto match plain.png"), Exits(0, "gamma curves"));
    jsonOf(camera + "set ExposureAuto=Continuous");
    EXPECT_THAT(cli(camera + "auto exposure"), Exits(2, "--timed"));
    EXPECT_EQ(jsonOf(camera + "auto exposure --timed")["settings"]["ExposureAuto"], "Off");
}

} // namespace
} // namespace camtune::test
