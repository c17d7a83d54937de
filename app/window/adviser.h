#pragma once

#include "app/window/window_context.h"

namespace camtune {

/// Turns what happens to the camera and the picture into notices, each with its remedy.
class Adviser : public QObject {
    Q_OBJECT

public:
    explicit Adviser(const WindowContext& context);

    /// Says that the camera is a simulation, if it is, until the user starts to work with it.
    void welcome();
    /// Tells again of the failures whose banners stand on the other's board.
    void continueFrom(const Adviser& other);

Q_SIGNALS:
    void connectDialogWanted();
    void realCameraWanted();
    void searchWanted();
    void replacementWanted();
    void tutorialWanted();

private:
    /// A GigE camera may come back from a power cycle with another address.
    void offerSearch(Notice& notice);
    void explainFailedConnection(const Error& error);
    void explainLostConnection(const Error& error);
    void explainFailedSource(const Error& error);
    void statusChanged();
    void showInstruction();
    void offerToSettle();
    void offerToPutBack();

    Workbench& bench_;
    NoticeBoard& notices_;
    Error ofLink_{};
    Error ofSource_{};
    std::optional<UnfinishedJob> unfinished_;
};

} // namespace camtune
