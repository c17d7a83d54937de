#include "core/base/files.h"
#include "core/base/maps.h"
#include "core/drivers/text/text_driver.h"
#include "core/rig/catalog.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "tests/support/text_bench.h"

namespace camtune::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const QString sw = "jai-sw-4000m";
const QString go = "jai-go-5000m";
const QString opal = "adimec-opal-1000m";
const QString eliixa = "e2v-eliixa-plus";

QStringList unstoredIn(const Settings& now) {
    return now.description->describe(restricted(now.raw, keysOf(now.rawAtPowerOn)), now.rawAtPowerOn, now.raw,
                                     Naming::AsShown);
}

class TextModel : public testing::TestWithParam<QString> {};
INSTANTIATE_TEST_SUITE_P(Cameras, TextModel, testing::Values(sw, go, opal, eliixa), nameOfModel);

TEST_P(TextModel, TheDescriptionsDefaultsAreTheSimulatorsAndEveryFeatureAnswersInEitherForm) {
    for (int variant = 0; variant < 4; ++variant) {
        sim::Options options;
        options.otherReplies = (variant & 1) != 0;
        options.adapterEcho = (variant & 2) != 0;
        Bench bench(GetParam(), options);
        EXPECT_THAT(differing(bench.features->factoryState(), bench.truth()), IsEmpty());
        must(bench.camera().readAll(Ask::Again));
        for (const Feature* feature : bench.features->listed)
            EXPECT_TRUE(bench.camera().settings()[*feature].value) << feature->name.toStdString();
        EXPECT_EQ(bench.conduct().writeFrames, 0);
        must(bench.set("BlackLevel=27"));
        EXPECT_EQ(must(bench.camera().identify()).front().second, "SIM000001");
        EXPECT_EQ(bench.camera().driver().line().faults(), 0U);
    }
}

TEST_P(TextModel, SilenceFailsWithinFiveSecondsOfTheLinksClock) {
    Bench bench(GetParam());
    Camera& camera = bench.camera();
    bench.simulator->switchOff();
    const TimePoint start = bench.now;
    EXPECT_THAT(camera.readAll(Ask::Again), FailsWith(ErrorKind::NoAnswer, "does not answer"));
    EXPECT_LT(bench.now - start, 5s);
    EXPECT_THAT(bench.connect(), FailsWith(ErrorKind::NoAnswer, "Check its power and cable"));
}

TEST_P(TextModel, ThePictureHasTheSizeThatTheSettingsSayAndFollowsTheTable) {
    Bench bench(GetParam());
    for (const char* setting : {"Width=640 Height=480", "BinningHorizontal=2", "BinningVertical=2"})
        if (bench.features->require(QString(setting).section('=', 0, 0)))
            must(bench.set(setting));
    must(bench.camera().readAll(Ask::IfUnknown));
    must(bench.camera().set({}, Adjust::No,
                            GammaTable::sampling(*bench.features->tableShape, [](double) { return 0.25; })));
    must(setIfNeeded(bench.camera(), {{Known::lutEnable, Known::on}, {Known::pixelFormat, Known::mono12}}));
    const Frame frame = bench.picture();
    EXPECT_TRUE(bench.camera().settings().output().matches(frame.layout.size, frame.format()));
    const std::uint8_t* first = frame.row(0);
    EXPECT_EQ(frame.format().depth == 8 ? first[0] * 16 : first[0] + first[1] * 256, 1024);
}

