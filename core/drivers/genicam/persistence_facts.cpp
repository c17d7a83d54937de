#include "core/drivers/genicam/persistence_facts.h"

#include "core/base/maps.h"

namespace camtune {
namespace {

/// As GenicamXml::inherited(), but through an indexed value too, and only among nodes of one kind of number.
QString displayProperty(const GenicamXml& xml, const QString& name, const QString& tag) {
    const XmlNode* node = xml.find(name);
    for (const bool isWhole = node->isWholeNumber(); node && node->isWholeNumber() == isWhole;) {
        if (QString own = node->text(tag); !own.isEmpty())
            return own;
        node = xml.find((node->texts("pValue") + node->texts("pValueDefault") + node->texts("pValueIndexed")).value(0));
    }
    return {};
}

PersistenceFacts::TableForm tableFormOf(const GenicamDescription& description, const GenicamXml& xml) {
    using enum PersistenceFacts::TableForm;
    if (!description.tableShape)
        return Steps;
    const XmlNode& step = *xml.valueChain("LUTValue").back();
    const bool hasOneAddress =
        !xml.inputsOf(step.texts("pAddress") + step.texts("pIndex")).contains(xml.valueChain("LUTIndex").back()->name);
    // The library then verifies every step against the first that it has read.
    const bool staysCached = hasOneAddress && step.texts("pInvalidator").empty() && step.text("Cachable") != "NoCache";
    if (staysCached || xml.find(description.rules.tableBegin))
        return Comments;
    const bool fitsWhole =
        xml.find("LUTValueAll") && !hasOneAddress && description.tableIndex.step == 1 &&
        xml.inherited("LUTValueAll", "Length").toULongLong(nullptr, 0) == 4 * description.tableShape->size;
    if (!fitsWhole || !xml.find("LUTIndex")->texts("pSelected").empty())
        return Steps;
    return step.text("Endianess") == "BigEndian" ? BigEndian : LittleEndian;
}

} // namespace

void readNotation(const GenicamXml& xml, Feature& feature) {
    static const std::map<QString, Notation> notations{{"Fixed", Notation::Fixed},
                                                       {"Scientific", Notation::Scientific},
                                                       {"HexNumber", Notation::Hexadecimal},
                                                       {"IPV4Address", Notation::Ipv4Address},
                                                       {"MACAddress", Notation::MacAddress}};
    if (!feature.isNumber())
        return;
    const char* tag = feature.type == FeatureType::Integer ? "Representation" : "DisplayNotation";
    feature.notation = lookUp(notations, displayProperty(xml, feature.name, tag)).value_or(Notation::Plain);
    if (const QString digits = displayProperty(xml, feature.name, "DisplayPrecision"); !digits.isEmpty())
        feature.precision = std::clamp(digits.toInt(), 0, 17);
    if (feature.isAddress())
        feature.type = FeatureType::Text;
}

PersistenceFacts persistenceFactsOf(const GenicamDescription& description, const GenicamXml& xml) {
    PersistenceFacts facts{
        QString("%1::%2 -- %3 -- Device version = %4.%5.%6 -- Product GUID = %7 -- Product version GUID = %8")
            .arg(xml.attribute("VendorName"), xml.attribute("ModelName"), xml.attribute("ToolTip"),
                 xml.attribute("MajorVersion"), xml.attribute("MinorVersion"), xml.attribute("SubMinorVersion"),
                 xml.attribute("ProductGuid"), xml.attribute("VersionGuid"))
            .simplified(),
        {},
        tableFormOf(description, xml)};
    for (const auto& [selector, pattern] : description.rules.selectors)
        if (xml.find(selector) && xml.find(selector)->texts("pSelected").empty())
            facts.unmarkedSelectors << selector;
    return facts;
}

} // namespace camtune
