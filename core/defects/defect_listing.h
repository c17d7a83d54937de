#pragma once

#include "core/defects/coordinate_words.h"

#include <vector>

namespace camtune {

constexpr int defectListFormat = 1;
constexpr std::size_t mostListEntries = 100'000;

/// A defect list as its file has it, before the entries are placed on a sensor.
struct DefectListing {
    enum class Format { Table, CamTune, Dcraw, RawTherapee, ImageJ, Imperx, Dalsa, AreaDetector };

    /// The two coordinates, in the order in which they stand in the file.
    struct Entry {
        int line = 0; ///< 0 where the format has no lines.
        int first = 0;
        int second = 0;
    };

    Format format = Format::Table;
    std::vector<Entry> entries;
    CoordinateWords words; ///< With what the format itself lays down.
    int offset = 0;        ///< RawTherapee's, which is to be added to every coordinate.
};

/// `path` is for messages, and its suffix helps to tell the format.
Result<DefectListing> parseDefectListing(const QString& text, const QString& path);
Result<DefectListing> readDefectListing(const QString& path);

QString toText(DefectListing::Format format);
bool isDcrawName(const QString& path);

} // namespace camtune
