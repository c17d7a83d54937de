#include "core/storage/power_on.h"
#include "tests/support/bench.h"

namespace camtune::test {
namespace {

class FreeSlots : public testing::TestWithParam<sim::Options::FreeSlot> {
protected:
    static sim::Options withFactoryDefects(int count) {
        sim::Options options = freeRunning();
        options.freeSlot = GetParam();
        options.factoryDefects = count;
        return options;
    }
};
INSTANTIATE_TEST_SUITE_P(Fillers, FreeSlots,
                         testing::Values(sim::Options::FreeSlot::AllOnes, sim::Options::FreeSlot::Origin,
                                         sim::Options::FreeSlot::Corner));

TEST_P(FreeSlots, AddingFillsGapsAndRemovingPutsTheFillerBack) {
    Bench bench(mono, withFactoryDefects(3));
    const std::vector<std::uint16_t> factory = bench.memory("defects");
    const std::array points{SensorPoint{4095, 2159}, SensorPoint{0, 2159}, SensorPoint{4095, 2159}};
    must(bench.defects()->add(points));
    must(bench.defects()->add(points));

    std::vector<std::uint16_t> expected = factory;
    std::ranges::copy(std::array{4095, 2159}, &expected[2]);
    std::ranges::copy(std::array{0, 2159}, &expected[6]);
    EXPECT_EQ(bench.memory("defects"), expected);
    must(bench.connect());
    must(bench.defects()->readRest());
    EXPECT_EQ(bench.defects()->map().entries().size(), 5U);
    must(bench.defects()->remove(points));
    EXPECT_EQ(bench.memory("defects"), factory);
}

TEST_P(FreeSlots, AListThatDoesNotFitOrIsWrongWritesNothing) {
    Bench bench(mono, withFactoryDefects(254));
    const std::vector<std::uint16_t> factory = bench.memory("defects");
    EXPECT_THAT(bench.defects()->add(std::array{SensorPoint{1, 1}, SensorPoint{2, 2}, SensorPoint{3, 3}}),
                IsRefused("Free slots: 2"));
    EXPECT_THAT(bench.defects()->add(std::array{SensorPoint{1, 1}, SensorPoint{4096, 0}}),
                IsRefused("0,0 to 4095,2159"));
    EXPECT_THAT(bench.defects()->remove(std::array{SensorPoint{1, 1}}), IsRefused("not in the defect table"));
    EXPECT_EQ(bench.memory("defects"), factory);
    EXPECT_EQ(bench.defects()->add(std::array{SensorPoint{0, 0}}).has_value(),
              GetParam() != sim::Options::FreeSlot::Origin);
}

TEST(DefectTables, ASlotThatWasFilledBehindOurBackIsNotOverwritten) {
    Bench bench(mono);
    must(bench.defects()->readRest());
    bench.simulator->poke("defects", 0, 7);
    bench.simulator->poke("defects", 1, 8);
    must(bench.defects()->add(std::array{SensorPoint{1, 2}}));
    EXPECT_THAT(bench.defects()->map().entries(), testing::ElementsAre(DefectEntry{0, {7, 8}}, DefectEntry{1, {1, 2}}));
}

TEST(DefectTables, SavingWorksWhicheverWayTheCameraBehaves) {
    for (int variant = 0; variant < 8; ++variant) {
        sim::Options options;
        options.defectSaveNeedsUnlock = (variant & 1) != 0;
        options.defectSaveAcknowledgedLast = (variant & 2) != 0;
        options.silentWhileBusy = (variant & 4) != 0;
        options.defectSaveTime = 10s;
        Bench bench(mono, options);
        must(bench.defects()->add(std::array{SensorPoint{1, 2}}));
        must(bench.camera().storeDefects(bench.safety));
        EXPECT_EQ(bench.conduct().defectSaves, 1);
        EXPECT_EQ(bench.live(0x80), 0);
        EXPECT_EQ(bench.simulator->peek("saved defects", 1), 2);
        EXPECT_EQ(bench.get("BlackLevel"), 40);
    }
}

TEST(DefectTables, AnEditCarriesOverToAnotherTableWithoutOpeningAGap) {
    const TablePoint a{1, 1};
    const TablePoint b{2, 2};
    const TablePoint c{3, 3};
    const TablePoint d{4, 4};
    const TablePoint e{5, 5};
    const DefectEntries table{{0, a}, {1, b}, {3, c}};

    EXPECT_EQ(withEdit(table, {{0, a}}, {}, 4), (DefectEntries{{0, c}, {1, b}})) << "the last takes the freed slot";
    EXPECT_EQ(withEdit(table, {}, {{0, d}}, 4), (DefectEntries{{0, a}, {1, b}, {2, d}, {3, c}}));
    EXPECT_EQ(withEdit(table, {}, {{0, d}, {1, e}}, 4), (DefectEntries{{0, a}, {1, b}, {2, d}, {3, c}})) << "full";
    EXPECT_EQ(withEdit(table, {}, {{0, b}}, 4), table) << "held already";
    EXPECT_EQ(withEdit(table, {{0, d}, {1, e}}, {{0, e}}, 4), table) << "neither was ever in it";
    EXPECT_TRUE(haveSamePoints(table, {{0, c}, {1, a}, {2, b}}));
    EXPECT_FALSE(haveSamePoints(table, {{0, a}, {1, b}, {3, d}}));
}

} // namespace
} // namespace camtune::test
