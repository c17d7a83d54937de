#include "tests/widgets/window_fixture.h"

#include <QAbstractButton>
#include <QAction>
#include <QMessageBox>
#include <QPointer>
#include <thread>

namespace camtune::test {
namespace {

using Status = CameraSession::Status;

class Leaving : public Window {
protected:
    /// Answers the question with a preset, and reads that once the window has closed.
    std::map<QString, double> savedOnQuitting() {
        const DescriptionPtr camera = bench->session.description();
        press("Save as a preset…");
        answerFileDialog(scratchPath("work.toml"));
        EXPECT_TRUE(eventually([&] { return !window->isVisible(); }));
        saved = must(readPreset(*camera, scratchPath("work.toml")));
        std::map<QString, double> values;
        for (const Assignment& assignment : saved.features)
            values[assignment.feature->name] = assignment.value;
        return values;
    }

    void loseGainAndCurve() {
        start(mono, quick());
        type("Gain", "6");
        bench->gamma.setTable(GammaTable::linear(registerTableShape));
        ASSERT_TRUE(settled() && eventually([&] { return live(0x0F) == 0; }));
        simulator->switchOn();
        ASSERT_TRUE(eventually([&] { return notice("lost").contains("Gain = 6 dB"); }));
    }

    Preset saved;
};

TEST_F(Leaving, WithASilentCameraTheWorkCanBeSavedAsAPreset) {
    start(mono, quick());
    type("ExposureTime", "9 ms");
    ASSERT_TRUE(settled());
    unplug();
    // A job that reads everything again fails, and leaves the driver unsure of every value.
    window->storage().savePreset(scratchPath("too late.toml"));
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("does not answer"), Says("Exposure time = 9000 µs"));
    press("Cancel");
    EXPECT_TRUE(window->isVisible());
    window->action(Action::Quit)->trigger();
    EXPECT_EQ(savedOnQuitting().at("ExposureTime"), 9000);
}

TEST_F(Leaving, ACurveIsStillWorkAfterAWriteThatLeftTheDriverUnsureOfIt) {
    start(mono, quick());
    bench->gamma.setTable(GammaTable::linear(registerTableShape));
    ASSERT_TRUE(settled());
    unplug();
    // Every step differs from the straight line.
    bench->gamma.setTable(*GammaTable::power(registerTableShape, 0.1));
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("does not answer"), Says("The gamma curve"));
    savedOnQuitting();
    EXPECT_EQ(saved.table, GammaTable::linear(registerTableShape));
}

TEST_F(Leaving, ATextCameraThatFallsSilentInMidWriteIsAskedAboutToo) {
    start("jai-go-5000m", freeRunning());
    type("BlackLevel", "7");
    ASSERT_TRUE(settled());
    unplug();
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "BlackLevel=9"), "too late");
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("does not answer"), Says("= 7"));
    EXPECT_EQ(savedOnQuitting().at("BlackLevel"), 7);
}

class LeavingSilent : public Leaving, public testing::WithParamInterface<QString> {};
INSTANTIATE_TEST_SUITE_P(Cameras, LeavingSilent, testing::Values("mt9v012", "jai-go-5000m"), nameOfModel);

TEST_P(LeavingSilent, AsksAlsoWhereThePowerOnStateCannotBeRead) {
    const QString feature = GetParam() == "mt9v012" ? "ShutterWidth" : "BlackLevel";
    start(GetParam());
    ASSERT_TRUE(eventually([&] { return bench->features.settings()->complete; }));
    bench->features.editTogether(assignmentsOf(*bench->session.description(), feature + "=77"), "edit");
    ASSERT_TRUE(settled());
    unplug();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("does not answer"), Says("= 77"));
    EXPECT_EQ(savedOnQuitting().at(feature), 77);
}

TEST_F(Leaving, WhatWaitsToBePutBackGoesIntoThePresetWithLaterChanges) {
    loseGainAndCurve();
    type("ExposureTime", "9 ms");
    ASSERT_TRUE(settled());
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("not put back"), testing::AllOf(Says("Gain = 6 dB"), Says("Exposure time = 9000 µs")));
    const std::map<QString, double> values = savedOnQuitting();
    EXPECT_EQ(values.at("Gain"), 6);
    EXPECT_EQ(values.at("ExposureTime"), 9000);
    EXPECT_EQ(saved.table, GammaTable::linear(registerTableShape));
}

