#include "widgets/report/set_up_report.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/measurement/sensor_report.h"
#include "widgets/style/theme.h"

#include <QBuffer>
#include <QDateTime>
#include <QFont>
#include <QGuiApplication>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <QTextOption>
#include <array>

namespace camtune {
namespace {

/// Draws in points, from the top down.
class ReportPage {
public:
    ReportPage(QPainter& painter, const SetUpReport& report)
        : painter_(painter), report_(report), camera_(*report.camera.description) {
        painter_.scale(painter.device()->logicalDpiX() / 72.0, painter.device()->logicalDpiY() / 72.0);
        painter_.setRenderHint(QPainter::Antialiasing);
    }

    void draw() {
        text({0, 0, width, 24}, Text::tr("Camera set-up report"), 18, QFont::DemiBold);
        text({0, 7, width, 14},
             QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm") + "  ·  CamTune " CAMTUNE_VERSION, 9,
             QFont::Normal, grey, Qt::AlignRight);
        QStringList identity{(camera_.vendor + ' ' + camera_.name).trimmed(), report_.unit,
                             report_.simulated ? Text::tr("SIMULATED") : QString()};
        identity.removeAll(QString());
        text({0, 27, width, 16}, identity.join("  ·  "), 11);

        drawPicture(section({0, 56, 320, 190}, Text::tr("Picture")));
        drawCurve(section({336, 56, width - 336, 190}, Text::tr("Histogram of the output, and gamma curve")));
        double top = 256;
        for (const auto& [title, draw] :
             {std::pair{camera_.readsOnDemand ? Text::tr("Settings of the picture")
                                              : Text::tr("Settings that differ from the defaults"),
                        &ReportPage::drawSettings},
              {Text::tr("Defect pixels"), &ReportPage::drawDefects},
              {Text::tr("Camera check"), &ReportPage::drawCheck}})
            top = (this->*draw)(section({0, top, width, 0}, title).top()) + 10;
        text(section({0, top, width, height - top}, Text::tr("Notes")), report_.notes.isEmpty() ? "–" : report_.notes);
    }

private:
    static constexpr double width = 523;
    static constexpr double height = 770;
    static constexpr QRgb ink = 0x1C2027;
    static constexpr QRgb grey = 0x596170;
    static constexpr QRgb rule = 0xCFD4DC;

    /// The type shrinks until the text fits. Returns where it ends.
    double text(const QRectF& area, const QString& words, double size = 9, QFont::Weight weight = QFont::Normal,
                QRgb colour = ink, Qt::Alignment alignment = Qt::AlignLeft) {
        // Font sizes are whole, so text is set large and scaled down.
        constexpr double enlarged = 10;
        const QRectF large(area.topLeft() * enlarged, area.size() * enlarged);
        QTextOption option(alignment | Qt::AlignTop);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        QFont font = QGuiApplication::font();
        font.setWeight(weight);
        // Alternate glyphs would be lost when the text is copied or searched.
        font.setStyleStrategy(QFont::PreferNoShaping);
        painter_.save();
        painter_.scale(1 / enlarged, 1 / enlarged);
        painter_.setPen(QColor(colour));
        for (int pixels = qRound(size * enlarged); pixels > 0; pixels -= 3) {
            font.setPixelSize(pixels);
            painter_.setFont(font);
            if (painter_.boundingRect(large, words, option).height() <= large.height())
                break;
        }
        painter_.drawText(large, words, option);
        const double bottom = painter_.boundingRect(large, words, option).bottom() / enlarged;
        painter_.restore();
        return bottom;
    }

    QRectF section(const QRectF& area, const QString& title) {
        text({area.topLeft(), QSizeF(area.width(), 13)}, title, 9, QFont::DemiBold, grey);
        painter_.fillRect(QRectF(area.x(), area.y() + 14, area.width(), 0.5), QColor(rule));
        return area.adjusted(0, 19, 0, 0);
    }

    void drawPicture(const QRectF& area) {
        if (report_.picture.isNull())
            text(area, Text::tr("No picture"));
        else
            painter_.drawImage(
                QRectF(area.topLeft(), QSizeF(report_.picture.size()).scaled(area.size(), Qt::KeepAspectRatio)),
                report_.picture);
    }

