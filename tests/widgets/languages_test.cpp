#include "tests/widgets/clipping.h"
#include "tests/widgets/desk_fixture.h"
#include "widgets/defects/search_panel.h"
#include "widgets/gamma/gamma_panel.h"
#include "widgets/gamma/step_table.h"
#include "widgets/manual/manual_window.h"
#include "widgets/sensor/sensor_dialog.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

namespace camtune::test {
namespace {

using testing::IsEmpty;

const QStringList everyLanguage{"en", "de", "ja", "zh_CN"};

class Languages : public WholeWindow {
protected:
    /// Fails on any clipped text of the window and its dialogs.
    void inspect(const QString& name) {
        // A layout that has been asked to change does so at the next turn, and may ask the one above it.
        for (int turn = 0; turn < 5; ++turn)
            QApplication::processEvents();
        for (QWidget* window : QApplication::topLevelWidgets()) {
            if (!window->isVisible())
                continue;
            EXPECT_THAT(clippedTextsIn(*window), IsEmpty()) << name.toStdString();
            EXPECT_TRUE(window->width() <= 1366 && window->height() <= 768) << name.toStdString() << " is too large";
            if (!screenshotFolder().isEmpty() && (window != &desk || !QApplication::activeModalWidget()))
                photograph(*window, name + (window == &desk ? "" : "-dialog"));
        }
    }

    void closeDialogs() const {
        for (QDialog* dialog : desk.findChildren<QDialog*>())
            dialog->reject();
        ASSERT_TRUE(idle());
    }

