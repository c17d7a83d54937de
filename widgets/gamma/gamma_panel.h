#pragma once

#include "core/model/procedure_runner.h"
#include "widgets/gamma/curve_histogram.h"
#include "widgets/gamma/level_sliders.h"
#include "widgets/gamma/tone_picker.h"
#include "widgets/style/empty_state.h"

#include <QAction>
#include <QActionGroup>
#include <QButtonGroup>
#include <QCheckBox>
#include <QLabel>
#include <QLayout>
#include <QMenu>
#include <QObject>
#include <QWidget>
#include <functional>
#include <vector>

class QBoxLayout;

namespace camtune {

/// The histogram, the curve over it, and the controls that shape it.
class GammaPanel : public QWidget {
    Q_OBJECT

public:
    enum class Form {
        Full,
        Small, ///< The curve by its points, in a low plot, without the other ways to shape it.
    };

    /// The pickers join `tools`, of which one at a time takes clicks on the picture.
    GammaPanel(GammaModel& model, LiveFeed& feed, ProcedureRunner& runner, LiveView& view, QActionGroup& tools,
               EmptyState* noPicture);
    ~GammaPanel() override;

    void setForm(Form form);
    /// Takes over the mode and the switches of a panel that is about to be deleted.
    void continueFrom(const GammaPanel& other);

Q_SIGNALS:
    void loadRequested();
    void saveRequested();
    void failed(const camtune::Error& error);

protected:
    /// The window's C key, for as long as it is held.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeTopRow(QActionGroup& tools);
    QLayout* makeBottomRow();
    QMenu* makeCurveMenu();
    void setMode(CurvePlot::Handles mode);
    static QString hintFor(const GammaModel& model);
    void showCurve();
    /// For a camera that has an exponent and no table.
    void offerOwnGamma(QBoxLayout& column);
    void showClipping(double black, double white);
    void pick(double darkest, double brightest);
    void shapeFromPicture(const QString& label, const std::function<void(const Histogram&)>& shape);
    Slope slope() const;

    GammaModel& model_;
    ProcedureRunner& runner_;
    TonePicker picker_;
    CurvePlot* plot_;
    CurveHistogram* histogram_;
    LevelSliders* sliders_;
    Form form_ = Form::Full;
    QWidget* topRow_ = nullptr;
    QButtonGroup* modes_ = nullptr;
    QButtonGroup* slots_ = nullptr;
    QCheckBox* enabled_ = nullptr;
    QCheckBox* logarithmic_ = nullptr;
    QAction* rising_ = nullptr;
    QAction* pickBlack_ = nullptr;
    QAction* pickWhite_ = nullptr;
    QLabel* clipping_;
    QLabel* note_;
    QWidget* ownGamma_ = nullptr;
    std::vector<QWidget*> editors_;
    QTimer keyReleased_;
};

} // namespace camtune
