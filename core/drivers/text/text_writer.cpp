#include "core/drivers/text/text_writer.h"

#include "core/drivers/described/codes.h"
#include "core/drivers/described/write_planner.h"

namespace camtune {
namespace {

/// The features whose values differ between two states of the same registers.
std::vector<const RegisterFeature*> featuresChanged(const TextDescription& description, const Registers& from,
                                                    const Registers& to) {
    std::vector<const RegisterFeature*> changed;
    for (const auto& entry : differing(to, from))
        for (const RegisterFeature* feature : description.featuresAt(entry.first))
            if (feature->field.read(from) != feature->field.read(to))
                changed.push_back(feature);
    return changed;
}

Addresses affectedBy(const TextDescription& description, std::span<const RegisterFeature* const> features) {
    Addresses affected;
    for (const RegisterFeature* feature : features)
        affected.merge(Addresses(description.details.at(feature).affects));
    return affected;
}

/// An automatic control goes off before its value is written, and on afterwards.
int rankOf(const TextDescription& description, const Registers& step, const Registers& current) {
    int rank = 0;
    for (const auto& entry : current)
        rank += static_cast<int>(description.isAutomatic(entry.first, overlaid(current, step))) -
                static_cast<int>(description.isAutomatic(entry.first, current));
    return rank;
}

} // namespace

Result<> TextWriter::requireWithinLimits(const TextCommand& command, const Registers& words) {
    for (const RegisterFeature* feature :
         featuresChanged(description_, restricted(values_.known(), command.addresses()), words)) {
        const TextDetail& detail = description_.details.at(feature);
        const Raw raw = feature->field.read(words);
        for (const std::optional<Address>& limit : {detail.least, detail.most}) {
            LET_OR_RETURN(said, limit ? values_.read({*limit}) : Registers());
            const Raw bound = said.empty() ? raw : numberIn(said.at(*limit));
            if (limit == detail.least ? raw >= bound : raw <= bound)
                continue;
            const double value = feature->valueAt(bound, values_.known());
            return badInput((feature->valueAt(raw, values_.known()) < value ? Text::tr("%1 must be at least %2.")
                                                                            : Text::tr("%1 must be at most %2."))
                                .arg(feature->name, formatWithUnit(*feature, value)) +
                            ' ' + Text::tr("That is the camera's limit with its other settings."));
        }
    }
    return {};
}

Result<> TextWriter::askStatus(const TextCommand& command, const Request& write) {
    if (!command.status)
        return {};
    LET_OR_RETURN(code, line_.ask({*command.status, {}, reading(Text::tr("the verdict"))}));
    return description_.link.judge(write.text(description_.link), QString::number(code.front()));
}

Result<QStringList> TextWriter::writeBlindly(const Registers& words) {
    QStringList names;
    const auto written = [&] {
        return names.empty() ? names
                             : QStringList{Text::tr("%1 was written, but cannot be read back.").arg(names.join(", "))};
    };
    for (const auto& [address, word] : words) {
        const TextCommand& command = description_.commandAt(address);
        const std::vector<const RegisterFeature*> features = description_.featuresAt(address);
        Dialogue dialogue = *command.write;
        dialogue.settle = description_.details.at(features.front()).settle;
        const Request write{
            dialogue, {{Hole::Value, dialogue.numbers.format(numberIn(word))}}, writing(features.front()->name)};
        const Addresses affected = affectedBy(description_, features);
        RETURN_ON_ERROR(observer_.confirmIfInterrupted());
        RETURN_ON_ERROR(observer_.beforeWrite({{unlistedKey, {}}}, {}));
        values_.setAccepted(address, std::nullopt);
        values_.invalidate(affected);
        if (const Result<> told = line_.tell(write).and_then([&] { return askStatus(command, write); }); !told)
            return fail(told.error().kind, (QStringList{told.error().message} + written()).join(' '));
        values_.setAccepted(address, word);
        RETURN_ON_ERROR(values_.read(affected));
        names << description_.featuresOf(command);
    }
    return written();
}

Result<> TextWriter::writeStep(const Registers& step) {
    constexpr int mostAttempts = 5;
    const TextCommand& command = description_.commandAt(step.begin()->first);
    const Addresses addresses = command.addresses();
    RETURN_ON_ERROR(observer_.confirmIfInterrupted());
    RETURN_ON_ERROR(values_.readRequiring(values_.unread(addresses), addresses));
    const Registers before = restricted(values_.known(), addresses);
    const Registers words = overlaid(before, step);
    // A camera may keep a value that it has objected to.
    if (words == before && !refused_.contains(command.first))
        return {};
    RETURN_ON_ERROR(requireWithinLimits(command, words));
    RETURN_ON_ERROR(channel_.requireRunning());
    const Line::Unstoppable unstoppable(channel_);

    const auto changed = featuresChanged(description_, before, words);
    Dialogue dialogue = *command.write;
    for (const RegisterFeature* feature : changed)
        dialogue.settle = std::max(dialogue.settle, description_.details.at(feature).settle);
    const RegisterRun run = runsOf(words).front();
    const Numbers numbers = numbersIn(run);
    const Request write{dialogue,
                        {{Hole::Value, dialogue.numbers.format(numbers)}},
                        {.kind = Intent::Kind::Write, .run = run, .label = {}}};
    const Request read{command.read, {}, {.kind = Intent::Kind::Read, .run = {command.first, {}}, .label = {}}};
    const bool automatic = description_.isAutomatic(step.begin()->first, values_.known());
    values_.showInLog();
    values_.invalidate(addresses);
    values_.invalidate(affectedBy(description_, changed));
    for (const auto& entry : description_.details)
        for (const std::optional<Address>& limit : {entry.second.least, entry.second.most})
            values_.invalidate(limit ? Addresses{*limit} : Addresses());

    Numbers held;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        Result<> told = line_.tell(write).and_then([&] { return askStatus(command, write); });
        // The camera may refuse a value that it sets by itself, or replace it at once.
        if (automatic && (told || told.error().kind == ErrorKind::Refused))
            return withoutValue(values_.read(addresses));
        if (!told) {
            refused_.insert(command.first);
            return told;
        }
        LET_OR_RETURN(said, line_.ask(read, command.values, numbers));
        if (std::ranges::equal(said, numbers, std::bind_front(&TextCommand::isCloseEnough, &command))) {
            values_.setWritten(RegisterRun{command.first, {said.begin(), said.end()}}.registers());
            return {};
        }
        held = said;
        channel_.countFault();
    }
    const Registers holds =
        overlaid(values_.known(), RegisterRun{command.first, {held.begin(), held.end()}}.registers());
    const QString meaning = describeDifferences(description_, holds, addresses, words).join(", ");
    return fail(ErrorKind::Mismatch,
                Text::tr("The camera accepts \"%1\", but then holds %2.")
                        .arg(description_.link.shown(write.text(description_.link)),
                             description_.link.isBinary ? NumberForm{.places = dialogue.numbers.places}.format(held)
                                                        : dialogue.numbers.format(held)) +
                    ' ' + Text::tr("That means: %1.").arg(meaning));
}

