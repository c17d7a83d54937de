#include "core/imaging/image_file.h"
#include "core/optics/focus_zones.h"
#include "core/optics/slanted_edge.h"
#include "tests/support/bench.h"

#include <cmath>
#include <numbers>

namespace camtune::test {
namespace {

struct DrawnEdge {
    double blur = 1; ///< The deviation of its Gaussian, in pixels.
    double degrees = 5;
    double dark = 600;
    double bright = 3000;
    double noise = 0;
    Colours colours = Colours::Mono;
    std::function<double(int x, int y, double level)> spoil = [](int, int, double level) { return level; };

    FramePtr frame() const {
        std::mt19937 random(1);
        std::normal_distribution<double> normal;
        const double angle = degrees * std::numbers::pi / 180;
        return std::make_shared<Frame>(makeFrame({{100, 100}, {colours, 12}, 0}, [&](int x, int y, int) {
            const double distance = (x - 48.3) * std::cos(angle) + (y - 51) * std::sin(angle);
            const double level = std::lerp(dark, bright, 0.5 + 0.5 * std::erf(distance / blur / std::numbers::sqrt2));
            return std::clamp(qRound(spoil(x, y, level + noise * normal(random))), 0, 4095);
        }));
    }
    Result<EdgeResponse> measured() const { return findEdge(std::array{frame()}); }
};

TEST(SlantedEdge, GaussianEdgesHaveTheMtf50OfTheoryAtEveryAngleAndInEveryDirection) {
    for (const Colours colours : {Colours::Mono, Colours::BayerGR}) {
        for (const double blur : {0.6, 0.8, 1.0, 1.5, 2.0}) {
            for (int step = 0; step <= 28; ++step) {
                const double angle = 3 + step / 4.0;
                const EdgeResponse edge = must(DrawnEdge{.blur = blur,
                                                         .degrees = (step % 2 ? -angle : angle) + 90 * (step % 7),
                                                         .noise = 4,
                                                         .colours = colours}
                                                   .measured());
                EXPECT_NEAR(edge.mtf50 * blur / 0.1874, 1, 0.03) << blur << ' ' << angle;
                EXPECT_THAT(edge.doubts, testing::IsEmpty());
                EXPECT_NEAR(edge.angle, angle, 0.1);
                EXPECT_NEAR(edge.contrast, 66.7, 0.5);
            }
        }
    }
}

TEST(SlantedEdge, RealEdgesHaveTheFiguresOfSfrmat) {
    SKIP_WITHOUT_DATA();
    for (const auto& [name, mtf50, angle] :
         {std::tuple{"burns-h-edge.tif", 0.1961, 5.4}, {"raw-centre-green10.png", 0.1891, 6.8}}) {
        const EdgeResponse edge = must(findEdge(std::array<FramePtr, 1>{
            std::make_shared<Frame>(must(readFrameFile(dataPath("calibration/edges/") + name)))}));
        EXPECT_NEAR(edge.mtf50 / mtf50, 1, 0.02) << name;
        EXPECT_NEAR(edge.angle, angle, 0.15);
    }
}

TEST(SlantedEdge, OneThatCannotServeIsNamedAndGivesNoFigure) {
    EXPECT_THAT(DrawnEdge{.bright = 6000}.measured(), IsRefused("clipped"));
    EXPECT_THAT((DrawnEdge{.dark = 2500, .noise = 10}).measured(), IsRefused("too faint"));
    EXPECT_THAT(DrawnEdge{.degrees = 0}.measured(), IsRefused("too straight"));
    EXPECT_THAT((DrawnEdge{.degrees = 90.5, .noise = 10}).measured(), IsRefused("too straight"));
    EXPECT_THAT((DrawnEdge{.dark = 3000, .noise = 300}).measured(), IsRefused("No single edge"));
    EXPECT_THAT(DrawnEdge{.blur = 60}.measured(), IsRefused("No single edge"));
    const FramePtr bars =
        std::make_shared<Frame>(makeFrame({{100, 100}, {Colours::Mono, 12}, 0},
                                          [](int x, int y, int) { return (x + y / 10 + 5) / 30 % 2 ? 3000 : 600; }));
    EXPECT_THAT(findEdge({&bars, 1}), IsRefused("No single edge"));
    EXPECT_THAT(measureEdge({&bars, 1}, {90, 90, 50, 50}), IsRefused("from 20"));
}

TEST(SlantedEdge, WhatWouldBendTheFigureIsLeftOutOrNamed) {
    const auto spoilt = [](const std::function<double(int, int, double)>& spoil) {
        return DrawnEdge{.noise = 5, .spoil = spoil}.measured();
    };
    EXPECT_NEAR(must(spoilt([](int x, int y, double level) { return x == 47 && y == 20 ? 4095 : level; })).mtf50,
                0.1874, 0.004);
    EXPECT_THAT(spoilt([](int, int, double level) { return std::min(level, 2300.0); }), IsRefused("clipped"));
    EXPECT_THAT(spoilt([](int, int y, double level) { return y < 60 ? level : 600; }), IsRefused("No single edge"));
    EXPECT_THAT(must(spoilt([](int x, int, double level) { return level + 5 * x; })).doubts,
                testing::ElementsAre(Says("not plain")));
    const FramePtr wide = DrawnEdge{.blur = 2}.frame();
    EXPECT_THAT(must(measureEdge({&wide, 1}, {36, 30, 26, 40})).doubts, testing::ElementsAre(Says("too narrow")));
    // A drawn edge may span the whole scale.
    EXPECT_NEAR(must(DrawnEdge{.dark = 0, .bright = 4095}.measured()).mtf50, 0.1874, 0.003);
}

TEST(Focus, ItFollowsTheBlurAndNeitherNoiseNorExposure) {
    // Squares whose blur may grow to the right, as on a tilted sensor.
    const auto zonesOf = [](double blur, double exposure, double noise, double tilt = 0) {
        std::mt19937 random(1);
        std::normal_distribution<double> normal;
        return focusZonesOf(makeFrame({{640, 480}, {Colours::Mono, 12}, 0},
                                      [&](int x, int y, int) {
                                          const auto wave = [&](int at) {
                                              return std::erf(15.3 * std::sin(at / 15.3) / (blur + tilt * x / 640) /
                                                              std::numbers::sqrt2);
                                          };
                                          return qRound(300 + exposure * (1500 + 1000 * wave(x) * wave(y)) +
                                                        noise * normal(random));
                                      }))
            .zones;
    };
    const double sharp = zonesOf(1, 1, 0)[0].sharpness.value();
    EXPECT_NEAR(zonesOf(1, 0.25, 0)[0].sharpness.value() / sharp, 1, 0.01);
    EXPECT_NEAR(zonesOf(1, 0.25, 30)[0].sharpness.value() / sharp, 1, 0.03);
    // The square of an edge's slope sums to 1 / (2 √π σ), so the figure goes about as 1 / √σ.
    EXPECT_NEAR(zonesOf(0.8, 1, 0)[0].sharpness.value() / sharp, 1.11, 0.03);
    EXPECT_NEAR(zonesOf(2, 1, 0)[0].sharpness.value() / sharp, 0.74, 0.04);
    EXPECT_FALSE(zonesOf(1, 0, 30)[0].sharpness) << "a blank scene has no figure";
    const auto tilted = zonesOf(0.8, 1, 5, 2);
    // The left zones have a blur of 1.1 against 0.8, and the right ones of 2.4.
    const auto level = zonesOf(0.8, 1, 5);
    for (const auto& [zone, share] : {std::pair{1, 0.86}, {2, 0.6}, {3, 0.86}, {4, 0.6}})
        EXPECT_NEAR(tilted.at(zone).sharpness.value() / level.at(zone).sharpness.value(), share, 0.05);
}

} // namespace
} // namespace camtune::test
