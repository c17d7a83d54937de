#include "core/drivers/text/frames.h"
#include "core/rig/catalog.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "tests/support/text_bench.h"

#include <rapidcheck/gtest.h>

// The kinds of numbers, frames and settings that a description can express.
namespace camtune::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using Kind = NumberForm::Kind;

QString latin1(const QString& hexText) {
    return QString::fromLatin1(QByteArrayView(bytesOf(hexText)));
}

QString ownCamera(const QByteArray& rest) {
    return scratchFile("own.toml",
                       "format = 3\nid = 'own'\nname = 'Own'\nsensor = { width = 64, height = 48, colour = 'Mono' }\n"
                       "identity = [{ read = 'ID', read_reply = \"{value}\\r\", is = 'OWN' }]\n" +
                           rest);
}

const QByteArray plainLink =
    "link = { protocol = 'text', bauds = [9600], terminator = \"\\r\", write = '{command}={value}', "
    "write_reply = \"OK\\r\", read = '{command}?', read_reply = \"{value}\\r\" }\n";

TEST(NumberForms, EachIsWrittenAndReadAsWorkedOutByHand) {
    for (const auto& [form, code, text] : std::vector<std::tuple<NumberForm, Raw, QString>>{
             {{.width = 4}, 46, "0046"},
             {{.width = 2}, -5, "-05"},
             {{.width = 3, .isSigned = true}, 7, "+007"},
             {{.width = 2, .places = 3}, 1500, "01.500"},
             {{.places = 3}, 1500, "1.5"},
             {{.base = 16}, 46, "2E"},
             {{.base = 16, .width = 3, .lowerCase = true}, 46, "02e"},
             {{.base = 16, .width = 2, .isSigned = true}, -128, "80"},
             {{.base = 8, .width = 3}, 46, "056"},
             {{.base = 2, .width = 8}, 46, "00101110"},
             {{.base = 36}, 46, "1A"},
             {{.kind = Kind::Bytes, .width = 3, .separator = {}}, 0x012345, latin1("01 23 45")},
             {{.kind = Kind::Bytes, .width = 2, .lowFirst = true, .isSigned = true, .separator = {}},
              -2,
              latin1("FE FF")},
             {{.kind = Kind::Bytes, .width = 6, .isSigned = true, .separator = {}}, -256, latin1("FF FF FF FF FF 00")},
             {{.kind = Kind::Float, .width = 4, .separator = {}, .places = 1}, -15, latin1("BF C0 00 00")},
             {{.words = {"f", "F"}}, 1, "F"}}) {
        EXPECT_EQ(form.format(code), text);
        EXPECT_EQ(form.parse(text), Numbers{code}) << text.toStdString();
        EXPECT_TRUE(form.canHold(code)) << text.toStdString();
    }
    EXPECT_EQ(NumberForm::hexadecimal(3).parse("0007FF010"), (Numbers{0, 2047, 16}));
    EXPECT_EQ(NumberForm::hexadecimal(3).parse("0007F"), std::nullopt);
    EXPECT_EQ((NumberForm{.kind = Kind::Float, .width = 4, .separator = {}}).parse(latin1("7F C0 00 00")),
              std::nullopt);
    EXPECT_FALSE(NumberForm::hexadecimal(2).canHold(256));
    EXPECT_FALSE(NumberForm{.width = 2}.canHold(100));
    EXPECT_FALSE((NumberForm{.width = 2, .separator = {}}).canHold(-5));
}

