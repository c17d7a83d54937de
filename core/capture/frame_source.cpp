#include "frame_source.h"

#include "text.h"

#include <QScopeGuard>
#include <atomic>

namespace camtune {
namespace {

class LateSource final : public FrameSource {
public:
    explicit LateSource(std::function<Result<std::unique_ptr<FrameSource>>()> open) : open_(std::move(open)) {}

    Result<> start() override {
        if (!source_) {
            LET_OR_RETURN(opened, open_());
            source_ = std::move(opened);
            opened_ = true;
        }
        return source_->start();
    }

    void stop() override {
        if (source_)
            source_->stop();
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override { return source_->grab(frame, timeout); }
    bool canTrigger() const override { return opened_ && source_->canTrigger(); }

    void trigger() override {
        if (opened_)
            source_->trigger();
    }

private:
    std::function<Result<std::unique_ptr<FrameSource>>()> open_;
    std::unique_ptr<FrameSource> source_;
    std::atomic<bool> opened_ = false;
};

} // namespace

std::unique_ptr<FrameSource> openLater(std::function<Result<std::unique_ptr<FrameSource>>()> open) {
    return std::make_unique<LateSource>(std::move(open));
}

Result<Frame> grabOne(FrameSource& source, Duration patience, const std::function<bool()>& cancelled) {
    RETURN_ON_ERROR(source.start());
    const auto stopping = qScopeGuard([&] { source.stop(); });
    Frame frame;
    for (const TimePoint giveUpAt = Clock::now() + patience; Clock::now() < giveUpAt;) {
        if (cancelled && cancelled())
            return fail(ErrorKind::Cancelled, Text::tr("Stopped."));
        LET_OR_RETURN(grabbed, source.grab(frame, 50ms));
        if (grabbed == Grab::Delivered)
            return frame;
    }
    return fail(ErrorKind::Source, Text::tr("No frame came within %1 s.").arg(formatNumber(toSeconds(patience), 1)));
}

} // namespace camtune
