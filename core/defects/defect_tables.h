#pragma once

#include "defect_listing.h"
#include "table_file.h"

namespace camtune {

/// The lists that are rows of cells: CSV, and those of dcraw, RawTherapee, ImageJ and Imperx.
Result<DefectListing> parseDefectTable(TableFile file);

/// `path` and `line` are for the message.
Result<int> wholeCoordinate(const QString& cell, const QString& path, int line);

} // namespace camtune
