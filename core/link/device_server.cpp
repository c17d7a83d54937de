#include "core/link/device_server.h"

#include "core/link/tcp_link.h"
#include "core/link/telnet_codec.h"
#include "core/link/telnet_link.h"

#include <algorithm>
#include <utility>

namespace camtune {
namespace {

/// A banner may come first.
bool holdsGreeting(ByteView bytes) {
    constexpr std::uint8_t lastOption = 49; // As far as IANA numbers them without a gap.
    for (std::size_t i = 0; i + 2 < bytes.size(); ++i)
        if (const auto verb = static_cast<telnet::Verb>(bytes[i + 1]);
            bytes[i] == telnet::escape && (verb == telnet::Verb::Will || verb == telnet::Verb::Do) &&
            bytes[i + 2] <= lastOption)
            return true;
    return false;
}

/// Tells the modes apart by listening alone, since a raw server hands every byte to the camera. A greeting that comes
/// after the first request still comes before its reply, and so before any setting is written.
class ServerLink final : public Link {
public:
    ServerLink(std::unique_ptr<Link> connection, QString address)
        : connection_(std::move(connection)), address_(std::move(address)) {}

    Result<> awaitGreeting(Duration patience) {
        const TimePoint until = now() + patience;
        for (bool last = false; !last && !holdsGreeting(opening_);) {
            last = now() >= until;
            LET_OR_RETURN(bytes, connection_->read(std::max<Duration>(until - now(), 0ms)));
            opening_.insert(opening_.end(), bytes.begin(), bytes.end());
        }
        if (holdsGreeting(opening_))
            return beginTelnet();
        opening_.clear();
        return {};
    }

    Result<> beginTelnet() {
        LET_OR_RETURN(link, speakTelnet(*connection_, std::exchange(opening_, {}), address_));
        telnet_ = std::move(link);
        settled_ = true;
        return {};
    }

    Result<> write(ByteView bytes) override { return carrier().write(bytes); }

    Result<Bytes> read(Duration timeout) override {
        if (settled_)
            return carrier().read(timeout);
        LET_OR_RETURN(bytes, connection_->read(timeout));
        opening_.insert(opening_.end(), bytes.begin(), bytes.end());
        if (holdsGreeting(opening_))
            return beginTelnet().and_then([this] { return telnet_->read(0ms); });
        if (opening_.empty() || (opening_.front() == telnet::escape && opening_.size() < 3))
            return Bytes();
        settled_ = true;
        return std::exchange(opening_, {});
    }

    bool supports(Baud baud) const override { return carrier().supports(baud); }
    Result<> setBaud(Baud baud) override { return carrier().setBaud(baud); }

private:
    Link& carrier() const { return telnet_ ? *telnet_ : *connection_; }

    std::unique_ptr<Link> connection_;
    std::unique_ptr<Link> telnet_;
    QString address_;
    Bytes opening_; ///< What has come while the mode is not settled.
    bool settled_ = false;
};

} // namespace

Result<std::unique_ptr<Link>> openDeviceServer(const QString& address, ServerMode mode) {
    constexpr Duration greetingPatience = 250ms;
    LET_OR_RETURN(connection, openTcpLink(address));
    auto link = std::make_unique<ServerLink>(std::move(connection), address);
    RETURN_ON_ERROR(mode == ServerMode::Telnet ? link->beginTelnet() : link->awaitGreeting(greetingPatience));
    return link;
}

} // namespace camtune
