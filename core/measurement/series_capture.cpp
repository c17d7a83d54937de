#include "core/measurement/series_capture.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/histogram.h"
#include "core/imaging/image_file.h"
#include "core/measurement/exposure_sweep.h"
#include "core/measurement/series_descriptor.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>

namespace camtune {
namespace {

constexpr QLatin1StringView seriesDescriptorName("EMVA1288_Data.txt");
constexpr QLatin1StringView seriesImageFolder("images");
/// In µs, unless the camera was set to more. A sweep takes some 200 frames of half this.
constexpr double longestSweepExposure = 1e6;

Frame partOfFrame(const Frame& frame, QRect box) {
    PixelFormat format = savedFormat(frame.format());
    format.colours = shifted(format.colours, box.x(), box.y());
    const std::size_t length = static_cast<std::size_t>(box.width()) * format.samplesPerPixel();
    std::vector<Sample> samples(length * box.height());
    for (int y = 0; y < box.height(); ++y)
        frame.readRow(box.y() + y, box.x(), std::span(samples).subspan(y * length, length));
    for (std::size_t i = 0; frame.format().colours == Colours::Bgr && i < samples.size(); i += 3)
        std::swap(samples[i], samples[i + 2]);
    return frameOfSamples(box.size(), format, samples);
}

/// Those with the colours of the present one and more bits, the deepest first.
std::vector<const Choice*> deeperFormats(const Feature& format, const FeatureState& state) {
    static const QRegularExpression pattern(R"(^(\D+)(\d+))");
    const auto bitsOf = [](const Choice* choice) { return pattern.match(choice->name).captured(2).toInt(); };
    const auto coloursOf = [](const Choice* choice) { return pattern.match(choice->name).captured(1); };
    const Choice* present = state.value && !state.whyLocked ? format.choiceFor(*state.value) : nullptr;
    std::vector<const Choice*> deeper;
    // 16 bits are mostly fewer that were shifted up, whose steps the standard's quantisation term would not fit.
    for (const int bits : {14, 12, 10})
        for (const Choice& choice : format.choices)
            if (present && bitsOf(&choice) == bits && bits > bitsOf(present) &&
                coloursOf(&choice) == coloursOf(present) && !state.unavailableChoices.contains(choice.name))
                deeper.push_back(&choice);
    return deeper;
}

/// The simulator's figures must not pass for a real camera's.
Result<QString> nameOfMeasuredUnit(Camera& camera) {
    LET_OR_RETURN(identity, camera.identify());
    const QString name = camera.description().name + (identity.empty() ? QString() : ", " + identity.front().second);
    return camera.isSimulated() ? name + ", " + Text::tr("SIMULATED") : name;
}

double greatestRise(const ExposureProbe& from, const ExposureProbe& to) {
    double rise = 0;
    for (std::size_t channel = 0; channel < from.means.size(); ++channel)
        rise = std::max(rise, to.means[channel] - from.means[channel]);
    return rise;
}

/// The light comes first, since it decides the exposures at which the dark images must be taken.
class SeriesTaker {
public:
    SeriesTaker(const ProcedureContext& context, const SeriesPlan& plan, FrameReader reader, const Feature& exposure)
        : context_(context), plan_(plan), reader_(std::move(reader)), exposure_(exposure) {}

    Result<> take() {
        RETURN_ON_ERROR(prepare());
        LET_OR_RETURN(clipping, findClipping());
        const std::vector<double> sweep = planSweep(clipping, plan_.steps, shortest_, state());
        const double first = std::ranges::min(clipping);
        if (std::ranges::count_if(sweep, [&](double exposure) { return exposure < first; }) < 6)
            return tooBright();
        const double half = state().nearestAllowed(first / 2);
        total_ = 2 * (static_cast<int>(sweep.size()) + 1);

        RETURN_ON_ERROR(expose(shortest_));
        RETURN_ON_ERROR(makeTimeFor(sweep.back()));
        LET_OR_RETURN(black, probe(shortest_));
        LET_OR_RETURN(lit, probe(half));
        const double signal = greatestRise(black, lit);
        RETURN_ON_ERROR(await(Lens::Covered, [&](const auto& now) { return greatestRise(black, now) < 0.1 * signal; }));
        RETURN_ON_ERROR(liftBlackLevel());
        RETURN_ON_ERROR(recordSweep(Lens::Covered, sweep, half));
        LET_OR_RETURN(dark, probe(half));
        RETURN_ON_ERROR(await(Lens::Uncovered, [&](const auto& now) { return greatestRise(dark, now) > signal / 2; }));
        return recordSweep(Lens::Uncovered, sweep, half);
    }

    const SeriesDescriptor& series() const { return series_; }

private:
    const FeatureState& state() const { return context_.camera->settings()[exposure_]; }

