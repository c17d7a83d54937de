#include "core/storage/flat_file.h"

#include "core/base/files.h"
#include "core/base/table_file.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <cmath>

namespace camtune {
namespace {

/// In the order of WordForm::Negative.
constexpr std::array negativeNames{"word-complement", "field-complement", "sign-bit"};

QString nameOfForm(WordForm form) {
    return QString(form.lowByteFirst ? "low-first/" : "high-first/") +
           negativeNames.at(static_cast<std::size_t>(form.negative));
}

/// What the comment "NAME: text" says.
QString statedIn(const TableFile& table, const QString& name) {
    for (const TableComment& comment : table.comments)
        if (const auto found =
                QRegularExpression("^\\W*" + name + R"(:\s*([^,;\t"]*))", QRegularExpression::CaseInsensitiveOption)
                    .match(comment.text);
            found.hasMatch())
            return found.captured(1).trimmed();
    return {};
}

QStringList flatColumnNames(const FlatTableShape& shape) {
    QStringList names{"pixel"};
    for (const QString& plane : shape.planes == 1 ? QStringList{""} : QStringList{"red ", "green ", "blue "})
        names << plane + "offset" << plane + "gain";
    return names;
}

/// The place in the table of a cell after the pixel's.
std::size_t placeOfCell(const FlatTableShape& shape, int pixel, qsizetype cell) {
    return (cell - 1) % 2 * shape.entries() + (cell - 1) / 2 * shape.columns + pixel;
}

/// Which of the file's columns holds each of ours. Without a row of names they are in our order.
Result<std::vector<qsizetype>> flatColumnsIn(const TableFile& table, std::span<const TableRow> titles,
                                             const QStringList& names) {
    const auto named = std::ranges::find_if(
        titles, [&](const TableRow& row) { return row.cells.contains(names.back(), Qt::CaseInsensitive); });
    std::vector<qsizetype> columns;
    for (const QString& name : names) {
        const auto isIt = [&](const QString& cell) { return sameName(cell, name); };
        columns.push_back(named == titles.end() ? std::ssize(columns)
                                                : std::ranges::find_if(named->cells, isIt) - named->cells.begin());
        if (named != titles.end() && columns.back() == named->cells.size())
            return table.reject(*named, Text::tr("The column \"%1\" is missing.").arg(name));
    }
    return columns;
}

/// The one result that all these forms give.
Result<std::vector<int>> sameInAll(std::span<const WordForm> forms,
                                   const std::function<std::vector<int>(WordForm)>& convert) {
    if (forms.empty())
        return fail(
            ErrorKind::Mismatch,
            Text::tr("The camera's flat-field table is in no form that CamTune knows. A backup keeps it as it is."));
    std::vector<int> first = convert(forms.front());
    if (!std::ranges::all_of(forms.subspan(1), [&](WordForm form) { return convert(form) == first; }))
        return fail(ErrorKind::Ambiguous,
                    Text::tr("It is not known in which byte order, or with which sign, this camera writes its "
                             "coefficients. Calibrate dark and white once, so that CamTune can see it."));
    return first;
}

} // namespace

Result<> writeFlatFile(const Description& description, const FlatFile& file, const QString& path) {
    const FlatTableShape& shape = *description.flatScheme->table;
    QStringList lines{QString("# CamTune flat field, format %1").arg(flatFileFormat), "# camera: " + description.id};
    if (!file.serialNumber.isEmpty())
        lines << "# unit: " + forFileName(file.serialNumber);
    QStringList forms;
    std::ranges::transform(file.forms, std::back_inserter(forms), nameOfForm);
    if (shape.isFormOpen)
        lines << "# words: " + forms.join(' ');
    if (shape.unity)
        lines << QString("# A pixel is multiplied by (gain + %1) / %2").arg(shape.gainBias).arg(*shape.unity);
    const QStringList names = flatColumnNames(shape);
    lines << names.join(',');
    for (int pixel = 0; pixel < shape.columns; ++pixel) {
        QString line = QString::number(pixel);
        for (qsizetype cell = 1; cell < names.size(); ++cell)
            line += ',' + QString::number(file.codes[placeOfCell(shape, pixel, cell)]);
        lines << line;
    }
    return writeFile(path, (lines.join('\n') + '\n').toUtf8());
}

