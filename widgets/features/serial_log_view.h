#pragma once

#include "core/model/camera_session.h"
#include "core/model/serial_log.h"

#include <QWidget>

class QSortFilterProxyModel;

namespace camtune {

class SerialLogView : public QWidget {
    Q_OBJECT

public:
    SerialLogView(SerialLog& log, const CameraSession& session);

    /// The rows that pass the filter, one a line.
    QString shownText() const;

Q_SIGNALS:
    void saveRequested();
    void connectDialogWanted();

private:
    QSortFilterProxyModel* filter_;
};

} // namespace camtune
