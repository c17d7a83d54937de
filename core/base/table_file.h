#pragma once

#include "core/base/result.h"

#include <QStringList>
#include <optional>
#include <vector>

namespace camtune {

/// A line of a table that is not empty and not a comment. Cells are trimmed, and empty ones at its end are dropped.
struct TableRow {
    int line = 0;
    QStringList cells;
};

/// A whole line or the end of one, with its # or //.
struct TableComment {
    int line = 0;
    QString text;
};

/// Rows of a text file as people and spreadsheets save them: in any encoding that readTextFile() takes, split by
/// tabs, semicolons, commas, bars or spaces, with quoted cells, and with comments after # or //.
struct TableFile {
    static constexpr qint64 sizeLimit = qint64{4} * 1024 * 1024;

    static Result<TableFile> read(const QString& path);
    /// `path` is only for messages.
    static Result<TableFile> parse(QString text, const QString& path);

    tl::unexpected<Error> reject(const TableRow& row, const QString& message) const;
    tl::unexpected<Error> reject(const QString& message) const;
    /// Refuses one of our own files whose comment "CamTune KIND, format N" is newer than `newest`.
    Result<> requireFormat(int newest) const;

    QString path;
    QChar separator;
    std::vector<TableRow> rows;
    std::vector<TableComment> comments;
};

/// "file:line: message", or "file: message" for line 0.
QString atLine(const QString& path, int line, const QString& message);

/// A number in a cell: with a decimal point or comma, grouped by spaces or apostrophes, or hexadecimal after "0x".
/// "1,024" and "1.024" are both a little over one.
std::optional<double> numberInCell(const QString& cell);

/// Whether a cell such as "1,024" may be meant as thousands.
bool mayBeGrouped(const QString& cell);

/// Text as a cell that a spreadsheet shows as it is, and never runs as a formula.
QString asTextCell(const QString& text);

} // namespace camtune