RC_GTEST_PROP(Frames, OneIsRecognisedOnlyOnceItIsWholeAndNotWithAByteChanged, ()) {
    using State = Framing::Match::State;
    const Framing framing{.check = *rc::gen::element(Framing::Check::Xor, Framing::Check::Sum,
                                                     Framing::Check::InvertedSum, Framing::Check::NegatedSum)};
    const Template form = must(Template::parse("{01}{begin}{14}{length}{value}{end}{check}{03}",
                                               {Hole::Begin, Hole::End, Hole::Length, Hole::Value, Hole::Check}));
    const QString value = QString::fromLatin1(QByteArrayView(*rc::gen::nonEmpty<std::vector<char>>()));
    const qsizetype width = *rc::gen::arbitrary<bool>() ? value.size() : 0;
    QString frame = framing.fill(form, {{Hole::Value, value}}, width);
    RC_ASSERT(framing.match(form, frame, width).fields.at(Hole::Value) == value);
    const auto place = *rc::gen::inRange<qsizetype>(0, frame.size());
    RC_ASSERT(framing.match(form, frame.left(place), width).state == State::Begun);
    frame[place] = QChar(frame[place].unicode() ^ *rc::gen::inRange(1, 256));
    RC_ASSERT(framing.match(form, frame, width).state != State::Whole);
}

TEST(Frames, TheSampleOfFormat3SpeaksAsWorkedOutByHand) {
    Bench bench(sourcePath("tests/samples/format-3/frames.toml"));
    EXPECT_EQ(bench.ask("AA 01 02 60 9D"), bytesOf("AA 04 00 00 FE FE"));
    must(bench.set("Gain=513 BlackLevel=-100 ReverseX=on"));
    EXPECT_THAT(bench.sent, testing::IsSupersetOf({bytesOf("AA 03 01 10 02 01 E9"), bytesOf("AA 02 01 11 9C 50")}));
    EXPECT_EQ(bench.ask("AA 01 02 60 9D"), bytesOf("AA 04 10 00 9C 50"));
    EXPECT_EQ(must(storeSettings(bench.camera(), {}, bench.safety)).userSet, "UserSet2");
    EXPECT_EQ(bench.storedState(), bench.liveState());
    EXPECT_THAT(storeSettings(bench.camera(), {.userSet = "1"}, bench.safety), IsRefused("one of: UserSet2"));
}

TEST(UnreadableSettings, OneIsReportedAsWrittenAndNeverAsRead) {
    Bench bench(sourcePath("tests/samples/format-3/frames.toml"));
    const Feature& pattern = *must(bench.features->require("TestPattern"));
    QStringList leftOut;
    EXPECT_EQ(must(capturePreset(bench.camera(), {}, leftOut)).features.size(), 3U);
    must(bench.camera().backUp());
    EXPECT_EQ(bench.camera().drainWarnings().filter("does not tell them: TestPattern").size(), 1);

    EXPECT_THAT(must(bench.set("TestPattern=Ramp Gain=5")).warnings,
                ElementsAre("TestPattern was written, but cannot be read back."));
    EXPECT_EQ(bench.textValues().at("13").front(), 1);
    const Preset preset = must(capturePreset(bench.camera(), {}, leftOut));
    EXPECT_THAT(preset.features, Contains(Assignment{&pattern, 1}));

    must(bench.connect());
    must(bench.camera().readAll(Ask::Again));
    EXPECT_EQ(bench.camera().settings()[pattern].value, std::nullopt);
    EXPECT_EQ(must(comparePreset(bench.camera(), preset)).size(), 1U);
    // To read a set for the backup would load it, and so lose the value.
    const StoreReport report = must(storeSettings(bench.camera(), {}, bench.safety));
    EXPECT_FALSE(report.verified);
    EXPECT_EQ((report.warnings + bench.camera().drainWarnings()).filter("has changed them: TestPattern").size(), 1);
    EXPECT_EQ(bench.textValues(Page::PowerOn).at("13").front(), 1);
    EXPECT_EQ(bench.textValues().at("13").front(), 1);
    must(bench.camera().reset());
    EXPECT_EQ(bench.textValues().at("13").front(), 0);
}

TEST(UnreadableSettings, OneIsNotWrittenIfAnotherValueOfTheChangeIsRefused) {
    Bench bench(sourcePath("tests/samples/format-3/frames.toml"));
    EXPECT_THAT(bench.set("TestPattern=Ramp Gain=5000"), IsRefused("Gain"));
    EXPECT_EQ(bench.textValues().at("13").front(), 0);
}

