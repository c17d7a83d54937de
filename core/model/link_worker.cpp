#include "core/model/link_worker.h"

#include "core/base/maps.h"

namespace camtune {
namespace {

/// A pause this long ends a drag, and the camera is left as other software expects it.
constexpr Duration idleBeforeRest = 300ms;
constexpr Duration pollInterval = 1s;
constexpr Duration reconnectInterval = 500ms;

} // namespace

Result<> LinkWorker::run() {
    while (true) {
        auto camera = connect_(everConnected_, &stop, listener_.logged);
        Result<> served = camera ? serve(**camera) : fail(camera.error());
        if (queue.isClosed())
            return camera ? leave(**camera) : fastLine_.abandon();
        if (!everConnected_) {
            if (camera)
                std::ignore = fastLine_.putBack(**camera);
            return served;
        }
        if (std::exchange(online_, false))
            listener_.connectionLost(served.error());
        if (camera)
            camera->reset();
        refuseJobsFor(reconnectInterval);
    }
}

void LinkWorker::refuseJobsFor(Duration duration) {
    for (const TimePoint until = Clock::now() + duration; Clock::now() < until && !queue.isClosed();)
        if (const auto job = queue.pop(until - Clock::now()))
            listener_.jobFinished(refused(*job));
}

Result<> LinkWorker::serve(Camera& camera) {
    if (baudUse_ == BaudUse::Fastest)
        RETURN_ON_ERROR(fastLine_.raise(camera));
    RETURN_ON_ERROR(monitor_.readAtConnection(camera, [this] {
        online_ = everConnected_ = true;
        listener_.connected();
    }));
    TimePoint lastJobAt;
    TimePoint polledAt = Clock::now();
    for (bool hasReading = true;;) {
        const bool settling = Clock::now() < lastJobAt + idleBeforeRest;
        if (auto job = queue.pop(settling ? idleBeforeRest : hasReading ? 0ms : 100ms)) {
            RETURN_ON_ERROR(runJob(camera, *job));
            lastJobAt = Clock::now();
            continue;
        }
        if (queue.isClosed())
            return {};
        if (Clock::now() >= polledAt + pollInterval) {
            RETURN_ON_ERROR(monitor_.poll(camera));
            polledAt = Clock::now();
        }
        LET_OR_RETURN(readSome, monitor_.readAhead(camera));
        hasReading = readSome;
        if (!hasReading)
            RETURN_ON_ERROR(camera.rest());
    }
}

Result<> LinkWorker::runJob(Camera& camera, const Job& job) {
    if (job.options.kind == JobKind::Long)
        listener_.longJobStarted(job.options.label);
    const RawValues valuesBefore = camera.settings().raw;
    const std::optional<GammaTable> tableBefore = camera.settings().table;
    const std::optional<DefectEntries> defectsBefore = defectEntriesOf(camera);
    const Assumptions assumptionsBefore = camera.assumptions();
    const int losses = camera.losses();
    JobContext context{camera, safety_, listener_.progress};
    const auto reportTransfersTo = [&](const Progress& progress) {
        if (camera.lut())
            camera.lut()->progress = progress;
        if (camera.flat())
            camera.flat()->progress = progress;
    };
    reportTransfersTo(job.options.kind == JobKind::Long ? listener_.progress : Progress());
    JobReport report{job.options, job.run(&context)};
    reportTransfersTo({});
    report.changedAssumptions = camera.assumptions() != assumptionsBefore;
    // A cancel is meant for this job alone.
    if (Stop cancelled = Stop::AfterExchange; !queue.isClosed())
        stop.compare_exchange_strong(cancelled, Stop::No);

    const RawValues lost = camera.drainLostValues();
    // What a power cycle changed is not the job's doing, and so is no step of undo.
    const bool restarted = camera.losses() != losses;
    if (!restarted) {
        report.after.values = restricted(differing(camera.settings().raw, valuesBefore), keysOf(valuesBefore));
        report.before.values = restricted(valuesBefore, keysOf(report.after.values));
        report.changedTable = camera.settings().table != tableBefore;
        // A table may become known only by being written. A gesture tells that from its being read.
        const bool wroteTable =
            report.changedTable && (job.options.gesture != Gesture::None || !camera.description().tableReadable);
        monitor_.watchEdits(keysOf(wroteTable ? differing(camera.settings().raw, valuesBefore) : report.after.values));
        if (report.end.result)
            monitor_.dropUnknownEdits(camera);
        if (const auto defects = defectEntriesOf(camera); defects && defectsBefore && defects != defectsBefore) {
            report.before.defects = defectsBefore;
            report.after.defects = defects;
        }
    }
    const Result<> reachable = onlyIfLost(report.end.result);
    const Result<> stillReachable = onlyIfLost(monitor_.afterJob(camera, reachable.has_value()));
    listener_.jobFinished(report);
    RETURN_ON_ERROR(reachable ? stillReachable : reachable);
    return monitor_.noticeLosses(camera, lost, restarted);
}

Result<> LinkWorker::leave(Camera& camera) {
    return camera.rest().and_then([&] { return fastLine_.putBack(camera); }).or_else([&](const Error& error) {
        return fastLine_.abandon().and_then([&] { return Result<>(fail(error)); });
    });
}

} // namespace camtune
