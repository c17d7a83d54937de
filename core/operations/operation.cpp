#include "core/operations/operation.h"

#include "core/base/files.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace camtune {

Result<Report> OperationContext::perform(const Operation& operation) {
    const QStringList outer = std::exchange(warnings_, {});
    Result<Report> report = operation(*this);
    if (report)
        report->warnings << warnings_;
    warnings_ = outer;
    return report;
}

Result<Camera*> OperationContext::cameraToChange() {
    RETURN_ON_ERROR(requireWritable(options().access));
    return camera();
}

Result<ProcedureContext> OperationContext::procedureContext(CameraUse use) {
    LET_OR_RETURN(prepared, rig());
    ProcedureContext made{nullptr, capture(), progressOf(Text::tr("Step %1 of %2")), [this] { return stopRequested(); },
                          triggerSwitchedOff()};
    const bool ofUse = made.capture && (use == CameraUse::IfThereIsOne || prepared->sourceKind() != SourceKind::File);
    if (use == CameraUse::Required || (prepared->description() && ofUse)) {
        LET_OR_RETURN(connected, camera());
        made.camera = connected;
    }
    return made;
}

Result<ProcedureContext> OperationContext::picturesToAdjustBy() {
    RETURN_ON_ERROR(cameraToChange());
    if ((*rig())->sourceKind() == SourceKind::File)
        return badInput(Text::tr("This needs the camera's own frames, not those of a file."));
    return procedureContext(CameraUse::Required);
}

sim::Simulator* OperationContext::simulatedScene() {
    const Rig* own = rig().value_or(nullptr);
    return own && own->sourceKind() == SourceKind::Simulator ? own->simulator()->simulator().get() : nullptr;
}

Result<> OperationContext::raiseBaudForTable() {
    return camera().and_then(
        [this](Camera* own) { return own->settings().tableTime >= 500ms ? raiseBaud() : Result<>(); });
}

Result<> OperationContext::requireRunning() const {
    return stopRequested() ? stopped() : Result<>();
}

Progress OperationContext::defectProgress() const {
    return progressOf(Text::tr("Reading the defect table: %1 of %2"));
}

void OperationContext::caution(const QString& text) {
    warnings_ << text;
    say(text);
}

void OperationContext::warn(const QString& text) {
    warnings_ << text;
    say(Text::tr("Warning: %1").arg(text));
}

void OperationContext::warn(const QStringList& texts) {
    for (const QString& text : texts)
        warn(text);
}

QStringList OperationContext::passOnWarningsOf(Camera& camera) const {
    QStringList warnings = camera.drainWarnings();
    for (const QString& warning : warnings)
        say(Text::tr("Warning: %1").arg(warning));
    return warnings;
}

QStringList inColumns(const std::vector<QStringList>& rows) {
    std::map<qsizetype, qsizetype> widths;
    for (const QStringList& row : rows)
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    QStringList lines;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].leftJustified(widths[column] + 2);
        lines << line.trimmed();
    }
    return lines;
}

Result<std::optional<QRect>> parseBox(const QString& text) {
    static const QRegularExpression pattern(R"(^(\d{1,5}),(\d{1,5}),(\d{1,5})[x,](\d{1,5})$)");
    const auto match = pattern.match(text);
    if (text.isEmpty())
        return std::nullopt;
    if (!match.hasMatch())
        return badInput(Text::tr("\"%1\" is not a box. Write it as in 100,200,640x480.").arg(text));
    return QRect(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt(),
                 match.captured(4).toInt());
}

Result<> requirePdfPath(const QString& path) {
    if (!path.endsWith(".pdf", Qt::CaseInsensitive))
        return badInput(Text::tr("The name %1 must end in .pdf.").arg(path));
    return requireWritablePath(path);
}

} // namespace camtune
