#include "table_file.h"

#include "files.h"
#include "text.h"

#include <QRegularExpression>
#include <algorithm>

namespace camtune {
namespace {

QStringList splitCells(const QString& line, QChar separator) {
    QStringList cells{{}};
    bool inQuotes = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        const QChar letter = line[i];
        const bool cellIsBlank = QStringView(cells.back()).trimmed().isEmpty();
        if (letter == '"' && inQuotes && line.mid(i + 1, 1) == '"')
            cells.back() += line[++i];
        else if (letter == '"' && (inQuotes || cellIsBlank))
            inQuotes = !inQuotes;
        else if (!inQuotes && letter == '#' && i > 0 && line[i - 1].isSpace())
            break;
        else if (inQuotes || letter != separator)
            cells.back() += letter;
        else if (separator != ' ' || !cellIsBlank)
            cells << QString();
    }
    for (QString& cell : cells)
        cell = cell.trimmed();
    while (!cells.empty() && cells.back().isEmpty())
        cells.removeLast();
    return cells;
}

/// A spreadsheet saves a cell with a line break in quotes. The lines keep their numbers.
void joinBrokenCells(QStringList& lines) {
    static const QRegularExpression leftOpen(R"re((^|[,;\t])"([^"]|"")*$)re");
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
    const QStringList withDigits = lines.filter(QRegularExpression(R"(\d)"));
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
    LET_OR_RETURN(text, readTextFile(path, sizeLimit));
    TableFile table{path, {}, {}, {}};
    if (text.contains(QChar::Null))
        return table.reject(Text::tr("This is not a text file. Save it as CSV."));

    // Compatibility forms include full-width digits and no-break spaces.
    QStringList lines =
        text.remove(QChar(0x1A)).normalized(QString::NormalizationForm_KC).replace(u'−', '-').split('\n');
    joinBrokenCells(lines);
    // Not a spreadsheet's error, such as #N/A or #DIV/0!.
    static const QRegularExpression comment(R"(^\s*"?(#(?!N/?[AV]\b|[A-Z/0]+[!?])|//))");
    for (QString& line : lines) {
        if (line.size() == 5 && line.startsWith("sep=", Qt::CaseInsensitive))
            table.separator = std::exchange(line, {}).back();
        if (comment.match(line).hasMatch())
            table.comments << std::exchange(line, {});
    }
    if (table.separator.isNull())
        table.separator = likelySeparator(lines.filter(QRegularExpression(R"(\w)")));
    for (int i = 0; i < lines.size(); ++i)
        if (const QStringList cells =
                splitCells(table.separator == ' ' ? QString(lines[i]).replace('\t', ' ') : lines[i], table.separator);
            !cells.empty())
            table.rows.push_back({i + 1, cells});
    return table;
}

tl::unexpected<Error> TableFile::reject(const TableRow& row, const QString& message) const {
    return badInput(path + ':' + QString::number(row.line) + ": " + message);
}

tl::unexpected<Error> TableFile::reject(const QString& message) const {
    return badInput(path + ": " + message);
}

Result<> TableFile::requireFormat(int newest) const {
    static const QRegularExpression stamp(R"(CamTune [\w ]+\W+format (\d{1,9}))",
                                          QRegularExpression::CaseInsensitiveOption);
    if (stamp.match(comments.join('\n')).captured(1).toInt() > newest)
        return reject(Text::tr("This file was saved by a newer CamTune. Update this one to read it."));
    return {};
}

std::optional<double> numberInCell(const QString& cell) {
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
