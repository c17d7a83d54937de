#pragma once

#include "core/base/timing.h"
#include "core/genicam/node_map.h"

#include <map>

namespace camtune::sim {

class GenicamRegisters;

/// Tells which write to a simulated GenICam camera is which command, and keeps a command's register set while it runs.
class GenicamCommands {
public:
    struct Call {
        QString command;
        QString argument; ///< What was written, for a command that takes its value from another node.
    };

    explicit GenicamCommands(GenicamRegisters& camera);

    /// Nothing for a write that is no command. It takes over the selectors that only such a write tells the camera, and
    /// the rest of a register that the command shares.
    std::optional<Call> decode(std::uint64_t address, ByteView bytes);
    /// The register of the last command reads as it was written until then.
    void runUntil(TimePoint end) { busyUntil_ = end; }
    bool isBusy(TimePoint now) const { return now < busyUntil_; }
    void showBusy(std::uint64_t address, std::span<std::uint8_t> bytes, TimePoint now) const;
    /// Sets the command's pError, if it has one.
    void report(const QString& command, bool succeeded);

private:
    struct Trigger {
        Bytes code; ///< Empty if any value runs it.
        QString command;
        std::map<QString, QString> selected; ///< Those of its selectors that the host keeps to itself.
    };

    void addTriggers(const XmlNode& command, QStringList keptByHost, std::map<QString, QString> selected);
    bool matches(const Trigger& trigger, std::uint64_t address, ByteView bytes, QString& argument);

    GenicamRegisters& camera_;
    std::multimap<std::uint64_t, Trigger> triggers_;
    std::pair<std::uint64_t, Bytes> last_;
    TimePoint busyUntil_;
};

} // namespace camtune::sim
