#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <optional>
#include <vector>

namespace camtune {

/// The numbers of a curve file as they stand in it. What they mean is left to interpretCurve().
struct CurveNumbers {
    struct Row {
        int line = 0; ///< 0 in a binary file.
        std::vector<double> values;
        QStringList cells; ///< As they were written. Empty where the format leaves no doubt of them.
    };

    QString path;
    QStringList headers; ///< Of the columns. Empty if the file has none.
    std::vector<Row> rows;
    std::optional<double> statedScale; ///< White, where the format fixes it.
};

bool isCubeName(const QString& path);

/// `path` is for messages, and its suffix helps to tell the format.
/// A column of `steps` bytes may be hexadecimal without saying so.
Result<CurveNumbers> parseCurveNumbers(const QByteArray& bytes, const QString& path, std::size_t steps);

/// What the header of a column calls it.
enum class CurveColumn { Unknown, Counter, Input, Output, Channel };
CurveColumn curveColumnHeaded(const QString& header);

} // namespace camtune
