#pragma once

#include "core/optics/colour_fit.h"
#include "widgets/optics/chart_tool.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace camtune {

class PatchGrid;

/// Shows each patch of a ColorChecker beside its reference, and offers to correct the camera.
class ColourPanel : public QWidget {
    Q_OBJECT

public:
    enum class Offer { Nothing, Gains, GainsAndMatrix };

    explicit ColourPanel(ChartTool& tool);

    void setOffer(Offer offer, bool canLook);
    /// In counts. Nothing if it is to be measured.
    std::optional<double> blackLevel() const;
    /// `proof` is of the picture after the fit was written. Either may be null.
    void showFit(const ColourFit* fit, const ColourFit* proof);

Q_SIGNALS:
    void measurementWanted();
    void writingWanted();
    void savingWanted();
    void closingWanted();

private:
    void updateButtons();

    ChartTool& tool_;
    bool canLook_ = false;
    QLineEdit* black_ = new QLineEdit;
    PatchGrid* patches_;
    QLabel* instruction_;
    QLabel* legend_;
    QLabel* figures_;
    QLabel* faults_;
    QPushButton* measure_ = new QPushButton(tr("Measure"));
    QPushButton* write_ = new QPushButton;
    QPushButton* save_ = new QPushButton(tr("Save the matrix…"));
};

} // namespace camtune
