#include "app/window/tool_bars.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "tests/widgets/window_fixture.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QMenuBar>
#include <QScopeGuard>
#include <QToolButton>

namespace camtune::test {
namespace {

TEST_F(Window, EveryWorkspaceLeavesThePictureTwoThirdsOfASmallScreenAndNamesItsTools) {
    start(colour, quick());
    for (const Workspace workspace :
         {Workspace::Tone, Workspace::Defects, Workspace::Calibrate, Workspace::Measure, Workspace::SetUp}) {
        enter(workspace);
        QCoreApplication::processEvents();
        EXPECT_GT(window->view().width(), 1366 * 2 / 3);
        for (QAction* tool : part<WorkspaceBar>().actions()) {
            if (const auto* button = qobject_cast<QToolButton*>(part<WorkspaceBar>().widgetForAction(tool));
                button && tool->isVisible()) {
                EXPECT_TRUE(button->isVisible() && button->toolButtonStyle() == Qt::ToolButtonTextBesideIcon)
                    << tool->text().toStdString();
            }
        }
    }
    for (const char* name : {"settings", "gamma"})
        EXPECT_TRUE(part<QWidget>(name).isVisible()) << name;
    press("Mark defects");
    EXPECT_TRUE(part<QWidget>("defects").isVisible());
}

TEST_F(Window, TheTradesWordsFindAMakersSettingsAndThePanelKeepsItsWidth) {
    SKIP_WITHOUT_DATA();
    show();
    connectTo({.camera = makersFile("Basler_a2A"), .port = "sim", .source = {}, .scene = {}, .baud = {}, .hints = {}});
    ASSERT_TRUE(settled());
    const int width = part<FeaturePanel>().width();
    for (const auto& [word, name] :
         {std::pair{"fps", "AcquisitionFrameRate"}, {"debounce", "BslInputHoldOffTime"}, {"e", "ExposureTime"}}) {
        auto& field = part<QLineEdit>("search");
        field.selectAll();
        QTest::keyClicks(&field, word);
        EXPECT_TRUE(eventually([&] {
            const auto* row = window->findChild<FeatureRow*>(name);
            return row && row->isVisible();
        })) << word;
        QCoreApplication::processEvents();
        EXPECT_EQ(part<FeaturePanel>().width(), width) << word;
    }
}

TEST_F(Window, WithTheTriggerOnAProcedureLeavesAPictureOfThePresentSettings) {
    start(mono, quick());
    ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "Width=960 Height=400 TriggerMode=On"),
                                 "test");
    ASSERT_TRUE(settled());
    for (const Action action : {Action::AutoExposure, Action::Check}) {
        window->action(action)->trigger();
        ASSERT_TRUE(bench->runner.isRunning());
        ASSERT_TRUE(eventually([&] { return !bench->runner.isRunning(); }) && settled());
        ASSERT_NE(window->view().frame(), nullptr);
        EXPECT_EQ(window->view().frame()->layout.size, QSize(960, 400));
        EXPECT_TRUE(bench->features.settings()->waitsForTrigger());
    }

    bench->features.editTogether(assignmentsOf(*bench->session.description(), "PixelFormat=Mono10"), "test");
    window->setUp().saveReport(scratchPath("report.pdf"), {}, {});
    ASSERT_TRUE(eventually([&] { return QFile::exists(scratchPath("report.pdf")); }) && settled());
    const QString report = pagesOfPdf(scratchPath("report.pdf")).simplified();
    EXPECT_THAT(report, Says("The check was not run with these settings, only with 960 × 400, Mono8"));
    EXPECT_EQ(report.count("Mono8"), 2) << "there and as the default, but not as the picture's format";
}

TEST_F(Window, TheHistorysMainButtonRestores) {
    start("mt9v012", quick());
    window->action(Action::History)->trigger();
    EXPECT_EQ(part<HistoryDialog>().findChild<QDialogButtonBox*>()->buttons().front()->text(), "Restore it whole…");
}

TEST_F(Window, TheQuestionOnLeavingNamesAColoursGroupAndHasNoRawText) {
    const auto putBack = qScopeGuard([own = QLocale()] { QLocale::setDefault(own); });
    QLocale::setDefault(QLocale("de"));
    start(colour, quick());
    type("BalanceRatioRed", "1,5");
    part<QAction>("ready0").trigger();
    ASSERT_TRUE(settled());
    window->close();
    EXPECT_THAT(question("not stored"), testing::AllOf(Says("White balance › Red = 1,5"), Says("The gamma curve<")));
}

TEST(ShownText, HasFiveDigitsAndATimeWithoutIsoForm) {
    Feature rate;
    rate.type = FeatureType::Quantity;
    rate.unit = "Hz";
    rate.decimals = 6;
    EXPECT_EQ(shownAs(rate, 43.429167), "43.429 Hz");
    EXPECT_EQ(shownAs(rate, 0.000125), "0.000125 Hz");
    EXPECT_EQ(shownAs(rate, 20000.126), "20000.13 Hz");
    EXPECT_EQ(formatWithUnit(rate, 43.429167), "43.429167 Hz") << "as scripts get it";
    EXPECT_EQ(shownTime(QString("2027-01-02T09:05:00")), "2 Jan 2027, 09:05:00");
}

QString rowsOf(const QMenu& menu, const QString& path) {
    QString rows;
    for (const QAction* action : menu.actions()) {
        const QString name = path + " > " + action->text().remove('&').remove(u'…');
        if (action->menu())
            rows += rowsOf(*action->menu(), name);
        else if (!action->shortcut().isEmpty())
            rows += "| " + name + " | " + action->shortcut().toString() + " |\n";
    }
    return rows;
}

TEST_F(Window, TheManualListsItsKeys) {
    show();
    QString page = "# Keys\n\nThis page is generated from the window's menus.\n\n| Menu entry | Key |\n|---|---|\n";
    for (const QAction* menu : window->menus().actions())
        page += rowsOf(*menu->menu(), menu->text().remove('&'));
    if (const QString folder = qEnvironmentVariable("CAMTUNE_TEST_PAGES"); !folder.isEmpty())
        must(writeFile(folder + "/keys.md", page.toUtf8()));
    EXPECT_EQ(contentOf(sourcePath("docs/keys.md")), page) << "Run scripts/update-reference.";
}

} // namespace
} // namespace camtune::test
