#include "core/imaging/frame_record.h"

#include "core/base/text.h"

#include <QDateTime>
#include <QJsonDocument>

namespace camtune {

QString timeStamp() {
    const QDateTime now = QDateTime::currentDateTime();
    return now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODate);
}

QString Provenance::toText() const {
    QStringList parts{camera, shownTime(time)};
    for (const char* name : {"ExposureTime", "Gain", "OffsetX", "OffsetY", "LUTEnable"})
        if (settings.contains(name))
            parts << name + (" = " + settings[name].toVariant().toString());
    return Text::tr("Recorded with: %1").arg(parts.join(", "));
}

QByteArray FrameRecord::toJson() const {
    QJsonObject json{{"application", "CamTune"},
                     {"format", snapshotFormat},
                     {"width", layout.size.width()},
                     {"height", layout.size.height()},
                     {"pixel_format", layout.format.name()},
                     {"time", provenance.time}};
    if (!provenance.camera.isEmpty()) {
        json["camera"] = provenance.camera;
        json["settings"] = provenance.settings;
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

Result<FrameRecord> FrameRecord::parse(const QByteArray& text, const QString& path) {
    const auto damaged = [&](const QString& cause) {
        return badInput(
            Text::tr("The record in %1 is damaged: %2. Mend it, or give the pixel format and size yourself.")
                .arg(path, cause));
    };
    const QJsonDocument document = QJsonDocument::fromJson(text);
    if (!document.isObject())
        return damaged(Text::tr("it is not valid JSON"));
    const QJsonObject json = document.object();
    if (json["format"].toInt() > snapshotFormat)
        return badInput(
            Text::tr("%1 was saved by a newer CamTune. Update this one, or give the pixel format yourself.").arg(path));
    const Result<PixelFormat> format = PixelFormat::parse(json["pixel_format"].toString());
    for (const auto& [key, sound] : {std::pair{"application", json["application"] == "CamTune"},
                                     {"format", json["format"].toInt() > 0},
                                     {"width", json["width"].toInt() > 0},
                                     {"height", json["height"].toInt() > 0},
                                     {"pixel_format", format.has_value()}})
        if (!sound)
            return damaged(Text::tr("\"%1\" is missing or wrong").arg(key));
    return FrameRecord{{{json["width"].toInt(), json["height"].toInt()}, *format, 0},
                       {json["camera"].toString(), json["settings"].toObject(), json["time"].toString()}};
}

} // namespace camtune
