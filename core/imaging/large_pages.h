#pragma once

#include "core/platform/process.h"

#include <vector>

namespace camtune {

/// As resize().
template <class T>
void resizeInLargePages(std::vector<T>& values, std::size_t size) {
    if (size > values.capacity()) {
        values.reserve(size);
        platform::preferLargePages(values.data(), size * sizeof(T));
    }
    values.resize(size);
}

} // namespace camtune
