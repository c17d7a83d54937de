#include "tests/widgets/desk_fixture.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/defects/defect_panel.h"
#include "widgets/defects/search_panel.h"
#include "widgets/features/comparison_dialog.h"
#include "widgets/features/difference_dialog.h"

#include <QDockWidget>
#include <QMenuBar>
#include <QPushButton>
#include <QTreeWidget>

namespace camtune::test {
namespace {

TEST_F(WholeWindow, ThePanelsKeepTheirSizesAtTheNextStartAlsoAfterASearch) {
    const auto sizesIn = [](const MainWindow& window) {
        QList<QSize> sizes;
        for (const char* name : {"side", "settings", "gamma"})
            sizes << window.findChild<QWidget*>(name)->size();
        return sizes;
    };
    // The size of a first start, since a saved one would be cut down to the tests' small screen.
    desk.resize(Desk(preferences).size());
    open(mono);
    pane().action(Action::FindDefects)->trigger();
    pressIn(part<SearchPanel>(), "Close");
    pane().action(Action::SetUpSpace)->trigger();
    pane().resizeDocks({&part<QDockWidget>("side")}, {400}, Qt::Horizontal);
    ASSERT_TRUE(eventually([&] { return sizesIn(pane()).front().width() == 400; }));
    const QList<QSize> sizes = sizesIn(pane());
    desk.close();
    ASSERT_TRUE(eventually([&] { return !desk.isVisible(); }));

    preferences.setLayout({}, preferences.docks());
    Desk next(preferences);
    next.show();
    EXPECT_TRUE(eventually([&] { return sizesIn(next.pane(0)) == sizes; }))
        << QDebug::toString(sizesIn(next.pane(0))).toStdString() << QDebug::toString(sizes).toStdString();
}

TEST_F(WholeWindow, AllCamerasOfAStationComeBackAtTheNextStartWithTheirTabsBelowTheMenus) {
    open(mono);
    desk.addCamera().open({"mt9v012", "sim#1", {}, {}, {}, Access::ReadOnly, {}});
    ASSERT_TRUE(eventually([&] { return desk.pane(1).view().frame() != nullptr; }));
    EXPECT_LT(desk.pane(1).menus().mapToGlobal(QPoint()).y(),
              desk.findChild<QAbstractButton*>("sideBySide")->mapToGlobal(QPoint()).y());
    desk.close();
    ASSERT_TRUE(eventually([&] { return !desk.isVisible(); }));

    Desk next(preferences);
    next.open(Preferences().connections());
    ASSERT_EQ(next.count(), 2);
    ASSERT_TRUE(eventually([&] { return next.bench(0).session.canEdit() && next.bench(1).session.description(); }));
    EXPECT_EQ(next.bench(0).session.description()->id, mono);
    EXPECT_EQ(next.bench(1).session.description()->id, "mt9v012");
    EXPECT_TRUE(next.bench(1).session.isReadOnly());
}

TEST_F(WholeWindow, MarkingEndsWhenAnotherCameraIsConnected) {
    open(mono);
    pane().action(Action::Mark)->setChecked(true);
    open("stc-spc881pcl");
    EXPECT_FALSE(pane().action(Action::Mark)->isChecked());
}

TEST_F(WholeWindow, MarksThatTheCameraDoesNotCorrectAreNamedInThePanelAndOnStoring) {
    open("genicam");
    pane().action(Action::DefectsSpace)->trigger();
    ASSERT_TRUE(eventually([&] { return !bench().defects.reading(); }));
    const auto storeList = [&] {
        pane().action(Action::Store)->trigger();
        EXPECT_TRUE(eventually([&] { return QApplication::activeModalWidget() != nullptr; }));
        QString texts = textsOf(part<DifferenceDialog>());
        delete &part<DifferenceDialog>();
        return texts;
    };
    EXPECT_THAT(storeList(), Says("UserSet1 holds the present settings already"));
    EXPECT_THAT(textsOf(part<DefectPanel>()), testing::Not(Says("Correction is off"))) << "nothing is marked yet";
    bench().defects.toggle({10, 20});
    ASSERT_TRUE(idle());
    EXPECT_THAT(textsOf(part<DefectPanel>()), Says("Correction is off"));
    EXPECT_THAT(storeList(), Says("Correction is off"));
    pane().action(Action::StoreDefects)->trigger();
    EXPECT_TRUE(
        eventually([&] { return pane().notices().textOn("done").contains("is off, so the camera does not correct"); }));

    ASSERT_TRUE(idle());
    pressIn(part<DefectPanel>(), "Correction");
    ASSERT_TRUE(idle());
    EXPECT_THAT(textsOf(part<DefectPanel>()) + storeList(), testing::Not(Says("Correction is off")));
}

class SeveralCameras : public testing::Test {
protected:
    void SetUp() override {
        desk.resize(1366, 768);
        desk.show();
    }

