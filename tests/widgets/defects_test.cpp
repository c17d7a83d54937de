#include "core/imaging/image_file.h"
#include "core/imaging/outlier.h"
#include "tests/widgets/window_fixture.h"
#include "widgets/defects/import_dialog.h"
#include "widgets/defects/search_panel.h"
#include "widgets/plot/plot.h"

#include <QAction>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDockWidget>
#include <QSlider>
#include <QSpinBox>
#include <QTest>
#include <QTreeWidget>

namespace camtune::test {
namespace {

class Defects : public Window {
protected:
    void startReady(const QString& model, sim::Options options = quick()) {
        options.defectSaveTime = 200ms;
        start(model, options);
        enter(Workspace::Defects);
        ASSERT_TRUE(eventually([&] { return !bench->defects.reading() && window->view().frame(); }));
    }

    std::vector<sim::BadPixel> badPixels() const {
        return simulator->withDevice([](const sim::Device& device) { return device.badPixels(); });
    }

    /// A grey file without a camera, at Fit, in which these pixels are white.
    void showFileWith(const QList<QPoint>& hot) {
        const Frame frame = makeFrame({{4000, 2000}, {Colours::Mono, 8}, 0},
                                      [&](int x, int y, int) { return hot.contains(QPoint(x, y)) ? 255 : 51; });
        must(writeFrameFile(scratchPath("grey.pgm"), frame));
        show();
        enter(Workspace::Defects);
        bench->open({{}, noneName, "file:" + scratchPath("grey.pgm"), {}, {}, Access::ReadWrite, {}});
        ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    }

    void clickAt(QPoint pixel, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mouseClick(&window->view(), Qt::LeftButton, modifiers, positionOf(pixel));
    }

    void tick(const QString& name) const {
        QTest::mouseClick(&part<QCheckBox>(name), Qt::LeftButton, {}, QPoint(6, part<QCheckBox>(name).height() / 2));
    }

    std::vector<SensorPoint> marked() const {
        std::vector<SensorPoint> points;
        for (const DefectMarker& marker : bench->defects.markers())
            points.push_back(marker.point);
        return points;
    }

    /// As a change of language does.
    void rebuildWindow() {
        window.reset();
        window = std::make_unique<MainWindow>(*bench, *preferences);
        window->resize(1366, 768);
        window->show();
    }

