#include "core/camera/camera_files.h"

#include "core/base/diagnostics.h"
#include "core/camera/unit.h"

namespace camtune {
namespace {

constexpr int mostTransfers = 4;

Result<CameraFile> findFile(Unit& unit, const QString& name) {
    LET_OR_RETURN(files, listFiles(unit));
    QStringList names;
    for (const CameraFile& file : files) {
        if (sameName(file.name, name))
            return file;
        names << file.name;
    }
    return badInput(Text::tr("The camera has no file \"%1\". It has: %2.").arg(name, shortened(names, 12).join(", ")));
}

/// A request that the camera ignores leaves old bytes in its buffer, so two readings must agree. `expected` counts as
/// one.
Result<std::optional<QByteArray>> readSurely(Unit& unit, const QString& name, const Progress& progress,
                                             const std::optional<QByteArray>& expected = {}) {
    Result<std::optional<QByteArray>> last = fail(ErrorKind::Refused, {});
    for (int reading = 0; reading < mostTransfers; ++reading) {
        const Result<std::optional<QByteArray>> earlier = std::exchange(last, unit.parts().files->read(name, progress));
        if (!last && last.error().kind != ErrorKind::Refused)
            return last;
        if (last && ((earlier && *earlier == *last) || (expected && *last == expected)))
            return last;
    }
    return last ? fail(ErrorKind::Mismatch, Text::tr("The file %1 is different at every reading.").arg(name)) : last;
}

Result<> writeVerified(Unit& unit, const QString& name, const QByteArray& bytes, const Progress& progress) {
    Result<> result;
    for (int attempt = 0; attempt < mostTransfers; ++attempt) {
        qCDebug(storeLog) << "write the file" << name << "attempt" << attempt;
        result = unit.parts().files->write(name, bytes, progress).and_then([&]() -> Result<> {
            LET_OR_RETURN(held, readSurely(unit, name, progress, bytes));
            return held.value_or(QByteArray()) == bytes
                       ? Result<>()
                       : fail(ErrorKind::Refused, Text::tr("The file %1 does not hold what was written.").arg(name));
        });
        if (result || result.error().kind != ErrorKind::Refused)
            break;
    }
    return result;
}

/// Gives the file its earlier contents again if it can, and says what it holds.
Error putBack(Unit& unit, const QString& name, const QByteArray& before, const QString& backupPath,
              const Error& cause) {
    const Line::Unstoppable unstoppable(unit.line());
    const auto isUnchanged = [&] {
        return readSurely(unit, name, {}).map([](const auto& held) { return held.value_or(QByteArray()); }) == before;
    };
    // After a stop, nobody should wait while a large part of the new file is read.
    const bool isBack = !isOutOfReach(cause) && ((cause.kind != ErrorKind::Cancelled && isUnchanged()) ||
                                                 writeVerified(unit, name, before, {}));
    const QString state = isBack ? Text::tr("The file is as it was before.")
                          : backupPath.isEmpty()
                              ? Text::tr("The file may be half written. It was empty before.")
                              : Text::tr("The file may be half written. What it held is in %1.").arg(backupPath);
    return {afterWriting(cause).kind, cause.message + ' ' + state};
}

} // namespace

Result<std::vector<CameraFile>> listFiles(Unit& unit) {
    if (!unit.parts().files)
        return badInput(Text::tr("The %1 offers no files.").arg(unit.description().name));
    if (unit.options.access == Access::ReadOnly)
        return badInput(Text::tr("The camera's files cannot be reached read-only, because a selector must be moved."));
    return valueThrough([&](const Work& work) { return unit.transactions.confirmed(work); },
                        [&] { return unit.parts().files->list(); });
}

Result<FileContents> getFile(Unit& unit, const QString& name, const Progress& progress) {
    LET_OR_RETURN(file, findFile(unit, name));
    LET_OR_RETURN(bytes, readSurely(unit, file.name, progress));
    if (!bytes)
        return fail(ErrorKind::Refused,
                    Text::tr("The camera does not open %1 for reading. The file may not exist yet.").arg(file.name));
    return FileContents{file.name, *bytes};
}

Result<FileContents> putFile(Unit& unit, const FileContents& file, const BackupKeeper& keeper,
                             const Progress& progress) {
    LET_OR_RETURN(found, findFile(unit, file.name));
    const QString& name = found.name;
    if (!found.whyProtected.isEmpty())
        return badInput(name + ": " + found.whyProtected);

    LET_OR_RETURN(held, readSurely(unit, name, progress).map_error([](const Error& why) {
        return Error{why.kind, why.message + ' ' + Text::tr("Without a backup, nothing permanent is written.")};
    }));
    const QByteArray before = held.value_or(QByteArray());
    if (held == file.bytes)
        return FileContents{name, before};
    if (!held && found.size != 0)
        unit.warn(Text::tr("The camera did not open %1 for reading, so CamTune took it to be new, and made no backup.")
                      .arg(name));
    LET_OR_RETURN(path, before.isEmpty() ? QString()
                                         : keeper.keepFile(unit.description(), unit.options.simulated, name, before));
    if (const Result<> written = writeVerified(unit, name, file.bytes, progress); !written)
        return fail(putBack(unit, name, before, path, written.error()));
    return FileContents{name, file.bytes};
}

} // namespace camtune
