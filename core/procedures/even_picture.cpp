#include "core/procedures/even_picture.h"

#include "core/base/text.h"
#include "core/imaging/histogram.h"

namespace camtune {
namespace {

// All in percent.
constexpr double mostClipped = 0.1;
constexpr double mostFlicker = 3;
constexpr double mostTexture = 3;
constexpr double mostShading = 75;
constexpr double brightestDark = 12;
constexpr double mostSpreadInDark = 2;

double meanLevelOf(const Frame& frame, QRect box) {
    const Histogram histogram = histogramOf(frame, box);
    double sum = 0;
    for (std::size_t channel = 0; channel < histogram.channels.size(); ++channel)
        sum += histogram.statistics(channel).mean;
    return sum;
}

} // namespace

Result<EvenPicture> takeEvenPicture(const ProcedureContext& context, FrameReader& reader, std::optional<QRect> box,
                                    std::optional<int> count) {
    constexpr int usualFrames = 8;
    constexpr int usualLines = 256;
    const SensorLayout sensor =
        context.camera ? SensorLayout{context.camera->description().lineScan, context.camera->settings().output().taps}
                       : SensorLayout();
    EvenPicture picture;
    std::vector<double> levels;
    do {
        LET_OR_RETURN(frame, picture.frames.count() == 0 ? reader.fresh() : reader.next());
        RETURN_ON_ERROR(picture.frames.add(*frame));
        const QRect whole({}, frame->layout.size);
        box = box.value_or(whole) & whole;
        count = count.value_or(sensor.lineScan ? std::clamp(usualLines / frame->height(), 2, usualLines) : usualFrames);
        // Each line of a line-scan camera is a moment of its own.
        const int rows = sensor.lineScan && box->width() >= 256 ? std::max(1, box->height() / 32) : box->height();
        for (int top = box->top(); !box->isEmpty() && top + rows <= box->bottom() + 1; top += rows)
            levels.push_back(meanLevelOf(*frame, {box->x(), top, box->width(), rows}));
        context.report(picture.frames.count(), *count);
    } while (picture.frames.count() < *count);

    LET_OR_RETURN(evenness, measureEvenness(picture.frames, *box, sensor));
    const auto [least, most] = std::ranges::minmax(levels);
    evenness.flicker = most > 0 ? 200 * (most - least) / (most + least) : 0;
    picture.evenness = evenness;
    return picture;
}

QStringList faultsOfLight(const Evenness& evenness, FlatStep step, Range whiteLevel) {
    const double percent = 100.0 / evenness.format.top();
    const auto figure = [](double value) { return shownNumber(value, value < 10 ? 1 : 0); };
    const double brightest = percent * evenness.worst(&ChannelEvenness::brightest);
    if (step == FlatStep::Dark) {
        const auto isLit = [&](const ChannelEvenness& channel) {
            return percent * channel.mean > brightestDark ||
                   percent * channel.brightest * channel.shading / 100 > mostSpreadInDark;
        };
        return std::ranges::any_of(evenness.channels, isLit)
                   ? QStringList{Text::tr("The picture is not dark: it reaches %1 % of full scale. Cap the lens.")
                                     .arg(figure(brightest))}
                   : QStringList();
    }
    const double dimmest = percent * std::ranges::min(evenness.channels, {}, &ChannelEvenness::brightest).brightest;
    if (dimmest < whiteLevel.min && evenness.texture <= mostTexture * 4)
        return {Text::tr("The light is too dark: %1 % of full scale, where %2 % to %3 % are needed. Add light, or "
                         "lengthen the exposure.")
                    .arg(figure(dimmest), figure(whiteLevel.min), figure(whiteLevel.max))};
    QStringList faults;
    if (evenness.clipped > mostClipped)
        faults << Text::tr(
                      "The light is clipped: %1 % of the pixels are at full scale. Reduce the light or the exposure.")
                      .arg(figure(evenness.clipped));
    else if (brightest > whiteLevel.max)
        faults << Text::tr("The light is too bright: %1 % of full scale, where at most %2 % leave room for the "
                           "correction. Reduce the light or the exposure.")
                      .arg(figure(brightest), figure(whiteLevel.max));
    if (evenness.texture > mostTexture)
        faults << Text::tr(
                      "The target is textured, by %1 %. Use a plain white one, and move it or put it out of focus.")
                      .arg(figure(evenness.texture));
    else if (evenness.flicker > mostFlicker)
        faults << Text::tr("The light flickers, by %1 %. Use a steady light.").arg(figure(evenness.flicker));
    if (const double shading = evenness.worst(&ChannelEvenness::shading); shading > mostShading && faults.empty())
        faults << Text::tr(
                      "The light is too uneven: one part is %1 % darker than another. Let the target fill the picture.")
                      .arg(figure(shading));
    return faults;
}

} // namespace camtune
