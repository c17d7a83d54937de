#include "core/sim/own_description.h"

#include "core/sim/xml_builder.h"

namespace camtune::sim {
namespace {

QString selects(const QStringList& names) {
    QString tags;
    for (const QString& name : names)
        tags += tag("pSelected", name);
    return tags;
}

/// Each has a trait of some maker's camera.
void addAwkwardFeatures(XmlBuilder& xml) {
    const QString expert = tag("Visibility", "Expert");
    xml.category("AnalogControl");
    xml.choice("BalanceWhiteAuto", "Lets the camera move the colours' gains. It does not lock them.",
               {"Off", "Continuous"}, expert);

    // Only the number beneath the formula tells the step.
    xml.category("AcquisitionControl");
    xml.node("Integer", "TriggerDelayTicks",
             tag("pValue", xml.word("TriggerDelay", "RW", {})) + between("0", "35000") + tag("Inc", "35"));
    xml.feature("Float", "TriggerDelay", "From the trigger to the exposure.",
                expert + tag("Unit", "us") +
                    tag("pValue", xml.converter("Converter", "TriggerDelayTime", "FROM", "TO", "TriggerDelayTicks")));

    // The selector lies in one word with a setting, and its formula clears that.
    xml.category("DigitalIOControl");
    const QString shared = xml.word("LineSelector", "RW", {});
    xml.choice("LineSelector", "The line that is shown.", {"Line1", "Line2"},
               expert + selects({"LineMode", "LineInverter", "LineStatus"}),
               xml.converter("IntConverter", "LineNumber", "FROM * 2", "TO / 2", shared));
    xml.choice("LineMode", "Whether the line is an input or an output.", {"Input", "Output"},
               expert + tag("ImposedAccessMode", "RO"), "LineNumber");
    xml.node("Integer", "LineIndexCode", tag("pValue", "LineNumber"));
    xml.boolean("LineInverter", "Swaps high and low.", expert, "LineIndex");
    xml.feature(
        "Boolean", "LineStatus", "Whether the line is high.",
        expert + tag("pValue", xml.formula("LineLevel", {xml.word("LineSignal", "RO", "LineIndex"), "LineInverterCode"},
                                           "A ^ B")));
    xml.feature("Boolean", "InputFilter", "Passes over short pulses on all inputs.",
                expert + tag("pValue", xml.converter("IntConverter", "InputFilterBit", "(WORD & 2) | FROM", "TO & 1",
                                                     shared, "<pVariable Name='WORD'>" + shared + "</pVariable>")));
}

void addFiles(XmlBuilder& xml) {
    constexpr int bufferSize = 512;
    const QString guru = tag("Visibility", "Guru");
    xml.category("FileAccessControl");
    xml.choice("FileSelector", "The file to work on.", {"UserData", "Firmware"}, guru + selects({"FileSize"}));
    xml.choice("FileOperationSelector", "What to do with it.", {"Open", "Close", "Read", "Write"}, guru);
    xml.choice("FileOpenMode", "What it is opened for.", {"Read", "Write"}, guru);
    xml.command("FileOperationExecute", "Does it.", guru);
    xml.integer("FileAccessOffset", "Where in the file to read or write.", guru + between("0", "16777216"));
    xml.integer("FileAccessLength", "How many bytes to move.", guru + between("0", QString::number(bufferSize)));
    xml.choice("FileOperationStatus", "How that has ended.", {"Success", "Failure"}, guru,
               xml.word("FileOperationStatus", "RO", {}));
    xml.integer("FileOperationResult", "How many bytes it has moved.", guru, {}, "RO");
    xml.integer("FileSize", "In bytes.", guru, {}, "RO");
    xml.feature("Register", "FileAccessBuffer", "The bytes that are moved.",
                XmlBuilder::location(xml.lastAddress() + 4, bufferSize, "RW"));
}

/// With the names that FLIR's cameras have.
void addFlatField(XmlBuilder& xml) {
    constexpr int tableBytes = 4 * 1280;
    const QString expert = tag("Visibility", "Expert");
    const QString whileStopped = tag("Visibility", "Guru") + tag("pIsLocked", "TLParamsLocked");
    xml.category("FlatFieldCorrection");
    xml.boolean("FfcEnable", "Gives each column its own offset and gain.", expert);
    xml.choice("FfcMode", "Whose coefficients are used. They can be reached only in Calibration.",
               {"Factory", "User", "Calibration"}, expert + tag("pIsLocked", "TLParamsLocked"));
    xml.command("FfcUserTableSave", "Keeps the coefficients while the camera is off.",
                whileStopped + tag("pError", "SaveError"), "RW");
    xml.command("FfcUserTableReset", "Brings back the coefficients that were saved.", whileStopped);
    xml.node("Integer", "FfcUserGain_Posn", tag("Value", "14"));
    xml.node("Integer", "FfcUserGain_Int", tag("Value", "0") + between("0", "65535"));
    xml.node("Integer", "FfcUserOffset", tag("Value", "0") + between("-8192", "8191"));
    xml.feature("Register", "FfcUserGainAll", "The gains.", XmlBuilder::location(0x0100'0000, tableBytes, "RW"));
    xml.feature("Register", "FfcUserOffsetAll", "The offsets.", XmlBuilder::location(0x0101'0000, tableBytes, "RW"));
}

void addColourMatrix(XmlBuilder& xml) {
    const QString expert = tag("Visibility", "Expert");
    xml.category("ColorTransformationControl");
    xml.boolean("ColorTransformationEnable", "Mixes the colours by the matrix.", expert);
    xml.choice("ColorTransformationValueSelector", "The output and the input of the value that is shown.",
               {"Gain00", "Gain01", "Gain02", "Gain10", "Gain11", "Gain12", "Gain20", "Gain21", "Gain22"},
               expert + selects({"ColorTransformationValue"}));
    const QString held = xml.word("ColorTransformationValue", "RW", "ColorTransformationValueSelector", "Signed");
    xml.feature("Float", "ColorTransformationValue", "One value of the matrix.",
                expert + between("-4", "4") + tag("Inc", "0.001") +
                    tag("pValue", xml.converter("Converter", "MatrixValueScaled", "FROM * 1000", "TO / 1000.0", held)));
}

void addGigeFeatures(XmlBuilder& xml) {
    const QString expert = tag("Visibility", "Expert");
    const QString stopped = tag("pIsLocked", "TLParamsLocked");
    // The standard's registers and the chunks are big-endian, whatever the others are.
    const auto fixed = [&](const QString& name, const QString& location, const QString& bits = {}) {
        xml.node(bits.isEmpty() ? "IntReg" : "MaskedIntReg", name + "Code",
                 location + bits + tag("Sign", "Unsigned") + tag("Endianess", "BigEndian"));
        return name + "Code";
    };
    xml.category("AcquisitionControl");
    xml.choice("AcquisitionMode", "How many frames follow a start.", {"Continuous", "SingleFrame"}, expert + stopped);

    xml.category("TransportLayerControl");
    const QString sizeWord = XmlBuilder::location(0xD04, 4, "RW");
    xml.feature("Integer", "GevSCPSPacketSize", "The bytes of a packet, with its headers.",
                expert + stopped +
                    tag("pValue", fixed("GevSCPSPacketSize", sizeWord, tag("LSB", "31") + tag("MSB", "16"))) +
                    between("576", "9000") + tag("Inc", "4"));
    xml.feature("Boolean", "GevSCPSBigEndian", "Sends the high byte of a pixel first.",
                tag("Visibility", "Guru") + stopped +
                    tag("pValue", fixed("GevSCPSBigEndian", sizeWord, tag("Bit", "2"))));
    xml.feature("Integer", "GevSCPD", "The pause after each packet, in ticks of 8 ns.",
                expert + tag("pValue", fixed("GevSCPD", XmlBuilder::location(0xD08, 4, "RW"))) +
                    between("0", "1000000"));

    xml.category("ChunkDataControl");
    xml.boolean("ChunkModeActive", "Sends the next values along with each picture.", expert + stopped);
    xml.node("Port", "Values", tag("ChunkID", QString::number(ownChunkId, 16)));
    const auto chunk = [&](const QString& name, int address, int length) {
        return fixed(name, XmlBuilder::location(address, length, "RO", "Values"));
    };
    const QString hidden = tag("Visibility", "Invisible");
    xml.feature("Integer", "ChunkExposureTime", "In µs.", hidden + tag("pValue", chunk("ChunkExposureTime", 0, 4)));
    xml.feature("Float", "ChunkGain", "In dB.",
                hidden +
                    tag("pValue", xml.formula("ChunkDecibels", {chunk("ChunkGain", 4, 4)}, "A / 10.0", "SwissKnife")));
    xml.feature("Integer", "ChunkFrameID", "It counts the frames.",
                hidden + tag("pValue", chunk("ChunkFrameID", 8, 4)));
    xml.feature("Integer", "ChunkTimestamp", "In ticks of 8 ns.",
                hidden + tag("pValue", chunk("ChunkTimestamp", 12, 8)));
}

} // namespace

QByteArray ownDescription(const Options& options) {
    const QString expert = tag("Visibility", "Expert");
    const QString guru = tag("Visibility", "Guru");
    const QString stopped = tag("pIsLocked", "TLParamsLocked");
    const QString reportsErrors = tag("pError", "SaveError");
    const bool isGige = options.isGige;
    XmlBuilder xml(isGige && options.byteOrder == Options::ByteOrder::Little ? "LittleEndian" : "BigEndian");

    xml.category("AcquisitionControl");
    xml.choice("ExposureAuto", "Lets the camera choose the exposure time.", {"Off", "Continuous"});
    xml.quantity("ExposureTime", "How long the sensor gathers light.", 1,
                 tag("pIsLocked", "ExposureAutoCode") + between("10", "1000000") + tag("Unit", "us"));
    xml.boolean("AcquisitionFrameRateEnable", "Limits the frame rate.", expert);
    xml.quantity("AcquisitionFrameRate", "The limit of the frame rate.", 10,
                 expert + tag("pIsLocked", xml.formula("RateIsFree", {"AcquisitionFrameRateEnableCode"}, "A = 0")) +
                     between("1", "50") + tag("Unit", "Hz"));
    xml.feature(
        "Float", "ResultingFrameRate", "What the other settings allow.",
        tag("Unit", "Hz") +
            tag("pValue",
                xml.formula("Rate", {"ExposureTimeCode", "AcquisitionFrameRateEnableCode", "AcquisitionFrameRateCode"},
                            "((B = 1) && (C * A < 10000000)) ? (C / 10.0) : ((A > 20000) ? (1000000.0 / A) : 50.0)",
                            "SwissKnife")));
    xml.choice("TriggerMode", "On takes a frame only for a trigger.", {"Off", "On"});
    xml.command("TriggerSoftware", "Takes one frame.", tag("pIsAvailable", "TriggerModeCode"));
    xml.command("AcquisitionStart", "Starts the frames.", tag("Visibility", "Invisible"));
    xml.command("AcquisitionStop", "Stops the frames.", tag("Visibility", "Invisible"));

    xml.category("AnalogControl");
    xml.choice("GainSelector", "Which colour Gain acts on.", {"All", "Red", "Blue"}, selects({"Gain"}));
    xml.quantity("Gain", "Amplifies the signal, and its noise.", 10, between("0", "24") + tag("Unit", "dB"),
                 "GainSelector");
    xml.choice("BalanceRatioSelector", "Which colour BalanceRatio acts on.", {"Red", "Blue"},
               selects({"BalanceRatio"}));
    xml.quantity("BalanceRatio", "The colour's gain against green.", 1000, between("0.25", "4"),
                 "BalanceRatioSelector");
    xml.integer("BlackLevel", "What no light gives, in 12-bit counts.", expert + between("0", "255"));

    xml.category("ImageFormatControl");
    xml.integer("SensorWidth", "In pixels.", expert, {}, "RO");
    xml.integer("SensorHeight", "In pixels.", expert, {}, "RO");
    xml.integer("Width", "Of the picture, in pixels.",
                stopped + between("64", xml.formula("Widest", {"SensorWidth", "OffsetXCode"}, "A - B")) +
                    tag("Inc", "8"));
    xml.integer(
        "Height", "Of the picture, in rows.",
        stopped +
            between("16", xml.formula("Highest", {"SensorHeight", "BinningVerticalCode", "OffsetYCode"}, "A / B - C")) +
            tag("Inc", "2"));
    xml.integer("OffsetX", "Of the picture's left edge.",
                between("0", xml.formula("Rightmost", {"SensorWidth", "WidthCode"}, "A - B")) + tag("Inc", "2"));
    xml.integer(
        "OffsetY", "Of the picture's top edge.",
        between("0", xml.formula("Lowest", {"SensorHeight", "BinningVerticalCode", "HeightCode"}, "A / B - C")) +
            tag("Inc", "2"));
    xml.integer("BinningVertical", "Adds neighbouring rows.", expert + stopped + between("1", "2"));
    xml.boolean("ReverseX", "Mirrors the picture.");
    xml.boolean("ReverseY", "Turns the picture upside down.");
    xml.choice("PixelFormat", "How the pixels are sent.",
               {"BayerRG8=0x01080009", "BayerRG12=0x01100011", "Mono8=0x01080001", "Mono12=0x01100005"}, stopped);
    xml.choice("TestPattern", "Replaces the sensor's picture.",
               {"Off", "GreyHorizontalRamp", "ColorBar", "White", "Black"}, expert);

    xml.category("LUTControl");
    xml.boolean("LUTEnable", "Passes the picture through the gamma table.");
    xml.integer("LUTIndex", "The entry that LUTValue shows.", guru + between("0", "1023") + selects({"LUTValue"}));
    xml.integer("LUTValue", "The output of that entry.", guru + between("0", "4095"), "LUTIndex");
    xml.feature("Register", "LUTValueAll", "All entries.", XmlBuilder::location(xml.lastAddress(), 4096, "RW"));

    xml.category("DefectCorrection");
    xml.boolean("DefectCorrectionEnable", "Replaces each listed pixel by its neighbours.");
    xml.integer("DefectCorrectionCount", "How many pixels are listed.", guru + between("0", "256"), {}, "RO");
    xml.integer("DefectCorrectionIndex", "The entry that is shown.",
                guru + between("0", "255") + selects({"DefectCorrectionPositionX", "DefectCorrectionPositionY"}));
    xml.integer("DefectCorrectionPositionX", "Its column.", guru + between("0", "1279"), "DefectCorrectionIndex");
    xml.integer("DefectCorrectionPositionY", "Its row.", guru + between("0", "959"), "DefectCorrectionIndex");
    xml.command("DefectCorrectionGetNewDefect", "Adds an entry, and shows it.", guru);
    xml.command("DefectCorrectionRemove", "Removes the entry that is shown.", guru);
    xml.command("DefectCorrectionApply", "Puts the list to use.", guru);
    xml.command("DefectCorrectionSave", "Keeps the list while the camera is off.", guru + reportsErrors, "RW");

    xml.category("UserSetControl");
    xml.choice("UserSetSelector", "The set to load or save.", {"Default", "UserSet1", "UserSet2"},
               expert + selects({"UserSetLoad", "UserSetSave"}));
    xml.command("UserSetLoad", "Replaces the settings by the set.", expert + stopped);
    xml.command("UserSetSave", "Replaces the set by the settings.",
                expert + tag("pIsAvailable", "UserSetSelectorCode") + reportsErrors, "RW");
    xml.choice("UserSetDefault", "The set that the camera starts with.", {"Default", "UserSet1", "UserSet2"}, expert);

    xml.category("DeviceControl");
    xml.text("DeviceVendorName", "Who made the camera.", isGige ? 0x48 : 0x04, isGige ? 32 : 64, "RO");
    xml.text("DeviceModelName", "Its model.", isGige ? 0x68 : 0x44, isGige ? 32 : 64, "RO");
    xml.text("DeviceSerialNumber", "It tells the units apart.", isGige ? 0xD8 : 0x144, isGige ? 16 : 64, "RO");
    xml.text("DeviceUserID", "Your own name for the camera.", isGige ? 0xE8 : 0x184, isGige ? 16 : 64, "RW");
    xml.command("DeviceReset", "Restarts the camera.", expert);
    xml.integer("TLParamsLocked", "Set while frames flow.", tag("Visibility", "Invisible") + between("0", "1"));
    const QString picture =
        xml.formula("FrameBytes", {"WidthCode", "HeightCode", "PixelFormatCode"}, "A * B * ((C >> 19) & 31)");
    xml.feature("Integer", "PayloadSize", "The bytes of a frame.",
                guru + tag("pValue", !isGige ? picture
                                             : xml.formula("BlockBytes", {picture, "ChunkModeActiveCode"},
                                                           QString("A + B * %1").arg(chunkOverhead))));
    xml.choice("SaveError", "How the last save has ended.", {"NoError", "SaveMemoryError"},
               tag("Visibility", "Invisible"), xml.word("SaveError", "RO", {}));
    addAwkwardFeatures(xml);
    addFiles(xml);
    if (isGige)
        addGigeFeatures(xml);
    addFlatField(xml);
    addColourMatrix(xml);
    return xml.finish();
}

} // namespace camtune::sim
