#include "workbench.h"

#include "line_scroller.h"

namespace camtune {
namespace {

constexpr int scrolledLines = 1024;

} // namespace

Workbench::Workbench() {
    connect(&session, &CameraSession::statusChanged, this, &Workbench::proceed);
}

void Workbench::open(const RigOptions& options, std::shared_ptr<FrameSource> source) {
    next_ = {options, std::move(source)};
    close();
}

void Workbench::close() {
    leaving_ = true;
    feed.setSource(nullptr);
    session.close();
    proceed();
}

void Workbench::proceed() {
    if (!leaving_ || session.status() != CameraSession::Status::Closed)
        return;
    leaving_ = false;
    rig_.reset();
    const std::optional<Request> request = std::exchange(next_, std::nullopt);
    if (!request) {
        Q_EMIT closed();
        return;
    }
    options_ = request->options.withDefaults();
    const Result<Rig> rig = Rig::prepare(options_);
    if (!rig) {
        Q_EMIT openingFailed(rig.error());
        return;
    }
    rig_ = *rig;
    Q_EMIT opened();
    if (rig->description())
        session.open(
            rig->description(),
            [own = *rig](bool again, const StopFlag* stop, ExchangeObserver observer) {
                return (again ? own.withoutBaud() : own).connect(stop, std::move(observer));
            },
            options_.access);
    if (request->source) {
        feed.setSource(request->source);
    } else if (options_.source != noneName) {
        std::unique_ptr<FrameSource> source = openLater([own = *rig] { return own.openSource(); });
        const bool lineScan = rig->description() && rig->description()->lineScan;
        feed.setSource(lineScan ? scrollLines(std::move(source), scrolledLines) : std::move(source));
    }
}

} // namespace camtune
