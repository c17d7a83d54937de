#include "core/drivers/text/number_form.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <bit>
#include <cmath>

namespace camtune {
namespace {

std::optional<Raw> codeNear(double exact) {
    const double code = std::round(exact);
    return code >= INT32_MIN && code <= INT32_MAX ? std::optional(static_cast<Raw>(code)) : std::nullopt;
}

} // namespace

Raw NumberForm::patterns() const {
    constexpr double all = 4'294'967'296.0;
    return static_cast<Raw>(width == 0 ? all : std::min(all, std::pow(kind == Kind::Digits ? base : 256, width)));
}

qsizetype NumberForm::characters() const {
    return width > 0 && isDecimal() ? width + (isSigned ? 1 : 0) + (places > 0 ? 1 + places : 0) : width;
}

bool NumberForm::canHold(Raw code) const {
    if (kind == Kind::Float)
        return true;
    const QString text = format(code);
    // Where a separator ends the number, there is room for a minus.
    const qsizetype minus = !separator.isEmpty() && !isSigned && text.startsWith('-') ? 1 : 0;
    return parseOne(text) == code && (width == 0 || text.size() - minus == characters());
}

QString NumberForm::formatDecimal(Raw code) const {
    const double magnitude = static_cast<double>(std::abs(code)) / std::pow(10, places);
    const QString digits =
        width == 0 && places > 0 ? formatNumber(magnitude, places) : QString::number(magnitude, 'f', places);
    const QString sign = code < 0 ? "-" : isSigned ? "+" : "";
    return sign + digits.rightJustified(characters() - (isSigned ? 1 : 0), '0');
}

QString NumberForm::format(Raw code) const {
    if (!words.empty())
        return words.value(code);
    if (isDecimal())
        return formatDecimal(code);
    const auto value = static_cast<float>(static_cast<double>(code) / std::pow(10, places));
    const Raw pattern =
        kind == Kind::Float ? std::bit_cast<std::uint32_t>(value) : (code % patterns() + patterns()) % patterns();
    if (kind == Kind::Digits) {
        const QString digits = QString::number(pattern, base).rightJustified(width, '0');
        return lowerCase ? digits : digits.toUpper();
    }
    const int beyond = isSigned && code < 0 ? 0xFF : 0;
    QString bytes;
    for (int place = 0; place < width; ++place)
        bytes.insert(lowFirst ? place : 0, QChar(place < 4 ? static_cast<int>(pattern >> 8 * place & 0xFF) : beyond));
    return bytes;
}

QString NumberForm::format(std::span<const Raw> numbers) const {
    QStringList all;
    for (const Raw number : numbers)
        all << format(number);
    return all.join(separator);
}

std::optional<Raw> NumberForm::parseDecimal(const QString& word) const {
    // The same number may follow in hexadecimal, as in "31(0x1F)".
    static const QRegularExpression decimal(R"(\A\s*([+-]?0*\d{1,10}(?:\.\d{1,12})?)(?:\(0x[[:xdigit:]]+\))?\s*\z)");
    const QRegularExpressionMatch found = decimal.match(word);
    const double exact = found.captured(1).toDouble() * std::pow(10, places);
    // To round would be to write another value back.
    return found.hasMatch() && std::abs(exact - std::round(exact)) <= 1e-4 ? codeNear(exact) : std::nullopt;
}

std::optional<Raw> NumberForm::parsePattern(const QString& word) const {
    Raw pattern = 0;
    if (kind == Kind::Digits) {
        bool isNumber = false;
        pattern = word.trimmed().toLongLong(&isNumber, base);
        return isNumber && pattern >= 0 && pattern < patterns() ? std::optional(pattern) : std::nullopt;
    }
    for (qsizetype place = word.size() - 1; place >= 0; --place) {
        const Raw byte = word[lowFirst ? place : word.size() - 1 - place].unicode();
        if (place >= 4 && byte != (isSigned && word[lowFirst ? 3 : word.size() - 4].unicode() >= 0x80 ? 0xFF : 0))
            return std::nullopt;
        pattern = place < 4 ? pattern << 8 | byte : 0;
    }
    return pattern;
}

std::optional<Raw> NumberForm::parseOne(const QString& word) const {
    if (!words.empty()) {
        qsizetype code = words.indexOf(word.trimmed());
        if (code < 0)
            code = words.indexOf(QRegularExpression(QRegularExpression::escape(word.trimmed()),
                                                    QRegularExpression::CaseInsensitiveOption));
        return code < 0 ? std::nullopt : std::optional<Raw>(code);
    }
    if (isDecimal())
        return parseDecimal(word);
    const std::optional<Raw> pattern = parsePattern(word);
    if (!pattern)
        return std::nullopt;
    if (kind == Kind::Float)
        return codeNear(static_cast<double>(std::bit_cast<float>(static_cast<std::uint32_t>(*pattern))) *
                        std::pow(10, places));
    // A register holds 32 bits, whatever they mean.
    return isSigned && *pattern >= patterns() / 2 ? *pattern - patterns() : static_cast<std::int32_t>(*pattern);
}

QStringList NumberForm::split(const QString& text) const {
    if (pick && pick->counts == Pick::Counts::Characters)
        return {text.mid(pick->before, characters())};
    QStringList parts;
    if (!separator.isEmpty())
        parts = text.split(separator, separator == " " ? Qt::SkipEmptyParts : Qt::KeepEmptyParts);
    else if (width == 0)
        parts = {text};
    else
        for (qsizetype at = 0; at < text.size(); at += characters())
            parts << text.mid(at, characters());
    return pick ? parts.mid(pick->before, 1) : parts;
}

std::optional<Numbers> NumberForm::parse(const QString& text) const {
    const bool isByWidth = separator.isEmpty() || (pick && pick->counts == Pick::Counts::Characters);
    Numbers numbers;
    for (const QString& part : split(kind == Kind::Digits && !(pick && isByWidth) ? plainText(text) : text)) {
        const std::optional<Raw> code = isByWidth && part.size() < characters() ? std::nullopt : parseOne(part);
        if (!code)
            return std::nullopt;
        numbers.push_back(pick && pick->bits ? (static_cast<Word>(*code) & pick->bits->mask()) >> pick->bits->low
                                             : *code);
    }
    return numbers.empty() ? std::nullopt : std::optional(numbers);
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
