#include "core/camera/signs_record.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/maps.h"

#include <QDir>
#include <QUuid>

namespace camtune {
namespace {

/// For each model. Older ones are deleted, so that finding a unit stays quick.
constexpr qsizetype mostSignsFiles = 1000;
const QString slotCell = "slot ";

/// A free slot has no cell, and counts as empty text.
QString cellAt(const SignsFile::Cells& cells, const QString& name) {
    return lookUp(cells, name).value_or(QString());
}

/// The cells in which the two differ, as `to` has them.
SignsFile::Cells changedCells(const SignsFile::Cells& from, const SignsFile::Cells& to) {
    SignsFile::Cells changes;
    for (const QString& name : keysOf(overlaid(from, to)))
        if (cellAt(from, name) != cellAt(to, name))
            changes[name] = cellAt(to, name);
    return changes;
}

SignsFile::Cells withSigns(SignsFile::Cells cells, const UnitSigns& signs) {
    for (const auto& [name, value] : signs.calibration)
        cells[name] = QString(value).remove("0x");
    if (!signs.defects)
        return cells;
    std::erase_if(cells, [](const auto& cell) { return cell.first.startsWith(slotCell); });
    for (const DefectEntry& defect : *signs.defects)
        cells[slotCell + QString::number(defect.slot)] = toText(defect.point);
    return cells;
}

template <class Pairs>
QStringList textsOfCells(const Pairs& cells) {
    QStringList texts;
    for (const auto& [name, value] : cells)
        texts << name + '=' + value;
    return texts;
}

template <class Pairs = SignsFile::Cells>
Pairs readCells(const Node& list) {
    Pairs cells;
    for (const Node& item : list.items())
        cells.emplace(item.text().section('=', 0, 0), item.text().section('=', 1));
    return cells;
}

} // namespace

QString SignsFile::folderOf(const Description& description, bool simulated) {
    return userDataFolder("units") + '/' + description.id + (simulated ? "_simulated" : "");
}

QStringList SignsFile::pathsIn(const QString& folder) {
    // Each name begins with a number that is higher than those before it.
    QStringList paths = QDir(folder).entryList({"*.toml"}, QDir::Files, QDir::Name | QDir::Reversed);
    for (QString& path : paths)
        path.prepend(folder + '/');
    return paths;
}

Result<SignsFile> SignsFile::read(const QString& path) {
    LET_OR_RETURN(root, readDocument(path));
    return catchMistakes([&] {
        root.requireFormat(signsRecordFormat);
        return SignsFile{root.textOr("serial_number"),
                         root.textOr("port"),
                         readCells(root.at("live")),
                         readCells(root.at("stored")),
                         readCells(root.at("storing")),
                         readCells(root.at("coming")),
                         readCells<decltype(had)>(root.at("had"))};
    });
}

Result<QString> SignsFile::writeInto(const QString& folder) const {
    const QStringList paths = pathsIn(folder);
    const qlonglong number = QFileInfo(paths.value(0)).fileName().section('_', 0, 0).toLongLong() + 1;
    QString path = QString("%1/%2_%3.toml")
                       .arg(folder, QString::number(number).rightJustified(10, '0'),
                            QUuid::createUuid().toString(QUuid::Id128).left(8));
    RETURN_ON_ERROR(writeDocument(path, {signsRecordFormat,
                                         {{"port", port}},
                                         {{"live", textsOfCells(live)},
                                          {"stored", textsOfCells(stored)},
                                          {"storing", {}},
                                          {"coming", textsOfCells(coming)},
                                          {"had", textsOfCells(had)}}}));
    for (const QString& oldest : paths.mid(mostSignsFiles))
        std::ignore = removeFile(oldest);
    return path;
}

SignsRecord SignsRecord::find(const Description& description, const ConnectOptions& options, const UnitSigns& present,
                              DriverObserver& warnings) {
    SignsRecord record;
    record.folder_ = SignsFile::folderOf(description, options.simulated);
    for (const QString& path : SignsFile::pathsIn(record.folder_)) {
        const Result<SignsFile> file = SignsFile::read(path);
        // Another CamTune may just have replaced a file.
        if (!file && QFileInfo::exists(path))
            warnings.warn(file.error().message + ' ' + Text::tr("This record of a camera is passed over."));
        SignsRecord earlier = record;
        earlier.path_ = path;
        earlier.file_ = file.value_or(SignsFile());
        if (file && earlier.continueWith(present, options.port))
            return earlier;
    }
    record.file_.live = record.file_.stored = withSigns({}, present);
    return record;
}

bool SignsRecord::continueWith(const UnitSigns& present, const QString& port) {
    const SignsFile::Cells cells = withSigns({}, present);
    const auto follows = [&](const SignsFile::Cells& start) {
        return std::ranges::includes(file_.coming, changedCells(start, cells));
    };
    if (!file_.serialNumber.isEmpty() || (!file_.port.isEmpty() && file_.port != port))
        return false;
    if (!follows(file_.live)) {
        if (!follows(file_.stored))
            return false;
        // It has been switched off. But many units have an empty table, so the first may still need this file.
        if (storedDefects().empty())
            path_.clear();
    }
    hasLostChanges_ = cells != file_.live && cells == file_.stored;
    moveTo(present);
    isKnown_ = true;
    return true;
}

SignsFile::Cells SignsRecord::cellsWith(const UnitSigns& signs) const {
    return withSigns(file_.live, signs);
}

void SignsRecord::moveTo(const UnitSigns& signs) {
    file_.live = cellsWith(signs);
    // The calibration is from the power-on page itself.
    file_.stored = withSigns(file_.stored, {.calibration = signs.calibration});
}

bool SignsRecord::hasSigns(const UnitSigns& signs) const {
    return cellsWith(signs) == file_.live;
}

DefectEntries SignsRecord::storedDefects() const {
    DefectEntries entries;
    for (const auto& [name, value] : file_.stored)
        if (const auto point = parseTablePoint(value); point && name.startsWith(slotCell))
            entries.push_back({name.mid(slotCell.size()).toInt(), *point});
    std::ranges::sort(entries, {}, &DefectEntry::slot);
    return entries;
}

bool SignsRecord::hasHad(const UnitSigns& signs) const {
    return std::ranges::all_of(changedCells(file_.live, cellsWith(signs)),
                               [this](const auto& cell) { return file_.had.contains(cell); });
}

Result<> SignsRecord::beforeChange(const UnitSigns& wanted) {
    file_.coming = changedCells(file_.live, cellsWith(wanted));
    for (const auto& [name, value] : file_.coming)
        file_.had.insert({{name, value}, {name, cellAt(file_.live, name)}});
    return save();
}

Result<> SignsRecord::afterChange(const UnitSigns& reached) {
    moveTo(reached);
    file_.coming.clear();
    return save();
}

Result<> SignsRecord::afterStoringDefects() {
    file_.stored = file_.live;
    return afterChange({});
}

Result<> SignsRecord::tieToPort(const QString& port) {
    file_.port = port;
    return beforeChange({});
}

Result<> SignsRecord::save() {
    LET_OR_RETURN(path, file_.writeInto(folder_));
    isKnown_ = true;
    const QString replaced = std::exchange(path_, path);
    return replaced.isEmpty() ? Result<>() : removeFile(replaced);
}

} // namespace camtune
