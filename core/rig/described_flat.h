#pragma once

#include "core/device/flat_scheme.h"
#include "core/sim/device.h"

namespace camtune::sim {

/// The flat-field correction of a simulated camera of which nothing is known but its description.
class DescribedFlat {
public:
    DescribedFlat(Device& device, const FlatScheme& scheme);

    /// The live table.
    std::vector<int>& words();
    Correction correction() const;
    void calibrate(FlatStep step);

    /// The one that was last saved or loaded.
    int bank() const;
    void save(int number);
    void load(int number);

private:
    std::vector<int> codes() const;

    Device& device_;
    const FlatScheme& scheme_;
    FlatTableShape shape_;
    int unity_;
};

} // namespace camtune::sim
