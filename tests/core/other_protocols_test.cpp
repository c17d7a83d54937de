#include "core/protocol/sc18im_protocol.h"
#include "core/protocol/xiimus_protocol.h"
#include "core/storage/power_on.h"
#include "core/storage/preset.h"
#include "tests/support/bench.h"

#include <rapidcheck/gtest.h>

namespace camtune::test {
namespace {

using testing::Contains;

class XiimusPorts : public testing::TestWithParam<std::tuple<bool, bool>> {
protected:
    static sim::Options options() {
        sim::Options chosen;
        std::tie(chosen.rs232, chosen.echoWrites) = GetParam();
        return chosen;
    }

    Bench bench{"xiimus-4096ct", options()};
};

INSTANTIATE_TEST_SUITE_P(StreamingAndEchoing, XiimusPorts, testing::Combine(testing::Bool(), testing::Bool()));

TEST_P(XiimusPorts, TheManualsSixBytes) {
    for (const auto& [red, green, blue, byte] : std::vector<std::tuple<QString, QString, QString, std::uint8_t>>{
             {"Dark", "Dark", "Dark", 84},
             {"FullExposure", "Dark", "Dark", 52},
             {"Dark", "FullExposure", "Dark", 76},
             {"Dark", "Dark", "FullExposure", 82},
             {"FullExposure", "FullExposure", "FullExposure", 42},
             {"Normal", "Normal", "Normal", 0}}) {
        bench.sent.clear();
        must(
            bench.set("ExposureControlRed=" + red + " ExposureControlGreen=" + green + " ExposureControlBlue=" + blue));
        EXPECT_THAT(bench.sent, Contains(Bytes{204, byte}));
        EXPECT_EQ(bench.live(204 - 192), byte);
    }
}

TEST_P(XiimusPorts, ReadingEchoesOnlyOnCameraLinkAndWritesNothing) {
    EXPECT_EQ(bench.get("OffsetRed"), 112);
    EXPECT_EQ(must(bench.driver().protocol().identify()).front().second, "SIM0000001");
    EXPECT_EQ(std::ranges::any_of(bench.sent, [](const Bytes& bytes) { return bytes.size() == 1; }), !options().rs232);
    EXPECT_EQ(bench.conduct().writeFrames, 0);
}

TEST_P(XiimusPorts, BanksSaveAndLoadAndBankZeroIsThePowerOnState) {
    must(bench.set("DigitalGainRed=4"));
    EXPECT_EQ(bench.live(205 - 192), 2);
    must(saveMemoryBank(bench.camera(), 5, bench.safety));
    must(bench.set("DigitalGainRed=128"));
    EXPECT_FALSE(must(storeSettings(bench.camera(), {}, bench.safety)).verified);
    must(loadMemoryBank(bench.camera(), 5));
    EXPECT_EQ(bench.get("DigitalGainRed"), 4);
    bench.simulator->switchOn();
    EXPECT_EQ(bench.get("DigitalGainRed"), 128);
    EXPECT_THAT(saveMemoryBank(bench.camera(), 60, bench.safety), IsRefused("0 to 59"));
    EXPECT_THAT(loadMemoryBank(bench.camera(), 64), IsRefused("0 to 63"));
}

TEST_P(XiimusPorts, ResetLoadsTheFactoryBankAndKeepsCalibration) {
    must(bench.set("DigitalGainRed=4 OffsetRed=203"));
    EXPECT_EQ(bench.live(223 - 192), 50);
    EXPECT_EQ(bench.live(224 - 192), 3);
    must(bench.camera().reset());
    EXPECT_THAT(bench.sent, Contains(Bytes{190, 63}));
    EXPECT_EQ(bench.get("DigitalGainRed"), 1);
    EXPECT_EQ(bench.get("OffsetRed"), 203);
}

TEST(Xiimus, NoEchoBecomesAWriteOnABadLine) {
    sim::Options options;
    options.faults = sim::Faults::mixed(0.5, 1);
    Bench bench("xiimus-4096ct", options);
    int reads = 0;
    for (int round = 0; round < 300; ++round)
        reads += bench.connect() && bench.driver().protocol().identify() && bench.driver().values().read({{0, 0, 204}})
                     ? 1
                     : 0;
    EXPECT_GT(reads, 10);
    EXPECT_EQ(bench.conduct().writeFrames, 0);
}

TEST(Xiimus, ErrorsComeInPlainWords) {
    for (const auto& [digit, words] : std::map<char, QString>{{'1', "framing"},
                                                              {'2', "know the command"},
                                                              {'3', "value"},
                                                              {'4', "load"},
                                                              {'5', "save"},
                                                              {'6', "echo"},
                                                              {'7', "waiting"}})
        EXPECT_THAT(xiimus::parseError(Bytes{'e', static_cast<std::uint8_t>(digit)})->message, Says(words));
    Bench bench("xiimus-4096ct");
    EXPECT_THAT(bench.driver().protocol().saveMemory(60), FailsWith(ErrorKind::Refused, "(e3)"));
    EXPECT_EQ(bench.ask("01 01"), (Bytes{'e', '2'}));
}

RC_GTEST_PROP(Xiimus, ADumpWithAnyWrongAddressOrLengthIsGarbled, (const Bytes& noise)) {
    RC_ASSERT(!xiimus::parseDump(noise).has_value());
    RC_ASSERT(!xiimus::parseError(noise) || (noise.size() == 2 && noise[0] == 'e'));
    Bytes dump;
    for (int address = 192; address < 256; ++address)
        dump.insert(dump.end(), {static_cast<std::uint8_t>(address), *rc::gen::arbitrary<std::uint8_t>()});
    RC_ASSERT(xiimus::parseDump(dump)->at({0, 0, 204}) == dump[25]);
    dump[2 * *rc::gen::inRange<std::size_t>(0, 64)] ^= *rc::gen::nonZero<std::uint8_t>();
    RC_ASSERT(!xiimus::parseDump(dump).has_value());
}

TEST(Bridge, TheDatasheetsFrames) {
    Bench bench("mt9v012");
    must(bench.set("ShutterWidth=300"));
    EXPECT_THAT(bench.sent, Contains(bytesOf("53 BA 01 00 53 BB 02 50")));
    EXPECT_THAT(bench.sent, Contains(bytesOf("53 BA 03 09 01 2C 50  52 0A 50")));
    EXPECT_EQ(bench.ask("53 BA 01 FF 53 BB 02 50"), bytesOf("12 22"));
    EXPECT_EQ(bench.ask("52 0A 50"), bytesOf("F0"));
}

TEST(Bridge, OnlyF0IsSuccess) {
    for (int status = 0; status < 256; ++status)
        EXPECT_EQ(sc18im::parseStatus(static_cast<std::uint8_t>(status)).has_value(), status == 0xF0);
    EXPECT_THAT(sc18im::parseStatus(0xF8), FailsWith(ErrorKind::Refused, "timed out"));
}

TEST(Bridge, ItsGreetingAfterResetIsNoReply) {
    Bench bench("mt9v012");
    bench.camera();
    bench.simulator->switchOn();
    EXPECT_EQ(bench.get("Width"), 640);
}

TEST(Bridge, AMissingSensorAndAnotherChipAreNamed) {
    sim::Options options;
    options.sensorMissing = true;
    EXPECT_THAT(Bench("mt9v012", options).connect(), FailsWith(ErrorKind::Refused, "sensor does not acknowledge"));
    Bench bench("mt9v012");
    bench.simulator->poke("live", 0, 0x8232);
    EXPECT_THAT(bench.connect(), FailsWith(ErrorKind::Mismatch, "8232H"));
}

TEST(Bridge, AFailedWriteShowsInTheStatus) {
    Bench bench("mt9v012");
    bench.camera();
    bench.setFaults({.refused = 1});
    EXPECT_THAT(bench.driver().protocol().write({{0, 0, 9}, {100}}), FailsWith(ErrorKind::Refused, "F2H"));
}

} // namespace
} // namespace camtune::test
