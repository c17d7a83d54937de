#include "app/window/preferences.h"

#include "core/model/panel_order.h"

#include <QFileInfo>
#include <QUrl>

namespace camtune {
namespace {

QString favouritesKey(const Description& camera) {
    return "favourites/" + QUrl::toPercentEncoding(camera.name);
}

/// The first camera's has no number, as in earlier releases.
QString connectionGroup(std::size_t place) {
    return "connection" + (place == 0 ? QString() : QString::number(place + 1)) + '/';
}

} // namespace

std::vector<RigOptions> Preferences::connections() const {
    constexpr int mostCameras = 64;
    std::vector<RigOptions> all(std::clamp(settings_.value("cameras").toInt(), 1, mostCameras));
    for (std::size_t place = 0; place < all.size(); ++place)
        all[place] = connectionIn(connectionGroup(place));
    return all;
}

void Preferences::setConnections(std::span<const RigOptions> all) {
    set("cameras", static_cast<int>(all.size()));
    for (std::size_t place = 0; place < all.size(); ++place)
        setConnectionIn(connectionGroup(place), all[place]);
}

RigOptions Preferences::connectionIn(const QString& group) const {
    const auto text = [&](const char* key) { return settings_.value(group + key).toString(); };
    RigOptions options{text("camera"), text("port"), text("source"), text("scene"), {}, Access::ReadWrite, {}};
    if (const int baud = text("baud").toInt(); baud > 0)
        options.baud = Baud{baud};
    if (text("readOnly") == "true")
        options.access = Access::ReadOnly;
    if (const auto format = PixelFormat::parse(text("format")))
        options.hints.format = *format;
    if (const auto size = parseSize(text("size")))
        options.hints.size = *size;
    options.hints.stride = text("stride").toUInt();
    if (const auto alignment = parseAlignment(text("align")))
        options.hints.alignment = *alignment;
    if (const auto order = parseBayerOrder(text("bayer")))
        options.bayerOrder = *order;
    options.grabberProfile = text("grabberProfile");
    options.keepBaud = text("keepBaud") == "true";
    return options;
}

void Preferences::setConnectionIn(const QString& group, const RigOptions& options) {
    // The next start may be in another folder.
    const auto absolute = [](const QString& path) {
        return QFileInfo::exists(path) ? QFileInfo(path).absoluteFilePath() : path;
    };
    const FrameHints& hints = options.hints;
    set(group + "camera", options.camera.contains('.') ? absolute(options.camera) : options.camera);
    const auto withAbsolutePath = [&](const QString& name) {
        return name.contains(':') ? name.section(':', 0, 0) + ':' + absolute(name.section(':', 1)) : name;
    };
    set(group + "port", withAbsolutePath(options.port));
    set(group + "source", withAbsolutePath(options.source));
    set(group + "bayer", options.bayerOrder ? bayerLetters(*options.bayerOrder) : QString());
    set(group + "grabberProfile", absolute(options.grabberProfile));
    set(group + "scene", absolute(options.scene));
    set(group + "baud", bitsPerSecond(options.baud.value_or(Baud{})));
    set(group + "keepBaud", options.keepBaud);
    set(group + "readOnly", options.access == Access::ReadOnly);
    set(group + "format", hints.format ? hints.format->name() : QString());
    set(group + "size", hints.size ? QString("%1x%2").arg(hints.size->width()).arg(hints.size->height()) : QString());
    set(group + "align", hints.alignment ? toText(*hints.alignment) : QString());
    set(group + "stride", static_cast<uint>(hints.stride));
}

QStringList Preferences::favourites(const Description& camera) const {
    const QVariant kept = settings_.value(favouritesKey(camera));
    return kept.isValid() ? kept.toString().split(' ', Qt::SkipEmptyParts) : defaultFavourites(camera);
}

void Preferences::setFavourites(const Description& camera, const QStringList& names) {
    set(favouritesKey(camera), names.join(' '));
}

void Preferences::addRecentFile(const QString& path) {
    constexpr int mostKept = 10;
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
    paths.removeDuplicates();
    set("recentFiles", paths.mid(0, mostKept));
}

void Preferences::setLayout(const QByteArray& geometry, const QByteArray& docks) {
    set("geometry", geometry);
    set("docks", docks);
}

void Preferences::set(const QString& key, const QVariant& value) {
    if (keeping_ == Keeping::Remember)
        settings_.setValue(key, value);
}

} // namespace camtune
