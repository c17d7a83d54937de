#include "core/imaging/histogram.h"
#include "core/procedures/auto_adjust.h"
#include "core/sim/own_description.h"
#include "tests/core/field_case.h"
#include "tests/support/streaming_bench.h"

#include <QStringEncoder>
#include <QtEndian>

// Cameras as their makers build them. Each trait was reported by a user of another tool, or found in a description.
namespace camtune::test {
namespace {

using testing::Contains;
using testing::IsEmpty;
using testing::Not;

/// The simulator's own description with more features, in a category of their own.
QString ownWith(const QByteArray& listed, const QByteArray& nodes) {
    return scratchFile("camera.xml",
                       sim::ownDescription()
                           .replace("<Category Name='Root'>", "<Category Name='Root'><pFeature>More</pFeature>")
                           .replace("<Port ", "<Category Name='More'>" + listed + "</Category>" + nodes + "<Port "));
}

TEST(GenicamTraits, ASelectorThatSharesARegisterChangesNoSetting) {
    SKIP_WITHOUT_DATA();
    FieldCase camera(FieldCase::file("selector-shares-register.xml"));
    must(camera.set("TriggerOverlap=ReadOut"));
    EXPECT_THAT(camera.save("a.toml"), Says("TriggerOverlap = \"ReadOut\""));
    EXPECT_EQ(must(camera.camera().backUp()).live.at("TriggerOverlap"), "\"ReadOut\"");
    must(camera.store());
    EXPECT_EQ(camera.trueValue("TriggerOverlap"), "ReadOut");
    camera.simulator->switchOn();
    EXPECT_EQ(camera.trueValue("TriggerOverlap"), "ReadOut");
}

TEST(GenicamTraits, AnExpressionMayUseAnother) {
    SKIP_WITHOUT_DATA();
    FieldCase camera(FieldCase::file("nested-expression.xml"));
    must(camera.set("Height=16 Width=64"));
    must(camera.set("AcquisitionFrameRate=50"));
    EXPECT_THAT(camera.set("AcquisitionFrameRate=101"), IsRefused("1 to 100"));
    EXPECT_EQ(camera.shown("PayloadSize"), "1024");
}

TEST(GenicamTraits, ExpressionsNestToAnyDepthButNotWithoutEnd) {
    const auto sum = [](const QString& first, const QString& next) {
        QString body = "<Constant Name='ONE'>1</Constant><Expression Name='E0'>" + first + "</Expression>";
        for (int level = 1; level <= 500; ++level)
            body += QString("<Expression Name='E%1'>%2</Expression>").arg(level).arg(next.arg(level - 1));
        return ownWith("<pFeature>Sum</pFeature>",
                       "<IntSwissKnife Name='Sum'>" + body.toUtf8() + "<Formula>E500 * 2</Formula></IntSwissKnife>");
    };
    EXPECT_EQ(FieldCase(sum("0x0E &lt; 15", "E%1 + ONE")).shown("Sum"), "1002");
    EXPECT_THAT(GenicamXml::parse(contentOf(sum("E500", "E%1"))), IsRefused("uses itself"));
    EXPECT_THAT(GenicamXml::parse(contentOf(sum("1", "E%1 + E%1"))), IsRefused("100000 characters"));
}

TEST(GenicamTraits, AFormulaMayTakeABoolean) {
    FieldCase camera(
        ownWith("<pFeature>Flips</pFeature>",
                "<IntSwissKnife Name='Flips'><pVariable Name='X'>ReverseX</pVariable>"
                "<pVariable Name='Y'>ReverseY</pVariable><Formula>10 + X + 2 * Y</Formula></IntSwissKnife>"));
    must(camera.set("ReverseY=1"));
    EXPECT_EQ(camera.shown("Flips"), "12");
}

TEST(GenicamTraits, ADescriptionOpensHoweverItWasSaved) {
    const QByteArray wide = QStringEncoder(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom)(
        QString("A tool's line\r\n" + sim::ownDescription()));
    EXPECT_EQ(FieldCase(scratchFile("wide.xml", wide + QByteArray(6, '\0'))).shown("Width"), "1280");
    SKIP_WITHOUT_DATA();
    for (const char* name : {"one-latin1-byte.xml", "first-line-from-arv-tool.xml"})
        EXPECT_EQ(FieldCase(FieldCase::file(name)).shown("Width"), "2048") << name;
}

TEST(GenicamTraits, EveryCopyOfAValueIsWritten) {
    SKIP_WITHOUT_DATA();
    FieldCase camera(makersFile("ImagingSource"));
    must(camera.set("ActionDeviceKey=77"));
    Bytes held(4);
    camera.withRegisters([&](sim::GenicamRegisters& own) { own.read(0x090C, held); });
    EXPECT_EQ(held, bytesOf("00 00 00 4D"));
}

TEST(GenicamTraits, ANumberKeepsAllItsBitsAlsoInAPreset) {
    SKIP_WITHOUT_DATA();
    FieldCase camera(makersFile("AlliedVision_Manta"));
    const QString large = "1700000000123456789";
    must(camera.set("PtpAcquisitionGateTime=" + large));
    EXPECT_EQ(camera.trueValue("PtpAcquisitionGateTime"), large);
    for (const char* name : {"a.toml", "a.pfs"}) {
        EXPECT_THAT(camera.save(name), Says(large));
        must(camera.set("PtpAcquisitionGateTime=1700000000123456788"));
        EXPECT_EQ(camera.diff(scratchPath(name)), QStringList{"PtpAcquisitionGateTime"});
        must(camera.apply(scratchPath(name)));
        EXPECT_EQ(camera.shown("PtpAcquisitionGateTime"), large);
    }
    EXPECT_THAT(camera.set("PtpAcquisitionGateTime=1.7e18"), IsRefused("all its digits"));
}

TEST(GenicamTraits, AnAddressIsShownAndTakenWithDots) {
    SKIP_WITHOUT_DATA();
    FieldCase camera(makersFile("Teledyne"));
    must(camera.set("GevPersistentIPAddress=192.0.2.20"));
    EXPECT_EQ(camera.trueValue("GevPersistentIPAddress"), "3221226004");
    must(camera.set("GevPersistentIPAddress=3221225991"));
    EXPECT_EQ(camera.shown("GevPersistentIPAddress"), "192.0.2.7");
    for (const QString wrong : {"192.0.2", "192.0.2.256", "camera"})
        EXPECT_THAT(camera.set("GevPersistentIPAddress=" + wrong), IsRefused("such as 192.0.2.7"));
}

TEST(GenicamTraits, APresetHoldsEverySettingWhateverIsMarkedStreamable) {
    SKIP_WITHOUT_DATA();
    FieldCase alvium(makersFile("AlliedVision_Alvium"));
    const QString text = alvium.save("a.toml");
    for (const char* name : {"\nExposureTime =", "TriggerMode[", "\nGamma =", "\nReverseX ="})
        EXPECT_THAT(text, Says(name));
    const QString before = alvium.trueValue("ExposureTime");
    must(alvium.set("ExposureTime=1234"));
    EXPECT_THAT(alvium.diff(scratchPath("a.toml")), Contains("ExposureTime"));
    must(alvium.apply(scratchPath("a.toml")));
    EXPECT_EQ(alvium.trueValue("ExposureTime"), before);
    EXPECT_THAT(FieldCase(makersFile("Basler_acA")).save("b.toml"),
                testing::AllOf(Says("BinningHorizontalMode"), Says("LineDebouncerTimeAbs")));
}

TEST(GenicamTraits, APresetHoldsTheSizeThatAnotherProgramsStreamLocks) {
    SKIP_WITHOUT_DATA();
    FieldCase camera(FieldCase::file("locked-while-running.xml"));
    camera.put("RunningReg", "1");
    EXPECT_THAT(camera.save("a.pfs"),
                testing::AllOf(Says("Width\t2048"), Says("Height\t1536"), Says("PixelFormat\tMono8")));
    EXPECT_THAT(must(camera.apply(scratchPath("a.pfs"))).skipped, IsEmpty());

    FieldCase other(scratchFile(
        "other.xml", contentOf(FieldCase::file("locked-while-running.xml"))
                         .replace("<Float Name=\"Gain\">", "<Float Name=\"Gain\"><pIsLocked>RunningReg</pIsLocked>")));
    other.put("RunningReg", "1");
    EXPECT_THAT(other.save("a.pfs"), Not(Says("Gain")));
    EXPECT_THAT(other.camera().drainWarnings(), Contains(Says("leaves them out: Gain.")));
}

TEST(GenicamTraits, TheStepBeneathAFormulaCounts) {
    FieldCase own("genicam");
    must(own.set("TriggerDelay=1000"));
    EXPECT_EQ(own.trueValue("TriggerDelayCode"), "1015");
    SKIP_WITHOUT_DATA();
    FieldCase ace(makersFile("Basler_acA"));
    for (const auto& [node, value] : {std::pair{"N612", "35"}, {"N614", "35"}})
        ace.put(node, value);
    must(ace.set("ExposureTimeAbs=1000"));
    EXPECT_EQ(ace.trueValue("ExposureTimeRaw"), "1015");
}

TEST(GenicamTraits, TheMaximumCanBeTypedAsItIsPrinted) {
    SKIP_WITHOUT_DATA();
    FieldCase camera(makersFile("Basler_a2A"));
    must(camera.set("Gain=24"));
    EXPECT_EQ(camera.trueValue("d_678"), "1038675");
    EXPECT_THAT(camera.set("Gain=24.001"), IsRefused("its range is"));
}

TEST(GenicamTraits, AValueThatAnAutomaticControlMovesIsNeitherComparedNorMourned) {
    SKIP_WITHOUT_DATA();
    for (const char* maker : {"Basler_a2A", "AlliedVision_Manta", "AlliedVision_Alvium"}) {
        SCOPED_TRACE(maker);
        FieldCase camera(makersFile(maker));
        const QString exposure = camera.camera().description().find(Known::exposureTime)->name;
        must(camera.set("ExposureAuto=Continuous"));
        camera.save("a.toml");
        std::set<QString> seen;
        for (int poll = 0; poll < 20; ++poll, camera.now += 400ms) {
            must(camera.camera().poll());
            seen.insert(camera.trueValue(exposure));
        }
        EXPECT_GT(seen.size(), 1U);
        EXPECT_THAT(camera.diff(scratchPath("a.toml")), IsEmpty());
        EXPECT_THAT(must(camera.apply(scratchPath("a.toml"))).skipped, IsEmpty());
        EXPECT_THAT(camera.set(exposure + "=100"), IsRefused("That depends on: ExposureAuto"));
        EXPECT_TRUE(must(camera.store()).verified);
        EXPECT_EQ(camera.camera().losses(), 0);
    }
}

TEST(GenicamTraits, TakingBackAnAutomaticControlBringsBackWhatItHasMoved) {
    FieldCase camera("genicam");
    must(camera.set("BalanceRatio[Red]=1.5 BalanceRatio[Blue]=2"));
    const RawValues before = camera.holdings().live;
    EXPECT_THAT(camera.camera().transaction(Task::Preset,
                                            [&] {
                                                must(camera.set("BalanceWhiteAuto=Continuous"));
                                                must(camera.camera().backUp());
                                                return Result<>(badInput("No."));
                                            }),
                IsRefused("Nothing has changed"));
    EXPECT_EQ(camera.holdings().live, before);
}

TEST(GenicamTraits, ASlowSaveIsWaitedForAndAFailedOneReported) {
    SKIP_WITHOUT_DATA();
    for (const QString& model : {makersFile("Teledyne"), makersFile("AlliedVision_Manta"), QString("genicam")}) {
        SCOPED_TRACE(model.toStdString());
        sim::Options options;
        options.saveTime = 2s;
        FieldCase camera(model, options);
        EXPECT_TRUE(must(camera.store()).verified);
        EXPECT_EQ(camera.conduct().forbiddenStates, 0) << "a load came during the save";
        camera.setFaults({.failed = 1});
        if (!model.contains("Manta")) {
            EXPECT_THAT(camera.store(), FailsWith(ErrorKind::Refused, "the camera reports SaveMemoryError"));
        }
    }
}

TEST(GenicamTraits, ACommandRegisterThatIsNeverClearedCostsOneWait) {
    sim::Options options;
    options.saveTime = 1h;
    FieldCase camera("genicam", options);
    const Feature& save = *must(camera.camera().description().require("DefectCorrectionSave"));
    const TimePoint start = camera.now;
    must(camera.camera().execute(save));
    std::ignore = camera.camera().execute(save);
    EXPECT_NEAR(toSeconds(camera.now - start), 2.5, 1);
}

TEST(GenicamTraits, AStuckSelectorIsNamedAndCostsNoSetting) {
    FieldCase camera("genicam");
    must(camera.set("Gain[Red]=7"));
    const auto selector =
        static_cast<qint64>(camera.withRegisters([](auto& own) { return own.placeOf("GainSelector")->address; }));
    camera.beforeSending = [&](ByteView request) {
        camera.setFaults({.ignored = qFromBigEndian<qint64>(&request[16]) == selector ? 1.0 : 0.0});
        return Result<>();
    };
    must(camera.store());
    EXPECT_THAT(camera.camera().drainWarnings(), Contains(Says("holds them: Gain[Red], Gain[Blue]")));
    EXPECT_EQ(camera.holdings().live.at("Gain[Red]") + camera.holdings().stored.at("Gain[Red]"), "\"7\"\"7\"");
    camera.beforeSending = nullptr;
}

TEST(GenicamTraits, MarksOutlastALoadThatBringsBackTheSavedList) {
    sim::Options options;
    options.loadsReloadDefects = true;
    FieldCase camera("genicam", options);
    must(camera.camera().defects()->add(std::array{SensorPoint{100, 101}}));
    const QString marked = camera.holdings().live.at(defectsKey);
    must(camera.store());
    must(camera.camera().reset());
    must(camera.camera().storeDefects(camera.safety));
    EXPECT_EQ(camera.holdings().stored.at(defectsKey), marked);
}

TEST(GenicamTraits, AListIsAppliedAlsoAfterAKillAndByBaumersCommand) {
    FieldCase own("genicam");
    own.killWhen([&] { return own.trueValue("DefectCorrectionPositionY") == "101"; });
    ASSERT_FALSE(own.command([&] { return own.camera().defects()->add(std::array{SensorPoint{100, 101}}); }));
    EXPECT_THAT(own.commandsRun(), Not(Contains("DefectCorrectionApply")));
    must(own.connect());
    EXPECT_EQ(own.commandsRun(), QStringList{"DefectCorrectionApply"});

    SKIP_WITHOUT_DATA();
    const QByteArray update =
        "<Command Name='DefectPixelListUpdate'><pValue>Update</pValue><CommandValue>1</CommandValue></Command>"
        "<IntReg Name='Update'><Address>0x7777000</Address><Length>4</Length><AccessMode>WO</AccessMode>"
        "<pPort>Device</pPort></IntReg></RegisterDescription>";
    FieldCase baumer(scratchFile("txg.xml", contentOf(makersFile("Baumer")).replace("</RegisterDescription>", update)));
    must(baumer.camera().defects()->add(std::array{SensorPoint{7, 8}}));
    EXPECT_EQ(baumer.commandsRun(), QStringList{"DefectPixelListUpdate"});
}

TEST(GenicamTraits, ATableGoesInBlocksOrElseStepByStep) {
    SKIP_WITHOUT_DATA();
    for (const char* maker : {"Baumer", "AlliedVision_Manta"}) {
        for (const bool refuses : {false, true}) {
            SCOPED_TRACE(std::string(maker) + (refuses ? " refuses" : ""));
            sim::Options options;
            options.refusesBlocks = refuses;
            FieldCase camera(makersFile(maker), options);
            must(writeGammaTable(camera.camera(), *GammaTable::power(*camera.camera().description().tableShape, 0.5)));
            // The square root of a quarter.
            EXPECT_NEAR(camera.readout().tone.at(1024), 2048, 8);
            EXPECT_EQ(camera.sent.size() < 1000, !refuses);
            EXPECT_EQ(camera.camera().settings().tableTime >= 1s, refuses) << "a slow table is sent on release";
        }
    }
    FieldCase manta(makersFile("AlliedVision_Manta"));
    manta.save("a.toml");
    EXPECT_LT(manta.sent.size(), 1000U);
}

TEST(GenicamTraits, APresetLeavesAValueToAControlOnlyIfItHasThatOn) {
    FieldCase camera("genicam");
    must(camera.set("ExposureAuto=Continuous"));
    const QByteArray preset =
        "format = 1\ncamera = '" + camera.camera().description().id.toUtf8() + "'\n[features]\nExposureTime = 777\n";
    EXPECT_THAT(camera.apply(scratchFile("alone.toml", preset)), IsRefused("ExposureAuto"));
    EXPECT_EQ(camera.diff(scratchPath("alone.toml")), QStringList{"ExposureTime"});
    must(camera.apply(scratchFile("both.toml", preset + "ExposureAuto = 'Continuous'\n")));
    EXPECT_EQ(camera.diff(scratchPath("both.toml")), QStringList());
}

TEST(GenicamTraits, AChangeOpensItsNeighbourUnderTheSameSelection) {
    SKIP_WITHOUT_DATA();
    FieldCase basler(makersFile("Basler_a2A"));
    const Feature* edge = must(basler.camera().description().require("TriggerActivation[FrameActive]"));
    must(basler.camera().readFeatures({&edge, 1}));
    ASSERT_TRUE(basler.camera().settings()[*edge].whyUnavailable);
    must(basler.set("TriggerSource[FrameActive]=Line1"));
    must(basler.camera().readFeatures({&edge, 1}));
    EXPECT_FALSE(basler.camera().settings()[*edge].whyUnavailable);
}

TEST(GenicamTraits, WhiteBalanceWorksWithGainsInDecibels) {
    StreamingBench bench(scratchFile("camera.xml", sim::ownDescription().replace("BalanceRatio", "Other")),
                         "Width=96 Height=64 ExposureTime=8000", freeRunning(), flatScene(100, 160, 120));
    const Adjusted adjusted = must(autoBalance(bench.context, std::nullopt));
    EXPECT_THAT(adjusted.text, Says(" dB, and the blue gain"));
    const Histogram histogram = histogramOf(bench.picture(flatScene(100, 160, 120)));
    for (const std::size_t channel : {0, 3})
        EXPECT_NEAR(histogram.statistics(channel).mean / histogram.statistics(1).mean, 1, 0.015);
}

TEST(GenicamTraits, TooManyFeaturesOrSelectionsAreRefusedAtOnce) {
    QByteArray listed;
    QByteArray nodes;
    for (int number = 0; number < 10'000; ++number) {
        listed += "<pFeature>F" + QByteArray::number(number) + "</pFeature>";
        nodes += "<Integer Name='F" + QByteArray::number(number) + "'><Value>0</Value></Integer>";
    }
    EXPECT_THAT(FieldCase(ownWith(listed, nodes)).connect(),
                FailsWith(ErrorKind::Mismatch, "more than 10000 features"));

    nodes = "<Integer Name='Cell'><Value>0</Value></Integer>";
    for (const QByteArray name : {"AIndex", "BIndex", "CIndex"})
        nodes += "<Integer Name='" + name +
                 "'><Value>0</Value><Min>0</Min><Max>255</Max><pSelected>Cell</pSelected></Integer>";
    FieldCase camera(ownWith(
        "<pFeature>AIndex</pFeature><pFeature>BIndex</pFeature><pFeature>CIndex</pFeature><pFeature>Cell</pFeature>",
        nodes));
    EXPECT_THAT(camera.camera().backUp(),
                IsRefused("With Cell under each of its selections, the camera has more than 100000"));
}

} // namespace
} // namespace camtune::test
