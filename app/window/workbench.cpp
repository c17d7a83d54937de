#include "app/window/workbench.h"

namespace camtune {
namespace {

constexpr int scrolledLines = 1024;

} // namespace

Workbench::Workbench() {
    connect(&lost, &LostSettings::unitLeft, this, [this] { operations.notes = {}; });
    connect(&session, &CameraSession::statusChanged, this, &Workbench::proceed);
    connect(&features, &FeatureModel::changed, this, [this] {
        const auto camera = cameraOfPicture();
        gamma.setFramesFromCamera(!rig_ || rig_->sourceKind() != SourceKind::File);
        feed.setCameraOutput(camera ? std::optional(camera->output()) : std::nullopt);
        // A click on a frame from before would be placed by the new geometry. A running stream replaces it by itself.
        const auto geometry = camera ? std::optional(camera->geometry()) : std::nullopt;
        if (const auto before = std::exchange(geometry_, geometry);
            before && geometry && before != geometry &&
            (feed.mode() != LiveFeed::Mode::Live || !camera->sendsFramesSoon()))
            feed.forgetFrame();
    });
}

const Settings* Workbench::cameraOfPicture() const {
    return rig_ && rig_->sourceKind() != SourceKind::File && features.settings() ? &*features.settings() : nullptr;
}

QString Workbench::pictureFile() const {
    return rig_ && rig_->sourceKind() == SourceKind::File ? SourceName::parse(options_.source)->detail : QString();
}

void Workbench::setBayerOrder(std::optional<Colours> order) {
    options_.bayerOrder = order;
    startSource();
}

void Workbench::startSource() {
    if (!source_)
        return;
    SourcePlan plan = withBayerOrder(*source_, options_.bayerOrder);
    plan.scrolledLines = rig_->description() && rig_->description()->lineScan ? scrolledLines : 0;
    feed.setSource(plan);
}

void Workbench::open(const RigOptions& options, const std::optional<SourcePlan>& source) {
    leaveFor(Request{options, source});
}

void Workbench::close() {
    leaveFor(std::nullopt);
}

void Workbench::leaveFor(const std::optional<Request>& next) {
    next_ = next;
    gamma.compare(false);
    search.close();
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
    source_ = request->source ? request->source : rig->sourcePlan();
    // The simulator works out its scene while the panels are built. A real source may need the camera's connection.
    const bool sourceFirst = rig->sourceKind() == SourceKind::Simulator;
    if (sourceFirst)
        startSource();
    if (rig->description())
        session.open(
            rig->description(),
            [this, own = *rig](bool again, const StopFlag* stop, const Logger& logger) {
                return (again ? own.withoutBaud() : own).connect(stop, logger, [this](int done, int total) {
                    Q_EMIT fetching(done, total);
                });
            },
            options_.access, options_.mayRaiseBaud() ? BaudUse::Fastest : BaudUse::AsFound);
    if (!sourceFirst)
        startSource();
}

} // namespace camtune
