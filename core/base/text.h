#pragma once

#include "core/base/result.h"

#include <QCoreApplication>
#include <QStringList>
#include <cstdint>
#include <optional>
#include <span>

class QDateTime;

namespace camtune {

/// The translation context of everything that is not a QObject.
class Text {
    Q_DECLARE_TR_FUNCTIONS(camtune::Text)
};

/// The failure of a job that the user has stopped.
tl::unexpected<Error> stopped();

/// A finite number with a decimal point or a decimal comma, or a whole one in hexadecimal after "0x".
/// "5,000" is refused, since it means five thousand to some and five to others.
std::optional<double> parseNumber(const QString& text);

/// At most `decimals` places, without trailing zeros, and the same in every locale.
QString formatNumber(double number, int decimals = 6);

/// Of a number with a decimal point: the same with the decimal sign of the user's language.
QString withDecimalSign(QString number);
/// As formatNumber(), for people to read.
QString shownNumber(double number, int decimals = 6);
/// With exactly so many places, as for a column of figures.
QString shownFixed(double number, int decimals);
/// With its sign, as "+7.5 %".
QString shownSignedPercent(double share, int decimals);

/// In the form of the user's language, and in local time.
QString shownTime(const QDateTime& time);
/// Of a time as files hold it. What is none stays as it is.
QString shownTime(const QString& iso);

/// Upper-case hexadecimal of at least `digits` digits, with no prefix.
QString hex(unsigned value, int digits = 2);

/// As "02 00 01 03".
QString hexBytes(std::span<const std::uint8_t> bytes);

/// With each control character by its name, as "GA=100⟨CR⟩⟨LF⟩".
QString withControlsShown(const QString& text);

/// The first `most` items, and then "…" if there are more.
QStringList shortened(const QStringList& items, qsizetype most);

bool sameName(const QString& left, const QString& right);

/// The name that `typed` most likely means, if any is close.
std::optional<QString> closestName(const QString& typed, const QStringList& names);

} // namespace camtune
