#pragma once

#include "live_view.h"
#include "notice_area.h"
#include "preferences.h"
#include "workbench.h"

namespace camtune {

/// Turns what happens to the camera and the picture into notices, each with its remedy.
class Adviser : public QObject {
    Q_OBJECT

public:
    Adviser(Workbench& bench, Preferences& preferences, LiveView& view, NoticeArea& notices);

    /// Sets a feature by name, if the camera has it.
    void setFeature(const QString& name, const QString& value);

Q_SIGNALS:
    void connectDialogWanted();

private:
    void explainFailedConnection(const Error& error);
    void statusChanged();
    void offerSpeedUp();
    void offerToPutBack(const Remembered& lost);
    void watchPicture();

    Workbench& bench_;
    Preferences& preferences_;
    LiveView& view_;
    NoticeArea& notices_;
    Remembered lost_;
    bool waitingForTrigger_ = false;
};

} // namespace camtune
