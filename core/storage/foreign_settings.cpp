#include "core/storage/foreign_settings.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <cmath>

namespace camtune {
namespace {

/// Of more, only the number is given.
constexpr qsizetype mostNamed = 500;

/// The worth of the last digit of a number that a file has rounded. Zeros at its end may have been left out, so it is
/// taken to have five digits, unless the description gives it a fixed number of decimals.
double lastDigitOf(const Feature& feature, const QString& text, double value) {
    static const QRegularExpression form(R"((?:[.,](\d*))?(?:[eE]([+-]?\d+))?\s*$)");
    const QRegularExpressionMatch match = form.match(text);
    const double written = std::pow(10.0, match.captured(2).toDouble() - static_cast<double>(match.capturedLength(1)));
    const double leading = value == 0 ? 0 : std::pow(10.0, std::floor(std::log10(std::abs(value))));
    const double fewest = feature.notation == Notation::Fixed
                              ? std::max(std::pow(10.0, -feature.precision), 1e-4 * leading)
                              : leading * std::max(1e-4, std::pow(10.0, 1 - feature.precision));
    // A value that is a whole digit off is another one.
    return std::min(written, fewest) * (1 - 1e-6);
}

/// LUTValueAll has a word for each index, and may end in filling. The file tells neither the size of a word nor the
/// order of its bytes, but only one of each gives values that fit.
std::optional<GammaTable> tableInRegister(const Description& description, const QString& value) {
    const QByteArray bytes = QByteArray::fromHex(value.mid(2).toLatin1());
    const TableShape& shape = *description.tableShape;
    const auto [first, step] = description.tableIndex;
    const qint64 last = first + (static_cast<qint64>(shape.size) - 1) * step;
    for (const qint64 width : {4, 2}) {
        const QByteArray spare = bytes.mid(width * (last + step));
        if (bytes.size() < width * (last + 1) || std::max(spare.count('\0'), spare.count('\xFF')) != spare.size())
            continue;
        for (const bool bigEndian : {true, false}) {
            GammaTable table{shape, {}};
            for (qint64 index = first; index <= last; index += step) {
                QByteArray word = bytes.mid(width * index, width);
                if (!bigEndian)
                    std::ranges::reverse(word);
                table.steps.push_back(static_cast<int>(word.toHex().toUInt(nullptr, 16)));
            }
            // A longer table of another model may look like a table of shorter words.
            if (std::ranges::all_of(table.steps, [&](int output) { return output >= 0 && output <= shape.top; }) &&
                (width == 4 || std::ranges::count(table.steps, 0) < std::ssize(table.steps) / 2))
                return table;
        }
    }
    return std::nullopt;
}

} // namespace

ForeignSettings::ForeignSettings(const Description& description) : description_(description) {
    preset_.mayNotFit = true;
    selectorNames_ = {"LUTSelector", "LUTIndex"};
    for (const Features* features : {&description.listed, &description.hidden}) {
        for (const Feature* feature : *features) {
            names_ << feature->name.toCaseFolded();
            selectorNames_ += QSet<QString>(feature->selectors.begin(), feature->selectors.end());
        }
    }
}

void ForeignSettings::addUnfit(const QString& sentence) {
    if (unfit_.size() < mostNamed && !unfit_.contains(sentence))
        preset_.unfit << sentence;
    unfit_ << sentence;
}

void ForeignSettings::take(const QString& name, const QString& value) {
    ++taken_;
    if (selectorNames_.contains(name)) {
        selected_[name] = value;
        return;
    }
    // To look for a similar name takes long.
    if (unfit_.size() >= mostNamed && !names_.contains(name.toCaseFolded()))
        return addUnfit(name);
    const bool isTable = name == "LUTValue" || name == "LUTValueAll";
    if (const Result<> taken = isTable ? readSteps(name, value) : readValue(name, value); !taken) {
        addUnfit(taken.error().message);
        hasUnfitTable_ |= isTable;
    }
}

Result<> ForeignSettings::readValue(const QString& name, const QString& value) {
    LET_OR_RETURN(bare, description_.require(name));
    if (!bare->portable) {
        notCopied_ << bare->name;
        return {};
    }
    QStringList selected;
    for (const QString& selector : bare->selectors)
        selected << selected_[selector];
    const bool isSelected = !selected.join(QString()).isEmpty();
    LET_OR_RETURN(assignment,
                  parseAssignment(description_, isSelected ? name + '[' + selected.join(',') + ']' : name, value));
    RETURN_ON_ERROR(description_.precheck({&assignment, 1}));
    if (bare->type == FeatureType::Quantity)
        assignment.slack = lastDigitOf(*bare, value, assignment.value);

    const auto [place, isNew] = places_.try_emplace(assignment.feature, preset_.features.size());
    if (isNew)
        preset_.features.push_back(assignment);
    if (formatValue(preset_.features[place->second]) == formatValue(assignment))
        return {};
    // Values under a selector that this camera lacks land on the one that it has.
    ambiguous_.insert(assignment.feature);
    return badInput(
        Text::tr("The file has several values for %1, and this camera only one.").arg(assignment.feature->name));
}

Result<> ForeignSettings::readSteps(const QString& name, const QString& value) {
    // Without an index it is whichever step was selected when the file was saved.
    if (name == "LUTValue" && selected_["LUTIndex"].isEmpty())
        return {};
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

void ForeignSettings::finishTables() {
    // A single step is only the one that was selected.
    std::erase_if(steps_, [](const auto& entry) { return entry.second.size() == 1; });
    const auto differ = [](const auto& left, const auto& right) { return left.second != right.second; };
    if (description_.tableChannels.empty() && std::ranges::adjacent_find(steps_, differ) != steps_.end()) {
        addUnfit(Text::tr("The file has several values for %1, and this camera only one.").arg("LUTValue"));
        hasUnfitTable_ = true;
    }
    for (const auto& [channel, steps] : steps_) {
        GammaTable table{*description_.tableShape, {}};
        for (const auto& entry : steps)
            table.steps.push_back(entry.second);
        if (steps.size() != table.shape.size) {
            addUnfit(Text::tr("The table needs %1 steps, not %2.").arg(table.shape.size).arg(steps.size()));
            hasUnfitTable_ = true;
        } else if (!channel.isEmpty() && !description_.tableChannels.empty()) {
            preset_.channels.emplace(channel, table);
        } else if (!hasUnfitTable_) {
            preset_.table = table;
        }
    }
}

Preset ForeignSettings::finish() {
    finishTables();
    const Feature* enable = description_.find(Known::lutEnable);
    std::erase_if(preset_.features, [&](const Assignment& own) {
        // It would switch on the camera's old table in place of the file's.
        const bool misleads =
            hasUnfitTable_ && enable && own.value != 0 && own.feature->name.section('[', 0, 0) == enable->name;
        if (misleads)
            addUnfit(Text::tr("%1 stays as it is, since the table does not fit.").arg(own.feature->name));
        return misleads || ambiguous_.contains(own.feature);
    });
    if (unfit_.size() > mostNamed)
        preset_.unfit << Text::tr("Further names or values that do not fit: %1.").arg(unfit_.size() - mostNamed);
    notCopied_.removeDuplicates();
    if (!notCopied_.empty())
        note(
            Text::tr("These belong to the unit or its link, and are left as they are: %1.").arg(notCopied_.join(", ")));
    return preset_;
}

} // namespace camtune