    static tl::unexpected<Error> tooBright() {
        return fail(ErrorKind::Mismatch, Text::tr("The sensor saturates within the first few steps of the exposure. "
                                                  "Dim the light, or lower the gain."));
    }

    Result<> prepare() {
        RETURN_ON_ERROR(preparePlainPicture(context_, {{Known::exposureAuto, Known::off},
                                                       {Known::gainAuto, Known::off},
                                                       {Known::irisAuto, Known::off},
                                                       {Known::balanceWhiteAuto, Known::off},
                                                       {Known::exposureMode, Known::timed},
                                                       {Known::lutMode, Known::off},
                                                       {Known::gammaEnable, Known::off},
                                                       {Known::defectCorrection, Known::off},
                                                       {Known::shadingCorrection, Known::off}}));
        // On its own, since the switches above may lock it.
        RETURN_ON_ERROR(prepareCamera(context_, {{Known::gamma, 1.0}}));
        RETURN_ON_ERROR(context_.camera->readAll(Ask::IfUnknown));
        if (!plan_.keepFormat)
            RETURN_ON_ERROR(deepenFormat());
        if (!state().value || state().whyLocked || state().whyUnavailable)
            return badInput(exposure_.name + ": " +
                            state().whyLocked.value_or(state().whyUnavailable.value_or(state().failure)));
        // To some cameras 0 means the whole frame time.
        shortest_ = state().nearestAllowed(1);
        shortest_ = shortest_ > 0 ? shortest_ : state().neighbour(shortest_, 1);
        longest_ = std::max(longestSweepExposure, *state().value);
        ownRate_ = context_.camera->settings().valueOf(rateName()).value_or(0);

        RETURN_ON_ERROR(expose(shortest_));
        LET_OR_RETURN(frame, reader_.fresh());
        const QRect whole({}, frame->layout.size);
        const QSize spare = (whole.size() - SeriesPlan::usualBox).expandedTo({0, 0});
        box_ =
            plan_.box.value_or(QRect(QPoint(spare.width() / 4, spare.height() / 4) * 2, SeriesPlan::usualBox)) & whole;
        if (const int period = frame->format().colourPeriod();
            (box_.width() / period) * (box_.height() / period) < fewestSeriesPixels)
            return badInput(Text::tr("Each channel needs at least %1 pixels.").arg(fewestSeriesPixels));
        LET_OR_RETURN(unit, nameOfMeasuredUnit(*context_.camera));
        series_ = {frame->format().depth, box_.size(), plan_.photonsPerMillisecond.has_value(), {}, unit};
        return {};
    }

    /// False, with nothing changed, if the camera refuses it or the grabber does not follow.
    Result<bool> tryFormat(const Assignment& format) {
        Camera& camera = *context_.camera;
        const auto passedOver = [](const Error& error) {
            return error.kind == ErrorKind::BadInput || error.kind == ErrorKind::Source ? Result<bool>(false)
                                                                                        : fail(error);
        };
        // More bits may need fewer taps.
        Result<Assignments> before = camera.preview({&format, 1});
        if (!before)
            return passedOver(before.error());
        std::erase_if(*before, [&](const Assignment& own) { return !own.feature->writable() || own.feature->view; });
        if (std::ranges::count(*before, format.feature, &Assignment::feature) == 0)
            before->push_back(format);
        for (Assignment& own : *before)
            own.value = camera.settings()[*own.feature].value.value_or(own.value);
        if (const Result<Change> changed = camera.set({&format, 1}, Adjust::Yes); !changed)
            return passedOver(changed.error());
        const Result<FramePtr> frame = reader_.fresh();
        if (frame)
            return true;
        RETURN_ON_ERROR(passedOver(frame.error()));
        return camera.set(*before, Adjust::No).map([](const Change&) { return false; });
    }

    Result<> deepenFormat() {
        Camera& camera = *context_.camera;
        const Feature* format = camera.description().find(Known::pixelFormat);
        if (!format || !format->writable())
            return {};
        for (const Choice* choice : deeperFormats(*format, camera.settings()[*format])) {
            LET_OR_RETURN(taken, tryFormat({format, static_cast<double>(choice->codes.front())}));
            if (taken)
                break;
        }
        return camera.readAll(Ask::IfUnknown);
    }

    Result<> set(const Feature& feature, double value) const {
        const Assignment nearest{&feature, context_.camera->settings()[feature].nearestAllowed(value)};
        return context_.camera->settings().holds(nearest)
                   ? Result<>()
                   : withoutValue(context_.camera->set({&nearest, 1}, Adjust::No));
    }

    FeatureName rateName() const {
        return context_.camera->description().lineScan ? Known::acquisitionLineRate : Known::acquisitionFrameRate;
    }

