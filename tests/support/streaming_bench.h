#pragma once

#include "core/procedures/procedure.h"
#include "tests/support/bench.h"

#include <vector>

namespace camtune::test {

/// A bench whose simulator also streams frames, for procedures.
class StreamingBench : public Bench {
public:
    /// `settings` are made first. A small region keeps frames quick.
    StreamingBench(const QString& model, const QString& settings, const sim::Options& options = freeRunning(),
                   const FramePtr& scene = nullptr);

    /// Whether the live registers are as they were after the settings were made.
    bool isAsBefore() const;

    ProcedureContext context;

private:
    std::vector<std::uint16_t> before_;
};

} // namespace camtune::test
