#include "core/measurement/sensor_report.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/measurement/figure_table.h"
#include "core/measurement/sensor_charts.h"

#include <QBuffer>
#include <QDateTime>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

namespace camtune {
namespace {

/// Draws in hundredths of an inch, from the top down.
class SensorPage {
public:
    SensorPage(QPainter& painter, const SensorAnalysis& analysis) : painter_(painter), analysis_(analysis) {}

    void draw() {
        write({0, 0, width, 34}, Text::tr("Sensor measurement"), 25, QFont::DemiBold, colours_.text);
        write({0, 10, width, 18}, shownTime(QDateTime::currentDateTime()) + "  ·  CamTune " CAMTUNE_VERSION, 12,
              QFont::Normal, colours_.dim, Qt::AlignRight);
        write({0, 38, width, 18}, describeSeries(analysis_), 13, QFont::Normal, colours_.text);
        const QFontMetricsF metrics(useFont(12, QFont::Normal), painter_.device());
        write({0, 58, width, 18}, metrics.elidedText(analysis_.descriptor, Qt::ElideLeft, width - 10), 12,
              QFont::Normal, colours_.dim);
        write({0, height - 18, width, 18}, measurementDisclaimer(), 12, QFont::Normal, colours_.dim);

        double top = drawTable(86) + 12;
        for (const SeriesFault& fault : analysis_.faults)
            top = write({0, top, width, 48}, fault.text, 11, QFont::Normal, QColor(0x9A5B00)) + 3;
        for (const QString& note : notesOnFigures(analysis_))
            top = write({0, top, width, 48}, note, 11, QFont::Normal, colours_.text) + 3;
        top += 12;
        const double each = std::min(330.0, (height - top - 50) / 2);
        const std::array<Chart, 3> charts = sensorCharts(analysis_);
        useFont(11, QFont::Normal);
        drawChart(painter_, {0, top, width, each}, charts[0], colours_);
        drawChart(painter_, {0, top + each + 16, width / 2 - 8, each}, charts[1], colours_);
        drawChart(painter_, {width / 2 + 8, top + each + 16, width / 2 - 8, each}, charts[2], colours_);
    }

private:
    static constexpr double width = 726;
    static constexpr double height = 1069;

    QFont useFont(int size, QFont::Weight weight) {
        QFont font = QGuiApplication::font();
        font.setFamilies(QStringList("Inter") +
                         (font.families().empty() ? QStringList(font.family()) : font.families()));
        font = withoutOwnFont(font);
        font.setPixelSize(size);
        font.setWeight(weight);
        font.setHintingPreference(QFont::PreferNoHinting);
        // Alternate glyphs would be lost when the text is copied or searched.
        font.setStyleStrategy(QFont::PreferNoShaping);
        painter_.setFont(font);
        return font;
    }

    /// Returns where the text ends.
    double write(const QRectF& area, const QString& text, int size, QFont::Weight weight, const QColor& colour,
                 Qt::Alignment alignment = Qt::AlignLeft) {
        useFont(size, weight);
        painter_.setPen(colour);
        QRectF taken;
        painter_.drawText(area, static_cast<int>(alignment) | Qt::TextWordWrap, text, &taken);
        return taken.bottom();
    }

    double drawTable(double top) {
        constexpr double labels = 220;
        constexpr double column = 110;
        constexpr double rowHeight = 21;
        const std::vector<QStringList> rows = figureTable(analysis_);
        const auto channels = static_cast<int>(analysis_.channels.size());
        // The name of a mono sensor's only channel tells nothing.
        for (std::size_t row = channels == 1 ? 1 : 0; row < rows.size(); ++row, top += rowHeight) {
            const QStringList& cells = rows[row];
            write({0, top + 3, labels, rowHeight}, cells.front(), 12, QFont::Normal, colours_.text);
            for (int i = 0; i < channels; ++i)
                write({labels + i * column, top + 3, column, rowHeight}, cells[i + 1], 12,
                      row == 0 ? QFont::DemiBold : QFont::Normal,
                      row == 0 ? colours_.channels.at(analysis_.format.colourOf(i)) : colours_.text, Qt::AlignRight);
            write({labels + channels * column + 12, top + 3, 54, rowHeight}, cells.back(), 12, QFont::Normal,
                  colours_.dim);
            painter_.fillRect(QRectF(0, top + rowHeight, width, 0.6), colours_.grid);
        }
        return top;
    }

    QPainter& painter_;
    const SensorAnalysis& analysis_;
    ChartColours colours_{0x1C2027, 0x596170, 0xDFE3E9, 0x1F62C9, {0xC4302B, 0x17804A, 0x1F62C9}};
};

} // namespace

void drawSensorPage(QPainter& painter, const SensorAnalysis& analysis) {
    painter.save();
    painter.resetTransform();
    painter.scale(painter.device()->logicalDpiX() / 100.0, painter.device()->logicalDpiY() / 100.0);
    SensorPage(painter, analysis).draw();
    painter.restore();
}

Result<> writeSensorReport(const QString& path, const SensorAnalysis& analysis) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({36, 36, 36, 36}, QPageLayout::Point);
    writer.setTitle(Text::tr("Sensor measurement"));
    writer.setCreator("CamTune");
    QPainter painter(&writer);
    drawSensorPage(painter, analysis);
    painter.end();
    return writeFile(path, bytes.data());
}

} // namespace camtune
