#include "defect_list_file.h"

#include "files.h"
#include "table_file.h"
#include "text.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <set>

namespace camtune {
namespace {

struct CoordinateColumns {
    qsizetype x = 0;
    qsizetype y = 1;
};

std::optional<CoordinateColumns> columnsHeadedIn(const QStringList& cells) {
    // Such as "X", "x (px)", "Pos_X" or "Column". "Row" may number the rows of a table that has a "Y" too.
    const auto headed = [&](const QString& names) {
        return cells.indexOf(QRegularExpression(R"(^((pixel|pos|position|sensor|defect)[ _.-]?)?()" + names +
                                                    R"()([ _.-]?(px|pixel|pos|position|coordinate))?\s*([(\[].*)?$)",
                                                QRegularExpression::CaseInsensitiveOption));
    };
    for (const auto& [across, down] : {std::pair{"x", "y"}, {"col|column|spalte", "row|line|zeile"}})
        if (headed(across) >= 0 && headed(down) >= 0)
            return CoordinateColumns{headed(across), headed(down)};
    return std::nullopt;
}

/// The number of the first pixel.
Result<int> statedOrigin(const TableFile& file, QSize sensor) {
    const QString comments = file.comments.join('\n');
    if (!comments.contains("CamTune", Qt::CaseInsensitive))
        return 0;
    const auto size =
        QRegularExpression(R"(sensor:\s*(\d+)x(\d+))", QRegularExpression::CaseInsensitiveOption).match(comments);
    if (size.hasMatch() && QSize(size.captured(1).toInt(), size.captured(2).toInt()) != sensor)
        return file.reject(Text::tr("This list is for a sensor of %1x%2, but this one has %3x%4.")
                               .arg(size.captured(1), size.captured(2))
                               .arg(sensor.width())
                               .arg(sensor.height()));
    return QRegularExpression(R"(origin:\s*([01])\b)", QRegularExpression::CaseInsensitiveOption)
        .match(comments)
        .captured(1)
        .toInt();
}

Result<int> coordinateIn(const TableFile& file, const TableRow& row, qsizetype column) {
    const QString cell = row.cells.value(column);
    const std::optional<double> number = numberInCell(cell);
    if (!number || *number != std::floor(*number) || std::abs(*number) > 1e9 || mayBeGrouped(cell))
        return file.reject(row,
                           Text::tr("\"%1\" is not a coordinate. Write a whole number without separators.").arg(cell));
    return static_cast<int>(*number);
}

bool endsInTimeOfDeath(const TableRow& row) {
    const std::optional<double> time = numberInCell(row.cells.value(2));
    return row.cells.size() == 3 && (time == 0 || time > 1e8);
}

bool isDcrawName(const QString& path) {
    return path.endsWith("badpixels", Qt::CaseInsensitive);
}

} // namespace

Result<LoadedDefects> readDefectList(const QString& path, QSize sensor) {
    LET_OR_RETURN(file, TableFile::read(path));
    RETURN_ON_ERROR(file.requireFormat(defectListFormat));
    LET_OR_RETURN(origin, statedOrigin(file, sensor));

    // NumPy saves its header as a comment.
    if (const QStringList words =
            file.comments.value(file.comments.size() - 1).split(QRegularExpression(R"([#\s,;]+)"), Qt::SkipEmptyParts);
        !file.rows.empty() && words.size() == file.rows[0].cells.size() && columnsHeadedIn(words) &&
        !columnsHeadedIn(file.rows[0].cells))
        file.rows.insert(file.rows.begin(), {0, words});

    const auto firstNumbers = std::ranges::find_if(file.rows, [](const TableRow& row) {
        return std::ranges::count_if(row.cells, [](const QString& cell) { return numberInCell(cell).has_value(); }) >=
               2;
    });
    const auto header =
        std::ranges::find_if(file.rows, [](const TableRow& row) { return columnsHeadedIn(row.cells).has_value(); });
    const bool headed = header != file.rows.end();
    const bool dcraw =
        !headed && (isDcrawName(path) || (!file.rows.empty() && std::ranges::all_of(file.rows, endsInTimeOfDeath)));
    if (!headed &&
        (file.rows.empty() ? file.comments.empty()
                           : firstNumbers != file.rows.begin() || firstNumbers->cells.size() > (dcraw ? 3 : 2)))
        return file.reject(Text::tr("It is unclear which columns hold the coordinates. Head them x and y."));

    const CoordinateColumns columns = headed ? *columnsHeadedIn(header->cells) : CoordinateColumns();
    LoadedDefects loaded;
    if (!headed && !dcraw)
        loaded.note = Text::tr("The file has no headers, so its columns are taken as x and y, from 0.");
    std::set<SensorPoint> seen;
    for (const TableRow& row : std::span(headed ? header + 1 : file.rows.begin(), file.rows.end())) {
        static const QRegularExpression unit(R"(^[(\[]?(px|pixels?|-)[)\]]?$)",
                                             QRegularExpression::CaseInsensitiveOption);
        if (seen.empty() && unit.match(row.cells.value(columns.x)).hasMatch() &&
            unit.match(row.cells.value(columns.y)).hasMatch())
            continue;
        LET_OR_RETURN(x, coordinateIn(file, row, columns.x));
        LET_OR_RETURN(y, coordinateIn(file, row, columns.y));
        const SensorPoint point{x - origin, y - origin};
        if (const Result<> placed = requireOnSensor(point, sensor); !placed)
            return file.reject(row, placed.error().message);
        if (seen.insert(point).second)
            loaded.points.push_back(point);
    }
    return loaded;
}

Result<> writeDefectList(const QString& path, std::span<const Defect> defects, QSize sensor,
                         const QString& cameraName) {
    const bool dcraw = isDcrawName(path);
    const QString camera = "# camera: " + cameraName.simplified();
    QStringList lines{QString("# CamTune defect list format %1").arg(defectListFormat),
                      dcraw || !camera.contains(QRegularExpression("[,;\"]")) ? camera : asTextCell(camera),
                      QString("# sensor: %1x%2").arg(sensor.width()).arg(sensor.height()),
                      "# origin: 0 at the top left of the unflipped sensor"};
    if (!dcraw)
        lines << "x,y,slot";
    // dcraw's third column is the time of death, where 0 means always.
    for (const Defect& defect : defects)
        lines << QString(dcraw ? "%1 %2 %3" : "%1,%2,%3")
                     .arg(defect.point.x)
                     .arg(defect.point.y)
                     .arg(dcraw ? 0 : defect.slot);
    return writeFile(path, (lines.join('\n') + '\n').toUtf8());
}

} // namespace camtune
