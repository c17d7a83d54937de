#include "core/measurement/series_descriptor.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/imaging/frame.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace camtune {
namespace {

/// The format cannot say that the photons are unknown, and other programs take a count of 0 for a dark image.
constexpr QLatin1StringView uncalibratedMark("# CamTune: the light was not calibrated");
constexpr QLatin1StringView cameraMark("# CamTune camera:");

/// The format has no thousands separator, so a comma is always the decimal one.
Result<std::vector<double>> descriptorNumbers(const QString& text) {
    static const QRegularExpression separators(R"([\s;]+)", QRegularExpression::UseUnicodePropertiesOption);
    std::vector<double> numbers;
    for (const QString& word : text.section('#', 0, 0).split(separators, Qt::SkipEmptyParts)) {
        const std::optional<double> number = parseNumber(QString(word).replace(',', '.'));
        if (!number || *number < 0 || *number > 1e15)
            return badInput(Text::tr("\"%1\" is not a number from 0 to 1e15.").arg(word.left(40)));
        numbers.push_back(*number);
    }
    return numbers;
}

class SeriesParser {
public:
    Result<> take(const QString& line, int number) {
        static const QRegularExpression pattern(R"(^([vlnbdi])(?:[\s;]+(.*))?$)",
                                                QRegularExpression::CaseInsensitiveOption |
                                                    QRegularExpression::UseUnicodePropertiesOption);
        marked_ = marked_ || line.startsWith(uncalibratedMark, Qt::CaseInsensitive);
        if (line.startsWith(cameraMark, Qt::CaseInsensitive))
            series_.camera = line.mid(cameraMark.size(), 100).trimmed();
        if (line.isEmpty() || line.startsWith('#'))
            return {};
        const auto match = pattern.match(line);
        if (!match.hasMatch())
            return badInput(Text::tr("A line of an EMVA 1288 descriptor starts with v, n, b, d or i and a space, or "
                                     "with # for a comment."));
        const char letter = match.captured(1).toLower().front().toLatin1();
        // Every release lays its lines out alike, and a label changes no figure.
        if (letter == 'v' || letter == 'l')
            return {};
        if (letter == 'i')
            return readImage(match.captured(2));
        LET_OR_RETURN(numbers, descriptorNumbers(match.captured(2)));
        return letter == 'n' ? readFormat(numbers) : readPoint(letter == 'd', numbers, number);
    }

    SeriesDescriptor finish() {
        series_.calibrated =
            !marked_ && std::ranges::any_of(series_.points, [](const SeriesPoint& point) { return point.photons > 0; });
        return std::move(series_);
    }

private:
    Result<> readFormat(const std::vector<double>& numbers) {
        const auto isWhole = [](double number) { return number == std::floor(number) && number <= longestFrameSide; };
        if (series_.bits != 0 || numbers.size() != 3 || !std::ranges::all_of(numbers, isWhole) || numbers[0] < 8 ||
            numbers[0] > 16)
            return badInput(Text::tr("There must be one n line, with 8 to 16 bits, the width and the height, as in "
                                     "\"n 12 640 480\"."));
        series_.bits = static_cast<int>(numbers[0]);
        series_.size = {static_cast<int>(numbers[1]), static_cast<int>(numbers[2])};
        return FrameLayout{series_.size, {}, 0}.validate();
    }

    Result<> readPoint(bool dark, const std::vector<double>& numbers, int line) {
        const bool hasPhotons = !dark && numbers.size() == 2;
        if (numbers.empty() || numbers.size() > 2 || (dark && numbers.size() == 2 && numbers[1] != 0) ||
            (!dark && withPhotons_.value_or(hasPhotons) != hasPhotons))
            return badInput(Text::tr("A b line gives the exposure in ns and the photons, as in \"b 40000 120\". A d "
                                     "line gives only the exposure."));
        if (!dark)
            withPhotons_ = hasPhotons;
        series_.points.push_back({dark, numbers[0], hasPhotons ? numbers[1] : 0, {}, line});
        return {};
    }

    Result<> readImage(QString name) {
        if (name.size() > 1 && name.startsWith('"') && name.endsWith('"'))
            name = name.sliced(1).chopped(1);
        if (series_.points.empty() || name.isEmpty())
            return badInput(Text::tr("An i line names an image of the b or d line before it."));
        if (++images_ > mostSeriesImages)
            return badInput(Text::tr("A series may have at most %1 images.").arg(mostSeriesImages));
        QStringList& images = series_.points.back().images;
        // The difference of an image and itself would pass for a sensor without noise.
        if (images.contains(name.replace('\\', '/')))
            return badInput(Text::tr("%1 is listed twice for one exposure.").arg(name));
        images << name;
        return {};
    }

    SeriesDescriptor series_;
    std::optional<bool> withPhotons_;
    bool marked_ = false;
    int images_ = 0;
};

} // namespace

Result<SeriesDescriptor> readSeriesDescriptor(const QString& path) {
    const auto atLine = [&](int line, const QString& message) {
        return badInput(QString("%1:%2: %3").arg(path, QString::number(line), message));
    };
    LET_OR_RETURN(text, readTextFile(path, 4 * mebibyte));
    SeriesParser parser;
    int number = 0;
    for (const QString& line : text.split('\n'))
        if (const Result<> taken = parser.take(line.trimmed(), ++number); !taken)
            return atLine(number, taken.error().message);
    SeriesDescriptor series = parser.finish();
    if (series.bits == 0 || series.points.empty())
        return badInput(Text::tr("%1 is no EMVA 1288 descriptor: it needs an n line, and b and d lines.").arg(path));
    for (const SeriesPoint& point : series.points)
        if (point.images.size() < 2)
            return atLine(point.line, Text::tr("At least two i lines must follow."));
    return series;
}

Result<> writeSeriesDescriptor(const QString& path, const SeriesDescriptor& series) {
    QStringList lines;
    if (!series.camera.isEmpty())
        lines << QString(cameraMark) + ' ' + series.camera.simplified();
    if (!series.calibrated)
        lines << uncalibratedMark
              << "# The photon counts only repeat the exposure times, and give no quantum efficiency.";
    lines << "v 4.0" << QString("n %1 %2 %3").arg(series.bits).arg(series.size.width()).arg(series.size.height());
    for (const SeriesPoint& point : series.points) {
        const QString exposure = formatNumber(point.nanoseconds, 1);
        lines << (point.dark ? "d " + exposure
                             : "b " + exposure + ' ' + (series.calibrated ? formatNumber(point.photons, 4) : exposure));
        for (const QString& image : point.images)
            lines << "i " + image;
    }
    return writeFile(path, (lines.join('\n') + '\n').toUtf8());
}

Result<QString> findSeriesImage(const QString& descriptorPath, const QString& image) {
    const QDir folder = QFileInfo(descriptorPath).dir();
    QString named = QDir::cleanPath(folder.filePath(image));
    if (QFileInfo::exists(named))
        return named;
    QString found = folder.path();
    for (const QString& part : image.split('/', Qt::SkipEmptyParts)) {
        QStringList matches{part};
        if (!QFileInfo::exists(found + '/' + part)) {
            matches = QDir(found).entryList(QDir::AllEntries, QDir::Unsorted);
            matches.removeIf([&](const QString& entry) { return entry.compare(part, Qt::CaseInsensitive) != 0; });
        }
        if (matches.size() != 1)
            return badInput(Text::tr("%1 does not exist.").arg(named));
        found += '/' + matches.front();
    }
    return found;
}

} // namespace camtune