TEST_P(TextModel, AKilledResetIsTakenBackWithThePowerOnSet) {
    for (std::size_t request = 10;; request += 9) {
        Bench bench(GetParam());
        must(bench.command([&] {
            return bench.set("BlackLevel=9").and_then([&](const Change&) {
                return withoutValue(bench.camera().sendTyped(GetParam() == eliixa ? "w scfg 2"
                                                             : GetParam() == opal ? "SC2"
                                                                                  : "SA=2"))
                    .and_then([&] {
                        return withoutValue(bench.camera().sendTyped(GetParam() == eliixa ? "w rcfg 2"
                                                                     : GetParam() == opal ? "LC2"
                                                                                          : "LD=2"));
                    });
            });
        }));
        const QString before = bench.liveState() + bench.storedState();
        bench.sent.clear();
        bench.killWhen([&] { return bench.sent.size() >= request; });
        const Result<> reset = bench.command([&] { return bench.camera().reset(); });
        if (reset || request > 120)
            break;
        must(bench.command([&] { return bench.camera().rollBackUnfinishedJob(); }));
        ASSERT_EQ(bench.liveState() + bench.storedState(), before) << request;
    }
}

TEST(TextProtocol, ThePeriodIsLengthenedBeforeTheExposureAndShortenedAfterIt) {
    Bench bench(sw);
    bench.camera();
    must(bench.set("ExposureTime=500", Adjust::Yes));
    must(bench.set("AcquisitionLineRate=20000 ExposureTime=40"));
    EXPECT_THAT(takeSent(bench), ElementsAre("LR=50300\r\n", "PE=500\r\n", "PE=40\r\n", "LR=5000\r\n"));
    EXPECT_EQ(bench.conduct().forbiddenStates, 0);
}

TEST(TextProtocol, ALimitThatOnlyTheCameraKnowsOrdersTheWritesOrTakesThemBack) {
    Bench bench(sw);
    const QString before = bench.liveState();
    EXPECT_THAT(bench.set("AcquisitionLineRate=125000 ExposureTime=4 Gain=6"),
                testing::AllOf(IsRefused("at most 81967.2 Hz"), IsRefused("Nothing has changed")));
    EXPECT_EQ(bench.liveState(), before);
    must(bench.set("AcquisitionLineRate=125000 ExposureTime=4 DeviceTapGeometry=Geometry_1X8_1Y"));
    EXPECT_EQ(bench.textValues().at("LR").front(), 800);
    EXPECT_EQ(toText(must(bench.set("DeviceTapGeometry=Geometry_1X4_1Y")).adjustments), "AcquisitionLineRate=81967.2");
    EXPECT_EQ(bench.conduct().forbiddenStates, 0);
}

TEST(TextProtocol, APresetKeepsTheVeryCodeOfALongPeriod) {
    Bench bench(sw);
    say(bench, "LR=1515001\r\n");
    QStringList leftOut;
    must(writePreset(*bench.features, must(capturePreset(bench.camera(), {}, leftOut)), scratchPath("slow.toml")));
    must(bench.camera().reset());
    must(applyPreset(bench.camera(), must(readPreset(*bench.features, scratchPath("slow.toml"))), Adjust::No));
    EXPECT_EQ(bench.textValues().at("LR").front(), 1515001);
}

TEST(TextProtocol, AnAcknowledgementIsNoSuccess) {
    Bench bench(opal);
    must(
        bench.connect({}, variantOf(opal, "[features.BlackLevel]\nrange = [0, 9999]\n[features.Gain]\nread = 'DP?9'")));
    EXPECT_THAT(bench.set("BlackLevel=5000"), FailsWith(ErrorKind::Refused, "\"BL5000\" with the code 7"));
    EXPECT_THAT(bench.set("Gain=3"), FailsWith(ErrorKind::Refused, "\"DP?9\" with the code 1"))
        << "the query gets ACK alone";
}

TEST(TextProtocol, AnotherModelOfTheSameMakerIsNamedAndNotWrittenTo) {
    Bench bench(go);
    EXPECT_THAT(bench.connect({}, must(findCamera(sw))),
                FailsWith(ErrorKind::Mismatch, "it answers \"GO-5000M-PMCL\""));
    EXPECT_THAT(takeSent(bench), IsEmpty());
}