    QPoint slot(std::size_t number) const {
        return {simulator->peek("defects", 2 * number), simulator->peek("defects", 2 * number + 1)};
    }
};

TEST_F(Defects, FromSearchThroughStoreAndAPowerCycleToACleanPicture) {
    startReady(colour);
    for (const auto& [kind, light, found] :
         {std::tuple{"Hot pixels", sim::Light::Capped, 9}, {"Dead pixels", sim::Light::Even, 3}}) {
        const sim::LightChange change(simulator.get(), light);
        press("Find…");
        press(kind);
        part<SearchPanel>().findChild<QSpinBox*>()->setValue(3);
        press("Search");
        press(QString("Mark %1").arg(found));
        ASSERT_TRUE(settled());
        EXPECT_EQ(part<SearchPanel>().findChild<QTreeWidget*>()->topLevelItem(0)->text(3), "Already marked");
    }
    press("Close");
    EXPECT_FALSE(part<SearchPanel>().isVisible());
    press("Verify");
    EXPECT_TRUE(eventually([&] { return notice("proof").contains("12 of 12"); }));
    EXPECT_THAT(part<QTreeWidget>("defectList").topLevelItem(0)->text(2), Says("Hot +"));
    part<QAction>("storeDefects").trigger();
    ASSERT_TRUE(eventually([&] { return !bench->defects.hasUnstoredChanges(); }));

    simulator->switchOn();
    const sim::LightChange even(simulator.get(), sim::Light::Even);
    const std::uint64_t before = bench->feed.counts().drawn;
    ASSERT_TRUE(eventually([&] { return bench->feed.counts().drawn > before + 3; }));
    for (const sim::BadPixel& bad : badPixels())
        EXPECT_EQ(outlierNear(*window->view().frame(), FramePoint(bad.at), 3), std::nullopt);
    simulator->poke("live", 0xDE, 0);
    EXPECT_TRUE(eventually([&] {
        return outlierNear(*window->view().frame(), FramePoint(badPixels()[3].at), 3) == badPixels()[3].at;
    })) << "it is the table that hides them";
}

TEST_F(Defects, TheThresholdSliderChangesTheCandidatesAndOnlyTheWorstGetTheLastSlots) {
    sim::Options options = quick();
    options.factoryDefects = 252;
    startReady(mono, options);
    type("Gain", "18");
    const sim::LightChange change(simulator.get(), sim::Light::Capped);
    press("Find…");
    auto& panel = part<SearchPanel>();
    panel.findChild<QSpinBox*>()->setValue(2);
    press("Search");
    ASSERT_TRUE(eventually([&] { return textsOf(panel).contains("Found: 198. Frames averaged: 2. Free slots: 4."); }))
        << textsOf(panel).toStdString();
    QTest::keyClick(panel.findChild<QSlider*>(), Qt::Key_End);
    EXPECT_EQ(panel.findChild<QTreeWidget*>()->topLevelItemCount(), 0)
        << "245 counts over a noise of 2 are far from 512 σ";
    QTest::keyClick(panel.findChild<QSlider*>(), Qt::Key_Home);
    EXPECT_GE(panel.findChild<QTreeWidget*>()->topLevelItemCount(), 198);
    press("Mark 4");
    ASSERT_TRUE(settled());
    EXPECT_EQ(bench->defects.freeSlots(), 0);
}

TEST_F(Defects, TheSearchSaysThatItCoversTheRegionAndCanTakeTheWholeSensor) {
    startReady(mono);
    press("Find…");
    EXPECT_THAT(textsOf(part<SearchPanel>()), testing::Not(Says("region")));
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "Width=96 Height=16"), "test");
    ASSERT_TRUE(settled());
    EXPECT_THAT(textsOf(part<SearchPanel>()), Says("only the present region: 96 × 16 of 4096 × 2160 pixels"));
    const sim::LightChange capped(simulator.get(), sim::Light::Capped);
    part<SearchPanel>().findChild<QSpinBox*>()->setValue(3);
    press("Search");
    ASSERT_TRUE(eventually([&] { return textsOf(part<SearchPanel>()).contains("Found: 0."); }));
    EXPECT_THAT(textsOf(part<SearchPanel>()), Says("Only the region of 96 × 16 pixels was searched."));

    part<SearchPanel>().findChild<QCheckBox*>()->click();
    press("Search");
    press("Mark 9");
    ASSERT_TRUE(settled());
    EXPECT_EQ(bench->defects.freeSlots(), 256 - 9);
    EXPECT_EQ(simulator->withDevice([](const sim::Device& device) { return device.readout().region; }),
              QRect(0, 0, 96, 16));
    EXPECT_TRUE(eventually([&] { return window->view().frame() && window->view().frame()->width() == 96; }));
}

