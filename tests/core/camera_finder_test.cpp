#include "core/rig/camera_finder.h"
#include "core/rig/catalog.h"
#include "core/sim/direct_link.h"
#include "tests/support/bench.h"

namespace camtune::test {
namespace {

/// What a receiver at one rate makes of bytes that are sent at another. It keeps a byte whose stop bit is wrong.
Bytes asSampled(ByteView bytes, Baud sentAt, Baud heardAt) {
    std::vector<bool> line;
    for (const std::uint8_t byte : bytes)
        for (int bit = 0; bit < 10; ++bit)
            line.push_back(((0x200 | byte << 1) >> bit & 1) != 0);
    const auto level = [&](double time) {
        return time >= static_cast<double>(line.size()) || line[static_cast<std::size_t>(time)];
    };
    const double bitLength = static_cast<double>(bitsPerSecond(sentAt)) / bitsPerSecond(heardAt);
    Bytes heard;
    double idleAt = 0;
    for (int edge = 0; edge < std::ssize(line); ++edge) {
        if (edge < idleAt || level(edge) || (edge > 0 && !level(edge - 1)) || level(edge + bitLength / 2))
            continue;
        int byte = 0;
        for (int bit = 0; bit < 8; ++bit)
            byte |= level(edge + (bit + 1.5) * bitLength) << bit;
        heard.push_back(static_cast<std::uint8_t>(byte));
        idleAt = edge + 9.5 * bitLength;
    }
    return heard;
}

/// A wire on a clock of its own. At a wrong rate the camera hears nonsense, as a real one does, rather than nothing.
class NoisyWire final : public sim::DirectLink {
public:
    /// With `serverRate`, the far end keeps that rate whatever the host asks for.
    NoisyWire(const std::shared_ptr<sim::Simulator>& camera, TimePoint& clock, std::optional<Baud> serverRate = {})
        : DirectLink(camera), camera_(camera), clock_(clock), fixed_(serverRate.has_value()) {
        must(setBaud(serverRate.value_or(Baud{9600})));
    }

    Result<> write(ByteView bytes) override {
        const Baud own = camera_->withDevice([](const sim::Device& device) { return device.baud(); });
        if (own == rate_)
            return DirectLink::write(bytes);
        camera_->transmit(asSampled(bytes, rate_, own), own, now());
        return {};
    }
    bool supports(Baud /*baud*/) const override { return !fixed_; }
    Result<> setBaud(Baud baud) override { return DirectLink::setBaud(rate_ = baud); }
    TimePoint now() const override { return clock_; }

private:
    void waitUntil(TimePoint time) override { clock_ = std::max(clock_, time); }

