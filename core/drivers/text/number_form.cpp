#include "core/drivers/text/number_form.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <cmath>

namespace camtune {

QString NumberForm::format(std::span<const Raw> numbers) const {
    QStringList words;
    for (const Raw number : numbers)
        words << (hexDigits > 0 ? hex(static_cast<unsigned>(number), hexDigits)
                  : places > 0  ? formatNumber(static_cast<double>(number) / std::pow(10, places), places)
                                : QString::number(number));
    return words.join(hexDigits > 0 ? QString() : separator);
}

std::optional<Numbers> NumberForm::parse(const QString& text) const {
    // The same number may follow in hexadecimal, as in "31(0x1F)".
    static const QRegularExpression decimal(R"(\A\s*([+-]?\d{1,10}(?:\.\d{1,12})?)(?:\(0x[[:xdigit:]]+\))?\s*\z)");
    static const QRegularExpression hexadecimal(R"(\A[[:xdigit:]]+\z)");
    const QString plain = plainText(text);
    Numbers numbers;
    if (hexDigits > 0) {
        if (plain.size() % hexDigits != 0 || !hexadecimal.match(plain).hasMatch())
            return std::nullopt;
        for (qsizetype at = 0; at < plain.size(); at += hexDigits)
            numbers.push_back(QStringView(plain).mid(at, hexDigits).toLongLong(nullptr, 16));
        return numbers;
    }
    for (const QString& word : plain.split(separator)) {
        const QRegularExpressionMatch found = decimal.match(word);
        const double exact = found.captured(1).toDouble() * std::pow(10, places);
        const double code = std::round(exact);
        // To round would be to write another value back.
        if (!found.hasMatch() || std::abs(exact - code) > 1e-4 || code < INT32_MIN || code > INT32_MAX)
            return std::nullopt;
        numbers.push_back(static_cast<Raw>(code));
    }
    return numbers;
}

std::optional<Numbers> numbersIfKnown(std::span<const std::optional<int>> expected) {
    Numbers numbers;
    for (const std::optional<int> number : expected) {
        if (!number)
            return std::nullopt;
        numbers.push_back(*number);
    }
    return numbers;
}

QString plainText(const QString& value) {
    return QString(value).remove(QChar::Null).remove('"').trimmed();
}

QString plainCode(const QString& code) {
    bool isNumber = false;
    const int number = plainText(code).toInt(&isNumber);
    return isNumber ? QString::number(number) : plainText(code).toUpper();
}

} // namespace camtune
