#include "core/defects/defect_listing.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/defects/defect_tables.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QXmlStreamReader>

namespace camtune {
namespace {

/// Both makers' formats name each coordinate, and count from 0.
DefectListing emptyListing(DefectListing::Format format, const QString& path) {
    return {format, {}, {path, true, {ListOrigin::Zero, {}}, {ListOrder::Xy, {}}}};
}

Result<DefectListing> parseDalsaList(const QString& text, const QString& path) {
    DefectListing listing = emptyListing(DefectListing::Format::Dalsa, path);
    QXmlStreamReader xml(text);
    const auto line = [&] { return static_cast<int>(xml.lineNumber()); };
    const auto hear = [&](const QString& words) {
        return listing.words.hear({line(), words.simplified()}, CoordinateWords::Place::Prose);
    };
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isComment() || (xml.isCharacters() && !xml.isWhitespace()))
            RETURN_ON_ERROR(hear(xml.text().toString()));
        if (!xml.isStartElement())
            continue;
        const QString element = xml.name().toString();
        const bool isPixel = sameName(element, "DefectivePixel");
        if (!isPixel && !sameName(element, "Coordinates"))
            return badInput(atLine(path, line(),
                                   Text::tr("<%1> is not understood. An XML list holds <DefectivePixel> entries in "
                                            "<Coordinates>, as Teledyne DALSA writes them.")
                                       .arg(element)));
        QString x;
        QString y;
        for (const QXmlStreamAttribute& attribute : xml.attributes()) {
            const QString name = attribute.name().toString();
            if (isPixel && (sameName(name, "OffsetX") || sameName(name, "OffsetY")))
                (sameName(name, "OffsetX") ? x : y) = attribute.value().toString().trimmed();
            else
                RETURN_ON_ERROR(hear(name + ": " + attribute.value().toString()));
        }
        if (isPixel) {
            LET_OR_RETURN(first, wholeCoordinate(x, path, line()));
            LET_OR_RETURN(second, wholeCoordinate(y, path, line()));
            listing.entries.push_back({line(), first, second});
        }
    }
    if (xml.hasError())
        return badInput(atLine(path, line(), Text::tr("This is not valid %1. Mend it here.").arg("XML")));
    return listing;
}

QString jsonAsWords(const QJsonValue& value) {
    const QByteArray inArray = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return QString::fromUtf8(inArray.sliced(1, inArray.size() - 2));
}

Result<DefectListing> parseAreaDetectorList(const QString& text, const QString& path) {
    DefectListing listing = emptyListing(DefectListing::Format::AreaDetector, path);
    const QByteArray bytes = text.toUtf8();
    QJsonParseError error{};
    const QJsonObject root = QJsonDocument::fromJson(bytes, &error).object();
    if (error.error != QJsonParseError::NoError)
        return badInput(atLine(path, static_cast<int>(bytes.left(error.offset).count('\n')) + 1,
                               Text::tr("This is not valid %1. Mend it here.").arg("JSON")));
    // The array under a key. All else in the object may speak of the coordinates.
    const auto arrayIn = [&](const QJsonObject& object, const QString& key) -> Result<QJsonArray> {
        QJsonValue found;
        for (auto member = object.begin(); member != object.end(); ++member) {
            if (sameName(member.key(), key) && found.isNull())
                found = member.value();
            else if (!QStringList{"set", "replace", "median"}.contains(member.key().toLower()))
                RETURN_ON_ERROR(listing.words.hear({0, member.key() + ": " + jsonAsWords(member.value())},
                                                   CoordinateWords::Place::Prose));
        }
        if (!found.isArray() || (key == "Pixel" && found.toArray().size() != 2))
            return badInput(atLine(path, 0,
                                   Text::tr("\"%1\" is missing or wrong. A JSON list holds \"Bad pixels\", each with "
                                            "\"Pixel\": [x, y], as areaDetector writes them.")
                                       .arg(key)));
        return found.toArray();
    };
    LET_OR_RETURN(entries, arrayIn(root, "Bad pixels"));
    for (const QJsonValue entry : std::as_const(entries)) {
        LET_OR_RETURN(pixel, arrayIn(entry.toObject(), "Pixel"));
        LET_OR_RETURN(x, wholeCoordinate(jsonAsWords(pixel.at(0)).remove('"'), path, 0));
        LET_OR_RETURN(y, wholeCoordinate(jsonAsWords(pixel.at(1)).remove('"'), path, 0));
        listing.entries.push_back({0, x, y});
    }
    return listing;
}

} // namespace

Result<DefectListing> parseDefectListing(const QString& text, const QString& path) {
    const QStringView start = QStringView(text).trimmed();
    if (start.isEmpty())
        return badInput(atLine(path, 0, Text::tr("The file is empty.")));
    const bool json = start.startsWith('{') || path.endsWith(".json", Qt::CaseInsensitive);
    LET_OR_RETURN(listing, start.startsWith('<')
                               ? parseDalsaList(start.startsWith(u"<?") ? start.toString() : text, path)
                           : json ? parseAreaDetectorList(text, path)
                                  : TableFile::parse(text, path).and_then(parseDefectTable));
    if (listing.entries.size() > mostListEntries)
        return badInput(atLine(path, 0, Text::tr("A list may have at most %1 entries.").arg(mostListEntries)));
    return std::move(listing);
}

Result<DefectListing> readDefectListing(const QString& path) {
    return readTextFile(path, TableFile::sizeLimit).and_then([&](const QString& text) {
        return parseDefectListing(text, path);
    });
}

QString toText(DefectListing::Format format) {
    using enum DefectListing::Format;
    switch (format) {
    case CamTune: return "CamTune";
    case Dcraw: return "dcraw";
    case RawTherapee: return "RawTherapee";
    case ImageJ: return "ImageJ";
    case Imperx: return "Imperx";
    case Dalsa: return "Teledyne DALSA";
    case AreaDetector: return "areaDetector";
    case Table: break;
    }
    return "CSV";
}

bool isDcrawName(const QString& path) {
    return path.endsWith("badpixels", Qt::CaseInsensitive);
}

} // namespace camtune
