#include "core/base/text.h"
#include "core/grabber/aravis/aravis_features.h"

#include <QXmlStreamReader>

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
        g_set_error_literal(error, ARV_DEVICE_ERROR, ARV_DEVICE_ERROR_TRANSFER_ERROR,
                            qUtf8Printable(Text::tr("the grabber refuses the access")));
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

/// Aravis would make do with the features that come before the cut.
bool isCutOff(const QByteArray& xml) {
    QXmlStreamReader reader(xml);
    while (!reader.atEnd())
        reader.readNext();
    return reader.error() == QXmlStreamReader::PrematureEndOfDocumentError;
}

/// A device that is a port and its description.
struct DescribedPort {
    DescribedPort(const QByteArray& xml, NodeMap::Port ownPort) : port(std::move(ownPort)) {
        static const GType type = g_type_register_static_simple(ARV_TYPE_DEVICE, "CamTunePort", sizeof(ArvDeviceClass),
                                                                definePortDevice, sizeof(PortDevice), nullptr, {});
        device.reset(static_cast<ArvDevice*>(g_object_new(type, nullptr)));
        portDeviceOf(device.get()).port = &port;
        features.reset(isCutOff(xml) ? nullptr : arv_gc_new(device.get(), xml.data(), xml.size()));
        portDeviceOf(device.get()).features = features.get();
    }

    NodeMap::Port port;
    Owned<ArvDevice> device;
    Owned<ArvGc> features; ///< Null if the XML cannot be read.
};

class PortFeatures final : public AravisFeatures {
public:
    explicit PortFeatures(std::unique_ptr<DescribedPort> port)
        : AravisFeatures(port->device.get()), port_(std::move(port)) {}

private:
    std::unique_ptr<DescribedPort> port_;
};

} // namespace

Result<std::unique_ptr<NodeMap>> NodeMap::create(const QByteArray& file, Port port) {
    auto described = std::make_unique<DescribedPort>(xmlIn(file), std::move(port));
    if (!described->features)
        return fail(ErrorKind::Source, Text::tr("The grabber's GenICam description is cut off or damaged."));
    return std::make_unique<PortFeatures>(std::move(described));
}

} // namespace camtune
