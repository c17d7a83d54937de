#include "widgets/measure/measure_panel.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QVBoxLayout>

namespace camtune {
namespace {

constexpr std::size_t mostProfileLines = 3;

}

MeasurePanel::MeasurePanel(LiveView& view, MeasureTool& tool, EmptyState* noPicture)
    : view_(view), tool_(tool), statistics_(new QLabel),
      meter_(
          view, [this] { return isVisible(); }, 170ms, std::bind_front(&MeasurePanel::plan, this),
          [this](const Reading& reading) {
              showProfiles(reading);
              showFigures(reading);
          }) {
    statistics_->setObjectName("boxStatistics");
    statistics_->setTextFormat(Qt::RichText);
    statistics_->setAlignment(Qt::AlignTop);
    // A size that depends on the text would lay the whole window out again at every reading.
    statistics_->setFixedSize(fontMetrics().horizontalAdvance('0') * 29, fontMetrics().lineSpacing() * 5 + 6);
    auto* wholeFrame = new QPushButton(tr("Whole frame"));

    auto* figures = new QWidget;
    figures->setFixedWidth(fontMetrics().horizontalAdvance('0') * 31);
    auto* column = new QVBoxLayout(figures);
    column->setContentsMargins(6, 4, 6, 6);
    column->setSpacing(5);
    column->addWidget(statistics_);
    column->addStretch();
    column->addWidget(wholeFrame);
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins(6, 0, 6, 2);
    whole->setSpacing(0);
    whole->addWidget(noPicture);
    whole->addLayout(row, 1);
    noPicture->setContentsMargins(6, 2, 6, 2);
    for (Plot*& plot : plots_) {
        plot = new Plot(0, mostProfileLines);
        row->addWidget(plot, 1);
    }
    // There is no scale until there is a frame.
    const auto bare = [](const QString& title) { return PlotAxis{title, 0, 1, {{0, "0"}}}; };
    plots_[0]->setAxes(bare(tr("Row profile")), bare(tr("Pixel value")));
    plots_[1]->setAxes(bare(tr("Column profile")), bare(tr("Pixel value")));
    plots_[0]->setAccessibleName(tr("Row profile"));
    plots_[1]->setAccessibleName(tr("Column profile"));
    row->addWidget(figures);
    setToolTip(tr("Drag a box on the picture to measure it. Click to move the profiles."));

    connect(wholeFrame, &QPushButton::clicked, &tool, &MeasureTool::clearBox);
    connect(&tool, &MeasureTool::changed, this, [this] { meter_.refresh(); });
}

void MeasurePanel::showEvent(QShowEvent* /*event*/) {
    tool_.setShown(true);
}

void MeasurePanel::hideEvent(QHideEvent* /*event*/) {
    tool_.setShown(false);
}

std::function<MeasurePanel::Reading()> MeasurePanel::plan(const FramePtr& frame) const {
    return [frame, box = tool_.box(), probe = tool_.probe(),
            whole = tool_.box() ? Histogram() : view_.picture().histogram, points = plots_[0]->width()] {
        const QRect area = box.value_or(QRect({}, frame->layout.size));
        Reading reading{frame->format(),
                        area,
                        probe,
                        {profilesOf(*frame, area, probe, Qt::Horizontal, std::max(points, 2)),
                         profilesOf(*frame, area, probe, Qt::Vertical, std::max(points, 2))},
                        {}};
        const Histogram histogram = box ? histogramOf(*frame, area) : whole;
        for (std::size_t channel = 0; channel < histogram.channels.size(); ++channel)
            reading.statistics.push_back(histogram.statistics(channel));
        return reading;
    };
}

void MeasurePanel::showProfiles(const Reading& reading) {
    for (std::size_t i = 0; i < plots_.size(); ++i) {
        const int first = i == 0 ? reading.box.left() : reading.box.top();
        const int last = i == 0 ? reading.box.right() : reading.box.bottom();
        const QString along =
            i == 0 ? tr("x in row %1").arg(reading.probe.y()) : tr("y in column %1").arg(reading.probe.x());
        const int top = reading.format.top();
        plots_[i]->setAxes({along, static_cast<double>(first), std::max(first + 1.0, static_cast<double>(last))},
                           {tr("Pixel value"), 0, top + 1.0, quarterTicks(top + 1.0, top)});
        std::vector<LegendEntry> legend;
        for (std::size_t line = 0; line < mostProfileLines; ++line) {
            const Profile profile = line < reading.profiles[i].size() ? reading.profiles[i][line] : Profile();
            const bool mono = reading.format.colours == Colours::Mono;
            const QColor colour = mono ? theme().text : channelColour(reading.format.colourOf(profile.channel));
            plots_[i]->setLine(line, profile.points, QPen(colour, 0));
            if (!mono && !profile.points.empty())
                legend.push_back({TraceLook::Line, {colour}, reading.format.channelNames().at(profile.channel)});
        }
        plots_[i]->setLegend(legend);
    }
}

void MeasurePanel::showFigures(const Reading& reading) {
    const auto rowOf = [](const QString& name, const QStringList& cells) {
        return "<td>" + name + "</td><td align='right'>" + cells.join("</td><td align='right'>") + "</td></tr>";
    };
    QString table = "<table width='100%' cellspacing='0'><tr style='color:" + theme().dim.name() + "'>" +
                    rowOf({}, {tr("Min"), tr("Max"), tr("Mean"), "σ"});
    const QStringList names = reading.format.channelNames();
    for (std::size_t i = 0; i < reading.statistics.size(); ++i) {
        const ChannelStatistics& channel = reading.statistics[i];
        table += "<tr>" + rowOf(names[static_cast<qsizetype>(i)],
                                {QString::number(channel.min), QString::number(channel.max),
                                 shownFixed(channel.mean, 1), shownFixed(channel.deviation, 1)});
    }
    statistics_->setText(table + "</table>");
}

} // namespace camtune
