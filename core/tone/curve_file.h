#pragma once

#include "core/tone/gamma_table.h"

#include <optional>

namespace camtune {

constexpr int curveFormat = 1;

struct LoadedCurve {
    GammaTable table;
    QString note; ///< How the file was understood, where it did not say so itself.
};

/// A table of outputs, with or without their inputs; a 1D .cube; or ImageJ's binary table. `fullScale` is the output
/// value that means white. Without it, a file whose scale cannot be told fails as ErrorKind::Ambiguous.
Result<LoadedCurve> readCurve(const QString& path, const TableShape& shape,
                              std::optional<double> fullScale = std::nullopt);

Result<> checkCurveName(const QString& path);
/// As .csv or .cube. Either reads back as exactly this table.
Result<> writeCurve(const QString& path, const GammaTable& table);

} // namespace camtune
