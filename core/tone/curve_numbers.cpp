#include "core/tone/curve_numbers.h"

#include "core/base/files.h"
#include "core/base/table_file.h"
#include "core/base/text.h"
#include "core/tone/curve_file.h"

#include <QRegularExpression>
#include <algorithm>

namespace camtune {
namespace {

/// ImageJ saves 256 reds, 256 greens and 256 blues. NIH Image put 32 bytes before them.
std::optional<CurveNumbers> binaryTableIn(const QByteArray& bytes, const QString& path) {
    constexpr qsizetype entries = 256;
    constexpr qsizetype headerBytes = 32;
    const bool headed = bytes.startsWith("ICOL");
    if (bytes.size() != 3 * entries + (headed ? headerBytes : 0))
        return std::nullopt;
    const QByteArray table = bytes.last(3 * entries);
    static const QRegularExpression lineWithNumber(R"(^[ -~\t]*\d[ -~\t]*$)", QRegularExpression::MultilineOption);
    const bool grey = table == table.first(entries).repeated(3);
    const bool text = decodeText(bytes).count(lineWithNumber) > 3;
    if (!headed && (text || !(grey || path.endsWith(".lut", Qt::CaseInsensitive))))
        return std::nullopt;
    CurveNumbers numbers{path, {}, std::vector<CurveNumbers::Row>(entries), 255};
    for (qsizetype i = 0; i < table.size(); ++i)
        numbers.rows[i % entries].values.push_back(static_cast<std::uint8_t>(table[i]));
    return numbers;
}

Result<CurveNumbers> cubeIn(const TableFile& file) {
    CurveNumbers cube{file.path, {}, {}, 1};
    std::optional<double> statedRows;
    for (const TableRow& row : file.rows) {
        const QStringList words = row.cells.join(' ').simplified().split(' ');
        const QString keyword = words.front().toUpper();
        std::vector<double> numbers;
        for (const QString& word : words)
            if (const auto number = numberInCell(word))
                numbers.push_back(*number);
        if (keyword == "LUT_3D_SIZE")
            return file.reject(row, Text::tr("This holds a 3D table, which mixes colours. The camera has one curve for "
                                             "all of them, so it needs a 1D .cube."));
        if (keyword == "LUT_1D_SIZE" && numbers.size() == 1) {
            statedRows = numbers[0];
        } else if (keyword == "DOMAIN_MIN" || keyword == "DOMAIN_MAX" || keyword == "LUT_1D_INPUT_RANGE") {
            if (numbers != (keyword == "LUT_1D_INPUT_RANGE" ? std::vector{0.0, 1.0}
                                                            : std::vector(3, keyword == "DOMAIN_MAX" ? 1.0 : 0.0)))
                return file.reject(row, Text::tr("The input must run from 0 to 1."));
        } else if (numbers.size() == 3 && words.size() == 3) {
            cube.rows.push_back({row.line, numbers, {}});
        } else if (keyword != "TITLE") {
            return file.reject(row, Text::tr("Three numbers are expected here."));
        }
    }
    if (statedRows != static_cast<double>(cube.rows.size()))
        return file.reject(Text::tr("LUT_1D_SIZE must give the number of rows, which is %1.").arg(cube.rows.size()));
    return cube;
}

/// "0,45" alone on each line is one number, not two.
void rejoinDecimalCommas(TableFile& file) {
    static const QRegularExpression fraction(R"(^(0(,\d+)?|1(,0+|,00\d+)?)$)");
    int fractions = 0;
    for (const TableRow& row : file.rows) {
        if (numberInCell(row.cells.front()) && !fraction.match(row.cells.join(',')).hasMatch())
            return;
        fractions += row.cells.front() == "0" ? 1 : 0;
    }
    for (TableRow& row : file.rows)
        if (file.separator == ',' && fractions > 1)
            row.cells = QStringList{row.cells.join(',')};
}

/// "4AH", "$4A" and "0x4A" are hexadecimal, and so is a whole column of two digits with a letter among them.
void markHexadecimal(TableFile& file, std::size_t steps) {
    static const QRegularExpression bare("^[0-9A-Fa-f]{2}$");
    static const QRegularExpression letter("[A-Fa-f]");
    static const QRegularExpression marked(R"(^(?|\$([0-9A-Fa-f]{1,4})|([0-9A-Fa-f]{1,4})[hH])$)");
    const auto isBare = [](const TableRow& row) { return row.cells.size() == 1 && row.cells[0].contains(bare); };
    const bool allBare = std::cmp_equal(std::ranges::count_if(file.rows, isBare), steps) &&
                         std::ranges::any_of(file.rows, [&](const TableRow& row) {
                             return isBare(row) && row.cells[0].contains(letter);
                         });
    for (TableRow& row : file.rows)
        for (QString& cell : row.cells)
            cell = allBare && cell.contains(bare) ? "0x" + cell : QString(cell).replace(marked, "0x\\1");
}

std::optional<double> numberOrPercentIn(const QString& cell) {
    return cell.endsWith('%') ? numberInCell(cell.chopped(1).trimmed() + "e-2") : numberInCell(cell);
}

/// A title may begin with such a word too, but goes on.
bool namesValues(const QString& cell) {
    const CurveColumn column = curveColumnHeaded(cell);
    return (column == CurveColumn::Output || column == CurveColumn::Channel) && cell.count(' ') < 2;
}

Result<CurveNumbers> columnsIn(TableFile& file, std::size_t steps) {
    static const QRegularExpression digit(R"(\d)");
    static const QRegularExpression unit(R"(^([(\[].*|-|%|DN|LSB|counts?|codes?)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    rejoinDecimalCommas(file);
    markHexadecimal(file, steps);
    CurveNumbers numbers{file.path, {}, {}, {}};
    bool named = false;
    for (const TableRow& row : file.rows) {
        // A table may stand anywhere on its sheet.
        QStringList cells = row.cells;
        const qsizetype width = numbers.rows.empty() ? 1 : numbers.rows.front().cells.size();
        while (cells.size() > width && cells.front().isEmpty())
            cells.removeFirst();
        const bool isData = numberOrPercentIn(cells.front()).has_value();
        // Under the names of the columns, only their units may still come.
        if (numbers.rows.empty() && !isData && (!named || cells.front().contains(unit))) {
            if (!named && std::ranges::any_of(cells, [](const QString& cell) {
                    return curveColumnHeaded(cell) != CurveColumn::Unknown;
                }))
                numbers.headers = cells;
            named = named || std::ranges::any_of(cells, namesValues);
            continue;
        }
        // Notes may follow the numbers.
        while (isData && cells.size() > 1 && !cells.back().contains(digit))
            cells.removeLast();
        CurveNumbers::Row& read = numbers.rows.emplace_back(CurveNumbers::Row{row.line, {}, cells});
        for (const QString& cell : std::as_const(cells)) {
            const std::optional<double> number = numberOrPercentIn(cell);
            if (!number)
                return file.reject(row, Text::tr("\"%1\" is not a number.").arg(cell));
            read.values.push_back(*number);
        }
    }
    return numbers;
}

} // namespace

bool isCubeName(const QString& path) {
    return path.endsWith(".cube", Qt::CaseInsensitive);
}

Result<CurveNumbers> parseCurveNumbers(const QByteArray& bytes, const QString& path, std::size_t steps) {
    if (std::optional<CurveNumbers> table = binaryTableIn(bytes, path))
        return std::move(*table);
    LET_OR_RETURN(file, TableFile::parse(decodeText(bytes), path));
    RETURN_ON_ERROR(file.requireFormat(curveFormat));
    const auto isCubeKeyword = [](const TableRow& row) {
        static const QRegularExpression keyword("^LUT_[13]D_", QRegularExpression::CaseInsensitiveOption);
        return row.cells[0].contains(keyword);
    };
    return isCubeName(path) || std::ranges::any_of(file.rows, isCubeKeyword) ? cubeIn(file) : columnsIn(file, steps);
}

CurveColumn curveColumnHeaded(const QString& header) {
    static const std::vector<std::pair<QRegularExpression, CurveColumn>> names{
        {QRegularExpression(R"(^((lut[ _]?)?(index|address)|no\.?|nr\.?|step)$)"), CurveColumn::Counter},
        {QRegularExpression(R"(^(in\b|input|x$|ein|入力|输入))"), CurveColumn::Input},
        {QRegularExpression(R"(^(out|y$|aus|lut[ _]?value$|出力|输出))"), CurveColumn::Output},
        {QRegularExpression(R"(^([rgb]|red|green|blue|rot|grün|blau|赤|緑|青|红|绿|蓝)$)"), CurveColumn::Channel}};
    for (const auto& [pattern, column] : names)
        if (header.toLower().contains(pattern))
            return column;
    return CurveColumn::Unknown;
}

} // namespace camtune
