#include "core/sim/genicam_flat_field.h"

#include "core/sim/genicam_registers.h"
#include "core/sim/self_calibration.h"

#include <QtEndian>

namespace camtune::sim {

GenicamFlatField::GenicamFlatField(GenicamRegisters& camera, Device& device) : camera_(camera), device_(device) {
    const auto has = [&](const char* name) { return camera.xml().find(name) != nullptr; };
    if (has("BF_Calibrate") || has("FlatFieldDataGenerate") || has("Shading_Get_White_Image") || has("FfcUserGainAll"))
        device.ownFlaws = {.stripes = 0.01, .darkStripes = has("DF_Calibrate") ? 8.0 : 0.0};
    camera.put("Shading_Status", "Shading_Ready");
    if (!camera.placeOf("FfcUserGainAll") || !camera.placeOf("FfcUserOffsetAll"))
        return;
    gainsAt_ = camera.placeOf("FfcUserGainAll")->address;
    offsetsAt_ = camera.placeOf("FfcUserOffsetAll")->address;
    // No description gives these figures.
    for (const auto& [name, number] : {std::pair{"FfcUserGain_Posn", 14},
                                       {"FfcUserGain_Min", 0},
                                       {"FfcUserGain_Max", 65'535},
                                       {"FfcUserOffset_Min", -8192},
                                       {"FfcUserOffset_Max", 8191}})
        camera.put(name, QString::number(number));
}

bool GenicamFlatField::is(const char* feature, const char* value) const {
    return camera_.xml().find(feature) && camera_.value(feature) == value;
}

QString GenicamFlatField::storedName(const QString& name) const {
    return "stored " + name + camera_.value("FlatFieldDataSelector").value_or(QString());
}

void GenicamFlatField::save() {
    for (const QString name : {"offsets", "gains", "blocks"})
        copyCodes(device_, name, storedName(name));
    ++device_.conduct.eepromBytes;
}

void GenicamFlatField::load() {
    for (const QString name : {"offsets", "gains", "blocks"})
        copyCodes(device_, storedName(name), name);
}

void GenicamFlatField::powerOn() {
    load();
    if (std::exchange(readyAt_, std::nullopt) || camera_.xml().find("Shading_Status"))
        camera_.put("Shading_Status", "Shading_Ready");
}

void GenicamFlatField::takeWhite(bool withBlocks) {
    if (!device_.options.calibrates)
        return;
    Correction through{correction().offsets, {}, {}, true};
    device_.flat["gains"] = gainsRaising(Sight::of(device_, through).columns);
    through.gains = scaledCodes(device_, "gains", innerUnity);
    if (withBlocks)
        device_.flat["blocks"] = gainsRaising(Sight::of(device_, through).blocks);
}

void GenicamFlatField::run(const QString& command, TimePoint now) {
    if (command == "DF_Calibrate" || command == "BF_Calibrate") {
        const Sight sight = Sight::of(device_, {{}, {}, {}, true});
        const bool isDark = command == "DF_Calibrate";
        const QString status = isDark             ? (sight.peak > 0.15 ? "DF_SensorNotDark" : "DF_CalibrateOK")
                               : sight.peak < 0.1 ? "BF_UnderExposed"
                               : sight.peak > 0.9 ? "BF_OverExposed"
                                                  : "BF_CalibrateOK";
        if (status == "DF_CalibrateOK" && device_.options.calibrates)
            device_.flat["offsets"] = offsetsRemoving(sight.columns);
        if (status == "BF_CalibrateOK")
            takeWhite(false);
        camera_.put(command.left(3) + "Status", status);
    } else if (command.endsWith("SaveAsFactoryDefault")) {
        ++device_.conduct.reservedWrites;
    } else if (command == "FlatFieldDataGenerate" || command == "Shading_Get_White_Image") {
        takeWhite(true);
    } else if (command == "FlatFieldDataSave" || command == "Shading_Save_RefData" || command == "FfcUserTableSave") {
        save();
    } else if (command == "FlatFieldDataLoad" || command == "FfcUserTableReset") {
        load();
    }
    if (command.startsWith("Shading_")) {
        camera_.put("Shading_Status", command.contains("Save") ? "Shading_Save" : "Shading_White");
        readyAt_ = now + 500ms;
    }
}

void GenicamFlatField::passTime(TimePoint now) {
    if (readyAt_ && now >= *readyAt_) {
        readyAt_.reset();
        camera_.put("Shading_Status", "Shading_Ready");
    }
}

int* GenicamFlatField::wordAt(std::uint64_t address) {
    const auto columns = static_cast<std::uint64_t>(camera_.sensorSize().width());
    const bool isGain = address - *gainsAt_ < 4 * columns;
    if (!isGain && address - *offsetsAt_ >= 4 * columns)
        return nullptr;
    std::vector<int>& codes = device_.flat[isGain ? "gains" : "offsets"];
    codes.resize(columns, isGain ? innerUnity : 0);
    return &codes[(address - (isGain ? *gainsAt_ : *offsetsAt_)) / 4];
}

bool GenicamFlatField::read(std::uint64_t address, std::span<std::uint8_t> bytes) {
    if (!gainsAt_ || !wordAt(address))
        return false;
    const bool isOpen = is("FfcMode", "Calibration");
    for (std::size_t at = 0; at + 4 <= bytes.size(); at += 4)
        qToLittleEndian<qint32>(isOpen && wordAt(address + at) ? *wordAt(address + at) : 0, &bytes[at]);
    return true;
}

bool GenicamFlatField::write(std::uint64_t address, ByteView bytes) {
    if (!gainsAt_ || !wordAt(address))
        return false;
    const bool isOpen = is("FfcMode", "Calibration");
    for (std::size_t at = 0; isOpen && at + 4 <= bytes.size() && wordAt(address + at); at += 4)
        *wordAt(address + at) = qFromLittleEndian<qint32>(&bytes[at]);
    return true;
}

Correction GenicamFlatField::correction() const {
    if (gainsAt_)
        return is("FfcEnable", "1") && !is("FfcMode", "Factory")
                   ? Correction{scaledCodes(device_, "offsets", 16), scaledCodes(device_, "gains", innerUnity), {}}
                   : Correction();
    Correction made{{}, {}, {}, true};
    if (is("DF_ColumnOffsetCorrection", "1"))
        made.offsets = scaledCodes(device_, "offsets", 2);
    if (is("BF_ColumnGainCorrection", "1") || is("FlatFieldCorrection", "On") || is("Shading_Control", "On")) {
        made.gains = scaledCodes(device_, "gains", innerUnity);
        made.blocks = scaledCodes(device_, "blocks", innerUnity);
    }
    return made;
}

} // namespace camtune::sim
