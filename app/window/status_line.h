#pragma once

#include "app/window/workbench.h"
#include "widgets/view/live_view.h"

#include <QStatusBar>

class QLabel;
class QProgressBar;
class QToolButton;

namespace camtune {

/// The pixel under the mouse, a long job's progress, and the state of picture and link.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    StatusLine(Workbench& bench, LiveView& view);

private:
    void showPixel();
    void showRates();
    void showCamera();
    void showJob(const QString& label);

    Workbench& bench_;
    LiveView& view_;
    QLabel* pixel_;
    QLabel* job_;
    QProgressBar* progress_;
    QToolButton* cancel_;
    QLabel* picture_;
    QLabel* rates_;
    QLabel* camera_;
    /// The counts of the last few seconds, the oldest first.
    std::deque<std::pair<TimePoint, FeedCounts>> counts_;
};

} // namespace camtune
