#include "core/recipes/run_record.h"

#include "core/base/files.h"
#include "core/base/table_file.h"
#include "core/base/text.h"
#include "core/imaging/image_file.h"
#include "core/platform/files.h"
#include "core/reports/pdf_pages.h"
#include "core/reports/set_up_report.h"

#include <QDir>
#include <QJsonDocument>
#include <array>

namespace camtune {
namespace {

QString wordFor(RunRecord::Verdict verdict) {
    return std::array{"interrupted", "pass", "fail"}.at(static_cast<std::size_t>(verdict));
}

QString siblingOf(const RunRecord& record, const QString& suffix) {
    return record.path.chopped(QString(".json").size()) + suffix;
}

Result<> writeRecordJson(const RunRecord& record, bool hasPicture) {
    const Recipe& recipe = *record.recipe;
    const QJsonObject json{
        {"format", runRecordFormat},
        {"program", "CamTune " CAMTUNE_VERSION},
        {"verdict", wordFor(record.verdict)},
        {"reason", record.reason},
        {"unit", record.unit},
        {"serial", record.serialNumber},
        {"camera", record.camera},
        {"simulated", record.simulated},
        {"operator", record.operatorName},
        {"time", record.time},
        {"recipe", QJsonObject{{"name", recipe.name},
                               {"file", QFileInfo(recipe.path).absoluteFilePath()},
                               {"sha256", recipe.hash},
                               {"text", recipe.text},
                               {"inputs", record.inputs}}},
        {"picture", hasPicture ? QJsonValue(QFileInfo(siblingOf(record, ".png")).fileName()) : QJsonValue()},
        {"steps", record.stepsAsJson()}};
    return writeFile(record.path, QJsonDocument(json).toJson());
}

Result<> writeRecordPdf(const RunRecord& record) {
    using Ink = PdfPages::Ink;
    const Recipe& recipe = *record.recipe;
    PdfPages pages(Text::tr("Commissioning record"),
                   subjectOf(record.model, record.unit, record.serialNumber, record.simulated));
    const Ink ink = std::array{Ink::Warning, Ink::Good, Ink::Bad}.at(static_cast<std::size_t>(record.verdict));
    pages.addVerdict(record.shownVerdict(), ink);
    if (!record.reason.isEmpty())
        pages.addText(record.reason, ink);
    std::vector<PdfPages::Row> facts;
    for (const auto& [title, text] :
         {std::pair{Text::tr("Unit"), record.unit},
          {Text::tr("Serial number"), record.serialNumber},
          {Text::tr("Operator"), record.operatorName},
          {Text::tr("Time"), shownTime(record.time)},
          {Text::tr("Recipe"), recipe.name + " (" + QFileInfo(recipe.path).fileName() + ')'},
          {"SHA-256", recipe.hash}})
        facts.push_back({{title, Ink::Dim}, {text.isEmpty() ? "–" : text}});
    pages.addTable({18, 82}, facts);
    pages.addHeading(Text::tr("Picture"));
    pages.addPicture(record.picture);
    pages.addHeading(Text::tr("Steps"));
    std::vector<PdfPages::Row> rows;
    for (std::size_t index = 0; index < record.steps.size(); ++index) {
        const StepRecord& step = record.steps[index];
        QStringList details;
        for (const JudgedLimit& own : step.limits)
            details << Text::tr("%1 = %2; limit %3").arg(own.limit.key, own.figureAsText(), own.limit.toText());
        details << step.text << step.warnings;
        details.removeAll(QString());
        rows.push_back({{QString::number(index + 1), Ink::Dim},
                        {recipe.steps[index].title()},
                        {toText(step.verdict),
                         std::array{Ink::Dim, Ink::Good, Ink::Bad}.at(static_cast<std::size_t>(step.verdict))},
                        {details.join('\n')}});
    }
    pages.addTable({6, 28, 13, 53}, rows);
    pages.addSignature();
    return pages.write(record.pdfPath());
}

Result<> addToList(const RunRecord& record) {
    QStringList cells;
    for (const QString& text :
         {record.time, record.unit, record.serialNumber, record.camera, record.operatorName, record.recipe->name,
          record.recipe->hash, wordFor(record.verdict), record.reason, QFileInfo(record.path).fileName()})
        cells << asTextCell(text.simplified());
    // The byte-order mark tells a spreadsheet that it is UTF-8.
    const QByteArray head = "\xEF\xBB\xBFtime,unit,serial,camera,operator,recipe,sha256,verdict,reason,record\n";
    const QByteArray line = cells.join(',').toUtf8() + '\n';
    QFile list(QFileInfo(record.path).dir().filePath("records.csv"));
    if (platform::openFile(list, QIODevice::Append | QIODevice::Unbuffered) &&
        writeWhole(list, list.size() > 0 ? line : head + line)) {
        const platform::Outcome<> synced = platform::syncToDisk(list);
        return synced ? Result<>() : badInput(Text::tr("Cannot write %1: %2.").arg(list.fileName(), synced.error()));
    }
    // On Windows a spreadsheet holds the list for as long as it shows it.
    QString failure = Text::tr("Cannot write %1: %2.").arg(list.fileName(), platform::asCause(list.errorString()));
    if (const QString aside = siblingOf(record, ".csv"); writeFile(aside, head + line))
        failure += ' ' + Text::tr("This unit's line is in %1.").arg(aside);
    return badInput(failure);
}

} // namespace

QString toText(StepRecord::Verdict verdict) {
    return QStringList{Text::tr("Skipped"), Text::tr("Passed"), Text::tr("Failed")}.at(static_cast<qsizetype>(verdict));
}

QString RunRecord::shownVerdict() const {
    return QStringList{Text::tr("INTERRUPTED"), Text::tr("PASS"), Text::tr("FAIL")}.at(static_cast<qsizetype>(verdict));
}

QString RunRecord::pdfPath() const {
    return siblingOf(*this, ".pdf");
}

QJsonArray RunRecord::stepsAsJson() const {
    QJsonArray list;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const RecipeStep& asked = recipe->steps[index];
        const StepRecord& step = steps[index];
        QJsonObject json{{"do", asked.operation ? asked.command : "ask"},
                         {"name", asked.title()},
                         {"verdict", std::array{"skipped", "pass", "fail"}.at(static_cast<std::size_t>(step.verdict))},
                         {"result", step.figures}};
        QJsonArray limits;
        for (const JudgedLimit& limit : step.limits)
            limits.append(limit.toJson());
        if (!limits.empty())
            json["limits"] = limits;
        if (step.verdict == StepRecord::Verdict::Failed)
            json["reason"] = step.text;
        if (!step.warnings.empty())
            json["warnings"] = QJsonArray::fromStringList(step.warnings);
        list.append(json);
    }
    return list;
}

Result<> openRecord(RunRecord& record, const QString& folder) {
    const QString stem = forFileName(record.unit);
    LET_OR_RETURN(path, createNewFile(folder, (stem.isEmpty() ? "unit" : stem) + timeInFileName(), ".json"));
    record.path = path;
    RunRecord killed = record;
    killed.reason = Text::tr("The run has not ended. CamTune may have been killed.");
    return writeRecordJson(killed, false);
}

Result<QStringList> closeRecord(const RunRecord& record) {
    const Result<> picture =
        record.picture ? writeFrameFile(siblingOf(record, ".png"), *record.picture, {record.camera, {}, record.time})
                       : Result<>();
    RETURN_ON_ERROR(writeRecordJson(record, record.picture && picture));
    QStringList warnings;
    for (const Result<>& written : {picture, writeRecordPdf(record), addToList(record)})
        if (!written)
            warnings << written.error().message;
    return warnings;
}

} // namespace camtune
