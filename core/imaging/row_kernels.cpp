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

template <class D, class V>
HWY_INLINE V pixelOf(D d, V red, V green, V blue) {
    return hn::Or(hn::Or(hn::Set(d, 0xFF000000U), hn::ShiftLeft<16>(red)), hn::Or(hn::ShiftLeft<8>(green), blue));
}

/// Two neighbouring samples in each lane.
template <class D>
HWY_INLINE auto loadPairs(D d, const uint16_t* samples) {
    return hn::LoadU(d, reinterpret_cast<const uint32_t*>(samples));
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

void fill(uint16_t value, uint16_t* samples, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR { hn::StoreU(hn::Set(d, value), d, samples + i); });
}

void accumulate(const uint16_t* samples, int shift, uint16_t weight, uint16_t* sums, size_t count) {
    overLanes<uint16_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto share = hn::MulHigh(hn::ShiftLeftSame(hn::LoadU(d, samples + i), shift), hn::Set(d, weight));
        hn::StoreU(hn::SaturatedAdd(hn::LoadU(d, sums + i), share), d, sums + i);
    });
}

void greyPixels(const uint16_t* samples, Pixel* pixels, size_t count) {
    overLanes<uint32_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto grey =
            hn::ShiftRight<8>(hn::PromoteTo(d, hn::LoadU(hn::Rebind<uint16_t, decltype(d)>(), samples + i)));
        hn::StoreU(pixelOf(d, grey, grey, grey), d, pixels + i);
    });
}

void greyPixelsHalved(const uint16_t* samples, Pixel* pixels, size_t count) {
    overLanes<uint32_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto pairs = loadPairs(d, samples + 2 * i);
        const auto grey = hn::ShiftRight<9>(hn::Add(hn::And(pairs, hn::Set(d, 0xFFFFU)), hn::ShiftRight<16>(pairs)));
        hn::StoreU(pixelOf(d, grey, grey, grey), d, pixels + i);
    });
}

void bayerCellPixels(const uint16_t* redRow, const uint16_t* blueRow, bool redFirst, Pixel* pixels, size_t count) {
    const int toRed = redFirst ? 0 : 16;
    overLanes<uint32_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const auto half = [d](auto pairs, int shift)
                              HWY_ATTR { return hn::And(hn::ShiftRightSame(pairs, shift), hn::Set(d, 0xFFFFU)); };
        const auto reds = loadPairs(d, redRow + 2 * i);
        const auto blues = loadPairs(d, blueRow + 2 * i);
        const auto green = hn::ShiftRight<9>(hn::Add(half(reds, 16 - toRed), half(blues, toRed)));
        hn::StoreU(pixelOf(d, hn::ShiftRight<8>(half(reds, toRed)), green, hn::ShiftRight<8>(half(blues, 16 - toRed))),
                   d, pixels + i);
    });
}

void colourPixels(const uint16_t* samples, bool redFirst, Pixel* pixels, size_t count) {
    overLanes<uint32_t>(count, [=](auto d, size_t i) HWY_ATTR {
        const hn::Rebind<uint16_t, decltype(d)> narrow;
        auto first = hn::Zero(narrow);
        auto second = first;
        auto third = first;
        hn::LoadInterleaved3(narrow, samples + 3 * i, first, second, third);
        const auto top = [d](auto words) HWY_ATTR { return hn::ShiftRight<8>(hn::PromoteTo(d, words)); };
        hn::StoreU(pixelOf(d, top(redFirst ? first : third), top(second), top(redFirst ? third : first)), d,
                   pixels + i);
    });
}

/// input[index], for indices below `vectors` whole vectors. On many processors this is far quicker than a gather.
template <class D, class Indices>
HWY_INLINE auto pickNearby(D d, const Pixel* input, size_t vectors, Indices index) {
    const hn::RebindToSigned<D> signedLanes;
    const auto lanes = static_cast<std::int32_t>(hn::Lanes(d));
    const auto within = hn::IndicesFromVec(d, hn::And(index, hn::Set(signedLanes, lanes - 1)));
    auto picked = hn::TableLookupLanes(hn::LoadU(d, input), within);
    for (std::int32_t start = lanes; start < static_cast<std::int32_t>(vectors) * lanes; start += lanes)
        picked = hn::IfThenElse(hn::RebindMask(d, hn::Lt(index, hn::Set(signedLanes, start))), picked,
                                hn::TableLookupLanes(hn::LoadU(d, input + start), within));
    return picked;
}

