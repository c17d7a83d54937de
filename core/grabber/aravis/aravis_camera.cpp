#include "core/base/text.h"
#include "core/genicam/aravis/glib_handles.h"
#include "core/grabber/aravis_source.h"
#include "core/grabber/usb_access.h"

#include <QAbstractSocket>
#include <QFile>
#include <QHostAddress>
#include <QScopeGuard>
#include <QUdpSocket>
#include <QtEndian>
#include <atomic>

namespace camtune {
namespace {

constexpr int streamBuffers = 6;

Owned<GInetAddress> inetAddressOf(const QHostAddress& address) {
    return Owned<GInetAddress>(g_inet_address_new_from_string(address.toString().toUtf8().data()));
}

Result<Owned<ArvDevice>> openUsbDevice(const QString& address) {
    CallError error;
    Owned<ArvDevice> device(arv_uv_device_new_from_guid(address.section(':', 1).toUtf8().data(), error.out()));
    if (device) {
        // It is the default from Aravis 0.8.28 on.
        arv_uv_device_set_usb_mode(ARV_UV_DEVICE(device.get()), ARV_UV_USB_MODE_ASYNC);
        return device;
    }
    if (error.is(ARV_DEVICE_ERROR_NOT_FOUND)) {
        // A camera tells its GUID only once it is open, so any forbidden one may be the one that is meant.
        const std::vector<ForbiddenCamera> forbidden = forbiddenUsbCameras();
        return fail(ErrorKind::Source, forbidden.empty()
                                           ? Text::tr("There is no camera %1. Check its cable. \"camtune-cli sources "
                                                      "--search\" lists those that are plugged in.")
                                                 .arg(address)
                                           : explainForbidden(forbidden.front()));
    }
    return fail(ErrorKind::Source, Text::tr("The camera %1 cannot be opened (%2). Check its cable, and close any other "
                                            "program that has it open.")
                                       .arg(address, error.message()));
}

Result<Owned<ArvDevice>> openGigEDevice(const QString& address) {
    // Aravis would broadcast to look a name up.
    const QHostAddress remote(address);
    if (address.count('.') != 3 || remote.protocol() != QAbstractSocket::IPv4Protocol || remote.isBroadcast() ||
        remote.isMulticast())
        return badInput(
            Text::tr("\"%1\" is not a camera's address. Write it as in aravis:192.0.2.7 or aravis:usb:GUID.")
                .arg(address));
    const auto silent = [&](const QString& reason) {
        return fail(ErrorKind::Source, Text::tr("No camera answers at %1 (%2). Check its power and cable, and that it "
                                                "is in this computer's subnet.")
                                           .arg(address, reason));
    };
    // Connecting a datagram socket sends nothing, and tells which of our addresses leads there.
    constexpr quint16 controlPort = 3956;
    QUdpSocket route;
    route.connectToHost(remote, controlPort);
    if (!route.waitForConnected(500))
        return silent(route.errorString());
    CallError error;
    Owned<ArvDevice> device(
        arv_gv_device_new(inetAddressOf(route.localAddress()).get(), inetAddressOf(remote).get(), error.out()));
    if (!device)
        return silent(error.message());
    return device;
}

/// The most bytes that Linux lets a socket keep for a reader that is late. 0 on other systems.
qint64 socketBufferLimit() {
    QFile file("/proc/sys/net/core/rmem_max");
    return file.open(QIODevice::ReadOnly) ? file.readLine().trimmed().toLongLong() : 0;
}

Result<> outcomeOf(gboolean succeeded, const CallError& error) {
    if (succeeded && !error)
        return {};
    if (error.is(ARV_DEVICE_ERROR_TIMEOUT) || error.is(ARV_DEVICE_ERROR_NOT_CONNECTED))
        return fail(ErrorKind::NoAnswer, Text::tr("The camera does not answer. Check its power and cable."));
    // Aravis gives no reason when a request is too long for the camera.
    return fail(ErrorKind::Refused, error ? Text::tr("the camera refuses the access (%1)").arg(error.message())
                                          : Text::tr("Aravis has not sent the request"));
}

Result<> writeMemory(ArvDevice* device, std::uint64_t address, ByteView bytes) {
    // Aravis cuts a USB write by the size of the longest reply, and so makes requests that are too long.
    constexpr std::size_t longestWrite = 512;
    for (std::size_t done = 0; done < bytes.size(); done += longestWrite) {
        const ByteView part = bytes.subspan(done, std::min(longestWrite, bytes.size() - done));
        CallError error;
        const gboolean written = arv_device_write_memory(device, address + done, static_cast<guint32>(part.size()),
                                                         Bytes(part.begin(), part.end()).data(), error.out());
        RETURN_ON_ERROR(outcomeOf(written, error));
    }
    return {};
}

/// GigE Vision has commands of their own for one register, which some cameras insist on. They carry it big-endian.
NodeMap::Port portOf(ArvDevice* device) {
    const auto isRegister = [device](std::uint64_t address, std::size_t size) {
        return ARV_IS_GV_DEVICE(device) && size == 4 && address % 4 == 0;
    };
    return {[=](std::uint64_t address, std::span<std::uint8_t> bytes) {
                CallError error;
                if (!isRegister(address, bytes.size()))
                    return outcomeOf(arv_device_read_memory(device, address, static_cast<guint32>(bytes.size()),
                                                            bytes.data(), error.out()),
                                     error);
                guint32 word = 0;
                const gboolean isRead = arv_device_read_register(device, address, &word, error.out());
                qToBigEndian(word, bytes.data());
                return outcomeOf(isRead, error);
            },
            [=](std::uint64_t address, ByteView bytes) {
                if (!isRegister(address, bytes.size()))
                    return writeMemory(device, address, bytes);
                CallError error;
                return outcomeOf(
                    arv_device_write_register(device, address, qFromBigEndian<guint32>(bytes.data()), error.out()),
                    error);
            }};
}

/// Aravis chooses between the two kinds of command by the description's schema and maker.
NodeMap::Port streamPortOf(ArvDevice* device) {
    ArvGcNode* node = arv_device_get_feature(device, "Device");
    if (!ARV_IS_GV_DEVICE(device) || !ARV_IS_GC_PORT(node))
        return portOf(device);
    return {[=](std::uint64_t address, std::span<std::uint8_t> bytes) {
                CallError error;
                arv_gc_port_read(ARV_GC_PORT(node), bytes.data(), address, bytes.size(), error.out());
                return outcomeOf(TRUE, error);
            },
            [=](std::uint64_t address, ByteView bytes) {
                CallError error;
                arv_gc_port_write(ARV_GC_PORT(node), Bytes(bytes.begin(), bytes.end()).data(), address, bytes.size(),
                                  error.out());
                return outcomeOf(TRUE, error);
            }};
}

class AravisSource final : public FrameSource {
public:
    AravisSource(QString address, Owned<ArvDevice> device, std::unique_ptr<NodeMap> features)
        : address_(std::move(address)), device_(std::move(device)), features_(std::move(features)) {
        const auto onControlLost =
            +[](ArvDevice* /*device*/, gpointer lost) { *static_cast<std::atomic<bool>*>(lost) = true; };
        g_signal_connect(device_.get(), "control-lost", G_CALLBACK(onControlLost), &lost_);
    }

