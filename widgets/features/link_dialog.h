#pragma once

#include "core/model/procedure_runner.h"
#include "core/procedures/link_tuning.h"

#include <QDialog>

class QGridLayout;
class QLabel;
class QPushButton;
class QSpinBox;

namespace camtune {

/// Shares each network link among the open GigE cameras on it, and shows what their streams lose.
class LinkDialog : public QDialog {
    Q_OBJECT

public:
    struct Choice {
        QString name;
        CameraSession* session = nullptr;
        LiveFeed* feed = nullptr;
        ProcedureRunner* runner = nullptr;
    };

    /// It passes over any camera that is no GigE camera. The models must outlive it.
    LinkDialog(QWidget* parent, const std::vector<Choice>& cameras);

    /// The first call only stops a trial that is under way, so that its outcome is seen.
    void reject() override;

private:
    struct Row {
        Choice camera;
        QString adapter;
        QSpinBox* share = nullptr;
        std::vector<QLabel*> figures{};
        QLabel* verdict = nullptr;
        std::optional<std::pair<TimePoint, std::uint64_t>> counted{}; ///< The frames so far, for their rate.
    };

    void addRow(QGridLayout& grid, Row& row);
    void showFigures();
    void showRates();
    void tune();
    void showOutcome(const Row& row, const Result<LinkTrial>& trial);

    std::vector<Row> rows_;
    QLabel* status_;
    QPushButton* tune_ = nullptr;
    int running_ = 0;
    bool isStopping_ = false;
};

} // namespace camtune
