#include "curve_file.h"

#include "files.h"
#include "table_file.h"
#include "text.h"

#include <QRegularExpression>
#include <algorithm>
#include <bit>
#include <cmath>

namespace camtune {
namespace {

/// A point of a file's curve, in the file's own scale.
struct Knot {
    const TableRow* row = nullptr;
    double input = 0;
    double output = 0;
};

using Knots = std::vector<Knot>;

bool isWhole(double number) {
    return number == std::floor(number);
}

/// 255, 256, 1023, 1024 and so on.
bool isTopCode(double number) {
    return number >= 255 && number <= 65536 && isWhole(number) &&
           (std::has_single_bit(static_cast<unsigned>(number)) ||
            std::has_single_bit(static_cast<unsigned>(number) + 1));
}

Result<GammaTable> resampled(const TableFile& file, const Knots& knots, double inputScale, double outputScale) {
    if (knots.size() < 2)
        return file.reject(Text::tr("A curve needs at least two values."));
    for (const Knot& knot : knots) {
        if (knot.output < 0 || knot.output > outputScale)
            return file.reject(*knot.row, Text::tr("The value %1 is outside the range of 0 to %2.")
                                              .arg(formatNumber(knot.output), formatNumber(outputScale)));
        if (knot.input < 0 || (&knot != knots.data() && knot.input <= (&knot - 1)->input))
            return file.reject(*knot.row, Text::tr("The inputs must rise from row to row, from 0 or more."));
    }
    GammaTable table;
    for (std::size_t step = 0; step < GammaTable::size; ++step) {
        const double input = GammaTable::inputOf(step) * inputScale;
        const auto after = std::min(std::ranges::lower_bound(knots, input, {}, &Knot::input), knots.end() - 1);
        const Knot before = after == knots.begin() ? Knot() : *(after - 1);
        table.steps[step] =
            GammaTable::quantise(std::lerp(before.output, after->output,
                                           std::min(1.0, (input - before.input) / (after->input - before.input))) /
                                 outputScale);
    }
    return table;
}

Result<LoadedCurve> readCube(const TableFile& file) {
    Knots knots;
    std::optional<double> stated;
    for (const TableRow& row : file.rows) {
        const QStringList words = row.cells.join(' ').split(' ', Qt::SkipEmptyParts);
        const QString keyword = words.front().toUpper();
        std::vector<double> numbers;
        for (const QString& word : words)
            if (const auto number = numberInCell(word))
                numbers.push_back(*number);
        if (keyword == "LUT_3D_SIZE")
            return file.reject(row, Text::tr("This holds a 3D table, which mixes colours. The camera has one curve for "
                                             "all of them, so it needs a 1D .cube."));
        if (keyword == "LUT_1D_SIZE" && numbers.size() == 1) {
            stated = numbers[0];
        } else if (keyword == "DOMAIN_MIN" || keyword == "DOMAIN_MAX" || keyword == "LUT_1D_INPUT_RANGE") {
            if (numbers != (keyword == "LUT_1D_INPUT_RANGE" ? std::vector{0.0, 1.0}
                                                            : std::vector(3, keyword == "DOMAIN_MAX" ? 1.0 : 0.0)))
                return file.reject(row, Text::tr("The input must run from 0 to 1."));
        } else if (numbers.size() == 3 && words.size() == 3) {
            if (std::ranges::max(numbers) - std::ranges::min(numbers) > 1.0 / 256)
                return file.reject(
                    row, Text::tr("Red, green and blue differ here, but the camera has one curve for all of them."));
            knots.push_back({&row, static_cast<double>(knots.size()), numbers[1]});
        } else if (keyword != "TITLE") {
            return file.reject(row, Text::tr("Three numbers are expected here."));
        }
    }
    if (stated != static_cast<double>(knots.size()))
        return file.reject(Text::tr("LUT_1D_SIZE must give the number of rows, which is %1.").arg(knots.size()));
    return resampled(file, knots, *stated - 1, 1).map([](const GammaTable& table) { return LoadedCurve{table, {}}; });
}

/// "0,45" alone on each line is one number, not two.
void rejoinDecimalCommas(TableFile& file) {
    static const QRegularExpression fraction(R"(^(0(,\d+)?|1(,0+)?)$)");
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
void markHexadecimal(TableFile& file) {
    static const QRegularExpression bare("^[0-9A-Fa-f]{2}$");
    static const QRegularExpression marked(R"(^(?|\$([0-9A-Fa-f]{1,4})|([0-9A-Fa-f]{1,4})[hH])$)");
    const auto bareRows = std::ranges::count_if(
        file.rows, [](const TableRow& row) { return row.cells.size() == 1 && bare.match(row.cells[0]).hasMatch(); });
    const bool allBare =
        bareRows == GammaTable::size && std::ranges::any_of(file.rows, [](const TableRow& row) {
            return bare.match(row.cells[0]).hasMatch() && row.cells[0].toLower().count(QRegularExpression("[a-f]")) > 0;
        });
    for (TableRow& row : file.rows)
        for (QString& cell : row.cells)
            cell = allBare && bare.match(cell).hasMatch() ? "0x" + cell : QString(cell).replace(marked, "0x\\1");
}

struct Columns {
    Knots knots;
    bool hasInputs = false;
};

Result<Columns> readColumns(const TableFile& file) {
    const auto numberOf = [](const QString& cell) {
        return cell.endsWith('%') ? numberInCell(cell.chopped(1).trimmed() + "e-2") : numberInCell(cell);
    };
    static const QRegularExpression outputName("^(out|y$|aus|出力|输出).*", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression inputName(R"(^(in\b|input|x$|ein|入力|输入).*)",
                                              QRegularExpression::CaseInsensitiveOption);
    Columns columns;
    static const QRegularExpression digit(R"(\d)");
    static const QRegularExpression unit(R"(^([(\[].*|-|%|DN|LSB|counts?|codes?)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    bool outputFirst = false;
    bool named = false;
    bool namesInput = false;
    for (const TableRow& row : file.rows) {
        QStringList cells = row.cells;
        while (cells.front().isEmpty() && (columns.knots.empty() || cells.size() > (columns.hasInputs ? 2 : 1)))
            cells.removeFirst();
        // Notes may follow the numbers.
        while (cells.size() > 1 && numberOf(cells.front()) && !cells.back().contains(digit))
            cells.removeLast();
        const auto bad =
            std::ranges::find_if_not(cells, [&](const QString& cell) { return numberOf(cell).has_value(); });
        // Under the names of the columns, only their units may still come.
        if (columns.knots.empty() && !numberOf(cells.front()) && (!named || unit.match(cells.front()).hasMatch())) {
            outputFirst |=
                cells.size() >= 2 && (outputName.match(cells[0]).hasMatch() || inputName.match(cells[1]).hasMatch());
            namesInput |= cells.indexOf(inputName) >= 0;
            named = named || (cells.indexOf(outputName) >= 0 && cells[cells.indexOf(outputName)].count(' ') < 2);
            continue;
        }
        if (bad != cells.end())
            return file.reject(row, Text::tr("\"%1\" is not a number.").arg(*bad));
        if (columns.knots.empty() && &row == &file.rows.back() && cells.size() > 2) {
            // The whole curve on one line, as "lut get" prints it.
            for (const QString& cell : cells)
                columns.knots.push_back({&row, static_cast<double>(columns.knots.size()), *numberOf(cell)});
            break;
        }
        if (columns.knots.empty())
            columns.hasInputs = cells.size() > 1 || namesInput;
        if (cells.size() != (columns.hasInputs ? 2 : 1))
            return file.reject(row,
                               Text::tr("Every row must have just the output, or every row the input and the output."));
        if (outputFirst)
            std::ranges::reverse(cells);
        columns.knots.push_back(
            {&row, columns.hasInputs ? *numberOf(cells.front()) : static_cast<double>(columns.knots.size()),
             *numberOf(cells.back())});
    }
    if (columns.knots.size() < 2)
        return file.reject(Text::tr("A curve needs at least two values."));
    return columns;
}

/// What the largest output shows white to be, or else the input's scale where the outputs plainly use it.
std::optional<double> evidentScale(const Knots& knots, double inputScale) {
    const double largest = std::ranges::max(knots, {}, &Knot::output).output;
    const bool whole = std::ranges::all_of(knots, isWhole, &Knot::output);
    if (largest <= 1 || (!whole && largest < 2))
        return 1;
    if (isTopCode(largest) || (largest == 100 && inputScale == 100))
        return largest;
    return isTopCode(inputScale) && largest > inputScale / 2 && largest <= inputScale ? std::optional(inputScale)
                                                                                      : std::nullopt;
}

Result<LoadedCurve> readCsvCurve(TableFile& file, std::optional<double> fullScale) {
    rejoinDecimalCommas(file);
    markHexadecimal(file);
    LET_OR_RETURN(columns, readColumns(file));
    const Knots& knots = columns.knots;
    const double lastInput = knots.back().input;
    if (std::ranges::max(knots, {}, &Knot::output).output >= 100)
        for (const Knot& knot : knots)
            if (mayBeGrouped(knot.row->cells.back()) && &knot != knots.data() && knot.output * 10 < (&knot - 1)->output)
                return file.reject(
                    *knot.row, Text::tr("\"%1\" may be a decimal or thousands. Write it without a thousands separator.")
                                   .arg(knot.row->cells.back()));

    const bool counted =
        (knots[0].input == 0 || knots[0].input == 1) && lastInput - knots[0].input == GammaTable::size - 1;
    if (!fullScale && counted && knots.size() == GammaTable::size &&
        std::ranges::all_of(
            knots, [](double value) { return isWhole(value) && value >= 0 && value <= GammaTable::top; },
            &Knot::output)) {
        LoadedCurve steps;
        std::ranges::transform(knots, steps.table.steps.begin(),
                               [](const Knot& knot) { return static_cast<std::uint8_t>(knot.output); });
        return steps;
    }

    if (!columns.hasInputs && !fullScale && knots.size() + 1 == GammaTable::size &&
        std::ranges::all_of(knots, isWhole, &Knot::output))
        return file.reject(Text::tr("There are 31 whole numbers, so one of the 32 steps seems to be missing."));
    if (columns.hasInputs && lastInput != 1 && lastInput != 100 && !isTopCode(lastInput) &&
        (knots[0].input > 1 || lastInput - knots[0].input + 1 != static_cast<double>(knots.size())))
        return file.reject(*knots.back().row, Text::tr("The scale of the input is unclear, since it ends at %1. End it "
                                                       "at its full scale, such as 1, 255, 1023 or 4095.")
                                                  .arg(formatNumber(lastInput)));
    const std::optional<double> scale = fullScale ? fullScale : evidentScale(knots, lastInput);
    if (!scale)
        return fail(ErrorKind::Ambiguous,
                    file.path + ": " +
                        Text::tr("The scale is unclear: the largest value is %1. Say which value means white, as with "
                                 "--full-scale 1023.")
                            .arg(formatNumber(std::ranges::max(knots, {}, &Knot::output).output)));
    LET_OR_RETURN(table, resampled(file, knots, lastInput, *scale));
    return LoadedCurve{table, Text::tr("Read %1 values on a scale of 0 to %2, and resampled them to the 32 steps.")
                                  .arg(knots.size())
                                  .arg(formatNumber(*scale))};
}

bool isCubeName(const QString& path) {
    return path.endsWith(".cube", Qt::CaseInsensitive);
}

} // namespace

Result<LoadedCurve> readCurve(const QString& path, std::optional<double> fullScale) {
    LET_OR_RETURN(file, TableFile::read(path));
    RETURN_ON_ERROR(file.requireFormat(curveFormat));
    if (isCubeName(path) ||
        std::ranges::any_of(file.rows, [](const TableRow& row) { return row.cells[0].startsWith("LUT_"); }))
        return readCube(file);
    return readCsvCurve(file, fullScale);
}

Result<> checkCurveName(const QString& path) {
    if (!isCubeName(path) && !path.endsWith(".csv", Qt::CaseInsensitive))
        return badInput(Text::tr("The name %1 must end in .csv or .cube.").arg(path));
    return {};
}

Result<> writeCurve(const QString& path, const GammaTable& table) {
    RETURN_ON_ERROR(checkCurveName(path));
    QString text = QString("# CamTune curve format %1\n").arg(curveFormat);
    if (!isCubeName(path))
        return writeFile(path, (text + "output\n" + table.toText("\n") + '\n').toUtf8());
    text += QString("LUT_1D_SIZE %1\n0 0 0\n").arg(GammaTable::size + 1);
    for (const std::uint8_t step : table.steps)
        text += QString("%1 %1 %1\n").arg(formatNumber(step / 256.0, 8));
    return writeFile(path, text.toUtf8());
}

} // namespace camtune
