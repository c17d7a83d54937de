#pragma once

#include "core/recipes/run_record.h"

namespace camtune {

/// One run of a recipe on one unit, as an operation with a part for each step.
///
/// Until it has its verdict, what it has changed is an unfinished job of the camera's, which can be put back.
class RecipeRun : public std::enable_shared_from_this<RecipeRun> {
public:
    struct Request {
        std::shared_ptr<const Recipe> recipe;
        QString unit{};         ///< The serial number takes the place of an empty one.
        QString operatorName{}; ///< The user's login takes the place of an empty one.
        QString folder{};       ///< recordFolderOf() takes the place of an empty one.
    };

    static std::shared_ptr<RecipeRun> create(Request request);

    /// It fails only before the first step, and if the record cannot be written. Anything else is in its report.
    Operation operation();
    /// These two may be read between the parts.
    const RunRecord& record() const { return record_; }
    std::size_t presentStep() const { return index_; }

private:
    /// What the camera held before the operator was asked to do something.
    struct Held {
        UnitSigns signs;
        RawValues values;
        std::optional<DefectEntries> unstoredDefects{};
    };
    using Part = std::function<Result<Report>(RecipeRun&, OperationContext&)>;

    explicit RecipeRun(Request request);

    Result<Report> begin(OperationContext& context);
    Result<Report> startStep(OperationContext& context);
    Result<Report> runPart(OperationContext& context, const Operation& operation);
    Result<Report> ask(OperationContext& context);
    Result<Held> noteHeld(OperationContext& context) const;
    static Result<> requireUnchanged(OperationContext& context, const Held& held);
    Result<Report> endStep(OperationContext& context, const Result<Report>& report);
    Result<Report> finish(OperationContext& context);
    void noteFailure(const QString& why, RunRecord::Verdict verdict);
    Result<Report> close();
    Sequel sequel(const Part& part, Sequel pause = {});

    RunRecord record_;
    QString folder_;
    std::size_t index_ = 0;
    bool hasCamera_ = false;
    std::optional<Camera::Era> era_; ///< After the last part, unless the camera may have restarted since.
};

/// Where the records of a recipe go if no folder is given.
QString recordFolderOf(const Recipe& recipe);
QString loginName();

} // namespace camtune
