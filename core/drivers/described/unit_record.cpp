#include "core/drivers/described/unit_record.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/drivers/described/register_camera.h"

#include <QDateTime>
#include <QDir>
#include <QUuid>

namespace camtune {
namespace {

/// For each model. Older ones are deleted, so that finding a unit stays quick.
constexpr qsizetype mostUnitRecords = 1000;
const QString slotCell = "slot ";

using NamedCells = std::map<QString, QString>;

/// A free slot has no cell, and counts as empty text.
QString cellAt(const NamedCells& cells, const QString& name) {
    const auto found = cells.find(name);
    return found == cells.end() ? QString() : found->second;
}

/// The cells in which the two differ, as `to` has them.
NamedCells changedCells(const NamedCells& from, const NamedCells& to) {
    NamedCells changes;
    for (const NamedCells* side : {&from, &to})
        for (const auto& entry : *side)
            if (cellAt(from, entry.first) != cellAt(to, entry.first))
                changes[entry.first] = cellAt(to, entry.first);
    return changes;
}

template <class Pairs>
QString cellsLine(const QString& key, const Pairs& cells) {
    QStringList texts;
    for (const auto& [name, value] : cells)
        texts << quoted(name + '=' + value);
    return key + " = [" + texts.join(", ") + ']';
}

template <class Pairs>
Pairs readCells(const Node& list) {
    Pairs cells;
    for (const Node& item : list.items())
        cells.emplace(item.text().section('=', 0, 0), item.text().section('=', 1));
    return cells;
}

/// The newest first: each name begins with a number that is higher than those before it.
QStringList recordFiles(const QString& folder) {
    return QDir(folder).entryList({"*.toml"}, QDir::Files, QDir::Name | QDir::Reversed);
}

} // namespace

Result<UnitRecord> UnitRecord::of(RegisterCamera& camera, const DefectEntries& defects) {
    const RegisterMap& description = camera.description();
    LET_OR_RETURN(serialNumber, camera.serialNumber());
    LET_OR_RETURN(registers,
                  description.hasPowerOnPage()
                      ? camera.protocol().read(description.addressesWith({RegisterRole::Calibration}), Page::PowerOn)
                      : camera.recall(description.stateAddresses()));
    UnitRecord record(camera);
    const Cells present = record.toCells({registers, defects});
    for (const QString& name : recordFiles(record.folder())) {
        UnitRecord earlier(camera);
        const QString path = record.folder() + '/' + name;
        // Another CamTune may just have replaced a file.
        const Result<> loaded = earlier.load(path);
        if (!loaded && QFileInfo::exists(path))
            camera.warn(loaded.error().message + ' ' + Text::tr("This record of a camera is passed over."));
        if (loaded && earlier.takeUp(serialNumber, present)) {
            camera.noteStored(earlier.stored());
            return earlier;
        }
    }
    record.serialNumber_ = serialNumber;
    record.live_ = record.stored_ = present;
    camera.noteStored(record.stored());
    return record;
}

bool UnitRecord::takeUp(const QString& serialNumber, const Cells& present) {
    const auto follows = [&](const Cells& start) {
        return std::ranges::includes(coming_, changedCells(start, present));
    };
    if (serialNumber != serialNumber_ || (!port_.isEmpty() && port_ != camera_->port()))
        return false;
    const bool hadChanges = live_ != stored_;
    if (!serialNumber.isEmpty()) {
        // What CamTune did not change has come from a power cycle or from other software, and so counts as stored.
        for (const auto& [name, value] : coming_.empty() ? changedCells(live_, present) : Cells()) {
            stored_[name] = value;
            storing_.erase(name);
        }
    } else if (!follows(live_)) {
        if (!follows(stored_))
            return false;
        // It has been switched off. But many units have an empty table, so the first may still need this file.
        if (stored().defects.empty())
            path_.clear();
    }
    lostChanges_ = hadChanges && present != live_ && (present == stored_ || !serialNumber.isEmpty());
    moveTo(toState(present));
    known_ = true;
    return true;
}

void UnitRecord::moveTo(const UnitState& state) {
    live_ = toCells(state);
    // These registers are from the power-on page itself.
    if (camera_->description().hasPowerOnPage())
        stored_ = toCells({state.registers, stored().defects});
}

UnitHistory UnitRecord::history() const {
    const RegisterMap& description = camera_->description();
    const auto signsOf = [&](const UnitState& state) {
        return UnitSigns{serialNumber_, description.calibrationIn(description.toRaw(state.registers)), state.defects};
    };
    return {signsOf(present()), signsOf(stored()), [*this, &description](const UnitSigns& signs) {
                const UnitState now = present();
                const UnitState earlier{overlaid(now.registers, description.fromRaw(signs.calibration)),
                                        signs.defects.value_or(now.defects)};
                return std::ranges::all_of(changedCells(live_, toCells(earlier)),
                                           [this](const auto& cell) { return had_.contains(cell); });
            }};
}

void UnitRecord::tieToPort() {
    port_ = camera_->port();
}

Result<> UnitRecord::noteComing(const UnitState& wanted) {
    coming_ = changedCells(live_, toCells(wanted));
    for (const auto& [name, value] : coming_)
        had_.insert({{name, value}, {name, cellAt(live_, name)}});
    return saveBeforeChange();
}

Result<> UnitRecord::noteStoring() {
    storing_.merge(changedCells(stored_, live_));
    return saveBeforeChange();
}

bool UnitRecord::isInDoubt(const Addresses& addresses) const {
    return !restricted(toState(storing_).registers, addresses).empty();
}

Result<> UnitRecord::saveBeforeChange() {
    return save().map_error([](const Error& error) -> Error {
        return {error.kind, error.message + ' ' +
                                Text::tr("CamTune must first note what the camera has stored, so that it can be "
                                         "restored. Free some space, or set XDG_DATA_HOME to a writable folder.")};
    });
}

void UnitRecord::noteReached(const UnitState& reached) {
    moveTo(reached);
    coming_.clear();
    camera_->noteStored(stored());
    camera_->warnOf(save());
}

void UnitRecord::noteStored(const UnitState& reached) {
    stored_ = toCells(reached);
    storing_.clear();
    noteReached(reached);
}

UnitRecord::Cells UnitRecord::toCells(const UnitState& state) const {
    Cells cells;
    for (const auto& [address, word] : state.registers)
        cells[camera_->description().nameOf(address)] = hex(word);
    for (const DefectEntry& defect : state.defects)
        cells[slotCell + QString::number(defect.slot)] = toText(defect.point);
    return cells;
}

UnitState UnitRecord::toState(const Cells& cells) const {
    UnitState state;
    for (const auto& [name, value] : cells) {
        if (const auto address = camera_->description().parseAddress(name))
            state.registers[*address] = value.toUShort(nullptr, 16);
        else if (const auto point = parseTablePoint(value))
            state.defects.push_back({name.mid(slotCell.size()).toInt(), *point});
    }
    std::ranges::sort(state.defects, {}, &DefectEntry::slot);
    return state;
}

QString UnitRecord::folder() const {
    return userDataFolder("units") + '/' + camera_->description().id + (camera_->isSimulated() ? "_simulated" : "");
}

Result<> UnitRecord::load(const QString& path) {
    LET_OR_RETURN(root, readDocument(path));
    return catchMistakes([&] {
               root.requireFormat(unitRecordFormat);
               serialNumber_ = root.textOr("serial_number");
               port_ = root.textOr("port");
               live_ = readCells<Cells>(root.at("live"));
               stored_ = readCells<Cells>(root.at("stored"));
               storing_ = readCells<Cells>(root.at("storing"));
               coming_ = readCells<Cells>(root.at("coming"));
               had_ = readCells<decltype(had_)>(root.at("had"));
               return path;
           })
        .map([this](const QString& loaded) { path_ = loaded; });
}

Result<> UnitRecord::save() {
    const QStringList lines{QString("format = %1").arg(unitRecordFormat),
                            "serial_number = " + quoted(serialNumber_),
                            "port = " + quoted(port_),
                            cellsLine("live", live_),
                            cellsLine("stored", stored_),
                            cellsLine("storing", storing_),
                            cellsLine("coming", coming_),
                            cellsLine("had", had_)};
    const QStringList names = recordFiles(folder());
    const qlonglong number = names.value(0).section('_', 0, 0).toLongLong() + 1;
    const QString path = QString("%1/%2_%3.toml")
                             .arg(folder(), QString::number(number).rightJustified(10, '0'),
                                  QUuid::createUuid().toString(QUuid::Id128).left(8));
    RETURN_ON_ERROR(makeFolder(folder()));
    RETURN_ON_ERROR(writeFile(path, (lines.join('\n') + '\n').toUtf8()));
    for (const QString& name : names.mid(mostUnitRecords))
        QFile::remove(folder() + '/' + name);
    const QString replaced = std::exchange(path_, path);
    return replaced.isEmpty() ? Result<>() : removeFile(replaced);
}

} // namespace camtune
