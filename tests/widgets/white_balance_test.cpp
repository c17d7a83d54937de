#include "core/sim/sim_source.h"
#include "tests/widgets/window_fixture.h"

#include <QAction>

namespace camtune::test {
namespace {

class OneClickBalance : public Window, public testing::WithParamInterface<QString> {
protected:
    std::vector<std::uint16_t> registers() const {
        return simulator->withDevice([](sim::Device& device) {
            const std::span all = device.memories().at("live");
            return std::vector(all.begin(), all.end());
        });
    }

    /// Of the lowest rows on screen, which for a line-scan camera are the newest.
    bool isNeutral() const {
        const Frame& frame = *window->view().frame();
        const Histogram histogram = histogramOf(frame, {0, frame.height() - 8, frame.width(), 8});
        return histogram.channels.size() >= 3 &&
               std::abs(histogram.statistics(0).mean / histogram.statistics(histogram.channels.size() - 1).mean - 1) <
                   0.025;
    }
};
INSTANTIATE_TEST_SUITE_P(Models, OneClickBalance, testing::Values("fv-g200-color", "xiimus-4096ct"), nameOfModel);

TEST_P(OneClickBalance, ItNeutralisesWarmLightAndOneUndoTakesItBack) {
    sim::Options options = freeRunning();
    options.rs232 = true;
    simulator = must(sim::Simulator::create(GetParam(), options));
    plugIn();
    show();
    connectTo({GetParam(), server->path(), {}, {}, {}, Access::ReadWrite, {}},
              SourcePlan{[camera = simulator]() -> Result<SourcePtr> {
                             return sim::openSimSource(camera, flatScene(160, 145, 125));
                         },
                         false});
    ASSERT_TRUE(eventually([&] { return window->view().frame() && part<QAction>("whiteBalance").isEnabled(); }));
    EXPECT_FALSE(isNeutral());
    const std::vector<std::uint16_t> before = registers();
    part<QAction>("whiteBalance").trigger();
    ASSERT_TRUE(
        eventually([&] { return notice("done").contains("Grey is neutral within") || !notice("failure").isEmpty(); }));
    ASSERT_EQ(notice("failure"), "");
    EXPECT_TRUE(isNeutral());

    EXPECT_EQ(bench->history.stack().count(), 1);
    part<QAction>("undo").trigger();
    EXPECT_TRUE(eventually([&] { return registers() == before; }));
}

} // namespace
} // namespace camtune::test
