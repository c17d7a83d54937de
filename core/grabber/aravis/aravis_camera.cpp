#include "aravis_source.h"
#include "glib_handles.h"
#include "text.h"

#include <QAbstractSocket>
#include <QHostAddress>
#include <QScopeGuard>
#include <QUdpSocket>
#include <atomic>

namespace camtune {
namespace {

constexpr int streamBuffers = 6;

Owned<GInetAddress> inetAddressOf(const QHostAddress& address) {
    return Owned<GInetAddress>(g_inet_address_new_from_string(address.toString().toUtf8().data()));
}

Result<Owned<ArvDevice>> openDevice(const QString& address) {
    CallError error;
    Owned<ArvDevice> device;
    if (address.startsWith("usb:")) {
        device.reset(arv_uv_device_new_from_guid(address.mid(4).toUtf8().data(), error.out()));
    } else {
        // Aravis would broadcast to look a name up.
        const QHostAddress remote(address);
        if (address.count('.') != 3 || remote.protocol() != QAbstractSocket::IPv4Protocol || remote.isBroadcast() ||
            remote.isMulticast())
            return badInput(
                Text::tr("\"%1\" is not a camera's address. Write it as in aravis:192.0.2.7 or aravis:usb:GUID.")
                    .arg(address));
        // Connecting a datagram socket sends nothing, and tells which of our addresses leads there.
        constexpr quint16 controlPort = 3956;
        QUdpSocket route;
        route.connectToHost(remote, controlPort);
        if (route.waitForConnected(500))
            device.reset(
                arv_gv_device_new(inetAddressOf(route.localAddress()).get(), inetAddressOf(remote).get(), error.out()));
    }
    if (!device)
        return fail(
            ErrorKind::Source,
            Text::tr("No camera answers at %1. Check its power and cable, and that it is in this computer's subnet.")
                .arg(address));
    return device;
}

class AravisSource final : public FrameSource {
public:
    AravisSource(QString address, Owned<ArvCamera> camera) : address_(std::move(address)), camera_(std::move(camera)) {
        const auto noteLoss =
            +[](ArvDevice* /*device*/, gpointer lost) { *static_cast<std::atomic<bool>*>(lost) = true; };
        g_signal_connect(arv_camera_get_device(camera_.get()), "control-lost", G_CALLBACK(noteLoss), &lost_);
    }

    ~AravisSource() override { AravisSource::stop(); }

    Result<> start() override {
        CallError error;
        const guint payload = arv_camera_get_payload(camera_.get(), error.out());
        if (!error && payload > 0 && payload <= 2 * mostFramePixels)
            stream_.reset(arv_camera_create_stream(camera_.get(), nullptr, nullptr, error.out()));
        for (int i = 0; stream_ && i < streamBuffers; ++i)
            arv_stream_push_buffer(stream_.get(), arv_buffer_new(payload, nullptr));
        if (stream_)
            arv_camera_start_acquisition(camera_.get(), error.out());
        if (!stream_ || error)
            return fail(ErrorKind::Source,
                        Text::tr("The camera at %1 does not start. Close any other program that controls it. %2")
                            .arg(address_, error.message()));
        numbering_.restart();
        return {};
    }

    void stop() override {
        if (stream_ && !lost_)
            arv_camera_stop_acquisition(camera_.get(), nullptr);
        stream_.reset();
    }

    /// The camera tells its own geometry, but the buffers must fit it.
    Result<QStringList> configure(const CameraOutput& /*output*/) override {
        if (stream_) {
            stop();
            RETURN_ON_ERROR(start());
        }
        return {};
    }

    Result<Grab> grab(Frame& frame, Duration timeout) override {
        if (lost_)
            return fail(ErrorKind::Source,
                        Text::tr("The camera at %1 has gone. Check its power and cable.").arg(address_));
        ArvBuffer* buffer = arv_stream_timeout_pop_buffer(
            stream_.get(), std::chrono::duration_cast<std::chrono::microseconds>(timeout).count());
        if (!buffer)
            return Grab::NothingYet;
        const auto giveBack = qScopeGuard([&] { arv_stream_push_buffer(stream_.get(), buffer); });
        frame.number = numbering_.numberOf(arv_buffer_get_frame_id(buffer));
        if (arv_buffer_get_status(buffer) != ARV_BUFFER_STATUS_SUCCESS)
            return Grab::Incomplete;

        LET_OR_RETURN(format, PixelFormat::fromPfnc(arv_buffer_get_image_pixel_format(buffer)));
        FrameLayout layout{{arv_buffer_get_image_width(buffer), arv_buffer_get_image_height(buffer)}, format, 0};
        gint padding = 0;
        arv_buffer_get_image_padding(buffer, &padding, nullptr);
        layout.stride = padding > 0 ? layout.rowBytes() + padding : 0;
        std::size_t size = 0;
        const auto* data = static_cast<const std::uint8_t*>(arv_buffer_get_image_data(buffer, &size));
        return copyIntoFrame({data, size}, layout, frame);
    }

    bool canTrigger() const override {
        return arv_device_get_feature(arv_camera_get_device(camera_.get()), "TriggerSoftware") != nullptr;
    }

    Result<> trigger() override {
        CallError error;
        arv_camera_software_trigger(camera_.get(), error.out());
        return error ? fail(ErrorKind::Source, Text::tr("The software trigger was refused.")) : Result<>();
    }

private:
    QString address_;
    std::atomic<bool> lost_ = false; ///< Set by Aravis's heartbeat thread, which ends with the camera.
    Owned<ArvCamera> camera_;
    Owned<ArvStream> stream_;
    FrameNumbering numbering_;
};

} // namespace

Result<std::vector<FoundCamera>> searchForCameras() {
    arv_update_device_list();
    std::vector<FoundCamera> cameras;
    for (unsigned i = 0; i < arv_get_n_devices(); ++i) {
        const bool usb = QString(arv_get_device_protocol(i)).startsWith("USB");
        cameras.push_back(
            {usb ? "usb:" + QString(arv_get_device_physical_id(i)) : arv_get_device_address(i), arv_get_device_id(i)});
    }
    return cameras;
}

Result<SourcePtr> openAravisSource(const QString& address) {
    LET_OR_RETURN(device, openDevice(address));
    CallError error;
    Owned<ArvCamera> camera(arv_camera_new_with_device(device.get(), error.out()));
    if (!camera)
        return fail(ErrorKind::Source,
                    Text::tr("The camera at %1 does not start. Close any other program that controls it. %2")
                        .arg(address, error.message()));
    return std::make_shared<AravisSource>(address, std::move(camera));
}

} // namespace camtune
