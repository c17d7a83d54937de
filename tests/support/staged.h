#pragma once

#include "bench.h"
#include "stage.h"

#include <vector>

namespace camtune::test {

/// A bench whose simulator also streams frames, for procedures.
class Staged : public Bench {
public:
    /// `settings` are made first. A small region keeps frames quick.
    Staged(const QString& model, const QString& settings, const sim::Options& options = freeRunning(),
           const FramePtr& scene = nullptr);

    /// Whether the live registers are as they were after the settings were made.
    bool isAsBefore() const;

    Stage stage;

private:
    std::vector<std::uint16_t> before_;
};

} // namespace camtune::test
