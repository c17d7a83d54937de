#include "core/drivers/genicam/genicam_sets.h"

#include "core/drivers/genicam/value_writer.h"

namespace camtune {
namespace {

Result<> namingCommand(const Result<>& result, const QString& command, const QString& set) {
    if (result || !concernsOneFeature(result.error()))
        return result;
    return fail(ErrorKind::Refused,
                Text::tr("%1 cannot be run: %2.").arg(command + '[' + set + ']', result.error().message));
}

} // namespace

GenicamSets::GenicamSets(Driver& driver, const GenicamDescription& description, CameraNodes& nodes,
                         FeatureCache& features, Transport& transport)
    : SetMemory({.sets = description.userSets,
                 .factory = description.factorySet,
                 .choiceKey = powerOnSetKey,
                 .choice = description.powerOnSetFeature.isEmpty() ? Choice::Fixed : Choice::ByCommand,
                 .numberIsSafe = true}),
      driver_(driver), description_(description), nodes_(nodes), features_(features), transport_(transport) {}

Result<std::optional<QString>> GenicamSets::powerOnSet() {
    const GenicamFeature* feature = description_.node(description_.powerOnSetFeature);
    nodes_.forgetReads();
    return feature ? features_.readValue(*feature) : std::nullopt;
}

Result<> GenicamSets::save(const QString& set) {
    return namingCommand(nodes_.executeOnce({{"UserSetSelector", set}}, "UserSetSave", driver_.observer()),
                         "UserSetSave", set);
}

Result<> GenicamSets::load(const QString& set) {
    driver_.invalidate();
    const Result<> loaded =
        nodes_.select({{"UserSetSelector", set}}).and_then([this] { return nodes_.execute("UserSetLoad"); });
    return namingCommand(loaded, "UserSetLoad", set).and_then([this] { return nodes_.release(); });
}

Result<> GenicamSets::choose(const QString& set) {
    ValueWriter writer(nodes_, features_, {{description_.node(description_.powerOnSetFeature), set}});
    RETURN_ON_ERROR(writer.write([](const GenicamFeature&, const std::optional<QString>&) { return Result<>(); }));
    RETURN_ON_ERROR(features_.refreshAfter({writer.goals().front().feature}));
    if (writer.goals().front().outcome != Goal::Outcome::Held)
        return fail(ErrorKind::Mismatch, Text::tr("The camera does not take %1 as its power-on set.").arg(set));
    return {};
}

Result<RawValues> GenicamSets::readSurroundings() {
    RawKeys keys;
    for (const Features* features : {&description_.listed, &description_.hidden})
        for (const Feature* feature : *features)
            if (static_cast<const GenicamFeature*>(feature)->surroundsSets)
                keys.insert(feature->name);
    return nodes_.release().and_then([&] { return features_.readValues(keys); });
}

} // namespace camtune
