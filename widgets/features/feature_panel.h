#pragma once

#include "widgets/features/feature_row.h"
#include "widgets/features/help_pane.h"
#include "widgets/style/empty_state.h"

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
    /// Gives the names of the features that stand at the top for a camera.
    using Favourites = std::function<QStringList(const Description&)>;

    FeaturePanel(FeatureModel& model, Favourites favouritesOf);

    Level level() const;
    void setLevel(Level level);
    void focusSearch();
    /// Without the help below the rows, a row explains itself in a tool tip.
    void setHelpShown(bool shown);

Q_SIGNALS:
    void levelChanged();
    void helpToggled(bool shown);
    void favouritesChanged(const QStringList& names);
    void connectDialogWanted();

private:
    struct Category {
        QToolButton* heading = nullptr;
        QToolButton* fold = nullptr; ///< Stands for the rows that have no effect at present.
        std::vector<FeatureRow*> rows;
    };

    struct Shape {
        bool implemented;
        bool idle;
        std::optional<QString> reason;

        bool operator==(const Shape&) const = default;
    };

    void rebuild();
    void addRows();
    /// Made when it is first asked for.
    Category& categoryFor(const Feature& feature);
    void togglePin(FeatureRow& row);
    void arrange();
    void filter();
    /// Returns whether any row fits the search and the level.
    bool filter(const Category& category, bool favourites, const std::function<bool(const Feature&)>& isFound);
    void refresh();
    void watchWhatShows();
    void explain(const Feature* feature);

    FeatureModel& model_;
    Favourites favouritesOf_;
    QStringList favourites_;
    QLineEdit* search_;
    QComboBox* level_;
    QScrollArea* scroll_;
    EmptyState* empty_ = nullptr;
    HelpPane* help_;
    QToolButton* helpSwitch_;
    std::map<const Feature*, FeatureRow*> rows_;
    std::map<std::optional<QString>, Category> categories_; ///< The favourites have no name.
    std::vector<const Category*> order_;
    std::deque<const Feature*> withoutRow_;
    QTimer filling_;
    const Feature* explained_ = nullptr;
    QTimer settled_;           ///< Runs out once the rows on screen have stopped changing.
    std::vector<Shape> shape_; ///< Of each row, what decides whether and how it is shown.
};

} // namespace camtune
