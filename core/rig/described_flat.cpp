#include "core/rig/described_flat.h"

#include "core/sim/self_calibration.h"

#include <cmath>

namespace camtune::sim {

DescribedFlat::DescribedFlat(Device& device, const FlatScheme& scheme)
    : device_(device), scheme_(scheme),
      shape_(scheme.table.value_or(FlatTableShape{.columns = device.sensorSize().width(),
                                                  .offsets = {-converterTop, converterTop},
                                                  .gains = {0, 4 * innerUnity},
                                                  .unity = innerUnity})),
      unity_(shape_.unity.value_or((shape_.gains.most + shape_.gainBias + 1) / 4)) {
    device.ownFlaws = {.stripes = 0.01, .darkStripes = 10};
}

std::vector<int> DescribedFlat::codes() const {
    if (const auto live = device_.flat.find("live"); live != device_.flat.end() && live->second.size() == shape_.size())
        return shape_.decode(live->second, {});
    std::vector<int> neutral(shape_.entries(), 0);
    neutral.resize(shape_.size(), unity_ - shape_.gainBias);
    return neutral;
}

std::vector<int>& DescribedFlat::words() {
    if (!device_.flat.contains("live") || device_.flat["live"].size() != shape_.size())
        device_.flat.insert_or_assign("live", shape_.encode(codes(), {}));
    return device_.flat["live"];
}

Correction DescribedFlat::correction() const {
    Correction correction;
    for (const int code : codes()) {
        if (correction.offsets.size() < shape_.entries())
            correction.offsets.push_back(static_cast<float>(code * shape_.offsetStep));
        else
            correction.gains.push_back(static_cast<float>(code + shape_.gainBias) / static_cast<float>(unity_));
    }
    return correction;
}

void DescribedFlat::calibrate(FlatStep step) {
    if (!device_.options.calibrates)
        return;
    const bool isDark = step == FlatStep::Dark;
    const std::vector<double> levels =
        Sight::of(device_, isDark ? Correction() : Correction{correction().offsets, {}, {}}).columns;
    const std::vector<int> gains = gainsRaising(levels, unity_);
    std::vector<int> next = codes();
    for (std::size_t entry = 0; entry < shape_.entries(); ++entry) {
        const std::size_t place = isDark ? entry : shape_.entries() + entry;
        const std::size_t column = entry % levels.size();
        next[place] = std::clamp(isDark ? qRound(-levels[column] / shape_.offsetStep) : gains[column] - shape_.gainBias,
                                 shape_.codesAt(place).least, shape_.codesAt(place).most);
    }
    words() = shape_.encode(next, {});
    if (scheme_.isPermanent)
        save(bank());
}

int DescribedFlat::bank() const {
    const auto used = device_.flat.find("bank");
    return used != device_.flat.end() && !used->second.empty() ? used->second.front()
           : scheme_.banks.empty()                             ? 1
                                                               : scheme_.banks.front();
}

void DescribedFlat::save(int number) {
    copyCodes(device_, "live", "bank " + QString::number(number));
    device_.flat["bank"] = {number};
}

void DescribedFlat::load(int number) {
    copyCodes(device_, "bank " + QString::number(number), "live");
    device_.flat["bank"] = {number};
}

} // namespace camtune::sim
