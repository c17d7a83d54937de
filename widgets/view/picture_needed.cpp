#include "widgets/view/picture_needed.h"

#include "widgets/style/controls.h"

#include <QAction>
#include <QPushButton>

namespace camtune {

PictureNeeded::PictureNeeded(LiveFeed& feed, QAction& connectCamera, QAction& goLive) {
    QLabel* reason = plainLabel({}, "dim");
    auto* cure = new QPushButton;
    cure->setStyleSheet("padding: 1px 9px");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(reason);
    row->addWidget(cure);
    row->addStretch();

    const auto follow = [this, &feed, reason, cure] {
        const bool stopped = feed.mode() == LiveFeed::Mode::Stopped;
        reason->setText(!feed.hasSource() ? tr("No picture source.")
                        : stopped         ? tr("Stopped.")
                                          : tr("Waiting for the first frame…"));
        cure->setText(feed.hasSource() ? tr("Start the picture") : tr("Connect…"));
        cure->setHidden(feed.hasSource() && !stopped);
        // Without a parent it would be shown as a window of its own.
        if (parentWidget() || feed.displayed().frame)
            setHidden(feed.displayed().frame != nullptr);
    };
    follow();
    connect(&feed, &LiveFeed::modeChanged, this, follow);
    connect(&feed, &LiveFeed::displayedChanged, this, follow);
    connect(&goLive, &QAction::changed, this, follow);
    connect(cure, &QPushButton::clicked, this,
            [&feed, &connectCamera, &goLive] { (feed.hasSource() ? goLive : connectCamera).trigger(); });
}

} // namespace camtune
