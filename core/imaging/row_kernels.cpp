#include "core/imaging/row_kernels.h"

#include <algorithm>
#include <array>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/imaging/row_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace camtune::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using std::size_t;
using std::uint16_t;
using std::uint32_t;
using std::uint8_t;

/// Runs `step(tag, index)` over whole vectors, then over what is left one lane at a time.
template <class Lane, class Step>
HWY_INLINE void overLanes(size_t count, const Step& step) {
    const hn::ScalableTag<Lane> full;
    size_t i = 0;
    for (; i + hn::Lanes(full) <= count; i += hn::Lanes(full))
        step(full, i);
    for (; i < count; ++i)
        step(hn::CappedTag<Lane, 1>(), i);
}

void widenBytes(const uint8_t* bytes, uint16_t* samples, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        hn::StoreU(hn::PromoteTo(d, hn::LoadU(hn::Rebind<uint8_t, decltype(d)>(), bytes + i)), d, samples + i);
    });
}

void clampWords(const uint8_t* bytes, uint16_t top, uint16_t* samples, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto words = hn::LoadU(d, reinterpret_cast<const uint16_t*>(bytes + 2 * i));
        hn::StoreU(hn::Min(words, hn::Set(d, top)), d, samples + i);
    });
}

void flatten(const uint16_t* samples, int depth, const uint8_t* darks, int darkShift, const uint16_t* gains,
             uint16_t* out, size_t count) {
    constexpr int gainBits = 13;
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto dark =
            hn::ShiftLeftSame(hn::PromoteTo(d, hn::LoadU(hn::Rebind<uint8_t, decltype(d)>(), darks + i)), darkShift);
        const auto signal = hn::SaturatedSub(hn::ShiftLeftSame(hn::LoadU(d, samples + i), 16 - depth), dark);
        const auto level = hn::Min(hn::MulHigh(signal, hn::LoadU(d, gains + i)), hn::Set(d, (1 << gainBits) - 1));
        hn::StoreU(hn::ShiftRightSame(hn::ShiftLeft<16 - gainBits>(level), 16 - depth), d, out + i);
    });
}

uint16_t largest(const uint16_t* samples, size_t count) {
    const hn::ScalableTag<uint16_t> d;
    const size_t lanes = hn::Lanes(d);
    auto most = hn::Zero(d);
    size_t i = 0;
    for (; i + 2 * lanes <= count; i += 2 * lanes)
        most = hn::Max(most, hn::Max(hn::LoadU(d, samples + i), hn::LoadU(d, samples + i + lanes)));
    HWY_ALIGN uint16_t byLane[hn::MaxLanes(d)]; // NOLINT(modernize-avoid-c-arrays): it must be aligned.
    hn::Store(most, d, byLane);
    uint16_t result = *std::max_element(byLane, byLane + lanes);
    for (; i < count; ++i)
        result = std::max(result, samples[i]);
    return result;
}

/// `join(tag, first, middle, last)` gives the two samples of each group of three bytes.
template <class Join>
HWY_INLINE void unpackGroups(const uint8_t* bytes, uint16_t* samples, size_t groups, const Join& join) {
    overLanes<uint16_t>(groups, [=](auto d, size_t i) HWY_ATTR {
        const hn::Rebind<uint8_t, decltype(d)> narrow;
        auto first = hn::Zero(narrow);
        auto middle = first;
        auto last = first;
        hn::LoadInterleaved3(narrow, bytes + 3 * i, first, middle, last);
        const auto pair = join(d, hn::PromoteTo(d, first), hn::PromoteTo(d, middle), hn::PromoteTo(d, last));
        hn::StoreInterleaved2(pair[0], pair[1], d, samples + 2 * i);
    });
}

void unpackGigE(const uint8_t* bytes, int lowBits, uint16_t* samples, size_t groups) {
    unpackGroups(bytes, samples, groups, [lowBits](auto d, auto first, auto middle, auto last) HWY_ATTR {
        const auto low = hn::Set(d, static_cast<uint16_t>((1 << lowBits) - 1));
        return std::array{hn::Or(hn::ShiftLeftSame(first, lowBits), hn::And(middle, low)),
                          hn::Or(hn::ShiftLeftSame(last, lowBits), hn::And(hn::ShiftRight<4>(middle), low))};
    });
}

