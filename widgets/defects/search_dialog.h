#pragma once

#include "core/model/defect_model.h"
#include "core/procedures/defect_search.h"
#include "widgets/plot/plot.h"

#include <QButtonGroup>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>
#include <QTreeWidget>
#include <QWidget>
#include <optional>
#include <vector>

namespace camtune {

/// Guides a search for defects, and lets the user choose by a threshold which to mark. It deletes itself.
class SearchDialog : public QDialog {
    Q_OBJECT

public:
    /// With `simulated`, it says that the lens is seen to.
    SearchDialog(QWidget* parent, DefectModel& model, bool simulated);

    void showResult(const Result<DefectSearch>& result);
    void reject() override;

Q_SIGNALS:
    void searchWanted(camtune::DefectKind kind, int frames);
    void cancelWanted();
    void candidatesChanged(const std::vector<camtune::SensorPoint>& points);
    void candidateChosen(camtune::SensorPoint point);
    void markingWanted(const std::vector<camtune::SensorPoint>& points);

private:
    QWidget* makeResults();
    DefectKind kind() const;
    double threshold() const;
    void showInstructions();
    void showFindings();
    void setSearching(bool searching);

    DefectModel& model_;
    bool simulated_;
    bool searching_ = false;
    QButtonGroup* kinds_ = nullptr;
    QLabel* instructions_;
    QSpinBox* frames_;
    QPushButton* start_;
    QWidget* results_ = nullptr;
    Plot* plot_;
    QSlider* threshold_;
    QTreeWidget* list_;
    QLabel* summary_;
    QLabel* remarks_;
    QPushButton* mark_ = nullptr;
    std::optional<DefectSearch> search_;
    std::vector<SensorPoint> listed_;
    std::vector<SensorPoint> toMark_;
};

} // namespace camtune
