#pragma once

#include "core/recipes/recipe.h"

namespace camtune {

constexpr int runRecordFormat = 1;

struct StepRecord {
    enum class Verdict { Skipped, Passed, Failed };

    Verdict verdict = Verdict::Skipped;
    QJsonValue figures{};
    std::vector<JudgedLimit> limits{};
    QString text{}; ///< Why it has failed, or else what it has reported in a sentence.
    QStringList warnings{};
};

/// All that is kept of one run of a recipe on one unit.
struct RunRecord {
    enum class Verdict { Interrupted, Passed, Failed };

    std::shared_ptr<const Recipe> recipe;
    QString unit;
    QString operatorName;
    std::vector<StepRecord> steps; ///< One for each of the recipe's.
    QString time{};
    QString camera{}; ///< The model's id.
    QString model{};  ///< Its name.
    QString serialNumber{};
    bool simulated = false;
    QJsonObject inputs{}; ///< The SHA-256 of each file that the recipe names, and that was there at the start.
    Verdict verdict = Verdict::Interrupted;
    QString reason{};
    FramePtr picture{};
    QString path{}; ///< Of its JSON file. The others have the same name.

    /// "PASS", "FAIL" or "INTERRUPTED", in the user's language.
    QString shownVerdict() const;
    QJsonArray stepsAsJson() const;
    QString pdfPath() const;
};

QString toText(StepRecord::Verdict verdict);

/// Takes a name that no other record has, and writes the JSON of a run that has not ended. That stays if CamTune is
/// killed.
Result<> openRecord(RunRecord& record, const QString& folder);
/// Writes the picture, the PDF and the JSON, and adds a line to the folder's records.csv. Gives a warning for each of
/// those that has failed, apart from the JSON, which is an error.
Result<QStringList> closeRecord(const RunRecord& record);

} // namespace camtune
