#include "core/measurement/series_faults.h"

#include "core/base/text.h"

#include <algorithm>

namespace camtune {
namespace {

/// Each is a share of the signal, but for that of the dark pixels.
struct FaultSizes {
    double clippedDarks = 0;
    double flicker = 0;
    double shading = 0;
    double darkRise = 0;

    void include(const LinearModel& model) {
        const double saturation = model.steps[model.peak].signal();
        for (const SeriesStep& step : std::span(model.steps).first(model.peak + 1)) {
            clippedDarks = std::max(clippedDarks, step.dark.atZero);
            // What changes in the dark too is the sensor's own row noise.
            if (step.signal() > 0.1 * saturation)
                flicker = std::max(flicker, (step.bright.flicker - 2 * step.dark.flicker) / step.signal());
        }
        if (const SeriesStep& half = stepNearest(model.steps, saturation / 2); half.signal() > 0)
            shading = std::max(shading, (half.bright.shading - half.dark.shading) / half.signal());
        darkRise = std::max(darkRise, (model.steps[model.peak].dark.mean - model.steps.front().dark.mean) / saturation);
    }
};

} // namespace

QString SeriesFault::id() const {
    return std::array{"no-response",  "not-saturated", "clipped-darks", "flicker",
                      "uneven-light", "light-leak",    "quantisation",  "wrong-photons"}
        .at(static_cast<std::size_t>(kind));
}

std::vector<SeriesFault> findSeriesFaults(const std::vector<LinearModel>& channels, const QStringList& names) {
    using enum SeriesFault::Kind;
    std::vector<SeriesFault> faults;
    const auto addForChannels = [&](SeriesFault::Kind kind, const QString& text, const auto& has) {
        QStringList affected;
        for (qsizetype i = 0; i < names.size(); ++i)
            if (has(channels[i]))
                affected << names[i];
        if (!affected.empty())
            faults.push_back({kind, affected == names ? text : affected.join(", ") + ": " + text});
    };
    addForChannels(NoResponse,
                   Text::tr("The light is too weak or too strong for any figure. Use light of this colour."),
                   [](const LinearModel& model) { return !model.figures.systemGain; });
    addForChannels(NotSaturated,
                   Text::tr("The sweep never saturates, so the saturation capacity, SNR and dynamic range are not "
                            "known. Use more light."),
                   [](const LinearModel& model) { return model.figures.systemGain && !model.figures.snrMaxDb; });
    addForChannels(WrongPhotons,
                   Text::tr("The quantum efficiency is above 100 %, so the photons are counted too low. Check the "
                            "measurement of the light."),
                   [](const LinearModel& model) { return model.figures.quantumEfficiency > 100; });

    FaultSizes worst;
    for (const LinearModel& model : channels)
        if (model.figures.systemGain)
            worst.include(model);
    const auto addAbove = [&](SeriesFault::Kind kind, double size, double limit, const QString& text) {
        if (size > limit)
            faults.push_back({kind, text.arg(shownNumber(100 * size, 1))});
    };
    addAbove(ClippedDarks, worst.clippedDarks, mostClippedDarks,
             Text::tr("The dark images are clipped: %1 % of their pixels are 0, so the dark noise comes out too low. "
                      "Raise the black level."));
    addAbove(Flicker, worst.flicker, 0.005,
             Text::tr("The light flickers: it changes by %1 % from one image to the next. Use a steady light, such as "
                      "an LED on direct current."));
    addAbove(UnevenLight, worst.shading, 0.03,
             Text::tr("The light is uneven: it differs by %1 % across the image, and the standard allows 3 %. Use a "
                      "diffuser, or measure a smaller box."));
    addAbove(LightLeak, worst.darkRise, 0.01,
             Text::tr("The dark images rise by %1 % of saturation with the exposure. Light leaks past the cover, or "
                      "the dark current is high."));
    addForChannels(Quantisation,
                   Text::tr("The dark noise is below half a DN, so its figure is only an upper limit, and the dynamic "
                            "range a lower one. Use a pixel format with more bits."),
                   [](const LinearModel& model) { return model.darkNoiseUnresolved; });
    return faults;
}

} // namespace camtune
