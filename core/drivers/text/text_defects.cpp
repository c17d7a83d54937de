#include "core/drivers/text/text_defects.h"

namespace camtune {

Result<std::size_t> TextDefects::rowSize(Direction direction, std::size_t /*count*/,
                                         std::optional<Duration> /*budget*/) {
    return direction == Direction::Write && table_.count ? 2 * table_.layout.size : 2;
}

Request TextDefects::requestFor(const Dialogue& dialogue, std::size_t slot, Intent (*intent)(const QString&)) const {
    return {dialogue,
            {{Hole::Index, QString::number(slot + table_.layout.firstIndex)}},
            intent(Text::tr("defect slot %1").arg(slot + 1))};
}

Result<std::vector<int>> TextDefects::readListed(std::size_t slot) {
    if (slot == 0 || slot != nextSlot_) {
        LET_OR_RETURN(count, line_.ask({*table_.count, {}, reading(Text::tr("the number of defects"))}));
        if (count[0] < 0 || std::cmp_greater(count[0], table_.layout.size))
            return fail(ErrorKind::Refused, Text::tr("The defect table has only %1 slots.").arg(table_.layout.size));
        count_ = static_cast<std::size_t>(count[0]);
    }
    nextSlot_ = slot < count_ ? slot + 1 : 0;
    if (slot >= count_)
        return std::vector(2 * (table_.layout.size - slot), noDefect.x);
    LET_OR_RETURN(point, line_.ask(requestFor(*table_.layout.columns.front().read, slot, reading), 2));
    return std::vector<int>(point.begin(), point.end());
}

Result<std::vector<int>> TextDefects::read(std::size_t first, std::span<const std::optional<int>> expected,
                                           Reading how) {
    if (table_.count)
        return readListed(first / 2);
    std::vector<int> point{table_.free.x, table_.free.y};
    for (std::size_t column = 0; column < point.size(); ++column) {
        const std::optional<int> likely =
            expected[column] || how == Reading::Thorough ? expected[column] : point[column];
        LET_OR_RETURN(numbers, line_.ask(requestFor(*table_.layout.columns[column].read, first / 2, reading), 1,
                                         likely ? std::optional(Numbers{*likely}) : std::nullopt));
        point[column] = static_cast<int>(numbers.front());
    }
    return point;
}

Result<> TextDefects::editList(std::span<const int> wanted, const PartlyKnown& held) {
    const std::set<TablePoint> before = listedPoints(held);
    const std::set<TablePoint> after = listedPoints(PartlyKnown(wanted.begin(), wanted.end()));
    for (const auto& [dialogue, own, other] :
         {std::tuple{&*table_.remove, &before, &after}, {&*table_.add, &after, &before}}) {
        for (const TablePoint point : *own) {
            const Request request{*dialogue,
                                  {{Hole::X, QString::number(point.x)}, {Hole::Y, QString::number(point.y)}},
                                  writing(Text::tr("the defect table"))};
            // A repeated request is refused, since it has been carried out. The reading decides.
            if (const Result<> told = other->contains(point) ? Result<>() : line_.tell(request);
                !told && told.error().kind != ErrorKind::Refused)
                return told;
        }
    }
    return {};
}

Result<> TextDefects::write(std::size_t first, std::span<const int> row, const PartlyKnown& held,
                            const Progress& /*progress*/) {
    if (table_.count)
        return editList(row, held);
    // Half an entry would correct some other pixel.
    const Line::Unstoppable unstoppable(channel_);
    for (std::size_t column = 0; column < row.size(); ++column) {
        // The read-back could not show that the line has sent an unchanged number to another slot.
        if (held[first + column] == row[column])
            continue;
        Request request = requestFor(*table_.layout.columns[column].write, first / 2, writing);
        request.fields[Hole::Value] = request.dialogue.numbers.format(Numbers{row[column]});
        RETURN_ON_ERROR(line_.tell(request));
    }
    return {};
}

} // namespace camtune
