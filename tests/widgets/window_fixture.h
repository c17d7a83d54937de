#pragma once

#include "app/window/main_window.h"
#include "core/sim/port_server.h"
#include "tests/support/bench.h"

#include <QTest>

namespace camtune::test {

/// Runs the event loop until the condition holds. False after a time that only a failure takes.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// The real window, connected through QSerialPort and a pseudo-terminal to a simulator that the test can look into.
class Window : public testing::Test {
protected:
    void TearDown() override;

    /// Returns once the settings have been read. The port is a link to the terminal, so that it can be plugged in
    /// again.
    void start(const QString& model, const sim::Options& options = freeRunning(), Access access = Access::ReadWrite);
    /// The fastest rate, for tests that are not about the wire's pace.
    static sim::Options quick();
    /// The window alone.
    void show();
    void connectTo(const RigOptions& options, const std::optional<SourcePlan>& source = std::nullopt);
    void plugIn();
    void unplug();

    template <class T>
    T& part(const QString& name = {}) const {
        T* found = window->findChild<T*>(name);
        if (!found)
            throw std::runtime_error("the window has no " + name.toStdString());
        return *found;
    }

    template <class T>
    T& controlOf(const QString& feature) const {
        return *part<FeatureRow>(feature).findChild<T*>();
    }

    /// By a click on its tab.
    void enter(Workspace workspace) const;
    void type(const QString& feature, const QString& text) const;
    void choose(const QString& feature, const QString& label) const;
    /// Waits for a visible, enabled button with this text, and clicks it.
    void press(const QString& text) const;
    /// The text of the question that is open, once it holds `part`.
    QString question(const QString& part = "?") const;
    /// Waits for the list of changes, and accepts it.
    void confirmStore() const;
    /// Each row of the open list of changes, as "Gain: 0 dB → 6 dB".
    QStringList listedChanges() const;
    QString notice(const QString& topic) const { return window->notices().textOn(topic); }
    [[nodiscard]] bool settled() const;

    int live(int index) const { return simulator->peek("live", index); }
    /// The colour on screen at a frame pixel.
    QRgb shownAt(QPoint pixel) const;
    QPoint positionOf(QPoint pixel) const;

    std::shared_ptr<sim::Simulator> simulator;
    std::unique_ptr<sim::PortServer> server;
    std::unique_ptr<Preferences> preferences;
    std::unique_ptr<Workbench> bench;
    std::unique_ptr<MainWindow> window;
    bool keepBaud = true; ///< For start(), since most tests choose the rate themselves.
};

/// Waits for a visible, enabled button with this text, and clicks it.
void pressIn(const QWidget& window, const QString& text);
/// The text of each visible label, one to a line.
QString textsOf(const QWidget& widget);
/// Waits for a file dialog, and answers it with this path.
void answerFileDialog(const QString& path);

/// With a form feed after each page.
QString pagesOfPdf(const QString& path);

/// Saves a screenshot, if CAMTUNE_TEST_SCREENSHOTS names a folder.
void keepPicture(QWidget& widget, const QString& name);

/// A move with the left button held.
void dragTo(QWidget& widget, QPointF position);

} // namespace camtune::test
