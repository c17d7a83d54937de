#pragma once

#include <cstdint>
#include <span>
#include <vector>

/// The loops over a row that decide the live view's speed. Each picks the best instruction set at run time.
/// None reads or writes beyond its spans.
namespace camtune::kernels {

/// 0xFFRRGGBB.
using Pixel = std::uint32_t;

void widenBytes(const std::uint8_t* bytes, std::span<std::uint16_t> samples);
/// `bytes` are little-endian words, and need not be aligned.
void clampWords(const std::uint8_t* bytes, std::uint16_t top, std::span<std::uint16_t> samples);
/// Two samples from every three bytes, so there is an even number of them. The first is as in Mono12Packed and
/// Mono10Packed, and the second as in Mono12p.
void unpackGigE(const std::uint8_t* bytes, int depth, std::span<std::uint16_t> samples);
void unpackTwelveBits(const std::uint8_t* bytes, std::span<std::uint16_t> samples);
/// bytes = samples >> shift.
void narrowToBytes(std::span<const std::uint16_t> samples, int shift, std::uint8_t* bytes);
/// The same, as little-endian words that need not be aligned.
void shiftWords(std::span<const std::uint16_t> samples, int shift, std::uint8_t* bytes);

void fill(std::uint16_t value, std::span<std::uint16_t> samples);
/// samples = table[samples].
void lookUp(const std::uint16_t* table, std::span<std::uint16_t> samples);
/// sums += (samples << shift) * weight / 65536, saturating.
void accumulate(std::span<const std::uint16_t> samples, int shift, std::uint16_t weight, std::span<std::uint16_t> sums);

// From full-scale 16-bit samples to pixels.
void greyPixels(std::span<const std::uint16_t> samples, std::span<Pixel> pixels);
/// One pixel from each pair.
void greyPixelsHalved(std::span<const std::uint16_t> samples, std::span<Pixel> pixels);
/// One pixel from each 2x2 cell. `redFirst` tells whether red is in the even columns.
void bayerCellPixels(std::span<const std::uint16_t> redRow, std::span<const std::uint16_t> blueRow, bool redFirst,
                     std::span<Pixel> pixels);
void colourPixels(std::span<const std::uint16_t> samples, bool redFirst, std::span<Pixel> pixels);

/// Output pixel i is the sum over the taps t of input[first[i] + t] * weights[t * outputs + i] / 256.
struct RowFilter {
    std::size_t taps = 0;
    std::vector<std::int32_t> first;
    std::vector<std::uint32_t> weights;

    /// Every output averages the area of the input that it covers.
    static RowFilter area(std::size_t inputs, std::size_t outputs);
};

void filterRow(std::span<const Pixel> input, const RowFilter& filter, std::span<Pixel> output);

} // namespace camtune::kernels
