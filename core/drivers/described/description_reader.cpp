#include "core/drivers/described/description_reader.h"

#include "core/base/text.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace camtune {
namespace {

Node readWithBases(const QString& path, QStringList chain) {
    Result<Node> document = readDocument(path);
    if (!document)
        throw Mistake{document.error().message};
    document->requireFormat(descriptionFormat);
    const Node* extends = document->find("extends");
    if (!extends)
        return std::move(*document);

    chain << QFileInfo(path).canonicalFilePath();
    // A file of the user's own comes before a built-in one of that name, unless it is the very file that extends it.
    for (const QString& folder : {QFileInfo(path).path(), QString(":/cameras")}) {
        const QFileInfo base(QDir(folder).filePath(extends->text()));
        if (base.isFile() && !chain.contains(base.canonicalFilePath())) {
            Node merged = readWithBases(base.filePath(), chain);
            document->at("id"); // A variant does not inherit it.
            merged.overlay(std::move(*document));
            return merged;
        }
    }
    extends->reject(Text::tr("The file \"%1\" does not exist, or it extends this one in turn.").arg(extends->text()));
}

void readSensor(FeatureMap& description, const Node& sensor) {
    description.sensorSize = {static_cast<int>(sensor.at("width").integer(1, 65535)),
                              static_cast<int>(sensor.at("height").integer(1, 65535))};
    description.colour = sensor.at("colour").oneOf<SensorColour>({{"Mono", SensorColour::Mono},
                                                                  {"BayerRG", SensorColour::BayerRG},
                                                                  {"BayerGR", SensorColour::BayerGR},
                                                                  {"BayerGB", SensorColour::BayerGB},
                                                                  {"BayerBG", SensorColour::BayerBG},
                                                                  {"RGB", SensorColour::Rgb}});
    description.flipsKeepColours = sensor.flag("flips_keep_colours");
    description.lineScan = description.sensorSize.height() == 1;
    if (const Node* depth = sensor.find("depth"))
        description.depth = static_cast<int>(depth->integer(8, 16));
}

} // namespace

Node readDescriptionFile(const QString& path) {
    return readWithBases(path, {});
}

void readHead(FeatureMap& description, const Node& root) {
    static const QRegularExpression plainId("^[a-z0-9][a-z0-9_.-]*$");

    description.id = root.at("id").text();
    if (!plainId.match(description.id).hasMatch())
        root.at("id").reject(Text::tr("An id has only small letters, digits, dots and dashes."));
    description.name = root.at("name").text();
    description.vendor = root.textOr("vendor");
    description.summary = root.textOr("summary");
    description.simulator = root.textOr("simulator");
    root.find("format");
    root.find("extends");
    for (const Node& note : root.entriesOf("notes"))
        description.notes << note.text();
    for (const Node& feature : root.entriesOf("absent"))
        description.absent[feature.key()] = feature.text();

    readSensor(description, root.at("sensor"));
}

const Node* readFlatField(FeatureMap& description, const Node& root) {
    const Node* node = root.find("flat_field");
    if (!node)
        return nullptr;
    FlatScheme& scheme = description.flatScheme.emplace(readFlatScheme(*node));
    for (const QString& name : scheme.features())
        node->accept(description.requireEvenHidden(name));
    QStringList commands{scheme.save, scheme.reload};
    for (const std::vector<FlatScheme::Run>& runs : scheme.runs) {
        for (const FlatScheme::Run& run : runs) {
            node->accept(description.resolveNamed(run.on).and_then(
                [&](const auto&) { return description.resolveNamed(run.meanwhile); }));
            for (const QString& status : run.busy + run.done)
                node->accept(parseValue(*node->accept(description.requireEvenHidden(run.status)), status));
            commands << run.command;
        }
    }
    for (const QString& name : commands)
        if (!name.isEmpty() && description.featureNamed(name)->type != FeatureType::Command)
            node->reject(Text::tr("%1 is no command.").arg(name));
    if (scheme.table) {
        for (const char* key : {"offset_range", "gain_range"})
            node->at("table").at(key);
        scheme.table->columns = description.sensorSize.width();
        scheme.table->planes = description.colour == SensorColour::Rgb ? 3 : 1;
    }
    return node;
}

std::vector<Baud> readBauds(FeatureMap& description, const Node& link) {
    std::vector<Baud> bauds;
    for (const Node& baud : link.at("bauds").items())
        bauds.push_back(static_cast<Baud>(baud.integer(300, 4'000'000)));
    if (bauds.empty())
        link.at("bauds").reject(Text::tr("The list must not be empty."));
    description.bauds = bauds;
    std::ranges::sort(description.bauds);
    return bauds;
}

} // namespace camtune
