#include "gamma_panel.h"

#include "controls.h"
#include "text.h"
#include "theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGuiApplication>
#include <QLineEdit>
#include <QPushButton>
#include <QTimer>
#include <cmath>

namespace camtune {
namespace {

constexpr std::size_t plottedBins = 128;
/// The slider is logarithmic, from a gamma of 1/4 to 4.
constexpr double positionsPerDoubling = 100;
constexpr double factoryGamma = 0.45;

/// Mono, or red, green and blue.
std::vector<std::vector<double>> plottedChannels(const Histogram& histogram) {
    const bool bayer = histogram.format.isBayer();
    std::vector channels(std::min<std::size_t>(histogram.channels.size(), 3), std::vector<double>(plottedBins));
    for (std::size_t channel = 0; channel < histogram.channels.size(); ++channel) {
        const std::size_t colour = bayer ? (channel + 1) / 2 : channel;
        const std::vector<std::uint32_t>& bins = histogram.channels[channel];
        for (std::size_t code = 0; code < bins.size(); ++code)
            channels[colour][code * plottedBins / bins.size()] += bins[code] * (bayer && colour == 1 ? 0.5 : 1);
    }
    return channels;
}

/// The exponent of a table that is a pure power, to two places.
std::optional<double> gammaOf(const GammaTable& table) {
    const double estimate = std::log(std::max<int>(table.steps[15], 1) / 256.0) / std::log(0.5);
    for (const int offset : {0, -1, 1, -2, 2, -3, 3, -4, 4})
        if (const double gamma = (std::round(estimate * 100) + offset) / 100; GammaTable::power(gamma) == table)
            return gamma;
    return std::nullopt;
}

} // namespace

GammaPanel::GammaPanel(GammaModel& model, LiveFeed& feed)
    : model_(model), feed_(feed), plot_(new CurvePlot), enabled_(new QCheckBox(tr("Curve on"))),
      logarithmic_(new QCheckBox(tr("Log histogram"))), gamma_(new Wheelless<QSlider>(Qt::Horizontal)),
      gammaField_(new QLineEdit), shaping_(new QWidget), clipping_(plainLabel({}, "dim")),
      note_(wrappedLabel({}, "dim")) {
    gamma_->setRange(qRound(-2 * positionsPerDoubling), qRound(2 * positionsPerDoubling));
    gamma_->setSingleStep(4);
    gamma_->setAccessibleName(tr("Gamma"));
    gammaField_->setAccessibleName(tr("Gamma"));
    gammaField_->setAlignment(Qt::AlignRight);
    gammaField_->setPlaceholderText("–");
    gammaField_->setFixedWidth(fontMetrics().horizontalAdvance("00.000") + 14);

    auto* shaping = new QHBoxLayout(shaping_);
    shaping->setContentsMargins({});
    shaping->addWidget(plainLabel(tr("Gamma")));
    shaping->addWidget(gamma_, 1);
    shaping->addWidget(gammaField_);
    for (const auto& [label, gamma] : {std::pair{tr("Linear"), 1.0}, {tr("0.45"), factoryGamma}}) {
        auto* button = new QPushButton(label);
        button->setToolTip(tr("Output = input to the power of %1").arg(gamma));
        connect(button, &QPushButton::clicked, this,
                [this, exponent = gamma] { model_.setTable(*GammaTable::power(exponent)); });
        shaping->addWidget(button);
    }
    auto* switches = new QHBoxLayout;
    switches->addWidget(enabled_, 1);
    switches->addWidget(logarithmic_);
    auto* below = new QVBoxLayout;
    below->setContentsMargins(6, 0, 6, 0);
    below->addWidget(clipping_);
    below->addWidget(shaping_);
    below->addLayout(switches);
    below->addWidget(note_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 0, 6, 8);
    column->setSpacing(7);
    column->addWidget(plot_, 1);
    column->addLayout(below);

    connect(plot_, &CurvePlot::dragged, &model, &GammaModel::drag);
    connect(plot_, &CurvePlot::released, &model, &GammaModel::release);
    connect(gamma_, &QSlider::actionTriggered, this, [this] {
        model_.drag(
            *GammaTable::power(std::round(100 * std::exp2(gamma_->sliderPosition() / positionsPerDoubling)) / 100));
        if (!gamma_->isSliderDown() && QGuiApplication::mouseButtons() == Qt::NoButton)
            model_.release();
    });
    connect(gamma_, &QSlider::sliderReleased, &model, &GammaModel::release);
    connect(gammaField_, &QLineEdit::editingFinished, this, &GammaPanel::typeGamma);
    connect(enabled_, &QCheckBox::clicked, &model, &GammaModel::setEnabled);
    connect(&model, &GammaModel::changed, this, &GammaPanel::showCurve);
    // A chart costs more to draw than the picture, and nobody reads it twenty times a second.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &GammaPanel::showHistogram);
    timer->start(125ms);
    connect(&feed, &LiveFeed::shotChanged, this, [this] { histogramStale_ = true; });
    connect(logarithmic_, &QCheckBox::toggled, this, [this] { plotHistogram(); });
    showCurve();
}

void GammaPanel::typeGamma() {
    if (!gammaField_->isModified())
        return;
    gammaField_->setModified(false);
    const auto gamma = parseNumber(gammaField_->text());
    const Result<GammaTable> table =
        gamma ? GammaTable::power(*gamma) : badInput(tr("Gamma is a number such as 0.45."));
    if (table) {
        model_.setTable(*table);
        return;
    }
    showCurve();
    note_->setText(table.error().message);
    setRole(*note_, "error");
}

void GammaPanel::showCurve() {
    CurvePlot::Statuses statuses{};
    for (std::size_t step = 0; step < statuses.size(); ++step)
        statuses[step] = model_.statusOf(step);
    const ToneResponse response = model_.response();
    if (std::exchange(response_, response) != response)
        curveChangedAt_ = Clock::now();
    plot_->showCurve(model_.wanted(), statuses, response);
    for (QWidget* control : std::initializer_list<QWidget*>{plot_, shaping_, enabled_})
        control->setEnabled(model_.canEdit());
    enabled_->setChecked(response.enabled);

    const auto gamma = gammaOf(model_.wanted());
    if (!gammaField_->isModified())
        gammaField_->setText(gamma ? formatNumber(*gamma) : QString());
    if (gamma && !gamma_->isSliderDown())
        gamma_->setValue(qRound(std::log2(*gamma) * positionsPerDoubling));
    note_->setText(model_.actsOnDisplay() ? tr("Display only: there is no gamma table in a camera to write to.")
                                          : tr("Drag the curve to bend it. Shift moves one step."));
    setRole(*note_, model_.actsOnDisplay() ? "warning" : "dim");
}

void GammaPanel::showHistogram() {
    const Shot& shot = feed_.shot();
    if (!histogramStale_ || !isVisible())
        return;
    if (!shot.frame) {
        channels_.clear();
        clipping_->clear();
        plotHistogram();
        return;
    }
    // A frame does not say which table made it, so the histogram holds still until one surely shows the present table.
    constexpr Duration framesInFlight = 150ms;
    const bool throughTable = !model_.actsOnDisplay();
    if (throughTable && !channels_.empty() &&
        (!model_.isSettled() || shot.frame->time < curveChangedAt_ + framesInFlight))
        return;
    const Histogram& histogram = shot.picture->histogram;
    channels_ = plottedChannels(histogram);
    for (std::vector<double>& channel : channels_)
        if (throughTable && response_.enabled)
            channel = recoverInput(channel, response_);

    double black = 0;
    double white = 0;
    for (const std::vector<std::uint32_t>& bins : histogram.channels) {
        black += bins.front();
        white += bins.back();
    }
    const double percent = 100.0 / static_cast<double>(shot.frame->layout.samplesPerRow()) / shot.frame->height();
    const auto share = [&](double count) {
        return count > 0 && count * percent < 0.01 ? QString("< 0.01") : formatNumber(count * percent, 2);
    };
    clipping_->setText(tr("Clipped: %1 % black, %2 % white").arg(share(black), share(white)));
    plotHistogram();
}

void GammaPanel::plotHistogram() {
    histogramStale_ = false;
    double peak = 1;
    for (const std::vector<double>& channel : channels_)
        peak = std::max(peak, std::ranges::max(channel));
    const std::array colours{QColor(255, 90, 90), QColor(70, 200, 110), QColor(80, 140, 255)};
    std::vector<CurvePlot::Band> bands;
    for (const std::vector<double>& channel : channels_) {
        CurvePlot::Band band{channels_.size() == 1 ? theme().dim : colours.at(bands.size()), channel};
        // The logarithmic scale spans two decades below the peak.
        for (double& height : band.heights)
            height =
                0.92 * (logarithmic_->isChecked() ? std::log1p(100 * height / peak) / std::log1p(100) : height / peak);
        bands.push_back(std::move(band));
    }
    plot_->showHistogram(bands);
}

} // namespace camtune
