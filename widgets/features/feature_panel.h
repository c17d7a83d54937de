#pragma once

#include "widgets/features/feature_row.h"
#include "widgets/features/help_pane.h"
#include <QTimer>
#include <deque>

class QComboBox;
class QLineEdit;
class QToolButton;

namespace camtune {

/// The settings of the connected camera, generated from its description.
class FeaturePanel : public QWidget {
    Q_OBJECT

public:
    explicit FeaturePanel(FeatureModel& model);

    Level level() const;
    void setLevel(Level level);
    void focusSearch();

Q_SIGNALS:
    void levelChanged();

private:
    struct Category {
        QToolButton* heading;
        std::vector<FeatureRow*> rows;
    };

    void rebuild();
    void addRows();
    void filter();
    void refresh();
    void watchWhatShows();
    void explain(const Feature* feature);

    FeatureModel& model_;
    QLineEdit* search_;
    QComboBox* level_;
    QScrollArea* scroll_;
    QLabel* empty_ = nullptr;
    HelpPane* help_;
    std::vector<Category> categories_;
    std::deque<const Feature*> withoutRow_;
    QTimer filling_;
    const Feature* explained_ = nullptr;
    QTimer settled_;  ///< Runs out once the rows on screen have stopped changing.
    int lacking_ = 0; ///< How many of its features the camera is known to lack.
};

} // namespace camtune
