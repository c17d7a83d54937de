#pragma once

#include "core/device/description.h"

namespace camtune {

/// The names of what every set-up needs, as far as the camera has it: exposure, gain, format and region.
QStringList defaultFavourites(const Description& description);

/// Every listed feature: the favourites in their order, and then the others by category.
Features inPanelOrder(const Description& description, const QStringList& favourites);

} // namespace camtune
