#pragma once

#include <QJsonObject>
#include <map>
#include <optional>

namespace camtune::sim {

class GenicamRegisters;

/// The files of a simulated GenICam camera. It takes one open file at a time, and counts the offset itself unless the
/// host can write it.
class GenicamFileStore {
public:
    explicit GenicamFileStore(GenicamRegisters& camera);

    /// For FileOperationExecute.
    void execute();
    /// Sets the registers that tell the files' sizes, and whether one is open.
    void show();
    /// As at power-off. What has been written so far stays.
    void close() { open_.reset(); }
    bool isOpen() const { return open_.has_value(); }

    QJsonObject state() const;
    void restore(const QJsonObject& state);

    std::map<QString, QByteArray> contents; ///< Of those that exist.

private:
    struct OpenFile {
        QString name;
        QString mode;
        qsizetype offset = 0;
    };

    bool open(const QString& name);
    /// Gives the bytes moved, or -1 for a failure.
    qsizetype transfer(const QString& operation);
    void showSizes();
    /// The description tells which operations are available in formulas of status registers. It tries values in those.
    void showState();
    QString text(const QString& feature) const;

    GenicamRegisters& camera_;
    std::optional<OpenFile> open_;
};

} // namespace camtune::sim
