#include "tests/widgets/window_fixture.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/features/register_view.h"
#include "widgets/features/serial_log_view.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDockWidget>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QSlider>
#include <QToolButton>
#include <QTreeWidget>

namespace camtune::test {
namespace {

class PanelOf : public Window, public testing::WithParamInterface<QString> {};
INSTANTIATE_TEST_SUITE_P(Cameras, PanelOf, testing::ValuesIn(sim::Simulator::models()), nameOfModel);

TEST_P(PanelOf, ShowsEveryFeatureAndAPictureAndConnectingWritesNoSetting) {
    const QJsonObject untouched = must(sim::Simulator::create(GetParam(), quick()))->saveState();
    start(GetParam(), quick(), Access::ReadOnly);
    part<FeaturePanel>().setLevel(Level::Guru);
    for (const Feature* listed : bench->session.description()->listed) {
        const Feature& feature = *listed;
        EXPECT_TRUE(part<FeatureRow>(feature.name).isVisible()) << feature.name.toStdString();
        EXPECT_TRUE(eventually([&] { return bench->features.shownValue(feature).has_value(); }));
        EXPECT_EQ(part<FeatureRow>(feature.name).layout()->itemAt(1)->widget()->isEnabled(),
                  feature.host || !feature.writable());
    }
    EXPECT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    bench->close();
    ASSERT_TRUE(eventually([&] { return bench->isClosed(); }));
    // Reading the defect table goes through its index and result registers.
    for (int working = 0xD1; GetParam().startsWith("stc") && working <= 0xD9; ++working)
        simulator->poke("live", working, 0);
    EXPECT_EQ(simulator->saveState(), untouched);
}

TEST_P(PanelOf, HasExposureGainFormatAndRegionInViewOnASmallScreen) {
    start(GetParam(), quick());
    // What a title bar and a task bar leave of 1366 x 768.
    window->resize(1366, 700);
    for (const FeatureName known : {Known::exposureTime, Known::gain, Known::pixelFormat, Known::width, Known::height,
                                    Known::offsetX, Known::offsetY})
        if (const Feature* feature = bench->session.description()->find(known);
            feature && feature->level != Level::Hidden) {
            EXPECT_TRUE(eventually([&] {
                const auto& row = part<FeatureRow>(feature->name);
                return row.visibleRegion().boundingRect() == row.rect();
            })) << feature->name.toStdString();
        }
}

TEST_F(Window, RowsWithoutEffectAreFoldedAndGiveTheirReasonOnce) {
    start(mono, quick());
    EXPECT_FALSE(part<FeatureRow>("TriggerDelay").isVisible());
    EXPECT_TRUE(part<FeatureRow>("TriggerSource").isVisible()) << "it turns pin 2 into an output, in free-run too";
    press("4 more, with no effect now");
    EXPECT_TRUE(part<FeatureRow>("TriggerDelay").isVisible());
    EXPECT_THAT(textsOf(part<FeatureRow>("TriggerOverlap")), Says("The trigger is off."));
    EXPECT_EQ(textsOf(part<FeatureRow>("TriggerDelay")), "Trigger delay");
    press("Hide what has no effect now");
    choose("TriggerMode", "On");
    EXPECT_TRUE(eventually([&] {
        return controlOf<QLineEdit>("TriggerDelay").isVisible() && controlOf<QLineEdit>("TriggerDelay").isEnabled();
    }));
}

TEST_F(Window, AFavouriteStandsAtTheTopAtEveryLevelAndIsRemembered) {
    start(mono, quick());
    const auto star = [&](const QString& feature) {
        QEnterEvent enter({}, {}, {});
        QApplication::sendEvent(&part<FeatureRow>(feature), &enter);
        part<FeatureRow>(feature).findChild<QToolButton*>("pin")->click();
    };
    const auto above = [&](const QString& upper, const QString& lower) {
        return eventually([&] {
            return part<FeatureRow>(upper).isVisible() && part<FeatureRow>(upper).y() < part<FeatureRow>(lower).y();
        });
    };
    EXPECT_TRUE(above("OffsetY", "TriggerMode") && above("TriggerMode", "LinkClock"));
    star("LinkClock");
    star("OffsetY");
    part<FeaturePanel>().setLevel(Level::Beginner);
    EXPECT_TRUE(above("LinkClock", "TriggerMode") && above("TriggerMode", "OffsetY"));

    const RigOptions options = bench->options();
    bench->close();
    ASSERT_TRUE(eventually([&] { return bench->isClosed(); }));
    connectTo(options);
    EXPECT_TRUE(above("LinkClock", "TriggerMode") && above("TriggerMode", "OffsetY"));
}

TEST_F(Window, LevelsAndSearchFilterThePanel) {
    start(mono, quick());
    const auto shown = [&](const char* name) { return part<FeatureRow>(name).isVisible(); };
    EXPECT_TRUE(shown("BlackLevel") && !shown("DigitalGain"));
    part<FeaturePanel>().setLevel(Level::Beginner);
    EXPECT_TRUE(shown("Gain") && !shown("BlackLevel"));
    part<QLineEdit>("search").setText("black");
    EXPECT_TRUE(!shown("Gain") && shown("BlackLevel"));
    part<QLineEdit>("search").setText("digital");
    EXPECT_THAT(textsOf(part<FeaturePanel>()), Says("No setting matches"));
    part<FeaturePanel>().setLevel(Level::Guru);
    EXPECT_TRUE(shown("DigitalGain"));

    Q_EMIT part<FeatureRow>("Height").pointedAt();
    EXPECT_THAT(
        textsOf(part<HelpPane>()),
        testing::AllOf(Says("4 to 2160 px · step 4 · default 2160 px · register A0, A1"), Says("Assumed: It counts")));
    Q_EMIT part<FeatureRow>("ExposureTime").pointedAt();
    EXPECT_THAT(textsOf(part<HelpPane>()).toStdString(), testing::StartsWith("Exposure time\n"));
}

TEST_F(Window, BadInputAndTheWheelNeverReachTheCamera) {
    start(mono, quick());
    for (QWidget* control : std::initializer_list<QWidget*>{&controlOf<QSlider>("Gain"), &controlOf<QLineEdit>("Gain"),
                                                            &controlOf<QComboBox>("TriggerMode")}) {
        control->setFocus();
        for (const int turn : {120, -120, -120}) {
            QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, turn}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(control, &wheel);
        }
    }
    type("BlackLevel", "dark");
    EXPECT_THAT(textsOf(part<FeatureRow>("BlackLevel")), Says("takes a number"));
    type("Gain", "25");
    EXPECT_THAT(textsOf(part<FeatureRow>("Gain")), Says("out of range: 0 to 18 dB"));
    EXPECT_EQ(controlOf<QLineEdit>("Gain").text(), "0 dB");
    ASSERT_TRUE(settled());
    EXPECT_EQ(bench->history.stack().count(), 0);
    EXPECT_EQ(live(0x30), 0);

