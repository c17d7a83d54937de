#include "core/drivers/genicam/node_access.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QScopedValueRollback>
#include <ranges>

namespace camtune {

bool concernsOneFeature(const Error& error) {
    return error.kind == ErrorKind::Source || error.kind == ErrorKind::Refused;
}

Result<std::unique_ptr<CameraNodes>> CameraNodes::open(GenicamXmlPtr xml, Transport& transport, Access access,
                                                       std::function<void(const Selection& home)> beforeSelecting) {
    std::unique_ptr<CameraNodes> nodes(new CameraNodes(transport, access));
    nodes->beforeSelecting_ = std::move(beforeSelecting);
    LET_OR_RETURN(map, NodeMap::create(std::move(xml), {std::bind_front(&CameraNodes::read, nodes.get()),
                                                        std::bind_front(&CameraNodes::write, nodes.get())}));
    nodes->map_ = std::move(map);
    return nodes;
}

Result<> CameraNodes::read(std::uint64_t address, std::span<std::uint8_t> bytes) {
    constexpr std::size_t timesKept = 16;
    if (const auto known = reads_.find({address, bytes.size()}); known != reads_.end()) {
        std::ranges::copy(known->second, bytes.begin());
        return {};
    }
    RETURN_ON_ERROR(transport_.line().requireRunning());
    const TimePoint start = transport_.line().now();
    RETURN_ON_ERROR(transport_.read(address, bytes));
    reads_[{address, bytes.size()}].assign(bytes.begin(), bytes.end());
    requestTimes_.push_front(transport_.line().now() - start);
    requestTimes_.resize(std::min(requestTimes_.size(), timesKept));
    return {};
}

Result<> CameraNodes::write(std::uint64_t address, ByteView bytes) {
    // A change is refused before it gets here, so this is a selector.
    if (access_ == Access::ReadOnly)
        return fail(ErrorKind::Refused, Text::tr("a selector cannot be moved while the camera is connected read-only"));
    forgetReads();
    lastWrite_ = {address, Bytes(bytes.begin(), bytes.end())};
    Line& line = transport_.line();
    RETURN_ON_ERROR(line.requireRunning());
    if (confirmedAt_ && confirmedAt_ != line.interruptions())
        return garbledReply();
    isSaveSent_ = confirmedAt_.has_value();
    return transport_.write(address, bytes, confirmedAt_ ? Resend::Never : Resend::IfUnanswered);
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
        stuckMoves_ += writes == mostWrites ? 1 : 0;
        if (writes == mostWrites)
            return fail(ErrorKind::Refused, Text::tr("%1 stays at %2").arg(selector, held));
        RETURN_ON_ERROR(map_->set(selector, value).map_error([&](const Error& why) {
            return concernsOneFeature(why) ? Error{why.kind, selector + " = " + value + ": " + why.message} : why;
        }));
    }
}

Result<Selection> CameraNodes::returnTo(const Selection& home) {
    Selection taken;
    for (const auto& [node, value] : home | std::views::reverse) {
        if (!map_->has(node))
            continue;
        const bool isCommand = xml().find(node)->kind == "Command";
        const Result<QString> held = isCommand ? node : map_->read(node);
        const Result<> done = isCommand ? execute(node) : held ? moveTo(node, value) : withoutValue(held);
        if (!done && !concernsOneFeature(done.error()))
            return fail(done.error());
        if (done && held != value)
            taken.emplace_back(node, value);
    }
    return taken;
}

void CameraNodes::announceHome() {
    Selection home;
    for (const Moved& moved : moved_)
        home.push_back(moved.node.isEmpty() ? std::pair(moved.selector, moved.value)
                                            : std::pair(moved.node, moved.code));
    home.insert(home.end(), endings_.begin(), endings_.end());
    beforeSelecting_(home);
}

Result<> CameraNodes::withEnding(const Selection& ending, const Work& work) {
    Result<> result;
    {
        endings_.insert(endings_.end(), ending.rbegin(), ending.rend());
        const auto due = qScopeGuard([&] { dueEndings_ += ending.size(); });
        announceHome();
        result = work();
    }
    if (!result && isOutOfReach(result.error()))
        return result;
    const Result<> ended = takeDueEndings();
    return result ? ended : result;
}

Result<> CameraNodes::takeDueEndings() {
    if (dueEndings_ == 0)
        return {};
    const Line::Unstoppable unstoppable(transport_.line());
    Result<> taken;
    for (const auto& [node, value] : std::span(endings_).last(dueEndings_) | std::views::reverse)
        if (taken)
            taken = value.isEmpty() ? execute(node) : moveTo(node, value);
    // The journal keeps the steps for a camera that is out of reach.
    if (taken || !isOutOfReach(taken.error())) {
        endings_.resize(endings_.size() - std::exchange(dueEndings_, 0));
        announceHome();
    }
    return taken;
}

Result<CameraNodes::Moved> CameraNodes::presentOf(const QString& selector) {
    LET_OR_RETURN(value, map_->read(selector));
    const std::vector<const XmlNode*> chain = xml().valueChain(selector);
    if (std::ranges::none_of(chain, &XmlNode::isConverter) || !chain.back()->isRegister())
        return Moved{selector, value};
    LET_OR_RETURN(code, map_->read(chain.back()->name));
    return Moved{selector, value, chain.back()->name, code, code};
}

