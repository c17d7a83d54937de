#include "widgets/style/focus_keeper.h"

#include <QApplication>
#include <QKeyEvent>

namespace camtune {

FocusKeeper::FocusKeeper() {
    qApp->installEventFilter(this);
}

bool FocusKeeper::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        isTabbing_ = key == Qt::Key_Tab || key == Qt::Key_Backtab;
    } else if (event->type() == QEvent::KeyRelease || event->type() == QEvent::MouseButtonPress) {
        isTabbing_ = false;
    }
    return false;
}

} // namespace camtune