/// A camera of `plainLink` that takes any value. Each set is a copy of all.
struct PlainCamera {
    using Values = std::map<QByteArray, QByteArray>;

    std::optional<QByteArray> operator()(const QByteArray& heard) {
        const QByteArray line = heard.trimmed();
        if (!heard.endsWith('\r'))
            return std::nullopt;
        if (line == "ID" || line.endsWith('?'))
            return (line == "ID" ? "OWN" : live.at(line.chopped(1))) + '\r';
        if (line.contains('='))
            live.at(line.split('=').front()) = line.split('=').back();
        else
            line.startsWith("SAVE") ? sets[line.right(1)] = live : live = sets.at(line.right(1));
        return "OK\r";
    }

    Values live;
    std::map<QByteArray, Values> sets{{"1", live}, {"2", live}};
};

const QByteArray gainAndSets = "user_sets = { sets = [1, 2], save = 'SAVE {set}', load = 'LOAD {set}' }\n"
                               "features.Gain = { type = 'integer', command = 'G', range = [0, 100] }\n";

TEST(DescribedKinds, AResetLeavesTheBitsThatNoFeatureHas) {
    PlainCamera camera{{{"R", "212"}}};
    Bench bench(ownCamera(plainLink + "features.Flag = { type = 'boolean', command = 'R', bits = 7, default = 0 }"));
    script(bench, Script(std::ref(camera)));
    must(bench.camera().reset());
    EXPECT_EQ(camera.live["R"], "84");
}

TEST(DescribedKinds, AValueThatTheCameraKeepsButObjectsToFailsAChangeOfSeveral) {
    PlainCamera camera{{{"W", "10"}, {"G", "0"}, {"S", "0"}}};
    Bench bench(ownCamera(plainLink + gainAndSets +
                          "features.Width = { type = 'integer', command = 'W', range = [1, 64], status = 'S' }"));
    script(bench, Script([&](const QByteArray& heard) {
               camera.live["S"] = camera.live["W"] == "64" ? "128" : "0";
               return camera(heard);
           }));
    EXPECT_THAT(bench.set("Width=64 Gain=3"), FailsWith(ErrorKind::Refused, "Nothing has changed"));
    EXPECT_EQ(camera.live["W"], "10");
}

TEST(DescribedKinds, ALiveValueOutsideTheDescribedRangeSurvivesAStore) {
    PlainCamera camera{{{"G", "5"}}};
    camera.live["G"] = "200";
    Bench bench(ownCamera(plainLink + gainAndSets));
    script(bench, Script(std::ref(camera)));
    must(storeSettings(bench.camera(), {}, bench.safety));
    EXPECT_EQ(camera.live["G"], "200");
    EXPECT_EQ(camera.sets["1"]["G"], "200");
}

TEST(DescribedKinds, APowerOnSetThatIsOnlyGuessedIsNamedAndTheBackupKeepsTheLiveSettings) {
    PlainCamera camera{{{"G", "5"}}};
    camera.live["G"] = "30";
    Bench bench(ownCamera(plainLink + gainAndSets));
    script(bench, Script(std::ref(camera)));
    const StoreReport report = must(storeSettings(bench.camera(), {}, bench.safety));
    EXPECT_EQ((report.warnings + bench.camera().drainWarnings()).filter("taken the nearest, UserSet1").size(), 1);
    must(bench.set("Gain=40"));
    must(bench.camera().restore(must(readBackup(*bench.features, bench.backupPaths.front())), bench.safety));
    EXPECT_EQ(camera.live["G"], "30");
    EXPECT_EQ(camera.sets["1"]["G"], "5");
}

TEST(DescribedKinds, AChoiceOfThePowerOnSetThatCannotBeReadBackIsNotVerified) {
    PlainCamera camera{{{"G", "5"}, {"BOOT", "1"}}};
    Bench bench(ownCamera(plainLink + QByteArray(gainAndSets).replace("load =", "choose = 'BOOT={set}', load =")));
    script(bench, Script(std::ref(camera)));
    EXPECT_FALSE(must(storeSettings(bench.camera(), {.userSet = "2"}, bench.safety)).verified);
    EXPECT_EQ(camera.live["BOOT"], "2");
}

