#include "core/base/document.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/storage/persistence_file.h"
#include "core/storage/preset.h"
#include "core/storage/vimba_file.h"

#include <QLocale>
#include <QMimeDatabase>
#include <QRegularExpression>

namespace camtune {
namespace {

constexpr qint64 largestSettingsFile = 32 * mebibyte;

bool namesPersistenceFile(const QString& path) {
    return path.endsWith(".pfs", Qt::CaseInsensitive);
}

/// What a file is that has nothing of a preset. Empty for one that may be a preset with mistakes.
QString foreignKindOf(const QString& text, const QString& path) {
    constexpr auto inLines = QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression own(R"(^\W*(format\W+\d|camera\W*=)|^\s*\[\s*(features|lut|defects)\s*\])",
                                        inLines);
    static const QRegularExpression binary(R"([\x00-\x08\x0E-\x19])");
    static const QRegularExpression section(R"(^\s*\[[^\]]+\]\s*$)", inLines);
    const QString start = text.left(65'536).trimmed();
    // A picture may decode as UTF-16.
    if (start.contains(binary) ||
        QMimeDatabase().mimeTypeForFile(path, QMimeDatabase::MatchContent).name().startsWith("image/"))
        return Text::tr("a binary file");
    if (start.startsWith('<'))
        return start.contains("<RegisterDescription") ? Text::tr("a camera's GenICam description")
                                                      : Text::tr("an XML file of an unknown kind");
    if (start.startsWith('{'))
        return Text::tr("a JSON file");
    if (start.contains(own) || path.endsWith(".toml", Qt::CaseInsensitive))
        return {};
    if (start.isEmpty())
        return Text::tr("an empty file");
    return start.contains(section) ? Text::tr("an INI file of an unknown kind")
                                   : Text::tr("a text file of an unknown kind");
}

GammaTable readSteps(const Node& lut, const TableShape& shape) {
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

ControlPoints readControlPoints(const Node& list) {
    const QString rule = Text::tr("Give at least two points as [input, output], from 0 to 1 and with rising inputs.");
    std::vector<ControlPoints::Point> points;
    for (const Node& pair : list.items()) {
        if (pair.type() != Node::Type::List || pair.items().size() != 2)
            pair.reject(rule);
        points.push_back({pair.items()[0].number(), pair.items()[1].number()});
    }
    std::optional<ControlPoints> read = ControlPoints::through(std::move(points));
    if (!read)
        list.reject(rule);
    return std::move(*read);
}

/// The steps decide what the camera gets. The points are only for editing them further.
GammaTable readTable(const Node& lut, const TableShape& shape, Preset& preset) {
    GammaTable table = readSteps(lut, shape);
    if (const Node* list = lut.find("points")) {
        if (const ControlPoints points = readControlPoints(*list); points.fit(table))
            preset.designs.remember(table, points);
        else
            preset.warnings << list->locate(
                Text::tr("The points do not match the gamma table, so only the table is used."));
    }
    return table;
}

QString pointsLine(const ControlPoints& points) {
    const auto exact = [](double value) { return QString::number(value, 'f', QLocale::FloatingPointShortest); };
    QStringList pairs;
    for (const auto [input, output] : points.points())
        pairs << '[' + exact(input) + ", " + exact(output) + ']';
    return "points = [" + pairs.join(", ") + ']';
}

/// With more decimals than are shown, where those would name a neighbouring step.
QString exactText(const Feature& feature, const FeatureState& limits, double value) {
    constexpr int mostDecimals = 9;
    for (int decimals = feature.decimals; feature.isNumber() && limits.round && decimals <= mostDecimals; ++decimals)
        if (QString text = formatNumber(value, decimals);
            limits.round(text.toDouble()) == value && requireInRange(feature, text.toDouble(), limits.range))
            return text;
    return formatValue(feature, value);
}

Preset buildPreset(const Description& description, const Node& root) {
    root.requireFormat(presetFormat);
    const QString model = root.at("camera").text().trimmed();
    const bool related = !description.family.isEmpty() && model.startsWith(description.family, Qt::CaseInsensitive) &&
                         !sameName(model, description.id);
    if (!related)
        requireModel(description, root);
    if (const Node* live = root.find("live"))
        live->reject(Text::tr("This is a backup, not a preset. Restore it instead."));
    Preset preset;
    preset.mayNotFit = related;
    // What is a mistake in a file of this model only does not apply if the file is of another.
    const auto fitting = [&](const std::function<void()>& read) {
        try {
            read();
        } catch (const Mistake& mistake) {
            if (!related)
                throw;
            preset.unfit << mistake.message;
        }
    };
    for (const Node& node : root.entriesOf("features")) {
        fitting([&] {
            const Assignment assignment = node.accept(parseAssignment(description, node.key(), node.asTyped()));
            node.check(description.precheck({&assignment, 1}));
            if (!assignment.feature->portable)
                node.reject(Text::tr("%1 belongs to the unit or its link, and is not copied.").arg(node.key()));
            preset.features.push_back(assignment);
            preset.places[assignment.feature->name] = node.locate({});
        });
    }
    if (const Node* lut = root.find("lut"); lut && !lut->isEmpty()) {
        fitting([&] {
            lut->check(requireGammaTable(description));
            preset.table = readTable(*lut, *description.tableShape, preset);
        });
    }
    for (const Node& lut : root.entriesOf("luts")) {
        fitting([&] {
            if (!description.tableChannels.contains(lut.key()))
                lut.reject(Text::tr("The file's gamma table has another shape than the camera's."));
            preset.channels.emplace(lut.key(), readTable(lut, *description.tableShape, preset));
        });
    }
    if (const Node* defects = root.find("defects")) {
        defects->check(requireDefectTable(description));
        preset.defects.emplace();
        for (const Node& pixel : defects->itemsOf("pixels")) {
            preset.defects->push_back(pixel.accept(parseSensorPoint(pixel.text())));
            pixel.check(requireOnSensor(preset.defects->back(), description.sensorSize));
        }
    }
    if (preset.unfit.empty())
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
    LET_OR_RETURN(text, readTextFile(path, largestSettingsFile));
    if (const bool isVimba = isVimbaFile(text); isVimba || isPersistenceFile(text)) {
        if (!description.persistence)
            return badInput(Text::tr("%1 is a GenICam settings file, and the %2 is no GenICam camera.")
                                .arg(path, description.name));
        ForeignSettings settings(description);
        return (isVimba ? readVimbaFile : readPersistenceFile)(text, path, settings).map([&] {
            return settings.finish();
        });
    }
    if (const QString kind = foreignKindOf(text, path); !kind.isEmpty())
        return badInput(
            Text::tr("%1: This is %2, which CamTune does not take as settings. It reads its own presets, GenApi's "
                     "files such as .pfs, and those of Daheng and Vimba.")
                .arg(path, kind));
    LET_OR_RETURN(root, readDocument(path));
    return catchMistakes([&] { return buildPreset(description, root); });
}

QString describeOmission(const Description& description, const Preset& preset, const QString& path) {
    return namesPersistenceFile(path) && (preset.table || !preset.channels.empty()) && description.persistence &&
                   description.persistence->table == PersistenceFacts::TableForm::Comments
               ? Text::tr("Only CamTune takes the gamma table from this file. GenICam's library cannot load it into "
                          "this camera.")
               : QString();
}

Result<> writePreset(const Description& description, const Preset& preset, const QString& path) {
    if (namesPersistenceFile(path))
        return formatPersistenceFile(description, preset).and_then([&](const QString& text) {
            return writeFile(path, text.toUtf8());
        });
    QStringList lines{"camera = " + quoted(description.id), "", "[features]"};
    const Settings defaults = description.defaults();
    for (const auto& [feature, value, typed, slack] : preset.features) {
        const QString text = typed.isEmpty() ? exactText(*feature, defaults[*feature], value) : typed;
        lines << (feature->name.contains('[') ? quoted(feature->name) : feature->name) + " = " +
                     (feature->type == FeatureType::Choice || feature->type == FeatureType::Text ? quoted(text) : text);
    }
    int format = 1;
    const auto addTable = [&](const QString& name, const GammaTable& table) {
        lines << QStringList{"", '[' + name + ']', "steps = [" + table.toText(", ") + ']'};
        if (const auto points = preset.designs.fittingPointsOf(table)) {
            lines << pointsLine(*points);
            format = presetFormat;
        }
    };
    if (preset.table)
        addTable("lut", *preset.table);
    for (const auto& [channel, table] : preset.channels)
        addTable("luts." + channel, table);
    lines.prepend(QString("format = %1").arg(format));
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
