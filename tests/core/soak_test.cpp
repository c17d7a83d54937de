#include "core/drivers/described/codes.h"
#include "core/drivers/described/register_lut.h"
#include "core/storage/power_on.h"
#include "tests/support/bench.h"

#include <iostream>
#include <random>

namespace camtune::test {
namespace {

/// Random operations on long connections, as the window makes them, over a line with 5 % faults.
/// Each success is checked against the simulator's own memory.
class Soak : public testing::TestWithParam<QString> {
protected:
    Soak() : bench(GetParam(), options()) {}

    static unsigned seed() { return std::max(1, qEnvironmentVariableIntValue("CAMTUNE_SOAK_SEED")); }

    static sim::Options options() {
        sim::Options chosen = freeRunning();
        chosen.faults = sim::Faults::mixed(0.05, seed());
        chosen.factoryDefects = 20;
        return chosen;
    }

    Registers truth(Page page = Page::Live) const { return withHostDefaults(*bench.description, bench.truth(page)); }

    Result<> setOne() {
        const RegisterMap& description = *bench.description;
        const RegisterFeature& feature = description.features.at(random() % description.features.size());
        if (!feature.writable() || feature.host)
            return readSome();
        const Registers before = truth();
        const Assignment assignment = randomAssignment(feature, before, random);
        RETURN_ON_ERROR(bench.camera().set({&assignment, 1}, Adjust::Yes));
        EXPECT_EQ(truth(), must(resolveChange(description, before, {&assignment, 1}, Adjust::Yes)).target)
            << feature.name.toStdString();
        return {};
    }

    Result<> readSome() {
        Addresses addresses = bench.description->stateAddresses();
        std::erase_if(addresses, [&](Address) { return random() % 8 != 0; });
        bench.camera().forgetSettings();
        LET_OR_RETURN(read, bench.camera().read(addresses));
        EXPECT_EQ(read, restricted(truth(), addresses));
        return {};
    }

    Result<> writeTable() {
        const GammaTable table =
            *GammaTable::power(registerTableShape, 0.3 + static_cast<double>(random() % 200) / 100);
        RETURN_ON_ERROR(writeGammaTable(bench.camera(), table));
        EXPECT_EQ(gammaTableIn(*bench.description, truth()), table);
        EXPECT_EQ(bench.live(0x12) & 1, 1);
        return {};
    }

    Result<> toggleDefect() {
        const auto entries = [&] {
            const std::vector<std::uint16_t> words = bench.memory("defects");
            std::multiset<SensorPoint> points;
            for (std::size_t i = 0; i < words.size(); i += 2)
                if (words[i] != 0xFFFF)
                    points.insert({words[i], words[i + 1]});
            return points;
        };
        const SensorPoint point{static_cast<int>(random() % 6), static_cast<int>(random() % 6)};
        std::multiset<SensorPoint> expected = entries();
        const bool adding = expected.erase(point) == 0;
        if (adding)
            expected.insert(point);
        RETURN_ON_ERROR(adding ? bench.defects()->add({&point, 1}) : bench.defects()->remove({&point, 1}));
        EXPECT_EQ(entries(), expected);
        return {};
    }

    Result<> store() {
        const Registers before = truth();
        RETURN_ON_ERROR(storeSettings(bench.camera(), {.calibration = true}, bench.safety));
        EXPECT_EQ(truth(Page::PowerOn), before);
        EXPECT_EQ(truth(), before);
        EXPECT_EQ(bench.live(0x80) + bench.live(0x0F) + bench.eeprom(0x0F), 0);
        return {};
    }

    Result<> changeBaud() {
        const Baud baud = bench.description->protocol.bauds.at(random() % bench.description->protocol.bauds.size());
        RETURN_ON_ERROR(bench.camera().changeBaud(baud));
        EXPECT_EQ(bench.simulator->withDevice([](const sim::Device& device) { return device.baud(); }), baud);
        return {};
    }

    Result<> operate() {
        const RegisterMap& description = *bench.description;
        const auto dice = random() % 100;
        return dice < 8 && description.gammaTable                        ? writeTable()
               : dice >= 8 && dice < 16 && description.defectTable       ? toggleDefect()
               : dice >= 16 && dice < 19 && description.hasPowerOnPage() ? store()
               : dice == 19                                              ? changeBaud()
               : dice >= 85                                              ? readSome()
                                                                         : setOne();
    }

    Bench bench;
    std::mt19937 random{seed()};
};
INSTANTIATE_TEST_SUITE_P(Cameras, Soak, testing::ValuesIn(sim::Simulator::models()), nameOfModel);

TEST_P(Soak, NoSuccessIsFalseAndNoReservedAddressIsWritten) {
    const int operations = std::max(300, qEnvironmentVariableIntValue("CAMTUNE_SOAK"));
    int failures = 0;
    bool connected = false;
    for (int done = 0; done < operations && !HasFailure(); ++done) {
        // A new connection trusts the line again, which is the riskier state.
        for (int attempt = 0; !connected || (attempt == 0 && done % 200 == 0); ++attempt) {
            ASSERT_LT(attempt, 5);
            connected = bench.connect().has_value();
        }
        SCOPED_TRACE(done);
        bench.sent.clear();
        if (const Result<> result = operate(); !result && result.error().kind != ErrorKind::BadInput) {
            ++failures;
            connected = false;
        }
    }
    std::cout << operations << " operations, " << failures << " reported as failed, " << bench.conduct().writeFrames
              << " write frames\n";
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
    EXPECT_LT(failures, operations / 50);
}

} // namespace
} // namespace camtune::test
