#include "core/genicam/genicam_xml.h"

#include "core/base/text.h"
#include "core/genicam/formulas.h"
#include "core/genicam/xml_file.h"

#include <QRegularExpression>
#include <QXmlStreamReader>
#include <functional>

namespace camtune {
namespace {

constexpr qsizetype mostXmlNodes = 200'000;
constexpr int deepestXml = 32;
/// Aravis follows references by recursion.
constexpr int longestReferenceChain = 200;

bool givesValue(const QString& tag) {
    static const QSet<QString> tags{"pValue",        "pVariable",     "pAddress",      "pIndex",    "pLength",
                                    "pValueIndexed", "pValueDefault", "pCommandValue", "pValueCopy"};
    return tags.contains(tag);
}

/// Reads the element that the reader stands on. Named ones below it go into `nodes`.
XmlNode readXmlElement(QXmlStreamReader& reader, QHash<QString, XmlNode>& nodes, int depth) {
    XmlNode node{reader.name().toString(), reader.attributes().value("Name").toString(), {}, {}};
    if (depth > deepestXml || nodes.size() > mostXmlNodes)
        reader.raiseError(
            Text::tr("it has more than %1 nodes, or more than %2 levels").arg(mostXmlNodes).arg(deepestXml));
    std::vector<XmlNode> fields;
    while (reader.readNextStartElement()) {
        const QString tag = reader.name().toString();
        const bool isNode =
            reader.attributes().hasAttribute("Name") && tag != "pVariable" && tag != "Constant" && tag != "Expression";
        if (tag == "Extension") {
            reader.skipCurrentElement();
        } else if (!isNode && tag != "Group" && tag != "StructReg") {
            if (const QString offset = reader.attributes().value("pOffset").toString(); !offset.isEmpty())
                node.properties.emplace_back("pVariable", offset);
            node.properties.emplace_back(tag, reader.readElementText(QXmlStreamReader::SkipChildElements).trimmed());
        } else if (XmlNode child = readXmlElement(reader, nodes, depth + 1); tag == "EnumEntry") {
            node.entries.push_back(std::move(child));
        } else if (tag == "StructEntry") {
            fields.push_back(std::move(child));
        } else if (isNode) {
            if (!node.name.isEmpty() && depth > 0)
                node.properties.emplace_back("pAddress", child.name); // A formula inside a register.
            nodes.insert(child.name, child);
        }
    }
    for (XmlNode& field : fields) {
        field.properties.insert(field.properties.end(), node.properties.begin(), node.properties.end());
        nodes.insert(field.name, field);
    }
    return node;
}

/// Without a tool's own lines before the XML, and without the declaration, whose encoding no longer holds. The lines
/// keep their numbers.
QString withoutPreamble(const QString& text) {
    static const QRegularExpression preamble(R"(^[^<]*(<\?xml.*?\?>)?)",
                                             QRegularExpression::DotMatchesEverythingOption);
    const QString dropped = preamble.match(text).captured();
    return QString(dropped.count('\n'), '\n') + text.mid(dropped.size());
}

} // namespace

QString XmlNode::text(const QString& tag) const {
    const auto found = std::ranges::find(properties, tag, &std::pair<QString, QString>::first);
    return found == properties.end() ? QString() : found->second;
}

bool XmlNode::isRegister() const {
    return kind.endsWith("Reg") || kind == "StructEntry" || kind == "Register";
}

bool XmlNode::isWholeNumber() const {
    return kind.contains("Int") || kind == "StructEntry";
}

QStringList XmlNode::texts(const QString& tag) const {
    QStringList all;
    for (const auto& property : properties)
        if (property.first == tag)
            all << property.second;
    return all;
}

Result<GenicamXmlPtr> GenicamXml::parse(const QByteArray& file) {
    LET_OR_RETURN(bytes, unpackXml(file));
    const QString text = withoutPreamble(decodeText(bytes));
    auto xml = std::make_shared<GenicamXml>();
    QXmlStreamReader reader(text);
    while (!reader.atEnd() && reader.readNext() != QXmlStreamReader::StartElement)
        if (reader.isDTD())
            reader.raiseError(Text::tr("it has a document type, which may define entities"));
    if (!reader.hasError() && reader.name() != u"RegisterDescription")
        return badInput(Text::tr("This XML is no GenICam description."));
    for (const QXmlStreamAttribute& attribute : reader.attributes())
        xml->attributes_.insert(attribute.name().toString(), attribute.value().toString());
    readXmlElement(reader, xml->nodes_, 0);
    if (reader.hasError())
        return badInput(Text::tr("The GenICam description is cut off or damaged at line %1: %2")
                            .arg(reader.lineNumber())
                            .arg(reader.errorString()));
    RETURN_ON_ERROR(xml->requireNoCircle());
    LET_OR_RETURN(plain, withPlainFormulas(text.first(reader.characterOffset()), *xml));
    xml->text_ = plain.toUtf8();
    return xml;
}

Result<> GenicamXml::requireNoCircle() const {
    QHash<QString, int> heights;
    const std::function<int(const QString&, int)> heightOf = [&](const QString& name, int depth) {
        const XmlNode* node = find(name);
        if (!node || heights.contains(name) || depth > longestReferenceChain)
            return node ? heights.value(name, longestReferenceChain + 1) : 0;
        heights.insert(name, longestReferenceChain + 1); // To meet it again on the way down is a circle.
        int height = 0;
        for (const auto& [tag, target] : node->properties)
            if (givesValue(tag))
                height = std::max(height, 1 + heightOf(target, depth + 1));
        return heights[name] = height;
    };
    for (const XmlNode& node : nodes_)
        if (heightOf(node.name, 0) > longestReferenceChain)
            return badInput(Text::tr("In the GenICam description, the value of %1 depends on itself, or on a chain of "
                                     "more than %2 nodes.")
                                .arg(node.name)
                                .arg(longestReferenceChain));
    return {};
}

const XmlNode* GenicamXml::find(const QString& name) const {
    const auto found = nodes_.constFind(name);
    return found == nodes_.end() ? nullptr : &*found;
}

std::vector<const XmlNode*> GenicamXml::valueChain(const QString& name) const {
    std::vector<const XmlNode*> chain;
    for (const XmlNode* node = find(name); node; node = find(node->text("pValue")))
        chain.push_back(node);
    return chain;
}

QString GenicamXml::inherited(const QString& name, const QString& tag) const {
    for (const XmlNode* node : valueChain(name))
        if (QString own = node->text(tag); !own.isEmpty())
            return own;
    return {};
}

QSet<QString> GenicamXml::inputsOf(const QStringList& names) const {
    QSet<QString> inputs;
    for (QStringList open = names; !open.empty();) {
        const XmlNode* node = find(open.takeLast());
        if (!node || inputs.contains(node->name))
            continue;
        inputs.insert(node->name);
        // What invalidates a node changes it, but is not part of it, so the search ends there.
        for (const auto& [tag, target] : node->properties)
            if (tag == "pInvalidator")
                inputs.insert('!' + target);
            else if (givesValue(tag) && tag != "pValueCopy")
                open << target;
    }
    for (const QString& input : QSet(inputs))
        if (input.startsWith('!') && inputs.remove(input))
            inputs.insert(input.mid(1));
    return inputs;
}

QSet<QString> GenicamXml::gatesOf(const QString& name) const {
    QStringList gates;
    for (const XmlNode* node : valueChain(name))
        gates << node->texts("pIsAvailable") << node->texts("pIsLocked");
    return inputsOf(gates);
}

} // namespace camtune
