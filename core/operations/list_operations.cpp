#include "core/base/text.h"
#include "core/device/settings.h"
#include "core/operations/commands.h"
#include "core/rig/catalog.h"

namespace camtune::operations {
namespace {

Result<Report> listCameras(OperationContext& context) {
    const Catalog catalog = loadCatalog();
    QJsonArray json;
    std::vector<QStringList> rows;
    for (const DescriptionPtr& camera : catalog.cameras) {
        json.append(QJsonObject{
            {"id", camera->id}, {"name", camera->name}, {"vendor", camera->vendor}, {"summary", camera->summary}});
        rows.push_back({camera->id, (camera->vendor + ' ' + camera->name).trimmed(), translated(camera->summary)});
    }
    for (const QString& mistake : catalog.mistakes)
        context.tell(mistake);
    return Report{json, inColumns(rows)};
}

Result<Report> reportPorts(OperationContext& /*context*/) {
    QJsonArray json;
    std::vector<QStringList> rows;
    for (const PortInfo& port : listPorts()) {
        json.append(QJsonObject{{"port", port.path}, {"description", port.description}});
        rows.push_back({port.path, port.description});
    }
    return Report{json, inColumns(rows)};
}

Result<Report> reportSources(OperationContext& context, bool search) {
    RETURN_ON_ERROR(context.requireRunning());
    std::vector<SourceInfo> sources = listSources();
    LET_OR_RETURN(found, search ? searchForCameras() : CameraSearch());
    for (const GigeCamera& camera : found.gige.cameras)
        sources.push_back(
            {sourceOf(camera), camera.label() + (camera.isReachable() ? QString() : ". " + camera.whyUnreachable)});
    sources.insert(sources.end(), found.usb.begin(), found.usb.end());
    context.warn(found.gige.warnings);
    QJsonArray json;
    std::vector<QStringList> rows;
    for (const SourceInfo& source : sources) {
        json.append(QJsonObject{{"source", source.name.toText()}, {"description", source.description}});
        rows.push_back({source.name.toText(), source.description});
    }
    return Report{json, inColumns(rows)};
}

QJsonObject featureAsJson(const Feature& feature, Range range) {
    constexpr std::array types{"integer", "quantity", "boolean", "choice", "text", "command"};
    constexpr std::array levels{"Beginner", "Expert", "Guru"};
    QJsonObject json{{"name", feature.name},
                     {"label", feature.label},
                     {"category", feature.category},
                     {"type", types.at(static_cast<std::size_t>(feature.type))},
                     {"unit", feature.unit},
                     {"level", levels.at(static_cast<std::size_t>(feature.level))},
                     {"grade", feature.grade == Grade::Assumed ? "assumed" : "documented"},
                     {"writable", feature.writable()},
                     {"calibration", feature.calibration},
                     {"help", feature.help}};
    if (!feature.selectors.empty())
        json["selectors"] = QJsonArray::fromStringList(feature.selectors);
    if (!feature.registers.isEmpty())
        json["register"] = feature.registers;
    if (const auto value = feature.defaultValue)
        json["default"] = toJson(feature, *value);
    if (feature.isNumber() && feature.writable()) {

        json["min"] = toJson(feature, range.min);
        json["max"] = toJson(feature, range.max);
    }
    QJsonArray choices;
    for (const Choice& choice : feature.choices)
        choices.append(choice.name);
    if (!choices.empty())
        json["choices"] = choices;
    return json;
}

Result<Report> listFeatures(OperationContext& context) {
    LET_OR_RETURN(description, context.description());
    Settings defaults = description->defaults();
    // Such a camera alone knows its limits, and which of its family's features it has.
    if (description->comesFromCamera) {
        LET_OR_RETURN(camera, context.camera());
        RETURN_ON_ERROR(camera->readAll(Ask::IfUnknown));
        defaults = camera->settings();
    }
    QJsonArray json;
    std::vector<QStringList> rows;
    for (const Feature* listed : description->listed) {
        const Feature& feature = *listed;
        if (!defaults[feature].implemented)
            continue;
        const Range range = defaults[feature].range;
        json.append(featureAsJson(feature, range));
        rows.push_back({feature.name, (feature.writable() ? describeValues(feature, range) : Text::tr("read-only")) +
                                          (feature.calibration ? ' ' + Text::tr("(calibration)") : QString())});
    }
    return Report{json, inColumns(rows)};
}

} // namespace

void addListCommands(Command app, Commands& commands) {
    commands.add(app, "cameras", Text::tr("List the camera models"), listCameras);
    commands.add(app, "ports", Text::tr("List the serial ports"), reportPorts);
    auto& search = commands.argument<bool>();
    commands
        .add(app, "sources", Text::tr("List the sources of frames"),
             [&](OperationContext& context) { return reportSources(context, search); })
        .addFlag("--search", search, Text::tr("Also search the network and USB for cameras, by broadcast"));
    commands.add(app, "features", Text::tr("List a camera's features"), listFeatures);
    commands.add(app, "reference", Text::tr("Print a camera's reference page, as Markdown"),
                 [](OperationContext& context) {
                     return context.description().map([&](const DescriptionPtr& description) {
                         const QString page = description->referencePage().trimmed();
                         return Report{QJsonObject{{"markdown", page}}, {page}};
                     });
                 });
}

} // namespace camtune::operations
