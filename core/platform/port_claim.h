#pragma once

#include "core/platform/outcome.h"

#include <QSerialPort>
#include <memory>

namespace camtune::platform {

/// Keeps other programs from a serial port, where the system does not do that by itself. Take it before QSerialPort
/// opens the port, since that changes the rate under whoever has it.
class PortClaim {
public:
    /// Fails if another program holds the port. A port that cannot be opened for another reason gives a claim that
    /// holds nothing.
    static Outcome<std::unique_ptr<PortClaim>> take(const QString& path);
    PortClaim(const PortClaim&) = delete;
    PortClaim& operator=(const PortClaim&) = delete;
    virtual ~PortClaim() = default;

    /// The port's own name, whichever of its names was given.
    const QString& device() const { return device_; }
    /// Why `port` did not open, with the remedy.
    virtual QString explainFailure(const QSerialPort& port) const;

protected:
    PortClaim(QString path, QString device) : path_(std::move(path)), device_(std::move(device)) {}
    const QString& path() const { return path_; }
    QString missing() const;
    QString inUse() const;

private:
    QString path_;
    QString device_;
};

} // namespace camtune::platform
