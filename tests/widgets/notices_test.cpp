#include "core/base/files.h"
#include "core/model/plain_words.h"
#include "core/rig/catalog.h"
#include "tests/widgets/window_fixture.h"

#include <QAction>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QToolButton>
#include <QTreeView>

namespace camtune::test {
namespace {

using Severity = Notice::Severity;

class Notices : public Window {
protected:
    QString banner() const { return textsOf(part<NoticeArea>()); }
};

TEST_F(Notices, OnlyTheMostUrgentShowsAndTheOthersWaitBehindIt) {
    show();
    NoticeBoard& board = window->notices();
    bool taken = false;
    board.post("a", {Severity::Warning, "warned", {{"Mend it", [&] { taken = true; }}}});
    board.post("b", {Severity::Error, "failed"});
    board.post("c", {Severity::Info, "told"});
    EXPECT_EQ(banner(), "failed");
    press("+2");
    ASSERT_TRUE(part<QDockWidget>("messages").isVisible());
    press("Mend it");
    EXPECT_TRUE(taken);
    board.dismiss("b");
    EXPECT_EQ(banner(), "told");
    board.dismiss("c");
    EXPECT_FALSE(part<NoticeArea>().isVisible());
    EXPECT_THAT(textsOf(part<NoticeHistory>()), testing::AllOf(Says("warned"), Says("failed"), Says("told")));
}

TEST_F(Notices, TheHistoryIsBoundedButKeepsWhatStands) {
    NoticeBoard board;
    board.post("link", {Severity::Error, "no link"});
    for (int count = 0; count < 300; ++count)
        board.post("done", {Severity::Info, QString::number(count)});
    EXPECT_EQ(board.entries().size(), NoticeBoard::mostKept);
    EXPECT_EQ(board.mostUrgent()->notice.text, "no link");
}

TEST_F(Notices, AFailureGoesWithTheNextStepAndALossWhenItIsMadeGood) {
    start(mono, quick());
    window->storage().applyPresetFile(scratchPath("missing.toml"));
    EXPECT_THAT(banner(), Says("missing.toml"));

    window->storage().savePreset(scratchPath("ExposureTime.toml"), {});
    ASSERT_TRUE(eventually([&] { return notice("done").contains("/ExposureTime.toml"); })) << "a path stays as it is";
    QString preset = must(readFile(scratchPath("ExposureTime.toml"), 1 << 20));
    preset.replace(QRegularExpression("BlackLevel = .*"), "BlackLevel = 9999");
    window->storage().applyPresetFile(scratchFile("bad.toml", preset.toUtf8()));
    ASSERT_TRUE(eventually([&] { return !notice("failure").isEmpty(); }));
    EXPECT_THAT(banner(), testing::AllOf(Says("Black level"), testing::Not(Says("BlackLevel"))));

    type("Gain", "6");
    type("BlackLevel", "50");
    ASSERT_TRUE(settled());
    EXPECT_EQ(notice("failure"), "");

    simulator->switchOn();
    ASSERT_TRUE(eventually([&] { return banner().contains("It had: Gain = 6 dB, Black level = 50."); }));
    type("Gain", "6");
    ASSERT_TRUE(settled());
    EXPECT_THAT(banner(), Says("It had: Black level = 50."));
    type("BlackLevel", "50");
    ASSERT_TRUE(settled());
    EXPECT_EQ(notice("lost"), "");
}

TEST(PlainWords, ALabelIsNotTakenForTheNameOfAnotherFeature) {
    for (const QString& model : sim::Simulator::models()) {
        const DescriptionPtr camera = must(findCamera(model));
        for (const Feature* feature : camera->listed) {
            const QString label = labelOf(*camera, *feature);
            EXPECT_EQ(withLabels(*camera, label + " = 1"), label + " = 1") << model.toStdString();
        }
    }
}

TEST(PlainWords, APathIsLeftAsItIs) {
    EXPECT_EQ(
        withLabels(*must(findCamera(mono)), "Saved /line 3/long ExposureTime test.toml. ExposureTime is 1 / 2.5 s."),
        "Saved /line 3/long ExposureTime test.toml. Exposure time is 1 / 2.5 s.");
}

TEST_F(Notices, AGrabberThatIsTakenForACameraIsSaidToHaveNoSettings) {
    show();
    connectTo({"genicam", {}, "gentl:" CAMTUNE_BIN_DIR "/camtune-sim.cti", {}, {}, Access::ReadWrite, {}});
    EXPECT_THAT(textsOf(part<FeaturePanel>()), Says("If it is a frame grabber"));
    EXPECT_TRUE(eventually([&] { return window->view().frame() != nullptr; })) << "its picture is shown all the same";
}

TEST_F(Notices, TheFirstScreenSaysThatItIsASimulationAndEveryEmptyPlaceHasItsButton) {
    show();
    connectTo({"mt9v012", "sim", {}, {}, {}, Access::ReadWrite, {}});
    window->welcome();
    EXPECT_THAT(banner(), Says("simulated camera"));
    const auto opensTheDialog = [&](const QWidget& place, const QString& button) {
        pressIn(place, button);
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        const bool opened = dialog && dialog->inherits("camtune::ConnectDialog");
        if (dialog)
            dialog->reject();
        return opened;
    };
    EXPECT_TRUE(opensTheDialog(*window, "Connect a camera…"));

    bench->open({"mt9v012", "sim", "none", {}, {}, Access::ReadWrite, {}});
    EXPECT_TRUE(opensTheDialog(window->view(), "Choose a source…"));
    auto& console = part<QDockWidget>("console");
    console.show();
    EXPECT_THAT(textsOf(console), Says("takes no text commands"));
    EXPECT_TRUE(opensTheDialog(console, "Connect…"));
    console.hide();
    auto& log = part<QDockWidget>("log");
    log.show();
    log.findChild<QLineEdit*>()->setText("no such entry");
    pressIn(log, "Show all entries");
    EXPECT_TRUE(eventually([&] { return log.findChild<QTreeView*>()->model()->rowCount() > 0; }));
    EXPECT_EQ(textsOf(*log.widget()), "");
    bench->close();
    EXPECT_TRUE(opensTheDialog(window->view(), "Connect…"));
    EXPECT_TRUE(opensTheDialog(part<FeaturePanel>(), "Connect…"));
    pressIn(log, "Clear");
    for (const char* name : {"log", "registers", "console"}) {
        auto& panel = part<QDockWidget>(name);
        panel.show();
        EXPECT_THAT(textsOf(panel), Says("No camera is connected.")) << name;
        EXPECT_TRUE(opensTheDialog(panel, "Connect…")) << name;
        panel.hide();
    }
}

} // namespace

} // namespace camtune::test
