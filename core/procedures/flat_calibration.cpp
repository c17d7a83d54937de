#include "core/procedures/flat_calibration.h"

#include "core/base/text.h"
#include "core/procedures/flat_solver.h"
#include "core/procedures/linear_frames.h"

namespace camtune {
namespace {

/// The failure that has the correction put back. No user sees it.
const QString notFlatter = "not flatter";

bool hasBecomeFlatter(const FlatOutcome& outcome) {
    // Two pictures of the same light differ by a few percent in these figures.
    constexpr double clearly = 0.9;
    constexpr double slack = 1.1;
    const auto ratio = [&](double ChannelEvenness::*figure) {
        return (unevennessOf(outcome.after, outcome.step, figure) + 1e-3) /
               (unevennessOf(outcome.before, outcome.step, figure) + 1e-3);
    };
    const auto [better, worse] =
        std::minmax({ratio(&ChannelEvenness::columnDeviation), ratio(&ChannelEvenness::deviation)});
    const double levelBefore = outcome.before.worst(&ChannelEvenness::mean);
    const double level = outcome.after.worst(&ChannelEvenness::mean);
    // To take an even dark level away is what makes the gains right at every level.
    if (outcome.step == FlatStep::Dark)
        return (better < clearly && worse < slack) ||
               (level < levelBefore / 2 && levelBefore > 0.002 * outcome.before.format.top());
    // A picture that is clipped or black is flat too.
    return better < clearly && worse < slack && outcome.after.clipped < 1 && level > levelBefore / 4;
}

class FlatCalibration {
public:
    FlatCalibration(const ProcedureContext& context, FrameReader reader, FlatStep step)
        : context_(context), camera_(*context.camera), flat_(*camera_.flat()), reader_(std::move(reader)) {
        outcome.step = step;
    }

    /// It fails with ErrorKind::Mismatch unless the picture has become flatter.
    Result<> run() {
        RETURN_ON_ERROR(preparePicture());
        LET_OR_RETURN(found, takeEvenPicture(context_, reader_));
        outcome.before = found.evenness;
        if (const QStringList faults = faultsOfLight(outcome.before, outcome.step, flat_.scheme().whiteLevel);
            !faults.empty())
            return badInput(faults.join(' ') + ' ' + Text::tr("Nothing was calibrated."));

        for (const FlatScheme::Run& run : flat_.scheme().runsOf(outcome.step)) {
            RETURN_ON_ERROR(set(run.on).and_then([&] { return set(run.meanwhile); }));
            RETURN_ON_ERROR(run.command.isEmpty() ? solve() : flat_.run(run));
            // One camera calibrates only while its correction is off.
            RETURN_ON_ERROR(set(run.on));
        }
        LET_OR_RETURN(fresh, takeEvenPicture(context_, reader_));
        // The figures count only if the camera has held its settings throughout.
        RETURN_ON_ERROR(camera_.confirm());
        outcome.after = fresh.evenness;
        outcome.isFlatter = hasBecomeFlatter(outcome);
        return outcome.isFlatter ? Result<>() : fail(ErrorKind::Mismatch, notFlatter);
    }

    Result<> set(const FlatScheme::Values& values) {
        LET_OR_RETURN(assignments, camera_.description().resolveNamed(values));
        return assignments.empty() ? Result<>() : withoutValue(camera_.set(assignments, Adjust::No));
    }

    FlatOutcome outcome;

private:
    Result<> preparePicture() {
        OptionalSettings settings = linearTone();
        settings.insert(
            settings.end(),
            {{Known::exposureAuto, Known::off}, {Known::gainAuto, Known::off}, {Known::balanceWhiteAuto, Known::off}});
        // Whether the table counts the columns before a flip or after it is not known.
        if (isSolvedHere())
            settings.push_back({Known::reverseX, Known::off});
        RETURN_ON_ERROR(preparePlainPicture(context_, settings));
        const SensorGeometry geometry = camera_.settings().geometry();
        if (isSolvedHere() && (geometry.binningX != 1 || geometry.decimation != 1))
            return badInput(Text::tr("The table has a gain for each column, so turn horizontal binning off first."));
        if (geometry.region.width() < camera_.description().sensorSize.width())
            camera_.warn(Text::tr("The picture is narrower than the sensor. The columns outside it are not proved."));
        return {};
    }

    bool isSolvedHere() const { return flat_.scheme().runsOf(outcome.step).front().command.isEmpty(); }

    Result<> solve() {
        FlatSolver solver(context_, reader_);
        return solver.solve(outcome.step, outcome.before).map([&](const Evenness&) {
            outcome.measuredUnity = solver.measuredUnity();
        });
    }

    const ProcedureContext& context_;
    Camera& camera_;
    FlatField& flat_;
    FrameReader reader_;
};

} // namespace

double unevennessOf(const Evenness& evenness, FlatStep step, double ChannelEvenness::*figure) {
    double worst = 0;
    for (const ChannelEvenness& channel : evenness.channels)
        worst = std::max(worst, channel.*figure * (step == FlatStep::Dark ? channel.mean / evenness.format.top() : 1));
    return worst;
}

Result<> requireFlatStep(const Description& description, FlatStep step) {
    RETURN_ON_ERROR(requireFlatField(description));
    if (description.flatScheme->runsOf(step).empty())
        return badInput((step == FlatStep::Dark ? Text::tr("The %1 has no dark calibration.")
                                                : Text::tr("The %1 has no white calibration."))
                            .arg(description.name));
    return {};
}

Result<FlatOutcome> calibrateFlat(const ProcedureContext& context, FlatStep step) {
    Camera& camera = *context.camera;
    RETURN_ON_ERROR(camera.requireWritable().and_then([&] { return requireFlatStep(camera.description(), step); }));
    FlatField& flat = *camera.flat();
    LET_OR_RETURN(job, flat.scheme().isPermanent ? camera.findUnfinishedJob() : std::nullopt);
    if (job && job->task != Task::FlatField)
        return badInput(describe(*job) + ' ' + Text::tr("Nothing is stored until that has been put back or kept."));
    LET_OR_RETURN(reader, FrameReader::open(context));
    FlatCalibration calibration(context, reader, step);
    const Result<> done = camera.transaction(Task::FlatField, [&]() -> Result<> {
        const Result<> kept =
            flat.keepThrough([&](const Work& work) { return withSettingsPutBack(context, Task::FlatField, work); },
                             [&] { return calibration.run(); });
        if (!kept)
            return kept.error().message == notFlatter ? Result<>() : kept;
        return calibration.set(flat.scheme().switchesOf(step));
    });
    return done.map([&] { return calibration.outcome; });
}

} // namespace camtune