TEST_F(Defects, AGenicamCameraIsWidenedForTheSearchAndHasItsSwitchToo) {
    show();
    connectTo({.camera = "genicam", .port = "sim", .source = {}, .scene = {}, .baud = {}, .hints = {}});
    ASSERT_TRUE(eventually([&] { return bench->features.settings() && bench->features.settings()->complete; }));
    bench->features.editTogether(
        assignmentsOf(*bench->session.description(), "Width=320 Height=200 OffsetX=160 OffsetY=80"), "test");
    ASSERT_TRUE(settled());
    enter(Workspace::Defects);
    press("Find…");
    press("Search");
    ASSERT_TRUE(eventually([&] { return bench->search.found() != nullptr; }));
    EXPECT_EQ(bench->search.found()->geometry.region, QRect(160, 80, 320, 200));
    part<SearchPanel>().findChild<QCheckBox*>()->click();
    press("Search");
    ASSERT_TRUE(eventually([&] { return bench->search.state() == SearchModel::State::Ready; }));
    ASSERT_NE(bench->search.found(), nullptr) << textsOf(part<SearchPanel>()).toStdString();
    EXPECT_EQ(bench->search.found()->geometry.region, QRect({}, bench->session.description()->sensorSize));
    EXPECT_EQ(bench->features.settings()->geometry().region, QRect(160, 80, 320, 200));

    const bool corrected = part<QCheckBox>("correction").isChecked();
    tick("correction");
    ASSERT_TRUE(settled());
    EXPECT_EQ(bench->features.settings()->valueOf(Known::defectCorrection), corrected ? 0 : 1);
}

TEST_F(Defects, TheSearchCoversNeitherSettingsNorPictureAndOutlivesTheWindow) {
    startReady(mono);
    const QRect picture = window->view().geometry();
    const sim::LightChange capped(simulator.get(), sim::Light::Capped);
    press("Find…");
    part<SearchPanel>().findChild<QSpinBox*>()->setValue(3);
    press("Search");
    rebuildWindow();
    ASSERT_TRUE(eventually([&] { return textsOf(part<SearchPanel>()).contains("Found: 9."); }));
    QCoreApplication::processEvents();
    EXPECT_EQ(part<SearchPanel>().window(), window.get());
    EXPECT_FALSE(part<SearchPanel>().findChild<Plot*>()->visibleRegion().isEmpty()) << "its tab is in front";
    EXPECT_TRUE(part<QDockWidget>("side").isAncestorOf(&part<SearchPanel>()));
    EXPECT_EQ(window->view().geometry(), picture);
    EXPECT_EQ(window->size(), QSize(1366, 768));
    const PlotFrame& plot = part<SearchPanel>().findChild<Plot*>()->frame();
    EXPECT_THAT(plot.ticksShown(Qt::Horizontal), testing::SizeIs(5));
    EXPECT_THAT(plot.legend.at(1).text, Says("Threshold 6.3 σ"));

    press("Close");
    EXPECT_TRUE(eventually([&] { return !part<QWidget>("settings").visibleRegion().isEmpty(); }));
    EXPECT_FALSE(part<SearchPanel>().isVisible());
}

TEST_F(Defects, AClickOnAFlatAreaMarksNothingUnlessShiftIsHeld) {
    showFileWith({});
    press("Mark by clicking");
    window->view().showPixel({700, 500});
    clickAt({700, 500});
    EXPECT_THAT(marked(), testing::IsEmpty());
    EXPECT_THAT(notice("mark"), testing::AllOf(Says("No pixel stands out near 700,500"), Says("Shift")));
    clickAt({700, 500}, Qt::ShiftModifier);
    EXPECT_THAT(marked(), testing::ElementsAre(SensorPoint{700, 500}));
    EXPECT_EQ(part<QTreeWidget>("defectList").topLevelItem(0)->text(2), "–") << "it is neither hot nor dead";
    EXPECT_EQ(notice("mark"), "");
    EXPECT_FALSE(part<QWidget>("noDefects").isVisible());
}

TEST_F(Defects, NoDetailOfTheChartPassesForABadPixel) {
    for (const QString& model : {mono, colour, QString("mt9v012"), QString("genicam")}) {
        window.reset();
        startReady(model);
        const Frame& frame = *window->view().frame();
        const std::vector<sim::BadPixel> bad = badPixels();
        const auto isBad = [&](FramePoint pixel) {
            return std::ranges::count(bad, QPoint(pixel), &sim::BadPixel::at) > 0;
        };
        const std::optional<FramePoint> found = outlierNear(frame, {0, 0}, frame.width(), isBad);
        EXPECT_FALSE(found) << model.toStdString() << " at " << found->x() << ',' << found->y();
        press("Mark defects");
        // The centre of the star.
        clickAt({frame.width() * 70 / 100, frame.height() * 35 / 100});
        EXPECT_THAT(notice("mark"), Says("No pixel stands out")) << model.toStdString();
    }
}

