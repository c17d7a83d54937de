#include "core/base/text.h"
#include "core/grabber/aravis/device_port.h"
#include "core/grabber/aravis/gige_stream.h"
#include "core/grabber/aravis_source.h"
#include "core/platform/usb_access.h"

#include <map>

namespace camtune {
namespace {

Result<Owned<ArvDevice>> openUsbDevice(const QString& address) {
    CallError error;
    Owned<ArvDevice> device =
        parsingAlone(arv_uv_device_new_from_guid, address.section(':', 1).toUtf8().data(), error.out());
    if (device) {
        // It is the default from Aravis 0.8.28 on.
        arv_uv_device_set_usb_mode(ARV_UV_DEVICE(device.get()), ARV_UV_USB_MODE_ASYNC);
        return device;
    }
    if (error.is(ARV_DEVICE_ERROR_NOT_FOUND))
        return fail(ErrorKind::Source, platform::explainMissingUsbCamera(address));
    return fail(ErrorKind::Source, Text::tr("The camera %1 cannot be opened (%2). Check its cable, and close any other "
                                            "program that has it open.")
                                       .arg(address, error.message()));
}

QByteArray descriptionOf(ArvDevice* device) {
    std::size_t size = 0;
    const char* text = arv_device_get_genicam_xml(device, &size);
    return {text, static_cast<qsizetype>(size)};
}

/// Aravis's own node map has not passed GenicamXml, and so may be wrong or incomplete.
Result<AravisStream::Parts> streamPartsOf(const QString& address, ArvDevice* device,
                                          const std::function<NodeMap::Port(const GenicamXml&)>& portFor) {
    LET_OR_RETURN(xml, GenicamXml::parse(descriptionOf(device)).map_error([](const Error& why) {
        return Error{ErrorKind::Source, why.message};
    }));
    const NodeMap::Port port = portFor(*xml);
    LET_OR_RETURN(features, NodeMap::create(xml, port));
    return AravisStream::Parts{address, device, port, std::move(features)};
}

Result<RemoteDevice> openUsbCamera(const QString& address) {
    LET_OR_RETURN(device, openUsbDevice(address));
    LET_OR_RETURN(parts,
                  streamPartsOf(address, device.get(), [&](const GenicamXml&) { return memoryPortOf(device.get()); }));
    const auto stream = std::make_shared<AravisStream>(std::move(parts));
    return RemoteDevice{descriptionOf(device.get()), stream->portForSettings(), stream};
}

/// The connection that this program holds for changes to that camera, after `opened` has replaced it if given.
std::shared_ptr<GigeControl> ownControlOf(Ipv4 camera, const std::shared_ptr<GigeControl>& opened = nullptr) {
    static std::mutex mutex;
    static std::map<Ipv4, std::weak_ptr<GigeControl>> controls;
    const std::scoped_lock lock(mutex);
    return (opened ? controls[camera] = opened : controls[camera]).lock();
}

Result<RemoteDevice> openGigeCamera(const QString& address, Control wanted) {
    // Aravis would broadcast to look a name up.
    const std::optional<Ipv4> camera = parseIpv4(address);
    if (!camera || bitsOf(*camera) >> 24 >= 224)
        return badInput(
            Text::tr("\"%1\" is not a camera's address. Write it as in aravis:192.0.2.7 or aravis:usb:GUID.")
                .arg(address));
    LET_OR_RETURN(control, GigeControl::open(*camera));
    if (wanted == Control::ForFrames)
        control->release();
    else if (control->hasControl() || !ownControlOf(*camera))
        ownControlOf(*camera, control);
    LET_OR_RETURN(parts, streamPartsOf(address, control->device(), std::bind_front(&GigeControl::portFor, control)));
    const auto stream = std::make_shared<GigeStream>(std::move(parts), control, wanted);
    return RemoteDevice{descriptionOf(control->device()), stream->portForSettings(), stream, stream};
}

} // namespace

Result<std::vector<FoundCamera>> listUsbCameras() {
    // Its own search for GigE cameras misses those in other subnets.
    arv_disable_interface("GigEVision");
    arv_update_device_list();
    std::vector<FoundCamera> cameras;
    cameras.reserve(arv_get_n_devices());
    for (unsigned i = 0; i < arv_get_n_devices(); ++i)
        cameras.push_back({"usb:" + QString(arv_get_device_physical_id(i)), arv_get_device_id(i)});
    // Choosing one of these leads to the remedy.
    for (const platform::ForbiddenCamera& camera : platform::forbiddenUsbCameras())
        cameras.push_back({"usb:" + camera.device, Text::tr("%1 (no permission)").arg(camera.name)});
    return cameras;
}

Result<RemoteDevice> openAravisDevice(const QString& address, Control wanted) {
    return address.startsWith("usb:", Qt::CaseInsensitive) ? openUsbCamera(address) : openGigeCamera(address, wanted);
}

bool isOpenHere(Ipv4 camera) {
    return ownControlOf(camera) != nullptr;
}

Result<std::shared_ptr<GigeRegisters>> openGigeRegisters(Ipv4 camera) {
    if (std::shared_ptr<GigeControl> own = ownControlOf(camera))
        return own;
    return GigeControl::open(camera);
}

} // namespace camtune
