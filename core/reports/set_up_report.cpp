#include "core/reports/set_up_report.h"

#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/imaging/histogram.h"
#include "core/measurement/chart_parts.h"
#include "core/measurement/sensor_report.h"
#include "core/reports/pdf_pages.h"

#include <QPainter>
#include <array>

namespace camtune {
namespace {

using Ink = PdfPages::Ink;

/// The histogram of the output, and over it the gamma curve.
QImage toneChart(const SetUpReport& report) {
    constexpr int side = 660;
    constexpr std::size_t bins = 128;
    QImage chart(side, side, QImage::Format_RGB32);
    chart.fill(Qt::white);
    QPainter painter(&chart);
    painter.setRenderHint(QPainter::Antialiasing);
    std::vector<Stroke> strokes;
    const Histogram histogram = report.picture ? histogramOf(*report.picture) : Histogram();
    const auto& channels = histogram.channels;
    std::vector heights(channels.size(), std::vector<double>(bins));
    double peak = 1;
    for (std::size_t channel = 0; channel < channels.size(); ++channel)
        for (std::size_t code = 0; code < channels[channel].size(); ++code)
            peak = std::max(peak, heights[channel][code * bins / channels[channel].size()] += channels[channel][code]);
    for (int channel = 0; channel < std::ssize(channels); ++channel) {
        QList<QPointF> outline{{0, 0}};
        for (std::size_t bin = 0; bin < bins; ++bin)
            outline << QPointF(static_cast<double>(bin) / (bins - 1), 0.9 * heights[channel][bin] / peak);
        constexpr std::array<QRgb, 3> colours{0xD23C3C, 0x2E9450, 0x3C70DC};
        const QColor colour(channels.size() == 1 ? static_cast<QRgb>(Ink::Dim)
                                                 : colours.at(histogram.format.colourOf(channel)));
        strokes.push_back({TraceLook::Line, QPen(colour, 2.5), outline << QPointF(1, 0)});
    }
    strokes.push_back({TraceLook::Line, QPen(QColor(0xCFD4DC), 4), {{0, 0}, {0, 1}, {1, 1}, {1, 0}, {0, 0}}});
    if (const auto response = report.camera.toneResponse(); response && response->enabled) {
        strokes.push_back({TraceLook::Line, QPen(QColor(static_cast<QRgb>(Ink::Plain)), 5), {}});
        for (int i = 0; i <= 256; ++i)
            strokes.back().points << QPointF(i / 256.0, response->output(i / 256.0));
    }
    drawStrokes(painter, chart.rect(), {0, 0, 1, 1}, strokes);
    return chart;
}

void addStoring(PdfPages& pages, const SetUpReport& report) {
    const Settings& camera = report.camera;
    pages.addHeading(Text::tr("After power-off"));
    QStringList unstored = camera.description->describe(restricted(camera.raw, keysOf(camera.rawAtPowerOn)),
                                                        camera.rawAtPowerOn, camera.raw, Naming::AsShown);
    if (report.hasUnstoredDefects)
        unstored << Text::tr("Defect pixels");
    if (camera.description->powerOnMemory == PowerOnMemory::None)
        return pages.addText(Text::tr("CamTune cannot store settings in the %1.").arg(camera.description->name));
    if (!unstored.empty())
        pages.addText(Text::tr("These are not stored in the camera: %1.").arg(unstored.join(", ")), Ink::Warning);
    pages.addText(report.survival);
}

void addCheck(PdfPages& pages, const SetUpReport& report) {
    const CheckReport& check = report.check;
    pages.addHeading(Text::tr("Camera check"));
    if (check.empty())
        return pages.addText(Text::tr("The check was not run."));
    if (const CameraOutput now = report.camera.output(), then = report.checkedOutput.value_or(now);
        then.taps != now.taps || then.format.depth != now.format.depth)
        return pages.addText(Text::tr("The check was not run with these settings, only with %1.").arg(then.toText()),
                             Ink::Warning);
    constexpr std::array inks{Ink::Good, Ink::Warning, Ink::Bad, Ink::Dim};
    std::vector<PdfPages::Row> rows;
    for (const CheckItem& item : check)
        rows.push_back(
            {{item.title}, {toText(item.verdict), inks.at(static_cast<std::size_t>(item.verdict))}, {item.detail}});
    pages.addTable({22, 14, 64}, rows);
}

void addDefectPixels(PdfPages& pages, const SetUpReport& report) {
    const Description& camera = *report.camera.description;
    pages.addHeading(Text::tr("Defect pixels"));
    if (!report.defects)
        return pages.addText(camera.defectSlots > 0 ? Text::tr("The camera's table could not be read.")
                                                    : whyNoDefectTable(camera));
    QStringList points;
    for (const Defect& defect : *report.defects)
        points << '(' + toText(defect.point) + ')';
    pages.addText(Text::tr("Slots in use: %1 of %2").arg(points.size()).arg(camera.defectSlots) + "   " +
                  points.join("   "));
}

void addSettings(PdfPages& pages, const Settings& settings) {
    const Description& camera = *settings.description;
    std::map<QString, std::vector<PdfPages::Row>> byCategory;
    QStringList categories;
    for (const Feature* feature : settings.selections.empty() ? camera.listed : settings.selections) {
        const FeatureState& state = settings[*feature];
        if (!feature->writable() || feature->type == FeatureType::Command || !state.value)
            continue;
        if (!byCategory.contains(feature->category))
            categories << feature->category;
        const qsizetype selection = feature->name.indexOf('[');
        const std::optional<double> standard = feature->defaultValue;
        byCategory[feature->category].push_back(
            {{translated(feature->label) +
              (selection < 0 || feature->label.contains('[') ? QString() : ' ' + feature->name.mid(selection))},
             {state.text.isEmpty() && feature->type != FeatureType::Text ? shownAs(*feature, *state.value)
                                                                         : state.text},
             {standard && standard != state.value ? Text::tr("default %1").arg(shownAs(*feature, *standard))
                                                  : QString(),
              Ink::Dim}});
    }
    std::vector<PdfPages::Row> rows;
    for (const QString& category : categories)
        for (QString title = translated(category); PdfPages::Row & row : byCategory[category]) {
            row.insert(row.begin(), {std::exchange(title, {}), Ink::Dim});
            rows.push_back(row);
        }
    pages.addHeading(Text::tr("Settings"));
    pages.addTable({22, 38, 20, 20}, rows);
    // A long table shows only as its curve.
    constexpr std::size_t mostSteps = 64;
    if (const auto table = settings.confirmedTable(); table && table->shape.size <= mostSteps)
        pages.addText(Text::tr("Gamma steps: %1").arg(table->toText(" ")));
}

} // namespace

QString subjectOf(const QString& model, const QString& unit, const QString& serialNumber, bool simulated) {
    QStringList parts{model, unit, unit.contains(serialNumber) ? QString() : serialNumber,
                      simulated ? Text::tr("SIMULATED") : QString()};
    parts.removeAll(QString());
    return parts.join("  ·  ");
}

Result<> writeSetUpReport(const QString& path, const SetUpReport& report) {
    const Description& camera = *report.camera.description;
    PdfPages pages(Text::tr("Camera set-up report"),
                   subjectOf((camera.vendor + ' ' + camera.name).trimmed(), report.unit,
                             report.identity.empty() ? QString() : report.identity.front().second, report.simulated));
    const auto response = report.camera.toneResponse();
    pages.addHeading(response && response->enabled ? Text::tr("Picture, histogram and gamma curve")
                                                   : Text::tr("Picture and histogram"));
    pages.addPicture(report.picture, toneChart(report));
    addStoring(pages, report);
    addCheck(pages, report);
    addDefectPixels(pages, report);
    if (!report.notes.isEmpty()) {
        pages.addHeading(Text::tr("Notes"));
        pages.addText(report.notes);
    }
    addSettings(pages, report.camera);
    pages.addSignature();
    if (!report.sensor)
        return pages.write(path);
    return pages.write(path, [&](QPainter& painter) { drawSensorPage(painter, *report.sensor); });
}

} // namespace camtune