void unpackTwelveBits(const uint8_t* bytes, uint16_t* samples, size_t groups) {
    unpackGroups(bytes, samples, groups, [](auto d, auto first, auto middle, auto last) HWY_ATTR {
        return std::array{hn::Or(first, hn::ShiftLeft<8>(hn::And(middle, hn::Set(d, uint16_t{0x0F})))),
                          hn::Or(hn::ShiftLeft<4>(last), hn::ShiftRight<4>(middle))};
    });
}

void narrowToBytes(const uint16_t* samples, int shift, uint8_t* bytes, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const hn::Rebind<uint8_t, decltype(d)> narrow;
        const auto shifted =
            hn::BitCast(hn::RebindToSigned<decltype(d)>(), hn::ShiftRightSame(hn::LoadU(d, samples + i), shift));
        hn::StoreU(hn::DemoteTo(narrow, shifted), narrow, bytes + i);
    });
}

void shiftWords(const uint16_t* samples, int shift, uint8_t* bytes, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto words = hn::ShiftRightSame(hn::LoadU(d, samples + i), shift);
        hn::StoreU(words, d, reinterpret_cast<uint16_t*>(bytes + 2 * i));
    });
}

void accumulate(const uint16_t* samples, int shift, uint16_t weight, uint16_t* sums, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto share = hn::MulHigh(hn::ShiftLeftSame(hn::LoadU(d, samples + i), shift), hn::Set(d, weight));
        hn::StoreU(hn::SaturatedAdd(hn::LoadU(d, sums + i), share), d, sums + i);
    });
}

void startSums(const uint16_t* samples, int shift, uint16_t weight, uint16_t start, uint16_t* sums, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto share = hn::MulHigh(hn::ShiftLeftSame(hn::LoadU(d, samples + i), shift), hn::Set(d, weight));
        hn::StoreU(hn::SaturatedAdd(hn::Set(d, start), share), d, sums + i);
    });
}

void accumulateAndStart(const uint16_t* samples, int shift, std::array<uint16_t, 2> weights, uint16_t start,
                        uint16_t* sums, uint16_t* nextSums, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto full = hn::ShiftLeftSame(hn::LoadU(d, samples + i), shift);
        hn::StoreU(hn::SaturatedAdd(hn::LoadU(d, sums + i), hn::MulHigh(full, hn::Set(d, weights[0]))), d, sums + i);
        hn::StoreU(hn::SaturatedAdd(hn::Set(d, start), hn::MulHigh(full, hn::Set(d, weights[1]))), d, nextSums + i);
    });
}

template <class D, class V>
HWY_INLINE void storeHighBytes(D /*d*/, V words, uint8_t* bytes) {
    const hn::Rebind<uint8_t, D> narrow;
    hn::StoreU(hn::DemoteTo(narrow, hn::BitCast(hn::RebindToSigned<D>(), hn::ShiftRight<8>(words))), narrow, bytes);
}

void splitBayerCells(const uint16_t* redRow, const uint16_t* blueRow, bool redFirst, Planes planes, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        auto redEven = hn::Zero(d);
        auto redOdd = redEven;
        auto blueEven = redEven;
        auto blueOdd = redEven;
        hn::LoadInterleaved2(d, redRow + 2 * i, redEven, redOdd);
        hn::LoadInterleaved2(d, blueRow + 2 * i, blueEven, blueOdd);
        storeHighBytes(d, redFirst ? redEven : redOdd, planes[0] + i);
        storeHighBytes(d, redFirst ? hn::AverageRound(redOdd, blueEven) : hn::AverageRound(redEven, blueOdd),
                       planes[1] + i);
        storeHighBytes(d, redFirst ? blueOdd : blueEven, planes[2] + i);
    });
}