TEST(DescribedKinds, ALabelAtTheStartOfALineGoesBeforeTheEndOfALongerOne) {
    const Template form = must(Template::parse("{any}Gain: {value}\r{any}OK>", {Hole::Any, Hole::Value}));
    EXPECT_EQ(form.match("Digital Gain: 7\r  Gain: 2\rOK>").value().at(Hole::Value), "2");
    EXPECT_EQ(form.match("Analog Gain: 7\rOK>").value().at(Hole::Value), "7");
}

TEST(DescribedKinds, ChoicesMayBeSeparateCommandsAndBeReadFromAPackedReport) {
    const QString path = ownCamera(plainLink + R"(
        [features.TriggerMode]
        type = "choice"
        command = "mode"
        write = "{value}"
        words = ["nm", "am"]
        choices = { Off = 0, On = 1 }
        read = "RM"
        read_words = []
        read_form = { base = 16, digits = 2 }
        report = { start = 4, bits = 7 }
        [features.Gain]
        type = "integer"
        command = "G"
        form = { base = 16, digits = 3 }
        range = [0, 1023]
        read = "RM"
        report = { start = 1 })");
    Bench bench(path);
    must(bench.set("TriggerMode=On Gain=16"));
    EXPECT_THAT(takeSent(bench, "RM"), ElementsAre("ID\r", "ID\r", "ID\r", "am\r", "G=010\r"));
    EXPECT_EQ(say(bench, "RM\r"), "01080\r");
    script(bench, std::map<QByteArray, QByteArray>{{"ID\r", "OWN\r"}, {"RM\r", "3ff7F99\r"}});
    EXPECT_EQ(shownValue(bench, "Gain") + shownValue(bench, "TriggerMode"), "1023Off");
}

