#include "core/base/files.h"
#include "tests/widgets/window_fixture.h"
#include "widgets/features/difference_dialog.h"

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QSignalSpy>
#include <QToolBar>
#include <QToolButton>

namespace camtune::test {
namespace {

class Storing : public Window {
protected:
    static sim::Options savingQuickly() {
        sim::Options options = quick();
        options.defectSaveTime = 100ms;
        return options;
    }

    /// Runs a job that stops half-way, as one does whose process is killed.
    void leaveAJobUnfinished() const {
        bench->session.submit(
            {},
            [](JobContext& job) {
                Camera& camera = job.camera;
                return camera.transaction(Task::Check, [&]() -> Result<> {
                    RETURN_ON_ERROR(camera.set(assignmentsOf(camera.description(), "TestPattern=Ramp"), Adjust::No));
                    return fail(ErrorKind::Cancelled, "cut off");
                });
            },
            [](const Result<>&) {});
        ASSERT_TRUE(settled());
    }
};

TEST_F(Storing, OneStoreCoversSettingsAndDefectsAndEachMakesItsBackup) {
    start(mono, savingQuickly());
    const QSignalSpy backups(&bench->session, &CameraSession::backupSaved);
    type("Gain", "6");
    bench->defects.toggle({10, 20});
    part<QAction>("store").trigger();
    EXPECT_THAT(listedChanges(), testing::Contains("The defect table: as stored → marked pixels: 1"));
    confirmStore();
    ASSERT_TRUE(eventually([&] { return notice("done").contains("acknowledged saving the defect table"); }));
    EXPECT_EQ((std::array{simulator->peek("eeprom", 0x30), simulator->peek("saved defects", 1)}),
              (std::array<std::uint16_t, 2>{60, 20}));
    EXPECT_FALSE(bench->defects.hasUnstoredChanges());

    type("Gain", "7");
    part<QAction>("store").trigger();
    confirmStore();
    ASSERT_TRUE(settled() && settled());
    ASSERT_EQ(backups.count(), 2);
    const auto backup = [&](int number) {
        return must(readBackup(*bench->session.description(), backups[number][0].toString()));
    };
    EXPECT_EQ(backup(0).defects->size(), 0U);
    EXPECT_EQ(backup(1).defects->size(), 1U);
    EXPECT_EQ(backup(1).powerOn.at("30"), "0x3C");
}

TEST_F(Storing, TheButtonCountsWhatIsPendingAndItsListHasThePanelsOrder) {
    start(mono, quick());
    const auto& button =
        *qobject_cast<QToolButton*>(part<QToolBar>("tools").widgetForAction(window->action(Action::Store)));
    EXPECT_EQ(button.text(), "Store…");
    // By their registers, the order would be another: 12, 30, 38 and A0.
    bench->features.editTogether(
        assignmentsOf(*bench->session.description(), "ReverseX=true BlackLevel=50 Height=1000 Gain=6"), "all");
    ASSERT_TRUE(eventually([&] { return button.text() == "Store (4)…"; })) << button.text().toStdString();
    EXPECT_EQ(button.property("role"), "pending");
    press("Store (4)…");
    EXPECT_EQ(listedChanges(), (QStringList{"Gain: 0 dB → 6 dB", "Height: 2160 px → 1000 px", "Black level: 40 → 50",
                                            "Flip horizontally: Off → On"}));
    confirmStore();
    ASSERT_TRUE(eventually([&] { return button.text() == "Store…" && !notice("done").isEmpty(); }));
    EXPECT_NE(button.property("role"), "pending");
    EXPECT_EQ(notice("done"), "The power-on settings are stored and verified.");
}

TEST_F(Storing, TheDialogNamesTheSelectedUserSetShowsWhatItHoldsAndOffersTheOthers) {
    show();
    connectTo({"genicam", "sim", {}, {}, {}, Access::ReadWrite, {}});
    ASSERT_TRUE(eventually([&] { return controlOf<QLineEdit>("Gain").text() == "0 dB"; }));
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "UserSetSelector=UserSet2 Gain=6"),
                                 "both");
    press("Store (1)…");
    EXPECT_EQ(listedChanges(), QStringList("Gain [All]: 0 dB → 6 dB"));
    const auto chooser = [&]() -> QComboBox& { return *part<DifferenceDialog>().findChild<QComboBox*>(); };
    EXPECT_EQ(chooser().currentText(), "UserSet2");
    confirmStore();
    ASSERT_TRUE(eventually([&] { return notice("done").contains("stored in UserSet2"); }));

    type("Gain", "7");
    press("Store (1)…");
    EXPECT_EQ(listedChanges(), QStringList("Gain [All]: 6 dB → 7 dB"));
    chooser().setCurrentText("UserSet1");
    ASSERT_TRUE(eventually([&] { return listedChanges() == QStringList("Gain [All]: 0 dB → 7 dB"); }));
    confirmStore();
    ASSERT_TRUE(eventually([&] { return notice("done").contains("stored in UserSet1"); }));
}

TEST_F(Storing, WhereThePowerOnStateCannotBeReadTheUsersOwnChangesArePending) {
    show();
    connectTo({"genicam", "sim", {}, {}, {}, Access::ReadWrite, {}});
    ASSERT_TRUE(eventually([&] { return controlOf<QLineEdit>("Gain").text() == "0 dB"; }));
    type("Gain", "6");
    press("Store (1)…");
    EXPECT_EQ(listedChanges(), QStringList("Gain [All]: 0 dB → 6 dB"));
    confirmStore();
    EXPECT_TRUE(eventually([&] { return window->action(Action::Store)->iconText() == "Store…"; }));
}

