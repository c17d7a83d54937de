#include "core/drivers/genicam/genicam_defects.h"

namespace camtune {
namespace {

Error aboutList(const Error& error) {
    return concernsOneFeature(error)
               ? Error{ErrorKind::Refused, Text::tr("The defect table cannot be reached: %1.").arg(error.message)}
               : error;
}

} // namespace

Selection GenicamDefects::selectionOf(const QString& index) const {
    // What the scheme sets for the while goes back as a selector does.
    Selection selection;
    for (const DefectScheme::Step& step : scheme_.meanwhile)
        selection.emplace_back(step.feature, step.value);
    selection.emplace_back(scheme_.index, index);
    return selection;
}

Result<std::size_t> GenicamDefects::rowSize(Direction direction, std::size_t /*count*/,
                                            std::optional<Duration> /*budget*/) {
    return direction == Direction::Write ? 2 * static_cast<std::size_t>(capacity_) : 2;
}

Result<> GenicamDefects::readExtent() {
    nodes_.forgetReads();
    RETURN_ON_ERROR(nodes_.select(selectionOf({})));
    LET_OR_RETURN(limits, nodes_.map().limits(scheme_.index));
    LET_OR_RETURN(counted, scheme_.count.isEmpty() ? QString::number(capacity_) : nodes_.map().read(scheme_.count));
    if (counted.toLongLong() > capacity_)
        return fail(ErrorKind::Refused, scheme_.count + " = " + counted);
    firstIndex_ = limits.min == 1 ? 1 : 0;
    count_ = counted.toInt();
    return {};
}

Result<std::vector<int>> GenicamDefects::readSlot(int slot) {
    if (slot == 0 || slot != nextSlot_)
        RETURN_ON_ERROR(readExtent());
    nextSlot_ = 0;
    std::vector rest(2 * static_cast<std::size_t>(capacity_ - slot), noDefect.x);
    if (slot >= count_)
        return rest;

    NodeMap& map = nodes_.map();
    RETURN_ON_ERROR(nodes_.select(selectionOf(QString::number(firstIndex_ + slot))));
    LET_OR_RETURN(active, scheme_.active.isEmpty() ? QString("1") : map.read(scheme_.active));
    LET_OR_RETURN(x, active == "0" ? QString("-1") : map.read(scheme_.x));
    LET_OR_RETURN(y, active == "0" ? QString("-1") : map.read(scheme_.y));
    nextSlot_ = slot + 1;
    if (x.toLongLong() >= 0 && y.toLongLong() >= 0 && TablePoint{x.toInt(), y.toInt()} != noDefect)
        return std::vector{x.toInt(), y.toInt()};
    // A list with neither a count nor switches has no gaps.
    return scheme_.count.isEmpty() && scheme_.active.isEmpty() ? rest : std::vector{noDefect.x, noDefect.y};
}

Result<std::vector<int>> GenicamDefects::read(std::size_t first, std::span<const std::optional<int>> /*expected*/,
                                              Reading /*reading*/) {
    return readSlot(static_cast<int>(first / 2)).map_error(aboutList);
}

Result<> GenicamDefects::runSteps(const DefectScheme::Steps& steps, int slot, TablePoint point,
                                  const std::vector<TablePoint>& slots) {
    const auto count = static_cast<int>(std::ssize(slots) - std::ranges::count(slots, noDefect));
    const std::map<QString, int> variables{
        {"$x", point.x}, {"$y", point.y}, {"$slot", firstIndex_ + slot}, {"$more", count + 1}, {"$fewer", count - 1}};
    // Half an entry would correct some other pixel.
    RETURN_ON_ERROR(driver_.line().requireRunning());
    const Line::Unstoppable unstoppable(driver_.line());
    RETURN_ON_ERROR(nodes_.select(selectionOf({})));
    bool hasAskedForEntry = false;
    for (const auto& [feature, given] : steps) {
        const QString value = variables.contains(given) ? QString::number(variables.at(given)) : given;
        // If the camera ignored the request for a new entry, the coordinates would replace another entry's. The caller
        // then finds the pixel missing.
        if (feature == scheme_.x && hasAskedForEntry && !scheme_.count.isEmpty()) {
            LET_OR_RETURN(counted, nodes_.map().read(scheme_.count));
            if (counted.toInt() <= count)
                return {};
        }
        hasAskedForEntry |= slot == count && given.isEmpty();
        // The next step builds on these, and may clear the slot from which an entry is being moved.
        const bool isRelied =
            feature == scheme_.index || feature == scheme_.count || (&steps == &scheme_.fillGap && !value.isEmpty());
        RETURN_ON_ERROR(isRelied
                            ? nodes_.moveTo(feature, value)
                            : (value.isEmpty() ? nodes_.execute(feature) : nodes_.map().set(feature, value))
                                  .map_error([&name = feature](const Error& why) {
                                      return concernsOneFeature(why) ? Error{why.kind, name + ": " + why.message} : why;
                                  }));
    }
    return {};
}

Result<> GenicamDefects::edit(std::vector<TablePoint> slots, const std::set<TablePoint>& wanted) {
    RETURN_ON_ERROR(readExtent());
    const bool hasGaps = !scheme_.active.isEmpty();
    const auto firstFree = [&] { return static_cast<int>(std::ranges::find(slots, noDefect) - slots.begin()); };
    // It goes from the end, so that it does not matter how the camera closes a gap.
    for (int slot = capacity_ - 1; slot >= 0; --slot) {
        if (slots[slot] == noDefect || (wanted.contains(slots[slot]) && std::ranges::count(slots, slots[slot]) == 1))
            continue;
        const int last = hasGaps ? slot : firstFree() - 1;
        if (!scheme_.fillGap.empty() && last != slot)
            RETURN_ON_ERROR(runSteps(scheme_.fillGap, slot, slots[last], slots));
        RETURN_ON_ERROR(runSteps(scheme_.remove, scheme_.fillGap.empty() ? slot : last, slots[slot], slots));
        slots[slot] = slots[last];
        slots[last] = noDefect;
    }
    for (const std::set<TablePoint> held(slots.begin(), slots.end()); const TablePoint point : wanted) {
        if (held.contains(point))
            continue;
        RETURN_ON_ERROR(runSteps(scheme_.add, firstFree(), point, slots));
        slots[firstFree()] = point;
    }
    return {};
}

Result<> GenicamDefects::write(std::size_t /*first*/, std::span<const int> row, const PartlyKnown& held,
                               const Progress& /*progress*/) {
    std::vector<TablePoint> slots;
    for (std::size_t i = 0; i < held.size(); i += 2)
        slots.push_back({held[i].value_or(noDefect.x), held[i + 1].value_or(noDefect.y)});
    const auto work = [&] { return edit(slots, listedPoints(PartlyKnown(row.begin(), row.end()))); };
    // Whatever becomes of the job, the camera must correct the pixels that it lists.
    return (scheme_.apply.isEmpty() ? work() : nodes_.withEnding({{scheme_.apply, {}}}, work)).map_error(aboutList);
}

Result<> GenicamDefects::commit() {
    return nodes_.executeOnce(selectionOf({}), scheme_.save, driver_.observer()).map_error(aboutList);
}

} // namespace camtune
