#include "core/base/files.h"
#include "core/sim/sim_source.h"
#include "tests/widgets/window_fixture.h"
#include "widgets/features/difference_dialog.h"
#include "widgets/recipes/history_dialog.h"
#include "widgets/recipes/make_recipe_dialog.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>

namespace camtune::test {
namespace {

class RecipeWindow : public Window {
protected:
    static sim::Options unit(unsigned number) {
        sim::Options options = quick();
        options.unit = number;
        options.defectSaveTime = 1ms;
        return options;
    }
    /// On the same port and grabber.
    void swapFor(const QString& model, const sim::Options& options) {
        unplug();
        ASSERT_TRUE(eventually([&] { return bench->session.status() == CameraSession::Status::Reconnecting; }));
        simulator = must(sim::Simulator::create(model, options));
        bench->feed.setSource(
            SourcePlan{[camera = simulator]() -> Result<SourcePtr> { return sim::openSimSource(camera); }, false});
        plugIn();
    }
    void setLight(sim::Light light) const {
        simulator->withDevice([&](sim::Device& device) { device.options.light = light; });
    }
    bool shows(const QString& text) const {
        return eventually([&] { return textsOf(*window).contains(text); });
    }
    void scan(const QString& label) const {
        QTest::keyClicks(&part<QLineEdit>("unitLabel"), label);
        QTest::keyClick(&part<QLineEdit>("unitLabel"), Qt::Key_Return);
    }
    void openExample() const {
        part<QAction>("runRecipe").trigger();
        answerFileDialog(sourcePath("docs/examples/recipe.toml"));
    }
};

TEST_F(RecipeWindow, OfTwentyUnitsTheThreeFaultyOnesFailForTheirReasonsAndAreNotStored) {
    const std::map<unsigned, const char*> faults{
        {4, "too dark. channels.Mono.mean is"}, {9, "Bit 3 of tap 1 is always 0"}, {15, "and must be 0 to 20"}};
    start(mono, unit(1));
    openExample();
    for (unsigned number = 1; number <= 20; ++number) {
        SCOPED_TRACE(number);
        sim::Options options = unit(number);
        options.light = number == 4 ? sim::Light::Capped : sim::Light::Scene;
        options.cable.stuckBit = number == 9 ? std::optional(3) : std::nullopt;
        options.badPixels = number == 15 ? 600 : options.badPixels;
        if (number > 1)
            swapFor(mono, options);
        ASSERT_TRUE(shows("Ready"));
        const int storedGain = simulator->peek("eeprom", 0x30);
        scan(QString("Unit %1").arg(number));
        if (number != 4 && number != 9) {
            ASSERT_TRUE(shows("Put the lens cap on.")) << textsOf(*window).toStdString();
            if (number == 1)
                keepPicture(*window, "recipe-instruction");
            setLight(sim::Light::Capped);
            press("Done, go on");
        }
        const bool isFaulty = faults.contains(number);
        ASSERT_TRUE(shows(isFaulty ? "FAIL" : "PASS")) << textsOf(*window).toStdString();
        EXPECT_THAT(part<QLabel>("reason").text(), Says(isFaulty ? faults.at(number) : "Unit"));
        EXPECT_EQ(simulator->peek("eeprom", 0x30), isFaulty ? storedGain : 30);
        if (number == 1 || number == 9)
            keepPicture(*window, isFaulty ? "recipe-fail" : "recipe-pass");
    }
    EXPECT_THAT(textsOf(*window), Says("17 passed, 3 failed"));
    const QByteArray list = contentOf(userDataFolder("records") + "/recipe/records.csv");
    EXPECT_EQ(list.count("\"pass\""), 17);
    EXPECT_EQ(list.count("\"fail\""), 3);
    EXPECT_EQ(readBackupHistory(nullptr).entries.size(), 34U);

    for (int again = 0; again < 2; ++again) {
        scan("Unit 21");
        EXPECT_THAT(textsOf(*window), Says("still the camera Unit 20"));
        EXPECT_EQ(part<QLineEdit>("unitLabel").text(), "Unit 21");
    }
    swapFor(mono, unit(21));
    ASSERT_TRUE(shows("Ready"));
    scan("Unit 2");
    EXPECT_THAT(textsOf(*window), Says("has the label Unit 2 already"));
}

TEST_F(RecipeWindow, SettingsAreLockedAndAStoppedRunIsPutBack) {
    start(mono, unit(1));
    openExample();
    ASSERT_TRUE(shows("Ready"));
    for (const char* name : {"store", "undo", "autoExposure", "connect", "mark"})
        EXPECT_FALSE(part<QAction>(name).isEnabled()) << name;
    EXPECT_FALSE(part<QWidget>("settings").isVisible());
    press("Start");
    EXPECT_TRUE(shows("needs a label"));
    scan("A");
    ASSERT_TRUE(shows("Put the lens cap on."));
    EXPECT_EQ(live(0x30), 30);
    QTest::keyClicks(window->focusWidget(), "Unit B\r");
    EXPECT_EQ(bench->operations.instruction(), "Put the lens cap on.") << "a stray scan confirms nothing";
    press("Stop");
    EXPECT_TRUE(shows("INTERRUPTED"));
    press("Put back");
    EXPECT_TRUE(shows("Ready"));
    EXPECT_EQ(live(0x30), 0);

    press("Start");
    ASSERT_TRUE(shows("Put the lens cap on."));
    simulator->switchOn();
    setLight(sim::Light::Capped);
    press("Done, go on");
    EXPECT_TRUE(shows("lost settings during the run"));
    EXPECT_THAT(textsOf(*window), Says("0 passed, 0 failed"));
    press("Leave");
    EXPECT_TRUE(part<QWidget>("settings").isVisible());
    EXPECT_TRUE(part<QAction>("connect").isEnabled());
}

TEST_F(RecipeWindow, AnEngineerMakesARecipeAndRunsIt) {
    start("genicam", unit(1));
    ASSERT_TRUE(eventually([&] { return window->view().frame() && part<QAction>("makeRecipe").isEnabled(); }));
    part<QAction>("makeRecipe").trigger();
    keepPicture(part<MakeRecipeDialog>(), "recipe-make");
    press("Prove that by switching the camera off and on");
    press("Measure and save…");
    answerFileDialog(scratchPath("line 3.toml"));
    ASSERT_TRUE(shows("Put the lens cap on."));
    setLight(sim::Light::Capped);
    press("Done, go on");
    EXPECT_THAT(question("proposed"), Says("Hot pixels: defects = 0 to "));
    setLight(sim::Light::Scene);
    press("Open the operator's view");
    press("Start");
    ASSERT_TRUE(shows("Put the lens cap on."));
    setLight(sim::Light::Capped);
    press("Done, go on");
    ASSERT_TRUE(shows("Switch the camera off and on")) << textsOf(*window).toStdString();
    simulator->switchOn();
    press("Done, go on");
    EXPECT_TRUE(shows("PASS")) << textsOf(*window).toStdString();
}

TEST_F(RecipeWindow, ASpareIsOfferedItsPredecessorsPlace) {
    start("genicam", unit(1));
    type("ExposureTime", "12000");
    ASSERT_TRUE(settled());
    ASSERT_TRUE(eventually([&] { return bench->features.settings()->complete && window->view().frame(); }));
    const std::uint64_t seen = bench->feed.counts().drawn;
    ASSERT_TRUE(eventually([&] { return bench->feed.counts().drawn > seen + 4; }));
    unplug();
    ASSERT_TRUE(eventually([&] { return bench->session.status() == CameraSession::Status::Reconnecting; }));
    part<QAction>("savePreset").trigger();
    answerFileDialog(scratchPath("dead.toml"));
    EXPECT_TRUE(eventually([&] { return contentOf(scratchPath("dead.toml")).contains("ExposureTime = 12000"); }));

    swapFor("genicam", unit(2));
    press("Replace a camera…");
    keepPicture(part<HistoryDialog>(), "recipe-history");
    press("Give its settings to this camera");
    const auto exposure = [&] { return bench->features.settings()->valueOf(Known::exposureTime).value_or(0); };
    EXPECT_TRUE(eventually([&] { return exposure() == 12000; }));
    // As if its iris were a stop wider.
    type("Gain", "6");
    press("Match brightness");
    ASSERT_TRUE(eventually([&] { return notice("done").contains("of the reference"); }))
        << notice("failure").toStdString();
    EXPECT_NEAR(exposure(), 6000, 400);
    keepPicture(*window, "recipe-replace");
    press("Store and finish…");
    confirmStore();
    EXPECT_TRUE(eventually([&] { return !part<QDockWidget>("replacement").isVisible(); }));
    const KeptBackup newest = readBackupHistory(nullptr).entries.at(0);
    EXPECT_EQ(newest.serialNumber, "SIM00002");
    EXPECT_TRUE(QFile::exists(referencePicturePath(newest.path)));
}

} // namespace
} // namespace camtune::test
