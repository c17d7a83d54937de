#pragma once

#include "core/model/procedure_runner.h"
#include "core/procedures/defect_search.h"

namespace camtune {

struct SearchPlan {
    DefectKind kind = DefectKind::Hot;
    int frames = defaultSearchFrames;
    SearchArea area = SearchArea::Region;

    bool operator==(const SearchPlan&) const = default;
};

/// A search for defects as the user goes through it: what to look for, and what was found.
class SearchModel : public QObject {
    Q_OBJECT

public:
    enum class State { Closed, Ready, Running };
    using Search = std::function<Result<DefectSearch>(const ProcedureContext&, const SearchPlan&)>;

    SearchModel(CameraSession& session, ProcedureRunner& runner);

    State state() const { return state_; }
    const SearchPlan& plan() const { return plan_; }
    /// In deviations of the noise.
    double threshold() const { return threshold_; }
    /// Null unless the last search succeeded.
    const DefectSearch* found() const { return outcome_ && *outcome_ ? &**outcome_ : nullptr; }
    /// Null unless it failed, or was stopped.
    const Error* failure() const { return outcome_ && !*outcome_ ? &outcome_->error() : nullptr; }

    void open();
    /// Stops a search that runs, and forgets what was found.
    void close();
    /// What was found is forgotten if the plan is for another kind or area.
    void setPlan(const SearchPlan& plan);
    void setThreshold(double threshold);
    void start(const Search& search);
    void stop();

Q_SIGNALS:
    void changed();

private:
    ProcedureRunner& runner_;
    State state_ = State::Closed;
    SearchPlan plan_;
    double threshold_ = defaultThreshold;
    std::optional<Result<DefectSearch>> outcome_;
    int started_ = 0; ///< Tells the search that is waited for from one that was closed.
};

} // namespace camtune
