#pragma once

#include "app/window/main_window.h"

#include <QStackedWidget>
#include <QTabBar>
#include <QTimer>
#include <QToolButton>

namespace camtune {

/// The top-level window. It holds a MainWindow and a Workbench for each camera, and shows nothing of its own while
/// there is only one.
class Desk : public QWidget {
    Q_OBJECT

public:
    explicit Desk(Preferences& preferences);
    ~Desk() override;

    int count() const { return static_cast<int>(seats_.size()); }
    Workbench& bench(int camera) const { return *seats_.at(camera).bench; }
    MainWindow& pane(int camera) const { return *seats_.at(camera).pane; }
    /// It becomes the present one.
    Workbench& addCamera();
    /// Connects to all of them, the first in the seat that there is. The first is then the present one.
    void open(std::span<const RigOptions> cameras);
    /// Leaves every camera in order, and asks nothing.
    void closeAtOnce();

protected:
    void closeEvent(QCloseEvent* event) override;
    /// A click on a picture makes its camera the present one.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Seat {
        std::unique_ptr<Workbench> bench;
        std::unique_ptr<MainWindow> pane; ///< It refers to the bench, and so goes first.
        int number = 0;                   ///< The user's name for it, which stays when others close.
    };

    QWidget* makeBar();
    void labelBar();
    /// Gives the seat a new pane, which goes on where its old one stands, if it has one.
    void makePane(int camera);
    /// Every text is made when its widget is, so the panes are made again around the same workbenches.
    void changeLanguage();
    QString nameOf(int camera) const;
    void askForCamera();
    void remove(const MainWindow* pane);
    void confirmLeavingFrom(int camera);
    void rememberCameras();
    void showNames();
    void arrange();
    void follow(const LiveView& leader);
    void compare();
    void showLinks();
    void fillMatchMenu(QMenu& menu);

    Preferences& preferences_;
    std::vector<Seat> seats_;
    QTabBar* tabs_ = new QTabBar;
    QToolButton* add_ = new QToolButton;
    QToolButton* sideBySide_ = new QToolButton;
    QToolButton* compare_ = new QToolButton;
    QToolButton* match_ = new QToolButton;
    QStackedWidget* stack_ = new QStackedWidget;
    QWidget* bar_;
    QTimer languageWait_; ///< Runs until no camera has work under way.
    int numbers_ = 0;
    bool following_ = false;
    bool isQuitting_ = false;
    bool finished_ = false;
};

} // namespace camtune
