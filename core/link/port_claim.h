#pragma once

#include "core/base/result.h"
#include "core/link/exclusive_watch.h"

#include <memory>

namespace camtune {

/// Keeps other programs from a serial port by flock(), which QSerialPort neither takes nor heeds. Take it before
/// QSerialPort opens the port, since that changes the rate under whoever has it. QSerialPort then adds a lock file and
/// exclusive mode.
class PortClaim {
public:
    /// Fails if another program holds the port by flock(), a lock file or exclusive mode. A port that cannot be opened
    /// for another reason gives a claim that holds nothing.
    static Result<std::unique_ptr<PortClaim>> take(const QString& path);
    PortClaim(const PortClaim&) = delete;
    PortClaim& operator=(const PortClaim&) = delete;
    ~PortClaim();

    /// The port's own name, whichever link led to it.
    const QString& device() const { return device_; }
    /// Why QSerialPort answers with PermissionError, which is its word for every trouble with its lock file too.
    QString explainRefusal() const;

private:
    explicit PortClaim(QString path) : path_(std::move(path)), device_(path_) {}
    QString inUse() const;
    /// False if another program has the port. A port that cannot be opened for another reason counts as free.
    bool tryToHold();

    QString path_;
    QString device_;
    int descriptor_ = -1;
    std::unique_ptr<ExclusiveWatch> watch_;
};

} // namespace camtune
