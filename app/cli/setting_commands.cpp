#include "app/cli/context.h"
#include "core/base/text.h"

namespace camtune::cli {
namespace {

Result<> printValues(Context& context, const Features& features, const Identity& facts = {}) {
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(camera->readFeatures(features));

    QJsonObject json;
    QStringList lines;
    for (const Feature* feature : features) {
        const double value = *camera->settings()[*feature].value;
        json[feature->name] = toJson(*feature, value);
        lines << feature->name + " = " + formatWithUnit(*feature, value);
    }
    for (const auto& [name, value] : facts) {
        json[name] = value;
        lines << name + " = " + value;
    }
    lines.removeDuplicates();
    context.print(json, lines);
    return {};
}

Result<> getValues(Context& context, const QStringList& names) {
    LET_OR_RETURN(description, context.description());

    Features features;
    bool wantsFacts = names.empty();
    for (const QString& name : names) {
        if (description->identityNames.contains(name, Qt::CaseInsensitive)) {
            wantsFacts = true;
        } else {
            LET_OR_RETURN(feature, description->require(name));
            features.push_back(feature);
        }
    }
    if (names.empty())
        features = description->listed;

    LET_OR_RETURN(camera, context.camera());
    LET_OR_RETURN(facts, wantsFacts ? camera->identify() : Identity());
    std::erase_if(facts,
                  [&](const auto& fact) { return !names.empty() && !names.contains(fact.first, Qt::CaseInsensitive); });
    return printValues(context, features, facts);
}

Result<> setValues(Context& context, const QStringList& texts, Adjust adjust) {
    LET_OR_RETURN(description, context.description());
    Assignments assignments;
    for (const QString& text : texts) {
        LET_OR_RETURN(assignment, parseAssignment(*description, text));
        assignments.push_back(assignment);
    }
    RETURN_ON_ERROR(description->precheck(assignments));
    LET_OR_RETURN(camera, context.camera());
    LET_OR_RETURN(change, camera->set(assignments, adjust));
    return printChange(context, assignments, change);
}

Result<> changeBaud(Context& context, const QString& text) {
    LET_OR_RETURN(baud, parseWholeNumber(text, "N", 300, 4'000'000));
    LET_OR_RETURN(camera, context.cameraToChange());
    if (!camera->serialLine())
        return badInput(Text::tr("CamTune cannot change the baud rate of the %1.").arg(camera->description().name));
    RETURN_ON_ERROR(camera->serialLine()->changeBaud(Baud{baud}));
    context.print(QJsonObject{{"baud", baud}},
                  {Text::tr("The camera runs at %1 baud until it is switched off.").arg(baud)});
    return {};
}

Result<> withSimulator(Context& context, const QString& done, const std::function<void(PoweredSimulator&)>& act) {
    LET_OR_RETURN(rig, context.rig());
    if (!rig->simulator())
        return badInput(Text::tr("This is only for the port \"sim\"."));
    RETURN_ON_ERROR(requireWritable(rig->options().access));
    act(*rig->simulator());
    context.print(QJsonObject(), {done});
    return {};
}

} // namespace

Result<> printChange(Context& context, std::span<const Assignment> asked, const Change& change) {
    if (!change.adjustments.empty())
        printMessage(Text::tr("Also set %1. %2").arg(toText(change.adjustments), change.reasons.join(' ')));
    for (const QString& warning : change.warnings)
        printMessage(Text::tr("Warning: %1").arg(warning));
    Features features;
    for (const auto assignments : {asked, std::span(change.adjustments)})
        for (const Assignment& assignment : assignments)
            features.push_back(assignment.feature);
    return printValues(context, features);
}

void addSettingCommands(CLI::App& app, Commands& commands) {
    auto& words = commands.argument<QStringList>();
    auto& adjust = commands.argument<bool>();
    auto& baud = commands.argument<QString>();

    CLI::App& get = commands.add(app, "get", Text::tr("Read features; all of them with no name"),
                                 [&](Context& context) { return getValues(context, words); });
    addOption(get, "NAME", words, Text::tr("The features to read"));

    CLI::App& set = commands.add(app, "set", Text::tr("Validate, write and verify features"), [&](Context& context) {
        return setValues(context, words, adjust ? Adjust::Yes : Adjust::No);
    });
    addOption(set, "VALUES", words, Text::tr("NAME=VALUE, as in ExposureTime=5ms Gain=6"))->required();
    addFlag(set, "--adjust", adjust, Text::tr("Make the further changes that these need"));

    CLI::App& rate = commands.add(app, "baud", Text::tr("Change the baud rate until power-off"),
                                  [&](Context& context) { return changeBaud(context, baud); });
    addOption(rate, "N", baud, Text::tr("The new rate"))->required();

    CLI::App& simulator = commands.add(app, "simulator", Text::tr("Act on the camera behind the port sim"));
    commands.add(simulator, "power-cycle", Text::tr("Switch it off and on"), [](Context& context) {
        return withSimulator(context, Text::tr("The simulated camera has been switched off and on."),
                             [](PoweredSimulator& powered) { powered.simulator()->switchOn(); });
    });
    commands.add(simulator, "renew", Text::tr("Replace it with a new unit"), [](Context& context) {
        return withSimulator(context, Text::tr("The simulated camera is a new unit."), &PoweredSimulator::renew);
    });
}

} // namespace camtune::cli
