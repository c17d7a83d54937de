#include "core/gige/addresses.h"

#include <QRegularExpression>
#include <QStringList>
#include <algorithm>
#include <bit>

namespace camtune {

std::optional<Ipv4> parseIpv4(const QString& text) {
    static const QRegularExpression form(QRegularExpression::anchoredPattern(R"([0-9]{1,3}(\.[0-9]{1,3}){3})"));
    if (!form.match(text).hasMatch())
        return std::nullopt;
    std::uint32_t bits = 0;
    for (const QString& number : text.split('.')) {
        if (number.toUInt() > 255)
            return std::nullopt;
        bits = bits << 8 | number.toUInt();
    }
    return Ipv4{bits};
}

QString toText(Ipv4 address) {
    const std::uint32_t bits = bitsOf(address);
    return QString("%1.%2.%3.%4").arg(bits >> 24).arg(bits >> 16 & 255).arg(bits >> 8 & 255).arg(bits & 255);
}

std::optional<HostAddress> HostAddress::parse(const QString& text) {
    const std::optional<Ipv4> address = parseIpv4(text.section('/', 0, 0).trimmed());
    const QString size = text.section('/', 1).trimmed();
    bool isCount = false;
    const unsigned count = size.toUInt(&isCount);
    const std::optional<Ipv4> mask =
        isCount && count <= 32 ? Ipv4{static_cast<std::uint32_t>(~std::uint64_t{0} << (32 - count))} : parseIpv4(size);
    if (!address || !mask || std::countl_one(bitsOf(*mask)) != std::popcount(bitsOf(*mask)))
        return std::nullopt;
    return HostAddress{*address, *mask};
}

QString HostAddress::toText() const {
    return camtune::toText(address) + '/' + QString::number(std::countl_one(bitsOf(mask)));
}

std::optional<MacAddress> MacAddress::parse(const QString& text) {
    static const QRegularExpression form(QRegularExpression::anchoredPattern("([0-9A-Fa-f]{2}[-:.]?){6}"));
    if (!form.match(text).hasMatch())
        return std::nullopt;
    MacAddress mac;
    std::ranges::copy(QByteArray::fromHex(text.toLatin1()), mac.bytes.begin());
    return mac;
}

QString MacAddress::toText() const {
    return QString::fromLatin1(QByteArrayView(bytes).toByteArray().toHex(':'));
}

} // namespace camtune
