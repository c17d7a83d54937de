#include "core/model/history.h"
#include "core/base/maps.h"

namespace camtune {
namespace {

class RecordedChange final : public QUndoCommand {
public:
    RecordedChange(CameraSession& session, const JobReport& report)
        : QUndoCommand(report.job.label), session_(session), gesture_(report.job.gesture), before_(report.before),
          after_(report.after) {}

    int id() const override { return static_cast<int>(gesture_); }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& later = *static_cast<const RecordedChange*>(other);
        before_.values = overlaid(later.before_.values, before_.values);
        after_.values = overlaid(after_.values, later.after_.values);
        return true;
    }

    void undo() override { goTo(before_); }

    void redo() override {
        // The stack calls this when the change is pushed, which has been made already.
        if (std::exchange(pushed_, true))
            goTo(after_);
    }

private:
    void goTo(const SavedState& state) {
        session_.submit({}, [state](JobContext& job) { return putBack(job.camera, state); });
    }

    CameraSession& session_;
    Gesture gesture_;
    SavedState before_;
    SavedState after_;
    bool pushed_ = false;
};

} // namespace

History::History(CameraSession& session) : session_(session) {
    constexpr int mostSteps = 1000;
    stack_.setUndoLimit(mostSteps);
    connect(&session, &CameraSession::jobFinished, this, &History::record);
    connect(&session, &CameraSession::descriptionChanged, &stack_, &QUndoStack::clear);
    connect(&session, &CameraSession::valuesLost, this, [this](const Loss& loss) {
        if (!loss.doubts.empty())
            clear();
    });
    // The steps hold defect entries in the table's own counting, which mean other pixels under another rule.
    connect(&session, &CameraSession::stateChanged, this, [this] {
        if (const Assumptions now = session_.state().settings->assumptions; std::exchange(assumptions_, now) != now)
            clear();
    });
}

void History::record(const JobReport& report) {
    if (!report.job.label.isEmpty() && !report.after.isEmpty() && !report.changedAssumptions)
        stack_.push(new RecordedChange(session_, report));
}

void History::undo() {
    session_.afterJobs([this](const Result<>& reached) {
        if (reached)
            stack_.undo();
    });
}

void History::redo() {
    session_.afterJobs([this](const Result<>& reached) {
        if (reached)
            stack_.redo();
    });
}

} // namespace camtune
