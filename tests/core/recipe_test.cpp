#include "core/base/files.h"
#include "core/imaging/resample.h"
#include "core/recipes/recipe.h"
#include "core/storage/backup_history.h"
#include "tests/support/bench.h"

#include <QJsonDocument>

namespace camtune::test {
namespace {

Result<std::shared_ptr<const Recipe>> recipeOf(const QByteArray& steps) {
    return readRecipe(scratchFile("r.toml", "format = 1\n" + steps));
}

TEST(Recipe, AMistakeGetsItsLine) {
    for (const auto& [steps, message] : {
             std::pair{"", "r.toml:1: This is no recipe"},
             {"[[step]]\nname = 'x'", "r.toml:2: A step must have either"},
             {"[[step]]\ndo = 'stats'\nask = 'x'", "r.toml:2: A step must have either"},
             {"[[step]]\ndo = 'stats'\n[[step]]\ndo = 'stroe'", "r.toml:5: \"stroe\" is no command"},
             {"[[step]]\ndo = 'recipe run r.toml'", "r.toml:3: \"recipe\" is no command"},
             {"[[step]]\ndo = 'stats; rm x'", "r.toml:3: \"stats;\" is no command"},
             {"[[step]]\ndo = 'stats --port /dev/null'", "r.toml:3: "},
             {"[[step]]\ndo = 'stats --help'", "r.toml:3: A request for help"},
             {"[[step]]\ndo = \"apply C:\\z.toml\"", "such as a path, in single quotes"},
             {"[[step]]\ndo = \"apply C:\\Users\\z.toml\"", "such as a path, in single quotes"},
             {"[[step]]\ndo = 'defects'", "r.toml:3: "},
             {"[[step]]\ndo = 'apply \"a b'", "r.toml:3: A quotation mark"},
             {"[[step]]\ndo = 'stats'\nlimits = { width = [9, 2] }", "r.toml:4: The limit width"},
             {"[[step]]\ndo = 'stats'\nlimits = { width = [2] }", "r.toml:4: The limit width"},
             {"[[step]]\ndo = 'stats'\nlimit = { width = 2 }", "r.toml:4: "},
             {"[[step]]\nask = 'x'\nlimits = { width = 2 }", "r.toml:4: Only a step with"},
         })
        EXPECT_THAT(recipeOf(steps), IsRefused(message)) << steps;
    EXPECT_THAT(recipeOf(QByteArray("[[step]]\nask = 'x'\n").repeated(5001)), IsRefused("at most 5000 steps"));
}

TEST(Recipe, WordsAreSplitWithoutAShell) {
    EXPECT_EQ(must(splitWords(R"( set  Name="a b" 'c "d"' Bob's $HOME `x` a\b "")")),
              (QStringList{"set", "Name=a b", "c \"d\"", "Bob's", "$HOME", "`x`", "a\\b", ""}));
    EXPECT_EQ(must(recipeOf("[[step]]\ndo = 'apply \"a b.toml\"'"))->steps.at(0).paths,
              QStringList{scratchPath("a b.toml")});
}

TEST(Recipe, APathMayHaveTheBackslashesOfWindows) {
    const QString preset = scratchFile("presets/line 3.toml", "");
    EXPECT_EQ(must(recipeOf(R"([[step]]
do = 'apply "presets\line 3.toml"')"))
                  ->steps.at(0)
                  .paths,
              QStringList{preset});
}

TEST(Recipe, ALimitIsARangeOrOneValueAndOneThatNamesNothingIsMissed) {
    const QJsonValue figures = QJsonDocument::fromJson(R"({"channels": {"Mono": {"mean": 14.0004}}, "format": "Mono8",
        "defects": [1, 2, 3], "none": null, "on": true, "checks": [{"id": "link", "result": "passed"}]})")
                                   .object();
    const auto judged = [&](const QByteArray& limit) {
        return judge(must(recipeOf("[[step]]\ndo = 'stats'\nlimits = {" + limit + "}"))->steps.at(0).limits.at(0),
                     figures);
    };
    for (const char* met :
         {"'channels.Mono.mean' = [2, 15]", "channels.mono.MEAN = 14.0004", "format = 'mono8'", "defects = [0, 3]",
          "defects = 3", "'defects.1' = 2", "on = true", "'checks.link.result' = 'passed'"})
        EXPECT_TRUE(judged(met).isMet) << met;
    for (const char* missed : {"defects = [0, 2]", "format = [0, 9]", "format = 0", "none = 0", "none = [0, 1]",
                               "on = 1", "channels = [0, 9]", "defects = '3'", "'checks..result' = 'passed'"})
        EXPECT_FALSE(judged(missed).isMet) << missed;
    EXPECT_EQ(judged("'channels.Mono.mean' = [2, 14]").explain(),
              "channels.Mono.mean is 14.0004, and must be 2 to 14.");
    EXPECT_EQ(judged("'channels.R.mean' = [2, 14]").explain(), "The result has no figure channels.R.mean.");
}

TEST(Recipe, TheFirstFormatOpens) {
    const auto recipe = must(readRecipe(sourcePath("tests/samples/format-1/recipe.toml")));
    EXPECT_EQ(recipe->name + recipe->camera, "Line 3, top camerastc-spb881pcl");
    ASSERT_EQ(recipe->steps.size(), 6U);
    EXPECT_EQ(recipe->steps[2].limits.size(), 4U);
    EXPECT_EQ(recipe->steps[3].instruction, "Put the lens cap on.");
}

TEST(BackupHistory, ItIsInOrderOfTimeAndAUnitKeepsItsLabel) {
    const auto put = [](KeptBackup::Moment moment, const QString& name, const QByteArray& text) {
        must(makeFolder(backupFolder(moment)));
        must(writeFile(backupFolder(moment) + '/' + name, text + "\n[live]\n"));
    };
    put(KeptBackup::Moment::Before, "a.toml", "camera='x'\nserial_number='7'\ncreated='2026-01-02T10:00:00+09:00'");
    put(KeptBackup::Moment::After, "b.toml",
        "camera='x'\nserial_number='7'\nlabel='Top'\ncreated='2026-01-02T03:00:00Z'");
    put(KeptBackup::Moment::After, "c.toml", "camera='x'\nserial_number='8'\ncreated='2026-01-02T02:00:00Z'");
    put(KeptBackup::Moment::Before, "d.toml", "camera=");
    const BackupHistory history = readBackupHistory(nullptr);
    QStringList seen;
    for (const KeptBackup& kept : history.entries)
        seen << kept.path.right(6) + kept.label;
    EXPECT_EQ(seen, (QStringList{"b.tomlTop", "c.toml", "a.tomlTop"}));
    EXPECT_THAT(history.mistakes, testing::ElementsAre(Says("d.toml:1")));
}

TEST(ReferencePicture, ItKeepsEachColoursValuesAtAnySize) {
    const Frame frame = makeFrame({{2600, 10}, {Colours::BayerGR, 12}, 0},
                                  [](int x, int y, int) { return 1000 * (x % 2) + 2000 * (y % 2) + 7; });
    const Frame small = reduced(frame);
    EXPECT_EQ(small.layout.size, QSize(866, 2));
    EXPECT_EQ(resampled(small, frame.layout.size).data, frame.data);
}

} // namespace
} // namespace camtune::test
