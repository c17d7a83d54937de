#include "tests/widgets/window_fixture.h"

#include <QAccessible>
#include <QAction>
#include <QFile>
#include <QProcess>
#include <set>

namespace camtune::test {
namespace {

TEST_F(Window, FromTheFactorysBlackScreenToAReportByTheBannersAlone) {
    sim::Options factory;
    factory.baud = 115200;
    start(colour, factory);
    bench->features.editTogether(assignmentsOf(*bench->session.description(), "Height=400"), "test");
    press("Switch to free-run");
    press("Set the exposure");
    ASSERT_TRUE(eventually([&] { return notice("done").contains("% of full scale"); }));
    EXPECT_GT(live(0x20) | live(0x21) << 8 | live(0x22) << 16, 5000);
    part<QAction>("check").trigger();
    ASSERT_TRUE(eventually([&] { return textsOf(*window).count("Passed") == 5; }));
    EXPECT_GT(window->view().picture().histogram.percentile(0.5), 0.25) << "the check's last, dark frame is gone";
    press("Close");

    // The check is of the unit, and so outlasts its being unplugged.
    unplug();
    ASSERT_TRUE(eventually([&] { return !bench->session.canEdit(); }));
    plugIn();
    ASSERT_TRUE(eventually([&] { return bench->session.canEdit(); }));
    const QString path = scratchPath("Prüfung 検査/a b.pdf");
    window->setUp().saveReport(path, "Line <3>", "<b>bold</b> &amp; =1+1\nPrüfung");
    ASSERT_TRUE(eventually([&] { return QFile::exists(path); }));
    QProcess reader;
    reader.start("pdftotext", {"-layout", path, "-"});
    ASSERT_TRUE(reader.waitForFinished());
    const QString text = QString(reader.readAll());
    for (const char* part :
         {"STC-SPC881PCL", "Line <3>", "<b>bold</b> &amp; =1+1", "Prüfung", "Height 400 px default 2160 px",
          "Trigger mode Off", "Black level", "Slots in use: 0 of 256", "Passed", "not stored", "Signature"})
        EXPECT_THAT(text.simplified(), Says(part));
    if (const QString folder = qEnvironmentVariable("CAMTUNE_TEST_SCREENSHOTS"); !folder.isEmpty())
        QFile::copy(path, folder + "/report.pdf");
}

TEST_F(Window, AProcedureEndsOnlyWhenTheViewShowsALaterFrameThanItsOwn) {
    start(colour, quick());
    ASSERT_TRUE(eventually([&] { return window->view().frame() != nullptr; }));
    std::optional<std::int64_t> framesLater;
    bench->runner.run<FramePtr>(
        "test",
        [](const ProcedureContext& context) {
            return FrameReader::open(context).and_then([](FrameReader own) { return own.next(); });
        },
        [&](const Result<FramePtr>& last) {
            ASSERT_NE(window->view().frame(), nullptr) << "no fresh frame came in time";
            framesLater = static_cast<std::int64_t>(window->view().frame()->number - must(last)->number);
        });
    ASSERT_TRUE(eventually([&] { return framesLater.has_value(); }));
    EXPECT_GE(framesLater, 3) << "one frame may have been on the cable, and one under exposure";
}

TEST_F(Window, EveryControlHasANameAndItFitsASmallScreen) {
    start(colour, quick());
    part<FeaturePanel>().setLevel(Level::Guru);
    part<QAction>("measure").trigger();
    enter(Workspace::Tone);
    press("Sliders");
    EXPECT_LE(window->minimumSizeHint().width(), 1366);
    EXPECT_LE(window->minimumSizeHint().height(), 700) << "768, less a title bar and a panel";
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy() &&
            !widget->inherits("QScrollArea") && !widget->inherits("QTabBar")) {
            EXPECT_NE(QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name) + widget->accessibleName(),
                      "")
                << widget->metaObject()->className();
        }
    }
    std::set<QKeySequence> shortcuts;
    for (const QAction* action : window->findChildren<QAction*>())
        EXPECT_TRUE(action->shortcut().isEmpty() || shortcuts.insert(action->shortcut()).second)
            << action->text().toStdString();
}

} // namespace

} // namespace camtune::test
