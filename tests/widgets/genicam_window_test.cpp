#include "core/sim/own_description.h"
#include "tests/widgets/window_fixture.h"
#include "widgets/features/files_dialog.h"
#include "widgets/features/io_dialog.h"

#include <QAbstractButton>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QTreeView>

namespace camtune::test {
namespace {

TEST_F(Window, AGenicamCameraHasItsBannersAndItsReport) {
    show();
    connectTo({.camera = "genicam", .port = "sim", .source = {}, .scene = {}, .baud = {}, .hints = {}});
    ASSERT_TRUE(eventually([&] { return bench->features.settings() && bench->features.settings()->complete; }));
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "TriggerMode=On Height=400"), "test");
    press("Switch to free-run");
    ASSERT_TRUE(eventually([&] {
        return !bench->features.settings()->waitsForTrigger() && window->view().frame() &&
               window->view().frame()->height() == 400;
    }));

    window->setUp().saveReport(scratchPath("report.pdf"), "Line 3", {});
    ASSERT_TRUE(eventually([&] { return QFile::exists(scratchPath("report.pdf")); }));
    QProcess reader;
    reader.start("pdftotext", {"-layout", scratchPath("report.pdf"), "-"});
    ASSERT_TRUE(reader.waitForFinished());
    const QString text = QString(reader.readAll()).simplified();
    for (const char* expected : {"SIM00001", "Height 400", "Trigger Mode Off", "Slots in use: 0 of 256"})
        EXPECT_THAT(text, Says(expected));
}

TEST_F(Window, AGenicamCameraIsSetUpWhileItStreams) {
    show();
    connectTo({.camera = "genicam",
               .port = {},
               .source = "gentl:" CAMTUNE_BIN_DIR "/camtune-sim.cti#6",
               .scene = {},
               .baud = {},
               .hints = {}});
    ASSERT_TRUE(eventually([&] { return bench->features.settings() && bench->features.settings()->complete; }));
    const auto widthIs = [&](int width) {
        return eventually(
            [&] { return bench->feed.displayed().frame && bench->feed.displayed().frame->width() == width; });
    };
    ASSERT_TRUE(widthIs(1280));
    type("Width", "640");
    EXPECT_TRUE(widthIs(640));
    bench->history.undo();
    EXPECT_TRUE(widthIs(1280));

    const GammaTable table = *GammaTable::power(bench->gamma.shape(), 0.5);
    bench->gamma.setTable(table);
    EXPECT_TRUE(eventually(
        [&] { return bench->features.settings()->confirmedTable() == table && bench->gamma.response().enabled; }));
    bench->defects.toggle({30, 40});
    EXPECT_TRUE(eventually([&] {
        return bench->session.state().defects && bench->session.state().defects->slotOf({30, 40});
    }));

    type("DeviceUserID", "<b>left</b>");
    const Feature& name = *must(bench->session.description()->require("DeviceUserID"));
    EXPECT_TRUE(eventually([&] { return bench->features.stateOf(name).text == "<b>left</b>"; }));
    controlOf<QPushButton>("DeviceReset").click();
    EXPECT_THAT(part<QMessageBox>().text(), Says("all that is not stored is lost"));
    part<QMessageBox>().reject();
    ASSERT_TRUE(settled());
    EXPECT_EQ(bench->features.settings()->confirmedTable(), table);
}

class GenicamWindow : public Window {
protected:
    void open(const QString& model = "genicam") {
        show();
        connectTo({.camera = model, .port = "sim", .source = "none", .scene = {}, .baud = {}, .hints = {}});
        ASSERT_TRUE(eventually([&] { return bench->features.settings() && bench->features.settings()->complete; }));
    }
    template <class Use>
    auto inCamera(Use&& use) {
        return bench->simulator()->withDevice(
            [&](sim::Device& device) { return use(static_cast<sim::GencpDevice&>(device).registers()); });
    }
};

TEST_F(GenicamWindow, ARowNamesItsSelection) {
    open();
    const auto label = [&] { return controlOf<QLabel>("Gain").text(); };
    EXPECT_EQ(label(), "Gain [All]");
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "GainSelector=Red"), "test");
    EXPECT_TRUE(eventually([&] { return label() == "Gain [Red]"; }));
}

TEST_F(GenicamWindow, TheTableOfLinesSetsEachAndShowsItsLevel) {
    open();
    part<QAction>("ioLines").trigger();
    const auto levelsAre = [&](const QString& first, const QString& second) {
        return eventually([&] {
            const auto* one = window->findChild<QLabel*>("LineStatus[Line1]");
            return one && one->text().endsWith(first) && part<QLabel>("LineStatus[Line2]").text().endsWith(second);
        });
    };
    ASSERT_TRUE(levelsAre("Low", "Low"));
    EXPECT_TRUE(part<IoDialog>().findChild<QWidget*>("TriggerMode")) << "a trigger without a selector";
    inCamera([](sim::GenicamRegisters& own) {
        own.store(own.xml().find("LineSignalCode")->text("Address").toULongLong(), Bytes{0, 0, 0, 1});
    });
    EXPECT_TRUE(levelsAre("High", "Low"));
    part<QWidget>("LineInverter[Line2]").findChild<QAbstractButton*>()->click();
    EXPECT_TRUE(levelsAre("High", "High"));
    part<IoDialog>().reject();
    ASSERT_TRUE(settled());
    EXPECT_TRUE(eventually([&] { return inCamera([](auto& own) { return own.value("LineSelector"); }) == "Line1"; }));
}

TEST_F(GenicamWindow, AFileIsReplacedAfterAQuestionAndSavedAgain) {
    open();
    part<QAction>("cameraFiles").trigger();
    const FilesDialog& dialog = part<FilesDialog>();
    const QByteArray bytes(1500, 'x');
    pressIn(dialog, "Replace…");
    answerFileDialog(scratchFile("new.bin", bytes));
    EXPECT_THAT(question(), Says("Replace UserData with new.bin?"));
    press("Replace it");
    ASSERT_TRUE(eventually([&] { return textsOf(dialog).contains("UserData is written and verified."); }));
    EXPECT_EQ(inCamera([](sim::GenicamRegisters& own) { return own.files().contents["UserData"]; }), bytes);
    pressIn(dialog, "Save a copy…");
    answerFileDialog(scratchPath("copy.bin"));
    ASSERT_TRUE(eventually([&] { return textsOf(dialog).contains("Saved"); }));
    EXPECT_EQ(contentOf(scratchPath("copy.bin")), bytes);
}

TEST_F(GenicamWindow, TheReportDoesNotDenyADefectListThatCamTuneCannotReach) {
    open(scratchFile("camera.xml", sim::ownDescription().replace("DefectCorrectionIndex", "OtherIndex")));
    window->setUp().saveReport(scratchPath("report.pdf"), {}, {});
    ASSERT_TRUE(eventually([&] { return QFile::exists(scratchPath("report.pdf")); }));
    QProcess reader;
    reader.start("pdftotext", {scratchPath("report.pdf"), "-"});
    ASSERT_TRUE(reader.waitForFinished());
    EXPECT_THAT(QString(reader.readAll()).simplified(), Says("CamTune knows no way to read or change a defect table"));
}

} // namespace
} // namespace camtune::test
