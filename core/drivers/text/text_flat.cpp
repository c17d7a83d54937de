#include "core/drivers/text/text_flat.h"

namespace camtune {

Request TextFlat::requestFor(const Dialogue& dialogue, std::size_t first, Intent (*intent)(const QString&)) const {
    const std::size_t pixel = first % layout_.size;
    return {
        dialogue,
        {{Hole::Index, QString::number(pixel + layout_.firstIndex)}},
        intent((first < layout_.size ? Text::tr("flat-field offsets from %1") : Text::tr("flat-field gains from %1"))
                   .arg(pixel))};
}

Result<std::vector<int>> TextFlat::read(std::size_t first, std::span<const std::optional<int>> expected,
                                        Reading /*reading*/) {
    return line_
        .ask(requestFor(*columnOf(first).read, first, camtune::reading), layout_.block, numbersIfKnown(expected))
        .map([](const Numbers& numbers) { return std::vector<int>(numbers.begin(), numbers.end()); });
}

Result<> TextFlat::write(std::size_t first, std::span<const int> row, const PartlyKnown& /*held*/,
                         const Progress& /*progress*/) {
    Request request = requestFor(*columnOf(first).write, first, writing);
    request.fields[Hole::Value] = request.dialogue.numbers.format(Numbers(row.begin(), row.end()));
    return line_.tell(request);
}

Duration TextFlat::timeToRead() const {
    const Dialogue& read = *layout_.columns.front().read;
    const auto bytes = static_cast<std::size_t>(
        (read.request.fill({}) +
         read.replies.front().fill({{Hole::Value, read.numbers.format(Numbers(layout_.block, 1000))}}))
            .size());
    return channel_.agreementsNeeded() * wireTime(2 * layout_.size / layout_.block * bytes, channel_.baud());
}

} // namespace camtune