TEST_F(Defects, TheDarkSearchNamesAMarkThatItDoesNotConfirmAndTheProofThoseOutsideTheRegion) {
    startReady(mono);
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "Width=960 Height=400"), "test");
    bench->defects.toggle({500, 300});
    bench->defects.toggle({3000, 300});
    ASSERT_TRUE(settled());
    const sim::LightChange capped(simulator.get(), sim::Light::Capped);
    press("Find…");
    press("Search");
    EXPECT_TRUE(eventually([&] { return textsOf(part<SearchPanel>()).contains("not hot in this search: 500,300. "); }));
    press("Verify");
    EXPECT_TRUE(eventually(
        [&] { return notice("proof").contains("1 of 2. Outside the present region, and so not checked: 1."); }));
}

TEST_F(Defects, AtFitAClickMarksAHotPixelBesideAMarkedOne) {
    showFileWith({{2000, 1000}, {2011, 1000}});
    bench->defects.toggle({2000, 1000});
    press("Mark defects");
    clickAt({2011, 1000});
    EXPECT_THAT(marked(), testing::ElementsAre(SensorPoint{2000, 1000}, SensorPoint{2011, 1000}));
    EXPECT_EQ(part<QTreeWidget>("defectList").topLevelItem(1)->text(2), "Hot +80 %") << "(255 - 51) / 255";
    clickAt({2016, 1000});
    EXPECT_THAT(marked(), testing::ElementsAre(SensorPoint{2000, 1000})) << "now the nearer marker is meant";
}

TEST_F(Defects, CorrectionAndMarkersCanBeSwitchedOffAndStaySoInANewWindow) {
    const FramePoint hot(2000, 1000);
    showFileWith({hot});
    bench->defects.toggle({2000, 1000});
    const auto ringIsDrawn = [&] {
        const QImage around = window->view().grab({positionOf(hot) - QPoint(20, 0), QSize(40, 1)}).toImage();
        return !around.allGray();
    };
    window->view().showPixel(hot);
    ASSERT_TRUE(eventually([&] { return window->view().picture().region.width() < 200 && qGray(shownAt(hot)) == 51; }));
    EXPECT_TRUE(ringIsDrawn());
    tick("markers");
    tick("correction");
    EXPECT_FALSE(ringIsDrawn());
    EXPECT_TRUE(eventually([&] { return qGray(shownAt(hot)) == 255; }));

    rebuildWindow();
    EXPECT_FALSE(part<QCheckBox>("markers").isChecked() || part<QCheckBox>("correction").isChecked());
    tick("correction");
    EXPECT_THAT(window->view().request().defects, testing::ElementsAre(QPoint(hot)));
    press("Mark defects");
    EXPECT_TRUE(part<QCheckBox>("markers").isChecked());
}

TEST_F(Defects, TheCorrectionSwitchIsTheCamerasOwn) {
    startReady(mono);
    ASSERT_TRUE(part<QCheckBox>("correction").isChecked());
    tick("correction");
    ASSERT_TRUE(settled());
    EXPECT_EQ(live(0xDE) & 1, 0);
    bench->history.undo();
    EXPECT_TRUE(eventually([&] { return (live(0xDE) & 1) == 1 && part<QCheckBox>("correction").isChecked(); }));
}

