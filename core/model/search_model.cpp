#include "core/model/search_model.h"

namespace camtune {

SearchModel::SearchModel(CameraSession& session, ProcedureRunner& runner) : runner_(runner) {
    // What was found belongs to one camera.
    connect(&session, &CameraSession::descriptionChanged, this, &SearchModel::close);
    connect(&session, &CameraSession::valuesLost, this, [this](const Loss& loss) {
        if (!loss.doubts.empty())
            close();
    });
}

void SearchModel::open() {
    if (state_ != State::Closed)
        return;
    state_ = State::Ready;
    Q_EMIT changed();
}

void SearchModel::close() {
    stop();
    state_ = State::Closed;
    outcome_.reset();
    Q_EMIT changed();
}

void SearchModel::setPlan(const SearchPlan& plan) {
    if (state_ == State::Running || plan == plan_)
        return;
    if (plan.kind != plan_.kind || plan.area != plan_.area)
        outcome_.reset();
    plan_ = plan;
    Q_EMIT changed();
}

void SearchModel::setThreshold(double threshold) {
    threshold_ = threshold;
    Q_EMIT changed();
}

void SearchModel::start(const Search& search) {
    state_ = State::Running;
    outcome_.reset();
    Q_EMIT changed();
    runner_.run<DefectSearch>(
        tr("Find defect pixels"),
        [search, plan = plan_](const ProcedureContext& context) { return search(context, plan); },
        [this, number = ++started_](const Result<DefectSearch>& result) {
            if (state_ != State::Running || number != started_)
                return;
            state_ = State::Ready;
            outcome_ = result;
            Q_EMIT changed();
        });
}

void SearchModel::stop() {
    if (state_ == State::Running)
        runner_.cancel();
}

} // namespace camtune
