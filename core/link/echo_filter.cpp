#include "core/link/echo_filter.h"

#include <algorithm>
#include <deque>

namespace camtune {
namespace {

/// An echo that has not come by then was lost.
constexpr Duration longestEchoDelay = 1s;

class EchoFilter final : public Link {
public:
    explicit EchoFilter(std::unique_ptr<Link> link) : link_(std::move(link)) {}

    Result<> write(ByteView bytes) override {
        if (firstRequest_.empty())
            firstRequest_.assign(bytes.begin(), bytes.end());
        if (echo_ == Echo::Unknown && !std::ranges::equal(bytes, firstRequest_))
            echo_ = Echo::Absent;
        if (echo_ == Echo::Absent || now() > lastWriteAt_ + longestEchoDelay)
            expectNothing();
        if (echo_ != Echo::Absent && !bytes.empty())
            unechoed_.emplace_back(bytes.begin(), bytes.end());
        lastWriteAt_ = now();
        return link_->write(bytes);
    }

    Result<Bytes> read(Duration timeout) override {
        const TimePoint until = now() + timeout;
        while (true) {
            LET_OR_RETURN(heard, link_->read(std::max<Duration>(until - now(), 0ms)));
            Bytes kept;
            for (const std::uint8_t byte : heard)
                sift(byte, kept);
            if (heard.empty() || !kept.empty())
                return kept;
        }
    }

    bool supports(Baud baud) const override { return link_->supports(baud); }
    Result<> setBaud(Baud baud) override { return link_->setBaud(baud); }
    bool echoes() const override { return echo_ == Echo::Present; }
    void forgetEcho() override {
        echo_ = Echo::Unknown;
        firstRequest_.clear();
        expectNothing();
    }
    TimePoint now() const override { return link_->now(); }

private:
    enum class Echo { Unknown, Present, Absent };

    /// Only a whole request counts as an echo. Anything less is passed on, for the protocol to judge.
    void sift(std::uint8_t byte, Bytes& kept) {
        matched_.push_back(byte);
        if (unechoed_.empty() || byte != unechoed_.front()[matched_.size() - 1]) {
            kept.insert(kept.end(), matched_.begin(), matched_.end());
            expectNothing();
        } else if (matched_.size() == unechoed_.front().size()) {
            echo_ = Echo::Present;
            unechoed_.pop_front();
            matched_.clear();
        }
    }

    void expectNothing() {
        unechoed_.clear();
        matched_.clear();
    }

    std::unique_ptr<Link> link_;
    Echo echo_ = Echo::Unknown;
    Bytes firstRequest_;
    std::deque<Bytes> unechoed_; ///< Requests, the oldest first.
    Bytes matched_;              ///< What has come of the oldest.
    TimePoint lastWriteAt_;
};

} // namespace

std::unique_ptr<Link> withoutEcho(std::unique_ptr<Link> link) {
    return std::make_unique<EchoFilter>(std::move(link));
}

} // namespace camtune
