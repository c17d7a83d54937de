#include "core/gige/address_use.h"
#include "core/gige/link_timing.h"
#include "core/gige/stream_channel.h"
#include "core/grabber/chunks.h"
#include "core/rig/gige_address.h"
#include "tests/support/bench.h"

// The parts of GigE Vision that need no network.
namespace camtune::test {
namespace {

QByteArray capturedPacket(const QByteArray& name) {
    for (const QByteArray& line : contentOf(dataPath("calibration/gige/packets.txt")).split('\n'))
        if (line.startsWith(name + ' '))
            return QByteArray::fromHex(line.mid(name.size()));
    throw std::runtime_error("no such packet");
}

TEST(GigePackets, TheyAreThoseOfRealCaptures) {
    SKIP_WITHOUT_DATA();
    EXPECT_EQ(discoveryCommand(0x4DE6), capturedPacket("discovery_cmd"));
    EXPECT_EQ(forceIpCommand(0x2253, *MacAddress::parse("8C-E9-B4-01-63-B2"), *HostAddress::parse("192.168.5.1/16"),
                             Ipv4::None),
              capturedPacket("forceip_cmd"));
    const GigeIdentity camera = parseDiscoveryAnswer(capturedPacket("discovery_ack")).value();
    EXPECT_EQ((QStringList{camera.mac.toText(), camera.host.toText(), toText(camera.gateway), camera.maker,
                           camera.model, camera.serial, camera.name}),
              (QStringList{"00:04:4b:ea:b0:b4", "172.28.60.100/24", "172.28.60.1", "Vendor01", "PhoXi 3D Scanner (LT)",
                           "XXX-005", ""}));
    EXPECT_FALSE(parseDiscoveryAnswer(capturedPacket("forceip_ack")));
    EXPECT_FALSE(parseDiscoveryAnswer(capturedPacket("discovery_ack").chopped(1)));
}

TEST(GigePackets, AnAnswersTextsEndWithTheirFieldsAndHoldNoControls) {
    QByteArray answer = QByteArray::fromHex("0000000300f80001") + QByteArray(248, 'x');
    answer.replace(8 + 216, 6, "\x1b[2J\n\xff");
    const GigeIdentity camera = parseDiscoveryAnswer(answer).value();
    EXPECT_EQ(camera.maker, QString(32, 'x'));
    EXPECT_EQ(camera.serial, "⟨ESC⟩[2J⟨LF⟩�xxxxxxxxxx");
    answer[0] = '\x80';
    EXPECT_FALSE(parseDiscoveryAnswer(answer));
}

TEST(GigeAddresses, TheyAreReadAsPeopleWriteThemAndRefusedIfTheyMakeNoSense) {
    for (const char* text : {"192.168.1.10/24", "192.168.001.010/255.255.255.0", " 192.168.1.10 / 24"})
        EXPECT_EQ(must(AddressRequest::parse("a", text, "")).host.toText(), "192.168.1.10/24");
    for (const char* text :
         {"192.168.1.10", "192.168.1/24", "192.168.1.256/24", "1.2.3.4/33", "1.2.3.4/255.0.255.0", "::1/64"})
        EXPECT_THAT(AddressRequest::parse("a", text, ""), IsRefused("no address with a subnet")) << text;
    for (const char* text : {"192.168.1.0/24", "192.168.1.255/24", "0.1.2.3/8", "224.0.0.5/24", "250.1.2.3/24"})
        EXPECT_THAT(AddressRequest::parse("a", text, ""), IsRefused("No camera can have")) << text;
    for (const char* text : {"192.168.1.10/31", "192.168.1.10/0"})
        EXPECT_THAT(AddressRequest::parse("a", text, ""), IsRefused("8 to 30 bits")) << text;
    for (const char* gateway : {"192.168.2.1", "192.168.1.10", "192.168.1.255"})
        EXPECT_THAT(AddressRequest::parse("a", "192.168.1.10/24", gateway), IsRefused("gateway")) << gateway;
    EXPECT_THAT(AddressRequest::parse("a", "dhcp", "192.168.1.1"), IsRefused("gateway"));
    EXPECT_TRUE(must(AddressRequest::parse("a", "DHCP", "")).persistent);
    for (const char* text : {"00:30:53:1A:2b:3c", "0030531a2b3c", "0030.531a.2b3c"})
        EXPECT_EQ(MacAddress::parse(text).value().toText(), "00:30:53:1a:2b:3c");
    EXPECT_FALSE(MacAddress::parse("21234567"));
}

TEST(GigeTiming, ItGivesTheFiguresOfTheHandCalculation) {
    // 8 × 1538 ns on the wire, and 7/3 of that as the pause.
    EXPECT_EQ(delayForShare({30}, 1500, {}), 28'709ns);
    EXPECT_EQ(delayForShare({100}, 9000, {}), 0ns);
    EXPECT_EQ(packetsOfFrame(qint64{2448} * 2048, 1500), 3425);
    EXPECT_NEAR(reachableRate(qint64{2448} * 2048, {1500, 28'709ns}, {}), 7.12, 0.005);
    EXPECT_NEAR(reachableRate(1'464'000, {1500, 0ns}, {}) * 1.464, 119.0, 0.05);
    // Behind a link of 100 Mbit/s, a gigabit camera waits nine times as long as it sends.
    EXPECT_EQ(delayForShare({100}, 1500, {1000, 100}), 9 * 12'304ns);
}

TEST(Chunks, TheyAreFoundFromTheEndAndNoLengthIsTrusted) {
    const Bytes frame = bytesOf("0A0B0C0D 00000001 00000004   1122 00000007 00000002");
    const Chunks chunks(frame, std::endian::big);
    EXPECT_THAT(Bytes(chunks.first.begin(), chunks.first.end()), testing::ElementsAre(10, 11, 12, 13));
    EXPECT_EQ(chunks.byId.at(7).size(), 2U);
    EXPECT_THAT(Chunks(frame, std::endian::little).byId, testing::IsEmpty());
    EXPECT_TRUE(Chunks(std::span(frame).subspan(1), std::endian::big).first.empty());
}

TEST(Chunks, MakersDescriptionsGiveTheirValues) {
    SKIP_WITHOUT_DATA();
    // The chunk's id is the description's. Basler's counter is low byte first.
    const GenicamXmlPtr xml = must(GenicamXml::parse(contentOf(makersFile("Basler_acA"))));
    const NodeMap::Port allOn{[](std::uint64_t, std::span<std::uint8_t> bytes) {
                                  std::ranges::fill(bytes, 0xFF);
                                  return Result<>();
                              },
                              {}};
    const auto reader = must(ChunkReader::create(*xml, allOn));
    const Bytes frame = bytesOf("00000000 00000001 00000004   39300000 8c0f1cd8 00000004");
    EXPECT_THAT(reader->valuesIn({frame, std::endian::big}),
                testing::ElementsAre(testing::Pair("ChunkFramecounter", "12345")));
    const Bytes cutShort = bytesOf("3930 8c0f1cd8 00000002");
    EXPECT_THAT(reader->valuesIn({cutShort, std::endian::big}), testing::IsEmpty());
    for (const char* maker : {"Basler_a2A", "Baumer", "FLIR", "Huaray", "ImagingSource"}) {
        const GenicamXmlPtr other = must(GenicamXml::parse(contentOf(makersFile(maker))));
        Chunks all({}, std::endian::big);
        const Bytes zeros(256);
        for (const XmlNode& node : other->nodes())
            all.byId[node.text("ChunkID").toUInt(nullptr, 16)] = zeros;
        EXPECT_THAT(must(ChunkReader::create(*other, allOn))->valuesIn(all), testing::Not(testing::IsEmpty())) << maker;
    }
}

/// It sends no test packets, has no packet delay, and takes sizes only in steps of 16.
class CoarseCamera final : public GigeRegisters {
public:
    Result<std::uint32_t> read(GigeRegister which) override {
        return which == GigeRegister::PacketDelay ? fail(ErrorKind::Refused, {}) : Result<std::uint32_t>(words_[which]);
    }
    Result<> write(GigeRegister which, std::uint32_t value) override {
        if (which == GigeRegister::PacketDelay || (which == GigeRegister::PacketSize && value % 16 != 0))
            return fail(ErrorKind::Refused, {});
        words_[which] = value;
        return {};
    }
    bool hasControl() const override { return true; }

private:
    std::map<GigeRegister, std::uint32_t> words_{{GigeRegister::PacketSize, 8192},
                                                 {GigeRegister::TicksPerSecondLow, 1'000'000}};
};

TEST(StreamChannel, ItFindsASizeThatACameraWithCoarseStepsTakes) {
    CoarseCamera camera;
    StreamChannel channel(camera, *parseIpv4("127.0.0.1"), {});
    EXPECT_EQ(must(channel.largestPacket(8192)).size, 93 * 16);
    EXPECT_EQ(must(channel.settings()), (PacketSettings{8192, 0ns}));
}

} // namespace
} // namespace camtune::test
