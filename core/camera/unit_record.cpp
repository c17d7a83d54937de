#include "core/camera/unit_record.h"

#include "core/base/diagnostics.h"
#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/maps.h"
#include "core/base/text.h"
#include "core/camera/journal.h"
#include "core/camera/signs_record.h"
#include "core/device/raw_access.h"

#include <QFileInfo>

namespace camtune {

Result<> UnitRecord::open(const Description& description, const QString& serialNumber, const QString& port,
                          bool simulated) {
    const QString name = (serialNumber.isEmpty() ? port : serialNumber) + (simulated ? "\nsimulated" : "");
    path_ = userDataFolder("units") + '/' + description.id + '_' + digestOf(name, 24) + ".toml";
    if (!QFileInfo::exists(path_))
        return description.rawAccess() ? readFirstRegisterFormat(description, serialNumber, simulated) : Result<>();

    const auto read = [](const Node& root) {
        root.requireFormat(unitRecordFormat);
        const auto keysIn = [&](const char* list) {
            const QStringList keys = root.textsOf(list);
            return RawKeys(keys.begin(), keys.end());
        };
        Contents contents{root.namedTextsOf("stored"), root.namedTextsOf("live"), keysIn("coming"), keysIn("storing")};
        if (root.at("format").number() == 1)
            for (auto& entry : contents.stored)
                entry.second = quoted(entry.second);
        return contents;
    };
    return readDocument(path_)
        .and_then([&](const Node& root) { return catchMistakes([&] { return read(root); }); })
        .map([this](const Contents& contents) {
            contents_ = inFile_ = contents;
            atOpening_ = contents.stored;
            isKnown_ = true;
        })
        .map_error([](const Error& error) {
            return Error{error.kind,
                         error.message + ' ' +
                             Text::tr("This file notes what the camera has stored. Delete it, and switch the "
                                      "camera off and on before you change more.")};
        });
}

Result<> UnitRecord::readFirstRegisterFormat(const Description& description, const QString& serialNumber,
                                             bool simulated) {
    const auto valuesIn = [&](const SignsFile::Cells& cells) {
        RawValues values;
        for (const auto& [name, digits] : cells)
            values.merge(description.rawAccess()->parse(name, digits).value_or(RawValues()));
        return values;
    };
    for (const QString& path : SignsFile::pathsIn(SignsFile::folderOf(description, simulated))) {
        const Result<SignsFile> file = SignsFile::read(path);
        if (!file || file->serialNumber != serialNumber)
            continue;
        contents_ = {valuesIn(file->stored), valuesIn(file->live), keysOf(file->coming), keysOf(file->storing)};
        formerPath_ = path;
        isKnown_ = true;
        break;
    }
    return {};
}

bool UnitRecord::hasUnreadableChanges() const {
    return std::ranges::any_of(contents_.stored, [](const auto& entry) { return entry.second.isEmpty(); });
}

Result<> UnitRecord::beforeWrite(const RawValues& before) {
    bool isInFile = true;
    for (const auto& [key, value] : withoutKind(before, KeyKind::PowerOnChoice)) {
        const QString& stored = contents_.stored.try_emplace(key, value).first->second;
        contents_.coming.insert(key);
        changing_[key] = {};
        seen_.insert(key);
        isInFile &= lookUp(inFile_.stored, key) == stored && inFile_.coming.contains(key);
    }
    return isInFile ? Result<>() : save();
}

void UnitRecord::adopt(const QString& key, const QString& value) {
    contents_.coming.erase(key);
    if (lookUp(contents_.stored, key) == value && !isInDoubt(key) && !isPinned(key) && !keptAlways_.contains(key))
        forget({key});
    else if (contents_.stored.contains(key) && kindOfKey(key) != KeyKind::GammaTable)
        contents_.live[key] = value;
}

void UnitRecord::observe(const RawValues& values) {
    for (const auto& [key, value] : values) {
        const bool isFirstLook = seen_.insert(key).second;
        if (const auto open = changing_.find(key); open != changing_.end()) {
            open->second = value;
            continue;
        }
        if (!contents_.stored.contains(key) || isPinned(key))
            continue;
        const std::optional<QString> left = contents_.coming.contains(key) ? value : lookUp(contents_.live, key);
        hasLostChanges_ |= isFirstLook && left != value && contents_.stored.at(key) == value;
        // What CamTune did not change has come from a power cycle or from other software, and so counts as stored.
        if (left && left != value)
            forget({key});
        else
            adopt(key, value);
    }
}

void UnitRecord::endJob(bool isStateKnown) {
    for (const auto& [key, value] : std::exchange(changing_, {})) {
        if (isStateKnown && !value.isEmpty())
            adopt(key, value);
        needsFlush_ = true;
    }
}

Result<> UnitRecord::beforeStoring(const RawKeys& keys) {
    const RawKeys changed = keysOf(restricted(contents_.stored, keys));
    contents_.storing.insert(changed.begin(), changed.end());
    return changed.empty() ? Result<>() : save();
}

void UnitRecord::setStored(const RawValues& stored, const RawValues& live) {
    for (const auto& [key, value] : stored) {
        contents_.stored[key] = value;
        contents_.storing.erase(key);
        const std::optional<QString> held = lookUp(live, key);
        if (!held)
            continue;
        changing_.erase(key);
        adopt(key, *held);
    }
    needsFlush_ = true;
}

void UnitRecord::pin(const RawValues& stored) {
    for (const auto& [key, value] : stored) {
        contents_.stored[key] = value;
        pinned_.insert(key);
    }
}

void UnitRecord::forget(const RawKeys& keys) {
    for (const QString& key : keys) {
        contents_.stored.erase(key);
        contents_.live.erase(key);
        contents_.coming.erase(key);
        contents_.storing.erase(key);
        pinned_.erase(key);
    }
}

Result<> UnitRecord::flush() {
    return std::exchange(needsFlush_, false) ? save() : Result<>();
}

Result<> UnitRecord::save() {
    if (path_.isEmpty())
        return {};
    const auto listOf = [](const RawKeys& keys) { return QStringList(keys.begin(), keys.end()); };
    qCDebug(recordLog) << "unit record: not stored" << listOf(keysOf(contents_.stored)) << "in doubt"
                       << listOf(contents_.storing);
    RETURN_ON_ERROR(
        writeDocument(path_, {unitRecordFormat,
                              {},
                              {{"coming", listOf(contents_.coming)}, {"storing", listOf(contents_.storing)}},
                              {{"stored", contents_.stored}, {"live", contents_.live}}}));
    inFile_ = contents_;
    isKnown_ = true;
    return formerPath_.isEmpty() ? Result<>() : removeFile(std::exchange(formerPath_, {}));
}

} // namespace camtune
