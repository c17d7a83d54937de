#pragma once

#include "app/window/window_context.h"
#include "core/recipes/recipe_run.h"
#include "widgets/recipes/operator_panel.h"

namespace camtune {

/// Takes one unit after another through a recipe, and keeps its panel up to date. The panel owns it.
class OperatorView : public QObject {
    Q_OBJECT

public:
    /// `request` has the recipe, and may have the operator and the folder.
    OperatorView(const WindowContext& context, RecipeRun::Request request, OperatorPanel& panel);

private:
    struct Unit {
        QString label;
        QString serialNumber;
    };

    QString serialNumber() const;
    QString objectionTo(const QString& label) const;
    void start();
    void finish(const Result<Report>& report);
    void resolve(Resolution resolution);
    void noticeCamera();
    void showState();
    void showRun();

    const WindowContext& context_;
    Workbench& bench_;
    RecipeRun::Request request_;
    OperatorPanel& panel_;
    std::shared_ptr<RecipeRun> run_; ///< The present one, or the last until the next camera has come.
    bool isRunning_ = false;
    QString problem_;                          ///< Why the last attempt has not started, or what its record lacks.
    QString linkProblem_;                      ///< Why no camera answers.
    std::optional<Unit> last_;                 ///< That has got a verdict, until another is seen to have come.
    QString objectedLabel_;                    ///< The operator may insist on it.
    std::map<QString, bool> batch_;            ///< Whether each unit has passed, in its last run.
    std::map<QString, QString> serialNumbers_; ///< By label, of this batch.
    QTimer reopen_;
};

} // namespace camtune
