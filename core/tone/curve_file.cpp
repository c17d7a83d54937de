#include "core/tone/curve_file.h"

#include "core/base/files.h"
#include "core/base/table_file.h"
#include "core/base/text.h"
#include "core/tone/curve_meaning.h"
#include "core/tone/curve_numbers.h"

namespace camtune {

Result<LoadedCurve> readCurve(const QString& path, const TableShape& shape, std::optional<double> fullScale) {
    LET_OR_RETURN(bytes, readFile(path, TableFile::sizeLimit));
    LET_OR_RETURN(numbers, parseCurveNumbers(bytes, path, shape.size));
    return interpretCurve(numbers, shape, fullScale);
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
    // A cube's rows are evenly spaced from the input 0 to 1.
    const long intervals = std::lround(1 / table.shape.spacing());
    const ToneResponse curve{table, true};
    text += QString("LUT_1D_SIZE %1\n").arg(intervals + 1);
    for (long row = 0; row <= intervals; ++row)
        text += QString("%1 %1 %1\n")
                    .arg(formatNumber(curve.output(static_cast<double>(row) / static_cast<double>(intervals)), 8));
    return writeFile(path, text.toUtf8());
}

} // namespace camtune