void splitColours(const uint16_t* samples, Planes planes, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        auto first = hn::Zero(d);
        auto second = first;
        auto third = first;
        hn::LoadInterleaved3(d, samples + 3 * i, first, second, third);
        storeHighBytes(d, first, planes[0] + i);
        storeHighBytes(d, second, planes[1] + i);
        storeHighBytes(d, third, planes[2] + i);
    });
}

void joinPlanes(Planes planes, Pixel* pixels, size_t count) {
    overLanes<uint32_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto load = [d, i](const uint8_t* plane) HWY_ATTR {
            return hn::PromoteTo(d, hn::LoadU(hn::Rebind<uint8_t, decltype(d)>(), plane + i));
        };
        hn::StoreU(hn::Or(hn::Or(hn::Set(d, 0xFF000000U), hn::ShiftLeft<16>(load(planes[0]))),
                          hn::Or(hn::ShiftLeft<8>(load(planes[1])), load(planes[2]))),
                   d, pixels + i);
    });
}

/// A filter's tables, from one block on.
struct FilterBlock {
    const uint32_t* first;
    const uint8_t* picks;
    const uint16_t* weights;
    size_t taps;
    size_t loads;

    FilterBlock after(size_t blocks) const {
        return {first + blocks, picks + blocks * RowFilter::loadSize * loads,
                weights + blocks * RowFilter::block * taps, taps, loads};
    }
};

/// Bytes can be shuffled quickly only within 128 bits, which hold one block. A wider vector takes two side by side.
constexpr size_t blocksAtOnce = HWY_ARCH_X86 && HWY_MAX_BYTES >= 32 && HWY_TARGET <= HWY_AVX2 ? 2 : 1;

#if HWY_TARGET == HWY_SCALAR
HWY_INLINE Pixel filterLane(const uint8_t* plane, const FilterBlock& block, size_t lane) {
    size_t at = 0;
    while (block.picks[at + 2 * lane] == RowFilter::nothing)
        at += RowFilter::loadSize;
    Pixel sum = 128;
    for (size_t tap = 0; tap < block.taps; ++tap)
        sum += Pixel{plane[*block.first + at + block.picks[at + 2 * lane] + tap]} *
               block.weights[tap * RowFilter::block + lane];
    return sum >> 8;
}

template <bool grey, size_t blocks>
HWY_INLINE void filterBlock(const Planes& planes, const FilterBlock& block, Pixel* pixels) {
    for (size_t lane = 0; lane < RowFilter::block; ++lane)
        pixels[lane] = 0xFF000000U | filterLane(planes[0], block, lane) << 16 |
                       filterLane(planes[1], block, lane) << 8 | filterLane(planes[2], block, lane);
}
#else
/// Takes 128 bits for each block that the vector holds.
template <class D>
HWY_INLINE auto loadBlocks(D d, const hn::TFromD<D>* first, const hn::TFromD<D>* second) {
    if constexpr (hn::MaxLanes(D()) * sizeof(hn::TFromD<D>) == RowFilter::loadSize)
        return hn::LoadU(d, first);
    else
        return hn::Combine(d, hn::LoadU(hn::Half<D>(), second), hn::LoadU(hn::Half<D>(), first));
}

/// The results are in the high bytes.
template <class Words>
HWY_INLINE auto filterLanes(Words words, const uint8_t* plane, const FilterBlock& block, const FilterBlock& last) {
    const hn::Repartition<uint8_t, Words> bytes;
    auto sum = hn::Set(words, 128);
#pragma GCC unroll 4
    for (size_t tap = 0; tap < block.taps; ++tap) {
        auto picked = hn::Zero(bytes);
#pragma GCC unroll 2
        for (size_t at = 0; at < RowFilter::loadSize * block.loads; at += RowFilter::loadSize)
            picked = hn::Or(picked, hn::TableLookupBytesOr0(loadBlocks(bytes, plane + *block.first + at + tap,
                                                                       plane + *last.first + at + tap),
                                                            loadBlocks(bytes, block.picks + at, last.picks + at)));
        const size_t row = tap * RowFilter::block;
        sum = hn::Add(sum,
                      hn::Mul(hn::BitCast(words, picked), loadBlocks(words, block.weights + row, last.weights + row)));
    }
    return sum;
}

