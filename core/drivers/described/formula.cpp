#include "core/drivers/described/formula.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <cmath>
#include <muParser.h>
#include <mutex>

namespace camtune {

struct Formula::Compiled {
    QString text;
    QStringList names;
    std::mutex mutex;
    mu::Parser parser;
    std::vector<double> arguments;
};

Result<Formula> Formula::parse(const QString& text) {
    static const QRegularExpression assignment("(?<![=!<>])=(?!=)");
    if (text.contains(assignment))
        return badInput(Text::tr("The formula \"%1\" has a single \"=\". Compare with \"==\".").arg(text));

    Formula formula;
    formula.compiled_ = std::make_shared<Compiled>();
    Compiled& compiled = *formula.compiled_;
    compiled.text = text;
    try {
        mu::Parser& parser = compiled.parser;
        // The dot joins a feature and one of its choices, as in TriggerMode.On.
        parser.DefineNameChars("0123456789_.abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
        parser.DefineFun(
            "floor", +[](double x) { return std::floor(x); });
        parser.DefineFun(
            "mod", +[](double x, double y) { return std::fmod(x, y); });
        parser.DefineFun(
            "bits", +[](double x, double high, double low) {
                return std::fmod(std::floor(x / std::exp2(low)), std::exp2(high - low + 1));
            });
        parser.SetExpr(text.simplified().toStdString());
        for (const auto& used : parser.GetUsedVar())
            compiled.names << QString::fromStdString(used.first);
        compiled.arguments.assign(compiled.names.size(), 1);
        for (qsizetype i = 0; i < compiled.names.size(); ++i)
            parser.DefineVar(compiled.names[i].toStdString(), &compiled.arguments[i]);
        parser.Eval();
        if (parser.GetNumResults() != 1)
            return badInput(Text::tr("The formula \"%1\" has a stray comma. Numbers take a decimal point.").arg(text));
    } catch (const mu::ParserError& error) {
        return badInput(
            Text::tr("The formula \"%1\" is not valid: %2").arg(text, QString::fromStdString(error.GetMsg())));
    }
    return formula;
}

const QString& Formula::text() const {
    return compiled_->text;
}

const QStringList& Formula::names() const {
    return compiled_->names;
}

double Formula::evaluate(std::span<const double> values) const {
    const std::scoped_lock lock(compiled_->mutex);
    std::ranges::copy(values, compiled_->arguments.begin());
    return compiled_->parser.Eval();
}

} // namespace camtune
