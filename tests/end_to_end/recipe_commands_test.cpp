#include "tests/end_to_end/programs.h"

#include <QDir>
#include <csignal>

namespace camtune::test {
namespace {

QString textOfPdf(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", path, "-"});
    return finish(reader).out.simplified();
}

QStringList verdictsIn(const QJsonDocument& run) {
    QStringList verdicts;
    for (const QJsonValue step : run["steps"].toArray())
        verdicts << step["verdict"].toString();
    return verdicts;
}

void writeRecipe(const QByteArray& steps) {
    scratchFile("r.toml", "format = 1\ncamera = 'genicam'\n" + steps);
}

QJsonValue gainOf(const QString& port = "sim") {
    return jsonOf("--camera genicam --port " + port + " get Gain")["Gain"];
}

TEST(RecipeCommands, TheExamplePassesOnTheSimulatorAndLeavesItsRecord) {
    const QJsonDocument run = jsonOf("recipe run " + sourcePath("docs/examples/recipe.toml") +
                                     " --unit =A/1 --operator Night --records rec --yes");
    EXPECT_EQ(verdictsIn(run), QStringList(6, "pass"));
    const QString path = scratchPath(run["record"].toString());
    const QJsonDocument record = QJsonDocument::fromJson(contentOf(path));
    EXPECT_EQ(record["unit"].toString() + record["operator"].toString() + record["verdict"].toString(),
              "=A/1Nightpass");
    QProcess hash;
    hash.start("sha256sum", {sourcePath("docs/examples/recipe.toml")});
    EXPECT_EQ(record["recipe"]["sha256"], finish(hash).out.left(64));
    EXPECT_EQ(record["steps"][2]["limits"][3]["max"], 130);
    EXPECT_EQ(jsonOf("--source file:rec/" + record["picture"].toString() + " stats")["channels"],
              run["steps"][2]["result"]["channels"]);
    for (const char* part : {"PASS", "=A/1", "Night", "limit 50 to 130", "Signature"})
        EXPECT_THAT(textOfPdf(path.chopped(4) + "pdf"), Says(part));
    EXPECT_THAT(QString(contentOf(scratchPath("rec/records.csv"))), Says(",\"'=A/1\","));

    const QString camera = "--camera stc-spb881pcl ";
    jsonOf(camera + "simulator power-cycle");
    EXPECT_EQ(jsonOf(camera + "get Gain")["Gain"], 3);
    EXPECT_EQ(jsonOf(camera + "defects list")["defects"].toArray().size(), run["steps"][4]["result"]["added"].toInt());
    EXPECT_GT(run["steps"][4]["result"]["added"].toInt(), 0);
    const QJsonDocument history = jsonOf(camera + "history");
    EXPECT_EQ(history[0]["when"].toString() + history[1]["when"].toString() + history[0]["label"].toString(),
              "afterbefore=A/1");
    EXPECT_TRUE(jsonOf("--camera genicam history").array().empty());
}

TEST(RecipeCommands, AFaultyRecipeChangesNothingAndAFailedUnitIsNotStored) {
    for (const char* late : {"set Gian=1", "apply missing.toml", "defects detect --mode warm", "snap a.doc"}) {
        writeRecipe(QByteArray("[[step]]\ndo = 'set Gain=3'\n[[step]]\ndo = '") + late + "'");
        EXPECT_THAT(cli("recipe run r.toml --records rec"), Exits(2, "r.toml:6: ")) << late;
    }
    EXPECT_THAT(cli("--camera mt9v012 recipe run r.toml"), Exits(2, "r.toml:2: The file is for the camera"));
    EXPECT_EQ(gainOf(), 0);
    EXPECT_FALSE(QDir(scratchPath("rec")).exists());

    writeRecipe("[[step]]\ndo = 'set Gain=3'\n[[step]]\ndo = 'save p.toml'\n[[step]]\ndo = 'diff p.toml'\n"
                "[[step]]\ndo = 'check'\nlimits = { inconclusive = 0 }\n[[step]]\ndo = 'store'");
    for (int run = 0; run < 2; ++run) {
        const Outcome failed = cli("recipe run r.toml --records rec --json");
        EXPECT_EQ(failed.status, 1);
        EXPECT_EQ(verdictsIn(failed.json()), (QStringList{"pass", "pass", "pass", "fail", "skipped"}));
    }
    EXPECT_EQ(QDir(scratchPath("rec")).entryList({"SIM00001*.json"}).size(), 2);
    EXPECT_EQ(contentOf(scratchPath("rec/records.csv")).count('\n'), 3);
    EXPECT_TRUE(jsonOf("--camera genicam recover")["job"].isNull());
    jsonOf("--camera genicam simulator power-cycle");
    EXPECT_EQ(gainOf(), 0);
}

/// Runs a recipe on a served camera up to its instruction.
class AskingRecipe : public testing::Test {
protected:
    void SetUp() override {
        writeRecipe("[[step]]\ndo = 'set Gain=3'\n[[step]]\ndo = 'lut gamma 0.5'\n[[step]]\nask = 'Cap "
                    "it.'\n[[step]]\ndo = 'store'");
    }
    void begin() {
        launch(run, "camtune-cli", served.options + "recipe run r.toml --records rec --json");
        run.setReadChannel(QProcess::StandardError);
        for (QString said; !said.contains("Cap it.") && run.waitForReadyRead(patienceMs);)
            said += run.readAll();
    }
    static QString recordedVerdict() {
        const QDir folder(scratchPath("rec"));
        return QJsonDocument::fromJson(
                   contentOf(folder.filePath(folder.entryList({"*.json"}, QDir::Files, QDir::Time).at(0))))["verdict"]
            .toString();
    }

