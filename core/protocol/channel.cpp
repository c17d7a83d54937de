#include "core/protocol/channel.h"

#include "core/base/diagnostics.h"
#include "core/base/text.h"
#include "core/link/echo_filter.h"

#include <algorithm>

namespace camtune {
namespace {

/// How often a wait looks at the stop flag.
constexpr Duration waitSlice = 25ms;
/// With these a silent camera fails a command within 5 s, the attempt to leave it in order included.
constexpr int silencesToGiveUp = 3;
constexpr Duration retryBudget = 3300ms;
constexpr int mostAttempts = 10;

bool worthRetrying(ErrorKind kind) {
    return kind == ErrorKind::NoAnswer || kind == ErrorKind::Garbled || kind == ErrorKind::Refused;
}

} // namespace

tl::unexpected<Error> garbledReply() {
    return fail(ErrorKind::Garbled, Text::tr("The camera's reply was garbled. Check the cable and the camera model."));
}

Channel::Channel(std::unique_ptr<Link> link, const StopFlag* stop, ExchangeObserver observer)
    : Line(stop), link_(withoutEcho(std::move(link))), observer_(std::move(observer)) {}

Result<> Channel::exchange(Intent intent, const std::function<Result<>(Intent&)>& talk) {
    RETURN_ON_ERROR(clearLine());
    RETURN_ON_ERROR(requireRunning());

    interruptions();
    current_ = {};
    const TimePoint start = now();
    Result<> result = talk(intent);
    if (!result) {
        const ErrorKind kind = result.error().kind;
        current_.error = result.error();
        if (kind != ErrorKind::Refused)
            quietAt_ = std::max(quietAt_, lateDeadline_);
        if (!probing_)
            countFault();
    }
    if (result)
        answeredAt_ = now();
    silences_ = !result && result.error().kind == ErrorKind::NoAnswer ? silences_ + 1 : 0;
    current_.intent = std::move(intent);
    current_.took = now() - start;
    qCDebug(linkLog).noquote() << hexBytes(current_.sent) << "->" << hexBytes(current_.received)
                               << wholeMilliseconds(current_.took) << "ms" << (result ? "" : result.error().message);
    if (observer_)
        observer_(current_);
    return result;
}

std::size_t Channel::interruptions() {
    if (now() - heardAt_ >= quickestRestart) {
        ++interruptions_;
        heardAt_ = now();
    }
    return interruptions_;
}

Result<> Channel::clearLine() {
    if (!probing_ && now() < quietAt_)
        RETURN_ON_ERROR(pause(quietAt_ - now()));
    LET_OR_RETURN(stale, link_->read(0ms));
    stale.insert(stale.end(), inbox_.begin(), inbox_.end());
    std::erase_if(stale, [this](std::uint8_t byte) { return std::ranges::find(fillers_, byte) != fillers_.end(); });
    if (!probing_ && !stale.empty()) {
        // Bytes that nobody asked for: more of them may be on their way.
        countFault();
        RETURN_ON_ERROR(pause(promptness));
    }
    inbox_.clear();
    return {};
}

Result<> Channel::send(ByteView bytes, std::size_t expectedReply, Duration patience) {
    current_.sent.insert(current_.sent.end(), bytes.begin(), bytes.end());
    expect(bytes.size() + expectedReply, patience);
    return link_->write(bytes);
}

void Channel::expect(std::size_t bytes, Duration patience) {
    const TimePoint due = now() + wireTime(bytes, baud_);
    deadline_ = due + patience;
    promptDeadline_ = due + promptness;
    lateDeadline_ = due + std::max(patience, lateness);
}

Result<> Channel::fill(TimePoint until) {
    LET_OR_RETURN(bytes, link_->read(std::clamp<Duration>(until - now(), 0ms, waitSlice)));
    if (!bytes.empty())
        heardAt_ = now();
    inbox_.insert(inbox_.end(), bytes.begin(), bytes.end());
    current_.received.insert(current_.received.end(), bytes.begin(), bytes.end());
    return {};
}

Result<> Channel::awaitMore() {
    // The clock is read before the port, so that a reply is not missed when this thread was held up.
    const TimePoint time = now();
    const std::size_t held = inbox_.size();
    RETURN_ON_ERROR(fill(deadline_));
    if (inbox_.size() > held)
        return {};
    if (stop() == Stop::Now && time >= promptDeadline_)
        return stopped();
    if (time < deadline_)
        return {};
    unanswered_ += probing_ ? 0 : 1;
    return current_.received.empty()
               ? fail(ErrorKind::NoAnswer, Text::tr("The camera does not answer. Check its power and cable."))
               : garbledReply();
}

Result<> Channel::receiveUntil(const std::function<bool(ByteView)>& isWhole, std::size_t most) {
    for (std::size_t seen = 0;;) {
        while (seen < inbox_.size()) {
            if (isWhole(ByteView(inbox_).first(++seen))) {
                inbox_.erase(inbox_.begin(), inbox_.begin() + static_cast<std::ptrdiff_t>(seen));
                return {};
            }
            if (seen >= most)
                return fail(
                    ErrorKind::Garbled,
                    Text::tr("The camera's reply is longer than %1 bytes. Check the camera model and the baud rate.")
                        .arg(most));
            for (TimePoint* deadline : {&deadline_, &lateDeadline_})
                *deadline += wireTime(1, baud_);
        }
        RETURN_ON_ERROR(awaitMore());
    }
}

Result<Bytes> Channel::receive(std::size_t count) {
    while (inbox_.size() < count)
        RETURN_ON_ERROR(awaitMore());
    const auto end = inbox_.begin() + static_cast<std::ptrdiff_t>(count);
    Bytes bytes(inbox_.begin(), end);
    inbox_.erase(inbox_.begin(), end);
    return bytes;
}

Result<bool> Channel::hears(Duration patience) {
    const TimePoint until = now() + patience;
    while (inbox_.empty()) {
        const bool last = now() >= until || stop() == Stop::Now;
        RETURN_ON_ERROR(fill(until));
        if (last)
            break;
    }
    return !inbox_.empty();
}

Result<> Channel::pause(Duration duration) {
    const TimePoint until = now() + duration;
    while (now() < until && stop() != Stop::Now)
        RETURN_ON_ERROR(link_->read(std::clamp<Duration>(until - now(), 0ms, waitSlice)));
    inbox_.clear();
    return {};
}

Result<> Channel::retrying(const std::function<Result<>()>& attempt) {
    TimePoint giveUpAt = now() + retryBudget;
    Duration backOff = 5ms;
    for (int attempts = 1;; ++attempts) {
        const TimePoint start = now();
        Result<> result = attempt();
        // A camera that answered a part of the attempt is still there. Jobs of thousands of frames depend on this.
        if (answeredAt_ > start)
            giveUpAt = answeredAt_ + retryBudget;
        if (result || !worthRetrying(result.error().kind) || attempts == mostAttempts ||
            silences_ >= silencesToGiveUp || now() >= giveUpAt)
            return result;
        if (result.error().kind == ErrorKind::Refused) {
            // A camera that is writing its EEPROM refuses everything for a while.
            RETURN_ON_ERROR(pause(backOff));
            backOff *= 2;
        }
    }
}

Result<> Channel::setBaud(Baud baud) {
    if (link_->supports(baud))
        RETURN_ON_ERROR(link_->setBaud(baud));
    baud_ = baud;
    return {};
}

Result<> Channel::findBaud(std::span<const Baud> rates, const std::function<Result<>(Duration)>& probe) {
    std::vector<Baud> usable;
    std::ranges::copy_if(rates, std::back_inserter(usable), [&](Baud rate) { return supports(rate); });
    if (usable.empty())
        usable.push_back(rates.front()); // The far end of this link sets the rate.

    // Two quick rounds find a healthy camera at once. The last round also finds one whose replies come late.
    const std::vector<Duration> rounds =
        usable.size() == 1 ? std::vector(3, lateness) : std::vector{promptness, promptness, lateness};
    bool heardSomething = false;
    bool fellSilent = false;
    for (std::size_t round = 0; round < rounds.size(); ++round) {
        for (const Baud rate : usable) {
            // The rest of a held-up answer would spoil the last chance at this rate.
            if (heardSomething && usable.size() > 1 && round + 1 == rounds.size())
                RETURN_ON_ERROR(pause(lateDeadline_ - now()));
            RETURN_ON_ERROR(setBaud(rate));
            probing_ = true;
            Result<> result = probe(rounds[round]);
            bool inStep = round == 0;
            if (result && usable.size() > 1 && (round > 0 || rate != usable.front())) {
                // It may be the held-up answer to a probe at another rate, so only a fresh answer proves this one.
                // In the first round no second one can be on its way.
                result = pause(round == 0 ? 0ms : lateDeadline_ - now()).and_then([&] { return probe(lateness); });
                inStep = result.has_value();
                if (!result && worthRetrying(result.error().kind))
                    result = probe(lateness);
                fellSilent |= !inStep;
            }
            probing_ = false;
            if (result) {
                // Otherwise this may have been the answer to an earlier probe, with another to come.
                quietAt_ = inStep ? TimePoint() : lateDeadline_;
                // A camera that was not found at once may have restarted. It was silent if equal patience has missed
                // it, or if it has answered once and then no more.
                interruptions_ += round > 0 || rate != usable.front() ? 1 : 0;
                unanswered_ += fellSilent || (round > 0 && rounds[round] == rounds[round - 1]) ? 1 : 0;
                return {};
            }
            if (!worthRetrying(result.error().kind))
                return result;
            heardSomething |= result.error().kind != ErrorKind::NoAnswer;
        }
    }
    QStringList tried;
    for (const Baud rate : usable)
        tried << QString::number(bitsPerSecond(rate));
    if (heardSomething)
        return fail(ErrorKind::Garbled, Text::tr("Something answers, but not as this camera would (tried %1 baud). "
                                                 "Check the camera model and the baud rate.")
                                            .arg(tried.join(", ")));
    if (link_->echoes())
        return fail(ErrorKind::NoAnswer,
                    Text::tr("The camera does not answer (tried %1 baud): only the echo of each request comes back. "
                             "Check its power, the wiring behind the adapter, and the camera model.")
                        .arg(tried.join(", ")));
    return fail(ErrorKind::NoAnswer, Text::tr("The camera does not answer (tried %1 baud). Check its power and cable, "
                                              "the port and the camera model.")
                                         .arg(tried.join(", ")));
}

} // namespace camtune
