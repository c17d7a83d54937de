#pragma once

#include "core/base/timing.h"

#include <QStringList>
#include <cstdint>
#include <vector>

namespace camtune::sim {

class GenicamRegisters;

/// The automatic controls of a simulated GenICam camera that lock nothing. While one is on it hunts, and the camera
/// acknowledges a write to its value and ignores it.
class GenicamAutomatics {
public:
    explicit GenicamAutomatics(GenicamRegisters& camera);

    void passTime(TimePoint now);
    bool owns(std::uint64_t address) const;
    /// Gives each value that is hunting the same number, so that two states can be compared.
    void blank();

private:
    /// The values of the controls that are on.
    QStringList hunting() const;

    GenicamRegisters& camera_;
    std::vector<std::pair<QString, QString>> controls_; ///< Each with its value.
    TimePoint due_;
    unsigned turn_ = 0;
};

} // namespace camtune::sim
