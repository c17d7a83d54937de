#include "core/sim/own_description.h"

#include <QStringList>

namespace camtune::sim {
namespace {

QString tag(const QString& name, const QString& text) {
    return QString("<%1>%2</%1>").arg(name, text);
}

QString between(const QString& least, const QString& most) {
    const auto limit = [](const QString& name, const QString& value) {
        return tag(value.front().isLetter() ? 'p' + name : name, value);
    };
    return limit("Min", least) + limit("Max", most);
}

/// Gives each feature a register of its own, and lists it in the category that was named last. The addresses follow the
/// order of the calls, and a state that a release has saved depends on them.
class XmlBuilder {
public:
    void category(const QString& name) {
        present_ = std::ranges::find(categories_, name, &std::pair<QString, QString>::first) - categories_.begin();
        if (present_ == categories_.size())
            categories_.emplace_back(name, QString());
    }

    /// `more` is further elements. With an `index` there is a register for each of its values.
    void integer(const QString& name, const QString& help, const QString& more, const QString& index = {},
                 const QString& mode = "RW") {
        feature("Integer", name, help, more + tag("pValue", word(name, mode, index)));
    }
    /// The register holds the value times `scale`.
    void quantity(const QString& name, const QString& help, int scale, const QString& more, const QString& index = {}) {
        converter("Converter", name + "Scaled", QString("FROM * %1").arg(scale), QString("TO / %1.0").arg(scale),
                  word(name, "RW", index));
        feature("Float", name, help, more + tag("Inc", QString::number(1.0 / scale)) + tag("pValue", name + "Scaled"));
    }
    void boolean(const QString& name, const QString& help, const QString& more = {}, const QString& index = {}) {
        feature("Boolean", name, help, more + tag("pValue", word(name, "RW", index)));
    }
    /// An entry is a name, or "NAME=CODE".
    void choice(const QString& name, const QString& help, const QStringList& entries, QString more = {},
                const QString& holder = {}) {
        for (qsizetype i = 0; i < entries.size(); ++i)
            more += QString("<EnumEntry Name='%1'>%2</EnumEntry>")
                        .arg(entries[i].section('=', 0, 0),
                             tag("Value", entries[i].contains('=') ? entries[i].section('=', 1) : QString::number(i)));
        feature("Enumeration", name, help, more + tag("pValue", holder.isEmpty() ? word(name, "RW", {}) : holder));
    }
    void command(const QString& name, const QString& help, const QString& more = {}, const QString& mode = "WO") {
        feature("Command", name, help, more + tag("pValue", word(name, mode, {})) + tag("CommandValue", "1"));
    }
    void text(const QString& name, const QString& help, int address, const QString& mode) {
        feature("StringReg", name, help, location(address, 64, mode));
    }
    /// `variables` are nodes, which the formula calls A, B and so on.
    QString formula(const QString& name, const QStringList& variables, const QString& text,
                    const QString& kind = "IntSwissKnife") {
        QString body;
        for (char letter = 'A'; const QString& variable : variables)
            body += QString("<pVariable Name='%1'>%2</pVariable>").arg(QChar(letter++), variable);
        node(kind, name, body + tag("Formula", text.toHtmlEscaped()));
        return name;
    }
    void feature(const QString& kind, const QString& name, const QString& help, const QString& body) {
        categories_[present_].second += tag("pFeature", name);
        node(kind, name, tag("ToolTip", help) + body);
    }
    void node(const QString& kind, const QString& name, const QString& body) {
        nodes_ += QString("<%1 Name='%2'>%3</%1>\n").arg(kind, name, body);
    }
    static QString location(int address, int length, const QString& mode) {
        return tag("Address", QString::number(address)) + tag("Length", QString::number(length)) +
               tag("AccessMode", mode) + tag("pPort", "Device");
    }
    int lastAddress() const { return address_; }

    QByteArray finish() {
        QString root;
        for (const auto& [name, features] : categories_) {
            root += tag("pFeature", name);
            node("Category", name, features);
        }
        node("Category", "Root", root);
        return ("<?xml version='1.0' encoding='utf-8'?>\n<RegisterDescription "
                "xmlns='http://www.genicam.org/GenApi/Version_1_1' VendorName='CamTune' ModelName='GenICam' "
                "ToolTip='The simulated GenICam camera' "
                "SchemaMajorVersion='1' SchemaMinorVersion='1' SchemaSubMinorVersion='0' MajorVersion='1' "
                "MinorVersion='0' SubMinorVersion='0' "
                "ProductGuid='6f1d2c1e-52b4-4c0a-9a57-0c7a3e1b9d01' "
                "VersionGuid='6f1d2c1e-52b4-4c0a-9a57-0c7a3e1b9d02'>\n" +
                nodes_ + "<Port Name='Device'/>\n</RegisterDescription>\n")
            .toUtf8();
    }

    /// `more` is further elements.
    QString converter(const QString& kind, const QString& name, const QString& to, const QString& from,
                      const QString& holder, const QString& more = {}) {
        node(kind, name,
             more + tag("FormulaTo", to.toHtmlEscaped()) + tag("FormulaFrom", from.toHtmlEscaped()) +
                 tag("pValue", holder) + tag("Slope", "Increasing"));
        return name;
    }
    QString word(const QString& name, const QString& mode, const QString& index) {
        constexpr int room = 0x4000;
        address_ += room;
        node("IntReg", name + "Code",
             (index.isEmpty() ? QString() : "<pIndex Offset='4'>" + index + "Code</pIndex>") +
                 location(address_, 4, mode) + tag("Sign", "Unsigned") + tag("Endianess", "BigEndian"));
        return name + "Code";
    }

private:
    std::vector<std::pair<QString, QString>> categories_;
    std::size_t present_ = 0;
    QString nodes_;
    int address_ = 0x10000;
};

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

} // namespace

QByteArray ownDescription() {
    const QString expert = tag("Visibility", "Expert");
    const QString guru = tag("Visibility", "Guru");
    const QString stopped = tag("pIsLocked", "TLParamsLocked");
    const QString reportsErrors = tag("pError", "SaveError");
    XmlBuilder xml;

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
    xml.text("DeviceVendorName", "Who made the camera.", 0x04, "RO");
    xml.text("DeviceModelName", "Its model.", 0x44, "RO");
    xml.text("DeviceSerialNumber", "It tells the units apart.", 0x144, "RO");
    xml.text("DeviceUserID", "Your own name for the camera.", 0x184, "RW");
    xml.command("DeviceReset", "Restarts the camera.", expert);
    xml.integer("TLParamsLocked", "Set while frames flow.", tag("Visibility", "Invisible") + between("0", "1"));
    xml.feature("Integer", "PayloadSize", "The bytes of a frame.",
                guru + tag("pValue", xml.formula("FrameBytes", {"WidthCode", "HeightCode", "PixelFormatCode"},
                                                 "A * B * ((C >> 19) & 31)")));
    xml.choice("SaveError", "How the last save has ended.", {"NoError", "SaveMemoryError"},
               tag("Visibility", "Invisible"), xml.word("SaveError", "RO", {}));
    addAwkwardFeatures(xml);
    addFiles(xml);
    return xml.finish();
}

} // namespace camtune::sim
