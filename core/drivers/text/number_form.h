#pragma once

#include "core/drivers/described/field.h"

#include <QString>
#include <optional>
#include <span>

namespace camtune {

using Numbers = std::vector<Raw>;

/// How the numbers in a request or a reply are written.
struct NumberForm {
    QString separator = ",";
    int places = 0;           ///< After the decimal point. A code counts the last of them.
    bool ignoresMore = false; ///< For a command that is never written, further numbers do not matter.
    int hexDigits = 0;        ///< If not 0, each number has so many, and nothing stands between them.

    QString format(std::span<const Raw> numbers) const;
    /// Nothing unless all of the text is numbers of at most 32 bits, with no more than `places`.
    std::optional<Numbers> parse(const QString& text) const;
};

/// Nothing unless all are known.
std::optional<Numbers> numbersIfKnown(std::span<const std::optional<int>> expected);
/// Without the quotes, NULs and spaces that cameras put around a value.
QString plainText(const QString& value);
/// "+07" and "7" are the same code.
QString plainCode(const QString& code);

} // namespace camtune
