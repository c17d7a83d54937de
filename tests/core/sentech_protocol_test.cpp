#include "core/protocol/sentech_framing.h"
#include "core/rig/catalog.h"
#include "tests/support/bench.h"

#include <rapidcheck/gtest.h>

namespace camtune::test {
namespace {

using testing::ElementsAre;

TEST(SentechFraming, TheManualsReadExample) {
    EXPECT_EQ(sentech::readRequest({0, 0, 0x00}, Page::Live), bytesOf("02 00 00 01 00 03"));
    EXPECT_EQ(sentech::parseReadReply(bytesOf("02 01 00 03")), 0);
    EXPECT_EQ(Bench(mono).ask("02 00 00 01 00 03"), bytesOf("02 01 00 03"));
}

TEST(SentechFraming, TheSecondByteHoldsDeviceDirectionAndPage) {
    for (const auto& [device, expected] :
         {std::pair<std::uint8_t, Bytes>{0, {0x00, 0x02, 0x01, 0x03}}, {0b100000, {0x80, 0x82, 0x81, 0x83}}}) {
        const Address address{0, device, 0x20};
        EXPECT_EQ(
            (Bytes{sentech::readRequest(address, Page::Live)[1], sentech::writeRequest({address, {0}}, Page::Live)[1],
                   sentech::readRequest(address, Page::PowerOn)[1],
                   sentech::writeRequest({address, {0}}, Page::PowerOn)[1]}),
            expected);
    }
}

TEST(SentechFraming, StartAndEndBytesMayBeData) {
    EXPECT_EQ(sentech::parseReadReply(bytesOf("02 01 02 03")), 2);
    EXPECT_EQ(sentech::parseReadReply(bytesOf("02 01 03 03")), 3);
    Bench bench(mono);
    must(bench.set("ExposureTime=197123"));
    EXPECT_THAT(bench.writes(), ElementsAre("02 02 20 03 03 02 03 03"));
    EXPECT_EQ(bench.liveNumber(0x20, 3), 0x030203);
}

TEST(SentechFraming, OnlyCodeOneIsSuccess) {
    EXPECT_TRUE(sentech::parseWriteReply(bytesOf("02 00 01 03")));
    for (const QString code : {"10", "11", "07", "17", "00"}) {
        EXPECT_THAT(sentech::parseWriteReply(bytesOf("02 00 " + code + " 03")),
                    FailsWith(ErrorKind::Refused, code + 'H'));
        EXPECT_THAT(sentech::parseReadReply(bytesOf("02 00 " + code + " 03")),
                    FailsWith(ErrorKind::Refused, code + 'H'));
    }
    EXPECT_THAT(sentech::parseReadReply(bytesOf("02 00 01 03")), FailsWith(ErrorKind::Garbled, ""));
    EXPECT_THAT(sentech::parseWriteReply(bytesOf("02 01 01 03")), FailsWith(ErrorKind::Garbled, ""));
}

RC_GTEST_PROP(SentechFraming, ArbitraryBytesPassOnlyAsTheOneValidShape, ()) {
    const auto byte = rc::gen::oneOf(rc::gen::inRange<std::uint8_t>(0, 4), rc::gen::arbitrary<std::uint8_t>());
    Bytes bytes = *rc::gen::container<Bytes>(*rc::gen::element<std::size_t>(0, 3, 4, 4, 4, 5, 40), byte);
    if (bytes.size() == 4 && *rc::gen::arbitrary<bool>())
        bytes = {2, bytes[1], bytes[2], 3};
    RC_ASSERT(sentech::parseWriteReply(bytes).has_value() == (bytes == Bytes{2, 0, 1, 3}));
    RC_ASSERT(sentech::parseReadReply(bytes).has_value() == (bytes.size() == 4 && bytes == Bytes{2, 1, bytes[2], 3}));
}

TEST(SentechProtocol, MultiByteValuesGoLowByteFirstInOneFrame) {
    Bench bench(mono);
    must(bench.set("ExposureTime=463"));
    must(bench.set("Height=2048"));
    EXPECT_THAT(bench.writes(), ElementsAre("02 02 20 03 CF 01 00 03", "02 02 A0 02 00 08 03"));
}

TEST(SentechProtocol, ADefectCommandGoesLastInAFrameOfItsOwn) {
    Bench bench(mono);
    must(bench.defects()->readRest());
    bench.sent.clear();
    must(bench.defects()->add(std::array{SensorPoint{1000, 600}}));
    const QStringList writes = bench.writes();
    const qsizetype command = writes.indexOf("02 02 D0 01 80 03");
    ASSERT_GT(command, 0);
    EXPECT_EQ(writes[command - 1], "02 02 D1 05 00 E8 03 58 02 03");
    EXPECT_EQ(writes.count("02 02 D0 01 80 03"), 1);
    EXPECT_EQ(bench.simulator->peek("defects", 0), 1000);
    EXPECT_EQ(bench.simulator->peek("defects", 1), 600);
}

TEST(SentechProtocol, TheGammaTableIsWrittenInBankOneAndTheCameraLeftInBankZero) {
    Bench bench(mono);
    must(writeGammaTable(bench.camera(), GammaTable::linear(registerTableShape)));
    must(bench.camera().rest());
    // Step 32 is 255 in both tables, so 31 are sent.
    EXPECT_THAT(bench.writes(), ElementsAre("02 02 0F 01 01 03",
                                            "02 02 50 1F 08 10 18 20 28 30 38 40 48 50 58 60 68 70 78 80 88 90 98 A0 "
                                            "A8 B0 B8 C0 C8 D0 D8 E0 E8 F0 F8 03",
                                            "02 02 0F 01 00 03", "02 02 12 01 41 03"));
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
}

TEST(SentechProtocol, ACameraLeftInBankOneIsReadRightly) {
    sim::Options options = freeRunning();
    options.bank = 1;
    Bench bench(mono, options);
    EXPECT_EQ(bench.get("BlackLevel"), 40);
    EXPECT_EQ(bench.live(0x0F), 0);
}

TEST(SentechProtocol, FallsBackToSingleBytesForTheConnection) {
    sim::Options options = freeRunning();
    options.multiByteWrites = false;
    Bench bench(mono, options);
    must(bench.set("ExposureTime=463"));
    EXPECT_EQ(bench.liveNumber(0x20, 3), 463);
    bench.sent.clear();
    must(bench.set("Height=2048"));
    EXPECT_THAT(bench.writes(), ElementsAre("02 02 A0 01 00 03", "02 02 A1 01 08 03"));
}

TEST(SentechProtocol, EveryRateIsFoundWithinTwoSecondsByHarmlessReads) {
    for (const int baud : {9600, 38400, 57600, 115200}) {
        sim::Options options;
        options.baud = baud;
        Bench bench(colour, options);
        const TimePoint start = bench.now;
        EXPECT_EQ(bench.driver().line().baud(), Baud{baud});
        EXPECT_LT(bench.now - start, 2s);
        EXPECT_THAT(bench.writes(), testing::IsEmpty());
        EXPECT_LT(bench.sent.front()[2], 128);
    }
}

TEST(SentechProtocol, ABaudChangeWorksWhicheverRateTheReplyHas) {
    using Reply = sim::Options::BaudReply;
    for (const Reply reply : {Reply::OldRate, Reply::NewRate, Reply::None}) {
        sim::Options options;
        options.baudReply = reply;
        Bench bench(mono, options);
        must(bench.camera().serialLine()->changeBaud(Baud{115200}));
        EXPECT_THAT(bench.writes(), ElementsAre("02 02 14 01 03 03"));
        EXPECT_EQ(bench.get("BlackLevel"), 40);
        EXPECT_EQ(bench.eeprom(0x14), 1);
    }
}

TEST(SentechProtocol, TheRateIsLeftAloneWhereTheLinkCannotFollow) {
    Bench bench(mono);
    bench.linkChangesBaud = false;
    EXPECT_THAT(bench.camera().serialLine()->changeBaud(Baud{115200}), IsRefused("cannot follow"));
    EXPECT_THAT(bench.camera().serialLine()->changeBaud(Baud{19200}), IsRefused("9600, 38400, 57600, 115200"));
    EXPECT_THAT(bench.writes(), testing::IsEmpty());
}

TEST(SentechProtocol, AnotherModelIsNoticedAtConnectAndNothingIsWritten) {
    sim::Options fast;
    fast.baud = 115200;
    for (const QString& real : sim::Simulator::models()) {
        for (const QString& chosen : sim::Simulator::models()) {
            // The mono and colour variants of one camera cannot be told apart by documented registers.
            if (real == chosen || (real.left(3) == chosen.left(3) && !real.startsWith("jai")))
                continue;
            Bench bench(real, fast);
            const QJsonObject before = bench.simulator->saveState();
            EXPECT_FALSE(bench.connect({}, must(findCamera(chosen))))
                << real.toStdString() << " as " << chosen.toStdString();
            EXPECT_EQ(bench.simulator->saveState(), before) << real.toStdString() << " as " << chosen.toStdString();
        }
    }
}

} // namespace
} // namespace camtune::test
