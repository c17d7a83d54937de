#include "core/device/unit.h"
#include "tests/support/testing.h"

namespace camtune::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(Units, ASerialNumberDecidesAloneAndWithoutOneEitherSignIsEnough) {
    const UnitSigns first{{}, {{"31", "0x10"}}, DefectEntries{{0, {1, 2}}}};
    const UnitSigns second{{}, {{"31", "0x11"}}, DefectEntries()};
    EXPECT_THAT(doubtsAboutUnit(first, first), IsEmpty());
    EXPECT_THAT(doubtsAboutUnit(first, second), ElementsAre(UnitDoubt::Calibration, UnitDoubt::Defects));
    EXPECT_THAT(doubtsAboutUnit({.calibration = first.calibration}, second), ElementsAre(UnitDoubt::Calibration))
        << "a table that is not known is no sign";
    EXPECT_THAT(doubtsAboutUnit(first, second, [](const UnitSigns& signs) { return !signs.defects; }),
                ElementsAre(UnitDoubt::Defects));
    EXPECT_THAT(doubtsAboutUnit({"A", first.calibration, first.defects}, {"A", second.calibration, second.defects}),
                IsEmpty());
    EXPECT_THAT(doubtsAboutUnit({"A", first.calibration}, {"B", first.calibration}),
                ElementsAre(UnitDoubt::SerialNumber));
}

} // namespace

} // namespace camtune::test