template <bool grey, size_t blocks>
HWY_INLINE void filterBlock(const Planes& planes, const FilterBlock& block, Pixel* pixels) {
    const hn::FixedTag<uint16_t, blocks * RowFilter::block> words;
    const FilterBlock last = block.after(blocks - 1);
    const auto highByte = hn::Set(words, 0xFF00);
    const auto red = filterLanes(words, planes[0], block, last);
    const auto green = grey ? red : filterLanes(words, planes[1], block, last);
    const auto blue = grey ? red : filterLanes(words, planes[2], block, last);
    hn::StoreInterleaved2(hn::Or(hn::And(green, highByte), hn::ShiftRight<8>(blue)),
                          hn::Or(highByte, hn::ShiftRight<8>(red)), words, reinterpret_cast<uint16_t*>(pixels));
}
#endif

/// With `taps` and `loads` other than 0 the compiler unrolls the inner loops.
template <bool grey, size_t taps, size_t loads>
HWY_INLINE void filterBlocks(Planes planes, const RowFilter& filter, Pixel* pixels) {
    FilterBlock block{filter.firsts.data(), filter.picks.data(), filter.weights.data(), taps != 0 ? taps : filter.taps,
                      loads != 0 ? loads : filter.loads};
    const size_t outputs = filter.outputs;
    size_t done = 0;
    for (constexpr size_t step = blocksAtOnce * RowFilter::block; done + step <= outputs;
         done += step, block = block.after(blocksAtOnce))
        filterBlock<grey, blocksAtOnce>(planes, block, pixels + done);
    for (std::array<Pixel, RowFilter::block> rest{}; done < outputs; done += rest.size(), block = block.after(1)) {
        filterBlock<grey, 1>(planes, block, rest.data());
        std::copy_n(rest.begin(), std::min(rest.size(), outputs - done), pixels + done);
    }
}

template <bool grey>
HWY_INLINE void filterByShape(const Planes& planes, const RowFilter& filter, Pixel* pixels) {
    if (filter.loads == 1 && filter.taps == 2)
        filterBlocks<grey, 2, 1>(planes, filter, pixels);
    else if (filter.loads == 1 && filter.taps == 3)
        filterBlocks<grey, 3, 1>(planes, filter, pixels);
    else if (filter.loads == 2 && filter.taps == 4)
        filterBlocks<grey, 4, 2>(planes, filter, pixels);
    else
        filterBlocks<grey, 0, 0>(planes, filter, pixels);
}

void filterPlanes(const Planes& planes, const RowFilter& filter, Pixel* pixels) {
    if (planes[0] == planes[1])
        filterByShape<true>(planes, filter, pixels);
    else
        filterByShape<false>(planes, filter, pixels);
}

} // namespace camtune::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace camtune::kernels {

HWY_EXPORT(widenBytes);
HWY_EXPORT(clampWords);
HWY_EXPORT(largest);
HWY_EXPORT(flatten);
HWY_EXPORT(unpackGigE);
HWY_EXPORT(unpackTwelveBits);
HWY_EXPORT(narrowToBytes);
HWY_EXPORT(shiftWords);
HWY_EXPORT(accumulate);
HWY_EXPORT(startSums);
HWY_EXPORT(accumulateAndStart);
HWY_EXPORT(splitBayerCells);
HWY_EXPORT(splitColours);
HWY_EXPORT(joinPlanes);
HWY_EXPORT(filterPlanes);

void widenBytes(const std::uint8_t* bytes, std::span<std::uint16_t> samples) {
    HWY_DYNAMIC_DISPATCH(widenBytes)(bytes, samples.data(), samples.size());
}

void clampWords(const std::uint8_t* bytes, std::uint16_t top, std::span<std::uint16_t> samples) {
    HWY_DYNAMIC_DISPATCH(clampWords)(bytes, top, samples.data(), samples.size());
}

