#pragma once

#include "core/base/vendor_library.h"

#include <array>
#include <map>
#include <memory>
#include <mutex>
#include <optional>

namespace camtune::gentl {

// The few calls and numbers of GenTL 1.6 that CamTune uses.

using Status = std::int32_t;
using Handle = void*;

constexpr Status success = 0;
constexpr Status resourceInUse = -1004;
constexpr Status accessDenied = -1005;
constexpr Status noData = -1008;
constexpr Status timeout = -1011;
constexpr Status aborted = -1012;

constexpr std::int32_t controlAccess = 3;
constexpr std::int32_t exclusiveAccess = 4;
constexpr std::int32_t newBufferEvent = 1;
constexpr std::int32_t stopAtOnce = 1;
constexpr std::int32_t discardAllBuffers = 4;
constexpr std::uint64_t endlessly = ~std::uint64_t{0};
constexpr std::size_t multiPartPayload = 10;
constexpr std::size_t imagePart = 1;
constexpr std::uint64_t bigEndianPixels = 2;

/// Whose numbers a buffer's pixel format is given in.
enum class FormatCodes : std::uint64_t { Unknown = 0, GigEVision = 1, ShortPfnc = 3, Pfnc = 4 };

enum class StreamInfo : std::int32_t { PayloadSize = 7, DefinesPayloadSize = 9, LeastBuffers = 12, Alignment = 13 };
enum class BufferInfo : std::int32_t {
    IsIncomplete = 7,
    SizeFilled = 9,
    Width = 10,
    Height = 11,
    PaddingX = 14,
    FrameId = 16,
    ImageOffset = 18,
    PayloadType = 19,
    PixelFormat = 20,
    FormatCodes = 21,
    DeliveredHeight = 22,
    Endianness = 26,
    TimestampNs = 28
};
enum class PartInfo : std::int32_t {
    Base = 0,
    DataSize = 1,
    DataType = 2,
    PixelFormat = 3,
    FormatCodes = 4,
    Width = 5,
    Height = 6,
    PaddingX = 9
};

struct NewBuffer {
    Handle buffer;
    void* userData;
};

/// A producer's calls, named as in the standard. Only one of each library exists at a time, since it may be
/// initialised only once.
class Producer {
public:
    /// By its path, or by the name of one of installedProducers().
    static Result<std::shared_ptr<Producer>> open(const QString& path);
    Producer() = default;
    Producer(const Producer&) = delete;
    Producer& operator=(const Producer&) = delete;
    ~Producer();

    /// A failure as an error that names the call.
    Result<> check(Status status, const char* call) const;

    QString path;
    Handle system = nullptr;

    Status (*GCInitLib)() = nullptr;
    Status (*GCCloseLib)() = nullptr;
    Status (*GCReadPort)(Handle, std::uint64_t, void*, std::size_t*) = nullptr;
    Status (*GCWritePort)(Handle, std::uint64_t, const void*, std::size_t*) = nullptr;
    Status (*GCRegisterEvent)(Handle, std::int32_t, Handle*) = nullptr;
    Status (*GCUnregisterEvent)(Handle, std::int32_t) = nullptr;
    Status (*EventGetData)(Handle, void*, std::size_t*, std::uint64_t) = nullptr;
    Status (*TLOpen)(Handle*) = nullptr;
    Status (*TLClose)(Handle) = nullptr;
    Status (*TLUpdateInterfaceList)(Handle, std::uint8_t*, std::uint64_t) = nullptr;
    Status (*TLGetNumInterfaces)(Handle, std::uint32_t*) = nullptr;
    Status (*TLGetInterfaceID)(Handle, std::uint32_t, char*, std::size_t*) = nullptr;
    Status (*TLOpenInterface)(Handle, const char*, Handle*) = nullptr;
    Status (*IFClose)(Handle) = nullptr;
    Status (*IFUpdateDeviceList)(Handle, std::uint8_t*, std::uint64_t) = nullptr;
    Status (*IFGetNumDevices)(Handle, std::uint32_t*) = nullptr;
    Status (*IFGetDeviceID)(Handle, std::uint32_t, char*, std::size_t*) = nullptr;
    Status (*IFOpenDevice)(Handle, const char*, std::int32_t, Handle*) = nullptr;
    Status (*DevClose)(Handle) = nullptr;
    Status (*DevGetPort)(Handle, Handle*) = nullptr;
    Status (*DevGetDataStreamID)(Handle, std::uint32_t, char*, std::size_t*) = nullptr;
    Status (*DevOpenDataStream)(Handle, const char*, Handle*) = nullptr;
    Status (*DSClose)(Handle) = nullptr;
    Status (*DSAnnounceBuffer)(Handle, void*, std::size_t, void*, Handle*) = nullptr;
    Status (*DSRevokeBuffer)(Handle, Handle, void**, void**) = nullptr;
    Status (*DSQueueBuffer)(Handle, Handle) = nullptr;
    Status (*DSFlushQueue)(Handle, std::int32_t) = nullptr;
    Status (*DSStartAcquisition)(Handle, std::int32_t, std::uint64_t) = nullptr;
    Status (*DSStopAcquisition)(Handle, std::int32_t) = nullptr;

    // A producer may lack these.
    Status (*GCGetLastError)(Status*, char*, std::size_t*) = nullptr;
    Status (*GCGetPortURL)(Handle, char*, std::size_t*) = nullptr;
    Status (*GCGetPortURLInfo)(Handle, std::uint32_t, std::int32_t, std::int32_t*, void*, std::size_t*) = nullptr;
    Status (*DSGetInfo)(Handle, StreamInfo, std::int32_t*, void*, std::size_t*) = nullptr;
    Status (*DSGetBufferInfo)(Handle, Handle, BufferInfo, std::int32_t*, void*, std::size_t*) = nullptr;
    Status (*DSGetNumBufferParts)(Handle, Handle, std::uint32_t*) = nullptr;
    Status (*DSGetBufferPartInfo)(Handle, Handle, std::uint32_t, PartInfo, std::int32_t*, void*,
                                  std::size_t*) = nullptr;

    /// A producer opens each interface only once, so its devices share that. It closes with the last of them.
    Result<std::shared_ptr<void>> openInterface(const QByteArray& id);

    /// Held while devices are listed, opened or closed. Each camera does that on a thread of its own.
    std::recursive_mutex listMutex;

private:
    bool resolveCalls(const VendorLibrary& library);

    std::map<QByteArray, std::weak_ptr<void>> interfaces_;

    bool initialised_ = false;
};

/// Those on GENICAM_GENTL64_PATH, and the simulator's.
QStringList installedProducers();

/// The answer to an info query, as a number. Nothing if the call is missing or fails, as any may.
template <class Call, class... Arguments>
std::optional<std::uint64_t> query(Call* call, Arguments... arguments) {
    std::int32_t type = 0;
    std::uint64_t value = 0; // Shorter answers fill its low end.
    std::size_t size = sizeof value;
    return call && call(arguments..., &type, &value, &size) == success ? std::optional(value) : std::nullopt;
}

/// The text that a call writes into its last two arguments. Empty if the call is missing or fails.
template <class Call, class... Arguments>
QByteArray queryText(Call* call, Arguments... arguments) {
    std::array<char, 2048> text{};
    std::size_t size = text.size() - 1;
    return call && call(arguments..., text.data(), &size) == success ? QByteArray(text.data()) : QByteArray();
}

} // namespace camtune::gentl
