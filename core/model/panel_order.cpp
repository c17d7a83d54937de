#include "core/model/panel_order.h"

#include <algorithm>

namespace camtune {

QStringList defaultFavourites(const Description& description) {
    QStringList names;
    for (const FeatureName known : {Known::exposureTime, Known::gain, Known::pixelFormat, Known::width, Known::height,
                                    Known::offsetX, Known::offsetY, Known::acquisitionFrameRate,
                                    Known::acquisitionLineRate, Known::acquisitionResultingFrameRate})
        if (const Feature* feature = description.find(known); feature && !feature->calibration)
            names << feature->name.section('[', 0, 0);
    return names;
}

Features inPanelOrder(const Description& description, const QStringList& favourites) {
    Features ordered;
    for (const QString& name : favourites)
        std::ranges::copy_if(description.listed, std::back_inserter(ordered),
                             [&](const Feature* feature) { return feature->name == name; });
    for (const QString& category : categoriesOf(description))
        std::ranges::copy_if(description.listed, std::back_inserter(ordered), [&](const Feature* feature) {
            return feature->category == category && !favourites.contains(feature->name);
        });
    return ordered;
}

} // namespace camtune