std::uint16_t largest(std::span<const std::uint16_t> samples) {
    return HWY_DYNAMIC_DISPATCH(largest)(samples.data(), samples.size());
}

void flatten(std::span<const std::uint16_t> samples, int depth, const std::uint8_t* darks, int darkShift,
             const std::uint16_t* gains, std::uint16_t* out) {
    HWY_DYNAMIC_DISPATCH(flatten)(samples.data(), depth, darks, darkShift, gains, out, samples.size());
}

void unpackGigE(const std::uint8_t* bytes, int depth, std::span<std::uint16_t> samples) {
    HWY_DYNAMIC_DISPATCH(unpackGigE)(bytes, depth - 8, samples.data(), samples.size() / 2);
}

void unpackTwelveBits(const std::uint8_t* bytes, std::span<std::uint16_t> samples) {
    HWY_DYNAMIC_DISPATCH(unpackTwelveBits)(bytes, samples.data(), samples.size() / 2);
}

void narrowToBytes(std::span<const std::uint16_t> samples, int shift, std::uint8_t* bytes) {
    HWY_DYNAMIC_DISPATCH(narrowToBytes)(samples.data(), shift, bytes, samples.size());
}

void shiftWords(std::span<const std::uint16_t> samples, int shift, std::uint8_t* bytes) {
    HWY_DYNAMIC_DISPATCH(shiftWords)(samples.data(), shift, bytes, samples.size());
}

void lookUp(const std::uint16_t* table, std::span<std::uint16_t> samples) {
    // No instruction set gathers 16-bit values, and four to a word beats widening them.
    std::size_t i = 0;
    for (; i + 4 <= samples.size(); i += 4) {
        std::uint64_t four = 0;
        std::memcpy(&four, &samples[i], sizeof four);
        four = table[four & 0xFFFF] | std::uint64_t{table[four >> 16 & 0xFFFF]} << 16 |
               std::uint64_t{table[four >> 32 & 0xFFFF]} << 32 | std::uint64_t{table[four >> 48]} << 48;
        std::memcpy(&samples[i], &four, sizeof four);
    }
    for (; i < samples.size(); ++i)
        samples[i] = table[samples[i]];
}

void accumulate(std::span<const std::uint16_t> samples, int shift, std::uint16_t weight,
                std::span<std::uint16_t> sums) {
    HWY_DYNAMIC_DISPATCH(accumulate)(samples.data(), shift, weight, sums.data(), sums.size());
}

void startSums(std::span<const std::uint16_t> samples, int shift, std::uint16_t weight, std::uint16_t start,
               std::span<std::uint16_t> sums) {
    HWY_DYNAMIC_DISPATCH(startSums)(samples.data(), shift, weight, start, sums.data(), sums.size());
}

void accumulateAndStart(std::span<const std::uint16_t> samples, int shift, std::array<std::uint16_t, 2> weights,
                        std::uint16_t start, std::span<std::uint16_t> sums, std::span<std::uint16_t> nextSums) {
    const auto kernel = HWY_DYNAMIC_DISPATCH(accumulateAndStart);
    kernel(samples.data(), shift, weights, start, sums.data(), nextSums.data(), sums.size());
}

void splitBayerCells(std::span<const std::uint16_t> redRow, std::span<const std::uint16_t> blueRow, bool redFirst,
                     const Planes& planes) {
    HWY_DYNAMIC_DISPATCH(splitBayerCells)(redRow.data(), blueRow.data(), redFirst, planes, redRow.size() / 2);
}

void splitColours(std::span<const std::uint16_t> samples, const Planes& planes) {
    HWY_DYNAMIC_DISPATCH(splitColours)(samples.data(), planes, samples.size() / 3);
}

void joinPlanes(const Planes& planes, std::span<Pixel> pixels) {
    HWY_DYNAMIC_DISPATCH(joinPlanes)(planes, pixels.data(), pixels.size());
}

void filterPlanes(const Planes& planes, const RowFilter& filter, Pixel* pixels) {
    HWY_DYNAMIC_DISPATCH(filterPlanes)(planes, filter, pixels);
}

} // namespace camtune::kernels
#endif
