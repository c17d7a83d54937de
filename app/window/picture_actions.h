#pragma once

#include "app/window/window_context.h"
#include "core/capture/recorder.h"

#include <QImage>
#include <QObject>
#include <QThreadPool>
#include <QTimer>
#include <functional>
#include <memory>

namespace camtune {

/// The commands that save and record pictures.
class PictureActions : public QObject {
    Q_OBJECT

public:
    explicit PictureActions(const WindowContext& context);
    ~PictureActions() override;

    /// The frame on screen, with its own values.
    void saveFrame();
    /// As it is displayed, at full size.
    void savePicture();
    void copyPicture();

    /// Asks for the folder and the number of frames.
    void askToRecord();
    void record(const QString& folder, int frames);
    bool isRecording() const { return recorder_ != nullptr; }
    void stopRecording();

Q_SIGNALS:
    void recordingChanged();

private:
    Provenance provenance() const;
    void stampShownFrame();
    QImage displayedPicture() const;
    /// Encoding takes a second or so, which the window does not wait for.
    void saveInBackground(const QString& path, std::function<Result<>()> save);
    void watchRecording();

    const WindowContext& context_;
    std::unique_ptr<Recorder> recorder_;
    RecordingRequest request_;
    Provenance ofShownFrame_; ///< The settings may have changed since it came.
    TimePoint shownAt_;
    bool settingsChanged_ = true;
    QTimer watch_;
    Mailbox mailbox_;
    QThreadPool saving_;
};

} // namespace camtune
