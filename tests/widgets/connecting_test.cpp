#include "tests/widgets/window_fixture.h"
#include "widgets/connection/connect_dialog.h"
#include "widgets/manual/manual_window.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTimer>

namespace camtune::test {
namespace {

class Connecting : public Window {
protected:
    const QString grabber = CAMTUNE_BIN_DIR "/camtune-sim.cti";

    /// As on a PC without ports, whatever this one has.
    void openDialog(const QString& way, const RigOptions& current = {}, const std::vector<PortInfo>& ports = {}) {
        if (!window)
            show();
        dialog = new ConnectDialog(window.get(), loadCatalog(), ports, current);
        QObject::connect(dialog, &ConnectDialog::chosen, [this](const RigOptions& options) { chosen = options; });
        dialog->open();
        if (!way.isEmpty())
            press(way);
    }

    void plugInAndChoose(const QString& model) {
        simulator = must(sim::Simulator::create(model, freeRunning()));
        plugIn();
        openDialog("Serial port or Camera Link", {}, {{server->path(), "An adapter"}});
        EXPECT_EQ(part<QComboBox>("port").currentText(), "") << "only the user knows which port may be asked";
        part<QComboBox>("port").setCurrentIndex(0);
    }

    QString search() {
        press("Find the camera");
        EXPECT_TRUE(eventually([&] { return part<QComboBox>("camera").isEnabled(); }));
        return part<QLabel>("cameraRemark").text();
    }

    void browse(const QString& button, const QString& path) {
        part<QPushButton>(button).click();
        answerFileDialog(path);
    }

    /// The name of the camera that has then answered.
    QString connectAsChosen() {
        press("Connect");
        connectTo(chosen.value());
        return bench->session.description()->name;
    }

