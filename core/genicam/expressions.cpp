#include "core/genicam/expressions.h"

#include "core/base/text.h"

#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace camtune {
namespace {

/// An expression that uses another one twice doubles the length at each level.
constexpr qsizetype longestFormula = 100'000;

/// The formula with its expressions written out. Nothing if that is too long, or has no end.
std::optional<QString> inlined(const QString& formula, const QHash<QString, QString>& expressions) {
    static const QRegularExpression token(R"([A-Za-z_][\w.]*|[\d.][\w.]*|[^\w.]+)");
    const auto pushReversed = [](QStringList& stack, const QString& text) {
        const qsizetype bottom = stack.size();
        for (const QRegularExpressionMatch& match : token.globalMatch(text))
            stack << match.captured();
        std::reverse(stack.begin() + bottom, stack.end());
    };
    QString result;
    QStringList open;
    for (pushReversed(open, formula); !open.empty();) {
        const QString next = open.takeLast();
        if (const auto expression = expressions.constFind(next); expression != expressions.end())
            pushReversed(open, '(' + *expression + ')');
        else
            result += next;
        if (result.size() > longestFormula)
            return std::nullopt;
    }
    return result;
}

} // namespace

Result<QString> withExpressionsInlined(const QString& xml) {
    QString result;
    qsizetype copied = 0;
    QString node;
    QHash<QString, QString> expressions;
    for (QXmlStreamReader reader(xml); !reader.atEnd();) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QString name = reader.attributes().value("Name").toString();
        if (reader.name().endsWith(u"SwissKnife") || reader.name().endsWith(u"Converter")) {
            node = name;
            expressions.clear();
        } else if (reader.name() == u"Expression") {
            expressions.insert(name, reader.readElementText());
        } else if (reader.name().startsWith(u"Formula") && !expressions.empty()) {
            const qsizetype start = reader.characterOffset();
            const std::optional<QString> formula = inlined(reader.readElementText(), expressions);
            if (!formula)
                return badInput(Text::tr("In the GenICam description, an expression of %1 uses itself, or makes a "
                                         "formula of more than %2 characters.")
                                    .arg(node)
                                    .arg(longestFormula));
            if (formula->isEmpty())
                continue;
            result += xml.mid(copied, start - copied) + formula->toHtmlEscaped();
            copied = xml.lastIndexOf('<', reader.characterOffset() - 1);
        }
    }
    return result + xml.mid(copied);
}

} // namespace camtune
