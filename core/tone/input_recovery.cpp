#include "core/tone/input_recovery.h"

namespace camtune {

RecoveredInput recoverInput(std::span<const double> output, const ToneResponse& response) {
    // Enough that a curve of this slope still meets every code.
    constexpr std::size_t samplesPerBin = 32;
    // A flat stretch up to this share of the input is taken to be evenly filled.
    constexpr double widestGuess = 8.0 / 256;
    const std::size_t samples = output.size() * samplesPerBin;
    struct Sharers {
        int count = 0;
        std::size_t first = 0;
        std::size_t last = 0;
    };
    std::vector<std::size_t> binOf(samples);
    std::vector<Sharers> sharers(output.size());
    for (std::size_t i = 0; i < samples; ++i) {
        const double level = response.output((static_cast<double>(i) + 0.5) / static_cast<double>(samples));
        binOf[i] = std::min(static_cast<std::size_t>(level * static_cast<double>(output.size())), output.size() - 1);
        Sharers& own = sharers[binOf[i]];
        own = {own.count + 1, own.count == 0 ? i : own.first, i};
    }
    RecoveredInput input{std::vector<double>(output.size()), std::vector<bool>(output.size())};
    for (std::size_t i = 0; i < samples; ++i) {
        const Sharers& own = sharers[binOf[i]];
        input.counts[i / samplesPerBin] += output[binOf[i]] / own.count;
        if (i % samplesPerBin == samplesPerBin / 2)
            input.unknown[i / samplesPerBin] =
                static_cast<double>(own.last - own.first) > widestGuess * static_cast<double>(samples);
    }
    return input;
}

double inputFor(double output, const ToneResponse& response) {
    constexpr int samples = 1024;
    std::vector<double> best;
    double leastMiss = 2;
    for (int i = 0; i <= samples; ++i) {
        const double input = static_cast<double>(i) / samples;
        const double miss = std::abs(response.output(input) - output);
        if (miss < leastMiss)
            best.clear();
        if (miss <= leastMiss)
            best.push_back(input);
        leastMiss = std::min(leastMiss, miss);
    }
    return best[best.size() / 2];
}

} // namespace camtune