TEST(TextProtocol, AReplyHasALimitOfLength) {
    Bench bench(sw);
    script(bench, {{"MD?\r\n", "MD=SW-4000M-PMCL\r\n"},
                   {"ID?\r\n", "ID=<b>\x1B[2J\r\n"},
                   {"GA?\r\n", "GA=" + QByteArray(3000, '1')}});
    EXPECT_EQ(must(bench.camera().identify()).front().second, "<b>⟨ESC⟩[2J");
    const Feature* gain = bench.features->find(Known::gain);
    EXPECT_THAT(bench.camera().readFeatures({&gain, 1}), FailsWith(ErrorKind::Garbled, "Check the"));
}

TEST(TextProtocol, AReplyThatSaysMoreThanTheDescriptionIsNotCutToFit) {
    for (const char* reply : {"GA=140.5\r\n", "GA=140,7\r\n"}) {
        Bench bench(sw);
        script(bench, {{"MD?\r\n", "MD=SW-4000M-PMCL\r\n"}, {"ID?\r\n", "ID=1\r\n"}, {"GA?\r\n", reply}});
        EXPECT_THAT(bench.set("Gain=6"), FailsWith(ErrorKind::Garbled, "position (1), with places = 0"));
        EXPECT_THAT(takeSent(bench), IsEmpty());
    }
}

TEST(TextProtocol, AValueThatALaterWriteUndoesIsNoSuccess) {
    Bench bench(sw);
    bench.beforeSending = [&](ByteView request) {
        if (request.front() == 'B' && request[2] == '=')
            bench.simulator->withDevice(
                [](sim::Device& device) { dynamic_cast<sim::TextDevice&>(device).live()["GA"] = {100}; });
        return Result<>();
    };
    EXPECT_THAT(bench.set("Gain=6 BlackLevel=5"), FailsWith(ErrorKind::Mismatch, "lost its settings"));
}

TEST(TextProtocol, AFailureNamesTheValuesConcerned) {
    Bench bench(sw);
    bench.camera();
    bench.cyclePowerAfter(6, 1min);
    EXPECT_THAT(bench.set("Gain=6 BlackLevel=5"),
                FailsWith(ErrorKind::NoAnswer,
                          "it had confirmed: Gain = 6.02 dB. Not known, and to be read again: BlackLevel."));
}

TEST(TextProtocol, EveryRateIsFoundAndEveryFormOfTheChangeWorks) {
    using Reply = sim::Options::BaudReply;
    for (const Reply reply : {Reply::OldRate, Reply::NewRate, Reply::None}) {
        sim::Options options;
        options.baudReply = reply;
        Bench bench(eliixa, options);
        for (const Baud baud : {Baud{115200}, Baud{19200}, Baud{57600}, Baud{9600}}) {
            must(bench.camera().serialLine()->changeBaud(baud));
            EXPECT_EQ(bench.trueBaud(), baud);
            const TimePoint start = bench.now;
            must(bench.connect());
            EXPECT_LT(bench.now - start, 1s);
        }
    }
}

TEST(TextProtocol, AChangeOfRateThatIsNotConfirmedInTimeIsMadeAgain) {
    Bench bench(go);
    bench.camera();
    bench.beforeSending = [&, changes = 0](ByteView request) mutable {
        const bool isSecond = request.front() == 'C' && ++changes == 2;
        bench.setFaults({.unheard = isSecond ? 1.0 : 0.0});
        return Result<>();
    };
    must(bench.camera().serialLine()->changeBaud(Baud{57600}));
    EXPECT_EQ(takeSent(bench).size(), 4);
    EXPECT_EQ(bench.trueBaud(), Baud{57600});
}

