#include "tests/widgets/window_fixture.h"

#include "core/sim/sim_source.h"
#include "widgets/features/difference_dialog.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QTreeWidget>

namespace camtune::test {

bool eventually(const std::function<bool()>& condition) {
    constexpr int patienceMs = 60'000;
    return QTest::qWaitFor(condition, patienceMs);
}

QString pagesOfPdf(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {path, "-"});
    return reader.waitForFinished() ? reader.readAll() : QString();
}

void keepPicture(QWidget& widget, const QString& name) {
    QCoreApplication::sendPostedEvents();
    if (const QString folder = qEnvironmentVariable("CAMTUNE_TEST_SCREENSHOTS"); !folder.isEmpty())
        widget.grab().save(folder + '/' + name + ".png");
}

void dragTo(QWidget& widget, QPointF position) {
    QMouseEvent move(QEvent::MouseMove, position, widget.mapToGlobal(position), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &move);
}

sim::Options Window::quick() {
    sim::Options options = freeRunning();
    options.baud = 115200;
    return options;
}

void Window::plugIn() {
    server = must(sim::PortServer::start(simulator));
    QFile::remove(scratchPath("port"));
    QFile::link(server->path(), scratchPath("port"));
}

void Window::unplug() {
    // The link goes first, since another test may get the terminal's name.
    QFile::remove(scratchPath("port"));
    server.reset();
}

void Window::start(const QString& model, const sim::Options& options, Access access) {
    simulator = must(sim::Simulator::create(model, options));
    plugIn();
    show();
    connectTo({model, scratchPath("port"), {}, {}, {}, access, {}, {}, {}, keepBaud},
              SourcePlan{[camera = simulator]() -> Result<SourcePtr> { return sim::openSimSource(camera); }, false});
}

void Window::show() {
    preferences = std::make_unique<Preferences>();
    bench = std::make_unique<Workbench>();
    window = std::make_unique<MainWindow>(*bench, *preferences);
    window->resize(1366, 768);
    window->show();
}

void Window::connectTo(const RigOptions& options, const std::optional<SourcePlan>& source) {
    bench->open(options, source);
    const auto connected = [&] { return bench->session.status() == CameraSession::Status::Connected; };
    const auto givenUp = [&] { return bench->session.status() == CameraSession::Status::Closed; };
    if (!eventually([&] { return connected() || givenUp(); }) || !connected())
        throw std::runtime_error("not connected: " + notice("link").toStdString());
}

void Window::TearDown() {
    if (window)
        keepPicture(*window, testing::UnitTest::GetInstance()->current_test_info()->name());
    window.reset();
    bench.reset();
    QSettings().clear();
    if (simulator) {
        const sim::Conduct conduct = simulator->withDevice([](const sim::Device& device) { return device.conduct; });
        EXPECT_EQ(conduct.reservedWrites + conduct.forbiddenStates, 0);
    }
}

void Window::enter(Workspace workspace) const {
    QTest::mouseClick(part<WorkspaceBar>().widgetForAction(window->action(actionOf(workspace))), Qt::LeftButton);
}

void Window::type(const QString& feature, const QString& text) const {
    auto& field = controlOf<QLineEdit>(feature);
    field.selectAll();
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

void Window::choose(const QString& feature, const QString& label) const {
    auto& box = controlOf<QComboBox>(feature);
    Q_EMIT box.activated(box.findText(label));
}

void Window::press(const QString& text) const {
    pressIn(*window, text);
}

void pressIn(const QWidget& window, const QString& text) {
    QAbstractButton* found = nullptr;
    const auto find = [&] {
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>())
            if (button->text().remove('&') == text && button->property("role") != "heading" &&
                button->property("role") != "workspace" && button->isVisible() && button->isEnabled())
                found = button;
        return found != nullptr;
    };
    if (!eventually(find))
        throw std::runtime_error("no button " + text.toStdString());
    QTest::mouseClick(found, Qt::LeftButton);
}

QString textsOf(const QWidget& widget) {
    QStringList texts;
    for (const QLabel* label : widget.findChildren<QLabel*>())
        if (label->isVisibleTo(&widget))
            texts << label->text();
    return texts.join('\n');
}

void answerFileDialog(const QString& path) {
    const auto open = [] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()); };
    if (!eventually([&] { return open() != nullptr; }))
        throw std::runtime_error("no file dialog");
    open()->findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog*>(open())->accept();
}

QString Window::question(const QString& part) const {
    const auto shown = [this] {
        const QList<QMessageBox*> boxes = window->findChildren<QMessageBox*>();
        const auto found = std::ranges::find_if(boxes, &QWidget::isVisible);
        return found == boxes.end() ? QString() : (*found)->text().replace(QChar::Nbsp, ' ');
    };
    return eventually([&] { return shown().contains(part); }) ? shown() : QString();
}

QStringList Window::listedChanges() const {
    const QTreeWidget* list = nullptr;
    QStringList rows;
    if (!eventually([&] {
            for (const DifferenceDialog* dialog : window->findChildren<DifferenceDialog*>())
                if (dialog->isVisible())
                    list = dialog->findChild<QTreeWidget*>();
            return list != nullptr;
        }))
        return rows;
    for (int row = 0; row < list->topLevelItemCount(); ++row) {
        const QTreeWidgetItem& item = *list->topLevelItem(row);
        rows << item.text(0) + ": " + item.text(1) + " → " + item.text(2);
    }
    return rows;
}

void Window::confirmStore() const {
    const auto open = [this] {
        const QList<DifferenceDialog*> dialogs = window->findChildren<DifferenceDialog*>();
        return !dialogs.empty() && dialogs.back()->isVisible() ? dialogs.back() : nullptr;
    };
    ASSERT_TRUE(eventually([&] { return open() != nullptr; }));
    pressIn(*open(), "Store");
}

bool Window::settled() const {
    const auto done = std::make_shared<bool>(false);
    bench->session.afterJobs([done](const Result<>&) { *done = true; });
    // The end of one job may start the next.
    return eventually([&] { return *done && !bench->session.isAwaited() && bench->gamma.isSettled(); });
}

QPoint Window::positionOf(QPoint pixel) const {
    return window->view().transform().toWidget(QPointF(pixel) + QPointF(0.5, 0.5)).toPoint();
}

QRgb Window::shownAt(QPoint pixel) const {
    return window->view().grab({positionOf(pixel), QSize(1, 1)}).toImage().pixel(0, 0);
}

} // namespace camtune::test
