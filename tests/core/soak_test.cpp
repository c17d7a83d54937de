#include "core/drivers/described/codes.h"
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

    const FeatureMap& description() const { return *bench.features; }
    Camera& camera() { return bench.camera(); }
    Registers truth(Page page = Page::Live) const { return withHostDefaults(description(), bench.truth(page)); }

    Result<> setOne() {
        const RegisterFeature& feature = description().features.at(random() % description().features.size());
        if (!feature.writable() || feature.host || feature.type == FeatureType::Command)
            return readSome();
        const Registers before = truth();
        const Assignment assignment = randomAssignment(feature, before, random);
        LET_OR_RETURN(change, camera().set({&assignment, 1}, Adjust::Yes));
        Registers expected = must(resolveChange(description(), before, {&assignment, 1}, Adjust::Yes)).target;
        // A text camera may move a value by itself, which must then be reported.
        for (const Assignment& adjusted : bench.description ? Assignments() : change.adjustments)
            if (const RegisterFeature& own = asRegisters(*adjusted.feature); own.value(expected) != adjusted.value)
                own.field.write(expected, must(encodeValue(own, adjusted.value, expected)));
        EXPECT_EQ(truth(), expected) << feature.name.toStdString();
        return {};
    }

    Result<> readSome() {
        if (!bench.description)
            return camera().readAll(Ask::Again).map([&] {
                EXPECT_EQ(description().fromRaw(camera().settings().raw), truth());
            });
        Addresses addresses = description().stateAddresses();
        std::erase_if(addresses, [&](Address) { return random() % 8 != 0; });
        bench.driver().values().forget();
        LET_OR_RETURN(read, bench.driver().values().read(addresses));
        EXPECT_EQ(read, restricted(truth(), addresses));
        return {};
    }

    Result<> writeTable() {
        const GammaTable table =
            *GammaTable::power(*description().tableShape, 0.3 + static_cast<double>(random() % 200) / 100);
        // Nothing can tell a wrong step in a table that cannot be read, and CamTune claims no more.
        if (!description().tableReadable)
            bench.setFaults({});
        const Result<> written = writeGammaTable(camera(), table);
        bench.setFaults(options().faults);
        RETURN_ON_ERROR(written);
        EXPECT_EQ(bench.trueTable(), table);
        EXPECT_THAT(bench.readout().tone, testing::Not(testing::IsEmpty())) << "the table is off";
        return {};
    }

    Result<> toggleDefect() {
        const auto entries = [&] {
            std::multiset<SensorPoint> points;
            for (const DefectEntry& entry : bench.trueDefects())
                points.insert({entry.point.x, entry.point.y});
            return points;
        };
        const SensorPoint point{static_cast<int>(random() % 6), static_cast<int>(random() % 6)};
        std::multiset<SensorPoint> expected = entries();
        const bool adding = expected.erase(point) == 0;
        if (adding)
            expected.insert(point);
        RETURN_ON_ERROR(adding ? camera().defects()->add({&point, 1}) : camera().defects()->remove({&point, 1}));
        EXPECT_EQ(entries(), expected);
        return {};
    }

    Result<> store() {
        // A store first rolls back one that was cut off while it had another set loaded.
        LET_OR_RETURN(job, camera().findUnfinishedJob());
        if (job && job->task == Task::Store)
            RETURN_ON_ERROR(camera().rollBackUnfinishedJob());
        const Registers before = truth();
        const std::optional<GammaTable> table = bench.trueTable();
        RETURN_ON_ERROR(storeSettings(camera(), {.calibration = true}, bench.safety));
        EXPECT_EQ(truth(Page::PowerOn), before);
        EXPECT_EQ(truth(), before);
        EXPECT_EQ(bench.trueTable(Page::PowerOn), table);
        EXPECT_TRUE(!bench.description || bench.live(0x80) + bench.live(0x0F) + bench.eeprom(0x0F) == 0);
        return {};
    }

    Result<> changeBaud() {
        const Baud baud = description().bauds.at(random() % description().bauds.size());
        RETURN_ON_ERROR(camera().serialLine()->changeBaud(baud));
        EXPECT_EQ(bench.simulator->withDevice([](const sim::Device& device) { return device.baud(); }), baud);
        return {};
    }

    Result<> operate() {
        const FeatureMap& own = description();
        const auto dice = random() % 100;
        const unsigned tableShare = !own.tableShape ? 0 : own.tableShape->size > 32 ? 2 : 8;
        return dice < tableShare                               ? writeTable()
               : dice >= 8 && dice < 16 && own.defectSlots > 0 ? toggleDefect()
               : dice >= 16 && dice < 19 && own.powerOnMemory != PowerOnMemory::None && !own.memoryBanks ? store()
               : dice == 19                                                                              ? changeBaud()
               : dice >= 85                                                                              ? readSome()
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
