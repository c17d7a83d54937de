#include "core/measurement/series_analysis.h"

#include "core/base/text.h"
#include "core/imaging/image_file.h"
#include "core/measurement/series_descriptor.h"

#include <algorithm>
#include <map>
#include <set>

namespace camtune {
namespace {

/// A bright point, and the dark one of the same exposure and kind.
struct MatchedPoints {
    const SeriesPoint* bright;
    const SeriesPoint* dark;
};

Result<std::vector<MatchedPoints>> matchPoints(const SeriesDescriptor& series, const QString& path) {
    std::map<std::pair<double, bool>, const SeriesPoint*> darks;
    for (const SeriesPoint& point : series.points)
        if (point.dark)
            darks.try_emplace({point.nanoseconds, point.isStack()}, &point);
    std::vector<MatchedPoints> matched;
    for (const SeriesPoint& point : series.points) {
        if (point.dark)
            continue;
        const auto dark = darks.find({point.nanoseconds, point.isStack()});
        if (dark == darks.end())
            return badInput(QString("%1:%2: %3")
                                .arg(path, QString::number(point.line),
                                     point.isStack() ? Text::tr("No d line has this exposure and more than two images.")
                                                     : Text::tr("No d line has this exposure and two images.")));
        matched.push_back({&point, dark->second});
    }
    return matched;
}

/// Reads the images of one point after another, and holds each to the descriptor and to the first.
class SeriesImages {
public:
    SeriesImages(const SeriesDescriptor& series, const SeriesHints& hints, SensorAnalysis& analysis)
        : series_(series), hints_(hints), analysis_(analysis) {
        if (hints.file.alignment == Alignment::High && !hints.file.format)
            hints_.file.format = PixelFormat{Colours::Mono, depthHolding(series.bits)};
    }

    Result<std::vector<ChannelLevels>> levelsOf(const SeriesPoint& point, const ProcedureContext& context) {
        const int top = (1 << series_.bits) - 1;
        std::optional<ImageStack> stack;
        for (const QString& image : point.images) {
            if (context.cancelled && context.cancelled())
                return stopped();
            LET_OR_RETURN(path, findSeriesImage(analysis_.descriptor, image));
            LET_OR_RETURN(frame, read(path));
            if (!stack)
                stack.emplace(frame.layout, top);
            if (const int highest = stack->add(frame); highest > top)
                return badInput(Text::tr("%1 holds the value %2, but the descriptor gives %3 bits. If they stand at "
                                         "the top of 16, give --align high.")
                                    .arg(path, QString::number(highest), QString::number(series_.bits)));
        }
        return stack->levels();
    }

private:
    Result<Frame> read(const QString& path) {
        LET_OR_RETURN(frame, readFrameFile(path, hints_.file));
        PixelFormat& format = frame.layout.format;
        if (hints_.bayerOrder && format.samplesPerPixel() == 1)
            format.colours = *hints_.bayerOrder;
        const auto shown = [](QSize size) { return QString("%1x%2").arg(size.width()).arg(size.height()); };
        if (frame.layout.size != series_.size)
            return badInput(Text::tr("%1 is %2, but the descriptor gives %3.")
                                .arg(path, shown(frame.layout.size), shown(series_.size)));
        if (format.depth < series_.bits)
            return badInput(Text::tr("%1 has %2 bits, but the descriptor gives %3.")
                                .arg(path, QString::number(format.depth), QString::number(series_.bits)));
        if (std::exchange(first_, false)) {
            analysis_.format = format;
            if (frame.recorded)
                analysis_.origin = (series_.camera.isEmpty() ? frame.recorded->camera : series_.camera) + "  ·  " +
                                   shownTime(frame.recorded->time);
            if (const QJsonValue gain =
                    frame.recorded ? frame.recorded->settings.value(Known::gain.text()) : QJsonValue();
                gain.isDouble())
                analysis_.gainSetting = gain.toDouble();
            if (const int period = format.colourPeriod();
                (frame.width() / period) * (frame.height() / period) < fewestSeriesPixels)
                return badInput(Text::tr("Each channel needs at least %1 pixels.").arg(fewestSeriesPixels));
        }
        if (format.colours != analysis_.format.colours || format.depth != analysis_.format.depth)
            return badInput(Text::tr("%1 is %2, but the images before it are %3.")
                                .arg(path, format.name(), analysis_.format.name()));
        return std::move(frame);
    }

