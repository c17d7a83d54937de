#pragma once

#include "core/model/camera_session.h"

#include <QAbstractTableModel>
#include <QTime>

namespace camtune {

/// The last exchanges with the camera.
class SerialLog : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Time, Sent, Received, Meaning, ColumnCount };
    enum class Kind { Read, Write, Failure };
    static constexpr std::size_t mostEntries = 10'000;

    explicit SerialLog(CameraSession& session);

    void add(const LogEntry& exchange);
    void clear();
    Kind kindAt(int row) const { return entries_.at(row).kind; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Entry {
        Kind kind;
        std::array<QString, ColumnCount> cells;
    };

    std::deque<Entry> entries_;
};

} // namespace camtune
