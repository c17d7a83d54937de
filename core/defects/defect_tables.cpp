#include "core/defects/defect_tables.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QSet>
#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace camtune {
namespace {

using ListFormat = DefectListing::Format;
using WordsPlace = CoordinateWords::Place;

constexpr double largestCoordinate = 1e9;

QRegularExpression anyCase(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

tl::unexpected<Error> notACoordinate(const QString& cell, const QString& path, int line) {
    return badInput(
        atLine(path, line, Text::tr("\"%1\" is not a coordinate. Write a whole number without separators.").arg(cell)));
}

struct CoordinateColumn {
    qsizetype index = 0;
    QString remark; ///< What follows the name, such as "(px)".
};

/// Where the coordinates stand: x, then y.
using CoordinateColumns = std::array<CoordinateColumn, 2>;

/// Such as "X", "x (px)", "Pos_X", "Column(X)" or "row_um".
QRegularExpression headerNaming(const QString& names, const QString& synonyms) {
    return anyCase(R"(^(?:(?:pixel|pos|position|sensor|defect|offset)[ _.-]?)?(?:)" + names +
                   R"()(?:[ _.-]?(?:px|pixel|pos|position|coord|coordinate|koordinate|座標|坐标))?(?: ?[(\[](?:)" +
                   synonyms + R"()[)\]])?((?:[ _/(\[].*)?)$)");
}

std::optional<CoordinateColumn> columnHeaded(const QStringList& cells, const QRegularExpression& name) {
    static const QRegularExpression inPixels = anyCase(R"(^$|px|pixel)");
    std::optional<CoordinateColumn> found;
    for (qsizetype i = 0; i < cells.size(); ++i)
        if (const auto match = name.match(cells[i]);
            match.hasMatch() && (!found || (!found->remark.contains(inPixels) && match.captured(1).contains(inPixels))))
            found = {i, match.captured(1)};
    return found;
}

std::optional<CoordinateColumns> columnsHeadedIn(const QStringList& cells) {
    static const QString across = "col|column|spalte|列";
    static const QString down = "row|line|zeile|行";
    // "Row" may number the rows of a table that has a "Y" too.
    static const std::array names{std::pair{headerNaming("x", across), headerNaming("y", down)},
                                  std::pair{headerNaming(across, "x"), headerNaming(down, "y")}};
    for (const auto& [xName, yName] : names)
        if (const auto x = columnHeaded(cells, xName))
            if (const auto y = columnHeaded(cells, yName))
                return CoordinateColumns{*x, *y};
    return std::nullopt;
}

/// Spaces part "x (1-based)" into two cells, which belong together.
QStringList withBracketsJoined(const QStringList& cells) {
    QStringList joined;
    bool open = false;
    for (const QString& cell : cells) {
        open = open || (!joined.empty() && (cell.startsWith('(') || cell.startsWith('[')));
        if (open)
            joined.back() += ' ' + cell;
        else
            joined << cell;
        open = open && !cell.endsWith(')') && !cell.endsWith(']');
    }
    return joined;
}

bool endsInTimeOfDeath(const TableRow& row) {
    const std::optional<double> time = numberInCell(row.cells.value(2));
    return row.cells.size() == 3 && (time == 0 || time > 1e8);
}

/// Reads the parts of a table from the top, taking each from the rows that are left.
class DefectTableReader {
public:
    explicit DefectTableReader(TableFile file) : file_(std::move(file)), rows_(file_.rows) {
        listing_.words.path = file_.path;
    }

    Result<DefectListing> read() {
        RETURN_ON_ERROR(file_.requireFormat(defectListFormat));
        RETURN_ON_ERROR(refuseSiril());
        readImperxHead();
        if (listing_.format != ListFormat::Imperx)
            readHeader();
        RETURN_ON_ERROR(header_ ? hearHeader() : readTitles());
        RETURN_ON_ERROR(hearProse());
        if (unknownHeader_ && !listing_.words.order.value)
            listing_.words.order.question(*unknownHeader_);
        RETURN_ON_ERROR(readEntries());
        return std::move(listing_);
    }

private:
    Quotation quoted(const TableRow& row) const { return {row.line, row.cells.join(file_.separator)}; }

    void treatAsProse(std::size_t count) {
        for (const TableRow& row : rows_.first(count))
            prose_.push_back(quoted(row));
        rows_ = rows_.subspan(count);
    }

    Result<> refuseSiril() const {
        static const QRegularExpression entry = anyCase(R"(^[PLC] \d+ \d+( [HC])?$)");
        const auto isEntry = [](const TableRow& row) { return row.cells.join(' ').contains(entry); };
        if (!rows_.empty() && std::ranges::all_of(rows_, isEntry))
            return file_.reject(Text::tr("This is a list from Siril, whose y may count from the bottom. Save it as CSV "
                                         "with columns x and y that count from the top left."));
        return {};
    }

    /// Free text, then ":Table,", then comments after "--".
    void readImperxHead() {
        const auto mark = std::ranges::find_if(
            rows_, [](const TableRow& row) { return row.cells[0].startsWith(":Table", Qt::CaseInsensitive); });
        static const QRegularExpression suffix = anyCase(R"(\.[dh]pm$)");
        if (mark == rows_.end() && !file_.path.contains(suffix))
            return;
        listing_.format = ListFormat::Imperx;
        listing_.words.origin.value = ListOrigin::One;
        listing_.words.order.value = ListOrder::Xy;
        treatAsProse(mark == rows_.end() ? 0 : mark - rows_.begin() + 1);
    }

    void readHeader() {
        for (std::size_t i = 0; i < rows_.size() && !header_; ++i) {
            const QStringList cells = file_.separator == ' ' ? withBracketsJoined(rows_[i].cells) : rows_[i].cells;
            // Entries above a header would be lost as titles.
            if (cells.size() > 1 && cells.size() < 4 && numberInCell(cells[0]) && numberInCell(cells[1]))
                break;
            if (const auto columns = columnsHeadedIn(cells)) {
                header_ = {rows_[i].line, cells};
                columns_ = *columns;
                treatAsProse(i);
                rows_ = rows_.subspan(1);
            }
        }
        if (!header_ && !rows_.empty())
            readHeaderFromComment();
    }

    /// NumPy saves its header so.
    void readHeaderFromComment() {
        const auto after = std::ranges::lower_bound(file_.comments, rows_[0].line, {}, &TableComment::line);
        if (after == file_.comments.begin())
            return;
        static const QRegularExpression between(R"([#\s,;"]+|//)");
        const TableComment& comment = *(after - 1);
        const QStringList cells = withBracketsJoined(comment.text.split(between, Qt::SkipEmptyParts));
        const auto columns = columnsHeadedIn(cells);
        if (!columns || cells.size() != rows_[0].cells.size())
            return;
        // "# format: x y" has as many words as dcraw's rows have cells, but does not head them.
        if (((*columns)[0].index > 1 || (*columns)[1].index > 1) &&
            (cells[0].endsWith(':') || std::ranges::all_of(rows_, endsInTimeOfDeath)))
            return;
        header_ = {comment.line, cells};
        columns_ = *columns;
        file_.comments.erase(after - 1);
    }

    Result<> hearRemark(const Quotation& whole, const QString& remark) {
        static const QRegularExpression axis = anyCase(R"((?<![a-z])([xy]|row|line|col|column|zeile|spalte)(?![a-z]))");
        if (remark.contains(axis))
            listing_.words.order.question(whole);
        return listing_.words.hear(whole, WordsPlace::Coordinate, QString(remark).remove(axis));
    }

    Result<> hearHeader() {
        CoordinateWords& words = listing_.words;
        const QStringList& names = header_->cells;
        const auto& [x, y] = columns_;
        words.columnsAreNamed = true;
        words.order.value = x.index < y.index ? ListOrder::Xy : ListOrder::Yx;
        for (const CoordinateColumn& column : columns_)
            RETURN_ON_ERROR(hearRemark({header_->line, names[column.index]}, column.remark));

        // A second row may give the units.
        static const QRegularExpression unit(R"(^\W*(\p{L}|[01]-\p{L})|^[-%]$)");
        if (!rows_.empty() && rows_[0].cells.value(x.index).contains(unit) &&
            rows_[0].cells.value(y.index).contains(unit)) {
            for (const CoordinateColumn& column : columns_)
                RETURN_ON_ERROR(hearRemark(quoted(rows_[0]), rows_[0].cells[column.index]));
            rows_ = rows_.subspan(1);
        }

        static const QRegularExpression ofCoordinates = anyCase("^(units?|einheit|origin|base|単位|单位)$");
        for (qsizetype i = 0; i < names.size(); ++i) {
            if (i != x.index && i != y.index)
                RETURN_ON_ERROR(words.hear({header_->line, names[i]}, WordsPlace::OtherColumn));
            for (const TableRow& row : names[i].contains(ofCoordinates) ? rows_ : rows_.first(0))
                if (!row.cells.value(i).isEmpty())
                    prose_.push_back({row.line, names[i] + ": " + row.cells[i]});
        }
        static const QRegularExpression measurement = anyCase("^(|Area|Mean|Min|Max|XM|IntDen|Slice)$");
        if (names[x.index] == "X" && names[y.index] == "Y" && names.indexOf(measurement) >= 0)
            listing_.format = ListFormat::ImageJ;
        return {};
    }

    /// Of a table without a header, whose first two columns are the coordinates.
    Result<> readTitles() {
        // A mistyped entry must not pass for a title.
        const auto isTitle = [&](const TableRow& row) {
            static const QRegularExpression numeric(R"(^[-+(\[]?\d[^ -]*$|^#|^$)");
            const bool halfAnEntry = row.cells.size() == 2 && numberInCell(row.cells[1]);
            return row.cells[0].startsWith("--") || !(row.cells[0].contains(numeric) || halfAnEntry);
        };
        const auto titles = static_cast<std::size_t>(std::ranges::find_if_not(rows_, isTitle) - rows_.begin());
        if (titles > 0 && listing_.format == ListFormat::Table && rows_[titles - 1].cells.size() == 2 &&
            (file_.separator != ' ' || quoted(rows_[titles - 1]).text.size() < 8))
            unknownHeader_ = quoted(rows_[titles - 1]);
        treatAsProse(titles);

        if (listing_.format == ListFormat::Table && !rows_.empty()) {
            if (isDcrawName(file_.path) && rows_[0].cells.size() == 1) {
                LET_OR_RETURN(offset, wholeCoordinate(rows_[0].cells[0], file_.path, rows_[0].line));
                listing_.format = ListFormat::RawTherapee;
                listing_.offset = offset;
                rows_ = rows_.subspan(1);
            } else if (isDcrawName(file_.path) || std::ranges::all_of(rows_, endsInTimeOfDeath)) {
                listing_.format = ListFormat::Dcraw;
            }
        }
        const qsizetype mostCells = listing_.format == ListFormat::Dcraw ? 3 : 2;
        const auto isWide = [&](const TableRow& row) {
            return row.cells.size() > mostCells && (&row == rows_.data() || numberInCell(row.cells[mostCells]));
        };
        const bool saysNothing = listing_.format == ListFormat::Table && (titles > 0 || file_.comments.empty());
        if (rows_.empty() ? saysNothing : rows_[0].cells.size() < 2 || std::ranges::any_of(rows_, isWide))
            return file_.reject(Text::tr("It is unclear which columns hold the coordinates. Head them x and y."));
        return {};
    }

    Result<> hearProse() {
        static const QRegularExpression stamp = anyCase("CamTune defect list");
        static const QRegularExpression cameraName = anyCase(R"(^\W*camera:)");
        for (const TableComment& comment : file_.comments) {
            if (comment.text.contains(stamp))
                listing_.format = ListFormat::CamTune;
            // The camera's name is its owner's text.
            if (listing_.format != ListFormat::CamTune || !comment.text.contains(cameraName))
                prose_.push_back({comment.line, comment.text.trimmed()});
        }
        QSet<QString> heard;
        for (const Quotation& words : prose_) {
            if (!heard.contains(words.text))
                RETURN_ON_ERROR(listing_.words.hear(words, WordsPlace::Prose));
            heard.insert(words.text);
        }
        return {};
    }

    /// "1.000" may be a thousand, unless another cell shows that the file's mark is a decimal one.
    bool showsDecimalMark(QChar mark) const {
        constexpr double mostThousands = 65.535;
        const auto shows = [&](const TableRow& row) {
            return std::ranges::any_of(columns_, [&](const CoordinateColumn& column) {
                const QString cell = row.cells.value(column.index);
                return cell.contains(mark) && (!mayBeGrouped(cell) || numberInCell(cell) > mostThousands);
            });
        };
        return (listing_.format == ListFormat::ImageJ && mark == '.') || std::ranges::any_of(rows_, shows);
    }

    Result<> readEntries() {
        const bool decimalPoints = showsDecimalMark('.');
        const bool decimalCommas = showsDecimalMark(',');
        // ImageJ puts the centre of the first pixel at 0.5, and gives a clicked point as a whole number.
        const double firstX = rows_.empty() ? 0 : numberInCell(rows_[0].cells.value(columns_[0].index)).value_or(0);
        const bool centroids = firstX - std::floor(firstX) == 0.5 && header_ &&
                               (listing_.format == ListFormat::ImageJ || header_->cells[columns_[0].index] == "X");
        if (centroids) {
            listing_.format = ListFormat::ImageJ;
            listing_.words.origin.state(ListOrigin::Zero, quoted(rows_[0]));
        }
        const qsizetype area = centroids ? header_->cells.indexOf(anyCase("Area")) : -1;
        const auto coordinateIn = [&](const TableRow& row, qsizetype column) -> Result<int> {
            const QString cell = row.cells.value(column);
            const std::optional<double> number = numberInCell(cell);
            if (!number || std::abs(*number) > largestCoordinate ||
                (!(cell.contains('.') ? decimalPoints : decimalCommas) && mayBeGrouped(cell)))
                return notACoordinate(cell, file_.path, row.line);
            if (*number - std::floor(*number) == (centroids ? 0.5 : 0) && !(numberInCell(row.cells.value(area)) > 1))
                return static_cast<int>(std::floor(*number));
            if (listing_.format != ListFormat::ImageJ)
                return notACoordinate(cell, file_.path, row.line);
            return file_.reject(row, Text::tr("This is not the position of a single pixel. In ImageJ, remove the scale "
                                              "and measure single pixels or points."));
        };
        const auto [left, right] = std::minmax(columns_[0].index, columns_[1].index);
        // One beyond the limit is enough to have the list refused.
        for (const TableRow& row : rows_.first(std::min(rows_.size(), mostListEntries + 1))) {
            LET_OR_RETURN(first, coordinateIn(row, left));
            LET_OR_RETURN(second, coordinateIn(row, right));
            listing_.entries.push_back({row.line, first, second});
        }
        return {};
    }

    TableFile file_;
    std::span<const TableRow> rows_; ///< That have not been taken yet.
    std::optional<TableRow> header_;
    std::optional<Quotation> unknownHeader_; ///< A last title that seems to head the columns by other names.
    CoordinateColumns columns_{{{0, {}}, {1, {}}}};
    std::vector<Quotation> prose_;

    DefectListing listing_;
};

} // namespace

Result<DefectListing> parseDefectTable(TableFile file) {
    return DefectTableReader(std::move(file)).read();
}

Result<int> wholeCoordinate(const QString& cell, const QString& path, int line) {
    const std::optional<double> number = numberInCell(cell);
    if (!number || *number != std::floor(*number) || std::abs(*number) > largestCoordinate || mayBeGrouped(cell))
        return notACoordinate(cell, path, line);
    return static_cast<int>(*number);
}

} // namespace camtune
