#pragma once

#include "core/drivers/described/field.h"

#include <QStringList>
#include <optional>
#include <span>

namespace camtune {

using Numbers = std::vector<Raw>;

/// How the numbers in a request or a reply are written. A byte is the character of that code in Latin-1.
struct NumberForm {
    enum class Kind { Digits, Bytes, Float };

    /// The part of a report that is the value.
    struct Pick {
        enum class Counts { Numbers, Characters };

        Counts counts = Counts::Numbers;
        qsizetype before = 0; ///< So many of those stand before the value.
        std::optional<BitRange> bits{};
    };

    Kind kind = Kind::Digits;
    int base = 10;
    int width = 0; ///< In bytes, or in digits before any point, to which a number is padded. 0 for any number of them.
    bool lowFirst = false;
    bool lowerCase = false;
    bool isSigned = false;   ///< In two's complement over the width. A decimal number then always has its sign.
    QString separator = ","; ///< Without one, the width parts the numbers.
    int places = 0;          ///< After the decimal point. A code counts the last of them.
    QStringList words{};     ///< If there are any, they stand for the codes from 0.
    std::optional<Pick> pick{};
    bool ignoresMore = false; ///< For a command that is never written, further numbers do not matter.

    /// Whole numbers of that many digits, with nothing between them.
    static NumberForm hexadecimal(int digits) { return {.base = 16, .width = digits, .separator = {}}; }

    bool isDecimal() const { return kind == Kind::Digits && base == 10 && words.empty(); }
    /// Those of one number, with its sign and its point. 0 if they vary.
    qsizetype characters() const;
    /// Whether the code fits the width, and is read back as itself.
    bool canHold(Raw code) const;

    QString format(Raw code) const;
    QString format(std::span<const Raw> numbers) const;
    /// Nothing unless all of the text, or of its picked part, is numbers of at most 32 bits with at most `places`.
    std::optional<Numbers> parse(const QString& text) const;

private:
    QString formatDecimal(Raw code) const;
    std::optional<Raw> parseDecimal(const QString& word) const;
    std::optional<Raw> parsePattern(const QString& word) const;
    std::optional<Raw> parseOne(const QString& word) const;
    QStringList split(const QString& text) const;
    /// How many patterns the width has.
    Raw patterns() const;
};

/// Nothing unless all are known.
std::optional<Numbers> numbersIfKnown(std::span<const std::optional<int>> expected);
/// Without the quotes, NULs and spaces that cameras put around a value.
QString plainText(const QString& value);
/// "+07" and "7" are the same code.
QString plainCode(const QString& code);

} // namespace camtune
