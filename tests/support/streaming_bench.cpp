#include "tests/support/streaming_bench.h"

#include "core/sim/sim_source.h"

namespace camtune::test {

StreamingBench::StreamingBench(const QString& model, const QString& settings, const sim::Options& options,
                               const FramePtr& scene)
    : Bench(model, options) {
    must(set(settings, Adjust::Yes));
    context = {&camera(), std::make_shared<Capture>(SourcePlan{[camera = simulator, scene]() -> Result<SourcePtr> {
                                                                   return sim::openSimSource(camera, scene);
                                                               },
                                                               false})};
    if (description)
        before_ = memory("live");
}

bool StreamingBench::isAsBefore() const {
    std::vector<std::uint16_t> now = memory("live");
    // The bank selector and the defect table's working registers are no settings.
    for (const int working : {0x0F, 0xD1, 0xD2, 0xD3, 0xD4, 0xD5, 0xD6, 0xD7, 0xD8, 0xD9})
        if (description->defectTable)
            now.at(working) = before_.at(working);
    return now == before_;
}

} // namespace camtune::test