    void drawCurve(const QRectF& area) {
        const auto at = [&](double x, double y) {
            return QPointF(area.left() + x * area.width(), area.bottom() - y * area.height());
        };
        constexpr std::size_t bins = 128;
        const auto& channels = report_.histogram.channels;
        std::vector heights(channels.size(), std::vector<double>(bins));
        double peak = 1;
        for (std::size_t channel = 0; channel < channels.size(); ++channel)
            for (std::size_t code = 0; code < channels[channel].size(); ++code)
                peak =
                    std::max(peak, heights[channel][code * bins / channels[channel].size()] += channels[channel][code]);
        for (int channel = 0; channel < std::ssize(channels); ++channel) {
            QPolygonF outline{at(0, 0)};
            for (std::size_t bin = 0; bin < bins; ++bin)
                outline << at(static_cast<double>(bin) / (bins - 1), 0.9 * heights[channel][bin] / peak);
            painter_.setPen(QPen(
                channels.size() == 1 ? QColor(grey) : channelColour(report_.histogram.format.colourOf(channel)), 0.6));
            painter_.drawPolyline(outline << at(1, 0));
        }
        painter_.setPen(QPen(QColor(rule), 0.5));
        painter_.drawRect(area);

        const auto response = report_.camera.toneResponse();
        if (!response || !response->enabled) {
            text(area.adjusted(5, 4, -5, 0),
                 response ? Text::tr("The gamma table is off.") : Text::tr("The camera has no gamma table."), 8,
                 QFont::Normal, grey, Qt::AlignRight);
            return;
        }
        QPolygonF curve;
        for (int i = 0; i <= 256; ++i)
            curve << at(i / 256.0, response->output(i / 256.0));
        painter_.setPen(QPen(QColor(ink), 1.2));
        painter_.drawPolyline(curve);
    }

    // Each of these three returns where it ends. At their longest they leave the notes a tenth of the page.

    double drawSettings(double top) {

        QStringList lines;
        for (const Feature* listed : camera_.listed) {
            const Feature& feature = *listed;
            const std::optional<double> value = report_.camera[feature].value;
            if (!feature.writable() || !value)
                continue;
            // Some labels, such as "Red", need their category.
            if (const auto standard = feature.defaultValue; standard && *standard != *value)
                lines << Text::tr("%1: %2; default %3")
                             .arg(feature.label.contains(feature.category)
                                      ? translated(feature.label)
                                      : translated(feature.category) + " › " + translated(feature.label),
                                  shownAs(feature, *value), shownAs(feature, *standard));
        }
        // Such a camera does not tell its defaults.
        for (const FeatureName name :
             camera_.readsOnDemand ? std::span<const FeatureName>(Known::ofPicture) : std::span<const FeatureName>())
            if (const auto value = report_.camera.valueOf(name))
                lines << camera_.find(name)->label + ": " + shownAs(*camera_.find(name), *value);
        const qsizetype half = (lines.size() + 1) / 2;
        double bottom =
            std::max(text({0, top, width / 2 - 6, 105}, lines.empty() ? "–" : lines.mid(0, half).join('\n')),
                     text({width / 2 + 6, top, width / 2 - 6, 105}, lines.mid(half).join('\n')));
        // A long table shows only as its curve.
        constexpr std::size_t mostSteps = 64;
        if (const auto table = report_.camera.confirmedTable();
            table && table->shape.size <= mostSteps && table != camera_.defaults().table)
            bottom = text({0, bottom + 3, width, 24}, Text::tr("Gamma steps: %1").arg(table->toText(" ")));
        if (report_.hasUnstoredChanges)
            bottom = text({0, bottom + 3, width, 13}, Text::tr("Some settings are not stored in the camera."), 9,
                          QFont::DemiBold, 0x9A5B00);
        return bottom;
    }

    double drawDefects(double top) {
        const QRectF area(0, top, width, 72);
        if (!report_.defects)
            return text(area, camera_.defectSlots > 0 ? Text::tr("The camera's table is still being read.")
                                                      : whyNoDefectTable(camera_));
        QStringList points;
        for (const Defect& defect : *report_.defects)
            points << '(' + toText(defect.point) + ')';
        return text(area, (Text::tr("Slots in use: %1 of %2").arg(points.size()).arg(camera_.defectSlots) + '\n' +
                           points.join("   "))
                              .trimmed());
    }

    double drawCheck(double top) {
        constexpr double rowHeight = 23;
        if (report_.check.empty())
            return text({0, top, width, rowHeight}, Text::tr("The check was not run."));
        for (const CheckItem& item : report_.check) {
            const std::array<QRgb, 4> colours{0x17804A, 0x9A5B00, 0xC4302B, grey};
            top = 2 + std::max({text({0, top, 106, rowHeight}, item.title),
                                text({110, top, 66, rowHeight}, toText(item.verdict), 9, QFont::DemiBold,
                                     colours.at(static_cast<std::size_t>(item.verdict))),
                                text({180, top, width - 180, rowHeight}, item.detail)});
        }
        return top;
    }

    QPainter& painter_;
    const SetUpReport& report_;
    const Description& camera_;
};

} // namespace

Result<> writeSetUpReport(const QString& path, const SetUpReport& report) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({36, 36, 36, 36}, QPageLayout::Point);
    writer.setTitle(Text::tr("Camera set-up report"));
    writer.setCreator("CamTune");
    QPainter painter(&writer);
    ReportPage(painter, report).draw();
    if (report.sensor) {
        writer.newPage();
        drawSensorPage(painter, *report.sensor);
    }
    painter.end();
    return writeFile(path, bytes.data());
}

} // namespace camtune
