#include "core/description/feature.h"

#include <QCoreApplication>
#include <QVarLengthArray>
#include <algorithm>

namespace camtune {

double Expression::evaluate(const Registers& registers, Raw raw) const {
    QVarLengthArray<double, 8> values;
    for (const Operand& operand : operands_)
        values.append(operand.feature ? operand.feature->value(registers) : operand.constant.value_or(raw));
    return formula_.evaluate({values.data(), operands_.size()});
}

std::vector<const Feature*> Expression::features() const {
    std::vector<const Feature*> used;
    for (const Operand& operand : operands_)
        if (operand.feature)
            used.push_back(operand.feature);
    return used;
}

bool Feature::knownIn(const Registers& registers) const {
    return std::ranges::all_of(inputs, [&](Address address) { return registers.contains(address); });
}

double Feature::value(const Registers& registers) const {
    return valueAt(field.read(registers), registers);
}

double Feature::valueAt(Raw raw, const Registers& registers) const {
    if (formula)
        return formula->evaluate(registers, raw);
    const Choice* choice = choiceFor(raw);
    return choice ? choice->codes.front() : raw;
}

const Choice* Feature::choiceFor(double code) const {
    const auto found = std::ranges::find_if(choices, [&](const Choice& choice) {
        return std::ranges::any_of(choice.codes, [&](Raw own) { return own == code; });
    });
    return found == choices.end() ? nullptr : &*found;
}

QString translated(const QString& english) {
    return english.isEmpty() ? english : QCoreApplication::translate("Cameras", english.toUtf8().constData());
}

} // namespace camtune