TEST(TextProtocol, AnUploadThatWasLeftOpenIsRecoveredAndOnlyEverAccepted) {
    Bench bench(opal);
    const GammaTable table = *GammaTable::power(*bench.features->tableShape, 0.5);
    bench.killWhen([&] { return bench.sent.size() > 2000; });
    EXPECT_FALSE(bench.command([&] { return writeGammaTable(bench.camera(), table); }));
    EXPECT_EQ(bench.trueTable(), GammaTable::linear(table.shape));

    bench.sent.clear();
    must(writeGammaTable(bench.camera(), table));
    const QStringList sent = takeSent(bench);
    EXPECT_THAT(sent.filter("OLUTE"), ElementsAre("@OLUTEND\r", "@OLUTEND\r", "@OLUTE1\r"));
    EXPECT_EQ(sent.filter(QRegularExpression("OLUT\\d")).size(), 4096);
    EXPECT_EQ(bench.trueTable()->steps[1024], 2048);
    EXPECT_THAT(bench.camera().drainWarnings(), ElementsAre(Says("accepted the gamma table. It cannot be read back")));
    EXPECT_EQ(bench.camera().settings().confirmedTable(), std::nullopt);
    EXPECT_THAT(bench.camera().lut()->read(), IsRefused("cannot be read"));
}

TEST(TextProtocol, ALostAcknowledgementRestartsAnUploadAndAStopClosesIt) {
    Bench bench(opal);
    StopFlag stop{Stop::No};
    must(bench.connect({.baud = {}, .stop = &stop, .log = {}}));
    const GammaTable table = *GammaTable::power(*bench.features->tableShape, 2);
    bench.beforeSending = [&](ByteView) {
        bench.setFaults(
            {.lost = bench.sent.size() == 100 ? 1.0 : 0.0, .refused = bench.sent.size() == 900 ? 1.0 : 0.0});
        stop = bench.sent.size() > 5000 ? Stop::AfterExchange : Stop::No;
        return Result<>();
    };
    must(writeGammaTable(bench.camera(), table));
    EXPECT_EQ(bench.trueTable(), table);
    EXPECT_THAT(writeGammaTable(bench.camera(), GammaTable::linear(table.shape)), FailsWith(ErrorKind::Cancelled, ""));
    EXPECT_EQ(takeSent(bench).back(), "@OLUTEND\r");
    EXPECT_EQ(bench.trueTable(), table);
}

TEST(TextProtocol, ATableGoesInBlocksOfHexadecimalAndReadingOnePutsTheIndexBack) {
    Bench blocks(eliixa);
    GammaTable table = GammaTable::linear(*blocks.features->tableShape);
    table.steps[3969] = 0xABC;
    must(writeGammaTable(blocks.camera(), table));
    EXPECT_THAT(takeSent(blocks, "").filter("w "), ElementsAre(Says("w lutc 3968 0F800ABC0F82"), "w lute 1\r"));

    Bench indexed(sw);
    say(indexed, "LUTI=77\r\n");
    EXPECT_EQ(must(indexed.camera().lut()->read()).steps[100], 1600);
    EXPECT_EQ(say(indexed, "LUTI?\r\n"), "LUTI=77\r\n");
    must(indexed.connect({.baud = {}, .access = Access::ReadOnly, .log = {}}));
    EXPECT_THAT(indexed.camera().lut()->read(), IsRefused("read-only"));
}

TEST(TextProtocol, DefectSlotsStayWithoutGapsAndACountedListIsOnlyRead) {
    Bench slots(go);
    DefectList& list = *slots.camera().defects();
    must(list.add(std::array{SensorPoint{1, 1}, SensorPoint{2, 2}, SensorPoint{0, 3}, SensorPoint{4, 4}}));
    must(list.remove(std::array{SensorPoint{1, 1}, SensorPoint{0, 3}}));
    EXPECT_EQ(slots.trueDefects(), (DefectEntries{{0, {4, 4}}, {1, {2, 2}}}));
    EXPECT_THAT(list.add(std::array{SensorPoint{0, 0}}), IsRefused("free slot"));

    sim::Options options;
    options.factoryDefects = 3;
    Bench counted(opal, options);
    must(counted.camera().defects()->readRest());
    std::vector<QPoint> pixels;
    for (const Defect& defect : counted.camera().defects()->map().pixels())
        pixels.emplace_back(defect.point.x, defect.point.y);
    EXPECT_THAT(pixels, testing::AllOf(testing::SizeIs(3), counted.readout().corrected));
    EXPECT_THAT(counted.camera().defects()->add(std::array{SensorPoint{5, 5}}), IsRefused("can only read"));
}

