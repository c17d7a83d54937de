#include "widgets/flat/flat_panel.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QMenu>

namespace camtune {

FlatPanel::FlatPanel()
    : advice_(wrappedLabel(tr("Let the camera look at a plain white target in even light, a little out of focus. "
                              "Measuring shows shading, stripes and dust."))),
      heading_(plainLabel({}, "strong")), remark_(wrappedLabel({}, "dim")) {
    figures_->setObjectName("evenness");
    figures_->setTextFormat(Qt::RichText);
    map_->setAccessibleName(tr("Map of the evenness"));
    auto* rows = new QVBoxLayout;
    rows->setSpacing(6);
    rows->addWidget(heading_);
    rows->addLayout(makeSteps());
    // The results come last, so that no button moves when they come.
    for (QWidget* part : std::initializer_list<QWidget*>{
             preview_, remark_, inRow({plainLabel(tr("Evenness"), "strong"), measure_}), advice_, map_, figures_})
        rows->addWidget(part);
    rows->addStretch();
    scrollAbove(*this, rows, makeButtons());
    measure_->setFocusPolicy(Qt::TabFocus);
    showFigures({}, {});
}

QLayout* FlatPanel::makeSteps() {
    auto* grid = new QGridLayout;
    grid->setColumnStretch(0, 1);
    for (int row = 0; Step & step : steps_) {
        step = {wrappedLabel(), new QPushButton};
        // It is disabled while its job runs, and would hand the keyboard on to another.
        step.button->setFocusPolicy(Qt::TabFocus);
        grid->addWidget(step.text, row, 0);
        grid->addWidget(step.button, row++, 1);
    }
    connect(steps_[0].button, &QPushButton::clicked, this, [this] { Q_EMIT stepWanted(FlatStep::Dark); });
    connect(steps_[1].button, &QPushButton::clicked, this, [this] { Q_EMIT stepWanted(FlatStep::White); });
    connect(steps_[2].button, &QPushButton::clicked, this, &FlatPanel::storingWanted);
    return grid;
}

QWidget* FlatPanel::makeButtons() {
    auto* menu = new QMenu(table_);
    menu->addAction(tr("Save to a file…"), this, &FlatPanel::savingWanted);
    menu->addAction(tr("Load from a file…"), this, &FlatPanel::loadingWanted);
    bank_ = menu->addAction(tr("Use another bank…"), this, &FlatPanel::bankWanted);
    table_->setMenu(menu);
    table_->setToolTip(tr("The camera's flat-field coefficients"));
    auto* close = new QPushButton(tr("Close"));
    connect(measure_, &QPushButton::clicked, this, &FlatPanel::measurementWanted);
    connect(close, &QPushButton::clicked, this, &FlatPanel::closingWanted);
    return inRow({new QWidget, table_, close});
}

void FlatPanel::setOffer(const Offer& offer) {
    const std::optional<FlatScheme>& scheme = offer.scheme;
    const auto taken = [](bool has, const QString& text) { return has ? text + " ✓" : text; };
    const std::array<std::tuple<bool, QString, QString>, 3> steps{
        {{!scheme || !scheme->runsOf(FlatStep::Dark).empty(), tr("Cap the lens."),
          taken(offer.hasDark, scheme ? tr("Calibrate dark") : tr("Take dark"))},
         {!scheme || !scheme->runsOf(FlatStep::White).empty(), tr("Show it the white target."),
          taken(offer.hasWhite, scheme ? tr("Calibrate white") : tr("Take white"))},
         {scheme.has_value(), tr("Keep it over power-off."), tr("Store flat field…")}}};
    for (std::size_t at = 0, number = 0; at < steps.size(); ++at) {
        const auto& [exists, text, label] = steps.at(at);
        steps_.at(at).text->setText(QString("%1. %2").arg(number += exists).arg(text));
        steps_.at(at).text->setVisible(exists);
        steps_.at(at).button->setText(label);
        steps_.at(at).button->setVisible(exists);
        steps_.at(at).button->setEnabled(offer.canLook);
    }
    heading_->setText(scheme ? tr("Correct it in the camera") : tr("Correct it on the display"));
    preview_->setVisible(!scheme);
    preview_->setEnabled(offer.hasWhite);
    QStringList remarks;
    if (!scheme)
        remarks << tr("This changes neither the camera nor saved frames.");
    if (scheme && scheme->isPermanent)
        remarks << tr("This camera overwrites its stored calibration at once.");
    if (offer.isSimulated)
        remarks << tr("The simulator caps its lens and shows a white target by itself.");
    remark_->setText(remarks.join(' '));
    measure_->setEnabled(offer.canLook);
    table_->setVisible(scheme && scheme->table);
    bank_->setVisible(scheme && scheme->banks.size() > 1);
}

void FlatPanel::showFigures(const std::optional<Evenness>& measured, const std::optional<FlatOutcome>& calibration) {
    std::vector<const Evenness*> pictures;
    if (calibration || measured)
        pictures = calibration ? std::vector{&calibration->before, &calibration->after} : std::vector{&*measured};
    const FlatStep step = calibration ? calibration->step : FlatStep::White;
    advice_->setVisible(pictures.empty());
    figures_->setVisible(!pictures.empty());
    // A map of a dark picture would show nothing but noise.
    map_->setVisible(!pictures.empty() && step == FlatStep::White);
    map_->setMaps(pictures);

    QString table = "<table width='100%' cellspacing='0'>";
    const auto addRow = [&](const QString& name, const std::function<QString(const Evenness&)>& cell) {
        table += "<tr><td style='color:" + theme().dim.name() + "'>" + name + "</td>";
        for (const Evenness* picture : pictures)
            table += "<td align='right'>" + cell(*picture) + "</td>";
        table += "</tr>";
    };
    if (calibration)
        addRow(step == FlatStep::Dark ? tr("Dark, of full scale") : QString(), [&](const Evenness& of) {
            return "<b>" + (&of == pictures.front() ? tr("Before") : tr("After")) + "</b>";
        });
    const auto percent = [](double figure, int decimals) { return shownFixed(figure, decimals) + " %"; };
    addRow(tr("Level"),
           [&](const Evenness& of) { return percent(100 * of.worst(&ChannelEvenness::mean) / of.format.top(), 1); });
    for (const auto& entry : {std::pair{tr("Deviation of the columns"), &ChannelEvenness::columnDeviation},
                              {tr("Deviation of the pixels"), &ChannelEvenness::deviation},
                              {tr("Shading"), &ChannelEvenness::shading},
                              {tr("Column stripes"), &ChannelEvenness::stripes},
                              {tr("Odd against even pixels"), &ChannelEvenness::oddEven},
                              {tr("Step between taps"), &ChannelEvenness::tapStep}})
        addRow(entry.first, [&](const Evenness& of) { return percent(unevennessOf(of, step, entry.second), 2); });
    if (step == FlatStep::White)
        addRow(tr("Specks of dust"), [](const Evenness& of) { return QString::number(of.blemishes.size()); });
    figures_->setText(table + "</table>");
}

} // namespace camtune
