#include "core/base/typed_number.h"

#include "core/base/text.h"

#include <QLocale>
#include <QRegularExpression>

namespace camtune {

Result<QString> withDecimalPoint(const QString& typed) {
    static const QRegularExpression grouped(R"(^\+?(-?[1-9]\d{0,2}\.\d{3})(\D*)$)");
    const QRegularExpressionMatch match = grouped.match(typed.normalized(QString::NormalizationForm_KC).trimmed());
    const QString number = match.captured(1);
    if (number.isEmpty() || QLocale().groupSeparator() != ".")
        return typed.contains('.') ? typed : QString(typed).replace(QLocale().decimalPoint(), ".");
    return badInput(Text::tr("\"%1\" can be read in two ways. Type %2 or %3, whichever you mean.")
                        .arg(number, QString(number).remove('.') + match.captured(2),
                             shownNumber(number.toDouble()) + match.captured(2)));
}

} // namespace camtune
