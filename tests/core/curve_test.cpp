#include "core/tone/control_points.h"
#include "core/tone/curve_file.h"
#include "core/tone/input_recovery.h"
#include "core/tone/ready_curves.h"
#include "tests/support/bench.h"

#include <QStringEncoder>
#include <rapidcheck/gtest.h>

namespace camtune::test {
namespace {

using testing::ElementsAre;

std::array<int, 3> firstMiddleLast(const GammaTable& table) {
    return {table.steps[0], table.steps[15], table.steps[31]};
}

Result<LoadedCurve> curveFrom(const QByteArray& text, std::optional<double> fullScale = std::nullopt) {
    return readCurve(scratchFile("curve.csv", text), registerTableShape, fullScale);
}

TEST(ReadyCurves, FollowTheirFormulas) {
    // At 1/32 and 1/2, sRGB gives 0.1939 and 0.7354, and Rec. 709 gives 0.1320 and 0.7055.
    EXPECT_THAT(firstMiddleLast(tableOf(curveOf(ReadyCurve::Srgb))), ElementsAre(50, 188, 255));
    EXPECT_THAT(firstMiddleLast(tableOf(curveOf(ReadyCurve::Rec709))), ElementsAre(34, 181, 255));
    EXPECT_THAT(firstMiddleLast(tableOf(curveOf(ReadyCurve::Logarithmic))), ElementsAre(67, 214, 255));
    EXPECT_THAT(firstMiddleLast(tableOf(curveOf(ReadyCurve::SCurve))), ElementsAre(1, 128, 255));
    EXPECT_THAT(firstMiddleLast(tableOf(curveOf(ReadyCurve::Inverse))), ElementsAre(248, 128, 0));
    EXPECT_THAT(firstMiddleLast(tableOf(Levels{0.25, 0.75, 2, 0}.curve())), ElementsAre(0, 64, 255));
}

TEST(ReadyCurves, EqualisingIsLimitedInSlope) {
    std::vector<double> histogram(256);
    histogram[100] = 1000;
    const GammaTable table = tableOf(equalising(histogram, 4));
    EXPECT_NEAR(table.steps[12] - table.steps[11], 4 * 8, 1);
    EXPECT_EQ(table.steps[0], 7) << "(256 - 32) / 31";
    EXPECT_EQ(table.steps[31], 255);
}

TEST(ControlPoints, TheSplinePassesThroughThemAndNeverFallsOrOvershoots) {
    EXPECT_TRUE(rc::check([] {
        ControlPoints points;
        for (int moves = *rc::gen::inRange(1, 8); moves > 0; --moves) {
            const std::size_t index = points.pointAt(*rc::gen::resize(100, rc::gen::inRange(0, 33)) / 32.0);
            points.move(index,
                        {*rc::gen::resize(100, rc::gen::inRange(-5, 40)) / 32.0,
                         *rc::gen::resize(100, rc::gen::inRange(-50, 300)) / 256.0},
                        Slope::Rising, 1.0 / 32);
        }
        const GammaTable table = points.table(registerTableShape);
        RC_ASSERT(std::ranges::is_sorted(table.steps));
        for (const auto [input, output] : points.points())
            RC_ASSERT((input == 0 || table.steps.at(qRound(32 * input) - 1) == std::min(qRound(256 * output), 255)));
    }));
}

TEST(ControlPoints, AnyTableIsFittedWithinACountAndASmoothOneByFew) {
    EXPECT_TRUE(rc::check([](const std::array<std::uint8_t, 32>& steps) {
        RC_ASSERT(std::ranges::equal(
            ControlPoints::fitting({registerTableShape, {steps.begin(), steps.end()}}).table(registerTableShape).steps,
            steps, [](int a, int b) { return std::abs(a - b) <= 1; }));
    }));
    EXPECT_EQ(ControlPoints::fitting(GammaTable::linear(registerTableShape)).points().size(), 2U);
    EXPECT_EQ(ControlPoints::fitting(tableOf(curveOf(ReadyCurve::Inverse))).points().size(), 2U);
    EXPECT_LE(ControlPoints::fitting(tableOf(curveOf(ReadyCurve::Factory))).points().size(), 6U);
}

TEST(TableShapes, OneCurveServesTablesOfAnyLengthAndDepth) {
    // 256 steps of 12 bits, where step i is for the input i / 256. The root of 1/4 is 1/2, and that of 255/256 is
    // 0.99804.
    constexpr TableShape fine{256, 4095, 0, 255.0 / 256};
    const GammaTable root = must(GammaTable::power(fine, 0.5));
    EXPECT_THAT((std::array{root.steps[0], root.steps[64], root.steps[255]}), ElementsAre(0, 2048, 4088));
    EXPECT_DOUBLE_EQ((ToneResponse{root, true}.output(0.25)), 0.5);
    EXPECT_DOUBLE_EQ((ToneResponse{root, true}.output(1.0 / 512)), 1.0 / 32) << "half-way to the second step, 1/16";
    EXPECT_EQ(Levels::ofPower(root), Levels{.gamma = 0.5});
    // Rec. 709 has a straight foot of slope 4.5, which a table of 32 steps never meets.
    EXPECT_EQ(GammaTable::sampling(fine, curveOf(ReadyCurve::Rec709)).steps[2], 144);

    const ControlPoints points = ControlPoints::fitting(root);
    EXPECT_LE(points.points().size(), 12U);
    EXPECT_TRUE(
        std::ranges::equal(points.table(fine).steps, root.steps, [](int a, int b) { return std::abs(a - b) <= 16; }));
    for (const QString name : {"a.csv", "a.cube"}) {
        must(writeCurve(scratchPath(name), root));
        EXPECT_EQ(must(readCurve(scratchPath(name), fine)).table, root);
    }
}

TEST(InputRecovery, WhatAFlatStretchHidesIsMarked) {
    const ToneResponse response{tableOf(Levels{0.25, 1, 1, 0}.curve()), true};
    const RecoveredInput input = recoverInput(std::vector<double>(256, 1), response);
    EXPECT_TRUE(input.unknown[0] && input.unknown[60]);
    EXPECT_EQ(std::count(input.unknown.begin() + 66, input.unknown.end(), true), 0);
    EXPECT_NEAR(inputFor(0.5, response), 0.625, 0.002);
}

TEST(GammaPicture, MatchesTheDrawnCurveWithinOneCount) {
    Bench bench(mono);
    must(bench.set("Width=900 Height=600 OffsetX=1500 OffsetY=100"));
    must(writeGammaTable(bench.camera(), tableOf(curveOf(ReadyCurve::Srgb))));
    // Sensors that start alike make the same noise, so two frames differ by the table alone.
    const auto frameWith = [&](const QString& settings) {
        must(bench.set(settings, Adjust::Yes));
        Frame frame;
        sim::Sensor(sim::Scene({4096, 2160}), {}).capture(bench.readout(), 0, frame);
        return frame;
    };
    // Each code stands for the middle of its interval.
    const Frame input = frameWith("LUTEnable=off PixelFormat=Mono12");
    for (const char* settings : {"LUTLevel=15", "LUTLevel=9", "LUTInterpolation=off"}) {
        const Frame output = frameWith(QString("LUTEnable=on PixelFormat=Mono8 ") + settings);
        must(bench.camera().readAll(Ask::Again));
        const ToneResponse drawn = bench.camera().settings().toneResponse().value();
        for (int i = 0; i < 900 * 600; i += 7)
            ASSERT_NEAR(output.pixel(i % 900, i / 900)[0] + 0.5,
                        256 * drawn.output((input.pixel(i % 900, i / 900)[0] + 0.5) / 4096), 1)
                << settings;
    }
}

TEST(CurveFiles, BothKindsReadBackExactlyAndTheSamplesOpen) {
    const GammaTable factory = must(GammaTable::power(registerTableShape, 0.45));
    for (const QString suffix : {"csv", "cube"}) {
        const QString path = scratchPath("Prüfung 検査/a b." + suffix);
        must(writeCurve(path, tableOf(curveOf(ReadyCurve::Inverse))));
        EXPECT_EQ(must(readCurve(path, registerTableShape)).table, tableOf(curveOf(ReadyCurve::Inverse)));
        EXPECT_EQ(must(readCurve(sourcePath("tests/samples/format-1/curve." + suffix), registerTableShape)).table,
                  factory);
    }
    EXPECT_THAT(writeCurve(scratchPath("a.png"), factory), IsRefused(".csv or .cube"));
}

TEST(CurveFiles, ThirtyTwoWholeNumbersAreTheStepsInAnyNotation) {
    const GammaTable factory = must(GammaTable::power(registerTableShape, 0.45));
    for (const auto& [pattern, base] :
         {std::pair{"%1\r\n", 10}, {"0x%1\n", 16}, {"%1H\n", 16}, {"%1\n", 16}, {"%1 ", 10}, {"%1;\n", 10}}) {
        QString text;
        for (const int step : factory.steps)
            text += QString(pattern).arg(step, 0, base);
        EXPECT_EQ(must(curveFrom(text.toUtf8())).table, factory) << pattern;
    }
}

TEST(CurveFiles, CsvComesAsPeopleSaveIt) {
    const QString german = "Kennlinie, Linie 3\n\nEingang;Ausgang\n0;0\n0,5;0,750\n1;1\n;\n";
    for (const QByteArray& text : std::initializer_list<QByteArray>{
             "0\n0.75\n1", "0\n0,75\n1\n", "in\tout\n# a comment\n0\t0\n0.5\t0.75\n1\t1",
             "\"out\",\"in\"\n\"0\",\"0\"\n\"0,75\",\"0,5\"\n1,1", "0 0\n512 768\n1024 1024",
             "in,out,note\n0,0,black\n0.5,0.75,\n1,1,white", "0%,0%\n50%,75%\n100%,100%", "sep=;\n0;0\n50;75\n100;100",
             "\xDC" + german.toLatin1(),
             QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(german)}) {
        const LoadedCurve curve = must(curveFrom(text));
        EXPECT_THAT(firstMiddleLast(curve.table), ElementsAre(12, 192, 255)) << text.toStdString();
        EXPECT_THAT(curve.note, Says("Read 3 values on a scale of 0 to "));
    }
}

TEST(CurveFiles, NothingIsGuessedInSilence) {
    EXPECT_THAT(curveFrom("0\n300\n800"), FailsWith(ErrorKind::Ambiguous, "the largest value is 800"));
    EXPECT_THAT(firstMiddleLast(must(curveFrom("0\n300\n800", 1200)).table), ElementsAre(4, 64, 171));
    EXPECT_THAT(curveFrom("0\n300\n800", 255),
                IsRefused("curve.csv:2: The value 300 is outside the range of 0 to 255"));
    EXPECT_THAT(curveFrom("0\n0.5\n1.2"), IsRefused(":3: The value 1.2 is outside"));
    EXPECT_THAT(curveFrom("0\n#N/A\n0.5\n1"), IsRefused(":2: \"#N/A\" is not a number"));
    EXPECT_THAT(curveFrom("0;0\n512;900\n1024;1.024"), IsRefused("may be a decimal or thousands"));
    EXPECT_THAT(curveFrom("16,0\n17,100\n18,255"), IsRefused("The scale of the input is unclear"));
    EXPECT_EQ(must(curveFrom("Value,Input\n-,-\n0,0\n0.75,0.5\n1,1")).table.steps[15], 192);
    EXPECT_THAT(curveFrom("output\nNaN\n0.5\n1"), IsRefused(":2: \"NaN\" is not a number"));
    EXPECT_THAT(curveFrom("input,output\n0,\n0.5,\n1,"), IsRefused(":2: Every row must have"));
    EXPECT_THAT(curveFrom(QByteArray("255\n").repeated(31)), IsRefused("seems to be missing"));
    EXPECT_THAT(curveFrom("0,0\n700,255"), IsRefused("The scale of the input is unclear"));
    EXPECT_THAT(curveFrom("0;0\n0.7;0.2\n0.6;0.5\n1;1"), IsRefused(":3: The inputs must rise"));
    EXPECT_THAT(curveFrom("0\n0.5\nhalf\n1"), IsRefused(":3: \"half\" is not a number"));
    EXPECT_THAT(curveFrom("# CamTune curve format 2\n0\n1"), IsRefused("newer CamTune"));
    EXPECT_THAT(curveFrom("LUT_1D_SIZE 3\n0 0 0\n1 1 1"), IsRefused("number of rows, which is 2"));
    EXPECT_THAT(curveFrom(QByteArray(5'000'000, '1')), IsRefused("too large"));
    EXPECT_TRUE(rc::check([] {
        const auto text =
            *rc::gen::container<std::string>(rc::gen::elementOf(std::string("0011259.,; \t\n\n\"#%xH-e")));
        const auto curve = curveFrom(QByteArray::fromStdString(text));
        RC_ASSERT((curve || curve.error().message.contains("curve.csv")));
    }));
}

/// The square root gives 45, 64, 181 and 255 at the steps 1, 2, 16 and 32.
MATCHER(IsTheSquareRoot, "") {
    *result_listener << (arg ? arg->table.toText(" ") : arg.error().message).toStdString();
    const auto isAbout = [&](int step, int value) { return std::abs(arg->table.steps.at(step - 1) - value) <= 1; };
    return arg && isAbout(1, 45) && isAbout(2, 64) && isAbout(16, 181) && isAbout(32, 255);
}

/// In `row`, I stands for the input and V for its square root on the output's scale.
QByteArray rootTable(const QString& row, int inputs, int stride, double outputScale, int decimals = 0) {
    QString text;
    for (int input = 0; input < inputs; input += stride)
        text += QString(row)
                    .replace('I', QString::number(input))
                    .replace('V', QString::number(outputScale * std::sqrt(input / (inputs - 1.0)), 'f', decimals)) +
                '\n';
    return text.toUtf8();
}

TEST(CurveFiles, TheFieldFilesAreTheSquareRoot) {
    SKIP_WITHOUT_DATA();
    for (const char* name : {"every-8th.csv", "grey-indexed.lut", "grey-binary.lut", "overshoot.cube"})
        EXPECT_THAT(readCurve(dataPath("field/") + name, registerTableShape), IsTheSquareRoot()) << name;
}

TEST(CurveFiles, StridesEqualChannelsAndRoundingAreOrdinary) {
    for (const QByteArray& text :
         {rootTable("I,V", 4096, 64, 4095), rootTable("I;V", 4096, 10, 4095), rootTable("I V", 1024, 32, 255),
          rootTable("I,V", 256, 8, 1023), rootTable("I,V", 4096, 128, 1, 5), rootTable("V", 4096, 8, 4095),
          rootTable("V V V", 256, 1, 255), rootTable("I,V,V,V", 1024, 4, 1023),
          "R,G,B,Index\n" + rootTable("V,V,V,I", 256, 1, 255), "No,Input,Output\n" + rootTable("7,I,V", 256, 1, 255),
          rootTable("I,V", 256, 1, 255.4, 2), rootTable("V", 129, 1, 1.001, 4),
          "LUT_1D_SIZE 65\n" + rootTable("V V V", 65, 1, 1.0004, 5).replace("0.00000", "-0.0001")})
        EXPECT_THAT(curveFrom(text), IsTheSquareRoot()) << text.left(60).toStdString();
    EXPECT_THAT(curveFrom("0\n0.5\n1.01"), IsRefused("The value 1.01 is outside"));
    EXPECT_THAT(curveFrom(rootTable("I,V", 3000, 8, 4095)), IsRefused("The scale of the input is unclear"))
        << "cut short";
    EXPECT_THAT(curveFrom("LUTIndex,LUTValue\n0,\n128,\n255,"), IsRefused("Every row must have"));
    EXPECT_EQ(must(curveFrom("0,0\n4095,2050")).table.steps[31], 128) << "half of the input's scale";
    EXPECT_THAT(curveFrom("0,0\n8,10\n16,20\n24,30"), IsRefused("The scale of the input is unclear"));
}

TEST(CurveFiles, DifferentChannelsAreNamed) {
    QByteArray ramp;
    for (int value = 0; value < 256; ++value)
        ramp += static_cast<char>(value);
    const auto differ = IsRefused("Red, green and blue differ");
    EXPECT_THAT(curveFrom("Index\tRed\tGreen\tBlue\n" + rootTable("I\tV\tI\tV", 256, 1, 255)), differ);
    EXPECT_THAT(curveFrom(rootTable("V,V,0", 256, 1, 700)), differ);
    EXPECT_THAT(readCurve(scratchFile("fire.lut", ramp + ramp + QByteArray(256, 0)), registerTableShape), differ);
    EXPECT_THAT(firstMiddleLast(must(curveFrom(QByteArray("ICOL").leftJustified(32, 0) + ramp.repeated(3))).table),
                ElementsAre(8, 128, 255));
    EXPECT_EQ(
        must(readCurve(scratchFile("text.lut", QByteArray("255\n").repeated(192)), registerTableShape)).table.steps[0],
        255)
        << "text of 768 bytes";
}

TEST(CurveFiles, TheRealCubesAreRefusedForTheirReasons) {
    SKIP_WITHOUT_DATA();
    EXPECT_THAT(readCurve(dataPath("curves/ACES_Proxy_10_to_ACES.cube"), registerTableShape),
                IsRefused("outside the range of 0 to 1"));
    EXPECT_THAT(readCurve(dataPath("curves/LogC_Video.cube"), registerTableShape),
                IsRefused(":5: This holds a 3D table"));
    EXPECT_THAT(readCurve(dataPath("curves/Three_Dimensional_Table.cube"), registerTableShape), IsRefused("3D table"));
}

} // namespace

} // namespace camtune::test
