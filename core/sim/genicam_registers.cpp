#include "core/sim/genicam_registers.h"

#include "core/sim/seeder.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QtEndian>

namespace camtune::sim {

Result<std::unique_ptr<GenicamRegisters>> GenicamRegisters::create(const QByteArray& file, Device& device) {
    static constexpr std::array lists{
        ListNames{"DefectCorrectionEnable", "DefectCorrectionIndex", "DefectCorrectionCount", "",
                  "DefectCorrectionPositionX", "DefectCorrectionPositionY", "DefectCorrectionSave"},
        ListNames{"DefectPixelCorrection", "DefectPixelListIndex", "", "DefectPixelListEntryActive",
                  "DefectPixelListEntryPosX", "DefectPixelListEntryPosY", ""},
        ListNames{"DefectCorrectStaticEnable", "DefectTableIndex", "DefectTablePixelCount", "",
                  "DefectTableCoordinateX", "DefectTableCoordinateY", "DefectTableSave"},
        ListNames{"DefectPixelCorrectionEnable", "DefectPixelSelect", "DefectPixelTotal", "", "DefectPixelReadX",
                  "DefectPixelReadY", "DefectPixelSave"},
        ListNames{"DefectPixelCorrectionEnable_Control", "DefectPixelCorrection_MapIndex",
                  "DefectPixelCorrection_MapSize", "", "DefectPixelCorrection_X", "DefectPixelCorrection_Y", ""},
        ListNames{"PixelCorrectionAllEnabled", "PixelCorrectionIndex", "", "PixelCorrectionEnabled", "PixelCorrectionX",
                  "PixelCorrectionY", ""}};
    std::unique_ptr<GenicamRegisters> made(new GenicamRegisters(device));
    const Options& options = device.options;
    GenicamRegisters& own = *made;
    LET_OR_RETURN(xml, GenicamXml::parse(file));
    own.xml_ = xml;
    const auto read = [&own](std::uint64_t address, std::span<std::uint8_t> bytes) {
        own.live_.read(address, bytes, own.banks_);
        return Result<>();
    };
    const auto write = [&own](std::uint64_t address, ByteView bytes) {
        own.live_.write(address, bytes, own.banks_);
        own.lastWritten_ = {address, Bytes(bytes.begin(), bytes.end())};
        return Result<>();
    };
    LET_OR_RETURN(map, NodeMap::create(xml, {read, write}, NodeMap::Checks::Off));
    own.map_ = std::move(map);
    for (const ListNames& list : lists)
        if (xml->find(list.index) && xml->find(list.x))
            own.list_ = &list;

    seed(*xml, *own.map_, QString("SIM%1").arg(options.unit, 5, 10, QChar('0')));
    constexpr int longestSide = 16'384;
    const auto side = [&](const QString& name) {
        const double most = own.map_->limits(name).value_or(NodeLimits()).max;
        return std::max(16, most <= longestSide ? static_cast<int>(most) : own.value(name).value_or(QString()).toInt());
    };
    own.sensor_ = {side("Width"), side("Height")};
    for (const char* name : {"SensorWidth", "WidthMax"})
        own.put(name, QString::number(own.sensor_.width()));
    for (const char* name : {"SensorHeight", "HeightMax"})
        own.put(name, QString::number(own.sensor_.height()));
    own.commands_.emplace(own);
    own.automatics_.emplace(own);
    // Each table may have an index and a value of its own.
    const QString channel = own.value("LUTSelector").value_or(QString());
    for (const QString& other :
         own.map_->availableChoices("LUTSelector").value_or(QStringList()) + QStringList{channel}) {
        own.put("LUTSelector", other);
        own.findBanks();
    }
    own.fillTables();
    for (int place = 8; xml->find("ColorTransformationValue") && place >= 0; --place) {
        own.put("ColorTransformationValueSelector", QString("Gain%1%2").arg(place / 3).arg(place % 3));
        own.put("ColorTransformationValue", QString::number(identityMatrix.at(place)));
    }

    for (int count = 0; own.list_ && count < options.factoryDefects; ++count)
        own.savedDefects_.emplace_back(20 + 10 * count, 2 * options.unit + 10);
    own.setDefects(own.savedDefects_);
    own.files_.emplace(own).show();
    own.flat_.emplace(own, device);
    own.factory_ = own.live_;
    return made;
}

void GenicamRegisters::put(const QString& feature, const QString& value) {
    if (xml_->find(feature))
        std::ignore = map_->set(feature, value);
    readout_.reset();
}

void GenicamRegisters::aside(const std::function<void()>& look) {
    const SparseMemory before = live_;
    look();
    live_ = before;
}

std::optional<NodePlace> GenicamRegisters::placeOf(const QString& feature) const {
    const Result<NodePlace> place =
        xml_->find(feature) ? map_->place(xml_->valueChain(feature).back()->name) : badInput({});
    return place ? std::optional(*place) : std::nullopt;
}

void GenicamRegisters::findBanks() {
    QHash<QString, QStringList> selectorsOf{{"LUTValue", {"LUTSelector", "LUTIndex"}}};
    if (list_)
        for (const char* part : {list_->x, list_->y, list_->active})
            selectorsOf[part] << list_->index;
    std::map<std::uint64_t, QStringList> users;
    for (const XmlNode& node : xml_->nodes()) {
        for (const QString& selected :
             node.name.contains("Select") || node.name.contains("Index") ? node.texts("pSelected") : QStringList())
            selectorsOf[selected] << node.name;
        for (const QString& name : node.texts("pFeature"))
            if (const auto place = placeOf(name))
                users[place->address] << name;
    }
    for (auto& [address, names] : users) {
        // A register is banked if all that lie in it have the same selectors, and none of those moves its address.
        const auto sorted = [&](const QString& name) {
            QStringList selectors = selectorsOf.value(name);
            for (const QString& inner : QStringList(selectors))
                selectors << selectorsOf.value(inner);
            selectors.removeDuplicates();
            selectors.sort();
            return selectors;
        };
        const QStringList selectors = sorted(names.front());
        const XmlNode& held = *xml_->valueChain(names.front()).back();
        const QSet<QString> inputs = xml_->inputsOf(held.texts("pAddress") + held.texts("pIndex"));
        std::vector<NodePlace> places;
        bool banked = held.kind != "Register" && std::ranges::all_of(names, [&](const QString& name) {
                          return sorted(name) == selectors && xml_->find(name)->texts("pSelected").empty() &&
                                 name != "LUTIndex" && !(list_ && name == list_->count) &&
                                 xml_->find(name)->kind != "Command";
                      });
        for (const QString& selector : selectors) {
            banked &= !xml_->find(selector) || selector == "LUTSelector" ||
                      !inputs.contains(xml_->valueChain(selector).back()->name);
            if (const auto place = placeOf(selector))
                places.push_back(*place);
        }
        for (std::uint64_t i = 0; banked && !places.empty() && i < placeOf(names.front())->length; ++i)
            banks_[address + i] = places;
    }
}

std::pair<std::uint64_t, Bytes> GenicamRegisters::writeOf(const QString& command) {
    lastWritten_ = {};
    aside([&] { std::ignore = map_->execute(command); });
    return lastWritten_;
}

void GenicamRegisters::fillTables() {
    const NodeLimits index = map_->limits("LUTIndex").value_or(NodeLimits());
    const double top = map_->limits("LUTValue").value_or(NodeLimits()).max;
    if (index.step <= 0 || index.max > 65'536)
        return;
    const std::optional<QString> present = value("LUTSelector");
    std::uint64_t tableAddress = 0x3000'0000;
    for (const QString& channel :
         present ? map_->availableChoices("LUTSelector").value_or(QStringList()) : QStringList{QString()}) {
        put("LUTSelector", channel);
        put("LUTAddress", QString::number(tableAddress += 0x2'0000));
        put("LUTSizeBytes", exactText(2 * (index.max + 1)));
        for (auto step = static_cast<qint64>(index.min); step <= static_cast<qint64>(index.max);
             step += static_cast<qint64>(index.step)) {
            put("LUTIndex", QString::number(step));
            put("LUTValue", exactText(std::floor(static_cast<double>(step) * (top + 1) / (index.max + index.step))));
        }
    }
    put("LUTIndex", exactText(index.min));
    put("LUTSelector", present.value_or(QString()));
}

std::vector<QPoint> GenicamRegisters::defects() {
    std::vector<QPoint> pixels;
    aside([&] {
        const auto whole = [this](const char* name) { return map_->read(name).value_or(QString()).toInt(); };
        const int count = !list_          ? 0
                          : *list_->count ? whole(list_->count)
                                          : static_cast<int>(map_->limits(list_->index).value_or(NodeLimits()).max) + 1;
        for (int slot = 0; slot < std::min(count, 4096); ++slot) {
            std::ignore = map_->set(list_->index, QString::number(slot));
            if (!*list_->active || whole(list_->active) != 0)
                pixels.emplace_back(whole(list_->x), whole(list_->y));
        }
    });
    return pixels;
}

void GenicamRegisters::setDefects(const std::vector<QPoint>& pixels) {
    if (!list_)
        return;
    const QString index = map_->read(list_->index).value_or("0");
    const std::size_t before = defects().size();
    for (std::size_t slot = 0; slot < std::max(before, pixels.size()); ++slot) {
        const QPoint pixel = slot < pixels.size() ? pixels[slot] : QPoint();
        put(list_->index, QString::number(slot));
        put(list_->x, QString::number(pixel.x()));
        put(list_->y, QString::number(pixel.y()));
        put(list_->active, slot < pixels.size() ? "1" : "0");
    }
    put(list_->count, QString::number(pixels.size()));
    put(list_->index, index);
}

void GenicamRegisters::copyTables(const SparseMemory& source) {
    std::optional<QString> steps;
    std::vector<QPoint> pixels;
    aside([&] {
        live_ = source;
        steps = value("LUTValueAll");
        pixels = defects();
    });
    if (steps)
        put("LUTValueAll", *steps);
    setDefects(pixels);
}

void GenicamRegisters::load(const QString& set) {
    // These belong to no set.
    std::map<QString, std::optional<QString>> kept;
    for (const char* name :
         {"UserSetSelector", "UserSetDefault", "UserSetDefaultSelector", "DeviceUserID", "TLParamsLocked"})
        kept[name] = value(name);
    const std::vector<QPoint> pixels = defects();
    const SparseMemory before = std::exchange(live_, sets_.contains(set) ? sets_.at(set) : factory_);
    if (!device_.options.setsKeepTables)
        copyTables(before);
    for (const auto& [name, text] : kept)
        if (text)
            put(name, *text);
    if (list_ && *list_->save)
        setDefects(device_.options.loadsReloadDefects ? savedDefects_ : pixels);
    files_->show();
}

void GenicamRegisters::powerOn() {
    const QString set =
        value("UserSetDefault")
            .value_or(value("UserSetDefaultSelector").value_or(sets_.empty() ? QString() : sets_.begin()->first));
    load(set);
    if (!device_.options.setsKeepTables)
        copyTables(factory_);
    put("TLParamsLocked", "0");
    if (placeOf("UserSetSelector"))
        put("UserSetSelector", map_->availableChoices("UserSetSelector").value_or(QStringList()).value(0));
    if (list_ && *list_->save)
        setDefects(savedDefects_);
    lockForStream(false);
    readout_.reset();
}

void GenicamRegisters::switchOn() {
    powerOn();
    flat_->powerOn();
    nextStep_.reset();
    files_->close();
    commands_->runUntil({});
}

void GenicamRegisters::lockForStream(bool locked) {
    for (const QString name : {"Width", "Height", "PixelFormat", "AcquisitionMode", "BslSensorBitDepthMode"})
        if (const QString lock = xml_->inherited(name, "pIsLocked");
            xml_->inherited(lock, "AccessMode") == "RO" && xml_->valueChain(lock).back()->isRegister())
            put(lock, locked ? "1" : "0");
}

void GenicamRegisters::passTime(TimePoint now) {
    now_ = now;
    automatics_->passTime(now);
    flat_->passTime(now);
}

void GenicamRegisters::run(const GenicamCommands::Call& call) {
    const QString& command = call.command;
    const auto whole = [this](const char* name) { return map_->read(name).value_or(QString()).toInt(); };
    const QString set = value("UserSetSelector").value_or(QString());
    const bool editsList = list_ && command.startsWith("Defect");
    std::vector<QPoint> pixels = editsList ? defects() : std::vector<QPoint>();
    const auto erase = [&](int slot) {
        if (slot >= 0 && slot < std::ssize(pixels))
            pixels.erase(pixels.begin() + slot);
    };
    if (command == "UserSetSave" && set.startsWith("User"))
        sets_[set] = live_;
    else if (command == "UserSetLoad")
        load(set);
    else if (command == "DeviceReset")
        switchOn();
    else if (command == "AcquisitionStart" || command == "AcquisitionStop")
        lockForStream(command == "AcquisitionStart");
    else if (command == "FileOperationExecute")
        files_->execute();
    else if (command == "LUTStart" || command == "LUTEnd")
        nextStep_ = command == "LUTStart" ? std::optional(0) : std::nullopt;
    else if (editsList && command == list_->save)
        savedDefects_ = pixels;
    else if (command == "DefectPixelAdd")
        pixels.emplace_back(whole("DefectPixelWriteX"), whole("DefectPixelWriteY"));
    else if (command == "DefectPixelRemove")
        std::erase(pixels, QPoint(whole("DefectPixelWriteX"), whole("DefectPixelWriteY")));
    else if (command == "DefectPixelCorrection_Delete")
        erase(call.argument.toInt());
    else if (command == "DefectCorrectionRemove")
        erase(whole("DefectCorrectionIndex"));
    else if (command == "DefectCorrectionGetNewDefect")
        put("DefectCorrectionIndex", QString::number(pixels.size()));
    if (command == "DefectCorrectionGetNewDefect")
        pixels.emplace_back();
    flat_->run(command, now_);
    if (editsList && pixels != defects())
        setDefects(pixels);
}

bool GenicamRegisters::isInTable(std::uint64_t address, std::size_t size) {
    const std::optional<NodePlace> step = placeOf("LUTValue");
    const std::uint64_t start = value("LUTAddress").value_or(QString()).toULongLong();
    return size > 4 && step && ((start != 0 && address - start < 0x2'0000) || address - step->address < 0x4000);
}

bool GenicamRegisters::throughTableMemory(std::uint64_t address, std::size_t size,
                                          const std::function<void(std::size_t place)>& use) {
    const std::uint64_t start = xml_->find("LUTAddress") ? value("LUTAddress").value_or(QString()).toULongLong() : 0;
    if (start == 0 || address < start ||
        address + size > start + value("LUTSizeBytes").value_or(QString()).toULongLong())
        return false;
    const QString index = map_->read("LUTIndex").value_or("0");
    for (std::size_t place = 0; place + 1 < size; place += 2) {
        put("LUTIndex", QString::number((address + place - start) / 2));
        use(place);
    }
    put("LUTIndex", index);
    return true;
}

void GenicamRegisters::read(std::uint64_t address, std::span<std::uint8_t> bytes) {
    if (flat_->read(address, bytes))
        return;
    live_.read(address, bytes, banks_);
    commands_->showBusy(address, bytes, now_);
    throughTableMemory(address, bytes.size(), [&](std::size_t place) {
        qToBigEndian(map_->read("LUTValue").value_or(QString()).toUShort(), &bytes[place]);
    });
}

QString GenicamRegisters::write(std::uint64_t address, ByteView bytes) {
    readout_.reset();
    const bool wasBusy = commands_->isBusy(now_);
    if (const std::optional<GenicamCommands::Call> call = commands_->decode(address, bytes)) {
        const bool saves = call->command.endsWith("Save");
        const bool collides = wasBusy && (saves || call->command == "UserSetLoad");
        const bool succeeds = !collides && !(saves && device_.dice.roll(device_.options.faults.failed));
        device_.conduct.forbiddenStates += collides ? 1 : 0;
        // A camera whose register cannot be read acknowledges a command only when it is done.
        if (saves && xml_->valueChain(call->command).back()->text("AccessMode") != "WO")
            commands_->runUntil(now_ + device_.options.saveTime);
        commands_->report(call->command, true);
        if (succeeds)
            run(*call);
        commands_->report(call->command, succeeds);
        readout_.reset();
        commandsRun = commandsRun.mid(commandsRun.size() > 15 ? 1 : 0) << call->command;
        return call->command;
    }
    const auto takeStep = [&](std::size_t place) {
        put("LUTValue", QString::number(qFromBigEndian<quint16>(&bytes[place])));
    };
    if (automatics_->owns(address) || flat_->write(address, bytes) ||
        throughTableMemory(address, bytes.size(), takeStep))
        return {};
    // A camera with LUTStart counts the steps itself, and takes none outside.
    if (xml_->find("LUTStart") && address == placeOf("LUTValue").value_or(NodePlace()).address) {
        const QString index = map_->read("LUTIndex").value_or("0");
        if (nextStep_) {
            put("LUTIndex", QString::number((*nextStep_)++));
            live_.write(address, bytes, banks_);
            put("LUTIndex", index);
        }
        return {};
    }
    live_.write(address, bytes, banks_);
    afterWrite(address);
    return {};
}

void GenicamRegisters::afterWrite(std::uint64_t address) {
    const auto isAt = [&](const QString& name) { return placeOf(name) && placeOf(name)->address == address; };
    if (isAt("FileSelector"))
        files_->show();
    if (isAt("BinningVertical")) {
        const int rows = sensor_.height() / static_cast<int>(std::max(1.0, number({"BinningVertical"}, 1)));
        const int height = std::min(rows, static_cast<int>(number({"Height"}, 0)));
        put("OffsetY", QString::number(std::min(rows - height, static_cast<int>(number({"OffsetY"}, 0)))));
        put("Height", QString::number(height));
    }
    // Writing just past the end of this list makes it longer.
    if (const QString size = "DefectPixelCorrection_MapSize"; xml_->find(size)) {
        const QString count = map_->read(size).value_or("0");
        std::ignore = map_->set(list_->index, count);
        if (isAt(list_->y))
            put(size, QString::number(count.toInt() + 1));
    }
}

QString GenicamRegisters::liveState() {
    QString state;
    aside([&] {
        automatics_->blank();
        for (const char* command : {"UserSetSave", "DefectCorrectionSave"})
            if (xml_->find(command))
                commands_->report(command, true);
        // Which set holds them is no setting.
        for (const char* name : {"UserSetDefault", "UserSetDefaultSelector"})
            put(name, "Default");
        state = QCryptographicHash::hash(live_.toText().toLatin1(), QCryptographicHash::Sha1).toHex();
    });
    return state;
}

QString GenicamRegisters::storedState() {
    QString state;
    aside([&] {
        powerOn();
        state = liveState();
    });
    return state;
}

QJsonObject GenicamRegisters::state() const {
    QJsonObject sets;
    for (const auto& [name, memory] : sets_)
        sets[name] = memory.toText();
    QJsonArray pixels;
    for (const QPoint pixel : savedDefects_)
        pixels.append(QJsonArray{pixel.x(), pixel.y()});
    return {{"live", live_.toText()}, {"sets", sets}, {"defects", pixels}, {"files", files_->state()}};
}

bool GenicamRegisters::restore(const QJsonObject& state) {
    if (!state["live"].isString())
        return false;
    live_ = SparseMemory::fromText(state["live"].toString());
    sets_.clear();
    for (const QString& name : state["sets"].toObject().keys())
        sets_[name] = SparseMemory::fromText(state["sets"][name].toString());
    savedDefects_.clear();
    for (const QJsonValue pixel : state["defects"].toArray())
        savedDefects_.emplace_back(pixel[0].toInt(), pixel[1].toInt());
    // No frames flow for a program that has ended.
    put("TLParamsLocked", "0");
    lockForStream(false);
    files_->restore(state["files"].toObject());
    commands_->runUntil({});
    return true;
}

} // namespace camtune::sim
