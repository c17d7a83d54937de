#include "tests/widgets/window_fixture.h"
#include "widgets/gamma/curve_plot.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QLineEdit>

namespace camtune::test {
namespace {

/// Keys go to whatever has the focus, as a user's do.
class Keyboard : public Window {
protected:
    void startIn(const QString& feature) {
        start(mono, quick());
        window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
        goTo(feature);
    }

    void goTo(const QString& feature) const {
        controlOf<QLineEdit>(feature).setFocus();
        ASSERT_TRUE(eventually([&] { return controlOf<QLineEdit>(feature).hasSelectedText(); }));
    }

    static void hit(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
        QApplication::processEvents();
    }

    static void write(const QString& text) { QTest::keyClicks(QApplication::focusWidget(), text); }
    int exposure() const { return live(0x20) | live(0x21) << 8; }
};

TEST_F(Keyboard, ItNeverFallsIntoASettingWhenItsButtonGoesAway) {
    startIn("Gain");
    for (const auto& [tool, button] : {std::pair{Action::Measure, "Whole frame"},
                                       {Action::FindDefects, "Close"},
                                       {Action::FlatField, "Close"},
                                       {Action::Edge, "Close"}}) {
        window->action(tool)->trigger();
        for (QAbstractButton* own : window->findChildren<QAbstractButton*>())
            if (own->isVisible() && own->text() == button)
                own->setFocus();
        ASSERT_TRUE(QApplication::focusWidget()->inherits("QAbstractButton")) << button;
        hit(Qt::Key_Space);
        hit(Qt::Key_Escape);
        EXPECT_FALSE(part<FeaturePanel>().isAncestorOf(QApplication::focusWidget())) << button;
        hit(Qt::Key_Up);
    }
    ASSERT_TRUE(settled());
    EXPECT_EQ(exposure(), 20000);
    EXPECT_EQ(bench->history.stack().count(), 0);
}

TEST_F(Keyboard, EscapeTakesItFromAChoiceAndFromTheCurve) {
    startIn("Gain");
    for (QWidget* control : std::initializer_list<QWidget*>{&controlOf<QComboBox>("PixelFormat"), &part<CurvePlot>()}) {
        control->setFocus();
        hit(Qt::Key_Escape);
        hit(Qt::Key_Down);
        control->setFocus();
        enter(Workspace::SetUp);
        hit(Qt::Key_Down);
    }
    ASSERT_TRUE(settled());
    EXPECT_EQ(bench->history.stack().count(), 0);
}

TEST_F(Keyboard, AfterEnterTheShortcutsWorkAndTabGoesOn) {
    startIn("ExposureTime");
    write("9 ms");
    hit(Qt::Key_Return);
    ASSERT_TRUE(settled());
    EXPECT_EQ(exposure(), 9000);
    hit(Qt::Key_Z, Qt::ControlModifier);
    ASSERT_TRUE(settled() && settled());
    EXPECT_EQ(exposure(), 20000);
    hit(Qt::Key_G);
    EXPECT_TRUE(window->action(Action::Grid)->isChecked());
    EXPECT_EQ(controlOf<QLineEdit>("ExposureTime").text(), "20000 µs");
    hit(Qt::Key_Tab);
    EXPECT_TRUE(controlOf<QLineEdit>("Gain").hasFocus());
}

TEST_F(Keyboard, AMistakeKeepsTheFieldAndEscLeavesItWithoutAChange) {
    startIn("ExposureTime");
    write("9 kg");
    hit(Qt::Key_Return);
    EXPECT_TRUE(controlOf<QLineEdit>("ExposureTime").hasFocus());
    EXPECT_THAT(textsOf(part<FeatureRow>("ExposureTime")), Says("Exposure time takes a number in µs, not \"9 kg\"."));
    write("5");
    hit(Qt::Key_Escape);
    EXPECT_FALSE(controlOf<QLineEdit>("ExposureTime").hasFocus());
    ASSERT_TRUE(settled());
    EXPECT_EQ(exposure(), 20000);
    EXPECT_EQ(controlOf<QLineEdit>("ExposureTime").text(), "20000 µs");
}

TEST_F(Keyboard, TheGammaFieldsGiveItBackToo) {
    startIn("Gain");
    enter(Workspace::Tone);
    press("Sliders");
    auto& field = part<QLineEdit>("Black point");
    field.setFocus();
    field.selectAll();
    write("16");
    hit(Qt::Key_Return);
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(firstStep), 0);
    hit(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(eventually([&] { return live(firstStep) == 54; }));
}

TEST_F(Keyboard, EscLeavesTheSearch) {
    startIn("Gain");
    hit(Qt::Key_F, Qt::ControlModifier);
    write("black");
    hit(Qt::Key_Escape);
    hit(Qt::Key_G);
    EXPECT_EQ(part<QLineEdit>("search").text(), "");
    EXPECT_TRUE(window->action(Action::Grid)->isChecked());
}

TEST_F(Keyboard, UndoTakesBackAnArrowStepWhileTheFieldHasTheFocus) {
    startIn("Gain");
    hit(Qt::Key_Up);
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(0x30), 1);
    hit(Qt::Key_Z, Qt::ControlModifier);
    ASSERT_TRUE(settled() && settled());
    EXPECT_EQ(live(0x30), 0);
}

} // namespace

} // namespace camtune::test
