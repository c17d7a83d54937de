#include "tests/widgets/desk_fixture.h"

#include "app/common/languages.h"

#include <QLineEdit>
#include <QPointer>

namespace camtune::test {

QString screenshotFolder() {
    return qEnvironmentVariable("CAMTUNE_TEST_SCREENSHOTS");
}

void WholeWindow::SetUp() {
    desk.setWindowState(Qt::WindowNoState);
    desk.resize(1366, 768);
    desk.show();
}

void WholeWindow::TearDown() {
    chooseLanguage("en");
    installChosenLanguage();
    QSettings().clear();
}

void WholeWindow::open(const QString& model) {
    bench().open({model, "sim", {}, {}, {}, Access::ReadWrite, {}});
    ASSERT_TRUE(eventually([&] {
        return bench().options().camera == model && bench().session.canEdit() &&
               bench().features.settings()->complete && pane().view().frame();
    }));
}

void WholeWindow::speak(const QString& language) {
    const QPointer<MainWindow> before = &pane();
    part<QAction>("language_" + language).trigger();
    ASSERT_TRUE(eventually([&] { return before.isNull(); }));
}

void WholeWindow::type(const QString& feature, const QString& text) const {
    auto& field = *part<FeatureRow>(feature).findChild<QLineEdit*>();
    field.selectAll();
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

bool WholeWindow::idle() const {
    return eventually([&] { return pane().isIdle() && bench().gamma.isSettled(); });
}

} // namespace camtune::test
