#pragma once

#include "core/imaging/row_filter.h"

#include <array>
#include <cstdint>
#include <span>

/// The loops over a row that decide the live view's speed. Each picks the best instruction set at run time.
/// None reads or writes beyond its spans.
namespace camtune::kernels {

/// 0xFFRRGGBB.
using Pixel = std::uint32_t;

void widenBytes(const std::uint8_t* bytes, std::span<std::uint16_t> samples);
/// `bytes` are little-endian words, and need not be aligned.
void clampWords(const std::uint8_t* bytes, std::uint16_t top, std::span<std::uint16_t> samples);
std::uint16_t largest(std::span<const std::uint16_t> samples);
/// Two samples from every three bytes, so there is an even number of them. The first is as in Mono12Packed and
/// Mono10Packed, and the second as in Mono12p.
void unpackGigE(const std::uint8_t* bytes, int depth, std::span<std::uint16_t> samples);
void unpackTwelveBits(const std::uint8_t* bytes, std::span<std::uint16_t> samples);
/// bytes = samples >> shift.
void narrowToBytes(std::span<const std::uint16_t> samples, int shift, std::uint8_t* bytes);
/// The same, as little-endian words that need not be aligned.
void shiftWords(std::span<const std::uint16_t> samples, int shift, std::uint8_t* bytes);

/// out = (samples - darks) * gains, as FlatMap has those two, clamped to `depth` bits. `out` may be `samples`.
void flatten(std::span<const std::uint16_t> samples, int depth, const std::uint8_t* darks, int darkShift,
             const std::uint16_t* gains, std::uint16_t* out);
/// samples = table[samples].
void lookUp(const std::uint16_t* table, std::span<std::uint16_t> samples);
/// sums += (samples << shift) * weight / 65536, saturating.
void accumulate(std::span<const std::uint16_t> samples, int shift, std::uint16_t weight, std::span<std::uint16_t> sums);
/// sums = start + (samples << shift) * weight / 65536, saturating.
void startSums(std::span<const std::uint16_t> samples, int shift, std::uint16_t weight, std::uint16_t start,
               std::span<std::uint16_t> sums);
/// accumulate() with the first weight and startSums() with the second, in one pass.
void accumulateAndStart(std::span<const std::uint16_t> samples, int shift, std::array<std::uint16_t, 2> weights,
                        std::uint16_t start, std::span<std::uint16_t> sums, std::span<std::uint16_t> nextSums);

/// A row of bytes for each of red, green and blue.
using Planes = std::array<std::uint8_t*, 3>;

// From full-scale 16-bit samples to planes.
/// One pixel from each 2x2 cell. `redFirst` tells whether red is in the even columns.
void splitBayerCells(std::span<const std::uint16_t> redRow, std::span<const std::uint16_t> blueRow, bool redFirst,
                     const Planes& planes);
/// One pixel from every three samples.
void splitColours(std::span<const std::uint16_t> samples, const Planes& planes);

void joinPlanes(const Planes& planes, std::span<Pixel> pixels);

/// Shrinks the planes as it joins them. Each has `filter.paddedInputs` bytes. For grey all three are the same one.
void filterPlanes(const Planes& planes, const RowFilter& filter, Pixel* pixels);

} // namespace camtune::kernels