TEST(DescribedKinds, ACameraMayHaveNoLineEndNoAcknowledgementAndCommandsThatDifferOnlyInCase) {
    Bench bench(ownCamera(R"(
        [link]
        protocol = "frames"
        bauds = [9600]
        write = ":{command}{value}"
        write_reply = ""
        error_reply = "{15}"
        read = ":{command}?"
        read_reply = "{value}\r"
        [features]
        Shutter = { type = "choice", command = "h", form = { digits = 1 }, choices = { Free = 0, Pulse = 1, Timer = 2 } }
        Edge = { type = "choice", command = "H", form = { digits = 1 }, choices = { Rising = 0, Falling = 1 } }
        OffsetX = { type = "integer", command = "d", form = { base = 16, digits = 3 }, position = 1, range = [0, 32] }
        Width = { type = "integer", command = "d", position = 2, range = [8, 64] })"));
    must(bench.set("Shutter=Timer Edge=Falling Width=26"));
    EXPECT_THAT(takeSent(bench).filter(":"), ElementsAre(":h2", ":H1", ":d00001A"));
    const Backup backup = must(bench.camera().backUp());
    must(writeBackup(*bench.features, backup, scratchPath("backup.toml")));
    EXPECT_EQ(must(readBackup(*bench.features, scratchPath("backup.toml"))), backup);
    bench.simulator->switchOff();
    EXPECT_THAT(bench.set("Edge=Rising"), FailsWith(ErrorKind::NoAnswer, "does not answer"));
}

TEST(DescribedKinds, AWriteThatIsRepeatedInItsReplyIsNoEchoAlsoBehindAnAdapterThatEchoes) {
    for (const bool echoes : {false, true}) {
        sim::Options options;
        options.adapterEcho = echoes;
        Bench bench(ownCamera(QByteArray(plainLink).replace("OK", "{command}={value}") +
                              "features.Gain = { type = 'integer', command = 'G', range = [0, 9] }"),
                    options);
        must(bench.set("Gain=3"));
        EXPECT_EQ(bench.camera().driver().line().faults(), 0U);
    }
}

TEST(DescribedKinds, TheExamplesWorkOnTheSimulatorsThatAreMadeFromThem) {
    Bench hamamatsu(sourcePath("docs/examples/hamamatsu-c9300.toml"));
    must(hamamatsu.set("TriggerMode=On ExposureTime=250"));
    EXPECT_EQ(say(hamamatsu, "?AET\r"), "AET 0.000250\r");
    Bench spyder(sourcePath("docs/examples/dalsa-spyder3.toml"));
    must(spyder.set("GainTap2=-3.5 ExposureTime=50"));
    must(storeSettings(spyder.camera(), {}, spyder.safety));
    EXPECT_EQ(spyder.textValues(Page::PowerOn).at("sag 2").front(), -35);
}

TEST(Doubts, RepliesThatFitButWouldMisleadAreNamed) {
    const QByteArray features = "[features]\nA = { type = 'integer', command = 'A', range = [0, 999] }\n"
                                "B = { type = 'integer', command = 'B', range = [0, 999] }\n";
    const auto doubts = [&](const QByteArray& link, const QByteArray& a, const QByteArray& b) {
        Bench bench(ownCamera(link + features));
        script(bench, std::map<QByteArray, QByteArray>{{"ID\r", "OWN\r"}, {"A?\r", a + '\r'}, {"B?\r", b + '\r'}});
        return must(bench.camera().driver().doubts());
    };
    const QByteArray loose = QByteArray(plainLink).replace("\"{value}", "\"{last_number}");
    EXPECT_THAT(doubts(plainLink, "12", "0"), IsEmpty());
    EXPECT_THAT(doubts(plainLink, "31(0x1F)", "0"), IsEmpty());
    EXPECT_THAT(doubts(plainLink, "0046", "7"), ElementsAre(Says("A: \"0046\" is padded")));
    EXPECT_THAT(doubts(loose, "5", "GAIN 2E"), ElementsAre(Says("B: \"2E\" in its reply looks hexadecimal")));
    EXPECT_THAT(doubts(loose, "12 >0", "7 >0"),
                ElementsAre(Says("same reply, so it may be a status or an error, and not their value: A, B.")));
    EXPECT_THAT(doubts(plainLink, "0046", "2E"), ElementsAre(Says("padded")))
        << "a reply that does not fit hides no other";
}

TEST(DescribedKinds, AMistakeIsRefusedWithItsRemedy) {
    const QByteArray a = "[features.A]\ntype = 'integer'\ncommand = 'A'\nrange = [0, 300]\n";
    for (const auto& [text, words] : std::vector<std::pair<QByteArray, QString>>{
             {plainLink + a + "form = { base = 16, digits = 2 }", "The code 300 cannot be written"},
             {plainLink + a + "words = ['N', 'E']", "or has no word"},
             {plainLink + a + "form = { bytes = 2 }", "need protocol = \"frames\""},
             {plainLink + a + "form = { base = 16 }\nplaces = 1", "Only a decimal number"},
             {plainLink + a + "report = { start = 3 }", "needs a form"},
             {plainLink + a + "write_only = true\nposition = 2", "its command to itself"},
             {plainLink + a + "[user_sets]\nsave = 'S{set}'\nload = 'L{set}'", "\"sets\" is missing"},
             {plainLink + a + "[user_sets]\nsets = [1, 2]\nsave = 'S'\nload = 'L{set}'", "needs {set}"},
             {plainLink + a + "[user_sets]\nsets = [1, 2]\nsave = 'S{set}'", "\"load\" is missing"},
             {"link = { protocol = 'frames', bauds = [9600], write = '{command}{value}', write_reply = '{06}', read = "
              "'{command}', read_reply = '{value}{03}' }\n" +
                  a,
              "The end of this value cannot be told"}})
        EXPECT_THAT(readDescription(ownCamera(text)), IsRefused(words)) << text.toStdString();
}

} // namespace
} // namespace camtune::test
