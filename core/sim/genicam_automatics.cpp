#include "core/sim/genicam_automatics.h"

#include "core/sim/genicam_registers.h"

namespace camtune::sim {

GenicamAutomatics::GenicamAutomatics(GenicamRegisters& camera) : camera_(camera) {
    for (const auto& [control, stem] : {std::pair<QString, QString>{"ExposureAuto", "ExposureTime"},
                                        {"GainAuto", "Gain"},
                                        {"BalanceWhiteAuto", "BalanceRatio"}}) {
        QStringList names{stem, stem + "Abs", stem + "Raw"};
        names.removeIf([&](const QString& name) { return !camera.xml().find(name); });
        if (camera.xml().find(control) && !names.empty())
            controls_.emplace_back(control, names.front());
    }
}

QStringList GenicamAutomatics::hunting() const {
    QStringList values;
    for (const auto& [control, value] : controls_)
        if (camera_.map().read(control) == "Continuous" && !camera_.map().access(value).value_or(NodeAccess()).locked)
            values << value;
    return values;
}

void GenicamAutomatics::passTime(TimePoint now) {
    if (now < due_)
        return;
    due_ = now + 20ms;
    const double direction = ++turn_ % 6 < 3 ? 1 : -1;
    for (const QString& value : hunting()) {
        const NodeLimits limits = camera_.map().limits(value).value_or(NodeLimits());
        const double present = camera_.value(value).value_or(QString()).toDouble();
        const double next = present + direction * std::max({0.04 * present, 2 * limits.step, 0.002});
        const double kept = std::clamp(next, limits.min, std::max(limits.min, limits.max));
        camera_.put(value, exactText(camera_.xml().find(value)->isWholeNumber() ? std::round(kept) : kept));
    }
}

bool GenicamAutomatics::owns(std::uint64_t address) const {
    return std::ranges::any_of(hunting(), [&](const QString& value) {
        return camera_.placeOf(value).value_or(NodePlace{~address, 0}).address == address;
    });
}

void GenicamAutomatics::blank() {
    for (const QString& value : hunting()) {
        const QString selector = QString(value).remove("Abs").remove("Raw") + "Selector";
        const QString present = camera_.value(selector).value_or(QString());
        for (const QString& choice :
             camera_.map().availableChoices(selector).value_or(QStringList()) + QStringList{present}) {
            camera_.put(selector, choice);
            camera_.put(value, "1");
        }
    }
}

} // namespace camtune::sim
