#include "core/storage/persistence_file.h"

#include "core/base/maps.h"
#include "core/base/text.h"

#include <QRegularExpression>
#include <QtEndian>
#include <cmath>

namespace camtune {
namespace {

const QString bagGuid = "{05D8C294-F295-4dfb-9D01-096BD04049F4}";
const QString severalBagsGuid = "{4709CB3C-7322-4460-84C3-DA11DDA09939}";
/// GenApi takes such a line for a comment.
const QString ownLine = "#CamTune\t";

/// Where GenApi's first line begins, or -1.
qsizetype startOf(const QString& text) {
    constexpr qsizetype longestPreamble = 8192;
    static const QRegularExpression first("^[ \\t]*#?[ \\t]*(" + QRegularExpression::escape(bagGuid) + '|' +
                                              QRegularExpression::escape(severalBagsGuid) + ')',
                                          QRegularExpression::MultilineOption |
                                              QRegularExpression::CaseInsensitiveOption);
    return text.left(longestPreamble).indexOf(first);
}

QString quantityText(const Feature& feature, double value, const std::optional<Range>& range) {
    const auto print = [&](double number) {
        const char* form = feature.notation == Notation::Fixed        ? "%.*f"
                           : feature.notation == Notation::Scientific ? "%.*e"
                                                                      : "%.*g";
        return QString::asprintf(form, feature.precision, number);
    };
    // A limit must not be rounded out of the range.
    const QString text = print(value);
    const double beyond = range ? text.toDouble() - std::clamp(text.toDouble(), range->min, range->max) : 0;
    const auto decimals = static_cast<double>(text.section('e', 0, 0).section('.', 1).size());
    const double halfDigit = 0.5 * std::pow(10.0, text.section('e', 1).toDouble() - decimals);
    return beyond == 0 ? text : print(value - std::copysign(halfDigit, beyond));
}

QString valueText(const Assignment& assignment, const std::optional<Range>& range) {
    const Feature& feature = *assignment.feature;
    if (feature.type == FeatureType::Quantity)
        return quantityText(feature, assignment.value, range);
    // The library prints a zero without its base.
    if (feature.notation == Notation::Hexadecimal && assignment.value != 0)
        return "0x" + QString::number(static_cast<quint64>(formatValue(assignment).toLongLong()), 16);
    return feature.type == FeatureType::Boolean ? formatNumber(assignment.value) : formatValue(assignment);
}

class PersistenceWriter {
public:
    explicit PersistenceWriter(const PersistenceFacts& facts)
        : facts_(facts), lines_{"# " + bagGuid, "# GenApi persistence file (version 3.1.0)",
                                "# Device = " + facts.device} {}

    /// Every version of GenApi reads selectors as lines of their own. But it would verify one that lacks pSelected as a
    /// setting, so that goes into the newer syntax.
    void add(const QString& name, const Selection& selection, const QString& value, const QString& prefix = {}) {
        const bool inBraces = !prefix.isEmpty() || std::ranges::any_of(selection, [this](const auto& selector) {
            return facts_.unmarkedSelectors.contains(selector.first);
        });
        QStringList pairs;
        for (const auto& [selector, selected] : selection)
            pairs << selector + (inBraces ? '=' : '\t') + selected;
        if (inBraces)
            lines_ << prefix + name + "\t{" + pairs.join('\t') + "}\t" + value;
        else
            lines_ << pairs << name + '\t' + value;
        for (const auto& [selector, selected] : prefix.isEmpty() ? selection : Selection()) {
            if (!selectors_.contains(selector))
                ending_ << (inBraces ? lines_.back() : selector + '\t' + selected);
            selectors_ << selector;
        }
    }

