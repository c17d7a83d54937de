#pragma once

#include "core/base/result.h"

#include <QSize>
#include <optional>

namespace camtune {

/// The number of the first pixel.
enum class ListOrigin { Zero, One };
/// Whether the column or the row stands first in an entry.
enum class ListOrder { Xy, Yx };

/// How a list counts, as far as that is known.
struct ListCounting {
    std::optional<ListOrigin> origin;
    std::optional<ListOrder> order;
};

/// Words of a file, for a message.
struct Quotation {
    int line = 0;
    QString text;
};

/// What a file says on one matter.
template <class T>
struct Statement {
    std::optional<T> value;
    std::optional<Quotation> doubt; ///< Words that are not understood, or that contradict others. The user must decide.

    void state(T said, const Quotation& words) {
        if (value.value_or(said) != said)
            question(words);
        value = value.value_or(said);
    }
    void question(const Quotation& words) { doubt = doubt.value_or(words); }
};

/// Gathers what the headers, titles and comments of a defect list say of its coordinates.
struct CoordinateWords {
    enum class Place {
        Prose,       ///< A title or comment, which may speak of anything.
        Coordinate,  ///< What follows the name in a coordinate's header. Every word counts.
        OtherColumn, ///< The header of another column, whose unit is its own.
    };

    /// Refuses words that name something else than pixels from the top left. Only `part` of them counts, if given.
    Result<> hear(const Quotation& words, Place place, const std::optional<QString>& part = std::nullopt);

    QString path;
    bool columnsAreNamed = false; ///< So that a passing mention of rows or columns leaves no doubt.
    Statement<ListOrigin> origin{};
    Statement<ListOrder> order{};
    std::optional<QSize> sensor{};
};

} // namespace camtune
