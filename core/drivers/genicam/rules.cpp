#include "core/drivers/genicam/rules.h"

#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"

#include <QDir>

/// The resources lie in a static library, so they must be named to be linked. The macro cannot stand in a namespace.
static void linkGenicamData() {
    Q_INIT_RESOURCE(genicam);
    Q_INIT_RESOURCE(defect_schemes);
    Q_INIT_RESOURCE(flat_schemes);
}

namespace camtune {
namespace {

QStringList textsIn(const Node& list) {
    QStringList texts;
    for (const Node& item : list.items())
        texts << item.text();
    return texts;
}

QRegularExpression patternOf(const Node& list) {
    return QRegularExpression(QRegularExpression::anchoredPattern(textsIn(list).join('|')));
}

DefectScheme::Steps readSchemeSteps(const std::vector<Node>& items) {
    static const QRegularExpression step(R"(^\s*(\w+)\s*(?:=\s*(\$(?:x|y|slot|more|fewer)|-?\w+)\s*)?$)");
    DefectScheme::Steps steps;
    for (const Node& item : items) {
        const QRegularExpressionMatch match = step.match(item.text());
        if (!match.hasMatch())
            item.reject(
                Text::tr("A step is a command, or NAME = VALUE. A value may be $x, $y, $slot, $more or $fewer."));
        steps.push_back({match.captured(1), match.captured(2)});
    }
    return steps;
}

DefectScheme buildDefectScheme(const Node& root) {
    root.requireFormat(defectSchemeFormat);
    DefectScheme scheme{root.at("name").text(),
                        root.textOr("assumed"),
                        root.textOr("switch"),
                        root.at("index").text(),
                        root.textOr("count"),
                        root.textOr("active"),
                        root.at("x").text(),
                        root.at("y").text(),
                        root.textOr("apply"),
                        root.textOr("save"),
                        {},
                        readSchemeSteps(root.at("add").items()),
                        readSchemeSteps(root.at("remove").items()),
                        readSchemeSteps(root.itemsOf("fill_gap"))};
    for (const Node& entry : root.entriesOf("meanwhile"))
        scheme.meanwhile.push_back({entry.key(), entry.asTyped()});
    root.rejectUnknownKeys();
    return scheme;
}

GenicamFlatScheme buildFlatScheme(const Node& root) {
    root.requireFormat(flatSchemeFormat);
    root.at("name").text();
    GenicamFlatScheme scheme;
    scheme.common = readFlatScheme(root);
    if (const Node* table = root.find("table"))
        scheme = {scheme.common,
                  table->at("offsets").text(),
                  table->at("gains").text(),
                  table->at("offset_limits").text(),
                  table->at("gain_limits").text(),
                  table->textOr("unity_bits"),
                  readNamedValues(*table, "meanwhile"),
                  table->textsOf("uses")};
    root.rejectUnknownKeys();
    return scheme;
}

template <class Scheme>
Result<std::vector<Scheme>> loadSchemes(const QString& folderName, Scheme (*build)(const Node&)) {
    linkGenicamData();
    std::vector<Scheme> schemes;
    for (const QString& folder : {userDataFolder(folderName), ":/" + folderName}) {
        for (const QFileInfo& file : QDir(folder).entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
            LET_OR_RETURN(root, readDocument(file.filePath()));
            LET_OR_RETURN(scheme, catchMistakes([&] { return build(root); }));
            schemes.push_back(scheme);
        }
    }
    return schemes;
}

} // namespace

Result<GenicamRules> loadGenicamRules() {
    linkGenicamData();
    LET_OR_RETURN(root, readDocument(":/genicam/rules.toml"));
    return catchMistakes([&] {
        const Node& dangerous = root.at("dangerous");
        const Node& table = root.at("table");
        GenicamRules rules{patternOf(root.at("link_control")),
                           patternOf(root.at("never_copied")),
                           patternOf(dangerous.at("restart")),
                           patternOf(dangerous.at("files")),
                           patternOf(dangerous.at("factory")),
                           patternOf(dangerous.at("stored")),
                           patternOf(root.at("stream").at("geometry")),
                           {},
                           table.at("begin").text(),
                           table.at("end").text(),
                           table.at("status").text(),
                           textsIn(table.at("status_after_success")),
                           textsIn(table.at("save")),
                           textsIn(root.at("user_sets").at("power_on")),
                           patternOf(root.at("user_sets").at("writable")),
                           patternOf(root.at("user_sets").at("kept_across_loads")),
                           patternOf(root.at("files").at("firmware")),
                           patternOf(root.at("files").at("factory"))};
        for (const Node& selector : root.entriesOf("selectors"))
            rules.selectors.emplace_back(selector.key(), patternOf(selector));
        return rules;
    });
}

QStringList DefectScheme::features() const {
    QStringList names{index, count, active, x, y, save};
    for (const Steps* steps : {&add, &remove, &fillGap})
        for (const Step& step : *steps)
            names << step.feature;
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

Result<std::vector<DefectScheme>> loadDefectSchemes() {
    return loadSchemes("defect-schemes", buildDefectScheme);
}

Result<std::vector<GenicamFlatScheme>> loadFlatSchemes() {
    return loadSchemes("flat-schemes", buildFlatScheme);
}

} // namespace camtune