    void TearDown() override { photograph(desk, ""); }

    static void photograph(QWidget& widget, const QString& suffix) {
        if (const QString folder = qEnvironmentVariable("CAMTUNE_TEST_SCREENSHOTS"); !folder.isEmpty())
            widget.grab().save(folder + '/' + testing::UnitTest::GetInstance()->current_test_info()->name() + suffix +
                               ".png");
    }

    void open(const QStringList& models) {
        for (int camera = 0; camera < models.size(); ++camera)
            (camera == 0 ? desk.bench(0) : desk.addCamera())
                .open({models[camera], "sim#" + QString::number(camera), {}, {}, {}, Access::ReadWrite, {}});
        for (int camera = 0; camera < models.size(); ++camera)
            ASSERT_TRUE(
                eventually([&] { return desk.bench(camera).session.canEdit() && desk.pane(camera).view().frame(); }));
    }

    void set(int camera, const QString& text) const {
        Workbench& bench = desk.bench(camera);
        bench.features.editTogether(assignmentsOf(*bench.session.description(), text), "test");
        bool done = false;
        bench.session.afterJobs([&](const Result<>&) { done = true; });
        ASSERT_TRUE(eventually([&] { return done; }));
    }

    std::optional<double> valueOf(int camera, FeatureName name) const {
        return desk.bench(camera).features.settings()->valueOf(name);
    }

    void click(const QString& text) const {
        ASSERT_TRUE(eventually([&] {
            for (const auto buttons = desk.findChildren<QAbstractButton*>(); QAbstractButton * button : buttons) {
                if (button->text().remove('&') == text && button->isVisible() && button->isEnabled()) {
                    button->click();
                    return true;
                }
            }
            return false;
        })) << text.toStdString();
    }

    QTabBar& tabs() const { return *desk.findChild<QTabBar*>("cameras"); }

