#include "core/base/files.h"
#include "core/rig/catalog.h"
#include "core/storage/power_on.h"
#include "tests/support/bench.h"

#include <QRegularExpression>
#include <rapidcheck/gtest.h>

namespace camtune::test {
namespace {

using testing::ElementsAre;

/// All the TOML of the tutorial, in its order.
QByteArray tutorialDescription() {
    QString text;
    const QRegularExpression block("```toml\n(.*?)```", QRegularExpression::DotMatchesEverythingOption);
    for (auto blocks = block.globalMatch(contentOf(sourcePath("docs/manual/adding-a-camera.md"))); blocks.hasNext();)
        text += blocks.next().captured(1) + '\n';
    return text.toUtf8();
}

TEST(TextDescriptions, TheTutorialsCameraWorks) {
    Bench bench(scratchFile("acme.toml", tutorialDescription()));
    must(bench.set("ExposureTime=40ms Gain=6 PixelFormat=Mono12", Adjust::Yes));
    QStringList writes;
    for (const Bytes& request : bench.sent)
        if (const QString line = QString::fromLatin1(QByteArrayView(request)); !line.contains("GET"))
            writes << line;
    EXPECT_THAT(writes, ElementsAre("SET PERIOD 4010\r", "SET EXP 4000\r", "SET GAIN 60\r", "SET BITS 12\r"));
    must(writeGammaTable(bench.camera(), *GammaTable::power(*bench.features->tableShape, 0.5)));
    EXPECT_EQ(bench.trueTable()->steps[16], 2048);
    must(bench.camera().defects()->add(std::array{SensorPoint{5, 6}, SensorPoint{7, 8}}));
    must(bench.camera().defects()->remove(std::array{SensorPoint{5, 6}}));
    EXPECT_THAT(bench.readout().corrected, ElementsAre(QPoint(7, 8)));
    must(storeSettings(bench.camera(), {}, bench.safety));
    EXPECT_EQ(bench.storedState(), bench.liveState());
    EXPECT_EQ(bench.picture().format().depth, 12);
}

TEST(TextDescriptions, AMistakeIsReportedWithItsLineAndTheRemedy) {
    const QByteArray head = "format = 2\nid = 'own'\nextends = 'jai-sw-4000m.toml'\n";
    const QByteArray a = "[features.A]\ntype = 'integer'\nrange = [0, 9]\n";
    for (const auto& [text, line, words] : std::vector<std::tuple<QByteArray, int, QString>>{
             {"link.terminator = '\\r'", 4, "double quotes"},
             {"link.read_reply = '{value}\\r\\n'", 4, "double quotes"},
             {"link.read_reply = '{command}={value}'", 4, "must end in fixed text"},
             {"link.read_reply = \"OK\\r\"", 4, "needs {value} or {last_number}"},
             {"link.write = '{command}={val}'", 4, "These can: {command}, {value}"},
             {"link.write = '{command}'", 4, "needs {value}"},
             {"link.write = \"{command}={value}\\r\\n\"", 4, "cannot hold the character ⟨CR⟩"},
             {"link.protocol = 'txt'", 4, "sentech, text"},
             {a + "command = \"A=1\\r\\nCRS00\"", 7, "one command at a time"},
             {a + "command = 'SS'", 7, "is forbidden by the pattern"},
             {a + "command = 'GA'", 7, "its position or its bits"},
             {"[features.A]\ntype = 'text'\ncommand = 'X'\nread_reply = \"{last_number}\\r\"", 4,
              "a read_reply of its own"},
             {a + "comand = 'X'", 7, "misspelling"},
             {a + "command = 'X'\ndefault = 10", 4, "out of range"},
             {a + "command = 'X'\naffects = ['B']", 8, "Unknown feature"},
             {a + "command = 'X'\nbits = '1-2'", 8, "\"7:6\""},
             {"[features.A]\ntype = 'integer'\ncommand = 'X'", 4, "\"range\" is missing"},
             {"[[forbidden]]\nmatch = '(a'\nmessage = ''", 5, "no regular expression"},
             {"[[identity]]\ncommand = 'MD'", 4, "either is or contains"},
             {"user_sets.factory = 1", 4, "must not be one of those"},
             {"baud_change.codes = [1]", 4, "one code for each"},
             {"gamma_table.block = 100", 4, "multiple of block"}}) {
        const QString path = scratchFile("own.toml", head + text);
        EXPECT_THAT(readDescription(path),
                    testing::AllOf(IsRefused(QString("%1:%2: ").arg(path).arg(line)), IsRefused(words)));
    }
}

RC_GTEST_PROP(TextDescriptions, ADamagedFileIsReadOrRefusedWithItsLine, ()) {
    QByteArray text = tutorialDescription();
    for (int damage = *rc::gen::inRange(1, 4); damage > 0; --damage)
        text[*rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, text.size()))] =
            *rc::gen::resize(100, rc::gen::arbitrary<char>());
    const auto read = readDescription(scratchFile("damaged.toml", text));
    RC_ASSERT((read || read.error().message.contains(QRegularExpression(R"(damaged\.toml:\d+: )"))));
}

} // namespace

} // namespace camtune::test
