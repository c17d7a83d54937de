#include "core/storage/persistence_file.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QtEndian>

namespace camtune {
namespace {

const QString persistenceGuid = "{05D8C294-F295-4dfb-9D01-096BD04049F4}";

/// LUTValueAll has 4 bytes for each index. The file does not say in which order, but only one gives values that fit.
std::optional<GammaTable> tableInRegister(const Description& description, const QString& value) {
    const QByteArray bytes = QByteArray::fromHex(value.mid(2).toLatin1());
    const TableShape& shape = *description.tableShape;
    const auto [first, step] = description.tableIndex;
    const qint64 last = first + (static_cast<qint64>(shape.size) - 1) * step;
    if (bytes.size() % 4 != 0 || bytes.size() / 4 <= last || bytes.size() / 4 > last + step)
        return std::nullopt;
    for (const bool bigEndian : {true, false}) {
        GammaTable table{shape, {}};
        for (qint64 index = first; index <= last; index += step)
            table.steps.push_back(bigEndian ? qFromBigEndian<qint32>(bytes.data() + 4 * index)
                                            : qFromLittleEndian<qint32>(bytes.data() + 4 * index));
        if (std::ranges::all_of(table.steps, [&](int output) { return output >= 0 && output <= shape.top; }))
            return table;
    }
    return std::nullopt;
}

class PersistenceReader {
public:
    explicit PersistenceReader(const Description& description) : description_(description) {
        preset_.mayNotFit = true;
        for (const Feature* feature : description.listed)
            selectorNames_ += QSet<QString>(feature->selectors.begin(), feature->selectors.end());
    }

    void take(const QString& name, const QString& value) {
        if (selectorNames_.contains(name) || name == "LUTSelector" || name == "LUTIndex")
            selected_[name] = value;
        else if (const Result<> taken =
                     name == "LUTValue" || name == "LUTValueAll" ? readSteps(name, value) : readValue(name, value);
                 !taken && !preset_.unfit.contains(taken.error().message))
            preset_.unfit << taken.error().message;
    }

    Preset finish() {
        const auto differ = [](const auto& left, const auto& right) { return left.second != right.second; };
        if (description_.tableChannels.empty() && std::ranges::adjacent_find(steps_, differ) != steps_.end()) {
            preset_.unfit << Text::tr("The file has several values for %1, and this camera only one.").arg("LUTValue");
            return preset_;
        }
        for (const auto& [channel, steps] : steps_) {
            GammaTable table{*description_.tableShape, {}};
            for (const auto& entry : steps)
                table.steps.push_back(entry.second);
            if (steps.size() != table.shape.size)
                preset_.unfit << Text::tr("The table needs %1 steps, not %2.").arg(table.shape.size).arg(steps.size());
            else if (channel.isEmpty() || description_.tableChannels.empty())
                preset_.table = table;
            else
                preset_.channels.emplace(channel, table);
        }
        return preset_;
    }

private:
    Result<> readValue(const QString& name, const QString& value) {
        LET_OR_RETURN(bare, description_.require(name));
        QStringList selected;
        for (const QString& selector : bare->selectors)
            selected << selected_[selector];
        const bool isSelected = !selected.join(QString()).isEmpty();
        LET_OR_RETURN(assignment,
                      parseAssignment(description_, isSelected ? name + '[' + selected.join(',') + ']' : name, value));
        RETURN_ON_ERROR(description_.precheck({&assignment, 1}));
        if (!assignment.feature->portable)
            return badInput(Text::tr("%1 belongs to the unit or its link, and is not copied.").arg(name));
        if (const auto earlier = std::ranges::find(preset_.features, assignment.feature, &Assignment::feature);
            earlier == preset_.features.end()) {
            if (!ambiguous_.contains(assignment.feature))
                preset_.features.push_back(assignment);
        } else if (*earlier != assignment) {
            // Values under a selector that this camera lacks land on the one that it has.
            preset_.features.erase(earlier);
            ambiguous_.insert(assignment.feature);
            return badInput(Text::tr("The file has several values for %1, and this camera only one.")
                                .arg(assignment.feature->name));
        }
        return {};
    }

