#include "app/window/status_line.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/elided_label.h"

#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace camtune {

StatusLine::StatusLine(Workbench& bench, LiveView& view)
    : bench_(bench), view_(view), pixel_(new ElidedLabel), job_(plainLabel()), progress_(new QProgressBar),
      cancel_(new QToolButton), picture_(plainLabel()), rates_(plainLabel()), camera_(plainLabel()) {
    setSizeGripEnabled(false);
    pixel_->setObjectName("readout");
    pixel_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    camera_->setObjectName("cameraRates");
    progress_->setTextVisible(false);
    progress_->setFixedWidth(120);
    cancel_->setText(tr("Cancel"));
    cancel_->setStyleSheet("padding: 0 6px");
    addPermanentWidget(pixel_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{job_, progress_, cancel_, picture_, rates_, camera_})
        addPermanentWidget(widget);

    connect(&view, &LiveView::hoverChanged, this, &StatusLine::showPixel);
    connect(&view, &LiveView::viewChanged, this, &StatusLine::showPixel);
    connect(&bench.feed, &LiveFeed::displayedChanged, this, &StatusLine::showPixel);
    connect(&bench.session, &CameraSession::stateChanged, this, &StatusLine::showCamera);
    connect(&bench.session, &CameraSession::statusChanged, this, &StatusLine::showCamera);
    connect(&bench.session, &CameraSession::longJobChanged, this, &StatusLine::showJob);
    connect(&bench.session, &CameraSession::progressed, this, [this](int done, int total) {
        // After the last step there is more to do, of unknown length.
        progress_->setRange(0, done < total ? total : 0);
        progress_->setValue(done);
    });
    connect(cancel_, &QToolButton::clicked, &bench.runner, &ProcedureRunner::cancel);
    connect(cancel_, &QToolButton::clicked, &bench.session, &CameraSession::cancel);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &StatusLine::showRates);
    timer->start(500ms);
    showJob({});
}

void StatusLine::showJob(const QString& label) {
    job_->setText(label);
    progress_->setRange(0, 0);
    for (QWidget* widget : std::initializer_list<QWidget*>{job_, progress_, cancel_})
        widget->setVisible(!label.isEmpty());
}

void StatusLine::showPixel() {
    const FramePtr& frame = view_.frame();
    picture_->setText(!frame ? QString()
                             : QString("%1 × %2  %3  ·  %4 %")
                                   .arg(frame->width())
                                   .arg(frame->height())
                                   .arg(frame->format().name())
                                   .arg(qRound(view_.transform().scale() * 100)));
    const auto pixel = view_.hoveredPixel();
    if (!pixel) {
        pixel_->clear();
        return;
    }
    QStringList parts{tr("Pixel %1, %2").arg(pixel->x()).arg(pixel->y())};
    if (const auto geometry = bench_.features.geometryFor(frame->layout.size);
        geometry && bench_.session.description()) {
        const SensorPoint point = geometry->toSensor(*pixel);
        parts << tr("sensor %1, %2").arg(point.x).arg(point.y);
    }
    const QStringList channels = frame->format().channelNames();
    int channel = frame->format().channelAt(pixel->x(), pixel->y());
    for (const Sample sample : frame->pixel(pixel->x(), pixel->y()))
        parts << channels.at(channel++) + " = " + QString::number(sample);
    pixel_->setText(parts.join("  ·  "));
}

void StatusLine::showRates() {
    constexpr std::size_t samplesKept = 9;
    const FeedCounts now = bench_.feed.counts();
    const bool live = bench_.feed.mode() == LiveFeed::Mode::Live && now.received > 0;
    if (!live || (!counts_.empty() && now.received < counts_.back().second.received))
        counts_.clear();
    if (!live) {
        rates_->setText(bench_.feed.hasSource() && bench_.feed.mode() == LiveFeed::Mode::Stopped ? tr("Stopped")
                                                                                                 : QString());
        return;
    }
    counts_.emplace_back(Clock::now(), now);
    if (counts_.size() > samplesKept)
        counts_.pop_front();
    if (counts_.size() < 2)
        return;
    const auto& [since, before] = counts_.front();
    const auto rate = [seconds = toSeconds(Clock::now() - since)](std::uint64_t count, int decimals) {
        return shownFixed(static_cast<double>(count) / seconds, decimals);
    };
    const PacketReport packets = bench_.feed.status().packets.value_or(PacketReport());
    const QString ofPackets =
        packets.lostPackets + packets.resentPackets == 0
            ? QString()
            : "  ·  " + tr("packets: %1 lost, %2 resent").arg(packets.lostPackets).arg(packets.resentPackets);
    const std::uint64_t lost = bench_.feed.status().packets ? packets.lostFrames : now.lost;
    rates_->setText((bench_.isLineScan()
                         ? tr("%1 lines/s received, %2 frames lost").arg(rate(now.lines - before.lines, 0))
                         : tr("%1 fps received, %2 drawn, %3 lost")
                               .arg(rate(now.received - before.received, 1), rate(now.drawn - before.drawn, 1)))
                        .arg(lost) +
                    ofPackets);
}

void StatusLine::showCamera() {
    const CameraSession& session = bench_.session;
    QStringList parts;
    if (session.status() == CameraSession::Status::Connected) {
        const Settings& settings = *session.state().settings;
        if (const auto lines = settings.valueOf(Known::acquisitionResultingLineRate); lines > 0)
            parts << tr("Camera up to %1 lines/s").arg(shownNumber(*lines, 0));
        else if (const auto rate = settings.valueOf(Known::acquisitionResultingFrameRate); rate > 0)
            parts << tr("Camera up to %1 fps").arg(shownNumber(*rate, *rate < 1 ? 2 : 1));
        if (const auto baud = session.state().baud)
            parts << tr("%1 baud").arg(bitsPerSecond(*baud));
    }
    camera_->setText(parts.join("  ·  "));
}

} // namespace camtune
