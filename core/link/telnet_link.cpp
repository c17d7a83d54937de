#include "core/link/telnet_link.h"

#include "core/base/text.h"
#include "core/link/telnet_codec.h"

#include <QtEndian>
#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>

namespace camtune {
namespace {

/// A server may leave a request unanswered.
constexpr Duration negotiationPatience = 1s;

/// The requests of RFC 2217. The server answers each with its number plus 100, and the value that now holds.
enum class PortRequest : std::uint8_t { Baud = 1, DataBits = 2, Parity = 3, StopBits = 4, Control = 5 };

class TelnetLink final : public Link {
public:
    TelnetLink(Link& connection, QString address) : connection_(connection), address_(std::move(address)) {}

    Result<> open(ByteView greeting) {
        using enum telnet::Verb;
        using enum telnet::Option;
        for (const Agreement& wish : {Agreement{Will, Binary}, Agreement{Do, Binary}, Agreement{Will, ComPort}}) {
            options_[wish] = Standing::Asked;
            RETURN_ON_ERROR(send({wish.first, wish.second}));
        }
        RETURN_ON_ERROR(take(greeting));
        RETURN_ON_ERROR(listenUntil(negotiationPatience, [this] {
            return std::ranges::none_of(options_, [](const auto& entry) { return entry.second == Standing::Asked; });
        }));
        return options_[{Will, ComPort}] == Standing::On ? setUpPort() : Result<>();
    }

    Result<> write(ByteView bytes) override { return connection_.write(telnet::encode(bytes)); }

    Result<Bytes> read(Duration timeout) override {
        RETURN_ON_ERROR(listenUntil(timeout, [this] { return !data_.empty(); }));
        return std::exchange(data_, {});
    }

    bool supports(Baud baud) const override { return rates_.contains(baud); }

    Result<> setBaud(Baud baud) override {
        LET_OR_RETURN(held, requestRate(baud));
        if (held != baud)
            return fail(ErrorKind::Link,
                        Text::tr("The server at %1 does not confirm %2 baud. Check the server and the network.")
                            .arg(address_, QString::number(bitsPerSecond(baud))));
        return {};
    }

private:
    /// Will for an option of this end, Do for one of the server.
    using Agreement = std::pair<telnet::Verb, telnet::Option>;
    enum class Standing { Off, Asked, On };

    Result<> send(const telnet::Command& command) { return connection_.write(telnet::encode(command)); }

    /// The server's answer, which is empty if none comes. Requests go one at a time: ser2net answers several of a kind
    /// all with the last one's value.
    Result<Bytes> request(PortRequest what, Bytes value) {
        const auto number = static_cast<std::uint8_t>(what);
        const auto answer = static_cast<std::uint8_t>(number + 100);
        answers_.erase(answer);
        value.insert(value.begin(), number);
        RETURN_ON_ERROR(send({telnet::Verb::Subnegotiation, telnet::Option::ComPort, std::move(value)}));
        RETURN_ON_ERROR(listenUntil(2 * negotiationPatience, [&] { return answers_.contains(answer); }));
        return answers_[answer];
    }

    /// The rate that the server says it holds afterwards. 0 only asks, and also stands for no answer.
    Result<Baud> requestRate(Baud rate) {
        Bytes value(4);
        qToBigEndian<std::int32_t>(bitsPerSecond(rate), value.data());
        LET_OR_RETURN(held, request(PortRequest::Baud, value));
        return Baud{held.size() == value.size() ? qFromBigEndian<std::int32_t>(held.data()) : 0};
    }

    /// Sets 8N1, and finds the rates that the server takes: a camera must not be sent to one that it cannot follow.
    Result<> setUpPort() {
        LET_OR_RETURN(own, requestRate(Baud{0}));
        if (own == Baud{0})
            return {};
        // 1 stands for no parity, for one stop bit, and for no flow control, which would swallow 11H and 13H.
        RETURN_ON_ERROR(request(PortRequest::DataBits, {8}));
        for (const PortRequest what : {PortRequest::Parity, PortRequest::StopBits, PortRequest::Control})
            RETURN_ON_ERROR(request(what, {1}));
        for (const Baud rate : {Baud{9600}, Baud{19200}, Baud{38400}, Baud{57600}, Baud{115200}, own}) {
            LET_OR_RETURN(held, requestRate(rate));
            if (held == rate)
                rates_.insert(rate);
        }
        return {};
    }

    /// Running out of time is no failure.
    Result<> listenUntil(Duration patience, const std::function<bool()>& done) {
        const TimePoint until = now() + patience;
        for (bool last = false; !last && !done();) {
            last = now() >= until;
            LET_OR_RETURN(bytes, connection_.read(std::max<Duration>(until - now(), 0ms)));
            RETURN_ON_ERROR(take(bytes));
        }
        return {};
    }

    Result<> take(ByteView bytes) {
        for (const telnet::Command& command : decoder_.feed(bytes, data_)) {
            if (command.verb != telnet::Verb::Subnegotiation)
                RETURN_ON_ERROR(negotiate(command));
            else if (command.option == telnet::Option::ComPort && !command.parameters.empty())
                answers_[command.parameters[0]].assign(command.parameters.begin() + 1, command.parameters.end());
        }
        return {};
    }

    /// Only a request that would change something is answered, or the two ends could answer each other for ever.
    Result<> negotiate(const telnet::Command& command) {
        using enum telnet::Verb;
        using enum telnet::Option;
        const bool ofThisEnd = command.verb == Do || command.verb == Dont;
        const bool offered = command.verb == Do || command.verb == Will;
        if (command.option == Binary && !offered)
            return fail(ErrorKind::Link,
                        Text::tr("The server at %1 refuses telnet's binary mode, and would alter the camera's bytes. "
                                 "Set its port to raw TCP or RFC 2217 mode.")
                            .arg(address_));
        const bool agreed =
            offered && (command.option == Binary || command.option == SuppressGoAhead || command.option == ComPort);
        const telnet::Verb yes = ofThisEnd ? Will : Do;
        const telnet::Verb no = ofThisEnd ? Wont : Dont;
        const Standing before = std::exchange(options_[{yes, command.option}], agreed ? Standing::On : Standing::Off);
        return before == (offered ? Standing::Off : Standing::On) ? send({agreed ? yes : no, command.option})
                                                                  : Result<>();
    }

    Link& connection_;
    QString address_;
    telnet::Decoder decoder_;
    Bytes data_;
    std::map<Agreement, Standing> options_;
    std::map<std::uint8_t, Bytes> answers_; ///< The newest of each number.
    std::set<Baud> rates_;
};

} // namespace

Result<std::unique_ptr<Link>> speakTelnet(Link& connection, ByteView greeting, const QString& address) {
    auto link = std::make_unique<TelnetLink>(connection, address);
    RETURN_ON_ERROR(link->open(greeting));
    return link;
}

} // namespace camtune
