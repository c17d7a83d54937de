#include "tests/widgets/desk_fixture.h"
#include "widgets/defects/search_panel.h"
#include "widgets/features/difference_dialog.h"
#include "widgets/gamma/curve_plot.h"

#include <QCheckBox>
#include <QLineEdit>

namespace camtune::test {
namespace {

/// Does what docs/manual/tutorial.md says, and checks what it promises. scripts/update-pictures takes its pictures from
/// here.
class Tutorial : public WholeWindow {
protected:
    /// Once the display has caught up, and the status bar has its rates.
    void photograph(const QString& name, QWidget* widget = nullptr) {
        if (screenshotFolder().isEmpty())
            return;
        QTest::qWait(1500);
        (widget ? widget : &desk)->grab().save(screenshotFolder() + '/' + name + ".png");
    }

    QString shown(const QString& feature) const { return part<FeatureRow>(feature).findChild<QLineEdit*>()->text(); }
    QString done() const { return pane().notices().textOn("done"); }

    void setExposure() {
        type("ExposureTime", "10 ms");
        ASSERT_TRUE(idle());
        EXPECT_EQ(shown("ExposureTime"), "10000 µs");
        EXPECT_EQ(pane().action(Action::Store)->iconText(), "Store (1)…");
        pane().action(Action::Undo)->trigger();
        ASSERT_TRUE(eventually([&] { return shown("ExposureTime") == "20000 µs"; }));
        type("ExposureTime", "15 ms");
        ASSERT_TRUE(idle());
    }

    void shapeCurve() {
        pane().action(Action::ToneSpace)->trigger();
        auto& plot = part<CurvePlot>();
        part<QAction>("ready0").trigger();
        ASSERT_TRUE(idle());
        // Step 15 of a straight line is 128.
        QTest::mousePress(&plot, Qt::LeftButton, {}, plot.positionOf(15, 128).toPoint());
        dragTo(plot, plot.positionOf(15, 185));
        QTest::mouseRelease(&plot, Qt::LeftButton, {}, plot.positionOf(15, 185).toPoint());
        ASSERT_TRUE(idle());
        EXPECT_NEAR(bench().features.settings()->table->steps.at(15), 185, 2);
        EXPECT_EQ(bench().features.settings()->valueOf(Known::lutEnable), 1);
        photograph("tutorial-gamma");
    }

    void markDefects() {
        ASSERT_TRUE(eventually([&] { return !bench().defects.reading(); }));
        pane().action(Action::DefectsSpace)->trigger();
        pressIn(pane(), "Find…");
        pressIn(pane(), "Search");
        ASSERT_TRUE(eventually([&] { return bench().runner.isRunning(); }) && idle());
        photograph("tutorial-search");
        pressIn(pane(), "Mark 9");
        ASSERT_TRUE(idle());
        EXPECT_EQ(bench().defects.markers().size(), 9U);
        pressIn(part<SearchPanel>(), "Close");
        pressIn(pane(), "Verify");
        ASSERT_TRUE(eventually([&] { return !pane().notices().textOn("proof").isEmpty(); }) && idle());
        EXPECT_EQ(pane().notices().mostUrgent()->notice.severity, Notice::Severity::Done);
        pane().notices().dismissAll();
        pane().action(Action::SetUpSpace)->trigger();
        photograph("window");
    }

    void store() {
        pane().action(Action::Store)->trigger();
        ASSERT_TRUE(eventually([&] { return pane().findChild<DifferenceDialog*>() != nullptr; }));
        photograph("tutorial-store", &part<DifferenceDialog>());
        pressIn(part<DifferenceDialog>(), "Store");
        ASSERT_TRUE(eventually([&] { return done().contains("stored and verified"); }));
        EXPECT_EQ(pane().action(Action::Store)->iconText(), "Store…");
        pane().action(Action::PowerCycle)->trigger();
        EXPECT_EQ(bench().simulator()->peek("live", 0x20) | bench().simulator()->peek("live", 0x21) << 8, 15000);
        EXPECT_NE(bench().simulator()->peek("defects", 16), 0xFFFF) << "the ninth slot";
    }
};

TEST_F(Tutorial, DoesAllThreeJobs) {
    open("stc-spc881pcl");
    pane().welcome();
    photograph("tutorial-start");
    ASSERT_NO_FATAL_FAILURE(setExposure());
    ASSERT_NO_FATAL_FAILURE(shapeCurve());
    ASSERT_NO_FATAL_FAILURE(markDefects());
    store();
}

} // namespace

} // namespace camtune::test
