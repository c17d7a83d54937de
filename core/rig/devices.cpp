#include "core/rig/devices.h"

#include "core/base/text.h"
#include "core/capture/video_source.h"
#include "core/grabber/aravis_source.h"
#include "core/grabber/gentl_api.h"
#include "core/link/clser_link.h"
#include "core/link/device_server.h"
#include "core/platform/serial_ports.h"

#include <QRegularExpression>

namespace camtune {
namespace {

/// In the order of SourceKind.
const QStringList sourcePrefixes{"none", "sim", "file:", "gentl:", "aravis:", "video:"};

QString describeLibrary(const QString& path, const QString& kind) {
    if (path == simulatedGrabberPath())
        return Text::tr("The simulated grabber");
    return platform::is32BitLibrary(path) ? Text::tr("A 32-bit library, which CamTune cannot use") : kind;
}

} // namespace

std::vector<PortInfo> listPorts() {
    std::vector<PortInfo> ports = listSerialPorts();
    for (const QString& library : cameraLinkLibraries())
        ports.push_back({"clser:" + library, describeLibrary(library, Text::tr("A Camera Link serial library"))});
    ports.push_back({simName, Text::tr("The simulated camera")});
    return ports;
}

Result<std::unique_ptr<Link>> openPort(const QString& port) {
    if (port.startsWith("clser:", Qt::CaseInsensitive))
        return openCameraLinkSerial(port.section(':', 1));
    if (port.startsWith("tcp:", Qt::CaseInsensitive))
        return openDeviceServer(port.section(':', 1), ServerMode::ByGreeting);
    if (port.startsWith("telnet:", Qt::CaseInsensitive))
        return openDeviceServer(port.section(':', 1), ServerMode::Telnet);
    return openSerialLink(port);
}

QString canonicalName(const QString& way) {
    const QString kind = way.section(':', 0, 0).toLower() + ':';
    if (kind == "clser:" || kind == "gentl:")
        return kind + LibraryAddress::canonical(way.section(':', 1),
                                                kind == "clser:" ? cameraLinkLibraries() : gentl::installedProducers());
    return platform::canonicalPortName(way);
}

std::optional<unsigned> simulatedUnit(const QString& port) {
    static const QRegularExpression name("^" + simName + "(?:#([0-9]{1,4}))?$");
    const QRegularExpressionMatch match = name.match(port);
    return match.hasMatch() ? std::optional(match.captured(1).toUInt()) : std::nullopt;
}

Result<SourceName> SourceName::parse(const QString& text) {
    const qsizetype colon = text.indexOf(':');
    const qsizetype kind = sourcePrefixes.indexOf((colon < 0 ? text : text.left(colon + 1)).toLower());
    if (kind < 0 || text.endsWith(':'))
        return badInput(
            Text::tr(
                "Unknown source \"%1\". Use none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS or video:DEVICE.")
                .arg(text));
    return SourceName{static_cast<SourceKind>(kind), text.section(':', 1)};
}

QString SourceName::toText() const {
    return sourcePrefixes.at(static_cast<qsizetype>(kind)) + detail;
}

std::vector<SourceInfo> listSources() {
    std::vector<SourceInfo> sources{{{SourceKind::None, {}}, Text::tr("No picture")},
                                    {{SourceKind::Simulator, {}}, Text::tr("The simulated camera")}};
    for (const QString& producer : gentl::installedProducers())
        sources.push_back({{SourceKind::GenTl, producer}, describeLibrary(producer, Text::tr("A GenTL producer"))});
    for (const QString& device : listVideoDevices())
        sources.push_back({{SourceKind::Video, device}, Text::tr("A V4L2 device")});
    return sources;
}

Result<CameraSearch> searchForCameras() {
    LET_OR_RETURN(plugged, listUsbCameras());
    LET_OR_RETURN(gige, searchForGigeCameras());
    CameraSearch search{gige, {}};
    for (const FoundCamera& camera : plugged)
        search.usb.push_back({{SourceKind::Aravis, camera.address}, camera.description});
    return search;
}

SourceName sourceOf(const GigeCamera& camera) {
    return {SourceKind::Aravis, toText(camera.identity.host.address)};
}

} // namespace camtune
