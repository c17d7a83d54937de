#include "core/genicam/formulas.h"

#include "core/base/text.h"

#include <QMap>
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

/// A node that gives a Boolean as 0 or 1.
QString numberFor(const XmlNode& boolean, const QString& name) {
    const QString on = boolean.text("OnValue").isEmpty() ? "1" : boolean.text("OnValue");
    const QString body =
        boolean.text("pValue").isEmpty()
            ? QString("<Formula>%1</Formula>").arg(boolean.text("Value").contains(QRegularExpression("true|1")) ? 1 : 0)
            : QString("<pVariable Name='V'>%1</pVariable><Formula>V = %2</Formula>")
                  .arg(boolean.text("pValue").toHtmlEscaped(), on.toHtmlEscaped());
    return QString("<IntSwissKnife Name=\"%1\">%2</IntSwissKnife>").arg(name.toHtmlEscaped(), body);
}

} // namespace

Result<QString> withPlainFormulas(const QString& text, const GenicamXml& nodes) {
    QString result;
    qsizetype copied = 0;
    QString node;
    QHash<QString, QString> expressions;
    QMap<QString, QString> added;
    for (QXmlStreamReader reader(text); !reader.atEnd();) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        const qsizetype start = reader.characterOffset();
        const auto replaceContent = [&](const QString& content) {
            result += text.mid(copied, start - copied) + content.toHtmlEscaped();
            copied = text.lastIndexOf('<', reader.characterOffset() - 1);
        };
        const auto content = [&] { return reader.readElementText(QXmlStreamReader::SkipChildElements).trimmed(); };
        const QString name = reader.attributes().value("Name").toString();
        if (reader.name().endsWith(u"SwissKnife") || reader.name().endsWith(u"Converter")) {
            node = name;
            expressions.clear();
        } else if (reader.name() == u"Expression") {
            expressions.insert(name, content());
        } else if (reader.name() == u"pVariable") {
            if (const XmlNode* variable = nodes.find(content()); variable && variable->kind == "Boolean") {
                const QString number = variable->name + "_AsNumber";
                added.insert(number, numberFor(*variable, number));
                replaceContent(number);
            }
        } else if (reader.name().startsWith(u"Formula") && !expressions.empty()) {
            const std::optional<QString> formula = inlined(content(), expressions);
            if (!formula)
                return badInput(Text::tr("In the GenICam description, an expression of %1 uses itself, or makes a "
                                         "formula of more than %2 characters.")
                                    .arg(node)
                                    .arg(longestFormula));
            if (!formula->isEmpty())
                replaceContent(*formula);
        }
    }
    result += text.mid(copied);
    return result.insert(result.lastIndexOf('<'), added.values().join(QString()));
}

} // namespace camtune