    const QString opal = "adimec-opal-1000m";
    Preferences preferences{Preferences::Keeping::Forget};
    Desk desk{preferences};
};

TEST_F(SeveralCameras, OneCameraShowsNoneOfItAndASecondComesAndGoesByItself) {
    open({opal});
    EXPECT_FALSE(tabs().isVisible());
    desk.pane(0).action(Action::AddCamera)->trigger();
    desk.findChild<ConnectDialog*>()->accept();
    ASSERT_EQ(desk.count(), 2);
    ASSERT_TRUE(eventually([&] { return desk.bench(1).session.canEdit(); }));
    EXPECT_THAT(tabs().tabText(1), Says("2 · Opal-1000m · SIM000002"));

    set(1, "Gain=6");
    EXPECT_TRUE(desk.bench(1).history.stack().canUndo());
    EXPECT_FALSE(desk.bench(0).history.stack().canUndo());
    desk.close();
    click("Cancel");
    EXPECT_TRUE(desk.bench(0).session.canEdit()) << "no camera is left until all have been asked about";

    click("Side by side");
    desk.findChild<QToolButton*>("close2")->click();
    click("Leave unstored");
    ASSERT_TRUE(eventually([&] { return desk.count() == 1; }));
    EXPECT_TRUE(desk.pane(0).view().isVisible() && !tabs().isVisible());
    desk.close();
    EXPECT_TRUE(eventually([&] { return !desk.isVisible(); }));
}

TEST_F(SeveralCameras, FourRunSideBySideLinkedAndOnesFaultDisturbsNoOther) {
    open({opal, opal, opal, opal});
    click("Side by side");
    LiveView& first = desk.pane(0).view();
    ASSERT_TRUE(
        eventually([&] { return first.isVisible() && std::abs(first.width() - desk.pane(3).view().width()) <= 1; }));
    const std::uint64_t drawn = desk.bench(3).feed.counts().drawn;
    EXPECT_TRUE(eventually([&] { return desk.bench(3).feed.counts().drawn > drawn + 30; }));
    if (!screenshotFolder().isEmpty())
        desk.grab().save(screenshotFolder() + "/several-cameras.png");
    first.zoomTo(4);
    first.centreOn({300, 700});
    for (int camera = 1; camera < 4; ++camera) {
        const LiveView& view = desk.pane(camera).view();
        EXPECT_EQ(view.transform().scale(), 4);
        EXPECT_LE((view.transform().pixelAt(QRectF(view.rect()).center()) - QPoint(300, 700)).manhattanLength(), 2);
    }
    QTest::mouseClick(&desk.pane(1).view(), Qt::LeftButton);
    EXPECT_TRUE(eventually([&] { return tabs().currentIndex() == 1 && first.isVisible(); }));

    desk.bench(2).simulator()->switchOff();
    set(0, "Gain=6.02");
    EXPECT_NEAR(*valueOf(0, Known::gain), 6.02, 0.01);
    ASSERT_TRUE(eventually([&] { return !desk.pane(2).notices().textOn("link").isEmpty(); }));
    for (const int camera : {0, 1, 3}) {
        const std::uint64_t received = desk.bench(camera).feed.counts().received;
        EXPECT_TRUE(eventually([&] { return desk.bench(camera).feed.counts().received > received; }));
        EXPECT_EQ(desk.pane(camera).notices().textOn("link"), "");
    }
}

TEST_F(SeveralCameras, TheTickedSettingsAreCopiedAcrossModelsButNoCalibration) {
    open({mono, "jai-go-5000m"});
    set(0, "Gain=6 BlackLevel=30 DigitalGain=1 Width=1600 Height=1200");
    click("Compare…");
    auto& list = *desk.findChild<ComparisonDialog*>()->findChild<QTreeWidget*>();
    const auto rowOf = [&](const char* label) { return list.findItems(label, Qt::MatchExactly).value(0); };
    ASSERT_TRUE(eventually([&] { return rowOf("Gain") != nullptr; }));
    photograph(*list.window(), "-dialog");
    EXPECT_EQ(rowOf("Gain")->text(1) + '|' + rowOf("Gain")->text(2), "6 dB|0 dB");
    EXPECT_TRUE(rowOf("Trigger delay")->isDisabled()) << "the other camera has none";
    EXPECT_EQ(rowOf(qPrintable(must(desk.bench(0).session.description()->require("DigitalGain"))->label)), nullptr);
    rowOf("Black level")->setCheckState(0, Qt::Unchecked);
    click("Copy");
    ASSERT_TRUE(eventually([&] { return desk.bench(1).history.stack().canUndo(); }));
    EXPECT_NEAR(*valueOf(1, Known::gain), 6, 0.03);
    EXPECT_EQ(valueOf(1, Known::width), 1600);
    EXPECT_EQ(valueOf(1, Known::blackLevel), 0);
    // The STC's factory table is a gamma of 0.45, and 0.5 ^ 0.45 is 0.732.
    EXPECT_NEAR(desk.bench(1).gamma.response().output(0.5), 0.732, 0.005);
}

TEST_F(SeveralCameras, MatchBringsOneToTheBrightnessOfTheOther) {
    open({opal, opal});
    set(1, "ExposureTime=1500 Gain=2");
    auto& menu = *desk.findChild<QMenu*>("references");
    Q_EMIT menu.aboutToShow();
    menu.actions().front()->trigger();
    ASSERT_TRUE(eventually([&] { return !desk.pane(1).notices().textOn("done").isEmpty(); }));
    // The other has 4000 µs, and 2 dB is a factor of 1.26.
    EXPECT_NEAR(*valueOf(1, Known::exposureTime), 4000 / 1.26, 50);
}

} // namespace

} // namespace camtune::test