    ~AravisSource() override { AravisSource::stop(); }

    Result<> start() override {
        const auto notStarted = [this](const Error& why) {
            return Error{ErrorKind::Source,
                         Text::tr("The camera at %1 does not start. Close any other program that controls it. %2")
                             .arg(address_, why.message)};
        };
        RETURN_ON_ERROR(acquireContinuously(*features_));
        LET_OR_RETURN(payload, features_->read("PayloadSize").map_error(notStarted));
        payload_ = payload.toLongLong();
        if (payload_ <= 0 || payload_ > 2 * mostFramePixels)
            return fail(
                ErrorKind::Source,
                Text::tr("The camera at %1 gives a frame size of %2 bytes. Set its width, height and pixel format.")
                    .arg(address_, payload));
        lockParameters(true);
        CallError error;
        stream_.reset(arv_device_create_stream(device_.get(), nullptr, nullptr, error.out()));
        if (!stream_)
            return fail(notStarted({ErrorKind::Source, error.message()}));
        // Without CAP_NET_RAW, packets wait in a plain socket, which by default holds a fraction of a frame.
        if (ARV_IS_GV_STREAM(stream_.get()))
            g_object_set(stream_.get(), "socket-buffer", ARV_GV_STREAM_SOCKET_BUFFER_FIXED, "socket-buffer-size",
                         wantedSocketBuffer(), nullptr);
        for (int i = 0; i < streamBuffers; ++i)
            arv_stream_push_buffer(stream_.get(), arv_buffer_new(static_cast<std::size_t>(payload_), nullptr));
        RETURN_ON_ERROR(features_->execute("AcquisitionStart").map_error(notStarted));
        formatName_ = features_->get("PixelFormat").value_or(QString());
        incompleteInARow_ = 0;
        numbering_.restart();
        return {};
    }

