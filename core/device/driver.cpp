#include "core/device/driver.h"

namespace camtune {

Result<> requireWritable(Access access) {
    if (access == Access::ReadOnly)
        return badInput(Text::tr("The camera is connected read-only, so nothing was changed."));
    return {};
}

std::set<TablePoint> listedPoints(const PartlyKnown& numbers) {
    std::set<TablePoint> points;
    for (std::size_t i = 0; i + 1 < numbers.size(); i += 2)
        points.insert({numbers[i].value_or(noDefect.x), numbers[i + 1].value_or(noDefect.y)});
    points.erase(noDefect);
    return points;
}

void Driver::setObserver(DriverObserver& observer) {
    observer_ = &observer;
    for (const QString& warning : untilTakenOver_.earlyWarnings)
        observer.warn(warning);
}

std::vector<SetMemory*> Driver::Parts::allMemories() const {
    std::vector<SetMemory*> all = memories;
    if (flatBanks)
        all.push_back(flatBanks);
    return all;
}

} // namespace camtune
