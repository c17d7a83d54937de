#include "core/tone/curve_file.h"

#include "core/base/files.h"
#include "core/base/table_file.h"
#include "core/base/text.h"
#include "core/tone/curve_meaning.h"
#include "core/tone/curve_numbers.h"

namespace camtune {

Result<LoadedCurve> readCurve(const QString& path, std::optional<double> fullScale) {
    LET_OR_RETURN(bytes, readFile(path, TableFile::sizeLimit));
    LET_OR_RETURN(numbers, parseCurveNumbers(bytes, path));
    return interpretCurve(numbers, fullScale);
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
