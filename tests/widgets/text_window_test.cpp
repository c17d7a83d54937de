#include "core/sim/text_device.h"
#include "tests/widgets/window_fixture.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/features/console_view.h"
#include "widgets/gamma/gamma_panel.h"
#include "widgets/style/theme.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSignalSpy>
#include <QTextBlock>

namespace camtune::test {
namespace {

class TextWindow : public Window {
protected:
    std::vector<int> held(const QString& name) const {
        return simulator->withDevice(
            [&](sim::Device& device) { return dynamic_cast<sim::TextDevice&>(device).live().at(name); });
    }

    void typeCommand(const QString& command) const {
        part<QDockWidget>("console").show();
        part<QLineEdit>("command").setText(command);
        QTest::keyClick(&part<QLineEdit>("command"), Qt::Key_Return);
    }

    [[nodiscard]] bool consoleSays(const QString& text) const {
        return eventually(
            [&] { return part<ConsoleView>().findChild<QPlainTextEdit*>()->toPlainText().contains(text); });
    }
};

TEST_F(TextWindow, TheConsoleShowsTheReplyThePanelFollowsAndADangerousCommandIsAskedAbout) {
    keepBaud = false;
    start("jai-sw-4000m");
    typeCommand("GA=200");
    EXPECT_TRUE(consoleSays("> GA=200\nCOMPLETE"));
    EXPECT_TRUE(eventually([&] { return controlOf<QLineEdit>("Gain").text().startsWith("6.02"); }));
    bench->history.undo();
    EXPECT_TRUE(eventually([&] { return held("GA").front() == 100; }));

    typeCommand("CRS00=1");
    press("Cancel");
    typeCommand("LD=2");
    press("Send it");
    typeCommand("EA?");
    EXPECT_TRUE(consoleSays("EA=2"));
}

TEST_F(TextWindow, TheTranscriptFollowsTheTheme) {
    start("jai-sw-4000m");
    typeCommand("GA?");
    ASSERT_TRUE(consoleSays("GA=100"));
    const QTextDocument& transcript = *part<ConsoleView>().findChild<QPlainTextEdit*>()->document();
    const auto colourOf = [](const QTextBlock& line) {
        return line.begin().fragment().charFormat().foreground().color();
    };
    for (const Shade shade : {Shade::Light, Shade::Dark}) {
        applyTheme(shade);
        EXPECT_EQ(colourOf(transcript.firstBlock()), theme().dim);
        EXPECT_EQ(colourOf(transcript.lastBlock()), theme().text);
    }
}

TEST_F(TextWindow, AReadOnlyConsoleSendsOnlyQueries) {
    start("adimec-opal-1000m", freeRunning(), Access::ReadOnly);
    typeCommand("GA200");
    EXPECT_TRUE(consoleSays("read-only"));
    typeCommand("GA?");
    EXPECT_TRUE(consoleSays("⟨ACK⟩@+100"));
}

TEST_F(TextWindow, ASlowTableIsPreviewedWhileDraggingAndSentOnReleaseWithProgress) {
    keepBaud = false;
    start("e2v-eliixa-plus");
    ASSERT_TRUE(eventually([&] { return bench->features.settings()->confirmedTable().has_value(); }));
    const GammaTable curve = *GammaTable::power(bench->gamma.shape(), 0.5);
    const QSignalSpy progress(&bench->session, &CameraSession::progressed);
    bench->gamma.drag(curve);
    bool idle = false;
    bench->session.afterJobs([&](const Result<>&) { idle = true; });
    ASSERT_TRUE(eventually([&] { return idle; }));
    EXPECT_EQ(bench->gamma.displayTone(), (ToneResponse{curve, true}));
    EXPECT_EQ(held("table")[1024], 1024);
    EXPECT_THAT(textsOf(part<GammaPanel>()), Says("sent when you let go"));

    bench->gamma.release();
    ASSERT_TRUE(eventually([&] { return bench->gamma.isSettled(); }));
    EXPECT_EQ(held("table")[1024], 2048);
    EXPECT_EQ(held("lute").front(), 1);
    EXPECT_EQ(bench->gamma.displayTone(), std::nullopt);
    EXPECT_GE(progress.count(), 32);
}

TEST_F(TextWindow, AShortTableFollowsTheDragAndAClickMarksADefect) {
    keepBaud = false;
    start("jai-go-5000m");
    ASSERT_TRUE(eventually([&] { return bench->session.state().defects.has_value(); }));
    bench->gamma.drag(withStepMoved(bench->gamma.wanted(), 5, 700, Slope::Free));
    EXPECT_TRUE(eventually([&] { return held("table")[5] == 700; }));
    bench->gamma.release();
    bench->defects.toggle({1200, 75});
    EXPECT_TRUE(eventually([&] { return held("defect y").front() == 75 && bench->gamma.isSettled(); }));

    part<QAction>("store").trigger();
    confirmStore();
    EXPECT_TRUE(eventually([&] { return bench->feed.mode() == LiveFeed::Mode::Stopped; }));
    ASSERT_TRUE(eventually([&] { return notice("done").contains("stored in UserSet1"); }));
    EXPECT_EQ(bench->feed.mode(), LiveFeed::Mode::Live);
    EXPECT_FALSE(bench->defects.hasUnstoredChanges());
}

TEST_F(TextWindow, TheConnectDialogOffersTheFastestRateAndPassesARefusalOn) {
    show();
    part<QAction>("connect").trigger();
    EXPECT_TRUE(part<QCheckBox>("fastest").isChecked());
    part<QCheckBox>("fastest").setChecked(false);
    part<ConnectDialog>().accept();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == CameraSession::Status::Connected; }));
    EXPECT_EQ(bench->session.state().baud, Baud{9600});
}

} // namespace

} // namespace camtune::test
