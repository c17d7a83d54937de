#include "workbench.h"

#include "line_scroller.h"

namespace camtune {
namespace {

constexpr int scrolledLines = 1024;

} // namespace

Workbench::Workbench() {
    connect(&session, &CameraSession::statusChanged, this, &Workbench::proceed);
    connect(&registers, &RegisterModel::changed, this, [this] {
        const auto camera = cameraOfPicture();
        feed.setCameraOutput(camera ? std::optional(camera->output()) : std::nullopt);
    });
}

std::optional<PictureFacts> Workbench::cameraOfPicture() const {
    return rig_ && rig_->sourceKind() != SourceKind::File ? registers.facts() : std::nullopt;
}

void Workbench::setBayerOrder(std::optional<Colours> order) {
    options_.bayerOrder = order;
    startSource();
}

void Workbench::startSource() {
    if (!source_)
        return;
    SourcePlan plan = withBayerOrder(*source_, options_.bayerOrder);
    if (rig_->description() && rig_->description()->lineScan)
        plan.open = [open = plan.open] {
            return open().map([](const SourcePtr& blocks) { return scrollLines(blocks, scrolledLines); });
        };
    feed.setSource(plan);
}

void Workbench::open(const RigOptions& options, const std::optional<SourcePlan>& source) {
    next_ = {options, source};
    close();
}

void Workbench::close() {
    gamma.compare(false);
    leaving_ = true;
    source_.reset();
    feed.setSource(std::nullopt);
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
    source_ = request->source ? request->source : rig->sourcePlan();
    startSource();
}

} // namespace camtune
