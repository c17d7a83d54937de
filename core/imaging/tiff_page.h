#pragma once

#include "core/imaging/stored_image.h"

#include <tiffio.h>

namespace camtune {

/// The pixels of libtiff's present directory, in the order of the stored rows whatever its orientation tag says.
/// `roundedTo` is as for openTiff().
Result<Frame> decodeTiffPage(TIFF& tiff, const QString& path, std::optional<int> roundedTo);

/// A tag of one number, which must be of type T in libtiff.
template <class T>
T tiffTag(TIFF& tiff, ttag_t tag, T absent = {}) {
    TIFFGetFieldDefaulted(&tiff, tag, &absent);
    return absent;
}

} // namespace camtune
