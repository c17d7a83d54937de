#include "widgets/features/help_pane.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QBoxLayout>

namespace camtune {

HelpPane::HelpPane(FeatureModel& model)
    : model_(model), title_(wrappedLabel({}, "strong")), meaning_(wrappedLabel()), facts_(wrappedLabel({}, "dim")),
      assumption_(wrappedLabel({}, "warning")) {
    setProperty("role", "footer");
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setFixedHeight(fontMetrics().lineSpacing() * 7 + 22);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(12, 8, 12, 4);
    column->setSpacing(3);
    for (QLabel* label : {title_, meaning_, facts_, assumption_})
        column->addWidget(label);
    column->addStretch();
    setWidget(page);
    explain(nullptr);
}

QString HelpPane::factsOf(const FeatureModel& model, const Feature& feature) {
    const FeatureState& state = model.stateOf(feature);
    QStringList facts;
    if (feature.isNumber() && feature.writable())
        facts << describeValues(feature, state.range, Naming::AsShown);
    // Where the values are not evenly spaced, one step says little.
    if (feature.isNumber() && feature.writable() && state.step > 0 && !feature.logarithmic &&
        state.step < state.range.max / 2)
        facts << tr("step %1").arg(shownNumber(state.step, feature.decimals + 2));
    if (const auto value = feature.defaultValue; value && feature.writable())
        facts << tr("default %1").arg(shownAs(feature, *value));
    if (const auto value = state.atPowerOn)
        facts << tr("at power-on %1").arg(shownAs(feature, *value));
    if (feature.host || feature.computed)
        facts << (feature.host ? tr("kept by CamTune") : tr("computed"));
    else if (!feature.registers.isEmpty())
        facts << tr("register %1").arg(feature.registers);
    if (feature.calibration)
        facts << tr("calibration");
    if (feature.grade == Grade::Documented)
        facts << tr("documented by the maker");
    facts << tr("in scripts %1").arg(feature.name);
    return facts.join(" · ");
}

QString HelpPane::assumptionOf(const Feature& feature) {
    return feature.grade == Grade::Assumed ? tr("Assumed: %1").arg(translated(feature.assumption)) : QString();
}

QString HelpPane::toolTipOf(const FeatureModel& model, const Feature& feature) {
    const std::optional<double> stored = model.stateOf(feature).atPowerOn;
    QString markup = "<b>" + translated(feature.label).toHtmlEscaped() + "</b>";
    for (const auto& [text, colour] :
         {std::pair{translated(feature.help), theme().text},
          {stored ? tr("Not stored. At power-on it is %1.").arg(shownAs(feature, *stored)) : QString(), theme().accent},
          {factsOf(model, feature), theme().dim},
          {assumptionOf(feature), theme().warning}})
        if (!text.isEmpty())
            markup += "<div style='margin-top:4px; color:" + colour.name() + "'>" + text.toHtmlEscaped() + "</div>";
    return "<table width='320'><tr><td>" + markup + "</td></tr></table>";
}

void HelpPane::explain(const Feature* feature) {
    title_->setText(feature ? translated(feature->label) : tr("Help"));
    meaning_->setText(feature ? translated(feature->help)
                              : tr("Point at a setting to see what it does. Its star pins it to the top."));
    facts_->setText(
        feature ? factsOf(model_, *feature)
                : tr("Values are those that the camera confirmed. A ring marks one on its way, and a blue dot one that "
                     "will be lost at power-off unless it is stored."));
    assumption_->setText(feature ? assumptionOf(*feature) : QString());
    assumption_->setVisible(!assumption_->text().isEmpty());
}

} // namespace camtune
