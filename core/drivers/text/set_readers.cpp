#include "core/drivers/text/set_readers.h"

#include "core/base/text.h"

namespace camtune {
namespace {

constexpr int highestSet = 9999;

/// A camera that has only one set gives it no number.
std::set<Hole> holesFor(const Node& node) {
    return node.find("sets") ? std::set{Hole::Set} : std::set<Hole>();
}

/// A value that is too long for its frame would be sent as another.
void requireRoomForValues(const Node& node, const Steps& steps, std::span<const int> numbers) {
    for (const Step& step : steps) {
        for (const int number : step.value ? numbers : std::span<const int>()) {
            const QString text = step.value->fill({{Hole::Set, QString::number(number)}});
            bool isNumber = false;
            const Raw code = text.toLongLong(&isNumber);
            if (isNumber ? !step.write.numbers.canHold(code)
                         : step.write.valueWidth > 0 && text.size() > step.write.valueWidth)
                node.reject(Text::tr("The code %1 cannot be written in this form, or has no word.").arg(text));
        }
    }
}

TextSets readSetsAndSteps(DialogueReader& dialogues, const Node& node) {
    TextSets sets;
    for (const Node& number : node.itemsOf("sets"))
        sets.numbers.push_back(static_cast<int>(number.integer(0, highestSet)));
    if (node.find("sets") && sets.numbers.empty())
        node.at("sets").reject(Text::tr("The list must not be empty."));
    node.at("save");
    for (const auto& [key, steps] : {std::pair{"save", &sets.save}, {"load", &sets.load}}) {
        *steps = dialogues.findSteps(node, key, holesFor(node));
        if (std::ranges::any_of(*steps, &Step::namesSet))
            node.at("sets");
        if (const Node* settle = node.find("settle"); settle && !steps->empty())
            steps->back().write.settle = readMilliseconds(*settle);
    }
    if (sets.numbers.empty())
        sets.numbers = {1};
    requireRoomForValues(node, sets.save, sets.numbers);
    requireRoomForValues(node, sets.load, sets.numbers);
    sets.current = dialogues.findRead(node, "current");
    return sets;
}

} // namespace

void readUserSets(TextDescription& description, DialogueReader& dialogues, const Node& node) {
    description.powerOnMemory = PowerOnMemory::Unreadable;
    description.storesOnlyWhileStopped = node.flag("stop_frames");
    if (node.find("save_each")) {
        description.sets = {.numbers = {1}, .factory = {}, .save = {}, .load = {}, .isStartFixed = true};
        return;
    }
    TextSets& sets = description.sets.emplace(readSetsAndSteps(dialogues, node));
    if (const Node* factory = node.find("factory")) {
        node.at("sets");
        node.at("load");
        sets.factory = static_cast<int>(factory->integer(0, highestSet));
        if (std::ranges::count(sets.numbers, *sets.factory) > 0)
            factory->reject(Text::tr("The factory's set must not be one of those that CamTune saves to."));
    }
    sets.choose = dialogues.findSteps(node, "choose", holesFor(node));
    requireRoomForValues(node, sets.choose, sets.numbers);
    if (const Node* start = node.find("starts_with")) {
        const auto number = static_cast<int>(start->integer(0, highestSet));
        if (!sets.choose.empty() || sets.current || std::ranges::count(sets.numbers, number) == 0)
            start->reject(Text::tr("This must be one of the sets, and goes without choose and current."));
        // No other set would be of use after a power cycle.
        sets.numbers = {number};
    }
    // Without a load, nothing but a choice can make a set the power-on one.
    if (sets.load.empty() && sets.choose.empty() && sets.numbers.size() > 1)
        node.at("load");
    sets.isStartFixed = sets.choose.empty() && (!node.find("sets") || node.find("starts_with") || sets.load.empty());
    if (sets.load.empty())
        sets.numbers.resize(1);
    else
        std::ranges::transform(sets.numbers, std::back_inserter(description.userSets), nameOfSet);
}

TextSets readFlatBanks(DialogueReader& dialogues, const Node& node) {
    node.at("load");
    return readSetsAndSteps(dialogues, node);
}

} // namespace camtune