    type("Gain", "0,45");
    QTest::keyClick(&controlOf<QLineEdit>("Height"), Qt::Key_Down);
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(0x30), 5);
    EXPECT_EQ(live(0xA0), 0x6C);
}

TEST_F(Window, AChoiceMakesTheChangesThatItNeedsAndSaysSo) {
    start(mono, quick());
    choose("PixelFormat", "Mono12");
    ASSERT_TRUE(settled());
    EXPECT_THAT(notice("adjusted"), Says("Taps has changed too, from 3 taps to 2 taps. Three taps carry only 8 bits."));
    EXPECT_THAT(part<QLabel>("cameraRates").text(), Says("18.4 fps"));
    EXPECT_THAT(textsOf(part<FeatureRow>("LinkClock")), Says("84.857 MHz"));
    type("Height", "1001");
    EXPECT_THAT(notice("adjusted"), Says("set to 1000 px"));

    choose("TriggerMode", "On");
    choose("ExposureMode", "Pulse width");
    ASSERT_TRUE(settled());
    EXPECT_FALSE(controlOf<QLineEdit>("ExposureTime").isEnabled());
    EXPECT_THAT(textsOf(part<FeatureRow>("ExposureTime")), Says("The width of the trigger pulse sets the exposure."));
}

TEST_F(Window, TheExposureSliderIsLogarithmicAndADragIsOneUndoStep) {
    start(mono, quick());
    auto& slider = controlOf<QSlider>("ExposureTime");
    slider.setSliderDown(true);
    for (const int position : {400, 450, 500}) {
        slider.setSliderPosition(position);
        ASSERT_TRUE(settled());
    }
    slider.setSliderDown(false);
    EXPECT_EQ(live(0x20) | live(0x21) << 8, 4100) << "half-way is the square root of 2^24, to three digits";
    ASSERT_EQ(bench->history.stack().count(), 1);
    part<QAction>("undo").trigger();
    EXPECT_TRUE(eventually([&] { return controlOf<QLineEdit>("ExposureTime").text() == "20000 µs"; }));
    part<QAction>("redo").trigger();
    EXPECT_TRUE(eventually([&] { return (live(0x20) | live(0x21) << 8) == 4100; }));
}