TEST(TextProtocol, AStoreBacksUpWhatWasStoredAndVerifiesTheCurveToo) {
    Bench bench(sw);
    must(bench.command([&] { return withoutValue(bench.set("Gain=6.02")); }));
    must(writeGammaTable(bench.camera(), *GammaTable::power(*bench.features->tableShape, 2)));
    must(bench.camera().readAll(Ask::IfUnknown));
    EXPECT_THAT(unstoredIn(bench.camera().settings()),
                ElementsAre("Gain = 6.02 dB", "Curve = Gamma table", "the gamma curve"));
    EXPECT_THAT(storeSettings(bench.camera(), {.userSet = "4"}, bench.safety),
                IsRefused("UserSet1, UserSet2, UserSet3"));
    bench.sent.clear();
    const StoreReport report = must(storeSettings(bench.camera(), {.userSet = "3"}, bench.safety));
    EXPECT_THAT(takeSent(bench).filter(QRegularExpression("^(SA|LD)")),
                ElementsAre("LD=3\r\n", "LD=0\r\n", "SA=3\r\n", "LD=3\r\n"))
        << "it reads the target and the power-on set first";
    EXPECT_THAT(report.warnings, IsEmpty());
    EXPECT_TRUE(report.verified);
    EXPECT_EQ(must(readBackup(*bench.features, bench.backupPaths.at(0))).live.at("GA"), "\"100\"");
    EXPECT_THAT(unstoredIn(bench.camera().settings()), IsEmpty());
    EXPECT_EQ(must(storeSettings(bench.camera(), {}, bench.safety)).userSet, "UserSet3");
}

TEST(TextProtocol, AResetLoadsTheFactorysSetAlsoIfTheCameraDoesNotTellItsOwn) {
    QByteArray file = contentOf(sourcePath("resources/cameras/jai-go-5000m.toml"));
    file.replace("id = \"jai-go-5000m\"", "id = \"variant\"").replace("default = 18000\n", "");
    Bench bench(go);
    const DescriptionPtr variant = must(readDescription(scratchFile("variant.toml", file)));
    ASSERT_TRUE(variant->resetLoadsSet);
    for (const char* request : {"PE=500\r\n", "SA=2\r\n", "LD=2\r\n"})
        say(bench, request);
    must(bench.connect({}, variant));
    must(bench.camera().reset());
    EXPECT_EQ(bench.textValues().at("PE").front(), 18000);
    EXPECT_EQ(bench.textValues(Page::PowerOn).at("PE").front(), 500);
}

TEST(TextProtocol, ATableThatIsSavedApartGoesWhereTheOneInUseIsAndAnotherIsBackedUpFirst) {
    Bench bench(eliixa);
    const auto saveCurve = [&](int firstStep, const QByteArray& number) {
        bench.simulator->withDevice(
            [&](sim::Device& device) { dynamic_cast<sim::TextDevice&>(device).live()["table"][0] = firstStep; });
        say(bench, "w slut " + number + '\r');
    };
    const auto firstStepIn = [&](const QByteArray& number) {
        bench.disconnect();
        say(bench, "w rlut " + number + '\r');
        return bench.trueTable()->steps[0];
    };
    saveCurve(11, "1");
    saveCurve(33, "3");
    ASSERT_EQ(firstStepIn("3"), 33);
    must(writeGammaTable(bench.camera(), *GammaTable::power(*bench.features->tableShape, 2)));
    must(storeSettings(bench.camera(), {}, bench.safety));
    EXPECT_EQ(bench.trueTable(Page::PowerOn), bench.trueTable());
    EXPECT_EQ(firstStepIn("1"), 11);

    ASSERT_EQ(firstStepIn("3"), 0);
    must(storeSettings(bench.camera(), {.userSet = "1"}, bench.safety));
    must(bench.camera().restore(must(readBackup(*bench.features, bench.backupPaths.back())), bench.safety));
    EXPECT_EQ(bench.trueTable(Page::PowerOn)->steps[0], 0);
    EXPECT_EQ(firstStepIn("1"), 11);
}

