#include "core/defects/detection_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/defects/detection_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace camtune::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void addSamples(const std::uint16_t* samples, std::uint32_t* sums, std::size_t count) {
    const hn::ScalableTag<std::uint32_t> d;
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d))
        hn::StoreU(hn::Add(hn::LoadU(d, sums + i),
                           hn::PromoteTo(d, hn::LoadU(hn::Rebind<std::uint16_t, decltype(d)>(), samples + i))),
                   d, sums + i);
    for (; i < count; ++i)
        sums[i] += samples[i];
}

template <class V>
HWY_INLINE void order(V& low, V& high) {
    const V least = hn::Min(low, high);
    high = hn::Max(low, high);
    low = least;
}

template <class V>
HWY_INLINE void sortFour(V& a, V& b, V& c, V& d) {
    order(a, b);
    order(c, d);
    order(a, c);
    order(b, d);
    order(b, c);
}

template <class D>
HWY_INLINE void residualsAt(D d, const float* above, const float* own, const float* below, std::size_t reach,
                            float sign, float* residuals) {
    auto a0 = hn::LoadU(d, above - reach);
    auto a1 = hn::LoadU(d, above);
    auto a2 = hn::LoadU(d, above + reach);
    auto a3 = hn::LoadU(d, own - reach);
    auto b0 = hn::LoadU(d, own + reach);
    auto b1 = hn::LoadU(d, below - reach);
    auto b2 = hn::LoadU(d, below);
    auto b3 = hn::LoadU(d, below + reach);
    sortFour(a0, a1, a2, a3);
    sortFour(b0, b1, b2, b3);
    // Pairing two sorted halves back to front puts the four lowest in one and the four highest in the other.
    order(a0, b3);
    order(a1, b2);
    order(a2, b1);
    order(a3, b0);
    const auto middleTwo =
        hn::Add(hn::Max(hn::Max(a0, a1), hn::Max(a2, a3)), hn::Min(hn::Min(b0, b1), hn::Min(b2, b3)));
    hn::StoreU(hn::Mul(hn::NegMulAdd(middleTwo, hn::Set(d, 0.5F), hn::LoadU(d, own)), hn::Set(d, sign)), d, residuals);
}

void medianResiduals(const std::array<const float*, 3>& rows, std::size_t reach, float sign, float* residuals,
                     std::size_t count) {
    const hn::ScalableTag<float> full;
    std::size_t i = 0;
    for (; i + hn::Lanes(full) <= count; i += hn::Lanes(full))
        residualsAt(full, rows[0] + i, rows[1] + i, rows[2] + i, reach, sign, residuals + i);
    for (; i < count; ++i)
        residualsAt(hn::CappedTag<float, 1>(), rows[0] + i, rows[1] + i, rows[2] + i, reach, sign, residuals + i);
}

} // namespace camtune::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace camtune::kernels {

HWY_EXPORT(addSamples);
HWY_EXPORT(medianResiduals);

void addSamples(std::span<const std::uint16_t> samples, std::uint32_t* sums) {
    HWY_DYNAMIC_DISPATCH(addSamples)(samples.data(), sums, samples.size());
}

void medianResiduals(const std::array<const float*, 3>& rows, std::size_t reach, float sign,
                     std::span<float> residuals) {
    HWY_DYNAMIC_DISPATCH(medianResiduals)(rows, reach, sign, residuals.data(), residuals.size());
}

} // namespace camtune::kernels
#endif