    /// Many cameras refuse an exposure beyond their frame or line period, and some cut it short without a word.
    Result<> makeTimeFor(double exposure) const {
        const Feature* rate = context_.camera->description().find(rateName());
        if (!rate || !rate->writable() || ownRate_ <= 0)
            return {};
        if (const FeatureState& own = context_.camera->settings()[*rate]; own.whyLocked || own.whyUnavailable)
            return {};
        return set(*rate, std::min(ownRate_, 1e6 / (1.1 * exposure)));
    }

    Result<> expose(double exposure) const { return set(exposure_, exposure); }

    /// The box of the first frame under the present settings, or of one that follows it.
    Result<Frame> look(bool fresh) {
        LET_OR_RETURN(frame, fresh ? reader_.fresh() : reader_.next());
        RETURN_ON_ERROR(reader_.requireMatch(*frame));
        // A line-scan grabber may change the height of its blocks.
        if (!QRect({}, frame->layout.size).contains(box_))
            return fail(ErrorKind::Source, Text::tr("The size of the frames changed during the measurement."));
        return partOfFrame(*frame, box_);
    }

    Result<ExposureProbe> probe(double exposure) {
        RETURN_ON_ERROR(expose(exposure));
        LET_OR_RETURN(frame, look(true));
        const Histogram histogram = histogramOf(frame);
        ExposureProbe seen{*state().value, {}};
        for (std::size_t channel = 0; channel < histogram.channels.size(); ++channel)
            seen.means.push_back(histogram.statistics(channel).mean / frame.format().top());
        return seen;
    }

    /// Doubles the exposure until each channel clips. One that gets far less light than the others is given up.
    Result<std::vector<double>> climb(std::vector<ExposureProbe>& probes) {
        probes.clear();
        RETURN_ON_ERROR(expose(shortest_));
        for (double exposure = shortest_;; exposure = std::min(std::max(2 * exposure, 8.0), longest_)) {
            RETURN_ON_ERROR(makeTimeFor(exposure));
            LET_OR_RETURN(seen, probe(exposure));
            if (probes.empty() && std::ranges::max(seen.means) > 0.5)
                return tooBright();
            if (probes.empty() || seen.exposure > 1.2 * probes.back().exposure)
                probes.push_back(seen);
            std::vector<double> clipping;
            for (std::size_t channel = 0; channel < seen.means.size(); ++channel)
                if (const auto own = clippingExposure(probes, channel))
                    clipping.push_back(*own);
            const bool atLimit = exposure >= longest_ || (exposure > 100 && seen.exposure < exposure / 2);
            if (clipping.size() == seen.means.size() || atLimit ||
                (!clipping.empty() && exposure > 8 * std::ranges::min(clipping)))
                return clipping;
        }
    }

    Result<std::vector<double>> findClipping() {
        std::vector<ExposureProbe> probes;
        Result<std::vector<double>> clipping = climb(probes);
        if (clipping && greatestRise(probes.front(), probes.back()) < leastProbeSignal) {
            RETURN_ON_ERROR(await(Lens::Uncovered, [&](const ExposureProbe& now) {
                return greatestRise(probes.front(), now) >= leastProbeSignal;
            }));
            clipping = climb(probes);
        }
        if (clipping && clipping->empty())
            return fail(ErrorKind::Mismatch,
                        Text::tr("The sweep would never saturate: an exposure of %1 gives only %2 % of full scale. Use "
                                 "more light.")
                            .arg(formatWithUnit(exposure_, probes.back().exposure),
                                 shownNumber(100 * std::ranges::max(probes.back().means), 0)));
        return clipping;
    }

    Result<> await(Lens lens, const std::function<bool(const ExposureProbe&)>& shows) {
        if (plan_.ask)
            plan_.ask(lens);
        const TimePoint start = Clock::now();
        for (TimePoint since = TimePoint::max();;) {
            LET_OR_RETURN(seen, probe(*state().value));
            const TimePoint now = Clock::now();
            since = shows(seen) ? std::min(since, now) : TimePoint::max();
            if (since <= now - plan_.settling)
                break;
            if (since > now && now - start > plan_.patience)
                return fail(ErrorKind::Mismatch,
                            (lens == Lens::Covered
                                 ? Text::tr("The picture did not go dark within %1 s. Cover the lens when asked.")
                                 : Text::tr("No light came within %1 s. Uncover the lens, and light it evenly."))
                                .arg(shownNumber(toSeconds(plan_.patience), 0)));
        }
        if (plan_.seen)
            plan_.seen();
        return {};
    }