TEST_F(Defects, AFoundEntryIsRemovedOnlyAfterAskingAndABackup) {
    sim::Options options = quick();
    options.factoryDefects = 2;
    startReady(mono, options);
    part<QAction>("nextDefect").trigger();
    part<QAction>("nextDefect").trigger();
    const QPoint second = slot(2);
    EXPECT_LT((window->view().transform().visiblePixels().center() - second).manhattanLength(), 40);
    press("Remove");
    ASSERT_TRUE(settled());
    EXPECT_EQ(slot(2), second);
    press("Remove it");
    ASSERT_TRUE(settled());
    EXPECT_EQ(slot(2), QPoint(0xFFFF, 0xFFFF));
    window->defects().importList(notice("backup").section(": ", 1));
    press("Mark 1");
    ASSERT_TRUE(settled());
    EXPECT_EQ(slot(1), second);
}

TEST_F(Defects, AnImportShowsItsReadingAndWritesOnlyWhatWasAgreed) {
    startReady(mono);
    window->defects().importList(scratchFile("<b>list.csv", "# as MATLAB gives them\n3001,46\n901,1301\n901,1301"));
    auto& dialog = part<ImportDialog>();
    const auto cell = [&](int row, int column) {
        return dialog.findChild<QTreeWidget*>()->topLevelItem(row)->text(column);
    };
    const auto canMark = [&] { return dialog.findChild<QDialogButtonBox*>()->buttons().front()->isEnabled(); };
    EXPECT_THAT(textsOf(dialog), testing::AllOf(Says("unclear what \"# as MATLAB gives them\""), Says("Choose one")));
    EXPECT_FALSE(canMark());
    press("1");
    press("y, x");
    EXPECT_EQ(cell(0, 1) + ' ' + cell(0, 2), "45, 3000 Off the sensor");
    EXPECT_FALSE(canMark());
    std::vector<SensorPoint> shown;
    QObject::connect(&dialog, &ImportDialog::candidatesChanged, &dialog, [&](const auto& points) { shown = points; });
    press("x, y");
    EXPECT_THAT(shown, testing::Contains(SensorPoint{3000, 45}));
    EXPECT_EQ(cell(2, 2), "Repeated");
    EXPECT_THAT(bench->defects.markers(), testing::IsEmpty());
    press("Mark 2");
    ASSERT_TRUE(settled());
    EXPECT_EQ(slot(0), QPoint(3000, 45));
    EXPECT_EQ(slot(1), QPoint(900, 1300));
    EXPECT_THAT(shown, testing::IsEmpty());
}

TEST_F(Defects, AnImportCanOverruleTheFileOrBeCancelled) {
    startReady(mono);
    window->defects().importList(scratchFile("a.dpm", ":Table,\n121,46\n901,1301"));
    EXPECT_THAT(textsOf(part<ImportDialog>()), testing::AllOf(Says("Imperx"), Says("As the file says")));
    press("0");
    EXPECT_THAT(textsOf(part<ImportDialog>()), Says("The file says otherwise"));
    press("Cancel");
    ASSERT_TRUE(settled());
    EXPECT_THAT(bench->defects.markers(), testing::IsEmpty());
}

TEST_F(Defects, TheCorrectionSwitchStaysUnderThePointer) {
    startReady(mono);
    bench->defects.toggle({10, 20});
    ASSERT_TRUE(settled());
    const auto place = [&] {
        for (int turn = 0; turn < 5; ++turn)
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        return part<QCheckBox>("correction").mapTo(window.get(), QPoint());
    };
    const QPoint before = place();
    tick("correction");
    ASSERT_TRUE(eventually([&] { return textsOf(*window).contains("Correction is off"); }));
    EXPECT_EQ(place().y(), before.y());
}

TEST_F(Defects, AnImportWaitsForTheTableSoThatItsMarksAreTheUsersOwn) {
    sim::Options slow = quick();
    slow.adapterDelay = 15ms;
    start(mono, slow);
    window->defects().importList(scratchFile("list.csv", "x,y\n10,20\n"));
    EXPECT_FALSE(part<ImportDialog>().findChild<QDialogButtonBox*>()->buttons().front()->isEnabled());
    simulator->withDevice([](sim::Device& device) { device.options.adapterDelay = {}; });
    press("Mark 1");
    ASSERT_TRUE(settled());
    window->action(Action::Quit)->trigger();
    EXPECT_THAT(question("not stored"), Says("marked pixels: 1"));
}

