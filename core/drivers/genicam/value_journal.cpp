#include "core/drivers/genicam/value_journal.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/maps.h"
#include "core/base/text.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace camtune {

Result<> ValueJournal::open(const Description& description, const QString& port, const QString& serialNumber) {
    port_ = port;
    const QByteArray digest =
        QCryptographicHash::hash((port + '\n' + serialNumber).toUtf8(), QCryptographicHash::Sha256);
    path_ = userDataFolder("journal") + '/' + description.id + '_' + digest.toHex().left(24) + ".toml";
    if (!QFileInfo::exists(path_))
        return {};
    const auto read = [this](const Node& root) {
        root.requireFormat(valueJournalFormat);
        task_ = taskOf(root.at("job").text());
        RawValues values;
        for (const Node& entry : root.at("before").entries())
            values[entry.key()] = quoted(entry.text());
        return values;
    };
    return readDocument(path_)
        .and_then([&](const Node& root) { return catchMistakes([&] { return read(root); }); })
        .map([this](const RawValues& values) { unfinished_ = values; })
        .map_error([](const Error& error) -> Error {
            return {error.kind, error.message + ' ' +
                                    Text::tr("This file records a job on the camera that was not finished. Delete it, "
                                             "and check the camera's settings before you store them.")};
        });
}

Result<> ValueJournal::setUnfinished(const RawValues& values) {
    return std::exchange(unfinished_, values) == values ? Result<>() : save();
}

Result<> ValueJournal::note(Task task, const RawValues& before) {
    if (unfinished_.empty())
        task_ = task;
    const std::size_t noted = running_.size();
    running_.insert(before.begin(), before.end());
    return running_.size() == noted ? Result<>() : save();
}

Result<> ValueJournal::close(const RawValues& left) {
    unfinished_.insert(left.begin(), left.end());
    return std::exchange(running_, {}).empty() && left.empty() ? Result<>() : save();
}

Result<> ValueJournal::save() const {
    const RawValues all = overlaid(running_, unfinished_);
    if (all.empty())
        return removeFile(path_);
    QStringList lines{QString("format = %1").arg(valueJournalFormat), "port = " + quoted(port_),
                      "job = " + quoted(commandOf(task_)), "", "[before]"};
    for (const auto& [key, value] : all)
        lines << quoted(key) + " = " + value;
    RETURN_ON_ERROR(makeFolder(QFileInfo(path_).path()));
    return writeFile(path_, (lines.join('\n') + '\n').toUtf8());
}

} // namespace camtune
