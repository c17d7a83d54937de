#include "core/camera/fast_line.h"
#include "tests/support/bench.h"

namespace camtune::test {
namespace {

class FastLines : public testing::TestWithParam<QString> {};
INSTANTIATE_TEST_SUITE_P(Cameras, FastLines, testing::Values(mono, QString("jai-go-5000m"), QString("e2v-eliixa-plus")),
                         nameOfModel);

TEST_P(FastLines, TheFastestSoundRateIsTakenAndTheOwnOneIsPutBack) {
    for (const int poorAbove : {115200, 57600, 9600}) {
        sim::Options options = freeRunning();
        options.poorAbove = poorAbove;
        Bench bench(GetParam(), options);
        FastLine line;
        must(line.raise(bench.camera()));
        EXPECT_EQ(bench.trueBaud(), Baud{poorAbove});
        EXPECT_EQ(bench.camera().drainWarnings().filter("not sound at 115200").size(), poorAbove < 115200 ? 1 : 0);
        must(line.putBack(bench.camera()));
        EXPECT_EQ(bench.trueBaud(), Baud{9600});
    }
}

} // namespace

} // namespace camtune::test