    std::shared_ptr<sim::Simulator> camera_;
    TimePoint& clock_;
    bool fixed_;
    Baud rate_{};
};

/// Searches, and expects that the camera has taken nothing for a write.
std::optional<PortFinding> findHarmlessly(Bench& bench, std::optional<Baud> serverRate = {}) {
    const QString before = bench.liveState() + bench.storedState();
    std::optional<PortFinding> finding =
        must(findCameraOn(std::make_unique<NoisyWire>(bench.simulator, bench.now, serverRate)));
    bench.simulator->collect(Baud{9600}, bench.now + 1h);
    EXPECT_EQ(bench.conduct().writeFrames + bench.conduct().eepromBytes, 0);
    EXPECT_EQ(bench.liveState() + bench.storedState(), before);
    return finding;
}

QStringList idsIn(const std::optional<PortFinding>& finding) {
    QStringList ids;
    for (const DescriptionPtr& model : finding.value_or(PortFinding()).models)
        ids << model->id;
    return ids;
}

class FindingEach : public testing::TestWithParam<QString> {
protected:
    /// The two Ricoh models have the same registers.
    static QStringList expected() {
        return GetParam().startsWith("fv-") ? QStringList{"fv-g200-color", "fv-g200b1"} : QStringList{GetParam()};
    }
};
INSTANTIATE_TEST_SUITE_P(Models, FindingEach, testing::ValuesIn(sim::Simulator::models() << "genicam"), nameOfModel);

TEST_P(FindingEach, ItIsFoundAtEachOfItsRatesAndNeverWrittenTo) {
    const DescriptionPtr model = must(findCamera(GetParam()));
    for (const Baud baud : model->bauds) {
        SCOPED_TRACE(bitsPerSecond(baud));
        Bench bench(GetParam());
        if (model->changesBaud)
            must(bench.camera().serialLine()->changeBaud(baud));
        bench.disconnect();
        bench.simulator->withDevice([](sim::Device& device) { device.conduct = {}; });
        const std::optional<PortFinding> finding = findHarmlessly(bench);
        EXPECT_THAT(idsIn(finding), testing::UnorderedElementsAreArray(expected()));
        EXPECT_EQ(finding.value_or(PortFinding()).baud, baud);
    }
}

TEST_P(FindingEach, ItIsFoundBehindADeviceServerThatEchoesWhicheverWayItAnswers) {
    sim::Options options;
    options.adapterEcho = options.rs232 = options.otherReplies = options.refusesReservedReads = true;
    Bench bench(GetParam(), options);
    const Baud own = bench.simulator->withDevice([](const sim::Device& device) { return device.baud(); });
    // The Imperx refuses the first question much as an XIIMUS might, after which no other is safe.
    EXPECT_THAT(idsIn(findHarmlessly(bench, own)),
                testing::UnorderedElementsAreArray(GetParam() == "imperx-c1921" ? QStringList() : expected()));
}

TEST_P(FindingEach, OnABadLineItIsNeverWrittenToNorTakenForAnotherMake) {
    for (unsigned seed = 1; seed <= (GetParam() == "xiimus-4096ct" ? 20 : 3); ++seed) {
        SCOPED_TRACE(seed);
        Bench bench(GetParam());
        bench.setFaults(sim::Faults::mixed(0.3, seed));
        EXPECT_THAT(idsIn(findHarmlessly(bench)), testing::IsSubsetOf(expected()));
    }
}

TEST(FindingACamera, TheOrderMattersSinceAQuestionAtTooHighARateWritesToAnXiimus) {
    Bench bench("xiimus-4096ct");
    NoisyWire wire(bench.simulator, bench.now);
    must(wire.setBaud(Baud{38400}));
    must(wire.write(bytesOf("4D 44 3F 0D 0A 4D 44 3F 0D 0A")));
    must(wire.write(bytesOf("4D 44 3F 0D 0A")));
    must(wire.read(1s));
    must(wire.read(1s));
    EXPECT_GT(bench.conduct().writeFrames, 0);
}

TEST(FindingACamera, NoQuestionHoldsTheByteWithWhichAnImperxBeginsAWrite) {
    EXPECT_EQ(must(findCamera("imperx-c1921"))->bareWriteStart, 'W');
    // This one is of another model, and refuses or ignores whatever is not for it.
    for (const std::optional<Baud> serverRate : {std::optional<Baud>(), {Baud{115200}}}) {
        Bench bench("imperx-c1921");
        bench.simulator->withDevice(
            [](sim::Device& device) { dynamic_cast<sim::TextDevice&>(device).live()["0018"] = {0}; });
        EXPECT_THAT(idsIn(findHarmlessly(bench, serverRate)), testing::IsEmpty());
    }
}

TEST(FindingACamera, OneThatCouldOnlyBeToldAfterAWriteIsLeftForTheUserToName) {
    sim::Options options;
    options.bank = 1;
    Bench bench(colour, options);
    const std::optional<PortFinding> finding = findHarmlessly(bench);
    ASSERT_TRUE(finding);
    EXPECT_THAT(idsIn(finding), testing::IsEmpty());
    EXPECT_EQ(bench.live(0x0F), 1);
}

TEST(FindingACamera, SilenceTakesUnderTenSecondsAndAStopEndsIt) {
    Bench bench(colour);
    bench.simulator->switchOff();
    const TimePoint start = bench.now;
    EXPECT_FALSE(findHarmlessly(bench));
    EXPECT_LT(bench.now - start, 10s);
    const StopFlag stop{Stop::Now};
    EXPECT_THAT(findCameraOn(std::make_unique<NoisyWire>(bench.simulator, bench.now), &stop),
                FailsWith(ErrorKind::Cancelled, "Stopped"));
}

} // namespace
} // namespace camtune::test
