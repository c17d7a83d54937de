#include "core/drivers/genicam/genicam_files.h"

namespace camtune {
namespace {

const QString operation = "FileOperationSelector";

Error aboutFile(const QString& name, const Error& error) {
    return concernsOneFeature(error)
               ? Error{ErrorKind::Refused, Text::tr("The file %1 cannot be reached: %2.").arg(name, error.message)}
               : error;
}

/// Some cameras move only whole words.
std::size_t inWords(qint64 bytes, const NodePlace& buffer) {
    return std::min<std::size_t>(static_cast<std::size_t>(bytes + 3) / 4 * 4, buffer.length);
}

} // namespace

Result<std::optional<qint64>> GenicamFiles::size() {
    NodeMap& map = nodes_.map();
    LET_OR_RETURN(has, map.implements("FileSize"));
    LET_OR_RETURN(access, has ? map.access("FileSize") : NodeAccess());
    const Result<QString> text = access.available ? map.read("FileSize") : fail(ErrorKind::Source, {});
    if (!text && !concernsOneFeature(text.error()))
        return fail(text.error());
    return text ? std::optional(text->toLongLong()) : std::nullopt;
}

Result<std::vector<CameraFile>> GenicamFiles::list() {
    nodes_.forgetReads();
    LET_OR_RETURN(names, nodes_.release().and_then([this] { return nodes_.map().availableChoices("FileSelector"); }));
    names.removeAll("None");
    std::vector<CameraFile> files;
    for (const QString& name : names) {
        const auto bytes = nodes_.select({{"FileSelector", name}}).and_then([this] { return size(); });
        if (!bytes && !concernsOneFeature(bytes.error()))
            return fail(bytes.error());
        files.push_back({name, bytes.value_or(std::nullopt),
                         name.contains(rules_.firmwareFiles) ? Text::tr("It is firmware, which CamTune never writes.")
                         : name.contains(rules_.factoryFiles)
                             ? Text::tr("It is the factory's, so CamTune never writes it.")
                             : QString()});
    }
    return files;
}

Result<> GenicamFiles::execute() {
    RETURN_ON_ERROR(nodes_.execute("FileOperationExecute"));
    LET_OR_RETURN(status,
                  nodes_.map().has("FileOperationStatus") ? nodes_.map().read("FileOperationStatus") : "Success");
    return status == "Success" ? Result<>() : fail(ErrorKind::Refused, Text::tr("the camera reports %1").arg(status));
}

Result<bool> GenicamFiles::whileOpen(const QString& name, const QString& mode, const Work& work) {
    bool isOpen = false;
    whyNotOpened_.clear();
    ++transfers_;
    const auto openAndWork = [&]() -> Result<> {
        const Result<> opened = nodes_.moveTo(operation, "Open")
                                    .and_then([&] { return nodes_.moveTo("FileOpenMode", mode); })
                                    .and_then([this] { return execute(); });
        isOpen = opened.has_value();
        whyNotOpened_ = opened ? QString() : opened.error().message;
        return opened.and_then(work);
    };
    // It is closed also if it did not open, since another program may have left it open.
    const Selection closing{{"FileSelector", name}, {operation, "Close"}, {"FileOperationExecute", {}}};
    const Result<> result = transport_.whileStopped([&]() -> Result<> {
        nodes_.forgetReads();
        RETURN_ON_ERROR(nodes_.select({{"FileSelector", name}, {"FileOpenMode", {}}, {operation, {}}}));
        RETURN_ON_ERROR(nodes_.withEnding(closing, openAndWork));
        // Nothing shows that the camera has ignored a Close, and a second one does no harm.
        const Result<> again = nodes_.map().check(operation, "Close").and_then([this] {
            return nodes_.moveTo(operation, "Close").and_then([this] { return execute(); });
        });
        return again || concernsOneFeature(again.error()) ? Result<>() : again;
    });
    if (result || (!whyNotOpened_.isEmpty() && concernsOneFeature(result.error())))
        return isOpen;
    return fail(aboutFile(name, result.error()));
}

Result<NodePlace> GenicamFiles::buffer() {
    return nodes_.map().place(nodes_.xml().valueChain("FileAccessBuffer").back()->name);
}

Result<qint64> GenicamFiles::prepare(qint64 offset, qint64 wanted) {
    // A request on a serial line should not keep the user waiting for a stop.
    constexpr double longestPart = 16'384;
    NodeMap& map = nodes_.map();
    // Where the offset cannot be written, the camera counts by itself.
    LET_OR_RETURN(access, map.has("FileAccessOffset") ? map.access("FileAccessOffset") : NodeAccess());
    if (access.writable)
        RETURN_ON_ERROR(nodes_.moveTo("FileAccessOffset", QString::number(offset)));
    LET_OR_RETURN(place, buffer());
    LET_OR_RETURN(limits, map.limits("FileAccessLength"));
    double most = std::min({limits.max, static_cast<double>(place.length), longestPart});
    // Each transfer cuts the file elsewhere, so that two cannot be spoilt alike by a request that is ignored.
    if (const double less = std::max(limits.step, 4.0) * (transfers_ % 4); most > 4 * less)
        most -= less;
    const auto length = static_cast<qint64>(
        limits.step * std::min(std::ceil(static_cast<double>(wanted) / limits.step), std::floor(most / limits.step)));
    return length <= 0 ? 0 : nodes_.moveTo("FileAccessLength", QString::number(length)).map([&] { return length; });
}

Result<GenicamFiles::Moved> GenicamFiles::transfer(qint64 asked) {
    const Result<> status = execute();
    if (!status && !concernsOneFeature(status.error()))
        return fail(status.error());
    LET_OR_RETURN(result, nodes_.map().has("FileOperationResult") ? nodes_.map().read("FileOperationResult")
                                                                  : QString::number(status ? asked : 0));
    if (result.toLongLong() < 0 || result.toLongLong() > asked)
        return fail(ErrorKind::Refused, "FileOperationResult = " + result);
    return Moved{result.toLongLong(), status};
}

Result<> GenicamFiles::readOpenFile(QByteArray& bytes, const Progress& progress) {
    // Some cameras give 0 for a size that they do not know.
    LET_OR_RETURN(told, size());
    const qint64 end = told.value_or(0) > 0 ? *told : largestFile + 1;
    const bool knowsEnd = end == told;
    const auto tooLarge = fail(ErrorKind::Mismatch, Text::tr("The file is larger than %1 MiB.").arg(largestFile >> 20));
    if (told > largestFile)
        return tooLarge;
    RETURN_ON_ERROR(nodes_.moveTo(operation, "Read"));
    for (bool atEnd = false; !atEnd && bytes.size() < end;) {
        LET_OR_RETURN(asked, prepare(bytes.size(), end - bytes.size()));
        LET_OR_RETURN(moved, asked > 0 ? transfer(asked) : Moved());
        // Some cameras report a failure for the last, short part.
        if (!moved.status && moved.bytes == asked)
            return moved.status;
        LET_OR_RETURN(place, buffer());
        Bytes part(inWords(moved.bytes, place));
        RETURN_ON_ERROR(part.empty() ? Result<>() : nodes_.read(place.address, part));
        bytes.append(QByteArrayView(part).first(std::min(moved.bytes, end - bytes.size())));
        atEnd = !moved.status || moved.bytes == 0;
        if (progress && knowsEnd)
            progress(static_cast<int>(bytes.size()), static_cast<int>(end));
    }
    if (knowsEnd && bytes.size() < end)
        return fail(ErrorKind::Refused, Text::tr("it ends after %1 of %2 bytes").arg(bytes.size()).arg(end));
    return bytes.size() > largestFile ? tooLarge : Result<>();
}

Result<std::optional<QByteArray>> GenicamFiles::read(const QString& name, const Progress& progress) {
    QByteArray bytes;
    LET_OR_RETURN(wasOpened, whileOpen(name, "Read", [&] { return readOpenFile(bytes, progress); }));
    LET_OR_RETURN(told, wasOpened ? std::nullopt : size());
    if (told > 0)
        return fail(aboutFile(name, {ErrorKind::Refused, whyNotOpened_}));
    return wasOpened ? std::optional(bytes) : std::nullopt;
}

Result<> GenicamFiles::writeOpenFile(const QByteArray& bytes, const Progress& progress) {
    RETURN_ON_ERROR(nodes_.moveTo(operation, "Write"));
    for (qint64 done = 0; done < bytes.size();) {
        LET_OR_RETURN(length, prepare(done, bytes.size() - done));
        if (length == 0 || length > bytes.size() - done)
            return fail(ErrorKind::Refused, Text::tr("it does not take a file of %1 bytes").arg(bytes.size()));
        LET_OR_RETURN(place, buffer());
        Bytes part(bytes.begin() + done, bytes.begin() + done + length);
        part.resize(inWords(length, place));
        LET_OR_RETURN(moved, nodes_.write(place.address, part).and_then([&] { return transfer(length); }));
        RETURN_ON_ERROR(moved.status);
        if (moved.bytes == 0)
            return fail(ErrorKind::Refused, Text::tr("it ends after %1 of %2 bytes").arg(done).arg(bytes.size()));
        done += moved.bytes;
        if (progress)
            progress(static_cast<int>(done), static_cast<int>(bytes.size()));
    }
    return {};
}

Result<> GenicamFiles::write(const QString& name, const QByteArray& bytes, const Progress& progress) {
    LET_OR_RETURN(wasOpened, whileOpen(name, "Write", [&] { return writeOpenFile(bytes, progress); }));
    return wasOpened ? Result<>() : fail(aboutFile(name, {ErrorKind::Refused, whyNotOpened_}));
}

} // namespace camtune