TEST_F(Leaving, LostMarksGoIntoThePresetWithLaterOnesAlsoAfterAnEarlyPutBack) {
    start(mono, quick());
    ASSERT_TRUE(eventually([&] { return !bench->defects.reading(); }));
    bench->defects.toggle({10, 20});
    type("Gain", "6");
    ASSERT_TRUE(settled());
    // A slow adapter lets the settings be put back before the table has been read again.
    simulator->withDevice([](sim::Device& device) { device.options.adapterDelay = 10ms; });
    simulator->switchOn();
    press("Put back");
    ASSERT_TRUE(eventually([&] { return live(0x30) == 60; }));
    simulator->withDevice([](sim::Device& device) { device.options.adapterDelay = {}; });
    ASSERT_TRUE(eventually([&] { return notice("lost").contains("the defect table"); }));
    bench->defects.toggle({30, 40});
    ASSERT_TRUE(settled());
    window->action(Action::Quit)->trigger();
    EXPECT_EQ(savedOnQuitting().at("Gain"), 6);
    EXPECT_EQ(saved.defects, (std::vector<SensorPoint>{{10, 20}, {30, 40}}));
}

// An event loop inside the click would delete the question while Qt is still using it.
TEST_F(Leaving, TheClickOnAnAnswerHasEndedBeforeTheFileIsChosen) {
    loseGainAndCurve();
    window->action(Action::Quit)->trigger();
    ASSERT_THAT(question("not put back"), Says("Gain = 6 dB"));
    const QPointer box = window->findChild<QMessageBox*>();
    press("Save as a preset…");
    ASSERT_TRUE(box);
    ASSERT_TRUE(eventually([&] {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return !box;
    }));
    answerFileDialog(scratchPath("work.toml"));
    EXPECT_TRUE(eventually([&] { return !window->isVisible(); }));
    EXPECT_THAT(QString(contentOf(scratchPath("work.toml"))), Says("Gain = 6"));
}

TEST_F(Leaving, AStoreThatLeavesTheCurveOutSaysSoBeforeTheWindowCloses) {
    sim::Options options = freeRunning();
    options.setsKeepTables = false;
    keepBaud = false;
    start("jai-go-5000m", options);
    ASSERT_TRUE(eventually([&] { return bench->features.settings()->confirmedTable().has_value(); }));
    const GammaTable curve = *GammaTable::power(bench->gamma.shape(), 0.5);
    bench->gamma.setTable(curve);
    ASSERT_TRUE(settled());
    window->action(Action::Quit)->trigger();
    press("Store first…");
    confirmStore();
    EXPECT_THAT(question("with a warning"), Says("will be lost at power-off: the gamma curve"));
    EXPECT_EQ(window->notices().mostUrgent()->notice.severity, Notice::Severity::Warning);
    savedOnQuitting();
    EXPECT_EQ(saved.table, curve);
}

TEST_F(Leaving, AValueThatIsStillOnItsWayIsAskedAbout) {
    start(mono, quick());
    type("Gain", "6");
    window->action(Action::Quit)->trigger();
    window->action(Action::Quit)->trigger();
    type("ExposureTime", "9 ms");
    EXPECT_THAT(question("not stored"), testing::AllOf(Says("Gain = 6 dB"), Says("9000 µs")));
    ASSERT_TRUE(settled());
    EXPECT_THAT(window->findChildren<QMessageBox*>(), testing::SizeIs(1));
}

