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
    /// Gives FileSize the size of the file that is selected, or of each where the host keeps the selector to itself.
    void showSizes();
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
    QString text(const QString& feature) const;

    GenicamRegisters& camera_;
    std::optional<OpenFile> open_;
};

} // namespace camtune::sim
