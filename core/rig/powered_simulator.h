#pragma once

#include "core/device/description.h"
#include "core/sim/simulator.h"

#include <QLockFile>

namespace camtune {

/// The camera behind the port "sim". Its state lies in the user's data folder between programs, as if it had stayed
/// powered. Like a real port, it serves one program at a time.
class PoweredSimulator {
public:
    static Result<std::shared_ptr<PoweredSimulator>> open(const DescriptionPtr& description, unsigned number = 0);
    ~PoweredSimulator();

    const std::shared_ptr<sim::Simulator>& simulator() const { return simulator_; }
    std::unique_ptr<Link> openLink() const;
    /// Makes it a new unit again, EEPROM and defect table included.
    void renew();
    /// Writes its state for the next program, if that has changed. The destructor does so too, but can only warn.
    Result<> keepState();

private:
    PoweredSimulator(DescriptionPtr description, unsigned number);

    DescriptionPtr description_;
    unsigned number_;
    QString statePath_;
    QLockFile lock_;
    QJsonObject kept_;
    std::shared_ptr<sim::Simulator> simulator_;
};

} // namespace camtune
