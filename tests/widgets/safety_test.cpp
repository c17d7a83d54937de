#include "tests/widgets/window_fixture.h"
#include "widgets/features/difference_dialog.h"

#include <QAction>
#include <QLineEdit>
#include <QMessageBox>
#include <QSignalSpy>
#include <QTreeWidget>

namespace camtune::test {
namespace {

using Status = CameraSession::Status;

TEST_F(Window, APowerCycleIsNoticedListedAndPutBackOnlyWhenAsked) {
    start(mono, quick());
    type("Gain", "6");
    part<QAction>("ready0").trigger();
    bench->defects.toggle({10, 20});
    ASSERT_TRUE(eventually([&] { return bench->defects.markers().at(0).slot.has_value(); }));
    ASSERT_TRUE(settled());
    ASSERT_TRUE(eventually([&] { return live(0x0F) == 0; }));

    simulator->switchOn();
    ASSERT_TRUE(eventually([&] { return notice("lost").contains("defect table"); }));
    EXPECT_THAT(notice("lost"), Says("Gamma table = On, Gain = 6 dB, the gamma curve, the defect table."));
    EXPECT_EQ(controlOf<QLineEdit>("Gain").text(), "0 dB");
    EXPECT_EQ(bench->gamma.wanted(), GammaTable::power(registerTableShape, 0.45));
    EXPECT_EQ(live(0x30), 0);

    press("Put back");
    ASSERT_TRUE(settled());
    EXPECT_EQ((std::array<int, 4>{live(0x30), live(0x12), live(firstStep), simulator->peek("defects", 1)}),
              (std::array{60, 0x41, 8, 20}));
}

TEST_F(Window, APulledAdapterGivesOneMessageAndAReconnect) {
    start(mono, quick());
    type("Gain", "6");
    ASSERT_TRUE(settled());
    const QSignalSpy losses(&bench->session, &CameraSession::connectionLost);
    unplug();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    EXPECT_THAT(notice("link"), Says("has gone"));
    EXPECT_FALSE(controlOf<QLineEdit>("Gain").isEnabled());

    plugIn();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Connected; }));
    EXPECT_EQ(losses.count(), 1);
    EXPECT_EQ(notice("link") + notice("lost"), "");
    EXPECT_EQ(live(0x30), 60);
}

TEST_F(Window, TheRateIsRaisedUnaskedRegainedAfterAResetAndPutBack) {
    keepBaud = false;
    start(mono);
    EXPECT_EQ(bench->session.state().baud, Baud{115200});

    simulator->switchOn();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Connected && live(0x14) == 3; }));
    ASSERT_TRUE(settled());
    window->close();
    ASSERT_TRUE(eventually([&] { return !window->isVisible(); }));
    EXPECT_EQ(live(0x14), 1);
    EXPECT_EQ(simulator->peek("eeprom", 0x14), 1);
}

TEST_F(Window, QuittingInMidDragLeavesBankZero) {
    start(mono);
    bench->gamma.setEnabled(true);
    bench->gamma.drag(GammaTable::linear(registerTableShape));
    window->closeAtOnce();
    ASSERT_TRUE(eventually([&] { return !window->isVisible(); }));
    EXPECT_EQ(live(firstStep), 8);
    EXPECT_EQ(live(0x0F), 0);
}

TEST_F(Window, ItNeverWaitsForASilentCamera) {
    // With the usual time-out of a second, a busy machine could let it run out before closing gives up.
    const QString patient =
        scratchFile("patient.toml", "format = 2\nid = 'patient'\nextends = 'jai-sw-4000m.toml'\nlink.timeout = 60000");
    simulator = must(sim::Simulator::create("jai-sw-4000m", quick()));
    plugIn();
    show();
    connectTo({patient, scratchPath("port"), {}, {}, {}, Access::ReadWrite, {}});
    simulator->switchOff();
    const QSignalSpy exchanges(&bench->session, &CameraSession::logged);
    const Feature& gain = part<FeatureRow>("Gain").feature();
    type("Gain", "6");
    EXPECT_EQ(bench->features.statusOf(gain), ValueStatus::Pending) << "typing returns before the camera has failed";
    bench->close();
    EXPECT_EQ(bench->session.status(), Status::Closing);
    ASSERT_TRUE(eventually([&] { return bench->isClosed(); }));
    for (const QList<QVariant>& signal : exchanges) {
        const auto error = signal[0].value<LogEntry>().error;
        EXPECT_TRUE(!error || error->kind == ErrorKind::Cancelled) << "closing waited a time-out out";
    }
}

TEST_F(Window, UnstoredSettingsAreMarkedAndAskedAboutBeforeLeaving) {
    start(mono, quick());
    type("Gain", "6");
    ASSERT_TRUE(eventually([&] { return bench->features.stateOf(part<FeatureRow>("Gain").feature()).atPowerOn == 0; }));
    part<QAction>("disconnect").trigger();
    EXPECT_THAT(question("not stored"), Says("Gain = 6 dB"));
    press("Cancel");
    EXPECT_EQ(bench->session.status(), Status::Connected);

    const QSignalSpy backups(&bench->session, &CameraSession::backupSaved);
    part<QAction>("disconnect").trigger();
    press("Store first…");
    confirmStore();
    ASSERT_TRUE(eventually([&] { return bench->isClosed(); }));
    EXPECT_EQ(simulator->peek("eeprom", 0x30), 60);
    ASSERT_EQ(backups.count(), 1);
    EXPECT_THAT(QString(contentOf(backups[0][0].toString())), Says("[power_on]"));
}

