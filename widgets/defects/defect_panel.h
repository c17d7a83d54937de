#pragma once

#include "defect_model.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QTreeWidget;

namespace camtune {

/// The list of marked pixels.
class DefectPanel : public QWidget {
    Q_OBJECT

public:
    /// `marking` is the checkable action that turns clicks on the picture into marks.
    DefectPanel(DefectModel& model, QAction& marking);

    QSize sizeHint() const override { return {320, 200}; }

Q_SIGNALS:
    void chosen(camtune::SensorPoint point);
    void storeRequested();

private:
    void refresh();
    void fillList();
    void removeSelected();

    DefectModel& model_;
    QAction& marking_;
    QTreeWidget* list_;
    QLabel* summary_;
    QProgressBar* progress_;
    QPushButton* remove_;
    QPushButton* store_;
    std::vector<DefectMarker> listed_;
};

} // namespace camtune
