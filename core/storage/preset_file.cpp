#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/storage/preset.h"

namespace camtune {
namespace {

GammaTable readTable(const Node& lut, const TableShape& shape) {
    const Node* gamma = lut.find("gamma");
    const Node* steps = lut.find("steps");
    if ((gamma != nullptr) == (steps != nullptr))
        lut.reject(Text::tr("Give either gamma or steps."));
    if (gamma) {
        const auto exponent = parseNumber(gamma->asTyped());
        return gamma->accept(GammaTable::power(shape, exponent ? *exponent : gamma->number()));
    }
    if (steps->items().size() != shape.size)
        steps->reject(Text::tr("The table needs %1 steps, not %2.").arg(shape.size).arg(steps->items().size()));
    GammaTable table{shape};
    for (std::size_t i = 0; i < shape.size; ++i)
        table.steps[i] = static_cast<int>(steps->items()[i].integer(0, shape.top));
    return table;
}

Preset buildPreset(const Description& description, const Node& root) {
    root.requireFormat(presetFormat);
    requireModel(description, root);
    if (const Node* live = root.find("live"))
        live->reject(Text::tr("This is a backup, not a preset. Restore it instead."));
    Preset preset;
    for (const Node& node : root.entriesOf("features")) {
        preset.features.push_back(node.accept(parseAssignment(description, node.key(), node.asTyped())));
        node.check(description.precheck({&preset.features.back(), 1}));
        preset.places[preset.features.back().feature->name] = node.locate({});
    }
    if (const Node* lut = root.find("lut"); lut && !lut->isEmpty()) {
        lut->check(requireGammaTable(description));
        preset.table = readTable(*lut, *description.tableShape);
    }
    if (const Node* defects = root.find("defects")) {
        defects->check(requireDefectTable(description));
        preset.defects.emplace();
        for (const Node& pixel : defects->itemsOf("pixels")) {
            preset.defects->push_back(pixel.accept(parseSensorPoint(pixel.text())));
            pixel.check(requireOnSensor(preset.defects->back(), description.sensorSize));
        }
    }
    root.rejectUnknownKeys();
    return preset;
}

} // namespace

void requireModel(const Description& description, const Node& root) {
    const Node& camera = root.at("camera");
    if (!sameName(camera.text().trimmed(), description.id))
        camera.reject(
            Text::tr("The file is for the camera \"%1\", not for \"%2\".").arg(camera.text(), description.id));
}

Result<Preset> readPreset(const Description& description, const QString& path) {
    LET_OR_RETURN(root, readDocument(path));
    return catchMistakes([&] { return buildPreset(description, root); });
}

Result<> writePreset(const Description& description, const Preset& preset, const QString& path) {
    QStringList lines{QString("format = %1").arg(presetFormat), "camera = " + quoted(description.id), "", "[features]"};
    for (const auto& [feature, value] : preset.features) {
        const QString text = formatValue(*feature, value);
        lines << feature->name + " = " + (feature->type == FeatureType::Choice ? quoted(text) : text);
    }
    if (preset.table)
        lines << QStringList{"", "[lut]", "steps = [" + preset.table->toText(", ") + ']'};
    if (preset.defects) {
        lines << ""
              << "[defects]"
              << "pixels = [";
        for (const SensorPoint point : *preset.defects)
            lines << "  " + quoted(toText(point)) + ',';
        lines << "]";
    }
    return writeFile(path, (lines.join('\n') + '\n').toUtf8());
}

} // namespace camtune
