#include "tests/widgets/window_fixture.h"

#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>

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
    QProcess reader;
    reader.start("pdftotext", {"-layout", scratchPath("report.pdf"), "-"});
    ASSERT_TRUE(reader.waitForFinished());
    const QString text = QString(reader.readAll()).simplified();
    for (const char* expected : {"SIM00001", "Height: 400", "Trigger Mode: Off", "Slots in use: 0 of 256"})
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

} // namespace
} // namespace camtune::test
