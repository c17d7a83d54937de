#pragma once

#include <QDockWidget>
#include <QMainWindow>
#include <map>

namespace camtune {

/// The panels to the right of the picture. They come in pages, of which one is shown at a time.
class SidePanels : public QObject {
    Q_OBJECT

public:
    enum class Page { None, Usual, Flat, Edge, Colour };

    explicit SidePanels(QMainWindow& window) : window_(window) {}

    void add(Page page, QDockWidget& dock);
    Page page() const { return page_; }
    void show(Page page);
    /// Returns to the page that the camera starts with.
    void goHome() { show(home_); }
    void setHome(Page home);

    /// The window's layout as it is with the usual page, since that is the one to keep.
    QByteArray state() const { return page_ == Page::Usual ? window_.saveState() : usualState_; }
    void restore(const QByteArray& state);

Q_SIGNALS:
    void pageChanged();

private:
    QMainWindow& window_;
    std::multimap<Page, QDockWidget*> docks_;
    std::vector<QDockWidget*> putAway_; ///< Those of the usual page that were open when it was left.
    QByteArray usualState_;
    Page page_ = Page::Usual;
    Page home_ = Page::Usual;
};

} // namespace camtune