Result<> TextWriter::writeInPasses(std::vector<Registers> steps) {
    // What the camera does not take now, it may take after the others.
    while (!steps.empty()) {
        std::vector<Registers> deferred;
        std::optional<Error> refusal;
        for (const Registers& step : steps) {
            // A later value of the same command replaces one that was only a way there.
            std::erase_if(deferred, [&](const Registers& own) { return keysOf(own) == keysOf(step); });
            const Result<> written = writeStep(step);
            if (!written && written.error().kind != ErrorKind::Refused && written.error().kind != ErrorKind::BadInput)
                return written;
            if (!written) {
                deferred.push_back(step);
                refusal = refusal.value_or(written.error());
            }
        }
        if (deferred.size() == steps.size())
            return fail(*refusal);
        steps = deferred;
    }
    return {};
}

Result<Change> TextWriter::write(const Registers& current, const RegisterChange& change) {
    LET_OR_RETURN(plan, planWrites(description_, current, change));
    std::vector<Registers> steps;
    Addresses written;
    for (const PlannedWrite& write : plan) {
        steps.push_back(write.effect);
        written.merge(keysOf(write.effect));
    }
    Change outcome = outcomeOf(description_, current, change);
    if (steps.empty())
        return outcome;
    std::ranges::stable_sort(steps, {}, [&](const Registers& step) { return rankOf(description_, step, current); });

    Addresses moved = affectedBy(description_, featuresChanged(description_, current, change.target));
    // An automatic control that is switched on moves its value later, and does not put it back when it goes off.
    Addresses journalled = moved;
    for (const Address address : description_.stateAddresses())
        if (description_.isAutomatic(address, overlaid(current, change.target)) &&
            !description_.isAutomatic(address, current))
            journalled.insert(address);
    Addresses unknown = journalled;
    std::erase_if(unknown, [&](Address address) { return current.contains(address); });
    LET_OR_RETURN(besides, values_.read(unknown));
    const Registers before = overlaid(besides, current);
    // What is rounded, or only follows another value, ends up wherever the camera puts it.
    Addresses exact = written;
    std::erase_if(exact, [this](Address address) { return description_.commandAt(address).tolerance > 0; });
    const RawValues after = overlaid(unknownValues(keysOf(description_.toRaw(before))),
                                     description_.toRaw(restricted(change.target, exact)));
    moved.merge(Addresses(written));
    journalled.merge(Addresses(written));
    RETURN_ON_ERROR(
        observer_.beforeWrite(description_.settingsIn(description_.toRaw(restricted(before, journalled))), after));

    // A write may move a value that was written before it, or that was asked to stay.
    Addresses asked = keysOf(change.assigned);
    asked.merge(written);
    for (int round = 0; !steps.empty(); ++round) {
        if (round == 3)
            return fail(ErrorKind::Mismatch,
                        Text::tr("The camera changes these again by itself: %1.")
                            .arg(describeDifferences(description_, values_.known(), asked, change.target).join(", ")));
        RETURN_ON_ERROR(writeInPasses(std::exchange(steps, {})));
        RETURN_ON_ERROR(values_.read(values_.unread(moved)));
        // The description may not know every such effect, and a camera may restart without falling silent.
        if (description_.commandsAt(asked).size() > 1)
            RETURN_ON_ERROR(values_.read(asked));
        for (const auto& entry : differing(restricted(change.target, asked), values_.known()))
            if (values_.known().contains(entry.first) && !description_.isAutomatic(entry.first, values_.known()) &&
                !description_.commandAt(entry.first)
                     .isCloseEnough(numberIn(values_.known().at(entry.first)), numberIn(entry.second)))
                steps.push_back({entry});
    }

    std::erase_if(moved, [&](Address address) { return asked.contains(address) || !before.contains(address); });
    const auto followers = featuresChanged(description_, before, restricted(values_.known(), moved));
    for (const RegisterFeature* feature : followers)
        if (feature->writable() && feature->knownIn(values_.known()))
            outcome.adjustments.push_back({feature, feature->value(values_.known())});
    if (outcome.adjustments.size() > change.outcome.adjustments.size())
        outcome.reasons << Text::tr("The camera has changed that by itself.");
    return outcome;
}

} // namespace camtune
