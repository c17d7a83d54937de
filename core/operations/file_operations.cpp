#include "core/base/files.h"
#include "core/base/text.h"
#include "core/operations/commands.h"
#include "core/storage/backup.h"

namespace camtune::operations {
namespace {

struct FileArguments {
    QString name;
    QString path;
    bool force = false;
};

Progress fileProgress(const OperationContext& context) {
    return context.progressOf(Text::tr("%1 of %2 bytes"));
}

Report reportTransfer(const FileContents& file, const QString& sentence) {
    return {QJsonObject{{"name", file.name}, {"bytes", file.bytes.size()}, {"verified", true}}, {sentence}};
}

Result<Report> listFiles(OperationContext& context) {
    LET_OR_RETURN(files, context.camera().and_then([](Camera* camera) { return camera->listFiles(); }));
    QJsonArray json;
    std::vector<QStringList> rows;
    for (const auto& [name, size, whyProtected] : files) {
        json.append(QJsonObject{{"name", name}, {"size", size ? QJsonValue(*size) : QJsonValue::Null}});
        rows.push_back({name, size ? Text::tr("%1 bytes").arg(*size) : Text::tr("size not known"), whyProtected});
    }
    return Report{json, inColumns(rows)};
}

Result<Report> getFile(OperationContext& context, const FileArguments& given) {
    RETURN_ON_ERROR(requireWritablePath(given.path));
    if (const std::optional<QString> reason = whyNotReplace(given.path, Replacement::NoBackup))
        return badInput(*reason);
    LET_OR_RETURN(camera, context.camera());
    LET_OR_RETURN(file, camera->getFile(given.name, fileProgress(context)));
    RETURN_ON_ERROR(writeFile(given.path, file.bytes));
    return reportTransfer(
        file, Text::tr("Saved %1 as %2. Bytes: %3.").arg(file.name, given.path, QString::number(file.bytes.size())));
}

Result<Report> putFile(OperationContext& context, const FileArguments& given) {
    LET_OR_RETURN(bytes, readFile(given.path, FilePort::largestFile));
    if (!given.force)
        return badInput(
            Text::tr("This replaces %1 in the camera for good, and CamTune cannot tell whether the new file "
                     "suits it. Use --force to do it.")
                .arg(given.name));
    LET_OR_RETURN(camera, context.cameraToChange());
    LET_OR_RETURN(file, camera->putFile({given.name, bytes}, context.safety(), fileProgress(context)));
    return reportTransfer(
        file, Text::tr("%1 is written and verified. Bytes: %2.").arg(file.name, QString::number(bytes.size())));
}

} // namespace

void addFileCommands(Command app, Commands& commands) {
    auto& given = commands.argument<FileArguments>();
    const Command file = commands.add(app, "file", Text::tr("The files that a GenICam camera keeps"));
    commands.add(file, "list", Text::tr("List them"), listFiles);
    const Command get = commands.add(file, "get", Text::tr("Copy one from the camera"),
                                     [&](OperationContext& context) { return getFile(context, given); });
    const Command put = commands.add(file, "put", Text::tr("Back one up, replace it, and read it back"),
                                     [&](OperationContext& context) { return putFile(context, given); });
    for (const Command& command : {get, put}) {
        command.addOption("NAME", given.name, Text::tr("The file's name in the camera")).required();
        command.addPath("FILE", given.path, Text::tr("The file on this computer")).required();
    }
    put.addFlag("--force", given.force, Text::tr("Confirm that the camera's file is to be replaced"));
}

} // namespace camtune::operations
