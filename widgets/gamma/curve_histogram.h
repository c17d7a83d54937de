#pragma once

#include "core/capture/live_feed.h"
#include "widgets/gamma/curve_plot.h"

#include <QObject>

namespace camtune {

/// Keeps the histograms behind the curve up to date. The input's is recovered through the table that the camera has
/// confirmed, and holds still while frames may show another.
class CurveHistogram : public QObject {
    Q_OBJECT

public:
    CurveHistogram(GammaModel& model, LiveFeed& feed, CurvePlot& plot);

    void setLogarithmic(bool logarithmic);
    /// Counts, by colour.
    const CurvePlot::Histograms& counts() const { return counts_; }

Q_SIGNALS:
    /// In percent. Not numbers while there is no frame.
    void clippingChanged(double black, double white);

private:
    void refresh();
    void measure(const Histogram& histogram);
    void draw();

    GammaModel& model_;
    LiveFeed& feed_;
    CurvePlot& plot_;
    CurvePlot::Histograms counts_;
    ToneResponse response_;
    TimePoint changedAt_;
    std::uint64_t framesAtChange_ = 0;
    bool stale_ = true;
    bool logarithmic_ = false;
};

} // namespace camtune