    Result<> readSteps(const QString& name, const QString& value) {
        RETURN_ON_ERROR(requireGammaTable(description_));
        const QString channel = selected_["LUTSelector"];
        const auto misfit = badInput(Text::tr("The file's gamma table has another shape than the camera's."));
        if (!channel.isEmpty() && !description_.tableChannels.empty() && !description_.tableChannels.contains(channel))
            return misfit;
        if (name == "LUTValueAll") {
            const std::optional<GammaTable> table = tableInRegister(description_, value);
            if (!table)
                return misfit;
            for (qint64 step = 0; const int output : table->steps)
                steps_[channel][step++] = output;
            return {};
        }
        const qint64 offset = selected_["LUTIndex"].toLongLong() - description_.tableIndex.first;
        const qint64 step = offset / description_.tableIndex.step;
        const std::optional<double> output = parseNumber(value);
        if (offset < 0 || offset % description_.tableIndex.step != 0 ||
            std::cmp_greater_equal(step, description_.tableShape->size) || !(output >= 0) ||
            output > description_.tableShape->top)
            return misfit;
        steps_[channel][step] = static_cast<int>(*output);
        return {};
    }

    const Description& description_;
    QSet<QString> selectorNames_;
    std::map<QString, QString> selected_;
    std::set<const Feature*> ambiguous_;
    std::map<QString, std::map<qint64, int>> steps_;
    Preset preset_;
};

} // namespace

bool isPersistenceFile(const QString& text) {
    return text.trimmed().section('\n', 0, 0).contains(persistenceGuid, Qt::CaseInsensitive);
}

Result<Preset> parsePersistenceFile(const Description& description, const QString& text, const QString& path) {
    if (description.persistenceDevice().isEmpty())
        return badInput(
            Text::tr("%1 is a GenICam settings file, and the %2 is no GenICam camera.").arg(path, description.name));
    // An editor may have made spaces of the tabs.
    static const QRegularExpression form(R"(^(\w+)(?:\s+\{([^}]*)\})?(?:\s+(.*))?$)");
    static const QRegularExpression selection(R"((\w+)\s*=\s*(\S+))");
    PersistenceReader reader(description);
    for (int number = 0; const QString& whole : text.split(QRegularExpression("\r\n|[\r\n]"))) {
        ++number;
        const QString line = whole.trimmed();
        if (line.isEmpty() || line.startsWith('#'))
            continue;
        const QRegularExpressionMatch match = form.match(line);
        if (!match.hasMatch() || match.captured(3).startsWith('{') || match.captured(3).startsWith('='))
            return badInput(QString("%1:%2: ").arg(path).arg(number) +
                            Text::tr("A line must be a name, a tab and a value."));
        for (const QRegularExpressionMatch& selector : selection.globalMatch(match.captured(2)))
            reader.take(selector.captured(1), selector.captured(2));
        reader.take(match.captured(1), match.captured(3));
    }
    return reader.finish();
}

Result<QString> formatPersistenceFile(const Description& description, const Preset& preset) {
    if (description.persistenceDevice().isEmpty())
        return badInput(Text::tr("A .pfs file is only for a GenICam camera. Choose a name that ends in .toml."));
    if (preset.defects)
        return badInput(Text::tr("A .pfs file has no place for defect pixels. Choose a name that ends in .toml."));
    QStringList lines{"# " + persistenceGuid, "# GenApi persistence file (version 3.1.0)",
                      "# Device = " + description.persistenceDevice()};
    for (const auto& [feature, value, text] : preset.features) {
        const QStringList selected = feature->name.section('[', 1).section(']', 0, 0).split(',');
        for (qsizetype i = 0; i < std::min(selected.size(), feature->selectors.size()); ++i)
            if (!selected[i].isEmpty())
                lines << feature->selectors[i] + '\t' + selected[i];
        lines << feature->name.section('[', 0, 0) + '\t' +
                     (feature->type == FeatureType::Boolean ? formatNumber(value) : formatValue(*feature, value));
    }
    std::map<QString, GammaTable> tables = preset.channels;
    if (preset.table)
        tables.emplace(QString(), *preset.table);
    for (const auto& [channel, table] : tables) {
        if (!channel.isEmpty())
            lines << "LUTSelector\t" + channel;
        for (qint64 index = description.tableIndex.first; const int output : table.steps) {
            lines << "LUTIndex\t" + QString::number(index) << "LUTValue\t" + QString::number(output);
            index += description.tableIndex.step;
        }
    }
    return lines.join('\n') + '\n';
}

} // namespace camtune
