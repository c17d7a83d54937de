#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace camtune::kernels {

/// sums += samples.
void addSamples(std::span<const std::uint16_t> samples, std::uint32_t* sums);

/// For each value of the middle row, `sign` times its distance from the median of its eight neighbours, which lie
/// `reach` to either side in the three rows. Each row is readable for `reach` beyond both ends.
void medianResiduals(const std::array<const float*, 3>& rows, std::size_t reach, float sign,
                     std::span<float> residuals);

} // namespace camtune::kernels
