#include "widgets/line_scan/line_scan_view.h"

#include "core/base/text.h"
#include "core/optics/sharpness.h"
#include "widgets/style/controls.h"
#include "widgets/style/keyboard.h"

#include <QAction>
#include <QCheckBox>
#include <QPushButton>

namespace camtune {

LineScanView::LineScanView(LiveView& view, const LiveFeed& feed, const QList<QAction*>& actions)
    : feed_(feed), plot_(new ProfilePlot(view)),
      meter_(
          view, [this] { return isVisible(); }, 80ms, std::bind_front(&LineScanView::plan, this),
          std::bind_front(&LineScanView::showReading, this)) {
    auto* figures = new QHBoxLayout;
    figures->setContentsMargins(50, 0, 14, 4);
    for (QLabel*& label : sharpness_) {
        label = plainLabel({}, "reason");
        label->setObjectName("lineSharpness");
        label->setAlignment(Qt::AlignCenter);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setToolTip(
            tr("How much of the contrast is reached from one pixel to the next. Focus for the highest figures."));
        figures->addWidget(label, 1);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(makeControls(actions));
    column->addWidget(plot_, 1);
    column->addLayout(figures);
    showReading({});
}

QLayout* LineScanView::makeControls(const QList<QAction*>& actions) {
    lines_->setRange(1, 1024);
    lines_->setValue(16);
    lines_->setKeyboardTracking(false);
    lines_->setAccessibleName(tr("Lines to average"));
    lines_->setToolTip(lines_->accessibleName());
    lines_->setAlignment(Qt::AlignRight);
    giveKeyboardBack(*lines_);
    auto* extremes = new QCheckBox(tr("Min/max"));
    extremes->setToolTip(tr("The least and the greatest value of each pixel in those lines"));
    auto* fill = new QCheckBox(tr("Magnify"));
    fill->setToolTip(tr("Spreads the profile over the whole height"));
    auto* hold = new QCheckBox(tr("Hold"));
    hold->setToolTip(tr("Keeps the present profile as a reference"));
    auto* save = new QPushButton(tr("Export…"));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(10, 6, 10, 0);
    row->setSpacing(8);
    for (QWidget* part : std::initializer_list<QWidget*>{plainLabel(tr("Lines")), lines_, extremes, fill, hold})
        row->addWidget(part);
    row->addStretch();
    row->addWidget(save);
    for (QAction* action : actions)
        row->addWidget(buttonFor(*action));

    connect(lines_, &QSpinBox::valueChanged, this, [this] { meter_.refresh(); });
    for (const QCheckBox* box : {extremes, fill})
        connect(box, &QCheckBox::toggled, this, [=, this] {
            plot_->setLook({extremes->isChecked(), fill->isChecked()});
        });
    connect(hold, &QCheckBox::toggled, this, [this](bool on) { plot_->setHeld(on ? plot_->profile() : nullptr); });
    connect(save, &QPushButton::clicked, this, [this] {
        if (plot_->profile())
            Q_EMIT exportWanted(asCsv(*plot_->profile(), plot_->held().get()));
    });
    return row;
}

std::function<LineScanView::Reading()> LineScanView::plan(const FramePtr& frame) const {
    // The waterfall is black where no line has come yet.
    const auto lines = static_cast<int>(std::min<std::uint64_t>(lines_->value(), feed_.status().lines));
    return [frame, lines] {
        Reading reading{std::make_shared<LineProfile>(lineProfileOf(*frame, lines)), {}};
        const int third = frame->width() / 3;
        const int rows = std::min(frame->height(), 16);
        for (int part = 0; std::optional<double> & sharpness : reading.sharpness)
            sharpness = sharpnessOf(*frame, {third * part++, frame->height() - rows, third, rows}, Qt::Horizontal);
        return reading;
    };
}

void LineScanView::showReading(const Reading& reading) {
    plot_->setProfile(reading.profile);
    const std::array texts{tr("Sharpness left: %1"), tr("Centre: %1"), tr("Right: %1")};
    for (std::size_t part = 0; part < texts.size(); ++part) {
        const std::optional<double>& figure = reading.sharpness.at(part);
        sharpness_.at(part)->setText(texts.at(part).arg(figure ? shownFixed(*figure, 1) + " %" : "–"));
    }
}

} // namespace camtune
