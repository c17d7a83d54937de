#pragma once

#include "core/defects/defect_list_file.h"
#include "core/model/defect_model.h"

#include <QButtonGroup>
#include <QDialog>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace camtune {

/// Shows how a defect list was read before anything is written, and lets the user change that.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, DefectModel& model, DefectListing listing, QSize sensor);

Q_SIGNALS:
    void candidatesChanged(const std::vector<camtune::SensorPoint>& points);
    void candidateChosen(camtune::SensorPoint point);
    void markingWanted(const std::vector<camtune::SensorPoint>& points);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The origin or the order. The ids of the buttons are the values of its enum.
    struct Choice {
        QButtonGroup* buttons = nullptr;
        QLabel* source = nullptr;
        std::optional<int> stated;
        bool inDoubt = false;

        bool isOpen() const { return buttons->checkedId() < 0; }
        void showSource() const;
    };

    template <class T>
    Choice addChoice(QGridLayout& grid, const QString& label, const QStringList& answers, const Statement<T>& stated);
    QString doubts() const;
    void showEntries();

    DefectModel& model_;
    DefectListing listing_;
    QSize sensor_;
    Choice origin_;
    Choice order_;
    QTreeWidget* list_;
    QLabel* summary_;
    QLabel* obstacle_;
    QPushButton* mark_ = nullptr;
    std::vector<SensorPoint> listed_;
    std::vector<SensorPoint> toMark_;
};

} // namespace camtune