void filterRow(const Pixel* input, size_t inputs, const RowFilter& filter, Pixel* output, size_t count) {
    const size_t taps = filter.taps;
    const std::int32_t* firsts = filter.first.data();
    const uint32_t* weights = filter.weights.data();
    overLanes<uint32_t>(count, [=](auto d, size_t i) HWY_ATTR {
        // Red and blue share a lane, and so do alpha and green: each product fits its 16 bits.
        const auto evenBytes = hn::Set(d, 0x00FF00FFU);
        const auto first = hn::LoadU(hn::RebindToSigned<decltype(d)>(), firsts + i);
        const size_t vectors = (firsts[i + hn::Lanes(d) - 1] - firsts[i] + taps + hn::Lanes(d) - 1) / hn::Lanes(d);
        const bool nearby = vectors <= 5 && firsts[i] + vectors * hn::Lanes(d) <= inputs;
        auto redBlue = hn::Set(d, 0x00800080U);
        auto alphaGreen = redBlue;
        for (size_t tap = 0; tap < taps; ++tap) {
            const auto offset = hn::Set(hn::RebindToSigned<decltype(d)>(), firsts[i] - static_cast<std::int32_t>(tap));
            const auto pixels = nearby ? pickNearby(d, input + firsts[i], vectors, hn::Sub(first, offset))
                                       : hn::GatherIndex(d, input + tap, first);
            const auto weight = hn::LoadU(d, weights + tap * count + i);
            redBlue = hn::Add(redBlue, hn::Mul(hn::And(pixels, evenBytes), weight));
            alphaGreen = hn::Add(alphaGreen, hn::Mul(hn::And(hn::ShiftRight<8>(pixels), evenBytes), weight));
        }
        hn::StoreU(hn::Or(hn::And(hn::ShiftRight<8>(redBlue), evenBytes), hn::AndNot(evenBytes, alphaGreen)), d,
                   output + i);
    });
}

} // namespace camtune::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace camtune::kernels {

HWY_EXPORT(widenBytes);
HWY_EXPORT(clampWords);
HWY_EXPORT(unpackGigE);
HWY_EXPORT(unpackTwelveBits);
HWY_EXPORT(narrowToBytes);
HWY_EXPORT(shiftWords);
HWY_EXPORT(fill);
HWY_EXPORT(accumulate);
HWY_EXPORT(greyPixels);
HWY_EXPORT(greyPixelsHalved);
HWY_EXPORT(bayerCellPixels);
HWY_EXPORT(colourPixels);
HWY_EXPORT(filterRow);

void widenBytes(const std::uint8_t* bytes, std::span<std::uint16_t> samples) {
    HWY_DYNAMIC_DISPATCH(widenBytes)(bytes, samples.data(), samples.size());
}

void clampWords(const std::uint8_t* bytes, std::uint16_t top, std::span<std::uint16_t> samples) {
    HWY_DYNAMIC_DISPATCH(clampWords)(bytes, top, samples.data(), samples.size());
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

void fill(std::uint16_t value, std::span<std::uint16_t> samples) {
    HWY_DYNAMIC_DISPATCH(fill)(value, samples.data(), samples.size());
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

void greyPixels(std::span<const std::uint16_t> samples, std::span<Pixel> pixels) {
    HWY_DYNAMIC_DISPATCH(greyPixels)(samples.data(), pixels.data(), pixels.size());
}

void greyPixelsHalved(std::span<const std::uint16_t> samples, std::span<Pixel> pixels) {
    HWY_DYNAMIC_DISPATCH(greyPixelsHalved)(samples.data(), pixels.data(), pixels.size());
}

void bayerCellPixels(std::span<const std::uint16_t> redRow, std::span<const std::uint16_t> blueRow, bool redFirst,
                     std::span<Pixel> pixels) {
    HWY_DYNAMIC_DISPATCH(bayerCellPixels)(redRow.data(), blueRow.data(), redFirst, pixels.data(), pixels.size());
}

void colourPixels(std::span<const std::uint16_t> samples, bool redFirst, std::span<Pixel> pixels) {
    HWY_DYNAMIC_DISPATCH(colourPixels)(samples.data(), redFirst, pixels.data(), pixels.size());
}

void filterRow(std::span<const Pixel> input, const RowFilter& filter, std::span<Pixel> output) {
    HWY_DYNAMIC_DISPATCH(filterRow)(input.data(), input.size(), filter, output.data(), output.size());
}

RowFilter RowFilter::area(std::size_t inputs, std::size_t outputs) {
    RowFilter filter;
    // Positions count in 1 / outputs of an input pixel, so that they are whole.
    for (std::size_t i = 0; i < outputs; ++i)
        filter.taps = std::max(filter.taps, ((i + 1) * inputs - 1) / outputs - i * inputs / outputs + 1);
    filter.weights.resize(filter.taps * outputs);
    for (std::size_t i = 0; i < outputs; ++i) {
        const std::size_t begin = i * inputs;
        const std::size_t first = std::min(begin / outputs, inputs - filter.taps);
        filter.first.push_back(static_cast<std::int32_t>(first));
        const auto shareBefore = [&](std::size_t input) {
            return ((std::clamp(input * outputs, begin, begin + inputs) - begin) * 256 + inputs / 2) / inputs;
        };
        for (std::size_t tap = 0; tap < filter.taps; ++tap)
            filter.weights[tap * outputs + i] =
                static_cast<std::uint32_t>(shareBefore(first + tap + 1) - shareBefore(first + tap));
    }
    return filter;
}

} // namespace camtune::kernels
#endif
