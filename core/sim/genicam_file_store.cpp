#include "core/sim/genicam_file_store.h"

#include "core/sim/genicam_registers.h"

namespace camtune::sim {

GenicamFileStore::GenicamFileStore(GenicamRegisters& camera) : camera_(camera) {
    for (const QString& name : camera.map().availableChoices("FileSelector").value_or(QStringList()))
        if (!name.startsWith("User") && name != "None")
            contents[name] = ("The simulated " + name + '\n').toUtf8().repeated(16);
}

QString GenicamFileStore::text(const QString& feature) const {
    return camera_.map().read(feature).value_or(QString());
}

bool GenicamFileStore::open(const QString& name) {
    const QString mode = text("FileOpenMode");
    if (open_ || (mode == "Read" && !contents.contains(name)))
        return false;
    if (mode == "Write")
        contents[name].clear();
    open_ = OpenFile{name, mode};
    return true;
}

qsizetype GenicamFileStore::transfer(const QString& operation) {
    const std::optional<NodePlace> buffer = camera_.placeOf("FileAccessBuffer");
    if (!open_ || open_->mode != operation || !buffer)
        return -1;
    if (camera_.map().access("FileAccessOffset").value_or(NodeAccess()).writable)
        open_->offset = text("FileAccessOffset").toLongLong();
    QByteArray& file = contents[open_->name];
    Bytes part(std::min<std::uint64_t>(text("FileAccessLength").toULongLong(), buffer->length));
    if (open_->offset > file.size())
        return -1;
    if (operation == "Read") {
        const QByteArray taken = file.mid(open_->offset, std::ssize(part));
        part.assign(taken.begin(), taken.end());
        camera_.store(buffer->address, part);
    } else {
        camera_.read(buffer->address, part);
        file.replace(open_->offset, std::ssize(part), QByteArrayView(part));
    }
    open_->offset += std::ssize(part);
    return std::ssize(part);
}

void GenicamFileStore::execute() {
    const QString operation = text("FileOperationSelector");
    const qsizetype moved = operation == "Read" || operation == "Write" ? transfer(operation) : 0;
    // As some cameras do, it reports a failure for a read that gives less than was asked for.
    const bool succeeded = operation == "Open"    ? open(text("FileSelector"))
                           : operation == "Close" ? std::exchange(open_, std::nullopt).has_value()
                                                  : moved == text("FileAccessLength").toLongLong();
    camera_.put("FileOperationStatus", succeeded ? "Success" : "Failure");
    camera_.put("FileOperationResult", QString::number(std::max<qsizetype>(moved, 0)));
    show();
}

void GenicamFileStore::show() {
    if (!camera_.xml().find("FileOperationSelector"))
        return;
    showSizes();
    showState();
}

void GenicamFileStore::showState() {
    NodeMap& map = camera_.map();
    const GenicamXml& xml = map.xml();
    QSet<QString> gates;
    for (const char* name : {"FileOpenMode", "FileAccessBuffer", "FileAccessLength", "FileOperationExecute"})
        gates += xml.gatesOf(name);
    for (const XmlNode& entry : xml.find("FileOperationSelector")->entries)
        gates += xml.inputsOf(entry.texts("pIsAvailable"));
    QStringList registers = gates.values();
    registers.removeIf([&](const QString& name) {
        return !xml.find(name) || !xml.find(name)->isRegister() || xml.find(name)->text("AccessMode") != "RO";
    });
    registers.sort();

    const auto score = [&] {
        const QStringList offered = map.availableChoices("FileOperationSelector").value_or(QStringList());
        const auto isFree = [&](const char* name) {
            const NodeAccess access = map.access(name).value_or(NodeAccess());
            return access.available && !access.locked;
        };
        return std::ranges::count(open_ ? std::vector{offered.contains("Close"), offered.contains(open_->mode),
                                                      isFree("FileAccessBuffer"), isFree("FileAccessLength"),
                                                      isFree("FileOperationExecute"), !offered.contains("Open")}
                                        : std::vector{offered.contains("Open"), isFree("FileOpenMode"),
                                                      isFree("FileOperationExecute"), !offered.contains("Close")},
                                  true);
    };
    for (const QString& name : registers + registers) {
        auto best = std::pair(score(), text(name));
        for (int value = 0; value < 16; ++value) {
            camera_.put(name, QString::number(value));
            if (const auto reached = score(); reached > best.first)
                best = {reached, QString::number(value)};
        }
        camera_.put(name, best.second);
    }
}

void GenicamFileStore::showSizes() {
    const QString present = text("FileSelector");
    const QStringList others = present.isEmpty() || camera_.placeOf("FileSelector")
                                   ? QStringList()
                                   : camera_.map().availableChoices("FileSelector").value_or(QStringList());
    for (const QString& name : others + QStringList{present}) {
        if (!others.empty())
            camera_.put("FileSelector", name);
        camera_.put("FileSize", QString::number(contents.contains(name) ? contents.at(name).size() : 0));
    }
}

QJsonObject GenicamFileStore::state() const {
    QJsonObject files;
    for (const auto& [name, bytes] : contents)
        files[name] = QString::fromLatin1(bytes.toBase64());
    return files;
}

void GenicamFileStore::restore(const QJsonObject& state) {
    if (!state.empty())
        contents.clear();
    for (const QString& name : state.keys())
        contents[name] = QByteArray::fromBase64(state[name].toString().toLatin1());
    close();
    show();
}

} // namespace camtune::sim