TEST(TextProtocol, AStoreThatIsAskedForTheBaudRateSaysThatItCannotKeepIt) {
    const auto warnings = [](const QString& model, bool baud) {
        Bench bench(model);
        return must(storeSettings(bench.camera(), {.baud = baud}, bench.safety)).warnings.filter("baud rate");
    };
    EXPECT_THAT(warnings(go, true), ElementsAre(Says("cannot store the baud rate")));
    EXPECT_THAT(warnings(go, false), IsEmpty());
    EXPECT_THAT(warnings(mono, true), IsEmpty()) << "the STC has a register for it";
}

TEST(TextProtocol, TheRecordOfWhatIsStoredOpensInItsFirstFormat) {
    Bench bench(sw);
    say(bench, "GA=400\r\n");
    must(makeFolder(userDataFolder("units")));
    must(writeFile(userDataFolder("units") + "/jai-sw-4000m_84101493dd14971f470543c8.toml",
                   contentOf(sourcePath("tests/samples/format-1/text-unit.toml"))));
    must(bench.camera().readAll(Ask::IfUnknown));
    EXPECT_NEAR(*bench.camera().settings()[*bench.features->find(Known::gain)].atPowerOn, 6.02, 0.001);
}

TEST(TextProtocol, RollingBackAnAutomaticControlPutsItsValueBackToo) {
    Bench bench(go);
    must(bench.set("ExposureMode=Timed ExposureTime=2000"));
    const auto refusedAtTheEnd = [&]() -> Result<> {
        RETURN_ON_ERROR(bench.set("ExposureAuto=Continuous"));
        bench.picture(nullptr, 3);
        EXPECT_NE(bench.textValues().at("PE").front(), 2000);
        return badInput("No.");
    };
    EXPECT_THAT(bench.camera().transaction(Task::Preset, refusedAtTheEnd), IsRefused("Nothing has changed"));
    EXPECT_EQ(bench.textValues().at("PE").front(), 2000);
}

TEST(TextProtocol, AnAutomaticValueIsSetOnlyWhileItsControlIsOff) {
    Bench bench(go);
    must(bench.set("ExposureAuto=Continuous ExposureMode=Timed"));
    EXPECT_THAT(bench.set("ExposureTime=500"), IsRefused("by itself"));
    bench.picture(nullptr, 3);
    must(bench.camera().poll());
    EXPECT_THAT(bench.camera().drainLostValues(), IsEmpty());
    bench.sent.clear();
    must(bench.set("ExposureTime=500 ExposureAuto=Off"));
    EXPECT_THAT(takeSent(bench), ElementsAre("ASC=0\r\n", "PE=500\r\n"));
}

TEST(TextProtocol, PollingNoticesAPowerCycle) {
    Bench bench(opal);
    must(bench.camera().readAll(Ask::IfUnknown));
    must(bench.set("BlackLevel=99"));
    bench.simulator->switchOn();
    must(bench.camera().poll());
    EXPECT_EQ(bench.camera().drainLostValues(), (RawValues{{"BL", "\"99\""}}));
}

TEST(TextProtocol, TheLogSaysWhatEachExchangeMeans) {
    Bench bench(sw);
    QStringList meanings;
    must(bench.connect(
        {.baud = {}, .log = [&](const LogEntry& entry) { meanings << entry.meaning().section(',', 0, 0); }}));
    must(bench.set("Gain=6.02"));
    EXPECT_THAT(meanings, testing::IsSupersetOf({"read the model", "read Gain = 0 dB", "write Gain = 6.02 dB"}));
}

} // namespace

} // namespace camtune::test
