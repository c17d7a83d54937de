#pragma once

#include "core/drivers/genicam/node_access.h"
#include "core/drivers/genicam/rules.h"

namespace camtune {

/// The files behind FileSelector. The order of the steps is assumed from makers' descriptions.
class GenicamFiles final : public FilePort {
public:
    GenicamFiles(const GenicamRules& rules, CameraNodes& nodes, Transport& transport)
        : rules_(rules), nodes_(nodes), transport_(transport) {}

    Result<std::vector<CameraFile>> list() override;
    Result<std::optional<QByteArray>> read(const QString& name, const Progress& progress) override;
    Result<> write(const QString& name, const QByteArray& bytes, const Progress& progress) override;

private:
    struct Moved {
        qint64 bytes = 0;
        Result<> status;
    };

    Result<std::optional<qint64>> size();
    /// Runs the operation that is selected, and fails with the camera's status.
    Result<> execute();
    /// Gives false, and runs nothing, if the camera does not open the file.
    Result<bool> whileOpen(const QString& name, const QString& mode, const Work& work);
    /// Asks for as many of `wanted` bytes as one operation moves, and gives their number.
    Result<qint64> prepare(qint64 offset, qint64 wanted);
    Result<Moved> transfer(qint64 asked);
    Result<NodePlace> buffer();
    Result<> readOpenFile(QByteArray& bytes, const Progress& progress);
    Result<> writeOpenFile(const QByteArray& bytes, const Progress& progress);

    const GenicamRules& rules_;
    CameraNodes& nodes_;
    Transport& transport_;
    QString whyNotOpened_;
    int transfers_ = 0;
};

} // namespace camtune
