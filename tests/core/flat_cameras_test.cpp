#include "core/procedures/auto_adjust.h"
#include "core/procedures/camera_check.h"
#include "core/storage/power_on.h"
#include "core/storage/restore.h"
#include "tests/support/flat_bench.h"
#include "tests/support/streaming_bench.h"

// What is particular to each camera's flat-field correction.
namespace camtune::test {
namespace {

const QString eliixaModel = "e2v-eliixa-plus";
const QString xiimusModel = "xiimus-4096ct";

sim::Options freeRunningWith(const std::function<void(sim::Options&)>& change) {
    sim::Options options = freeRunning();
    change(options);
    return options;
}

TEST(FlatLight, AClippedOrFlickeringLightIsRefusedByName) {
    Bench flickering(eliixaModel, freeRunningWith([](sim::Options& own) { own.flicker = 0.1; }));
    EXPECT_THAT(FlatBench(flickering).calibrate(FlatStep::White), IsRefused("flickers"));
    Bench bright(eliixaModel);
    must(bright.set("ExposureTime=400"));
    EXPECT_THAT(FlatBench(bright).calibrate(FlatStep::White), IsRefused("clipped"));
}

TEST(FlatCalibration, OneThatTheCameraOnlyPretendsIsNoSuccessAndIsSwitchedOffAgain) {
    for (const QString& model : {eliixaModel, QString("jai-sw-4000m")}) {
        Bench bench(model, freeRunningWith([](sim::Options& own) { own.calibrates = false; }));
        const QString before = bench.liveState();
        EXPECT_FALSE(must(FlatBench(bench).calibrate(FlatStep::White)).isFlatter);
        EXPECT_EQ(bench.liveState(), before);
    }
}

TEST(EliixaFlat, EachByteOrderAndSignIsToldFromItsOwnCalibration) {
    using Negative = sim::Options::NegativeWord;
    std::optional<FlatFile> first;
    for (const auto& form :
         {std::pair{false, Negative::Complement16}, {true, Negative::SignBit}, {true, Negative::Complement10}}) {
        Bench bench(eliixaModel,
                    freeRunningWith([&](sim::Options& own) { std::tie(own.lowByteFirst, own.negativeWord) = form; }));
        const FlatBench frames(bench);
        must(frames.calibrate(FlatStep::Dark));
        must(frames.calibrate(FlatStep::White));
        const FlatFile read = must(readCoefficients(bench.camera()));
        bench.simulator->withDevice([&](sim::Device& device) {
            EXPECT_TRUE(std::ranges::equal(std::span(read.codes).first(8192), device.flat.at("ffco")));
            EXPECT_TRUE(std::ranges::equal(std::span(read.codes).last(8192), device.flat.at("ffcg")));
        });
        EXPECT_LT(std::ranges::min(read.codes), 0);
        // The file of a camera that writes its words otherwise gives the same correction.
        first = first.value_or(read);
        must(writeCoefficients(bench.camera(), *first));
        EXPECT_LT(frames.columnDeviation(), 0.5);
    }
}

TEST(EliixaFlat, EachBankKeepsItsTableAndTheLastOneUsedReturns) {
    Bench bench(eliixaModel);
    const FlatTableShape shape = *bench.features->flatScheme->table;
    for (const unsigned bank : {2, 5}) {
        must(writeCoefficients(bench.camera(), someFlatTable(shape, bank)));
        must(bench.camera().storeFlat({.bank = QString::number(bank)}, bench.safety));
    }
    EXPECT_TRUE(gainsInEffect(bench, Page::PowerOn) == gainsOf(shape, someFlatTable(shape, 5)));
    must(bench.camera().useFlatBank("2"));
    EXPECT_TRUE(gainsInEffect(bench) == gainsOf(shape, someFlatTable(shape, 2)));
    EXPECT_TRUE(gainsInEffect(bench, Page::PowerOn) == gainsInEffect(bench));
    EXPECT_THAT(bench.camera().useFlatBank("9"), IsRefused("must be one of"));
}

TEST(XiimusFlat, AnEntryIsAsInTheManual) {
    Bench bench(xiimusModel, freeRunningWith([](sim::Options& own) { own.rs232 = true; }));
    FlatFile table = someFlatTable(*bench.features->flatScheme->table, 1);
    table.codes.front() = 20;
    table.codes.at(table.codes.size() / 2) = 4096;
    must(writeCoefficients(bench.camera(), table));
    bench.simulator->withDevice([](sim::Device& device) {
        EXPECT_THAT(std::span(device.flat.at("live")).first(3), testing::ElementsAre(0x40, 0x00, 0x14));
    });
}

TEST(XiimusFlat, ItsScaleIsMeasuredAndACorrectionThatIsOffIsNamed) {
    Bench shifted(xiimusModel, freeRunningWith([](sim::Options& own) { own.tableShift = 5; }));
    const FlatBench frames(shifted);
    EXPECT_EQ(must(frames.calibrate(FlatStep::White)).measuredUnity, 512);
    EXPECT_LT(frames.columnDeviation(), 0.5);

    Bench off(xiimusModel, freeRunningWith([](sim::Options& own) { own.usesTable = false; }));
    EXPECT_THAT(FlatBench(off).calibrate(FlatStep::White), FailsWith(ErrorKind::Mismatch, "off"));
}

TEST(XiimusFlat, AnUploadThatIsCutOffIsEndedByTheNextConnection) {
    for (const bool rs232 : {false, true}) {
        Bench bench(xiimusModel, freeRunningWith([rs232](sim::Options& own) { own.rs232 = rs232; }));
        const Holdings before = bench.holdings();
        const auto uploaded = [&] {
            return bench.simulator->withDevice([](sim::Device& device) {
                return device.flat.contains("upload") ? device.flat.at("upload").back() : 0;
            });
        };
        bench.killWhen([&] { return uploaded() > 5000; });
        EXPECT_FALSE(bench.command(
            [&] { return writeCoefficients(bench.camera(), someFlatTable(*bench.features->flatScheme->table, 1)); }));
        ASSERT_GT(uploaded(), 0);
        must(bench.connect());
        EXPECT_THAT(bench.camera().drainWarnings(), testing::Contains(Says("cut off")));
        EXPECT_THAT(gainsInEffect(bench), testing::IsEmpty());
        EXPECT_EQ(bench.holdings().live, before.live);
        must(bench.camera().keepUnfinishedJob());
    }
}

TEST(XiimusFlat, ATableThatAPowerCycleMayHaveTakenIsNeitherBackedUpNorStoredUnasked) {
    Bench bench(xiimusModel);
    const FlatTableShape shape = *bench.features->flatScheme->table;
    must(bench.command([&] { return writeCoefficients(bench.camera(), someFlatTable(shape, 1)); }));
    bench.simulator->switchOn();
    must(bench.connect());
    const Backup backup = must(bench.camera().backUp({}, FlatInBackup::Always));
    EXPECT_EQ(must(flatWordsIn(backup.flat->live, shape)).back(), 4096);
    EXPECT_THAT(must(storeSettings(bench.camera(), {}, bench.safety)).warnings, testing::Contains(Says("flat store")));
    EXPECT_THAT(gainsInEffect(bench, Page::PowerOn), testing::IsEmpty());
}

TEST(EliixaFlat, ABankThatCannotBeReadIsNotOverwrittenUnasked) {
    Bench bench(eliixaModel);
    must(writeCoefficients(bench.camera(), someFlatTable(*bench.features->flatScheme->table, 1)));
    bench.beforeSending = [&](ByteView request) {
        sim::Faults faults;
        faults.ignored = std::ranges::equal(request, QByteArray("w rffc 2\r")) ? 1 : 0;
        bench.setFaults(faults);
        return Result<>();
    };
    EXPECT_THAT(bench.camera().storeFlat({.bank = "2"}, bench.safety),
                FailsWith(ErrorKind::Mismatch, "could not be read"));
    EXPECT_FALSE(bench.simulator->withDevice([](sim::Device& device) { return device.flat.contains("ffcg2"); }));
}

TEST(XiimusFlat, BrighterOddPixelsFailTheCheck) {
    for (const double share : {0.0, 0.24}) {
        StreamingBench bench(xiimusModel, "", freeRunningWith([share](sim::Options& own) { own.oddEven = share; }));
        const CheckReport report = must(checkCamera(bench.context));
        EXPECT_EQ(std::ranges::find(report, "odd-even", &CheckItem::id)->verdict,
                  share > 0 ? CheckItem::Verdict::Failed : CheckItem::Verdict::Passed);
    }
}

class MakersFlat : public testing::TestWithParam<QString> {};
INSTANTIATE_TEST_SUITE_P(Descriptions, MakersFlat, testing::Values("Adimec", "Vieworks", "SVS", "FLIR"), nameOfModel);

TEST_P(MakersFlat, ItIsCalibratedAndStoredWithoutTouchingFactoryData) {
    SKIP_WITHOUT_DATA();
    Bench bench(makersFile(GetParam()));
    const FlatBench frames(bench);
    EXPECT_GT(frames.columnDeviation(), 2);
    if (!bench.camera().description().flatScheme.value().runsOf(FlatStep::Dark).empty())
        must(frames.calibrate(FlatStep::Dark));
    EXPECT_TRUE(must(frames.calibrate(FlatStep::White)).isFlatter);
    EXPECT_LT(frames.columnDeviation(), 0.5);
    const Result<StoreReport> stored = bench.camera().storeFlat({.mayBeBlind = true}, bench.safety);
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
    if (GetParam() == "Adimec") {
        EXPECT_THAT(stored, IsRefused("factory"));
        return;
    }
    must(stored);
    bench.disconnect();
    bench.simulator->switchOn();
    EXPECT_LT(frames.columnDeviation(), 0.5);
}

TEST(FlatFormats, AUsersDescriptionOfTheThirdFormatIsCalibratedOnItsStandIn) {
    // On so short a line, two specks would be a texture.
    Bench bench(sourcePath("tests/samples/format-3/description.toml"),
                freeRunningWith([](sim::Options& own) { own.dust = 0; }));
    const FlatBench frames(bench);
    must(frames.calibrate(FlatStep::Dark));
    EXPECT_TRUE(must(frames.calibrate(FlatStep::White)).isFlatter);
    must(bench.camera().storeFlat({}, bench.safety));
    bench.disconnect();
    bench.simulator->switchOn();
    EXPECT_LT(frames.columnDeviation(), 0.5);
}

TEST(FlatFormats, ATableOfTheFirstFormatAndABackupOfTheFourthOpen) {
    Bench bench(sourcePath("tests/samples/format-3/description.toml"));
    const FlatFile table = must(readFlatFile(*bench.features, sourcePath("tests/samples/format-1/flat-field.csv")));
    must(writeCoefficients(bench.camera(), table));
    // The sample's gains are 1024 + the pixel's number, of 1024.
    EXPECT_EQ(gainsInEffect(bench).at(64), 1.0625F);
    const std::vector<float> loaded = gainsInEffect(bench);
    must(writeCoefficients(bench.camera(), someFlatTable(*bench.features->flatScheme->table, 1)));
    must(bench.camera().restore(must(readBackup(*bench.features, sourcePath("tests/samples/format-4/backup.toml"))),
                                bench.safety));
    EXPECT_EQ(gainsInEffect(bench, Page::PowerOn), loaded);
}

TEST(FlatFormats, AMistakeInATableIsNamedWithItsLine) {
    const DescriptionPtr camera = must(findCamera(sourcePath("tests/samples/format-3/description.toml")));
    const QByteArray sound = contentOf(sourcePath("tests/samples/format-1/flat-field.csv"));
    const auto readWith = [&](const QByteArray& from, const QByteArray& to) {
        return readFlatFile(*camera, scratchFile("t.csv", QByteArray(sound).replace(from, to)));
    };
    EXPECT_EQ(must(readWith(",", ";")).codes, must(readWith("pixel,offset", "\nPIXEL,Offset")).codes);
    EXPECT_THAT(readWith("\n7,0,1031", "\n7,0,99999"), IsRefused("t.csv:1"));
    EXPECT_THAT(readWith("\n7,0,1031", ""), IsRefused("7"));
    EXPECT_THAT(readWith("format 1", "format 2"), IsRefused("newer CamTune"));
}

TEST(LineRate, AutoExposureStaysWithinTheLinePeriod) {
    StreamingBench bench(eliixaModel, "AcquisitionLineRate=20kHz ExposureTime=20");
    std::ignore = autoExpose(bench.context, std::nullopt);
    EXPECT_LE(bench.camera().settings().valueOf(Known::exposureTime), 50);
    EXPECT_EQ(bench.camera().settings().valueOf(Known::acquisitionResultingLineRate), 20'000);
    must(bench.set("ExposureTime=200"));
    EXPECT_EQ(bench.camera().settings().valueOf(Known::acquisitionResultingLineRate), 5000);
}

} // namespace
} // namespace camtune::test
