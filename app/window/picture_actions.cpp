#include "app/window/picture_actions.h"

#include "core/imaging/image_file.h"
#include "widgets/view/record_dialog.h"

#include <QClipboard>
#include <QGuiApplication>

namespace camtune {

PictureActions::PictureActions(const WindowContext& context) : context_(context) {
    connect(&watch_, &QTimer::timeout, this, &PictureActions::watchRecording);
    connect(&context.bench.features, &FeatureModel::changed, this, [this] { settingsChanged_ = true; });
    connect(&context.bench.feed, &LiveFeed::displayedChanged, this, &PictureActions::stampShownFrame);
    connect(&context.bench.feed, &LiveFeed::displayedChanged, this, [this, told = QString()]() mutable {
        const FramePtr& frame = context_.view.frame();
        const QString text =
            frame && frame->recorded && !frame->recorded->camera.isEmpty() ? frame->recorded->toText() : QString();
        if (std::exchange(told, text).isEmpty() && !text.isEmpty())
            context_.report({}, text);
    });
}

PictureActions::~PictureActions() {
    saving_.waitForDone();
}

Provenance PictureActions::provenance() const {
    const auto facts = context_.bench.cameraOfPicture();
    return facts ? facts->provenance() : Provenance{{}, {}, timeStamp()};
}

void PictureActions::stampShownFrame() {
    const FramePtr& frame = context_.view.frame();
    if (!frame || std::exchange(shownAt_, frame->time) == frame->time)
        return;
    if (std::exchange(settingsChanged_, false))
        ofShownFrame_ = provenance();
    ofShownFrame_.time = timeStamp();
}

void PictureActions::saveInBackground(const QString& path, std::function<Result<>()> save) {
    saving_.start([this, path, run = std::move(save)] {
        mailbox_.post([this, path, result = run()] { context_.report(result, tr("Saved %1.").arg(path)); });
    });
}

void PictureActions::saveFrame() {
    const FramePtr frame = context_.view.frame();
    const Provenance origin = ofShownFrame_;
    context_.pickFileToSave(tr("Save frame"), tr("Frames (*.png *.tif *.pgm *.raw)"), "frame.png",
                            [=, this](const QString& path) {
                                saveInBackground(path, [=] { return writeFrameFile(path, *frame, origin); });
                            });
}

QImage PictureActions::displayedPicture() const {
    DisplayRequest request = context_.view.request();
    request.region.reset();
    request.scale = 1;
    request.overview = false;
    DisplayPicture picture;
    DisplayRenderer().render(*context_.view.frame(), request, picture);
    return picture.image;
}

void PictureActions::savePicture() {
    const QImage picture = displayedPicture();
    context_.pickFileToSave(
        tr("Save picture"), tr("Pictures (*.png *.tif)"), "picture.png",
        [=, this](const QString& path) { saveInBackground(path, [=] { return writePicture(path, picture); }); });
}

void PictureActions::copyPicture() {
    QGuiApplication::clipboard()->setImage(displayedPicture());
    context_.report({}, tr("The picture is on the clipboard."));
}

void PictureActions::askToRecord() {
    const FrameLayout& layout = context_.view.frame()->layout;
    auto* dialog = new RecordDialog(&context_.window, context_.preferences.folder(),
                                    FrameLayout{layout.size, {layout.format.colours, layout.format.depth}, 0}.bytes());
    connect(dialog, &RecordDialog::chosen, this, &PictureActions::record);
    dialog->open();
}

void PictureActions::record(const QString& folder, int frames) {
    const std::shared_ptr<Capture> capture = context_.bench.feed.capture();
    const Result<> prepared = prepareRecordingFolder(folder);
    context_.report(prepared);
    if (!prepared || !capture)
        return;
    request_ = {folder, frames, provenance()};
    recorder_ = std::make_unique<Recorder>(request_, capture->subscribe(recordingQueueLength));
    context_.notices.post(
        "recording",
        {Notice::Severity::Info, {}, {{tr("Stop recording"), [this] { stopRecording(); }}}, Notice::Span::Condition});
    watch_.start(200ms);
    watchRecording();
    Q_EMIT recordingChanged();
}

void PictureActions::stopRecording() {
    if (recorder_)
        recorder_->stop();
}

void PictureActions::watchRecording() {
    const bool finished = recorder_->isFinished();
    const RecordingReport report = recorder_->report();
    if (!finished) {
        context_.notices.setText(
            "recording",
            tr("Recording: %1 of %2 frames, %3 lost.").arg(report.saved).arg(request_.frames).arg(report.lost()));
        return;
    }
    watch_.stop();
    recorder_.reset();
    const bool failed = report.failure && report.failure->kind != ErrorKind::Cancelled;
    const Notice::Severity severity = failed                ? Notice::Severity::Error
                                      : report.gaps.empty() ? Notice::Severity::Info
                                                            : Notice::Severity::Warning;
    context_.notices.post("recording",
                          {severity, (failed ? report.failure->message : tr("Recorded into %1.").arg(request_.folder)) +
                                         ' ' + report.toText()});
    Q_EMIT recordingChanged();
}

} // namespace camtune
