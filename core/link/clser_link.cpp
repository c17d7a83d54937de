#include "core/link/clser_link.h"

#include "core/base/text.h"
#include "core/base/vendor_library.h"

#include <algorithm>
#include <array>
#include <bit>

namespace camtune {
namespace {

/// The standard's numbers have 32 bits, but some libraries declare them unsigned long, which has 64 on Linux. The wider
/// type serves both, as long as its upper half starts as 0 and the low half comes first in memory.
using ClNumber = unsigned long;
static_assert(std::endian::native == std::endian::little || sizeof(ClNumber) == sizeof(std::uint32_t));

constexpr std::int32_t portInUse = -10003;
constexpr std::int32_t timedOut = -10004;
constexpr std::int32_t badIndex = -10005;

/// The bit that stands for a rate. 0 for a rate that the API lacks.
ClNumber maskOf(Baud baud) {
    constexpr std::array rates{9600, 19200, 38400, 57600, 115200};
    const auto* found = std::ranges::find(rates, bitsPerSecond(baud));
    return found == rates.end() ? 0 : 1U << (found - rates.begin());
}

class CameraLinkSerial final : public Link {
public:
    explicit CameraLinkSerial(QString name) : name_(std::move(name)) {}

    ~CameraLinkSerial() override {
        if (open_)
            close_(port_);
    }

    Result<> open(const VendorLibrary& library, unsigned index) {
        std::int32_t (*init)(ClNumber, void**) = nullptr;
        if (!library.resolve(init, "clSerialInit") || !library.resolve(read_, "clSerialRead") ||
            !library.resolve(write_, "clSerialWrite") || !library.resolve(close_, "clSerialClose"))
            return fail(ErrorKind::Link, Text::tr("%1 is not a Camera Link serial library.").arg(library.path()));
        const std::int32_t status = init(index, &port_);
        if (status == portInUse)
            return fail(ErrorKind::Link,
                        Text::tr("The port %1 is in use. Close the other program that has it open.").arg(name_));
        if (status == badIndex)
            return fail(
                ErrorKind::Link,
                Text::tr("%1 has no port #%2. Ports count from 0.").arg(library.path(), QString::number(index)));
        if (status != 0)
            return failed(status);
        open_ = true;

        library.resolve(available_, "clGetNumBytesAvail");
        Query* supportedRates = nullptr;
        if (library.resolve(setRate_, "clSetBaudRate") &&
            (!library.resolve(supportedRates, "clGetSupportedBaudRates") || supportedRates(port_, &rates_) != 0))
            rates_ = maskOf(Baud{9600});
        return {};
    }

    Result<> write(ByteView bytes) override {
        constexpr ClNumber patienceMs = 1000;
        for (std::vector<char> rest(bytes.begin(), bytes.end()); !rest.empty();) {
            auto count = static_cast<ClNumber>(rest.size());
            if (const std::int32_t status = write_(port_, rest.data(), &count, patienceMs); status != 0 || count == 0)
                return failed(status);
            rest.erase(rest.begin(),
                       rest.begin() + static_cast<std::ptrdiff_t>(std::min<std::size_t>(count, rest.size())));
        }
        return {};
    }

    Result<Bytes> read(Duration timeout) override {
        // A read is all or nothing, so it asks for what is known to be there, or else for one byte.
        ClNumber count = 0;
        const bool counted = available_ != nullptr && available_(port_, &count) == 0;
        if (counted && count == 0 && timeout <= 0ms)
            return Bytes();
        std::array<char, 256> buffer{};
        const ClNumber asked = count = std::clamp<ClNumber>(counted ? count : 1, 1, buffer.size());
        // Some libraries take a time-out of 0 for no limit.
        const std::int32_t status = read_(port_, buffer.data(), &count, std::max(1, wholeMilliseconds(timeout)));
        if (status == timedOut)
            return Bytes();
        if (status != 0)
            return failed(status);
        return Bytes(buffer.begin(), buffer.begin() + static_cast<std::ptrdiff_t>(std::min(count, asked)));
    }

    bool supports(Baud baud) const override { return (rates_ & maskOf(baud)) != 0; }

    Result<> setBaud(Baud baud) override {
        if (setRate_ == nullptr && baud == Baud{9600})
            return {};
        if (setRate_ == nullptr || maskOf(baud) == 0 || setRate_(port_, maskOf(baud)) != 0)
            return fail(ErrorKind::Link, Text::tr("The grabber's port %1 cannot be set to %2 baud.")
                                             .arg(name_, QString::number(bitsPerSecond(baud))));
        return {};
    }

private:
    using Transfer = std::int32_t(void*, char*, ClNumber*, ClNumber);
    using Query = std::int32_t(void*, ClNumber*);

    tl::unexpected<Error> failed(std::int32_t status) const {
        return fail(ErrorKind::Link,
                    Text::tr("The grabber's port %1 failed with the code %2. Check the grabber and its driver.")
                        .arg(name_, QString::number(status)));
    }

    QString name_;
    void* port_ = nullptr;
    bool open_ = false;
    ClNumber rates_ = maskOf(Baud{9600});
    Transfer* read_ = nullptr;
    Transfer* write_ = nullptr;
    void (*close_)(void*) = nullptr;
    // The oldest libraries lack these.
    Query* available_ = nullptr;
    std::int32_t (*setRate_)(void*, ClNumber) = nullptr;
};

} // namespace

QStringList cameraLinkLibraries() {
    return librariesIn(placesInVariable("CLSERIALPATH") + platform::cameraLinkFolders(),
                       {"libclser*.so", "clser*.dll"});
}

Result<std::unique_ptr<Link>> openCameraLinkSerial(const QString& address) {
    LET_OR_RETURN(parsed, LibraryAddress::parse(address));
    LET_OR_RETURN(library, VendorLibrary::load(parsed.path, cameraLinkLibraries(), ErrorKind::Link));
    auto link = std::make_unique<CameraLinkSerial>(address);
    RETURN_ON_ERROR(link->open(library, parsed.index));
    return link;
}

} // namespace camtune
