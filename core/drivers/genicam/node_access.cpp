#include "core/drivers/genicam/node_access.h"

#include "core/base/text.h"
#include <QScopedValueRollback>
#include <ranges>

namespace camtune {

bool concernsOneFeature(const Error& error) {
    return error.kind == ErrorKind::Source || error.kind == ErrorKind::Refused;
}

Result<std::unique_ptr<CameraNodes>> CameraNodes::open(GenicamXmlPtr xml, Transport& transport, Access access,
                                                       std::function<void(const Selection& home)> beforeSelecting) {
    std::unique_ptr<CameraNodes> nodes(new CameraNodes(std::move(xml), transport));
    nodes->beforeSelecting_ = std::move(beforeSelecting);
    const auto read = [own = nodes.get()](std::uint64_t address, std::span<std::uint8_t> bytes) -> Result<> {
        if (const auto known = own->reads_.find({address, bytes.size()}); known != own->reads_.end()) {
            std::ranges::copy(known->second, bytes.begin());
            return {};
        }
        RETURN_ON_ERROR(own->transport_.line().requireRunning());
        RETURN_ON_ERROR(own->transport_.read(address, bytes));
        own->reads_[{address, bytes.size()}].assign(bytes.begin(), bytes.end());
        return {};
    };
    const auto write = [own = nodes.get(), access](std::uint64_t address, ByteView bytes) -> Result<> {
        // A change is refused before it gets here, so this is a selector.
        if (access == Access::ReadOnly)
            return fail(ErrorKind::Refused,
                        Text::tr("a selector cannot be moved while the camera is connected read-only"));
        own->forgetReads();
        own->lastWrite_ = {address, Bytes(bytes.begin(), bytes.end())};
        Line& line = own->transport_.line();
        RETURN_ON_ERROR(line.requireRunning());
        if (own->confirmedAt_ && own->confirmedAt_ != line.interruptions())
            return garbledReply();
        own->isSaveSent_ = own->confirmedAt_.has_value();
        return own->transport_.write(address, bytes, own->confirmedAt_ ? Resend::Never : Resend::IfUnanswered);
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
    // A camera may acknowledge a write and ignore it.
    constexpr int mostWrites = 4;
    for (int writes = 0;; ++writes) {
        LET_OR_RETURN(held, map_->read(selector));
        if (held == value)
            return {};
        if (writes == mostWrites)
            return fail(ErrorKind::Refused, Text::tr("%1 stays at %2").arg(selector, held));
        RETURN_ON_ERROR(map_->set(selector, value).map_error([&](const Error& why) {
            return concernsOneFeature(why) ? Error{why.kind, selector + " = " + value + ": " + why.message} : why;
        }));
    }
}

Result<QStringList> CameraNodes::returnTo(const Selection& home) {
    QStringList moved;
    for (const auto& [selector, value] : home | std::views::reverse) {
        const Result<QString> held = map_->has(selector) ? map_->read(selector) : value;
        const Result<> back = held ? moveTo(selector, value) : withoutValue(held);
        if (!back && !concernsOneFeature(back.error()))
            return fail(back.error());
        if (back && held != value)
            moved.prepend(selector + " = " + value);
    }
    return moved;
}

Result<> CameraNodes::select(const Selection& selection) {
    // A camera that has restarted has its selectors elsewhere.
    if (const std::size_t interruptions = transport_.line().interruptions(); interruptions != selectedAt_) {
        selectedAt_ = interruptions;
        for (auto& entry : present_)
            entry.second.clear();
        forgetReads();
    }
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
        if (value != moved_[present_.size()].second)
            beforeSelecting_(moved_);
        if (!value.isEmpty())
            RETURN_ON_ERROR(moveTo(selector, value));
        present_.emplace_back(selector, value);
    }
    return {};
}

Result<> CameraNodes::execute(const QString& command) {
    return map_->check(command, {}).and_then([&] { return map_->execute(command); }).and_then([&] {
        return awaitDone(command);
    });
}

Result<> CameraNodes::executeOnce(const Selection& selection, const QString& command, DriverObserver& observer) {
    constexpr int mostPasses = 20;
    for (int pass = 1;; ++pass) {
        RETURN_ON_ERROR(observer.confirmIfInterrupted());
        const std::size_t interruptions = transport_.line().interruptions();
        RETURN_ON_ERROR(select(selection).and_then([&] { return map_->check(command, {}); }));
        isSaveSent_ = false;
        const Result<> sent = [&] {
            const QScopedValueRollback once(confirmedAt_, std::optional(interruptions));
            return map_->execute(command);
        }();
        if (sent || isSaveSent_ || sent.error().kind != ErrorKind::Garbled || pass == mostPasses)
            return sent.and_then([&] { return awaitDone(command); });
    }
}

Result<> CameraNodes::awaitDone(const QString& command) {
    // A command that states a polling time keeps its value in the register until it is done.
    const XmlNode& node = *xml_->find(command);
    const qint64 code = node.text("CommandValue").toLongLong(nullptr, 0);
    if (node.text("PollingTime").isEmpty() || code == 0 ||
        !map_->access(node.text("pValue")).value_or(NodeAccess()).readable)
        return {};
    for (const TimePoint giveUpAt = transport_.line().now() + 20s; transport_.line().now() < giveUpAt; forgetReads()) {
        LET_OR_RETURN(held, map_->read(node.text("pValue")));
        if (held.toLongLong() != code)
            return {};
        RETURN_ON_ERROR(transport_.pause(20ms));
    }
    return fail(ErrorKind::Mismatch, Text::tr("The camera has not finished %1 within 20 s.").arg(command));
}

} // namespace camtune
