#include "core/base/table_file.h"

#include "core/base/files.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <algorithm>
#include <functional>
#include <utility>

namespace camtune {
namespace {

/// Not a spreadsheet's error, such as #N/A or #DIV/0!.
bool opensComment(QStringView text) {
    static const QRegularExpression error(R"(^#(N/?[AV]\b|[A-Z/0]+[!?]))");
    constexpr qsizetype longestError = 16;
    return text.startsWith(u"//") || (text.startsWith('#') && !text.left(longestError).toString().contains(error));
}

struct SplitLine {
    QStringList cells;
    QString comment;
};

SplitLine splitCells(const QString& line, QChar separator) {
    QStringList cells{{}};
    QString comment;
    bool inQuotes = false;
    bool cellIsBlank = true;
    for (qsizetype i = 0; i < line.size() && comment.isEmpty(); ++i) {
        const QChar letter = line[i];
        const QStringView rest = QStringView(line).sliced(i);
        if (inQuotes && rest.startsWith(u"\"\"")) {
            cells.back() += line[++i];
            cellIsBlank = false;
        } else if (letter == '"' && (inQuotes || cellIsBlank)) {
            inQuotes = !inQuotes;
        } else if (!inQuotes && i > 0 && line[i - 1].isSpace() && opensComment(rest)) {
            comment = rest.toString();
        } else if (inQuotes || letter != separator) {
            cells.back() += letter;
            cellIsBlank = cellIsBlank && letter.isSpace();
        } else if (separator != ' ' || !cellIsBlank) {
            cells << QString();
            cellIsBlank = true;
        }
    }
    for (QString& cell : cells)
        cell = cell.trimmed();
    while (!cells.empty() && cells.back().isEmpty())
        cells.removeLast();
    return {cells, comment};
}

/// A spreadsheet saves a cell with a line break in quotes. The lines keep their numbers.
void joinBrokenCells(QStringList& lines) {
    static const QRegularExpression leftOpen(R"re((^|[,;\t])"([^"]++|"")*+$)re");
    constexpr qsizetype mostBreaks = 20;
    for (qsizetype first = 0; first < lines.size(); ++first) {
        if (lines[first].count('"') % 2 == 0 || !leftOpen.match(lines[first]).hasMatch())
            continue;
        qsizetype last = first + 1;
        while (last < std::min(lines.size(), first + mostBreaks) && lines[last].count('"') % 2 == 0)
            ++last;
        for (qsizetype next = first + 1; next <= last && lines.value(last).count('"') % 2 != 0; ++next)
            lines[first] += ' ' + std::exchange(lines[next], {});
    }
}

/// The first that parts most of the last lines. A title may hold any of them, and a decimal comma goes with another.
QChar likelySeparator(const QStringList& lines) {
    constexpr qsizetype looked = 40;
    static const QRegularExpression digit(R"(\d)");
    const QStringList withDigits = lines.filter(digit);
    const QStringList& telling = withDigits.empty() ? lines : withDigits;
    const QStringList last = telling.mid(std::max<qsizetype>(0, telling.size() - looked));
    const auto most = [&](const std::function<bool(const QString&)>& holds) {
        return 2 * std::ranges::count_if(last, holds) >= std::max<qsizetype>(1, last.size());
    };
    for (const QChar separator : {'\t', ';', '|'})
        if (most([&](const QString& line) { return line.trimmed().contains(separator); }))
            return separator;
    static const QRegularExpression spacedNumbers(R"(^\s*[-+]?\d+([.,]\d+)?( +[-+]?\d+([.,]\d+)?)+\s*(#.*)?$)");
    if (most([](const QString& line) { return spacedNumbers.match(line).hasMatch(); }))
        return ' ';
    return most([](const QString& line) { return line.contains(','); }) ? ',' : ' ';
}

} // namespace

Result<TableFile> TableFile::read(const QString& path) {
    return readTextFile(path, sizeLimit).and_then([&](const QString& text) { return parse(text, path); });
}

Result<TableFile> TableFile::parse(QString text, const QString& path) {
    TableFile table{path, {}, {}, {}};
    if (text.contains(QChar::Null))
        return table.reject(Text::tr("This is not a text file. Save it as CSV."));

    // Compatibility forms include full-width digits and no-break spaces.
    QStringList lines =
        text.remove(QChar(0x1A)).normalized(QString::NormalizationForm_KC).replace(u'−', '-').split('\n');
    joinBrokenCells(lines);
    for (int i = 0; i < lines.size(); ++i) {
        const QStringView line = QStringView(lines[i]).trimmed();
        if (lines[i].size() == 5 && lines[i].startsWith("sep=", Qt::CaseInsensitive))
            table.separator = std::exchange(lines[i], {}).back();
        else if (opensComment(line.sliced(line.startsWith('"') ? 1 : 0)))
            table.comments.push_back({i + 1, std::exchange(lines[i], {})});
    }
    static const QRegularExpression letterOrDigit(R"(\w)");
    if (table.separator.isNull())
        table.separator = likelySeparator(lines.filter(letterOrDigit));
    for (int i = 0; i < lines.size(); ++i) {
        if (lines[i].isEmpty())
            continue;
        const auto [cells, comment] =
            splitCells(table.separator == ' ' ? lines[i].replace('\t', ' ') : lines[i], table.separator);
        if (!cells.empty())
            table.rows.push_back({i + 1, cells});
        if (!comment.isEmpty())
            table.comments.push_back({i + 1, comment});
    }
    std::ranges::sort(table.comments, {}, &TableComment::line);
    return table;
}

QString atLine(const QString& path, int line, const QString& message) {
    return path + (line > 0 ? ':' + QString::number(line) : QString()) + ": " + message;
}

tl::unexpected<Error> TableFile::reject(const TableRow& row, const QString& message) const {
    return badInput(atLine(path, row.line, message));
}

tl::unexpected<Error> TableFile::reject(const QString& message) const {
    return badInput(atLine(path, 0, message));
}

Result<> TableFile::requireFormat(int newest) const {
    static const QRegularExpression stamp(R"(CamTune [\w ]{1,40}\W{1,9}format (\d{1,9}))",
                                          QRegularExpression::CaseInsensitiveOption);
    for (const TableComment& comment : comments)
        if (stamp.match(comment.text).captured(1).toInt() > newest)
            return reject(Text::tr("This file was saved by a newer CamTune. Update this one to read it."));
    return {};
}

std::optional<double> numberInCell(const QString& cell) {
    // Most cells of a long table are plain, and need none of the patterns.
    bool plain = false;
    if (const int whole = cell.toInt(&plain); plain)
        return whole;
    static const QRegularExpression grouping(R"((?<=\d)[ '’](?=\d{3}\b)|^')");
    QString text = QString(cell).remove(grouping);
    return parseNumber(text.contains('.') ? text : text.replace(',', '.'));
}

bool mayBeGrouped(const QString& cell) {
    static const QRegularExpression pattern(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
    return pattern.match(cell).hasMatch();
}

QString asTextCell(const QString& text) {
    static const QRegularExpression formula(R"(^\s*[-=+@])");
    return '"' + QString(formula.match(text).hasMatch() ? "'" : "") +
           QString(text).replace('"', "\"\"").replace('\n', ' ') + '"';
}

} // namespace camtune
