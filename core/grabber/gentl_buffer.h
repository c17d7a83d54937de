#pragma once

#include "core/grabber/gentl_api.h"

#include <span>
#include <vector>

namespace camtune::gentl {

/// Where an image lies in a buffer, as far as the producer says.
struct BufferFacts {
    std::span<const std::uint8_t> data;
    std::optional<std::uint64_t> width, height, padding;
    std::optional<std::uint64_t> pfnc; ///< Nothing if the producer gives no code, or one from another list.
    bool bigEndian = false;
};

/// Memory for one frame, and the producer's handle for it. Whoever announces it must revoke it.
class Buffer {
public:
    /// `alignment` is what the producer asks for, or 0.
    Buffer(std::size_t size, std::size_t alignment);

    Result<> announce(const Producer& api, Handle stream);
    Handle handle() const { return handle_; }
    std::optional<std::uint64_t> info(BufferInfo what) const;
    /// Refuses a buffer that holds something else than a picture.
    Result<BufferFacts> facts() const;

private:
    Result<BufferFacts> factsOfImagePart() const;
    /// No size or offset that the producer gives is trusted beyond the buffer.
    std::span<const std::uint8_t> within(std::uint64_t offset, std::uint64_t size) const;

    std::vector<std::uint8_t> memory_;
    std::span<std::uint8_t> aligned_;
    const Producer* api_ = nullptr;
    Handle stream_ = nullptr;
    Handle handle_ = nullptr;
};

} // namespace camtune::gentl
