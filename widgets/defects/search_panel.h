#pragma once

#include "core/model/search_model.h"
#include "widgets/defects/defect_overlay.h"
#include "widgets/style/empty_state.h"

class QButtonGroup;
class QCheckBox;
class QLabel;
class QPushButton;
class QSlider;
class QSpinBox;
class QTreeWidget;

namespace camtune {

class Plot;

/// Guides a search for defects, and lets the user choose by a threshold which to mark.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    /// What a search would now work with.
    struct Circumstances {
        const Settings* camera = nullptr; ///< Null unless a camera makes the frames.
        bool simulated = false;           ///< It sees to its own lens and light.
        bool canSearch = false;
    };

    SearchPanel(SearchModel& search, DefectModel& defects, DefectOverlay& overlay, EmptyState* noPicture);

    void setCircumstances(const Circumstances& now);

Q_SIGNALS:
    void searchWanted();
    void candidateChosen(camtune::SensorPoint point);
    void markingWanted(const std::vector<camtune::SensorPoint>& points);

protected:
    void changeEvent(QEvent* event) override;

private:
    QLayout* makeChoices();
    QWidget* makeResults();
    QWidget* makeButtons();
    void updatePlan();
    void showPlan();
    void showOutcome();
    void showHistogram(const Deviations& deviations);
    void listCandidates(const DefectSearch& found, const Findings& findings);

    SearchModel& search_;
    DefectModel& defects_;
    DefectOverlay& overlay_;
    bool simulated_ = false;
    bool canSearch_ = false;
    QString partialRegion_; ///< In words. Empty if the region is the whole sensor, or there is no camera.
    QButtonGroup* kinds_ = nullptr;
    QSpinBox* frames_;
    QCheckBox* wholeSensor_;
    QLabel* area_;
    QLabel* instructions_;
    QWidget* results_ = nullptr;
    Plot* plot_;
    QSlider* threshold_;
    QTreeWidget* list_;
    QLabel* summary_;
    QLabel* remarks_;
    QPushButton* start_;
    QPushButton* mark_;
    std::vector<SensorPoint> listed_;
    std::vector<SensorPoint> toMark_;
};

} // namespace camtune