    /// Noise that is cut off at 0 cannot be measured. If the level cannot be raised enough, the analysis says so.
    Result<> liftBlackLevel() {
        const Feature* black = context_.camera->description().find(Known::blackLevel);
        if (!black || !black->writable() || !black->isNumber())
            return {};
        RETURN_ON_ERROR(expose(shortest_));
        for (double share = 1.0 / 128; share < 1; share *= 2) {
            LET_OR_RETURN(frame, look(true));
            const Histogram histogram = histogramOf(frame);
            bool clipped = false;
            for (std::size_t channel = 0; channel < histogram.channels.size(); ++channel) {
                const ChannelStatistics own = histogram.statistics(channel);
                clipped |= static_cast<double>(own.black) > mostClippedDarks / 5 * static_cast<double>(own.count);
            }
            const FeatureState level = context_.camera->settings()[*black];
            if (!clipped || !level.value || level.whyLocked || level.whyUnavailable)
                break;
            RETURN_ON_ERROR(set(*black, *level.value + share * (level.range.max - level.range.min)));
        }
        return {};
    }

    Result<> recordPoint(Lens lens, double exposure, int images) {
        const int number = static_cast<int>(series_.points.size());
        context_.report(number, total_);
        RETURN_ON_ERROR(expose(exposure));
        const double microseconds = *state().value;
        SeriesPoint& point = series_.points.emplace_back(SeriesPoint{
            lens == Lens::Covered, 1000 * microseconds, plan_.photonsPerMillisecond.value_or(0) * microseconds / 1000});
        const Provenance provenance = context_.camera->settings().provenance();
        for (int image = 0; image < images; ++image) {
            LET_OR_RETURN(frame, look(image == 0));
            point.images << QString("%1/%2_%3_%4.png")
                                .arg(seriesImageFolder, point.dark ? u"d" : u"b")
                                .arg(number % (total_ / 2), 3, 10, QChar('0'))
                                .arg(image, 3, 10, QChar('0'));
            RETURN_ON_ERROR(writeFrameFile(QDir(plan_.folder).filePath(point.images.back()), frame, provenance));
        }
        return {};
    }

    Result<> recordSweep(Lens lens, const std::vector<double>& sweep, double half) {
        for (const double exposure : sweep)
            RETURN_ON_ERROR(recordPoint(lens, exposure, 2));
        return recordPoint(lens, half, plan_.stackImages);
    }

    const ProcedureContext& context_;
    const SeriesPlan& plan_;
    FrameReader reader_;
    const Feature& exposure_;
    double shortest_ = 0;
    double longest_ = 0;
    double ownRate_ = 0;
    QRect box_;
    int total_ = 0;
    SeriesDescriptor series_;
};

Result<> recordSeries(const ProcedureContext& context, const SeriesPlan& plan, const Feature& exposure) {
    LET_OR_RETURN(reader, FrameReader::open(context));
    const QDir folder(plan.folder);
    const bool existed = folder.exists();
    RETURN_ON_ERROR(makeFolder(folder.filePath(seriesImageFolder)));
    SeriesTaker taker(context, plan, std::move(reader), exposure);
    Result<> taken = withSettingsPutBack(context, Task::Measurement, [&] { return taker.take(); }).and_then([&] {
        return writeSeriesDescriptor(folder.filePath(seriesDescriptorName), taker.series());
    });
    if (!taken) {
        for (const SeriesPoint& point : taker.series().points)
            for (const QString& image : point.images)
                context.camera->warnOf(removeFile(folder.filePath(image)));
        folder.rmdir(seriesImageFolder);
        if (!existed)
            QDir().rmdir(plan.folder);
    }
    return taken;
}

} // namespace

QString instructionFor(Lens lens) {
    return lens == Lens::Covered ? Text::tr("Cover the lens. The measurement goes on when the picture is dark.")
                                 : Text::tr("Uncover the lens. The measurement goes on when the light is there.");
}

Result<> requireRoomForSeries(const QString& folder) {
    if (QDir(folder).exists(seriesDescriptorName) || !QDir(QDir(folder).filePath(seriesImageFolder)).isEmpty())
        return badInput(Text::tr("%1 holds a series or images already. Choose another folder.").arg(folder));
    return {};
}

Result<SensorAnalysis> measureSensor(const ProcedureContext& context, const SeriesPlan& plan) {
    const Description& description = context.camera->description();
    const Feature* exposure = description.find(Known::exposureTime);
    if (!exposure || !exposure->writable())
        return badInput(Text::tr("The %1 has no exposure time that CamTune can set.").arg(description.name));
    RETURN_ON_ERROR(context.camera->requireWritable());
    RETURN_ON_ERROR(requireRoomForSeries(plan.folder));
    RETURN_ON_ERROR(recordSeries(context, plan, *exposure));
    return analyseSeries(QDir(plan.folder).filePath(seriesDescriptorName), {}, context).map_error(afterWriting);
}

Result<double> parsePhotons(const QString& text, const QString& field) {
    const double photons = parseNumber(text).value_or(0);
    if (photons < 1 || photons > 1e9)
        return badInput(Text::tr("%1 must be a number from %2 to %3.").arg(field, "1", "1e9"));
    return photons;
}

} // namespace camtune