    const SeriesDescriptor& series_;
    SeriesHints hints_;
    SensorAnalysis& analysis_;
    bool first_ = true;
};

/// Whether the exposure changes and the photons do not.
bool hasOnePhotonCount(const SeriesDescriptor& series) {
    std::set<double> photons;
    std::set<double> exposures;
    for (const SeriesPoint& point : series.points) {
        if (!point.dark) {
            photons.insert(point.photons);
            exposures.insert(point.nanoseconds);
        }
    }
    return photons.size() == 1 && exposures.size() > 1;
}

} // namespace

std::size_t SensorAnalysis::mainChannel() const {
    const auto worth = [&](std::size_t channel) {
        const SensorFigures& figures = channels[channel].figures;
        return figures.snrMaxDb ? 2 : figures.systemGain ? 1 : 0;
    };
    std::size_t best = channels.size() > 1 ? 1 : 0;
    for (std::size_t channel = 0; channel < channels.size(); ++channel)
        best = worth(channel) > worth(best) ? channel : best;
    return best;
}

Result<SensorAnalysis> analyseSeries(const QString& descriptorPath, const SeriesHints& hints,
                                     const ProcedureContext& context) {
    LET_OR_RETURN(series, readSeriesDescriptor(descriptorPath));
    LET_OR_RETURN(matched, matchPoints(series, descriptorPath));
    const bool dropsPhotons = series.calibrated && hasOnePhotonCount(series);
    series.calibrated &= !dropsPhotons;
    // A missing image is named at once, not after the others have been read.
    for (const SeriesPoint& point : series.points)
        for (const QString& image : point.images)
            RETURN_ON_ERROR(findSeriesImage(descriptorPath, image));

    SensorAnalysis analysis{descriptorPath, {}, {}, series.bits, series.size, series.calibrated, {}, {}};
    SeriesImages images(series, hints, analysis);
    std::map<const SeriesPoint*, std::vector<ChannelLevels>> levels;
    for (const SeriesPoint& point : series.points) {
        context.report(static_cast<int>(levels.size()), static_cast<int>(series.points.size()));
        LET_OR_RETURN(own, images.levelsOf(point, context));
        levels[&point] = std::move(own);
    }
    context.report(static_cast<int>(levels.size()), static_cast<int>(levels.size()));

    const QStringList names = analysis.format.channelNames();
    for (qsizetype channel = 0; channel < names.size(); ++channel) {
        std::vector<SeriesStep> pairs;
        std::vector<SeriesStep> stacks;
        for (const auto& [bright, dark] : matched)
            (bright->isStack() ? stacks : pairs)
                .push_back({bright->nanoseconds, series.calibrated ? bright->photons : bright->nanoseconds,
                            levels[bright][channel], levels[dark][channel]});
        analysis.channels.push_back(fitLinearModel(std::move(pairs), stacks, series.calibrated));
    }
    if (!analysis.channels[analysis.mainChannel()].figures.systemGain)
        return badInput(Text::tr("%1 gives no system gain. That needs at least three pairs of images below 70 % of "
                                 "saturation, whose signal and noise grow with the light.")
                            .arg(descriptorPath));
    analysis.faults = findSeriesFaults(analysis.channels, names);
    if (dropsPhotons)
        analysis.faults.push_back(
            {SeriesFault::Kind::WrongPhotons,
             Text::tr("The series gives the same photons for all exposures, so it gives no quantum "
                      "efficiency. The exposure times stand for the light.")});
    return analysis;
}

} // namespace camtune