TEST_F(Leaving, ARunningJobIsStoppedOnlyAfterAQuestion) {
    start(mono, quick());
    const auto mayEnd = std::make_shared<std::atomic<bool>>();
    const auto startJob = [&](const QString& change) {
        *mayEnd = false;
        bench->session.submit(
            {.kind = JobKind::Long, .label = "job"},
            [mayEnd, values = assignmentsOf(*bench->session.description(), change)](JobContext& job) {
                while (!*mayEnd && job.camera.requireRunning())
                    std::this_thread::yield();
                return job.camera.requireRunning().and_then([&] { return job.camera.set(values, Adjust::No); });
            },
            [](const Result<Change>&) {});
        ASSERT_TRUE(eventually([&] { return bench->session.isBusy(); }));
        window->action(Action::Quit)->trigger();
    };
    startJob("Gain=6");
    ASSERT_NE(question("still working"), "");
    press("Cancel");
    *mayEnd = true;
    ASSERT_TRUE(settled());
    startJob("Gain=9");
    press("Stop it");
    EXPECT_THAT(question("not stored"), Says("Gain = 6 dB"));
}

TEST_F(Leaving, AJobThatEndsWithAQuestionKeepsItsCamera) {
    start(mono, quick());
    window->action(Action::Store)->trigger();
    window->action(Action::Disconnect)->trigger();
    ASSERT_TRUE(settled());
    EXPECT_TRUE(bench->session.canEdit());
    confirmStore();
    EXPECT_TRUE(eventually([&] { return !notice("done").isEmpty(); }));
}

TEST_F(Leaving, ClicksThatHaveNotReachedTheCameraGoIntoThePreset) {
    // Reading the table then takes far longer than the cable stays in.
    sim::Options slow = quick();
    slow.adapterDelay = 15ms;
    start(mono, slow);
    bench->defects.toggle({10, 20});
    unplug();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    ASSERT_TRUE(bench->defects.reading());
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("not stored"), Says("marked pixels: 1"));
    savedOnQuitting();
    EXPECT_EQ(saved.defects, (std::vector<SensorPoint>{{10, 20}}));
}

TEST_F(Leaving, APowerCycleWhileTheListOfChangesIsOpenIsNotTakenForAStore) {
    start(mono, quick());
    type("Gain", "6");
    ASSERT_TRUE(settled());
    window->action(Action::Quit)->trigger();
    press("Store first…");
    EXPECT_THAT(listedChanges(), testing::ElementsAre("Gain: 0 dB → 6 dB"));
    simulator->switchOn();
    ASSERT_TRUE(eventually([&] { return bench->lost.any(); }));
    confirmStore();
    EXPECT_THAT(question("not put back"), Says("Gain = 6 dB"));
    press("Put back, then store");
    confirmStore();
    ASSERT_TRUE(eventually([&] { return !window->isVisible(); }));
    EXPECT_EQ(simulator->peek("eeprom", 0x30), 60);
}

TEST_F(Leaving, ARaisedRateThatCannotBePutBackIsNamed) {
    keepBaud = false;
    start(mono);
    unplug();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    window->action(Action::Disconnect)->trigger();
    ASSERT_TRUE(eventually([&] { return bench->isClosed(); }));
    EXPECT_THAT(notice("warning"), Says("may still run at 115200 baud in place of 9600"));
}

TEST_F(Leaving, PuttingBackFromTheQuestionGoesOnToStoring) {
    loseGainAndCurve();
    window->action(Action::Quit)->trigger();
    ASSERT_NE(question("not put back"), "");
    pressIn(part<QMessageBox>(), "Put back");
    EXPECT_THAT(question("not stored"), Says("Gain = 6 dB"));
    EXPECT_EQ(live(0x30), 60);
}

TEST_F(Leaving, APresetIsNotSavedWithoutWhatIsLostUnasked) {
    loseGainAndCurve();
    window->storage().savePreset(scratchPath("kept.toml"));
    press("Put back, then save");
    ASSERT_TRUE(eventually([&] { return notice("done").contains("Saved"); }));
    EXPECT_THAT(QString(contentOf(scratchPath("kept.toml"))), Says("\nGain = 6"));
}

TEST_F(Leaving, AnOfferThatWasDeclinedIsNotAskedAboutAgain) {
    loseGainAndCurve();
    part<NoticeArea>().findChildren<QAbstractButton*>("dismiss").back()->click();
    window->action(Action::Quit)->trigger();
    EXPECT_TRUE(eventually([&] { return !window->isVisible(); }));
}

