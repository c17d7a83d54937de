#pragma once

#include "core/model/defect_model.h"
#include "widgets/style/empty_state.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QTreeWidget;

namespace camtune {

/// The list of marked pixels.
class DefectPanel : public QWidget {
    Q_OBJECT

public:
    /// `marking` turns clicks on the picture into marks.
    DefectPanel(DefectModel& model, QAction& marking);

    /// Chooses the entry that is so many further down the list, going round at its ends.
    void step(int entries);

    QSize sizeHint() const override { return {320, 200}; }

Q_SIGNALS:
    void chosen(camtune::SensorPoint point);

private:
    QLayout* makeSwitches();
    void showSwitches();
    void showSummary();
    void refresh();
    void fillList();
    void removeSelected();

    DefectModel& model_;
    QAction& marking_;
    QTreeWidget* list_;
    QLabel* summary_;
    QProgressBar* progress_;
    QPushButton* remove_;
    QCheckBox* correct_;
    QCheckBox* markers_;
    EmptyState* empty_ = nullptr;
    std::vector<DefectMarker> listed_;
};

} // namespace camtune
