#include "core/base/text.h"
#include "core/operations/commands.h"
#include "core/operations/operations.h"

namespace camtune::operations {
namespace {

enum class Unread { IsAnError, IsLeftOut };

Result<Report> reportValues(OperationContext& context, const Features& features, Unread unread,
                            const Identity& facts = {}) {
    LET_OR_RETURN(camera, context.camera());
    RETURN_ON_ERROR(camera->readFeatures(features));

    QJsonObject json;
    QStringList lines;
    for (const Feature* feature : features) {
        const FeatureState& state = camera->settings()[*feature];
        if (feature->type == FeatureType::Command || !state.value) {
            if (unread == Unread::IsLeftOut)
                continue;
            if (feature->type == FeatureType::Command)
                return badInput(Text::tr("%1 is a command, and has no value. Use \"run %1\".").arg(feature->name));
            return fail(state.whyUnavailable ? ErrorKind::BadInput : ErrorKind::Refused,
                        feature->name + ": " + state.whyUnavailable.value_or(state.failure));
        }
        json[feature->name] = toJson(*feature, state);
        lines << feature->name + " = " +
                     (feature->type == FeatureType::Text || !state.text.isEmpty()
                          ? formatValue(*feature, state)
                          : formatWithUnit(*feature, *state.value));
    }
    for (const auto& [name, value] : facts) {
        json[name] = value;
        lines << name + " = " + value;
    }
    lines.removeDuplicates();
    return Report{json, lines};
}

Result<Report> getValues(OperationContext& context, const QStringList& names) {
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
    return reportValues(context, features, names.empty() ? Unread::IsLeftOut : Unread::IsAnError, facts);
}

Result<Report> setValues(OperationContext& context, const QStringList& texts, Adjust adjust) {
    LET_OR_RETURN(description, context.description());
    Assignments assignments;
    for (const QString& text : texts) {
        LET_OR_RETURN(assignment, parseAssignment(*description, text));
        assignments.push_back(assignment);
    }
    RETURN_ON_ERROR(description->precheck(assignments));
    LET_OR_RETURN(camera, context.camera());
    LET_OR_RETURN(change, camera->set(assignments, adjust));
    return reportChange(context, assignments, change);
}

Result<Report> runCommand(OperationContext& context, const QString& name, bool force) {
    LET_OR_RETURN(description, context.description());
    LET_OR_RETURN(command, description->require(name));
    if (!command->danger.isEmpty() && !force)
        return badInput(command->name + ": " + command->danger + ' ' + Text::tr("Use --force to run it all the same."));
    LET_OR_RETURN(camera, context.cameraToChange());
    RETURN_ON_ERROR(camera->execute(*command));
    return Report{QJsonObject{{"command", command->name}},
                  {Text::tr("The camera has accepted %1.").arg(command->name)}};
}

Result<Report> changeBaud(OperationContext& context, const QString& text) {
    LET_OR_RETURN(baud, parseWholeNumber(text, "N", 300, 4'000'000));
    LET_OR_RETURN(camera, context.cameraToChange());
    if (!camera->serialLine())
        return badInput(Text::tr("CamTune cannot change the baud rate of the %1.").arg(camera->description().name));
    RETURN_ON_ERROR(context.lowerBaud());
    RETURN_ON_ERROR(camera->serialLine()->changeBaud(Baud{baud}));
    return Report{QJsonObject{{"baud", baud}},
                  {Text::tr("The camera runs at %1 baud until it is switched off.").arg(baud)}};
}

Result<Report> withSimulator(OperationContext& context, const QString& done,
                             const std::function<void(PoweredSimulator&)>& act) {
    LET_OR_RETURN(rig, context.rig());
    if (!rig->simulator())
        return badInput(Text::tr("This is only for the port \"sim\"."));
    RETURN_ON_ERROR(requireWritable(rig->options().access));
    return Report{.sequel = Sequel{[done](OperationContext&) { return Report{.lines = {done}}; },
                                   {},
                                   [act, own = rig->simulator()] { act(*own); }}};
}

} // namespace

Result<Report> reportChange(OperationContext& context, std::span<const Assignment> asked, const Change& change) {
    if (!change.adjustments.empty())
        context.tell(Text::tr("Also set %1. %2").arg(toText(change.adjustments), change.reasons.join(' ')));
    context.warn(change.warnings);
    for (const QString& skipped : change.skipped)
        context.tell(Text::tr("Not applied: %1").arg(skipped));
    Features features;
    for (const auto assignments : {asked, std::span(change.adjustments)})
        for (const Assignment& assignment : assignments)
            features.push_back(assignment.feature);
    LET_OR_RETURN(report, reportValues(context, features, Unread::IsLeftOut));
    report.verdict = foundIf(!change.skipped.empty());
    if (!change.skipped.empty())
        report.summary = Text::tr("Not applied (%1): %2")
                             .arg(QString::number(change.skipped.size()), shortened(change.skipped, 6).join(' '));
    return report;
}

void addSettingCommands(Command app, Commands& commands) {
    auto& words = commands.argument<QStringList>();
    auto& adjust = commands.argument<bool>();
    auto& baud = commands.argument<QString>();

    const Command get = commands.add(app, "get", Text::tr("Read features; all of them with no name"),
                                     [&](OperationContext& context) { return getValues(context, words); });
    get.addOption("NAME", words, Text::tr("The features to read"));

    const Command set =
        commands.add(app, "set", Text::tr("Validate, write and verify features"), [&](OperationContext& context) {
            return setValues(context, words, adjust ? Adjust::Yes : Adjust::No);
        });
    set.addOption("VALUES", words, Text::tr("NAME=VALUE, as in ExposureTime=5ms Gain=6")).required();
    set.addFlag("--adjust", adjust, Text::tr("Make the further changes that these need"));

    auto& command = commands.argument<QString>();
    auto& force = commands.argument<bool>();
    const Command run = commands.add(app, "run", Text::tr("Run a command feature"),
                                     [&](OperationContext& context) { return runCommand(context, command, force); });
    run.addOption("NAME", command, Text::tr("The command")).required();
    run.addFlag("--force", force, Text::tr("Run it even if it is dangerous"));

    const Command rate = commands.add(app, "baud", Text::tr("Change the baud rate until power-off"),
                                      [&](OperationContext& context) { return changeBaud(context, baud); });
    rate.addOption("N", baud, Text::tr("The new rate")).required();

    const Command simulator = commands.add(app, "simulator", Text::tr("Act on the camera behind the port sim"));
    commands.add(simulator, "power-cycle", Text::tr("Switch it off and on"), [](OperationContext& context) {
        return withSimulator(context, Text::tr("The simulated camera has been switched off and on."),
                             [](PoweredSimulator& powered) { powered.simulator()->switchOn(); });
    });
    auto& blur = commands.argument<QString>();
    commands
        .add(simulator, "defocus", Text::tr("Turn its lens out of focus"),
             [&](OperationContext& context) -> Result<Report> {
                 const std::optional<double> pixels = parseNumber(blur);
                 if (!(pixels >= 0 && pixels <= sim::mostDefocus))
                     return badInput(
                         Text::tr("%1 must be a number from %2 to %3.").arg("PIXELS", "0").arg(sim::mostDefocus));
                 return withSimulator(context,
                                      Text::tr("The simulated lens blurs by %1 pixels.").arg(shownNumber(*pixels)),
                                      [pixels](PoweredSimulator& powered) {
                                          powered.simulator()->withDevice(
                                              [&](sim::Device& device) { device.options.defocus = *pixels; });
                                      });
             })
        .addOption("PIXELS", blur, Text::tr("The deviation of the blur. 0 is in focus"))
        .required();
    commands.add(simulator, "renew", Text::tr("Replace it with a new unit"), [](OperationContext& context) {
        return withSimulator(context, Text::tr("The simulated camera is a new unit."), &PoweredSimulator::renew);
    });
}

} // namespace camtune::operations