    void addTable(const QString& channel, const GammaTable& table, TableIndex index) {
        using enum PersistenceFacts::TableForm;
        const Selection ofChannel = channel.isEmpty() ? Selection() : Selection{{"LUTSelector", channel}};
        QByteArray whole;
        for (const int output : table.steps) {
            Selection selection = ofChannel;
            selection.emplace_back("LUTIndex", QString::number(std::exchange(index.first, index.first + index.step)));
            if (facts_.table == Steps || facts_.table == Comments)
                add("LUTValue", selection, QString::number(output), facts_.table == Comments ? ownLine : QString());
            whole += QByteArray::number(facts_.table == BigEndian ? output : qbswap<quint32>(output), 16)
                         .rightJustified(8, '0');
        }
        if (facts_.table == BigEndian || facts_.table == LittleEndian)
            add("LUTValueAll", ofChannel, "0x" + whole);
    }

    /// It leaves each selector at its first value.
    QString finish() const { return (lines_ + ending_).join('\n') + '\n'; }

private:
    const PersistenceFacts& facts_;
    QStringList lines_;
    QSet<QString> selectors_;
    QStringList ending_;
};

} // namespace

bool isPersistenceFile(const QString& text) {
    return startOf(text) >= 0;
}

Result<> readPersistenceFile(const QString& text, const QString& path, ForeignSettings& settings) {
    // An editor may have made spaces of the tabs.
    static const QRegularExpression form(R"(^(\w+)(?:\s+\{([^}]*)\})?(?:\s+(.*))?$)");
    static const QRegularExpression selection(R"((\w+)\s*=\s*(\S+))");
    const qsizetype start = startOf(text);
    qsizetype number = text.first(start).count('\n') + 1;
    QStringList otherBags;
    bool isLive = true;
    for (const QString& whole : text.sliced(start).split('\n').mid(1)) {
        ++number;
        const QString line = whole.mid(whole.startsWith(ownLine) ? ownLine.size() : 0).trimmed();
        if (line.startsWith('[') && line.endsWith(']')) {
            isLive = sameName(line, "[All]");
            otherBags << (isLive ? QStringList() : QStringList{line.mid(1).chopped(1)});
        }
        if (!isLive || line.isEmpty() || line.startsWith('#') || sameName(line, "[All]"))
            continue;
        const QRegularExpressionMatch match = form.match(line);
        if (!match.hasMatch() || match.captured(3).startsWith('{') || match.captured(3).startsWith('='))
            return badInput(QString("%1:%2: ").arg(path).arg(number) +
                            Text::tr("A line must be a name, a tab and a value."));
        for (const QRegularExpressionMatch& selector : selection.globalMatch(match.captured(2)))
            settings.take(selector.captured(1), selector.captured(2));
        settings.take(match.captured(1), match.captured(3));
    }
    if (otherBags.empty())
        return settings.isEmpty() ? badInput(Text::tr("%1 holds no settings. It may be cut off.").arg(path))
                                  : Result<>();
    const QString names = shortened(otherBags, 12).join(", ");
    if (settings.isEmpty())
        return badInput(Text::tr("%1 holds no live settings, but only these sets: %2.").arg(path, names));
    settings.note(Text::tr("CamTune takes only the file's live settings, and not these sets: %1.").arg(names));
    return {};
}

Result<QString> formatPersistenceFile(const Description& description, const Preset& preset) {
    if (!description.persistence)
        return badInput(Text::tr("A .pfs file is only for a GenICam camera. Choose a name that ends in .toml."));
    if (preset.defects)
        return badInput(Text::tr("A .pfs file has no place for defect pixels. Choose a name that ends in .toml."));
    PersistenceWriter writer(*description.persistence);
    for (const Assignment& assignment : preset.features) {
        const Feature& feature = *assignment.feature;
        const QStringList selected = feature.name.section('[', 1).section(']', 0, 0).split(',');
        Selection selection;
        for (qsizetype i = 0; i < std::min(selected.size(), feature.selectors.size()); ++i)
            if (!selected[i].isEmpty())
                selection.emplace_back(feature.selectors[i], selected[i]);
        writer.add(feature.name.section('[', 0, 0), selection, valueText(assignment, lookUp(preset.ranges, &feature)));
    }
    std::map<QString, GammaTable> tables = preset.channels;
    if (preset.table)
        tables.emplace(QString(), *preset.table);
    for (const auto& [channel, table] : tables)
        writer.addTable(channel, table, description.tableIndex);
    return writer.finish();
}

} // namespace camtune
