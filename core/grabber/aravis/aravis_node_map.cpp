#include "glib_handles.h"
#include "node_map.h"
#include "text.h"

namespace camtune {
namespace {

/// Aravis interprets XML for a device, so each port poses as one.
struct PortDevice {
    ArvDevice parent;
    const NodeMap::Port* port;
    ArvGc* features;
};

PortDevice& portDeviceOf(ArvDevice* device) {
    return *reinterpret_cast<PortDevice*>(device);
}

gboolean reportTransfer(bool done, GError** error) {
    if (!done)
        g_set_error_literal(error, ARV_DEVICE_ERROR, ARV_DEVICE_ERROR_TRANSFER_ERROR, "port");
    return done ? TRUE : FALSE;
}

void definePortDevice(gpointer type, gpointer /*data*/) {
    auto& methods = *static_cast<ArvDeviceClass*>(type);
    methods.get_genicam = [](ArvDevice* device) { return portDeviceOf(device).features; };
    methods.read_memory = [](ArvDevice* device, guint64 address, guint32 size, void* data, GError** error) {
        return reportTransfer(portDeviceOf(device).port->read(address, {static_cast<std::uint8_t*>(data), size}),
                              error);
    };
    // The data is `void*` in Aravis 0.8.26, and `const void*` in 0.8.34.
    methods.write_memory = [](ArvDevice* device, guint64 address, guint32 size, auto* data, GError** error) {
        return reportTransfer(portDeviceOf(device).port->write(address, {static_cast<const std::uint8_t*>(data), size}),
                              error);
    };
}

QByteArray xmlIn(const QByteArray& file) {
    if (!file.startsWith("PK"))
        return file.left(file.contains('\0') ? file.indexOf('\0') : file.size());
    QByteArray xml;
    ArvZip* zip = arv_zip_new(file.data(), file.size());
    for (const GSList* entry = arv_zip_get_file_list(zip); entry && xml.isEmpty(); entry = entry->next) {
        const char* name = arv_zip_file_get_name(static_cast<ArvZipFile*>(entry->data));
        std::size_t size = 0;
        void* data = QString(name).endsWith(".xml", Qt::CaseInsensitive) ? arv_zip_get_file(zip, name, &size) : nullptr;
        xml = QByteArray(static_cast<const char*>(data), static_cast<qsizetype>(size));
        g_free(data);
    }
    arv_zip_free(zip);
    return xml;
}

class AravisNodeMap final : public NodeMap {
public:
    explicit AravisNodeMap(Port port) : port_(std::move(port)) {}

    bool load(const QByteArray& xml) {
        static const GType type = g_type_register_static_simple(ARV_TYPE_DEVICE, "CamTunePort", sizeof(ArvDeviceClass),
                                                                definePortDevice, sizeof(PortDevice), nullptr, {});
        device_.reset(static_cast<ArvDevice*>(g_object_new(type, nullptr)));
        portDeviceOf(device_.get()).port = &port_;
        features_.reset(xml.isEmpty() ? nullptr : arv_gc_new(device_.get(), xml.data(), xml.size()));
        portDeviceOf(device_.get()).features = features_.get();
        return features_ != nullptr;
    }

    bool has(const QString& feature) const override { return nodeOf(feature) != nullptr; }

    std::optional<QString> get(const QString& feature) const override {
        CallError error;
        const char* value =
            has(feature) ? arv_gc_feature_node_get_value_as_string(nodeOf(feature), error.out()) : nullptr;
        return value && !error ? std::optional<QString>(value) : std::nullopt;
    }

    bool set(const QString& feature, const QString& value) override {
        CallError error;
        if (has(feature))
            arv_gc_feature_node_set_value_from_string(nodeOf(feature), value.toUtf8().data(), error.out());
        return has(feature) && !error;
    }

    bool execute(const QString& feature) override {
        CallError error;
        arv_device_execute_command(device_.get(), feature.toUtf8().data(), error.out());
        return !error;
    }

private:
    ArvGcFeatureNode* nodeOf(const QString& feature) const {
        ArvGcNode* node = arv_gc_get_node(features_.get(), feature.toUtf8().data());
        return ARV_IS_GC_FEATURE_NODE(node) ? ARV_GC_FEATURE_NODE(node) : nullptr;
    }

    Port port_;
    Owned<ArvDevice> device_;
    Owned<ArvGc> features_;
};

} // namespace

Result<std::unique_ptr<NodeMap>> NodeMap::create(const QByteArray& file, Port port) {
    auto map = std::make_unique<AravisNodeMap>(std::move(port));
    if (!map->load(xmlIn(file)))
        return fail(ErrorKind::Source, Text::tr("The grabber's GenICam description cannot be read."));
    return map;
}

} // namespace camtune
