#include "core/storage/power_on.h"
#include "tests/support/flat_bench.h"

#include <iostream>

namespace camtune::test {
namespace {

/// Tables are loaded and stored, each by a new connection over a line with faults, and most meet a power cycle or a
/// kill. Each outcome is judged by the gains that the simulator applies, now and after a power cycle.
class FlatSoak : public testing::TestWithParam<QString> {
protected:
    using Gains = std::vector<float>;

    static unsigned seed() { return std::max(1, qEnvironmentVariableIntValue("CAMTUNE_SOAK_SEED")); }

    void runOne() {
        const FlatTableShape shape = *bench.camera().description().flatScheme->table;
        const bool stores = random() % 3 == 0;
        const FlatFile table = someFlatTable(shape, static_cast<unsigned>(random()));
        const Work work = [&] {
            return stores ? withoutValue(bench.camera().storeFlat({}, bench.safety))
                          : writeCoefficients(bench.camera(), table);
        };
        const Gains live = gainsInEffect(bench);
        const Gains stored = gainsInEffect(bench, Page::PowerOn);
        const std::size_t request = 2 + random() % requests.at(stores);
        const auto mishap = random() % 4;
        SCOPED_TRACE(QString("store %1, mishap %2 at %3").arg(stores).arg(mishap).arg(request).toStdString());
        bench.disconnect();
        bench.sent.clear();
        bench.struck = false;
        if (mishap == 1)
            bench.cyclePowerAfter(request);
        if (mishap == 2)
            bench.killWhen([&] { return bench.sent.size() >= request; });
        bench.setFaults(sim::Faults::mixed(0.002, static_cast<unsigned>(random())));
        const Result<> result = bench.command(work);
        bench.setFaults({});
        SCOPED_TRACE(result ? "success" : result.error().message.toStdString());
        ++tally[result ? "successes" : "failures"];
        if (result && !bench.struck)
            requests.at(stores) = bench.sent.size();
        if (!result)
            must(bench.command([&] { return bench.camera().rollBackUnfinishedJob(); }));

        const Gains liveNow = gainsInEffect(bench);
        const Gains storedNow = gainsInEffect(bench, Page::PowerOn);
        const bool cycled = mishap == 1 && bench.struck;
        // A power cycle before the camera was first read came before the command.
        const bool mayStoreNothing = cycled && request < requests.at(stores) / 2;
        if (result && stores)
            EXPECT_TRUE(storedNow == liveNow && (storedNow == live || mayStoreNothing)) << "a false success";
        else if (result)
            EXPECT_TRUE(liveNow == gainsOf(shape, table)) << "a false success";
        else
            EXPECT_TRUE(liveNow == live || liveNow == storedNow || liveNow == gainsOf(shape, table)) << "half a table";
        EXPECT_TRUE(storedNow == stored || (stores && storedNow == live)) << "the stored table is lost";
        EXPECT_EQ(bench.conduct().reservedWrites, 0);
    }

    Bench bench{GetParam()};
    std::mt19937 random{seed()};
    std::array<std::size_t, 2> requests{300, 300}; ///< Of the last load, and of the last store.
    std::map<std::string, int> tally;
};

INSTANTIATE_TEST_SUITE_P(Cameras, FlatSoak, testing::Values("xiimus-4096ct", "e2v-eliixa-plus", "genicam"),
                         nameOfModel);

TEST_P(FlatSoak, NoSuccessIsFalseAndNoTableIsLost) {
    // A table is some hundred times the work of another command.
    const int commands = std::max(16, qEnvironmentVariableIntValue("CAMTUNE_SOAK") / 10);
    for (int done = 0; done < commands && !HasFailure(); ++done) {
        SCOPED_TRACE(done);
        runOne();
    }
    std::cout << commands << " commands, " << tally["successes"] << " successes\n";
    EXPECT_GT(tally["successes"], commands / 5);
    EXPECT_GT(tally["failures"], commands / 10);
}

} // namespace
} // namespace camtune::test
