#pragma once

#include "curve_plot.h"
#include "live_feed.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QSlider;

namespace camtune {

/// The histogram, the curve over it, and the controls that shape it.
class GammaPanel : public QWidget {
    Q_OBJECT

public:
    GammaPanel(GammaModel& model, LiveFeed& feed);

private:
    void showCurve();
    void showHistogram();
    void plotHistogram();
    void typeGamma();

    GammaModel& model_;
    LiveFeed& feed_;
    CurvePlot* plot_;
    QCheckBox* enabled_;
    QCheckBox* logarithmic_;
    QSlider* gamma_;
    QLineEdit* gammaField_;
    QWidget* shaping_;
    QLabel* clipping_;
    QLabel* note_;
    std::vector<std::vector<double>> channels_; ///< The histogram of the input, as plotted.
    bool histogramStale_ = false;
    TimePoint curveChangedAt_;
    ToneResponse response_;
};

} // namespace camtune
