#include "core/drivers/genicam/table_block.h"

namespace camtune {
namespace {

/// Nothing if the camera lacks the register, or does not allow both reading and writing it.
Result<std::optional<NodePlace>> placeOfWholeTable(NodeMap& map) {
    LET_OR_RETURN(access, map.has("LUTValueAll") ? map.access("LUTValueAll") : NodeAccess());
    if (!access.available || !access.readable || !access.writable)
        return std::nullopt;
    return map.place("LUTValueAll").map([](const NodePlace& place) { return std::optional(place); });
}

} // namespace

Result<std::optional<TableBlock>> TableBlock::find(CameraNodes& nodes, std::size_t steps, SelectStep select) {
    const std::vector<const XmlNode*> chain = nodes.xml().valueChain("LUTValue");
    TableBlock block(nodes, steps, std::move(select));
    block.bigEndian_ = chain.back()->text("Endianess") == "BigEndian";
    const bool isPlain = chain.back()->kind == "IntReg" && std::ranges::none_of(chain, &XmlNode::isConverter);
    LET_OR_RETURN(byAddresses, isPlain ? block.findByAddresses() : false);
    LET_OR_RETURN(found, byAddresses ? true : block.findByLength());
    return found ? std::optional(block) : std::nullopt;
}

Result<bool> TableBlock::findByAddresses() {
    NodeMap& map = nodes_->map();
    const QString holder = map.xml().valueChain("LUTValue").back()->name;
    std::vector<NodePlace> places;
    for (const std::size_t step : {std::size_t{0}, std::size_t{1}, steps_ / 2, steps_ - 1}) {
        LET_OR_RETURN(place, select_(step).and_then([&] { return map.place(holder); }));
        places.push_back(place);
    }
    address_ = places[0].address;
    width_ = places[0].length;
    stride_ = places[1].address - address_;
    length_ = (steps_ - 1) * stride_ + width_;
    if (places[1].address < address_ + width_ || width_ > 4 || places[2].address != address_ + steps_ / 2 * stride_ ||
        places[3].address + width_ != address_ + length_)
        return false;
    // What lies between the steps is written too, so it must be known to belong to the table.
    LET_OR_RETURN(whole, placeOfWholeTable(map));
    return stride_ == width_ ||
           (whole && whole->address <= address_ && address_ + length_ <= whole->address + whole->length);
}

Result<bool> TableBlock::findByLength() {
    NodeMap& map = nodes_->map();
    RETURN_ON_ERROR(select_(0));
    LET_OR_RETURN(whole, placeOfWholeTable(map));
    if (map.has("LUTAddress") && map.has("LUTSizeBytes")) {
        LET_OR_RETURN(address, map.read("LUTAddress"));
        LET_OR_RETURN(length, map.read("LUTSizeBytes"));
        whole = NodePlace{address.toULongLong(), length.toULongLong()};
    }
    if (!whole || whole->address == 0 || whole->length % steps_ != 0)
        return false;
    address_ = whole->address;
    length_ = whole->length;
    width_ = stride_ = length_ / steps_;
    return width_ == 1 || width_ == 2 || width_ == 4;
}

std::vector<int> TableBlock::decode() const {
    std::vector<int> steps(steps_);
    for (std::size_t step = 0; step < steps_; ++step)
        for (std::size_t weight = 0; weight < width_; ++weight)
            steps[step] |= bytes_[placeOf(step, weight)] << 8 * weight;
    return steps;
}

Result<std::vector<int>> TableBlock::read() {
    Bytes bytes(length_);
    nodes_->forgetReads();
    RETURN_ON_ERROR(select_(0).and_then([&] { return nodes_->read(address_, bytes); }));
    writesInVain_ = bytes == beforeWrite_ && bytes != bytes_ ? writesInVain_ + 1 : 0;
    bytes_ = bytes;

    // Neither the layout nor the order of the bytes is documented, and the memory may be only a copy.
    std::map<std::size_t, int> samples;
    for (const std::size_t step : {std::size_t{1}, steps_ / 3, steps_ - 1}) {
        LET_OR_RETURN(text, select_(step).and_then([this] { return nodes_->map().read("LUTValue"); }));
        samples[step] = text.toInt();
    }
    for (int order = 0; order < 2; ++order, bigEndian_ = !bigEndian_)
        if (std::vector<int> steps = decode();
            std::ranges::all_of(samples, [&](const auto& sample) { return steps[sample.first] == sample.second; }))
            return steps;
    return fail(ErrorKind::Refused, "LUTValue");
}

Result<> TableBlock::write(std::span<const int> steps) {
    if (bytes_.empty())
        RETURN_ON_ERROR(read());
    if (writesInVain_ >= 2)
        return fail(ErrorKind::Refused, "ignored");
    beforeWrite_ = bytes_;
    for (std::size_t step = 0; step < steps_; ++step)
        for (std::size_t weight = 0; weight < width_; ++weight)
            bytes_[placeOf(step, weight)] = static_cast<std::uint8_t>(steps[step] >> 8 * weight);
    // The block passes by the description, so its lock must be looked at here.
    RETURN_ON_ERROR(select_(0).and_then([&] { return nodes_->map().check("LUTValue", QString::number(steps[0])); }));
    return nodes_->write(address_, bytes_);
}

} // namespace camtune
