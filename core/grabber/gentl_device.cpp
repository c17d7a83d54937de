#include "gentl_device.h"

#include "files.h"
#include "text.h"

#include <QUrl>
#include <array>

namespace camtune::gentl {
namespace {

constexpr std::uint64_t listingPatienceMs = 1000;
constexpr qint64 largestDescriptionFile = 32 * mebibyte;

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
    if (stream_)
        producer_->DSClose(stream_);
    if (device_)
        producer_->DevClose(device_);
    if (interface_)
        producer_->IFClose(interface_);
}

Result<> Device::openDevice(unsigned index) {
    const Producer& api = *producer_;
    std::uint8_t changed = 0;
    std::uint32_t interfaces = 0;
    RETURN_ON_ERROR(
        api.check(api.TLUpdateInterfaceList(api.system, &changed, listingPatienceMs), "TLUpdateInterfaceList"));
    RETURN_ON_ERROR(api.check(api.TLGetNumInterfaces(api.system, &interfaces), "TLGetNumInterfaces"));

    unsigned passed = 0;
    Result<> skipped;
    for (std::uint32_t i = 0; i < interfaces; ++i) {
        Handle opened = nullptr;
        // The device may be on another one.
        if (const Result<> open = api.check(
                api.TLOpenInterface(api.system, queryText(api.TLGetInterfaceID, api.system, i).data(), &opened),
                "TLOpenInterface");
            !open) {
            skipped = open;
            continue;
        }
        std::uint32_t devices = 0;
        if (api.IFUpdateDeviceList(opened, &changed, listingPatienceMs) != success ||
            api.IFGetNumDevices(opened, &devices) != success)
            devices = 0;
        if (index - passed >= devices) {
            passed += devices;
            api.IFClose(opened);
            continue;
        }
        interface_ = opened;
        const QByteArray id = queryText(api.IFGetDeviceID, interface_, index - passed);
        Handle device = nullptr;
        if (api.IFOpenDevice(interface_, id.data(), controlAccess, &device) != success)
            RETURN_ON_ERROR(
                api.check(api.IFOpenDevice(interface_, id.data(), exclusiveAccess, &device), "IFOpenDevice"));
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
    LET_OR_RETURN(remote, readFeatures(remote_));
    features_[GrabberModule::Remote] = std::move(remote);
    Handle stream = nullptr;
    RETURN_ON_ERROR(
        api.check(api.DevOpenDataStream(device_, queryText(api.DevGetDataStreamID, device_, 0U).data(), &stream),
                  "DevOpenDataStream"));
    stream_ = stream;
    return {};
}

NodeMap* Device::features(GrabberModule module) {
    if (!features_.contains(module)) {
        auto read = readFeatures(
            std::array{producer_->system, interface_, device_, stream_, remote_}.at(static_cast<std::size_t>(module)));
        features_[module] = read ? std::move(*read) : nullptr;
    }
    return features_[module].get();
}

bool Device::has(const GrabberFeature& feature) {
    const NodeMap* map = features(feature.module);
    return map && map->has(feature.name);
}

Result<std::unique_ptr<NodeMap>> Device::readFeatures(Handle port) const {
    const Producer* api = producer_.get();
    std::int32_t type = 0;
    QString url = queryText(api->GCGetPortURLInfo, port, 0U, 0, &type);
    if (url.isEmpty())
        url = queryText(api->GCGetPortURL, port);
    if (url.isEmpty())
        return nullptr;
    LET_OR_RETURN(file, readDescriptionFile(port, url).map_error([](const Error& error) {
        return Error{ErrorKind::Source, error.message};
    }));

    const auto transfer = [port](auto* call) {
        return [port, call](std::uint64_t address, auto bytes) {
            std::size_t size = bytes.size();
            return call(port, address, bytes.data(), &size) == success;
        };
    };
    return NodeMap::create(file, {transfer(api->GCReadPort), transfer(api->GCWritePort)});
}

Result<QByteArray> Device::readDescriptionFile(Handle port, const QString& url) const {
    const QString place = url.section(':', 1).section('?', 0, 0);
    if (url.startsWith("file:", Qt::CaseInsensitive))
        return readFile(QUrl("file:" + QString(place).replace('|', ':')).toLocalFile(), largestDescriptionFile);

    bool hasAddress = false;
    const std::uint64_t address = place.section(';', 1, 1).toULongLong(&hasAddress, 16);
    const qint64 length = place.section(';', 2, 2).toLongLong(nullptr, 16);
    if (!url.startsWith("local:", Qt::CaseInsensitive) || !hasAddress || length <= 0 || length > largestDescriptionFile)
        return fail(ErrorKind::Source,
                    Text::tr("The grabber's GenICam description is at \"%1\", where CamTune cannot read it.").arg(url));
    // Some ports read only whole words.
    QByteArray file((length + 3) / 4 * 4, '\0');
    for (qint64 done = 0; done < length;) {
        std::size_t size = std::min<std::size_t>(file.size() - done, 4096);
        RETURN_ON_ERROR(
            producer_->check(producer_->GCReadPort(port, address + done, file.data() + done, &size), "GCReadPort"));
        done += size > 0 ? static_cast<qint64>(size) : length;
    }
    return file.left(length);
}

} // namespace camtune::gentl
