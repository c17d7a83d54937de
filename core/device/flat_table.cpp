#include "core/device/flat_table.h"

#include "core/base/text.h"
#include "core/device/raw_values.h"

#include <QtEndian>
#include <algorithm>
#include <bit>

namespace camtune {
namespace {

int inByteOrder(int word, WordForm form) {
    return form.lowByteFirst ? qbswap(static_cast<quint16>(word)) : word;
}

/// The bit that marks a negative code.
int signBitOf(const FlatTableShape& shape, const FlatTableShape::Codes& codes, WordForm form) {
    return form.negative == WordForm::Negative::FieldComplement
               ? static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max(-codes.least, codes.most + 1))))
               : 1 << (shape.wordBits - 1);
}

} // namespace

std::vector<int> FlatTableShape::decode(std::span<const int> words, WordForm form) const {
    std::vector codes(words.begin(), words.end());
    for (std::size_t place = 0; wordBits > 0 && place < codes.size(); ++place) {
        const int word = codes[place] = inByteOrder(words[place], form);
        if (const int sign = signBitOf(*this, codesAt(place), form); codesAt(place).least < 0 && word / sign == 1)
            codes[place] = form.negative == WordForm::Negative::SignBit ? sign - word : word - 2 * sign;
    }
    return codes;
}

std::vector<int> FlatTableShape::encode(std::span<const int> codes, WordForm form) const {
    std::vector words(codes.begin(), codes.end());
    for (std::size_t place = 0; wordBits > 0 && place < words.size(); ++place) {
        const int code = codes[place];
        const int sign = signBitOf(*this, codesAt(place), form);
        words[place] = inByteOrder(code >= 0                                      ? code
                                   : form.negative == WordForm::Negative::SignBit ? sign - code
                                                                                  : code + 2 * sign,
                                   form);
    }
    return words;
}

std::vector<WordForm> FlatTableShape::formsOf(std::span<const int> words) const {
    using Negative = WordForm::Negative;
    if (!isFormOpen)
        return {WordForm()};
    std::vector<WordForm> forms;
    for (const bool lowByteFirst : {false, true}) {
        for (const Negative negative : {Negative::WordComplement, Negative::FieldComplement, Negative::SignBit}) {
            std::size_t place = 0;
            if (std::ranges::all_of(decode(words, {lowByteFirst, negative}), [&](int code) {
                    // A camera may go beyond the highest code that is safe to send.
                    const Codes& codes = codesAt(place++);
                    return code >= codes.least && code < static_cast<int>(std::bit_ceil(codes.most + 1U));
                }))
                forms.push_back({lowByteFirst, negative});
        }
    }
    return forms;
}

QString rawOfFlat(std::span<const int> words) {
    QString text = "\"";
    for (const int word : words)
        text += QString::number(word) + ' ';
    text.back() = '"';
    return text;
}

Result<std::vector<int>> flatWordsIn(const QString& value, const FlatTableShape& shape) {
    const QString text = unquoted(value);
    std::vector<int> words;
    for (const QStringView part : QStringView(text).split(' ', Qt::SkipEmptyParts)) {
        bool valid = false;
        const int word = part.toInt(&valid);
        if (!valid || (shape.wordBits > 0 && (word < 0 || word >> shape.wordBits != 0)) ||
            (!shape.isLiveReadable && !shape.codesAt(words.size()).contains(word)))
            return badInput(Text::tr("\"%1\" cannot stand in a flat-field table.").arg(part.left(20)));
        words.push_back(word);
    }
    if (words.size() != shape.size())
        return badInput(Text::tr("The flat-field table needs %1 numbers, not %2.").arg(shape.size()).arg(words.size()));
    return words;
}

} // namespace camtune
