#pragma once

#include "core/camera/power_cycle_guard.h"
#include "core/camera/table.h"
#include "core/device/settings.h"

namespace camtune {

/// A camera's gamma table, or its several tables. Description::tableShape gives the shape.
class Lut {
public:
    explicit Lut(Unit& unit) : unit_(unit) {}

    Result<GammaTable> read();
    /// Writes what differs, with no read-back, for a table that is being dragged. Of a long one it sends as much as the
    /// link carries at once.
    Result<> stream(const GammaTable& table);
    /// Reads back a little of what stream() wrote. True once it has nothing more to read.
    Result<bool> confirmSome();
    /// Runs `work` with another of Description::tableChannels as the camera's table.
    Result<> withChannel(const QString& channel, const Work& work);

    /// If it is set, it is told how far a transfer of the whole table has come.
    Progress progress;

    // The rest is for core/camera. An empty channel means the present one.

    /// A camera with one table has one empty channel.
    QStringList channels() const;
    RawValues valuesOf(const GammaTable& table) const;
    /// What the camera holds. A table that cannot be read is known only if this connection has sent it.
    Result<std::optional<GammaTable>> present(const QString& channel, Reading reading);
    /// Verifies it too, if it can be read. It must run within a transaction.
    Result<> write(const QString& channel, const GammaTable& table);
    /// Reads a few steps that would show a power cycle.
    Result<bool> isUnchanged(const QString& channel, Effort effort);
    /// One short step of reading it between jobs. False if nothing is left.
    Result<bool> readAhead();
    void invalidate();
    /// Has all read again, and keeps it on show meanwhile.
    void doubt();
    /// Puts what is known of the present channel's table into `settings`.
    void show(Settings& settings);

private:
    // These work on the present channel.
    Table& steps();
    QString key() const;
    std::optional<GammaTable> held();
    Result<> reportRead();
    Result<> sendBlind(const GammaTable& table);
    Result<> writeVerified(const GammaTable& table);

    Unit& unit_;
    std::map<QString, Table> tables_;
    std::size_t unansweredAtWrite_ = 0; ///< When a table that cannot be read was last sent.

    struct Shown {
        QString channel;
        int revision = -1;
        std::optional<GammaTable> table;
        QString raw;
    } shown_;
};

} // namespace camtune
