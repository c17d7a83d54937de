#pragma once

#include "core/model/io_table.h"
#include "widgets/features/feature_editor.h"

#include <QDialog>
#include <QTimer>

class QGridLayout;
class QLabel;

namespace camtune {

/// Every trigger and I/O line of a camera in one table, with the lines' present levels.
class IoDialog : public QDialog {
    Q_OBJECT

public:
    IoDialog(QWidget* parent, FeatureModel& model);

private:
    void build(const std::vector<IoRow>& rows);
    void addHeading(bool ofLines);
    void fitToRows();
    void refresh();
    void poll();

    FeatureModel& model_;
    QGridLayout* grid_;
    QLabel* status_;
    std::vector<IoRow> rows_;
    std::vector<std::pair<const Feature*, FeatureEditor*>> editors_;
    std::vector<QLabel*> levels_; ///< One for each row.
    QTimer polling_;
};

} // namespace camtune
