#pragma once

#include "core/model/serial_log.h"

#include <QWidget>

class QSortFilterProxyModel;

namespace camtune {

class SerialLogView : public QWidget {
    Q_OBJECT

public:
    explicit SerialLogView(SerialLog& log);

    /// The rows that pass the filter, one a line.
    QString shownText() const;

Q_SIGNALS:
    void saveRequested();

private:
    QSortFilterProxyModel* filter_;
};

} // namespace camtune
