#include "widgets/optics/edge_panel.h"

#include "core/base/text.h"
#include "widgets/style/controls.h"
#include "widgets/style/theme.h"
#include "widgets/view/overlay_painting.h"

namespace camtune {

void EdgeTool::paint(QPainter& painter) {
    if (const std::optional<QRect> shown = dragged() ? dragged() : box_; shown && isActive())
        withRim(painter, QPen(overlayBlue, 1.5), [&] { painter.drawRect(view.transform().toWidget(QRectF(*shown))); });
}

void EdgeTool::boxChosen(QRect chosen) {
    box_ = chosen;
    Q_EMIT changed();
}

void EdgeTool::pixelChosen(QPoint pixel) {
    constexpr int reach = 40;
    boxChosen({pixel - QPoint(reach, reach), QSize(2 * reach, 2 * reach)});
}

EdgePanel::EdgePanel(LiveView& view, EdgeTool& tool)
    : tool_(tool), figure_(plainLabel({}, "verdict")), details_(wrappedLabel()),
      meter_(
          view, [this] { return isVisible(); }, 30ms, std::bind_front(&EdgePanel::plan, this),
          std::bind_front(&EdgePanel::showReading, this)) {
    figure_->setObjectName("mtf50");
    details_->setObjectName("edgeDetails");
    // A size that depends on the text would lay the whole window out again at every reading.
    details_->setFixedHeight(5 * fontMetrics().lineSpacing());
    details_->setAlignment(Qt::AlignTop);
    figure_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* straighten = new QPushButton(tr("Switch the curve off"));
    straighten_ = straighten;
    straighten->hide();
    plot_->setAccessibleName(tr("Response of the edge"));
    plot_->setFixedHeight(240);
    const auto ticks = [](std::initializer_list<double> values) {
        std::vector<PlotAxis::Tick> all;
        for (const double value : values)
            all.push_back({value, QLocale().toString(value)});
        return all;
    };
    plot_->setAxes({tr("Cycles per pixel"), 0, 0.75, ticks({0, 0.25, 0.5, 0.75})},
                   {tr("Response"), 0, 1.25, ticks({0, 0.5, 1})});
    auto* close = new QPushButton(tr("Close"));
    auto* rows = new QVBoxLayout;
    for (QWidget* part : std::initializer_list<QWidget*>{
             plainLabel(tr("MTF50, in cycles per pixel"), "dim"), figure_, details_, straighten, plot_,
             wrappedLabel(tr("This is a measurement after ISO 12233, not a certified one."), "dim")})
        rows->addWidget(part);
    rows->addStretch();
    scrollAbove(*this, rows, inRow({new QWidget, close}));

    connect(straighten, &QPushButton::clicked, this, &EdgePanel::linearWanted);
    connect(close, &QPushButton::clicked, this, &EdgePanel::closingWanted);
    connect(&tool, &EdgeTool::changed, this, [this] { meter_.refresh(); });
    showReading(plan(nullptr)());
}

void EdgePanel::setCurved(bool isCurved) {
    isCurved_ = isCurved;
    straighten_->setVisible(isCurved);
    meter_.refresh();
}

std::function<EdgePanel::Reading()> EdgePanel::plan(const FramePtr& frame) const {
    const QString obstacle =
        isCurved_                ? tr("The camera's gamma curve is on, and this needs linear values. Switch it off.")
        : !tool_.box() || !frame ? tr("Click a straight edge that is about 5° off an axis, or drag a box across it.")
                                 : QString();
    return [frame, obstacle, box = tool_.box()] {
        return obstacle.isEmpty() ? measureEdge({&frame, 1}, *box) : badInput(obstacle);
    };
}

void EdgePanel::showReading(const Reading& reading) {
    figure_->setText(reading ? shownFixed(reading->mtf50, 3) : "–");
    details_->setText(!reading ? reading.error().message
                      : !reading->doubts.empty()
                          ? reading->doubts.join(' ')
                          : tr("Measured in %1. The edge is %2° off the axis, and has a contrast of %3 %.")
                                .arg(toText(reading->channel), shownFixed(reading->angle, 1))
                                .arg(qRound(reading->contrast)));
    setRole(*details_, (reading && reading->doubts.empty()) || !tool_.box() ? "" : "warning");
    plot_->setLine(0, reading ? QList<QPointF>{{0, 0.5}, {reading->mtf50, 0.5}, {reading->mtf50, 0}} : QList<QPointF>(),
                   QPen(theme().dim, 1, Qt::DashLine));
    plot_->setLine(1, reading ? reading->curve : QList<QPointF>(), QPen(theme().accent, 2));
}

} // namespace camtune