    void inspectDialog(const QString& name) {
        ASSERT_TRUE(eventually([&] { return std::ranges::any_of(desk.findChildren<QDialog*>(), &QWidget::isVisible); }))
            << name.toStdString();
        inspect(name);
        closeDialogs();
    }

private:
    void photograph(QWidget& window, const QString& name) {
        const QSize own = desk.size();
        for (const Shade shade : {Shade::Light, Shade::Dark}) {
            applyTheme(shade);
            const QString path = screenshotFolder() + '/' + name + (shade == Shade::Light ? "-light" : "-dark");
            QTest::qWait(300);
            // A dialog is the same on every screen.
            window.grab().save(path + (&window == &desk ? "-1366.png" : ".png"));
            if (&window != &desk)
                continue;
            desk.resize(1920, 1080);
            QTest::qWait(300);
            window.grab().save(path + "-1920.png");
            desk.resize(own);
        }
        QTest::qWait(300);
    }
};

TEST(ClippedTexts, AreFoundOfEveryKind) {
    QWidget window;
    const auto place = [&](QWidget* widget, const QRect& area) {
        widget->setParent(&window);
        widget->setGeometry(area);
    };
    place(new QLabel("has all the room it needs"), {0, 0, 300, 30});
    place(new QLabel("too narrow"), {0, 30, 20, 30});
    place(new QPushButton("too narrow"), {0, 60, 30, 40});
    place(new QLabel("sticks out"), {280, 100, 200, 30});
    auto* wrapped = new QLabel("needs more lines than it has");
    wrapped->setWordWrap(true);
    place(wrapped, {0, 130, 60, 20});
    window.resize(300, 200);
    window.show();
    EXPECT_EQ(clippedTextsIn(window),
              (QStringList{"QLabel \"too narrow\"", "QPushButton \"too narrow\"", "QLabel \"sticks out\" is cut off",
                           "QLabel \"needs more lines than it has\""}));
}

TEST(ClippedTexts, ATextThatHasJustGrownIsClippedOnlyIfItsLayoutHasNoRoom) {
    QWidget window;
    auto* row = new QHBoxLayout(&window);
    auto* label = new QLabel("9 lost");
    row->addStretch(1);
    row->addWidget(label);
    window.setFixedSize(300, 60);
    window.show();
    label->setText("1000 lost");
    EXPECT_THAT(clippedTextsIn(window), IsEmpty());
    label->setText(QString(200, 'x'));
    EXPECT_THAT(clippedTextsIn(window), testing::SizeIs(1));
}

TEST_F(Languages, TheLanguageChangesAtOnceAndTheWorkStays) {
    open(mono);
    type("Gain", "6");
    pane().action(Action::Grid)->setChecked(true);
    pane().view().zoomTo(4);
    part<QDockWidget>("log").show();
    pane().action(Action::ToneSpace)->trigger();
    pressIn(part<GammaPanel>(), "Sliders");
    const auto curveSide = [&] { return part<CurvePlot>().frame().area().height(); };
    ASSERT_TRUE(eventually([&] { return curveSide() >= 200; }));
    speak("de");
    EXPECT_TRUE(eventually([&] { return curveSide() >= 200; }));
    EXPECT_EQ(pane().menus().actions().front()->text(), "&Datei");
    EXPECT_EQ(part<FeatureRow>("ExposureTime").findChild<QLabel*>()->text(), "Belichtungszeit");
    EXPECT_TRUE(eventually([&] {
        return bench().features.stateOf(part<FeatureRow>("TriggerDelay").feature()).whyUnavailable ==
               "Der Trigger ist aus.";
    }));
    EXPECT_EQ(part<FeatureRow>("Gain").findChild<QLineEdit*>()->text(), "6 dB");
    EXPECT_TRUE(pane().action(Action::Grid)->isChecked() && part<QDockWidget>("log").isVisible());
    EXPECT_EQ(pane().view().transform().scale(), 4);
    EXPECT_TRUE(part<LevelSliders>().isVisible());

    bench().simulator()->switchOn();
    ASSERT_TRUE(eventually([&] { return bench().lost.any(); }));
    speak("en");
    pressIn(pane(), "Put back");
    EXPECT_TRUE(eventually([&] { return bench().simulator()->peek("live", 0x30) == 60; }));
}

TEST_F(Languages, AFailureThatStillStandsKeepsItsBannerAndItsButtons) {
    bench().open({mono, scratchPath("gone"), {}, {}, {}, Access::ReadWrite, {}});
    ASSERT_TRUE(eventually([&] { return pane().notices().textOn("link").contains("does not exist"); }));
    speak("de");
    EXPECT_THAT(pane().notices().textOn("link"), Says(scratchPath("gone")));
    pressIn(pane(), Adviser::tr("Try again"));
    EXPECT_TRUE(eventually([&] { return pane().notices().textOn("link").contains("existiert nicht"); }));
}

TEST_F(Languages, AChangeWaitsForAJobThatIsUnderWay) {
    open("mt9v012");
    pane().action(Action::AutoExposure)->trigger();
    speak("ja");
    EXPECT_FALSE(bench().runner.isRunning());
    EXPECT_EQ(bench().history.stack().count(), 1);
}

TEST_F(Languages, ASensorsFiguresAreNotClipped) {
    open("stc-spc881pcl");
    type("Width", "384");
    type("Height", "64");
    ASSERT_TRUE(idle());
    pane().action(Action::MeasureSensor)->trigger();
    part<SensorDialog>().findChild<QLineEdit*>("seriesFolder")->setText(scratchPath("series"));
    part<SensorDialog>().findChild<QSpinBox*>()->setValue(10);
    pressIn(part<SensorDialog>(), "Start");
    ASSERT_TRUE(eventually([&] { return textsOf(part<SensorDialog>()).contains("Saved"); }));
    closeDialogs();
    for (const QString& language : everyLanguage) {
        speak(language);
        pane().action(Action::MeasureSensor)->trigger();
        EXPECT_THAT(textsOf(part<SensorDialog>()), Says("DN/e⁻"));
        inspectDialog(language + "-figures");
    }
}

TEST_F(Languages, AConsoleInUseIsNotClipped) {
    open("jai-sw-4000m");
    part<QDockWidget>("console").toggleViewAction()->trigger();
    for (const QString& language : everyLanguage) {
        speak(language);
        for (const char* command : {"GA?", "LD=2"}) {
            QTest::keyClicks(&part<QLineEdit>("command"), command);
            QTest::keyClick(&part<QLineEdit>("command"), Qt::Key_Return);
            ASSERT_TRUE(idle());
        }
        inspectDialog(language + "-command");
        part<QLineEdit>("command").clear();
        inspect(language + "-replies");
    }
}

TEST_F(Languages, TheSettingsCannotBeMadeNarrowerThanTheirRows) {
    open("stc-spc881pcl");
    for (const QString& language : everyLanguage) {
        speak(language);
        pane().resizeDocks({&part<QDockWidget>("side")}, {1}, Qt::Horizontal);
        const auto& rows = *part<FeaturePanel>().findChild<QScrollArea*>();
        EXPECT_TRUE(eventually([&] {
            return part<FeaturePanel>().width() == part<FeaturePanel>().minimumWidth() &&
                   rows.widget()->width() == rows.viewport()->width();
        })) << language.toStdString();
    }
}

class SettingsOf : public Languages, public testing::WithParamInterface<QString> {};
INSTANTIATE_TEST_SUITE_P(Cameras, SettingsOf, testing::ValuesIn(sim::Simulator::models() + QStringList("genicam")),
                         nameOfModel);

TEST_P(SettingsOf, AreNotClippedInAnyLanguage) {
    preferences.setLevel(Level::Guru);
    open(GetParam());
    for (const QString& language : everyLanguage) {
        speak(language);
        inspect(GetParam() + '-' + language);
    }
}

class Tour : public Languages, public testing::WithParamInterface<QString> {};
INSTANTIATE_TEST_SUITE_P(Languages, Tour, testing::ValuesIn(everyLanguage), nameOfModel);

TEST_P(Tour, FindsNoClippedTextInAnyPanelOrDialog) {
    const auto named = [](const QString& place) { return GetParam() + '-' + place; };
    speak(GetParam());
    part<QDockWidget>("registers").show();
    inspect(named("empty"));
    EXPECT_GE(part<QDockWidget>("registers").height(), 200) << "the rows that are to come need room";
    part<QDockWidget>("registers").hide();
    open("stc-spc881pcl");
    pane().welcome();
    inspect(named("first"));
    type("Height", "400");
    type("Gain", "99");
    ASSERT_TRUE(idle());

    for (const char* name : {"registers", "log", "console", "messages"}) {
        part<QDockWidget>(name).toggleViewAction()->trigger();
        inspect(named(name));
        part<QDockWidget>(name).hide();
    }
    pane().action(Action::Measure)->setChecked(true);
    inspect(named("measure"));
    pane().action(Action::Measure)->setChecked(false);

    for (const Action action : {Action::Region, Action::DefectsSpace, Action::CalibrateSpace, Action::Colour,
                                Action::MeasureSpace, Action::Edge, Action::ToneSpace}) {
        pane().action(action)->trigger();
        inspect(named(pane().action(action)->objectName()));
    }
    pressIn(part<GammaPanel>(), GammaPanel::tr("Sliders"));
    inspect(named("sliders"));
    (new StepTable(&pane(), bench().gamma, [] { return Slope::Rising; }))->show();
    inspectDialog(named("steps"));
    pane().action(Action::FindDefects)->trigger();
    inspect(named("search"));
    part<SearchPanel>().findChild<QSpinBox*>()->setValue(3);
    pressIn(part<SearchPanel>(), SearchPanel::tr("Search"));
    ASSERT_TRUE(idle());
    inspect(named("found"));
    pane().defects().importList(scratchFile("list.csv", "10,20\n30,40\n"));
    inspectDialog(named("import"));

    pane().action(Action::Connect)->trigger();
    const QList<QPushButton*> buttons = QApplication::activeModalWidget()->findChildren<QPushButton*>();
    for (int way = 0; QPushButton * button : buttons) {
        if (button->property("role") == "way") {
            button->click();
            inspect(named("connect" + QString::number(++way)));
        }
    }
    closeDialogs();
    pane().action(Action::Manual)->trigger();
    inspect(named("manual"));
    part<ManualWindow>().close();

    for (const Action action : {Action::Store, Action::Reset, Action::Record, Action::Assumptions,
                                Action::MeasureSensor, Action::Report, Action::About, Action::Quit, Action::Check}) {
        pane().action(action)->trigger();
        inspectDialog(named(pane().action(action)->objectName()));
    }
    pane().storage().applyPresetFile(scratchPath("missing.toml"));
    bench().simulator()->switchOn();
    ASSERT_TRUE(eventually([&] { return bench().lost.any() && bench().session.canEdit(); }));
    inspect(named("banner"));

    desk.addCamera().open({"mt9v012", "sim#1", {}, {}, {}, Access::ReadOnly, {}});
    ASSERT_TRUE(eventually([&] { return desk.pane(1).view().frame() != nullptr; }));
    desk.findChild<QAbstractButton*>("sideBySide")->click();
    inspect(named("two"));
    pressIn(desk, Desk::tr("Compare…"));
    inspectDialog(named("compare"));
}

} // namespace

} // namespace camtune::test