    ConnectDialog* dialog = nullptr;
    std::optional<RigOptions> chosen;
};

class ConnectingEachKind : public Connecting, public testing::WithParamInterface<QString> {};
INSTANTIATE_TEST_SUITE_P(Models, ConnectingEachKind, testing::Values(mono, "jai-go-5000m", "genicam"), nameOfModel);

TEST_P(ConnectingEachKind, TheCameraOnAListedPortIsFoundAndConnects) {
    plugInAndChoose(GetParam());
    EXPECT_THAT(search(), Says("Found: "));
    EXPECT_EQ(simulator->withDevice([](const sim::Device& device) { return device.conduct.writeFrames; }), 0);
    connectAsChosen();
    EXPECT_EQ(chosen->camera, GetParam());
    EXPECT_EQ(chosen->port, server->path());
}

TEST_F(Connecting, TheSimulatedModelIsNeverTakenForTheRealOneAndASearchCanBeStopped) {
    plugInAndChoose("fv-g200b1");
    press("Connect");
    EXPECT_THAT(textsOf(*dialog), Says("Choose the camera's model"));
    press("Find the camera");
    EXPECT_THAT(textsOf(*dialog), Says("Asking the port"));
    press("Stop");
    ASSERT_TRUE(eventually([&] { return part<QComboBox>("camera").isEnabled(); }));
    EXPECT_EQ(part<QLabel>("cameraRemark").text(), "");

    // Closing the dialog ends a search too, and frees the port.
    press("Find the camera");
    press("Cancel");
    EXPECT_TRUE(eventually([&] { return !window->findChild<ConnectDialog*>() && openPort(server->path()); }));
    EXPECT_FALSE(chosen);
}

TEST_F(Connecting, TwinsAreLeftForTheUserToTellApart) {
    openDialog("Serial port or Camera Link");
    browse("browsePort", grabber);
    part<QSpinBox>("portNumber").setValue(2);
    EXPECT_THAT(search(), testing::AllOf(Says("FV-G200B1"), Says("FV-G200 Color"), Says("camera's label")));
    EXPECT_EQ(part<QComboBox>("camera").currentIndex(), -1);
    part<QComboBox>("camera").setCurrentIndex(part<QComboBox>("camera").findData("fv-g200b1"));
    EXPECT_EQ(connectAsChosen(), "FV-G200B1");
    EXPECT_EQ(chosen->port, "clser:" + grabber + "#2");
}

TEST_F(Connecting, APortThatIsMissingOrInUseIsExplained) {
    start("mt9v012");
    window->action(Action::Connect)->trigger();
    EXPECT_THAT(search(), testing::AllOf(Says("Disconnect first"), testing::Not(Says("other program"))));
    part<QComboBox>("port").setEditText(scratchPath("gone"));
    EXPECT_THAT(search(), Says("does not exist"));
}

TEST_F(Connecting, WhatWasEnteredIsKeptIfTheQuestionAboutTheOldCameraIsCancelled) {
    start(mono, quick());
    type("Gain", "6");
    ASSERT_TRUE(settled());
    window->action(Action::Connect)->trigger();
    part<QComboBox>("port").setEditText(scratchPath("other"));
    press("Connect");
    EXPECT_THAT(question("not stored"), Says("STC-SPB881PCL"));
    press("Cancel");
    ASSERT_TRUE(eventually([&] { return !window->findChild<ConnectDialog*>(); }));
    window->action(Action::Connect)->trigger();
    EXPECT_EQ(part<QComboBox>("port").currentText(), scratchPath("other"));
}

TEST_F(Connecting, TheButtonsStayWhenARemarkGoes) {
    openDialog("Serial port or Camera Link");
    part<QComboBox>("port").setEditText("clser:" + grabber);
    part<QComboBox>("sourceKind").setCurrentText("Frame grabber (GenTL)");
    const auto height = [&] {
        for (int turn = 0; turn < 5; ++turn)
            QApplication::processEvents();
        return dialog->height();
    };
    const int withRemark = height();
    part<QComboBox>("sourceDevice").setEditText(grabber);
    ASSERT_THAT(textsOf(*dialog), testing::Not(Says("browse for that file")));
    EXPECT_EQ(height(), withRemark);
}

TEST_F(Connecting, ADescriptionOfTheUsersOwnIsCheckedWhenItIsPicked) {
    plugInAndChoose("mt9v012");
    browse("browseCamera", scratchFile("broken.toml", "format = 1\nid = "));
    EXPECT_THAT(textsOf(*dialog), Says("broken.toml"));
    EXPECT_EQ(part<QComboBox>("camera").currentIndex(), -1);
    browse("browseCamera", scratchFile("own.toml", contentOf(sourcePath("resources/cameras/mt9v012.toml"))
                                                       .replace("name = \"MT9V012\"", "name = \"My sensor\"")));
    EXPECT_EQ(connectAsChosen(), "My sensor");
}

TEST_F(Connecting, AMakersDriverIsBrowsedForAndCarriesSettingsAndPictures) {
    openDialog("Maker's driver (GenTL)");
    browse("browseProducer", grabber);
    part<QSpinBox>("sourceNumber").setValue(6);
    connectAsChosen();
    EXPECT_TRUE(bench->session.description()->comesFromCamera);
    EXPECT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
}

TEST_F(Connecting, ARawFileAsksForItsFormatAndIsShown) {
    openDialog("Pictures only");
    part<QLineEdit>("sourceFile").setText(scratchPath("gone.png"));
    press("Connect");
    EXPECT_THAT(textsOf(*dialog), Says("gone.png does not exist"));
    EXPECT_FALSE(part<QLineEdit>("sourceSize").isVisible());
    part<QLineEdit>("sourceFile").setText(scratchFile("grey.raw", QByteArray(32, 'd')));
    EXPECT_TRUE(part<QLineEdit>("sourceSize").isVisible());
    part<QLineEdit>("sourceSize").setText("8x4");
    press("Connect");
    ASSERT_FALSE(chosen);
    EXPECT_THAT(textsOf(*dialog), Says("Give its pixel format and its size"));
    part<QComboBox>("sourceFormat").setCurrentText("Mono8");
    press("Connect");
    bench->open(chosen.value());
    ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    EXPECT_EQ(window->view().frame()->layout.size, QSize(8, 4));
    EXPECT_THAT(window->windowTitle(), Says("grey.raw"));

    ASSERT_TRUE(eventually([&] { return !window->findChild<ConnectDialog*>(); }));
    openDialog({}, bench->options());
    part<QLineEdit>("sourceFile").setText(scratchFile("next.pgm", "P2 1 1 255 7"));
    press("Connect");
    EXPECT_FALSE(chosen->hints.format || chosen->hints.size) << "they were the raw file's";
}

TEST_F(Connecting, EachEmptyStateSaysWhatToDoBesideItsButton) {
    openDialog("Serial port or Camera Link");
    EXPECT_THAT(textsOf(*dialog),
                testing::AllOf(Says("No serial port"), Says("click Look again"), Says("will see no picture")));
    EXPECT_TRUE(part<QPushButton>("browsePort").isVisible());
    qputenv("CLSERIALPATH", scratchFile("libclsernew.so", {}).toUtf8());
    press("Look again");
    qunsetenv("CLSERIALPATH");
    EXPECT_GE(part<QComboBox>("port").findText("libclsernew.so", Qt::MatchStartsWith), 0);
    EXPECT_THAT(textsOf(*dialog), testing::Not(Says("No serial port")));
    press("Maker's driver (GenTL)");
    EXPECT_THAT(textsOf(*dialog), Says("browse for that file"));
    EXPECT_TRUE(part<QPushButton>("browseProducer").isVisible());
    press("Help");
    EXPECT_THAT(part<ManualWindow>().windowTitle(), Says("Connecting a camera"));
    part<ManualWindow>().close();

    // Search is not pressed, since it broadcasts.
    press("GigE or USB3 Vision");
    EXPECT_THAT(textsOf(*dialog), Says("Click Search"));
    press("Connect");
    EXPECT_FALSE(chosen);
    part<QLineEdit>("sourceAddress").setText("127.0.0.1");
    EXPECT_FALSE(part<QLabel>("problem").isVisible());
    press("Connect");
    EXPECT_EQ((QStringList{chosen.value().camera, chosen->port, chosen->source}),
              (QStringList{"genicam", "none", "aravis:127.0.0.1"}));
}

TEST_F(Connecting, EveryKindOfConnectionComesBackAsItWasAndFitsASmallScreen) {
    const QString file = "file:" + scratchFile("a.raw", "1234");
    const auto factsOf = [](const RigOptions& own) {
        return std::tuple(own.camera, own.port, own.source, own.baud, own.access, own.hints.size, own.grabberProfile,
                          own.keepBaud);
    };
    for (const RigOptions& options : std::vector<RigOptions>{
             {mono,
              "clser:/opt/libclser.so#1",
              "gentl:/opt/a.cti#2",
              {},
              Baud{57600},
              Access::ReadOnly,
              {},
              {},
              "p.toml",
              true},
             {"e2v-eliixa-plus", "tcp:127.0.0.1:4001", "video:/dev/video3", {}, {}, Access::ReadWrite, {}},
             {"genicam", "none", "aravis:127.0.0.1", {}, {}, Access::ReadOnly, {}},
             {"genicam", "none", "gentl:/opt/a.cti#1", {}, {}, Access::ReadWrite, {}},
             {{}, "none", "gentl:/opt/a.cti", {}, {}, Access::ReadWrite, {}},
             {"mt9v012",
              "sim#3",
              file,
              {},
              {},
              Access::ReadWrite,
              {.format = PixelFormat{Colours::Mono, 8}, .size = QSize(2, 2)}}}) {
        openDialog({}, options);
        EXPECT_LE(dialog->width(), 1200);
        EXPECT_LE(dialog->height(), 680);
        dialog->accept();
        EXPECT_EQ(factsOf(std::exchange(chosen, {}).value()), factsOf(options));
    }
}

} // namespace
} // namespace camtune::test
