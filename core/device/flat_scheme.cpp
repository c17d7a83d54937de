#include "core/device/flat_scheme.h"

#include "core/base/document.h"
#include "core/base/text.h"

namespace camtune {
namespace {

FlatTableShape::Codes readCodeRange(const Node* node) {
    constexpr int largest = 1 << 24;
    if (!node)
        return {};
    if (node->items().size() != 2)
        node->reject(Text::tr("A range is a list of the lowest and the highest code."));
    const auto least = static_cast<int>(node->items()[0].integer(-largest, largest - 1));
    return {least, static_cast<int>(node->items()[1].integer(least + 1, largest))};
}

FlatTableShape readFlatShape(const Node& node) {
    FlatTableShape shape;
    shape.offsets = readCodeRange(node.find("offset_range"));
    shape.gains = readCodeRange(node.find("gain_range"));
    if (const Node* step = node.find("offset_step")) {
        shape.offsetStep = step->number();
        if (shape.offsetStep == 0)
            step->reject(Text::tr("%1 must not be 0.").arg(step->key()));
    }
    if (const Node* unity = node.find("unity"))
        shape.unity = unity->integer(1, 1 << 24);
    if (const Node* bias = node.find("gain_bias"))
        shape.gainBias = static_cast<int>(bias->integer(0, 1 << 24));
    return shape;
}

FlatScheme::Run readFlatRun(const Node& node, bool hasTable) {
    FlatScheme::Run run{readNamedValues(node, "on"),
                        readNamedValues(node, "meanwhile"),
                        hasTable ? node.textOr("run") : node.at("run").text(),
                        node.textOr("status"),
                        node.textsOf("busy"),
                        node.textsOf("done")};
    if (!run.status.isEmpty() && (run.done.empty() || run.command.isEmpty()))
        node.reject(Text::tr("The key \"%1\" is missing.").arg(run.done.empty() ? "done" : "run"));
    return run;
}

} // namespace

FlatScheme::Values readNamedValues(const Node& owner, const QString& key) {
    FlatScheme::Values values;
    for (const Node& entry : owner.entriesOf(key))
        values.emplace_back(entry.key(), entry.asTyped());
    return values;
}

FlatScheme readFlatScheme(const Node& node) {
    FlatScheme scheme;
    scheme.assumed = node.textOr("assumed").simplified();
    if (const Node* table = node.find("table")) {
        scheme.table = readFlatShape(*table);
        scheme.digitalGains = table->textsOf("digital_gains");
    }
    for (std::size_t step = 0; const char* key : {"dark", "white"}) {
        for (const Node& run : node.itemsOf(key))
            scheme.runs.at(step).push_back(readFlatRun(run, scheme.table.has_value()));
        ++step;
    }
    if (scheme.runs.front().empty() && scheme.runs.back().empty())
        node.reject(Text::tr("The key \"%1\" is missing.").arg("white"));
    scheme.isPermanent = !scheme.table && node.flag("permanent");
    if (const Node* level = node.find("white_level")) {
        const FlatTableShape::Codes range = readCodeRange(level);
        scheme.whiteLevel = {static_cast<double>(range.least), static_cast<double>(range.most)};
    }
    if (const Node* timeout = node.find("timeout"))
        scheme.patience = std::chrono::milliseconds(timeout->integer(1, 600'000));
    scheme.save = node.textOr("save");
    scheme.reload = node.textOr("reload");
    scheme.storedWith = node.textsOf("stored_with");
    return scheme;
}

FlatScheme::Values FlatScheme::switchesOf(FlatStep step) const {
    Values values;
    for (const Run& run : runsOf(step))
        values.insert(values.end(), run.on.begin(), run.on.end());
    return values;
}

QStringList FlatScheme::features() const {
    QStringList names = digitalGains + storedWith + QStringList{save, reload};
    for (const std::vector<Run>& ofStep : runs) {
        for (const Run& run : ofStep) {
            names << run.command << run.status;
            for (const Values* values : {&run.on, &run.meanwhile})
                for (const auto& entry : *values)
                    names << entry.first;
        }
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

} // namespace camtune
