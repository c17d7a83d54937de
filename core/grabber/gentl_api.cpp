#include "core/grabber/gentl_api.h"

#include "core/base/text.h"

#include <map>
#include <mutex>

namespace camtune::gentl {
namespace {

std::recursive_mutex producersMutex;
std::map<QString, std::weak_ptr<Producer>> openProducers;

} // namespace

QStringList installedProducers() {
    // The 32-bit ones cannot be loaded. They are listed, so that a user who has no others learns why.
    return librariesIn(placesInVariable("GENICAM_GENTL64_PATH") + placesInVariable("GENICAM_GENTL32_PATH"), {"*.cti"});
}

bool Producer::resolveCalls(const VendorLibrary& library) {
#define FIND(call) library.resolve(call, #call)
    FIND(GCGetLastError);
    FIND(GCGetPortURL);
    FIND(GCGetPortURLInfo);
    FIND(DSGetInfo);
    FIND(DSGetBufferInfo);
    FIND(DSGetNumBufferParts);
    FIND(DSGetBufferPartInfo);
    return FIND(GCInitLib) && FIND(GCCloseLib) && FIND(GCReadPort) && FIND(GCWritePort) && FIND(GCRegisterEvent) &&
           FIND(GCUnregisterEvent) && FIND(EventGetData) && FIND(TLOpen) && FIND(TLClose) &&
           FIND(TLUpdateInterfaceList) && FIND(TLGetNumInterfaces) && FIND(TLGetInterfaceID) && FIND(TLOpenInterface) &&
           FIND(IFClose) && FIND(IFUpdateDeviceList) && FIND(IFGetNumDevices) && FIND(IFGetDeviceID) &&
           FIND(IFOpenDevice) && FIND(DevClose) && FIND(DevGetPort) && FIND(DevGetDataStreamID) &&
           FIND(DevOpenDataStream) && FIND(DSClose) && FIND(DSAnnounceBuffer) && FIND(DSRevokeBuffer) &&
           FIND(DSQueueBuffer) && FIND(DSFlushQueue) && FIND(DSStartAcquisition) && FIND(DSStopAcquisition);
#undef FIND
}

Result<std::shared_ptr<Producer>> Producer::open(const QString& path) {
    LET_OR_RETURN(library, VendorLibrary::load(path, installedProducers(), ErrorKind::Source));
    const std::scoped_lock lock(producersMutex);
    if (auto shared = openProducers[library.path()].lock())
        return shared;

    auto producer = std::make_shared<Producer>();
    producer->path = path;
    if (!producer->resolveCalls(library))
        return fail(ErrorKind::Source, Text::tr("%1 is not a GenTL producer.").arg(path));
    RETURN_ON_ERROR(producer->check(producer->GCInitLib(), "GCInitLib"));
    producer->initialised_ = true;
    RETURN_ON_ERROR(producer->check(producer->TLOpen(&producer->system), "TLOpen"));
    openProducers[library.path()] = producer;
    return producer;
}

Producer::~Producer() {
    const std::scoped_lock lock(producersMutex);
    if (system)
        TLClose(system);
    if (initialised_)
        GCCloseLib();
}

Result<std::shared_ptr<void>> Producer::openInterface(const QByteArray& id) {
    if (std::shared_ptr<void> shared = interfaces_[id].lock())
        return shared;
    Handle handle = nullptr;
    RETURN_ON_ERROR(check(TLOpenInterface(system, id.data(), &handle), "TLOpenInterface"));
    std::shared_ptr<void> opened(handle, IFClose);
    interfaces_[id] = opened;
    return opened;
}

Result<> Producer::check(Status status, const char* call) const {
    if (status == success)
        return {};
    if (status == resourceInUse || status == accessDenied)
        return fail(ErrorKind::Source,
                    Text::tr("The grabber is in use (%1, code %2). Close the other program that has it open.")
                        .arg(call)
                        .arg(status));
    Status last = success;
    return fail(ErrorKind::Source, Text::tr("The grabber failed (%1, code %2). Check its cables and driver. %3")
                                       .arg(call, QString::number(status), queryText(GCGetLastError, &last))
                                       .trimmed());
}

} // namespace camtune::gentl
