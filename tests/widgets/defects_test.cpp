#include "core/imaging/outlier.h"
#include "tests/widgets/window_fixture.h"
#include "widgets/defects/import_dialog.h"
#include "widgets/defects/search_dialog.h"

#include <QAction>
#include <QDialogButtonBox>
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
        ASSERT_TRUE(eventually([&] { return !bench->defects.reading() && window->view().frame(); }));
    }

    std::vector<sim::BadPixel> badPixels() const {
        return simulator->withDevice([](const sim::Device& device) { return device.badPixels(); });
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
        part<SearchDialog>().findChild<QSpinBox*>()->setValue(3);
        press("Search");
        press(QString("Mark %1").arg(found));
        ASSERT_TRUE(settled() && eventually([&] { return !window->findChild<SearchDialog*>(); }));
    }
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
    auto& dialog = part<SearchDialog>();
    dialog.findChild<QSpinBox*>()->setValue(2);
    press("Search");
    ASSERT_TRUE(eventually([&] { return textsOf(dialog).contains("Found: 198. Frames averaged: 2. Free slots: 4."); }))
        << textsOf(dialog).toStdString();
    QTest::keyClick(dialog.findChild<QSlider*>(), Qt::Key_End);
    EXPECT_EQ(dialog.findChild<QTreeWidget*>()->topLevelItemCount(), 0)
        << "245 counts over a noise of 2 are far from 512 σ";
    QTest::keyClick(dialog.findChild<QSlider*>(), Qt::Key_Home);
    EXPECT_GE(dialog.findChild<QTreeWidget*>()->topLevelItemCount(), 198);
    press("Mark 4");
    ASSERT_TRUE(settled());
    EXPECT_EQ(bench->defects.freeSlots(), 0);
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
    EXPECT_EQ(slot(0), factory);
    EXPECT_FALSE(bench->history.stack().canUndo());
}

TEST_F(Defects, AnotherUnitOnThePortKeepsItsOwnTable) {
    startReady(mono);
    bench->defects.toggle({500, 300});
    ASSERT_TRUE(settled());
    server.reset();
    sim::Options other = quick();
    other.unit = 8; // With the same calibration.
    other.factoryDefects = 2;
    simulator = must(sim::Simulator::create(mono, other));
    plugIn();
    ASSERT_TRUE(eventually([&] { return notice("lost").contains("taken for another unit"); }));
    EXPECT_THAT(bench->defects.markers(),
                testing::AllOf(testing::SizeIs(2), testing::Each(testing::Field(&DefectMarker::found, true))));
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
