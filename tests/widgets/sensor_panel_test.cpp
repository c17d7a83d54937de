#include "tests/widgets/window_fixture.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/sensor/sensor_dialog.h"

#include <QAction>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace camtune::test {
namespace {

TEST_F(Window, TheSensorPanelOffersToConnectWhileThereIsNoCamera) {
    show();
    part<QAction>("measureSensor").trigger();
    const QList<QPushButton*> buttons = part<SensorDialog>().findChildren<QPushButton*>();
    const auto connecting = std::ranges::find(buttons, "Connect…", &QPushButton::text);
    ASSERT_TRUE(connecting != buttons.end() && (*connecting)->isVisible());
    QTest::mouseClick(*connecting, Qt::LeftButton);
    EXPECT_TRUE(part<ConnectDialog>().isVisible());
}

TEST_F(Window, TheSensorPanelNamesASettingByItsLabel) {
    start(mono);
    part<QAction>("measureSensor").trigger();
    part<SensorDialog>().showOutcome(badInput("ExposureTime is locked."), {});
    EXPECT_THAT(textsOf(part<SensorDialog>()), Says("Exposure time is locked."));
}

TEST_F(Window, TheSensorPanelAsksForTheLensAndItsPlotsGoIntoTheReport) {
    sim::Options options = quick();
    options.light = sim::Light::Flat;
    start(colour, options);
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "Width=384 Height=64 Gain=12"), "test");
    ASSERT_TRUE(settled());
    window->sensor().settling = {};
    part<QAction>("measureSensor").trigger();
    auto& panel = part<SensorDialog>();
    const auto photograph = [&](const QString& name) {
        if (const QString folder = qEnvironmentVariable("CAMTUNE_TEST_SCREENSHOTS"); !folder.isEmpty()) {
            QCoreApplication::processEvents();
            panel.grab().save(folder + '/' + name + ".png");
        }
    };
    panel.findChild<QLineEdit*>("seriesFolder")->setText(scratchPath("<b>series"));
    panel.findChild<QSpinBox*>()->setValue(10);
    part<QLineEdit>("photons").setText("many");
    press("Start");
    EXPECT_THAT(textsOf(panel), Says("Photons per pixel and ms must be a number"));
    part<QLineEdit>("photons").setText("500");
    press("Start");
    for (const auto& [request, light] :
         {std::pair{"Cover the lens. The", sim::Light::Capped}, {"Uncover the lens. The", sim::Light::Flat}}) {
        ASSERT_TRUE(eventually([&] { return textsOf(panel).contains(request); })) << textsOf(panel).toStdString();
        photograph("sensor-request");
        simulator->withDevice([&](sim::Device& device) { device.options.light = light; });
    }
    ASSERT_TRUE(eventually([&] { return !bench->runner.isRunning(); }));
    EXPECT_THAT(textsOf(panel),
                testing::AllOf(Says("Quantum efficiency"), testing::Not(Says("efficiency\nnot measured"))));
    EXPECT_THAT(textsOf(panel), Says("gain setting 12"));
    EXPECT_THAT(textsOf(panel), Says("12 bits"));
    EXPECT_THAT(textsOf(panel), Says("not a certified one"));
    EXPECT_LE(panel.minimumSizeHint().height(), 700);
    panel.resize(1040, 700);
    panel.showOutcome({}, {});
    photograph("emva-1288");

    window->sensor().saveReport(scratchPath("sensor.pdf"));
    window->setUp().saveReport(scratchPath("set-up.pdf"), {}, {});
    ASSERT_TRUE(eventually([&] { return QFile::exists(scratchPath("set-up.pdf")); }));
    for (const QString name : {"sensor.pdf", "set-up.pdf"}) {
        const QStringList pages = pagesOfPdf(scratchPath(name)).split('\f', Qt::SkipEmptyParts);
        EXPECT_EQ(pages.size() == 1, name == "sensor.pdf");
        const QString& text = pages.back();
        for (const char* label :
             {"Photon transfer", "Mean above dark (DN)", "Light (photons per pixel)", "Deviation from the fit (%)",
              "SNR (dB)", "Measured", "Ideal sensor", "<b>series", "not a certified one"})
            EXPECT_THAT(text.simplified(), Says(label));
        if (const QString folder = qEnvironmentVariable("CAMTUNE_TEST_SCREENSHOTS"); !folder.isEmpty())
            QFile::copy(scratchPath(name), folder + '/' + name);
    }

    window->sensor().openSeries(scratchFile("broken.txt", "n 12"));
    EXPECT_TRUE(eventually([&] { return textsOf(panel).contains("broken.txt:1:"); }));
}

} // namespace
} // namespace camtune::test
