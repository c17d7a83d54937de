#include "widgets/features/help_pane.h"

#include "core/base/text.h"
#include "core/description/reference.h"
#include "core/description/values.h"
#include "widgets/style/controls.h"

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

QString HelpPane::factsOf(const Feature& feature) const {
    const Description& description = *model_.session().description();
    const Registers state = overlaid(nominalState(description), model_.confirmed());
    QStringList facts;
    if (feature.isNumber() && feature.writable())
        facts << describeValues(feature, state)
              << tr("step %1").arg(formatNumber(stepOf(feature, state), feature.decimals + 2));
    if (const auto value = defaultOf(description, feature); value && feature.writable())
        facts << tr("default %1").arg(shownAs(feature, *value));
    if (const auto value = model_.differentAtPowerOn(feature))
        facts << tr("at power-on %1").arg(shownAs(feature, *value));
    facts << (feature.host                  ? tr("kept by CamTune")
              : feature.field.parts.empty() ? tr("computed")
                                            : tr("register %1").arg(description.nameOf(feature.field)));
    if (feature.calibration)
        facts << tr("calibration");
    if (feature.grade == Grade::Documented)
        facts << tr("documented");
    return facts.join(" · ");
}

void HelpPane::explain(const Feature* feature) {
    title_->setText(feature ? feature->name : tr("Help"));
    meaning_->setText(feature ? translated(feature->help) : tr("Point at a setting to see what it does."));
    facts_->setText(
        feature ? factsOf(*feature)
                : tr("Values are those that the camera confirmed. A ring marks one on its way, and a blue dot one that "
                     "will be lost at power-off unless it is stored."));
    assumption_->setText(feature && feature->grade == Grade::Assumed
                             ? tr("Assumed: %1").arg(translated(feature->assumption))
                             : QString());
    assumption_->setVisible(!assumption_->text().isEmpty());
}

} // namespace camtune
