#include "core/base/files.h"
#include "core/drivers/described/description_reader.h"
#include "core/rig/catalog.h"
#include "tests/support/bench.h"

#include <QRegularExpression>
#include <rapidcheck/gtest.h>

namespace camtune::test {
namespace {

/// Twelve lines, so that a case's own start at 13.
const QByteArray descriptionHead = R"(format = 1
id = "own"
name = "Own"
link = { protocol = "sentech", bauds = [9600], probe = "10" }
sensor = { width = 64, height = 48, colour = "Mono" }
[registers]
10 = { default = 5, zero = 0x80 }
11 = { default = 0 }
[features.A]
type = "integer"
bits = "10[3:0]"

)";

TEST(Descriptions, ALabelThatOthersShareGetsItsCategory) {
    const RegisterMapPtr camera = must(findRegisterMap("xiimus-4096ct"));
    EXPECT_EQ(labelOf(*camera, *camera->featureNamed("DigitalGainRed")), "Digital gain › Red");
    EXPECT_EQ(labelOf(*camera, *camera->featureNamed("ExposureControlSource")), "Control signal");
}

TEST(Descriptions, AMistakeIsReportedWithFileAndLine) {
    must(readDescription(scratchFile("own.toml", descriptionHead)));
    const QByteArray b = "[features.B]\ntype = 'integer'\n";
    for (const auto& [text, line, words] : std::vector<std::tuple<QByteArray, int, QString>>{
             {"unit = µs", 13, "Not valid TOML"},
             {"colour = 1", 13, "Unknown key \"colour\""},
             {"range = [6, 9]", 9, "The default of A, 5, is out of range: 6 to 9"},
             {"range = [0, 16]", 13, "from 0 to 15"},
             {"max = 'B + 1'", 13, "Unknown feature \"B\""},
             {"max = 3", 13, "The defaults break this rule"},
             {"value = 'raw +'", 13, "not valid"},
             {"value = 'raw * 0,5'", 13, "stray comma"},
             {"available = 'A = 1'", 13, "single \"=\""},
             {"level = 'wizard'", 13, "beginner, expert, guru"},
             {"value = 'B'\n" + b + "value = 'A'", 13, "circular: A → B → A"},
             {b + "bits = '10[4:3]'", 15, "B overlap those of A"},
             {b + "bits = '10[7]'", 15, "always zero"},
             {b + "bits = '11[8]'", 15, "names no bits"},
             {b + "bits = '12'", 15, "12 is not listed"},
             {b + "bits = 'other:11'", 15, "no address space"},
             {b + "bitz = '11'", 15, "misspelling"},
             {"[features.B]\ntype = 'choice'\nbits = '11'\nchoices = { X = 0, Y = 0 }", 16, "same code"},
             {"[[rules]]\nrequire = 'A.Big == 1'\nmessage = ''", 14, "no choice \"Big\""},
             {"[gamma_table]\nfirst = '10'", 13, "12 is not listed"}}) {
        const QString path = scratchFile("own.toml", descriptionHead + text);
        EXPECT_THAT(readDescription(path),
                    testing::AllOf(IsRefused(QString("%1:%2: ").arg(path).arg(line)), IsRefused(words)));
    }
}

TEST(Descriptions, AMistakeInABaseNamesTheBaseAndACircleIsRefused) {
    const QString base = scratchFile("a.base.toml", descriptionHead + "colour = 1");
    EXPECT_THAT(readDescription(scratchFile("b.toml", "format = 1\nid = 'b'\nextends = 'a.base.toml'")),
                IsRefused(base + ":13: "));
    EXPECT_THAT(readDescription(scratchFile("c.toml", "format = 1\nid = 'c'\nextends = 'c.toml'")),
                IsRefused("c.toml:3: "));
    EXPECT_THAT(readDescription(scratchFile("d.toml", "format = 99")), IsRefused("Update CamTune"));
}

TEST(Descriptions, TheUsersFolderAddsCamerasAndABrokenFileHidesNoOther) {
    must(makeFolder(userCameraFolder()));
    must(writeFile(userCameraFolder() + "/mine.toml",
                   "format = 1\nid = 'mine'\nname = 'Mine'\nextends = 'stc-spb881pcl.toml'\n"
                   "[features.Gain]\nrange = [0, 60]"));
    must(writeFile(userCameraFolder() + "/mt9v012.toml", "format = 1\noops"));
    const Catalog catalog = loadCatalog();
    EXPECT_EQ(catalog.cameras.size(), 15U) << "thirteen, the user's own, and any GenICam camera";
    EXPECT_THAT(catalog.mistakes, testing::ElementsAre(Says("mt9v012.toml:2:")));
    EXPECT_THAT(findCamera("mt9v012"), IsRefused("mt9v012.toml:2:"));
    EXPECT_THAT(findCamera("nope"), IsRefused("mine, adimec-opal-1000m"));

    Bench bench(mono);
    must(bench.connect({}, must(findRegisterMap("MINE"))));
    EXPECT_THAT(bench.set("Gain=7"), IsRefused("0 to 6 dB"));
}

TEST(Descriptions, TheManualsExampleDrivesACamera) {
    const QString page = contentOf(sourcePath("docs/register-cameras.md"));
    const QString example =
        QRegularExpression("```toml\n(.*?)```", QRegularExpression::DotMatchesEverythingOption).match(page).captured(1);
    Bench bench(mono);
    must(bench.connect({}, must(findRegisterMap(scratchFile("example.toml", example.toUtf8())))));
    must(bench.set("ExposureTime=2ms Gain=1.5 OffsetY=1000", Adjust::Yes));
    EXPECT_EQ(bench.liveNumber(0x20, 3), 2000);
    EXPECT_EQ(bench.live(0x30), 15);
    EXPECT_EQ(bench.liveNumber(0xA0, 2), 1160);
}

TEST(Descriptions, TheReferencePagesAreThoseOfTheFiles) {
    for (const DescriptionPtr& listed : loadCatalog().cameras) {
        if (listed->comesFromCamera)
            continue;
        const auto camera = std::static_pointer_cast<const FeatureMap>(listed);
        const QString page = contentOf(sourcePath("docs/cameras/" + camera->id + ".md"));
        EXPECT_EQ(page, camera->referencePage()) << "run scripts/update-reference";
        EXPECT_THAT(page, Says("not against hardware"));
        for (const RegisterFeature& feature : camera->features)
            EXPECT_TRUE(feature.level == Level::Hidden || !feature.help.isEmpty()) << feature.name.toStdString();
    }
}

TEST(Documents, SizeAndNestingHaveLimits) {
    EXPECT_THAT(readDocument(scratchFile("big.toml", QByteArray(mebibyte + 1, '#'))), IsRefused("1 MiB"));
    EXPECT_THAT(parseDocument("\na = " + QString(100'000, '['), "f"), IsRefused("f:2: Nested deeper"));
    EXPECT_THAT(parseDocument(QString("a.").repeated(100'000) + "a = 1", "f"), IsRefused("Nested deeper"));
    EXPECT_THAT(parseDocument(QString("'a'.").repeated(100'000) + "a = 1", "f"), IsRefused("Nested deeper"));
    EXPECT_TRUE(parseDocument("a = '" + QString(50, '[') + "' # " + QString(50, '.'), "f"));
    EXPECT_THAT(parseDocument("a = 1\nA = 2", "f"), IsRefused("f:2: A is given twice"));
    EXPECT_THAT(readDocument(scratchPath("")), IsRefused("not a file"));
}

TEST(Documents, EveryEncodingGivesTheSameText) {
    const QString text = "µs € ü\nx";
    EXPECT_EQ(decodeText("\xEF\xBB\xBF\xC2\xB5s \xE2\x82\xAC \xC3\xBC\r\nx"), text);
    EXPECT_EQ(decodeText("\xB5s \x80 \xFC\rx"), text);
    EXPECT_EQ(decodeText(QByteArray::fromHex("FFFE B500 7300 2000 AC20 2000 FC00 0D00 0A00 7800")), text);
    EXPECT_EQ(decodeText(QByteArray::fromHex("FEFF 00B5 0073 0020 20AC 0020 00FC 000A 0078")), text);
    EXPECT_EQ(decodeText(QByteArray::fromHex("B500 7300 2000 AC20 2000 FC00 0A00 7800")), text);
}

RC_GTEST_PROP(Descriptions, ADamagedFileIsReadOrRefusedWithItsLine, ()) {
    QByteArray text = contentOf(sourcePath("resources/cameras/mt9v012.toml"));
    for (int damage = *rc::gen::inRange(1, 4); damage > 0; --damage)
        text[*rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, text.size()))] =
            *rc::gen::resize(100, rc::gen::arbitrary<char>());
    const auto read = readDescription(scratchFile("damaged.toml", text));
    RC_ASSERT((read || read.error().message.contains(QRegularExpression(R"(damaged\.toml:\d+: )"))));
}

} // namespace
} // namespace camtune::test