TEST_F(Storing, AMarkFromAnEarlierConnectionIsStillPending) {
    start(mono, savingQuickly());
    bench->defects.toggle({10, 20});
    ASSERT_TRUE(eventually([&] { return simulator->peek("defects", 1) == 20; }) && settled());
    const RigOptions options = bench->options();
    bench->close();
    ASSERT_TRUE(eventually([&] { return bench->isClosed(); }));
    connectTo(options);
    ASSERT_TRUE(eventually([&] { return bench->defects.markers().size() == 1; }));
    EXPECT_TRUE(bench->defects.hasUnstoredChanges());
}

TEST_F(Storing, TheLineScanCameraAsksAboutItsCalibrationToo) {
    sim::Options options = freeRunning();
    options.rs232 = options.echoWrites = true;
    start("xiimus-4096ct", options);
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "OffsetRed=200 DigitalGainRed=4"),
                                 "both");
    ASSERT_TRUE(settled());
    part<QAction>("store").trigger();
    confirmStore();
    press("Leave it out");
    ASSERT_TRUE(settled());
    EXPECT_EQ(
        (std::array<int, 3>{simulator->peek("banks", 205 - 192), simulator->peek("banks", 223 - 192), live(223 - 192)}),
        (std::array{2, 28, 50}));
}

TEST_F(Storing, AnUnfinishedJobIsNamedAtTheNextConnectionAndPutBack) {
    start(mono, quick());
    leaveAJobUnfinished();
    const RigOptions options = bench->options();
    bench->close();
    ASSERT_TRUE(eventually([&] { return bench->isClosed(); }));
    connectTo(options);
    EXPECT_THAT(notice("unfinished").replace(QChar::Nbsp, ' '),
                Says("checking the camera. It has left: Test pattern = Ramp."));
    EXPECT_EQ(live(0x78), 2);
    if (const QString folder = qEnvironmentVariable("CAMTUNE_TEST_SCREENSHOTS"); !folder.isEmpty())
        window->grab().save(folder + "/unfinished.png");
    press("Put back");
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(0x78), 0);
    EXPECT_EQ(notice("unfinished"), "");
}

TEST_F(Storing, TheBannerOfAnUnfinishedJobStaysIfPuttingBackFails) {
    start(mono, quick());
    leaveAJobUnfinished();
    ASSERT_NE(notice("unfinished"), "");
    // Not unplugged, since the terminal might come back under another name, and a journal belongs to one port.
    simulator->withDevice([](sim::Device& device) { device.options.faults.unheard = 1; });
    const QSignalSpy failures(&bench->session, &CameraSession::failed);
    press("Put back");
    ASSERT_TRUE(eventually([&] { return bench->session.status() == CameraSession::Status::Reconnecting; }));
    ASSERT_TRUE(eventually([&] { return !failures.empty(); }));
    EXPECT_NE(notice("unfinished"), "");
    simulator->withDevice([](sim::Device& device) { device.options.faults.unheard = 0; });
    ASSERT_TRUE(eventually([&] { return bench->session.canEdit(); }));
    press("Put back");
    EXPECT_TRUE(eventually([&] { return notice("unfinished").isEmpty(); }));
    EXPECT_EQ(live(0x78), 0);
}

TEST_F(Storing, ItAsksAboutAnUnfinishedJobFirst) {
    start(mono, quick());
    type("Gain", "6");
    ASSERT_TRUE(eventually([&] { return !bench->defects.reading(); }));
    leaveAJobUnfinished();
    window->notices().dismissAll();
    part<QAction>("store").trigger();
    EXPECT_THAT(question(), Says("Storing would make that permanent"));
    press("Put back");
    ASSERT_EQ(listedChanges(), QStringList("Gain: 0 dB → 6 dB"));
    confirmStore();
    ASSERT_TRUE(settled() && settled());
    EXPECT_EQ(simulator->peek("eeprom", 0x30), 60);
    EXPECT_EQ(simulator->peek("eeprom", 0x78), 0);
}

TEST_F(Storing, APowerCycleBeforeTheAnswerStoresNothingAndOffersTheSettingsBack) {
    start(mono, quick());
    type("Gain", "6");
    ASSERT_TRUE(settled() && eventually([&] { return !bench->defects.reading(); }));
    // In the link's own thread, so that its watch cannot notice the loss first.
    part<QAction>("store").trigger();
    ASSERT_EQ(listedChanges(), QStringList("Gain: 0 dB → 6 dB"));
    std::atomic<bool> answered = false;
    bench->session.submit({}, [&](JobContext&) {
        answered.wait(false);
        simulator->switchOn();
        return Result<>();
    });
    confirmStore();
    answered = true;
    answered.notify_all();
    ASSERT_TRUE(eventually([&] { return notice("lost").contains("Gain = 6"); }));
    EXPECT_THAT(notice("failure"), Says("power cycle"));
    EXPECT_EQ(notice("done"), "");
}

TEST_F(Storing, ABackupIsNotReplacedUnasked) {
    show();
    connectTo({"mt9v012", "sim", {}, {}, {}, Access::ReadWrite, {}});
    const QByteArray real = contentOf(sourcePath("tests/samples/format-1/backup.toml"));
    const QString path = scratchFile("real.toml", real);
    window->storage().savePreset(path);
    EXPECT_THAT(question(), Says("which would be lost"));
    press("Cancel");
    window->storage().backUp(path, {});
    EXPECT_THAT(question(), Says("backup of a real camera"));
    ASSERT_TRUE(settled());
    EXPECT_EQ(contentOf(path), real);
    press("Replace it");
    ASSERT_TRUE(settled());
    EXPECT_THAT(notice("done"), Says("backup of the simulator"));
}

} // namespace
} // namespace camtune::test
