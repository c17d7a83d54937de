#pragma once

#include "core/camera/camera.h"

namespace camtune {

/// One trigger or one I/O line, with its features under that selection.
struct IoRow {
    enum Column { Mode, Source, Polarity, Delay, ColumnCount };

    QString label;
    bool isLine = false;
    std::array<const Feature*, ColumnCount> settings{}; ///< Null for what the camera lacks.
    const Feature* level = nullptr;
};

bool hasIoTable(const Description& description);
/// The triggers, and then the lines. Their settings are then known.
Result<std::vector<IoRow>> readIoTable(Camera& camera);
/// Whether each row's line is high, as far as the camera tells. It also reads the settings that are no longer known.
Result<std::vector<std::optional<bool>>> readLevels(Camera& camera, std::span<const IoRow> rows);

} // namespace camtune