Result<> CameraNodes::moveBack(const Moved& moved) {
    LET_OR_RETURN(code, moved.node.isEmpty() ? QString() : map_->read(moved.node));
    // If something else has been written into that number meanwhile, it must stay.
    return !moved.node.isEmpty() && code == moved.codeLeft ? moveTo(moved.node, moved.code)
                                                           : moveTo(moved.selector, moved.value);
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
                         moved_[same].selector == selection[same].first && !selection[same].second.isEmpty() &&
                         moved_[same].node.isEmpty();
    present_.resize(same);
    for (; moved_.size() > same + (movesOn ? 1 : 0); moved_.pop_back())
        // The value from before may be none that it can be given, as the index into a list that has shrunk.
        if (Result<> back = moveBack(moved_.back()); !back && back.error().kind != ErrorKind::Source)
            return back;
    for (const auto& [selector, value] : std::span(selection).subspan(same)) {
        if (moved_.size() == present_.size()) {
            LET_OR_RETURN(held, presentOf(selector));
            moved_.push_back(held);
        }
        Moved& moved = moved_[present_.size()];
        if (value != moved.value)
            announceHome();
        if (!value.isEmpty())
            RETURN_ON_ERROR(moveTo(selector, value));
        LET_OR_RETURN(code, moved.node.isEmpty() ? QString() : map_->read(moved.node));
        moved.codeLeft = code;
        present_.emplace_back(selector, value);
    }
    return {};
}

Result<> CameraNodes::execute(const QString& command) {
    LET_OR_RETURN(code, map_->check(command, {}).and_then([&] { return map_->commandValue(command); }));
    return map_->execute(command).and_then([&] { return awaitDone(command, code, 2s); });
}

Result<> CameraNodes::executeOnce(const Selection& selection, const QString& command, DriverObserver& observer) {
    constexpr int mostPasses = 20;
    for (int pass = 1;; ++pass) {
        RETURN_ON_ERROR(observer.confirmIfInterrupted());
        const std::size_t interruptions = transport_.line().interruptions();
        RETURN_ON_ERROR(select(selection).and_then([&] { return map_->check(command, {}); }));
        LET_OR_RETURN(code, map_->commandValue(command));
        isSaveSent_ = false;
        const Result<> sent = [&] {
            const QScopedValueRollback once(confirmedAt_, std::optional(interruptions));
            return map_->execute(command);
        }();
        if (sent || isSaveSent_ || sent.error().kind != ErrorKind::Garbled || pass == mostPasses)
            return sent.and_then([&] { return awaitDone(command, code, 10s); });
    }
}

Result<> CameraNodes::between(const QString& start, const QString& end, const Work& work) {
    if (access_ == Access::ReadOnly || !map_->has(start) || !map_->has(end) || !map_->check(start, {}))
        return work();
    return withEnding({{end, {}}}, [&] { return execute(start).and_then(work); });
}

Result<> CameraNodes::awaitDone(const QString& command, const QString& code, Duration patience) {
    // These may end the connection, or keep their value for as long as frames flow.
    static const QRegularExpression lasting("^(Acquisition|Trigger)|^(Device|Connection)(Reset|Reboot)$");
    const std::vector<const XmlNode*> chain = xml().valueChain(command);
    const XmlNode& holder = *chain.back();
    // A formula need not give back what it was given, so then the bytes that were written are looked for.
    const auto isRunning = [&, written = lastWrite_]() -> Result<bool> {
        if (std::ranges::none_of(chain, &XmlNode::isConverter))
            return map_->read(chain.at(1)->name).map([&](const QString& held) { return held == code; });
        Bytes held(written.second.size());
        return read(written.first, held).map([&] { return held == written.second; });
    };
    const bool canTell = holder.isRegister() && holder.text("AccessMode") != "WO" && code != "0" &&
                         !command.contains(lasting) && !neverCleared_.contains(command);
    // A polling time promises that the camera clears the register. Without one, it may never do that.
    const bool isPromised = !xml().inherited(command, "PollingTime").isEmpty();
    const TimePoint giveUpAt = transport_.line().now() + (isPromised ? 30s : patience);
    for (; canTell; forgetReads()) {
        const Result<bool> running = isRunning();
        if (running ? !*running : running.error().kind == ErrorKind::Source)
            break;
        // A camera that is busy may refuse to be read.
        if (!running && running.error().kind != ErrorKind::Refused)
            return fail(running.error());
        if (transport_.line().now() > giveUpAt && isPromised)
            return fail(ErrorKind::Mismatch, Text::tr("The camera has not finished %1 within 30 s.").arg(command));
        if (transport_.line().now() > giveUpAt) {
            neverCleared_ << command;
            break;
        }
        RETURN_ON_ERROR(transport_.pause(20ms));
    }
    return requireNoError(command);
}

Result<> CameraNodes::requireNoError(const QString& feature) {
    const XmlNode* errors = xml().find(xml().inherited(feature, "pError"));
    LET_OR_RETURN(state, errors ? map_->read(errors->name) : QString("0"));
    const auto isNone = [&](const XmlNode& entry) {
        return entry.name == state && entry.text("Value").toLongLong(nullptr, 0) == 0;
    };
    return state == "0" || std::ranges::any_of(errors->entries, isNone)
               ? Result<>()
               : fail(ErrorKind::Refused, Text::tr("the camera reports %1").arg(state));
}

} // namespace camtune
