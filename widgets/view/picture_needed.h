#pragma once

#include "core/capture/live_feed.h"

#include <QWidget>

class QAction;

namespace camtune {

/// A line for a panel that works on the picture. While there is none it says why, with the button that brings one.
class PictureNeeded : public QWidget {
    Q_OBJECT

public:
    PictureNeeded(LiveFeed& feed, QAction& connectCamera, QAction& goLive);
};

} // namespace camtune
