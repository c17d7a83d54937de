#include "core/drivers/genicam/node_access.h"

#include "core/base/text.h"

namespace camtune {

bool concernsOneFeature(const Error& error) {
    return error.kind == ErrorKind::Source || error.kind == ErrorKind::Refused;
}

Result<std::unique_ptr<CameraNodes>> CameraNodes::open(GenicamXmlPtr xml, Transport& transport,
                                                       const std::function<Result<>()>& requireRunning, Access access) {
    std::unique_ptr<CameraNodes> nodes(new CameraNodes(std::move(xml), transport));
    const auto read = [own = nodes.get(), requireRunning](std::uint64_t address,
                                                          std::span<std::uint8_t> bytes) -> Result<> {
        if (const auto known = own->reads_.find({address, bytes.size()}); known != own->reads_.end()) {
            std::ranges::copy(known->second, bytes.begin());
            return {};
        }
        RETURN_ON_ERROR(requireRunning());
        RETURN_ON_ERROR(own->transport_.read(address, bytes));
        own->reads_[{address, bytes.size()}].assign(bytes.begin(), bytes.end());
        return {};
    };
    const auto write = [own = nodes.get(), requireRunning, access](std::uint64_t address, ByteView bytes) -> Result<> {
        // A change is refused before it gets here, so this is a selector.
        if (access == Access::ReadOnly)
            return fail(ErrorKind::Refused,
                        Text::tr("a selector cannot be moved while the camera is connected read-only"));
        own->forgetReads();
        own->lastWrite_ = {address, Bytes(bytes.begin(), bytes.end())};
        return requireRunning().and_then([&] { return own->transport_.write(address, bytes); });
    };
    LET_OR_RETURN(map, NodeMap::create(*nodes->xml_, {read, write}));
    nodes->map_ = std::move(map);
    return nodes;
}

bool CameraNodes::keptLastWrite() const {
    const auto read = reads_.find({lastWrite_.first, lastWrite_.second.size()});
    return read != reads_.end() && read->second == lastWrite_.second;
}

Result<> CameraNodes::moveTo(const QString& selector, const QString& value) {
    LET_OR_RETURN(held, map_->read(selector));
    if (held == value)
        return {};
    RETURN_ON_ERROR(map_->set(selector, value).map_error([&](const Error& why) {
        return concernsOneFeature(why) ? Error{why.kind, selector + " = " + value + ": " + why.message} : why;
    }));
    LET_OR_RETURN(reached, map_->read(selector));
    return reached == value ? Result<>() : fail(ErrorKind::Refused, Text::tr("%1 stays at %2").arg(selector, reached));
}

Result<> CameraNodes::select(const Selection& selection) {
    std::size_t same = 0;
    while (same < std::min(selection.size(), present_.size()) && selection[same] == present_[same] &&
           !selection[same].second.isEmpty())
        ++same;
    // An inner selector may have a value for each value of an outer one, so it goes back before that moves.
    const bool movesOn = same < std::min(selection.size(), moved_.size()) &&
                         moved_[same].first == selection[same].first && !selection[same].second.isEmpty();
    present_.resize(same);
    for (; moved_.size() > same + (movesOn ? 1 : 0); moved_.pop_back())
        // The value from before may be none that it can be given, as the index into a list that has shrunk.
        if (Result<> back = moveTo(moved_.back().first, moved_.back().second);
            !back && back.error().kind != ErrorKind::Source)
            return back;
    for (const auto& [selector, value] : std::span(selection).subspan(same)) {
        if (moved_.size() == present_.size()) {
            LET_OR_RETURN(held, map_->read(selector));
            moved_.emplace_back(selector, held);
        }
        if (!value.isEmpty())
            RETURN_ON_ERROR(moveTo(selector, value));
        present_.emplace_back(selector, value);
    }
    return {};
}

Result<> CameraNodes::execute(const QString& command) {
    RETURN_ON_ERROR(map_->check(command, {}).and_then([&] { return map_->execute(command); }));
    // A command that states a polling time keeps its value in the register until it is done.
    const XmlNode& node = *xml_->find(command);
    const qint64 code = node.text("CommandValue").toLongLong(nullptr, 0);
    if (node.text("PollingTime").isEmpty() || code == 0 ||
        !map_->access(node.text("pValue")).value_or(NodeAccess()).readable)
        return {};
    for (const TimePoint giveUpAt = transport_.now() + 20s; transport_.now() < giveUpAt; forgetReads()) {
        LET_OR_RETURN(held, map_->read(node.text("pValue")));
        if (held.toLongLong() != code)
            return {};
        RETURN_ON_ERROR(transport_.pause(20ms));
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera has not finished %1 within 20 s.").arg(command));
}

} // namespace camtune
