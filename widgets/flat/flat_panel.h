#pragma once

#include "core/procedures/flat_calibration.h"
#include "widgets/flat/evenness_map.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace camtune {

/// Shows how even the picture is, and leads through the steps of a correction.
class FlatPanel : public QWidget {
    Q_OBJECT

public:
    /// What can be done now.
    struct Offer {
        std::optional<FlatScheme> scheme; ///< Without one, the correction is the display's.
        bool canLook = false;
        bool isSimulated = false;
        bool hasDark = false; ///< These two steps are done.
        bool hasWhite = false;
    };

    FlatPanel();

    void setOffer(const Offer& offer);
    /// `calibration` goes first, if there is one.
    void showFigures(const std::optional<Evenness>& measured, const std::optional<FlatOutcome>& calibration);
    QCheckBox& preview() const { return *preview_; }

Q_SIGNALS:
    void measurementWanted();
    void stepWanted(camtune::FlatStep step);
    void storingWanted();
    void savingWanted();
    void loadingWanted();
    void bankWanted();
    void closingWanted();

private:
    struct Step {
        QLabel* text = nullptr;
        QPushButton* button = nullptr;
    };

    QLayout* makeSteps();
    QWidget* makeButtons();

    EvennessMap* map_ = new EvennessMap;
    QLabel* figures_ = new QLabel;
    QLabel* advice_;
    QLabel* heading_;
    QLabel* remark_;
    std::array<Step, 3> steps_{}; ///< Dark, white, and storing.
    QCheckBox* preview_ = new QCheckBox(tr("Preview it in the picture"));
    QPushButton* measure_ = new QPushButton(tr("Measure evenness"));
    QPushButton* table_ = new QPushButton(tr("Table"));
    QAction* bank_ = nullptr;
};

} // namespace camtune
