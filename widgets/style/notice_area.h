#pragma once

#include "widgets/style/notice_board.h"

#include <QScrollArea>

namespace camtune {

/// The most urgent notice, as a banner over the top of another widget, so that it neither blocks the user nor moves the
/// picture.
class NoticeArea : public QWidget {
    Q_OBJECT

public:
    NoticeArea(NoticeBoard& board, QWidget* over);

    /// While muted it shows nothing.
    void setMuted(bool muted);

Q_SIGNALS:
    void historyWanted();

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void place();

    NoticeBoard& board_;
    QWidget* card_ = nullptr;
    bool isMuted_ = false;
    int shownNumber_ = 0;
    int roomOfCard_ = 0;
};

/// Every notice, the newest first. Those that still stand have their buttons.
class NoticeHistory : public QScrollArea {
    Q_OBJECT

public:
    explicit NoticeHistory(NoticeBoard& board);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    NoticeBoard& board_;
};

} // namespace camtune
