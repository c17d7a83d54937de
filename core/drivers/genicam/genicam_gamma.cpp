#include "core/drivers/genicam/genicam_gamma.h"

namespace camtune {
namespace {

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

Result<std::optional<GenicamGamma::Block>> GenicamGamma::findBlock() {
    const GenicamXml& xml = nodes_.xml();
    NodeMap& map = nodes_.map();
    const std::vector<const XmlNode*> chain = xml.valueChain("LUTValue");
    const bool plain = std::ranges::all_of(
        chain, [](const XmlNode* link) { return link->kind == "Integer" || link->kind == "IntReg"; });
    if (!plain || takesOnlyWhole_ || !map.has("LUTValueAll"))
        return std::nullopt;
    RETURN_ON_ERROR(nodes_.select(selectionOf({})));
    LET_OR_RETURN(access, map.access("LUTValueAll"));
    LET_OR_RETURN(whole, map.place("LUTValueAll"));
    const std::size_t last = description_.tableShape->size - 1;
    std::vector<NodePlace> places;
    for (const std::size_t step : {std::size_t{0}, std::size_t{1}, last}) {
        LET_OR_RETURN(place, nodes_.select(selectionOf(step)).and_then([&] { return map.place(chain.back()->name); }));
        places.push_back(place);
    }
    const Block block{places[0].address - whole.address, places[1].address - places[0].address, places[0].length,
                      whole.length, chain.back()->text("Endianess") == "BigEndian"};
    const bool proven = places[0].address >= whole.address && places[1].address >= places[0].address + block.width &&
                        block.width <= 4 && places[2].address == places[0].address + last * block.stride &&
                        places[2].address + block.width <= whole.address + whole.length;
    return proven && access.readable && access.writable ? std::optional(block) : std::nullopt;
}

Result<std::size_t> GenicamGamma::rowSize(Direction direction, std::size_t count, std::optional<Duration> budget) {
    // One step takes four exchanges of about 50 bytes.
    constexpr std::uint64_t bytesForOneStep = 200;
    const std::size_t whole = description_.tableShape->size;
    if (takesOnlyWhole_)
        return direction == Direction::Write ? whole : 1;
    if (!blocks_.contains(channel_)) {
        const Result<std::optional<Block>> found = findBlock();
        if (!found && !concernsOneFeature(found.error()))
            return fail(found.error());
        blocks_[channel_] = found.value_or(std::nullopt);
    }
    const std::optional<Block>& block = blocks_.at(channel_);
    const SerialLine* line = driver_.parts().serialLine;
    const bool isSooner = block && count * bytesForOneStep > block->length;
    return isSooner && (!budget || !line || wireTime(block->length, line->baud()) <= 5 * *budget) ? whole : 1;
}

Result<std::vector<int>> GenicamGamma::readBlock(Block& block) {
    nodes_.forgetReads();
    LET_OR_RETURN(text, nodes_.select(selectionOf({})).and_then([this] { return nodes_.map().read("LUTValueAll"); }));
    const QByteArray bytes = QByteArray::fromHex(text.mid(2).toLatin1());
    if (std::cmp_not_equal(bytes.size(), block.length))
        return fail(ErrorKind::Source, Text::tr("it takes %1 bytes").arg(block.length));
    block.bytes = bytes;
    std::vector<int> steps(description_.tableShape->size);
    for (std::size_t step = 0; step < steps.size(); ++step)
        for (std::uint64_t weight = 0; weight < block.width; ++weight)
            steps[step] |= static_cast<std::uint8_t>(bytes[block.placeOf(step, weight)]) << 8 * weight;
    return steps;
}

Result<> GenicamGamma::writeBlock(Block& block, std::span<const int> steps) {
    if (block.bytes.isEmpty())
        RETURN_ON_ERROR(readBlock(block));
    for (std::size_t step = 0; step < steps.size(); ++step)
        for (std::uint64_t weight = 0; weight < block.width; ++weight)
            block.bytes[block.placeOf(step, weight)] = static_cast<char>(steps[step] >> 8 * weight);
    return nodes_.select(selectionOf({})).and_then([&] {
        return nodes_.map().set("LUTValueAll", "0x" + QString::fromLatin1(block.bytes.toHex()));
    });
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
    if (expected.size() > 1)
        return readBlock(*blocks_.at(channel_)).map_error(aboutTable);
    return nodes_.select(selectionOf(first))
        .and_then([this] { return nodes_.map().read("LUTValue"); })
        .map([](const QString& text) { return std::vector{text.toInt()}; })
        .map_error(aboutTable);
}

Result<> GenicamGamma::write(std::size_t first, std::span<const int> row, const PartlyKnown& /*held*/,
                             const Progress& /*progress*/) {
    if (row.size() > 1)
        return (takesOnlyWhole_ ? writeInOrder(row) : writeBlock(*blocks_.at(channel_), row)).map_error(aboutTable);
    return nodes_.select(selectionOf(first))
        .and_then([&] { return nodes_.map().set("LUTValue", QString::number(row.front())); })
        .map_error(aboutTable);
}

Result<> GenicamGamma::commit() {
    return nodes_.executeOnce(selectionOf({}), saveCommand_, driver_.observer()).map_error(aboutTable);
}

} // namespace camtune