TEST_F(Leaving, EachValueUnderASelectorGoesIntoThePresetByItsFullName) {
    show();
    connectTo({"genicam", "sim", {}, {}, {}, Access::ReadWrite, {}});
    ASSERT_TRUE(eventually([&] { return bench->features.settings()->complete; }));
    for (const auto& [colour, gain] : {std::pair{"Red", "3"}, {"Blue", "5"}}) {
        choose("GainSelector", colour);
        ASSERT_TRUE(settled());
        type("Gain", gain);
        ASSERT_TRUE(settled());
    }
    window->action(Action::Quit)->trigger();
    const std::map<QString, double> values = savedOnQuitting();
    EXPECT_FALSE(values.contains("Gain"));
    EXPECT_EQ((std::array{values.at("Gain[All]"), values.at("Gain[Red]"), values.at("Gain[Blue]")}),
              (std::array{0.0, 3.0, 5.0}));
}

TEST_F(Leaving, ACurveThatCannotBeReadBackIsWorkToo) {
    show();
    connectTo({"adimec-opal-1000m", "sim", {}, {}, {}, Access::ReadWrite, {}});
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "LUTEnable=true"), "on");
    ASSERT_TRUE(settled());
    window->action(Action::Store)->trigger();
    confirmStore();
    ASSERT_TRUE(eventually([&] { return !notice("done").isEmpty(); }));
    const GammaTable curve = *GammaTable::power(bench->gamma.shape(), 0.5);
    bench->gamma.setTable(curve);
    ASSERT_TRUE(settled());
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("not stored"), Says("The gamma curve"));
    savedOnQuitting();
    EXPECT_EQ(saved.table, curve);
}

TEST_F(Leaving, CalibrationThatNeitherAStoreNorAPresetHasTakenIsStillAskedAbout) {
    // A slow adapter lets the edit come before the power-on state has been read.
    sim::Options slow = quick();
    slow.adapterDelay = 15ms;
    start(mono, slow);
    type("DigitalGain", "9");
    ASSERT_TRUE(settled());
    EXPECT_EQ(window->storage().pending().size(), 1U);
    simulator->withDevice([](sim::Device& device) { device.options.adapterDelay = {}; });

    window->action(Action::Store)->trigger();
    confirmStore();
    press("Leave it out");
    ASSERT_TRUE(eventually([&] { return !notice("done").isEmpty(); }));
    window->storage().savePreset(scratchPath("plain.toml"));
    ASSERT_TRUE(settled());
    unplug();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == Status::Reconnecting; }));
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("not stored"), Says("apply it to this unit only"));
    EXPECT_EQ(savedOnQuitting().at("DigitalGain"), 9);
}

TEST_F(Leaving, ARestoreLeavesNothingPendingUntilItIsUndone) {
    show();
    connectTo({"jai-go-5000m", "sim", {}, {}, {}, Access::ReadWrite, {}});
    window->storage().backUp(scratchPath("unit.toml"), {});
    ASSERT_TRUE(settled());
    type("BlackLevel", "7");
    ASSERT_TRUE(settled());
    window->storage().restore(scratchPath("unit.toml"));
    press("Restore");
    ASSERT_TRUE(eventually([&] { return notice("done").contains("restored"); }));
    EXPECT_THAT(window->storage().pending(), testing::IsEmpty());
    bench->history.undo();
    EXPECT_TRUE(eventually([&] { return window->storage().pending().size() == 1; }));
}

TEST_F(Leaving, ACameraWithoutMemoryAsksUntilAPresetIsSaved) {
    start("mt9v012", quick());
    type("ShutterWidth", "100");
    ASSERT_TRUE(settled());
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("not stored"), Says("100"));
    press("Cancel");
    window->storage().savePreset(scratchPath("kept.toml"));
    ASSERT_TRUE(settled());
    window->action(Action::Quit)->trigger();
    EXPECT_TRUE(eventually([&] { return !window->isVisible(); }));
}

} // namespace

} // namespace camtune::test