TEST_F(Defects, ArrowKeysNudgeAndAWrongRuleIsMendedInTheTable) {
    sim::Options options = quick();
    options.defectOrigin = 1;
    startReady(mono, options);
    LiveView& view = window->view();
    view.showPixel({500, 300});
    press("Mark defects");
    dragTo(view, positionOf({500, 300}));
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Up, Qt::Key_Return})
        QTest::keyClick(&view, key);
    ASSERT_TRUE(settled());
    EXPECT_EQ(slot(0), QPoint(502, 299));

    press("Verify");
    press("Use this rule");
    ASSERT_TRUE(settled());
    EXPECT_EQ(slot(0), QPoint(503, 300));
    EXPECT_EQ(bench->defects.markers().at(0).point, (SensorPoint{502, 299}));
}

TEST_F(Defects, TheCheckRewritesTheMarksAndUndoCannotBringTheOldRuleBack) {
    sim::Options options = quick();
    options.defectOrigin = 1;
    options.factoryDefects = 1;
    startReady(mono, options);
    const QPoint factory = slot(0);
    bench->defects.toggle({500, 300});
    ASSERT_TRUE(settled());
    part<QAction>("check").trigger();
    ASSERT_TRUE(eventually([&] { return slot(1) == QPoint(501, 301); }));
    ASSERT_TRUE(settled());
    EXPECT_EQ(slot(0), factory);
    EXPECT_FALSE(bench->history.stack().canUndo());
}

TEST_F(Defects, AnotherUnitOnThePortKeepsItsOwnTable) {
    startReady(mono);
    bench->defects.toggle({500, 300});
    ASSERT_TRUE(settled());
    press("Find…");
    unplug();
    sim::Options other = quick();
    other.unit = 8; // With the same calibration.
    other.factoryDefects = 2;
    simulator = must(sim::Simulator::create(mono, other));
    plugIn();
    ASSERT_TRUE(
        eventually([&] { return notice("lost").contains("taken for another unit") && !bench->defects.reading(); }));
    EXPECT_THAT(bench->defects.markers(),
                testing::AllOf(testing::SizeIs(2), testing::Each(testing::Field(&DefectMarker::found, true))));
    EXPECT_EQ(bench->search.state(), SearchModel::State::Closed) << "its pixels would be the other unit's";
    EXPECT_FALSE(bench->history.stack().canUndo());
}

TEST_F(Defects, AClickFromBeforeTheTableWasReadIsStoredToo) {
    sim::Options options = quick();
    options.defectSaveTime = 200ms;
    start(mono, options);
    bench->defects.toggle({500, 300});
    window->storage().storeDefectTable();
    ASSERT_TRUE(eventually([&] { return notice("done").contains("acknowledged"); }));
    EXPECT_EQ(simulator->peek("saved defects", 0), 500);
}

TEST_F(Defects, AStoppedFrameIsTakenAwayWhenTheGeometryChanges) {
    startReady(mono);
    press("Stop");
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "ReverseX=on"), "test");
    ASSERT_TRUE(settled());
    EXPECT_EQ(window->view().frame(), nullptr);
}

TEST_F(Defects, BinningIsSaidToBeInTheWay) {
    startReady(mono);
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "BinningVertical=2"), "test");
    ASSERT_TRUE(settled() && eventually([&] { return window->view().frame()->height() == 1080; }));
    press("Mark defects");
    QTest::mouseClick(&window->view(), Qt::LeftButton, {}, positionOf({2000, 900}));
    EXPECT_THAT(bench->defects.markers(), testing::IsEmpty());
    press("Switch binning off");
    EXPECT_TRUE(eventually([&] { return live(0x10) == 0; }));
}

} // namespace

} // namespace camtune::test
