#include "core/base/text.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <vector>

namespace camtune {
namespace {

qsizetype editDistance(const QString& left, const QString& right) {
    std::vector<qsizetype> row(right.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : left) {
        qsizetype diagonal = row[0]++;
        for (qsizetype i = 1; i <= right.size(); ++i) {
            const qsizetype replaced = diagonal + (letter == right[i - 1] ? 0 : 1);
            diagonal = row[i];
            row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

tl::unexpected<Error> stopped() {
    return fail(ErrorKind::Cancelled, Text::tr("Stopped."));
}

std::optional<double> parseNumber(const QString& text) {
    static const QRegularExpression ambiguous(R"(^[+-]?[1-9]\d{0,2},\d{3}$)");
    // Normalising turns the full-width digits of East Asian input methods into ASCII.
    QString plain = text.normalized(QString::NormalizationForm_KC).trimmed();
    if (ambiguous.match(plain).hasMatch())
        return std::nullopt;
    bool valid = false;
    const double number = plain.startsWith("0x", Qt::CaseInsensitive) ? plain.mid(2).toUInt(&valid, 16)
                                                                      : plain.replace(',', '.').toDouble(&valid);
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

QString formatNumber(double number, int decimals) {
    QString text = QString::number(number, 'f', decimals);
    if (text.contains('.')) {
        while (text.endsWith('0'))
            text.chop(1);
        if (text.endsWith('.'))
            text.chop(1);
    }
    return text == "-0" ? "0" : text;
}

QString withDecimalSign(QString number) {
    return number.replace('.', QLocale().decimalPoint());
}

QString shownNumber(double number, int decimals) {
    return withDecimalSign(formatNumber(number, decimals));
}

QString shownFixed(double number, int decimals) {
    // It is never "-0.00".
    return withDecimalSign(QString::number(formatNumber(number, decimals) == "0" ? 0 : number, 'f', decimals));
}

QString shownSignedPercent(double share, int decimals) {
    return (share < 0 ? '-' : '+') + shownFixed(std::abs(100 * share), decimals) + " %";
}

QString shownTime(const QDateTime& time) {
    //: The letters are those of QDateTime::toString().
    return time.toLocalTime().toString(Text::tr("d MMM yyyy, HH:mm:ss"));
}

QString shownTime(const QString& iso) {
    const QDateTime time = QDateTime::fromString(iso, Qt::ISODate);
    return time.isValid() ? shownTime(time) : iso;
}

QString hex(unsigned value, int digits) {
    return QString::number(value, 16).toUpper().rightJustified(digits, '0');
}

QString hexBytes(std::span<const std::uint8_t> bytes) {
    QStringList parts;
    for (const std::uint8_t byte : bytes)
        parts << hex(byte);
    return parts.join(' ');
}

QString withControlsShown(const QString& text) {
    static const std::map<char16_t, QString> names{{0, "NUL"}, {2, "STX"}, {3, "ETX"},  {6, "ACK"}, {9, "TAB"},
                                                   {10, "LF"}, {13, "CR"}, {21, "NAK"}, {27, "ESC"}};
    QString shown;
    for (const QChar character : text) {
        const auto name = names.find(character.unicode());
        shown += character.isPrint() ? QString(character)
                                     : "⟨" + (name == names.end() ? hex(character.unicode()) : name->second) + "⟩";
    }
    return shown;
}

QStringList shortened(const QStringList& items, qsizetype most) {
    return items.size() > most ? items.first(most) << "…" : items;
}

bool sameName(const QString& left, const QString& right) {
    return left.compare(right, Qt::CaseInsensitive) == 0;
}

std::optional<QString> closestName(const QString& typed, const QStringList& names) {
    constexpr qsizetype longestName = 64;
    const QString wanted = typed.left(longestName).toLower();
    std::optional<QString> best;
    qsizetype bestDistance = std::max<qsizetype>(2, wanted.size() / 3 + 1);
    for (const QString& name : names) {
        const bool abbreviates = wanted.size() > 2 && name.startsWith(wanted, Qt::CaseInsensitive);
        const qsizetype distance = abbreviates ? 1 : editDistance(wanted, name.toLower());
        if (distance < bestDistance) {
            best = name;
            bestDistance = distance;
        }
    }
    return best;
}

} // namespace camtune
