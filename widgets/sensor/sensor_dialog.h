#pragma once

#include "core/measurement/series_capture.h"
#include "widgets/style/notice_board.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QProgressBar;
class QSpinBox;
class QVBoxLayout;

namespace camtune {

/// Guides a measurement after EMVA 1288, and shows its result. It deletes itself.
class SensorDialog : public QDialog {
    Q_OBJECT

public:
    /// Each series gets a folder of its own in `folder`. Errors pass through `wording`.
    SensorDialog(QWidget* parent, const QString& folder, NoticeBoard::Wording wording);

    /// `whyNot` is empty for a camera that can be measured. A simulated one sees to its own lens.
    void showCamera(const QString& whyNot, bool simulated);
    /// A job runs until showResult().
    void showWork(const QString& text);
    void showRequest(Lens lens);
    void showProgress(int done, int total);
    void showResult(const Result<SensorAnalysis>& result);
    /// In the line that tells how things stand.
    void showOutcome(const Result<>& result, const QString& success);
    void reject() override;

Q_SIGNALS:
    void measurementWanted(const camtune::SeriesPlan& plan);
    void cancelWanted();
    void connectingWanted();
    void openingWanted();
    void reportWanted();

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeGuide(const QString& folder);
    void startOrStop();
    void say(const QString& text, const char* role);
    void showState();

    NoticeBoard::Wording wording_;
    QVBoxLayout* column_;
    QWidget* guide_ = nullptr;
    QLabel* instructions_ = nullptr;
    QLineEdit* folder_ = nullptr;
    QSpinBox* steps_ = nullptr;
    QLineEdit* photons_ = nullptr;
    QLabel* status_;
    QProgressBar* progress_;
    QWidget* results_ = nullptr;
    QPushButton* start_ = nullptr;
    QPushButton* connect_ = nullptr;
    QPushButton* open_ = nullptr;
    QPushButton* report_ = nullptr;
    bool canMeasure_ = false;
    bool working_ = false;
};

} // namespace camtune