Result<FlatFile> readFlatFile(const Description& description, const QString& path) {
    RETURN_ON_ERROR(requireFlatTable(description));
    const FlatTableShape& shape = *description.flatScheme->table;
    LET_OR_RETURN(table, TableFile::read(path));
    RETURN_ON_ERROR(table.requireFormat(flatFileFormat));
    if (const QString model = statedIn(table, "camera"); !model.isEmpty() && !sameName(model, description.id))
        return table.reject(Text::tr("These coefficients are for the %1, not for the %2.").arg(model, description.id));
    FlatFile file{std::vector<int>(shape.size()), shape.formsOf({}), statedIn(table, "unit")};
    std::erase_if(file.forms, [stated = statedIn(table, "words")](WordForm form) {
        return !stated.contains(nameOfForm(form), Qt::CaseInsensitive);
    });

    const auto first = std::ranges::find_if(
        table.rows, [](const TableRow& row) { return numberInCell(row.cells.value(0)) && row.cells.size() > 1; });
    const QStringList names = flatColumnNames(shape);
    LET_OR_RETURN(columns, flatColumnsIn(table, {table.rows.begin(), first}, names));
    std::vector<bool> seen(shape.columns);
    for (const TableRow& row : std::span(first, table.rows.end())) {
        int pixel = 0;
        for (qsizetype cell = 0; cell < names.size(); ++cell) {
            const QString text = row.cells.value(columns[cell]);
            const std::optional<double> number = numberInCell(text);
            const FlatTableShape::Codes codes =
                cell == 0 ? FlatTableShape::Codes{0, shape.columns - 1} : shape.codesAt(placeOfCell(shape, 0, cell));
            if (!number || mayBeGrouped(text) || *number != std::round(*number) || *number < codes.least ||
                *number > codes.most)
                return table.reject(row, Text::tr("%1 must be a whole number from %2 to %3, not \"%4\".")
                                             .arg(names[cell])
                                             .arg(codes.least)
                                             .arg(codes.most)
                                             .arg(text.left(20)));
            (cell == 0 ? pixel : file.codes[placeOfCell(shape, pixel, cell)]) = static_cast<int>(*number);
        }
        if (seen[pixel])
            return table.reject(row, Text::tr("%1 is given twice.").arg("pixel " + QString::number(pixel)));
        seen[pixel] = true;
    }
    if (const auto missing = std::find(seen.begin(), seen.end(), false); missing != seen.end())
        return table.reject(
            Text::tr("The pixel %1 is missing. The file may have been cut short.").arg(missing - seen.begin()));
    return file;
}

Result<FlatFile> readCoefficients(Camera& camera) {
    RETURN_ON_ERROR(requireFlatTable(camera.description()));
    const FlatTableShape& shape = *camera.description().flatScheme->table;
    LET_OR_RETURN(words, camera.flat()->read());
    LET_OR_RETURN(identity, camera.identify());
    const std::vector<WordForm> forms = shape.formsOf(words);
    LET_OR_RETURN(codes, sameInAll(forms, [&](WordForm form) { return shape.decode(words, form); }));
    return FlatFile{codes, forms, identity.empty() ? QString() : identity.front().second};
}

Result<> writeCoefficients(Camera& camera, const FlatFile& file) {
    RETURN_ON_ERROR(camera.requireWritable());
    const FlatScheme& scheme = camera.flat()->scheme();
    return camera.transaction(Task::FlatField, [&]() -> Result<> {
        LET_OR_RETURN(present, camera.flat()->read());
        // What the camera holds outweighs what the file says of it.
        std::vector<WordForm> forms = scheme.table->formsOf(present);
        const auto isStated = [&](WordForm form) { return std::ranges::count(file.forms, form) > 0; };
        if (std::ranges::any_of(forms, isStated))
            std::erase_if(forms, std::not_fn(isStated));
        LET_OR_RETURN(words, sameInAll(forms, [&](WordForm form) { return scheme.table->encode(file.codes, form); }));
        RETURN_ON_ERROR(camera.flat()->write(words));
        for (const FlatStep step : {FlatStep::Dark, FlatStep::White}) {
            LET_OR_RETURN(on, camera.description().resolveNamed(scheme.switchesOf(step)));
            RETURN_ON_ERROR(camera.set(on, Adjust::No));
        }
        return {};
    });
}

} // namespace camtune
