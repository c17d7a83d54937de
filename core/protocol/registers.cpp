#include "core/protocol/registers.h"

namespace camtune {

Addresses addressesOf(const Registers& registers) {
    Addresses addresses;
    for (const auto& entry : registers)
        addresses.insert(entry.first);
    return addresses;
}

Registers overlaid(Registers base, const Registers& changes) {
    for (const auto& [address, word] : changes)
        base[address] = word;
    return base;
}

Registers differing(const Registers& wanted, const Registers& held) {
    Registers result = wanted;
    std::erase_if(result, [&](const auto& entry) {
        const auto found = held.find(entry.first);
        return found != held.end() && found->second == entry.second;
    });
    return result;
}

Registers restricted(const Registers& registers, const Addresses& addresses) {
    Registers result = registers;
    std::erase_if(result, [&](const auto& entry) { return !addresses.contains(entry.first); });
    return result;
}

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