TEST_F(Window, RegistersAreDecodedAndEditableOnlyByAWarnedGuru) {
    start(mono, quick());
    part<QDockWidget>("registers").show();
    auto& allow = *part<RegisterView>().findChild<QCheckBox*>();
    QTreeWidgetItem& item = *part<RegisterView>().findChild<QTreeWidget*>()->findItems("12", Qt::MatchExactly).at(0);
    EXPECT_EQ(item.text(2), "01000000");
    EXPECT_THAT(item.text(4), Says("[7:6] PixelFormat = Mono8"));
    EXPECT_FALSE(allow.isEnabled());
    part<FeaturePanel>().setLevel(Level::Guru);
    allow.click();
    EXPECT_FALSE(allow.isChecked());
    press("Allow editing");
    EXPECT_TRUE(allow.isChecked());

    item.setText(1, "80");
    EXPECT_TRUE(eventually([&] { return notice("failure").contains("Three taps"); }));
    item.setText(1, "42H");
    EXPECT_TRUE(eventually([&] { return controlOf<QCheckBox>("ReverseX").isChecked(); }));
    EXPECT_EQ(live(0x12), 0x42);
}

TEST_F(Window, TheSerialLogGivesBytesAndMeaningAndIsBounded) {
    start(mono, quick());
    part<QDockWidget>("log").show();
    type("ExposureTime", "5000");
    ASSERT_TRUE(settled());
    auto& view = part<SerialLogView>();
    view.findChild<QLineEdit*>()->setText("write exposure");
    EXPECT_THAT(
        view.shownText().toStdString(),
        testing::MatchesRegex(
            "[0-9:.]{12}  > 02 02 20 03 88 13 00 03  < 02 00 01 03  write ExposureTime = 5000 µs, ACK, [0-9]+ ms\n"));
    for (std::size_t i = 0; i < SerialLog::mostEntries + 10; ++i)
        bench->log.add({{}, {}, {}, false, [] { return QString(); }});
    EXPECT_THAT(bench->log.rowCount(), testing::AllOf(testing::Gt(8999), testing::Le(10'000)));
}

TEST_F(Window, TheConnectDialogTakesATypedPortAndGivesItNoSimulatedPicture) {
    start("mt9v012");
    bench->open({});
    ASSERT_TRUE(eventually(
        [&] { return window->windowTitle().startsWith("STC-SPC881PCL (simulated)") && window->view().frame(); }));
    EXPECT_THAT(textsOf(*window), Says("SIMULATED"));

    part<QAction>("connect").trigger();
    part<QComboBox>("sourceKind").setCurrentIndex(static_cast<int>(SourceKind::GenTl));
    EXPECT_TRUE(
        eventually([&] { return part<QComboBox>("sourceDevice").visibleRegion().boundingRect().height() > 15; }));
    part<QComboBox>("sourceKind").setCurrentIndex(static_cast<int>(SourceKind::Simulator));
    press("Serial port or Camera Link");
    part<QComboBox>("camera").setCurrentIndex(part<QComboBox>("camera").findData("mt9v012"));
    part<QComboBox>("port").setEditText(server->path());
    press("Connect");
    ASSERT_TRUE(eventually([&] {
        return bench->session.status() == CameraSession::Status::Connected &&
               window->windowTitle().startsWith("MT9V012 –");
    }));
    EXPECT_FALSE(bench->feed.hasSource());
    EXPECT_THAT(textsOf(*window), testing::Not(Says("SIMULATED")));
    EXPECT_EQ(bench->options().port, server->path());

    bench->open({mono, scratchPath("<b>gone</b>"), {}, {}, {}, Access::ReadWrite, {}});
    EXPECT_TRUE(eventually([&] { return notice("link").contains("<b>gone</b> does not exist"); }));
    EXPECT_EQ(part<QLabel>("noticeText").textFormat(), Qt::PlainText);
}

} // namespace
} // namespace camtune::test
