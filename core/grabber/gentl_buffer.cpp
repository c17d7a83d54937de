#include "core/grabber/gentl_buffer.h"

#include "core/imaging/pixel_format.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace camtune::gentl {
namespace {

/// By their payload type.
const std::map<std::uint64_t, const char*> otherPayloads{{3, "File"},  {5, "JPEG"},       {6, "JPEG 2000"},
                                                         {7, "H.264"}, {8, "Chunk Only"}, {11, "GenDC"}};

std::optional<std::uint64_t> pfncOf(std::optional<std::uint64_t> code, std::optional<std::uint64_t> codes) {
    if (code.value_or(0) == 0)
        return std::nullopt;
    switch (static_cast<FormatCodes>(codes.value_or(0))) {
    case FormatCodes::ShortPfnc:
        for (const PixelFormat& format : PixelFormat::all())
            if ((format.pfnc() & 0xFFFF) == code)
                return format.pfnc();
        return code;
    case FormatCodes::Unknown:
    case FormatCodes::GigEVision:
    case FormatCodes::Pfnc: return code;
    }
    return std::nullopt;
}

} // namespace

Buffer::Buffer(std::size_t size, std::size_t alignment) {
    // A producer may ask for no alignment and still write whole aligned vectors, so a page is the least, and the last
    // vector has room beyond the end.
    constexpr std::size_t page = 4096;
    const std::size_t unit = std::lcm(page, alignment == 0 || alignment > 1 << 24 ? 1 : alignment);
    memory_.resize(unit + size + page);
    aligned_ = std::span(memory_).subspan(unit - reinterpret_cast<std::uintptr_t>(memory_.data()) % unit, size);
}

Result<> Buffer::announce(const Producer& api, Handle stream) {
    api_ = &api;
    stream_ = stream;
    return api.check(api.DSAnnounceBuffer(stream, aligned_.data(), aligned_.size(), nullptr, &handle_),
                     "DSAnnounceBuffer");
}

std::optional<std::uint64_t> Buffer::info(BufferInfo what) const {
    return query(api_->DSGetBufferInfo, stream_, handle_, what);
}

std::span<const std::uint8_t> Buffer::within(std::uint64_t offset, std::uint64_t size) const {
    const std::span rest = aligned_.subspan(std::min<std::uint64_t>(offset, aligned_.size()));
    return rest.first(std::min<std::uint64_t>(size, rest.size()));
}

Result<BufferFacts> Buffer::factsOfImagePart() const {
    std::uint32_t parts = 0;
    if (api_->DSGetNumBufferParts)
        api_->DSGetNumBufferParts(stream_, handle_, &parts);
    for (std::uint32_t part = 0; part < std::min(parts, 256U); ++part) {
        const auto told = [&](PartInfo what) { return query(api_->DSGetBufferPartInfo, stream_, handle_, part, what); };
        if (const auto base = told(PartInfo::Base); base && told(PartInfo::DataType) == imagePart)
            return BufferFacts{within(*base - reinterpret_cast<std::uintptr_t>(aligned_.data()),
                                      told(PartInfo::DataSize).value_or(UINT64_MAX)),
                               told(PartInfo::Width), told(PartInfo::Height), told(PartInfo::PaddingX),
                               pfncOf(told(PartInfo::PixelFormat), told(PartInfo::FormatCodes))};
    }
    return unreadablePayload("Multi-part");
}

Result<BufferFacts> Buffer::facts() const {
    const std::uint64_t payload = info(BufferInfo::PayloadType).value_or(0);
    if (payload == multiPartPayload)
        return factsOfImagePart();
    if (otherPayloads.contains(payload))
        return unreadablePayload(otherPayloads.at(payload));
    const std::uint64_t offset = info(BufferInfo::ImageOffset).value_or(0);
    const std::uint64_t filled = info(BufferInfo::SizeFilled).value_or(0);
    const auto delivered = info(BufferInfo::DeliveredHeight);
    return BufferFacts{within(offset, filled == 0 ? UINT64_MAX : filled - std::min(offset, filled)),
                       info(BufferInfo::Width),
                       delivered > 0U ? delivered : info(BufferInfo::Height),
                       info(BufferInfo::PaddingX),
                       pfncOf(info(BufferInfo::PixelFormat), info(BufferInfo::FormatCodes)),
                       info(BufferInfo::Endianness) == bigEndianPixels};
}

} // namespace camtune::gentl
