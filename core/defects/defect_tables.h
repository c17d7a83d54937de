#pragma once

#include "core/base/table_file.h"
#include "core/defects/defect_listing.h"

namespace camtune {

/// The lists that are rows of cells: CSV, and those of dcraw, RawTherapee, ImageJ and Imperx.
Result<DefectListing> parseDefectTable(TableFile file);

/// `path` and `line` are for the message.
Result<int> wholeCoordinate(const QString& cell, const QString& path, int line);

} // namespace camtune
