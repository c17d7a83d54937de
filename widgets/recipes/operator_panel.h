#pragma once

#include "core/recipes/run_record.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace camtune {

/// What an operator sees beside the picture: the label, the present instruction or the verdict, and the steps.
class OperatorPanel : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Neutral, Request, Pass, Fail, Warning };
    /// Which buttons are of use.
    struct Offers {
        bool start = false;
        bool confirm = false;
        bool stop = false;
        bool putBack = false;
        bool record = false;
        bool nextSimulated = false;
    };

    explicit OperatorPanel(const Recipe& recipe, const QString& operatorName);

    QString unit() const;
    QString operatorName() const;
    /// Empties the label, and gives it the keyboard, so that a scanner can fill it.
    void awaitLabel();
    /// Gives it the keyboard too, and the next label replaces what it holds.
    void selectLabel();

    void showCamera(const QString& text);
    /// `word` is large enough to be read from the next bench.
    void showState(Tone tone, const QString& word, const QString& text);
    void showOffers(const Offers& offers);
    void showBatch(int passed, int failed);
    void clearSteps();
    /// It updates only the rows up to `present` that have changed since the last call.
    void showSteps(const RunRecord& record, std::size_t present, bool isRunning);

Q_SIGNALS:
    void startWanted();
    void confirmed();
    void stopWanted();
    void labelEdited();
    void putBackWanted();
    void keepWanted();
    void recordWanted();
    void nextSimulatedWanted();
    void leaveWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPushButton* addButton(const QString& text, void (OperatorPanel::*signal)());

    QLabel* camera_;
    QLineEdit* unit_;
    QLineEdit* operator_;
    QWidget* state_;
    QLabel* word_;
    QLabel* text_;
    QTreeWidget* steps_;
    QLabel* batch_;
    QPushButton* start_;
    QPushButton* confirm_;
    QPushButton* stop_;
    QPushButton* putBack_;
    QPushButton* keep_;
    QPushButton* record_;
    QPushButton* nextSimulated_;
    QPushButton* leave_;
    bool isScanning_ = false; ///< Letters have come while an instruction waits.
    std::size_t settled_ = 0; ///< The rows before this one are final.
};

} // namespace camtune
