#include "tests/widgets/window_fixture.h"
#include "widgets/view/record_dialog.h"

#include <QLineEdit>
#include <QScopeGuard>
#include <QSpinBox>

namespace camtune::test {
namespace {

TEST_F(Window, APointBeforeThreeDigitsIsRefusedOnlyWhereItCouldGroupThem) {
    const auto putBack = qScopeGuard([own = QLocale()] { QLocale::setDefault(own); });
    QLocale::setDefault(QLocale("de"));
    start("fv-g200-color");
    const auto exposure = [&] { return live(0x20) | live(0x21) << 8 | live(0x22) << 16; };
    const auto refusal = [&](const QString& feature, const QString& typed) {
        type(feature, typed);
        EXPECT_TRUE(settled());
        return textsOf(part<FeatureRow>(feature));
    };
    ASSERT_TRUE(eventually([&] { return controlOf<QLineEdit>("ExposureTime").text() == "60000 µs"; }));
    EXPECT_THAT(refusal("ExposureTime", "10.000"), Says("Type 10000 or 10,"));
    EXPECT_THAT(refusal("ExposureTime", "1.125 ms"), Says("Type 1125 ms or 1,125 ms,"));
    EXPECT_EQ(exposure(), 60000);
    for (const auto& [typed, microseconds] :
         {std::pair{"1,125 ms", 1125}, {"1.5 ms", 1500}, {"0.250 ms", 250}, {"2,5 ms", 2500}, {"10000", 10000}}) {
        type("ExposureTime", typed);
        ASSERT_TRUE(settled());
        EXPECT_EQ(exposure(), microseconds) << typed;
    }

    // This field shows three decimals: 1 + 8 / 64.
    choose("BalanceWhiteEnable", "On");
    ASSERT_TRUE(eventually(
        [&] { return live(secondSpace + 0x40) == 1 && controlOf<QLineEdit>("BalanceRatioRed").isEnabled(); }));
    type("BalanceRatioRed", "1,125");
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(secondSpace + 0x41), 8);
    EXPECT_EQ(controlOf<QLineEdit>("BalanceRatioRed").text(), "1,125");
    EXPECT_EQ(must(parseAssignment(*bench->session.description(), "Gain=10.000")).value, 10)
        << "as on the command line";

    QLocale::setDefault(QLocale("en"));
    type("ExposureTime", "10.000");
    ASSERT_TRUE(settled());
    EXPECT_EQ(exposure(), 10);
}

TEST_F(Window, ALongValueKeepsItsFirstDigitInSight) {
    start("genicam", quick());
    ASSERT_TRUE(eventually([&] {
        return window->findChild<FeatureRow*>("ExposureTime") && !controlOf<QLineEdit>("ExposureTime").text().isEmpty();
    }));
    auto& field = controlOf<QLineEdit>("ExposureTime");
    type("ExposureTime", "999999.5");
    ASSERT_TRUE(settled());
    EXPECT_GE(field.width() - 16, field.fontMetrics().horizontalAdvance(field.text())) << field.text().toStdString();
    EXPECT_EQ(field.cursorPositionAt({1, field.height() / 2}), 0);
}

TEST_F(Window, TheOtherNumberFieldsNeverTakeAGermanThousandForOne) {
    const auto putBack = qScopeGuard([own = QLocale()] { QLocale::setDefault(own); });
    QLocale::setDefault(QLocale("de"));
    show();
    enter(Workspace::Tone);
    press("Sliders");
    const auto enter = [&](const QString& name, const QString& typed) {
        auto& field = part<QLineEdit>(name);
        field.selectAll();
        QTest::keyClicks(&field, typed);
        QTest::keyClick(&field, Qt::Key_Return);
        return field.text();
    };
    EXPECT_EQ(enter("Black point", "10.000"), "0");
    EXPECT_THAT(notice("failure"), Says("Type 10000 or 10,"));
    EXPECT_EQ(enter("Gamma", "2.000"), "1");
    EXPECT_EQ(enter("Gamma", "1,125"), "1,125") << "as the field itself shows it";

    // A count has no fraction, so there the point can only group digits.
    auto& frames = *(new RecordDialog(window.get(), {}, 1))->findChild<QSpinBox*>();
    frames.selectAll();
    QTest::keyClicks(&frames, "1.000");
    EXPECT_EQ(frames.value(), 1000);
}

} // namespace
} // namespace camtune::test
