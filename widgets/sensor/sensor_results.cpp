#include "widgets/sensor/sensor_results.h"

#include "core/measurement/figure_table.h"
#include "core/measurement/sensor_charts.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"

#include <QGridLayout>
#include <QPainter>

namespace camtune {
namespace {

class ChartView : public QWidget {
public:
    explicit ChartView(Chart chart) : chart_(std::move(chart)) {
        setAccessibleName(chart_.title);
        setMinimumSize(360, 200);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& own = theme();
        QPainter painter(this);
        drawChart(painter, rect(), chart_,
                  {own.text, own.dim, own.border, own.accent, {channelColour(0), channelColour(1), channelColour(2)}});
    }

private:
    Chart chart_;
};

QLayout* figureGrid(const SensorAnalysis& analysis) {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(14);
    grid->setVerticalSpacing(4);
    const std::vector<QStringList> rows = figureTable(analysis);
    const auto columns = static_cast<int>(rows.front().size());
    // The name of a mono sensor's only channel tells nothing.
    for (int row = analysis.channels.size() == 1 ? 1 : 0; row < std::ssize(rows); ++row) {
        const QStringList& cells = rows[row];
        // Without a unit, no channel has the figure, and it is enough to say that once.
        const bool unknown = row > 0 && cells.back().isEmpty();
        grid->addWidget(plainLabel(cells.front()), row, 0);
        if (unknown)
            grid->addWidget(plainLabel(cells[1], "dim"), row, 1, 1, columns - 2, Qt::AlignRight);
        for (int column = 1; !unknown && column < columns - 1; ++column) {
            QLabel* value = plainLabel(cells[column], "strong");
            // In the colours of the plots.
            if (row == 0)
                value->setStyleSheet("color: " + channelColour(analysis.format.colourOf(column - 1)).name());
            value->setTextInteractionFlags(Qt::TextSelectableByMouse);
            grid->addWidget(value, row, column, Qt::AlignRight);
        }
        grid->addWidget(plainLabel(cells.back(), "dim"), row, columns - 1);
    }
    grid->setColumnStretch(columns - 1, 1);
    grid->setRowStretch(static_cast<int>(rows.size()), 1);
    return grid;
}

} // namespace

SensorResults::SensorResults(const SensorAnalysis& analysis) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    QLabel* series = wrappedLabel(describeSeries(analysis) + "  ·  " + measurementDisclaimer(), "dim");
    setPlainToolTip(*series, analysis.descriptor);
    column->addWidget(series);
    for (const SeriesFault& fault : analysis.faults)
        column->addWidget(wrappedLabel(fault.text, "warning"));
    if (const QStringList notes = notesOnFigures(analysis); !notes.empty())
        column->addWidget(wrappedLabel(notes.join(' ')));
    column->addSpacing(4);

    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(14);
    grid->addLayout(figureGrid(analysis), 0, 0);
    int cell = 1;
    for (Chart& chart : sensorCharts(analysis)) {
        grid->addWidget(new ChartView(std::move(chart)), cell / 2, cell % 2);
        ++cell;
    }
    for (const int index : {0, 1}) {
        grid->setColumnStretch(index, 1);
        grid->setRowStretch(index, 1);
    }
    column->addLayout(grid, 1);
}

} // namespace camtune