    void stop() override {
        if (stream_ && !lost_) {
            std::ignore = features_->execute("AcquisitionStop");
            lockParameters(false);
        }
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
            return countIncomplete();
        incompleteInARow_ = 0;

        if (const ArvBufferPayloadType type = arv_buffer_get_payload_type(buffer);
            type != ARV_BUFFER_PAYLOAD_TYPE_IMAGE && type != ARV_BUFFER_PAYLOAD_TYPE_EXTENDED_CHUNK_DATA &&
            type != ARV_BUFFER_PAYLOAD_TYPE_MULTIPART)
            return unreadablePayload(hex(static_cast<unsigned>(type), 4) + 'H');
        LET_OR_RETURN(format, PixelFormat::fromPfnc(arv_buffer_get_image_pixel_format(buffer), formatName_));
        FrameLayout layout{{arv_buffer_get_image_width(buffer), arv_buffer_get_image_height(buffer)}, format, 0};
        gint padding = 0;
        arv_buffer_get_image_padding(buffer, &padding, nullptr);
        layout.stride = padding > 0 ? layout.rowBytes() + padding : 0;
        std::size_t size = 0;
        const auto* data = static_cast<const std::uint8_t*>(arv_buffer_get_image_data(buffer, &size));
        return copyIntoFrame({data, size}, layout, frame);
    }

    bool canTrigger() const override { return features_->has("TriggerSoftware"); }

    Result<> trigger() override { return fireTrigger(*features_, "TriggerSoftware"); }

private:
    /// Aravis never does. Many cameras lack the feature, and one that needs it refuses to start without.
    void lockParameters(bool locked) { std::ignore = features_->set("TLParamsLocked", locked ? "1" : "0"); }

    gint wantedSocketBuffer() const {
        constexpr qint64 framesHeld = 4;
        return static_cast<gint>(std::clamp<qint64>(framesHeld * payload_, 1 << 20, 1 << 29));
    }

    /// A socket that cannot hold one frame may never give a whole one, and waiting does not cure that.
    Result<Grab> countIncomplete() {
        constexpr int hopeless = 20;
        if (++incompleteInARow_ != hopeless || !ARV_IS_GV_STREAM(stream_.get()))
            return Grab::Incomplete;
        const qint64 limit = socketBufferLimit();
        if (limit == 0 || limit >= payload_)
            return Grab::Incomplete;
        return fail(
            ErrorKind::Source,
            Text::tr("Frames arrive incomplete. One has %1 bytes, and the system lets a program buffer only %2. "
                     "Raise that with \"sudo sysctl net.core.rmem_max=%3\". If it goes on, check the network.")
                .arg(payload_)
                .arg(limit)
                .arg(wantedSocketBuffer()));
    }

    QString address_;
    std::atomic<bool> lost_ = false; ///< Set by Aravis's heartbeat thread, which ends with the device.
    Owned<ArvDevice> device_;
    std::unique_ptr<NodeMap> features_;
    Owned<ArvStream> stream_;
    qint64 payload_ = 0; ///< Bytes a frame.
    QString formatName_;
    int incompleteInARow_ = 0;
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
    // Choosing one of these leads to the remedy.
    for (const ForbiddenCamera& camera : forbiddenUsbCameras())
        cameras.push_back({"usb:" + camera.device, Text::tr("%1 (no permission)").arg(camera.name)});
    return cameras;
}

Result<SourcePtr> openAravisSource(const QString& address) {
    return openAravisDevice(address).map(&RemoteDevice::source);
}

Result<RemoteDevice> openAravisDevice(const QString& address) {
    LET_OR_RETURN(device,
                  address.startsWith("usb:", Qt::CaseInsensitive) ? openUsbDevice(address) : openGigEDevice(address));
    std::size_t size = 0;
    const char* text = arv_device_get_genicam_xml(device.get(), &size);
    const QByteArray file(text, static_cast<qsizetype>(size));
    // Aravis's own node map has not passed GenicamXml, and so may be wrong or incomplete.
    LET_OR_RETURN(xml, GenicamXml::parse(file).map_error([](const Error& why) {
        return Error{ErrorKind::Source, why.message};
    }));
    LET_OR_RETURN(features, NodeMap::create(xml, streamPortOf(device.get())));
    const NodeMap::Port port = portOf(device.get());
    return RemoteDevice{file, port, std::make_shared<AravisSource>(address, std::move(device), std::move(features))};
}

} // namespace camtune
