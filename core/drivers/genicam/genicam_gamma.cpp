#include "core/drivers/genicam/genicam_gamma.h"
#include "core/base/diagnostics.h"

namespace camtune {
namespace {

/// The index is written and read back, and then the value is moved.
constexpr std::size_t requestsForOneStep = 4;

Error aboutTable(const Error& error) {
    return concernsOneFeature(error)
               ? Error{ErrorKind::Refused, Text::tr("The gamma table cannot be reached: %1.").arg(error.message)}
               : error;
}

} // namespace

GenicamGamma::GenicamGamma(Driver& driver, const GenicamDescription& description, CameraNodes& nodes)
    : driver_(driver), description_(description), nodes_(nodes),
      takesOnlyWhole_(nodes.map().has(description.rules.tableBegin) && nodes.map().has(description.rules.tableEnd)) {
    const QStringList& commands = description.rules.tableSave;
    if (const auto found =
            std::ranges::find_if(commands, [&](const QString& command) { return nodes.map().has(command); });
        found != commands.end())
        saveCommand_ = *found;
}

Selection GenicamGamma::selectionOf(std::optional<std::size_t> step) const {
    const TableIndex index = description_.tableIndex;
    Selection selection;
    if (!channel_.isEmpty())
        selection.emplace_back("LUTSelector", channel_);
    if (step)
        selection.emplace_back("LUTIndex", QString::number(index.first + index.step * static_cast<qint64>(*step)));
    return selection;
}

Result<> GenicamGamma::followSelector() {
    const QStringList& channels = description_.tableChannels;
    if (channels.empty())
        return {};
    LET_OR_RETURN(present, nodes_.release().and_then([this] { return nodes_.map().read("LUTSelector"); }));
    channel_ = channels.contains(present) ? present : channels.front();
    return {};
}

Duration GenicamGamma::timeToSend() const {
    const auto block = blocks_.find(channel_);
    if (block == blocks_.end() && !takesOnlyWhole_)
        return {};
    if (block == blocks_.end() || !block->second)
        return nodes_.requestTime() * description_.tableShape->size * (takesOnlyWhole_ ? 1 : requestsForOneStep);
    const SerialLine* line = driver_.parts().serialLine;
    return line ? wireTime(block->second->length(), line->baud()) : Duration();
}

Result<std::size_t> GenicamGamma::rowSize(Direction direction, std::size_t count, std::optional<Duration> budget) {
    constexpr std::size_t bytesForOneRequest = 50;
    const std::size_t whole = description_.tableShape->size;
    if (takesOnlyWhole_)
        return direction == Direction::Write ? whole : 1;
    if (!blocks_.contains(channel_)) {
        const Result<std::optional<TableBlock>> found =
            TableBlock::find(nodes_, whole, [this](std::size_t step) { return nodes_.select(selectionOf(step)); });
        if (!found && !concernsOneFeature(found.error()))
            return fail(found.error());
        blocks_[channel_] = found.value_or(std::nullopt);
    }
    const std::optional<TableBlock>& block = blocks_.at(channel_);
    const bool isSooner = block && count * requestsForOneStep * bytesForOneRequest > block->length();
    return isSooner && (!budget || timeToSend() <= 5 * *budget) ? whole : 1;
}

bool GenicamGamma::keepsBlock(const Result<>& result) {
    if (result || !concernsOneFeature(result.error()))
        return true;
    qCDebug(linkLog) << "the gamma table no longer goes in one block:" << result.error().message;
    blocks_[channel_].reset();
    return false;
}

Result<> GenicamGamma::writeInOrder(std::span<const int> steps) {
    const GenicamRules& rules = description_.rules;
    // Half a table would leave the camera waiting for the rest.
    const Line::Unstoppable unstoppable(driver_.line());
    RETURN_ON_ERROR(nodes_.select(selectionOf({})).and_then([&] { return nodes_.execute(rules.tableBegin); }));
    for (const int value : steps)
        RETURN_ON_ERROR(nodes_.map().set("LUTValue", QString::number(value)));
    RETURN_ON_ERROR(nodes_.execute(rules.tableEnd));
    LET_OR_RETURN(status, nodes_.map().has(rules.tableStatus) ? nodes_.map().read(rules.tableStatus)
                                                              : rules.tableSuccess.front());
    return rules.tableSuccess.contains(status) ? Result<>()
                                               : fail(ErrorKind::Refused, rules.tableStatus + " = " + status);
}

Result<std::vector<int>> GenicamGamma::read(std::size_t first, std::span<const std::optional<int>> expected,
                                            Reading /*reading*/) {
    if (expected.size() > 1 && blocks_[channel_])
        if (Result<std::vector<int>> steps = blocks_[channel_]->read(); keepsBlock(withoutValue(steps)))
            return steps;
    std::vector<int> steps;
    for (std::size_t step = first; step < first + expected.size(); ++step) {
        LET_OR_RETURN(text, nodes_.select(selectionOf(step))
                                .and_then([this] { return nodes_.map().read("LUTValue"); })
                                .map_error(aboutTable));
        steps.push_back(text.toInt());
    }
    return steps;
}

Result<> GenicamGamma::write(std::size_t first, std::span<const int> row, const PartlyKnown& /*held*/,
                             const Progress& /*progress*/) {
    if (takesOnlyWhole_)
        return writeInOrder(row).map_error(aboutTable);
    if (row.size() > 1 && blocks_[channel_])
        if (Result<> written = blocks_[channel_]->write(row); keepsBlock(written))
            return written;
    for (std::size_t step = first; step < first + row.size(); ++step)
        RETURN_ON_ERROR(nodes_.select(selectionOf(step))
                            .and_then([&] { return nodes_.map().set("LUTValue", QString::number(row[step - first])); })
                            .map_error(aboutTable));
    return {};
}

Result<> GenicamGamma::commit() {
    return nodes_.executeOnce(selectionOf({}), saveCommand_, driver_.observer()).map_error(aboutTable);
}

} // namespace camtune
