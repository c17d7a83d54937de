#pragma once

#include "core/base/timing.h"
#include "core/imaging/pixel_format.h"

#include <QSize>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace camtune {

using Sample = std::uint16_t;

constexpr int longestFrameSide = 65535;
constexpr std::int64_t mostFramePixels = std::int64_t{1} << 28;

struct FrameLayout {
    QSize size;
    PixelFormat format;
    /// Bytes from row to row. With 0 the rows follow with no gap, so a packed one can start in mid-byte.
    std::size_t stride = 0;

    bool operator==(const FrameLayout&) const = default;

    /// Refuses an absurd size, or a stride too short for a row.
    Result<> validate() const;
    std::size_t rowBytes() const;
    std::size_t bytes() const;
    std::size_t samplesPerRow() const { return static_cast<std::size_t>(size.width()) * format.samplesPerPixel(); }
};

struct Provenance;

/// What a camera has sent along with a picture.
struct FrameFacts {
    std::optional<std::chrono::nanoseconds> timestamp; ///< By its own clock, which may start anywhere.
    std::map<QString, QString> chunks;                 ///< Numbers and names, by the name of their feature.
};

/// A picture as its source delivered it.
struct Frame {
    FrameLayout layout;
    std::vector<std::uint8_t> data;
    std::uint64_t number = 0; ///< A gap in the numbers is a lost frame.
    TimePoint time;
    FrameFacts facts{};
    std::shared_ptr<const Provenance> recorded{}; ///< Only in a frame from a snapshot.

    /// Keeps the memory that it has.
    void reshape(const FrameLayout& newLayout);

    int width() const { return layout.size.width(); }
    int height() const { return layout.size.height(); }
    const PixelFormat& format() const { return layout.format; }

    /// Not for a packed frame without a stride.
    const std::uint8_t* row(int y) const { return data.data() + rowOffset(y); }
    std::uint8_t* row(int y) { return data.data() + rowOffset(y); }

    /// Unpacks as many samples as fit, from pixel `x` on. Stray bits above the depth give the top code.
    void readRow(int y, int x, std::span<Sample> samples) const;
    /// One value, or red, green and blue.
    std::vector<Sample> pixel(int x, int y) const;

private:
    std::size_t rowOffset(int y) const { return y * (layout.stride != 0 ? layout.stride : layout.rowBytes()); }
};

using FramePtr = std::shared_ptr<const Frame>;

} // namespace camtune
