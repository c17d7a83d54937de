#include "core/protocol/registers.h"

namespace camtune {

std::vector<RegisterRun> runsOf(const Registers& registers) {
    std::vector<RegisterRun> runs;
    for (const auto& [address, word] : registers) {
        if (runs.empty() || !runs.back().isFollowedBy(address))
            runs.push_back({address, {}});
        runs.back().words.push_back(word);
    }
    return runs;
}

} // namespace camtune
