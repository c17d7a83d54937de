#include "app/window/side_panels.h"

namespace camtune {

void SidePanels::add(Page page, QDockWidget& dock) {
    docks_.emplace(page, &dock);
    if (page == Page::Usual)
        return;
    dock.hide();
    dock.toggleViewAction()->setVisible(false);
}

void SidePanels::show(Page page) {
    if (page == page_)
        return;
    if (page_ == Page::Usual)
        usualState_ = window_.saveState();
    int width = 340;
    for (const auto& [own, dock] : docks_) {
        if (dock->isHidden() || own == page)
            continue;
        if (page_ == Page::Usual)
            putAway_.push_back(dock);
        width = dock->isVisible() ? dock->width() : width;
        dock->hide();
    }
    if (page == Page::Usual)
        std::ranges::for_each(std::exchange(putAway_, {}), &QWidget::show);
    for (const auto& [own, dock] : docks_) {
        if (own == page && page != Page::Usual) {
            dock->show();
            window_.resizeDocks({dock}, {width}, Qt::Horizontal);
        }
    }
    page_ = page;
    Q_EMIT pageChanged();
}

void SidePanels::setHome(Page home) {
    if (std::exchange(home_, home) == page_)
        goHome();
}

void SidePanels::restore(const QByteArray& state) {
    const Page wanted = page_;
    show(Page::Usual);
    window_.restoreState(state);
    show(wanted);
}

} // namespace camtune