TEST_F(Window, ChangedCalibrationIsStoredOnlyAfterAConfirmationOfItsOwn) {
    start(mono, quick());
    const int factory = live(0x31);
    type("DigitalGain", "9");
    for (const QString answer : {"Leave it out", "Store it too"}) {
        ASSERT_TRUE(eventually(
            [&] { return bench->features.stateOf(part<FeatureRow>("DigitalGain").feature()).atPowerOn.has_value(); }));
        EXPECT_EQ(simulator->peek("eeprom", 0x31), factory);
        part<QAction>("store").trigger();
        confirmStore();
        press(answer);
        ASSERT_TRUE(settled() && settled());
    }
    EXPECT_EQ(simulator->peek("eeprom", 0x31), 90);
}

TEST_F(Window, APresetShowsItsDifferencesFirstAndEveryChangeCanBeUndone) {
    start(mono, quick());
    const QJsonValue before = simulator->saveState()["defects"];
    window->storage().applyPresetFile(sourcePath("tests/samples/format-1/preset.toml"));
    ASSERT_TRUE(eventually([&] { return window->findChild<DifferenceDialog*>() != nullptr; }));
    const QTreeWidgetItem& row = *part<DifferenceDialog>().findChild<QTreeWidget*>()->topLevelItem(0);
    EXPECT_EQ((QStringList{row.text(0), row.text(1), row.text(2)}),
              (QStringList{"Exposure time", "20000 µs", "5000 µs"}));
    EXPECT_EQ(live(0x30), 0);
    press("Apply");
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(0x30), 35);
    EXPECT_EQ(simulator->peek("defects", 0), 1000);

    for (const double gamma : {0.8, 0.9, 1.0}) {
        bench->gamma.drag(*GammaTable::power(registerTableShape, gamma));
        ASSERT_TRUE(
            eventually([&] { return bench->gamma.response().table == GammaTable::power(registerTableShape, gamma); }));
    }
    bench->gamma.release();
    bench->defects.toggle({1000, 600});
    ASSERT_TRUE(settled());
    ASSERT_EQ(bench->history.stack().count(), 3);
    for (int step = 0; step < 3; ++step)
        bench->history.undo();
    ASSERT_TRUE(settled() && settled());
    EXPECT_EQ((std::array{live(0x30), live(0x12), live(0xEE), live(firstStep)}), (std::array{0, 0x40, 2, 54}));
    EXPECT_EQ(simulator->saveState()["defects"], before);
}

TEST_F(Window, RestoringAnotherUnitsBackupAsksFirst) {
    sim::Options options = quick();
    options.unit = 2;
    options.defectSaveTime = 100ms;
    start(mono, options);
    window->storage().restore(sourcePath("tests/samples/format-1/backup.toml"));
    ASSERT_TRUE(eventually([&] { return window->findChild<QMessageBox*>() != nullptr; }));
    EXPECT_THAT(part<QMessageBox>().text(), Says("another unit"));
    EXPECT_EQ(live(0x30), 0);
    press("Restore anyway");
    ASSERT_TRUE(eventually([&] { return notice("done").contains("restored"); }));
    EXPECT_EQ(live(0x30), 35);
    EXPECT_EQ(simulator->peek("saved defects", 0), 1000);
    EXPECT_FALSE(bench->defects.hasUnstoredChanges());
}

TEST_F(Window, ACurveThatArrivesWrongIsMendedOnRelease) {
    start(mono, quick());
    bench->gamma.drag(GammaTable::linear(registerTableShape));
    // As a job, so that it comes between the write and any read-back.
    bench->session.submit({}, [&](JobContext&) {
        simulator->poke("live", firstStep + 4, 99);
        return Result<>();
    });
    bench->gamma.release();
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(firstStep + 4), 40);
}

TEST_F(Window, AfterAHundredChangesOfGeometryFramesFlowAndTheWindowEqualsTheCamera) {
    start(mono, quick());
    const auto& description = dynamic_cast<const RegisterMap&>(*bench->session.description());
    std::mt19937 random(4);
    for (int change = 0; change < 100; ++change) {
        const std::array<std::pair<const char*, std::size_t>, 6> choices{{{"Width", 6 + random() % 680 * 6},
                                                                          {"Height", 4 + random() % 540 * 4},
                                                                          {"OffsetX", random() % 4000},
                                                                          {"OffsetY", random() % 500 * 4},
                                                                          {"PixelFormat", random() % 3},
                                                                          {"BinningVertical", 1 + random() % 2}}};
        const auto& [name, value] = choices.at(random() % choices.size());
        bench->features.edit(*description.featureNamed(name), static_cast<double>(value));
        ASSERT_TRUE(settled());
        ASSERT_EQ(bench->features.failureOf(*description.featureNamed(name)), "");
    }
    const FrameLayout real = simulator->withDevice([](const sim::Device& device) { return device.readout().layout(); });
    const std::uint64_t received = bench->feed.counts().received;
    EXPECT_TRUE(eventually([&] {
        return bench->feed.counts().received > received + 2 && window->view().frame() &&
               window->view().frame()->layout == real;
    }));
    EXPECT_EQ(controlOf<QLineEdit>("Width").text(), QString("%1 px").arg(real.size.width()));
    for (const auto& [address, word] :
         restricted(description.fromRaw(bench->features.settings()->raw), description.stateAddresses()))
        EXPECT_EQ(word, live(address.offset + address.bank * secondSpace));
}

} // namespace
} // namespace camtune::test
