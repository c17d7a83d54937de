#include "conventions.h"

#include "document.h"
#include "files.h"
#include "text.h"
#include "values.h"

#include <QFileInfo>
#include <algorithm>
#include <array>

namespace camtune {
namespace {

const QString bayerOrderName = "BayerOrder";

QString conventionsPath(const Description& description) {
    return userDataFolder("assumptions") + '/' + description.id + ".toml";
}

bool hasBayerSensor(const Description& description) {
    return description.colour != SensorColour::Mono && description.colour != SensorColour::Rgb;
}

std::vector<ConventionSwitch> allSwitches(const Description& description) {
    std::vector<ConventionSwitch> all = conventionSwitches(description);
    if (!description.lookalikes.empty())
        all.push_back({"RegistersTellModel", {}, &Conventions::registersTellModel});
    return all;
}

} // namespace

std::vector<ConventionSwitch> conventionSwitches(const Description& description) {
    const bool flips = description.find("ReverseX") || description.find("ReverseY");
    std::vector<ConventionSwitch> all;
    if (flips && hasBayerSensor(description))
        all.push_back({"FlipsShiftBayer", Text::tr("A flip changes the Bayer order"), &Conventions::flipsShiftBayer});
    if (flips)
        all.push_back(
            {"RegionAfterFlip", Text::tr("The region is cut from the flipped picture"), &Conventions::regionAfterFlip});
    if (description.defectTable)
        all.insert(
            all.end(),
            {{"DefectsFromOne", Text::tr("The defect table counts from 1"), &Conventions::defectsFromOne},
             {"DefectsMirroredX", Text::tr("The defect table counts from the right"), &Conventions::defectsMirroredX},
             {"DefectsMirroredY", Text::tr("The defect table counts from the bottom"), &Conventions::defectsMirroredY},
             {"DefectsFollowFlips", Text::tr("The defect table counts on the flipped picture"),
              &Conventions::defectsFollowFlips}});
    return all;
}

Conventions assumedConventions(const Description& description) {
    constexpr std::array colours{Colours::Mono,    Colours::BayerRG, Colours::BayerGR,
                                 Colours::BayerGB, Colours::BayerBG, Colours::Rgb};
    return {.bayerOrder = colours.at(static_cast<std::size_t>(description.colour)),
            .flipsShiftBayer = !description.flipsKeepColours};
}

std::vector<std::pair<QString, QString>> listConventions(const Description& description,
                                                         const Conventions& conventions) {
    std::vector<std::pair<QString, QString>> list;
    if (hasBayerSensor(description))
        list.emplace_back(bayerOrderName, bayerLetters(conventions.bayerOrder));
    for (const ConventionSwitch& one : allSwitches(description))
        list.emplace_back(one.name, conventions.*one.member ? "true" : "false");
    return list;
}

QStringList differingConventions(const Description& description, const Conventions& conventions,
                                 const Conventions& other) {
    const auto others = listConventions(description, other);
    QStringList texts;
    for (const auto& entry : listConventions(description, conventions))
        if (std::ranges::find(others, entry) == others.end())
            texts << entry.first + " = " + entry.second;
    return texts;
}

Result<> setConvention(const Description& description, Conventions& conventions, const QString& name,
                       const QString& value) {
    if (sameName(name, bayerOrderName) && hasBayerSensor(description))
        return parseBayerOrder(value).map([&](Colours order) { conventions.bayerOrder = order; });
    for (const ConventionSwitch& one : allSwitches(description)) {
        if (!sameName(name, one.name))
            continue;
        Feature asFeature;
        asFeature.name = one.name;
        asFeature.type = FeatureType::Boolean;
        return parseValue(asFeature, value).map([&](double on) { conventions.*one.member = on != 0; });
    }
    QStringList names;
    for (const auto& entry : listConventions(description, conventions))
        names << entry.first;
    return badInput(Text::tr("The %1 has no assumption \"%2\". It has: %3.")
                        .arg(description.name, name, names.empty() ? Text::tr("none") : names.join(", ")));
}

Result<Conventions> loadConventions(const Description& description) {
    Conventions conventions = assumedConventions(description);
    if (!QFileInfo::exists(conventionsPath(description)))
        return conventions;
    LET_OR_RETURN(root, readDocument(conventionsPath(description)));
    return catchMistakes([&] {
        root.requireFormat(conventionsFormat);
        for (const Node& node : root.entriesOf("assumptions"))
            node.check(setConvention(description, conventions, node.key(), node.asTyped()));
        return conventions;
    });
}

Result<> saveConventions(const Description& description, const Conventions& conventions) {
    QString text = QString("format = %1\n\n[assumptions]\n").arg(conventionsFormat);
    for (const auto& [name, value] : listConventions(description, conventions))
        text += name + " = " + (name == bayerOrderName ? quoted(value) : value) + '\n';
    RETURN_ON_ERROR(makeFolder(userDataFolder("assumptions")));
    return writeFile(conventionsPath(description), text.toUtf8());
}

} // namespace camtune
