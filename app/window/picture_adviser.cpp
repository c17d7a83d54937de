#include "app/window/picture_adviser.h"

namespace camtune {

PictureAdviser::PictureAdviser(const WindowContext& context) : context_(context) {
    connect(&timer_, &QTimer::timeout, this, &PictureAdviser::watch);
    timer_.start(200ms);
}

EmptyState* PictureAdviser::makeLine() {
    auto* line = new EmptyState(nullptr, EmptyState::Form::Line);
    const LiveFeed* feed = &context_.bench.feed;
    const auto follow = [this, line, feed] {
        if (feed->displayed().frame)
            return line->hide();
        explain(*line, EmptyState::Form::Line);
        // Without a parent it would be shown as a window of its own.
        if (line->parentWidget())
            line->show();
    };
    follow();
    connect(&timer_, &QTimer::timeout, line, follow);
    connect(feed, &LiveFeed::displayedChanged, line, follow);
    return line;
}

std::optional<Diagnosis> PictureAdviser::examine() {
    const Workbench& bench = context_.bench;
    const Settings* camera = bench.cameraOfPicture();
    // A device without settings, such as a bare grabber, says nothing of what its frames should be.
    if (camera && camera->description->listed.empty())
        camera = nullptr;
    const CaptureStatus status = bench.feed.status();
    if (std::exchange(received_, status.received) != status.received)
        longestPeriod_ = {};
    if (camera)
        longestPeriod_ = std::max(longestPeriod_, camera->framePeriod());
    // A long job may have settings in the camera that the window does not know of.
    if (bench.session.isBusy() ||
        (bench.session.description() && bench.session.status() != CameraSession::Status::Connected))
        return std::nullopt;
    const DisplayedFrame& displayed = bench.feed.displayed();
    return diagnose({camera, status, bench.feed.silence(), longestPeriod_, displayed.frame.get(),
                     displayed.frame ? &displayed.picture->histogram : nullptr});
}

void PictureAdviser::watch() {
    const std::optional<Diagnosis> found = examine();
    waitsForTrigger_ = found && found->cause == Diagnosis::Cause::Trigger;
    explain(context_.view.emptyState(), EmptyState::Form::Centred);

    if (const QString text = found ? found->text : QString(); std::exchange(suspected_, text) != text) {
        suspectedSince_ = Clock::now();
        posted_ = false;
        context_.notices.dismiss("trigger");
        context_.notices.dismiss("picture");
    }
    // Frames take a moment to follow a change, and a banner should not flash up meanwhile.
    if (found && !posted_ && (waitsForTrigger_ || Clock::now() > suspectedSince_ + 1s))
        post(*found);
}

void PictureAdviser::explain(EmptyState& empty, EmptyState::Form form) {
    LiveFeed* feed = &context_.bench.feed;
    const auto askToConnect = [this] { Q_EMIT connectDialogWanted(); };
    if (!feed->hasSource() && context_.bench.session.description())
        empty.explain(form == EmptyState::Form::Line
                          ? tr("No picture source.")
                          : tr("No picture source is chosen. Every setting works without one."),
                      tr("Choose a source…"), askToConnect);
    else if (!feed->hasSource())
        empty.offerToConnect(askToConnect);
    else if (feed->mode() == LiveFeed::Mode::Stopped)
        empty.explain(tr("The picture is stopped."), tr("Start the live picture"),
                      [feed] { feed->setMode(LiveFeed::Mode::Live); });
    else if (waitsForTrigger_)
        empty.explain(tr("Waiting for a trigger…"), feed->canTrigger() ? tr("Send a trigger") : QString(),
                      [feed] { feed->trigger(); });
    else
        empty.explain(tr("Waiting for the first frame…"));
}

void PictureAdviser::post(const Diagnosis& diagnosis) {
    using Cause = Diagnosis::Cause;
    const bool fault =
        diagnosis.cause == Cause::Stalled || diagnosis.cause == Cause::Grabber || diagnosis.cause == Cause::PacketLoss;
    Notice notice{
        fault ? Notice::Severity::Warning : Notice::Severity::Info, diagnosis.text, {}, Notice::Span::Condition};
    for (const Diagnosis::Remedy& remedy : diagnosis.remedies)
        if (context_.bench.session.canEdit() || remedy.cure == Diagnosis::Cure::SendPulse ||
            remedy.cure == Diagnosis::Cure::RestartSource || remedy.cure == Diagnosis::Cure::TuneLink)
            notice.remedies.push_back({remedy.label, [this, remedy] { apply(remedy); }});
    context_.notices.post(diagnosis.cause == Cause::Trigger ? "trigger" : "picture", notice);
    posted_ = true;
}

void PictureAdviser::apply(const Diagnosis::Remedy& remedy) {
    suspected_.clear();
    switch (remedy.cure) {
    case Diagnosis::Cure::SetFeatures: context_.bench.features.editTogether(remedy.settings, remedy.label); break;
    case Diagnosis::Cure::SendPulse: context_.bench.feed.trigger(); break;
    case Diagnosis::Cure::RestartSource: context_.bench.feed.restart(); break;
    case Diagnosis::Cure::AutoExposure: Q_EMIT autoExposureWanted(); break;
    case Diagnosis::Cure::TuneLink: Q_EMIT linkDialogWanted(); break;
    }
}

} // namespace camtune
