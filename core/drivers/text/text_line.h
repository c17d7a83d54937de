#pragma once

#include "core/base/text.h"
#include "core/drivers/text/exchanges.h"

namespace camtune {

Intent reading(const QString& what);
Intent writing(const QString& what);

/// Repeats requests and compares replies, until they can be trusted. ErrorKind::Refused means that the camera has said
/// no each time.
class TextLine {
public:
    /// Takes the value in a reply, and may note it in the intent. If it is none, it says what was expected.
    using Accept = std::function<std::optional<QString>(const QString& value, Intent&)>;

    enum class Repeat {
        Freely,
        IfRefused, ///< For what must not happen twice.
    };
    enum class Verdict { Ask, Skip };

    TextLine(const TextDescription& description, Channel& channel) : description_(description), channel_(channel) {}

    /// Sends the link's `on_connect`, now and after each silence, since a camera that has restarted needs it again.
    Result<> greet(Duration patience);
    /// One exchange.
    Result<> attempt(const Request& request, const Accept& accept = {}, std::optional<Duration> patience = {});
    /// For a request that changes something. It is not read back.
    Result<> tell(const Request& request, Repeat repeat = Repeat::Freely, Verdict verdict = Verdict::Ask);

    /// One reading of `count` numbers. A wrong digit would pass it.
    Result<Numbers> askOnce(const Request& request, std::size_t count = 1);
    Result<Numbers> ask(const Request& request, std::size_t count = 1, const std::optional<Numbers>& expected = {});
    Result<QString> askText(const Request& request);

    /// No reply has a checksum, so it reads until the readings agree. `last` counts as seen once.
    /// Of a value that `varies` by itself, the last of a few readings will do.
    template <class Value>
    Result<Value> agreed(const std::function<Result<Value>()>& read, std::optional<Value> last, bool varies = false) {
        constexpr int mostReadings = 12;
        for (int readings = 1, seen = 1; readings <= mostReadings; ++readings) {
            LET_OR_RETURN(value, read());
            if (last != value && readings > 1 && !varies)
                channel_.countFault();
            seen = std::exchange(last, value) == value ? seen + 1 : 1;
            if (seen >= channel_.agreementsNeeded() || (varies && readings == 4))
                return value;
        }
        return garbledReply();
    }

    /// Sends any text as one request, and gives all that comes back.
    Result<QString> sendTyped(const QString& text);
    /// The value in the last sound reply, and all of that reply.
    const QString& lastValue() const { return lastValue_; }
    QString lastReply() const { return latin1Of(channel_.received()); }
    /// Asks how the last request went, where the camera tells that.
    Result<> askVerdict(const QString& about);

private:
    Result<> persist(int refusalsToBelieve, Repeat repeat, const std::function<Result<>()>& once);
    Result<> query(const Request& request, const Accept& accept);

    const TextDescription& description_;
    Channel& channel_;
    QString lastValue_;
    std::optional<std::size_t> unansweredAtGreeting_;
};

} // namespace camtune
