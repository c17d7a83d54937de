#include "core/genicam/aravis/described_port.h"

namespace camtune {
namespace {

/// Aravis interprets XML for a device, so each port poses as one.
struct PortDevice {
    ArvDevice parent;
    const NodeMap::Port* port;
    ArvGc* features;
    std::optional<Error>* failure;
};

PortDevice& portDeviceOf(ArvDevice* device) {
    return *reinterpret_cast<PortDevice*>(device);
}

/// After a failure the port is left alone until that has been taken: a silent camera would be waited for again and
/// again.
gboolean transfer(ArvDevice* device, GError** error, const std::function<Result<>(const NodeMap::Port&)>& call) {
    const PortDevice& own = portDeviceOf(device);
    if (const Result<> done = *own.failure ? fail(**own.failure) : call(*own.port); !done) {
        *own.failure = done.error();
        g_set_error_literal(error, ARV_DEVICE_ERROR, ARV_DEVICE_ERROR_TRANSFER_ERROR, "port");
    }
    return *own.failure ? FALSE : TRUE;
}

void definePortDevice(gpointer type, gpointer /*data*/) {
    auto& methods = *static_cast<ArvDeviceClass*>(type);
    methods.get_genicam = [](ArvDevice* device) { return portDeviceOf(device).features; };
    methods.read_memory = [](ArvDevice* device, guint64 address, guint32 size, void* data, GError** error) {
        return transfer(device, error, [&](const NodeMap::Port& port) {
            return port.read(address, {static_cast<std::uint8_t*>(data), size});
        });
    };
    // The data is `void*` in Aravis 0.8.26, and `const void*` in 0.8.34.
    methods.write_memory = [](ArvDevice* device, guint64 address, guint32 size, auto* data, GError** error) {
        return transfer(device, error, [&](const NodeMap::Port& port) {
            return port.write(address, {static_cast<const std::uint8_t*>(data), size});
        });
    };
}

} // namespace

DescribedPort::DescribedPort(const QByteArray& xml, NodeMap::Port port) : port_(std::move(port)) {
    static const GType type = [] {
        // The simulated grabber has a copy of this code, and a type outlives the library that made it.
        QByteArray name = "CamTunePort";
        while (g_type_from_name(name.data()) != 0)
            name += '+';
        return g_type_register_static_simple(ARV_TYPE_DEVICE, name.data(), sizeof(ArvDeviceClass), definePortDevice,
                                             sizeof(PortDevice), nullptr, {});
    }();
    device_.reset(static_cast<ArvDevice*>(g_object_new(type, nullptr)));
    portDeviceOf(device_.get()).port = &port_;
    portDeviceOf(device_.get()).failure = &failure_;
    features_ = parsingAlone(arv_gc_new, device_.get(), xml.data(), static_cast<std::size_t>(xml.size()));
    portDeviceOf(device_.get()).features = features_.get();
}

} // namespace camtune
