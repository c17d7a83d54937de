#include "core/drivers/described/codes.h"
#include "tests/support/bench.h"

#include <random>

namespace camtune::test {
namespace {

using testing::ElementsAre;

TEST(Rules, ForbiddenStatesAreRefusedWithTheReasonAndNeverWritten) {
    for (const auto& [model, values, reason] : std::vector<std::array<QString, 3>>{
             {mono, "PixelFormat=Mono12",
              "Three taps carry only 8 bits. This also needs Width=4096, DeviceTapGeometry=Geometry_1X2_1Y"},
             {mono, "Width=1000", "multiple of 3"},
             {mono, "Height=1001", "multiple of 4"},
             {mono, "Height=8 OffsetY=2", "multiple of 4"},
             {colour, "Width=300 OffsetX=1", "multiple of 2"},
             {mono, "OffsetX=100", "Width=3996"},
             {mono, "OffsetY=4", "Height=2156"},
             {mono, "BinningVertical=2 Decimation=on", "cannot be used together"},
             {mono, "Decimation=on Height=1000", "whole sensor"},
             {mono, "Gain=18.1", "0 to 18 dB"},
             {mono, "Gain=1 ExposureTime=-1", "0 to 16777215 µs"},
             {mono, "Width=99.5", "cannot be 99.5"},
             {mono, "BinningVertical=3", "1 to 2"},
             {mono, "Gain=1 gain=2", "twice"},
             {colour, "BalanceRatioRed=8", "0 to 7.9998"},
             {"fv-g200b1", "AutoZoneX2=1100", "must rise"},
             {"fv-g200b1", "OffsetY=1", "Height=1235"},
             {"fv-g200b1", "Width=4", "at least 8"}}) {
        Bench bench(model);
        EXPECT_THAT(bench.set(values), IsRefused(reason));
        EXPECT_EQ(bench.conduct().writeFrames, 0) << values.toStdString();
    }
}

TEST(Rules, TypedValuesAreCheckedByKind) {
    const Bench bench(colour);
    const auto parse = [&](const QString& text) {
        return parseAssignment(*bench.description, text).map([](const Assignment& made) { return made.value; });
    };
    EXPECT_EQ(parse("exposuretime=1.5 s"), 1.5e6);
    EXPECT_EQ(parse("ExposureTime=20us"), 20);
    EXPECT_EQ(parse("ExposureTime=２０ μs"), 20);
    EXPECT_EQ(parse("Gain=0,45 dB"), 0.45);
    EXPECT_EQ(parse("BlackLevel=0x28"), 40);
    EXPECT_THAT(parse("ExposureTime=5,000"), IsRefused("thousands separator"));
    EXPECT_THAT(parse("Gain=6 ms"), IsRefused("a number in dB"));
    EXPECT_THAT(parse("Gain=nan"), IsRefused("a number"));
    EXPECT_THAT(parse("Gian=1"), IsRefused("no feature"));
    EXPECT_THAT(parse("Exposure=1"), IsRefused("Did you mean ExposureTime?"));
    EXPECT_THAT(parse("Decimation=1"), IsRefused("Only the mono model"));
    EXPECT_THAT(parse("PixelFormat=Mono8"), IsRefused("Bayer8, Bayer10, Bayer12"));
    EXPECT_THAT(parse("ReverseX=2"), IsRefused("true, false"));
    EXPECT_THAT(parse("AcquisitionResultingFrameRate=5"), IsRefused("read-only"));
}

TEST(Planner, TwelveBitsPassesThroughAWidthThatBothTapCountsAllow) {
    Bench bench(mono);
    must(bench.set("PixelFormat=Mono12", Adjust::Yes));
    ASSERT_THAT(bench.writes(), testing::SizeIs(4));
    EXPECT_THAT(bench.writes().first(2), ElementsAre("02 02 C0 02 FC 0F 03", "02 02 EE 01 01 03"));
    EXPECT_THAT(bench.writes().last(2), testing::UnorderedElementsAre("02 02 C0 02 00 10 03", "02 02 12 01 80 03"));
}

TEST(Planner, DecimationStepsAsideWhileTheTapsChange) {
    Bench bench(mono);
    must(bench.set("Decimation=on"));
    must(bench.set("DeviceTapGeometry=Geometry_1X2_1Y", Adjust::Yes));
    EXPECT_EQ(bench.get("Decimation"), 1);
    EXPECT_EQ(bench.get("Width"), 4096);
    EXPECT_EQ(bench.conduct().forbiddenStates, 0);
}

TEST(Planner, WhatIsAlreadySoIsSkippedAndNeighboursShareAFrame) {
    Bench bench(colour);
    must(bench.set("ExposureTime=20000 Width=4095 TriggerMode=Off"));
    EXPECT_THAT(bench.writes(), testing::IsEmpty());
    must(bench.set("ReverseX=on ReverseY=on TriggerMode=On ExposureMode=TriggerWidth"));
    EXPECT_THAT(bench.writes(), ElementsAre("02 02 10 03 20 00 46 03"));
}

TEST(Planner, UnknownBitsAndCodesAreKeptAndAlwaysZeroBitsCleared) {
    Bench bench(colour);
    bench.simulator->poke("live", 0xEA, 0x90);
    bench.simulator->poke("live", 0x11, 0x69);
    bench.simulator->poke("live", 0x78, 7);
    bench.simulator->poke("live", 0x12, 0xC0);
    must(bench.set("BalanceRatioRed=2 TriggerMode=On LinkClock=Low TestPattern=Black ReverseX=on"));
    EXPECT_EQ(bench.live(0xEA), 0xA0);
    EXPECT_EQ(bench.live(0x11), 0x60);
    EXPECT_EQ(bench.live(0x78), 7);
    EXPECT_EQ(bench.live(0x12), 0xC2);
    EXPECT_EQ(formatValue(*bench.description->featureNamed("PixelFormat"), bench.get("PixelFormat")), "3");
}

TEST(Planner, ACameraLeftInAForbiddenStateCanBeMended) {
    Bench bench(mono);
    bench.simulator->poke("live", 0x12, 0x80);
    bench.simulator->poke("live", 0xA0, 0x71);
    must(bench.set("Gain=3"));
    must(bench.set("Height=100"));
    must(bench.set("PixelFormat=Mono8"));
    EXPECT_EQ(brokenRule(*bench.description, bench.driver().values().known()), nullptr);
}

TEST(Planner, TurningPinTwoIntoAnOutputWarns) {
    Bench bench(mono);
    EXPECT_THAT(must(bench.set("TriggerSource=Pin2")).warnings, testing::IsEmpty());
    EXPECT_THAT(must(bench.set("TriggerSource=CC1")).warnings, ElementsAre(Says("3.3 V")));
}

TEST(Planner, AShortGapIsWrittenThroughAndALongOneIsNot) {
    const RegisterRun held{{1, 0, 0x50}, std::vector<Word>(32, 0)};
    RegisterRun wanted = held;
    wanted.words[0] = wanted.words[10] = wanted.words[21] = 1;
    const std::vector<RegisterRun> runs = cheapestRuns(wanted, held.registers(), 9);
    ASSERT_EQ(runs.size(), 2U);
    EXPECT_EQ(runs[0].words.size(), 11U);
    EXPECT_EQ(runs[1], (RegisterRun{{1, 0, 0x65}, {1}}));
    EXPECT_THAT(cheapestRuns(held, held.registers(), 9), testing::IsEmpty());
}

class PlannerProperty : public testing::TestWithParam<QString> {
protected:
    /// Every setting at random, with a liking for the ends of its range, and then mended to keep the rules.
    Registers legalState(const RegisterMap& description, Registers state) {
        for (const RegisterFeature& feature : description.features) {
            if (!feature.writable() || feature.view || feature.host)
                continue;
            const Raw span = feature.rawMax - feature.rawMin;
            const auto any = feature.rawMin + static_cast<Raw>(random()) % (span + 1);
            const double value =
                feature.choices.empty()
                    ? feature.valueAt(std::array{feature.rawMin, feature.rawMax, any, any}.at(random() % 4), state)
                    : feature.choices.at(random() % feature.choices.size()).codes.front();
            const Assignment assignment{&feature, feature.isNumber() ? nearestValue(feature, value, state) : value};
            if (const auto change = resolveChange(description, state, {&assignment, 1}, Adjust::Yes))
                state = change->target;
        }
        return state;
    }

