#include "app/window/adviser.h"

#include "core/model/plain_words.h"

namespace camtune {

using Severity = Notice::Severity;
using Span = Notice::Span;

Adviser::Adviser(const WindowContext& context) : bench_(context.bench), notices_(context.notices) {
    const Workbench& bench = bench_;
    const CameraSession* session = &bench.session;
    notices_.setWording([session](const QString& text) {
        return session->description() ? withLabels(*session->description(), text) : text;
    });
    connect(&bench, &Workbench::opened, &notices_, &NoticeBoard::dismissAll);
    connect(&bench, &Workbench::closed, &notices_, &NoticeBoard::dismissAll);
    connect(&bench, &Workbench::openingFailed, this, &Adviser::explainFailedConnection);
    connect(session, &CameraSession::connectionFailed, this, &Adviser::explainFailedConnection);
    connect(session, &CameraSession::statusChanged, this, &Adviser::statusChanged);
    connect(session, &CameraSession::jobAsked, &notices_, &NoticeBoard::dismissOutcomes);
    connect(&bench.lost, &LostSettings::changed, this, &Adviser::offerToPutBack);
    connect(&bench.operations, &OperationRunner::advanced, this, &Adviser::showInstruction);
    connect(session, &CameraSession::stateChanged, this, &Adviser::offerToSettle);
    connect(session, &CameraSession::descriptionChanged, this, &Adviser::offerToSettle);
    connect(session, &CameraSession::warned, this, [this](const QString& message) {
        notices_.post("warning", {Severity::Warning, message});
    });
    connect(session, &CameraSession::connectionLost, this, &Adviser::explainLostConnection);
    connect(session, &CameraSession::failed, this, [this](const Error& error) {
        if (bench_.session.status() != CameraSession::Status::Reconnecting)
            notices_.post("failure",
                          {error.kind == ErrorKind::Cancelled ? Severity::Warning : Severity::Error, error.message});
    });
    connect(session, &CameraSession::backupSaved, this, [this](const QString& path) {
        notices_.post("backup", {Severity::Done, tr("Saved a backup first: %1").arg(path)});
    });
    connect(&bench.features, &FeatureModel::adjusted, this, [this](const QString& message) {
        notices_.post("adjusted", {Severity::Done, message});
    });
    connect(&bench.features, &FeatureModel::othersChanged, this, [this](const QString& message) {
        notices_.post("adjusted", {Severity::Info, message, {{tr("Undo"), [this] { bench_.history.undo(); }}}});
    });
    // Its Undo would take back something else by then.
    connect(&bench.history.stack(), &QUndoStack::canRedoChanged, this, [this](bool undone) {
        if (undone)
            notices_.dismiss("adjusted");
    });
    connect(&bench.features, &FeatureModel::warned, this, [this](const QString& message) {
        notices_.post("warning", {Severity::Warning, message});
    });
    connect(&bench.feed, &LiveFeed::failed, this, &Adviser::explainFailedSource);
    connect(&bench.feed, &LiveFeed::modeChanged, this, [this] {
        if (bench_.feed.mode() == LiveFeed::Mode::Stopped || notices_.textOn("source").isEmpty())
            return;
        // The settings may have warned of the same cause.
        if (notices_.textOn("warning").contains(notices_.textOn("source")))
            notices_.dismiss("warning");
        notices_.dismiss("source");
    });
    offerToSettle();
    offerToPutBack();
}

void Adviser::welcome() {
    if (bench_.isSimulated() && bench_.session.description())
        notices_.post("simulation", {Severity::Info,
                                     tr("This is a simulated camera, on which you can try everything."),
                                     {{tr("Connect a camera…"), [this] { Q_EMIT realCameraWanted(); }},
                                      {tr("Search for cameras…"), [this] { Q_EMIT searchWanted(); }},
                                      {tr("Tutorial"), [this] { Q_EMIT tutorialWanted(); }}}});
}

void Adviser::continueFrom(const Adviser& other) {
    if (!other.notices_.textOn("source").isEmpty())
        explainFailedSource(other.ofSource_);
    if (other.notices_.textOn("link").isEmpty())
        return;
    bench_.session.status() == CameraSession::Status::Reconnecting ? explainLostConnection(other.ofLink_)
                                                                   : explainFailedConnection(other.ofLink_);
}

void Adviser::explainFailedSource(const Error& error) {
    ofSource_ = error;
    notices_.post("source", {Severity::Error,
                             error.message,
                             {{tr("Try again"), [this] { bench_.feed.setMode(LiveFeed::Mode::Live); }},
                              {tr("Connect…"), [this] { Q_EMIT connectDialogWanted(); }}},
                             Span::Condition});
}

void Adviser::offerSearch(Notice& notice) {
    if (bench_.options().source.startsWith("aravis:") && bench_.options().port == noneName)
        notice.remedies.push_back({tr("Search for cameras…"), [this] { Q_EMIT searchWanted(); }});
}

void Adviser::explainLostConnection(const Error& error) {
    ofLink_ = error;
    notices_.dismiss("failure");
    Notice notice{Severity::Error,
                  error.message + ' ' + tr("CamTune reconnects by itself when the camera is back."),
                  {},
                  Span::Condition};
    offerSearch(notice);
    notices_.post("link", notice);
}

void Adviser::explainFailedConnection(const Error& error) {
    ofLink_ = error;
    Notice notice{Severity::Error,
                  error.message,
                  {{tr("Try again"), [this] { bench_.open(bench_.options()); }},
                   {tr("Connect…"), [this] { Q_EMIT connectDialogWanted(); }}},
                  Span::Condition};
    offerSearch(notice);
    notices_.post("link", notice);
}

void Adviser::statusChanged() {
    if (bench_.session.status() != CameraSession::Status::Connected)
        return;
    // A picture that has failed while the camera was away comes back with it.
    if (!notices_.textOn("link").isEmpty() && !notices_.textOn("source").isEmpty())
        bench_.feed.setMode(LiveFeed::Mode::Live);
    notices_.dismiss("link");
}

void Adviser::showInstruction() {
    OperationRunner* runner = &bench_.operations;
    if (!runner->isPaused())
        return notices_.dismiss("instruction");
    // It stands above all that the camera's going and coming brings.
    Notice notice{Severity::Request, runner->instruction(), {}, Span::Condition, [runner] { runner->stop(); }};
    if (notice.text.isEmpty())
        notice.text = tr("Waiting for the camera…");
    else
        notice.remedies.push_back({tr("Done, go on"), [runner] { runner->confirm(); }});
    notice.remedies.push_back({tr("Cancel"), notice.declined});
    notices_.post("instruction", notice);
}

void Adviser::offerToSettle() {
    const std::optional<UnfinishedJob>& job = bench_.session.state().unfinished;
    if (std::exchange(unfinished_, job) == job)
        return;
    if (!job)
        return notices_.dismiss("unfinished");
    Notice notice{Severity::Warning, describe(*job), {}, Span::Condition};
    if (!bench_.session.isReadOnly())
        notice.remedies = {{tr("Put back"), [this] { bench_.session.resolveUnfinishedJob(Resolution::PutBack); }},
                           {tr("Keep it so"), [this] { bench_.session.resolveUnfinishedJob(Resolution::Keep); }}};
    notices_.post("unfinished", notice);
}

void Adviser::offerToPutBack() {
    LostSettings* lost = &bench_.lost;
    if (!lost->any())
        return notices_.dismiss("lost");
    Notice notice{
        Severity::Warning,
        tr("The camera has lost settings, as after a power cycle. It had: %1.").arg(lost->inWords().join(", ")),
        {},
        Span::Condition,
        [lost] { lost->giveUp(); }};
    if (const QString reservation = lost->reservation(); !reservation.isEmpty())
        notice.text += ' ' + reservation;
    if (!bench_.session.isReadOnly())
        notice.remedies.push_back({tr("Put back"), [lost] { lost->putBack(); }});
    if (!bench_.session.isReadOnly() && !lost->reservation().isEmpty())
        notice.remedies.push_back({tr("Replace a camera…"), [this] { Q_EMIT replacementWanted(); }});
    notices_.post("lost", notice);
}

} // namespace camtune
