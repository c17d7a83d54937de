#include "core/grabber/gentl_device.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/genicam/xml_file.h"

#include <QRegularExpression>
#include <QUrl>
#include <array>

namespace camtune::gentl {
namespace {

constexpr std::uint64_t listingPatienceMs = 1000;

} // namespace

Result<std::unique_ptr<Device>> Device::open(const LibraryAddress& address) {
    LET_OR_RETURN(producer, Producer::open(address.path));
    auto device = std::make_unique<Device>(producer);
    RETURN_ON_ERROR(device->openDevice(address.index));
    RETURN_ON_ERROR(device->openStream());
    return device;
}

Device::~Device() {
    features_.clear();
    const std::scoped_lock lock(producer_->listMutex);
    if (stream_)
        producer_->DSClose(stream_);
    if (device_)
        producer_->DevClose(device_);
    interface_.reset();
}

Result<> Device::openDevice(unsigned index) {
    Producer& api = *producer_;
    const std::scoped_lock lock(api.listMutex);
    std::uint8_t changed = 0;
    std::uint32_t interfaces = 0;
    RETURN_ON_ERROR(
        api.check(api.TLUpdateInterfaceList(api.system, &changed, listingPatienceMs), "TLUpdateInterfaceList"));
    RETURN_ON_ERROR(api.check(api.TLGetNumInterfaces(api.system, &interfaces), "TLGetNumInterfaces"));

    unsigned passed = 0;
    Result<> skipped;
    for (std::uint32_t i = 0; i < interfaces; ++i) {
        const auto open = api.openInterface(queryText(api.TLGetInterfaceID, api.system, i));
        // The device may be on another one.
        if (!open) {
            skipped = fail(open.error());
            continue;
        }
        Handle opened = open->get();
        std::uint32_t devices = 0;
        if (api.IFUpdateDeviceList(opened, &changed, listingPatienceMs) != success ||
            api.IFGetNumDevices(opened, &devices) != success)
            devices = 0;
        if (index - passed >= devices) {
            passed += devices;

            continue;
        }
        interface_ = *open;
        const QByteArray id = queryText(api.IFGetDeviceID, opened, index - passed);
        Handle device = nullptr;
        if (api.IFOpenDevice(opened, id.data(), controlAccess, &device) != success)
            RETURN_ON_ERROR(api.check(api.IFOpenDevice(opened, id.data(), exclusiveAccess, &device), "IFOpenDevice"));
        device_ = device;
        return {};
    }
    if (!skipped)
        return skipped;
    return fail(ErrorKind::Source, Text::tr("%1 has no device #%2. It finds %3, which count from 0.")
                                       .arg(api.path, QString::number(index), QString::number(passed)));
}

Result<> Device::openStream() {
    const Producer& api = *producer_;
    RETURN_ON_ERROR(api.check(api.DevGetPort(device_, &remote_), "DevGetPort"));
    RETURN_ON_ERROR(features(GrabberModule::Remote));
    Handle stream = nullptr;
    RETURN_ON_ERROR(
        api.check(api.DevOpenDataStream(device_, queryText(api.DevGetDataStreamID, device_, 0U).data(), &stream),
                  "DevOpenDataStream"));
    stream_ = stream;
    return {};
}

Result<NodeMap*> Device::features(GrabberModule module) {
    if (!features_.contains(module))
        features_[module] = readFeatures(std::array{producer_->system, interface_.get(), device_, stream_, remote_}.at(
            static_cast<std::size_t>(module)));
    const auto& read = features_.at(module);
    return read ? Result<NodeMap*>(read->get()) : fail(read.error());
}

Result<bool> Device::has(const GrabberFeature& feature) {
    return features(feature.module).map([&](const NodeMap* map) { return map && map->has(feature.name); });
}

Result<QByteArray> Device::descriptionOf(Handle port) const {
    const Producer* api = producer_.get();
    std::int32_t type = 0;
    QString url = queryText(api->GCGetPortURLInfo, port, 0U, 0, &type);
    if (url.isEmpty())
        url = queryText(api->GCGetPortURL, port);
    if (url.isEmpty())
        return QByteArray();
    return readDescriptionFile(port, url);
}

NodeMap::Port Device::portOf(Handle port) const {
    const auto transfer = [port](auto* call) {
        return [port, call](std::uint64_t address, auto bytes) -> Result<> {
            std::size_t size = bytes.size();
            const Status status = call(port, address, bytes.data(), &size);
            if (status == timeout)
                return fail(ErrorKind::NoAnswer, Text::tr("The camera does not answer. Check its power and cable."));
            return status == success && size >= bytes.size()
                       ? Result<>()
                       : fail(ErrorKind::Refused, Text::tr("the grabber refuses the access"));
        };
    };
    return {transfer(producer_->GCReadPort), transfer(producer_->GCWritePort)};
}

Result<std::unique_ptr<NodeMap>> Device::readFeatures(Handle port) const {
    const auto asSource = [](const Error& error) { return Error{ErrorKind::Source, error.message}; };
    LET_OR_RETURN(file, descriptionOf(port).map_error(asSource));
    if (file.isEmpty())
        return nullptr;
    LET_OR_RETURN(xml, GenicamXml::parse(file).map_error(asSource));
    return NodeMap::create(xml, portOf(port));
}

Result<QByteArray> Device::readDescriptionFile(Handle port, const QString& url) const {
    const QString place = url.section(':', 1).section('?', 0, 0);
    if (url.startsWith("file:", Qt::CaseInsensitive)) {
        // The standard writes a drive as in file:///C|/. With fewer slashes QUrl would take it for a host.
        static const QRegularExpression drive(R"(^/*([A-Za-z])[:|][/\\])");
        return readFile(QUrl("file:" + QString(place).replace(drive, R"(///\1:/)")).toLocalFile(), largestGenicamXml);
    }

    bool hasAddress = false;
    const std::uint64_t address = place.section(';', 1, 1).toULongLong(&hasAddress, 16);
    const qint64 length = place.section(';', 2, 2).toLongLong(nullptr, 16);
    if (!url.startsWith("local:", Qt::CaseInsensitive) || !hasAddress || length <= 0 || length > largestGenicamXml)
        return fail(ErrorKind::Source,
                    Text::tr("The grabber's GenICam description is at \"%1\", where CamTune cannot read it.").arg(url));
    // Some producers give the file only in one piece, and some ports read only whole words, or few at a time.
    QByteArray file((length + 3) / 4 * 4, '\0');
    const std::span words(file.data(), file.size());
    const Status whole = readPort(port, address, words.first(length), words.size());
    if (whole != success && readPort(port, address, words, 4096) != success)
        return fail(ErrorKind::Source,
                    Text::tr("The grabber does not give its GenICam description (GCReadPort, code %1).").arg(whole));
    return file.left(length);
}

Status Device::readPort(Handle port, std::uint64_t address, std::span<char> bytes, std::size_t piece) const {
    while (!bytes.empty()) {
        std::size_t size = std::min(bytes.size(), piece);
        if (const Status status = producer_->GCReadPort(port, address, bytes.data(), &size); status != success)
            return status;
        if (size == 0)
            return noData;
        address += size;
        bytes = bytes.subspan(std::min(size, bytes.size()));
    }
    return success;
}

} // namespace camtune::gentl