    std::mt19937 random{20};
};
INSTANTIATE_TEST_SUITE_P(Cameras, PlannerProperty, testing::ValuesIn(registerModels()), nameOfModel);

// The judge is the simulator, which has the manual's rules and reserved addresses from no description file.
TEST_P(PlannerProperty, AnyLegalStateIsReachedFromAnyOther) {
    Bench bench(GetParam());
    const RegisterMap& description = *bench.description;
    Registers state = must(bench.driver().values().read(bench.description->readableAddresses()));
    for (int round = 0; round < 60; ++round) {
        const Registers target = restricted(legalState(description, state), description.stateAddresses());
        ASSERT_EQ(brokenRule(description, target), nullptr);
        must(bench.camera().setRaw(bench.description->toRaw(target)));
        must(bench.connect());
        state = must(bench.driver().values().read(bench.description->readableAddresses()));
        ASSERT_EQ(restricted(state, description.stateAddresses()), target) << "round " << round;
        ASSERT_THAT(must(planWrites(description, state, must(resolveRegisters(description, state, target)))),
                    testing::IsEmpty());
    }
    EXPECT_GT(bench.conduct().writeFrames, 200);
    EXPECT_EQ(bench.conduct().forbiddenStates, 0);
    EXPECT_EQ(bench.conduct().reservedWrites, 0);
    EXPECT_EQ(bench.conduct().alwaysZeroBitsSet, 0);
}

TEST_P(PlannerProperty, AnyOrderOfValuesGivesTheSameRegistersAndKeepsUnknownBits) {
    const Bench bench(GetParam());
    const RegisterMap& description = *bench.description;
    for (int round = 0; round < 10; ++round) {
        Registers start = description.nominalState();
        Registers unknownBits;
        for (const Address address : description.stateAddresses()) {
            Word known = description.registers.at(address).alwaysZero;
            for (const RegisterFeature* owner : description.featuresAt(address))
                for (const BitRange& part : owner->field.parts)
                    known |= part.address == address ? part.mask() : Word{0};
            unknownBits[address] = static_cast<Word>(~known & ((1 << description.protocol.wordBits()) - 1));
            start[address] |= unknownBits[address];
        }
        const Registers wanted = legalState(description, start);
        std::vector<Assignment> assignments;
        for (const RegisterFeature& feature : description.features)
            if (feature.writable() && !feature.view)
                assignments.push_back({&feature, feature.value(wanted)});
        const RegisterChange first = must(resolveChange(description, start, assignments, Adjust::No));
        std::ranges::shuffle(assignments, random);
        EXPECT_EQ(must(resolveChange(description, start, assignments, Adjust::No)).target, first.target);
        for (const PlannedWrite& write : must(planWrites(description, start, first)))
            for (const auto& [address, word] : write.run.registers())
                EXPECT_EQ(word & unknownBits.at(address), unknownBits.at(address));
    }
}

} // namespace
} // namespace camtune::test
