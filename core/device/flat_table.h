#pragma once

#include "core/base/result.h"

#include <QString>
#include <optional>
#include <span>
#include <vector>

namespace camtune {

/// How a camera writes a signed code in a word of hexadecimal digits.
struct WordForm {
    enum class Negative {
        WordComplement,  ///< Two's complement over the whole word.
        FieldComplement, ///< Two's complement over just the bits that the range needs.
        SignBit,         ///< The word's top bit, and the magnitude.
    };

    bool lowByteFirst = false;
    Negative negative = Negative::WordComplement;

    bool operator==(const WordForm&) const = default;
};

/// A flat-field table has an offset and a gain for each column of each plane: first all offsets, and then all gains.
/// A *word* is such a number as it goes over the wire, and a *code* is the signed number that it stands for.
struct FlatTableShape {
    struct Codes {
        int least = 0;
        int most = 0;

        bool contains(int code) const { return code >= least && code <= most; }
    };

    int columns = 0;
    int planes = 1; ///< 3 for red, green and blue.
    Codes offsets;
    Codes gains;
    /// What one offset code adds to a pixel, in 12-bit counts. Before CamTune relies on it, it measures it.
    double offsetStep = 1;
    /// A gain is (code + gainBias) / unity. Without a unity, that is measured too.
    std::optional<int> unity;
    int gainBias = 0;
    int wordBits = 0;           ///< 0 if the words are the codes.
    bool isFormOpen = false;    ///< The byte order and the form of negative words are not documented.
    bool isLiveReadable = true; ///< Otherwise only the stored table can be read.

    std::size_t entries() const { return static_cast<std::size_t>(columns) * planes; }
    std::size_t size() const { return 2 * entries(); }
    const Codes& codesAt(std::size_t place) const { return place < entries() ? offsets : gains; }

    /// Those in which each of these words is a code within its range.
    std::vector<WordForm> formsOf(std::span<const int> words) const;
    std::vector<int> decode(std::span<const int> words, WordForm form) const;
    std::vector<int> encode(std::span<const int> codes, WordForm form) const;
};

/// Words as a raw value, and back.
QString rawOfFlat(std::span<const int> words);
Result<std::vector<int>> flatWordsIn(const QString& value, const FlatTableShape& shape);

} // namespace camtune
