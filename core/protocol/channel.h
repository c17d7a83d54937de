#pragma once

#include "core/base/line.h"
#include "core/link/link.h"
#include "core/protocol/registers.h"

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>

namespace camtune {

/// What an exchange is for, in terms that the serial log can put into words.
struct Intent {
    enum class Kind { Read, Write, Other };
    Kind kind = Kind::Other;
    Page page = Page::Live;
    RegisterRun run; ///< What is written, or what a read gave.
    QString label;   ///< For Kind::Other, and for a protocol without registers.
};

struct Exchange {
    Intent intent;
    Bytes sent;
    Bytes received;
    std::optional<Error> error;
    Duration took{};
};

using ExchangeObserver = std::function<void(const Exchange&)>;

/// Questions and answers over a link. No protocol here numbers its replies, so after anything but a clean one the
/// next question waits until a late reply can no longer come.
class Channel final : public Line {
public:
    /// The latest that a reply may come and still be survived, with a margin.
    static constexpr Duration lateness = 1030ms;
    /// Enough for a camera that answers at once, through an adapter that holds bytes back for 16 ms.
    static constexpr Duration promptness = 60ms;

    Channel(std::unique_ptr<Link> link, const StopFlag* stop, ExchangeObserver observer);

    /// Runs `talk`, which sends and receives, as one entry of the log. It may fill in the intent's words.
    Result<> exchange(Intent intent, const std::function<Result<>(Intent&)>& talk);
    /// `expectedReply` bytes and `patience` set the deadline for receive().
    Result<> send(ByteView bytes, std::size_t expectedReply, Duration patience = lateness);
    /// Sets a new deadline, as send() does, for a reply that has been put off.
    void expect(std::size_t bytes, Duration patience);
    /// Exactly `count` bytes by the deadline.
    Result<Bytes> receive(std::size_t count);
    /// Bytes up to where `isWhole` first holds for all that has come. The deadline grows by their time on the wire.
    /// A reply of more than `most` is garbled.
    Result<> receiveUntil(const std::function<bool(ByteView)>& isWhole, std::size_t most);
    /// All that has come in the present exchange, or else in the last.
    const Bytes& received() const { return current_.received; }
    /// These may trail a reply, and are no sign of a fault.
    void tolerate(Bytes fillers) { fillers_ = std::move(fillers); }
    /// Whether a byte is waiting or comes within `patience`. It stays to be received.
    Result<bool> hears(Duration patience);

    /// Repeats `attempt` after a silence, a garbled reply or a refusal, for a bounded time.
    Result<> retrying(const std::function<Result<>()>& attempt);

    /// Tries `probe` at each rate until it succeeds. The probe must be the same harmless question every time, and
    /// wait with the patience that it is given.
    Result<> findBaud(std::span<const Baud> rates, const std::function<Result<>(Duration)>& probe);
    Result<> setBaud(Baud baud);
    Baud baud() const { return baud_; }
    bool supports(Baud baud) const { return link_->supports(baud); }
    /// For when the camera itself has echoed the first request, which is then no sign of an adapter that does.
    void forgetEcho() { link_->forgetEcho(); }
    bool hasHeardEcho() const { return link_->echoes(); }

    /// Holds the next question back for as long as a late reply can take.
    void keepQuiet() { quietAt_ = std::max(quietAt_, now() + lateness); }
    /// Lets time pass and drops whatever arrives.
    Result<> pause(Duration duration);
    TimePoint now() const override { return link_->now(); }

    /// No reply has a checksum, so a value counts once it has been seen this many times in a row:
    /// twice, or three times on a line that has shown a fault.
    int agreementsNeeded() const { return faults_ > 0 ? 3 : 2; }
    void countFault() {
        ++faults_;
        ++interruptions_;
    }
    std::size_t faults() const override { return faults_; }
    /// For a failure that is the camera's known way of answering, and says nothing of the line.
    void forgiveFaultsSince(std::size_t earlier) { faults_ = earlier; }

    /// Each fault counts, and each pause in the camera's answers that is long enough, the present one included.
    std::size_t interruptions() override;
    std::size_t unanswered() const override { return unanswered_; }

private:
    Result<> fill(TimePoint until);
    /// Waits a little for more, and fails if none has come by the deadline.
    Result<> awaitMore();
    Result<> clearLine();

    std::unique_ptr<Link> link_;
    ExchangeObserver observer_;
    Baud baud_{9600};
    Bytes fillers_;
    Bytes inbox_;
    Exchange current_;
    TimePoint deadline_;
    TimePoint promptDeadline_;
    TimePoint lateDeadline_;
    TimePoint quietAt_; ///< Until then an abandoned reply may still arrive.
    int silences_ = 0;  ///< In a row.
    std::size_t faults_ = 0;
    std::size_t interruptions_ = 0;
    std::size_t unanswered_ = 0;
    TimePoint heardAt_;    ///< The last byte.
    TimePoint answeredAt_; ///< The last sound reply.
    bool probing_ = false;
};

tl::unexpected<Error> garbledReply();

} // namespace camtune
