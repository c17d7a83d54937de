#include "core/measurement/figure_table.h"

#include "core/base/text.h"

#include <QJsonArray>

namespace camtune {
namespace {

struct FigureKind {
    const char* key;
    std::optional<double> SensorFigures::*value;
    QString label;
    QString unit;
    int decimals;
};

std::vector<FigureKind> figureKinds() {
    using F = SensorFigures;
    return {{"system_gain", &F::systemGain, Text::tr("System gain"), "DN/e⁻", 4},
            {"quantum_efficiency", &F::quantumEfficiency, Text::tr("Quantum efficiency"), "%", 2},
            {"dark_noise", &F::darkNoise, Text::tr("Dark noise"), "e⁻", 2},
            {"saturation_capacity", &F::saturationCapacity, Text::tr("Saturation capacity"), "e⁻", 0},
            {"full_well", &F::fullWell, Text::tr("Full well"), "e⁻", 0},
            {"snr_max_db", &F::snrMaxDb, Text::tr("Highest SNR"), "dB", 2},
            {"dynamic_range_db", &F::dynamicRangeDb, Text::tr("Dynamic range"), "dB", 2},
            {"linearity_error_min", &F::linearityErrorMin, Text::tr("Linearity error, lowest"), "%", 2},
            {"linearity_error_max", &F::linearityErrorMax, Text::tr("Linearity error, highest"), "%", 2},
            {"dsnu", &F::dsnu, "DSNU", "e⁻", 2},
            {"prnu", &F::prnu, "PRNU", "%", 2}};
}

QJsonObject jsonOfFigures(const SensorFigures& figures) {
    QJsonObject json;
    for (const FigureKind& kind : figureKinds())
        json[kind.key] = figures.*kind.value ? QJsonValue(*(figures.*kind.value)) : QJsonValue();
    return json;
}

} // namespace

std::vector<QStringList> figureTable(const SensorAnalysis& analysis) {
    std::vector<QStringList> rows{QStringList{QString()} + analysis.format.channelNames() + QStringList{QString()}};
    for (const FigureKind& kind : figureKinds()) {
        QStringList row{kind.label};
        bool known = false;
        for (const LinearModel& channel : analysis.channels) {
            const std::optional<double>& value = channel.figures.*kind.value;
            const QString bound = !channel.darkNoiseUnresolved                   ? ""
                                  : kind.value == &SensorFigures::darkNoise      ? "< "
                                  : kind.value == &SensorFigures::dynamicRangeDb ? "> "
                                                                                 : "";
            row << (value ? bound + shownFixed(*value, kind.decimals) : Text::tr("not measured"));
            known = known || value;
        }
        rows.push_back(row << (known ? kind.unit : QString()));
    }
    return rows;
}

QJsonObject figureJson(const SensorAnalysis& analysis) {
    const QStringList names = analysis.format.channelNames();
    QJsonObject channels;
    for (qsizetype i = 0; i < names.size(); ++i)
        channels[names[i]] = jsonOfFigures(analysis.channels[i].figures);
    QJsonArray warnings;
    for (const SeriesFault& fault : analysis.faults)
        warnings.append(QJsonObject{{"id", fault.id()}, {"text", fault.text}});
    QJsonObject json = jsonOfFigures(analysis.channels[analysis.mainChannel()].figures);
    json["channel"] = names[static_cast<qsizetype>(analysis.mainChannel())];
    json["channels"] = channels;
    json["warnings"] = warnings;
    json["notes"] = QJsonArray::fromStringList(notesOnFigures(analysis));
    json["gain_setting"] = analysis.gainSetting ? QJsonValue(*analysis.gainSetting) : QJsonValue();
    json["descriptor"] = analysis.descriptor;
    return json;
}

QString describeSeries(const SensorAnalysis& analysis) {
    const QString series = Text::tr("%1 × %2 pixels, %3 bits, %4 steps")
                               .arg(analysis.size.width())
                               .arg(analysis.size.height())
                               .arg(analysis.bits)
                               .arg(analysis.channels.front().steps.size());
    QStringList parts{analysis.origin, series,
                      analysis.gainSetting ? Text::tr("gain setting %1").arg(shownNumber(*analysis.gainSetting, 3))
                                           : QString()};
    parts.removeAll(QString());
    return parts.join("  ·  ");
}

QStringList notesOnFigures(const SensorAnalysis& analysis) {
    const QStringList names = analysis.format.channelNames();
    QStringList notes;
    bool hasNone = false;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const LinearModel& channel = analysis.channels[i];
        hasNone |= channel.figures.dsnu == 0;
        if (channel.hotPixels > 0 && channel.figures.dsnu > 1.5 * channel.dsnuWithoutHot)
            notes << (names.size() > 1 ? names[i] + ": " : QString()) +
                         Text::tr("Hot pixels make most of the DSNU. Their number is %1, and without them it is %2 e⁻.")
                             .arg(channel.hotPixels)
                             .arg(shownFixed(channel.dsnuWithoutHot, 2));
    }
    if (hasNone)
        notes << Text::tr("A DSNU of 0 means that it is lost in the noise of the averaged images.");
    return notes;
}

QString measurementDisclaimer() {
    return Text::tr("A measurement after EMVA 1288, release 4.0 Linear. It is not a certified one.");
}

} // namespace camtune
