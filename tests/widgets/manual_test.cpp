#include "tests/widgets/window_fixture.h"
#include "widgets/manual/manual_page.h"
#include "widgets/manual/manual_window.h"
#include "widgets/style/theme.h"

#include <QAction>
#include <QDirIterator>
#include <QImageReader>
#include <QLineEdit>
#include <QScopeGuard>
#include <QScrollBar>
#include <QTextBlock>

namespace camtune::test {
namespace {

class Manual : public Window {
protected:
    void SetUp() override {
        const QByteArray filler = QByteArray("Some words.\n\n").repeated(60);
        scratchFile("README.md", "# Contents\n\n" + filler +
                                     "See [the curve](more/gamma.md#the-cube-file-2), "
                                     "[nothing](gone.md) and [the code](../core).\n\n" +
                                     filler);
        QDir().mkpath(scratchPath("more"));
        scratchFile("more/gamma.md", "# Gamma\n\n![](../wide.png)\n\n| Step | Level |\n|---|---|\n| 1 | needle |\n\n" +
                                         filler + "## The `.cube` file (2)\n\nA needle.\n\n" + filler);
        QImage wide(3000, 600, QImage::Format_RGB32);
        wide.fill(Qt::red);
        wide.save(scratchPath("wide.png"));
        show();
        manual = new ManualWindow(window.get(), QDir(scratchPath({})));
        manual->show();
        manual->open();
    }

    ManualView& view() const { return part<ManualView>(); }

    void clickOn(const QString& words) const {
        QTextCursor cursor = view().document()->find(words);
        cursor.setPosition(cursor.selectionStart() + 2);
        view().setTextCursor(cursor);
        QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, view().cursorRect().center());
    }

    bool isInView(const QString& words) const {
        return view().viewport()->rect().intersects(view().cursorRect(view().document()->find(words)));
    }

    ManualWindow* manual = nullptr;
};

TEST_F(Manual, LinksLeadToTheirHeadingAndBackReturnsToThePlace) {
    clickOn("the curve");
    EXPECT_THAT(manual->windowTitle(), Says("Gamma"));
    EXPECT_TRUE(isInView("The .cube file"));
    press("Back");
    EXPECT_TRUE(isInView("the curve"));
    press("Go forward");
    EXPECT_TRUE(isInView("The .cube file"));
    press("Contents");
    EXPECT_TRUE(isInView("Contents"));
    clickOn("nothing");
    EXPECT_THAT(view().toPlainText(), testing::AllOf(Says("is missing"), Says(scratchPath("gone.md"))));
    press("Back");
    clickOn("the code");
    EXPECT_THAT(view().toPlainText(), Says("core is a part of CamTune's source code"));
}

TEST_F(Manual, APictureFitsTheWindowAtAnyWidth) {
    manual->open("more/gamma.md");
    for (const int width : {1000, 640}) {
        manual->resize(width, 600);
        ASSERT_TRUE(eventually([&] { return view().width() == width; }));
        const QImage shown = view().viewport()->grab().toImage();
        EXPECT_EQ(shown.pixelColor(width - 100, 130), Qt::red);
        EXPECT_NE(shown.pixelColor(shown.width() - 5, 130), Qt::red);
        EXPECT_EQ(view().horizontalScrollBar()->maximum(), 0);
    }
}

TEST_F(Manual, FindGoesThroughTablesAndRoundTheEnd) {
    manual->open("more/gamma.md");
    auto& field = *manual->findChild<QLineEdit*>();
    QTest::keyClicks(&field, "NEEDLE");
    EXPECT_TRUE(view().textCursor().currentTable());
    QTest::keyClick(&field, Qt::Key_Return);
    EXPECT_TRUE(isInView("A needle"));
    press("Find next");
    EXPECT_TRUE(view().textCursor().currentTable());
    EXPECT_THAT(textsOf(*manual), testing::Not(Says("Not on this page")));
    QTest::keyClicks(&field, "s");
    EXPECT_THAT(textsOf(*manual), Says("Not on this page"));
}

TEST_F(Manual, LinksFollowTheTheme) {
    const auto putBack = qScopeGuard([] { applyTheme(Shade::Dark); });
    const auto linkColour = [&] { return view().document()->find("the curve").charFormat().foreground().color(); };
    const QColor inTheDark = linkColour();
    applyTheme(Shade::Light);
    EXPECT_TRUE(eventually([&] { return linkColour() == theme().accent; }));
    EXPECT_NE(linkColour(), inTheDark);
}

TEST_F(Window, F1OpensTheContentsOfTheCheckoutsManualInOneWindow) {
    show();
    EXPECT_EQ(part<QAction>("manual").shortcut(), QKeySequence(Qt::Key_F1));
    part<QAction>("manual").trigger();
    part<QAction>("manual").trigger();
    EXPECT_EQ(window->findChildren<ManualWindow*>().size(), 1);
    EXPECT_EQ(part<ManualView>().page().toLocalFile(), QDir(sourcePath("docs")).canonicalPath() + "/README.md");
}

TEST(ManualPages, EveryRelativeLinkAnchorAndPictureResolves) {
    QStringList paths{sourcePath("README.md"), sourcePath("CONTRIBUTING.md")};
    for (QDirIterator files(sourcePath("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        paths << files.next();
    std::map<QString, QTextDocument> pages;
    for (const QString& path : paths)
        setManualPage(pages[QDir::cleanPath(path)], contentOf(path));

    int checked = 0;
    for (auto& [path, page] : pages) {
        for (const QTextCursor& run : runsOf(page)) {
            const QTextCharFormat format = run.charFormat();
            for (const QString& link : {format.anchorHref(), format.toImageFormat().name()}) {
                if (link.isEmpty() || !QUrl(link).isRelative())
                    continue;
                ++checked;
                const QUrl target = QUrl::fromLocalFile(path).resolved(QUrl(link));
                const auto other = pages.find(target.toLocalFile());
                const bool resolves = link != format.anchorHref() ? QImageReader(target.toLocalFile()).canRead()
                                      : target.hasFragment()
                                          ? other != pages.end() && findAnchor(other->second, target.fragment())
                                          : QFileInfo::exists(target.toLocalFile());
                EXPECT_TRUE(resolves) << path.toStdString() << ": " << link.toStdString();
                const auto isForDevelopers = [](const QString& own) { return own.contains("/docs/development/"); };
                EXPECT_FALSE(isForDevelopers(target.path()) && path.contains("/docs/") && !isForDevelopers(path))
                    << "F1 must not lead there: " << path.toStdString();
            }
        }
    }
    EXPECT_GT(checked, 100);
}

} // namespace
} // namespace camtune::test
