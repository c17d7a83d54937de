#include "core/sim/device.h"

#include <QJsonArray>

namespace camtune::sim {

QJsonObject Device::state() {
    QJsonObject saved;
    for (const auto& [name, words] : memories()) {
        QJsonArray list;
        for (const std::uint16_t word : words)
            list.append(word);
        saved[name] = list;
    }
    return saved;
}

bool Device::restore(const QJsonObject& saved) {
    const Memories own = memories();
    if (std::ranges::any_of(
            own, [&](const auto& memory) { return saved[memory.first].toArray().size() != std::ssize(memory.second); }))
        return false;
    for (const auto& [name, words] : own) {
        const QJsonArray list = saved[name].toArray();
        for (std::size_t i = 0; i < words.size(); ++i)
            words[i] = static_cast<std::uint16_t>(list[static_cast<qsizetype>(i)].toInt());
    }
    return true;
}

} // namespace camtune::sim