    Served served{"genicam"};
    QProcess run;
};

TEST_F(AskingRecipe, AnInterruptedRunIsRecordedAsSuchAndCanBeTakenBack) {
    const QJsonDocument table = jsonOf(served.options + "lut get");
    for (const int signal : {SIGINT, SIGKILL}) {
        begin();
        kill(static_cast<pid_t>(run.processId()), signal);
        EXPECT_EQ(finish(run).status, signal == SIGINT ? 3 : -1);
        EXPECT_EQ(recordedVerdict(), "interrupted");
        EXPECT_THAT(cli(served.options + "recipe run r.toml --yes"), Exits(2, "running a recipe"));
        EXPECT_EQ(jsonOf(served.options + "recover")["job"], "recipe run");
        EXPECT_EQ(jsonOf(served.options + "get Gain")["Gain"], 0);
        EXPECT_EQ(jsonOf(served.options + "lut get"), table);
    }
}

TEST_F(AskingRecipe, SettingsThatAreLostDuringAnInstructionAreNotStoredAsAPass) {
    begin();
    jsonOf(served.options + "reset");
    run.write("\n");
    const Outcome outcome = finish(run);
    EXPECT_EQ(outcome.status, 3);
    EXPECT_EQ(verdictsIn(outcome.json()), (QStringList{"pass", "pass", "fail", "skipped"}));
}

TEST(RecipeCommands, AMadeRecipePassesAnotherUnitAndItsReportTellsOfThePowerCycle) {
    jsonOf("--camera genicam set Gain=2 Width=640 Height=480");
    jsonOf("--camera genicam recipe make r.toml --power-test");
    EXPECT_THAT(cli("--camera genicam recipe make r.toml"), Exits(2, "is there already"));
    scratchFile("r.toml", contentOf(scratchPath("r.toml")) + "\n[[step]]\ndo = 'report a.pdf'\n");
    EXPECT_EQ(jsonOf("--port sim#1 recipe run r.toml --yes --unit Top")["verdict"], "pass");
    EXPECT_EQ(gainOf("sim#1"), 2);
    for (const char* part :
         {"Top · SIM00002", "were seen to survive a power cycle", "Trigger Mode", "Serial link Passed"})
        EXPECT_THAT(textOfPdf(scratchPath("a.pdf")), Says(part));

    jsonOf("--camera genicam report b.pdf");
    EXPECT_THAT(textOfPdf(scratchPath("b.pdf")), testing::AllOf(Says("not seen to survive"), Says("are not stored")));
    const Outcome unstored = cli("--camera genicam power-test");
    EXPECT_EQ(unstored.status, 1);
    EXPECT_THAT(unstored.out, Says("Width = 640"));
}

TEST(RecipeCommands, APowerTestWithoutAPowerCycleProvesNothingAndChangesNothing) {
    const Served served("genicam");
    QProcess test;
    launch(test, "camtune-cli", served.options + "power-test");
    test.write("\n");
    const Outcome outcome = finish(test);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.out, Says("does not seem to have been switched off"));
    EXPECT_EQ(jsonOf(served.options + "get Gain")["Gain"], 0);
    EXPECT_TRUE(jsonOf(served.options + "recover")["job"].isNull());
}

TEST(RecipeCommands, ASpareTakesTheSettingsOfABackupWithoutForce) {
    jsonOf("--camera genicam set Gain=4");
    jsonOf("--camera genicam defects add 5,6");
    jsonOf("--camera genicam store --label Top");
    const QString spare = "--camera genicam --port sim#1 ";
    const QString file = jsonOf("history")[0]["file"].toString();
    EXPECT_THAT(cli(spare + "restore " + file), Exits(2, "--settings-only"));
    jsonOf(spare + "set Gain=9");
    jsonOf(spare + "restore --settings-only " + file);
    EXPECT_THAT(QString(contentOf(jsonOf("history")[2]["file"].toString())), Says(R"("Gain[All]" = "9")"));
    EXPECT_TRUE(jsonOf(spare + "recover")["job"].isNull());
    jsonOf(spare + "simulator power-cycle");
    EXPECT_EQ(gainOf("sim#1"), 4);
    EXPECT_TRUE(jsonOf(spare + "defects list")["defects"].toArray().empty());
    const QJsonValue newest = jsonOf("history")[0];
    EXPECT_EQ(newest["serial"].toString() + newest["label"].toString(), "SIM00002Top");
}

TEST(RecipeCommands, TheReportHasABaslersTriggerSourceAndLines) {
    SKIP_WITHOUT_DATA();
    jsonOf("--camera \"" + makersFile("basler") + "\" --source none report a.pdf");
    for (const char* part : {"Trigger Source [FrameStart]", "Trigger Mode [FrameStart] Off", "[Line2]"})
        EXPECT_THAT(textOfPdf(scratchPath("a.pdf")), Says(part));
}

} // namespace
} // namespace camtune::test
